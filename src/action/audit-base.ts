import { readFileSync } from 'node:fs';
import { stat } from '../kb/disk/files.ts';
import { History } from '../kb/git/index.ts';
import { badBase, type Refusal } from '../kb/refusal.ts';

interface PullRequest {
  readonly base?: { readonly sha?: string };
  readonly head?: { readonly sha?: string };
  readonly merge_commit_sha?: string | null;
}

interface GitHubEvent {
  readonly pull_request?: PullRequest;
  readonly merge_group?: { readonly base_sha?: string };
}

/**
 * The folder, revision or range to audit against. Outside a pull request or a merge queue there is none unless it is
 * given. Throws `Refusal` or `GitError` if the checkout is not what the event is about.
 */
export function auditBase(given: string | undefined): string | undefined {
  if (given !== undefined && stat(given)) return given;
  if (given !== undefined && /^0{40,}$/.test(given)) {
    throw badBase(
      'The base is all zeros, as `github.event.before` is for a new branch, so it names no commit.',
      'For a new branch, give the default branch as the base.',
    );
  }
  const { pull_request: request, merge_group: group } = readEvent();
  const { GITHUB_EVENT_NAME: eventName, GITHUB_BASE_REF: branch } = process.env;
  const history = new History(process.cwd(), { fetch: true });
  if (given !== undefined) {
    if (eventName === 'pull_request_target') requireRequest(history, request ?? {});
    return given;
  }
  if (request || branch) return pullRequestBase(history, request ?? {}, branch || undefined);
  return group?.base_sha;
}

function readEvent(): GitHubEvent {
  const path = process.env.GITHUB_EVENT_PATH;
  return path ? (JSON.parse(readFileSync(path, 'utf8')) as GitHubEvent) : {};
}

/** A pull request is checked out as a trial merge by default, whose first parent may be newer than the event's base. */
function pullRequestBase(history: History, request: PullRequest, branch: string | undefined): string {
  const head = checkedOut(history);
  const parents = history.parentsOf(head);
  const isMergeRef = /^refs\/pull\/\d+\/merge$/.test(process.env.GITHUB_REF ?? '');
  const isTrialMerge = request.head?.sha ? parents[1] === request.head.sha : parents.length === 2 && isMergeRef;
  if (isTrialMerge) return parents[0];
  requireRequest(history, request);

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

function requireRequest(history: History, request: PullRequest): void {
  const head = checkedOut(history);
  const tip = request.head?.sha;
  if (tip === undefined || head === request.merge_commit_sha) return;
  if (history.parentsOf(head).includes(tip)) return;
  if (!history.find(tip) || history.mergeBase(tip, [head]) !== tip) throw wrongCheckout();
}

function checkedOut(history: History): string {
  const commit = history.commitOf('HEAD');
  if (commit !== undefined) return commit;
  throw badBase(
    'The working directory is not in a git checkout, so the pull request has no base here.',
    'Run actions/checkout first. In a container, install git before it.',
  );
}

function wrongCheckout(): Refusal {
  return badBase(
    "The checkout does not hold the pull request's commits, so an audit would say nothing about them.",
    'Run on `pull_request`, with the default checkout. On `pull_request_target`, that checks out the base instead.',
  );
}
