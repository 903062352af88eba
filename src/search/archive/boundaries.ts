// Two cases that are one step apart in one input, and lie on the two sides of a comparison.

import type { Objective } from '../cases/archive.ts';
import { climb, dialsOf } from '../cases/climb.ts';
import { FLAWS } from '../cases/validity.ts';
import type { RuleCases, Sighting } from './rule-cases.ts';

/** So many of the cases that came closest to a comparison are tried. If none is beside it, so many small ones are turned towards it. */
const MOST_TRIED = 6;
const MOST_CLIMBS = 4;
const DIALS_PER_CLIMB = 12;
/** What a flaw, and a pair with one answer, count for beside the distance between the sides. */
const PENALTY = { flaw: 0.5, sameAnswer: 3 };
/** The cost of a pair that meets the bound, or misses it by one. */
const GOOD_ENOUGH = 2 * Math.LN2 + 2 * PENALTY.flaw;

export type Boundary = readonly [Sighting, Sighting];

/** Undefined if no step in any input turns the comparison, as where only a run of actions can. */
export function boundaryOf(key: number, sightings: readonly Sighting[], cases: RuleCases): Boundary | undefined {
  return new BoundarySearch(key, cases).from(sightings);
}

class BoundarySearch {
  private best: { readonly from: Sighting; readonly pair: Boundary } | undefined;

  constructor(
    private readonly key: number,
    private readonly cases: RuleCases,
  ) {}

  from(sightings: readonly Sighting[]): Boundary | undefined {
    const fit = sightings.filter((sighting) => this.isFit(sighting));
    const sizeOf = ({ whole, flaws }: Sighting): number => whole.inputs.length + flaws;
    const closest = fit.toSorted((a, b) => this.rankOf(a) - this.rankOf(b) || sizeOf(a) - sizeOf(b));
    for (const sighting of closest.slice(0, MOST_TRIED)) if (!this.isDone) this.attempt(sighting);

    // Those that go furthest through the rule are likeliest to show the comparison in their answer.
    const furthest = fit.toSorted(
      (a, b) => b.trace.ownFeatures.size - a.trace.ownFeatures.size || sizeOf(a) - sizeOf(b),
    );
    const leverage: Objective['leverage'] = new Map();
    for (const sighting of furthest.slice(0, MOST_CLIMBS))
      if (!this.isDone) this.attempt(this.climbed(sighting, leverage));
    return this.best && this.shrunk(this.best.from, this.best.pair);
  }

  private get isDone(): boolean {
    return this.best !== undefined && this.costOf(this.best.pair) <= GOOD_ENOUGH;
  }

  private isFit({ trace, flaws }: Sighting): boolean {
    return trace.comparisons.has(this.key) && flaws < FLAWS.outOfOrder;
  }

  private rankOf({ trace, flaws }: Sighting): number {
    return Math.log1p(Math.abs(trace.comparisons.get(this.key)?.gap ?? Infinity)) + PENALTY.flaw * flaws;
  }

  private costOf([one, other]: Boundary): number {
    return this.rankOf(one) + this.rankOf(other) + (one.answer === other.answer ? PENALTY.sameAnswer : 0);
  }

  private attempt(from: Sighting): void {
    const pair = this.pairFrom(from);
    if (pair && (this.best === undefined || this.costOf(pair) < this.costOf(this.best.pair)))
      this.best = { from, pair };
  }

  /** The closest that turning its inputs comes. */
  private climbed(from: Sighting, leverage: Objective['leverage']): Sighting {
    const { key, cases } = this;
    const objective = { key, isAim: false, signs: new Set<number>(), entries: [], leverage, climbs: 0 };
    const steps = climb({ judged: from.whole, feedback: from.trace }, objective, cases.generator, {
      most: DIALS_PER_CLIMB,
    });
    let closest = from;
    for (let next = steps.next(); !next.done; ) {
      const sighting = cases.see(next.value);
      if (sighting && this.isFit(sighting) && this.rankOf(sighting) < this.rankOf(closest)) closest = sighting;
      next = steps.next(sighting?.trace);
    }
    return closest;
  }

  private pairFrom(one: Sighting): Boundary | undefined {
    const { key, cases } = this;
    const holds = one.trace.comparisons.get(key)?.holds;
    const pairs = dialsOf(one.whole, cases.generator).flatMap((dial) =>
      [-1, 1].flatMap((sign): Boundary[] => {
        const value = dial.fit(dial.value + sign * dial.step);
        const turned = value === undefined || value === dial.value ? undefined : dial.turn(value);
        const other = turned && cases.see(turned);
        if (other === undefined || !this.isFit(other) || other.trace.comparisons.get(key)?.holds === holds) return [];
        return [sign < 0 ? [other, one] : [one, other]];
      }),
    );
    return pairs.sort((a, b) => this.costOf(a) - this.costOf(b)).at(0);
  }

  private shrunk(from: Sighting, pair: Boundary): Boundary {
    const { key } = this;
    const { comparisons, ownFeatures, decisions } = from.trace;
    const own = [...ownFeatures].filter((feature) => decisions.has(feature));
    const goesAlike = ({ trace }: Sighting): boolean =>
      trace.comparisons.get(key)?.gap === comparisons.get(key)?.gap &&
      own.every((feature) => trace.ownFeatures.has(feature));
    const small = this.pairFrom(this.cases.shrunk(from, goesAlike));
    return small && this.costOf(small) <= this.costOf(pair) + Math.LN2 ? small : pair;
  }
}
