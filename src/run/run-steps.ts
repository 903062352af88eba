import { secondsSince } from '../common/seconds-since.ts';
import type { StepTest } from '../spec/index.ts';
import { explained } from './checks/blame.ts';
import { Misspellings } from './checks/misspellings.ts';
import { testResult } from './checks/verdict.ts';
import { hiddenErrorsOffWarnings, uncheckedTestWarnings } from './checks/warnings.ts';
import type { Session } from './sessions/session.ts';
import { runStepsOnce, type StepRun } from './step-run.ts';
import type { TaskResult } from './task.ts';
import { type LabelReading, Recorder } from './updates/recorder.ts';

/** Runs a test of a YAML spec. Only a test that fails is run again, in the time that it has left, to find the rules to blame. */
export function runSteps(session: Session, file: string, test: StepTest): TaskResult {
  const start = performance.now();
  const { engine, settings } = session;
  const newRecorder = (reading: LabelReading): Recorder | undefined =>
    settings.update && !test.todo ? new Recorder(test.steps, file, reading) : undefined;

  let reading: LabelReading = 'cautious';
  const recorder = newRecorder(reading);
  let run = runStepsOnce(session, file, test, { recorder });
  const errorsOff = hiddenErrorsOffWarnings(engine.kb, () => test.steps.map(({ forms }) => forms.text).join());
  if (recorder?.heldBack) {
    // Either reading of the label can be what was meant. The one that leaves more of the test standing wins.
    session.reset();
    engine.observe(undefined);
    const bold = runStepsOnce(session, file, test, { recorder: newRecorder('bold') });
    if (upheaval(bold) < upheaval(run)) {
      reading = 'bold';
      run = bold;
    }
  }
  const seconds = secondsSince(start);
  if (settings.wantsOnlyStatus) return { tests: [testResult(file, test, run.steps, seconds)] };
  run = explained(session, test, run, (blame, secondsLeft) =>
    runStepsOnce(session, file, test, { recorder: newRecorder(reading), blame, seconds: secondsLeft }),
  );
  const { steps, mends, warnings } = withHints(run, session, new Misspellings(session, file, test));
  const problems = [...errorsOff, ...uncheckedTestWarnings(file, test), ...warnings];
  return { tests: [testResult(file, test, steps, seconds)], mends, problems };
}

/** Looks for a misspelt name behind each wrong answer, each NIL that is to be recorded, and each easy pass. */
function withHints(
  run: StepRun,
  session: Session,
  misspellings: Misspellings,
): Pick<StepRun, 'steps' | 'mends' | 'warnings'> {
  return {
    steps: run.steps.map((step, index) => {
      const { failure } = step;
      const isWrong = failure?.kind === 'mismatch' || failure?.kind === 'unrecorded';
      const hint = isWrong && session.secondsLeft > 0 && misspellings.inQuery(index);
      return hint ? { ...step, failure: { ...failure, message: `${failure.message} ${hint}` } } : step;
    }),
    mends: run.mends.map((mend) => (mend.after === 'NIL' ? { ...mend, doubt: misspellings.inQuery(mend.step) } : mend)),
    warnings: [...run.warnings, ...misspellings.warnings(run.easyPasses)],
  };
}

function upheaval({ steps, mends }: StepRun): number {
  return mends.length + steps.filter(({ failure }) => failure).length * steps.length;
}
