import type { Shard } from '../../threads/shard.ts';
import type { RunOptions } from '../run/index.ts';

export interface MutateProgress {
  /** How many mutants have a status. */
  readonly done: number;
  readonly mutants: number;
  readonly survived: number;
}

export interface MutateOptions extends Pick<RunOptions, 'cwd' | 'kb' | 'timeout' | 'maxSteps'> {
  /** The specs and suites to run, as for a run. Default: the project file's. */
  readonly paths?: readonly string[];
  /** Edits only these files, folders or globs of the KB. */
  readonly only?: readonly string[];
  /** Edits only the forms that were edited since this git revision. */
  readonly base?: string;
  /** Fetch from `origin` the commits of `base` that the clone lacks. Default: false. */
  readonly fetch?: boolean;
  /** The spec to which tests that kill the survivors are added. */
  readonly save?: string;
  /** Fails if the score is below this percentage. */
  readonly minScore?: number;
  /** Threads to try mutants on. Default: as many as the work repays. */
  readonly jobs?: number;
  /** One part of the mutants. */
  readonly shard?: Shard;
  readonly onProgress?: (progress: MutateProgress) => void;
}
