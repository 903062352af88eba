import type { KbFiles } from '../../kb/files/kb-files.ts';
import { isError, type Problem, Source } from '../../km/index.ts';
import { parseKmSuite } from '../../spec/index.ts';
import { hasAllow } from './checks/allowances.ts';
import { failAll } from './checks/verdict.ts';
import { runClaim } from './claims/run-claim.ts';
import { RuleLog } from './rule-log.ts';
import { runKmSuite } from './run-km-suite.ts';
import { runSteps } from './run-steps.ts';
import { Session, StackOverflow } from './sessions/session.ts';
import { Sessions } from './sessions/sessions.ts';
import { type Fixture, type RunSettings, type Task, type TaskResult, testsOf, type Work } from './task.ts';
import { placedTestCases, runTestCase } from './test-cases.ts';

/** Does the tasks of one run on the present thread. */
export class Executor {
  constructor(
    private readonly settings: RunSettings,
    private readonly files: KbFiles,
    private readonly sessions = new Sessions(),
  ) {
    sessions.startRun(settings);
  }

  /** Throws `StackOverflow` if the task needs a deeper stack than this thread has. */
  execute(task: Task): TaskResult {
    const fixture = this.settings.fixtures[task.suite];
    try {
      return this.attempt(task, fixture);
    } catch (error) {
      this.sessions.discard(this.settings, task.suite);
      if (error instanceof StackOverflow) throw error;
      const { message } = error as Error;
      const problem: Problem = { severity: 'error', code: 'internal', message: `km-test failed: ${message}` };
      if (error instanceof RangeError && message.includes('call stack')) throw new StackOverflow(problem);
      return failAll(fixture.file, task.work, problem);
    }
  }

  /** For a worker, which has no deeper stack to go on to: an overflow fails the task. */
  executeOrFail(task: Task): TaskResult {
    try {
      return this.execute(task);
    } catch (error) {
      if (!(error instanceof StackOverflow)) throw error;
      const message = 'The evaluation went too deep: a rule may be calling itself without end.';
      const problem = { ...error.problem, code: 'depth-limit', message } as const;
      return failAll(this.settings.fixtures[task.suite].file, task.work, problem);
    }
  }

  private attempt({ suite, work, isFirst }: Task, fixture: Fixture): TaskResult {
    const session = this.sessions.sessionFor(this.settings, suite, this.files);
    const { engine } = session;
    engine.observe(undefined);
    const problems = session.prepare(fixture);
    const log = this.settings.coverage ? new RuleLog() : undefined;
    if (isFirst) log?.declare(engine.kb.rules());
    const error = obstacleTo(work, problems);
    if (work.kind === 'load') session.comments.expect(session.kbSources, ['cannot-fail']);
    if (work.kind === 'km-suite') {
      session.comments.expect([new Source(fixture.file, work.text)], ['cannot-fail', 'empty-suite', 'errors-off']);
    }
    engine.observe(log);
    const result =
      error && testsOf(work).length > 0
        ? failAll(fixture.file, work, error)
        : performOrReuse(work, session, fixture, log);
    const filesRead = session.filesRead({ inAll: isFirst });
    // Each test decides for itself whether errors may be off.
    const ofFixture = problems.filter((each) => (each.code === 'errors-off' ? each === error : isFirst));
    const comments = session.comments.take();
    const found = { ...result, problems: [...ofFixture, ...(result.problems ?? [])], filesRead, comments };
    if (log === undefined) return found;
    log.endTest();
    if (filesRead.length > 0) log.declare(engine.kb.rules().filter(({ span }) => span?.source.file !== fixture.file));
    return { ...found, ...log.findings() };
  }
}

/** Does the work from the state that the fixture describes, with no coverage and no reuse of results. */
export function runWork(session: Session, fixture: Fixture, work: Work): TaskResult {
  const error = obstacleTo(work, session.prepare(fixture));
  return error ? failAll(fixture.file, work, error) : perform(work, session, fixture.file);
}

/** The first of a fixture's problems that keeps the work from being done. */
function obstacleTo(work: Work, problems: readonly Problem[]): Problem | undefined {
  const isAllowed = ({ code }: Problem): boolean =>
    code === 'errors-off' && work.kind === 'steps' && hasAllow(work.test, code);
  return problems.find((problem) => isError(problem) && !isAllowed(problem));
}

function performOrReuse(work: Work, session: Session, fixture: Fixture, log: RuleLog | undefined): TaskResult {
  const { kept } = session;
  // Coverage needs to see each rule being used.
  if (kept === undefined || log !== undefined) return perform(work, session, fixture.file, log);
  const reused = kept.find(fixture, work);
  if (reused) return reused;
  const { result, reads } = session.track(() => perform(work, session, fixture.file));
  if (reads && !session.interrupted?.()) kept.keep(fixture, work, result, reads);
  return result;
}

/** Does the work from the state that the session has prepared. */
export function perform(work: Work, session: Session, file: string, log?: RuleLog): TaskResult {
  switch (work.kind) {
    case 'steps':
      return work.test.claim
        ? runClaim(session, file, work.test, work.test.claim, log)
        : runSteps(session, file, work.test);
    case 'load':
      return { tests: [], testCases: placedTestCases(session.engine.kb) };
    case 'test-case':
      return runTestCase(session, file, work.test);
    case 'km-suite': {
      const tests = work.tests ?? parseKmSuite(new Source(file, work.text));
      const wanted = work.wanted.map(({ index }) => index);
      return runKmSuite(session, file, tests, wanted, log);
    }
  }
}
