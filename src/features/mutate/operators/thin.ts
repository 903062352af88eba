import { groupBy } from '../../../common/group-by.ts';
import { interleaved } from '../../../common/interleaved.ts';
import type { Statement } from '../../../index/index.ts';
import { List } from '../../../km/index.ts';
import type { Edit, Operator } from './mutant.ts';

/** A KB with more statements than this has its mutants thinned, so that a whole run takes minutes. */
export const THINNED_ABOVE = 2000;
const MOST_PER_STATEMENT = 30;
const PROPERTY_SLIPS = new Set<Operator>(['other-cardinality', 'other-inverse', 'other-fluent-status']);

/** The edits of one statement that a suite learns most from. A test that sees something dropped mostly sees it changed too. */
export function thinned(edits: readonly Edit[], { kind, prototype, range, values }: Statement): Edit[] {
  // A property that is dropped falls back to KM's default, which may be what it was.
  const property = edits.find(({ operator }) => PROPERTY_SLIPS.has(operator));
  if (property) return [property];

  const drops = edits.filter(({ operator }) => operator.startsWith('drop-'));
  const isPlainFact = kind === 'fact' && prototype === undefined && drops.length > 0;
  const renamesStatement = ({ operator, offset }: Edit): boolean =>
    operator === 'other-slot' && offset === range.offset + 1;
  const whole = drops.filter(({ offset }) => offset === range.offset);
  if (isPlainFact && whole.length > 0 && values.every(({ term }) => !(term instanceof List))) return whole;
  const kept = isPlainFact ? drops : edits.filter((edit) => !renamesStatement(edit));
  if (kept.length <= MOST_PER_STATEMENT) return kept;
  const byOperator = [...groupBy(kept, ({ operator }) => operator).values()];
  return interleaved(byOperator.map(scattered)).slice(0, MOST_PER_STATEMENT);
}

/** In an order whose every beginning is spread over the whole list. */
function scattered<Item>(items: readonly Item[]): Item[] {
  if (items.length <= 2) return [...items];
  const middle = items.length >> 1;
  return interleaved([scattered(items.slice(0, middle)), scattered(items.slice(middle))]);
}
