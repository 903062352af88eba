import type { Shard } from '../../threads/shard.ts';

export interface MutateProgress {
  /** How many mutants have a status. */
  readonly done: number;
  readonly mutants: number;
  readonly survived: number;
}

export interface MutateOptions {
  /** The specs and suites to run, as for a run. Default: the project file's. */
  readonly paths?: readonly string[];
  /** What relative paths, given and reported, are relative to. Default: the process's working directory. */
  readonly cwd?: string;
  /** Files, folders or globs to load ahead of each `.km` suite. They take the place of the project file's KB. */
  readonly kb?: readonly string[];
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
  /** Seconds for one test. Default: the project file's, or else 30. */
  readonly timeout?: number;
  /** Evaluation steps for one test. */
  readonly maxSteps?: number;
  readonly onProgress?: (progress: MutateProgress) => void;
}
