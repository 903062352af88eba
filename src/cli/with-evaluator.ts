import { DEFAULT_TIMEOUT } from '../features/run/index.ts';
import type { Problem } from '../km/index.ts';
import { EngineThread, type Streams } from '../repl/evaluator.ts';
import { chooseKb, openProject } from './kb-argument.ts';
import { clearProgress, showProgress, streamOutput } from './standard-streams.ts';

export interface EvaluatorRequest {
  readonly kb?: readonly string[];
  readonly timeout?: number;
  readonly 'max-steps'?: number;
  /** With no timeout from a flag or the project, there is none. */
  readonly isPatient?: boolean;
  readonly isRecorded?: boolean;
  /** `FILE:LINE`: the step in whose state to start. `kb` is then for a suite that names none. */
  readonly at?: string;
  readonly seed?: number;
}

/** Loads a KB for `eval`, `repl` or `why`. The problems of loading it are `use`'s to report. */
export async function withEvaluator<Result>(
  { kb = [], timeout, 'max-steps': maxSteps, isPatient, isRecorded = false, at: place, seed }: EvaluatorRequest,
  use: (evaluator: EngineThread, problems: Problem[], streams: Streams) => Promise<Result>,
): Promise<Result> {
  const streams = { stdout: streamOutput(process.stdout), stderr: streamOutput(process.stderr) };
  const project = openProject();
  const { files, warnings } = place === undefined ? chooseKb(kb, project) : { files: [], warnings: [] };
  const at = place === undefined ? undefined : { place, kb, timeout, maxSteps, seed };
  const seconds = timeout ?? project.timeout ?? (isPatient ? undefined : DEFAULT_TIMEOUT);
  const settings = { cwd: process.cwd(), files, seconds, maxSteps: maxSteps ?? project.maxSteps, isRecorded, at };
  const evaluator = new EngineThread(settings, streams);
  try {
    showProgress('Loading…');
    const problems = [...warnings, ...(await evaluator.call('load'))];
    clearProgress();
    return await use(evaluator, problems, streams);
  } finally {
    await evaluator.close();
  }
}
