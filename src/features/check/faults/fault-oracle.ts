import type { SlotTypes } from '../../../index/index.ts';
import {
  formOf,
  isLimit,
  isNumber,
  List,
  type Problem,
  type Rejection,
  type Rule,
  SLOTS,
  type Sym,
  subterms,
  type Term,
  toDouble,
  W,
} from '../../../km/index.ts';
import { BranchTrace, TargetRegion } from '../../../search/branch-trace.ts';
import type { Case } from '../../../search/cases/case.ts';
import type { CaseRunner } from '../../../search/cases/case-runner.ts';
import { DISCARD, type Judgement, type Oracle } from '../../../search/cases/oracle.ts';
import { doing, textOf } from '../../../search/cases/scenario-of.ts';
import { odditiesOf } from '../../../search/cases/validity.ts';
import { distinct, form, slotOf } from '../../../search/forms.ts';
import type { Branch } from '../../../search/hunks.ts';
import { SUBJECT } from '../../../search/scenario.ts';
import { FaultFinder } from './fault-finder.ts';
import type { Fault } from './fault-watch.ts';

/** Of the steps, for rules that have taken all their branches. */
const SHARE_ONCE_COVERED = 0.3;

/** A fault, and the forms that meet it once the case is set up. */
export interface Failure {
  readonly fault: Fault;
  readonly question: readonly Term[];
}

/** Aims at each comparison in the rules, and at a zero in each of their divisors. */
class AimedTrace extends BranchTrace {
  /** The slots of the preconditions that were not met. */
  readonly unmet = new Set<Term | undefined>();

  constructor(
    region: TargetRegion,
    private readonly divisors: ReadonlySet<number>,
  ) {
    super(region, true);
  }

  override goalLeft(goal: List, depth: number, values: readonly Term[]): void {
    super.goalLeft(goal, depth, values);
    const key = this.divisors.size > 0 && goal.source ? this.region.key(goal, 0) : -1;
    if (!this.divisors.has(key) || !isNumber(values[0])) return;
    this.gaps.set(key, toDouble(values[0]));
    this.aims.add(key);
  }

  override rejected(rejection: Rejection): void {
    super.rejected(rejection);
    if (rejection.kind === 'precondition') this.unmet.add(formOf(rejection.triple).slot);
  }

  protected override noteGap(comparison: List, key: number, gap: number): void {
    super.noteGap(comparison, key, gap);
    if (this.region.isNear(comparison)) this.aims.add(key);
  }
}

/** The property that a class's rules for a slot, or doing an action, meet no fault. It also notes the branches that they take. */
export class FaultOracle implements Oracle<Failure> {
  readonly untaken: Set<Branch>;
  /** The keys of the faults that are no failure any longer, so that the search can go on to others. */
  readonly known = new Set<string>();
  /** How many valid cases met no fault. */
  sound = 0;
  /** For an action: the slots of the preconditions that no case met. Undefined once it has been possible. */
  unmet: Set<Term | undefined> | undefined;
  isPartial = false;
  /** The first limit that a case met before any rule could be blamed. */
  limit: Problem | undefined;
  /** Once it has failed for one fault, no other counts until that one is `known`. */
  private pursued: string | undefined;
  private readonly region: TargetRegion;
  private readonly divisors: ReadonlySet<number>;
  private readonly finder: FaultFinder;
  private readonly judgements = new Map<string, Judgement<Failure>>();
  private hasRunAway = false;
  private wasPossible = false;

  constructor(
    private readonly runner: CaseRunner,
    private readonly types: SlotTypes,
    private readonly aim: { slot: Sym; rules: readonly Rule[]; branches: readonly Branch[]; maxSteps: number },
  ) {
    const expressions = aim.rules.map(({ expression }) => expression);
    this.region = new TargetRegion([], expressions);
    this.divisors = new Set(
      subterms(expressions)
        .flatMap(divisorsOf)
        .map((each) => this.region.key(each, 0)),
    );
    this.untaken = new Set(aim.branches);
    this.finder = new FaultFinder(types);
  }

  get spent(): number {
    const share = this.isSatisfied ? SHARE_ONCE_COVERED : 1;
    return this.hasRunAway ? Infinity : this.runner.stepsTaken / (share * this.aim.maxSteps);
  }

  get isSatisfied(): boolean {
    return this.untaken.size === 0 && (this.wasPossible || !SLOTS.actionList.has(this.aim.slot));
  }

  judge(candidate: Case): Judgement<Failure> {
    if (this.hasRunAway) return DISCARD;
    const world = this.runner.worldOf(candidate);
    const text = textOf(candidate, world);
    const known = this.judgements.get(text);
    if (known) return known;
    this.isPartial ||= candidate.isPartial;
    const ofRun = new AimedTrace(this.region, this.divisors);
    const feedback = new AimedTrace(this.region, this.divisors);
    const early = this.faultInWorld(candidate, world, feedback);
    const judged = early ? candidate : this.runner.start(candidate, world, [ofRun]);
    if (isLimit(this.runner.obstacle)) this.limit ??= this.runner.obstacle;
    if (judged === undefined) return DISCARD;
    // There is always one more mix of actions, and it is no reason to go on.
    feedback.noteRun(judged, ofRun, 'far');
    const failure = early ?? this.ask(judged, feedback);
    for (const branch of this.untaken) {
      if (feedback.hasPassed(branch) || ofRun.hasPassed(branch)) this.untaken.delete(branch);
    }
    if (failure === undefined) {
      this.sound++;
      this.judgements.set(text, { outcome: 'holds', judged, feedback });
      return { outcome: 'holds', judged, feedback };
    }
    if (failure === 'invalid' || !this.isTelling(judged, failure.fault)) return DISCARD;
    const { key, error } = failure.fault;
    if (this.pursued === undefined || this.known.has(this.pursued)) this.pursued = key;
    if (this.known.has(key) || key !== this.pursued) return DISCARD;
    // The world that was run still has the actions that were not possible.
    if (judged !== candidate) return this.judge(judged);
    this.hasRunAway = isLimit(error);
    return { outcome: 'fails', judged, feedback, failure, flaws: odditiesOf(judged, this.types) };
  }

  /** An unusual case fails for being that. So may one of which types do not tell all, unless plain rules are to blame. */
  private isTelling({ draft, isPartial }: Case, { kind, slot }: Fault): boolean {
    const isOfPlainRules = kind === 'zero' || (kind !== 'other' && slot !== undefined && this.types.isPlain(slot));
    return !draft.isUnusual && (!isPartial || isOfPlainRules);
  }

  /** To classify an individual as it is made, KM works out the slots that a definition names. No question does so again. */
  private faultInWorld({ kinds, draft }: Case, world: readonly Term[], trace: AimedTrace): Failure | undefined {
    const { types } = this;
    const classes = [...kinds.keys()].flatMap((name) => draft.individuals.get(name)?.classes ?? []);
    const hasRules = (name: Sym): boolean =>
      types.definitionsBelow(name).some(({ slot }) => types.of([name], slot).isComputed);
    if (!classes.some(hasRules)) return undefined;
    const { fault } = this.finder.outcomeOf((all) => this.runner.run(world, all), [trace]);
    return fault && { fault, question: [this.firstQuestion] };
  }

  private get firstQuestion(): Term {
    return SLOTS.actionList.has(this.aim.slot) ? form('try-do', SUBJECT) : slotOf(this.aim.slot, SUBJECT);
  }

  private ask({ effects }: Case, trace: AimedTrace): Failure | 'invalid' | undefined {
    const put = (question: readonly Term[]): Failure | 'invalid' | boolean => {
      const { values, error, fault } = this.finder.outcomeOf((all) => this.runner.ask(question, all), [trace]);
      if (!fault && isLimit(error)) this.limit ??= error;
      return fault ? { fault, question } : error ? 'invalid' : values.length > 0;
    };
    const isAction = SLOTS.actionList.has(this.aim.slot);
    const first = put([this.firstQuestion]);
    if (typeof first !== 'boolean') return first;
    if (!isAction) return undefined;
    this.wasPossible ||= first;
    const stillUnmet = [...(this.unmet ?? trace.unmet)].filter((slot) => trace.unmet.has(slot));
    this.unmet = this.wasPossible ? undefined : new Set(stillUnmet);
    // KM holds a value that an action has set to its constraints only once it is asked for.
    for (const query of first ? distinct(effects.map(({ frame, slot }) => slotOf(slot, frame))) : []) {
      const after = put([doing(SUBJECT), query]);
      if (typeof after !== 'boolean') return after;
    }
    return undefined;
  }
}

function divisorsOf(term: Term): List[] {
  const { kind, operands = [], keywords } = formOf(term);
  const divisors = kind === 'arithmetic' ? operands.filter((_, index) => keywords[index - 1] === W.divide) : [];
  return divisors.filter((divisor) => divisor instanceof List);
}
