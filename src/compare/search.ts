import { type List, sameTerm } from '../km/index.ts';
import { satisfies } from './claims.ts';
import { CompareError } from './compare-error.ts';
import { sameNumber, type Tolerance } from './numbers.ts';
import { type Candidates, Pool, searchOrder } from './pool.ts';
import { type Group, hasWildcards, isGroup, type Shape, type Unknown, unknownsIn, type Wildcard } from './shape.ts';

const MAX_STEPS = 10_000_000;
const STEPS_BETWEEN_CLOCK_CHECKS = 4096;

export interface SearchOptions {
  readonly tolerance?: Tolerance;
  /** Called now and then in a long search. It throws `CompareError` once the time is up. */
  readonly checkClock?: () => void;
}

/** What is left to do: find values in `pool` for the patterns from `index` on, then the `rest`. */
interface Goal {
  readonly pool: Pool;
  readonly patterns: readonly Shape[];
  readonly index: number;
  readonly rest: Goals;
}
type Goals = Goal | 'done';

/** Where to try next if the search fails. */
interface Choice {
  readonly goal: Goal;
  readonly candidates: Candidates;
  readonly next: number;
  readonly mark: number;
}

/** Backtracks to a one-to-one assignment of labels to instances, which it leaves in their `partner` fields. */
export class Search {
  private readonly trail: (() => void)[] = [];
  private stepsTaken = 0;
  /** Once they are spent, everything fails. */
  private steps = MAX_STEPS;

  constructor(private readonly options: SearchOptions) {}

  get gaveUp(): boolean {
    return this.steps < 0;
  }

  /** For a search that has failed: throws `CompareError` if it only ran out of steps. */
  refuseIfSpent(): void {
    if (!this.gaveUp) return;
    const message = `No way to match the labels was found in ${MAX_STEPS.toLocaleString('en')} steps.`;
    const fix = 'Bind some of the labels in an earlier step, or check fewer values at once.';
    throw new CompareError('match-limit', message, fix);
  }

  /** Counts a step of work. Whoever loops must stop once the search `gaveUp`. */
  step(): void {
    this.steps--;
    this.stepsTaken++;
    if (this.stepsTaken % STEPS_BETWEEN_CLOCK_CHECKS === 0) this.options.checkClock?.();
  }

  /** Binds nothing if it fails. */
  matchOne(pattern: Shape, value: Shape): boolean {
    const mark = this.trail.length;
    const goals = this.unify(pattern, value, 'done');
    const matches = goals !== undefined && this.solve(goals, () => true);
    if (!matches) this.undo(mark);
    return matches;
  }

  /** As `matchOne`, but binds nothing either way. */
  couldMatch(pattern: Shape, value: Shape): boolean {
    const mark = this.trail.length;
    const matches = this.matchOne(pattern, value);
    this.undo(mark);
    return matches;
  }

  /** Finds each pattern a value of its own, in such a way that `accept` then agrees. */
  matchAll(patterns: readonly Shape[], pool: Pool, accept: () => boolean): boolean {
    const mark = this.trail.length;
    const matches = this.solve({ pool, patterns: searchOrder(patterns), index: 0, rest: 'done' }, accept);
    if (!matches) this.undo(mark);
    return matches;
  }

  /** Finds each pattern a value after that of the pattern before. */
  matchInOrder(patterns: readonly Shape[], values: readonly Shape[]): boolean {
    // The first value that matches is as good as any, unless it settles a label that occurs again.
    const choices: { index: number; position: number; mark: number }[] = [];
    for (let index = 0, position = 0; index < patterns.length; position++) {
      const mark = this.trail.length;
      this.step();
      if (this.gaveUp) return false;
      if (values.length - position < patterns.length - index) {
        const choice = choices.pop();
        if (choice === undefined) return false;
        this.undo(choice.mark);
        index = choice.index;
        position = choice.position;
      } else if (this.matchOne(patterns[index], values[position])) {
        const isChoice = this.trail.length > mark && unknownsIn(patterns[index]).some((label) => label.occurrences > 1);
        if (isChoice) choices.push({ index, position, mark });
        index++;
      }
    }
    return true;
  }

  /** Takes the first unused value that matches, for good, and gives its position. */
  takeFirst(pattern: Shape, pool: Pool): number | undefined {
    const candidates = pool.candidates(pattern);
    const { positions } = candidates;
    for (let next = this.skipUsed(candidates, pool); next < positions.length && !this.gaveUp; next++) {
      this.step();
      const position = positions[next];
      if (!pool.used[position] && this.matchOne(pattern, pool.values[position])) {
        pool.used[position] = true;
        return position;
      }
    }
    return undefined;
  }

  private solve(start: Goals, accept: () => boolean): boolean {
    const choices: Choice[] = [];
    let goals: Goals | undefined = start;
    while (!this.gaveUp) {
      this.step();
      if (goals === undefined) {
        const choice = choices.pop();
        if (choice === undefined) return false;
        this.undo(choice.mark);
        goals = this.choose(choice.goal, choice.candidates, choice.next, choices);
      } else if (goals === 'done') {
        if (accept()) return true;
        goals = undefined;
      } else if (goals.index === goals.patterns.length) {
        goals = goals.rest;
      } else {
        const candidates = goals.pool.candidates(goals.patterns[goals.index]);
        goals = this.choose(goals, candidates, this.skipUsed(candidates, goals.pool), choices);
      }
    }
    return false;
  }

  private choose(goal: Goal, candidates: Candidates, from: number, choices: Choice[]): Goals | undefined {
    const { pool, patterns, index, rest } = goal;
    const pattern = patterns[index];
    const mark = this.trail.length;
    for (let next = from; next < candidates.positions.length && !this.gaveUp; next++) {
      this.step();
      const position = candidates.positions[next];
      if (pool.used[position]) continue;
      const goals = this.unify(pattern, pool.values[position], { pool, patterns, index: index + 1, rest });
      if (goals === undefined) {
        this.undo(mark);
        continue;
      }
      pool.used[position] = true;
      this.trail.push(() => {
        pool.used[position] = false;
      });
      const hasAlternatives = pattern.kind !== 'constant' && pattern.kind !== 'number';
      if (hasAlternatives) choices.push({ goal, candidates, next: next + 1, mark });
      return goals;
    }
    return undefined;
  }

  private skipUsed(candidates: Candidates, pool: Pool): number {
    const { first, positions } = candidates;
    while (pool.used[positions[candidates.first]]) candidates.first++;
    if (candidates.first > first) {
      this.trail.push(() => {
        candidates.first = first;
      });
    }
    return candidates.first;
  }

  /** Settles all that is ordered at once, and adds a goal for each set inside. Undefined means a mismatch. */
  private unify(pattern: Shape, value: Shape, rest: Goals): Goals | undefined {
    if (pattern.kind === 'wildcard') return this.fill(pattern.wildcard, value) ? rest : undefined;
    if (pattern.colour !== value.colour && !hasWildcards(pattern)) return undefined;
    if (isGroup(pattern)) return isGroup(value) ? this.unifyGroups(pattern, value, rest) : undefined;
    return this.unifyAtoms(pattern, value) ? rest : undefined;
  }

  private unifyAtoms(pattern: Shape, value: Shape): boolean {
    if (pattern.kind === 'unknown' && value.kind === 'unknown') return this.bind(pattern.unknown, value.unknown);
    if (pattern.kind === 'constant' && value.kind === 'constant') return pattern.key === value.key;
    if (pattern.kind !== 'number' || value.kind !== 'number') return false;
    return sameNumber(pattern.value, value.value, this.options.tolerance);
  }

  private unifyGroups(pattern: Group, value: Group, rest: Goals): Goals | undefined {
    if (pattern.kind !== value.kind || pattern.items.length !== value.items.length) return undefined;
    this.steps -= pattern.items.length;
    if (pattern.kind === 'set') {
      if ((pattern.term as List).items[0] !== (value.term as List).items[0]) return undefined;
      return { pool: new Pool(value.items), patterns: searchOrder(pattern.items), index: 0, rest };
    }
    let goals: Goals | undefined = rest;
    for (let index = pattern.items.length - 1; index >= 0 && goals !== undefined; index--) {
      goals = this.unify(pattern.items[index], value.items[index], goals);
    }
    return goals;
  }

  private bind(label: Unknown, instance: Unknown): boolean {
    if (label.partner || instance.partner) return label.partner === instance;
    if (!satisfies(instance.traits, label.claims)) return false;
    label.partner = instance;
    instance.partner = label;
    this.trail.push(() => {
      label.partner = undefined;
      instance.partner = undefined;
    });
    return true;
  }

  private fill(wildcard: Wildcard, { term }: Shape): boolean {
    if (wildcard.value !== undefined) return sameTerm(wildcard.value, term);
    if (!wildcard.accepts(term)) return false;
    wildcard.value = term;
    this.trail.push(() => {
      wildcard.value = undefined;
    });
    return true;
  }

  private undo(mark: number): void {
    while (this.trail.length > mark) this.trail.pop()?.();
  }
}
