// The slips in the slots that KM itself reads: the taxonomy, and the properties of a slot.
import type { Statement } from '../../../index/index.ts';
import {
  CARDINALITIES,
  FLUENT_STATUSES,
  type Item,
  type KbView,
  printTerm,
  SLOTS,
  Sym,
  type Term,
  usualInverse,
  W,
} from '../../../km/index.ts';
import { atomEdits } from './atoms.ts';
import { type Mutation, replace } from './mutant.ts';
import type { Site } from './site.ts';

/** Each differs on one side. */
const OTHER_CARDINALITIES: Record<string, string[]> = {
  '1-to-1': ['1-to-N', 'N-to-1'],
  '1-to-N': ['1-to-1', 'N-to-N'],
  'N-to-1': ['N-to-N', '1-to-1'],
  'N-to-N': ['N-to-1', '1-to-N'],
};

/** A `(slot (values))`, and whose it is. In a description it has no kind and no frame. */
export interface Stated extends Partial<Pick<Statement, 'kind' | 'frame'>> {
  readonly slot: Sym;
  readonly written: ReadonlySet<Term>;
}

/** The slips in a value that is a name, a number or a string, other than its dropping. */
export function plainValueEdits(value: Item, { kind, frame, slot, written }: Stated, site: Site): Mutation[] {
  const special = propertyEdits(slot, value, site);
  if (special) return special;
  const { standIns } = site;
  const namesSlot = value.term instanceof Sym && standIns.isSlot(value.term);
  const declaresSlot = kind === 'fact' && frame !== undefined && standIns.isSlot(frame);
  // A test that sees one of these dropped sees it changed too.
  if ((kind === 'fact' && namesSlot) || (declaresSlot && slot === W.instanceOf)) return [];
  const isBulk = site.isBulk && kind !== undefined;
  if (isBulk && slot !== W.superclasses) return [];
  const fits = (other: Sym): boolean => !written.has(other) && keepsTaxonomy(standIns.kb, frame, slot, other);
  const edits = atomEdits(value, site, 'value', fits);
  if (isBulk) return edits.filter(({ operator }) => operator !== 'class-to-sibling');
  return declaresSlot ? edits.slice(0, 1) : edits;
}

/** Undefined unless the slot is a property of slots, whose values have slips of their own. */
export function propertyEdits(slot: Sym, value: Item, { standIns }: Site): Mutation[] | undefined {
  const { term } = value;
  if (!(term instanceof Sym)) return undefined;
  if (slot === W.fluentStatus)
    return FLUENT_STATUSES.members.map(({ name }) => replace(value, name, 'other-fluent-status'));
  if (slot === W.inverse) return [replace(value, printTerm(standIns.newName(term)), 'other-inverse')];
  // Dropping a flag switches it off, and any other value would leave it on.
  if (SLOTS.flag.has(slot)) return [];
  if (slot !== W.cardinality || !CARDINALITIES.has(term)) return undefined;
  return OTHER_CARDINALITIES[term.name].map((other) => replace(value, other, 'other-cardinality'));
}

/** False where dropping the slot would change nothing, or only what another mutant changes. */
export function isWorthDropping({ kind, frame, slot }: Stated, values: readonly Item[]): boolean {
  const value = values.length === 1 ? values[0].term : undefined;
  // A definition that names no class does not load.
  if (slot === W.instanceOf) return kind !== 'definition';
  if (slot === W.superclasses) return value !== W.Thing;
  if (slot === W.cardinality) return !CARDINALITIES.has(value);
  if (slot === W.fluentStatus) return !FLUENT_STATUSES.has(value);
  return !(slot === W.inverse && frame && value === usualInverse(frame));
}

/** Whether the frame's slot could have this value without a cycle in the taxonomy. To be under `Thing` is to have no superclass. */
function keepsTaxonomy(kb: KbView, frame: Sym | undefined, slot: Sym, value: Sym): boolean {
  if (frame === undefined) return true;
  if (slot === W.superclasses) return value !== W.Thing && !kb.isSubclass(value, frame);
  return slot !== W.subclasses || !kb.isSubclass(frame, value);
}
