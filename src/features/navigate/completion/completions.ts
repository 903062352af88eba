import { firstOfEach } from '../../../common/collections.ts';
import { outwardsFrom } from '../../../index/index.ts';
import { type Node, Source, type Sym, textIn, withoutStar } from '../../../km/index.ts';
import { extentOf } from '../../../spec/index.ts';
import type { ProjectIndex } from '../../project-index/index.ts';
import { type Cursor, cursorAt } from '../cursor.ts';
import { ClassesAtHand } from '../knowledge/classes-at-hand.ts';
import type { Completions } from '../results.ts';
import { keywordOffers } from './keywords.ts';
import type { Offer, Request } from './offer.ts';
import { readingsAt } from './readings.ts';
import { slotOffers } from './slots.ts';
import { UsedNames } from './used-names.ts';
import { classOffers, valueOffers, variableOffers } from './values.ts';

const MOST_ITEMS = 100;
/** More keywords can start a list than are shown, so the variables come after this many. */
const LEADING_KEYWORDS = 8;

/** What can stand at the cursor and starts with what is typed there, in either case and with or without its star. */
export function completionsAt(project: ProjectIndex, file: string, offset: number): Completions {
  const source = project.fileAt(file)?.source ?? new Source(file, '');
  const at = nearestPosition(source.text, offset);
  const cursor = cursorAt(project, file, at);
  if (cursor === undefined || /^["#]|[\r\n]/.test(textIn(cursor.word))) {
    return { extent: extentOf({ source, offset: at, end: at }), items: [], isIncomplete: false };
  }
  const typed = textIn({ ...cursor.word, end: cursor.offset });
  let isHeldBack = false;
  const rare: Request['rare'] = (offers) => {
    isHeldBack ||= !typed;
    return typed ? offers() : [];
  };
  const offers = firstOfEach(offersAt(cursor, typed, rare), ({ label }) => label);
  const hasCase = ({ label }: Offer): boolean => startsWith(label, typed);
  const ordered = [...offers.filter(hasCase), ...offers.filter((offer) => !hasCase(offer))];
  return {
    extent: extentOf(cursor.word),
    items: ordered.slice(0, MOST_ITEMS).map(({ label, kind, detail }) => ({ label, kind, detail: detail?.() })),
    isIncomplete: ordered.length > MOST_ITEMS || isHeldBack,
  };
}

/** In the text, and not between a CR and its LF. */
function nearestPosition(text: string, offset: number): number {
  const at = Math.max(0, Math.min(offset, text.length));
  return at > 0 && text.startsWith('\r\n', at - 1) ? at - 1 : at;
}

function offersAt(cursor: Cursor, typed: string, rare: Request['rare']): Offer[] {
  const { knowledge, tree } = cursor;
  const { nodes, keywords } = readingsAt(cursor);
  const lower = typed.toLowerCase();
  const isMatch = (label: string): boolean => !typed || startsWith(label.toLowerCase(), lower);
  const names = new UsedNames(cursor);
  const matches = (name: Sym): boolean => isMatch(name.name);
  const request: Request = { cursor, knowledge, names, matches, rare, classes: new ClassesAtHand(tree, knowledge) };
  const words = keywordOffers(keywords, request);
  const others = nodes.flatMap((node) => offersFor(node, request));
  const variables = words.length > LEADING_KEYWORDS ? others.filter(({ kind }) => kind === 'variable') : [];
  const offers = [...words.toSpliced(LEADING_KEYWORDS, 0, ...variables), ...others];
  return offers.filter(({ label }) => isMatch(label));
}

function offersFor(node: Node, request: Request): Offer[] {
  switch (node.role) {
    case 'slot': {
      const asker = outwardsFrom(node).find(({ form, filler }) => filler ?? form.slot);
      return [...slotOffers(asker, request), ...variableOffers(node)];
    }
    case 'class':
      return [...classOffers(node, request), ...variableOffers(node)];
    case 'expression':
    case 'condition':
    case 'value':
    case 'quoted':
      return valueOffers(node, request);
    case 'filler':
    case 'set':
    case 'variable':
    case 'lisp':
    case 'data':
    case 'unknown':
      return [];
  }
}

/** `Re` starts `*Red`, `Eng` starts `(a Engine)`, and `a` starts `|a b|`. */
function startsWith(label: string, typed: string): boolean {
  return label.startsWith(typed) || withoutStar(label.replace(/^(\(a |["|])/, '')).startsWith(typed);
}
