import { isError, type Problem, Source } from '../km/index.ts';
import { parseKmSuite } from '../spec/index.ts';
import { placesOf, RuleLog } from './rule-hits.ts';
import { runKmSuite } from './run-km-suite.ts';
import { runSteps } from './run-steps.ts';
import { Session, StackOverflow } from './session.ts';
import type { Fixture, Settings, Task, TaskResult, Work } from './task.ts';
import { findTestCases, runTestCase } from './test-cases.ts';
import { failAll } from './verdict.ts';

/** Does tasks on the present thread. A KB is loaded once, and kept while a later suite names it. */
export class Executor {
  /** How long the last KB took to load. Another thread would spend as long. */
  loadSeconds = 0;
  private readonly sessions = new Map<number, Session>();

  constructor(private readonly settings: Settings) {}

  /** Throws `StackOverflow` if the task needs a deeper stack than this thread has. */
  execute(task: Task): TaskResult {
    const fixture = this.settings.fixtures[task.suite];
    try {
      return this.attempt(task, fixture);
    } catch (error) {
      this.sessions.delete(fixture.firstUser);
      if (error instanceof StackOverflow) throw error;
      const { message } = error as Error;
      const problem: Problem = { severity: 'error', code: 'internal', message: `km-test failed: ${message}` };
      if (error instanceof RangeError && message.includes('call stack')) throw new StackOverflow(problem);
      return failAll(fixture.file, task.work, problem);
    }
  }

  private attempt({ suite, work, isFirst }: Task, fixture: Fixture): TaskResult {
    const session = this.sessionFor(suite);
    const { engine } = session;
    engine.observe(undefined);
    const problems = session.prepare(fixture);
    const log = this.settings.coverage ? new RuleLog() : undefined;
    if (isFirst) log?.declare(engine.kb.rules());
    const error = problems.find(isError);
    engine.observe(log);
    const result =
      error && work.kind !== 'find-test-cases'
        ? failAll(fixture.file, work, error)
        : perform(work, session, fixture.file, log);
    const filesRead = session.filesRead(isFirst);
    const found = { ...result, problems: [...(isFirst ? problems : []), ...(result.problems ?? [])], filesRead };
    if (log === undefined) return found;
    log.endTest();
    if (filesRead.length > 0) log.declare(engine.kb.rules().filter(({ span }) => span?.source.file !== fixture.file));
    return { ...found, rules: placesOf(log.rules), rulesUsed: log.used };
  }

  private sessionFor(suite: number): Session {
    const { fixtures } = this.settings;
    for (const firstUser of this.sessions.keys()) {
      if (fixtures[firstUser].lastUser < suite) this.sessions.delete(firstUser);
    }
    const { firstUser, kb } = fixtures[suite];
    let session = this.sessions.get(firstUser);
    if (session === undefined) {
      const start = performance.now();
      session = new Session(kb, this.settings);
      this.loadSeconds = (performance.now() - start) / 1000;
      this.sessions.set(firstUser, session);
    }
    return session;
  }
}

function perform(work: Work, session: Session, file: string, log: RuleLog | undefined): TaskResult {
  switch (work.kind) {
    case 'steps':
      return runSteps(session, file, work.test);
    case 'find-test-cases':
      return { tests: [], testCases: findTestCases(session.engine.kb) };
    case 'test-case':
      return runTestCase(session, file, work.test);
    case 'km-suite': {
      const tests = work.tests ?? parseKmSuite(new Source(file, work.text));
      const wanted = work.wanted.map(({ index }) => index);
      return runKmSuite(session, file, tests, wanted, log);
    }
  }
}
