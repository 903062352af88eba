import type { Problem } from '../km/index.ts';
import { GitError } from './git/index.ts';
import { missingKb } from './paths/expand-kb.ts';

/** Says why a command cannot do its work on a KB. */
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
