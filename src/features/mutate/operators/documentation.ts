import { groupBy } from '../../../common/collections.ts';
import type { Statement } from '../../../index/index.ts';
import { formOf, isNumber, itemsOf, type KbView, nameOf, namesIn, type Sym, type Term } from '../../../km/index.ts';

/** The Component Library's tests, and its links to WordNet and to its editor. */
const NEVER_KNOWLEDGE = new Set(
  `test-case test-cases cmap-correspondence
  wn-synset wn16-synset wn17-synset wn20-synset wn21-synset wn30-synset wn31-synset`.split(/\s+/),
);
/** The usual names for a slot that holds text for people. */
const CONVENTIONAL = new Set(
  `description user-description long-description short-description gloss text-gloss
  doc documentation docstring comment comments note notes remark remarks`.split(/\s+/),
);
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
    const knowledge = statements.filter(({ slot }) => !NEVER_KNOWLEDGE.has(nameOf(slot)));
    for (const { body } of knowledge) if (formOf(body).word !== 'comment') namesIn([body], this.mentioned);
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
    if (CONVENTIONAL.has(slot.name)) return !isRead || (isAboutVocabulary && values.some(({ term }) => hasProse(term)));
    return isAboutVocabulary && !isRead && this.proseSlots.has(slot);
  }

  isNeverKnowledge(slot: Sym): boolean {
    return NEVER_KNOWLEDGE.has(slot.name);
  }

  /** Whether the slot is a poor stand-in for another. */
  isForPeople(slot: Sym): boolean {
    return this.isNeverKnowledge(slot) || CONVENTIONAL.has(slot.name) || this.proseSlots.has(slot);
  }
}

/** A string, or a structure of strings and numbers such as `(:pair "A Guide" 1998)`. */
function isText(term: Term): boolean {
  const { kind, word, parts } = formOf(term);
  if (kind !== 'collection' && kind !== 'triple' && word !== ':default') return typeof term === 'string';
  return parts.some(({ value }) => isText(value)) && parts.every(({ value }) => isText(value) || isNumber(value));
}

function hasProse(term: Term): boolean {
  return typeof term === 'string' ? SEVERAL_WORDS.test(term) : itemsOf(term).some(hasProse);
}
