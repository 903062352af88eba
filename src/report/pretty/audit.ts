import {
  type AuditReport,
  allProblems,
  apartFromRenames,
  auditMood,
  auditSummary,
  causeHeading,
} from '../audit-text.ts';
import { editTableLines, groupsInOrder } from '../edit-table.ts';
import { type Output, writeBlocks } from '../output.ts';
import { prettyProblems } from '../problem-text.ts';
import { indent, printable } from '../terminal.ts';
import { excerptOf, groupLines } from '../witness-text.ts';

const COLOUR_BY_MOOD = { clean: 'green', unsure: 'yellow', changed: 'red', failed: 'red' } as const;

export function writePrettyAudit(report: AuditReport, output: Output): void {
  const { style } = output;
  const [headline, ...rest] = auditSummary(report).map(printable);
  const paint = style[COLOUR_BY_MOOD[auditMood(report)]];
  const { groups, witnessesEach, notes } = excerptOf(groupsInOrder(apartFromRenames(report)));
  writeBlocks(output, [
    report.exitCode === 2 ? [] : [style.bold(paint(headline)), ...rest],
    editTableLines(report, style),
    ...prettyProblems(allProblems(report), style),
    ...groups.map((group) => [
      style.bold(printable(causeHeading(group.cause))),
      ...indent(groupLines(group, style, witnessesEach)),
    ]),
    notes,
  ]);
}
