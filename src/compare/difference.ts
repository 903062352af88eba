import { diffArrays } from 'diff';
import type { Term } from '../km/index.ts';
import { type CanonicalValue, canonicalAnswer, canonicalValues } from './canonical.ts';
import type { Comparison } from './comparison.ts';
import type { Bindings } from './labels.ts';
import type { Mode } from './match-shapes.ts';
import { anonymousNames } from './names.ts';
import { answerText, byKey, type Naming, render, sortWithin } from './render.ts';

/** Past this many, an ordered diff shows one answer and then the other: finding the shortest takes quadratic time. */
const MAX_EDITS = 500;

/** One value of an answer, or one line of printed output, in canonical text. */
export interface DiffLine {
  /** `missing` was expected and did not come; `unexpected` came and was not expected. */
  readonly kind: 'same' | 'missing' | 'unexpected';
  readonly text: string;
}

export interface Difference {
  readonly expected: string;
  readonly actual: string;
  readonly diff: readonly DiffLine[];
  /** The actual values that should not be there, and the unforeseen instances inside them. */
  readonly unexpected: readonly Term[];
  /** What the labels of `actual` stand for, if they are not simply the canonical ones. */
  readonly bindings?: Bindings;
}

/** How the two answers differ. A value that matched is shown with the labels that it was expected under. */
export function difference(comparison: Comparison, { partial, ordered }: Mode = {}): Difference {
  const { patterns, pairs, bindings } = comparison.align();
  const { labels } = comparison.context;
  const shown = canonicalAnswer(comparison.actual, labels, { ordered, preferred: bindings });
  const actual = shown.values;
  const naming = asWritten(comparison);
  const keys = patterns.map((pattern) => sortWithin(pattern, ({ name }) => name));
  const expected = (ordered ? keys : keys.sort(byKey)).map((key) => ({ key, text: render(key.shape, naming) }));
  const matched = new Set(pairs.values());
  const isUnexpected = ({ position }: CanonicalValue): boolean => !partial && !matched.has(position);

  const unexpected = actual.filter(isUnexpected).map(({ position }) => comparison.actual[position]);
  const foreseen = new Set(bindings.values());
  const strangers = [...anonymousNames(unexpected)].filter((name) => !labels.isTaken(name) && !foreseen.has(name));

  const inOrder = (): DiffLine[] =>
    diffLines(
      expected.map(({ key, text }) => actual[pairs.get(key.shape) ?? -1]?.text ?? text),
      texts(actual),
    );
  const asSets = (): DiffLine[] =>
    [
      ...expected.filter(({ key }) => !pairs.has(key.shape)).map((value) => ({ value, kind: 'missing' as const })),
      ...actual.map((value) => ({ value, kind: isUnexpected(value) ? ('unexpected' as const) : ('same' as const) })),
    ]
      .sort((a, b) => byKey(a.value.key, b.value.key))
      .map(({ value, kind }) => ({ kind, text: value.text }));

  return {
    expected: answerText(texts(expected)),
    actual: answerText(texts(actual)),
    diff: ordered && !partial ? inOrder() : asSets(),
    unexpected: [...unexpected, ...strangers],
    bindings: shown.bindings,
  };
}

/** The values that an answer holds although they are excluded, or undefined if there are none. */
export function intrusion(comparison: Comparison): Omit<Difference, 'expected'> | undefined {
  const found = comparison.findAny();
  if (found.size === 0) return undefined;
  const actual = canonicalValues(comparison.actual, comparison.context.labels);
  return {
    actual: answerText(texts(actual)),
    diff: actual.map(({ position, text }) => ({ kind: found.has(position) ? 'unexpected' : 'same', text })),
    unexpected: [...found].map((position) => comparison.actual[position]),
  };
}

export function diffLines(expected: string[], actual: string[]): DiffLine[] {
  const changes = diffArrays(expected, actual, { maxEditLength: MAX_EDITS }) ?? [
    { value: expected, removed: true, added: false },
    { value: actual, removed: false, added: true },
  ];
  return changes.flatMap(({ value, added, removed }) => {
    const kind = added ? 'unexpected' : removed ? 'missing' : 'same';
    return value.map((text): DiffLine => ({ kind, text }));
  });
}

function asWritten({ expected }: Comparison): Naming {
  return {
    label: (name) => name,
    comment: (name) => (expected.comments.get(name) ?? []).map((comment) => ` #|${comment}|#`).join(''),
  };
}

export function texts(values: readonly { readonly text: string }[]): string[] {
  return values.map(({ text }) => text);
}
