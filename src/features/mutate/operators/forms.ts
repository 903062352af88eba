// The slips in the words and the shape of one form. Those in its operands are found as the walk comes to them.
import { isConstraint, itemsOf, nameOf, printTerm, Sym, textIn } from '../../../km/index.ts';
import type { Edit, Operator } from './mutant.ts';
import { across, drop, type Piece, replace } from './piece.ts';
import type { Form, Site, Use } from './site.ts';

/** For each operator, the words that it replaces, and with what. */
const WORD_SWAPS: [Operator, Record<string, string>][] = [
  ['and-or', { and: 'or', or: 'and' }],
  ['other-arithmetic', { '+': '-', '-': '+', '*': '/ +', '/': '*', '^': '*' }],
  ['other-comparison', { '<': '<= >', '<=': '< >=', '>': '>= <', '>=': '> <=', '==': '/==', '/==': '==' }],
  ['other-comparison', { includes: '=', 'is-superset-of': '=' }],
  ['other-aggregate', { the1: 'the2', the2: 'the1', the3: 'the2' }],
  ['other-quantifier', { 'forall-bag': 'forall', 'forall-seq': 'forall', oneof: 'allof', theoneof: 'allof' }],
  ['other-quantifier', { 'forall-bag2': 'forall2', 'forall-seq2': 'forall2', oneof2: 'allof2', theoneof2: 'allof2' }],
  ['other-quantifier', { 'all-true': 'some-true', 'some-true': 'all-true' }],
  ['loosen-constraint', { exactly: 'at-least at-most' }],
  ['negate', { 'mustnt-be-a': 'must-be-a', '/=': '=' }],
];
const SWAPS = new Map(
  WORD_SWAPS.flatMap(([operator, swaps]) =>
    Object.entries(swaps).map(([word, others]) => [word, { operator, others: others.split(' ') }] as const),
  ),
);

const PREDICATE = /^(has-value|exists|numberp|is-true) |^<expr> (isa|includes|is|is-[a-z-]+|covers|subsumes|&\+?\?|=) /;
const COLLECTION = /^(:set|:seq|:bag|possible-values|excluded-values) /;
const WRAPPER = /^(:default|reverse|sometimes) /;
const FUNCTIONS = /^(abs|floor|sqrt|log|exp)$/;
const CHAIN_WORD = /^(and|or|[-+*/&]|append)$/;

export function formEdits(form: Form, site: Site, use: Use): Edit[] {
  const { whole, pattern, items, operands } = form;
  const edits = [...negations(form, use), ...wordEdits(form), ...chainEdits(form)];
  if (pattern.startsWith('if ')) edits.push(...branchEdits(form));
  if (/^(forall|allof)/.test(pattern)) edits.push(...quantifierEdits(form));
  if (pattern.startsWith('possible-values ')) edits.push(...oneMoreValue(form, site));
  if (pattern === 'the <class> <slot> of <expr>') edits.push(drop(items[1], 'drop-condition'));
  if (WRAPPER.test(pattern) || (pattern === 'the <slot> of <expr>' && FUNCTIONS.test(nameOf(items[1].term)))) {
    edits.push(replace(whole, textIn(items[items.length - 1]), 'drop-operator'));
  }
  const hasMembersToSpare = COLLECTION.test(pattern) && operands.length > 1;
  if (!hasMembersToSpare) return edits;
  // Each string of a sentence is changed, which tells as much as dropping it.
  const members = operands.filter(({ term }) => !(pattern.startsWith(':seq ') && typeof term === 'string'));
  return edits.concat(members.map(dropValue));
}

export function dropValue(value: Piece): Edit {
  if (isConstraint(value.term)) return drop(value, 'drop-constraint');
  return drop(value, nameOf(itemsOf(value.term)[0]) === ':triple' ? 'drop-triple' : 'drop-value');
}

export function negated(condition: Piece): Edit {
  return replace(condition, `(not ${textIn(condition)})`, 'negate');
}

function negations({ whole, pattern, items }: Form, use: Use): Edit[] {
  if (pattern === 'not <expr>') return [replace(whole, textIn(items[1]), 'negate')];
  if (use === 'negated' || pattern === '<expr> /= <expr>' || pattern === '<expr>' || bindsVariable(whole)) return [];
  if (pattern === '<expr> = <expr>') return [replace(items[1], '/=', 'negate')];
  return use === 'condition' || PREDICATE.test(pattern) ? [negated(whole)] : [];
}

/** `(?x == …)`. Without it the rest of its `and` means nothing. */
function bindsVariable({ term }: Piece): boolean {
  const [left, word, right] = itemsOf(term);
  return nameOf(word) === '==' && [left, right].some((side) => side instanceof Sym && side.isVariable);
}

function wordEdits({ whole, items, words }: Form): Edit[] {
  if (bindsVariable(whole)) return [];
  return words.flatMap((word) => {
    const swap = SWAPS.get(nameOf(word.term));
    const before = items[items.indexOf(word) - 1];
    if (swap === undefined || (before && bindsVariable(before))) return [];
    return swap.others.map((other) => replace(word, other, swap.operator));
  });
}

/** Drops each operand of `(x and y and z)` or `(x + y)`, with a word beside it. */
function chainEdits({ whole, items, words, operands }: Form): Edit[] {
  const isChain = words.every((word, index) => word === items[2 * index + 1] && CHAIN_WORD.test(nameOf(word.term)));
  if (!isChain || words.length === 0) return [];
  const operator = /^(and|or)$/.test(nameOf(words[0].term)) ? 'drop-condition' : 'drop-operand';
  return operands.flatMap((operand, index) => {
    if (bindsVariable(operand)) return [];
    if (operands.length === 2 && bindsVariable(operands[1 - index])) return [];
    if (operands.length === 2) return [replace(whole, textIn(operands[1 - index]), operator)];
    return [drop(index === 0 ? across(operand, words[0]) : across(words[index - 1], operand), operator)];
  });
}

function branchEdits({ whole, items }: Form): Edit[] {
  const [, , , consequent, word, alternative] = items;
  const always = replace(whole, textIn(consequent), 'drop-condition');
  if (alternative === undefined) return [always];
  const swapped = `${textIn(alternative)} else ${textIn(consequent)}`;
  return [
    always,
    replace(whole, textIn(alternative), 'drop-branch'),
    replace(across(consequent, alternative), swapped, 'swap-branches'),
    drop(across(word, alternative), 'drop-branch'),
  ];
}

function quantifierEdits({ items, words }: Form): Edit[] {
  const [head] = items;
  const where = words.find(({ term }) => nameOf(term) === 'where');
  const must = words.find(({ term }) => nameOf(term) === 'must');
  const isForall = nameOf(head.term).startsWith('forall');
  if (where && (isForall || must)) return [drop(across(where, items[items.indexOf(where) + 1]), 'drop-condition')];
  if (isForall) return [];
  const oneof = nameOf(head.term).replace('allof', 'oneof');
  if (must === undefined) return [replace(head, oneof, 'other-quantifier')];
  const between = head.source.text.slice(head.end, must.offset);
  return [replace(across(head, must), `${oneof}${between}where`, 'other-quantifier')];
}

function oneMoreValue({ operands }: Form, { standIns }: Site): Edit[] {
  const last = operands.at(-1);
  if (!(last?.term instanceof Sym)) return [];
  const extra = standIns.constantFor(last.term, [], (other) => operands.every(({ term }) => term !== other));
  return [replace(last, `${textIn(last)} ${printTerm(extra)}`, 'loosen-constraint')];
}
