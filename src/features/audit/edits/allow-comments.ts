import { diffArrays } from 'diff';
import { unmatched } from '../../../common/collections.ts';
import { splitLines } from '../../../common/text.ts';
import {
  type Allowance,
  allowancesIn,
  type Problem,
  type Range,
  type Source,
  unusedAllowanceWarning,
} from '../../../km/index.ts';
import type { AuditEdit } from '../causes/audit-edits.ts';

/** A comment `; km-test allow not-reached: the reason`, as plain data. */
export interface AllowComment {
  readonly reason: string;
  /** The edits that it stands by, each as its index. None, if it gives no reason. */
  readonly edits: readonly number[];
  /** For when it allows none of them. Absent if it is there for some other time: it is old, and stands by no edit. */
  readonly warning?: Problem;
}

interface Lines {
  readonly first: number;
  readonly last: number;
}

/** The new version's comments, and those that were removed along with the statements that they stood by. */
export function allowComments(
  base: readonly Source[],
  head: readonly Source[],
  edits: readonly AuditEdit[],
): AllowComment[] {
  const [older, newer] = [base, head].map((sources) =>
    sources.flatMap(allowancesIn).filter(({ code }) => code === 'not-reached'),
  );
  const editsWhere = ({ reason }: Allowance, test: (edit: AuditEdit) => boolean): number[] =>
    reason === '' ? [] : [...edits.keys()].filter((index) => test(edits[index]));
  const present = newer.map((comment) => {
    const { source } = comment.span;
    const was = base.find(({ file }) => file === source.file);
    const replaced = was && linesReplacedBy(comment, was);
    const isFor = (edit: AuditEdit): boolean => {
      if (edit.range.source.file !== source.file) return false;
      return isRemoval(edit) ? replaced !== undefined && standsBy(edit, replaced) : standsBy(edit, lineOf(comment));
    };
    return { comment, own: editsWhere(comment, isFor) };
  });
  const idle = present.filter(({ own }) => own.length === 0).map(({ comment }) => comment);
  const misplaced = new Set(unmatched(idle, older, ({ reason }) => reason));
  const kept = present.map(({ comment, own }) => {
    const warning = own.length > 0 || misplaced.has(comment) ? unusedAllowanceWarning(comment) : undefined;
    return { reason: comment.reason, edits: own, warning };
  });
  const gone = older.map((comment) => {
    const isFor = (edit: AuditEdit): boolean =>
      isRemoval(edit) && edit.range.source === comment.span.source && standsBy(edit, lineOf(comment));
    return { reason: comment.reason, edits: editsWhere(comment, isFor) };
  });
  return [...kept, ...gone];
}

function isRemoval({ before, after }: AuditEdit): boolean {
  return before !== undefined && after === undefined;
}

function lineOf({ line }: Allowance): Lines {
  return { first: line, last: line };
}

/** True if the lines take in one of the edited statement's, or the first of its form. */
function standsBy({ range, statements }: AuditEdit, { first, last }: Lines): boolean {
  const form = statements.at(-1)?.form.span ?? range;
  const overlaps = ({ source, offset, end }: Range): boolean =>
    source.locate(offset).line <= last && source.locate(end).line >= first;
  return overlaps(range) || overlaps({ ...form, end: form.offset });
}

/**
 * For a comment that is new in its file: the lines of the base that it has taken the place of, or else the one that it
 * stands above. Blank lines do not count.
 */
function linesReplacedBy({ span }: Allowance, base: Source): Lines | undefined {
  const [older, newer] = [base, span.source].map(({ text }) =>
    splitLines(text)
      .map((line, index) => ({ text: line.trim(), number: index + 1 }))
      .filter(({ text }) => text !== ''),
  );
  const { line } = span.source.locate(span.offset);
  const target = newer.findIndex(({ number }) => number === line);
  const pieces = diffArrays(older, newer, { comparator: (a, b) => a.text === b.text });
  let [inOlder, inNewer, hunkStart] = [0, 0, 0];
  let isFound = false;
  for (const { added, removed, count } of pieces) {
    if (!added && !removed && isFound) break;
    isFound ||= added && target >= inNewer && target < inNewer + count;
    if (!added) inOlder += count;
    if (!removed) inNewer += count;
    if (!added && !removed) hunkStart = inOlder;
  }
  if (!isFound || hunkStart === older.length) return undefined;
  return { first: older[hunkStart].number, last: older[Math.max(hunkStart, inOlder - 1)].number };
}
