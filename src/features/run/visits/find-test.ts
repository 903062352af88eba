import { DiskFiles } from '../../../kb/files/disk-files.ts';
import { refusal, refuseIfAny } from '../../../kb/refusal.ts';
import { isError, type Problem } from '../../../km/index.ts';
import { runWork } from '../executor.ts';
import type { RunOptions } from '../options.ts';
import { isMeantBy, type Target } from '../places/place-lookup.ts';
import { readPlaces } from '../places/read-places.ts';
import { fixturesOf, Selection, tasksOf } from '../plan.ts';
import type { TestResult } from '../results.ts';
import type { Session, SessionOptions } from '../sessions/session.ts';
import { Sessions } from '../sessions/sessions.ts';
import { type Fixture, testsOf, type Work } from '../task.ts';
import { placedTestCases } from '../test-cases.ts';
import type { VisitedStep } from './results.ts';

export type VisitOptions = Pick<RunOptions, 'kb' | 'timeout' | 'maxSteps' | 'seed' | 'files'> &
  Pick<SessionOptions, 'interrupted'>;

export interface FoundTest {
  readonly target: Target;
  readonly session: Session;
  readonly fixture: Fixture;
  /** Those of its KB and its setup. */
  readonly problems: readonly Problem[];
  /** Absent if the KB's errors hide its test case. */
  readonly run?: { readonly work: Work; readonly verdict: TestResult; readonly mark: VisitedStep['mark'] };
}

/** Runs the tests at a place, be they skipped or `todo`. Gives the first that fails, or else the first. Throws `Refusal`. */
export function findTest(place: string, options: VisitOptions, cwd: string): FoundTest {
  const { kb, files = new DiskFiles(cwd), interrupted, ...given } = options;
  const { suites, targets, refusals, warnings } = readPlaces([place], { kb, files, minCoverage: 0 }, cwd);
  refuseIfAny(refusals);
  const settings = { ...given, cwd, fixtures: fixturesOf(suites) };
  const sessions = new Sessions({ interrupted });
  let first: FoundTest | undefined;
  for (const target of targets) {
    const index = suites.indexOf(target.suite);
    const [session, fixture] = [sessions.sessionFor(settings, index, files), settings.fixtures[index]];
    const found = { target, session, fixture, problems: [...warnings, ...session.prepare(fixture)] };
    const testCases = target.index === undefined ? placedTestCases(session.engine.kb) : [];
    const selection = new Selection({ picks: (test) => isMeantBy(target, test) });
    for (const { work } of tasksOf(target.suite, index, testCases, selection)) {
      const [{ skip, todo }] = testsOf(work);
      const [verdict] = runWork(session, fixture, withoutMarks(work)).tests;
      const mark = skip ? 'skip' : todo ? 'todo' : undefined;
      if (verdict.status === 'failed') return { ...found, run: { work, verdict, mark } };
      first ??= { ...found, run: { work, verdict, mark } };
    }
    if (first === undefined && found.problems.some(isError)) return found;
  }
  if (first) return first;
  throw refusal('no-tests', `The loaded KB has no test-case for ${place}.`, 'Check the files under kb.');
}

function withoutMarks(work: Work): Work {
  if (work.kind === 'steps') return { ...work, test: { ...work.test, skip: undefined, todo: undefined } };
  return work.kind === 'test-case' ? { ...work, test: { ...work.test, todo: undefined } } : work;
}
