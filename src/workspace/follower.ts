import { diffArrays } from 'diff';
import type { KbFiles } from '../kb/files/kb-files.ts';
import { type Changes, type Contents, changesBetween, isError, type Problem, type Reads } from '../km/index.ts';
import type { ListedFile, LoadedFile } from './listed-file.ts';
import type { Workspace } from './workspace.ts';

/** Each run of edited files costs a comparison of two KBs. With more runs than this, loading it all is quicker. */
const MOST_RUNS = 4;
/** The same goes for an edit of more files than this. */
const MOST_FILES = 200;

/** What the work gives in one version. A version with load errors has no result. */
export type Followed<Result> = { readonly result: Result } | { readonly errors: readonly Problem[] };

/** Some neighbouring files of a list, and those that take their place. */
interface Splice {
  readonly start: number;
  readonly removed: number;
  readonly added: readonly ListedFile[];
}

/**
 * Takes a workspace through many versions of a KB, and says what one piece of work gives in each. The work is done again
 * only if it read something that differs. The files after an edited one are loaded only if the work or one of them read
 * what the edit changes, since they would otherwise load exactly as they did. So the workspace may hold only the first files.
 */
export class Follower<Result> {
  /** How many versions needed all their files loaded, and in how many the work was done. */
  readonly counts = { loaded: 0, worked: 0 };
  /** Every file of the last version, with what it read when it was last loaded. It would read the same now. */
  private whole: readonly LoadedFile[] = [];
  private last: Followed<Result> | undefined;
  /** What the work read for `last`, and that part of a KB which differs from the last version in nothing of it. */
  private basis: { readonly reads: Reads; readonly contents: Contents } | undefined;

  /** The workspace follows edits, and has no files yet. `work` starts with it as it was loaded. */
  constructor(
    private readonly workspace: Workspace,
    private readonly work: () => Result,
  ) {}

  /** Gives the very same object as before, if the work was not done again. */
  follow(files: KbFiles, paths: readonly string[]): Followed<Result> {
    const listed = this.workspace.open(files, paths, this.whole);
    if (this.last && this.isSpared(listed)) return this.last;
    this.whole = this.load(listed);
    this.counts.loaded++;
    this.last = this.outcome();
    return this.last;
  }

  private outcome(): Followed<Result> {
    const { workspace, basis, last } = this;
    this.basis = undefined;
    const errors = workspace.problems.filter(isError);
    if (errors.length > 0) return { errors };
    if (last && basis && !changesBetween(basis.contents, this.contentsFor(basis.reads)).touch(basis.reads)) {
      this.basis = basis;
      return last;
    }
    const { result, reads } = workspace.track(this.work);
    this.counts.worked++;
    this.basis = reads && { reads, contents: this.contentsFor(reads) };
    return { result };
  }

  /** As much of the loaded KB as work with these reads can tell apart. */
  private contentsFor({ aspects, isTotal }: Reads): Contents {
    this.workspace.reset();
    return this.workspace.engine.contents(isTotal ? undefined : new Set(aspects.keys()));
  }

  /** True if `last` holds for these files too. They are then `whole`. */
  private isSpared(listed: readonly ListedFile[]): boolean {
    const { workspace, whole, basis, last } = this;
    if (!whole.every(({ parts }) => parts.every((part) => workspace.findsSameFiles(part)))) return false;
    const splices = splicesBetween(whole, listed);
    if (basis === undefined) return splices?.length === 0 && last !== undefined && 'errors' in last;
    return splices?.every((splice) => this.goesUnread(splice, basis.reads)) ?? false;
  }

  /** Makes the splice in `whole`, unless the work or a later file read what it changes. */
  private goesUnread({ start, removed, added }: Splice, reads: Reads): boolean {
    const { workspace, whole } = this;
    const later = whole.slice(start + removed);
    this.load(whole.slice(0, start + removed));
    const before = workspace.contents();
    const loaded = this.load([...whole.slice(0, start), ...added]);
    if (workspace.problems.some(isError)) return false;
    const changes = changesBetween(before, workspace.contents());
    if (changes.touch(reads) || later.some((file) => hasRead(file, changes))) return false;
    this.whole = [...loaded, ...later];
    return true;
  }

  private load(listed: readonly ListedFile[]): readonly LoadedFile[] {
    return this.workspace.loadListed(listed, { tracksReads: true });
  }
}

function hasRead({ parts }: LoadedFile, changes: Changes): boolean {
  return parts.some(({ reads }) => reads === undefined || changes.touch(reads));
}

/** In order. Each `start` counts on the earlier ones having been made. Undefined if there are too many. */
function splicesBetween(older: readonly ListedFile[], newer: readonly ListedFile[]): Splice[] | undefined {
  const comparator = (a: ListedFile, b: ListedFile): boolean => a.source !== undefined && a.source === b.source;
  const runs = diffArrays([...older], [...newer], { comparator, maxEditLength: MOST_FILES });
  if (runs === undefined) return undefined;
  const splices: Splice[] = [];
  let position = 0;
  for (const { added, removed, count, value } of runs) {
    if (added || removed) {
      const previous = splices.at(-1);
      const goesOn = previous !== undefined && previous.start + previous.added.length === position;
      const splice = (goesOn && splices.pop()) || { start: position, removed: 0, added: [] };
      splices.push(
        added ? { ...splice, added: [...splice.added, ...value] } : { ...splice, removed: splice.removed + count },
      );
    }
    if (!removed) position += count;
  }
  return splices.length > MOST_RUNS ? undefined : splices;
}
