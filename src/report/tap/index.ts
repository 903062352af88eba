import type { TestResult } from '../../features/run/index.ts';
import { alwaysFailingText } from '../audit-failing.ts';
import { type AuditReport, auditSummary, causeHeading } from '../audit-text.ts';
import { prettyDiff } from '../diff-text.ts';
import { type EditRow, editRows, failsAlone, findingText, verdictText } from '../edit-rows.ts';
import { editTableLines, groupsInOrder } from '../edit-table.ts';
import { prettyUpdate } from '../failure-text.ts';
import { type Failure, failuresOf } from '../failures.ts';
import { changeJson, failureJson } from '../json/index.ts';
import { type LintReport, lintPassed, lintTally } from '../lint-text.ts';
import type { Output, Reporter } from '../output.ts';
import { asOneResult, type RunReport, runNotes, runTally } from '../run-text.ts';
import { indent, plain } from '../terminal.ts';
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
    end(given) {
      const report = asOneResult(given);
      for (const problem of report.problems.slice(given.problems.length)) tap.problem(problem);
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
  const { query, diff, counterexample } = failure;
  return {
    at: placeText(failure),
    query,
    ...failureJson(failure),
    counterexample,
    diff: diff && new TapBlock(['--- expected', '+++ actual', ...prettyDiff(diff, plain)]),
  };
}

/** A failed point for each change, and a point for each edit that made none. */
export function writeTapAudit(report: AuditReport, output: Output): void {
  const tap = new TapWriter(output);
  const summary = auditSummary(report);
  if (report.exitCode !== 2) tap.comment([...summary, ...editTableLines(report, plain)]);
  for (const problem of report.problems) tap.problem(problem);
  for (const { cause, changes } of groupsInOrder(report)) {
    tap.comment([causeHeading(cause)]);
    for (const change of changes) tap.point({ ok: false, name: change.query, diagnostics: changeJson(change) });
  }
  for (const row of editRows(report, report.edits)) {
    if (row.edit.verdict !== 'changed') tap.point(editPoint(row));
  }
  const failing = alwaysFailingText(report);
  if (failing) tap.comment([failing.title, ...indent(failing.lines)]);
  if (report.exitCode === 0) tap.point({ ok: true, name: summary[0] });
  tap.end();
}

function editPoint(row: EditRow): TapPoint {
  const { edit } = row;
  const name = causeHeading(edit);
  const verdict = `${verdictText(edit.verdict)}: ${findingText(row)}`;
  if (edit.allowed !== undefined) return { ok: true, name, directive: 'SKIP', reason: verdict };
  if (failsAlone(row)) return { ok: false, name: `${name} (${verdictText(edit.verdict)})`, diagnostics: edit };
  return { ok: true, name: `${name} (${verdict})` };
}

export function writeTapLint(report: LintReport, output: Output): void {
  const tap = new TapWriter(output);
  for (const problem of report.problems) tap.problem(problem);
  if (lintPassed(report)) tap.point({ ok: true, name: lintTally(report) });
  else tap.comment([lintTally(report)]);
  tap.end();
}
