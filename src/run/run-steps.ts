import { secondsSince } from '../common/seconds-since.ts';
import type { Problem } from '../km/index.ts';
import { formsOf, type Step, type StepTest } from '../spec/index.ts';
import { explained } from './checks/blame.ts';
import { testResult } from './checks/verdict.ts';
import { hiddenErrorsOffWarnings, uncheckedTestWarnings, warning } from './checks/warnings.ts';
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
  const { steps, mends, warnings } = withHints(run, session, file, test);
  const problems = [...errorsOff, ...uncheckedTestWarnings(file, test), ...warnings];
  return { tests: [testResult(file, test, steps, seconds)], mends, problems };
}

/**
 * A misspelt name gives no error, and most often NIL.
 * So wrong answers are checked for one, as is a NIL that is to be recorded or that has met an `excludes`.
 */
function withHints(
  run: StepRun,
  session: Session,
  file: string,
  test: StepTest,
): Pick<StepRun, 'steps' | 'mends' | 'warnings'> {
  let stepCounts: Map<string, number> | undefined;
  const isInSeveralSteps = (name: string): boolean => {
    stepCounts ??= countStepsByWord(test.steps);
    return (stepCounts.get(name) ?? 0) > 1;
  };
  const hintFor = (index: number): string | undefined =>
    session.resetForSpelling().hint(formsOf(test.steps[index].forms, file).forms, isInSeveralSteps);
  const doubts = run.emptyExcludes.flatMap((index): Problem[] => {
    const fix = hintFor(index);
    const message = 'The answer is NIL, so it would pass any excludes.';
    return fix ? [warning('cannot-fail', { file, line: test.steps[index].line }, { message, fix })] : [];
  });
  return {
    steps: run.steps.map((step, index) => {
      const { failure } = step;
      const isWrong = failure?.kind === 'mismatch' || failure?.kind === 'unrecorded';
      const hint = isWrong && session.secondsLeft > 0 && hintFor(index);
      return hint ? { ...step, failure: { ...failure, message: `${failure.message} ${hint}` } } : step;
    }),
    mends: run.mends.map((mend) => (mend.after === 'NIL' ? { ...mend, doubt: hintFor(mend.step) } : mend)),
    warnings: [...run.warnings, ...doubts],
  };
}

function countStepsByWord(steps: readonly Step[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { forms } of steps) {
    for (const word of new Set(forms.text.split(/[\s()']+/))) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
}

function upheaval({ steps, mends }: StepRun): number {
  return mends.length + steps.filter(({ failure }) => failure).length * steps.length;
}
