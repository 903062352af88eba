import type { BaseOptions } from '../../kb/versions/version.ts';
import type { Shard } from '../../threads/shard.ts';
import type { AuditPool } from './audit-pool.ts';
import type { AuditResult, Change } from './results.ts';

/** Far above what an honest question takes, yet a runaway is over in about a second. */
export const DEFAULT_MAX_STEPS = 200_000;

export interface AuditOptions extends BaseOptions {
  /** A warning fails too. Default: false. */
  readonly strict?: boolean;
  /** What relative paths, given and reported, are relative to. Default: the process's working directory. */
  readonly cwd?: string;
  /** Threads to ask on. Default: as many as the work repays. */
  readonly jobs?: number;
  readonly shard?: Shard;
  /** Ask only about these classes or slots. */
  readonly only?: readonly string[];
  /** Evaluation steps for one question. Default: the project file's, or else 200,000. */
  readonly maxSteps?: number;
  /** @internal A pool that stays warm from one audit to the next. */
  readonly pool?: AuditPool;
  /** @internal Takes no shortcut, for tests to hold the shortcuts against. */
  readonly asksEverything?: boolean;
  /** @internal Whether to leave out the questions that cannot meet an edit. Default: for a large KB. */
  readonly usesReach?: boolean;
  /** @internal Picks the changes that are to get a graph and an explanation. */
  readonly illustrate?: (result: AuditResult) => readonly Change[];
  /** `done` runs from 0 to 1. */
  readonly onProgress?: (progress: {
    readonly done: number;
    readonly probes: number;
    readonly changed: number;
  }) => void;
}
