import type { Labels } from '../../../compare/index.ts';
import { type Problem, printTerm, type Term } from '../../../km/index.ts';
import { NEW_SITUATION } from '../../../search/forms.ts';
import { formsOf, type StepTest, type SuiteTest, type TestHead } from '../../../spec/index.ts';
import { AllowKeys } from '../checks/allowances.ts';
import { type Blame, reported } from '../checks/blame.ts';
import { purposeOf } from '../checks/idle-forms.ts';
import { isHeading } from '../checks/idle-suites.ts';
import { stepResult } from '../checks/verdict.ts';
import { claimFinding, counterexampleForms } from '../claims/run-claim.ts';
import type { StepResult, TestResult } from '../results.ts';
import { placeOfForm, SuiteRun } from '../run-km-suite.ts';
import type { Session } from '../sessions/session.ts';
import { StepRun } from '../step-run.ts';
import { TestCaseScript } from '../test-cases.ts';
import { labelsFor } from '../truth-failure.ts';

export interface ReplayedStep extends Pick<StepResult, 'line' | 'query'> {
  /** A `heading` only starts a test of a `.km` suite. */
  readonly role: 'query' | 'action' | 'heading';
  readonly take: () => StepResult;
}

/** A test that is taken a step at a time, by the code that runs it, from the state that the session has prepared. */
export interface Replay {
  /** What comes between the setup and the first step. */
  readonly prelude: readonly (() => unknown)[];
  readonly steps: readonly ReplayedStep[];
  /** Absent for a test that has none. */
  readonly labels?: Labels;
  /** For such a test: those that a failure of one form is reported in. Absent if that has KM's own names. */
  readonly labelsFor?: (form: Term) => Labels;
}

export interface Stage {
  readonly session: Session;
  readonly file: string;
  readonly blame: Blame;
}

export function replayOfSteps({ session, file, blame }: Stage, test: StepTest): Replay {
  const run = new StepRun(session, file, test, { allowed: new AllowKeys(file, test), reading: 'cautious', blame });
  const steps = test.steps.map((step): ReplayedStep => {
    const role = step.kind === 'query' ? 'query' : 'action';
    return { line: step.line, query: step.forms.text.trim(), role, take: () => run.take(step) };
  });
  return { prelude: [], steps, labels: run.labels };
}

/** Its prelude makes the counterexample. With none, the individuals that it is about do not exist. */
export function replayOfClaim({ session, file, blame }: Stage, test: StepTest, verdict: TestResult): Replay {
  const [{ line, forms }] = test.steps;
  const [holds] = formsOf(forms, file).forms;
  const query = forms.text.trim();
  const script = verdict.steps.at(0)?.failure?.counterexample?.steps ?? [];
  let error: Problem | undefined;
  const evaluate = (term: Term): void => {
    if (error) return;
    blame.nextStep();
    ({ error } = session.evaluate(term));
  };
  const take = (): StepResult => {
    evaluate(holds.term);
    return stepResult(line, query, reported(claimFinding(error), [holds.term], blame));
  };
  const terms = counterexampleForms(script);
  return { prelude: terms.map((term) => () => evaluate(term)), steps: [{ line, query, role: 'query', take }] };
}

export function replayOfSuite({ session, file, blame }: Stage, tests: readonly SuiteTest[], index: number): Replay {
  const run = new SuiteRun(session, file, { blame });
  const stepsOf = (test: SuiteTest): ReplayedStep[] =>
    test.forms.map((form) => {
      const role = 'term' in form ? roleOf(form.term) : 'query';
      return { ...placeOfForm(form, test), role, take: () => run.step(form, test) };
    });
  const earlier = tests.slice(0, index).flatMap(stepsOf);
  return {
    prelude: earlier.map(({ take }) => take),
    steps: stepsOf(tests[index]),
    labelsFor: (form) => labelsFor(form, session.engine.kb),
  };
}

export function replayOfTestCase({ session, file, blame }: Stage, test: TestHead): Replay {
  const script = new TestCaseScript(session, file, test);
  const steps = (script.forms ?? []).map((form): ReplayedStep => {
    const take = (): StepResult => script.step(form, blame);
    return { line: script.lineOf(form), query: printTerm(form), role: roleOf(form), take };
  });
  return {
    prelude: [() => session.evaluate(NEW_SITUATION)],
    steps,
    labelsFor: (form) => labelsFor(form, session.engine.kb),
  };
}

function roleOf(form: Term): ReplayedStep['role'] {
  const purpose = purposeOf(form);
  if (isHeading(form)) return 'heading';
  return purpose === 'statement' || purpose === 'action' ? 'action' : 'query';
}
