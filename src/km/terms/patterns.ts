import { sameTerm } from '../syntax/equality.ts';
import { List, list, Sym, type Term } from '../syntax/term.ts';

function isRest(term: Term | undefined): boolean {
  return term instanceof Sym && term.name.toLowerCase() === '&rest';
}

/** What each `?x` and a final `&rest` of the pattern match, in order. Undefined if the term does not fit. */
export function matchPattern(term: Term, pattern: Term): Term[] | undefined {
  if (pattern instanceof Sym && pattern.isVariable) return [term];
  if (!(pattern instanceof List && term instanceof List)) return sameTerm(term, pattern) ? [] : undefined;
  const hasRest = isRest(pattern.items.at(-1));
  const fixed = hasRest ? pattern.items.slice(0, -1) : pattern.items;
  if (hasRest ? term.items.length < fixed.length : term.items.length !== fixed.length) return undefined;
  const matched: Term[] = [];
  for (const [i, part] of fixed.entries()) {
    const found = matchPattern(term.items[i], part);
    if (found === undefined) return undefined;
    matched.push(...found);
  }
  return hasRest ? [...matched, list(term.items.slice(fixed.length))] : matched;
}
