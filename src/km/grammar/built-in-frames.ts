import { type Sym, sym } from '../syntax/term.ts';
import { syms, W, WordSet } from '../terms/words.ts';
import { SLOTS } from './built-in-slots.ts';

/** Reads lines of `value: name name…` into a table from each name to its value. */
function grouped(text: string): Map<Sym, Sym> {
  const table = new Map<Sym, Sym>();
  for (const line of text.trim().split('\n')) {
    const [value, names] = line.split(':');
    for (const name of syms(names)) table.set(name, sym(value.trim()));
  }
  return table;
}

export const SET_AGGREGATION_SLOT = sym('Set-Aggregation-Slot');
const BAG_AGGREGATION_SLOT = sym('Bag-Aggregation-Slot');

/** In the order in which KM lists them as subclasses. */
export const BUILT_IN_SUPERCLASS = grouped(`
  Thing: Number Sequence Partition Slot Aggregate Class String Boolean Situation Cardinality Fluent-Status
  Thing: Bag Theory Function
  Number: Integer
  Sequence: Pair Triple
  Partition: Exhaustive-Partition
  Slot: Aggregation-Slot
  Aggregation-Slot: Set-Aggregation-Slot Seq-Aggregation-Slot Bag-Aggregation-Slot`);

export const BUILT_IN_CLASSES = new WordSet(['Thing', ...[...BUILT_IN_SUPERCLASS.keys()].map((c) => c.name)].join(' '));

export const CLASS_OF_CONSTANT = grouped(`
  Boolean: t f
  Fluent-Status: *Fluent *Non-Fluent *Inertial-Fluent
  Situation: *Global`);

export const CARDINALITIES = new WordSet('1-to-N 1-to-1 N-to-1 N-to-N');
export const FLUENT_STATUSES = new WordSet('*Fluent *Inertial-Fluent *Non-Fluent');
export const BUILT_IN_INSTANCES = new WordSet('t f T *Global', CARDINALITIES, FLUENT_STATUSES);
export const BUILT_IN_FRAMES = new WordSet('', SLOTS.builtIn, BUILT_IN_CLASSES, BUILT_IN_INSTANCES);

/** Membership of these classes holds in every situation, even while `instance-of` is a fluent. */
export const TIMELESS_CLASSES = syms('Situation Slot Partition Theory');

/** The class of a built-in slot or constant, which no assertion changes. */
export function builtInClassOf(name: Sym): Sym | undefined {
  if (!BUILT_IN_FRAMES.has(name)) return undefined;
  if (SLOTS.setAggregate.has(name)) return SET_AGGREGATION_SLOT;
  if (SLOTS.bagAggregate.has(name)) return BAG_AGGREGATION_SLOT;
  return SLOTS.builtIn.has(name) ? W.Slot : CLASS_OF_CONSTANT.get(name);
}
