// Answers from the versions as they are written, on a thread whose stack is deep enough for any KB.

import { workerData } from 'node:worker_threads';
import { type Answer, answerOf } from '../../../compare/index.ts';
import type { Version } from '../../../kb/versions/version.ts';
import { readTerm, sym } from '../../../km/index.ts';
import { serveTasks } from '../../../threads/worker-pool.ts';
import { LoadedVersion } from '../versions/loaded-version.ts';
import { type Question, spellingQuestions } from './spelling-questions.ts';

export interface RenameSettings {
  /** `renamed` is the base with the new names. */
  readonly versions: Readonly<Record<'base' | 'head' | 'renamed', Version>>;
  readonly cwd: string;
  readonly maxSteps: number;
}

/** Forms to evaluate on the freshly loaded version. The answer is the last one's, or the first error. */
export interface Asking {
  readonly version: keyof RenameSettings['versions'];
  readonly forms: readonly string[];
}

/** With `newNames`, the result is the questions that may depend on their spelling. */
export type RenameJob = Asking | { readonly newNames: readonly string[] };

const { versions, cwd, maxSteps } = workerData as RenameSettings;
const loaded: Partial<Record<Asking['version'], LoadedVersion>> = {};

function load(name: Asking['version']): LoadedVersion {
  loaded[name] ??= new LoadedVersion(versions[name], cwd, { maxSteps, like: Object.values(loaded).at(0) });
  return loaded[name];
}

serveTasks<RenameJob, Answer | Question[]>((job) => {
  if ('newNames' in job) return spellingQuestions(load('head').view(), job.newNames.map(sym));
  const version = load(job.version);
  const { values, error } = answerOf(version.run(job.forms.map((form) => readTerm(form))), version.engine.kb);
  return { values, error };
});
