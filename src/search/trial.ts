import type { Checkpoint, Engine, Observer, Problem, Term } from '../km/index.ts';
import { question } from './aim.ts';
import { type Answer, agree, answerOf, ranAway } from './answer.ts';
import type { Question, Script } from './scenario.ts';

/** One version of a KB. */
export interface Side {
  readonly engine: Engine;
  /** Brings the engine back to the freshly loaded KB. */
  reset(): void;
}

/** A script on which two versions answer differently. */
export interface Witness extends Script {
  readonly before: Answer;
  readonly after: Answer;
}

export interface Reply {
  /** Those of both versions. */
  readonly values: readonly [readonly Term[], readonly Term[]];
  /** Set if neither version had an answer. */
  readonly error?: Problem;
  readonly witness?: Witness;
}

/** Whether the user's own KM would tell the two apart. Two errors are alike there, and a limit is only ours. */
function differ(before: Answer, after: Answer): boolean {
  if (ranAway(before) || ranAway(after) || (before.error && after.error)) return false;
  return !agree(before, after);
}

/** Does the same in two versions, the older first, and counts the steps. */
export class Trial {
  stepsTaken = 0;
  private steps: readonly Term[] = [];
  private ready: Checkpoint[] = [];

  constructor(
    private readonly sides: readonly [Side, Side],
    private readonly maxSteps: number,
  ) {}

  /** Evaluates the steps from a fresh state. With an error or a witness in the reply, no question can follow. */
  start(steps: readonly Term[], observer?: Observer): Reply {
    for (const side of this.sides) side.reset();
    for (const [index, step] of steps.entries()) {
      this.steps = steps.slice(0, index);
      const reply = this.evaluate(step, observer, { comparesValues: false });
      if (reply.error || reply.witness) return reply;
    }
    this.goOnFrom(steps);
    return { values: [[], []] };
  }

  private goOnFrom(steps: readonly Term[]): void {
    this.steps = steps;
    this.ready = this.sides.map(({ engine }) => engine.checkpoint());
  }

  private returnToReady(): void {
    for (const [index, { engine }] of this.sides.entries()) engine.rollback(this.ready[index]);
  }

  /** Asks from the state that the steps left. */
  ask({ before, query }: Question, observer?: Observer): Reply {
    const { steps } = this;
    this.returnToReady();
    try {
      for (const step of before) {
        const reply = this.evaluate(step, observer, { comparesValues: false });
        if (reply.error || reply.witness) return reply;
        this.steps = [...this.steps, step];
      }
      return this.evaluate(query, observer, { comparesValues: true });
    } finally {
      this.steps = steps;
    }
  }

  /** Evaluates the forms from a fresh state, up to the first that is answered differently. One that fails in both is left out. */
  firstDifference(forms: readonly Term[]): Witness | undefined {
    this.start([]);
    for (const each of forms) {
      const { error, witness } = this.evaluate(each, undefined, { comparesValues: true });
      if (witness) return witness;
      // What an error leaves behind is not defined.
      if (error) this.returnToReady();
      else this.goOnFrom([...this.steps, each]);
    }
    return undefined;
  }

  /** Runs a whole script from a fresh state. */
  run({ steps, query }: Script, observer?: Observer): Witness | undefined {
    const started = this.start(steps, observer);
    return started.error || started.witness ? started.witness : this.ask(question(query), observer).witness;
  }

  private evaluate(query: Term, observer: Observer | undefined, { comparesValues = true }): Reply {
    const [older, newer] = this.sides.map(({ engine }) => {
      engine.setBudget({ maxSteps: this.maxSteps });
      engine.observe(observer);
      const outcome = engine.evaluate(query);
      engine.observe(undefined);
      this.stepsTaken += engine.stepsTaken + 1;
      return outcome;
    });
    const values = [older.values, newer.values] as const;
    const error = older.error ?? newer.error;
    if (error === undefined && !comparesValues) return { values };
    const before = answerOf(older, this.sides[0].engine.kb);
    const after = answerOf(newer, this.sides[1].engine.kb);
    return differ(before, after) ? { values, witness: { steps: this.steps, query, before, after } } : { values, error };
  }
}
