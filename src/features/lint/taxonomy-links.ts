import { type Item, type Node, type Problem, printTerm, Sym, type Verb, verbNamed, W } from '../../km/index.ts';

interface Link {
  readonly subclass: Sym;
  readonly superclass: Sym;
  readonly at: Item;
  readonly order: number;
}

/** The `superclasses` or the `subclasses` in a top-level `(Class has …)`. */
export interface LinkList {
  readonly frame: Sym;
  readonly effect: Verb['effect'];
  readonly isUpwards: boolean;
  readonly values: readonly Item[];
}

/** Empty for any other node. */
export function linksAt({ filler, parent }: Node): LinkList[] {
  const isUpwards = filler?.slot.term === W.superclasses;
  if (!(isUpwards || filler?.slot.term === W.subclasses) || parent?.form.kind !== 'fact' || parent.parent) return [];
  const [frame, verb] = [parent.form.frame.term, verbNamed(parent.form.word)];
  if (!(frame instanceof Sym) || verb === undefined || verb.defines) return [];
  return [{ frame, effect: verb.effect, isUpwards, values: filler.values }];
}

/** The links from each class, once all the lists have had their effect. */
function linksUpwards(lists: readonly LinkList[]): Map<Sym, Link[]> {
  const upwards = new Map<Sym, Link[]>();
  let count = 0;
  for (const { frame, effect, isUpwards, values } of lists) {
    if (isUpwards && effect === 'replaces') upwards.delete(frame);
    for (const at of values) {
      if (!(at.term instanceof Sym)) continue;
      const [subclass, superclass] = isUpwards ? [frame, at.term] : [at.term, frame];
      const links = upwards.get(subclass) ?? [];
      const known = links.findIndex((link) => link.superclass === superclass);
      if (effect !== 'removes' && known < 0) links.push({ subclass, superclass, at, order: count++ });
      else if (effect === 'removes' && known >= 0) links.splice(known, 1);
      upwards.set(subclass, links);
    }
  }
  return upwards;
}

/** One error for each cycle, at the link that closes it. Cycles that share a class count as one. */
export function cyclesIn(lists: readonly LinkList[]): Problem[] {
  const upwards = linksUpwards(lists);
  const problems: Problem[] = [];
  const seen = new Set<Sym>();
  const reported = new Set<Sym>();
  for (const start of upwards.keys()) {
    if (seen.has(start)) continue;
    // A depth-first search without recursion: the classes on the way up, and the next link to follow from each.
    const way = [{ name: start, next: 0 }];
    const depths = new Map([[start, 0]]);
    seen.add(start);
    for (let top = way.at(-1); top; top = way.at(-1)) {
      const above = upwards.get(top.name)?.[top.next++]?.superclass;
      if (above === undefined) {
        depths.delete(top.name);
        way.pop();
      } else if (!seen.has(above)) {
        seen.add(above);
        depths.set(above, way.push({ name: above, next: 0 }) - 1);
      } else if (depths.has(above) && !reported.has(above) && !reported.has(top.name)) {
        const cycle = way.slice(depths.get(above)).flatMap(({ name, next }) => upwards.get(name)?.[next - 1] ?? []);
        for (const { subclass } of cycle) reported.add(subclass);
        problems.push(cycleProblem(cycle));
      }
    }
  }
  return problems;
}

function cycleProblem(cycle: readonly Link[]): Problem {
  const last = cycle.reduce((latest, link) => (link.order > latest.order ? link : latest));
  const links = [...cycle.slice(cycle.indexOf(last)), ...cycle.slice(0, cycle.indexOf(last))];
  const names = links.map(({ subclass }) => printTerm(subclass));
  const route = [...(names.length > 12 ? [...names.slice(0, 10), '…'] : names), names[0]].join(' → ');
  return {
    ...last.at.problem('error', 'taxonomy-cycle', `The taxonomy has a cycle: ${route}.`, 'Remove one of its links.'),
    related: links.map(({ subclass, superclass, at: { span } }) => ({
      ...span?.source.locate(span.offset),
      note: `${printTerm(subclass)} is a subclass of ${printTerm(superclass)}`,
    })),
  };
}
