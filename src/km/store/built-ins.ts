import { type Sym, sym } from '../syntax/term.ts';
import { syms, W, WordSet } from '../terms/words.ts';

/** Reads lines of `value: name name…` into a table from each name to its value. */
function grouped(text: string): Map<Sym, Sym> {
  const table = new Map<Sym, Sym>();
  for (const line of text.trim().split('\n')) {
    const [value, names] = line.split(':');
    for (const name of syms(names)) table.set(name, sym(value.trim()));
  }
  return table;
}

/** Reads names two by two into a table that maps each of a pair to the other. */
function paired(text: string): Map<Sym, Sym> {
  return new Map(syms(text).map((name, index, all) => [name, all[index ^ 1]]));
}

export const BAG_AGGREGATES = new WordSet('min max sum average difference product quotient');
const SET_AGGREGATES = new WordSet('first second third fourth fifth last unification set-unification append number');
export const AGGREGATES = new WordSet('', BAG_AGGREGATES, SET_AGGREGATES);

/** The properties that say how a slot behaves. */
export const SLOT_SWITCHES = new WordSet(`cardinality inverse fluent-status ignore-inverses remove-subsumers
  remove-subsumees inherit-with-overrides simple-inherit-with-overrides combine-values-by-appending dont-cache-values`);

export const SINGLE_VALUED_SLOTS = new WordSet(
  `aggregation-function inverse2 inverse3 seq-length bag-length after-situation-of prototype-participant-of
  uniquely-called nowexists abs log exp sqrt floor`,
  SLOT_SWITCHES,
  AGGREGATES,
);

export const SET_AGGREGATION_SLOT = sym('Set-Aggregation-Slot');
const BAG_AGGREGATION_SLOT = sym('Bag-Aggregation-Slot');

export const ACTION_LISTS = new WordSet('add-list del-list pcs-list ncs-list');

export const BUILT_IN_SLOTS = new WordSet(
  `domain range domain-of range-of fluent-status-of element-type element-type-of elements members member-of
  superclasses subclasses instances instance-of locked-instance-of locked-instances classes subslots superslots
  all-instances all-prototypes all-classes all-superclasses all-subclasses all-supersituations all-subslots
  most-specific most-general supersituations subsituations prev-situation next-situation block-projection-for
  before-situation before-situation-of after-situation assertions slots-to-opportunistically-evaluate
  prototypes prototype-of prototype-scope prototype-participants cloned-from has-clones clone-built-from
  has-built-clones called name == /== < >`,
  SINGLE_VALUED_SLOTS,
  ACTION_LISTS,
);

/** Slots that hold plain names: KM appends to them, and runs no rule for them (but for `members`). */
export const PLAIN_SLOTS = new WordSet(
  `domain range domain-of range-of arity id inverse2 inverse3 slots-to-opportunistically-evaluate
  superclasses subclasses instances instance-of locked-instances locked-instance-of members member-of
  supersituations subsituations subslots superslots block-projection-for called uniquely-called
  prototypes prototypes-of prototype-participants prototype-participant-of
  clone-built-from has-built-clones cloned-from has-clones`,
  SLOT_SWITCHES,
);

export const APPENDING_SLOTS = new WordSet('> < /== == prototype-scope', ACTION_LISTS, PLAIN_SLOTS);

export const SLOTS_WITHOUT_INVERSES = new WordSet(
  `prototype-scope cardinality aggregation-function inherit-with-overrides simple-inherit-with-overrides called
  uniquely-called arity nowexists block-projection-for remove-subsumers remove-subsumees :incomplete
  combine-values-by-appending dont-cache-values ignore-inverses name ==`,
  ACTION_LISTS,
);

/** The links between a prototype's participants and their copies. */
export const CLONE_LINKS = new WordSet('cloned-from clone-built-from has-clones has-built-clones');

export const BUILT_IN_INVERSES = paired(`inverse inverse  inverse2 inverse2  inverse3 inverse3  /== /==
  instances instance-of  locked-instances locked-instance-of  subslots superslots  subclasses superclasses
  subsituations supersituations  next-situation prev-situation  members member-of  prototypes prototype-of
  prototype-participants prototype-participant-of  cloned-from has-clones  clone-built-from has-built-clones`);

export const BUILT_IN_SECOND_INVERSES = paired('next-situation after-situation  prev-situation before-situation');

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
export const BUILT_IN_FRAMES = new WordSet('', BUILT_IN_SLOTS, BUILT_IN_CLASSES, BUILT_IN_INSTANCES);

/** Membership of these classes holds in every situation, even while `instance-of` is a fluent. */
export const TIMELESS_CLASSES = syms('Situation Slot Partition Theory');

/** The class of a built-in slot or constant, which no assertion changes. */
export function builtInClassOf(name: Sym): Sym | undefined {
  if (!BUILT_IN_FRAMES.has(name)) return undefined;
  if (SET_AGGREGATES.has(name)) return SET_AGGREGATION_SLOT;
  if (BAG_AGGREGATES.has(name)) return BAG_AGGREGATION_SLOT;
  return BUILT_IN_SLOTS.has(name) ? W.Slot : CLASS_OF_CONSTANT.get(name);
}
