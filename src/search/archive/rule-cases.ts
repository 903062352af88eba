import { firstOfEach, getOrMake } from '../../common/collections.ts';
import type { SlotTypes } from '../../index/index.ts';
import { list, printTerm, SLOTS, type Sym, type Term } from '../../km/index.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { BranchTrace, TargetRegion } from '../branch-trace.ts';
import type { Case, Goal } from '../cases/case.ts';
import { CaseRunner } from '../cases/case-runner.ts';
import { explore } from '../cases/explore.ts';
import { CaseGenerator } from '../cases/generator.ts';
import { InputWatch } from '../cases/input-watch.ts';
import { DISCARD, type Judgement, type Oracle } from '../cases/oracle.ts';
import type { RuleGroup } from '../cases/rule-groups.ts';
import { doing, textOf } from '../cases/scenario-of.ts';
import { type ShrinkOptions, shrink } from '../cases/shrink.ts';
import { FLAWS, odditiesOf } from '../cases/validity.ts';
import { distinct, NEW_SITUATION, slotOf } from '../forms.ts';
import { Random } from '../random.ts';
import { isMadeUp, SUBJECT } from '../scenario.ts';
import { focusOn } from '../targets/goals.ts';
import { CoverTrace } from './cover-trace.ts';
import { EXAMPLE_BUDGET, type Example, exampleOf, planOf } from './example.ts';

/** For one group of rules. The search ends sooner after `patience` cases that took no new way through them. */
const BUDGET = { cases: 400, steps: 300_000, patience: 50, ofActions: 2 };
/** Beside the slot that a case is for. */
const MOST_WORKINGS = 12;

/** A valid case, and what it showed. */
export interface Sighting {
  readonly whole: Case;
  readonly trace: CoverTrace;
  readonly answer: string;
  readonly flaws: number;
}

/** The valid cases of one group of rules. They are the same whatever else has been searched. */
export class RuleCases implements Oracle<never> {
  readonly generator: CaseGenerator;
  readonly isSatisfied = true;
  private readonly goal: Goal;
  private readonly region: TargetRegion;
  private readonly runner: CaseRunner;
  private readonly seen = new Map<string, Sighting | false>();
  private readonly share: number;
  private readonly needsSituation: boolean;

  /** `places` numbers the places of the KB alike for all groups. */
  constructor(
    { className, slot, rules }: RuleGroup,
    private readonly workspace: Workspace,
    private readonly types: SlotTypes,
    places: TargetRegion,
  ) {
    const expressions = rules.map(({ expression }) => expression);
    this.goal = { className, slot, weight: 1 };
    this.region = new TargetRegion([], expressions, places);
    this.generator = new CaseGenerator(types, new Random(), focusOn(expressions, types));
    workspace.reset();
    this.runner = new CaseRunner(workspace.engine, this.generator, { budget: () => EXAMPLE_BUDGET });
    const sample = this.generator.sampleFor(this.goal);
    this.share = sample?.hasTime ? BUDGET.ofActions : 1;
    this.needsSituation =
      sample?.isPartial === false &&
      this.runner.run([...this.runner.worldOf(sample), this.question]).error?.code === 'situation';
  }

  /** Types tell all that its cases need. */
  get isWhole(): boolean {
    return this.generator.sampleFor(this.goal)?.isPartial === false;
  }

  get spent(): number {
    return this.runner.stepsTaken / (this.share * BUDGET.steps);
  }

  search(): Sighting[] {
    const { goal, generator, share } = this;
    explore([goal], generator, this, share * BUDGET.cases, { patience: share * BUDGET.patience, keepsSmall: true });
    return [...new Set(this.seen.values())].filter((each) => each !== false);
  }

  judge(candidate: Case): Judgement<never> {
    const sighting = this.see(candidate);
    return sighting ? { outcome: 'holds', judged: sighting.whole, feedback: sighting.trace } : DISCARD;
  }

  /** Undefined if the case is not valid, or its question has an error. */
  see(candidate: Case): Sighting | undefined {
    const world = [...this.runner.worldOf(candidate), ...this.entering(candidate)];
    return getOrMake(this.seen, textOf(candidate, world), () => this.run(candidate, world) ?? false) || undefined;
  }

  /** The smallest case that still shows what is wanted. */
  shrunk(from: Sighting, shows: (sighting: Sighting) => boolean, options?: ShrinkOptions): Sighting {
    const failing = (failure: Sighting) =>
      ({ outcome: 'fails', judged: failure.whole, feedback: failure.trace, failure, flaws: failure.flaws }) as const;
    const judge = (candidate: Case): Judgement<Sighting> => {
      const sighting = this.see(candidate);
      return sighting && shows(sighting) ? failing(sighting) : DISCARD;
    };
    return shrink(failing(from), this.generator, { judge, spent: 0, isSatisfied: true }, options).failure;
  }

  /** Asks the slot, and then those that it is worked out from. For an action: those, whether it is possible, and what it may change. */
  exampleOf({ whole, trace, answer }: Sighting, { hasWorkings = true } = {}): Example | undefined {
    const { types, goal } = this;
    const isWorking = ({ frame, slot }: CoverTrace['computed'][number]): boolean =>
      isMadeUp(frame) &&
      !SLOTS.actionList.has(slot) &&
      types.isCalculated(whole.draft.individuals.get(frame)?.classes ?? [], slot);
    const ownFirst = trace.computed
      .filter(isWorking)
      .sort((a, b) => Number(b.frame === SUBJECT) - Number(a.frame === SUBJECT));
    const workings = firstOfEach(ownFirst, ({ slot }) => slot).filter(({ slot }) => slot !== goal.slot);
    const asked = workings.slice(0, hasWorkings ? MOST_WORKINGS : 0).map(({ frame, slot }) => slotOf(slot, frame));
    const changing = workings.filter(({ slot }) => hasWorkings && types.vocabulary.mannerOf(slot).isFluent);
    const effects =
      answer === 'NIL' ? [] : [...whole.effects, ...changing].map(({ frame, slot }) => slotOf(slot, frame));
    const queries = this.isAction ? [...asked, this.question, ...distinct(effects)] : [this.question, ...asked];
    const forms = this.runner.presented(whole, [...this.entering(whole), ...queries]);
    const example = exampleOf(planOf(forms.slice(0, -queries.length), forms.slice(-queries.length)), this.workspace);
    // After an action a rule may read further than the case was made for.
    const erring = example?.findIndex((step) => step.answer?.error) ?? -1;
    if (erring < 0) return example;
    return erring >= forms.length - changing.length && this.isAction && effects.length > 0
      ? example?.slice(0, erring)
      : undefined;
  }

  /** Once a KB has used situations, KM answers about a fluent only in one. */
  private entering({ hasTime }: Case): Term[] {
    return this.needsSituation && !hasTime ? [NEW_SITUATION] : [];
  }

  private get isAction(): boolean {
    return SLOTS.actionList.has(this.goal.slot);
  }

  private get question(): Term {
    const { slot } = this.goal;
    return slot && !this.isAction ? slotOf(slot, SUBJECT) : doing(SUBJECT);
  }

  private run(candidate: Case, world: readonly Term[]): Sighting | undefined {
    const { runner, types } = this;
    const { individuals, run } = candidate.draft;
    const trace = new CoverTrace(this.region, (name: Sym) => individuals.get(name)?.classes ?? []);
    const ofRun = new BranchTrace(this.region, true);
    // To classify an individual as it is made, KM may work out the very slot. Only what a question observes counts after a run.
    const whole = runner.start(candidate, world, [run.length === 0 ? trace : ofRun]);
    if (whole === undefined || whole.isPartial) return undefined;
    if (whole !== candidate) return this.see(whole);
    trace.noteRun(whole, ofRun, 'far');
    const watch = new InputWatch();
    const { values, error } = runner.ask([this.question], [trace, watch]);
    if (error || watch.hasDividedByZero || trace.knifeEdges.has('missed') || watch.wantsInput(types, undefined))
      return undefined;
    const flaws = odditiesOf(whole, types) + Math.min(watch.negatives, 1) * FLAWS.negative + trace.knifeEdges.size;
    return { whole, trace, flaws, answer: this.isAction && values.length > 0 ? 't' : printTerm(list(values)) };
  }
}
