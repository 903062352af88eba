import { Evaluator, type Streams } from '../../repl/evaluator.ts';
import type { ExitStatus } from '../command.ts';
import { chooseKb, openProject } from '../kb-argument.ts';
import { streamOutput } from '../reporters.ts';
import { clearProgress, showProgress } from '../standard-streams.ts';

interface Request {
  readonly kb: readonly string[];
  readonly timeout?: number;
  /** For when neither a flag nor the project sets one. Absent, there is no limit. */
  readonly defaultTimeout?: number;
  readonly maxSteps?: number;
  readonly isRecorded: boolean;
}

/** Loads a KB for `eval` or `repl`. `use` gives true if all went well. */
export async function withEvaluator(
  { kb, timeout, defaultTimeout, maxSteps, isRecorded }: Request,
  use: (evaluator: Evaluator, streams: Streams) => Promise<boolean>,
): Promise<ExitStatus> {
  const streams = { stdout: streamOutput(process.stdout), stderr: streamOutput(process.stderr) };
  const project = await openProject();
  const { files, warnings } = chooseKb(kb, project);
  const settings = {
    cwd: process.cwd(),
    files,
    seconds: timeout ?? project.timeout ?? defaultTimeout,
    maxSteps: maxSteps ?? project.maxSteps,
    isRecorded,
  };
  const evaluator = new Evaluator(settings, streams);
  try {
    evaluator.report(warnings);
    showProgress('Loading…');
    await evaluator.load();
    clearProgress();
    return (await use(evaluator, streams)) ? 0 : 1;
  } finally {
    await evaluator.close();
  }
}
