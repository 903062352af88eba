import type { SlotTypes } from '../index/index.ts';
import { Float, isLimit, isNumber, SLOTS, type Term, toDouble } from '../km/index.ts';
import { BranchTrace, type TargetRegion } from './branch-trace.ts';
import type { Case, Goal } from './cases/case.ts';
import type { CaseGenerator } from './cases/generator.ts';
import { DISCARD, type Judgement, type Oracle } from './cases/oracle.ts';
import { doing, scenarioOf, textOf, worldOf } from './cases/scenario-of.ts';
import { FLAWS, odditiesOf, ROUNDING, ValidityWatch } from './cases/validity.ts';
import type { Finding } from './finish.ts';
import { distinctBy, form, slotOf } from './forms.ts';
import { PairRunner, type Reply, type RunnerOptions, type Sides, type Witness } from './pair-runner.ts';
import { type Inquiry, inquire, MOST_QUESTIONS } from './questions.ts';
import { EMPTY, SUBJECT, stepsOf } from './scenario.ts';
import { type Approach, question } from './target.ts';
import type { TargetCoverage } from './target-coverage.ts';

export interface DifferenceOptions extends RunnerOptions {
  /** For all cases together, in both versions. */
  readonly maxSteps: number;
  /** For an edit inside a description: how to ask what the edited slot's values have. */
  readonly approach?: Approach;
  /** A difference counts only if the case evaluates the edited part. */
  readonly mustReach?: boolean;
  /** Says whether a difference is a change. One that is not still shows that the edited part was evaluated. */
  readonly counts?: (witness: Witness) => boolean;
}

/** The property that two versions of a KB answer alike. */
export class DifferenceOracle implements Oracle<Finding> {
  readonly runner: PairRunner;
  /** Those for which some case was partial. */
  readonly partialGoals = new Set<Goal>();
  private readonly watches = [new ValidityWatch(), new ValidityWatch()] as const;
  private readonly judgements = new Map<string, Judgement<Finding>>();
  private readonly types: SlotTypes;

  constructor(
    sides: Sides,
    private readonly generator: CaseGenerator,
    private readonly region: TargetRegion,
    private readonly coverage: TargetCoverage,
    private readonly options: DifferenceOptions,
  ) {
    this.runner = new PairRunner(sides, { ...options, observers: this.watches });
    this.types = generator.types;
  }

  get spent(): number {
    return this.runner.stepsTaken / this.options.maxSteps;
  }

  get isSatisfied(): boolean {
    return this.coverage.isComplete;
  }

  judge(candidate: Case): Judgement<Finding> {
    if (candidate.isPartial) this.partialGoals.add(candidate.draft.goal);
    const world = stepsOf(worldOf(candidate, this.types));
    const text = textOf(candidate, world);
    const judgement = this.judgements.get(text) ?? this.evaluate(candidate, world);
    // A failure is judged again, since its flaws and its goal are those of the very case.
    if (judgement.outcome !== 'fails') this.judgements.set(text, judgement);
    return judgement;
  }

  private evaluate(candidate: Case, world: readonly Term[]): Judgement<Finding> {
    const { runner } = this;
    const trace = new BranchTrace(this.region);
    const started = runner.start(world, trace);
    if (started.error || started.witness || !this.meetsConstraints(candidate)) return DISCARD;
    // Nothing asks what the earlier actions did with the edited part, so they do not count as having tried it.
    const ofRun = new BranchTrace(this.region);
    const judged = this.afterRun(candidate, ofRun);
    if (judged === undefined) return DISCARD;
    trace.noteRun(judged, ofRun);

    const inquiry = this.questionsOf(judged);
    for (let next = inquiry.next(), count = 0; !next.done && count < MOST_QUESTIONS; count++) {
      const reply = runner.ask(next.value, trace);
      if (reply.error) this.coverage.noteError(reply.error);
      const lacking = this.watches.filter((watch) => watch.lacksInput(this.types)).length;
      // An edit that guards against a zero is reached by no other case, and so gets to the unusual ones.
      const wasUndefined = this.watches[0].hasDividedByZero && !judged.draft.isUnusual;
      if (lacking === 2 || wasUndefined || (reply.error && !reply.witness)) return DISCARD;
      const witness = this.isRounding(reply) ? undefined : reply.witness;
      if (witness && this.isChange(witness, trace)) {
        // The world that was run still has the actions that were not possible.
        if (judged !== candidate) return this.judge(judged);
        const failure = { scenario: scenarioOf(judged, this.types), question: next.value, witness };
        const flaws = this.flawsOf(judged, witness) + lacking * FLAWS.lacking;
        return { outcome: 'fails', judged, feedback: trace, failure, flaws };
      }
      const [older, newer] = reply.values;
      next = inquiry.next(older.length > newer.length ? older : newer);
    }
    this.coverage.note(trace);
    return { outcome: 'holds', judged, feedback: trace };
  }

  private meetsConstraints({ inputs }: Case): boolean {
    return inputs.every(({ frame, slot, type }) => {
      const { error, witness } = type.isChecked ? this.runner.ask(question(slotOf(slot, frame))) : {};
      return error === undefined && witness === undefined;
    });
  }

  /** Does the run, and gives the case without the actions that were not possible. Undefined if the versions part on the way. */
  private afterRun(candidate: Case, trace: BranchTrace): Case | undefined {
    const done = [];
    for (const action of candidate.draft.run) {
      const { values, error, witness } = this.runner.attempt(doing(action), trace);
      if (witness || values[0].length !== values[1].length || isLimit(error)) return undefined;
      if (values[0].length > 0) done.push(action);
    }
    return this.generator.withRun(candidate, done);
  }

  /** The difference of two large floats keeps their rounding errors. */
  private isRounding({ values: [older, newer] }: Reply): boolean {
    const [[a], [b]] = [older, newer];
    if (older.length !== 1 || newer.length !== 1 || !isNumber(a) || !isNumber(b)) return false;
    if (!(a instanceof Float || b instanceof Float)) return false;
    const largest = Math.max(...this.watches.map(({ largestFloat }) => largestFloat));
    return Math.abs(toDouble(a) - toDouble(b)) <= ROUNDING * largest;
  }

  private isChange(witness: Witness, trace: BranchTrace): boolean {
    const { mustReach, counts } = this.options;
    return (!mustReach || trace.hasReachedEdit()) && (counts?.(witness) ?? true);
  }

  private flawsOf(judged: Case, { before, after }: Witness): number {
    // A runaway is what it is, and each look for a better case would cost all the steps of one.
    const errors = [before, after].filter(({ error }) => error && !isLimit(error)).length;
    const negatives = Math.min(1, Math.max(...this.watches.map((watch) => watch.negatives)));
    return errors * FLAWS.error + negatives * FLAWS.negative + odditiesOf(judged, this.types);
  }

  /** The goal's slot. For one of an action's lists: what doing the action does, if either version can do it. */
  private *questionsOf({ draft: { goal }, effects }: Case): Inquiry {
    const { approach } = this.options;
    if (SLOTS.actionList.has(goal.slot)) {
      const isPossible = (yield question(form('try-do', SUBJECT))).length > 0;
      const after = isPossible ? effects.map(({ frame, slot }) => question(slotOf(slot, frame), [doing(SUBJECT)])) : [];
      for (const asking of distinctBy(after, ({ query }) => query)) yield asking;
    } else if (approach && goal.reads) yield* inquire(approach, EMPTY);
    else if (goal.slot) yield question(slotOf(goal.slot, SUBJECT));
  }
}
