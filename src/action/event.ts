import { readFileSync } from 'node:fs';

export interface PullRequest {
  readonly base?: { readonly sha?: string };
  readonly head?: { readonly sha?: string };
  readonly merge_commit_sha?: string | null;
}

/** The parts of GitHub's payload that say what to compare with. */
export interface GitHubEvent {
  readonly pull_request?: PullRequest;
  readonly merge_group?: { readonly base_sha?: string };
  /** Of a push: where the ref was. All zeros if it is new. */
  readonly before?: string;
  readonly forced?: boolean;
  readonly repository?: { readonly default_branch?: string };
}

export function readEvent(): GitHubEvent {
  const path = process.env.GITHUB_EVENT_PATH;
  return path ? (JSON.parse(readFileSync(path, 'utf8')) as GitHubEvent) : {};
}

export function isZeros(revision: string): boolean {
  return /^0{40,}$/.test(revision);
}
