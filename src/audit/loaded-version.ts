import { memoryGuard } from '../common/memory-guard.ts';
import { CompareError, Labels, recordAnswer } from '../compare/index.ts';
import { displayPath } from '../kb/disk/files.ts';
import { GitError } from '../kb/git/index.ts';
import { isLispFile } from '../kb/paths/file-names.ts';
import {
  type Checkpoint,
  createEngine,
  type Engine,
  type KbView,
  type Outcome,
  type Problem,
  readTerm,
  Source,
  Sym,
  type Term,
} from '../km/index.ts';
import { DEFAULT_TIMEOUT } from '../run/options.ts';
import { type Answer, ownLabel } from './answer.ts';
import { INSTANCE_OF, newInstanceOf, type Probe, queryOf } from './probe.ts';
import { findFile, type Version, type VersionFile } from './version.ts';

const NEW_SITUATION = readTerm('(new-situation)');

/** The instance that a question about a class makes first, and the classes that it turns out to have. */
export interface Sample {
  readonly instance?: Sym;
  readonly classes: readonly Sym[];
}

/** A version in an engine of its own. Each question starts from the same state: the KB, and a new situation. */
export class LoadedVersion {
  readonly engine: Engine;
  /** Every file that was read, those that `load-kb` asked for included, in order. */
  readonly sources: Source[] = [];
  readonly problems: Problem[];
  /** The classes and named instances that the KB says something about. */
  readonly frames: ReadonlySet<Sym>;
  /** What `load-kb` has read for the present question. */
  lateSources: Source[] = [];
  /** Counts the times that `load-kb` has looked for a file. */
  fileRequests = 0;
  /** Why a file that `load-kb` asked for is not to be had. Then this is not the whole version. */
  unavailable: GitError | undefined;
  private start: { readonly checkpoint: Checkpoint; readonly error: Problem | undefined } | undefined;

  constructor(
    { origin, files }: Version,
    private readonly cwd: string,
    private readonly maxSteps: number,
  ) {
    this.engine = createEngine({
      isOutOfMemory: memoryGuard(),
      readFile: (name, from) => {
        this.fileRequests++;
        try {
          const file = findFile(origin, name, from, cwd);
          return file && this.sourceOf(file);
        } catch (error) {
          if (error instanceof GitError) this.unavailable ??= error;
          throw error;
        }
      },
    });
    this.problems = files.flatMap((file) => {
      this.engine.setBudget({ seconds: DEFAULT_TIMEOUT });
      const source = this.sourceOf(file);
      return isLispFile(file.path) ? this.engine.loadLisp(source) : this.engine.load(source);
    });
    this.frames = new Set(this.engine.kb.frames().filter((name) => !name.isAnonymous && !name.isTag));
  }

  /** 0: the version does not have the frame. 1: it has, but as neither a class nor an instance of one. 2: as either. */
  standing(frame: Sym): 0 | 1 | 2 {
    const kb = this.view();
    if (kb.isBuiltIn(frame) || kb.isClass(frame) || kb.storedValues(frame, INSTANCE_OF).length > 0) return 2;
    return this.frames.has(frame) ? 1 : 0;
  }

  private sourceOf({ path, text }: VersionFile): Source {
    const source = new Source(displayPath(path, this.cwd), text);
    (this.start ? this.lateSources : this.sources).push(source);
    return source;
  }

  /** Goes back to where questions start, and gives the error if there is no getting there. */
  reset(): Problem | undefined {
    if (this.start) this.engine.rollback(this.start.checkpoint);
    this.lateSources = [];
    this.engine.setBudget({ maxSteps: this.maxSteps });
    this.start ??= { error: this.engine.evaluate(NEW_SITUATION).error, checkpoint: this.engine.checkpoint() };
    return this.start.error;
  }

  /** The KB as it is where questions start. */
  view(): KbView {
    this.reset();
    return this.engine.kb;
  }

  evaluate(form: Term): Pick<Outcome, 'values' | 'error'> {
    const error = this.reset();
    return error ? { values: [], error } : this.engine.evaluate(form);
  }

  sample(className: Sym): Sample {
    const [instance] = this.evaluate(newInstanceOf(className)).values;
    if (!(instance instanceof Sym)) return { classes: [] };
    return { instance, classes: this.engine.kb.classesOf(instance) };
  }

  /** `instance` is the sample's. */
  ask(probe: Probe, instance: Sym | undefined): Answer {
    const { values, error } = this.evaluate(queryOf(probe));
    if (error || values.length === 0) return { values: [], error };
    const { kb } = this.engine;
    const labels = new Labels(kb);
    if (probe.onInstance && instance?.isAnonymous) labels.bind([[ownLabel(probe.frame), instance]]);
    try {
      return { values: recordAnswer(values, kb, labels) };
    } catch (thrown) {
      if (!(thrown instanceof CompareError)) throw thrown;
      return { values: [], error: { severity: 'error', code: 'size-limit', message: thrown.message } };
    }
  }
}
