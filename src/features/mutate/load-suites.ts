import { groupBy } from '../../common/collections.ts';
import type { KbFiles } from '../../kb/files/kb-files.ts';
import { Workspace } from '../../workspace/workspace.ts';
import {
  type Fixture,
  placedTestCases,
  type RunSettings,
  Selection,
  Session,
  type Suite,
  type Task,
  type TestCase,
  tasksOf,
  testsOf,
  withoutTerms,
} from '../run/index.ts';

/** A KB, loaded, with the suites that name it and those of their tests that can fail. */
export interface KbWithTests {
  readonly suites: readonly Suite[];
  readonly workspace: Workspace;
  readonly tasks: readonly Task[];
  /** What the tasks' `suite` is an index into. */
  readonly fixtures: readonly Fixture[];
}

/** Loads each KB of the suites once, when it is asked for. `settings` has their fixtures. */
export function* loadSuites(suites: readonly Suite[], files: KbFiles, settings: RunSettings): Iterable<KbWithTests> {
  const { fixtures } = settings;
  for (const [first, indexes] of groupBy([...suites.keys()], (index) => fixtures[index].firstUser)) {
    const workspace = new Workspace(files, suites[first].kb);
    const tasks = indexes.flatMap((index) => decidingTasks(suites[index], index, settings, workspace));
    yield { suites: indexes.map((index) => suites[index]), workspace, tasks, fixtures };
  }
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
