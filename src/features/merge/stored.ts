// The JSON report of a shard, as far as a merge reads it. The field `shard` holds what the documented fields leave out.

import { runsOf } from '../../common/collections.ts';
import type { Problem } from '../../km/index.ts';
import type { Shard } from '../../threads/shard.ts';
import type { MutantResult, MutateResult } from '../mutate/index.ts';
import type { ShardFindings, StepFailure, StepResult, TestResult, Update } from '../run/index.ts';

/** The flags that can change a result. */
export interface ShardFlags {
  readonly grep?: string;
  readonly seed?: number;
  readonly strict?: true;
  readonly timeout?: number;
  readonly 'max-steps'?: number;
  readonly coverage?: true;
  readonly 'min-coverage'?: number;
  readonly only?: string;
  /** The commit that it stands for, if it is a revision. */
  readonly base?: string;
  readonly 'min-score'?: number;
}

/** Which part of which work a shard did. */
export interface ShardOrigin extends Shard {
  /** The version of km-test. */
  readonly release: string;
  readonly commit?: string;
  readonly flags: ShardFlags;
  /** The specs, KB files and project files, in the order of reading. */
  readonly inputs: readonly { readonly file: string; readonly digest: string }[];
}

export interface StoredShard extends ShardOrigin {
  readonly exitCode: 0 | 1 | 2;
  readonly seconds: number;
}

export interface TestDetails extends Pick<TestResult, 'spec' | 'error' | 'seconds'> {
  /** One for each step that failed. */
  readonly failures?: readonly StepFailure[];
}

export interface StoredTest extends Omit<TestResult, keyof TestDetails | 'steps'> {
  readonly steps: readonly Omit<StepResult, 'failure'>[];
}

export interface StoredRunShard extends StoredShard, ShardFindings {
  readonly command: 'run';
  /** One for each test. */
  readonly details: readonly TestDetails[];
  readonly updates: readonly Update[];
}

export interface StoredRun {
  readonly tests: readonly StoredTest[];
  readonly shard: StoredRunShard;
}

export interface StoredMutateShard extends StoredShard, Pick<MutateResult, 'tests' | 'sources'> {
  readonly command: 'mutate';
  readonly problems: readonly Problem[];
  /** For each mutant, its `coveredBy` by `rangesText`. */
  readonly coveredBy: readonly string[];
}

export interface StoredMutation extends Pick<MutateResult, 'partial'> {
  readonly mutants: readonly Omit<MutantResult, 'coveredBy'>[];
  readonly shard: StoredMutateShard;
}

/** `0-2,7` for 0, 1, 2 and 7. In a large KB a mutant can have thousands of tests. */
export function rangesText(numbers: readonly number[]): string {
  return runsOf(numbers).join(',');
}

/** Undefined unless each is below `limit`, and they are no more than that many. */
export function numbersIn(ranges: string, limit: number): number[] | undefined {
  const numbers: number[] = [];
  for (const range of ranges === '' ? [] : ranges.split(',')) {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(range) ?? [];
    if (!(Number(last) < limit) || numbers.length > limit) return undefined;
    for (let number = Number(first); number <= Number(last); number++) numbers.push(number);
  }
  return numbers;
}
