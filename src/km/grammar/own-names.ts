import type { Sym, Term } from '../syntax/term.ts';
import { WordSet } from '../terms/words.ts';
import { SLOTS } from './built-in-slots.ts';
import { hasOwnMeaning } from './names.ts';
import { PATTERNS } from './patterns.ts';

const KEYWORDS = new Set<Term>(PATTERNS.flatMap(({ tokens }) => tokens));

/** KM declares none of these, and yet some part of it reads or writes each by name. */
const UNDECLARED = new WordSet(`Quoted-Expression member-type unifying-a-clone-of symbol-renaming-table
  actions first-subevent next-event next-event-test precondition-for result-of added-at Value1 Value2 TheSlot TheSubslot`);

/** True for every name of which KM knows before any KB is loaded: its frames, its keywords, and the slots that it reads. */
export function belongsToKm(name: Sym): boolean {
  const isSlot = Object.values(SLOTS).some((trait) => trait.has(name));
  return isSlot || hasOwnMeaning(name) || KEYWORDS.has(name) || UNDECLARED.has(name);
}
