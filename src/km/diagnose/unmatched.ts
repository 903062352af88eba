// Says why a list matches none of KM's forms.
import { SHORT_PATH } from '../forms/formless.ts';
import { brief, formOfItems, type Item, listOf } from '../grammar/item.ts';
import { isPlaceholder } from '../grammar/names.ts';
import { nearestPattern, patternText } from '../grammar/patterns.ts';
import { List, list, Sym, sym } from '../syntax/term.ts';
import { W, WordSet } from '../terms/words.ts';
import { looksLikeFiller } from './fillers.ts';
import { oneWordOff } from './one-word-off.ts';
import type { Site } from './site.ts';
import { isForm } from './site.ts';
import { closedTooEarly } from './top-level-forms.ts';

/** Reports the mistake and goes on into the list, if it is the kind of mistake that this knows. */
type Explanation = (whole: Item, items: readonly Item[], site: Site) => boolean;

/** Text that was pasted from a web page or a word processor has spaces that KM takes for letters. */
const unseenCharacter: Explanation = (_whole, items, site) => {
  for (const item of items) {
    const unseen = /(?! )[\p{Zs}\p{Cf}]/u.exec(item.name)?.[0].codePointAt(0);
    if (unseen === undefined) continue;
    const code = `U+${unseen.toString(16).toUpperCase().padStart(4, '0')}`;
    const fix = `Replace the ${code} here with an ordinary space, or remove it.`;
    site.error(item, 'unknown-form', `KM takes the invisible character ${code} for part of a name.`, fix);
    return true;
  }
  return false;
};

const anForA: Explanation = (whole, [an, ...rest], site) => {
  if (an.term !== W.an || rest.length === 0 || rest[0].name === 'instance') return false;
  const message = 'KM has no form that starts with an and a class.';
  site.error(an, 'unknown-form', message, 'Write a for an, even before a vowel.', 'a');
  site.visitAs(whole, [an.replacedBy(W.a), ...rest]);
  return true;
};

const BRANCH_WORDS = new WordSet('then else');

const bareIf: Explanation = (_whole, items, site) => {
  const starts = items.flatMap((item, i) => (item.name === 'if' && BRANCH_WORDS.has(items[i - 1]?.term) ? i : []));
  if (items[0].name !== 'if' || starts.length === 0) return false;
  for (const at of starts) {
    const word = items[at - 1].name;
    const fix = `Write ${word} (if … then …), and close that parenthesis at the end of the inner if.`;
    site.error(items[at], 'unknown-form', `An if that follows ${word} needs parentheses of its own.`, fix);
  }
  for (const item of items) if (item.term instanceof List) site.visit(item);
  return true;
};

const severalDefaults: Explanation = (_whole, [head, first, ignored], site) => {
  if (head.term !== W.default || ignored === undefined) return false;
  const message = 'KM uses only the first expression of a :default, and ignores this one.';
  site.report(ignored.problem('warning', 'ignored-default', message, 'Give it a (:default …) of its own.'));
  site.visit(first);
  return true;
};

/** `(is-possible x)` for `(x is-possible)`, and `(+ 1 2)` for `(1 + 2)`. */
const operatorFirst: Explanation = (whole, [word, first, ...rest], site) => {
  if (first === undefined || rest.length > 1 || !isWord(word) || isWord(first) || rest.some(isWord)) return false;
  const mended = [first, word, ...rest];
  const { keywords } = formOfItems(mended);
  if (keywords[0] !== word || !isForm(mended, site.context) || site.isReserved(first)) return false;
  const fix = `KM has no command ${word.text}: the word comes second, as in ${brief(listOf(mended))}.`;
  site.error(word, 'unknown-form', `${brief(whole.term)} matches no form of KM.`, fix);
  site.visitAs(whole, mended);
  return true;
};

/** `(frobnicate (a Car))` */
const unknownCommand: Explanation = (whole, items, site) => {
  const [word] = items;
  if (!looksLikeCall(items, site) || items.some((item) => site.isReserved(item))) return false;
  if (nearestPattern(listOf(items).items) !== undefined) return false;
  const fix = `KM has no command ${word.text}. ${adviceOnCall(items, site)}`;
  site.error(whole, 'unknown-form', `${brief(listOf(items))} matches no form of KM.`, fix);
  checkInside(items, site);
  return true;
};

function adviceOnCall([word, frame, extra]: readonly Item[], site: Site): string {
  const isSlot = frame !== undefined && extra === undefined && site.context.isSlot(sym(word.name));
  if (isSlot) return `To ask for the slot, write (the ${word.text} of ${brief(frame.term)}).`;
  return 'Check its spelling, and the parentheses around it.';
}

/** Among values, a row of words or names such as `(red green)` is more likely so many values. */
function looksLikeCall([head, ...rest]: readonly Item[], site: Site): boolean {
  if (!(site.isTop ? /^[a-z]/i : /^[a-z]/).test(head.name)) return false;
  return !site.isValue || head.name.endsWith('?') || rest.some(({ term }) => !(term instanceof Sym));
}

const straySlot: Explanation = (whole, items, site) => {
  if (items.length !== 2 || !looksLikeFiller(whole, site) || !(items[0].term instanceof Sym)) return false;
  const isCall = hasForm(items[1], site) && items[1].children().length > 1 && !site.context.isSlot(items[0].term);
  const early = site.isTop && !isCall ? closedTooEarly(whole) : undefined;
  if (early) site.report(early);
  else if (site.context.isSlot(items[0].term)) {
    const fix = 'Check the parentheses before it: a slot and its values belong directly in a has or a with.';
    site.error(whole, 'malformed', `The slot ${items[0].text} stands outside any frame.`, fix);
  } else return false;
  return true;
};

/** `((a b c))` for `(a b c)`. */
const doubledParentheses: Explanation = (whole, items, site) => {
  const [first, second] = items;
  const isPlain = (item: Item): boolean =>
    !site.isReserved(item) && (!(item.term instanceof List) || hasForm(item, site));
  if (second === undefined || !items.every(isPlain) || looksLikeCall(items, site)) return false;
  if (!site.isValue && items.some(isWord)) return false;
  if (site.context.linearPaths && isPath(items, site)) return false;
  const startsPath = first.term instanceof List || isPlaceholder(first.term) || /^[*_]/.test(first.name);
  if (isWord(second) && (startsPath || !items.every(({ term }) => term instanceof Sym))) return false;
  const fix = site.isValue
    ? 'To give several values, remove one pair of parentheses around them.'
    : `To give several values, write ${brief(list([W.set, ...listOf(items).items]))}.`;
  site.error(whole, 'unknown-form', `${brief(whole.term)} matches no form of KM.`, fix);
  checkInside(items, site);
  return true;
};

/** `(frame slot Class slot …)` */
const linearPath: Explanation = (whole, items, site) => {
  if (!isPath(items, site)) return false;
  const [start] = items;
  let path = brief(start.term, 30);
  for (let i = 1; i < items.length; i += 2) {
    const filter = items[i + 1]?.name === '*' ? undefined : items[i + 1];
    path = `(the ${filter ? `${brief(filter.term)} ` : ''}${brief(items[i].term)} of ${path})`;
    site.visit(items[i], 'slot');
    if (filter) site.visit(filter, 'class');
  }
  site.visit(start);
  if (site.context.linearPaths) return true;
  const fix = `Write ${path}, or put (SETQ *LINEAR-PATHS* T) before it.`;
  if (items.length > 2 || items[1].term instanceof List)
    site.error(whole, 'unknown-form', `${brief(whole.term)} is a linear path, and those are off.`, fix);
  else {
    site.error(whole, 'short-path', `${brief(whole.term)} ${SHORT_PATH}`, fix);
  }
  return true;
};

function isPath(items: readonly Item[], site: Site): boolean {
  const { context } = site;
  if (items.length < 2 || items.some((item) => site.isReserved(item))) return false;
  const [step, star] = items[1].children();
  const slot = star?.name === '*' ? step : items[1];
  if (!(slot.term instanceof Sym) || (items.length === 3 && context.isOperator?.(slot.term))) return false;
  return context.isSlot(slot.term) || (context.linearPaths === true && isWord(slot));
}

/** `(Car have (color (*Red)))` */
const missingHas: Explanation = (whole, items, site) => {
  const first = items.findIndex((item) => looksLikeFiller(item, site) && !hasForm(item, site));
  const start = Number(items[0].term === W.every || items[0].term === W.a);
  const word = items[0].term === W.a ? W.with : W.has;
  const extra = first - start - 1;
  if (extra < 0 || extra > 1 || site.isReserved(items[start]) || items[start].term instanceof List) return false;
  const at = items[start + 1];
  const mended = [...items.slice(0, start + 1), at.replacedBy(word), ...items.slice(first)];
  if (at.term === word || !isForm(mended, site.context)) return false;
  const fix = extra === 1 ? `Write ${word.name} for ${brief(at.term)}.` : `Add ${word.name} here.`;
  const message = `The slots of ${items[start].text} must follow the word ${word.name}.`;
  site.error(at, 'unknown-form', message, fix, extra === 1 ? word.name : `${word.name} ${at.written}`);
  site.visitAs(whole, mended);
  return true;
};

/** `(Every Car has …)`, `(the color Self)` */
const wrongKeyword: Explanation = (whole, items, site) => {
  const mending = isPath(items, site) || isOperation(items, site) ? undefined : oneWordOff(items, site.context);
  if (mending === undefined) return false;
  const message = `${brief(listOf(items))} matches no form of KM.`;
  site.error(mending.at, 'unknown-form', message, mending.fix, mending.replacement);
  site.visitAs(whole, mending.items);
  return true;
};

/** `(x op y)`, with an operator that Lisp defines or could define. */
function isOperation(items: readonly Item[], site: Site): boolean {
  const operator = items[1]?.term;
  if (items.length !== 3 || !(operator instanceof Sym) || items.some((item) => site.isReserved(item))) return false;
  return site.context.isOperator?.(operator) === true || isWord(items[1]);
}

const infixOperator: Explanation = (_whole, items, site) => {
  const [left, operator, right] = items;
  if (!isOperation(items, site)) return false;
  if (!site.context.isOperator?.(sym(operator.name))) {
    const fix =
      oneWordOff(items, site.context)?.fix ??
      'Correct it, or register it in *USER-DEFINED-INFIX-OPERATORS* in a .lisp file of the KB.';
    site.report(operator.problem('warning', 'unknown-operator', `${operator.text} is not an operator of KM.`, fix));
  }
  site.visit(left);
  site.visit(right);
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

export function checkUnmatched(whole: Item, items: readonly Item[], site: Site): void {
  if (EXPLANATIONS.some((explain) => explain(whole, items, site))) return;
  const pattern = nearestPattern(listOf(items).items);
  const nearest = items[0].term === W.a ? '(a <class> with (slot (values)) …)' : pattern && patternText(pattern);
  const fix = nearest === undefined ? 'Check its keywords and its parentheses.' : `The nearest form is ${nearest}.`;
  site.error(whole, 'unknown-form', `${brief(listOf(items))} matches no form of KM.`, fix);
  checkInside(items, site);
}

/** In a list that makes no sense, only the parts that do are worth a look. */
function checkInside(items: readonly Item[], site: Site): void {
  for (const item of items) if (hasForm(item, site)) site.visit(item);
}

function hasForm(item: Item, site: Site): boolean {
  return isForm(item.children(), site.context);
}

/** By KM's conventions a slot or an operator, and not a class or an instance. */
function isWord({ name }: Item): boolean {
  return /^([^A-Z*_?]|\*+$)/.test(name);
}
