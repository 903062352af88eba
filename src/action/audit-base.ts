import { readFileSync, statSync } from 'node:fs';
import { commitOf, isShallow, tryGit } from '../audit/git.ts';
import { badBase } from '../audit/refusal.ts';

interface PullRequest {
  readonly base?: { readonly sha?: string };
  readonly head?: { readonly sha?: string };
}

/**
 * The folder or commit to audit against, fetched if the checkout lacks it, as one of depth 1 does.
 * Outside a pull request there is none unless it is given. Throws `Refusal` if it is not to be had.
 */
export function auditBase(given: string | undefined): string | undefined {
  if (given !== undefined && statSync(given, { throwIfNoEntry: false })?.isDirectory()) return given;
  const revision = given ?? pullRequestBase();
  return revision && (commitOf('.', revision) ?? fetchCommit(revision));
}

/** A pull request is checked out as a trial merge. Its first parent is newer than the event's base if the branch moved. */
function pullRequestBase(): string | undefined {
  const { GITHUB_BASE_REF: branch, GITHUB_REF: ref = '' } = process.env;
  const request = pullRequest();
  const header = tryGit('.', ['cat-file', 'commit', 'HEAD']).stdout.toString().split('\n\n')[0];
  const parents = [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
  const head = request?.head?.sha;
  const isTrialMerge = head ? parents[1] === head : parents.length === 2 && /^refs\/pull\/\d+\/merge$/.test(ref);
  return isTrialMerge ? parents[0] : (request?.base?.sha ?? (branch || undefined));
}

function pullRequest(): PullRequest | undefined {
  const path = process.env.GITHUB_EVENT_PATH;
  if (!path) return undefined;
  return (JSON.parse(readFileSync(path, 'utf8')) as { pull_request?: PullRequest }).pull_request;
}

function fetchCommit(revision: string): string {
  // A depth would cut the history of a full checkout, which later steps may need.
  const depth = isShallow('.') ? ['--depth=1'] : [];
  const fetched = tryGit('.', ['fetch', '--no-tags', ...depth, '--', 'origin', revision.replace(/^origin\//, '')]);
  const commit = fetched.ok ? commitOf('.', 'FETCH_HEAD') : undefined;
  if (commit !== undefined) return commit;
  throw badBase(
    `The base ${revision} is not in the checkout, and could not be fetched: ${fetched.stderr}\n` +
      'Check its name, or give actions/checkout `fetch-depth: 0`.',
  );
}
