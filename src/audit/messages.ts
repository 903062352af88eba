// What the main thread and an audit's workers tell each other. All of it is plain data.

import type { Version } from '../kb/files/version.ts';
import type { Problem } from '../km/index.ts';
import type { Shard } from '../run/options.ts';
import type { SearchResult } from '../scenario/search.ts';
import type { Cause, Change } from './results.ts';
import type { TestText } from './sweep/known-tests.ts';
import type { Tally } from './sweep/tally.ts';

export interface Settings {
  readonly base: Version;
  readonly head: Version;
  readonly cwd: string;
  readonly maxSteps: number;
  readonly shard: Shard;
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
  /** Load problems that the base does not have, and a warning if the new version hides its errors. */
  readonly problems: readonly Problem[];
  readonly oldErrors: number;
  /** This shard's edits. A slot's declaration can be read back, and that shows nothing of what it does. */
  readonly edits: readonly { readonly cause: Cause; readonly declaresSlot: boolean }[];
  /** The names under `only` that neither version has. */
  readonly unknown: readonly string[];
  readonly dependencies: readonly string[];
}

/** What the search found out about one edit. */
export interface Searched extends Findings, Pick<SearchResult, 'reached' | 'obstacle'> {}

/** One of `count` parts of some work. `index` counts from 0. */
export interface Part {
  readonly index: number;
  readonly count: number;
}
