// Finds the keyword that a list lacks or misspells, where that is all that keeps it from being a form.

import type { Item } from '../grammar/item.ts';
import { isReservedWord } from '../grammar/names.ts';
import { KEYWORDS } from '../grammar/patterns.ts';
import { nearestName } from '../syntax/nearest-name.ts';
import { Sym, sym } from '../syntax/term.ts';
import type { KbContext } from './site.ts';
import { isForm } from './site.ts';

/** A longer list is too far from any form for one word to explain it. */
const MOST_ITEMS = 30;

/** What people bring from other languages. */
const SYNONYMS = new Map([
  ['!=', '/='],
  ['=<', '<='],
  ['=>', '>='],
  ['is-a', 'isa'],
  ['must-be', 'must-be-a'],
  ['must-be-an', 'must-be-a'],
  ['mustnt-be', 'mustnt-be-a'],
  ['mustnt-be-an', 'mustnt-be-a'],
]);

/** The words that join the parts of a form, by the word that starts it. */
const JOINTS = new Map([
  ['the', 'of'],
  ['if', 'then'],
]);

const KEYWORD_NAMES = KEYWORDS.map(({ name }) => name);

export interface Mending {
  readonly at: Item;
  readonly fix: string;
  /** The text for the place of `at`. */
  readonly replacement: string;
  readonly items: readonly Item[];
}

/** A name that the KB has as a slot is taken to be spelt as it was meant. */
export function oneWordOff(items: readonly Item[], context: KbContext): Mending | undefined {
  if (items.length > MOST_ITEMS) return undefined;
  return [...misspellings(items, context), ...omissions(items)].find((each) => isForm(each.items, context));
}

function misspellings(items: readonly Item[], context: KbContext): Mending[] {
  return items.flatMap((at, index) => {
    const { name, term } = at;
    if (!(term instanceof Sym) || isReservedWord(term) || context.isSlot(term)) return [];
    const joint = index > 1 ? JOINTS.get(items[0].name) : undefined;
    const meant =
      SYNONYMS.get(name) ??
      (/^[a-z:]/i.test(name) ? nearestName(name, joint ? [joint, 'else'] : KEYWORD_NAMES) : undefined);
    if (meant === undefined) return [];
    return {
      at,
      fix: `Write ${meant} for ${at.text}.`,
      replacement: meant,
      items: items.with(index, at.replacedBy(sym(meant))),
    };
  });
}

function omissions(items: readonly Item[]): Mending[] {
  const joint = JOINTS.get(items[0].name);
  if (joint === undefined || items.some(({ name }) => name === joint) || items.length < 3) return [];
  const index = joint === 'of' ? items.length - 1 : 2;
  const at = items[index];
  const mended = items.toSpliced(index, 0, at.replacedBy(sym(joint)));
  return [{ at, fix: `Add ${joint} here.`, replacement: `${joint} ${at.written}`, items: mended }];
}
