import type { Argv } from 'yargs';

/** 0: all is well. 1: something failed, or changed. 2: km-test could not do what was asked. */
export type ExitStatus = 0 | 1 | 2;

/** The last two are yargs' own. */
export const commandNames = [
  'audit',
  'mutate',
  'lint',
  'eval',
  'repl',
  'init',
  'why',
  'where',
  'import',
  'completion',
  'help',
] as const;

/** Every command's module loads at start-up, so `run` imports what it needs with `import()`. */
export interface Command<Args> {
  /** In yargs' notation: `lint [kb..]`. */
  readonly usage: `${'$0' | (typeof commandNames)[number]}${string}`;
  readonly summary: string;
  options(parser: Argv): Argv<Args>;
  run(args: Args): Promise<ExitStatus>;
}

/** Lets TypeScript infer the arguments of `run` from `options`. */
export function defineCommand<Args>(command: Command<Args>): Command<Args> {
  return command;
}

/** A mistake on the command line. Only its message is shown, and the exit status is 2. */
export class UsageError extends Error {}
