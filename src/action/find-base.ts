import { stat } from '../kb/disk/entries.ts';
import { findComparison, History } from '../kb/git/index.ts';
import { gitFields } from '../kb/git/run-git.ts';
import { hasSourceName, isYamlFile } from '../kb/paths/file-names.ts';
import { badBase } from '../kb/refusal.ts';
import { type GitHubEvent, isZeros, readEvent } from './event.ts';
import { pullRequestBase, requireRequest } from './pull-request-base.ts';
import { forkPoint, pushBase } from './push-base.ts';

/**
 * The folder, revision or range to compare with, if the workflow or the event gives one.
 * Throws `Refusal` or `GitError` if it is not to be had, or the checkout is not what the event is about.
 */
export function findBase(given: string | undefined): string | undefined {
  if (given !== undefined && stat(given)) return given;
  const event = readEvent();
  const history = new History(process.cwd(), { fetch: true });
  if (given === undefined) return eventBase(history, event);
  if (isZeros(given)) {
    const why = 'is all zeros, as `github.event.before` is for a new branch, so it names no commit';
    return eventBase(history, event) ?? refuse(given, why);
  }

  if (process.env.GITHUB_EVENT_NAME === 'pull_request_target') {
    requireRequest(history, event.pull_request ?? {}, checkedOut(history));
  }
  if (!isCheckoutItself(history, given)) return given;
  // As with `base: main` on a push to main. HEAD asks what earlier steps have edited, which may be nothing.
  const why = 'is the commit that is checked out, so there is nothing to compare';
  return eventBase(history, event) ?? (given === 'HEAD' ? given : refuse(given, why));
}

function refuse(base: string, why: string): never {
  throw badBase(`The base ${base} ${why}.`, 'Name an older commit.');
}

function eventBase(history: History, event: GitHubEvent): string | undefined {
  const { pull_request: request, merge_group: group, before } = event;
  const branch = process.env.GITHUB_BASE_REF || undefined;
  if (request || branch) return pullRequestBase(history, request ?? {}, branch, checkedOut(history));
  if (group) return group.base_sha;
  if (before !== undefined) return pushBase(history, { ...event, before }, checkedOut(history));
  const head = history.commitOf('HEAD');
  return head && forkPoint(history, event, head);
}

function isCheckoutItself(history: History, name: string): boolean {
  const checkedOut = history.commitOf('HEAD');
  if (checkedOut === undefined) return false;
  const { base, head } = findComparison(history, name);
  if (head !== undefined) return base === head.commit;
  if (base !== checkedOut) return false;
  const edited = gitFields(history.folder, ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all']);
  // An untracked file is most often some step's output.
  return !edited.some((entry) => !entry.startsWith('??') || hasSourceName(entry) || isYamlFile(entry));
}

function checkedOut(history: History): string {
  const commit = history.commitOf('HEAD');
  if (commit !== undefined) return commit;
  const message = 'The working directory is not in a git checkout, so there is no base to compare with.';
  throw badBase(message, 'Run actions/checkout first. In a container, install git before it.');
}
