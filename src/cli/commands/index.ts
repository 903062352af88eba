import type { Command } from '../command.ts';
import { auditCommand } from './audit.ts';
import { checkCommand } from './check.ts';
import { evalCommand } from './eval.ts';
import { historyCommand } from './history.ts';
import { importCommand } from './import.ts';
import { initCommand } from './init.ts';
import { lintCommand } from './lint.ts';
import { lspCommand } from './lsp.ts';
import { mergeCommand } from './merge.ts';
import { mutateCommand } from './mutate.ts';
import { renameCommand } from './rename.ts';
import { replCommand } from './repl.ts';
import { runCommand } from './run.ts';
import { whereCommand } from './where.ts';
import { whyCommand } from './why.ts';

/** In the order of the help. */
export const commands: readonly Command<unknown>[] = [
  runCommand,
  auditCommand,
  mutateCommand,
  checkCommand,
  lintCommand,
  evalCommand,
  replCommand,
  initCommand,
  whyCommand,
  whereCommand,
  renameCommand,
  historyCommand,
  importCommand,
  mergeCommand,
  lspCommand,
];
