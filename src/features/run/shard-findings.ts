import { firstOfEach } from '../../common/collections.ts';
import type { Problem } from '../../km/index.ts';
import type { CommentUse } from './checks/allowances.ts';
import { passingTodoWarnings } from './checks/idle-suites.ts';
import type { ScopeCoverage } from './min-coverage.ts';
import type { Suite } from './read-suite.ts';
import { problemKey } from './result-collector.ts';
import { type Done, tableOf } from './updates/table-marks.ts';

/** A problem as it was found, before `strict`. */
export interface TimedProblem {
  readonly problem: Problem;
  /** How many of the shard's tests were reported ahead of it. */
  readonly after: number;
  /** For a warning about a table's mark, which stands only if all of these many rows give it. */
  readonly rows?: number;
}

/** What a merge needs of a shard, beside its tests, to say what one run of all the shards would. */
export interface ShardFindings {
  /** The number of tests in all the shards. */
  readonly total: number;
  readonly problems: readonly TimedProblem[];
  /** Absent if `grep` left out a test, which might need any comment. */
  readonly comments?: CommentUse;
  readonly scopes: readonly ScopeCoverage[];
}

/** Passes the results on, and adds to `found` what each row says of the marks of its table. */
export async function* notingRowWarnings(
  results: AsyncIterable<Done>,
  suites: readonly Suite[],
  found: TimedProblem[],
): AsyncIterable<Done> {
  let after = 0;
  for await (const [task, result] of results) {
    const table = tableOf(task);
    if (table) {
      const { rows } = table;
      const unused = result.problems?.filter(({ code }) => code === 'unused-allow') ?? [];
      const stale = result.tests.flatMap((test) =>
        test.todoPassed ? passingTodoWarnings(suites[task.suite], test, new Map([[table, rows - 1]])) : [],
      );
      for (const problem of firstOfEach([...unused, ...stale], problemKey)) found.push({ problem, after, rows });
    }
    after += result.tests.length;
    yield [task, result];
  }
}
