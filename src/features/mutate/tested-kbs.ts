import { groupBy } from '../../common/collections.ts';
import { counted } from '../../common/text.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import { openFiles } from '../../kb/files/open-files.ts';
import { Refusal, refusal } from '../../kb/refusal.ts';
import { readVersion } from '../../kb/versions/version.ts';
import { isError, type Problem, type Source } from '../../km/index.ts';
import { Workspace } from '../../workspace/workspace.ts';
import {
  type Fixture,
  fixturesOf,
  placedTestCases,
  type RunOptions,
  type RunResult,
  type RunSettings,
  readRun,
  runReading,
  Selection,
  Session,
  type Suite,
  type Task,
  type TestCase,
  tasksOf,
  testsOf,
  withoutTerms,
} from '../run/index.ts';
import type { MutationPlan, TestedKb } from './execution/messages.ts';
import type { MutateOptions } from './options.ts';

/** A KB that the specs name, loaded, with the tests that must pass on it. */
export interface LoadedKb extends TestedKb {
  readonly workspace: Workspace;
}

/** What the specs test, once they are known to pass. */
export interface DryRunResult extends Pick<MutationPlan, 'settings' | 'origin'> {
  /** The largest first. */
  readonly kbs: readonly LoadedKb[];
  /** About what was asked for, such as a `--kb` that some specs do not take. */
  readonly warnings?: readonly Problem[];
}

const MOST_FAILURES_NAMED = 5;

/** Runs the specs with no mutant, and loads their KBs. Throws `Refusal` unless all is well. */
export async function dryRun(paths: readonly string[], given: MutateOptions, cwd: string): Promise<DryRunResult> {
  const { kb, timeout, maxSteps, jobs } = given;
  // The project's minimum of coverage has no bearing on mutants.
  const reading = readRun(paths, { kb, timeout, maxSteps, jobs, minCoverage: 0 }, cwd);
  refuseUnlessPassed(await runReading(reading));

  const { suites, options, warnings } = reading;
  const settings = settingsFor(fixturesOf(suites), options, cwd);
  const { origin } = readVersion(new DiskFiles(cwd), [...new Set(suites.flatMap((suite) => suite.kb))]);
  const users = groupBy([...suites.keys()], (index) => settings.fixtures[index].firstUser);
  const kbs = [...users].map(([first, indexes]): LoadedKb => {
    const workspace = new Workspace(openFiles(origin, cwd), suites[first].kb);
    const tasks = indexes.flatMap((index) => decidingTasks(suites[index], index, settings, workspace));
    return { ...testedKb(suites[first].kb, workspace.sources, tasks), workspace };
  });
  return { settings, origin, kbs: kbs.sort((a, b) => b.characters - a.characters), warnings };
}

export function testedKb(paths: readonly string[], sources: readonly Source[], tasks: readonly Task[]): TestedKb {
  const characters = sources.reduce((sum, { text }) => sum + text.length, 0);
  return { paths, files: new Set(sources.map(({ file }) => file)), characters, tasks };
}

export function settingsFor(fixtures: readonly Fixture[], { timeout, maxSteps }: RunOptions, cwd: string): RunSettings {
  return { cwd, timeout, maxSteps, bail: true, wantsOnlyStatus: true, fixtures };
}

/** A test that is skipped or todo cannot fail a run. */
function decidingTasks(suite: Suite, index: number, settings: RunSettings, workspace: Workspace): Task[] {
  const testCases = 'spec' in suite && suite.spec.testCases ? testCasesAfter(index, settings, workspace) : [];
  const tasks = tasksOf(suite, index, testCases, new Selection({}));
  return tasks
    .filter(({ work }) => testsOf(work).some(({ skip, todo }) => !skip && !todo))
    .map((task) => ({ ...task, work: withoutTerms(task.work) }));
}

/** A spec's setup may add some. */
function testCasesAfter(suite: number, settings: RunSettings, workspace: Workspace): readonly TestCase[] {
  new Session(workspace, settings).prepare(settings.fixtures[suite]);
  const testCases = placedTestCases(workspace.engine.kb);
  workspace.reset();
  return testCases;
}

function refuseUnlessPassed({ exitCode, problems, tests }: RunResult): void {
  if (exitCode === 0) return;
  const errors = problems.filter(isError);
  if (errors.some(({ code }) => code === 'no-tests')) {
    const fix = 'Run km-test init with the KB, to write a first one.';
    throw refusal('no-tests', 'There are no specs to try the mutants against.', fix);
  }
  if (errors.length > 0) {
    const fix = 'Mend the errors above, and run km-test until it passes.';
    throw new Refusal([...errors, specsFail('No mutant was tried, as the specs cannot be run.', { fix })]);
  }
  const failed = tests.filter(({ status }) => status === 'failed');
  const named = failed.map(({ file, line, name }) => specsFail(`This test fails already: ${name}`, { file, line }));
  const message = `No mutant was tried, as the specs fail without one (${counted(failed.length, 'test')}).`;
  const fix = 'Run km-test to see why. If the new answers are right, km-test --update records them.';
  throw new Refusal([...named.slice(0, MOST_FAILURES_NAMED), specsFail(message, { fix })]);
}

function specsFail(message: string, more: Partial<Problem>): Problem {
  return { severity: 'error', code: 'specs-fail', message, ...more };
}
