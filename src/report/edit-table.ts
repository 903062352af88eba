import { groupBy } from '../common/collections.ts';
import { clip, counted } from '../common/text.ts';
import { type Change, causeKey, isUnchecked, type JudgedEdit, type Verdict } from '../features/audit/index.ts';
import { isError } from '../km/index.ts';
import { byEveryCause, byNearestCause, type CauseGroup, isNewError } from './audit-groups.ts';
import { type AuditReport, allProblems, apartFromRenames, causeText } from './audit-text.ts';
import { tableLines } from './table.ts';
import { printable, type Style } from './terminal.ts';
import { lineText, placeText } from './wording.ts';

/** Rows of one verdict. Every edit that was not reached has its row. */
const ROWS_SHOWN = 100;
const VERDICT_ORDER: readonly Verdict[] = ['changed', 'not-reached', 'no-difference', 'added', 'renamed'];
const WIDEST_COLUMN = 60;
const LONGEST_SUBJECT = 200;

export const EVIDENCE_NOTE =
  '"no difference" is evidence, not proof: another scenario may still tell the versions apart.';

const ALLOW_NOTE =
  'To reach an edit, add a test that uses it. If none can, put "; km-test allow not-reached: REASON" on the line above it.';

export interface EditRow {
  readonly edit: JudgedEdit;
  /** Those of which it is a cause, nearest or not. */
  readonly changes: readonly Change[];
  /** How many answers about new names it is a cause of. */
  readonly additions: number;
  /** Of its changes, the answers that have become errors. */
  readonly newErrors: number;
  /** There is a new load or lint error on its line. */
  readonly isFaulty: boolean;
  /** It declares a renamed frame, and no question shows the rename. */
  readonly isUnshownRename: boolean;
}

/** Every edit: new errors first, then by how much changed, then those that were not reached. */
export function editRows(report: AuditReport): EditRow[] {
  const changesOf = new Map(byEveryCause(report.changes).map(({ cause, changes }) => [causeKey(cause), changes]));
  const additionsOf = new Map(
    byEveryCause(report.additions).map(({ cause, changes }) => [causeKey(cause), changes.length]),
  );
  const faultyLines = new Set(allProblems(report).filter(isError).map(lineText));
  const shown = new Set(report.changes.map(({ renamedFrom }) => renamedFrom));
  const unshown = new Set(report.renames?.filter(({ from }) => !shown.has(from)).map(lineText));
  const rows = report.edits.map((edit): EditRow => {
    const changes = changesOf.get(causeKey(edit)) ?? [];
    const isFaulty = edit.kind !== 'removed' && faultyLines.has(lineText(edit));
    const isUnshownRename = edit.verdict === 'renamed' && changes.length === 0 && unshown.has(lineText(edit));
    return {
      edit,
      changes,
      additions: additionsOf.get(causeKey(edit)) ?? 0,
      newErrors: changes.filter(isNewError).length,
      isFaulty,
      isUnshownRename,
    };
  });
  return rows.sort(
    (a, b) =>
      Number(breaksSomething(b)) - Number(breaksSomething(a)) ||
      VERDICT_ORDER.indexOf(a.edit.verdict) - VERDICT_ORDER.indexOf(b.edit.verdict) ||
      b.changes.length - a.changes.length,
  );
}

export function breaksSomething({ newErrors, isFaulty }: EditRow): boolean {
  return newErrors > 0 || isFaulty;
}

/** True if the edit fails the audit, and no change says so. */
export function failsAlone({ edit, isUnshownRename }: EditRow): boolean {
  return isUnchecked(edit) || isUnshownRename;
}

/** Each change under its nearest cause, in the order of the table. */
export function groupsInOrder(report: AuditReport): CauseGroup[] {
  const ranks = new Map(editRows(report).map(({ edit }, rank) => [causeKey(edit), rank]));
  const rankOf = ({ cause }: CauseGroup): number => ranks.get(causeKey(cause)) ?? ranks.size;
  return byNearestCause(report.changes).sort((a, b) => rankOf(a) - rankOf(b));
}

/** The rows to show, and sentences on those that were left out and on what the verdicts mean. */
export function editTable(report: AuditReport): { rows: EditRow[]; notes: string[] } {
  const rows = editRows(apartFromRenames(report));
  const hidden = new Set<EditRow>();
  const notes: string[] = [];
  for (const [verdict, alike] of groupBy(rows, ({ edit }) => edit.verdict)) {
    const rest = alike.slice(ROWS_SHOWN);
    if (rest.length === 0 || verdict === 'not-reached') continue;
    for (const row of rest) hidden.add(row);
    const more = counted(rest.length, 'more edit');
    notes.push(`And ${more} with the verdict "${verdictText(verdict)}": --reporter json lists them all.`);
  }
  if (rows.some(({ edit }) => edit.verdict === 'no-difference')) notes.push(EVIDENCE_NOTE);
  if (report.partial?.only === undefined && rows.some(({ edit }) => isUnchecked(edit))) notes.push(ALLOW_NOTE);
  return { rows: rows.filter((row) => !hidden.has(row)), notes };
}

export function verdictText(verdict: Verdict): string {
  return verdict.replace('-', ' ');
}

/** What the verdict rests on: `4 answers, 1 now an error`, `the same answers in 12 scenarios`, or a reason. */
export function findingText({ edit, changes, additions, newErrors, isFaulty }: EditRow): string {
  const errors = newErrors === 0 ? '' : `, ${newErrors} now ${newErrors === 1 ? 'an error' : 'errors'}`;
  const finding = {
    changed: `${counted(changes.length, 'answer')}${errors}`,
    'no-difference': `the same answers in ${counted(edit.scenarios ?? 0, 'scenario')}`,
    'not-reached': `${edit.reason ?? 'No scenario evaluated it.'}${edit.allowed === undefined ? '' : ` Allowed: ${edit.allowed}`}`,
    added: additions === 0 ? 'about a new name' : counted(additions, 'new answer'),
    renamed: 'part of a consistent rename',
  }[edit.verdict];
  return isFaulty ? `a new error on this line; ${finding}` : finding;
}

export const EDIT_COLUMNS = ['Verdict', 'Where', 'Edit', 'Found'];

export function editCells(row: EditRow): string[] {
  const { edit } = row;
  return [verdictText(edit.verdict), placeText(edit), clip(causeText(edit), LONGEST_SUBJECT), findingText(row)];
}

export function editTableLines(report: AuditReport, style: Style): string[] {
  const { rows, notes } = editTable(report);
  if (rows.length === 0) return [];
  const texts = [EDIT_COLUMNS, ...rows.map((row) => editCells(row).map(printable))];
  const [header, ...lines] = tableLines(texts, { widest: WIDEST_COLUMN });
  const painted = lines.map((line, index) => {
    if (breaksSomething(rows[index]) || isUnchecked(rows[index].edit)) return style.red(line);
    return rows[index].edit.verdict === 'not-reached' ? style.yellow(line) : line;
  });
  return [style.dim(header), ...painted, ...notes.map(style.dim)];
}
