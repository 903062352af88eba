import { secondsSince } from '../../common/seconds-since.ts';
import { TEST_CASE } from '../../index/index.ts';
import { formOf, type KbView, List, type Problem, printTerm, type Span, sym, type Term } from '../../km/index.ts';
import { NEW_SITUATION } from '../../search/forms.ts';
import type { TestHead } from '../../spec/index.ts';
import { Blame, explained } from './checks/blame.ts';
import { unchecked } from './checks/unchecked.ts';
import { errorFailure, stepResult, testResult } from './checks/verdict.ts';
import { mentionsOnError } from './on-error.ts';
import type { StepResult } from './results.ts';
import type { Session } from './sessions/session.ts';
import type { TaskResult, TestCase } from './task.ts';
import { truthFailure } from './truth-failure.ts';

// The Component Library's convention: (Move has (test-case ('(FORM FORM …)))).

/** The frames that have a test case, in order of name. */
export function placedTestCases(kb: KbView): TestCase[] {
  const frames = kb.frames().filter((frame) => kb.storedValues(frame, TEST_CASE).length > 0);
  const names = frames.map(({ name }) => name).sort();
  return names.map((name) => {
    const [value] = kb.storedValues(sym(name), TEST_CASE);
    return { name, file: value instanceof List ? value.span?.source.file : undefined };
  });
}

/** The test case of one frame. It is placed in the KB file that holds its forms, if there is one, and otherwise in the spec. */
export class TestCaseScript {
  readonly value: Term;
  readonly span: Span | undefined;
  readonly place: { readonly file: string; readonly line: number };
  /** Undefined if the value is not a quoted list. */
  readonly forms: readonly Term[] | undefined;

  constructor(
    private readonly session: Session,
    spec: string,
    test: TestHead,
  ) {
    [this.value] = session.engine.kb.storedValues(sym(test.name), TEST_CASE);
    this.span = this.value instanceof List ? this.value.span : undefined;
    this.place = this.span?.source.locate(this.span.offset) ?? { file: spec, line: test.line };
    this.forms = formsIn(this.value);
  }

  step(form: Term, blame: Blame | undefined): StepResult {
    const span = this.spanOf(form);
    blame?.nextStep();
    const outcome = this.session.evaluate(form, { span });
    const failure = truthFailure(this.session, form, outcome, { span, mayBeNil: false, blame });
    return stepResult(this.lineOf(form), printTerm(form), failure);
  }

  lineOf(form: Term): number {
    const span = this.spanOf(form);
    return span?.source.locate(span.offset).line ?? this.place.line;
  }

  private spanOf(form: Term): Span | undefined {
    return (form instanceof List && form.span) || this.span;
  }
}

export function runTestCase(session: Session, spec: string, test: TestHead): TaskResult {
  const start = performance.now();
  const script = new TestCaseScript(session, spec, test);
  const { value, span, forms } = script;
  const { file, line } = script.place;
  const result = (steps: readonly StepResult[], seconds: number, error?: Problem): TaskResult => ({
    tests: [{ ...testResult(file, { ...test, line }, steps, seconds, error), spec }],
  });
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
    if (found && testCaseScripts(session.engine.kb).some(({ length }) => length > 0))
      return { ...result([], 0), problems: [{ ...found, severity: 'warning' }] };
    return result([], 0, found);
  }

  const run = (blame?: Blame, seconds?: number): { steps: StepResult[] } => {
    session.startClock(seconds);
    const { error } = session.evaluate(NEW_SITUATION);
    if (error) return { steps: [stepResult(line, '(new-situation)', errorFailure(error))] };
    const steps: StepResult[] = [];
    for (const form of forms) {
      const step = script.step(form, blame);
      const { failure } = step;
      steps.push(step);
      // A form that only checks nothing has done its work, and the next can build on it.
      if (failure && failure.kind !== 'unchecked') break;
    }
    return { steps };
  };
  const wereErrorsOff = session.engine.kb.errorsSwitchedOff() !== undefined;
  const first = run();
  const seconds = secondsSince(start);
  const errorsOff = wereErrorsOff ? undefined : session.comments.errorsOff(session.engine.kb);
  return result(explained(session, test, first, run).steps, seconds, mentionsOnError(forms) ? undefined : errorsOff);
}

/** The forms of each test case of the KB that is well formed. */
export function testCaseScripts(kb: KbView): (readonly Term[])[] {
  const scripts = kb.frames().map((frame) => formsIn(kb.storedValues(frame, TEST_CASE).at(0)));
  return scripts.filter((forms) => forms !== undefined);
}

export function formsIn(value: Term | undefined): readonly Term[] | undefined {
  const { quoted } = formOf(value);
  return quoted instanceof List ? quoted.items : undefined;
}
