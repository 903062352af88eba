import { clip } from '../../common/clip.ts';
import type { Change } from '../../features/audit/results.ts';
import { type AuditReport, auditSummary, causeHeading } from '../audit-text.ts';
import { type EditRow, EVIDENCE_NOTE, editRows, failsAlone, findingText, verdictText } from '../edit-table.ts';
import { type JunitCase, problemCase } from './writer.ts';

/** A failed case for each change, and a case for each edit that made none. */
export function junitAudit(report: AuditReport): JunitCase[] {
  const { changes, problems, exitCode, seconds, partial } = report;
  const outcome = { element: 'system-out', lines: auditSummary(report) } as const;
  const name = partial ? 'partial audit' : 'audit';
  const hasSummary = exitCode === 0 || (exitCode === 1 && partial !== undefined);
  const summary: JunitCase[] = hasSummary ? [{ file: 'km-test', name, seconds, outcome }] : [];
  const edits = editRows(report)
    .filter(({ edit }) => edit.verdict !== 'changed')
    .map(editCase);
  return [...summary, ...problems.map(problemCase), ...changes.map(changeCase), ...edits];
}

function changeCase({ steps, query, kind, before, after, causes }: Change): JunitCase {
  const cause = causes.at(0);
  return {
    file: cause?.file ?? 'km-test',
    line: cause?.line,
    name: query,
    outcome: {
      element: 'failure',
      type: kind,
      message: `was ${clip(before, 100)}, is now ${clip(after, 100)}`,
      lines: [
        ...[...steps, query].map((form) => `KM> ${form}`),
        `before: ${before}`,
        `after: ${after}`,
        ...causes.map(causeHeading),
      ],
    },
  };
}

function editCase(row: EditRow): JunitCase {
  const { file, line, verdict, allowed } = row.edit;
  const head = { file, line, name: causeHeading(row.edit) };
  const message = `${verdictText(verdict)}: ${findingText(row)}`;
  if (allowed !== undefined) return { ...head, outcome: { element: 'skipped', message } };
  if (failsAlone(row)) return { ...head, outcome: { element: 'failure', type: verdict, message } };
  const lines = verdict === 'no-difference' ? [message, EVIDENCE_NOTE] : [message];
  return { ...head, outcome: { element: 'system-out', lines } };
}
