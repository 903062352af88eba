import { isAnonymous, List, type Sym, sameTerm, stemOf, type Term } from '../km/index.ts';
import { commentsHold } from './claims.ts';
import type { Expected } from './expected.ts';
import type { Bindings, Labels } from './labels.ts';

/**
 * Most answers are just as expected, item for item, and one walk over both settles them.
 * Undefined means only that the full search must decide.
 */
export function matchInStep(expected: Expected, actual: readonly Term[], labels: Labels): Bindings | undefined {
  const { kb } = labels;
  const bindings = new Map<Sym, Sym>();
  const taken = new Set<Sym>();

  const stemHolds = (label: Sym, name: Sym): boolean => {
    const classes = kb.classesOf(name);
    return classes.length === 1 && classes[0].name === stemOf(label);
  };

  const labelMatches = (label: Sym, value: Term): boolean => {
    if (!isAnonymous(value)) return false;
    if (bindings.has(label)) return bindings.get(label) === value;
    const known = labels.nameOf(label);
    const comments = expected.comments.get(label);
    if (known !== undefined) return known === value && (comments === undefined || commentsHold(comments, value, kb));
    if (labels.isTaken(value) || taken.has(value)) return false;
    bindings.set(label, value);
    taken.add(value);
    return comments ? commentsHold(comments, value, kb) : stemHolds(label, value);
  };

  const allMatch = (patterns: readonly Term[], values: readonly Term[]): boolean => {
    if (patterns.length !== values.length) return false;
    for (let index = 0; index < patterns.length; index++) if (!matches(patterns[index], values[index])) return false;
    return true;
  };

  const matches = (pattern: Term, value: Term): boolean => {
    if (pattern instanceof List) return value instanceof List && allMatch(pattern.items, value.items);
    if (isAnonymous(pattern)) return labelMatches(pattern, value);
    // A string may hold labels, which mean something other than their text.
    return sameTerm(pattern, value) && !(typeof pattern === 'string' && pattern.includes('_'));
  };

  return allMatch(expected.values, actual) ? bindings : undefined;
}
