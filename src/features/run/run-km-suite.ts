import { secondsSince } from '../../common/seconds-since.ts';
import { formOf, isLimit, type Problem, type ReadForm, textIn } from '../../km/index.ts';
import type { SuiteForm, SuiteTest } from '../../spec/index.ts';
import { Blame, needsBlame, underBlame } from './checks/blame.ts';
import { isBlank } from './checks/idle-forms.ts';
import { idleKmSuite } from './checks/idle-suites.ts';
import { Misspellings, type Passage } from './checks/misspellings.ts';
import { errorFailure, stepResult, testResult } from './checks/verdict.ts';
import { setsErrorsOff } from './on-error.ts';
import type { StepResult, TestResult } from './results.ts';
import type { RuleLog } from './rule-log.ts';
import type { Session } from './sessions/session.ts';
import type { TaskResult } from './task.ts';
import { truthFailure } from './truth-failure.ts';

/** Runs a `.km` suite from the top, and gives the results of the tests at the `wanted` positions, which rise. */
export function runKmSuite(
  session: Session,
  file: string,
  tests: readonly SuiteTest[],
  wanted: readonly number[],
  log: RuleLog | undefined,
): TaskResult {
  const run = new SuiteRun(session, file, { log });
  const results = run.run(tests, wanted);
  // To run a test again, all before it must run again. That is too dear once one of them has run away.
  const runaway = results.findIndex(({ steps }) => steps.some(({ failure }) => isLimit(failure?.error)));
  const last = results.slice(0, runaway < 0 ? undefined : runaway).findLastIndex(({ steps }) => needsBlame(steps));
  const misspelt = session.settings.wantsOnlyStatus ? undefined : misspeltForms(session, tests, run.blanks);
  const traced =
    last < 0
      ? []
      : underBlame(session, (blame) =>
          new SuiteRun(session, file, { blame }).run(tests, wanted.slice(0, last + 1), run.secondsLeft),
        );
  return {
    tests: results.map((result, position) => {
      const test = tests[wanted[position]];
      const isTraced = result.status === 'failed' && traced[position]?.status === 'failed';
      const steps = (isTraced ? traced[position] : result).steps.map((step, index) => {
        const error = step.failure ? undefined : misspelt?.get(test.forms[index]);
        return error ? stepResult(step.line, step.query, errorFailure(error)) : step;
      });
      return testResult(file, test, steps, result.seconds, result.error);
    }),
  };
}

/** A suite with no KB is about KM itself, and may use any name. */
function misspeltForms(
  session: Session,
  tests: readonly SuiteTest[],
  blanks: ReadonlySet<ReadForm>,
): Map<SuiteForm, Problem | undefined> {
  const forms = session.hasKb ? tests.flatMap((test) => test.forms).filter((form) => 'term' in form) : [];
  const passages = forms.map((form): Passage => ({ forms: [form], kind: blanks.has(form) ? 'blank' : 'query' }));
  const mistakes = [...new Misspellings(session, passages).mistakes()];
  return new Map(mistakes.map(([at, mistake]) => [forms[at], session.comments.cannotFail(mistake, forms[at].span)]));
}

export class SuiteRun {
  /** The forms that got what a question about nothing gets. */
  readonly blanks = new Set<ReadForm>();
  /** For each test that ran, what it left of its time. */
  readonly secondsLeft: number[] = [];
  private isQuiet = false;
  private ignoresErrors = false;

  constructor(
    private readonly session: Session,
    private readonly file: string,
    private readonly observers: { readonly blame?: Blame; readonly log?: RuleLog },
  ) {}

  /** With `allowances`, each test has only that many seconds, and the run ends at the first that needs more. */
  run(tests: readonly SuiteTest[], wanted: readonly number[], allowances?: readonly number[]): TestResult[] {
    const { session, observers } = this;
    const results: TestResult[] = [];
    const [first] = tests[0].forms;
    const idle = idleKmSuite(this.file, tests);
    const idleError = idle && 'span' in first ? session.comments.filter(idle, first.span.source) : undefined;
    for (const [index, test] of tests.entries()) {
      if (results.length === wanted.length) break;
      const start = performance.now();
      session.startClock(allowances?.[index]);
      const steps: StepResult[] = [];
      for (const form of test.forms) {
        const step = this.step(form, test);
        if (allowances && session.secondsLeft < 0) return results;
        // The forms that follow deserve verdicts of their own.
        if (isLimit(step.failure?.error)) session.startClock(allowances?.[index]);
        steps.push(step);
      }
      this.secondsLeft.push(session.secondsLeft);
      const isWanted = index === wanted[results.length];
      observers.log?.declare(session.engine.kb.rules());
      observers.log?.endTest(isWanted);
      if (!isWanted) continue;
      const error = idleError ?? session.comments.errorsOff(session.engine.kb);
      const result = testResult(this.file, test, steps, secondsSince(start), error);
      results.push(result);
      if (result.status === 'failed' && session.settings.bail) break;
    }
    return results;
  }

  step(form: SuiteForm, test: SuiteTest): StepResult {
    const { line, query } = placeOfForm(form, test);
    if ('problem' in form) return stepResult(line, query, errorFailure(form.problem));
    const { term, span } = form;
    const { blame, log } = this.observers;
    const { word } = formOf(term);
    if (word === 'reset-kb') {
      log?.declare(this.session.engine.kb.rules());
      blame?.reset();
    }
    blame?.nextStep();
    const outcome = this.session.evaluate(term, { span, inFile: true });
    const isIgnored = this.ignoresErrors && !isLimit(outcome.error) && outcome.error?.code !== 'internal';
    const mayBeNil = isIgnored || this.isQuiet || outcome.isCommand;
    const checked = isIgnored ? { ...outcome, error: undefined } : outcome;
    const failure = truthFailure(this.session, term, checked, { span, mayBeNil, blame });
    if (word === 'fail-quietly' || word === 'fail-noisily') this.isQuiet = word === 'fail-quietly';
    this.ignoresErrors = setsErrorsOff(term) ?? this.ignoresErrors;
    if (isBlank(outcome.values)) this.blanks.add(form);
    return stepResult(line, query, failure);
  }
}

export function placeOfForm(form: SuiteForm, test: SuiteTest): Pick<StepResult, 'line' | 'query'> {
  if ('span' in form) return { line: form.span.source.locate(form.span.offset).line, query: textIn(form.span) };
  const { line = test.line, excerpt } = form.problem;
  return { line, query: excerpt?.text.trim() ?? '' };
}
