import { type AuditReport, auditSummary, causeHeading } from '../audit-text.ts';
import {
  type EditRow,
  editRows,
  editTableLines,
  failsAlone,
  findingText,
  groupsInOrder,
  verdictText,
} from '../edit-table.ts';
import { changeJson } from '../json/audit.ts';
import type { Output } from '../output.ts';
import { plain } from '../terminal.ts';
import { type TapPoint, TapWriter } from './writer.ts';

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
  for (const row of editRows(report)) {
    if (row.edit.verdict !== 'changed') tap.point(editPoint(row));
  }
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
