import { resolve } from 'node:path';
import { groupBy } from '../../../common/collections.ts';
import { type Statement, statementsOf } from '../../../index/index.ts';
import type { KbFiles } from '../../../kb/files/kb-files.ts';
import { openFiles } from '../../../kb/files/open-files.ts';
import { kindOf, type Range, type Source, textIn, textWith } from '../../../km/index.ts';
import type { Sides } from '../../../search/pair-runner.ts';
import { applyEdits } from '../../../spec/edits.ts';
import { Workspace } from '../../../workspace/workspace.ts';
import type { VersionPair } from '../versions/version-pair.ts';
import type { AuditEdit } from './audit-edits.ts';

/** Loads versions that lie between the base and the new one. One workspace serves for all, so each replaces the last. */
export class Variants {
  private workspace: Workspace | undefined;

  /** The new version, with these edits undone. Each must be one that `canBeUndone`. */
  without(edits: readonly AuditEdit[], { head, settings }: VersionPair): Workspace {
    const { cwd } = settings;
    const sources = new Map(head.sources.map((source) => [source.file, source]));
    const texts = new Map<string, string>();
    const lostFiles: string[] = [];
    for (const [file, own] of groupBy(edits, ({ range }) => range.source.file)) {
      const source = sources.get(file);
      if (source === undefined) lostFiles.push(resolve(cwd, file));
      texts.set(resolve(cwd, file), undoneIn(source, own));
    }
    const files = openFiles({ kind: 'texts', texts, over: settings.head.origin }, cwd);
    return this.load(files, [...lostFiles, ...settings.head.paths], head);
  }

  /** The base with just these edits, and those that cannot be undone. */
  withOnly(kept: readonly AuditEdit[], pair: VersionPair): Workspace {
    return this.without(
      pair.edits().filter((edit) => canBeUndone(edit) && !kept.includes(edit)),
      pair,
    );
  }

  /** Two versions that differ in this edit alone. The edited statement is in the one that is not a variant. */
  around({ before, after, range }: AuditEdit, { base, head, settings }: VersionPair): Sides {
    const { origin, paths } = after ? settings.head : settings.base;
    const text = textWith(range, before && after ? textIn(before.range) : '');
    const texts = new Map([[resolve(settings.cwd, range.source.file), text]]);
    const third = this.load(openFiles({ kind: 'texts', texts, over: origin }, settings.cwd), paths, head);
    return after ? [third, head] : [base, third];
  }

  private load(files: KbFiles, paths: readonly string[], like: Workspace): Workspace {
    if (this.workspace) this.workspace.reload(files, paths);
    this.workspace ??= new Workspace(files, paths, { followsEdits: true, like });
    return this.workspace;
  }
}

/** False for a move, for a load, for text that cannot be read, and for an edit of more than one statement's own text. */
export function canBeUndone({ statements, before, after, cause, obstacle }: AuditEdit): boolean {
  if (obstacle !== undefined || cause.kind === 'moved') return false;
  if (statements.some(({ body, slot }) => !slot && kindOf(body) === 'load')) return false;
  if (after) return before === undefined || before.verb === after.verb;
  return cause.kind === 'removed' && !!before?.scopes.every(({ opener }) => kindOf(opener) === 'scoped');
}

/** What was removed comes back at the end of the file. */
function undoneIn(source: Source | undefined, edits: readonly AuditEdit[]): string {
  const rewrites = edits.flatMap(({ before, after }) =>
    after ? { start: after.range.offset, end: after.range.end, text: before ? textIn(before.range) : '' } : [],
  );
  const removed = edits.flatMap(({ before, after }) => (before && !after ? before : []));
  const forms = [...groupBy(removed, ({ form }) => form).values()].map(formWithOnly);
  return [applyEdits(source?.text ?? '', rewrites), ...forms].join('\n');
}

/** The text of the form that holds these statements, without its others. */
function formWithOnly(statements: readonly Statement[]): string {
  const [{ form }] = statements;
  const kept = new Set(statements.map(({ range }) => range.offset));
  const inForm = ({ offset, end }: Range): { start: number; end: number; text: string } => ({
    start: offset - form.span.offset,
    end: end - form.span.offset,
    text: '',
  });
  const others = statementsOf(form.span.source).filter((each) => each.form === form && !kept.has(each.range.offset));
  return applyEdits(
    textIn(form.span),
    others.map(({ range }) => inForm(range)),
  );
}
