import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { groupBy } from '../../common/collections.ts';
import { stat } from '../disk/entries.ts';
import { isWithin } from '../disk/real-paths.ts';
import { hasSourceName } from '../paths/file-names.ts';
import { GitError } from './git-error.ts';
import { git, gitFields, gitText, tryGit } from './run-git.ts';

/** The attributes by which a checkout differs from what git stores. */
const CONVERSIONS = ['filter', 'ident', 'working-tree-encoding'];
const LINE_END_ATTRIBUTES = ['text', 'eol'];

export const LINK = '120000';
export const SUBMODULE = '160000';

export interface Commit {
  readonly repository: string;
  readonly id: string;
}

export interface Blob {
  readonly commit: Commit;
  readonly id: string;
  /** Its path in the repository. */
  readonly name: string;
  /** What a checkout would write, if that has been read ahead. */
  readonly bytes?: Uint8Array;
}

export interface TreeEntry extends Blob {
  readonly mode: string;
}

export function entriesOf(commit: Commit): TreeEntry[] {
  return gitFields(commit.repository, ['ls-tree', '-r', '-z', '--full-tree', commit.id]).map((entry) => {
    const tab = entry.indexOf('\t');
    const [mode, , id] = entry.slice(0, tab).split(' ');
    return { commit, mode, id, name: entry.slice(tab + 1) };
  });
}

/**
 * What a checkout would write for each blob, with filters such as Git LFS applied. Blobs of many commits are read at
 * once if `alikeTo` gives one commit for them all, which must have the same attributes as each.
 */
export function readBlobs(blobs: readonly Blob[], alikeTo = ({ commit }: Blob): Commit => commit): Map<Blob, Buffer> {
  const contents = new Map<Blob, Buffer>();
  for (const [commit, group] of groupBy(blobs, alikeTo)) {
    const stored = readStored(commit, group);
    const convertsAll = !/^(false|no|off|0|)$/i.test(gitText(commit.repository, ['config', 'core.autocrlf']));
    withAttributesOf(commit, (folder, env) => {
      const input = group.map(({ name }) => `${name}\0`).join('');
      const args = ['check-attr', '-z', '--stdin', ...CONVERSIONS, ...LINE_END_ATTRIBUTES];
      // Three fields for each answer: the file, the attribute and its value.
      const fields = gitFields(folder, args, { input, env });
      const namesWith = (attributes: readonly string[], value = /^(?!unspecified$|unset$)/): Set<string> =>
        new Set(
          fields.filter((_, at) => at % 3 === 0 && attributes.includes(fields[at + 1]) && value.test(fields[at + 2])),
        );
      const texts = namesWith(LINE_END_ATTRIBUTES);
      const binaries = namesWith(['text'], /^unset$/);
      for (const [index, blob] of group.entries()) {
        const isConverted = !binaries.has(blob.name) && (convertsAll || texts.has(blob.name));
        contents.set(blob, isConverted ? withLineEndsOf(blob, stored[index]) : stored[index]);
      }
      const names = namesWith(CONVERSIONS);
      const filtered = group.filter(({ name }) => names.has(name));
      for (const [index, bytes] of readFiltered(folder, filtered, env).entries()) contents.set(filtered[index], bytes);
    });
  }
  return contents;
}

/**
 * Where git converts line ends, a file on the disk is unmodified with either kind. KM keeps them in a string, so the
 * revision's file is given the kind that the disk has.
 */
function withLineEndsOf({ commit, name }: Blob, bytes: Buffer): Buffer {
  const path = join(commit.repository, name);
  if (!stat(path)?.isFile() || !readFileSync(path).includes('\r\n')) return bytes;
  return Buffer.from(bytes.toString('latin1').replace(/\r?\n/g, '\r\n'), 'latin1');
}

/** Blobs of the commit's repository, as git stores them. */
export function readStored(commit: Commit, blobs: readonly Blob[]): Buffer[] {
  if (blobs.length === 0) return [];
  prefetch(commit.repository, () => blobs);
  const output = git(commit.repository, ['cat-file', '--batch'], { input: blobs.map(({ id }) => `${id}\n`).join('') });
  let position = 0;
  return blobs.map(({ name }) => {
    const start = output.indexOf('\n', position) + 1;
    const size = Number(output.toString('latin1', position, start).split(' ')[2]);
    if (Number.isNaN(size)) throw new GitError(`The revision cannot be read: git lacks the contents of ${name}.`);
    position = start + size + 1;
    return output.subarray(start, start + size);
  });
}

/** In a partial clone, brings in one fetch whatever reading a KB at these commits is likely to need. */
export function prefetchKbFiles(repository: string, ids: readonly string[]): void {
  const commits = ids.map((id) => ({ repository, id }));
  const isLikely = ({ mode, name }: TreeEntry): boolean => mode === LINK || hasSourceName(name) || isAttributes(name);
  prefetch(repository, () => commits.flatMap(entriesOf).filter(isLikely));
}

/** Left to itself, a partial clone makes a fetch for each blob that it lacks. */
function prefetch(repository: string, listBlobs: () => readonly Blob[]): void {
  const promisors = gitText(repository, ['config', '--type=bool', '--get-regexp', '^remote\\..*\\.promisor$']);
  const remote = /^remote\.(.*)\.promisor true$/m.exec(promisors)?.[1];
  if (remote === undefined) return;
  const blobs = listBlobs();
  const trees = new Set(blobs.map(({ commit }) => `${commit.id}^{tree}`));
  const objects = new Set(gitText(repository, ['rev-list', '--objects', '--missing=print', ...trees]).split('\n'));
  const lacking = blobs.filter(({ id }) => objects.has(`?${id}`));
  if (lacking.length === 0) return;
  const flags = ['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none', '--stdin'];
  const input = lacking.map(({ id }) => `${id}\n`).join('');
  tryGit(repository, ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...flags, '--', remote], { input });
}

/** git takes attributes from the working tree. If the commit has other ones, a scratch tree holds them. */
function withAttributesOf(commit: Commit, work: (folder: string, env?: NodeJS.ProcessEnv) => void): void {
  const { repository, id } = commit;
  if (tryGit(repository, ['diff-index', '--quiet', id, '--', '*.gitattributes']).ok) return work(repository);
  const folder = mkdtempSync(join(tmpdir(), 'km-test-'));
  try {
    const files = entriesOf(commit).filter(({ name }) => isAttributes(name));
    for (const [index, bytes] of readStored(commit, files).entries()) {
      const path = join(folder, files[index].name);
      if (!isWithin(folder, path)) continue;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes);
    }
    const store = gitText(repository, ['rev-parse', '--absolute-git-dir']);
    work(folder, { GIT_DIR: store, GIT_WORK_TREE: folder, GIT_INDEX_FILE: join(folder, randomUUID()) });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function isAttributes(name: string): boolean {
  return /(^|\/)\.gitattributes$/.test(name);
}

function readFiltered(folder: string, blobs: readonly Blob[], env: NodeJS.ProcessEnv | undefined): Buffer[] {
  if (blobs.length === 0) return [];
  // The size that git gives is the one before filtering, so a marker must divide the files.
  const marker = randomUUID();
  const input = blobs.map(({ id, name }) => `${id} ${name}\n`).join('');
  const args = ['cat-file', `--batch=${marker}`, '--filters'];
  const { ok, stdout, stderr } = tryGit(folder, args, { input, env: { ...env, LC_ALL: 'C' } });
  const texts = stdout.toString('latin1').split(`${marker}\n`).slice(1);
  // git carries on when a filter fails, unless it is marked as required.
  if (!ok || texts.length !== blobs.length || /^error: /m.test(stderr)) {
    throw new GitError(`The revision cannot be read, because a git filter failed: ${stderr}`);
  }
  return texts.map((text) => Buffer.from(text.slice(0, -1), 'latin1'));
}
