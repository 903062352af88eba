import type { TestResult } from '../../features/run/results.ts';
import { prettyDiff } from '../diff-text.ts';
import { prettyUpdate } from '../failure-text.ts';
import { type Failure, failuresOf } from '../failures.ts';
import { failureJson } from '../json/run.ts';
import type { Output, Reporter, RunReport } from '../output.ts';
import { runNotes, runTally } from '../run-text.ts';
import { plain } from '../terminal.ts';
import { placeText } from '../wording.ts';
import { TapBlock, type TapPoint, TapWriter } from './writer.ts';

/** One point for each test, and one for each error outside a test. */
export function tapRun(output: Output): Reporter<RunReport> {
  const tap = new TapWriter(output);
  let file: string | undefined;
  return {
    problem: (problem) => tap.problem(problem),
    test(test) {
      if (test.file !== file) tap.comment([test.file]);
      file = test.file;
      tap.point(testPoint(test));
    },
    end(report) {
      const updates = report.updates.map((update) => prettyUpdate('UPDATED', update, plain));
      tap.comment([...updates, ...runNotes(report), runTally(report)].flat());
      if (report.bailed) tap.bailOut('--bail stops at the first failure');
      else tap.end();
    },
  };
}

function testPoint(test: TestResult): TapPoint {
  const { name, status, reason } = test;
  if (status === 'skipped') return { ok: true, name, directive: 'SKIP', reason };
  if (status === 'todo') return { ok: test.todoPassed === true, name, directive: 'TODO', reason };
  if (status === 'passed') return { ok: true, name };
  const failures = failuresOf(test).map(failureDiagnostics);
  return { ok: false, name, diagnostics: { file: test.file, line: test.line, failures } };
}

function failureDiagnostics(failure: Failure): object {
  const { query, diff } = failure;
  return {
    at: placeText(failure),
    query,
    ...failureJson(failure),
    diff: diff && new TapBlock(['--- expected', '+++ actual', ...prettyDiff(diff, plain)]),
  };
}
