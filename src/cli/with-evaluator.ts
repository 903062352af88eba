import { DEFAULT_TIMEOUT } from '../features/run/index.ts';
import type { Problem } from '../km/index.ts';
import { EngineThread, type Streams } from '../repl/evaluator.ts';
import { chooseKb, openProject } from './kb-argument.ts';
import { clearProgress, showProgress, streamOutput } from './standard-streams.ts';

interface Request {
  readonly kb?: readonly string[];
  readonly timeout?: number;
  readonly 'max-steps'?: number;
  /** With no timeout from a flag or the project, there is none. */
  readonly isPatient?: boolean;
  readonly isRecorded?: boolean;
}

/** Loads a KB for `eval`, `repl` or `why`. The problems of loading it are `use`'s to report. */
export async function withEvaluator<Result>(
  { kb = [], timeout, 'max-steps': maxSteps, isPatient, isRecorded = false }: Request,
  use: (evaluator: EngineThread, problems: Problem[], streams: Streams) => Promise<Result>,
): Promise<Result> {
  const streams = { stdout: streamOutput(process.stdout), stderr: streamOutput(process.stderr) };
  const project = openProject();
  const { files, warnings } = chooseKb(kb, project);
  const seconds = timeout ?? project.timeout ?? (isPatient ? undefined : DEFAULT_TIMEOUT);
  const settings = { cwd: process.cwd(), files, seconds, maxSteps: maxSteps ?? project.maxSteps, isRecorded };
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
