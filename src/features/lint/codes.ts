import type { ProblemCode } from '../../km/index.ts';

/** Every code that lint reports. Users switch findings off by these, so none may change. */
export const LINT_CODES: readonly ProblemCode[] = [
  'syntax',
  'malformed',
  'unknown-form',
  'reserved-word',
  'taxonomy-cycle',
  'file',
  'size-limit',
  'undeclared-class',
  'undeclared-slot',
  'undeclared-instance',
  'unfollowed-load',
  'missing-every',
  'instance-of-under-every',
  'slot-as-class',
  'unknown-operator',
  'needs-lisp',
  'top-level-nil',
  'arithmetic-precedence',
  'short-path',
  'ignored-default',
  'malformed-description',
  'unused-allow',
];

export function isLintCode(code: string): boolean {
  return LINT_CODES.some((each) => each === code);
}
