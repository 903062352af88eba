// Answers from the two versions as they are written, on a thread whose stack is deep enough for any KB.

import { workerData } from 'node:worker_threads';
import { serveTasks } from '../../common/worker-pool.ts';
import { CompareError, recordAnswer } from '../../compare/index.ts';
import { openFiles } from '../../kb/files/open-files.ts';
import type { Version } from '../../kb/files/version.ts';
import { kbHost, loadKb } from '../../kb/load-kb.ts';
import { type Checkpoint, createEngine, type Engine, type Outcome, readTerm } from '../../km/index.ts';
import type { Answer } from '../../scenario/answer.ts';

export interface RealVersions {
  readonly base: Version;
  readonly head: Version;
  readonly cwd: string;
  readonly maxSteps: number;
}

/** Forms to evaluate on the freshly loaded version. The answer is the last one's, or the first error. */
export interface Asking {
  readonly version: 'base' | 'head';
  readonly forms: readonly string[];
}

const versions = workerData as RealVersions;
const loaded: Partial<Record<Asking['version'], { engine: Engine; start: Checkpoint }>> = {};

function load({ origin, paths }: Version): { engine: Engine; start: Checkpoint } {
  const files = openFiles(origin, versions.cwd);
  const engine = createEngine(kbHost(files));
  loadKb(engine, files, paths);
  return { engine, start: engine.checkpoint() };
}

serveTasks<Asking, Answer>(({ version, forms }) => {
  loaded[version] ??= load(versions[version]);
  const { engine, start } = loaded[version];
  engine.rollback(start);
  engine.setBudget({ maxSteps: versions.maxSteps });
  let values: Outcome['values'] = [];
  for (const form of forms) {
    const outcome = engine.evaluate(readTerm(form));
    if (outcome.error) return { values: [], error: outcome.error };
    values = outcome.values;
  }
  try {
    return { values: recordAnswer(values, engine.kb) };
  } catch (error) {
    if (!(error instanceof CompareError)) throw error;
    return { values: [], error: { severity: 'error', code: 'size-limit', message: error.message } };
  }
});
