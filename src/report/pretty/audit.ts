import type { AuditResult } from '../../audit/results.ts';
import { byNearestCause } from '../audit-groups.ts';
import { auditSummary, causeHeading, groupLines } from '../audit-text.ts';
import { type Output, writeBlocks } from '../output.ts';
import { prettyProblems } from '../problem-text.ts';
import { indent, printable } from '../terminal.ts';

export function writePrettyAudit(result: AuditResult, output: Output): void {
  const { style } = output;
  const [headline, ...rest] = auditSummary(result).map(printable);
  const paint = result.exitCode === 0 ? style.green : style.red;
  writeBlocks(output, [
    result.exitCode === 2 ? [] : [style.bold(paint(headline)), ...rest],
    ...prettyProblems(result.problems, style),
    ...byNearestCause(result.changes).map((group) => [
      style.bold(printable(causeHeading(group.cause))),
      ...indent(groupLines(group, style)),
    ]),
  ]);
}
