import { StandIn } from '../../kb/files/kb-files.ts';
import { differenceBetween, type Edit, findEdits } from '../../kb/statements/edits.ts';
import type { Statement } from '../../kb/statements/statements.ts';
import { itemsOf, type Problem, printTerm, type Source, type Term } from '../../km/index.ts';
import type { Cause } from '../results.ts';

/** An edit, and how to report it if it turns out to be behind a change. */
export interface Suspect {
  /** The statement in each version that has it. */
  readonly statements: readonly Statement[];
  readonly before?: Statement;
  readonly after?: Statement;
  readonly cause: Cause;
}

export interface Suspects {
  readonly edited: readonly Suspect[];
  readonly moved: readonly Suspect[];
}

/** One for each edit. `errors` are the load errors that the base does not have. */
export function findSuspects(base: readonly Source[], head: readonly Source[], errors: readonly Problem[]): Suspects {
  const causeOf = (edit: Edit): Cause => {
    if (edit.kind === 'changed') return change(edit.before, edit.after);
    if (edit.kind !== 'removed') return causeAt(edit.after, edit.kind);
    return unreadable(edit.before, head, errors) ?? causeAt(edit.before, 'removed');
  };
  const suspect = (edit: Edit): Suspect => {
    const before = 'before' in edit ? edit.before : undefined;
    const after = 'after' in edit ? edit.after : undefined;
    return { statements: [before, after].filter((each) => each !== undefined), before, after, cause: causeOf(edit) };
  };
  const { edited, moved } = findEdits(base, head);
  return { edited: edited.map(suspect), moved: moved.map(suspect) };
}

function causeAt({ range: { source, offset }, subject, body, slot }: Statement, kind: Cause['kind']): Cause {
  const text = textOf(slot ? itemsOf(body) : [body]);
  const side = { added: { after: text }, removed: { before: text }, changed: {}, moved: {} }[kind];
  const file = source instanceof StandIn ? source.ownFile : source.file;
  return { file, line: source.locate(offset).line, kind, subject, ...side };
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
  const { source, offset: start, end } = statement.form.span;
  const form = source.text.slice(start, end);
  const opening = form.split(/[\r\n]/, 1)[0].replace(/\)*\s*$/, '');
  const now = head.find(({ file }) => file === source.file);
  const at = now?.text.indexOf(opening) ?? -1;
  if (now === undefined || at < 0) return undefined;
  const [first, last] = [at, Math.min(at + form.length, now.text.length)].map((offset) => now.locate(offset).line);
  const error = errors.find(({ file, line = 0 }) => file === source.file && line >= first && line <= last + 1);
  if (error?.line === undefined) return undefined;
  return { file: source.file, line: error.line, kind: 'changed', subject: 'a form, which no longer loads' };
}
