import { runAndReport } from './jobs/run-and-report.ts';
import { type RunArgs, runSettings } from './run-flags.ts';
import { runProgram } from './run-program.ts';
import { exitIfAllIsWritten } from './standard-streams.ts';

export async function plainMain(args: RunArgs): Promise<void> {
  const { paths, options, reporting } = runSettings(args);
  await runProgram(async () => (await runAndReport(paths, options, reporting)).exitCode);
  exitIfAllIsWritten();
}
