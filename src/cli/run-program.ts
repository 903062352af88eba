import { Refusal } from '../kb/refusal.ts';
import { KmError, type Problem } from '../km/index.ts';
import { printableLines } from '../report/terminal.ts';
import { messageWithFix, placeText } from '../report/wording.ts';
import { boundGarbageInTime } from './bound-garbage.ts';
import type { ExitStatus } from './command.ts';
import { abandonPages } from './report-files.ts';
import { clearProgress, endWhenPipeCloses } from './standard-streams.ts';
import { tuneCompiler } from './tune-compiler.ts';

/** Runs the whole of a process's work. Whatever goes wrong, the user sees a message and never a stack trace. */
export async function runProgram(work: () => Promise<ExitStatus>, complain = complainOnStderr): Promise<void> {
  function fail(error: unknown): void {
    clearProgress();
    const message = printableLines(describe(error)).join('\n');
    complain(message);
    abandonPages(message);
    process.exitCode = 2;
  }

  endWhenPipeCloses();
  tuneCompiler();
  boundGarbageInTime();
  process.on('uncaughtException', (error) => {
    fail(error);
    process.exit();
  });
  try {
    // process.exit would cut off what a slow reader has not taken yet.
    process.exitCode = await work();
  } catch (error) {
    fail(error);
  }
}

function complainOnStderr(message: string): void {
  process.stderr.write(`km-test: ${message}\n`);
}

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof Refusal) return error.problems.map(complaint).join('\n');
  if (error instanceof KmError) return complaint(error.toProblem());
  if ('syscall' in error) return error.message;
  return `internal error: ${error.message}\nThis is a fault in km-test. Please report it.`;
}

function complaint(problem: Problem): string {
  const message = messageWithFix(problem);
  return problem.file === undefined ? message : `${placeText(problem)}: ${message}`;
}
