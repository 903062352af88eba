// What the main thread and an audit's workers tell each other. All of it is plain data.

import type { Version } from '../../kb/versions/version.ts';
import type { SearchResult } from '../../search/search.ts';
import type { AuditOptions } from './options.ts';
import type { Change } from './results.ts';
import type { TestText } from './sweep/known-tests.ts';
import type { Tally } from './sweep/tally.ts';

export interface AuditSettings extends Pick<AuditOptions, 'shard' | 'only' | 'asksEverything' | 'usesReach'> {
  /** With renames, it has the new names, and `writtenBase` is the base as it is. */
  readonly base: Version;
  readonly writtenBase?: Version;
  readonly head: Version;
  readonly cwd: string;
  readonly maxSteps: number;
  readonly tests: readonly TestText[];
  readonly staysWarm?: boolean;
}

export interface Finding {
  readonly change: Change;
  /** From the frame to each of the causes. */
  readonly distances: readonly number[];
  /** The search for another edit came across it. It is reported only if nothing else shows one of its causes. */
  readonly isSpare?: true;
  /** It is an error downstream of another change. It is reported only if nothing else shows that error in that slot. */
  readonly isDownstream?: true;
  /** The classes above the frame, nearest first. */
  readonly above: readonly string[];
}

export interface Findings extends Tally {
  readonly findings: readonly Finding[];
}

/** What the search found out about one edit. */
export interface Searched extends Findings, Pick<SearchResult, 'reached' | 'obstacle'> {}

/** One of `count` consecutive stretches of some work. `index` counts from 0. */
export interface Chunk {
  readonly index: number;
  readonly count: number;
}
