import type { AuditResult, Change } from '../../audit/results.ts';
import { auditSummary, causeHeading } from '../audit-text.ts';
import type { Output } from '../output.ts';
import { clip } from '../wording.ts';
import { type JunitCase, junitXml, problemCase } from './writer.ts';

export function writeJunitAudit(result: AuditResult, output: Output): void {
  const { changes, problems, exitCode, seconds } = result;
  const outcome = { element: 'system-out', lines: auditSummary(result) } as const;
  const passed: JunitCase[] = exitCode === 0 ? [{ file: 'km-test', name: 'audit', seconds, outcome }] : [];
  output.write(junitXml([...passed, ...problems.map(problemCase), ...changes.map(changeCase)]));
}

function changeCase({ query, kind, before, after, causes }: Change): JunitCase {
  const cause = causes.at(0);
  return {
    file: cause?.file ?? 'km-test',
    line: cause?.line,
    name: query,
    outcome: {
      element: 'failure',
      type: kind,
      message: `was ${clip(before, 100)}, is now ${clip(after, 100)}`,
      lines: [`before: ${before}`, `after: ${after}`, ...causes.map(causeHeading)],
    },
  };
}
