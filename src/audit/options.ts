import type { Shard } from '../run/options.ts';

export interface AuditOptions {
  /** A git revision or, for a KB of one folder or one file, another one. A path that exists is never a revision. */
  readonly base: string;
  /** What relative paths, given and reported, are relative to. Default: the process's working directory. */
  readonly cwd?: string;
  /** Threads to ask on. Default: as many as the work repays. */
  readonly jobs?: number;
  readonly shard?: Shard;
  /** Evaluation steps for one question. */
  readonly maxSteps?: number;
  readonly onProgress?: (progress: { readonly asked: number; readonly probes: number }) => void;
}
