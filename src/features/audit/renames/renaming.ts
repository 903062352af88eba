import { basename, dirname, extname, join } from 'node:path';
import { groupBy } from '../../../common/collections.ts';
import { KbIndex, namesOf, type Statement } from '../../../index/index.ts';
import { displayPath } from '../../../kb/disk/files.ts';
import { withTexts } from '../../../kb/files/kb-files.ts';
import { openFiles } from '../../../kb/files/open-files.ts';
import type { Version } from '../../../kb/versions/version.ts';
import { printTerm, W } from '../../../km/index.ts';
import type { Cause, Rename } from '../results.ts';
import {
  allNames,
  declarationsOf,
  editedStatements,
  type FoundRename,
  findRenames,
  type Texts,
} from './find-renames.ts';
import { loadReplacements, type Names, nameReplacements, renameInPrinted, replaced, reversed } from './rewrite.ts';
import { type Question, questionOf } from './spelling-questions.ts';

const MOST_USES_ASKED = 20;

/** The consistent renames between two versions. */
export interface Renaming {
  /** The base with the new names, line for line. An audit of it finds only what else changed. */
  readonly base: Version;
  readonly renames: readonly DeclaredRename[];
  /** From the new names to the old. */
  readonly oldNames: Names;
  /** From the files that have a new name in `base` to their own, as reports give them. */
  readonly oldFiles: ReadonlyMap<string, string>;
  /** The edits that do nothing but put the new names in. */
  readonly edits: readonly Cause[];
}

export interface DeclaredRename {
  readonly rename: Rename;
  /** The first statement that declares the frame in the new version, as an edit. */
  readonly cause: Cause;
  /** Those that may show the rename: about the frame's declaration, and then about uses of the old name. */
  readonly questions: readonly Question[];
}

/** Undefined if nothing was renamed. */
export function findRenaming(older: Version, newer: Version, cwd: string): Renaming | undefined {
  const [base, head] = [older, newer].map(({ origin, paths }) => new KbIndex(openFiles(origin, cwd), paths));
  const found = findRenames({ base, head });
  if (found.length === 0) return undefined;

  const names = allNames(found);
  const moves = movedFiles(found, { base, head }, older.paths);
  const fileNames = new Map([...moves].map(([from, to]) => [basename(from), basename(to)]));
  const texts = new Map<string, string>();
  for (const [path, source] of base.sources) {
    const text = replaced(source, [...nameReplacements(source, names), ...loadReplacements(source, fileNames)]);
    texts.set(path, text);
    texts.set(moves.get(path) ?? path, text);
  }
  const files = withTexts(openFiles(older.origin, cwd), texts);
  const fileOf = (path: string): string => displayPath(files.placeOf(path), cwd);
  const oldNames = reversed(names);
  return {
    base: { ...older, origin: files.origin },
    renames: found.map((each) => declared(each, { base, head }, oldNames)).sort(byPlace),
    oldNames,
    oldFiles: new Map([...moves].map(([from, to]) => [fileOf(to), fileOf(from)])),
    edits: renamedStatements({ base, head }, names).map((statement) => asEdit(statement, oldNames)),
  };
}

/**
 * The files that are named after a renamed frame, from the old path to the new, if it is `load-kb` that reads them.
 * A listed one stays where it is: its new name may change the order of loading, which the audit takes as a move.
 */
function movedFiles(
  renames: readonly FoundRename[],
  { base, head }: Texts,
  listed: readonly string[],
): Map<string, string> {
  const moves = new Map<string, string>();
  for (const path of base.sources.keys()) {
    const stem = basename(path, extname(path));
    for (const { from, to } of renames) {
      if (stem !== from.name && stem !== from.name.toLowerCase()) continue;
      const newPath = join(dirname(path), (stem === from.name ? to.name : to.name.toLowerCase()) + extname(path));
      const isMoved = head.sources.has(newPath) && !head.sources.has(path) && !base.sources.has(newPath);
      if (isMoved && !listed.includes(path)) moves.set(path, newPath);
    }
  }
  return moves;
}

/** The new version's edited statements that the base has too, but for the names. */
function renamedStatements(texts: Texts, names: Names): Statement[] {
  const { before, after } = editedStatements(texts);
  const spare = groupBy(before, ({ key }) => renameInPrinted(key, names));
  return after.filter(({ key }) => spare.get(key)?.pop() !== undefined);
}

function declared({ from, to, names }: FoundRename, { base, head }: Texts, oldNames: Names): DeclaredRename {
  const declarations = declarationsOf(to, head);
  const cause = asEdit(declarations[0], oldNames);
  const uses = [...head.sources.values()].flatMap((source) => nameReplacements(source, reversed(names))).length;
  const rename = { from: printTerm(from), to: printTerm(to), file: cause.file, line: cause.line, uses };
  const oldUses = base
    .statementsWith(from)
    .flatMap(({ frame, slot, isAboutInstances = false }) =>
      frame && slot && !frame.isAnonymous ? [{ frame, slot, onInstance: isAboutInstances }] : [],
    )
    .slice(0, MOST_USES_ASKED);
  const declaring = declarations.flatMap(({ slot }) => (slot ? { frame: to, slot, onInstance: false } : []));
  // KM takes any name that it does not know for a Thing, so a frame just under Thing shows only from above.
  const fromAbove = [W.subclasses, W.instances].map((slot) => ({ frame: W.Thing, slot, onInstance: false }));
  return { rename, cause, questions: [...declaring, ...fromAbove, ...oldUses].map((probe) => questionOf(probe)) };
}

/** Its `before` and `after` are the names that differ. */
function asEdit(statement: Statement, oldNames: Names): Cause {
  const { range, subject } = statement;
  const renamed = [...new Set(namesOf(statement))].filter((name) => oldNames.has(name));
  const after = renamed.map((name) => printTerm(name)).join(' ');
  const { file, line } = range.source.locate(range.offset);
  return { file, line, kind: 'changed', subject, before: renameInPrinted(after, oldNames), after };
}

function byPlace({ rename: a }: DeclaredRename, { rename: b }: DeclaredRename): number {
  if (a.file === b.file) return a.line - b.line;
  return a.file < b.file ? -1 : 1;
}
