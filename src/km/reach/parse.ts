import { type Entry, partsOf } from '../forms/form-table.ts';
import { FORMS } from '../forms/grammar.ts';
import { type List, list } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';

export interface Parsed {
  readonly entry: Entry;
  readonly parts: Values;
  /** For each part, the name of its placeholder in the form's pattern. */
  readonly roles: readonly string[];
}

/** Unlike `parseForm`, it takes the rest of a chain such as `(x and y and z)` for one part, with a form of its own. */
export function parse(expression: List): Parsed | undefined {
  const entry = FORMS.find(expression);
  if (entry === undefined) return undefined;
  const fixed = entry.tokens.filter((token) => typeof token === 'string');
  const parts = partsOf(entry, expression.items);
  if (entry.rest !== 'chain') return { entry, parts, roles: parts.map((_, i) => fixed[i] ?? entry.rest) };
  const [first, ...rest] = parts;
  if (rest.length === 1) return { entry, parts, roles: [fixed[0], fixed[0]] };
  return { entry, parts: [first, list(rest)], roles: [fixed[0], 'expr'] };
}
