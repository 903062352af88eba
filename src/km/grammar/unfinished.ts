// What the grammar makes of a list that someone is still typing.
import { NIL, Sym, sym, type Term } from '../syntax/term.ts';
import { kindOf } from './form.ts';
import { type PartName, ROLES, type Role } from './forms.ts';
import { Item } from './item.ts';
import { isPlaceholder, isReservedWord } from './names.ts';
import { PATTERNS, type Pattern } from './patterns.ts';
import { fillerOf } from './views.ts';

/** A part that is not there yet. It is no frame, so nothing is known of its values. */
export const BLANK = sym(':…');

/** One way in which a list can go on from one of its items. */
export interface Continuation {
  /** The word or the part that stands at that item. */
  readonly next: Sym | PartName;
  /** Absent for a list of that item alone, and for the last operand of a chain. */
  readonly pattern?: Pattern;
  /** The list as a whole form: less what does not fit, and with the words and the blanks that it lacks. */
  readonly items: readonly Item[];
  /** How many of the pattern's words the list has, before the item and after it. */
  readonly words: { readonly before: number; readonly after: number };
}

/** False for a term that is not likely to be meant in the role. */
type Suits = (role: Role, term: Term) => boolean;

/**
 * The forms that a list could become, whatever is put at `at`. The items before it must fit. Those after it may belong
 * to an outer list whose parenthesis is missing, so they only narrow the choice: `(the … of Self)` takes a slot, and no
 * class.
 */
export function continuationsOf(items: readonly Item[], at: number, suits: Suits = () => true): Continuation[] {
  let start = 0;
  while (start + 2 <= at && LINKS.has(items[start + 1].term) && canBe('operands', items[start].term)) start += 2;
  const [links, rest] = [items.slice(0, start), items.slice(start)];
  const laid = PATTERNS.flatMap((pattern) => lay(pattern, rest, at - start, suits) ?? []);
  const most = Math.max(0, ...laid.map(({ words }) => words.after));
  const best = laid.filter(({ words }) => words.after === most);
  const alone: Continuation = { next: 'operand', items: [rest[0]], words: { before: 0, after: 0 } };
  // Any expression can come before an operator, so that says nothing until the operator is there.
  const ways = at === start && most === 0 ? [...best.filter(({ next }) => next instanceof Sym), alone] : best;
  return ways.map((way) => ({ ...way, items: [...links, ...way.items] }));
}

const LINKS = new Set<Term>(PATTERNS.flatMap(({ rest, word }) => (rest === 'chain' ? sym(word) : [])));

function lay(pattern: Pattern, items: readonly Item[], at: number, suits: Suits): Continuation | undefined {
  const { tokens, rest } = pattern;
  const tokenAt = (index: number): Sym | PartName | undefined => tokens[index] ?? (rest === 'chain' ? undefined : rest);
  const fits = (index: number): boolean => {
    const [token, { term }] = [tokenAt(index), items[index]];
    if (token === undefined) return rest === 'chain';
    return token instanceof Sym ? token === term : canBe(token, term) && suits(ROLES[token], term);
  };
  const next = tokenAt(at);
  if (next === undefined) return undefined;
  let kept = 0;
  while (kept < items.length && (kept === at || fits(kept))) kept++;
  if (kept <= at) return undefined;
  const lacking = [...tokens, ...(rest === 'chain' ? [BLANK] : [])].slice(kept);
  const count = (from: number, to: number): number =>
    tokens.slice(from, to).filter((each) => each instanceof Sym).length;
  return {
    next,
    pattern,
    items: [...items.slice(0, kept), ...lacking.map((token) => unwritten(token instanceof Sym ? token : BLANK))],
    words: { before: count(0, at), after: count(at + 1, kept) },
  };
}

/** A path may ask for any slot, as in `(the append of …)`. */
function canBe(part: PartName, term: Term): boolean {
  return !isReservedWord(term) || isPlaceholder(term) || (part === 'slot' && term !== sym('of'));
}

function unwritten(term: Term): Item {
  return new Item(term, () => undefined);
}

/** An item of a top-level form, and what is around it. */
export interface Focus {
  /**
   * The whole form. Each list around the item is finished if it can be, so that a walk knows the item's role and scope.
   */
  readonly top: Item;
  /** The innermost that holds the offset. It is a list where the offset is in a comment tag. */
  readonly item: Item;
  /** The list around it, as it stands in `top`; that list's items as they are written; and the item's index there. */
  readonly around?: { readonly list: Item; readonly items: readonly Item[]; readonly at: number };
}

export function focusOn(top: Item, offset: number): Focus {
  const items = top.children();
  const at = items.findIndex(({ range }) => range !== undefined && range.offset <= offset && offset < range.end);
  if (at < 0) return { top, item: top };
  const inner = focusOn(items[at], offset);
  items[at] = inner.top;
  const list = top.withChildren(kindOf(top.term) === 'unknown' && !fillerOf(top.term) ? finished(items, at) : items);
  return { top: list, item: inner.item, around: inner.around ?? { list, items, at } };
}

/** `(if x)` becomes `(if x then …)`. A list that has no word of a form stays as it is. */
function finished(items: readonly Item[], at: number): readonly Item[] {
  const { term } = items[at];
  const isMeant = ({ next, words }: Continuation): boolean =>
    next instanceof Sym ? next === term : canBe(next, term) && words.before + words.after > 0;
  const keptOf = (way: Continuation): number => way.items.filter((item, index) => item === items[index]).length;
  const [best] = continuationsOf(items, at)
    .filter(isMeant)
    .sort((a, b) => keptOf(b) - keptOf(a));
  return best?.items ?? items;
}

/** `(slot ())`, for a filler of which only the slot is there. */
export function fillerFor(list: Item, slot: Item): Item {
  return list.withChildren([slot, unwritten(NIL)]);
}
