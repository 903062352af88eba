import type { SlotTypes } from '../../index/index.ts';
import { isLimit, type Observer, type Problem, type Rule } from '../../km/index.ts';
import type { ScriptForm } from '../../workspace/script.ts';
import { BranchTrace, TargetRegion } from '../branch-trace.ts';
import type { Case, StatedInput } from '../cases/case.ts';
import type { CaseRunner } from '../cases/case-runner.ts';
import { InputWatch } from '../cases/input-watch.ts';
import { DISCARD, type Judgement, type Oracle } from '../cases/oracle.ts';
import { textOf } from '../cases/scenario-of.ts';
import { FLAWS, odditiesOf } from '../cases/validity.ts';
import type { Claim } from './claim.ts';
import type { ClaimTally } from './claim-tally.ts';

/** How one assumption, or `holds`, went in one case. */
export interface Trial {
  readonly isTrue: boolean;
  readonly error?: Problem;
  /** It went so only for want of an input. */
  readonly wantsInput: boolean;
  readonly trace: BranchTrace;
}

/** Keeps the gaps of a case that is one step from a counterexample apart from those of any other. */
const LAST_STEP = 0.5;

/** The property that a claim is true. A failure has the error that `holds` ended in, if it did. */
export class ClaimOracle implements Oracle<{ readonly error?: Problem }> {
  /** The first case that ran into a limit. It ends the search, since each like it would cost as much. */
  cutShort: { readonly judged: Case; readonly error: Problem } | undefined;
  private readonly region: TargetRegion;
  private readonly watch = new InputWatch();
  private readonly judgements = new Map<string, Judgement<{ error?: Problem }>>();

  constructor(
    private readonly claim: Claim,
    private readonly runner: CaseRunner,
    private readonly types: SlotTypes,
    private readonly tally: ClaimTally,
    private readonly maxSteps: number,
  ) {
    const terms = [...claim.assume, claim.holds].map(({ term }) => term);
    this.region = new TargetRegion([], terms);
  }

  get spent(): number {
    return this.cutShort ? Infinity : this.runner.stepsTaken / this.maxSteps;
  }

  get isSatisfied(): boolean {
    return this.tally.isComplete;
  }

  judge(candidate: Case): Judgement<{ error?: Problem }> {
    if (this.cutShort) return DISCARD;
    const world = this.runner.worldOf(candidate);
    const text = textOf(candidate, world);
    const known = this.judgements.get(text);
    if (known) return known;
    const rules = new Set<Rule>();
    const ofRules: Observer = { ruleUsed: (rule) => rules.add(rule) };
    const ofRun = new BranchTrace(this.region);
    const judged = this.runner.start(candidate, world, [ofRun, ofRules]);
    const trials = judged ? [...this.tally.conditions, this.claim.holds].map((form) => this.put(form, ofRules)) : [];
    const limit = [this.runner.obstacle, ...trials.map(({ error }) => error)].find((error, index) => {
      // A case that misses an assumption may well run away in what follows it.
      return error?.code === 'timeout' || (isLimit(error) && trials.slice(0, index - 1).every(({ isTrue }) => isTrue));
    });
    if (limit) this.cutShort = { judged: judged ?? candidate, error: limit };
    else if (!judged) this.tally.noteInvalid(this.runner.obstacle);
    if (limit || !judged) return DISCARD;

    const assumptions = trials.slice(0, -1);
    const holds = trials[trials.length - 1];
    const meetsAll = assumptions.every(({ isTrue }) => isTrue);
    const counts = meetsAll && (holds.isTrue || (!holds.wantsInput && !this.isBrokenFromStart(judged)));
    // The world that was run still has the actions that were not possible.
    if (counts && !holds.isTrue && judged !== candidate) return this.judge(judged);
    const key = judged === candidate ? text : textOf(judged, this.runner.worldOf(judged));
    this.tally.note({ key, judged, assumptions, holds, counts, rules });
    const feedback = this.feedbackOf(trials, { counts });
    feedback.noteRun(judged, ofRun);
    if (counts && !holds.isTrue) {
      const flaws = odditiesOf(judged, this.types) + (holds.error ? FLAWS.error : 0);
      return { outcome: 'fails', judged, feedback, failure: { error: holds.error }, flaws };
    }
    const judgement = meetsAll && !counts ? DISCARD : ({ outcome: 'holds', judged, feedback } as const);
    this.judgements.set(text, judgement);
    return judgement;
  }

  private put(form: ScriptForm, observer: Observer): Trial {
    const trace = new BranchTrace(this.region);
    const { values, error } = this.runner.ask([form], [trace, this.watch, observer]);
    const isTrue = values.length > 0 && error === undefined;
    return { isTrue, error, wantsInput: !isTrue && this.watch.wantsInput(this.types, error), trace };
  }

  /** Under `after`, a claim is an invariant. A made-up state that breaks it before any action is no world that could be. */
  private isBrokenFromStart({ inputs }: Case): boolean {
    if (this.claim.after.length === 0) return false;
    this.runner.rewind();
    const isMadeUp = (input: StatedInput): boolean => this.watch.slotsRead.has(input.slot) && !isAtRest(input);
    return !this.put(this.claim.holds, {}).isTrue && inputs.some(isMadeUp);
  }

  /** The search aims at the comparisons of the one part that keeps a case from being a counterexample. */
  private feedbackOf(trials: readonly Trial[], { counts }: { counts: boolean }): BranchTrace {
    const feedback = new BranchTrace(this.region);
    const inTheWay = trials.filter(({ isTrue }, index) => isTrue === (index === trials.length - 1));
    feedback.near.add(trials.map(({ isTrue }) => Number(isTrue)).join(''));
    for (const { trace } of trials) {
      for (const feature of trace.near) feedback.near.add(feature);
      for (const feature of trace.far) (counts ? feedback.near : feedback.far).add(feature);
      for (const [key, gap] of trace.gaps) feedback.gaps.set(key, gap);
    }
    for (const [key, gap] of inTheWay.length === 1 ? inTheWay[0].trace.gaps : []) {
      feedback.gaps.set(key + LAST_STEP, gap);
      feedback.aims.add(key + LAST_STEP);
    }
    return feedback;
  }
}

/** It is no state, or is one that a new individual would have. */
function isAtRest({ type: { state, values: type }, values }: StatedInput): boolean {
  return !state || values.every((value) => value === 0 || (type.kind === 'constant' && value === type.constants[0]));
}
