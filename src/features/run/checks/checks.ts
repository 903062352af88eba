import { counted } from '../../../common/text.ts';
import {
  answerText,
  CompareError,
  Comparison,
  type Context,
  canonicalOutput,
  canonicalValues,
  type DiffLine,
  descriptionDifferences,
  difference,
  diffOutput,
  type Expected,
  intrusion,
  type Mode,
  matchOutput,
  texts,
} from '../../../compare/index.ts';
import { isLimit, type Problem, type Term } from '../../../km/index.ts';
import type { Mismatch } from './blame.ts';
import { accentHint } from './speller.ts';
import { errorFailure } from './verdict.ts';

// One function for each thing that a step can check. Each gives undefined if all is well, and binds the new labels.

const UNRECORDED = 'Nothing is expected yet: run km-test --update to fill it in.';
/** What users of YAML and Lisp write for the truth values. */
const TRUTH = /^(true|yes|t)$/i;
const FALSITY = /^(false|no|null|none|~)$/i;

export function checkValues(
  expected: Expected,
  values: readonly Term[],
  mode: Mode,
  context: Context,
): Mismatch | undefined {
  const comparison = new Comparison(expected, values, context);
  const bindings = comparison.match(mode);
  if (bindings) {
    context.labels.bind(bindings);
    return undefined;
  }
  try {
    const isMisordered = mode.ordered && comparison.match({ ...mode, ordered: false }) !== undefined;
    const found = difference(comparison, mode);
    const message = isMisordered ? 'The values came in another order.' : summarize(found.diff);
    const hints = [notationHint(found.diff) ?? [], descriptionDifferences(comparison)].flat();
    return { kind: 'mismatch', message: [message, ...hints].join(' '), ...found };
  } catch (error) {
    if (!(error instanceof CompareError && error.code === 'timeout')) throw error;
    const actual = answerText(texts(canonicalValues(values, context.labels, mode)));
    return { kind: 'mismatch', message: 'The answer differs. The time ran out before it was clear how.', actual };
  }
}

export function checkExcluded(comparison: Comparison): Mismatch | undefined {
  const found = intrusion(comparison);
  if (found === undefined) return undefined;
  const message = `The answer has ${counted(found.unexpected.length, 'excluded value')}.`;
  return { kind: 'mismatch', message, ...found };
}

export function checkCount(expected: number, values: readonly Term[], { labels }: Context): Mismatch | undefined {
  if (values.length === expected) return undefined;
  const message = `Expected ${counted(expected, 'value')}, but the answer has ${values.length}.`;
  const actual = answerText(texts(canonicalValues(values, labels)));
  return { kind: 'mismatch', message, expected: counted(expected, 'value'), actual };
}

/** With nothing `expected`, the output is yet to be recorded. */
export function checkOutput(expected: string | undefined, output: string, context: Context): Mismatch | undefined {
  const bindings = expected === undefined ? undefined : matchOutput(expected, output, context);
  if (bindings) {
    context.labels.bind(bindings);
    return undefined;
  }
  const actual = canonicalOutput(output, context.labels);
  const diff = diffOutput(expected ?? '', actual);
  if (expected === undefined) return { kind: 'unrecorded', message: UNRECORDED, actual, diff };
  return { kind: 'mismatch', message: 'The output differs.', expected: expected.trim(), actual, diff };
}

export function unrecordedAnswer(values: readonly Term[], ordered: boolean | undefined, { labels }: Context): Mismatch {
  const actual = texts(canonicalValues(values, labels, { ordered }));
  const diff = actual.map((text): DiffLine => ({ kind: 'unexpected', text }));
  return { kind: 'unrecorded', message: UNRECORDED, actual: answerText(actual), diff };
}

/** `true` accepts any error that KM itself would give. Text must be the error's code, or part of its message. */
export function checkError(
  expected: true | string | undefined,
  error: Problem | undefined,
  values: readonly Term[],
  { labels }: Context,
): Mismatch | undefined {
  if (expected === undefined) return error && errorFailure(error);
  if (error === undefined) {
    const actual = answerText(texts(canonicalValues(values, labels)));
    return { kind: 'mismatch', message: 'Expected an error, but there was none.', actual, unexpected: values };
  }
  if (expected === error.code) return undefined;
  if (error.code === 'internal' || (expected === true && isLimit(error))) return errorFailure(error);
  if (expected === true || error.message.includes(expected)) return undefined;
  return {
    ...errorFailure(error),
    message: `Expected an error that says "${expected}", but it says: ${error.message}`,
  };
}

function summarize(diff: readonly DiffLine[]): string {
  const missing = diff.filter(({ kind }) => kind === 'missing').length;
  const unexpected = diff.filter(({ kind }) => kind === 'unexpected').length;
  const faults = [
    missing && `lacks ${counted(missing, 'value')}`,
    unexpected && `has ${counted(unexpected, 'unexpected value')}`,
  ];
  return `The answer ${faults.filter(Boolean).join(' and ') || 'differs'}.`;
}

/** Says so if all that a diff lacks is a value that came in another notation, such as `true` for `t`. */
function notationHint(diff: readonly DiffLine[]): string | undefined {
  const missing = texts(diff.filter(({ kind }) => kind === 'missing'));
  const unexpected = texts(diff.filter(({ kind }) => kind === 'unexpected'));
  const [first] = missing;
  if (missing.length === 1 && diff.length === 1 && FALSITY.test(first)) return `Write NIL for ${first}.`;
  if (missing.length === 1 && unexpected.join() === 't' && TRUTH.test(first)) return `Write t for ${first}.`;
  if (first?.startsWith('"') && unexpected.includes(first.slice(1, -1))) {
    return 'Double quotes make a KM string. If none is meant, remove them.';
  }
  return first && accentHint(first, unexpected);
}
