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

/** Found in a KB's text, or while it loads. */
type TextCode =
  | 'undeclared-class'
  | 'undeclared-slot'
  | 'undeclared-instance'
  | 'unfollowed-load'
  | 'missing-every'
  | 'instance-of-under-every'
  | 'slot-as-class'
  | 'unknown-operator'
  | 'arithmetic-precedence'
  | 'ignored-default'
  | 'malformed-description'
  | 'skipped-lisp'
  | 'lisp-redefinition'
  | 'unused-allow';

/** About specs, tests and what a command was asked to do. */
type CommandCode =
  | 'usage'
  | 'invalid-spec'
  | 'invalid-project'
  | 'no-tests'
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
  | 'update'
  | 'not-saved';

export type ProblemCode = ErrorCode | TextCode | CommandCode;
