import { firstOfEach } from '../../../common/collections.ts';
import { type Node, Source, type Sym, textIn, withoutStar } from '../../../km/index.ts';
import { extentOf } from '../../../spec/index.ts';
import type { ProjectIndex } from '../../project-index/index.ts';
import { type Cursor, cursorAt } from '../cursor.ts';
import { ClassesAtHand } from '../knowledge/classes-at-hand.ts';
import { linesForWord } from '../manual.ts';
import type { Completions } from '../results.ts';
import type { Offer, Request } from './offer.ts';
import { type Readings, readingsAt } from './readings.ts';
import { slotOffers } from './slots.ts';
import { UsedNames } from './used-names.ts';
import { classOffers, valueOffers } from './values.ts';

const MOST_ITEMS = 100;

/** What can stand at the cursor and starts with what is typed there, in either case and with or without its star. */
export function completionsAt(project: ProjectIndex, file: string, offset: number): Completions {
  const cursor = cursorAt(project, file, offset);
  if (cursor === undefined || /^["#]|[\r\n]/.test(textIn(cursor.word))) {
    const source = project.fileAt(file)?.source ?? new Source(file, '');
    const at = Math.max(0, Math.min(offset, source.text.length));
    return { extent: extentOf({ source, offset: at, end: at }), items: [], isIncomplete: false };
  }
  const typed = textIn({ ...cursor.word, end: cursor.offset });
  const all = offersAt(cursor, typed);
  const offers = firstOfEach(typed ? all : all.filter(({ isRare }) => !isRare), ({ label }) => label);
  const hasCase = ({ label }: Offer): boolean => startsWith(label, typed);
  const ordered = [...offers.filter(hasCase), ...offers.filter((offer) => !hasCase(offer))];
  return {
    extent: extentOf(cursor.word),
    items: ordered.slice(0, MOST_ITEMS).map(({ label, kind, detail }) => ({ label, kind, detail: detail?.() })),
    isIncomplete: ordered.length > MOST_ITEMS || (!typed && all.some(({ isRare }) => isRare)),
  };
}

function offersAt(cursor: Cursor, typed: string): Offer[] {
  const { knowledge, tree, term, isWhole } = cursor;
  const { nodes, keywords } = readingsAt(cursor);
  const lower = typed.toLowerCase();
  const isMatch = (label: string): boolean => startsWith(label.toLowerCase(), lower);
  const names = new UsedNames(knowledge, isWhole ? term : undefined);
  const matches = (name: Sym): boolean => isMatch(name.name);
  const request: Request = { cursor, knowledge, names, matches, classes: new ClassesAtHand(tree, knowledge) };
  const offers = [...keywordOffers(keywords, request), ...nodes.flatMap((node) => offersFor(node, request))];
  return offers.filter(({ label }) => isMatch(label));
}

/** Those of the forms that the KB uses most come first. Inside another form, a command is rare. */
function keywordOffers(keywords: Readings['keywords'], { names, cursor }: Request): Offer[] {
  const isNested = cursor.around?.list !== cursor.top;
  const countOf = (word: Sym): number => names.countOf(word, [isNested ? 'keyword' : 'top-keyword']);
  return keywords
    .toSorted((a, b) => countOf(b.next) - countOf(a.next))
    .map(({ next, pattern }) => ({
      label: next.name,
      kind: 'keyword',
      detail: () => linesForWord(pattern.word, pattern).at(0)?.meaning,
      isRare: isNested && pattern.isCommand,
    }));
}

function offersFor(node: Node, request: Request): Offer[] {
  switch (node.role) {
    case 'slot':
      return slotOffers(
        node.parent?.form.kind === 'atom' && !node.parent.filler ? node.parent.parent : node.parent,
        request,
      );
    case 'class':
      return classOffers(node, request);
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
