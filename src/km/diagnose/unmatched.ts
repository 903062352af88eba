// Says why a list matches none of KM's forms.
import { SHORT_PATH } from '../forms/formless.ts';
import { nearestForm, parseForm } from '../forms/grammar.ts';
import { List, list, Sym, sym } from '../syntax/term.ts';
import { W } from '../terms/words.ts';
import type { Position, Walk } from './findings.ts';
import { brief, Item, listOf } from './item.ts';
import { oneWordOff } from './one-word-off.ts';
import { looksLikeSlot } from './slot-values.ts';
import { closedTooEarly } from './top-level-forms.ts';

/** Reports the mistake and goes on into the list, if it is the kind of mistake that this knows. */
type Explanation = (whole: Item, items: readonly Item[], position: Position, walk: Walk) => boolean;

/** Text that was pasted from a web page or a word processor has spaces that KM takes for letters. */
const unseenCharacter: Explanation = (_whole, items, _, walk) => {
  for (const item of items) {
    const unseen = /(?! )[\p{Zs}\p{Cf}]/u.exec(item.name)?.[0].codePointAt(0);
    if (unseen === undefined) continue;
    const code = `U+${unseen.toString(16).toUpperCase().padStart(4, '0')}`;
    const fix = `Replace the ${code} here with an ordinary space, or remove it.`;
    walk.error(item, 'unknown-form', `KM takes the invisible character ${code} for part of a name.`, fix);
    return true;
  }
  return false;
};

const anForA: Explanation = (whole, [an, ...rest], position, walk) => {
  if (an.term !== W.an || rest.length === 0 || rest[0].name === 'instance') return false;
  walk.error(
    an,
    'unknown-form',
    'KM has no form that starts with an and a class.',
    'Write a for an, even before a vowel.',
  );
  walk.form(whole, [new Item(W.a, () => an.span), ...rest], position);
  return true;
};

const bareIf: Explanation = (_whole, items, _, walk) => {
  const starts = items.flatMap((item, i) =>
    item.name === 'if' && /^(else|then)$/.test(items[i - 1]?.name ?? '') ? i : [],
  );
  if (items[0].name !== 'if' || starts.length === 0) return false;
  for (const at of starts) {
    const word = items[at - 1].name;
    const fix = `Write ${word} (if … then …), and close that parenthesis at the end of the inner if.`;
    walk.error(items[at], 'unknown-form', `An if that follows ${word} needs parentheses of its own.`, fix);
  }
  for (const item of items) if (item.term instanceof List) walk.expression(item);
  return true;
};

const severalDefaults: Explanation = (_whole, [head, first, ignored], _, walk) => {
  if (head.term !== W.default || ignored === undefined) return false;
  const message = 'KM uses only the first expression of a :default, and ignores this one.';
  walk.findings.problem(ignored.problem('warning', 'ignored-default', message, 'Give it a (:default …) of its own.'));
  walk.expression(first);
  return true;
};

/** `(is-possible x)` for `(x is-possible)`, and `(+ 1 2)` for `(1 + 2)`. */
const operatorFirst: Explanation = (whole, [word, first, ...rest], position, walk) => {
  if (first === undefined || rest.length > 1 || !isWord(word) || isWord(first) || rest.some(isWord)) return false;
  const mended = [first, word, ...rest];
  const pattern = parseForm(listOf(mended))?.pattern;
  if (pattern?.split(' ')[1] !== word.name || walk.isReserved(first)) return false;
  const fix = `KM has no command ${word.text}: the word comes second, as in ${brief(listOf(mended))}.`;
  walk.error(word, 'unknown-form', `${brief(whole.term)} matches no form of KM.`, fix);
  walk.form(whole, mended, position);
  return true;
};

/** `(frobnicate (a Car))` */
const unknownCommand: Explanation = (whole, items, position, walk) => {
  const [word] = items;
  if (!looksLikeCall(items, position) || items.some((item) => walk.isReserved(item))) return false;
  if (nearestForm(listOf(items)) !== undefined) return false;
  const fix = `KM has no command ${word.text}. ${adviceOnCall(items, walk)}`;
  walk.error(whole, 'unknown-form', `${brief(listOf(items))} matches no form of KM.`, fix);
  checkInside(items, walk);
  return true;
};

function adviceOnCall([word, frame, extra]: readonly Item[], walk: Walk): string {
  const isSlot = frame !== undefined && extra === undefined && walk.context.isSlot(sym(word.name));
  if (isSlot) return `To ask for the slot, write (the ${word.text} of ${brief(frame.term)}).`;
  return 'Check its spelling, and the parentheses around it.';
}

/** Among values, a row of words or names such as `(red green)` is more likely so many values. */
function looksLikeCall([head, ...rest]: readonly Item[], position: Position): boolean {
  if (!(position === 'top' ? /^[a-z]/i : /^[a-z]/).test(head.name)) return false;
  return position !== 'value' || head.name.endsWith('?') || rest.some(({ term }) => !(term instanceof Sym));
}

const straySlot: Explanation = (whole, items, position, walk) => {
  if (items.length !== 2 || !looksLikeSlot(whole, walk) || !(items[0].term instanceof Sym)) return false;
  const isCall = isForm(items[1]) && items[1].children().length > 1 && !walk.context.isSlot(items[0].term);
  const early = position === 'top' && !isCall ? closedTooEarly(whole) : undefined;
  if (early) walk.findings.problem(early);
  else if (walk.context.isSlot(items[0].term)) {
    const fix = 'Check the parentheses before it: a slot and its values belong directly in a has or a with.';
    walk.error(whole, 'malformed', `The slot ${items[0].text} stands outside any frame.`, fix);
  } else return false;
  return true;
};

/** `((a b c))` for `(a b c)`. */
const doubledParentheses: Explanation = (whole, items, position, walk) => {
  const [first, second] = items;
  const isPlain = (item: Item): boolean => !walk.isReserved(item) && (!(item.term instanceof List) || isForm(item));
  if (second === undefined || !items.every(isPlain) || looksLikeCall(items, position)) return false;
  if (position !== 'value' && items.some(isWord)) return false;
  if (walk.context.linearPaths && isPath(items, walk)) return false;
  const startsPath = first.term instanceof List || /^([*_?]|Self$|It2?$|TheValue)/.test(first.name);
  if (isWord(second) && (startsPath || !items.every(({ term }) => term instanceof Sym))) return false;
  const fix =
    position === 'value'
      ? 'To give several values, remove one pair of parentheses around them.'
      : `To give several values, write ${brief(list([W.set, ...listOf(items).items]))}.`;
  walk.error(whole, 'unknown-form', `${brief(whole.term)} matches no form of KM.`, fix);
  checkInside(items, walk);
  return true;
};

/** `(frame slot Class slot …)` */
const linearPath: Explanation = (whole, items, _, walk) => {
  if (!isPath(items, walk)) return false;
  const [start] = items;
  let path = brief(start.term, 30);
  for (let i = 1; i < items.length; i += 2) {
    const filter = items[i + 1]?.name === '*' ? undefined : items[i + 1];
    path = `(the ${filter ? `${brief(filter.term)} ` : ''}${brief(items[i].term)} of ${path})`;
    walk.findings.slotName?.(items[i]);
    if (filter) walk.findings.className?.(filter);
  }
  walk.expression(start);
  if (walk.context.linearPaths) return true;
  const fix = `Write ${path}, or put (SETQ *LINEAR-PATHS* T) before it.`;
  if (items.length > 2 || items[1].term instanceof List)
    walk.error(whole, 'unknown-form', `${brief(whole.term)} is a linear path, and those are off.`, fix);
  else {
    walk.error(whole, 'short-path', `${brief(whole.term)} ${SHORT_PATH}`, fix);
  }
  return true;
};

function isPath(items: readonly Item[], walk: Walk): boolean {
  const { context } = walk;
  if (items.length < 2 || items.some((item) => walk.isReserved(item))) return false;
  const [step, star] = items[1].children();
  const slot = star?.name === '*' ? step : items[1];
  if (!(slot.term instanceof Sym) || (items.length === 3 && context.isOperator?.(slot.term))) return false;
  return context.isSlot(slot.term) || (context.linearPaths === true && isWord(slot));
}

/** `(Car have (color (*Red)))` */
const missingHas: Explanation = (whole, items, position, walk) => {
  const first = items.findIndex((item) => looksLikeSlot(item, walk) && !isForm(item));
  const start = Number(items[0].term === W.every || items[0].term === W.a);
  const word = items[0].term === W.a ? W.with : W.has;
  const extra = first - start - 1;
  if (extra < 0 || extra > 1 || walk.isReserved(items[start]) || items[start].term instanceof List) return false;
  const at = items[start + 1];
  const mended = [...items.slice(0, start + 1), new Item(word, () => at.span), ...items.slice(first)];
  if (at.term === word || parseForm(listOf(mended)) === undefined) return false;
  const fix = extra === 1 ? `Write ${word.name} for ${brief(at.term)}.` : `Add ${word.name} here.`;
  walk.error(at, 'unknown-form', `The slots of ${items[start].text} must follow the word ${word.name}.`, fix);
  walk.form(whole, mended, position);
  return true;
};

/** `(Every Car has …)`, `(the color Self)` */
const wrongKeyword: Explanation = (whole, items, position, walk) => {
  const mending = isPath(items, walk) || isOperation(items, walk) ? undefined : oneWordOff(items, walk.context);
  if (mending === undefined) return false;
  walk.error(mending.at, 'unknown-form', `${brief(listOf(items))} matches no form of KM.`, mending.fix);
  walk.form(whole, mending.items, position);
  return true;
};

/** `(x op y)`, with an operator that Lisp defines or could define. */
function isOperation(items: readonly Item[], walk: Walk): boolean {
  const operator = items[1]?.term;
  if (items.length !== 3 || !(operator instanceof Sym) || items.some((item) => walk.isReserved(item))) return false;
  return walk.context.isOperator?.(operator) === true || isWord(items[1]);
}

const infixOperator: Explanation = (_whole, items, _, walk) => {
  const [left, operator, right] = items;
  if (!isOperation(items, walk)) return false;
  if (!walk.context.isOperator?.(sym(operator.name))) {
    const fix =
      oneWordOff(items, walk.context)?.fix ??
      'Correct it, or register it in *USER-DEFINED-INFIX-OPERATORS* in a .lisp file of the KB.';
    walk.findings.problem(
      operator.problem('warning', 'unknown-operator', `${operator.text} is not an operator of KM.`, fix),
    );
  }
  walk.expression(left);
  walk.expression(right);
  return true;
};

const EXPLANATIONS = [
  unseenCharacter,
  anForA,
  bareIf,
  severalDefaults,
  operatorFirst,
  straySlot,
  missingHas,
  wrongKeyword,
  doubledParentheses,
  linearPath,
  infixOperator,
  unknownCommand,
];

export function checkUnmatched(whole: Item, items: readonly Item[], position: Position, walk: Walk): void {
  walk.findings.unmatched?.(whole, position);
  if (EXPLANATIONS.some((explain) => explain(whole, items, position, walk))) return;
  const nearest = items[0].term === W.a ? '(a <class> with (slot (values)) …)' : nearestForm(listOf(items));
  const fix = nearest === undefined ? 'Check its keywords and its parentheses.' : `The nearest form is ${nearest}.`;
  walk.error(whole, 'unknown-form', `${brief(listOf(items))} matches no form of KM.`, fix);
  checkInside(items, walk);
}

/** In a list that makes no sense, only the parts that do are worth a look. */
function checkInside(items: readonly Item[], walk: Walk): void {
  for (const item of items) if (isForm(item)) walk.expression(item);
}

function isForm(item: Item): boolean {
  return item.term instanceof List && parseForm(listOf(item.children())) !== undefined;
}

/** By KM's conventions a slot or an operator, and not a class or an instance. */
function isWord({ name }: Item): boolean {
  return /^([^A-Z*_?]|\*+$)/.test(name);
}
