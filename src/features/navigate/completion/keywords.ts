import { firstOfEach } from '../../../common/collections.ts';
import { linesForWord } from '../manual.ts';
import type { Offer, Request } from './offer.ts';
import type { Keyword } from './readings.ts';

/**
 * Those that the KB uses most at this depth come first. A command inside another form is rare, and so is a form that
 * has no parentheses of its own, as in `(x and not y)`.
 */
export function keywordOffers(keywords: readonly Keyword[], { names, cursor, rare }: Request): Offer[] {
  const isNested = cursor.around?.list !== cursor.top;
  const countOf = ({ word }: Keyword): number => names.countOf(word, [isNested ? 'keyword' : 'top-keyword']);
  // At the top level, `every` starts a rule and no search.
  const isRule = ({ pattern }: Keyword): boolean => !isNested && pattern.kind === 'rule';
  const ranked = keywords.toSorted((a, b) => countOf(b) - countOf(a) || Number(isRule(b)) - Number(isRule(a)));
  const sorted = firstOfEach(ranked, ({ word }) => word);
  const isBare = ({ word, pattern }: Keyword): boolean => cursor.around?.at !== 0 && pattern.tokens[0] === word;
  const isRare = (keyword: Keyword): boolean => isBare(keyword) || (isNested && keyword.pattern.isCommand);
  const usual = sorted.filter((each) => !isRare(each)).map(offerOf);
  return usual.length === sorted.length ? usual : [...usual, ...rare(() => sorted.filter(isRare).map(offerOf))];
}

function offerOf({ word, pattern }: Keyword): Offer {
  return { label: word.name, kind: 'keyword', detail: () => linesForWord(pattern.word, pattern).at(0)?.meaning };
}
