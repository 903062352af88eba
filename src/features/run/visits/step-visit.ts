import type { Labels } from '../../../compare/index.ts';
import { isError, type Problem } from '../../../km/index.ts';
import type { Trace } from '../../explain/index.ts';
import type { Suite } from '../read-suite.ts';
import type { TestResult } from '../results.ts';
import type { Evaluated, Session } from '../sessions/session.ts';
import type { Work } from '../task.ts';
import { explainStep, type StepQuestion, WholeBlame } from './explain-step.ts';
import { type FoundTest, findTest, type VisitOptions } from './find-test.ts';
import { type Replay, replayOfClaim, replayOfSteps, replayOfSuite, replayOfTestCase, type Stage } from './replay.ts';
import type { StepWhy, VisitedStep } from './results.ts';

/** The state just before a step. */
export interface StepState {
  /** It has watched all since the setup, and still does. */
  readonly trace: Trace;
  readonly labels?: Labels;
}

/** The step at a place, and the way back to its state. It needs a deep stack, as a worker has. */
export class StepVisit {
  readonly session: Session;
  readonly suite: Suite;
  /** Those of the KB and the setup. If there is no `step`, they say why. */
  readonly problems: readonly Problem[];
  /** Absent if the test cannot be started. */
  readonly step: VisitedStep | undefined;
  private readonly found: FoundTest;

  /** Throws `Refusal` if there is no test at the place. */
  constructor(place: string, options: VisitOptions, cwd: string) {
    this.found = findTest(place, options, cwd);
    const { session, target, run } = this.found;
    this.session = session;
    this.suite = target.suite;
    const problems = this.found.problems.filter(({ code }) => code !== 'errors-off');
    const { steps } = this.start().replay;
    if (run === undefined || run.verdict.steps.length === 0 || steps.length === 0) {
      const error = run?.verdict.error ?? run?.verdict.steps.at(0)?.failure?.error;
      this.problems = problems.some(isError) || error === undefined ? problems : [...problems, error];
      return;
    }
    this.problems = problems;
    const index = chosenStep(steps, target.steps, run.verdict);
    const { line, query } = steps[index];
    this.step = { line, query, test: run.verdict, mark: run.mark, index, count: steps.length };
  }

  /** Brings the engine to the state before the step. `onEvaluated` hears of each form on the way from the setup. */
  enter(onEvaluated?: (evaluated: Evaluated) => void): StepState {
    const { blame, replay } = this.goToStep(onEvaluated);
    return { trace: blame, labels: replay.labels };
  }

  /** Takes the step, and explains it. */
  explain(question: StepQuestion = {}): StepWhy {
    const { session, step: at } = this;
    if (at === undefined) return { forms: [], why: [], problems: this.problems, exitCode: 1 };
    const { blame, replay } = this.goToStep();
    const forms = replay.steps.slice(0, at.index + 1).map(({ query }) => query);
    const verdict = at.test.steps.at(at.index);
    const lacksCase = at.test.cases !== undefined && verdict?.failure?.counterexample === undefined;
    if (lacksCase) return { forms, at, step: verdict, why: [], problems: [], exitCode: verdict?.failure ? 1 : 0 };
    let last: Evaluated | undefined;
    const result = this.timed(replay.steps[at.index].take, (evaluated) => {
      last = evaluated;
    });
    const labels = replay.labels ?? (last && replay.labelsFor?.(last.form));
    return { forms, at, ...explainStep({ session, blame, result, last, labels, verdict }, question) };
  }

  /** A step that fails does not end the way, as it would a run. */
  private goToStep(onEvaluated?: (evaluated: Evaluated) => void): { blame: WholeBlame; replay: Replay } {
    const { blame, replay } = this.start();
    const { session, step } = this;
    const way = step ? [...replay.prelude, ...replay.steps.slice(0, step.index).map(({ take }) => take)] : [];
    session.engine.observe(blame);
    for (const move of way) this.timed(move, onEvaluated);
    return { blame, replay };
  }

  private start(): { blame: WholeBlame; replay: Replay } {
    const { session, fixture, run } = this.found;
    session.engine.observe(undefined);
    session.prepare(fixture);
    const blame = new WholeBlame(session.engine);
    const stage = { session, file: fixture.file, blame };
    return { blame, replay: run ? replayOf(stage, run.work, run.verdict) : { prelude: [], steps: [] } };
  }

  /** Each move has all of the test's time. */
  private timed<Result>(move: () => Result, onEvaluated: Session['onEvaluated']): Result {
    const { session, run } = this.found;
    session.startClock(run?.work.kind === 'steps' ? run.work.test.timeout : undefined);
    session.onEvaluated = onEvaluated;
    const result = move();
    session.onEvaluated = undefined;
    return result;
  }
}

function replayOf(stage: Stage, work: Work, verdict: TestResult): Replay {
  switch (work.kind) {
    case 'steps':
      return work.test.claim ? replayOfClaim(stage, work.test, verdict) : replayOfSteps(stage, work.test);
    case 'test-case':
      return replayOfTestCase(stage, work.test);
    case 'km-suite':
      return replayOfSuite(stage, work.tests ?? [], work.wanted[0].index);
    case 'load':
      return { prelude: [], steps: [] };
  }
}

/** Of the steps at the place, or else of all: the first that fails, or else the last query, or else the last. */
function chosenStep(steps: Replay['steps'], placed: readonly number[], verdict: TestResult): number {
  const named = placed.filter((index) => index < steps.length && steps[index].role !== 'heading');
  const candidates = named.length > 0 ? named : [...steps.keys()];
  return (
    candidates.find((index) => verdict.steps.at(index)?.failure) ??
    candidates.findLast((index) => steps[index].role === 'query') ??
    candidates[candidates.length - 1]
  );
}
