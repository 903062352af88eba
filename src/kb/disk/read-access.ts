// Which files a KB or a spec may read. Either may come from a stranger's pull request, and errors quote the text that
// they are about, so to read a file is to show it. All paths here are absolute.

import { homedir } from 'node:os';
import { basename, dirname, join, relative, sep } from 'node:path';
import { getOrMake } from '../../common/collections.ts';
import { ancestors, enclosingRepository, isRepository, repositoryRoot } from '../../common/repository-root.ts';
import { hasKbName, hasSourceName, hasSuiteName, isYamlFile } from '../paths/file-names.ts';
import { entriesIn, isLink } from './entries.ts';
import { ignoredAmong, type Privacy, PrivatePaths } from './private-paths.ts';
import { isWithin, realPath } from './real-paths.ts';

/** Why not, as a clause, and what to do about it. */
export interface Objection {
  readonly reason: string;
  readonly fix: string;
}

type Place = Privacy | 'outside';

const PLACES: Readonly<Record<Place, string>> = {
  outside: 'is outside the repository',
  hidden: 'is hidden, and not named as a KB file',
  ignored: 'is ignored by git, and not named as a KB file',
  unknown: 'is not named as a KB or Lisp file, and git did not say whether it is ignored',
};

/** What the text of one file may read. */
export class ReadAccess {
  /** The working directory's repository, or else that directory. */
  private readonly root: string;
  /** The same for the file, if the user has named it outside the root. */
  private readonly home: string | undefined;
  private readonly isHomeRepository: boolean;
  private readonly privatePaths = new Map<string, PrivatePaths>();
  private readonly libraries = new Map<string, boolean>();

  /** `from` is that file, if there is one. */
  constructor(
    private readonly cwd: string,
    from?: string,
  ) {
    this.root = realPath(repositoryRoot(cwd));
    const folder = from === undefined ? this.root : realPath(dirname(from));
    const isAway = !isWithin(this.root, folder) || enclosingRepository(cwd) === undefined;
    const repository = isAway ? enclosingRepository(folder) : undefined;
    this.home = isAway ? (repository ?? folder) : undefined;
    this.isHomeRepository = repository !== undefined;
  }

  /** Says that these are about to be asked about. */
  expect(paths: readonly string[]): void {
    const reals = paths.filter((path) => !hasKbName(path)).map(realPath);
    for (const top of this.tops) this.privatePathsOf(top).expect(reals);
  }

  /** For `load-kb`, and for a link to a file. */
  objectionToLoading(path: string): Objection | undefined {
    const real = realPath(path);
    const place = this.placeOf(real);
    // A KB that was saved among other things, as in Downloads, has only its own kind beside it.
    const isStray = !hasSourceName(real) && !isWithin(this.root, real) && !enclosingRepository(dirname(real));
    if (place === undefined) return isStray ? objection(path, real, 'outside') : undefined;
    if (place !== 'outside' && this.isLibraryLisp(real)) return undefined;
    return this.isBehindOwnLink(path, real) ? undefined : objection(path, real, place);
  }

  /** For the `kb` of a spec or a project file, which may name a library that lies anywhere. */
  objectionToListing(path: string): Objection | undefined {
    const real = realPath(path);
    const place = hasKbName(real) ? undefined : this.placeOf(real);
    if (place === undefined || this.isLibraryLisp(real)) return undefined;
    // With no repository, nothing says where a project ends.
    const isLoose = this.home !== undefined && !this.isHomeRepository;
    if (place === 'outside' && isLoose && hasSourceName(real)) return undefined;
    return this.isBehindOwnLink(path, real) ? undefined : objection(path, real, place);
  }

  private get tops(): string[] {
    return this.home === undefined ? [this.root] : [this.home, this.root];
  }

  /** Undefined for a file that is there to be seen. */
  private placeOf(real: string): Place | undefined {
    const top = this.tops.find((each) => isWithin(each, real));
    if (top === undefined) return 'outside';
    if (hasKbName(real)) return undefined;
    // A run from the folder above a repository, such as the user's home, opens only KM to it.
    if (top !== this.home && this.isHomeRepository && enclosingRepository(top) === undefined) return 'outside';
    const privacy = this.privatePathsOf(top).privacyOf(real);
    return privacy === 'unknown' && hasSourceName(real) ? undefined : privacy;
  }

  /** A library is a folder of KM that is private or outside as a whole. Its Lisp lies beside the KM, or below. */
  private isLibraryLisp(real: string): boolean {
    if (!hasSourceName(real) || hasKbName(real)) return false;
    const others = [...this.tops, realPath(homedir())];
    for (let folder = dirname(real); folder !== dirname(folder); folder = dirname(folder)) {
      if (others.some((other) => isWithin(folder, other)) || this.placeOf(folder) === undefined) return false;
      const isLibrary = getOrMake(this.libraries, folder, () => holdsKm(folder, { depth: 2 }));
      if (isLibrary) return true;
    }
    return false;
  }

  private isBehindOwnLink(path: string, real: string): boolean {
    const link = hasSourceName(real) ? firstLink(path, repositoryRoot(this.cwd)) : undefined;
    return link !== undefined && isOwnLink(link);
  }

  private privatePathsOf(top: string): PrivatePaths {
    return getOrMake(this.privatePaths, top, () => new PrivatePaths(top));
  }
}

/** Those of the files that a project file in `cwd` may list. */
export function listable(files: readonly string[], cwd: string): string[] {
  const access = new ReadAccess(cwd);
  access.expect(files);
  return files.filter((path) => access.objectionToListing(path) === undefined);
}

/** Picks the KB files in the folders of those that are `listed`, so that a library's files can load each other. */
export function besideListed(listed: readonly string[], cwd: string): (path: string) => boolean {
  let folders: string[] | undefined;
  return (path) => {
    folders ??= [...new Set(listed.map(dirname))].map(realPath).filter((folder) => !isWithin(folder, realPath(cwd)));
    const real = realPath(path);
    if (!hasKbName(real)) return false;
    return folders.some((folder) => isWithin(folder, real)) || (listed.includes(path) && !isLink(path));
  };
}

/** For any file that is opened. The user may name whichever they like, but a link may be the KB's own. */
export function objectionToLink(path: string, cwd: string): Objection | undefined {
  const root = repositoryRoot(cwd);
  const isFileLink = isLink(path);
  if (!isFileLink && (hasKbName(path) || firstLink(path, root) === undefined)) return undefined;
  if (isYamlFile(path) && hasSuiteName(realPath(path))) return undefined;
  if (!isFileLink) return new ReadAccess(cwd).objectionToListing(path);
  const access = new ReadAccess(cwd, path);
  const folder = realPath(dirname(path));
  const isOfLibrary = !isWithin(realPath(root), folder) && enclosingRepository(folder) === undefined;
  return isOfLibrary && hasKbName(realPath(path)) ? undefined : access.objectionToLoading(path);
}

/** True for a link in a repository that leads out of it, and that someone else may have put there. */
export function leavesRepository(link: string): boolean {
  const target = realPath(link);
  const repositories = ancestors(realPath(dirname(link))).filter(isRepository);
  return repositories.length > 0 && !repositories.some((each) => isWithin(each, target)) && !isOwnLink(link);
}

/** A link that git ignores came with no commit. */
function isOwnLink(link: string): boolean {
  const folder = realPath(dirname(link));
  const path = join(folder, basename(link));
  const repository = enclosingRepository(folder);
  return repository !== undefined && ignoredAmong([path], repository)?.has(path) === true;
}

/** On the way down from `root`. */
function firstLink(path: string, root: string): string | undefined {
  if (!isWithin(root, path)) return undefined;
  const names = relative(root, path).split(sep);
  return names.map((_, index) => join(root, ...names.slice(0, index + 1))).find(isLink);
}

function holdsKm(folder: string, { depth }: { depth: number }): boolean {
  return entriesIn(folder).some((entry) =>
    entry.isDirectory() ? depth > 1 && holdsKm(join(folder, entry.name), { depth: depth - 1 }) : hasKbName(entry.name),
  );
}

function objection(path: string, real: string, place: Place): Objection {
  const subject = isLink(path) ? 'it leads to a file that' : 'it';
  const fix = hasKbName(real)
    ? 'If it is part of the KB, list it or its folder by its real path, with the other files of the KB.'
    : 'If it is part of the KB, commit it in the repository, or name it yourself on the command line.';
  return { reason: `${subject} ${PLACES[place]}`, fix };
}
