import type { Origin } from '../../../kb/files/kb-files.ts';
import type { RunSettings, Task } from '../../run/index.ts';
import type { Mutation } from '../operators/mutant.ts';
import type { MutantResult } from '../results.ts';
import type { Pinned } from '../suite/pinned.ts';
import type { Keeping, SearchBudget } from './witness-finder.ts';

// What passes between the thread that plans the mutants and those that try them. All of it is plain data.

/** One of the KBs that the specs name. */
export interface TestedKb {
  /** Absolute paths, in the order of loading. */
  readonly paths: readonly string[];
  /** The `Source.file` of all that it loads. */
  readonly files: ReadonlySet<string>;
  /** The length of those files together. */
  readonly characters: number;
  readonly tasks: readonly Task[];
}

export interface MutationPlan extends Keeping {
  readonly settings: RunSettings;
  /** It holds the KBs' texts, so that every thread sees the same. */
  readonly origin: Origin;
  readonly kbs: readonly TestedKb[];
  readonly searchBudget: SearchBudget;
}

/** Mutants of one file, which are tried together whatever the number of threads. */
export interface Batch {
  readonly file: string;
  /** `statementAt` is the offset of the mutant's statement. One that `isAllowed` to survive needs no witness. */
  readonly mutants: readonly (Omit<Mutation, 'source'> & {
    readonly statementAt: number;
    readonly isAllowed: boolean;
  })[];
}

export interface MutantVerdict extends Pick<MutantResult, 'status' | 'killedBy' | 'ranAway' | 'witness' | 'cases'> {
  /** The tasks that read what it changes, numbered on through the plan's KBs. */
  readonly coveredBy: readonly number[];
  /** With a witness, if tests are kept: those that hold it, and the index of the KB that they are for. */
  readonly pin?: { readonly tests: readonly Pinned[]; readonly kb: number };
}
