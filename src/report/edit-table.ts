import { groupBy } from '../common/collections.ts';
import { clip, counted } from '../common/text.ts';
import { type Change, causeKey, isUnchecked } from '../features/audit/index.ts';
import { keysOf } from './audit-edits.ts';
import { type CauseGroup, inOrderOfConcern } from './audit-groups.ts';
import { type AuditReport, causeText } from './audit-text.ts';
import { breaksSomething, type EditRow, editRows, failsAlone, findingText, verdictText } from './edit-rows.ts';
import { tableLines } from './table.ts';
import { printable, type Style } from './terminal.ts';
import { listed, placeText } from './wording.ts';

/** Rows of one verdict. Every edit that was not reached has its row. */
const ROWS_SHOWN = 100;
const WIDEST_COLUMN = 60;
const LONGEST_SUBJECT = 200;
const NEW_NAMES_LISTED = 4;

export const EVIDENCE_NOTE =
  '"no difference" is evidence, not proof: another scenario may still tell the versions apart.';

const ALLOW_NOTE =
  'To reach an edit, add a test that uses it. If none can, put "; km-test allow not-reached: REASON" on the line above it.';

/** The edits that only add something, if there are several. They share one row, after all others. */
export interface AddedRows {
  readonly rows: readonly EditRow[];
  readonly place: string;
  readonly title: string;
  readonly finding: string;
}

export function foldedRows(report: AuditReport): { rows: EditRow[]; added?: AddedRows } {
  const all = editRows(report);
  const isMerelyNew = (row: EditRow): boolean => row.edit.verdict === 'added' && !breaksSomething(row);
  const rows = all.filter(isMerelyNew);
  if (rows.length < 2) return { rows: all };
  const files = [...new Set(rows.map(({ edit }) => edit.file))];
  const names = [...new Set(rows.flatMap(({ newName }) => newName ?? []))];
  const answers = new Set(rows.flatMap(({ additions }) => additions)).size;
  const added = {
    rows,
    place: files.length === 1 ? files[0] : counted(files.length, 'file'),
    title: `${rows.length} edits that add ${listed(names, NEW_NAMES_LISTED) || 'new answers'}`,
    finding: answers === 0 ? 'about new names' : counted(answers, 'new answer'),
  };
  return { rows: all.filter((row) => !isMerelyNew(row)), added };
}

/** The rows to show, and sentences on those that were left out and on what the verdicts mean. */
export function editTable(report: AuditReport): { rows: EditRow[]; added?: AddedRows; notes: string[] } {
  const { rows: all, added } = foldedRows(report);
  // A rename has its line above the table.
  const rows = all.filter(({ edit, changes }) => edit.verdict !== 'renamed' || changes.length > 0);
  const hidden = new Set<EditRow>();
  const notes: string[] = [];
  for (const [verdict, alike] of groupBy(rows, ({ edit }) => edit.verdict)) {
    const rest = alike.slice(ROWS_SHOWN);
    if (rest.length === 0 || verdict === 'not-reached') continue;
    for (const row of rest) hidden.add(row);
    const more = counted(rest.length, 'more edit');
    notes.push(`And ${more} with the verdict "${verdictText(verdict)}": --reporter json lists them all.`);
  }
  if (report.edits.some(({ verdict }) => verdict === 'no-difference')) notes.push(EVIDENCE_NOTE);
  if (report.partial?.only === undefined && report.edits.some(isUnchecked)) notes.push(ALLOW_NOTE);
  return { rows: rows.filter((row) => !hidden.has(row)), added, notes };
}

/** Each change under the row of its nearest cause, in the order of the rows. */
export function groupsInOrder(report: AuditReport): CauseGroup[] {
  const edits = editRows(report).map(({ edit }) => edit);
  const ranks = new Map(edits.flatMap((edit, rank) => keysOf(edit).map((key) => [key, rank] as const)).reverse());
  const rankOfNearest = ({ causes }: Change): number | undefined => ranks.get(causeKey(causes.at(0)));
  const groups = groupBy(
    inOrderOfConcern(report.changes),
    (each) => rankOfNearest(each) ?? causeKey(each.causes.at(0)),
  );
  return [...groups.values()]
    .map((changes) => ({ changes, rank: rankOfNearest(changes[0]) ?? edits.length }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ changes, rank }) => ({ cause: edits.at(rank) ?? changes[0].causes.at(0), changes }));
}

export const EDIT_COLUMNS = ['Verdict', 'Where', 'Edit', 'Found'];

export function editCells(row: EditRow): string[] {
  const { edit } = row;
  return [verdictText(edit.verdict), placeText(edit), clip(causeText(edit), LONGEST_SUBJECT), findingText(row)];
}

export function addedCells({ place, title, finding }: AddedRows): string[] {
  return ['added', place, clip(title, LONGEST_SUBJECT), finding];
}

export function editTableLines(report: AuditReport, style: Style): string[] {
  const { rows, added, notes } = editTable(report);
  const cells = [...rows.map(editCells), ...(added ? [addedCells(added)] : [])];
  if (cells.length === 0) return [];
  const texts = [EDIT_COLUMNS, ...cells.map((each) => each.map(printable))];
  const [header, ...lines] = tableLines(texts, { widest: WIDEST_COLUMN });
  const painted = lines.map((line, index) => {
    const row = rows.at(index);
    if (row && (breaksSomething(row) || failsAlone(row))) return style.red(line);
    return row?.edit.verdict === 'not-reached' ? style.yellow(line) : line;
  });
  return [style.dim(header), ...painted, ...notes.map(style.dim)];
}
