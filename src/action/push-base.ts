import type { History } from '../kb/git/index.ts';
import { git } from '../kb/git/run-git.ts';
import { type GitHubEvent, isZeros } from './event.ts';

/** What a push is compared with. `head` is the commit that is checked out. Throws `GitError` if that is not to be had. */
export function pushBase(history: History, event: GitHubEvent & { readonly before: string }, head: string): string {
  const { before, forced } = event;
  if (!isZeros(before)) {
    if (!forced || history.find(before)) return before;
    // The server may have dropped what a force push replaced.
    return forkPoint(history, event, head) ?? before;
  }
  if (isDefaultBranch(event)) return emptyCommit(history);
  // A new branch or a tag that has no commit of its own answers for the one that it points at.
  return forkPoint(history, event, head) ?? history.parentsOf(head).at(0) ?? emptyCommit(history);
}

/** Where the commit left the default branch. Undefined if that branch holds it. */
export function forkPoint(history: History, event: GitHubEvent, head: string): string | undefined {
  const branch = event.repository?.default_branch;
  if (branch === undefined || isDefaultBranch(event)) return undefined;
  const name = `origin/${branch}`;
  const fork = history.mergeBase(history.get(name).commit, [head]);
  if (fork === head) return undefined;
  return fork === undefined ? emptyCommit(history) : `${name}...`;
}

function isDefaultBranch({ repository }: GitHubEvent): boolean {
  return process.env.GITHUB_REF === `refs/heads/${repository?.default_branch}`;
}

/** For a history that has nothing before it, so that all of the KB is new. No ref points at it. */
function emptyCommit({ folder }: History): string {
  const store = (type: string, input: string): string =>
    git(folder, ['hash-object', '-w', '-t', type, '--stdin'], { input }).toString().trim();
  const signature = 'km-test <> 0 +0000';
  return store('commit', `tree ${store('tree', '')}\nauthor ${signature}\ncommitter ${signature}\n\nNothing\n`);
}
