import { partitionPoint } from '../../../common/collections.ts';
import type { FileIndex, Statement } from '../../../index/index.ts';
import { formOf } from '../../../km/index.ts';
import { isBefore, type Position } from '../../../spec/index.ts';
import type { IndexedPassage, ProjectFile } from '../../project-index/index.ts';

/** The forms of a suite that bear on one place in it. A file of a KB has none. */
export interface EarlierForms {
  readonly texts: readonly FileIndex[];
  readonly statements: readonly Statement[];
}

export const NO_FORMS: EarlierForms = { texts: [], statements: [] };

/**
 * For a spec: its setup, and the test at the passage as far as there. For a `.km` suite: all between two `(reset-kb)`.
 */
export function earlierForms(file: ProjectFile, passage: IndexedPassage, offset: number): EarlierForms {
  const { suite, passages } = file;
  if (suite === undefined) return NO_FORMS;
  if (passage.source === file.source) return { texts: [passage.index], statements: sinceReset(passage.index, offset) };
  const before = (place: Position): number =>
    partitionPoint(passages, ({ source }) => isBefore(source.locate(0), place));
  const here = passage.source.locate(0);
  const [first, last] = [suite.tests.at(0)?.extent, suite.tests.at(-1)?.extent];
  const [from, to] = first && last ? [before(first), before({ line: last.endLine + 1, column: 1 })] : [0, 0];
  const index = before(here);
  const test = index >= from && index < to ? suite.tests.findLast(({ extent }) => !isBefore(here, extent)) : undefined;
  const own = test ? passages.slice(before(test.extent), index + 1) : [];
  const run = [...passages.slice(0, from), ...passages.slice(to), ...own].filter(({ role }) => role === 'forms');
  return { texts: run.map((each) => each.index), statements: run.flatMap((each) => each.index.statements) };
}

function sinceReset({ statements }: FileIndex, offset: number): Statement[] {
  const resets = statements.filter(({ kind, body }) => kind === 'form' && formOf(body).word === 'reset-kb');
  const from = resets.findLast(({ range }) => range.offset <= offset)?.range.offset ?? 0;
  const to = resets.find(({ range }) => range.offset > offset)?.range.offset ?? Infinity;
  return statements.filter(({ range }) => from <= range.offset && range.offset < to);
}
