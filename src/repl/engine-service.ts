import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { memoryGuard } from '../common/memory-guard.ts';
import { createEngine, type Engine, KmError, type Problem, readForms, Source } from '../km/index.ts';
import { reasonFor } from '../run/files.ts';
import { fileHost, loadKb } from '../run/load-kb.ts';
import { printAnswer } from './print-answer.ts';
import { INPUT, type Reply, type SavedStep, type Service, type Setup } from './protocol.ts';
import { Transcript } from './transcript.ts';

/** The engine behind `eval` and `repl`, the only commands under which a KB can write real files. */
export class EngineService implements Service {
  private engine!: Engine;
  private transcript: Transcript | undefined;

  constructor(private readonly setup: Setup) {}

  load(): Problem[] {
    const { cwd, files, isRecorded } = this.setup;
    this.engine = createEngine({
      ...fileHost(cwd),
      isOutOfMemory: memoryGuard(),
      writeFile: (name, text) => writeFile(resolve(cwd, name), text),
    });
    this.transcript = isRecorded ? new Transcript(this.engine) : undefined;
    return loadKb(this.engine, files, cwd);
  }

  evaluate(form: string): Reply {
    const { seconds, maxSteps, interrupt } = this.setup;
    const [{ term, span }] = readForms(new Source(INPUT, form), () => {});
    this.engine.setBudget({ seconds, maxSteps, interrupted: () => Atomics.load(interrupt, 0) !== 0 });
    const outcome = this.engine.evaluate(term, { span });
    const { values, output, error } = outcome;
    // The engine's state is unknown now, so the thread must end.
    if (error?.code === 'stack-overflow') throw new Error(error.message);
    this.transcript?.add(form, term, outcome);
    return error ? { output, error } : { output, answer: printAnswer(values, this.engine.kb) };
  }

  complete(prefix: string): string[] {
    const { kb } = this.engine;
    const frames = kb.frames();
    const slots = [...kb.rules().map(({ slot }) => slot), ...frames.flatMap((frame) => kb.ownSlots(frame))];
    const names = new Set([...frames, ...slots].map(({ name }) => name));
    return [...names].filter((name) => name.startsWith(prefix)).sort();
  }

  tests(): SavedStep[][] {
    return this.transcript?.tests() ?? [];
  }
}

function writeFile(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw new KmError('file', `Cannot write ${path}: ${reasonFor(error)}.`);
  }
}
