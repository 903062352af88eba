import { type Problem, placeAt } from '../../syntax/problem.ts';
import type { Span } from '../../syntax/source.ts';
import { List, type Sym, type Term } from '../../syntax/term.ts';
import { isExistential, isFrame } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { factsWrittenOn } from '../frames/written-facts.ts';
import type { Reasoner } from '../reasoner.ts';

/** Two classes that nothing can belong to at once, and where their partition is written. */
export interface Separation {
  readonly classes: readonly [Sym, Sym];
  readonly span: Span | undefined;
}

function knownClasses(km: Reasoner, term: Term): Sym[] {
  return (isExistential(term) ? term.items.slice(1, 2) : km.store.read(term, W.instanceOf)).filter(isFrame);
}

/** The partition that keeps two instances or descriptions apart. It evaluates nothing. */
export function separationOf(km: Reasoner, left: Term, right: Term): Separation | undefined {
  const sides = [knownClasses(km, left), knownClasses(km, right)];
  const partition = km.taxonomy.separatingPartition(sides[0], sides[1]);
  if (!isFrame(partition)) return undefined;
  const isMember = (name: Sym): boolean => km.store.stores(name, W.memberOf, W.Global, partition);
  const [a, b] = sides.map((classes) => km.taxonomy.lineage(classes).classes.find(isMember) ?? classes[0]);
  const span = km.store.find(partition)?.origins[0]?.span ?? factsWrittenOn(km, partition).at(-1)?.span;
  return { classes: [a, b], span };
}

/** For an error: the partition, if there is one, that keeps a value of one side from a value of the other. */
export function partitionNotes(km: Reasoner, lefts: Values, rights: Values): Problem['related'] {
  for (const left of lefts) {
    for (const right of rights) {
      const found = separationOf(km, left, right);
      if (found === undefined) continue;
      const { file, line, column } = placeAt(found.span);
      const [a, b] = found.classes;
      return [{ file, line, column, note: `${a.name} and ${b.name} are in a partition, so nothing is both` }];
    }
  }
  return undefined;
}

/** For an error: where the constraint that a slot's values would break is written, or else their partition. */
export function clashNotes(
  km: Reasoner,
  [lefts, rights]: readonly [Values, Values],
  constraint: Term | undefined,
): Problem['related'] {
  if (!(constraint instanceof List)) return partitionNotes(km, lefts, rights);
  const { file, line, column } = placeAt(constraint.span);
  return file === undefined ? undefined : [{ file, line, column, note: `the constraint ${show(constraint)}` }];
}
