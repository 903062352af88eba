import type { Problem } from '../../../km/index.ts';

/** The errors that say that something passed without being checked. */
const UNCHECKED_CODES = ['all-skipped', 'cannot-fail', 'empty-suite', 'errors-off', 'unchecked-error'] as const;

export interface Unchecked extends Problem {
  readonly severity: 'error';
  readonly code: (typeof UNCHECKED_CODES)[number];
}

/** Why something cannot have checked what was meant. */
export interface Mistake {
  readonly message: string;
  readonly fix: string;
}

export function isUnchecked(problem: Problem | undefined): problem is Unchecked {
  return UNCHECKED_CODES.some((code) => code === problem?.code);
}

export function unchecked(code: Unchecked['code'], place: { file: string; line: number }, mistake: Mistake): Unchecked {
  return { severity: 'error', code, ...mistake, file: place.file, line: place.line, column: 1 };
}

/** The problem as `--strict` reports it. */
export function strictly(problem: Problem): Problem {
  return { ...problem, severity: 'error' };
}

export const ALL_SKIPPED: Unchecked = {
  severity: 'error',
  code: 'all-skipped',
  message: 'Every test is skipped, so this run checks nothing.',
  fix: 'Take the skip mark off at least one. If it is meant, add allow: all-skipped to each.',
};
