import { clip } from '../../common/text.ts';
import type { Rename } from '../../features/audit/index.ts';
import { alwaysFailingText } from '../audit-failing.ts';
import { type CauseGroup, isNewError } from '../audit-groups.ts';
import {
  type AuditReport,
  allProblems,
  auditMood,
  auditSummary,
  causeText,
  changeTally,
  renameText,
} from '../audit-text.ts';
import { breaksSomething, type EditRow, editRows, failsAlone, findingText } from '../edit-rows.ts';
import { type AddedRows, addedCells, EDIT_COLUMNS, editCells, editTable } from '../edit-table.ts';
import { tableLines } from '../table.ts';
import { plain, printable } from '../terminal.ts';
import { editLines, excerptOf, groupLines, groupsApartFromRenames } from '../witness-text.ts';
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
  const unexplained = groupsApartFromRenames(report).filter(({ cause }) => cause === undefined);
  const { added } = editTable(report);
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
      ...(added ? [addedSection(added)] : []),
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
  const { edit, changes } = row;
  const { file, line, verdict } = edit;
  if (verdict === 'renamed' || verdict === 'added') return [];
  if (verdict === 'changed')
    return [changesAnnotation({ cause: edit, changes }, changes.some(isNewError) ? 'error' : 'warning')];
  const about = [causeText(edit), ...editLines(edit, plain)].join('\n');
  if (verdict === 'no-difference') {
    const message = `${about}\nBoth versions gave ${findingText({ ...row, faultyLine: undefined })}. That is evidence, not proof.`;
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
  const { rows, added, notes } = editTable(report);
  const cells = rows.slice(0, ROWS_SHOWN).map((row) => markdownCells(editCells(row), markOf(row)));
  if (added) cells.push(markdownCells(addedCells(added), ''));
  if (cells.length === 0) return [];
  const table = markdownTable(EDIT_COLUMNS, cells);
  const more = rows.length > ROWS_SHOWN ? [`… and ${rows.length - ROWS_SHOWN} more: see the log.`] : [];
  return [table, ...more, ...notes].map((markdown) => ({ markdown }));
}

function markOf(row: EditRow): string {
  return breaksSomething(row) ? '❌ ' : failsAlone(row) ? '⚠️ ' : '';
}

function markdownCells(cells: readonly string[], mark: string): string[] {
  const [verdict, place, ...rest] = cells.map((cell) => clip(cell, LONGEST_CELL));
  return [mark + verdict, markdownCode(place), ...rest.map(markdownText)];
}

function addedSection({ title, rows }: AddedRows): SummarySection {
  const lines = tableLines(rows.map((row) => editCells(row).slice(1).map(printable)));
  return { markdown: '', fold: clip(title, LONGEST_CELL), lines };
}
