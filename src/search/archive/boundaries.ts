// Two cases that are one step apart in one input, and lie on the two sides of a comparison.

import { dialsOf } from '../cases/climb.ts';
import { FLAWS } from '../cases/validity.ts';
import type { RuleCases, Sighting } from './rule-cases.ts';

/** So many of the cases that came closest to a comparison are tried. */
const MOST_TRIED = 6;
/** What a flaw, and a pair with one answer, count for beside the distance between the sides. */
const PENALTY = { flaw: 0.5, sameAnswer: 3 };

export type Boundary = readonly [Sighting, Sighting];

/** Undefined if no step in any input turns the comparison, as where only a run of actions can. */
export function boundaryOf(key: number, sightings: readonly Sighting[], cases: RuleCases): Boundary | undefined {
  const distanceOf = ({ trace }: Sighting): number => Math.abs(trace.comparisons.get(key)?.gap ?? Infinity);
  const rank = (one: Sighting): number => Math.log1p(distanceOf(one)) + PENALTY.flaw * one.flaws;
  const costOf = ([one, other]: Boundary): number =>
    rank(one) + rank(other) + (one.answer === other.answer ? PENALTY.sameAnswer : 0);

  const pairFrom = (one: Sighting): Boundary | undefined => {
    const holds = one.trace.comparisons.get(key)?.holds;
    const pairs = dialsOf(one.whole, cases.generator).flatMap((dial) =>
      [-1, 1].flatMap((sign): Boundary[] => {
        const value = dial.fit(dial.value + sign * dial.step);
        const turned = value === undefined || value === dial.value ? undefined : dial.turn(value);
        const other = turned && cases.see(turned);
        if (
          other === undefined ||
          other.flaws >= FLAWS.outOfOrder ||
          other.trace.comparisons.get(key)?.holds !== !holds
        )
          return [];
        return [sign < 0 ? [other, one] : [one, other]];
      }),
    );
    return pairs.sort((a, b) => costOf(a) - costOf(b)).at(0);
  };

  const closest = sightings
    .filter(({ trace, flaws }) => trace.comparisons.has(key) && flaws < FLAWS.outOfOrder)
    .sort((a, b) => rank(a) - rank(b) || a.whole.inputs.length - b.whole.inputs.length);
  let best: { from: Sighting; pair: Boundary } | undefined;
  for (const from of closest.slice(0, MOST_TRIED)) {
    const pair = pairFrom(from);
    if (pair && (best === undefined || costOf(pair) < costOf(best.pair))) best = { from, pair };
    if (pair && pair[0].answer !== pair[1].answer) break;
  }
  if (best === undefined) return undefined;

  const { from, pair } = best;
  const { gap } = from.trace.comparisons.get(key) ?? {};
  const tests = [...from.trace.ownFeatures].filter((feature) => from.trace.decisions.has(feature));
  const goesAlike = ({ trace }: Sighting): boolean =>
    trace.comparisons.get(key)?.gap === gap && tests.every((feature) => trace.ownFeatures.has(feature));
  const small = pairFrom(cases.shrunk(from, goesAlike));
  return small && costOf(small) <= costOf(pair) + Math.LN2 ? small : pair;
}
