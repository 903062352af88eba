// Chooses, from many valid cases, a few that show all that they do.

import { firstOfEach, getOrMake } from '../../common/collections.ts';
import { Sym, type Term } from '../../km/index.ts';
import type { Case } from '../cases/case.ts';
import { FLAWS } from '../cases/validity.ts';
import { isMadeUp } from '../scenario.ts';
import type { RuleCases, Sighting } from './rule-cases.ts';

/** A case with so many more inputs must cover twice as much, to be as good. */
const INPUTS_PER_DOUBLING = 25;
/** So many cases are chosen for their pairs of decisions, from so many, and each for at least so many new pairs. */
const MIXED = { most: 12, among: 500, leastPairs: 8 };

export interface Candidate<Feature = string> {
  readonly cases: RuleCases;
  readonly sighting: Sighting;
  readonly features: readonly Feature[];
}

/**
 * Beside those of its trace: for a comparison that has no boundary, meeting it or missing it by one. And the classes along each
 * chain of one slot, even past where a rule stops, since an edit may go further.
 */
export function featuresOf({ trace, whole: { inputs, draft } }: Sighting, unpaired: ReadonlySet<number>): string[] {
  const close = [...trace.comparisons].filter(([key, { gap }]) => unpaired.has(key) && [-1, 0, 1].includes(gap));
  const links = inputs.filter(({ values }) => values.some(isMadeUp));
  const classOf = (name: Term): string => (name instanceof Sym && draft.individuals.get(name)?.classes[0]?.name) || '';
  const chains = links.flatMap(({ slot, values }) =>
    links
      .filter((next) => next.slot === slot && values.includes(next.frame))
      .flatMap((next) => next.values.map((last) => `${slot.name} ${classOf(next.frame)} then ${classOf(last)}`)),
  );
  return [...new Set([...trace.features, ...close.map(([key, { gap }]) => `${key} missed by ${gap}`), ...chains])];
}

/** Each that is chosen has only the features that it was the first to cover. A case with a flaw is chosen only for what no other has. */
export function greedyCover<Feature>(
  candidates: readonly Candidate<Feature>[],
  covered: Set<Feature>,
  most = Infinity,
): Candidate<Feature>[] {
  const chosen: Candidate<Feature>[] = [];
  const worthOf = ({ features, sighting: { whole, flaws } }: Candidate<Feature>): number =>
    features.length / (1 + flaws + whole.inputs.length / INPUTS_PER_DOUBLING);
  for (const flawLimit of [FLAWS.negative, FLAWS.outOfOrder]) {
    let open = candidates.filter(({ sighting }) => sighting.flaws < flawLimit);
    while (chosen.length < most) {
      open = open
        .map((each) => ({ ...each, features: each.features.filter((feature) => !covered.has(feature)) }))
        .filter(({ features }) => features.length > 0);
      if (open.length === 0) break;
      const best = open.reduce((one, other) => (worthOf(other) > worthOf(one) ? other : one));
      chosen.push(best);
      for (const feature of best.features) covered.add(feature);
    }
  }
  return chosen;
}

/** The plainest case for each way through the group's own rules. Those that go furthest come first, being the hardest to find. */
export function distinctWays(sightings: readonly Sighting[]): Case[] {
  const plainFirst = sightings
    .filter(({ flaws }) => flaws < FLAWS.outOfOrder)
    .sort((a, b) => a.flaws - b.flaws || a.whole.inputs.length - b.whole.inputs.length);
  const distinct = firstOfEach(plainFirst, ({ trace }) => [...trace.ownFeatures, ...trace.decisions].sort().join());
  return distinct.sort((a, b) => b.trace.ownFeatures.size - a.trace.ownFeatures.size).map(({ whole }) => whole);
}

/** Pairwise cover: a later edit often goes wrong only where two decisions meet that no rule joins today. */
export function mostMixed(candidates: readonly Candidate[]): Candidate<number>[] {
  const ids = new Map<string, number>();
  const pairsOf = ({ trace }: Sighting): number[] => {
    const own = [...trace.decisions].map((decision) => getOrMake(ids, decision, () => ids.size)).sort((a, b) => a - b);
    return own.flatMap((one, index) => own.slice(0, index).map((other) => (one * (one - 1)) / 2 + other));
  };
  const richest = candidates
    .filter(({ sighting }) => sighting.flaws < FLAWS.negative)
    .sort((a, b) => b.sighting.trace.decisions.size - a.sighting.trace.decisions.size)
    .slice(0, MIXED.among);
  const paired = richest.map((each) => ({ ...each, features: pairsOf(each.sighting) }));
  return greedyCover(paired, new Set(), MIXED.most).filter(({ features }) => features.length >= MIXED.leastPairs);
}
