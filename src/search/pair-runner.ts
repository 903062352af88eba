import { type Answer, answerOf, sameAnswer } from '../compare/index.ts';
import { type Checkpoint, isLimit, type Observer, type Problem, type Term } from '../km/index.ts';
import { runScript } from '../workspace/script.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Question, Script } from './scenario.ts';
import { question } from './target.ts';

/** Two versions of a KB, the older first. */
export type Sides = readonly [Workspace, Workspace];

/** A script on which two versions answer differently. */
export interface Witness extends Script {
  readonly before: Answer;
  readonly after: Answer;
}

export interface Reply {
  /** Those of both versions. */
  readonly values: readonly [readonly Term[], readonly Term[]];
  /** Set if both versions had an error, or if one ran into a limit. */
  readonly error?: Problem;
  readonly witness?: Witness;
}

export interface RunnerOptions {
  /** For one form, in one version. */
  readonly stepsPerForm: number;
  /** A form that runs away in one version alone is a difference, if the other answers in a small part of the steps. */
  readonly countsRunaways?: boolean;
  /** One for each version, which watches all that it does. */
  readonly observers?: readonly [Observer, Observer];
}

/** How many times the steps of the answer a runaway must have had. */
const RUNAWAY_FACTOR = 10;

/** Runs the same forms in two versions, one form at a time, and counts the steps. */
export class PairRunner {
  stepsTaken = 0;
  private steps: readonly Term[] = [];
  private ready: Checkpoint[] = [];

  constructor(
    private readonly sides: Sides,
    private readonly options: RunnerOptions,
  ) {}

  /** Evaluates the steps from a fresh state. With an error or a witness in the reply, no question can follow. */
  start(steps: readonly Term[], observer?: Observer): Reply {
    for (const side of this.sides) side.reset();
    this.steps = [];
    const stop = this.take(steps, observer);
    if (stop === undefined) this.goOnFrom(steps);
    return stop ?? { values: [[], []] };
  }

  /** Adds the steps to those taken so far. Gives the reply of the first that has an error or a witness. */
  private take(steps: readonly Term[], observer: Observer | undefined): Reply | undefined {
    for (const step of steps) {
      const reply = this.evaluate(step, observer, { comparesValues: false });
      if (reply.error || reply.witness) return reply;
      this.steps = [...this.steps, step];
    }
    return undefined;
  }

  private goOnFrom(steps: readonly Term[]): void {
    this.steps = steps;
    this.ready = this.sides.map(({ engine }) => engine.checkpoint());
  }

  private returnToReady(): void {
    for (const [index, { engine }] of this.sides.entries()) engine.rollback(this.ready[index]);
  }

  /** Takes one more step. It is taken back if it has an error, or no value in some version. */
  attempt(step: Term, observer?: Observer): Reply {
    this.returnToReady();
    const reply = this.evaluate(step, observer, { comparesValues: false });
    if (!reply.error && reply.values.every(({ length }) => length > 0)) this.goOnFrom([...this.steps, step]);
    return reply;
  }

  /** Asks from the state that the steps left. */
  ask({ before, query }: Question, observer?: Observer): Reply {
    const { steps } = this;
    this.returnToReady();
    const reply = this.take(before, observer) ?? this.evaluate(query, observer, { comparesValues: true });
    this.steps = steps;
    return reply;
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
    const { stepsPerForm, countsRunaways, observers } = this.options;
    const [older, newer] = this.sides.map(({ engine }, side) => {
      const watching = [observer, observers?.[side]].filter((each) => each !== undefined);
      const result = runScript(engine, [query], { budget: { maxSteps: stepsPerForm }, observers: watching });
      this.stepsTaken += engine.stepsTaken + 1;
      return { ...result, steps: engine.stepsTaken };
    });
    const values = [older.values, newer.values] as const;
    const error = older.error ?? newer.error;
    if (error === undefined && !comparesValues) return { values };
    const before = answerOf(older, this.sides[0].engine.kb);
    const after = answerOf(newer, this.sides[1].engine.kb);
    // A form that was cut short might have gone on to any answer, unless the other version needed far fewer steps.
    const isQuick = ({ error, steps }: typeof older): boolean => !error && steps * RUNAWAY_FACTOR < stepsPerForm;
    const isCutShort = isLimit(before.error) || isLimit(after.error);
    const isRunaway = countsRunaways && (isQuick(older) || isQuick(newer)) && isLimit(error);
    if ((isCutShort && !isRunaway) || sameAnswer(before, after)) return { values, error };
    return { values, error: older.error && newer.error && error, witness: { steps: this.steps, query, before, after } };
  }
}
