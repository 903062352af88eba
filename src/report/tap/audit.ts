import type { AuditResult } from '../../audit/results.ts';
import { byNearestCause } from '../audit-groups.ts';
import { auditSummary, causeHeading } from '../audit-text.ts';
import { changeJson } from '../json/audit.ts';
import type { Output } from '../output.ts';
import { TapWriter } from './writer.ts';

export function writeTapAudit(result: AuditResult, output: Output): void {
  const tap = new TapWriter(output);
  const summary = auditSummary(result);
  if (result.exitCode !== 2) tap.comment(summary);
  for (const problem of result.problems) tap.problem(problem);
  for (const { cause, changes } of byNearestCause(result.changes)) {
    tap.comment([causeHeading(cause)]);
    for (const change of changes) tap.point({ ok: false, name: change.query, diagnostics: changeJson(change) });
  }
  if (result.exitCode === 0) tap.point({ ok: true, name: summary[0] });
  tap.end();
}
