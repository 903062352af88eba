// What a reviewer takes for one edit. The two halves of a moved rule are one, and so are all the uses in a rename.

import { groupBy } from '../common/collections.ts';
import {
  type AuditResult,
  type Cause,
  causeKey,
  type EditNote,
  isUnchecked,
  type JudgedEdit,
  type Verdict,
} from '../features/audit/index.ts';
import { renameText } from './audit-text.ts';

/** The gravest first. */
export const VERDICT_ORDER: readonly Verdict[] = ['changed', 'renamed', 'not-reached', 'no-difference', 'added'];

export interface ShownCause extends Cause {
  /** The edits that it stands for, if it is several. */
  readonly parts?: readonly JudgedEdit[];
  /** What was done, if its kind and its subject do not say. */
  readonly title?: string;
}

export type ShownEdit = ShownCause & JudgedEdit;

export function shownEdits(result: AuditResult): ShownEdit[] {
  const notes = notesOf(result);
  const edits = result.edits.filter(({ verdict }) => verdict !== 'renamed');
  const together = groupBy(edits, (edit) => notes.get(causeKey(edit))?.move ?? edit);
  return [
    ...[...together].map(([move, parts]) =>
      typeof move === 'string' && parts.length > 1 ? movedRule(move, parts) : parts[0],
    ),
    ...renames(result),
  ];
}

/** By the key of the edit. */
export function notesOf({ editNotes = [] }: AuditResult): Map<string, EditNote> {
  return new Map(editNotes.map((note) => [causeKey(note.cause), note]));
}

/** The keys of the causes that it stands for. */
export function keysOf(cause: ShownCause | undefined): string[] {
  return (cause?.parts ?? [cause]).map(causeKey);
}

/** It stands where the rule now is, and has the gravest verdict of its parts. */
function movedRule(subject: string, parts: readonly JudgedEdit[]): ShownEdit {
  const rankOf = (edit: JudgedEdit): number => VERDICT_ORDER.indexOf(edit.verdict) - (isUnchecked(edit) ? 0.5 : 0);
  const [gravest] = parts.toSorted((a, b) => rankOf(a) - rankOf(b));
  const { file, line, after } = parts.find((part) => part.after !== undefined) ?? parts[0];
  const scenarios = parts.reduce((sum, part) => sum + (part.scenarios ?? 0), 0);
  return { ...gravest, file, line, kind: 'moved', subject, before: undefined, after, scenarios, parts };
}

/** Only the shard that has a rename's edits shows it. */
function renames({ renames = [], edits }: AuditResult): ShownEdit[] {
  const uses = edits.filter(({ verdict }) => verdict === 'renamed');
  if (uses.length === 0) return [];
  return renames.map((rename) => {
    const { from, to, file, line } = rename;
    const parts = uses.filter(({ after }) => after?.split(' ').includes(to));
    const title = renameText(rename);
    return { file, line, kind: 'changed', subject: to, title, before: from, after: to, verdict: 'renamed', parts };
  });
}
