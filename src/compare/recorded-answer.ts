import { type KbView, Source, type Sym, type Term } from '../km/index.ts';
import { canonicalValues } from './canonical.ts';
import { CompareError } from './compare-error.ts';
import { sideOf } from './comparison.ts';
import { texts } from './difference.ts';
import { type Expected, readAnswer, readValues } from './expected.ts';
import { Labels } from './labels.ts';
import { matchShapes, type Side } from './match-shapes.ts';
import { stemOf } from './names.ts';
import { ShapeBuilder } from './shape.ts';

/** 0.00001, 0.000001 and so on, down to the smallest single float, and then 0. */
const FINER_TOLERANCES = [...Array.from({ length: 42 }, (_, index) => Number(`1e-${index + 5}`)), 0];

/** An answer as canonical text, value by value. It says all that comparing needs, so it outlives its engine. */
export type RecordedAnswer = readonly string[];

/** `labels` may know some individuals already. Throws `CompareError` for an answer that is too large. */
export function recordAnswer(values: readonly Term[], kb: KbView, labels = new Labels(kb)): RecordedAnswer {
  return texts(canonicalValues(values, labels));
}

/**
 * True if the two differ in no more than labels, the order of a set, and the rounding of floats. The `fixed` labels mean
 * the same individual in both. Throws `CompareError` if the search takes too long.
 */
export function sameAnswer(a: RecordedAnswer, b: RecordedAnswer, fixed: readonly Sym[] = []): boolean {
  if (a.length !== b.length) return false;
  if (a.every((text, index) => text === b[index])) return true;
  return matchShapes(recordedSide(a, fixed), recordedSide(b, fixed), {}, { tolerance: 'rounding' });
}

/**
 * The `tolerance` that a step needs, if it is to expect one whole answer and refuse the other.
 * Undefined if the `usual` one will do, which by default is KM's.
 */
export function toleranceBetween(expected: string, other: string, usual?: number): number | undefined {
  const side = (text: string): Side => labelledSide(readAnswer(new Source('<answer>', text), () => {}));
  const refuses = (tolerance: number | undefined): boolean => {
    try {
      return !matchShapes(side(expected), side(other), {}, { tolerance });
    } catch (error) {
      if (error instanceof CompareError) return true;
      throw error;
    }
  };
  return refuses(usual) ? undefined : FINER_TOLERANCES.find(refuses);
}

function recordedSide(answer: RecordedAnswer, fixed: readonly Sym[]): Side {
  const sources = answer.map((text) => new Source('<answer>', text));
  const unreadable: string[] = [];
  const { values, comments } = readValues(sources, ({ excerpt }) => unreadable.push(excerpt?.text ?? ''));
  return labelledSide({ values: [...values, ...unreadable], comments }, fixed);
}

function labelledSide({ values, comments }: Expected, fixed: readonly Sym[] = []): Side {
  const side = sideOf(values, new ShapeBuilder({ known: () => undefined, isName: () => true }));
  for (const unknown of side.unknowns) {
    const { name } = unknown;
    const classes = comments.get(name)?.[0] ?? `"a ${stemOf(name)}"`;
    unknown.traits = [fixed.includes(name) ? `${name.name} ${classes}` : classes];
    unknown.claims = [unknown.traits];
  }
  return side;
}
