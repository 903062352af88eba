import { printableLines } from '../report/terminal.ts';
import { type ExitStatus, UsageError } from './command.ts';
import { clearProgress } from './progress.ts';
import { endWhenPipeCloses } from './standard-streams.ts';
import { tuneCompiler } from './tune-compiler.ts';

/** Runs the whole of a process's work. Whatever goes wrong, the user sees a message and never a stack trace. */
export async function runProgram(work: () => Promise<ExitStatus>, complain = complainOnStderr): Promise<void> {
  function fail(error: unknown): void {
    clearProgress();
    complain(printableLines(describe(error)).join('\n'));
    process.exitCode = 2;
  }

  endWhenPipeCloses();
  tuneCompiler();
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
  const isUsersToMend = error instanceof UsageError || 'syscall' in error;
  return isUsersToMend
    ? error.message
    : `internal error: ${error.message}\nThis is a fault in km-test. Please report it.`;
}
