import type { SlotTypes } from '../../index/index.ts';
import { isLimit, namesIn, type Observer, type Problem, type Sym, type Term } from '../../km/index.ts';
import { type ScriptForm, termOf } from '../../workspace/script.ts';
import { BranchTrace, TargetRegion } from '../branch-trace.ts';
import type { Case, StatedInput } from '../cases/case.ts';
import type { CaseRunner } from '../cases/case-runner.ts';
import { InputWatch } from '../cases/input-watch.ts';
import { DISCARD, type Judgement, type Oracle } from '../cases/oracle.ts';
import { textOf } from '../cases/scenario-of.ts';
import { FLAWS, isFarFetched, odditiesOf, ROUNDING } from '../cases/validity.ts';
import { RuleUse } from '../rule-use.ts';
import type { Claim } from './claim.ts';
import { ClaimGuide, PartTrace } from './claim-guide.ts';
import type { ClaimTally } from './claim-tally.ts';

/** How one assumption, or `holds`, went in one case. */
export interface Trial {
  readonly isTrue: boolean;
  readonly error?: Problem;
  /** It is not true only for want of an input, or by the rounding of large floats, which a search is apt to find. */
  readonly isMoot: boolean;
  readonly trace: PartTrace;
}

export interface Refutation {
  /** The actions that followed have made some assumption false again. */
  readonly hasLapsed: boolean;
}

interface Started {
  readonly judged: Case | undefined;
  readonly assumptions: readonly Trial[];
  readonly done: Sym[];
}

const STEPS_PER_CASE = 50;
/** A search that has yet to find what a pass must rest on may go on for so many times its budget. */
const OVERTIME = 5;
/** From this size on, a single float is not sure of its cents. */
const LARGE_FLOAT = 1e4;

/** The property that a claim is true. */
export class ClaimOracle implements Oracle<Refutation> {
  /** The first case that ran into a limit. It ends the search, since each like it would cost as much. */
  cutShort: { readonly judged: Case; readonly error: Problem } | undefined;
  private readonly region: TargetRegion;
  private readonly guide = new ClaimGuide();
  /** For each condition: it reads nothing that a rule or an action gives. */
  private readonly areAboutInputs: readonly boolean[];
  /** What making the cases has cost, as steps. A long row of repeats costs ever more, as there may be no other case. */
  private overhead = 0;
  private repeats = 0;
  /** The steps by which the search is to end, once it has what a pass must rest on. */
  private deadline: number | undefined;
  private readonly watch = new InputWatch();
  private readonly judgements = new Map<string, Judgement<Refutation>>();

  constructor(
    private readonly claim: Claim,
    private readonly runner: CaseRunner,
    private readonly types: SlotTypes,
    private readonly tally: ClaimTally,
    private readonly maxSteps: number,
  ) {
    const terms = [...claim.assume, claim.holds].map(({ term }) => term);
    this.region = new TargetRegion([], terms);
    const { usage } = types;
    const isInput = (name: Sym): boolean =>
      usage.writersOf(name).length === 0 && usage.rulesFor(name).every((rule) => usage.roleOf(rule) === 'limits');
    this.areAboutInputs = tally.conditions.map((form) => [...namesIn([termOf(form)])].every(isInput));
  }

  get spent(): number {
    const { maxSteps } = this;
    const steps = this.runner.stepsTaken + this.overhead;
    if (this.isSatisfied) this.deadline ??= Math.max(maxSteps, steps + maxSteps / 2);
    return this.cutShort ? Infinity : steps / ((this.isSatisfied && this.deadline) || OVERTIME * maxSteps);
  }

  get isSatisfied(): boolean {
    return this.tally.isComplete;
  }

  judge(candidate: Case): Judgement<Refutation> {
    this.overhead += STEPS_PER_CASE + this.repeats;
    // Such a case is for assumptions that no other meets.
    if (this.cutShort || (this.tally.hasUsualCase && isFarFetched(candidate))) return DISCARD;
    const world = this.runner.worldOf(candidate);
    const text = textOf(candidate, world);
    const known = this.judgements.get(text);
    this.repeats = known ? this.repeats + 1 : 0;
    if (known) return known;
    const judgement = this.evaluate(candidate, world);
    if (judgement.outcome !== 'fails') this.judgements.set(text, judgement);
    return judgement;
  }

  private evaluate(candidate: Case, world: readonly Term[]): Judgement<Refutation> {
    const { runner, tally } = this;
    const use = tally.use && new RuleUse();
    const ofRules: Observer = use ?? {};
    const ofRun = new BranchTrace(this.region, true);
    const { judged, assumptions, done } = this.start(candidate, world, ofRun, ofRules);
    if (assumptions.some((trial, index) => this.isHopeless(trial, index))) {
      tally.noteMissed();
      return DISCARD;
    }
    const holds = judged && this.putHolds(assumptions, ofRules);
    const trials = holds ? [...assumptions, holds] : [];
    // A case that misses an assumption may well run away in what follows it.
    const limit = runner.obstacle ?? trials.find(({ isTrue }) => !isTrue)?.error;
    if (limit && isLimit(limit)) this.cutShort = { judged: judged ?? candidate, error: limit };
    else if (!judged) tally.noteInvalid(runner.obstacle);
    if (this.cutShort || !judged || !holds) return DISCARD;

    const meetsAll = assumptions.every(({ isTrue }) => isTrue);
    const isRefuted = meetsAll && !holds.isTrue && !holds.isMoot;
    // The world that was run still has the actions that were not possible.
    if (isRefuted && judged !== candidate) return this.judge(judged);
    const hasLapsed = isRefuted && done.length > 0 && !this.putConditions({}).every(({ isTrue }) => isTrue);
    const counts = isRefuted ? !this.isBrokenFromStart(judged) : meetsAll && holds.isTrue;
    const key = textOf(judged, judged === candidate ? world : runner.worldOf(judged));
    tally.note({ key, judged, assumptions, holds, counts, done, use });
    if (meetsAll && !counts) return DISCARD;
    const course = new BranchTrace(this.region);
    course.noteRun(judged, ofRun);
    const parts = trials.map(({ isTrue, trace }, index) => ({
      trace,
      isAsWanted: isTrue === index < assumptions.length,
    }));
    const feedback = this.guide.feedbackOf(parts, course, done);
    if (!isRefuted) return { outcome: 'holds', judged, feedback };
    const flaws = odditiesOf(judged, this.types) + (holds.error ? FLAWS.error : 0) + (hasLapsed ? FLAWS.lacking : 0);
    return { outcome: 'fails', judged, feedback, failure: { hasLapsed }, flaws };
  }

  /**
   * Under `after`, the assumptions must be true at some point of the run from which on all actions are of those classes.
   * `done` has the classes of these. Any other claim is about the state that the run leaves.
   */
  private start(candidate: Case, world: readonly Term[], ...observers: [Observer, Observer]): Started {
    const { claim, types } = this;
    const putAll = (): Trial[] => this.putConditions(observers[1]);
    if (claim.after.length === 0) {
      const judged = this.runner.start(candidate, world, observers);
      return { judged, assumptions: judged ? putAll() : [], done: [] };
    }
    let state: Omit<Started, 'judged'> | undefined;
    const judged = this.runner.start(candidate, world, observers, (action) => {
      const classes = (action && candidate.draft.individuals.get(action)?.classes) ?? [];
      const kinds = claim.after.filter((kind) => classes.some((each) => types.vocabulary.isUnder(each, kind)));
      if (kinds.length > 0 && state?.assumptions.every(({ isTrue }) => isTrue)) state.done.push(...kinds);
      else state = { assumptions: putAll(), done: [] };
    });
    return { judged, assumptions: [], done: [], ...state };
  }

  private putConditions(observer: Observer): Trial[] {
    const trials: Trial[] = [];
    for (const [index, form] of this.tally.conditions.entries()) {
      trials.push(this.put(form, observer, trials.at(-1)));
      if (this.isHopeless(trials[index], index)) break;
    }
    return trials;
  }

  /** An assumption that only looks at inputs, and that other cases often meet, is not worth steering towards. */
  private isHopeless({ isTrue }: Trial, index: number): boolean {
    return !isTrue && this.areAboutInputs[index] && this.tally.isOftenMet(index);
  }

  /** What the assumptions have worked out hides the inputs behind it, so a failure is looked at afresh. */
  private putHolds(assumptions: readonly Trial[], observer: Observer): Trial {
    const { holds, after } = this.claim;
    const previous = after.length === 0 ? assumptions.at(-1) : undefined;
    const trial = this.put(holds, observer, previous);
    const isFailure = !trial.isTrue && assumptions.every(({ isTrue }) => isTrue);
    return isFailure && previous ? { ...trial, isMoot: this.put(holds, {}).isMoot } : trial;
  }

  /** After a `previous` one, it goes on from the state which that left. */
  private put(form: ScriptForm, observer: Observer, previous?: Trial): Trial {
    const trace = new PartTrace(this.region, true);
    const goesOn = previous !== undefined && previous.error === undefined;
    const { values, error } = this.runner[goesOn ? 'askNext' : 'ask']([form], [trace, this.watch, observer]);
    const isTrue = values.length > 0 && error === undefined;
    if (isTrue) return { isTrue, isMoot: false, trace };
    const { largestFloat } = this.watch;
    const gap = Math.abs(trace.all.at(-1)?.gap ?? 0);
    const isRounding = !error && largestFloat >= LARGE_FLOAT && gap > 0 && gap <= ROUNDING * largestFloat;
    return { isTrue, error, isMoot: isRounding || this.watch.wantsInput(this.types, error), trace };
  }

  /**
   * Under `after`, a claim is an invariant. A made-up state or an unusual case that breaks it before any action is no world that could be.
   * A state that the assumptions speak of is the user's own.
   */
  private isBrokenFromStart({ inputs, draft }: Case): boolean {
    if (this.claim.after.length === 0) return false;
    this.runner.rewind();
    const assumed = namesIn(this.claim.assume.map(({ term }) => term));
    const isMadeUp = (input: StatedInput): boolean =>
      this.watch.slotsRead.has(input.slot) && !assumed.has(input.slot) && !isAtRest(input);
    return !this.put(this.claim.holds, {}).isTrue && (draft.isUnusual || inputs.some(isMadeUp));
  }
}

/** It is no state, or is one that a new individual would have. */
function isAtRest({ type: { state, values: type }, values }: StatedInput): boolean {
  return !state || values.every((value) => value === 0 || (type.kind === 'constant' && value === type.constants[0]));
}
