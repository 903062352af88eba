import { formsOf, type StepTest } from '../spec/index.ts';
import { Blame, needsBlame } from './blame.ts';
import { spellingHint } from './hints.ts';
import { Recorder } from './recorder.ts';
import type { Session } from './session.ts';
import { StepRun } from './step-run.ts';
import type { TaskResult } from './task.ts';
import { secondsSince, testResult } from './verdict.ts';

/** Runs a test of a YAML spec. Only a test that fails is run again, to find the rules to blame. */
export function runSteps(session: Session, file: string, test: StepTest): TaskResult {
  const start = performance.now();
  const { engine, settings } = session;
  const newRecorder = (isBold: boolean): Recorder | undefined =>
    settings.update && !test.todo ? new Recorder(test.steps, file, isBold) : undefined;
  const again = (isBold: boolean, blame?: Blame): StepRun => {
    session.reset();
    engine.observe(blame);
    return new StepRun(session, file, test, newRecorder(isBold), blame);
  };

  const recorder = newRecorder(false);
  let run = new StepRun(session, file, test, recorder);
  let isBold = false;
  if (recorder?.heldBack) {
    // Either reading of the label can be what was meant. The one that leaves more of the test standing wins.
    const bold = again(true);
    isBold = upheaval(bold) < upheaval(run);
    if (isBold) run = bold;
  }
  const seconds = secondsSince(start);
  if (!test.todo && needsBlame(run.steps)) {
    const traced = again(isBold, new Blame(engine.kb));
    if (needsBlame(traced.steps)) run = traced;
  }
  const { steps, mends } = withHints(run, session, file, test);
  return { tests: [testResult(file, test, steps, seconds)], mends };
}

/** A misspelt name gives no error, and most often NIL. So wrong answers are checked for one, as is a NIL to record. */
function withHints(run: StepRun, session: Session, file: string, test: StepTest): Pick<StepRun, 'steps' | 'mends'> {
  const hintFor = (index: number): string | undefined => {
    const others = (): string => test.steps.flatMap(({ forms }, at) => (at === index ? [] : forms.text)).join(' ');
    session.reset();
    return spellingHint(formsOf(test.steps[index].forms, file).forms, others, session.engine.kb);
  };
  return {
    steps: run.steps.map((step, index) => {
      const { failure } = step;
      const hint = (failure?.kind === 'mismatch' || failure?.kind === 'unrecorded') && hintFor(index);
      return hint ? { ...step, failure: { ...failure, message: `${failure.message} ${hint}` } } : step;
    }),
    mends: run.mends.map((mend) => (mend.after === 'NIL' ? { ...mend, doubt: hintFor(mend.step) } : mend)),
  };
}

function upheaval({ steps, mends }: StepRun): number {
  return mends.length + steps.filter(({ failure }) => failure).length * steps.length;
}
