import { secondsSince } from '../../common/seconds-since.ts';
import type { Problem, Term } from '../../km/index.ts';
import { PROJECT_FILE } from '../../project/index.ts';
import { expectedOf, formsOf, type Step, type StepTest, type Values } from '../../spec/index.ts';
import { AllowKeys } from './checks/allowances.ts';
import { explained } from './checks/blame.ts';
import { Misspellings, type Passage } from './checks/misspellings.ts';
import { unchecked } from './checks/unchecked.ts';
import { errorFailure, stepResult, testResult } from './checks/verdict.ts';
import type { StepResult } from './results.ts';
import type { Session } from './sessions/session.ts';
import { StepRun } from './step-run.ts';
import type { Mend, TaskResult } from './task.ts';

/** What KM answers about names of which it has been told nothing. */
const IGNORANT_ANSWER = /^(NIL|\((0|t|Thing)\))$/;

/** Runs a test of a YAML spec. Only a test that fails is run again, in the time that it has left, to find the rules to blame. */
export function runSteps(session: Session, file: string, test: StepTest): TaskResult {
  const start = performance.now();
  const { engine, settings } = session;
  const allowed = new AllowKeys(file, test);
  let run = new StepRun(session, file, test, { allowed, reading: 'cautious' }).run();
  if (run.recorder?.heldBack) {
    // Either reading of the label can be what was meant. The one that leaves more of the test standing wins.
    session.reset();
    engine.observe(undefined);
    const bold = new StepRun(session, file, test, { allowed, reading: 'bold' }).run();
    if (upheaval(bold) < upheaval(run)) run = bold;
  }
  const seconds = secondsSince(start);
  if (settings.wantsOnlyStatus) return { tests: [testResult(file, test, run.steps, seconds)] };
  run = explained(session, test, run, (blame, left) =>
    new StepRun(session, file, test, { ...run.options, blame }).run(left),
  );
  const steps = spellChecked(run, session);
  // What a step with an error answers is no answer, and the steps after it lack what it should have done.
  const broken = steps.findIndex(({ failure }) => failure?.error !== undefined);
  const mends = run.mends.filter(({ step }) => broken < 0 || step < broken);
  for (const { step, failure } of run.mends.slice(mends.length)) {
    if (steps[step].failure === undefined) steps[step] = stepResult(steps[step].line, steps[step].query, failure);
  }
  const problems = steps.some(({ failure }) => failure) ? lockWarnings(run) : allowed.unusedWarnings();
  return { tests: [testResult(file, test, steps, seconds)], mends, problems };
}

function lockWarnings({ file, locked }: StepRun): Problem[] {
  return locked.map(({ step: { line }, key }) => {
    const message = `This ${key} was not updated, because the test is locked.`;
    const fix = 'Mend the KB. If the requirement itself has changed, edit the answer by hand.';
    return { severity: 'warning', code: 'locked', message, fix, file, line, column: 1 };
  });
}

/** Fails each step that passes, or would be recorded, for a name that the KB lacks. A wrong answer gets a hint. */
function spellChecked(run: StepRun, session: Session): StepResult[] {
  const { file, test, options } = run;
  const hasTime = session.secondsLeft > 0;
  const passages = test.steps.map((step, index) => passageOf(step, file, { isBlank: run.blanks.has(index) }));
  const misspellings = new Misspellings(session, passages);
  const mistakes = misspellings.mistakes();
  return run.steps.map((step, index) => {
    const { line, query, failure } = step;
    const mend = run.mends.find((each) => each.step === index);
    const mistake = run.exempt.has(index) || (failure && !mend) ? undefined : mistakes.get(index);
    const error =
      (mistake && options.allowed.filter(unchecked('cannot-fail', { file, line }, mistake), index)) ??
      (mend && missingKbError(mend, session, misspellings, run));
    if (error) return stepResult(line, query, errorFailure(error));
    const isWrong = failure?.kind === 'mismatch' || failure?.kind === 'unrecorded';
    const hint = isWrong && hasTime && misspellings.hint(index);
    return hint ? { ...step, failure: { ...failure, message: `${failure.message} ${hint}` } } : step;
  });
}

/** For a spec that names no KB and was given none: an error if the answer to record may come of just that. */
function missingKbError(mend: Mend, session: Session, misspellings: Misspellings, run: StepRun): Problem | undefined {
  const { step, before, after } = mend;
  const isAtRisk = before !== undefined || (after === 'NIL' && !session.hasSetup);
  if (!isAtRisk || !session.lacksKb) return undefined;
  const unknown = misspellings.unknownNamesIn(step);
  const asked = unknown.find(({ kind, isWritten }) => kind === 'slot' && !isWritten);
  const culprit = asked ?? (IGNORANT_ANSWER.test(after) ? unknown.at(0) : undefined);
  if (culprit === undefined) return undefined;
  const message = `The answer ${after} was not recorded: this spec has no KB, and nothing defines ${culprit.name.name}.`;
  const fix = `Name the KB under "kb", here or in ${PROJECT_FILE}. If none is meant, write kb: [].`;
  return { severity: 'error', code: 'no-kb', message, fix, file: run.file, line: run.steps[step].line, column: 1 };
}

function passageOf(step: Step, file: string, { isBlank }: { isBlank: boolean }): Passage {
  const termsOf = (values: Values | undefined): readonly Term[] => (values ? expectedOf(values, file).values : []);
  return {
    forms: formsOf(step.forms, file).forms,
    kind: isBlank ? 'blank' : step.kind,
    expected: [...termsOf(step.expect), ...termsOf(step.includes)],
    excluded: termsOf(step.excludes),
  };
}

function upheaval({ steps, mends }: StepRun): number {
  return mends.length + steps.filter(({ failure }) => failure).length * steps.length;
}
