import { groupBy } from '../../../common/group-by.ts';
import { namesIn } from '../../../compare/index.ts';
import type { Statement } from '../../../index/statements/statements.ts';
import { isNumber, itemsOf, type KbView, List, nameOf, Sym, type Term } from '../../../km/index.ts';

/** The Component Library's tests, and its links to WordNet and to its editor. */
const NEVER_KNOWLEDGE = /^(test-cases?|wn\d*-synset|cmap-correspondence)$/;
const CONVENTIONAL =
  /^((user-|long-|short-)?description|comments?|doc(umentation|string)?|(text-)?gloss|notes?|remarks?)$/;
const SEVERAL_WORDS = /\S\s+\S/;

/** Tells the statements that are written for people, or for tests, from those that KM reasons with. */
export class Documentation {
  /** The names that some value, rule or Lisp function mentions, and so may read. */
  private readonly mentioned = new Set<Sym>();
  private readonly proseSlots = new Set<Sym | undefined>();

  constructor(
    statements: readonly Statement[],
    private readonly kb: KbView,
  ) {
    const knowledge = statements.filter(({ slot }) => !NEVER_KNOWLEDGE.test(nameOf(slot)));
    for (const { body } of knowledge) {
      if (nameOf(itemsOf(body)[0]) === 'comment') continue;
      namesIn([body], this.mentioned);
    }
    for (const [slot, group] of groupBy(knowledge, (statement) => statement.slot)) {
      const values = group.flatMap((statement) => statement.values.map(({ term }) => term));
      if (slot && !kb.isBuiltIn(slot) && values.every(isText) && values.some(hasProse)) this.proseSlots.add(slot);
    }
  }

  includes({ kind, frame, slot, values }: Statement): boolean {
    if (slot === undefined) return false;
    if (this.isNeverKnowledge(slot)) return true;
    if (kind === 'fact' && frame && this.isNeverKnowledge(frame)) return true;
    if (kind === 'definition' || !values.every(({ term }) => isText(term))) return false;
    const isAboutVocabulary =
      kind === 'fact' && frame !== undefined && (this.kb.isClass(frame) || this.kb.isSlot(frame));
    const isRead = this.mentioned.has(slot);
    if (CONVENTIONAL.test(slot.name))
      return !isRead || (isAboutVocabulary && values.some(({ term }) => hasProse(term)));
    return isAboutVocabulary && !isRead && this.proseSlots.has(slot);
  }

  isNeverKnowledge(slot: Sym): boolean {
    return NEVER_KNOWLEDGE.test(slot.name);
  }

  /** Whether the slot is a poor stand-in for another. */
  isForPeople(slot: Sym): boolean {
    return this.isNeverKnowledge(slot) || CONVENTIONAL.test(slot.name) || this.proseSlots.has(slot);
  }
}

/** A string, or a structure of strings and numbers such as `(:pair "A Guide" 1998)`. */
function isText(term: Term): boolean {
  if (!(term instanceof List)) return typeof term === 'string';
  const [head, ...rest] = term.items;
  return (
    head instanceof Sym && head.isKeyword && rest.some(isText) && rest.every((item) => isText(item) || isNumber(item))
  );
}

function hasProse(term: Term): boolean {
  return typeof term === 'string' ? SEVERAL_WORDS.test(term) : itemsOf(term).some(hasProse);
}
