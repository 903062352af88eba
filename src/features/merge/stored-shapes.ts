import type { DiffLine } from '../../compare/index.ts';
import type { Problem } from '../../km/index.ts';
import type { InstanceGraph, WhyNode } from '../explain/index.ts';
import type { RuleHits, ScopeCoverage, StepFailure, Update } from '../run/index.ts';
import {
  amount,
  flag,
  listOf,
  matching,
  objectOf,
  oneOf,
  optional,
  recordOf,
  type Shape,
  text,
  whole,
} from './shape.ts';
import type { ShardFlags, StoredMutation, StoredRun } from './stored.ts';

const maybeText = optional(text);
const maybeWhole = optional(whole);
const maybeAmount = optional(amount);
const maybeTrue = optional(oneOf(true));
const texts = listOf(text);
const point = { line: whole, column: whole };
const somePlace = { file: maybeText, line: maybeWhole, column: maybeWhole };

const problem: Shape<Problem> = objectOf({
  ...somePlace,
  severity: oneOf('error', 'warning'),
  code: matching<Problem['code']>('a code', /^[a-z-]+$/),
  endLine: maybeWhole,
  endColumn: maybeWhole,
  message: text,
  fix: maybeText,
  replacement: maybeText,
  excerpt: optional(objectOf({ text, caret: whole })),
  related: optional(listOf(objectOf({ ...somePlace, note: text }))),
  witness: optional(objectOf({ steps: texts, query: text })),
  lispName: maybeText,
  isKmsError: optional(flag),
});
const problems = listOf(problem);

const diff = listOf(objectOf<DiffLine>({ kind: oneOf('same', 'missing', 'unexpected'), text }));

const why: Shape<WhyNode[]> = listOf(
  objectOf({
    text,
    file: maybeText,
    line: maybeWhole,
    children: (value, path) => why(value, path),
    absent: maybeTrue,
    omitted: maybeWhole,
  }),
);

const mark = oneOf('same', 'gone', 'new');
const graph: Shape<InstanceGraph> = objectOf({
  instances: listOf(
    objectOf({
      id: text,
      title: text,
      facts: listOf(objectOf({ slot: text, value: text, mark })),
      isInAnswer: flag,
      parent: maybeText,
      mark,
    }),
  ),
  links: listOf(objectOf({ from: text, slot: text, to: text, mark })),
  omitted: whole,
  asked: optional(texts),
});

const failure: Shape<StepFailure> = objectOf({
  kind: oneOf('mismatch', 'unrecorded', 'error', 'needs-lisp', 'unchecked'),
  message: text,
  expected: maybeText,
  actual: maybeText,
  diff: optional(diff),
  error: optional(problem),
  sources: optional(listOf(objectOf({ file: text, ...point, role: oneOf('gave', 'tried'), rule: text }))),
  counterexample: optional(objectOf({ steps: texts, values: listOf(objectOf({ expression: text, value: text })) })),
  graph: optional(graph),
  why: optional(why),
  wholeWhy: optional(why),
  grounds: optional(listOf(objectOf({ file: text, line: whole, text, isLast: flag }))),
});

const update: Shape<Update> = objectOf({
  file: text,
  line: whole,
  test: text,
  query: text,
  key: oneOf('expect', 'output', 'todo'),
  before: maybeText,
  after: text,
  diff,
});

const rule: Shape<RuleHits> = objectOf({
  file: text,
  ...point,
  hits: whole,
  atom: maybeText,
  branches: optional(
    listOf(objectOf({ ...point, kind: oneOf('then', 'else'), conditional: objectOf(point), hits: whole })),
  ),
});

const scope: Shape<ScopeCoverage> = objectOf({
  file: maybeText,
  minimum: maybeAmount,
  isWhole: flag,
  rules: optional(listOf(rule)),
  uncounted: problems,
});

const flags: Shape<ShardFlags> = objectOf({
  grep: maybeText,
  seed: maybeWhole,
  strict: maybeTrue,
  timeout: maybeAmount,
  'max-steps': maybeWhole,
  coverage: maybeTrue,
  'min-coverage': maybeAmount,
  only: maybeText,
  base: maybeText,
  'min-score': maybeAmount,
});

const part = { index: whole, count: whole };
const shard = {
  ...part,
  release: text,
  commit: maybeText,
  flags,
  inputs: listOf(objectOf<{ file: string; digest: string }>({ file: text, digest: text })),
  exitCode: oneOf(0, 1, 2),
  seconds: amount,
};

export const storedRun: Shape<StoredRun> = objectOf({
  tests: listOf(
    objectOf({
      file: text,
      line: whole,
      name: text,
      status: oneOf('passed', 'failed', 'skipped', 'todo'),
      reason: maybeText,
      todoPassed: maybeTrue,
      cases: maybeWhole,
      steps: listOf(
        objectOf({
          line: whole,
          query: text,
          status: oneOf('passed', 'failed'),
          expected: maybeText,
          actual: maybeText,
        }),
      ),
    }),
  ),
  shard: objectOf({
    ...shard,
    command: oneOf('run'),
    total: whole,
    problems: listOf(objectOf({ problem, after: whole, rows: maybeWhole })),
    comments: optional(objectOf({ seen: problems, used: problems })),
    scopes: listOf(scope),
    details: listOf(
      objectOf({ spec: maybeText, error: optional(problem), seconds: amount, failures: optional(listOf(failure)) }),
    ),
    updates: listOf(update),
  }),
});

const placedTest = { file: text, line: whole, name: text };

export const storedMutation: Shape<StoredMutation> = objectOf({
  partial: optional(objectOf({ shard: optional(objectOf(part)), only: optional(texts), base: maybeText })),
  mutants: listOf(
    objectOf({
      file: text,
      ...point,
      endLine: whole,
      endColumn: whole,
      operator: text,
      original: text,
      replacement: text,
      subject: text,
      status: oneOf('killed', 'survived', 'invalid', 'ignored'),
      killedBy: optional(objectOf(placedTest)),
      ranAway: maybeTrue,
      witness: optional(objectOf({ steps: texts, query: text, answer: text, mutantAnswer: text })),
      cases: maybeWhole,
      reason: maybeText,
    }),
  ),
  shard: objectOf({
    ...shard,
    command: oneOf('mutate'),
    problems,
    tests: listOf(objectOf(placedTest)),
    sources: recordOf(text),
    coveredBy: texts,
  }),
});
