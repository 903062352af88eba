import { DEFAULT_TIMEOUT } from '../features/run/index.ts';
import { besideListed } from '../kb/disk/read-access.ts';
import { DiskFiles } from '../kb/files/disk-files.ts';
import { kbHost, loadKb } from '../kb/load-kb.ts';
import { expandKb, missingKb } from '../kb/paths/expand-kb.ts';
import {
  createEngine as createCore,
  isError,
  KmError,
  list,
  type Problem,
  printTerm,
  readScript,
  Source,
  type Term,
} from '../km/index.ts';
import { runScript } from '../workspace/script.ts';
import { type Result, toTerm, toValue, type Value } from './values.ts';

export interface EngineOptions {
  /** What relative paths are relative to. Default: the process's working directory. */
  readonly cwd?: string;
  /** Seconds for one `ask`, or for loading one file. Default: 30. */
  readonly timeout?: number;
  /** Evaluation steps for one `ask`. */
  readonly maxSteps?: number;
}

export interface Answer {
  readonly values: readonly Value[];
  /** The answer as KM prints it: `(_Engine2 _Chassis3)`, or `NIL`. */
  readonly text: string;
  /** What the query printed. */
  readonly output: string;
}

/** A state that its engine can return to. */
export interface Checkpoint {
  readonly depth: number;
}

/** A query or a KB had mistakes. The message lists them with their places. */
export class KmProblemsError extends Error {
  override readonly name = 'KmProblemsError';

  constructor(readonly problems: readonly Problem[]) {
    super(
      problems
        .map(({ file, line, column, message }) => [file, line, column, ` ${message}`].filter(Boolean).join(':').trim())
        .join('\n'),
    );
  }
}

/** One KM world. Engines share nothing, and none writes a file. */
export interface Engine {
  /** Loads files, folders and globs. Throws `KmProblemsError` with every error; the forms without one stay loaded. */
  load(...paths: string[]): void;
  /** Like `load`, for KM text. `file` is the name that errors give it. */
  loadText(text: string, file?: string): void;
  /** Evaluates each form as the `KM>` prompt does, and gives the last answer. Throws `KmProblemsError` at an error. */
  ask(query: string): Answer;
  checkpoint(): Checkpoint;
  /** Undoes all that happened since, later checkpoints too. The checkpoint can be used again. */
  rollback(checkpoint: Checkpoint): void;
  /** Lets Lisp escapes call the procedure: after `define('double', …)`, `#'(LAMBDA () (DOUBLE 2))` does. */
  define(name: string, procedure: (...args: Value[]) => Result): void;
}

function check(problems: readonly Problem[]): void {
  const errors = problems
    .filter(isError)
    // Only the runner can move to a thread with a larger stack.
    .map((problem): Problem => (problem.code === 'stack-overflow' ? { ...problem, code: 'depth-limit' } : problem));
  if (errors.length > 0) throw new KmProblemsError(errors);
}

export function createEngine({ cwd = process.cwd(), timeout = DEFAULT_TIMEOUT, maxSteps }: EngineOptions = {}): Engine {
  const disk = new DiskFiles(cwd);
  const listed: string[] = [];
  const isTrusted = (path: string): boolean => besideListed(listed, cwd)(path);
  const core = createCore(kbHost(disk, { sharesHeap: true, isTrusted }));
  return {
    load(...paths) {
      const { files, missing } = expandKb(paths, cwd);
      check(missing.map((pattern) => missingKb(pattern, cwd)));
      listed.push(...files);
      check(loadKb(core, disk, files, { seconds: timeout }));
    },
    loadText(text, file = '<text>') {
      core.setBudget({ seconds: timeout });
      check(core.load(new Source(file, text)));
    },
    ask(query) {
      const { forms, problems } = readScript(query, '<query>');
      check(problems);
      const { values, error, output } = runScript(core, forms, { budget: { seconds: timeout, maxSteps } });
      if (error) check([error]);
      return { values: values.map(toValue), text: printTerm(list(values)), output };
    },
    checkpoint: () => core.checkpoint(),
    rollback: (checkpoint) => core.rollback(checkpoint),
    define(name, procedure) {
      const call = (args: readonly Term[]): Term => {
        try {
          return toTerm(procedure(...args.map(toValue)));
        } catch (error) {
          const message = `The procedure ${name} failed: ${error instanceof Error ? error.message : String(error)}`;
          throw new KmError('lisp', message);
        }
      };
      for (const spelling of new Set([name, name.toUpperCase()])) core.define(spelling, call);
    },
  };
}
