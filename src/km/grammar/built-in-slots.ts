import type { Sym } from '../syntax/term.ts';
import { syms, WordSet } from '../terms/words.ts';

const bagAggregate = new WordSet('min max sum average difference product quotient');
const positional = new WordSet('first second third fourth fifth last');
const setAggregate = new WordSet('unification set-unification append number', positional);
const mathFunction = new WordSet('abs log exp sqrt floor');
const flag = new WordSet(`ignore-inverses remove-subsumers remove-subsumees inherit-with-overrides
  simple-inherit-with-overrides combine-values-by-appending dont-cache-values`);
const behaviour = new WordSet('cardinality inverse fluent-status', flag);
const actionList = new WordSet('add-list del-list pcs-list ncs-list');
const cloneLink = new WordSet('cloned-from clone-built-from has-clones has-built-clones');
const prototypeLink = new WordSet('prototypes prototype-participants prototype-participant-of', cloneLink);
const situationLink = new WordSet(`supersituations subsituations all-supersituations prev-situation next-situation
  before-situation before-situation-of after-situation after-situation-of`);
const listsInstances = new WordSet('instances all-instances full-all-instances');

const singleValued = new WordSet(
  `aggregation-function inverse2 inverse3 seq-length bag-length after-situation-of prototype-participant-of
  uniquely-called nowexists`,
  mathFunction,
  behaviour,
  bagAggregate,
  setAggregate,
);

const plain = new WordSet(
  `domain range domain-of range-of arity id inverse2 inverse3 slots-to-opportunistically-evaluate
  superclasses subclasses instances instance-of locked-instances locked-instance-of members member-of
  supersituations subsituations subslots superslots block-projection-for called uniquely-called prototypes-of`,
  prototypeLink,
  behaviour,
);

/** The traits of the slots that KM itself knows. `SLOTS.aggregate.has(slot)` tests one. */
export const SLOTS = {
  /** KM counts it among its own frames. */
  builtIn: new WordSet(
    `domain range domain-of range-of fluent-status-of element-type element-type-of elements members member-of
    superclasses subclasses instances instance-of locked-instance-of locked-instances classes subslots superslots
    all-instances all-prototypes all-classes all-superclasses all-subclasses all-subslots most-specific most-general
    block-projection-for assertions slots-to-opportunistically-evaluate prototype-of prototype-scope called name
    == /== < >`,
    situationLink,
    prototypeLink,
    singleValued,
    actionList,
  ),
  /** KM gives it a meaning, although it does not count it among its own. */
  implicit: new WordSet('bag2seq seq2bag full-all-instances all-superslots inverse12'),

  // How it keeps values.
  singleValued,
  /** It holds plain names: KM appends to it, and runs no rule for it (but for `members`). */
  plain,
  appending: new WordSet('> < /== == prototype-scope', actionList, plain),
  withoutInverse: new WordSet(
    'prototype-scope cardinality aggregation-function called uniquely-called arity nowexists block-projection-for :incomplete name ==',
    flag,
    actionList,
  ),

  // What it computes.
  /** It takes all the frames at once, as in `(the sum of (:bag 1 2))`. */
  aggregate: new WordSet('', bagAggregate, setAggregate),
  bagAggregate,
  setAggregate,
  /** It picks one value by its position. */
  positional,
  /** It packs all the frames into one bag or sequence. */
  packing: new WordSet('bag seq bag2seq seq2bag'),
  /** A function of one number. */
  mathFunction,
  counting: new WordSet('number seq-length bag-length'),
  /** It is asked of a sequence or a bag. */
  ofCollection: new WordSet('elements seq-length bag-length'),
  listsInstances,
  listsClasses: new WordSet('instance-of classes all-classes'),
  /** It goes down the taxonomy, where one name leads to nearly all. */
  descending: new WordSet('subclasses all-subclasses all-prototypes', listsInstances),

  // What it declares.
  /** Only a slot has it. */
  declaresSlot: new WordSet(
    'domain range inverse2 inverse3 inverse12 subslots superslots aggregation-function',
    behaviour,
  ),
  /** Only a class has it. */
  declaresClass: new WordSet('superclasses subclasses instances'),
  holdsSlots: new WordSet('inverse inverse2 inverse3 inverse12 subslots superslots'),
  holdsClasses: new WordSet('instance-of superclasses subclasses domain range'),
  /** It says how the slot that has it behaves. */
  behaviour,
  /** A behaviour that any value switches on. */
  flag,

  // What it links.
  actionList,
  /** From a prototype's participants to their copies, and back. */
  cloneLink,
  /** What KM keeps about prototypes for itself. */
  prototypeLink: new WordSet('prototype-of prototype-scope', prototypeLink),
} as const;

/** Reads names two by two into a table that maps each of a pair to the other. */
function paired(text: string): Map<Sym, Sym> {
  return new Map(syms(text).map((name, index, all) => [name, all[index ^ 1]]));
}

export const BUILT_IN_INVERSES = paired(`inverse inverse  inverse2 inverse2  inverse3 inverse3  /== /==
  instances instance-of  locked-instances locked-instance-of  subslots superslots  subclasses superclasses
  subsituations supersituations  next-situation prev-situation  members member-of  prototypes prototype-of
  prototype-participants prototype-participant-of  cloned-from has-clones  clone-built-from has-built-clones`);

export const BUILT_IN_SECOND_INVERSES = paired('next-situation after-situation  prev-situation before-situation');
