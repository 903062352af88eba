// The slips in the words and the shape of one form. Those in its parts are found as the walk comes to them.
import {
  equationOf,
  type Form,
  type FormOf,
  type Item,
  isConstraint,
  kindOf,
  printTerm,
  SLOTS,
  Sym,
  slotAskedBy,
  sym,
  W,
  type Word,
} from '../../../km/index.ts';
import { drop, type Mutation, type Operator, rangeFrom, replace } from './mutant.ts';
import type { Site, Use } from './site.ts';

/** For each operator, the words that it replaces, and with what. */
const WORD_SWAPS: [Operator, Partial<Record<Word, Word[]>>][] = [
  ['and-or', { and: ['or'], or: ['and'] }],
  ['other-arithmetic', { '+': ['-'], '-': ['+'], '*': ['/', '+'], '/': ['*'], '^': ['*'] }],
  ['other-comparison', { '<': ['<=', '>'], '<=': ['<', '>='], '>': ['>=', '<'], '>=': ['>', '<='] }],
  ['other-comparison', { '==': ['/=='], '/==': ['=='], includes: ['='], 'is-superset-of': ['='] }],
  ['other-aggregate', { the1: ['the2'], the2: ['the1'], the3: ['the2'] }],
  ['other-quantifier', { 'forall-bag': ['forall'], 'forall-seq': ['forall'], oneof: ['allof'], theoneof: ['allof'] }],
  ['other-quantifier', { 'forall-bag2': ['forall2'], 'forall-seq2': ['forall2'] }],
  ['other-quantifier', { oneof2: ['allof2'], theoneof2: ['allof2'] }],
  ['other-quantifier', { 'all-true': ['some-true'], 'some-true': ['all-true'] }],
  ['loosen-constraint', { exactly: ['at-least', 'at-most'] }],
  ['negate', { 'mustnt-be-a': ['must-be-a'], '/=': ['='] }],
];
const SWAPS = new Map(
  WORD_SWAPS.flatMap(([operator, swaps]) =>
    Object.entries(swaps).map(([word, others]) => [word, { operator, others }] as const),
  ),
);

/** Undefined for a form that only prints, or that holds something other than KM. Nothing inside it is edited either. */
export function formEdits(whole: Item, form: Form<Item>, site: Site, use: Use): Mutation[] | undefined {
  const own = editsByKind(whole, form, site);
  if (own === undefined || isBinding(whole)) return own;
  return [...negations(whole, form, use), ...(isSameEitherWay(form, use) ? [] : wordEdits(form)), ...own];
}

/** A test of `oneof` is one of `allof`. KM asks a slot of each member of a bag, so `forall` gives the same as `forall-bag` there. */
function isSameEitherWay({ word, members, filter, body }: Form<Item>, use: Use): boolean {
  if (word === 'oneof' || word === 'oneof2') return use === 'condition' || use === 'negated';
  const isOfBag = word === 'forall-bag' && filter === undefined && slotAskedBy(members.term) === sym('bag');
  return isOfBag && body !== undefined && body.form().kind === 'path' && body.form().frames?.term === W.It;
}

function editsByKind(whole: Item, form: Form<Item>, site: Site): Mutation[] | undefined {
  const unwrapped = (inner: Item): Mutation[] => [replace(whole, inner.written, 'drop-operator')];
  switch (form.kind) {
    case 'path':
      if (form.className) return [drop(form.className, 'drop-condition')];
      return SLOTS.mathFunction.has(form.slot.term) ? unwrapped(form.frames) : [];
    case 'conditional':
      return branchEdits(whole, form);
    case 'quantifier':
      return quantifierEdits(form);
    case 'connective':
      return operandDrops(whole, form, 'drop-condition');
    case 'arithmetic':
      return form.keywords.some(({ name }) => name === '^') ? [] : operandDrops(whole, form, 'drop-operand');
    case 'unification':
      return form.word === '&' ? operandDrops(whole, form, 'drop-operand') : [];
    case 'selection':
      if (form.word === 'append') return operandDrops(whole, form, 'drop-operand');
      return form.word === 'reverse' ? unwrapped(form.operand) : [];
    case 'wrapper':
      return form.word === ':default' ? unwrapped(form.operand) : [];
    case 'constraint':
      if (form.word === 'sometimes') return unwrapped(form.operand);
      if (form.word === 'possible-values') return [...oneMoreValue(form.elements, site), ...spareDrops(form.elements)];
      return spareDrops(form.elements ?? []);
    case 'collection':
      if (form.word === ':set' || form.word === ':bag') return spareDrops(form.elements);
      // Each string of a sentence is changed, which tells as much as dropping it.
      return form.word === ':seq' ? spareDrops(form.elements, ({ term }) => typeof term !== 'string') : [];
    case 'output':
      return form.word === 'km-format' ? [] : undefined;
    case 'inspection':
      return form.word === 'get-justification' ? [] : undefined;
    case 'annotation':
    case 'lisp':
      return undefined;
    case 'instance':
    case 'search':
    case 'class-description':
    case 'fact':
    case 'rule':
    case 'set-unification':
    case 'comparison':
    case 'membership':
    case 'predicate':
    case 'triple':
    case 'quote':
    case 'situation':
    case 'scoped':
    case 'action':
    case 'text':
    case 'load':
    case 'save':
    case 'setting':
    case 'upkeep':
    case 'atom':
    case 'group':
    case 'unknown':
      return [];
  }
}

export function dropValue(value: Item): Mutation {
  if (isConstraint(value.term)) return drop(value, 'drop-constraint');
  return drop(value, kindOf(value.term) === 'triple' ? 'drop-triple' : 'drop-value');
}

export function negated(condition: Item): Mutation {
  return replace(condition, `(not ${condition.written})`, 'negate');
}

/** `<`, `<=`, `>` or `>=` */
export function isOrdering({ kind, word }: Form<Item>): boolean {
  return kind === 'comparison' && word !== '=' && word !== '/=';
}

function negations(whole: Item, form: Form<Item>, use: Use): Mutation[] {
  if (form.word === 'not') return [replace(whole, form.operand.written, 'negate')];
  if (use === 'negated' || form.word === '/=' || form.kind === 'group') return [];
  if (form.word === '=' && form.margin === undefined) return [replace(form.keywords[0], '/=', 'negate')];
  // A swap of their words does as much for `all-true`, `some-true` and the orderings.
  const isTest = form.kind === 'predicate' && form.word !== 'all-true' && form.word !== 'some-true';
  return use === 'condition' || isTest || form.kind === 'membership' || form.word === '=' ? [negated(whole)] : [];
}

/** `(?x == …)`. Without it the rest of its `and` means nothing. */
function isBinding(item: Item | undefined): boolean {
  return item !== undefined && equationOf(item.term) !== undefined;
}

function wordEdits({ keywords, operands }: Form<Item>): Mutation[] {
  return keywords.flatMap((word, index) => {
    const swap = SWAPS.get(word.name);
    if (swap === undefined || isBinding(operands?.[index])) return [];
    return swap.others.map((other) => replace(word, other, swap.operator));
  });
}

/** Drops each operand of `(x and y and z)` or `(x + y)`, with a word beside it. */
function operandDrops(whole: Item, { keywords, operands = [] }: Form<Item>, operator: Operator): Mutation[] {
  if (operands.length === 2) {
    return operands.some(isBinding) ? [] : operands.toReversed().map((kept) => replace(whole, kept.written, operator));
  }
  return operands.flatMap((operand, index) => {
    if (isBinding(operand)) return [];
    return [index === 0 ? drop(operand, operator, keywords[0]) : drop(keywords[index - 1], operator, operand)];
  });
}

/** Drops each element, unless it is the only one. */
function spareDrops(elements: readonly Item[], isWorthIt: (element: Item) => boolean = () => true): Mutation[] {
  return elements.length > 1 ? elements.filter(isWorthIt).map(dropValue) : [];
}

function branchEdits(whole: Item, form: FormOf<'conditional', Item>): Mutation[] {
  const { consequent, alternative } = form;
  const always = replace(whole, consequent.written, 'drop-condition');
  if (alternative === undefined) return [always];
  return [
    always,
    replace(whole, alternative.written, 'drop-branch'),
    replace(consequent, `${alternative.written} else ${consequent.written}`, 'swap-branches', alternative),
    drop(keywordBefore(alternative, form), 'drop-branch', alternative),
  ];
}

/** Drops the `where` if the form can do without it. Otherwise an `allof` becomes a `oneof`. */
function quantifierEdits(form: FormOf<'quantifier', Item>): Mutation[] {
  const { word, filter, test, body, keywords } = form;
  if (filter && (body ?? test)) return [drop(keywordBefore(filter, form), 'drop-condition', filter)];
  if (word !== 'allof' && word !== 'allof2') return [];
  const [head] = keywords;
  const oneof: Word = word === 'allof' ? 'oneof' : 'oneof2';
  if (test === undefined) return [replace(head, oneof, 'other-quantifier')];
  const must = keywordBefore(test, form);
  const { source, end } = rangeFrom(head);
  return [replace(head, `${oneof}${source.text.slice(end, rangeFrom(must).offset)}where`, 'other-quantifier', must)];
}

/** The `else` of an alternative, or the `where` of a filter. */
function keywordBefore(part: Item, { keywords }: Form<Item>): Item {
  const { offset } = rangeFrom(part);
  return keywords.findLast((keyword) => rangeFrom(keyword).offset < offset) ?? part;
}

function oneMoreValue(values: readonly Item[], { standIns }: Site): Mutation[] {
  const last = values.at(-1);
  if (!(last?.term instanceof Sym)) return [];
  const extra = standIns.constantFor(last.term, [], (other) => values.every(({ term }) => term !== other));
  return [replace(last, `${last.written} ${printTerm(extra)}`, 'loosen-constraint')];
}
