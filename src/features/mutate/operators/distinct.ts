import { createHash } from 'node:crypto';
import { List, printTerm, type Range, readForms, Source, Sym, type Term, textIn } from '../../../km/index.ts';
import type { Edit } from './mutant.ts';

/** These put one name or string for another, so the text still reads, and reads as no other edit's does. */
const RENAMES = /^(class-to-|other-(slot|variable|string|aggregate|constant))/;
/** How often one statement has the same name replaced in the same way. Long rules repeat their paths many times. */
const MAX_REPEATS = 2;

/** Keeps the edits after which the text in `range` can be read, and reads as it has not before. */
export function distinct(edits: readonly Edit[], range: Range): Edit[] {
  const text = textIn(range);
  const seen = new Set([digestOf(text)]);
  const repeats = new Map<string, number>();
  return edits.filter((edit) => {
    const { offset, end, replacement, operator } = edit;
    if (RENAMES.test(operator)) {
      const key = `${textIn(edit)} ${replacement}`;
      const count = repeats.get(key) ?? 0;
      repeats.set(key, count + 1);
      return count < MAX_REPEATS;
    }
    const digest = digestOf(text.slice(0, offset - range.offset) + replacement + text.slice(end - range.offset));
    if (digest === undefined || seen.has(digest)) return false;
    seen.add(digest);
    return true;
  });
}

/** Equal for texts that read alike. Undefined for one with a mistake. */
function digestOf(text: string): string | undefined {
  const problems: unknown[] = [];
  const hash = createHash('sha1');
  for (const { term } of readForms(new Source('', text), (problem) => problems.push(problem))) hash.update(keyOf(term));
  return problems.length === 0 ? hash.digest('base64') : undefined;
}

/** Tells terms apart as `printTerm` does, without the work of deciding whether each name needs bars. */
function keyOf(term: Term): string {
  if (term instanceof Sym) return `#${term.id} `;
  return term instanceof List ? `(${term.items.map(keyOf).join('')})` : `${printTerm(term)} `;
}
