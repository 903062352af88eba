// Leaves out the edits that are not worth a run: those that repeat another, and in a large KB those that tell least.

import { createHash } from 'node:crypto';
import { groupBy, interleaved, scattered } from '../../../common/collections.ts';
import type { Statement } from '../../../index/index.ts';
import { List, printTerm, type Range, readScript, Sym, type Term, textIn, W } from '../../../km/index.ts';
import { slotDeclaredBy } from './declarations.ts';
import type { Mutation, Operator } from './mutant.ts';
import type { Site } from './site.ts';

/** These put one name or string for another, so the text still reads, and reads as no other edit's does. */
const RENAMES = /^(class-to-|other-(slot|variable|string|aggregate|constant))/;
/** How often one statement has the same name replaced in the same way. Long rules repeat their paths many times. */
const MAX_REPEATS = 2;

/** Keeps the edits after which the text in `range` can be read, and reads as it has not before. */
export function distinct(edits: readonly Mutation[], range: Range): Mutation[] {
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
  const { forms, problems } = readScript(text);
  const key = forms.map(({ term }) => keyOf(term)).join('');
  return problems.length === 0 ? createHash('sha1').update(key).digest('base64') : undefined;
}

/** Tells terms apart as `printTerm` does, without the work of deciding whether each name needs bars. */
function keyOf(term: Term): string {
  if (term instanceof Sym) return `#${term.id} `;
  return term instanceof List ? `(${term.items.map(keyOf).join('')})` : `${printTerm(term)} `;
}

/** A KB with more statements than this has its mutants thinned, so that a whole run takes minutes. */
export const THINNED_ABOVE = 2000;
const MOST_PER_STATEMENT = 30;
const DESCRIPTIVE = new Set<Sym | undefined>([W.domain, W.range, W.instanceOf]);
const PROPERTY_SLIPS = new Set<Operator>(['other-cardinality', 'other-inverse', 'other-fluent-status']);

/** The edits of one statement that a suite learns most from. A test that sees something dropped mostly sees it changed too. */
export function thinned(edits: readonly Mutation[], statement: Statement, { standIns, isBulk }: Site): Mutation[] {
  const { kind, prototype, range, values, slot } = statement;
  // Each of these costs a new load, and seldom shows in a rule's answer.
  const isMember = isBulk && kind === 'fact' && prototype === undefined && slot === W.instanceOf;
  if (isMember || (DESCRIPTIVE.has(slot) && slotDeclaredBy(statement, standIns.kb))) return [];
  // A property that is dropped falls back to KM's default, which may be what it was.
  const property = edits.find(({ operator }) => PROPERTY_SLIPS.has(operator));
  if (property) return [property];

  const drops = edits.filter(({ operator }) => operator.startsWith('drop-'));
  const isPlainFact = kind === 'fact' && prototype === undefined && drops.length > 0;
  const renamesStatement = ({ operator, offset }: Mutation): boolean =>
    operator === 'other-slot' && offset === range.offset + 1;
  const whole = drops.filter(({ offset }) => offset === range.offset);
  if (isPlainFact && whole.length > 0 && values.every(({ term }) => !(term instanceof List))) return whole;
  const kept = isPlainFact ? drops : edits.filter((edit) => !renamesStatement(edit));
  if (kept.length <= MOST_PER_STATEMENT) return kept;
  const byOperator = [...groupBy(kept, ({ operator }) => operator).values()];
  return interleaved(byOperator.map(scattered)).slice(0, MOST_PER_STATEMENT);
}
