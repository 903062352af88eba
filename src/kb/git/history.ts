import { existsSync, readFileSync } from 'node:fs';
import { GitError } from './git-error.ts';
import { gitPath, gitText, tryGit } from './run-git.ts';

/** How much further each fetch goes into a shallow history. */
const DEEPER = ['--deepen=32', '--deepen=1024', '--unshallow'];
const FULL_ID = /^([\da-f]{40}|[\da-f]{64})$/;
const SHORT_ID = /^[\da-f]{4,}$/;

export interface Revision {
  readonly commit: string;
  /** It was named as a branch, local or remote, with no suffix such as `~0`. */
  readonly isBranch: boolean;
}

export interface Fetching {
  /** Fetch from `origin` what the clone lacks, as a job's checkout needs. */
  readonly fetch?: boolean;
}

/** The commits of one repository. */
export class History {
  /** What git said when a fetch last failed. */
  private complaint = '';

  constructor(
    readonly folder: string,
    private readonly options: Fetching = {},
  ) {}

  /** Throws `GitError` if there is no such revision. */
  get(name: string): Revision {
    const revision = this.find(name);
    if (revision) return revision;
    if (this.options.fetch) throw this.notFetched(`The base ${name} is not in the checkout`);
    throw new GitError(
      `The base ${name} is neither a folder nor a revision that git knows.`,
      this.isShallow() ? 'This clone is shallow: fetch the revision first.' : 'Check its spelling, or fetch it first.',
    );
  }

  find(name: string): Revision | undefined {
    const commit = this.commitOf(name);
    if (commit === undefined) return this.options.fetch ? this.fetchRevision(name) : undefined;
    const ref = gitText(this.folder, ['rev-parse', '--verify', '--symbolic-full-name', '--end-of-options', name]);
    return { commit, isBranch: /^refs\/(heads|remotes)\//.test(ref) };
  }

  /** The commit that a name stands for, if the clone has it. */
  commitOf(name: string): string | undefined {
    // A partial clone would fetch a commit that it lacks with all its history.
    const env = this.options.fetch ? { GIT_NO_LAZY_FETCH: '1' } : {};
    const ask = (text: string): string =>
      gitText(this.folder, ['rev-parse', '--verify', '--quiet', '--end-of-options', text], { env });
    // A suffix would become part of a search such as `:/message`, so a name with a colon is looked up by itself first.
    const object = name.includes(':') ? ask(name) : name;
    const commit = object && ask(`${object}^{commit}`);
    return FULL_ID.test(commit) ? commit : undefined;
  }

  /** As the commit records them, whether or not the clone has them. */
  parentsOf(commit: string): string[] {
    const [header] = gitText(this.folder, ['cat-file', 'commit', commit]).split('\n\n');
    return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
  }

  /** True if `commit` is `tip`, or one of its ancestors. */
  holds(tip: string, commit: string): boolean {
    return tryGit(this.folder, ['merge-base', '--is-ancestor', commit, tip]).ok;
  }

  /**
   * The newest commit that `one` shares with any of `others`, if they share any.
   * Throws `GitError` if a shallow history does not tell.
   */
  mergeBase(one: string, others: readonly string[]): string | undefined {
    if (others.some((other) => other === one || this.parentsOf(other).includes(one))) return one;
    const certainBase = (): string | undefined => {
      const base = gitText(this.folder, ['merge-base', one, ...others]);
      return base !== '' && !this.mayHideNewer(base, one, others) ? base : undefined;
    };
    const base = this.deepenUntil(certainBase);
    if (base !== undefined || !this.isShallow()) return base;
    if (this.options.fetch) throw this.notFetched('The merge base is not in the checkout');
    const message = 'This clone is too shallow to show the merge base.';
    const fix = 'Run `git fetch --unshallow`, or add ~0 to the name of the branch to compare with its tip.';
    throw new GitError(message, fix);
  }

  private mayHideNewer(base: string, one: string, others: readonly string[]): boolean {
    const edge = new Set(this.shallowEdge());
    if (edge.size === 0 || base === one || others.every((other) => other === base)) return false;
    const ends = gitText(this.folder, ['rev-list', '--max-parents=0', one, ...others, `^${base}`]).split('\n');
    return ends.some((commit) => edge.has(commit));
  }

  private fetchRevision(name: string): Revision | undefined {
    const [, stem, suffix] = /^([^~^]*)(.*)$/s.exec(name) as RegExpExecArray;
    const local = this.commitOf(stem);
    const start = local === undefined ? this.fetchName(stem) : { commit: local, isBranch: false };
    if (start === undefined || suffix === '') return start;
    const commit = this.deepenUntil(() => this.commitOf(start.commit + suffix));
    return commit === undefined ? undefined : { commit, isBranch: false };
  }

  private fetchName(name: string): Revision | undefined {
    if (FULL_ID.test(name)) return this.fetchCommit(name, { isBranch: false });
    const tracked = this.commitOf(`refs/remotes/origin/${name}`);
    if (tracked !== undefined) return { commit: tracked, isBranch: true };

    const short = name.replace(/^((refs\/)?remotes\/)?origin\//, '');
    const candidates = [short, `refs/${short}`, `refs/tags/${short}`, `refs/heads/${short}`];
    const lines = this.askOrigin(['ls-remote', '--', 'origin', ...candidates])?.split('\n') ?? [];
    const ids = new Map(lines.map((line) => line.split('\t')).map(([id, ref]) => [ref, id]));
    for (const ref of candidates) {
      const id = ids.get(ref);
      if (id !== undefined) return this.fetchCommit(id, { isBranch: ref === 'HEAD' || ref.startsWith('refs/heads/') });
    }
    // A remote cannot be asked for an abbreviated id.
    const commit = SHORT_ID.test(name) ? this.deepenUntil(() => this.commitOf(name)) : undefined;
    return commit === undefined ? undefined : { commit, isBranch: false };
  }

  private fetchCommit(id: string, { isBranch }: Pick<Revision, 'isBranch'>): Revision | undefined {
    // A depth would cut the history that a checkout already has, which later steps may need.
    if (this.commitOf(id) === undefined) this.fetch(this.isShallow() ? ['--depth=1'] : [], [id]);
    const commit = this.commitOf(id);
    return commit === undefined ? undefined : { commit, isBranch };
  }

  private deepenUntil(look: () => string | undefined): string | undefined {
    let found = look();
    for (const depth of this.options.fetch ? DEEPER : []) {
      if (found !== undefined || !this.isShallow() || !this.fetch([depth], this.shallowEdge())) break;
      found = look();
    }
    return found;
  }

  private fetch(flags: readonly string[], ids: readonly string[]): boolean {
    const args = ['fetch', '--no-tags', '--recurse-submodules=no', ...flags, '--', 'origin', ...ids];
    return this.askOrigin(args) !== undefined;
  }

  private askOrigin(args: readonly string[]): string | undefined {
    const { ok, stdout, stderr } = tryGit(this.folder, args);
    if (ok) return stdout.toString();
    this.complaint = stderr;
    return undefined;
  }

  private notFetched(lack: string): GitError {
    if (this.complaint === '') return new GitError(`${lack}, and origin does not have it.`, 'Check its name.');
    return new GitError(
      `${lack}, and could not be fetched. Without credentials, give actions/checkout \`fetch-depth: 2\` ` +
        `for a pull request's merge, or \`fetch-depth: 0\` for any other base.\ngit said: ${this.complaint}`,
    );
  }

  isShallow(): boolean {
    return this.shallowEdge().length > 0;
  }

  /** The commits whose parents were not fetched. */
  private shallowEdge(): string[] {
    const file = gitPath(this.folder, 'shallow');
    return existsSync(file) ? (readFileSync(file, 'utf8').match(/\w+/g) ?? []) : [];
  }
}
