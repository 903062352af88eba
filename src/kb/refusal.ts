import type { Problem } from '../km/index.ts';
import { GitError } from './git/index.ts';
import { missingKb } from './paths/expand-kb.ts';

/**
 * A command cannot do what it was asked, for a reason that the user can mend, such as a KB that is not there.
 * The command reports the problems and exits with 2. Any other exception is a fault of km-test.
 */
export class Refusal extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems[0].message);
  }
}

/** For one problem, which has no place in a file. */
export function refusal(code: Problem['code'], message: string, fix?: string): Refusal {
  return new Refusal([{ severity: 'error', code, message, ...(fix && { fix }) }]);
}

export function refuseIfAny(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new Refusal(problems);
}

export function badBase(message: string, fix?: string): Refusal {
  return refusal('base', message, fix);
}

export function noKb(patterns: readonly string[], cwd: string): Refusal {
  return new Refusal(patterns.map((pattern) => missingKb(pattern, cwd)));
}

/** Throws again any error that is not a reason to refuse. */
export function asRefusal(error: unknown): Refusal {
  if (error instanceof GitError) return badBase(error.message, error.details.fix);
  if (error instanceof Refusal) return error;
  throw error;
}
