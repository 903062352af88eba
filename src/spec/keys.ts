// schema/spec.schema.json lists the same keys.

export const SPEC_KEYS = ['kb', 'setup', 'tests', 'test-cases', 'tolerance'] as const;
export const TEST_CASES_KEYS = ['todo'] as const;

/** These check the answer, so they go with `query`, and not with `do` or `error`. */
export const ANSWER_KEYS = ['expect', 'includes', 'excludes', 'count', 'ordered'] as const;
export const STEP_KEYS = ['query', 'do', ...ANSWER_KEYS, 'output', 'tolerance', 'error'] as const;

/** A test of one step holds that step's keys itself. */
export const TEST_KEYS = ['name', 'steps', 'skip', 'todo', 'timeout', ...STEP_KEYS] as const;

export type StepKey = (typeof STEP_KEYS)[number];
