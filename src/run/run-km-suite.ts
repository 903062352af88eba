import { secondsSince } from '../common/seconds-since.ts';
import { isLimit, List, type Problem, printTerm, Sym, type Term, textIn } from '../km/index.ts';
import { isCall, type SuiteForm, type SuiteTest } from '../spec/index.ts';
import { Blame, needsBlame, underBlame } from './checks/blame.ts';
import { checkTruth } from './checks/check-truth.ts';
import { errorsOffWarnings } from './checks/unchecked.ts';
import { errorFailure, stepResult, testResult } from './checks/verdict.ts';
import type { StepResult, TestResult } from './results.ts';
import type { RuleLog } from './rule-hits.ts';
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
  const problems = run.warnings;
  // To run a test again, all before it must run again. That is too dear once one of them has run away.
  const runaway = results.findIndex(({ steps }) => steps.some(({ failure }) => isLimit(failure?.error)));
  const last = results.slice(0, runaway < 0 ? undefined : runaway).findLastIndex(({ steps }) => needsBlame(steps));
  if (last < 0) return { tests: results, problems };
  const traced = underBlame(session, (blame) =>
    new SuiteRun(session, file, { blame }).run(tests, wanted.slice(0, last + 1), run.secondsLeft),
  );
  const explained = results.map((result, index) =>
    result.status === 'failed' && traced[index]?.status === 'failed'
      ? { ...result, steps: traced[index].steps }
      : result,
  );
  return { tests: explained, problems };
}

class SuiteRun {
  readonly warnings: Problem[] = [];
  /** For each test that ran, what it left of its time. */
  readonly secondsLeft: number[] = [];
  private readonly blame: Blame | undefined;
  private readonly log: RuleLog | undefined;
  private isQuiet = false;
  private ignoresErrors = false;

  constructor(
    private readonly session: Session,
    private readonly file: string,
    { blame, log }: { blame?: Blame; log?: RuleLog },
  ) {
    this.blame = blame;
    this.log = log;
  }

  /** With `allowances`, each test has only that many seconds, and the run ends at the first that needs more. */
  run(tests: readonly SuiteTest[], wanted: readonly number[], allowances?: readonly number[]): TestResult[] {
    const { session } = this;
    const results: TestResult[] = [];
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
      this.warnings.push(...errorsOffWarnings(session.engine.kb));
      const isWanted = index === wanted[results.length];
      this.log?.declare(session.engine.kb.rules());
      this.log?.endTest(isWanted);
      if (!isWanted) continue;
      const result = testResult(this.file, test, steps, secondsSince(start));
      results.push(result);
      if (result.status === 'failed' && session.settings.bail) break;
    }
    return results;
  }

  private step(form: SuiteForm, test: SuiteTest): StepResult {
    if ('problem' in form) {
      const { line = test.line, excerpt } = form.problem;
      return stepResult(line, excerpt?.text.trim() ?? '', errorFailure(form.problem));
    }
    const { term, span } = form;
    const { engine } = this.session;
    if (isCall(term, 'reset-kb')) {
      this.log?.declare(engine.kb.rules());
      this.blame?.reset();
    }
    this.blame?.nextStep();
    const outcome = this.session.evaluate(term, { span, inFile: true });
    const isIgnored = this.ignoresErrors && !isLimit(outcome.error) && outcome.error?.code !== 'internal';
    const options = { mayBeNil: this.isQuiet || outcome.isCommand, sides: this.blame?.sides };
    const finding = isIgnored ? undefined : checkTruth(term, outcome, engine.kb, options);
    this.noteMode(term);
    return stepResult(
      span.source.locate(span.offset).line,
      textIn(span),
      finding && truthFailure(this.session, term, finding, this.blame),
    );
  }

  private noteMode(form: Term): void {
    if (isCall(form, 'fail-quietly')) this.isQuiet = true;
    if (isCall(form, 'fail-noisily')) this.isQuiet = false;
    if (!(form instanceof List) || form.items.length !== 3) return;
    const [head, setting, value] = form.items;
    if (
      head instanceof Sym &&
      /^(SETQ|setq)$/.test(head.name) &&
      setting instanceof Sym &&
      setting.name === '*ON-ERROR*'
    ) {
      this.ignoresErrors = printTerm(value) === "'IGNORE";
    }
  }
}
