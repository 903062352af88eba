import { type KbView, type Outcome, type Problem, Source, type Sym, stemOf, subterms, type Term } from '../km/index.ts';
import { canonicalValues } from './canonical.ts';
import { CompareError, ifComparable } from './compare-error.ts';
import { texts } from './difference.ts';
import { type Expected, readAnswer, readValues } from './expected.ts';
import { Labels } from './labels.ts';
import { alignShapes, matchShapes } from './match-shapes.ts';
import { namesInText } from './names.ts';
import type { Tolerance } from './numbers.ts';
import { answerText } from './render.ts';
import { constant, type Side, sideOf } from './shape.ts';

/** 0.00001, 0.000001 and so on, down to the smallest single float, and then 0. */
const FINER_TOLERANCES = [...Array.from({ length: 42 }, (_, index) => Number(`1e-${index + 5}`)), 0];

/** What a script gave, as plain data that outlives its engine. With an error there are no values. */
export interface Answer {
  /** Each in canonical text, such as `_Wheel1` or `(:pair *Red 2)`. */
  readonly values: readonly string[];
  readonly error?: Problem;
  /** Words in its strings that look like generated names, and are only text. */
  readonly verbatim?: readonly Sym[];
}

interface Sameness {
  /** How far apart two numbers may be. Undefined: as far as KM's `=` allows. */
  readonly tolerance: Tolerance | undefined;
  /** Labels that mean the same individual in both answers. Any other label may stand for any instance of its classes. */
  readonly fixed?: readonly Sym[];
}

/** `labels` may know some individuals already. To be called while the engine is in the state that the script left. */
export function answerOf(
  { values, error }: Pick<Outcome, 'values' | 'error'>,
  kb: KbView,
  labels = new Labels(kb),
): Answer {
  if (error || values.length === 0) return { values: [], error };
  try {
    const canonical = texts(canonicalValues(values, labels));
    const words = subterms(values).flatMap((part) => (typeof part === 'string' ? namesInText(part) : []));
    return { values: canonical, verbatim: words.filter((word) => !kb.isGenerated(word)) };
  } catch (thrown) {
    if (!(thrown instanceof CompareError)) throw thrown;
    return { values: [], error: { severity: 'error', code: 'size-limit', message: thrown.message } };
  }
}

/** All that is compared of an error: its code, and for `needs-lisp` the function too. */
export function errorName({ code, lispName }: Problem): string {
  return lispName === undefined ? code : `${code} ${lispName}`;
}

export function answerLines({ values, error }: Answer): string[] {
  return error ? [`error: ${errorName(error)}`] : [...values];
}

/** True for the line that `answerLines` gives for an error. No value is printed so. */
export function isErrorLine(text: string): boolean {
  return text.startsWith('error: ');
}

export function showAnswer(answer: Answer): string {
  return answer.error ? answerLines(answer)[0] : answerText(answer.values);
}

/** True for two errors of one name, and if neither is an error. */
export function sameError(a: Problem | undefined, b: Problem | undefined): boolean {
  return (a && errorName(a)) === (b && errorName(b));
}

/**
 * True if both are the same error, or differ in no more than the numbers of labels, the order of a set, and the tolerance.
 * A spec's expected values are matched by the same `matchShapes`, in `Comparison`, which adds descriptions and bound labels.
 */
export function sameAnswer(
  a: Answer,
  b: Answer,
  { tolerance = 'rounding', fixed = [] }: Partial<Sameness> = {},
): boolean {
  if (a.error || b.error) return sameError(a.error, b.error);
  if (a.values.length !== b.values.length) return false;
  if (a.values.every((text, index) => text === b.values[index])) return true;
  const verbatim = [a, b].flatMap((answer) => answer.verbatim ?? []);
  return sameValues(readBack(a), readBack(b), { tolerance, fixed: [...fixed, ...verbatim] });
}

/**
 * The `tolerance` that a step needs, if it is to expect one whole answer and fail on the other.
 * Undefined if the `usual` one will do, which by default is KM's.
 */
export function toleranceBetween(expected: string, other: string, usual?: number): number | undefined {
  const [a, b] = [expected, other].map((text) => readAnswer(new Source('<answer>', text), () => {}));
  const tellsApart = (tolerance: number | undefined): boolean => !sameValues(a, b, { tolerance });
  return tellsApart(usual) ? undefined : FINER_TOLERANCES.find(tellsApart);
}

/** For each of the `wanted` values, the position of the one of `values` that KM's `=` takes it for. Both are of one engine. */
export function positionsAmong(wanted: readonly Term[], values: readonly Term[], kb: KbView): (number | undefined)[] {
  const [a, b] = [wanted, values].map((terms) =>
    sideOf(terms, { known: (name) => constant(name, kb.resolve(name)), isName: () => false }),
  );
  const pairs = alignShapes(a, b, {});
  return a.shapes.map((shape) => pairs.get(shape));
}

function sameValues(a: Expected, b: Expected, { tolerance, fixed = [] }: Sameness): boolean {
  // If no matching is found in time, they count as different: better shown than hidden.
  return ifComparable(() => matchShapes(labelledSide(a, fixed), labelledSide(b, fixed), {}, { tolerance })) ?? false;
}

function readBack(answer: Answer): Expected {
  const sources = answer.values.map((text) => new Source('<answer>', text));
  const unreadable: string[] = [];
  const { values, comments } = readValues(sources, ({ excerpt }) => unreadable.push(excerpt?.text ?? ''));
  return { values: [...values, ...unreadable], comments };
}

function labelledSide({ values, comments }: Expected, fixed: readonly Sym[]): Side {
  const side = sideOf(values, { known: () => undefined, isName: () => true });
  for (const unknown of side.unknowns) {
    const { name } = unknown;
    const classes = comments.get(name)?.[0] ?? `"a ${stemOf(name)}"`;
    unknown.traits = [fixed.includes(name) ? `${name.name} ${classes}` : classes];
    unknown.claims = [unknown.traits];
  }
  return side;
}
