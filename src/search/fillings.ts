// Works out, from the text around a slot, what values are worth giving it.

import { interleaved } from '../common/interleaved.ts';
import {
  isNumber,
  isReservedWord,
  itemsOf,
  type KmNumber,
  List,
  list,
  NIL,
  nameOf,
  parseNumber,
  Sym,
  sym,
  type Term,
  toDouble,
} from '../km/index.ts';
import {
  anInstance,
  distinct,
  distinctBy,
  form,
  headOf,
  isNamedInstance,
  operatorOf,
  pair,
  partsOf,
  readDescription,
  readPair,
  THING,
} from './forms.ts';
import type { Guide } from './guide.ts';
import { ANY_NUMBER, isMadeUp, SUBJECT } from './scenario.ts';

/** The values for one slot, as sketches: `withValues` makes an individual of each `(a Class with …)`. */
export type Filling = readonly Term[];

const ARITHMETIC = /^([-+*/^]|[<>]=?)$/;
const NUMERIC_SLOTS = /^(sum|min|max|average|product|difference|quotient|abs|floor|sqrt|exp|log)$/;
const STRUCTURE_WORDS = /^(the[123N]|forall-(seq|bag)2?|reverse|append|elements|(seq|bag)-length)$/;
const COUNTING = /^(at-least|at-most|exactly)$/;
const COUNTING_WORDS = /^(number|(seq|bag)-length|at-least|at-most|exactly|theN(th)?|LENGTH|NTH)$/;
const TRUE = sym('t');
/** No scenario gives a slot more values than this. */
export const MOST_VALUES = 130;
/** How many of the nearest expressions around a slot say what kind of value it needs. */
const NEAR = 3;

/** A number as KM reads it, to six figures. */
export function numberTerm(value: number): Term {
  const rounded = Number.isInteger(value) ? value : Number(value.toPrecision(6));
  return Number.isSafeInteger(rounded) ? rounded : (parseNumber(String(rounded)) ?? 0);
}

/** Each bound, a number on either side of it, and one between it and the next. */
export function numbersAround(bounds: readonly KmNumber[]): Term[] {
  const sizes = bounds.map(toDouble);
  const between = sizes.slice(1).map((size, index) => (size + sizes[index]) / 2);
  const near = bounds.flatMap((bound, index) => {
    const size = sizes[index];
    const margin = Number.isInteger(size) ? 1 : Math.abs(size) / 10;
    return [bound, numberTerm(size + margin), numberTerm(size - margin)];
  });
  const [first] = between;
  const firstBetween = first === undefined ? [] : [numberTerm(Math.round(first)), numberTerm(first)];
  return distinct([...firstBetween, ...near, ...between.map(numberTerm)]);
}

/** The whole numbers in the text that could be a count of values. */
export function countsIn(parts: readonly Term[]): number[] {
  if (!parts.some((part) => COUNTING_WORDS.test(nameOf(part)))) return [];
  return [
    ...new Set(parts.filter((part): part is number => typeof part === 'number' && part >= 0 && part < MOST_VALUES)),
  ];
}

/** Values that meet what a description, a definition or a constraint says about a slot. */
export function meeting(expressions: readonly Term[]): Filling {
  const values = expressions.flatMap(sketchesFor);
  const hasOwnValue = expressions.some((expression) => !(expression instanceof List) || headOf(expression) === 'a');
  const given = expressions.filter((expression) => headOf(expression) !== 'must-be-a');
  return hasOwnValue ? given.flatMap(sketchesFor) : values;
}

function sketchesFor(expression: Term): Term[] {
  if (expression instanceof Sym && expression.name === 'Self') return [SUBJECT];
  if (!(expression instanceof List)) {
    return [
      expression instanceof Sym && (expression.isVariable || expression.isAnonymous) ? anInstance(THING) : expression,
    ];
  }
  const [, first, second] = expression.items;
  const head = headOf(expression);
  const description = head === 'mustnt-be-a' ? undefined : readDescription(expression);
  if (description) {
    const pairs = description.pairs.flatMap((each) => readPair(each) ?? []);
    const met = pairs.map(({ slot, values }) => pair(slot, meeting(values)));
    return [
      anInstance(
        description.className,
        met.filter(({ items }) => items[1] !== NIL),
      ),
    ];
  }
  if (COUNTING.test(head) && typeof first === 'number' && second instanceof Sym) {
    return Array<Term>(Math.max(0, Math.min(first, MOST_VALUES))).fill(anInstance(second));
  }
  if (head === 'possible-values') return first === undefined ? [] : sketchesFor(first);
  if (head === 'constraint') return [partsOf([expression]).find(isNumber) ?? anInstance(THING)];
  if (/^:(seq|bag|pair|args|triple)$/.test(head)) {
    return [list([expression.items[0], ...expression.items.slice(1).flatMap(sketchesFor)])];
  }
  return operatorOf(expression) === '==' ? sketchesFor(second ?? NIL) : [];
}

/** What some expressions hold, nearest first. */
class Clues {
  readonly parts: readonly Term[];
  readonly numbers: KmNumber[];
  readonly constants: Term[];
  readonly classes: Sym[];
  /** The other slots that the text reads. */
  readonly slots: Sym[];

  constructor(texts: readonly Term[], guide: Guide) {
    this.parts = partsOf(texts);
    this.numbers = distinct(this.parts.filter(isNumber));
    const isConstant = (part: Term): boolean => typeof part === 'string' || (isNamedInstance(part) && !isMadeUp(part));
    this.constants = [...new Set([...this.parts.filter(isConstant), ...this.parts.flatMap(comparedWord)])];
    this.classes = classesIn(this.parts, guide);
    this.slots = [...new Set(this.parts.flatMap((part) => readSlot(part) ?? []))];
  }
}

/** A plain word that something is compared with, as in `(… = red)`. */
function comparedWord(term: Term): Term[] {
  if (!/^(\/?=|includes|subsumes)$/.test(operatorOf(term))) return [];
  const isWord = (side: Term): boolean => side instanceof Sym && /^[a-z]/i.test(side.name) && !isBound(side);
  return itemsOf(term).filter((side, index) => index !== 1 && isWord(side));
}

function isBound(name: Sym): boolean {
  return isReservedWord(name) || /^(Self|TheValues?)$/.test(name.name);
}

export function classesIn(parts: readonly Term[], guide: Guide): Sym[] {
  return [...new Set(parts.flatMap((part) => namedClass(part) ?? (guide.isClass(part) ? part : [])))];
}

/** A class that the form names as one, though the KB may not declare it. */
function namedClass(term: Term): Sym | undefined {
  const items = itemsOf(term);
  const isFiltered = headOf(term) === 'the' && nameOf(items[3]) === 'of';
  const isThird = operatorOf(term) === 'isa' || COUNTING.test(headOf(term));
  const name =
    readDescription(term)?.className ?? (isFiltered ? items[1] : undefined) ?? (isThird ? items[2] : undefined);
  return name instanceof Sym ? name : undefined;
}

/** The slot of `(the slot of …)` or `(the Class slot of …)`. */
export function readSlot(term: Term): Sym | undefined {
  const items = itemsOf(term);
  const slot = headOf(term) === 'the' && nameOf(items.at(-2)) === 'of' ? items.at(-3) : undefined;
  const step = slot instanceof List ? slot.items[0] : slot;
  return step instanceof Sym ? step : undefined;
}

type Kind = 'number' | 'structure' | 'instance' | 'constant';

/** What the expression needs its operand to be, if it shows that. */
function kindNeeded(around: Term, slot: Sym): Kind | undefined {
  const reading = readSlot(around);
  const words = [headOf(around), operatorOf(around), reading?.name ?? ''];
  if (words.some((word) => STRUCTURE_WORDS.test(word))) return 'structure';
  if (ARITHMETIC.test(operatorOf(around)) || NUMERIC_SLOTS.test(reading?.name ?? '')) return 'number';
  if (/^(\/?=|includes)$/.test(operatorOf(around))) return itemsOf(around).some(isNumber) ? 'number' : 'constant';
  if (reading === slot) return namedClass(around) && 'instance';
  return reading || /^(isa|is)$/.test(operatorOf(around)) ? 'instance' : undefined;
}

function instancesFor(slot: Sym, { classes, slots }: Clues, guide: Guide): Filling[] {
  const range = guide.rangeOf(slot);
  const readers = slots.filter((other) => other !== slot).slice(0, NEAR);
  const named = classes.slice(0, 8);
  const likely = [...named.slice(0, 2), ...range, ...readers.flatMap((other) => guide.domainOf(other)), THING];
  const givers = readers.flatMap((other) => guide.giversOf(other).slice(0, 4));
  const relatives = [...named.slice(0, 3), ...range].flatMap((name) => {
    const parents = guide.parentsOf(name);
    const siblings = parents.slice(0, 1).flatMap((parent) => guide.childrenOf(parent).slice(0, 2));
    return [...parents, ...guide.childrenOf(name).slice(0, 3), ...siblings];
  });
  const own = [...named.slice(0, 2), ...range].flatMap((name) => guide.namedInstancesOf(name).slice(0, 3));
  const made = [...new Set([...likely, ...named, ...givers, ...relatives])].map((name) => anInstance(name));
  const singles = [...made, ...own].map((value) => [value]);
  // The first of two may be unified with an instance that a rule gives the slot. The second then keeps its class.
  const twins = singles.slice(0, 2).map(([value]) => [value, value]);
  return singles.toSpliced(3, 0, ...twins);
}

function structuresFor({ parts, constants, numbers }: Clues, instance: Term): Filling[] {
  const lengths = [...new Set([3, ...countsIn(parts).flatMap((count) => [count, count + 1]), 1])].filter((n) => n > 0);
  const repeated = (head: string, length: number, item: Term): Filling => [
    form(head, ...Array<Term>(length).fill(item)),
  ];
  const heads = parts.some((part) => /bag/.test(nameOf(part))) ? [':bag', ':seq'] : [':seq', ':bag'];
  const mixed = [numbersAround(numbers).slice(0, 6), constants.slice(0, 4)].filter((items) => items.length > 0);
  return [
    ...lengths.flatMap((length) => [ANY_NUMBER, instance].map((item) => repeated(heads[0], length, item))),
    ...mixed.flatMap((items) => [items, items.toReversed()]).map((items) => [list([sym(heads[0]), ...items])]),
    ...constants.slice(0, 4).map((unit) => [list([sym(':pair'), ANY_NUMBER, unit])]),
    ...[ANY_NUMBER, instance].flatMap((item) => [repeated(':pair', 2, item), repeated(heads[1], 3, item)]),
  ];
}

/**
 * The likeliest first. `around` are the expressions that were being evaluated when the slot was read, innermost first,
 * and `texts` any others that bear on the search.
 */
export function fillingsFor(slot: Sym, around: readonly Term[], texts: readonly Term[], guide: Guide): Filling[] {
  const clues = new Clues([...around.slice(0, NEAR), ...texts, ...around.slice(NEAR)], guide);
  const described = clues.parts.flatMap((part) => {
    const found = readPair(part);
    return found?.slot === slot ? [meeting(found.values), ...found.values.map((value) => meeting([value]))] : [];
  });
  const instances = instancesFor(slot, clues, guide);
  const [[instance]] = instances;
  const constants = [...clues.constants.slice(0, 10), ...guide.examplesOf(slot), TRUE, sym('*Other')];
  const numbers = [ANY_NUMBER, ...numbersAround(clues.numbers.slice(0, 8)), 0, 1, -3, 1000, numberTerm(2.5)];
  const byKind: Record<Kind, Filling[]> = {
    instance: instances,
    constant: constants.map((value) => [value]),
    number: numbers.map((value) => [value]),
    structure: structuresFor(clues, instance),
  };
  const takesNumbers = guide.rangeOf(slot).some(({ name }) => name === 'Number' || name === 'Integer');
  const needed = around.slice(0, NEAR + 2).map((each) => kindNeeded(each, slot));
  const kind = takesNumbers ? 'number' : needed.find(Boolean);
  const counts = [
    2,
    ...countsIn(clues.parts)
      .slice(0, 3)
      .flatMap((count) => [count, count + 1]),
  ];
  const item = kind === 'number' ? ANY_NUMBER : instance;
  const several = counts.map((count) => Array<Term>(count).fill(item));
  const together = [clues.constants.slice(0, 2), clues.constants.slice(0, 6)];
  const bags = kind === 'number' ? [[form(':bag', ANY_NUMBER, ANY_NUMBER, ANY_NUMBER)]] : [];
  const likely = kind ? byKind[kind].slice(0, 8) : [];
  // A number or a sequence where nothing speaks of one would only show a type error.
  const words = clues.parts.map(nameOf);
  const callsLisp = words.includes('FUNCTION');
  const hasNumbers =
    clues.numbers.length > 0 || words.some((word) => ARITHMETIC.test(word) || NUMERIC_SLOTS.test(word));
  const hasStructures = words.some((word) => STRUCTURE_WORDS.test(word) || /^(:seq|:bag|:pair|sum)$/.test(word));
  const others = interleaved([
    byKind.instance,
    byKind.constant,
    takesNumbers || hasNumbers || callsLisp ? [...byKind.number, [ANY_NUMBER, ANY_NUMBER]] : [],
    several,
    together,
    hasStructures || callsLisp ? [...bags, ...byKind.structure] : [],
  ]);
  const all = [...described.slice(0, 4), ...likely, ...described, ...others].filter(({ length }) => length > 0);
  return distinctBy(all, (filling) => list(filling));
}
