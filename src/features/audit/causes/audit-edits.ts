import { differenceBetween, findEdits, type Statement } from '../../../index/index.ts';
import { itemsOf, type Problem, printTerm, type Range, type Source, type Term, textIn } from '../../../km/index.ts';
import type { MovedStatement } from '../../../search/targets/target-of-edit.ts';
import type { Cause } from '../results.ts';

/** An edit, and how to report it if it turns out to be behind a change. */
export interface AuditEdit {
  /** The statement in each version that has it. None, for text that cannot be read. */
  readonly statements: readonly Statement[];
  readonly before?: Statement;
  readonly after?: Statement;
  /** Its text, in the new version if that has it. */
  readonly range: Range;
  readonly cause: Cause;
  /** Present if it says what it did, from another place. */
  readonly move?: MovedStatement;
  /** Present if no search can reach it: why not. */
  readonly obstacle?: string;
}

interface Context {
  /** Says where a user would find the base's version of a file. */
  readonly base: { ownFileOf(source: Source): string };
  /** The load errors that the base does not have. */
  readonly errors?: readonly Problem[];
}

/** One for each edit. */
export function findAuditEdits(
  older: readonly Source[],
  newer: readonly Source[],
  { base, errors = [] }: Context,
): AuditEdit[] {
  return findEdits(older, newer).map((edit) => {
    if (edit.kind === 'removed') {
      const { before } = edit;
      const removal = { ...causeAt(before, 'removed'), file: base.ownFileOf(before.range.source) };
      return { statements: [before], before, range: before.range, cause: unreadable(before, newer, errors) ?? removal };
    }
    const { after } = edit;
    if (edit.kind === 'added')
      return { statements: [after], after, range: after.range, cause: causeAt(after, 'added') };
    const { before } = edit;
    return { statements: [before, after], before, after, range: after.range, cause: change(before, after) };
  });
}

export function editOfMove(move: MovedStatement): AuditEdit {
  const { statement: after } = move;
  return { statements: [after], after, range: after.range, cause: causeAt(after, 'moved'), move };
}

function causeAt({ range: { source, offset }, subject, body, slot }: Statement, kind: Cause['kind']): Cause {
  const text = textOf(slot ? itemsOf(body) : [body]);
  const side = { added: { after: text }, removed: { before: text }, changed: {}, moved: {} }[kind];
  return { file: source.file, line: source.locate(offset).line, kind, subject, ...side };
}

function textOf(terms: readonly Term[]): string | undefined {
  return terms.length === 0 ? undefined : terms.map((term) => printTerm(term)).join(' ');
}

function change(before: Statement, after: Statement): Cause {
  const { gone, come, offset } = differenceBetween(before, after);
  const { line } = after.range.source.locate(offset);
  return { ...causeAt(after, 'changed'), line, before: textOf(gone), after: textOf(come) };
}

/** A statement whose form was not deleted, but is now lost to a mistake: that mistake is the edit. */
function unreadable(statement: Statement, head: readonly Source[], errors: readonly Problem[]): Cause | undefined {
  const { source } = statement.form.span;
  const form = textIn(statement.form.span);
  const opening = form.split(/[\r\n]/, 1)[0].replace(/\)*\s*$/, '');
  const now = head.find(({ file }) => file === source.file);
  const at = now?.text.indexOf(opening) ?? -1;
  if (now === undefined || at < 0) return undefined;
  const [first, last] = [at, Math.min(at + form.length, now.text.length)].map((offset) => now.locate(offset).line);
  const error = errors.find(({ file, line = 0 }) => file === source.file && line >= first && line <= last + 1);
  if (error?.line === undefined) return undefined;
  return { file: source.file, line: error.line, kind: 'changed', subject: 'a form, which no longer loads' };
}
