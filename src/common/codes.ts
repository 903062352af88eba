// The codes of problems. They are stable: users allow findings by them, and an audit compares errors by them.

/** Ends the evaluation of a form. */
export type ErrorCode =
  | 'syntax'
  | 'unknown-form'
  | 'malformed'
  | 'reserved-word'
  /** The form still has its answer. */
  | 'short-path'
  | 'top-level-nil'
  | 'wrong-count'
  | 'wrong-type'
  | 'no-value'
  | 'unbound-variable'
  | 'unification'
  | 'constraint'
  | 'taxonomy-cycle'
  | 'situation'
  | 'prototype'
  | 'arithmetic'
  | 'file'
  | 'unsupported'
  | 'lisp'
  | 'needs-lisp'
  | 'size-limit'
  | 'step-limit'
  | 'depth-limit'
  | 'timeout'
  | 'interrupted'
  /** The thread's own stack ran out. The engine's state is then unknown: discard it. */
  | 'stack-overflow'
  /** A fault of km-test itself. */
  | 'internal';

/** Every code that lint reports. */
export const LINT_CODES = [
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
  'out-of-range',
  'out-of-domain',
  'missing-step',
  'impossible-comparison',
  'too-many-values',
  'disjoint-superclasses',
  'misspelt-constant',
  'wrong-type',
  'unused-allow',
] as const;

export function isLintCode(code: string): boolean {
  return LINT_CODES.some((each) => each === code);
}

/** Every code that `check` reports beside those of lint and of loading. */
export const CHECK_CODES = [
  'no-instance',
  'always-fails',
  'can-fail',
  'unmeetable-definition',
  'impossible-action',
  'dead-branch',
  'untaken-branch',
] as const;

export type CheckCode = (typeof CHECK_CODES)[number];

export function isCheckCode(code: string): boolean {
  return CHECK_CODES.some((each) => each === code);
}

/** About specs, tests and what a command was asked to do. */
type CommandCode =
  | 'usage'
  | 'invalid-spec'
  | 'invalid-project'
  | 'no-tests'
  | 'no-cases'
  | 'no-kb'
  | 'no-rules'
  | 'unused-kb'
  | 'unknown-name'
  | 'unknown-label'
  | 'match-limit'
  | 'cannot-fail'
  | 'unchecked-error'
  | 'errors-off'
  | 'empty-suite'
  | 'all-skipped'
  | 'stale-todo'
  | 'min-coverage'
  | 'min-score'
  | 'specs-fail'
  | 'base'
  | 'history'
  | 'shallow-clone'
  | 'uncommitted'
  | 'type-conflict'
  | 'update'
  | 'locked'
  | 'not-saved'
  | 'rename'
  | 'not-run'
  | 'not-loaded'
  | 'invalid-report'
  | 'missing-shard';

export type ProblemCode =
  ErrorCode | (typeof LINT_CODES)[number] | CheckCode | 'skipped-lisp' | 'lisp-redefinition' | CommandCode;
