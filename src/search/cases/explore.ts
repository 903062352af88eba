import { Archive, type Entry, type Objective } from './archive.ts';
import type { Case, Goal } from './case.ts';
import { type ClimbOptions, climb } from './climb.ts';
import type { CaseGenerator } from './generator.ts';
import type { Failing, Oracle } from './oracle.ts';
import { shrink } from './shrink.ts';
import { sweep } from './sweep.ts';

export interface Exploration<Failure> {
  /** The best that was found, shrunk. */
  readonly failing?: Failing<Failure>;
  readonly tried: number;
}

export interface ExploreOptions extends Pick<ClimbOptions, 'triesHalves'> {
  /** Cases that are known to be valid, which are tried first. */
  readonly seeds?: readonly Case[];
  /** Once the oracle is satisfied, the search ends after so many cases with nothing new. */
  readonly patience?: number;
  /** Most cases that are far larger than the smallest are passed over. They cost much, and seldom show more. A failure gets small numbers too. */
  readonly keepsSmall?: boolean;
}

/** Fresh cases come first, and keep a large share: guidance alone gets stuck. */
const FIRST_FRESH = 5;
/** A sweep takes many cases, and most failures come sooner. */
const SWEEPS_AFTER = 40;
const SHARE = {
  best: 0.35,
  fresh: 0.3,
  climbing: 0.2,
  descending: 0.3,
  turning: 0.65,
  sweeping: 0.4,
  ownAim: 0.65,
  unusual: 0.5,
};
/** Of the budget: how long a search that has covered its target goes on with nothing new, and when one that has not gets bolder. */
const PATIENCE = 0.4;
const UNUSUAL_AFTER = 0.55;
const LATE_AFTER = 0.25;
const FALLBACK_AFTER = 0.02;
/** For each flaw of a failure, so many cases are spent on looking for a better one, up to a share of the budget. */
const LOOKS_FOR_BETTER = { perFlaw: 4, share: 0.5 };
/** If none of so many is valid, the types are wrong, or the goal always fails. */
const MOST_INVALID = 60;
/** How many inputs a case may have beyond those of the smallest, and not count as large. */
const USUAL_EXCESS = 12;
const INPUTS_PER_ACTION = 4;
/** A descent ends once so many moves in a row have come no closer. */
const MOST_MISSES = 6;

/**
 * Looks for a valid case on which the oracle fails. One of the goals must suit the generator.
 * The same generator, seed and oracle always give the same result.
 */
export function explore<Failure>(
  goals: readonly Goal[],
  generator: CaseGenerator,
  oracle: Oracle<Failure>,
  maxCases: number,
  options: ExploreOptions = {},
): Exploration<Failure> {
  return new Explorer(goals, generator, oracle, maxCases, options).run();
}

class Explorer<Failure> {
  private readonly archive: Archive;
  private best: Failing<Failure> | undefined;
  /** In a descent, the case to go on from. */
  private closest: Entry | undefined;
  private smallest = Infinity;
  private tried = 0;
  /** How many of those were tried in sweeps. */
  private swept = 0;
  private hasValid = false;
  private needsFallback = false;
  /** The numbers of the last case that covered something new, and of the one that gave the best failure. */
  private newAt = 0;
  private bestAt = 0;

  constructor(
    private readonly goals: readonly Goal[],
    private readonly generator: CaseGenerator,
    private readonly oracle: Oracle<Failure>,
    private readonly maxCases: number,
    private readonly options: ExploreOptions,
  ) {
    this.archive = new Archive(generator.random);
  }

  run(): Exploration<Failure> {
    const { generator, oracle } = this;
    const { random } = generator;
    for (const seed of this.options.seeds ?? []) if (!this.isOver) this.attempt(seed);
    while (!this.isOver) {
      const isUnusual = !oracle.isSatisfied && this.progress > UNUSUAL_AFTER && random.chance(SHARE.unusual);
      const aim = this.best || this.tried < FIRST_FRESH ? undefined : this.archive.untriedAim();
      const parent = this.parent();
      const isNear = !this.best && parent?.feedback.distance !== undefined;
      if (aim) this.climbTo(aim, aim.entries[0]);
      else if (parent === undefined) this.attempt(generator.fresh(this.goal(), isUnusual));
      else if (isNear && this.swept < SHARE.sweeping * (this.tried - SWEEPS_AFTER)) this.sweepFrom(parent);
      else if (isNear && random.chance(SHARE.descending)) this.descend(parent);
      else if (parent !== this.best && random.chance(SHARE.climbing)) this.climbFrom(parent);
      else this.attempt(generator.varied(parent.judged, isUnusual));
    }
    const { best, tried } = this;
    return { failing: best && shrink(best, generator, oracle, this.options), tried };
  }

  private get progress(): number {
    return Math.max(this.tried / this.maxCases, this.oracle.spent);
  }

  private get isOver(): boolean {
    const { best, tried, oracle } = this;
    const { patience = PATIENCE * this.maxCases } = this.options;
    const { perFlaw, share } = LOOKS_FOR_BETTER;
    if (best) return tried - this.bestAt >= Math.min(perFlaw * best.flaws, share * this.maxCases) || oracle.spent >= 1;
    if (!this.hasValid && tried >= MOST_INVALID) return true;
    return tried > 0 && (this.progress >= 1 || (oracle.isSatisfied && tried - this.newAt >= patience));
  }

  private goal(): Goal {
    const { random } = this.generator;
    this.needsFallback ||= !this.oracle.isSatisfied && this.progress > FALLBACK_AFTER;
    const isDue = ({ isLate, isFallback }: Goal): boolean =>
      isFallback ? this.needsFallback : !isLate || this.goals[0].isLate || this.progress > LATE_AFTER;
    const goals = this.goals.filter((goal) => isDue(goal) && this.generator.suits(goal));
    return this.tried === 0 ? goals[0] : random.weighted(goals, ({ weight }) => weight);
  }

  /** Undefined if the next case is to be a fresh one. */
  private parent(): Entry | undefined {
    const { random } = this.generator;
    if (this.best && random.chance(SHARE.best)) return this.best;
    return this.tried < FIRST_FRESH || random.chance(SHARE.fresh) ? undefined : this.archive.pick();
  }

  /** Towards a comparison that the case made, or from a case that made the most promising one. */
  private climbFrom(parent: Entry): void {
    const { random } = this.generator;
    const isOwn = random.chance(0.5);
    const objective = this.archive.objective(isOwn ? parent : undefined);
    if (objective) this.climbTo(objective, isOwn ? parent : random.pick(objective.entries));
    else this.attempt(this.generator.varied(parent.judged));
  }

  /** Where no one input can close the distance: changes one after another, and goes on from each that comes closer. */
  private descend(from: Entry): void {
    const { generator } = this;
    this.closest = from;
    for (let misses = 0; misses < MOST_MISSES && !this.isOver && !this.best; ) {
      const current: Entry = this.closest;
      const aim = generator.random.chance(SHARE.turning) ? this.archive.aimOf(current) : undefined;
      if (aim) this.climbTo(aim, current, 1);
      else this.attempt(generator.varied(current.judged));
      misses = distanceOf(this.closest) < distanceOf(current) ? 0 : misses + 1;
    }
  }

  private sweepFrom(parent: Entry): void {
    const { generator, archive } = this;
    const objective = generator.random.chance(SHARE.ownAim) ? archive.aimOf(parent) : archive.objective(parent);
    const start = this.tried++;
    const steps = objective && sweep(parent, objective.key, generator);
    let next = steps?.next();
    while (next && !next.done && !this.isOver && !this.best) next = steps?.next(this.attempt(next.value));
    this.swept += this.tried - start;
  }

  private climbTo(objective: Objective, from: Entry, most?: number): void {
    const steps = climb(from, objective, this.generator, { most, triesHalves: this.options.triesHalves });
    let next = steps.next();
    // A climb with nothing to turn still counts, so that the search ends.
    if (next.done) this.tried++;
    while (!next.done && !this.isOver) next = steps.next(this.attempt(next.value)?.feedback);
  }

  private isWorthIt({ inputs: { length }, draft }: Case): boolean {
    if (!this.options.keepsSmall) return true;
    this.smallest = Math.min(this.smallest, length);
    const usual = this.smallest + USUAL_EXCESS + INPUTS_PER_ACTION * draft.run.length;
    return length <= usual || !this.hasValid || this.generator.random.chance((usual / length) ** 4);
  }

  private attempt(candidate: Case | undefined): Entry | undefined {
    this.tried++;
    const judgement = candidate && this.isWorthIt(candidate) ? this.oracle.judge(candidate) : undefined;
    if (judgement === undefined || judgement.outcome === 'discard') return undefined;
    this.hasValid = true;
    if (this.closest && isNoWorse(judgement, this.closest)) this.closest = judgement;
    if (this.archive.add(judgement)) this.newAt = this.tried;
    if (judgement.outcome === 'fails' && judgement.flaws < (this.best?.flaws ?? Infinity)) {
      this.best = judgement;
      this.bestAt = this.tried;
    }
    return judgement;
  }
}

function distanceOf({ feedback }: Entry): number {
  return feedback.distance ?? Infinity;
}

/** A move that changes nothing may still open the way for the next, unless it only makes the case larger. */
function isNoWorse(one: Entry, other: Entry): boolean {
  const isAsClose = distanceOf(one) === distanceOf(other);
  return isAsClose ? one.judged.inputs.length <= other.judged.inputs.length : distanceOf(one) < distanceOf(other);
}
