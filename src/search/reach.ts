import { clip } from '../common/clip.ts';
import { errorName } from '../compare/index.ts';
import { formOf, type Problem, printTerm } from '../km/index.ts';
import type { Sight } from './sight.ts';
import { type Gate, gatesWithin, type Spot } from './spots.ts';

const MAX_GUARD_TEXT = 80;

/** Keeps track of how much of an edit the scenarios have evaluated, and of what stood in the way. */
export class Reach {
  /** The scenarios that evaluated the edited part. */
  count = 0;
  private lastCounted = 0;
  private isTouched = false;
  private readonly unreached: Set<Spot>;
  /** Those on the way to a spot or within one, outermost first. */
  private readonly closed: Set<Gate>;
  private readonly errors = new Map<string, { error: Problem; count: number }>();

  constructor(private readonly spots: readonly Spot[]) {
    this.unreached = new Set(spots.filter(({ terms }) => terms.length > 0));
    this.closed = new Set([...this.unreached].flatMap((spot) => [...spot.gates, ...gatesWithin(spot)]));
  }

  /** To be called after each question that had an answer. `scenario` numbers the scenario. */
  note(sight: Sight, scenario: number): void {
    for (const gate of this.closed) {
      if (sight.hasPassed(gate)) this.closed.delete(gate);
    }
    this.isTouched ||= this.spots.some(({ statement }) => sight.hasTouched(statement));
    const reached = this.spots.filter((spot) => sight.hasReached(spot));
    for (const spot of reached) this.unreached.delete(spot);
    if (reached.length === 0 || scenario === this.lastCounted) return;
    this.lastCounted = scenario;
    this.count++;
  }

  noteError(error: Problem): void {
    const { count = 0, error: first = error } = this.errors.get(errorName(error)) ?? {};
    this.errors.set(errorName(error), { error: first, count: count + 1 });
  }

  /** Undefined if all of the edit was evaluated. */
  obstacle({ ranOut }: { ranOut: boolean }): string | undefined {
    if (this.count > 0 && this.unreached.size + this.closed.size === 0) return undefined;
    const errors = [...this.errors.values()].sort((a, b) => b.count - a.count).map(({ error }) => error);
    const lispName = errors.find((error) => error.lispName !== undefined)?.lispName;
    if (lispName) return `It needs the Lisp function ${lispName}, which nothing defines.`;
    const [gate] = this.closed;
    const budget = ranOut ? ' before the search ran out of steps' : '';
    if (gate && this.isTouched) return `${closedText(gate)}${budget}.`;
    if (errors.length > 0) return `Every scenario that came near it ended in an error: ${errors[0].message}`;
    return `No scenario evaluated it${budget}.`;
  }
}

function closedText({ expression, outcome }: Gate): string {
  const text = printTerm(outcome === 'entered' ? expression : (formOf(expression).test ?? expression));
  const brief = clip(text, MAX_GUARD_TEXT);
  if (outcome === 'entered') return `Evaluation never got to ${brief}`;
  return `The guard ${brief} was never ${outcome === 'held' ? 'true' : 'false'}`;
}
