import { Evaluator, type Streams } from '../repl/evaluator.ts';
import type { ExitStatus } from './command.ts';
import { findKb } from './kb-argument.ts';
import { clearProgress, showProgress } from './progress.ts';
import { streamOutput } from './reporters.ts';

interface Request {
  readonly kb: readonly string[];
  readonly seconds?: number;
  readonly maxSteps?: number;
  readonly isRecorded: boolean;
}

/** Loads a KB for `eval` or `repl`. `use` gives true if all went well. */
export async function withEvaluator(
  { kb, ...limits }: Request,
  use: (evaluator: Evaluator, streams: Streams) => Promise<boolean>,
): Promise<ExitStatus> {
  const streams = { stdout: streamOutput(process.stdout), stderr: streamOutput(process.stderr) };
  const evaluator = new Evaluator({ cwd: process.cwd(), files: findKb(kb).files, ...limits }, streams);
  try {
    showProgress('Loading…');
    await evaluator.load();
    clearProgress();
    return (await use(evaluator, streams)) ? 0 : 1;
  } finally {
    await evaluator.close();
  }
}
