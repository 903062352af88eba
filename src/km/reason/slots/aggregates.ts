import { SET_AGGREGATION_SLOT } from '../../grammar/built-in-frames.ts';
import { add, compareNumbers, divide, multiply, negate, subtract } from '../../syntax/arithmetic.ts';
import { KmError } from '../../syntax/problem.ts';
import { isNumber, type KmNumber, list, NIL, type Sym, startsWith, sym, type Term } from '../../syntax/term.ts';
import { type Capacity, MULTI_VALUED, mergeExpression, SINGLE_VALUED } from '../../terms/chains.ts';
import { isQuoted } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { NONE, type Values } from '../../terms/term-lists.ts';
import { NameTable, W } from '../../terms/words.ts';
import { isa } from '../frames/classes.ts';
import { REQUIRED, type Reasoner } from '../reasoner.ts';

// Slots that are asked of a whole list of values, or of a bag, and not of one frame.

type Aggregate = (km: Reasoner, values: Values) => Values;
type Numbers = readonly KmNumber[];

const sum = (numbers: Numbers): KmNumber => numbers.reduce(add, 0);

const OF_BAG = new Map<Term, (numbers: Numbers) => KmNumber>([
  [sym('sum'), sum],
  [sym('average'), (numbers) => divide(sum(numbers), numbers.length)],
  [sym('product'), (numbers) => numbers.reduce(multiply)],
  [sym('difference'), (numbers) => (numbers.length === 1 ? negate(numbers[0]) : numbers.reduce(subtract))],
  [sym('quotient'), (numbers) => (numbers.length === 1 ? divide(1, numbers[0]) : numbers.reduce(divide))],
  [sym('min'), (numbers) => numbers.reduce((a, b) => (compareNumbers(b, a) < 0 ? b : a))],
  [sym('max'), (numbers) => numbers.reduce((a, b) => (compareNumbers(b, a) > 0 ? b : a))],
]);

/** Where the result cannot be worked out, it is some unknown number. */
function compute(km: Reasoner, slot: Sym, values: Values): Values {
  const operation = OF_BAG.get(slot);
  if (operation && values.every(isNumber) && (values.length > 0 || operation === sum)) return [operation(values)];
  return km.evaluate(list([W.a, W.Number]), REQUIRED);
}

function isExtreme(slot: Sym): boolean {
  return slot.name === 'min' || slot.name === 'max';
}

/** `slot` is one of the bag aggregates. */
export function aggregateBag(km: Reasoner, slot: Sym, value: Term): Values {
  if (startsWith(value, W.bag)) return compute(km, slot, value.items.slice(1));
  if (isExtreme(slot)) return [value];
  throw new KmError('wrong-type', `The ${slot.name} needs a bag, but got ${show(value)}.`, {
    fix: `Write (the ${slot.name} of (the bag of …)).`,
  });
}

function itemsOfOnly(values: Values, kind: Sym, slot: string): Values {
  const [only] = values;
  if (values.length === 1 && startsWith(only, kind)) return only.items.slice(1);
  throw new KmError('wrong-type', `The ${slot} needs one ${kind.name}, but got ${show(values)}.`);
}

function appendAll(_km: Reasoner, values: Values): Values {
  if (values.length === 0) return NONE;
  const kind = startsWith(values[0], W.bag) ? W.bag : W.seq;
  return [list([kind, ...itemsOfOnly(values, kind, 'append').flatMap((part) => itemsOfOnly([part], kind, 'append'))])];
}

function unifyAll(capacity: Capacity): Aggregate {
  return (km, values) => {
    const sets = values.map((value) => list([value]));
    return km.evaluate(mergeExpression(sets, capacity));
  };
}

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];

const OF_LIST = new NameTable<Aggregate>(
  Object.entries<Aggregate>({
    ...Object.fromEntries(
      ORDINALS.map((name, i): [string, Aggregate] => [name, (_, values) => values.slice(i, i + 1)]),
    ),
    last: (_, values) => values.slice(-1),
    number: (_, values) => [values.length],
    bag: (_, values) => [list([W.bag, ...values])],
    seq: (_, values) => [list([W.seq, ...values])],
    bag2seq: (_, values) => [list([W.seq, ...itemsOfOnly(values, W.bag, 'bag2seq')])],
    seq2bag: (_, values) => [list([W.bag, ...itemsOfOnly(values, W.seq, 'seq2bag')])],
    append: appendAll,
    'most-specific': (km, values) => km.taxonomy.mostSpecific(values),
    'most-general': (km, values) => km.taxonomy.mostGeneral(values),
    unification: unifyAll(SINGLE_VALUED),
    'set-unification': unifyAll(MULTI_VALUED),
  }).map(([name, aggregate]) => [sym(name), aggregate]),
);

/** Undefined if the slot is to be asked of each value instead. */
export function aggregateList(km: Reasoner, slot: Sym, values: Values): Values | undefined {
  const aggregate = OF_LIST.get(slot);
  if (aggregate) return aggregate(km, values);
  if (values.length !== 1 && OF_BAG.has(slot)) {
    if (!isExtreme(slot)) {
      return values.length === 0 && (slot.name === 'sum' || slot.name === 'average') ? [0] : undefined;
    }
    if (values.length === 0) throw new KmError('no-value', `There are no values to take the ${slot.name} of.`);
    return compute(km, slot, values);
  }
  const isInUse = km.store.peek(SET_AGGREGATION_SLOT)?.knownAt;
  if (!isInUse || !isa(km, slot, SET_AGGREGATION_SLOT)) return undefined;
  const quotedFunction = km.ask(slot, W.aggregationFunction)[0] ?? NIL;
  if (!isQuoted(quotedFunction)) {
    throw new KmError('malformed', `The aggregation slot ${slot.name} needs a quoted aggregation-function.`, {
      fix: "Give it (aggregation-function ('#'(LAMBDA (VALUES) …))).",
    });
  }
  return [km.callLisp(quotedFunction.items[1], [list(values)])];
}
