import { git, gitFields } from './run-git.ts';

export interface LoggedCommit {
  readonly id: string;
  /** Its first parent, if it has one and the clone has that. */
  readonly parent: string | undefined;
  readonly author: string;
  /** When it was written, in ISO 8601. */
  readonly date: string;
  readonly subject: string;
}

/** A path that a commit wrote, added or deleted, with what its parent has there. */
export interface EditedPath {
  readonly name: string;
  /** In the parent and in the commit. `ABSENT` stands for no file. */
  readonly modes: readonly [before: string, after: string];
  /** The parent's blob. */
  readonly id: string;
}

export const ABSENT = '000000';

/** From `head` back along first parents. With `since`, the last is the first commit of that revision's history. */
export function firstParents(root: string, head: string, since?: string): LoggedCommit[] {
  if (since === undefined) return logOf(root, [head]);
  const newer = logOf(root, [head, `^${since}`]);
  const last = newer.length === 0 ? head : newer.at(-1)?.parent;
  return last === undefined ? newer : [...newer, ...logOf(root, ['--max-count=1', last])];
}

function logOf(root: string, range: readonly string[]): LoggedCommit[] {
  const args = [
    'rev-list',
    '--first-parent',
    '--encoding=UTF-8',
    '--format=%x00%H%x00%P%x00%aN%x00%aI%x00%s',
    ...range,
  ];
  const lines = git(root, [...args, '--'])
    .toString()
    .split('\n');
  return lines
    .filter((line) => line.startsWith('\0'))
    .map((line) => {
      const [, id, parents, author, date, subject] = line.split('\0');
      return { id, parent: parents.split(' ')[0] || undefined, author, date, subject };
    });
}

/** What each of the commits did to its first parent, which each must have. */
export function editedPaths(root: string, commits: readonly LoggedCommit[]): EditedPath[][] {
  if (commits.length === 0) return [];
  const input = commits.map(({ id, parent }) => `${id} ${parent}\n`).join('');
  const args = ['diff-tree', '--stdin', '--always', '-r', '-z', '--raw', '--no-renames', '--ignore-submodules=none'];
  const fields = gitFields(root, args, { input });
  const edits: EditedPath[][] = [];
  for (let at = 0; at < fields.length; at++) {
    if (fields[at].startsWith(':')) {
      const [before, after, id] = fields[at].slice(1).split(' ');
      edits.at(-1)?.push({ name: fields[++at], modes: [before, after], id });
    } else edits.push([]);
  }
  return edits;
}
