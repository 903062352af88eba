// The slips in the slots that KM itself reads: the taxonomy, and the properties of a slot.
import type { Statement } from '../../../index/statements/statements.ts';
import { type KbView, nameOf, printTerm, Sym, type Term } from '../../../km/index.ts';
import { atomEdits } from './atoms.ts';
import type { Edit } from './mutant.ts';
import { type Piece, replace } from './piece.ts';
import type { Site } from './site.ts';

const FLUENT_STATUSES = ['*Fluent', '*Inertial-Fluent', '*Non-Fluent'];
const CARDINALITY = /^([1N])-to-([1N])$/;
/** Dropping one of these switches it off, and any other value would leave it on. */
const SWITCH =
  /^(ignore-inverses|remove-subsume[re]s|(simple-)?inherit-with-overrides|combine-values-by-appending|dont-cache-values)$/;

/** A `(slot (values))`, and whose it is. In a description it has no kind and no frame. */
interface Stated extends Partial<Pick<Statement, 'kind' | 'frame'>> {
  readonly slot: string;
  readonly written: ReadonlySet<Term>;
}

/** The slips in a value that is a name, a number or a string, other than its dropping. */
export function plainValueEdits(value: Piece, { kind, frame, slot, written }: Stated, site: Site): Edit[] {
  const special = propertyEdits(slot, value, site);
  if (special) return special;
  const { standIns } = site;
  const namesSlot = value.term instanceof Sym && standIns.isSlot(value.term);
  const declaresSlot = kind === 'fact' && frame !== undefined && standIns.isSlot(frame);
  // A test that sees one of these dropped sees it changed too.
  if ((kind === 'fact' && namesSlot) || (declaresSlot && slot === 'instance-of')) return [];
  const fits = (other: Sym): boolean => !written.has(other) && keepsTaxonomy(standIns.kb, frame, slot, other);
  const edits = atomEdits(value, site, 'value', fits);
  if (!site.isBulk || kind === undefined) return declaresSlot ? edits.slice(0, 1) : edits;
  return slot === 'superclasses' ? edits.filter(({ operator }) => operator !== 'class-to-sibling') : [];
}

/** Undefined unless the slot is a property of slots, whose values have slips of their own. */
export function propertyEdits(slot: string, value: Piece, { standIns }: Site): Edit[] | undefined {
  if (!(value.term instanceof Sym)) return undefined;
  if (slot === 'fluent-status') return FLUENT_STATUSES.map((status) => replace(value, status, 'other-fluent-status'));
  if (slot === 'inverse') return [replace(value, printTerm(standIns.newName(value.term)), 'other-inverse')];
  if (SWITCH.test(slot)) return [];
  const [, from, to] = CARDINALITY.exec(value.term.name) ?? [];
  if (slot !== 'cardinality' || from === undefined) return undefined;
  const other = (side: string): string => (side === '1' ? 'N' : '1');
  const cardinalities = [`${from}-to-${other(to)}`, `${other(from)}-to-${to}`];
  return cardinalities.map((cardinality) => replace(value, cardinality, 'other-cardinality'));
}

/** False where dropping the slot would change nothing, or only what another mutant changes. */
export function isWorthDropping(frame: Sym | undefined, slot: string, values: readonly Piece[]): boolean {
  const value = values.length === 1 ? nameOf(values[0].term) : '';
  if (slot === 'superclasses') return value !== 'Thing';
  if (slot === 'cardinality') return !CARDINALITY.test(value);
  if (slot === 'fluent-status') return !FLUENT_STATUSES.includes(value);
  return !(slot === 'inverse' && value === `${nameOf(frame)}-of`);
}

/** Whether the frame's slot could have this value without a cycle in the taxonomy. To be under `Thing` is to have no superclass. */
function keepsTaxonomy(kb: KbView, frame: Sym | undefined, slot: string, value: Sym): boolean {
  if (frame === undefined) return true;
  if (slot === 'superclasses') return value.name !== 'Thing' && !kb.isSubclass(value, frame);
  return slot !== 'subclasses' || !kb.isSubclass(frame, value);
}
