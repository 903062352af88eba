import { groupBy, indexBy } from '../common/collections.ts';
import { counted } from '../common/text.ts';
import { type Change, causeKey, isUnchecked, type Verdict } from '../features/audit/index.ts';
import { isError } from '../km/index.ts';
import { keysOf, notesOf, type ShownEdit, shownEdits, VERDICT_ORDER } from './audit-edits.ts';
import { CONCERNS, concernOf, isNewError } from './audit-groups.ts';
import { type AuditReport, allProblems, newErrorsText } from './audit-text.ts';
import { lineText, placeText } from './wording.ts';

export interface EditRow {
  readonly edit: ShownEdit;
  /** Those of which it is a cause, nearest or not. A rename's own witness is none. */
  readonly changes: readonly Change[];
  /** The same for the answers about new names. */
  readonly additions: readonly Change[];
  /** The line of a new load, lint or check error in its statement. */
  readonly faultyLine?: number;
  /** The class, slot or instance that it is about, if the base lacks that. */
  readonly newName?: string;
  /** It declares a renamed frame, and no question shows the rename. */
  readonly isUnshownRename: boolean;
}

/** What the base had comes first: new errors, then losses, then gains. Errors in what is new follow, and then the other verdicts. */
export function editRows(report: AuditReport, edits: readonly ShownEdit[] = shownEdits(report)): EditRow[] {
  const byCause = (changes: readonly Change[]): ((edit: ShownEdit) => Change[]) => {
    const index = indexBy(changes, ({ causes }) => causes.map(causeKey));
    return (edit) => [...new Set(keysOf(edit).flatMap((key) => index.get(key) ?? []))];
  };
  const changesOf = byCause(report.changes.filter(({ renamedFrom }) => renamedFrom === undefined));
  const additionsOf = byCause(report.additions);
  const notes = notesOf(report);
  const errors = groupBy(allProblems(report).filter(isError), ({ file }) => file);
  const faultyLineOf = (edit: ShownEdit): number | undefined => {
    const [first, last] = notes.get(causeKey(edit))?.lines ?? [edit.line, edit.line];
    const inFile = edit.kind === 'removed' ? [] : (errors.get(edit.file) ?? []);
    return inFile.find(({ line = 0 }) => line === edit.line || (line >= first && line <= last))?.line;
  };
  const shown = new Set(report.changes.map(({ renamedFrom }) => renamedFrom));
  const unshown = new Set(report.renames?.filter(({ from }) => !shown.has(from)).map(lineText));
  const rows = edits.map((edit): EditRow => {
    const changes = changesOf(edit);
    return {
      edit,
      changes,
      additions: additionsOf(edit),
      faultyLine: (edit.parts ?? [edit]).map(faultyLineOf).find(Boolean),
      newName: notes.get(causeKey(edit))?.newName,
      isUnshownRename: edit.verdict === 'renamed' && changes.length === 0 && unshown.has(lineText(edit)),
    };
  });
  const ranks = new Map(rows.map((row) => [row, rankOf(row)]));
  return rows.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0) || b.changes.length - a.changes.length);
}

function rankOf({ edit, changes, faultyLine, newName }: EditRow): number {
  const ofFault = faultyLine === undefined ? Infinity : newName === undefined ? CONCERNS.newError : CONCERNS.newName;
  const ofVerdict = CONCERNS.newName + 1 + VERDICT_ORDER.indexOf(edit.verdict);
  return changes.reduce((least, change) => Math.min(least, concernOf(change)), Math.min(ofFault, ofVerdict));
}

export function breaksSomething({ changes, faultyLine }: EditRow): boolean {
  return faultyLine !== undefined || changes.some(isNewError);
}

/** True if the edit fails the audit, and no change says so. */
export function failsAlone({ edit, isUnshownRename }: EditRow): boolean {
  return (edit.parts ?? [edit]).some(isUnchecked) || isUnshownRename;
}

export function verdictText(verdict: Verdict): string {
  return verdict.replace('-', ' ');
}

/** What the verdict rests on: `4 answers, 1 now an error`, `the same answers in 12 scenarios`, or a reason. */
export function findingText(row: EditRow): string {
  const { edit, faultyLine } = row;
  const fault =
    faultyLine !== undefined && `a new error on ${faultyLine === edit.line ? 'this line' : `line ${faultyLine}`}`;
  return [fault, verdictBasis(row), ...otherParts(edit)].filter(Boolean).join('; ');
}

function verdictBasis({ edit, changes, additions }: EditRow): string {
  switch (edit.verdict) {
    case 'changed':
      return answersText(changes);
    case 'no-difference':
      return `the same answers in ${counted(edit.scenarios ?? 0, 'scenario')}`;
    case 'not-reached':
      return reasonText(edit);
    case 'added':
      return additions.length === 0 ? 'about a new name' : counted(additions.length, 'new answer');
    case 'renamed':
      return edit.parts ? answersText(changes) || 'a consistent rename' : 'part of a consistent rename';
  }
}

function answersText(changes: readonly Change[]): string {
  const old = changes.filter(({ isAboutNewName }) => !isAboutNewName);
  const [errors, ofNew] = [old.filter(isNewError).length, changes.length - old.length];
  const parts = [
    old.length > 0 && counted(old.length, 'answer'),
    errors > 0 && `${errors} now ${errors === 1 ? 'an error' : 'errors'}`,
    ofNew > 0 && newErrorsText(ofNew),
  ];
  return parts.filter(Boolean).join(', ');
}

function reasonText({ reason = 'No scenario evaluated it.', allowed }: ShownEdit): string {
  return allowed === undefined ? reason : `${reason} Allowed: ${allowed}`;
}

/** What a moved rule's verdict does not say of its halves. */
function otherParts({ verdict, parts = [] }: ShownEdit): string[] {
  if (verdict !== 'changed') return [];
  const half = (part: ShownEdit): string =>
    `its ${part.after === undefined ? 'removal' : 'addition'} at ${placeText(part)}`;
  const unreached = parts.filter((part) => part.verdict === 'not-reached');
  const harmless = parts.filter((part) => part.verdict === 'no-difference');
  return [
    ...unreached.map((part) => `${half(part)} was not reached: ${reasonText(part)}`),
    ...harmless
      .slice(0, 1)
      .map(
        (part) =>
          `no difference from ${half(part)}${harmless.length > 1 ? `, or from ${harmless.length - 1} more` : ''}`,
      ),
  ];
}
