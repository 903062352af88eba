import { clip } from '../../common/text.ts';
import type { Rename } from '../../features/audit/index.ts';
import { alwaysFailingText } from '../audit-failing.ts';
import { byNearestCause, type CauseGroup } from '../audit-groups.ts';
import {
  type AuditReport,
  allProblems,
  apartFromRenames,
  auditMood,
  auditSummary,
  causeText,
  changeTally,
  renameText,
} from '../audit-text.ts';
import {
  breaksSomething,
  EDIT_COLUMNS,
  type EditRow,
  editCells,
  editRows,
  editTable,
  failsAlone,
  findingText,
} from '../edit-table.ts';
import { plain } from '../terminal.ts';
import { editLines, excerptOf, groupLines } from '../witness-text.ts';
import { type Annotation, problemAnnotation } from './annotations.ts';
import { markdownCode, markdownTable, markdownText, opening, type SummarySection } from './markdown.ts';
import { type GitHubReport, problemSections } from './publish.ts';

/** A table is one section of the summary, which would be dropped whole if it were too long. */
const ROWS_SHOWN = 300;
const LONGEST_CELL = 300;

/** An annotation on each edited line, a table of the edits, and their witnesses folded away. */
export function githubAudit(report: AuditReport): GitHubReport {
  const problems = allProblems(report);
  const summary = report.exitCode === 2 ? [] : auditSummary(report).map(markdownText);
  const { groups, notes } = excerptOf(report, plain);
  const unexplained = byNearestCause(apartFromRenames(report).changes).filter(({ cause }) => cause === undefined);
  const failing = alwaysFailingText(report);
  return {
    annotations: [
      ...problems.map(problemAnnotation),
      ...partialNotices(report),
      ...(report.renames ?? []).map(renameAnnotation),
      ...editRows(report).flatMap(editAnnotations),
      ...unexplained.map((group) => changesAnnotation(group, 'warning')),
      ...(failing ? [{ level: 'notice' as const, title: failing.title, message: failing.lines.join('\n') }] : []),
    ],
    summary: [
      opening(auditMood(report), 'km-test audit', summary.join('\\\n')),
      ...tableSections(report),
      ...problemSections(problems),
      ...groups.map(({ title, changes, lines }) => ({
        markdown: '',
        fold: `${clip(title, LONGEST_CELL)} (${changeTally(changes)})`,
        lines,
      })),
      ...notes.map((note) => ({ markdown: note })),
      ...(failing ? [{ markdown: `${markdownText(failing.title)}:`, lines: failing.lines }] : []),
    ],
  };
}

function partialNotices(report: AuditReport): Annotation[] {
  if (report.partial === undefined || report.exitCode === 2) return [];
  return [{ level: 'notice', title: 'km-test audit', message: auditSummary(report).join('\n') }];
}

function renameAnnotation(rename: Rename): Annotation {
  const { file, line } = rename;
  return { level: 'warning', file, line, title: 'A consistent rename', message: renameText(rename), isOnEdit: true };
}

function editAnnotations(row: EditRow): Annotation[] {
  const { edit, changes, newErrors } = row;
  const { file, line, verdict } = edit;
  if (verdict === 'renamed' || verdict === 'added') return [];
  if (verdict === 'changed') return [changesAnnotation({ cause: edit, changes }, newErrors > 0 ? 'error' : 'warning')];
  const about = [causeText(edit), ...editLines(edit, plain)].join('\n');
  if (verdict === 'no-difference') {
    const message = `${about}\nBoth versions gave ${findingText({ ...row, isFaulty: false })}. That is evidence, not proof.`;
    return [{ level: 'notice', file, line, title: 'No difference was found', message }];
  }
  const message = `${about}\n${findingText(row)}`;
  const level = edit.allowed === undefined ? 'warning' : 'notice';
  return [{ level, file, line, title: 'This edit was not reached', message, isOnEdit: true }];
}

function changesAnnotation(group: CauseGroup, level: Annotation['level']): Annotation {
  const { cause, changes } = group;
  const message = [causeText(cause), ...groupLines(group, plain)].join('\n');
  return { level, file: cause?.file, line: cause?.line, title: changeTally(changes), message, isOnEdit: true };
}

function tableSections(report: AuditReport): SummarySection[] {
  const { rows, notes } = editTable(report);
  if (rows.length === 0) return [];
  const table = markdownTable(EDIT_COLUMNS, rows.slice(0, ROWS_SHOWN).map(markdownCells));
  const more = rows.length > ROWS_SHOWN ? [`… and ${rows.length - ROWS_SHOWN} more: see the log.`] : [];
  return [table, ...more, ...notes].map((markdown) => ({ markdown }));
}

function markdownCells(row: EditRow): string[] {
  const [verdict, place, ...rest] = editCells(row).map((cell) => clip(cell, LONGEST_CELL));
  return [
    breaksSomething(row) ? `❌ ${verdict}` : failsAlone(row) ? `⚠️ ${verdict}` : verdict,
    markdownCode(place),
    ...rest.map(markdownText),
  ];
}
