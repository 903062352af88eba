import type { Arguments, Argv } from 'yargs';
import { Refusal } from '../kb/refusal.ts';

/** 0: all is well. 1: something failed, or changed. 2: km-test could not do what was asked. */
export type ExitStatus = 0 | 1 | 2;

export interface Command<Args> {
  /** In yargs' notation: `lint [kb..]`. `$0` is the command that needs no name. */
  readonly usage: string;
  readonly summary: string;
  options(parser: Argv): Argv<Args>;
  /** Starts what can get ready while the arguments are parsed. `run` may never follow. */
  prepare?(args: readonly string[]): void;
  run(args: Arguments<Args>): Promise<ExitStatus>;
}

/** Lets TypeScript infer the arguments of `run` from `options`. */
export function defineCommand<Args>(command: Command<Args>): Command<Args> {
  return command;
}

/** A mistake on the command line, or in an input of the Action. */
export class UsageError extends Refusal {
  constructor(message: string) {
    super([{ severity: 'error', code: 'usage', message }]);
  }
}
