import type { Journal } from '../store/journal.ts';
import { KmError } from '../syntax/problem.ts';

/** Limits for all that is evaluated until the next budget is set. */
export interface Budget {
  readonly maxSteps?: number;
  readonly seconds?: number;
  /** Polled now and then; true ends the evaluation with the code `interrupted`. */
  readonly interrupted?: () => boolean;
}

/** Goals and Lisp calls that may be open at once. A count, so that the result does not depend on the stack. */
export const MAX_DEPTH = 50_000;
/** Writes to the KB and its caches that one top-level form may make. This bounds its memory. */
const MAX_WRITES = 1_200_000;
/** Characters in a generated text, or in the output of one form. */
export const MAX_TEXT = 20_000_000;
/** Values in one answer. */
export const MAX_VALUES = 5_000_000;

const STEPS_BETWEEN_CHECKS = 64;
const MILLISECONDS_BETWEEN_MEMORY_CHECKS = 4;

/** Counts steps against a budget. The clock is read only every so many steps. */
export class Meter {
  private budget: Budget = {};
  private deadline = Infinity;
  private granted = 0;
  private fuel = 0;
  private writesAtStart = 0;
  private nextMemoryCheck = 0;

  constructor(
    private readonly journal: Journal,
    private readonly isOutOfMemory: () => boolean,
  ) {}

  startForm(): void {
    this.writesAtStart = this.journal.writes;
    this.checkMemory(performance.now());
  }

  start(budget: Budget): void {
    this.budget = budget;
    this.deadline = performance.now() + 1000 * (budget.seconds ?? Infinity);
    this.granted = 0;
    this.fuel = 0;
  }

  step(): void {
    this.fuel--;
    if (this.fuel < 0) this.refuel();
  }

  /** The steps of `work` have a count of their own. The deadline stands. */
  uncounted<Result>(work: () => Result): Result {
    const { granted, fuel } = this;
    this.granted = 0;
    this.fuel = 0;
    try {
      return work();
    } finally {
      this.granted = granted;
      this.fuel = fuel;
    }
  }

  get stepsTaken(): number {
    return this.granted - this.fuel;
  }

  private refuel(): void {
    this.fuel = 0;
    const { maxSteps = Infinity, seconds, interrupted } = this.budget;
    if (this.granted >= maxSteps) throw new KmError('step-limit', `Not finished after ${maxSteps} steps.`);
    const now = performance.now();
    if (now > this.deadline) throw new KmError('timeout', `Timed out after ${seconds} s.`);
    this.checkMemory(now);
    if (interrupted?.()) throw new KmError('interrupted', 'Interrupted.');
    if (this.journal.writes - this.writesAtStart > MAX_WRITES) {
      throw new KmError('size-limit', `One form made more than ${MAX_WRITES} changes to the KB.`);
    }
    const more = Math.min(maxSteps - this.granted, STEPS_BETWEEN_CHECKS);
    this.granted += more;
    this.fuel = more - 1;
  }

  /** Bounds what forms keep between them, which no count can tell from what they throw away. */
  private checkMemory(now: number): void {
    if (now < this.nextMemoryCheck) return;
    this.nextMemoryCheck = now + MILLISECONDS_BETWEEN_MEMORY_CHECKS;
    if (!this.isOutOfMemory()) return;
    throw new KmError('size-limit', 'The KB and what has been evaluated take more memory than is allowed.', {
      fix: 'Look for forms that keep ever more data.',
    });
  }
}
