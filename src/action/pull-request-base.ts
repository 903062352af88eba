import type { History } from '../kb/git/index.ts';
import { badBase, type Refusal } from '../kb/refusal.ts';
import type { PullRequest } from './event.ts';

// `head` is the commit that is checked out. Both functions throw `Refusal` if it does not hold the request.

/** A pull request is checked out as a trial merge by default, whose first parent may be newer than the event's base. */
export function pullRequestBase(
  history: History,
  request: PullRequest,
  branch: string | undefined,
  head: string,
): string {
  const parents = history.parentsOf(head);
  const isMergeRef = /^refs\/pull\/\d+\/merge$/.test(process.env.GITHUB_REF ?? '');
  const isTrialMerge = request.head?.sha ? parents[1] === request.head.sha : parents.length === 2 && isMergeRef;
  if (isTrialMerge) return parents[0];
  requireRequest(history, request, head);

  // The event's base may be older than what the request has merged in, and the branch may hold the request by now.
  const names = [branch && `origin/${branch}`, request.base?.sha].filter((name) => name !== undefined);
  const known = names.filter((name) => history.find(name));
  let best: { name: string; commit: string } | undefined;
  for (const name of known.length > 0 ? known : names) {
    const commit = history.mergeBase(history.get(name).commit, [head]);
    if (commit === undefined || commit === head) continue;
    if (best === undefined || history.mergeBase(commit, [best.commit]) !== commit) best = { name, commit };
  }
  if (best === undefined) throw wrongCheckout();
  return `${best.name}...`;
}

export function requireRequest(history: History, request: PullRequest, head: string): void {
  const tip = request.head?.sha;
  if (tip === undefined || head === request.merge_commit_sha) return;
  if (history.parentsOf(head).includes(tip)) return;
  if (!history.find(tip) || history.mergeBase(tip, [head]) !== tip) throw wrongCheckout();
}

function wrongCheckout(): Refusal {
  return badBase(
    "The checkout does not hold the pull request's commits, so an audit would say nothing about them.",
    'Run on `pull_request`, with the default checkout. On `pull_request_target`, that checks out the base instead.',
  );
}
