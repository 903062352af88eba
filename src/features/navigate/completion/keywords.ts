import { firstOfEach } from '../../../common/collections.ts';
import { linesForWord } from '../manual.ts';
import type { Offer, Request } from './offer.ts';
import type { Keyword } from './readings.ts';

/** Those that the KB uses most at this depth come first. Inside another form, a command is rare. */
export function keywordOffers(keywords: readonly Keyword[], { names, cursor, rare }: Request): Offer[] {
  const isNested = cursor.around?.list !== cursor.top;
  const countOf = ({ word }: Keyword): number => names.countOf(word, [isNested ? 'keyword' : 'top-keyword']);
  // At the top level, `every` starts a rule and no search.
  const isRule = ({ pattern }: Keyword): boolean => !isNested && pattern.kind === 'rule';
  const ranked = keywords.toSorted((a, b) => countOf(b) - countOf(a) || Number(isRule(b)) - Number(isRule(a)));
  const sorted = firstOfEach(ranked, ({ word }) => word);
  const commands = sorted.filter(({ pattern }) => isNested && pattern.isCommand);
  const usual = sorted.filter((each) => !commands.includes(each));
  return [...usual.map(offerOf), ...(commands.length > 0 ? rare(() => commands.map(offerOf)) : [])];
}

function offerOf({ word, pattern }: Keyword): Offer {
  return { label: word.name, kind: 'keyword', detail: () => linesForWord(pattern.word, pattern).at(0)?.meaning };
}
