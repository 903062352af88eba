import { clip } from '../common/text.ts';
import { errorName } from '../compare/index.ts';
import { formOf, type Problem, printTerm } from '../km/index.ts';
import type { BranchTrace } from './branch-trace.ts';
import { type Branch, branchesWithin, type Hunk } from './hunks.ts';

const MAX_GUARD_TEXT = 80;

/** Keeps track of how much of an edit the scenarios have evaluated, and of what stood in the way. */
export class TargetCoverage {
  /** How many scenarios evaluated the edited part. */
  reached = 0;
  private last: BranchTrace | undefined;
  /** Some scenario evaluated a part of an edited statement. */
  isTouched = false;
  private readonly unreached: Set<Hunk>;
  /** Those on the way to a hunk or within one, outermost first. */
  private readonly uncovered: Set<Branch>;
  private readonly errors = new Map<string, { error: Problem; count: number }>();

  constructor(private readonly hunks: readonly Hunk[]) {
    this.unreached = new Set(hunks.filter(({ terms }) => terms.length > 0));
    this.uncovered = new Set([...this.unreached].flatMap((hunk) => [...hunk.branches, ...branchesWithin(hunk)]));
  }

  /** To be called after a question that had an answer. Each scenario has one trace. */
  note(trace: BranchTrace): void {
    for (const branch of this.uncovered) if (trace.hasPassed(branch)) this.uncovered.delete(branch);
    this.isTouched ||= this.hunks.some(({ statement }) => trace.touched.has(statement));
    for (const hunk of this.hunks.filter((each) => trace.hasReached(each))) {
      this.unreached.delete(hunk);
      if (trace !== this.last) this.reached++;
      this.last = trace;
    }
  }

  noteError(error: Problem): void {
    const { count = 0, error: first = error } = this.errors.get(errorName(error)) ?? {};
    this.errors.set(errorName(error), { error: first, count: count + 1 });
  }

  /** All of the edit was evaluated. */
  get isComplete(): boolean {
    return this.reached > 0 && this.unreached.size + this.uncovered.size === 0;
  }

  /** Undefined if it is complete. */
  obstacle({ ranOut }: { ranOut: boolean }): string | undefined {
    if (this.isComplete) return undefined;
    const errors = [...this.errors.values()].sort((a, b) => b.count - a.count).map(({ error }) => error);
    const lispName = errors.find((error) => error.lispName !== undefined)?.lispName;
    if (lispName) return `It reads the Lisp function ${lispName}, which nothing defines.`;
    const [branch] = this.uncovered;
    const budget = ranOut ? ' before the search ran out of steps' : '';
    if (branch && this.isTouched) return `${uncoveredText(branch)}${budget}.`;
    if (errors.length > 0) return `Every scenario that came near it ended in an error: ${errors[0].message}`;
    return `No scenario evaluated it${budget}.`;
  }
}

function uncoveredText({ expression, outcome }: Branch): string {
  const text = printTerm(outcome === 'entered' ? expression : (formOf(expression).test ?? expression));
  const brief = clip(text, MAX_GUARD_TEXT);
  if (outcome === 'entered') return `Evaluation never got to ${brief}`;
  if (outcome === 'true' || outcome === 'false') return `The comparison ${brief} was never ${outcome}`;
  return `The guard ${brief} was never ${outcome === 'held' ? 'true' : 'false'}`;
}
