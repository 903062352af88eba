import { getOrMake } from '../../common/collections.ts';
import {
  type Budget,
  type Checkpoint,
  type Engine,
  isLimit,
  type Observer,
  type Problem,
  printTerm,
  type Sym,
  type Term,
  W,
} from '../../km/index.ts';
import { runScript, type ScriptForm, type ScriptResult } from '../../workspace/script.ts';
import { form, NEW_SITUATION, replaced, slotOf } from '../forms.ts';
import { readableNames } from '../readable-names.ts';
import { isMadeUp, stepsOf } from '../scenario.ts';
import type { Case, StatedInput } from './case.ts';
import type { CaseGenerator } from './generator.ts';
import { InputWatch } from './input-watch.ts';
import { doing, worldOf } from './scenario-of.ts';

export interface CaseRunnerOptions {
  /** For the next form. */
  readonly budget: () => Budget;
  /** The names that the question has for some of the individuals. */
  readonly names?: ReadonlyMap<Term, Term>;
  readonly evaluate?: Engine['evaluate'];
}

/** Runs cases in one version of a KB, each from the state that the engine was in at first, and counts the steps. */
export class CaseRunner {
  stepsTaken = 0;
  /** Why the last case could not be set up, or the limit that its run met. */
  obstacle: Problem | undefined;
  private readonly origin: Checkpoint;
  private beforeRun: Checkpoint;
  private ready: Checkpoint;
  /** A KB or a setup may have entered one, and stated facts there that no type knows of. */
  private readonly isInSituation: boolean;
  private readonly watch = new InputWatch();
  private readonly stated = new Map<string, boolean>();

  constructor(
    private readonly engine: Engine,
    private readonly generator: CaseGenerator,
    private readonly options: CaseRunnerOptions,
  ) {
    this.origin = engine.checkpoint();
    this.beforeRun = this.origin;
    this.ready = this.origin;
    this.isInSituation = engine.kb.situation() !== W.Global;
  }

  /** The forms that make the case's world, before its run. */
  worldOf(whole: Case): Term[] {
    const { names } = this.options;
    const inputs = this.isInSituation ? whole.inputs.filter((input) => !this.isStated(input)) : whole.inputs;
    const world = worldOf({ ...whole, inputs }, this.generator.types);
    const steps = this.isInSituation
      ? [
          ...stepsOf({ ...world, actions: [] }).map((step) => form('in-situation', W.Global, step)),
          ...world.actions.filter((action) => action !== NEW_SITUATION),
        ]
      : stepsOf(world);
    return names ? steps.map((step) => replaced(step, names)) : steps;
  }

  /** The case and then the forms, with names that read well in the place of the made-up ones. */
  presented(whole: Case, forms: readonly Term[]): Term[] {
    const { types } = this.generator;
    const script = [...this.worldOf(whole), ...whole.draft.run.map(doing), ...forms];
    const names = readableNames(worldOf(whole, types), script, types.vocabulary);
    return script.map((each) => replaced(each, names));
  }

  /**
   * Makes the `world` and does the run. Gives the case less the actions that were not possible or lacked an input, or undefined if it is not
   * valid. `onState` may ask questions, in the world and then after each action that is done.
   */
  start(
    candidate: Case,
    world: readonly Term[],
    observers: readonly Observer[],
    onState?: (action?: Sym) => void,
  ): Case | undefined {
    this.obstacle = this.run(world, observers).error;
    if (this.obstacle) return undefined;
    this.beforeRun = this.engine.checkpoint();
    this.ready = this.beforeRun;
    for (const { frame, slot } of candidate.inputs.filter(({ type }) => type.isChecked)) {
      this.obstacle ??= this.ask([slotOf(slot, this.options.names?.get(frame) ?? frame)]).error;
    }
    if (!this.obstacle) onState?.();
    const done: Sym[] = [];
    for (const action of this.obstacle ? [] : candidate.draft.run) {
      const { values, error } = this.ask([doing(action)], [...observers, this.watch]);
      if (isLimit(error)) this.obstacle = error;
      if (this.obstacle) break;
      if (error || values.length === 0 || this.watch.wantsInput(this.generator.types, undefined)) continue;
      done.push(action);
      this.ready = this.engine.checkpoint();
      onState?.(action);
    }
    return this.obstacle ? undefined : this.generator.withRun(candidate, done);
  }

  /** Asks from the state that the case left, so that no question sees another's effects. */
  ask(forms: readonly ScriptForm[], observers: readonly Observer[] = []): ScriptResult {
    return this.evaluate(forms, this.ready, observers);
  }

  /** Asks from the state that the last question left, which must have had no error. What that worked out is not worked out again. */
  askNext(forms: readonly ScriptForm[], observers: readonly Observer[]): ScriptResult {
    return this.evaluate(forms, undefined, observers);
  }

  /** Takes back the case's run. */
  rewind(): void {
    this.ready = this.beforeRun;
  }

  /** Runs a script from the first state. No question can follow. */
  run(forms: readonly ScriptForm[], observers: readonly Observer[] = []): ScriptResult {
    return this.evaluate(forms, this.origin, observers);
  }

  private evaluate(
    forms: readonly ScriptForm[],
    from: Checkpoint | undefined,
    observers: readonly Observer[],
  ): ScriptResult {
    const { engine, options } = this;
    if (from) engine.rollback(from);
    const result = runScript(engine, forms, { budget: options.budget(), observers, evaluate: options.evaluate });
    this.stepsTaken += engine.stepsTaken + 1;
    return result;
  }

  private isStated({ frame, slot }: StatedInput): boolean {
    if (isMadeUp(frame)) return false;
    const query = slotOf(slot, frame);
    return getOrMake(this.stated, printTerm(query), () => this.run([query]).values.length > 0);
  }
}
