import { type KbView, type Problem, placeAt } from '../../km/index.ts';

/** The warnings that say that something passed without being checked. `--strict` makes an error of each. */
const UNCHECKED_CODES = [
  'errors-off',
  'empty-suite',
  'all-skipped',
  'cannot-fail',
  'stale-todo',
  'unchecked-error',
] as const;

export interface UncheckedWarning extends Problem {
  readonly severity: 'warning';
  readonly code: (typeof UNCHECKED_CODES)[number];
}

/** The problem as `--strict` reports it. */
export function strictly(problem: Problem): Problem {
  return UNCHECKED_CODES.some((code) => code === problem.code) ? { ...problem, severity: 'error' } : problem;
}

export const ALL_SKIPPED: UncheckedWarning = {
  severity: 'warning',
  code: 'all-skipped',
  message: 'Every test is skipped, so this run checks nothing.',
  fix: 'Take the skip mark off at least one.',
};

/** One warning if the engine now passes over errors, placed at the form that told it to. Otherwise none. */
export function errorsOffWarnings(kb: KbView): UncheckedWarning[] {
  const origin = kb.errorsSwitchedOff();
  if (origin === undefined) return [];
  return [
    {
      severity: 'warning',
      code: 'errors-off',
      message: '*ON-ERROR* is left at IGNORE, so no error after this point is reported.',
      fix: "Remove this, or put (SETQ *ON-ERROR* 'ABORT) after the forms that need it.",
      ...placeAt(origin.span),
    },
  ];
}
