import { type KbView, Source, type Sym, type Term } from '../km/index.ts';
import { canonicalValues } from './canonical.ts';
import { sideOf } from './comparison.ts';
import { texts } from './difference.ts';
import { readValues } from './expected.ts';
import { Labels } from './labels.ts';
import { matchShapes, type Side } from './match-shapes.ts';
import { stemOf } from './names.ts';
import { ShapeBuilder } from './shape.ts';

/** An answer as canonical text, value by value. It says all that comparing needs, so it outlives its engine. */
export type RecordedAnswer = readonly string[];

/** `labels` may know some individuals already. Throws `CompareError` for an answer that is too large. */
export function recordAnswer(values: readonly Term[], kb: KbView, labels = new Labels(kb)): RecordedAnswer {
  return texts(canonicalValues(values, labels));
}

/**
 * True if a spec that expects one would accept the other. The `fixed` labels mean the same individual in both.
 * Throws `CompareError` if the search takes too long.
 */
export function sameAnswer(a: RecordedAnswer, b: RecordedAnswer, fixed: readonly Sym[] = []): boolean {
  if (a.length !== b.length) return false;
  return a.every((text, index) => text === b[index]) || matchShapes(read(a, fixed), read(b, fixed), {}, {});
}

function read(answer: RecordedAnswer, fixed: readonly Sym[]): Side {
  const sources = answer.map((text) => new Source('<answer>', text));
  const unreadable: string[] = [];
  const { values, comments } = readValues(sources, ({ excerpt }) => unreadable.push(excerpt?.text ?? ''));
  const side = sideOf([...values, ...unreadable], new ShapeBuilder({ known: () => undefined, isName: () => true }));
  for (const unknown of side.unknowns) {
    const { name } = unknown;
    const classes = comments.get(name)?.[0] ?? `"a ${stemOf(name)}"`;
    unknown.traits = [fixed.includes(name) ? `${name.name} ${classes}` : classes];
    unknown.claims = [unknown.traits];
  }
  return side;
}
