import type { Command } from './command.ts';
import { auditCommand } from './commands/audit-command.ts';
import { evalCommand } from './commands/eval-command.ts';
import { importCommand } from './commands/import-command.ts';
import { initCommand } from './commands/init-command.ts';
import { lintCommand } from './commands/lint-command.ts';
import { mutateCommand } from './commands/mutate-command.ts';
import { replCommand } from './commands/repl-command.ts';
import { runCommand } from './commands/run-command.ts';
import { whereCommand } from './commands/where-command.ts';
import { whyCommand } from './commands/why-command.ts';
import { parseArguments } from './parse-arguments.ts';
import { runProgram } from './run-program.ts';

const commands: readonly Command<unknown>[] = [
  runCommand,
  auditCommand,
  mutateCommand,
  lintCommand,
  evalCommand,
  replCommand,
  initCommand,
  whyCommand,
  whereCommand,
  importCommand,
];

export function main(args: string[]): Promise<void> {
  return runProgram(async () => (await parseArguments(args, commands))());
}
