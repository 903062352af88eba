// Works out, from the text around a slot, what values are worth giving it.

import { interleaved } from '../../common/collections.ts';
import type { Vocabulary } from '../../index/index.ts';
import {
  anInstance,
  descriptionOf,
  type Form,
  fillerOf,
  formOf,
  isNamedInstance,
  isNumber,
  isPlainName,
  isStructure,
  type KmNumber,
  List,
  list,
  SLOTS,
  Sym,
  slotAskedBy,
  subterms,
  sym,
  type Term,
  toDouble,
  W,
  type Word,
} from '../../km/index.ts';
import { numberTerm } from '../cases/numbers.ts';
import { distinct, distinctBy, form } from '../forms.ts';
import { ANY_NUMBER, isMadeUp, MOST_VALUES, SUBJECT } from '../scenario.ts';

/** Values to try on one slot, such as `[21]`. `withValues` makes a named individual of each `(a Class with …)` among them. */
export type Candidate = readonly Term[];

const BAG_WORDS: readonly Word[] = [':bag', 'forall-bag', 'forall-bag2'];
const BAG_LENGTH = sym('bag-length');
const LISP_COUNTERS = [sym('LENGTH'), sym('NTH')];
/** How many of the nearest expressions around a slot say what kind of value it needs. */
const NEAR = 3;

export function copies(value: Term, count: number): Term[] {
  return Array<Term>(count).fill(value);
}

/** Each bound, a number on either side of it, and one between it and the next. */
function numbersAround(bounds: readonly KmNumber[]): Term[] {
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

/** Values that satisfy a slot's expressions: two Wheels for `(at-least 2 Wheel)`, and `*Red` for `(possible-values *Red *Blue)`. */
export function meeting(expressions: readonly Term[]): Candidate {
  const hasOwnValue = expressions.some((each) => !(each instanceof List) || formOf(each).word === 'a');
  return expressions.filter((each) => !hasOwnValue || formOf(each).word !== 'must-be-a').flatMap(sketchesFor);
}

function sketchesFor(expression: Term): Term[] {
  if (expression === W.Self) return [SUBJECT];
  if (expression instanceof Sym && (expression.isVariable || expression.isAnonymous)) return [anInstance(W.Thing)];
  if (!(expression instanceof List)) return [expression];
  const { word, count, className, elements = [], operands = [], parts, keywords } = formOf(expression);
  const description = word === 'mustnt-be-a' ? undefined : descriptionOf(expression);
  if (description) {
    const met = description.fillers.map(({ slot, values }) => ({ slot, values: meeting(values) }));
    const given = met.filter(({ values }) => values.length > 0);
    return [anInstance(description.className, given)];
  }
  if (typeof count === 'number' && className instanceof Sym) {
    return copies(anInstance(className), Math.max(0, Math.min(count, MOST_VALUES)));
  }
  if (word === 'possible-values') return elements.slice(0, 1).flatMap(sketchesFor);
  if (word === 'constraint') return [subterms([expression]).find(isNumber) ?? anInstance(W.Thing)];
  if (isStructure(expression)) return [list([...keywords, ...parts.flatMap(({ value }) => sketchesFor(value))])];
  return word === '==' ? sketchesFor(operands[1]) : [];
}

/** What some expressions hold, in the order of their text. */
export class Clues {
  readonly terms: readonly Term[];
  readonly forms: Form[] = [];
  /** Those that the KB declares, and any other name in the place of a class. */
  readonly classes: Sym[];
  /** The whole numbers that could be a count of values, each with the next. */
  readonly counts: number[][];

  constructor(texts: readonly Term[], vocabulary: Vocabulary) {
    this.terms = subterms(texts);
    const classes = new Set<Sym>();
    for (const term of this.terms) {
      if (vocabulary.isClass(term)) classes.add(term);
      if (!(term instanceof List)) continue;
      const form = formOf(term);
      this.forms.push(form);
      if (isPlainName(form.className)) classes.add(form.className);
    }
    this.classes = [...classes];
    const counts = this.forms.some(isCounting) || LISP_COUNTERS.some((name) => this.terms.includes(name));
    const numbers = counts ? this.terms.filter((term) => typeof term === 'number') : [];
    this.counts = [...new Set(numbers)].filter((n) => n >= 0 && n < MOST_VALUES).map((n) => [n, n + 1]);
  }

  /** Strings, named instances, and then the plain words that something is compared with, as in `(… = red)`. */
  constants(): Term[] {
    const named = this.terms.filter((term) => typeof term === 'string' || isNamedInstance(term));
    const sides = this.forms.filter(isMatching).flatMap(({ parts }) => parts.map(({ value }) => value));
    return [...new Set([...named, ...sides.filter(isPlainName)])].filter((term) => !isMadeUp(term));
  }
}

function isCounting({ slot, count, position }: Form): boolean {
  return SLOTS.counting.has(slot) || count !== undefined || position !== undefined;
}

function isMatching({ word }: Form): boolean {
  return word === '=' || word === '/=' || word === 'includes' || word === 'subsumes';
}

type ValueKind = 'number' | 'structure' | 'instance' | 'constant';

/** What the form needs its operand to be, if it shows that. The operand is, or comes from, a value of `slot`. */
function kindNeeded(form: Form, slot?: Sym): ValueKind | undefined {
  const byOtherSide = (): ValueKind => (form.parts.some(({ value }) => isNumber(value)) ? 'number' : 'constant');
  switch (form.kind) {
    case 'path':
      if (SLOTS.ofCollection.has(form.slot)) return 'structure';
      if (SLOTS.bagAggregate.has(form.slot) || SLOTS.mathFunction.has(form.slot)) return 'number';
      return form.slot !== slot || form.className instanceof Sym ? 'instance' : undefined;
    case 'arithmetic':
      return 'number';
    case 'comparison':
      return isMatching(form) ? byOtherSide() : 'number';
    case 'predicate':
      if (form.word === 'includes') return byOtherSide();
      return form.word === 'is' ? 'instance' : undefined;
    case 'membership':
      return 'instance';
    case 'selection':
      return form.tag === undefined && form.word !== 'theNth' ? 'structure' : undefined;
    case 'quantifier':
      return form.body !== undefined && form.word !== 'forall' && form.word !== 'forall2' ? 'structure' : undefined;
    default:
      return undefined;
  }
}

function instancesFor(slot: Sym, { classes, terms }: Clues, vocabulary: Vocabulary): Candidate[] {
  const range = vocabulary.range.of(slot);
  const read = new Set(terms.flatMap((term) => slotAskedBy(term) ?? []));
  const readers = [...read].filter((other) => other !== slot).slice(0, NEAR);
  const named = classes.slice(0, 8);
  const likely = [...named.slice(0, 2), ...range, ...readers.flatMap((other) => vocabulary.domain.of(other))];
  if (range.length === 0) likely.push(W.Thing);
  const givers = readers.flatMap((other) => vocabulary.givers.of(other).slice(0, 4));
  const relatives = [...named.slice(0, 3), ...range].flatMap((name) => {
    const parents = vocabulary.parents.of(name);
    const siblings = parents.slice(0, 1).flatMap((parent) => vocabulary.children.of(parent).slice(0, 2));
    return [...parents, ...vocabulary.children.of(name).slice(0, 3), ...siblings];
  });
  const own = [...named.slice(0, 2), ...range].flatMap((name) => vocabulary.namedInstances.of(name).slice(0, 3));
  const made = [...new Set([...likely, ...named, ...givers, ...relatives])].map((name) => anInstance(name));
  const singles = [...made, ...own].map((value) => [value]);
  // The first of two may be unified with an instance that a rule gives the slot. The second then keeps its class.
  const twins = singles.slice(0, 2).map(([value]) => [value, value]);
  return singles.toSpliced(3, 0, ...twins);
}

function structuresFor({ forms, counts }: Clues, constants: Term[], numbers: KmNumber[], instance: Term): Candidate[] {
  const lengths = [...new Set([3, ...counts.flat(), 1])].filter((n) => n > 0);
  const repeated = (head: Word, count: number, item: Term): Candidate => [form(head, ...copies(item, count))];
  const isOfBags = ({ word, slot }: Form): boolean => BAG_WORDS.includes(word) || slot === BAG_LENGTH;
  const heads: Word[] = forms.some(isOfBags) ? [':bag', ':seq'] : [':seq', ':bag'];
  const mixed = [numbersAround(numbers).slice(0, 6), constants.slice(0, 4)].filter((items) => items.length > 0);
  return [
    ...lengths.flatMap((length) => [ANY_NUMBER, instance].map((item) => repeated(heads[0], length, item))),
    ...mixed.flatMap((items) => [items, items.toReversed()]).map((items) => [form(heads[0], ...items)]),
    ...constants.slice(0, 4).map((unit) => [form(':pair', ANY_NUMBER, unit)]),
    ...[ANY_NUMBER, instance].flatMap((item) => [repeated(':pair', 2, item), repeated(heads[1], 3, item)]),
  ];
}

/**
 * The likeliest first. `around` are the expressions that were being evaluated when the slot was read, innermost first,
 * and `texts` any others that bear on the search.
 */
export function candidatesFor(
  slot: Sym,
  around: readonly Term[],
  texts: readonly Term[],
  vocabulary: Vocabulary,
): Candidate[] {
  const clues = new Clues([...around.slice(0, NEAR), ...texts, ...around.slice(NEAR)], vocabulary);
  const described = clues.terms.flatMap((term) => {
    const found = fillerOf(term);
    return found?.slot === slot ? [meeting(found.values), ...found.values.map((value) => meeting([value]))] : [];
  });
  const instances = instancesFor(slot, clues, vocabulary);
  const [[instance]] = instances;
  const named = clues.constants();
  const bounds = distinct(clues.terms.filter(isNumber));
  const constants = [...named.slice(0, 10), ...vocabulary.examples.of(slot), W.t, sym('*Other')];
  const numbers = [ANY_NUMBER, ...numbersAround(bounds.slice(0, 8)), 0, 1, -3, 1000, numberTerm(2.5)];
  const byKind: Record<ValueKind, Candidate[]> = {
    instance: instances,
    constant: constants.map((value) => [value]),
    number: numbers.map((value) => [value]),
    structure: structuresFor(clues, named, bounds, instance),
  };
  const takesNumbers = vocabulary.range.of(slot).some((name) => name === W.Number || name === W.Integer);
  const needed = around.slice(0, NEAR + 2).map((each) => kindNeeded(formOf(each), slot));
  const kind = takesNumbers ? 'number' : needed.find(Boolean);
  const counts = [2, ...clues.counts.slice(0, 3).flat()];
  const item = kind === 'number' ? ANY_NUMBER : instance;
  const several = counts.map((count) => copies(item, count));
  const together = [named.slice(0, 2), named.slice(0, 6)];
  const bags = kind === 'number' ? [[form(':bag', ANY_NUMBER, ANY_NUMBER, ANY_NUMBER)]] : [];
  const likely = kind ? byKind[kind].slice(0, 8) : [];
  // A number or a sequence where nothing speaks of one would only show a type error.
  const callsLisp = clues.forms.some(({ word }) => word === 'FUNCTION');
  const hasNumbers = bounds.length > 0 || clues.forms.some((each) => kindNeeded(each) === 'number');
  const hasStructures =
    clues.forms.some((each) => kindNeeded(each) === 'structure' || SLOTS.bagAggregate.has(each.slot)) ||
    clues.terms.some(isStructure);
  const others = interleaved([
    byKind.instance,
    byKind.constant,
    takesNumbers || hasNumbers || callsLisp ? [...byKind.number, [ANY_NUMBER, ANY_NUMBER]] : [],
    several,
    together,
    hasStructures || callsLisp ? [...bags, ...byKind.structure] : [],
  ]);
  const all = [...described.slice(0, 4), ...likely, ...described, ...others].filter(({ length }) => length > 0);
  return distinctBy(all, (candidate) => list(candidate));
}
