import { isLimit, KmError, type Problem } from '../syntax/problem.ts';
import { show } from '../terms/show.ts';
import type { Machine } from './machine.ts';

const GOALS_SEARCHED = 400;
const GOALS_SHOWN = 5;

/** True if no more can be evaluated, so that a load or `*ON-ERROR*` must not carry on. */
export function isFatal(error: KmError): boolean {
  return isLimit(error) || error.code === 'internal';
}

function asKmError(thrown: unknown): KmError {
  if (thrown instanceof KmError) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  if (!(thrown instanceof RangeError)) return new KmError('internal', `km-test failed here: ${message}.`);
  return /call stack/i.test(message)
    ? new KmError('stack-overflow', 'The recursion is too deep.')
    : new KmError('size-limit', message);
}

/** The rules that stand more than once among the innermost open goals, or else just the innermost. */
function repeatingGoals(km: Machine): NonNullable<Problem['related']> {
  const byPlace = new Map<string, { goal: NonNullable<Problem['related']>[number]; count: number }>();
  let searched = 0;
  for (const { expression, span } of km.goals.located()) {
    searched++;
    if (searched > GOALS_SEARCHED) break;
    const key = `${span.source.file}:${span.offset}`;
    const entry = byPlace.get(key) ?? {
      goal: { ...span.source.locate(span.offset), note: show(expression) },
      count: 0,
    };
    entry.count++;
    byPlace.set(key, entry);
  }
  const repeating = [...byPlace.values()].filter(({ count }) => count > 1);
  const [label, entries] = repeating.length > 0 ? ['repeats', repeating] : ['was evaluating', [...byPlace.values()]];
  return entries.slice(0, GOALS_SHOWN).map(({ goal }) => ({ ...goal, note: `${label}: ${goal.note}` }));
}

/** Turns whatever was thrown into an error with a place, and closes the goals that it left open above `depth`. */
export function recover(km: Machine, thrown: unknown, depth: number): KmError {
  const error = asKmError(thrown);
  const span = km.placeOf(error);
  const ranAway = isLimit(error) && error.code !== 'interrupted';
  const related = error.details.related ?? (ranAway ? repeatingGoals(km) : undefined);
  km.goals.unwindTo(depth);
  return new KmError(error.code, error.message, { ...error.details, span, ...(related && { related }) });
}
