import { resolve } from 'node:path';
import { groupBy } from '../../common/collections.ts';
import { findEdits, type Statement } from '../../index/index.ts';
import { displayPath } from '../../kb/disk/files.ts';
import { openFiles } from '../../kb/files/open-files.ts';
import { expandKb } from '../../kb/paths/expand-kb.ts';
import { isExclusion } from '../../kb/paths/kb-list.ts';
import { refusal } from '../../kb/refusal.ts';
import { findVersions } from '../../kb/versions/find-versions.ts';
import { shardOf } from '../../threads/shard.ts';
import { type Mutant, mutantsOf, placeKey } from './operators/index.ts';
import type { MutateOptions } from './options.ts';
import type { LoadedKb } from './tested-kbs.ts';

/** The mutants that the options ask for, in the order of the KBs. Throws `Refusal` if the options name what is not there. */
export function chooseMutants(kbs: readonly LoadedKb[], options: MutateOptions, cwd: string): Mutant[] {
  const left = filesToEdit(kbs, options.only, cwd);
  const mutants: Mutant[] = [];
  for (const kb of kbs) {
    const { sources, engine } = kb.workspace;
    const isEdited = editedSince(kb, options, cwd);
    const includes = (statement: Statement): boolean => left.has(statement.range.source.file) && isEdited(statement);
    const distinct = [...new Map(sources.map((source) => [source.file, source])).values()];
    for (const mutant of mutantsOf(distinct, engine.kb, { includes })) mutants.push(mutant);
    for (const file of kb.files) left.delete(file);
  }
  return shardOf([...groupBy(mutants, ({ statement }) => statement).values()], options.shard).flat();
}

function filesToEdit(kbs: readonly LoadedKb[], only: readonly string[] | undefined, cwd: string): Set<string> {
  const all = new Set(kbs.flatMap(({ files }) => [...files]));
  if (only === undefined || only.length === 0) return all;
  const inKb = (patterns: readonly string[]): string[] =>
    expandKb(patterns, cwd)
      .files.map((path) => displayPath(path, cwd))
      .filter((file) => all.has(file));
  const idle = only.filter((pattern) => !isExclusion(pattern, cwd) && inKb([pattern]).length === 0);
  if (idle.length === 0) return new Set(inKb(only));
  const message = `--only ${idle[0]} names no file of the KB that the specs load.`;
  throw refusal('no-kb', message, 'Name files or folders of that KB.');
}

/** Picks the statements of each form that has an edit, or all if there is no base. Layout and comments make no edit. */
function editedSince(
  { paths, workspace }: LoadedKb,
  { base, fetch }: MutateOptions,
  cwd: string,
): (statement: Statement) => boolean {
  if (base === undefined) return () => true;
  const { origin } = findVersions(paths, { base, fetch }, cwd).base;
  const files = openFiles(origin, cwd);
  const older = workspace.sources.map(({ file }) => resolve(cwd, file)).filter((path) => files.has(path));
  const edited = findEdits(
    older.map((path) => files.read(path)),
    workspace.sources,
  );
  const places = new Set(edited.flatMap((edit) => (edit.kind === 'removed' ? [] : placeKey(edit.after.form.span))));
  return ({ form }) => places.has(placeKey(form.span));
}
