import { BUILT_IN_CLASSES, BUILT_IN_SUPERCLASS, TIMELESS_CLASSES } from '../grammar/built-in-frames.ts';
import { KmError } from '../syntax/problem.ts';
import { Sym, type Term } from '../syntax/term.ts';
import { classDescription } from '../terms/descriptions.ts';
import { isConstraint, isFrame } from '../terms/shapes.ts';
import { show } from '../terms/show.ts';
import { distinct, distinctLast, NONE, type Values } from '../terms/term-lists.ts';
import { W } from '../terms/words.ts';
import type { Facet } from './frame.ts';
import type { Heritage } from './heritage.ts';
import { Aspect } from './reads.ts';
import type { SlotInfo } from './slots.ts';
import type { Store } from './store.ts';

/** Some classes and all their ancestors: for `Car`, the `classes` may be `Thing`, `Car`, `Vehicle`. */
export interface Lineage {
  readonly direct: readonly Sym[];
  /** In the order in which KM inherits: `Thing`, then depth first, a class reached twice taking its later place. */
  readonly classes: readonly Sym[];
  readonly members: ReadonlySet<Term>;
  /** It is kept here so that it goes when the lineage does. */
  heritage: Heritage | undefined;
  /** The turn of the read log in which its reads were last noted. */
  notedAt: number;
}

const ONLY_THING: readonly Sym[] = [W.Thing];

/**
 * The nodes in depth-first order, each in the last place where such a walk would meet it. That is the reverse of a
 * post-order walk from the right, which needs to visit each node only once.
 */
function lastVisitOrder(roots: readonly Sym[], next: (node: Sym) => readonly Sym[]): Sym[] {
  const order: Sym[] = [];
  const seen = new Set<Sym>();
  const path = [{ node: W.Thing, ahead: roots.slice() }];
  while (path.length > 0) {
    const top = path[path.length - 1];
    const node = top.ahead.pop();
    if (node === undefined) {
      path.pop();
      if (path.length > 0) order.push(top.node);
    } else if (!seen.has(node)) {
      seen.add(node);
      path.push({ node, ahead: next(node).slice() });
    }
  }
  return order.reverse();
}

/** KM stores anything as a class, and fails when it comes to climb or descend the taxonomy from there. */
export function refuseStrays(classes: Values): void {
  const stray = classes.find((term) => !(term instanceof Sym || isConstraint(term)));
  if (stray !== undefined)
    throw new KmError('wrong-type', `${show(stray)} is given as a class, but is not the name of one.`);
}

/** Questions about classes that need no evaluation. */
export class Taxonomy {
  constructor(private readonly store: Store) {}

  superclassesOf(term: Term): readonly Sym[] {
    if (term === W.Thing) return NONE;
    if (!(term instanceof Sym)) return [classDescription(term)?.className ?? W.Thing].filter(isFrame);
    const stored = this.store.read(term, W.superclasses);
    if (stored.length > 0) return stored.filter(isFrame);
    const builtIn = BUILT_IN_SUPERCLASS.get(term);
    return builtIn ? [builtIn] : ONLY_THING;
  }

  /** KM quirk: a built-in class's own subclasses are listed only until the KB gives it others. */
  subclassesOf(name: Sym): readonly Sym[] {
    const stored = this.store.read(name, W.subclasses).filter(isFrame);
    if (name !== W.Thing && (stored.length > 0 || !BUILT_IN_CLASSES.has(name))) return stored;
    const builtIn = [...BUILT_IN_SUPERCLASS].filter(([, parent]) => parent === name).map(([child]) => child);
    if (name !== W.Thing) return builtIn;
    const isUnplaced = (child: Sym): boolean => this.store.count(child, W.superclasses) === 0;
    const loose = this.store
      .allRecords()
      .map((frame) => frame.name)
      .filter((child) => !BUILT_IN_CLASSES.has(child) && isUnplaced(child) && this.isClass(child));
    return distinctLast([...stored, ...builtIn.filter(isUnplaced), ...loose.reverse()]);
  }

  descendantsOf(name: Sym): Sym[] {
    const below = lastVisitOrder(this.subclassesOf(name), (node) => this.subclassesOf(node));
    if (this.store.mayHaveStrayClasses)
      for (const node of [name, ...below]) refuseStrays(this.store.read(node, W.subclasses));
    return below;
  }

  lineage(direct: readonly Sym[]): Lineage {
    const { lineages } = this.store.caches;
    const key = direct.length === 1 ? direct[0] : direct.map((name) => name.id).join();
    let lineage = lineages.get(key);
    if (lineage === undefined) {
      lineage = this.trace(direct);
      lineages.set(key, lineage);
    }
    return this.noted(lineage);
  }

  private noted(lineage: Lineage): Lineage {
    const { reads } = this.store;
    if (reads === undefined || lineage.notedAt === reads.turn) return lineage;
    lineage.notedAt = reads.turn;
    for (const name of lineage.classes) reads.note(name, Aspect.standing | Aspect.facts);
    return lineage;
  }

  private trace(direct: readonly Sym[]): Lineage {
    const above = lastVisitOrder(direct, (name) => {
      this.store.caches.noteInLineage(name);
      return this.superclassesOf(name);
    });
    const classes = [W.Thing, ...above.filter((name) => name !== W.Thing)];
    return { direct, classes, members: new Set(classes), heritage: undefined, notedAt: 0 };
  }

  /** True if it is certain that no class lies below it. */
  isLeaf(term: Term): boolean {
    if (!(term instanceof Sym)) return true;
    return this.store.takesShortcuts && !this.store.peek(term)?.mayHaveSubclasses && !BUILT_IN_CLASSES.has(term);
  }

  /** True also when the two are the same. */
  isSubclass(subclass: Term, superclass: Term): boolean {
    if (subclass === superclass) return true;
    if (!(subclass instanceof Sym && superclass instanceof Sym)) return false;
    if (superclass === W.Thing) return isFrame(subclass);
    if (this.isLeaf(superclass)) return false;
    const known = this.store.caches.lineages.get(subclass);
    return (known ? this.noted(known) : this.lineage([subclass])).members.has(superclass);
  }

  isTimeless(term: Term): boolean {
    return TIMELESS_CLASSES.some((timeless) => this.isSubclass(term, timeless));
  }

  /** The superclass links that lead from one class up to another, both included. */
  pathUp(from: Sym, to: Sym): Sym[] {
    const path = [from];
    for (let at: Sym | undefined = from; at !== undefined && at !== to; ) {
      at = this.superclassesOf(at).find((parent) => this.isSubclass(parent, to));
      if (at) path.push(at);
    }
    return path;
  }

  /** Drops each class that lies above another. Constraints stay. */
  mostSpecific<T extends Term>(terms: readonly T[]): readonly T[] {
    return this.undominated(terms, (kept, other) => this.isSubclass(other, kept));
  }

  mostGeneral<T extends Term>(terms: readonly T[]): readonly T[] {
    if (terms.length > 1 && this.store.mayHaveStrayClasses) refuseStrays(terms);
    return this.undominated(terms, (kept, other) => this.isSubclass(kept, other));
  }

  /** What the slot keeps of its values: under `remove-subsumers`, `(Car Vehicle)` becomes `(Car)`. */
  keptBy(slot: SlotInfo, values: Values): Values {
    if (slot.keepsMostSpecific) return this.mostSpecific(values);
    return slot.keepsMostGeneral ? this.mostGeneral(values) : values;
  }

  private undominated<T extends Term>(terms: readonly T[], yieldsTo: (kept: T, other: T) => boolean): readonly T[] {
    if (terms.length < 2) return terms;
    const all = distinct(terms);
    return all.filter((term) => isConstraint(term) || !all.some((other) => other !== term && yieldsTo(term, other)));
  }

  /** True if each of `general` has one of `specific` at or below it. */
  subsumesAll(general: Values, specific: Values): boolean {
    return general.every((above) => specific.some((below) => this.isSubclass(below, above)));
  }

  /** A partition that has a class of each side among its members, and so keeps the two apart. */
  separatingPartition(left: readonly Sym[], right: readonly Sym[]): Term | undefined {
    const [a, b] = [this.lineage(left), this.lineage(right)];
    const partitionsOnlyIn = (side: Lineage, other: Lineage): Term[] =>
      side.classes.flatMap((name) => (other.members.has(name) ? NONE : this.store.read(name, W.memberOf)));
    if (a === b) return undefined;
    const ofLeft = partitionsOnlyIn(a, b);
    return ofLeft.length === 0 ? undefined : partitionsOnlyIn(b, a).find((partition) => ofLeft.includes(partition));
  }

  isClass(term: Term): boolean {
    if (BUILT_IN_CLASSES.has(term)) return true;
    if (this.store.find(term) === undefined) return false;
    const has = (slot: Sym): boolean => this.store.count(term, slot) > 0;
    if (has(W.superclasses)) return true;
    if (has(W.instanceOf)) return false;
    const hasRules = (facet: Facet): boolean => this.store.fillers(term, W.Global, facet).length > 0;
    return has(W.instances) || has(W.subclasses) || hasRules('member') || hasRules('memberDefinition');
  }
}
