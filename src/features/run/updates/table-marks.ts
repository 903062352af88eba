// A table's `todo` and `allow` are shared by its rows, so only all the rows together can show that one is not needed.

import { groupBy } from '../../../common/collections.ts';
import type { Problem } from '../../../km/index.ts';
import type { Table } from '../../../spec/index.ts';
import { allowsIn } from '../checks/allowances.ts';
import type { Task, TaskResult } from '../task.ts';

export type Done = readonly [Task, TaskResult];

export function tableOf({ work }: Task): Table | undefined {
  return work.kind === 'steps' ? work.test.table : undefined;
}

/** The results in the same order. A row keeps an `unused-allow` warning only if every row has it. */
export async function* withTableMarks(results: AsyncIterable<Done>, tasks: readonly Task[]): AsyncIterable<Done> {
  const chosen = groupBy(tasks, tableOf);
  let held: Done[] = [];
  for await (const done of results) {
    const [task, { tests }] = done;
    const table = tableOf(task);
    if (table === undefined || task.work.kind !== 'steps' || allowsIn(task.work.test).length === 0) {
      yield done;
      continue;
    }
    held.push(done);
    // A failure is passed on at once, since it may end the run.
    if (task !== chosen.get(table)?.at(-1) && !tests.some(({ status }) => status === 'failed')) continue;
    yield* settled(held);
    held = [];
  }
  yield* settled(held);
}

/** True if these are all the rows of the table, and each has passed though it is marked `todo`. */
export function allPassedTodo(rows: readonly Done[], table: Table): boolean {
  return rows.length === table.rows && rows.every(([, { tests }]) => tests[0]?.todoPassed);
}

function settled(rows: readonly Done[]): Done[] {
  const table = rows.length > 0 ? tableOf(rows[0][0]) : undefined;
  if (table === undefined) return [];
  const keyOf = ({ line, message }: Problem): string => `${line} ${message}`;
  const keys = rows.flatMap(([, { problems = [] }]) => [...new Set(problems.map(keyOf))]);
  const reports = groupBy(keys, (key) => key);
  const stands = (problem: Problem): boolean =>
    problem.code !== 'unused-allow' || reports.get(keyOf(problem))?.length === table.rows;
  return rows.map(([task, result]) => [task, { ...result, problems: result.problems?.filter(stands) }]);
}
