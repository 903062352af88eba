// What the main thread and an audit's workers tell each other. All of it is plain data.

import type { Version } from '../../kb/versions/version.ts';
import type { Problem } from '../../km/index.ts';
import type { SearchResult } from '../../search/search.ts';
import type { Shard } from '../../threads/shard.ts';
import type { AllowComment } from './edits/allow-comments.ts';
import type { Cause, Change } from './results.ts';
import type { TestText } from './sweep/known-tests.ts';
import type { Tally } from './sweep/tally.ts';

export interface Settings {
  /** With renames, it has the new names, and `writtenBase` is the base as it is. */
  readonly base: Version;
  readonly writtenBase?: Version;
  readonly head: Version;
  readonly cwd: string;
  readonly maxSteps: number;
  readonly shard?: Shard;
  readonly only?: readonly string[];
  readonly tests: readonly TestText[];
  readonly staysWarm?: boolean;
  readonly asksEverything?: boolean;
  readonly usesReach?: boolean;
}

export interface Finding {
  readonly change: Change;
  /** From the frame to its nearest cause. */
  readonly distance: number;
  /** The classes above the frame, nearest first. */
  readonly above: readonly string[];
}

export interface Findings extends Tally {
  readonly findings: readonly Finding[];
}

/** What shows without a question being asked. */
export interface Overview {
  /** Load problems that the base does not have, and an error if the new version hides its errors. */
  readonly problems: readonly Problem[];
  readonly oldErrors: number;
  /** This shard's. */
  readonly edits: readonly ListedEdit[];
  readonly comments: readonly AllowComment[];
  readonly dependencies: readonly string[];
}

export interface ListedEdit {
  readonly cause: Cause;
  /** A slot's declaration can be read back, and that shows nothing of what it does. */
  readonly declaresSlot: boolean;
  /** A move, which is an edit only if some answer shows it. */
  readonly isTentative: boolean;
  /** It lies outside what `only` names. */
  readonly isLeftOut: boolean;
}

/** What the search found out about one edit. */
export interface Searched extends Findings, Pick<SearchResult, 'reached' | 'obstacle'> {}

/** One of `count` consecutive stretches of some work. `index` counts from 0. */
export interface Chunk {
  readonly index: number;
  readonly count: number;
}
