import { groupBy } from '../../../common/collections.ts';
import type { Step, StepTest } from '../../../spec/index.ts';
import type { Mistake } from '../checks/unchecked.ts';
import type { Mend } from '../task.ts';

/** A row's mends that are for the same cell, or one that has no cell. */
export interface CellUpdate {
  readonly mends: readonly Mend[];
  readonly column?: string;
  /** Why the answer cannot be written: that would change the test of every row, an input, or another step's answer. */
  readonly obstacle?: Mistake;
}

export function cellUpdates({ steps, table }: StepTest, mends: readonly Mend[]): CellUpdate[] {
  const columnOf = ({ step, recording }: Mend): string | undefined => steps[step].cells?.[recording.key];
  return [...groupBy(mends, (mend) => columnOf(mend) ?? mend).values()].map((group) => {
    const column = columnOf(group[0]);
    if (column === undefined) return { mends: group, obstacle: noCell(steps[group[0].step], group[0]) };
    if (table?.inputs.includes(column)) {
      const fix = 'Change the cell by hand, or give the answer a column of its own.';
      return { mends: group, obstacle: { message: `$${column} is also an input of the test`, fix } };
    }
    const users = steps.flatMap(({ cells = {} }) => Object.values(cells)).filter((each) => each === column);
    if (users.length === group.length && group.every(({ after }) => after === group[0].after))
      return { mends: group, column };
    const fix = 'Mend the KB, or give each answer a column of its own.';
    return { mends: group, obstacle: { message: `the steps that expect $${column} do not agree on it`, fix } };
  });
}

function noCell({ unrecorded }: Step, { recording: { key } }: Mend): Mistake {
  const message = unrecorded.includes(key) ? 'the table has no column for it' : 'it is not one cell of the row';
  return { message, fix: `Write ${key}: $answer, and --update keeps the column "answer" for it.` };
}
