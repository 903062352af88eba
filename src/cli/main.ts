import { auditCommand } from './audit-command.ts';
import type { Command } from './command.ts';
import { evalCommand } from './eval-command.ts';
import { importCommand } from './import-command.ts';
import { initCommand } from './init-command.ts';
import { lintCommand } from './lint-command.ts';
import { mutateCommand } from './mutate-command.ts';
import { parseArguments } from './parse-arguments.ts';
import { replCommand } from './repl-command.ts';
import { runCommand } from './run-command.ts';
import { runProgram } from './run-program.ts';
import { whereCommand } from './where-command.ts';
import { whyCommand } from './why-command.ts';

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
