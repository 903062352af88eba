// The mistakes that people make in writing (slot (values)).

import { brief, type Item, listOf } from '../grammar/item.ts';
import { List, list, Sym, type Term } from '../syntax/term.ts';
import { W, WordSet } from '../terms/words.ts';
import type { Site } from './site.ts';
import { isForm } from './site.ts';

/** A list that starts with one of these is meant as an expression, even if it is misshapen. */
const OPENING_WORDS = new WordSet('a an the if must-be-a forall allof oneof');

/** True for a list that has the shape of `(slot (values) …)`. */
export function looksLikeFiller(item: Item, site: Site): boolean {
  const [slot, values] = item.children();
  return slot?.term instanceof Sym && !site.isReserved(slot) && values?.term instanceof List;
}

/** Each of `pairs` should be a `(slot (values))`. */
export function checkFillers(pairs: readonly Item[], site: Site): void {
  for (let i = 0; i < pairs.length; i++) {
    const pair = pairs[i];
    const items = pair.children();
    const next: Item | undefined = pairs[i + 1];
    if (items[0]?.term instanceof Sym && !(isExpression(items, site) && !isPair(items))) checkFiller(pair, items, site);
    else if (items.length > 0 && items.every((item) => looksLikeFiller(item, site))) {
      const message = 'These slots have a pair of parentheses too many.';
      site.error(pair, 'malformed', message, 'Remove the outer pair.', pair.written.slice(1, -1));
      checkFillers(items, site);
    } else if (pair.term instanceof Sym && !site.isReserved(pair) && next && !looksLikeFiller(next, site)) {
      const fix = `Write ${mended(pair, [next], site)}.`;
      site.error(pair, 'malformed', `The slot ${pair.text} and its values need parentheses around them.`, fix);
      i++;
    } else {
      const fix =
        'Give each slot as (slot (values)). If this belongs to the slot before it, move it inside that list of values.';
      site.error(pair, 'malformed', `${brief(pair.term)} stands where a slot and its values belong.`, fix);
    }
  }
}

function isPair(items: readonly Item[]): boolean {
  return items.length === 2 && items[1].term instanceof List;
}

function checkFiller(pair: Item, [slot, ...rest]: readonly Item[], site: Site): void {
  const [values, ...extra] = rest;
  const hasList = values?.term instanceof List && extra.every((item) => looksLikeFiller(item, site));
  if (!hasList) site.visit(slot, 'slot');
  if (values === undefined) {
    const message = `The slot ${slot.text} has no list of values.`;
    site.error(pair, 'malformed', message, `Write (${slot.text} (values)), or remove it.`);
  } else if (hasList) {
    checkValues(pair, slot, values, site);
    if (extra.length === 0) return;
    const fix = `Add ) after the values of ${slot.text}, and remove one after the last slot.`;
    site.error(pair, 'malformed', `The slot ${slot.text} is not closed, so the slots after it are inside it.`, fix);
    checkFillers(extra, site);
  } else {
    const message = `The values of ${slot.text} must be in one list.`;
    const fix = `Write ${mended(slot, rest, site)}.`;
    site.error(values.term instanceof List ? extra[0] : values, 'malformed', message, fix);
  }
}

function checkValues(pair: Item, slot: Item, list: Item, site: Site): void {
  const values = list.children();
  const lacksParentheses = isExpression(values, site);
  if (lacksParentheses) {
    const message = 'An expression needs parentheses of its own inside the list of values.';
    site.error(list, 'malformed', message, `Write (${brief(withA(values))}).`, `(${list.written})`);
  }
  site.visitFiller(pair, { slot, list, values: lacksParentheses ? [list] : values });
}

/** True if the items are meant as one expression, rather than as so many values. */
function isExpression(items: readonly Item[], site: Site): boolean {
  if (items.length < 2 || !items.some((item) => site.isReserved(item))) return false;
  return OPENING_WORDS.has(items[0].term) || isForm(items, site.context);
}

function withA(items: readonly Item[]): List {
  const [first, ...rest] = listOf(items).items;
  return list([first === W.an && items[1].name !== 'instance' ? W.a : first, ...rest]);
}

/** The `(slot (values))` that the writer most likely meant. */
function mended(slot: Item, written: readonly Item[], site: Site): string {
  const asValues = (items: readonly Item[]): readonly Term[] =>
    isExpression(items, site) ? [withA(items)] : listOf(items).items;
  const items = written[0].term === W.set ? written.slice(1) : written;
  const values = isExpression(items, site)
    ? asValues(items)
    : items.flatMap((item) => (item.term instanceof List ? asValues(item.children()) : [item.term]));
  return `(${slot.text} ${values.length === 0 ? '()' : brief(list(values))})`;
}
