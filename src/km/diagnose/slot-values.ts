// The mistakes that people make in writing (slot (values)).
import { parseForm } from '../forms/grammar.ts';
import { List, list, Sym, type Term } from '../syntax/term.ts';
import { W } from '../terms/words.ts';
import type { Walk } from './findings.ts';
import { brief, type Item, listOf } from './item.ts';

const OPENING_WORDS = /^(a|an|the|if|must-be-a|forall|allof|oneof)$/;

/** True for a list that has the shape of `(slot (values) …)`. */
export function looksLikeSlot(item: Item, walk: Walk): boolean {
  const [slot, values] = item.children();
  return slot?.term instanceof Sym && !walk.isReserved(slot) && values?.term instanceof List;
}

/** `owner` is the form in which each of `pairs` should be a `(slot (values))`. */
export function checkSlots(owner: readonly Item[], pairs: readonly Item[], walk: Walk): void {
  for (let i = 0; i < pairs.length; i++) {
    const pair = pairs[i];
    const items = pair.children();
    const next: Item | undefined = pairs[i + 1];
    if (items[0]?.term instanceof Sym && !(isExpression(items, walk) && !isPair(items)))
      checkSlot(owner, pair, items, walk);
    else if (items.length > 0 && items.every((item) => looksLikeSlot(item, walk))) {
      walk.error(pair, 'malformed', 'These slots have a pair of parentheses too many.', 'Remove the outer pair.');
      checkSlots(owner, items, walk);
    } else if (pair.term instanceof Sym && !walk.isReserved(pair) && next && !looksLikeSlot(next, walk)) {
      const fix = `Write ${mended(pair, [next], walk)}.`;
      walk.error(pair, 'malformed', `The slot ${pair.text} and its values need parentheses around them.`, fix);
      i++;
    } else {
      const fix =
        'Give each slot as (slot (values)). If this belongs to the slot before it, move it inside that list of values.';
      walk.error(pair, 'malformed', `${brief(pair.term)} stands where a slot and its values belong.`, fix);
    }
  }
}

function isPair(items: readonly Item[]): boolean {
  return items.length === 2 && items[1].term instanceof List;
}

function checkSlot(owner: readonly Item[], pair: Item, [slot, ...rest]: readonly Item[], walk: Walk): void {
  if (walk.isReserved(slot)) walk.reservedWord(slot, 'a slot');
  else walk.findings.slotName?.(slot);
  const [values, ...extra] = rest;
  if (values === undefined) {
    walk.error(
      pair,
      'malformed',
      `The slot ${slot.text} has no list of values.`,
      `Write (${slot.text} (values)), or remove it.`,
    );
  } else if (values.term instanceof List && extra.every((item) => looksLikeSlot(item, walk))) {
    checkValues(owner, slot, values, walk);
    if (extra.length === 0) return;
    const fix = `Add ) after the values of ${slot.text}, and remove one after the last slot.`;
    walk.error(pair, 'malformed', `The slot ${slot.text} is not closed, so the slots after it are inside it.`, fix);
    checkSlots(owner, extra, walk);
  } else {
    const message = `The values of ${slot.text} must be in one list.`;
    walk.error(
      values.term instanceof List ? extra[0] : values,
      'malformed',
      message,
      `Write ${mended(slot, rest, walk)}.`,
    );
  }
}

function checkValues(owner: readonly Item[], slot: Item, written: Item, walk: Walk): void {
  const values = written.children();
  if (!isExpression(values, walk)) {
    walk.findings.writtenSlot?.({ owner, slot, values });
    for (const value of values) walk.expression(value, 'value');
    return;
  }
  const message = 'An expression needs parentheses of its own inside the list of values.';
  walk.error(written, 'malformed', message, `Write (${brief(withA(values))}).`);
  walk.findings.writtenSlot?.({ owner, slot, values: [written] });
  walk.expression(written, 'value');
}

/** True if the items are meant as one expression, rather than as so many values. */
function isExpression(items: readonly Item[], walk: Walk): boolean {
  if (items.length < 2 || !items.some((item) => walk.isReserved(item))) return false;
  return OPENING_WORDS.test(items[0].name) || parseForm(listOf(items)) !== undefined;
}

function withA(items: readonly Item[]): List {
  const [first, ...rest] = listOf(items).items;
  return list([first === W.an && items[1].name !== 'instance' ? W.a : first, ...rest]);
}

/** The `(slot (values))` that the writer most likely meant. */
function mended(slot: Item, written: readonly Item[], walk: Walk): string {
  const asValues = (items: readonly Item[]): readonly Term[] =>
    isExpression(items, walk) ? [withA(items)] : listOf(items).items;
  const items = written[0].term === W.set ? written.slice(1) : written;
  const values = isExpression(items, walk)
    ? asValues(items)
    : items.flatMap((item) => (item.term instanceof List ? asValues(item.children()) : [item.term]));
  return `(${slot.text} ${values.length === 0 ? '()' : brief(list(values))})`;
}
