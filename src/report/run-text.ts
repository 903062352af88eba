import { groupBy, unmatched } from '../common/collections.ts';
import { counted } from '../common/text.ts';
import type { ShardOrigin } from '../features/merge/index.ts';
import type { MutateResult } from '../features/mutate/index.ts';
import { problemKey, type RunResult, type TestResult } from '../features/run/index.ts';
import { coverageTable } from './coverage/coverage-table.ts';
import { failuresOf } from './failures.ts';
import { mutateSummary } from './mutate-text.ts';
import { problemTally } from './problem-text.ts';
import { indent, printable, printableLines } from './terminal.ts';

export interface RunReport extends RunResult {
  /** For a shard whose report may be merged. */
  readonly origin?: ShardOrigin;
  /** A filter of `--watch` is on. */
  readonly isFiltered?: boolean;
  /** In a merge: that of the same matrix, and the text of a file for a page to quote. */
  readonly mutation?: MutateResult;
  readonly textOf?: (file: string) => string | undefined;
}

/** For a format with room for only one result: the run, which also has the problems and the status of the mutation. */
export function asOneResult(report: RunReport): RunReport {
  const { mutation, problems, exitCode } = report;
  if (mutation === undefined) return report;
  const all = [...problems, ...unmatched(mutation.problems, problems, problemKey)];
  return { ...report, problems: all, exitCode: mutation.exitCode > exitCode ? mutation.exitCode : exitCode };
}

/** `3 passed, 1 failed, 2 skipped` */
export function testTally(tests: readonly TestResult[]): string {
  const byStatus = groupBy(tests, ({ status }) => status);
  return (['passed', 'failed', 'skipped', 'todo'] as const)
    .filter((status) => status === 'passed' || byStatus.has(status))
    .map((status) => `${byStatus.get(status)?.length ?? 0} ${status}`)
    .join(', ');
}

/** The last line of a report. */
export function runTally({ tests, problems, updates, bailed, roster = [], isFiltered }: RunReport): string {
  const leftOut = roster.filter(({ isChosen }) => !isChosen).length;
  const marks = updates.filter(({ key }) => key === 'todo').length;
  return [
    `${counted(tests.length, 'test')}: ${testTally(tests)}`,
    isFiltered && `FILTERED, with ${leftOut} left out`,
    problems.length > 0 && problemTally(problems),
    updates.length > marks && `${counted(updates.length - marks, 'answer')} written`,
    marks > 0 && `${counted(marks, 'todo mark')} removed`,
    bailed && 'stopped at the first failure',
  ]
    .filter(Boolean)
    .join('; ');
}

/** What a report says of the run as a whole, as blocks of plain lines. */
export function runNotes({ tests, coverage, mutation }: RunReport): string[][] {
  return [
    heldClaims(tests),
    missingLisp(tests),
    coverage ? printableLines(coverageTable(coverage)) : [],
    mutation ? mutateSummary(mutation).map(printable) : [],
  ].filter((lines) => lines.length > 0);
}

function heldClaims(tests: readonly TestResult[]): string[] {
  const lines = tests.flatMap(({ status, name, cases }) =>
    status === 'passed' && cases !== undefined ? printable(`${name}: ${counted(cases, 'case')}`) : [],
  );
  return lines.length === 0 ? [] : ['No counterexample to these claims was found:', ...indent(lines)];
}

function missingLisp(tests: readonly TestResult[]): string[] {
  const calls = tests.flatMap((test) => [...new Set(failuresOf(test).flatMap(({ error }) => error?.lispName ?? []))]);
  if (calls.length === 0) return [];
  const lines = [...groupBy(calls, (name) => name)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([name, uses]) => printable(`${name}: ${counted(uses.length, 'test')}`));
  return [
    'needs-lisp: nothing defines these functions. Name a .lisp file that does as part of the KB.',
    ...indent(lines),
  ];
}
