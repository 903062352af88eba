import { groupBy, scattered } from '../../common/collections.ts';
import { type Statement, statementsOf, TEST_CASE, type Vocabulary } from '../../index/index.ts';
import { List, type Source, type Sym, W } from '../../km/index.ts';

const MOST_STATEMENTS = 60;
/** Those of the favoured KB leave this many places to the library beneath it. */
const FOR_THE_LIBRARY = 10;

/** The statements that a first spec is about: all that decide something, or in a large KB some from each part of the taxonomy. */
export function mainStatements(
  sources: readonly Source[],
  favoured: ReadonlySet<Source>,
  vocabulary: Vocabulary,
): Statement[] {
  const deciding = sources.flatMap(statementsOf).filter(isDeciding);
  const own = deciding.filter(({ range }) => favoured.has(range.source));
  const library = deciding.filter(({ range }) => !favoured.has(range.source));
  return [...spread(own, MOST_STATEMENTS, vocabulary), ...spread(library, FOR_THE_LIBRARY, vocabulary)];
}

/** A rule, a definition or a part of a prototype that works something out, and gives more than names and texts. */
function isDeciding({ kind, prototype, slot, values }: Statement): boolean {
  const isGeneral = kind === 'rule' || kind === 'definition' || (prototype !== undefined && slot !== undefined);
  return isGeneral && slot !== TEST_CASE && values.some(({ term }) => kind === 'definition' || term instanceof List);
}

/** Each class in turn gives the statement whose slot has had the fewest places. The result is in the KB's order. */
function spread(statements: readonly Statement[], count: number, vocabulary: Vocabulary): Statement[] {
  const byClass = groupBy(statements, ({ prototype, frame }) => prototype ?? frame ?? W.Thing);
  const classes = acrossTaxonomy([...byClass.keys()], vocabulary);
  const places = new Map<Sym | undefined, number>();
  const placesOf = ({ slot }: Statement): number => places.get(slot) ?? 0;
  const chosen = new Set<Statement>();
  while (chosen.size < Math.min(count, statements.length)) {
    for (const className of classes) {
      const open = (byClass.get(className) ?? []).filter((statement) => !chosen.has(statement));
      const next = open.sort((a, b) => placesOf(a) - placesOf(b)).at(0);
      if (next === undefined || chosen.size === count) continue;
      chosen.add(next);
      places.set(next.slot, placesOf(next) + 1);
    }
  }
  return statements.filter((statement) => chosen.has(statement));
}

/** In an order whose every beginning gives each branch of the taxonomy a share that goes by its size. */
function acrossTaxonomy(classes: readonly Sym[], { parents }: Vocabulary): Sym[] {
  const pathTo = (className: Sym): Sym[] => {
    const path = new Set([className]);
    for (const name of path) for (const parent of parents.of(name).slice(0, 1)) path.add(parent);
    return [...path].reverse();
  };
  const depthFirst = (paths: readonly Sym[][], depth: number): Sym[] =>
    [...groupBy(paths, (path) => path.at(depth))].flatMap(([name, below]) =>
      name === undefined ? below.map((path) => path[depth - 1]) : depthFirst(below, depth + 1),
    );
  return scattered(depthFirst(classes.map(pathTo), 0));
}
