import { NIL } from '../km/index.ts';
import { colourNumbers, colourUnknowns, paint, refine } from './colours.ts';
import { pairUp } from './pairing.ts';
import { Pool, searchOrder } from './pool.ts';
import { Search, type SearchOptions } from './search.ts';
import { group, hasWildcards, type Shape, type Side } from './shape.ts';

export interface Mode {
  /** The answer may have other values too. */
  readonly partial?: boolean;
  readonly ordered?: boolean;
}

/** On success, each label's `partner` is its instance. Throws `CompareError` if the search takes too long. */
export function matchShapes(expected: Side, actual: Side, mode: Mode, options: SearchOptions): boolean {
  const patterns = expected.shapes;
  const values = actual.shapes;
  if (mode.partial ? patterns.length > values.length : patterns.length !== values.length) return false;
  const search = prepare(expected, actual, options);
  if (!mode.partial && !patterns.some(hasWildcards)) {
    refine([...patterns, ...values], [...expected.unknowns, ...actual.unknowns], expected.parts + actual.parts);
  }
  const inOrder = mode.partial ? matchSubsequence : matchSequence;
  const matches = mode.ordered ? inOrder(patterns, values, search) : matchSet(patterns, new Pool(values), search);
  if (!matches) search.refuseIfSpent();
  return matches;
}

/** Pairs what it can, never going back: for each pattern that found a value, that value's position. */
export function alignShapes(expected: Side, actual: Side, options: SearchOptions): Map<Shape, number> {
  const search = prepare(expected, actual, options);
  const pool = new Pool(actual.shapes);
  const pairs = new Map<Shape, number>();
  for (const pattern of searchOrder(expected.shapes)) {
    const position = search.takeFirst(pattern, pool);
    if (position !== undefined) pairs.set(pattern, position);
  }
  return pairs;
}

/** The positions of the values that any one pattern matches. */
export function findShapes(expected: Side, actual: Side, options: SearchOptions): Set<number> {
  const search = prepare(expected, actual, options);
  const pool = new Pool(actual.shapes);
  const found = new Set<number>();
  for (const pattern of expected.shapes) {
    for (const position of pool.candidates(pattern).positions) {
      search.step();
      if (search.gaveUp) break;
      if (search.couldMatch(pattern, pool.values[position])) found.add(position);
    }
  }
  if (found.size === 0) search.refuseIfSpent();
  return found;
}

function prepare(expected: Side, actual: Side, options: SearchOptions): Search {
  const shapes = [...expected.shapes, ...actual.shapes];
  colourNumbers(shapes, options.tolerance);
  colourUnknowns(expected.unknowns, actual.unknowns);
  for (const shape of shapes) paint(shape);
  return new Search(options);
}

function matchSequence(patterns: readonly Shape[], values: readonly Shape[], search: Search): boolean {
  return search.matchOne(group('list', NIL, [...patterns]), group('list', NIL, [...values]));
}

function matchSubsequence(patterns: readonly Shape[], values: readonly Shape[], search: Search): boolean {
  // Most failures show with each pattern taken alone, and then there is nothing to search for.
  let matched = 0;
  for (const value of values) {
    if (matched === patterns.length) break;
    if (search.couldMatch(patterns[matched], value)) matched++;
  }
  return matched === patterns.length && search.matchInOrder(patterns, values);
}

function matchSet(patterns: readonly Shape[], pool: Pool, search: Search): boolean {
  if (!pool.canServe(patterns)) return false;
  const hasRepeats = repeatsAnInstance(pool.values);
  const standsAlone = (pattern: Shape): boolean =>
    pattern.kind === 'wildcard' || (pattern.kind === 'unknown' && pattern.unknown.occurrences === 1 && !hasRepeats);
  const alone = patterns.filter(standsAlone);
  const linked = patterns.filter((pattern) => !standsAlone(pattern));
  if (linked.length > 0 && pairUp(alone, pool, search) === undefined) return false;
  const placeTheRest = (): boolean => {
    const positions = pairUp(alone, pool, search);
    if (positions === undefined) return false;
    return positions.every((position, index) => search.matchOne(alone[index], pool.values[position]));
  };
  return search.matchAll(linked, pool, placeTheRest);
}

/** Two labels could then be paired with one instance. */
function repeatsAnInstance(values: readonly Shape[]): boolean {
  const instances = values.filter(({ kind }) => kind === 'unknown').map(({ term }) => term);
  return new Set(instances).size < instances.length;
}
