import { GitError } from '../kb/git/index.ts';
import { missingKb } from '../kb/paths/expand-kb.ts';
import type { Problem } from '../km/index.ts';

/** Says why an audit cannot be done. */
export class Refusal extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems[0].message);
  }
}

export function badBase(message: string, fix?: string): Refusal {
  return new Refusal([{ severity: 'error', code: 'base', message, ...(fix && { fix }) }]);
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
