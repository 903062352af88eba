import type { DiffLine } from '../../compare/index.ts';
import type { Problem } from '../../km/index.ts';
import type { Cause } from '../audit/index.ts';

// Everything here is plain data. Paths are relative to the working directory, with `/`, and lines are those of the commit.

export interface CommitLabel {
  /** The full hash. */
  readonly commit: string;
  readonly subject: string;
  readonly author: string;
  /** When it was written, in ISO 8601. */
  readonly date: string;
}

/** A commit whose answer is not that of the last commit before it that loads. */
export interface ChangingCommit extends CommitLabel {
  readonly kind: 'changed';
  /** Answers as a spec would expect them, or `error: ` and the error's code. */
  readonly before: string;
  readonly after: string;
  readonly diff: readonly DiffLine[];
  /** The error that is the new answer, if it is one. */
  readonly error?: Problem;
  /** The nearest first. */
  readonly causes: readonly Cause[];
  /** The commits just before it that do not load, newest first, if there are any. Any of them may have made the change. */
  readonly orIn?: readonly string[];
}

/** A commit whose KB does not load, so that it has no answer. */
export interface BrokenCommit extends CommitLabel {
  readonly kind: 'does-not-load';
  /** The first of its errors. */
  readonly error: Problem;
}

export type ListedCommit = ChangingCommit | BrokenCommit;

/** The oldest commit that gave an answer. */
export interface OldestAnswer extends CommitLabel {
  readonly answer: string;
  /** The error that is the answer, if it is one. */
  readonly error?: Problem;
  /** How many of the listed commits are older. None of them loads. */
  readonly brokenBefore: number;
  /**
   * Why there is no older one.
   * - `new-kb`: the KB begins here.
   * - `since`: older commits were not asked for.
   * - `shallow-clone`: the clone lacks older commits.
   * - `does-not-load`: the older commits that were asked for do not load.
   */
  readonly reason: 'new-kb' | 'since' | 'shallow-clone' | 'does-not-load';
}

export interface HistorySummary {
  /** The commits that have the KB, or had it earlier. That of `--since` does not count, nor the oldest of a shallow clone. */
  readonly commits: number;
  readonly changed: number;
  readonly broken: number;
  /** Those of `commits` that load, and could not touch what the question read. */
  readonly skipped: number;
}

export interface HistoryResult {
  /** The forms, as they were typed. */
  readonly forms: readonly string[];
  readonly summary: HistorySummary;
  /** Newest first. */
  readonly commits: readonly ListedCommit[];
  /** Absent if no commit loads. */
  readonly oldest?: OldestAnswer;
  readonly problems: readonly Problem[];
  /** 0: there is a history. 1: no commit loads, or there is a warning under `strict`. 2: it could not look. */
  readonly exitCode: 0 | 1 | 2;
}

export function shortHash(commit: string): string {
  return commit.slice(0, 7);
}
