// What is to be run, as plain data, so that it can be sent to a worker.

/** KM text, and where it stands in its file. */
export interface KmText {
  readonly text: string;
  readonly line: number;
  readonly column: number;
  /** What was taken off the start of each later line. */
  readonly indent: number;
}

/** One text for a whole answer, or a YAML list with a text for each value. */
export type Values = KmText | KmText[];

/** What `update` can write. */
export const RECORDED_KEYS = ['expect', 'output'] as const;

export type AnswerKey = (typeof RECORDED_KEYS)[number];

/** The findings that `allow` can name. */
export const ALLOWED_CODES = ['all-skipped', 'cannot-fail', 'errors-off', 'stale-todo', 'unchecked-error'] as const;

export type AllowedCode = (typeof ALLOWED_CODES)[number];

/** One code under `allow`. */
export interface Allow {
  readonly code: AllowedCode;
  readonly line: number;
}

export interface Step {
  readonly line: number;
  /** A `query` is one form, whose answer is checked. A `do` is any number. */
  readonly kind: 'query' | 'do';
  readonly forms: KmText;
  readonly expect?: Values;
  readonly includes?: Values;
  readonly excludes?: Values;
  readonly count?: number;
  readonly ordered?: boolean;
  readonly output?: string;
  readonly tolerance?: number;
  /** True for any error, or what its message must contain. */
  readonly error?: true | string;
  readonly allow?: readonly Allow[];
  /** The answers that are yet to be filled in. */
  readonly unrecorded: readonly AnswerKey[];
  /** In a row of a table: the column of each answer that is just one cell. */
  readonly cells?: Readonly<Partial<Record<AnswerKey, string>>>;
}

export interface TestHead {
  readonly name: string;
  readonly line: number;
  readonly skip?: true | string;
  readonly todo?: true | string;
  /** In seconds. */
  readonly timeout?: number;
  /** For each of its steps. */
  readonly allow?: readonly Allow[];
}

/** The cases that a claim is about. Each text is one form, and the names are single words. */
export interface Claim {
  /** Such as `*P` and `Policy`. */
  readonly forAll: readonly { readonly name: KmText; readonly className: KmText }[];
  readonly assume: readonly KmText[];
  /** Classes of actions. */
  readonly after: readonly KmText[];
}

/** A test that has `each`, at its own place. Its rows all have this one object. */
export interface Table {
  readonly line: number;
  readonly column: number;
  /** How many it has. */
  readonly rows: number;
  /** The columns that are more than an answer to record. */
  readonly inputs: readonly string[];
}

/** A test of a YAML spec. For a row of a table, the test and its steps are at the row's line. */
export interface StepTest extends TestHead {
  /** A claim has one: the query under `holds`, with nothing expected. */
  readonly steps: readonly Step[];
  readonly claim?: Claim;
  readonly table?: Table;
  /** By its own key, or else its spec's. `update` then only fills in the answers that are missing. */
  readonly locked?: true;
}

export interface TestCases {
  readonly line: number;
  readonly todo: readonly { readonly name: string; readonly line: number }[];
}

export interface Spec {
  /** As typed, each with its line. Absent if the spec takes the project's KB. */
  readonly kb?: readonly { readonly pattern: string; readonly line: number }[];
  readonly setup?: KmText;
  /** For the steps that give none. Those in `tests` have it already. */
  readonly tolerance?: number;
  /** For the tests that do not say. Those in `tests` have it already. */
  readonly locked?: true;
  /** km-test owns the spec, and may drop or replace its tests. */
  readonly generated?: true;
  readonly testCases?: TestCases;
  readonly tests: readonly StepTest[];
}

// schema/spec.schema.json lists the same keys.

export const SPEC_KEYS = ['kb', 'setup', 'tests', 'test-cases', 'tolerance', 'locked', 'generated'] as const;
export const TEST_CASES_KEYS = ['todo'] as const;

/** These check the answer, so they go with `query`, and not with `do` or `error`. */
export const ANSWER_KEYS = ['expect', 'includes', 'excludes', 'count', 'ordered'] as const;
export const STEP_KEYS = ['query', 'do', ...ANSWER_KEYS, 'output', 'tolerance', 'error', 'allow'] as const;

/** Any of these makes a test a claim. */
export const CLAIM_KEYS = ['for-all', 'holds', 'assume', 'after'] as const;

/** A test of one step holds that step's keys itself. */
export const TEST_KEYS = [
  'name',
  'steps',
  'skip',
  'todo',
  'locked',
  'timeout',
  'each',
  ...STEP_KEYS,
  ...CLAIM_KEYS,
] as const;

export type TestKey = (typeof TEST_KEYS)[number];
export type StepKey = (typeof STEP_KEYS)[number];
