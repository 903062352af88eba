import { type Command, type ExitStatus, nameOf } from './command.ts';
import { evalCommand } from './eval-command.ts';
import { initCommand } from './init-command.ts';
import { lintCommand } from './lint-command.ts';

import { plainRun } from './plain-run.ts';
import { replCommand } from './repl-command.ts';
import { runCommand } from './run-command.ts';

const commands: readonly Command<unknown>[] = [runCommand, lintCommand, evalCommand, replCommand, initCommand];

export async function main(args: string[]): Promise<ExitStatus> {
  const names = [...commands.map(nameOf), 'completion', 'help'];
  const run = plainRun(args, names);
  if (run) return runCommand.run(run);
  const { parseArguments } = await import('./parse-arguments.ts');
  return (await parseArguments(args, commands))();
}
