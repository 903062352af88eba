import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { UsageError } from '../cli/command.ts';

interface PullRequest {
  readonly base?: { readonly sha?: string };
  readonly head?: { readonly sha?: string };
}

/**
 * The folder or commit to audit against, fetched if the checkout lacks it, as one of depth 1 does.
 * Outside a pull request there is none unless it is given.
 */
export function auditBase(given: string | undefined): string | undefined {
  if (given !== undefined && statSync(given, { throwIfNoEntry: false })?.isDirectory()) return given;
  const revision = given ?? pullRequestBase();
  return revision && (commitOf(revision) ?? fetchCommit(revision));
}

/** A pull request is checked out as a trial merge. Its first parent is newer than the event's base if the branch moved. */
function pullRequestBase(): string | undefined {
  const { GITHUB_BASE_REF: branch, GITHUB_REF: ref = '' } = process.env;
  const request = pullRequest();
  const header = git('cat-file', 'commit', 'HEAD').stdout.split('\n\n')[0];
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

function commitOf(revision: string): string | undefined {
  return git('rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`).stdout.trim() || undefined;
}

function fetchCommit(revision: string): string {
  // A depth would cut the history of a full checkout, which later steps may need.
  const depth = git('rev-parse', '--is-shallow-repository').stdout.trim() === 'true' ? ['--depth=1'] : [];
  const fetched = git('fetch', '--no-tags', ...depth, '--', 'origin', revision.replace(/^origin\//, ''));
  const commit = fetched.status === 0 ? commitOf('FETCH_HEAD') : undefined;
  if (commit !== undefined) return commit;
  throw new UsageError(
    `The base ${revision} is not in the checkout, and could not be fetched: ${fetched.stderr.trim()}\n` +
      'Check its name, or give actions/checkout `fetch-depth: 0`.',
  );
}

function git(...args: string[]): { status: number | null; stdout: string; stderr: string } {
  const result = spawnSync('git', args, { encoding: 'utf8', env: { ...process.env, GIT_TERMINAL_PROMPT: '0' } });
  if (result.error) throw new UsageError(`An audit against a revision needs git: ${result.error.message}`);
  return result;
}
