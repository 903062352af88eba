import { secondsSince } from '../../common/seconds-since.ts';
import { type KbView, List, list, type Problem, printTerm, QUOTE, startsWith, sym, type Term } from '../../km/index.ts';
import type { TestHead } from '../../spec/index.ts';
import { Blame, explained } from './checks/blame.ts';
import { checkTruth } from './checks/check-truth.ts';
import { unchecked } from './checks/unchecked.ts';
import { errorFailure, stepResult, testResult } from './checks/verdict.ts';
import type { StepResult } from './results.ts';
import type { Session } from './sessions/session.ts';
import type { TaskResult, TestCase } from './task.ts';
import { truthFailure, vacuousTruth } from './truth-failure.ts';

// The Component Library's convention: (Move has (test-case ('(FORM FORM …)))).

const SLOT = sym('test-case');

/** The names of the frames that have a test case, in order. */
export function findTestCases(kb: KbView): string[] {
  const frames = kb.frames().filter((frame) => kb.storedValues(frame, SLOT).length > 0);
  return frames.map(({ name }) => name).sort();
}

export function placedTestCases(kb: KbView): TestCase[] {
  return findTestCases(kb).map((name) => {
    const [value] = kb.storedValues(sym(name), SLOT);
    return { name, file: value instanceof List ? value.span?.source.file : undefined };
  });
}

/** The result is placed in the KB file that holds the forms, if there is one, and otherwise in the spec. */
export function runTestCase(session: Session, spec: string, test: TestHead): TaskResult {
  const start = performance.now();
  const [value] = session.engine.kb.storedValues(sym(test.name), SLOT);
  const span = value instanceof List ? value.span : undefined;
  const { file, line } = span?.source.locate(span.offset) ?? { file: spec, line: test.line };
  const result = (steps: readonly StepResult[], seconds: number, error?: Problem): TaskResult => ({
    tests: [{ ...testResult(file, { ...test, line }, steps, seconds, error), spec }],
  });
  const forms = formsIn(value);
  if (forms === undefined) {
    const message = `The test-case of ${test.name} is not a quoted list of forms.`;
    const error = { severity: 'error', code: 'malformed', message, fix: "Write it as '(FORM …).", file, line } as const;
    return result([stepResult(line, printTerm(value), errorFailure(error))], 0);
  }

  if (forms.length === 0) {
    const message = `The test-case of ${test.name} has no forms.`;
    const error = unchecked('cannot-fail', { file, line }, { message, fix: 'Add one, or remove it.' });
    const found = session.comments.filter(error, span?.source);
    // Beside others it is a placeholder that claims nothing, like the one in the Component Library's Calendar.
    if (found && hasAnyForm(session.engine.kb))
      return { ...result([], 0), problems: [{ ...found, severity: 'warning' }] };
    return result([], 0, found);
  }

  const run = (blame?: Blame, seconds?: number): { steps: StepResult[] } => {
    session.startClock(seconds);
    const { error } = session.evaluate(list([sym('new-situation')]));
    if (error) return { steps: [stepResult(line, '(new-situation)', errorFailure(error))] };
    const steps: StepResult[] = [];
    for (const form of forms) {
      blame?.nextStep();
      const place = (form instanceof List && form.span) || span;
      const outcome = session.evaluate(form, { span: place });
      const finding = checkTruth(form, outcome, session.engine.kb, { mayBeNil: false, sides: blame?.sides });
      const formLine = place?.source.locate(place.offset).line ?? line;
      const failure = finding
        ? truthFailure(session, form, finding, blame)
        : vacuousTruth(session, form, outcome, place);
      steps.push(stepResult(formLine, printTerm(form), failure));
      if (finding) break;
    }
    return { steps };
  };
  const wereErrorsOff = session.engine.kb.errorsSwitchedOff() !== undefined;
  const first = run();
  const seconds = secondsSince(start);
  // It may switch errors off in so many words, but not through a file that it loads or a function that it calls.
  const hidden = wereErrorsOff ? undefined : session.comments.errorsOff(session.engine.kb);
  const errorsOff = hidden && !/\*ON-ERROR\*/i.test(printTerm(value)) ? hidden : undefined;
  return result(explained(session, test, first, run).steps, seconds, errorsOff);
}

function hasAnyForm(kb: KbView): boolean {
  return kb.frames().some((frame) => kb.storedValues(frame, SLOT).some((value) => formsIn(value)?.length));
}

function formsIn(value: Term): readonly Term[] | undefined {
  const quoted = startsWith(value, QUOTE) ? value.items[1] : undefined;
  return quoted instanceof List ? quoted.items : undefined;
}
