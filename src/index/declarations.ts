import { closureOf, sameItems } from '../common/collections.ts';
import {
  BUILT_IN_CLASSES,
  BUILT_IN_INVERSES,
  BUILT_IN_SUPERCLASS,
  checkForm,
  givesValues,
  Item,
  itemsOf,
  type KbContext,
  List,
  type NameKind,
  NIL,
  type Node,
  namesIn,
  type ReadForm,
  SLOTS,
  Sym,
  sym,
  type Term,
  usualInverse,
  W,
} from '../km/index.ts';
import type { FileIndex } from './file-index.ts';
import { FormFacts } from './form-facts.ts';
import { codeOf, valuesGiven } from './lisp.ts';
import { Speller } from './spelling.ts';

/** The slot that a spec's `test-cases` reads. A KB need not declare it. */
export const TEST_CASE = sym('test-case');

const GROUPS = ['frames', 'classes', 'slots', 'instances', 'described', 'usedSlots', 'unclear', 'operators'] as const;
type Spelt = 'class' | 'described' | 'slot';
const GROUP_OF = { class: 'classes', slot: 'slots', instance: 'instances' } as const;
const FRAME_IN_TEXT = /^[ \t]*\((?:every\s+)?([^\s()";]+)\s+has/gm;

/** What `(name has (slot …))` shows `name` to be: a slot for `domain`, a class for `superclasses`. */
export function kindDeclaredBy(slot: Term | undefined): NameKind | undefined {
  if (slot === W.instanceOf) return 'instance';
  if (SLOTS.declaresSlot.has(slot)) return 'slot';
  return SLOTS.declaresClass.has(slot) ? 'class' : undefined;
}

/** What it shows the values to be. A name among `superclasses` is only used there, and may be misspelt. */
export function kindOfValuesOf(slot: Term | undefined): NameKind | undefined {
  if (slot === W.subclasses) return 'class';
  if (slot === W.instances) return 'instance';
  return SLOTS.holdsSlots.has(slot) ? 'slot' : undefined;
}

/** What some text says that each name is. The order of its forms does not matter. */
export class Declarations implements KbContext {
  /** The names that have a `(name has …)`. */
  readonly frames = new Set<Sym>();
  readonly classes = new Set<Sym>();
  readonly slots = new Set<Sym>();
  readonly instances = new Set<Sym>();
  /** The classes that have an `(every Class has …)`. */
  readonly described = new Set<Sym>();
  /** The slots that are given values somewhere. */
  readonly usedSlots = new Set<Sym>();
  /** The names whose declaration is itself a mistake, so that it is not known what they are. */
  readonly unclear = new Set<Sym>();
  /** Lisp is not run, so any name in it that could be an infix operator counts as one. */
  readonly operators = new Set<Sym>();
  /** The declarations that join two names, such as `Car superclasses Vehicle`. */
  readonly links: (readonly [frame: Sym, slot: Sym, value: Sym])[] = [];
  linearPaths = false;
  private speller?: Speller<Spelt>;

  isSlot(name: Sym): boolean {
    return [name, usualInverse(name)].some((each) => this.slots.has(each) || this.usedSlots.has(each));
  }

  isClass(name: Sym): boolean {
    return this.classes.has(name) || this.described.has(name);
  }

  isOperator(name: Sym): boolean {
    return this.operators.has(name);
  }

  /** The same names and links, in the same order. */
  equals(other: Declarations): boolean {
    if (this === other) return true;
    const haveSameNames = GROUPS.every((group) => sameItems([...this[group]], [...other[group]]));
    return haveSameNames && sameItems(this.links.flat(), other.links.flat()) && this.linearPaths === other.linearPaths;
  }

  /** The text declares the class, and that is no mistake, as an `every` of a misspelt name is. */
  isSoundClass(name: Sym): boolean {
    if (!this.isClass(name) || this.unclear.has(name)) return false;
    return this.classes.has(name) || this.frames.has(name) || this.nearest('class', name) === undefined;
  }

  /** Another declared name that is close. `described` takes in the classes that have only an `every`. */
  nearest(kind: Spelt, name: Sym): Sym | undefined {
    const { classes, described, slots } = this;
    this.speller ??= new Speller(
      (each) => ({ class: classes, described: [...classes, ...described], slot: slots })[each],
    );
    return this.speller.nearest(kind, name);
  }

  /** What the frames have in a declaring slot. `(Car has (superclasses (Vehicle)))` gives `Vehicle` a subclass too. */
  linked(frames: ReadonlySet<Sym>, slot: Sym): Sym[] {
    const inverse = BUILT_IN_INVERSES.get(slot);
    const forwards = this.links.filter((link) => link[1] === slot && frames.has(link[0]));
    const backwards = this.links.filter((link) => link[1] === inverse && frames.has(link[2]));
    return [...forwards.map((link) => link[2]), ...backwards.map((link) => link[0])];
  }

  /** The frame and all that the slot leads to from it, as `subclasses` does from a class. */
  closure(frame: Sym, slot: Sym): Set<Sym> {
    return closureOf([frame], (name) => this.linked(new Set([name]), slot));
  }
}

/** What one walk of a file finds. */
export interface FileFacts {
  readonly declarations: Declarations;
  /** For each form. None for Lisp. */
  readonly facts: readonly FormFacts[];
}

export function factsOf({ source, isLisp, forms, problems }: FileIndex): FileFacts {
  const found = new Declarations();
  const facts = isLisp ? [] : forms.map((form) => walkForm(form, found));
  for (const form of forms) {
    const code = isLisp ? form.term : codeOf(form.term);
    if (code === undefined) continue;
    const names = namesIn([code]);
    if (isLisp || names.has(W.infixOperators)) for (const name of names) found.operators.add(name);
    found.linearPaths ||= names.has(W.linearPaths) && valuesGiven(W.linearPaths, code).some((value) => value !== NIL);
  }
  // A form that could not be read still shows what it meant to declare.
  for (const [, name] of problems.length > 0 ? source.text.matchAll(FRAME_IN_TEXT) : []) {
    if (!found.frames.has(sym(name))) found.unclear.add(sym(name));
    found.frames.add(sym(name));
  }
  return { declarations: found, facts };
}

function walkForm(form: ReadForm, into: Declarations): FormFacts {
  const facts = new FormFacts(form);
  const visitor = (node: Node): boolean => {
    declare(node, into);
    facts.add(node);
    return node.form.kind !== 'quote' && (node.parent === undefined || mayGiveValues(node.item.term));
  };
  // The walk recovers from a mistake, so `(Car have (superclasses (Thing)))` still declares `Car`.
  checkForm(Item.of(form), { context: { isSlot: () => false }, visitor });
  return facts;
}

/** False only if no `(slot (values))` and no triple is in it. Most expressions have none, and need not be walked. */
function mayGiveValues(term: Term): boolean {
  return itemsOf(term).some(
    (item) =>
      item === W.with ||
      (item instanceof List && (item.items[1] instanceof List || item.items[0] === W.triple || mayGiveValues(item))),
  );
}

function declare({ form, filler, parent }: Node, into: Declarations): void {
  if (form.kind === 'rule' && form.className.term instanceof Sym) into.described.add(form.className.term);
  if (form.kind === 'fact' && form.frame.term instanceof Sym && givesValues(form.word))
    into.frames.add(form.frame.term);
  const slot = filler?.slot.term;
  if (!(filler && slot instanceof Sym)) return;
  into.usedSlots.add(slot);
  const frame = parent?.form.kind === 'fact' && givesValues(parent.form.word) ? parent.form.frame.term : undefined;
  if (!(frame instanceof Sym)) return;
  if (slot === W.isa) into.unclear.add(frame);
  const [kind, kindOfValues] = [kindDeclaredBy(slot), kindOfValuesOf(slot)];
  if (kind === undefined) return;
  into[GROUP_OF[kind]].add(frame);
  for (const { term } of filler.values) {
    if (term instanceof Sym) into.links.push([frame, slot, term]);
    if (term instanceof Sym && kindOfValues) into[GROUP_OF[kindOfValues]].add(term);
  }
}

/** Those of a whole KB: its files', KM's own, and what follows from them together. */
export function mergeDeclarations(files: readonly Declarations[]): Declarations {
  const all = new Declarations();
  for (const name of BUILT_IN_CLASSES.members) all.classes.add(name);
  for (const name of SLOTS.builtIn.members) all.slots.add(name);
  for (const [name, superclass] of BUILT_IN_SUPERCLASS) all.links.push([name, W.superclasses, superclass]);
  for (const file of files) {
    for (const group of GROUPS) for (const name of file[group]) all[group].add(name);
    for (const link of file.links) all.links.push(link);
    all.linearPaths ||= file.linearPaths;
  }
  for (const slot of all.linked(all.closure(W.Slot, W.subclasses), W.instances)) all.slots.add(slot);
  return all;
}
