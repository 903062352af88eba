// The search that needs no types: it starts from the text of an edit, and varies one thing at a time.

import { groupBy } from '../../common/collections.ts';
import type { SlotTypes } from '../../index/index.ts';
import { list, NIL, type Problem, printTerm } from '../../km/index.ts';
import { BranchTrace, TargetRegion } from '../branch-trace.ts';
import { type Confirm, type Finding, firstConfirmed, type Presented, present } from '../finish.ts';
import type { PairRunner, Witness } from '../pair-runner.ts';
import { inquire, MOST_QUESTIONS } from '../questions.ts';
import { Random } from '../random.ts';
import { asked, type Scenario, SUBJECT, scriptOf, stepsOf } from '../scenario.ts';
import type { SearchOptions, SearchResult } from '../search.ts';
import { type Approach, question, type Target } from '../target.ts';
import type { TargetCoverage } from '../target-coverage.ts';
import { isInvalid } from './invalid.ts';
import { type Moves, Neighborhood } from './neighborhood.ts';
import { ReadTrace } from './read-trace.ts';
import { byDoing, shrink } from './shrink.ts';

interface LocalResult extends Presented, Pick<SearchResult, 'tried' | 'isDoubtful'> {
  readonly ranOut: boolean;
}

const MOST_SLOTS_FILLED = 20;
/** Random scenarios in a row that show nothing new, after which an approach is given up. */
const PATIENCE = 150;
/** A scenario loses a point of energy for so many moves that are tried from it. */
const MOVES_PER_POINT = 12;
const LOOKS_PAST_ERROR = 30;
const MOST_LACKING_LISP = 60;
/** How well a difference shows the edit. A `foreign` one does not evaluate it, and may be another edit's. */
const Merit = { foreign: 1, twoErrors: 2, missingLisp: 3, error: 4, answers: 5 } as const;
const NO_GAPS: ReadonlyMap<number, number> = new Map();

/** A scenario that covered something new. The one with the most `energy` is varied next. */
interface CorpusEntry {
  readonly scenario: Scenario;
  readonly trace: ReadTrace;
  /** Undefined once they are used up. */
  moves: Moves | undefined;
  energy: number;
  lastGaps: ReadonlyMap<number, number>;
}

/** Takes the target's approaches in turn. A scenario that takes a new branch is kept and varied. */
export function searchLocally(
  runner: PairRunner,
  target: Target,
  types: SlotTypes,
  coverage: TargetCoverage,
  options: SearchOptions,
): LocalResult {
  return new LocalSearch(runner, target, types, coverage, options).run();
}

class LocalSearch {
  private readonly region: TargetRegion;
  /** `at` numbers the scenario that found it. */
  private best: (Finding & { readonly merit: number; readonly at: number }) | undefined;
  private tried = 0;
  private lackingLisp = 0;
  private limit = { steps: 0, scenarios: 0 };
  private ranOut = false;

  constructor(
    private readonly runner: PairRunner,
    private readonly target: Target,
    private readonly types: SlotTypes,
    private readonly coverage: TargetCoverage,
    private readonly options: SearchOptions,
  ) {
    this.region = new TargetRegion(target.hunks, target.relatedRules);
  }

  run(): LocalResult {
    const { options, runner } = this;
    const { approaches } = this.target;
    for (const [index, approach] of approaches.entries()) {
      // The first approach is the likeliest, and each may use half of what is left.
      const share = index === approaches.length - 1 ? 1 : 0.5;
      this.limit = {
        steps: runner.stepsTaken + share * Math.max(0, options.maxSteps - runner.stepsTaken),
        scenarios: this.tried + share * Math.max(0, options.maxScenarios - this.tried),
      };
      this.pursue(approach);
      if ((this.best?.merit ?? 0) >= Merit.error) break;
    }
    const { best } = this;
    const isOwn = best !== undefined && best.merit > Merit.foreign;
    const { tried, ranOut } = this;
    return { ...(best && this.finished(best, { isOwn })), isDoubtful: !isOwn, tried, ranOut };
  }

  private get isOver(): boolean {
    if (this.isSatisfied) return true;
    // Where Lisp is missing, other inputs seldom help.
    if (this.coverage.reached === 0 && this.lackingLisp >= MOST_LACKING_LISP) return true;
    const isSpent = this.runner.stepsTaken >= this.limit.steps || this.tried >= this.limit.scenarios;
    if (isSpent) this.ranOut = true;
    return isSpent;
  }

  private pursue(approach: Approach): void {
    const neighborhood = new Neighborhood(this.target, approach, this.types.vocabulary);
    const corpus: CorpusEntry[] = [];
    const known = new Set<number | string>();
    const gapsOfTried = new Map<string, ReadonlyMap<number, number>>();
    const consider = (scenario: Scenario): ReadonlyMap<number, number> => {
      const text = printTerm(list([...stepsOf(scenario), asked(scenario, question(SUBJECT)).query]));
      const earlier = gapsOfTried.get(text);
      if (earlier) return earlier;
      if (isSprawling(scenario) || isInvalid(scenario, this.target, this.types)) return NO_GAPS;
      const trace = this.attempt(scenario, approach);
      gapsOfTried.set(text, trace.gaps);
      const sizeBefore = known.size;
      for (const feature of trace.near) known.add(feature);
      const isNearer = known.size > sizeBefore;
      for (const feature of trace.far) known.add(feature);
      if (known.size > sizeBefore || corpus.length === 0) {
        const energy = isNearer ? trace.near.size : trace.near.size / 2 - 4;
        corpus.push({ scenario, trace, moves: neighborhood.from(scenario, trace), energy, lastGaps: NO_GAPS });
      }
      return trace.gaps;
    };

    for (const [index, seed] of approach.seeds.entries()) {
      if (index === 0 || !this.isOver) consider(seed);
    }
    if (approach.isFixed) return;
    const random = new Random();
    for (let idle = 0; corpus.length > 0 && idle < Math.min(PATIENCE, 2 * gapsOfTried.size) && !this.isOver; ) {
      const entry = mostPromising(corpus);
      const count = corpus.length;
      // Now and then, and once all single moves are used up, several are made at once.
      if (entry === undefined || (this.tried > PATIENCE && random.chance(0.25))) {
        consider(leap(corpus, neighborhood, random));
        idle = corpus.length > count || entry ? 0 : idle + 1;
        continue;
      }
      const next = entry.moves?.next(entry.lastGaps);
      entry.energy -= 1 / MOVES_PER_POINT;
      if (next === undefined || next.done) entry.moves = undefined;
      else entry.lastGaps = consider(next.value);
    }
  }

  /** Runs one scenario, and asks its questions until one is answered differently. */
  private attempt(scenario: Scenario, approach: Approach): ReadTrace {
    const { runner } = this;
    const trace = new ReadTrace(this.region, approach.inputs);
    this.tried++;
    const started = runner.start(stepsOf(scenario), trace);
    if (started.witness) this.weigh({ scenario, question: question(NIL), witness: started.witness }, trace);
    if (started.error) this.coverage.noteError(started.error);
    trace.noteUnfinished();
    if (started.witness || started.error) return trace;

    const inquiry = inquire(approach, scenario);
    let firstError: Problem | undefined;
    let next = inquiry.next();
    for (let count = 0; !next.done && count < MOST_QUESTIONS; count++) {
      const { values, error, witness } = runner.ask(asked(scenario, next.value), trace);
      if (approach.isDirect) for (const { statement } of this.target.hunks) trace.touch(statement);
      if (witness && this.weigh({ scenario, question: next.value, witness, values: values.flat() }, trace)) break;
      if (this.options.isHurried && runner.stepsTaken >= this.options.maxSteps) break;
      firstError ??= error;
      trace.noteUnfinished();
      if (firstError === undefined) this.coverage.note(trace);
      next = inquiry.next(values[0].length > values[1].length ? values[0] : values[1]);
    }
    if (firstError) this.coverage.noteError(firstError);
    if (firstError?.code === 'needs-lisp') this.lackingLisp++;
    return trace;
  }

  /** Says whether the difference ends the search. */
  private weigh(finding: Finding, trace: ReadTrace): boolean {
    if (this.options.counts?.(finding.witness) === false) return false;
    const merit = this.options.hasRivals && !trace.hasReachedEdit() ? Merit.foreign : meritOf(finding.witness);
    if (merit <= (this.best?.merit ?? 0)) return false;
    this.best = { ...finding, merit, at: this.tried };
    return merit === Merit.answers;
  }

  /** After an error in one version, the search goes on for a little, in case two answers show the edit better. */
  private get isSatisfied(): boolean {
    const { merit = 0, at = 0 } = this.best ?? {};
    if (merit === Merit.missingLisp) return this.tried - at >= MOST_LACKING_LISP;
    return merit === Merit.answers || (merit === Merit.error && this.tried - at >= LOOKS_PAST_ERROR);
  }

  /** Where there are rivals, a finding that evaluates the edited part must still do so once it is shrunk. */
  private finished(best: Finding, { isOwn }: { isOwn: boolean }): Presented {
    const { runner, region } = this;
    const first = new BranchTrace(region);
    if (isOwn && this.options.hasRivals) runner.run(scriptOf(best.scenario, best.question), first);
    // Two answers say more than an answer and an error, and those more than two errors.
    const errorsIn = ({ before, after }: Witness): number => [before, after].filter(({ error }) => error).length;
    const confirm: Confirm = (scenario, asking) => {
      const trace = first.hasReachedEdit() ? new BranchTrace(region) : undefined;
      const witness = runner.run(scriptOf(scenario, asking), trace);
      if (witness === undefined || (trace && !trace.hasReachedEdit())) return undefined;
      return errorsIn(witness) > errorsIn(best.witness) || this.options.counts?.(witness) === false
        ? undefined
        : witness;
    };
    const shrunk = shrink(firstConfirmed(byDoing(best), confirm) ?? best, confirm);
    return present(shrunk, runner, this.types.vocabulary, confirm, best.scenario);
  }
}

function meritOf({ before, after }: Witness): number {
  const error = before.error ?? after.error;
  if (error === undefined) return Merit.answers;
  if (before.error && after.error) return Merit.twoErrors;
  return error.code === 'needs-lisp' ? Merit.missingLisp : Merit.error;
}

/** A count may call for many values of one slot. Beyond that, a large scenario is slow and shows nothing more. */
function isSprawling({ facts }: Scenario): boolean {
  const slots = groupBy(facts, ({ frame, slot }) => `${frame.name} ${slot.name}`);
  const widest = Math.max(0, ...[...slots.values()].map(({ length }) => length));
  return slots.size > MOST_SLOTS_FILLED + (widest > 4 ? 3 * widest : 0);
}

function mostPromising(corpus: readonly CorpusEntry[]): CorpusEntry | undefined {
  let best: CorpusEntry | undefined;
  for (const entry of corpus) {
    if (entry.moves && (best === undefined || entry.energy >= best.energy)) best = entry;
  }
  return best;
}

/** Makes several moves at once from an entry, more likely a recent one. */
function leap(corpus: readonly CorpusEntry[], neighborhood: Neighborhood, random: Random): Scenario {
  const below = (bound: number): number => random.below(bound);
  const recent = corpus.slice(-1 - below(corpus.length));
  const { scenario, trace } = recent[below(recent.length)];
  const moves = neighborhood.movesFor(scenario, trace);
  let next = scenario;
  // The likelier moves come first, and are picked more often.
  for (let count = 2 + below(3); count > 0; count--) next = moves[below(1 + below(moves.length))](next) ?? next;
  return next;
}
