import { getOrMake } from '../common/collections.ts';
import { compareNumbers } from '../km/index.ts';
import { hasUnknowns, hasWildcards, type Shape, type Unknown, unknownsIn } from './shape.ts';

/** Positions of values, in the order to try them. All before `first` are used. */
export interface Candidates {
  readonly positions: number[];
  first: number;
}

/** The values of one unordered collection, indexed so that each pattern is tried against few of them. */
export class Pool {
  readonly used: boolean[];
  private readonly byColour = new Map<number, Candidates>();
  private byUnknown: Map<Unknown, Candidates> | undefined = undefined;
  private all: Candidates | undefined = undefined;

  constructor(readonly values: readonly Shape[]) {
    this.used = values.map(() => false);
    values.forEach(({ colour }, position) => {
      add(this.byColour, colour, position);
    });
    for (const { positions } of this.byColour.values()) {
      if (values[positions[0]].kind === 'number') positions.sort((a, b) => byNumber(values[a], values[b]));
    }
  }

  /** False if the patterns ask for more values of some colour than there are. */
  canServe(patterns: readonly Shape[]): boolean {
    const wanted = new Map<number, number>();
    for (const pattern of patterns) {
      if (!hasWildcards(pattern)) wanted.set(pattern.colour, (wanted.get(pattern.colour) ?? 0) + 1);
    }
    return [...wanted].every(([colour, count]) => count <= (this.byColour.get(colour)?.positions.length ?? 0));
  }

  candidates(pattern: Shape): Candidates {
    if (hasWildcards(pattern)) {
      this.all ??= { positions: [...this.values.keys()], first: 0 };
      return this.all;
    }
    let best = this.byColour.get(pattern.colour) ?? { positions: [], first: 0 };
    if (best.positions.length < 4) return best;
    for (const { partner } of unknownsIn(pattern)) {
      const holders = partner && this.holdersOf(partner);
      if (holders && holders.positions.length < best.positions.length) best = holders;
    }
    return best;
  }

  private holdersOf(instance: Unknown): Candidates {
    if (this.byUnknown === undefined) {
      this.byUnknown = new Map();
      for (const [position, value] of this.values.entries()) {
        for (const unknown of new Set(unknownsIn(value))) add(this.byUnknown, unknown, position);
      }
    }
    return this.byUnknown.get(instance) ?? { positions: [], first: 0 };
  }
}

/**
 * The order in which to match patterns. Those with no choice come first. Numbers rise, so that each can take the lowest
 * value near enough. Patterns that share labels stay together, so that a wrong choice shows at once.
 */
export function searchOrder(patterns: readonly Shape[]): Shape[] {
  const fixed = patterns.filter((pattern) => !hasUnknowns(pattern));
  const numbers = fixed.filter(({ kind }) => kind === 'number').sort(byNumber);
  const others = fixed.filter((pattern) => pattern.kind !== 'number' && !hasWildcards(pattern));
  return [...others, ...numbers, ...linkedOrder(patterns.filter(hasUnknowns)), ...fixed.filter(hasWildcards)];
}

function linkedOrder(patterns: readonly Shape[]): Set<Shape> {
  const holders = new Map<Unknown, Candidates>();
  patterns.forEach((pattern, position) => {
    for (const label of unknownsIn(pattern)) add(holders, label, position);
  });
  const order = new Set<Shape>();
  const stack = patterns.toReversed();
  for (let pattern = stack.pop(); pattern !== undefined; pattern = stack.pop()) {
    if (order.has(pattern)) continue;
    order.add(pattern);
    // A label that occurs everywhere settles little, so the patterns that hold it wait longest.
    for (const label of unknownsIn(pattern).sort((a, b) => b.occurrences - a.occurrences)) {
      for (const position of holders.get(label)?.positions.reverse() ?? []) stack.push(patterns[position]);
      holders.delete(label);
    }
  }
  return order;
}

function add<Key>(index: Map<Key, Candidates>, key: Key, position: number): void {
  getOrMake(index, key, () => ({ positions: [], first: 0 })).positions.push(position);
}

function byNumber(a: Shape, b: Shape): number {
  return a.kind === 'number' && b.kind === 'number' ? compareNumbers(a.value, b.value) : 0;
}
