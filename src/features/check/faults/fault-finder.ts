import type { SlotTypes } from '../../../index/index.ts';
import { isLimit, type Observer, type Problem, type Term } from '../../../km/index.ts';
import { isOfKm } from '../../../search/always-fails.ts';
import type { ScriptResult } from '../../../workspace/script.ts';
import { type Fault, FaultWatch } from './fault-watch.ts';

/** Runs a script while the observers listen. */
type Run = (observers: readonly Observer[]) => ScriptResult;

export interface Outcome {
  readonly values: readonly Term[];
  readonly error?: Problem;
  /** Absent if all went well, and for an error that is not the KB's: one that comes of a missing input, above all. */
  readonly fault?: Fault;
  /** It read an input that had no value, so another instance may go otherwise. */
  readonly hasReadInput?: boolean;
  /** It read some slot that had no value. */
  readonly hasReadEmptySlot?: boolean;
}

/** Says what is to blame for the way in which the last form of a script went. */
export class FaultFinder {
  private readonly watch: FaultWatch;

  constructor(private readonly types: SlotTypes) {
    this.watch = new FaultWatch(types);
  }

  outcomeOf(run: Run, observers: readonly Observer[] = []): Outcome {
    const { watch, types } = this;
    watch.begin();
    const { values, error } = run([...observers, watch]);
    const fault = error && !isOfKm(error) && !isLimit(error) ? undefined : watch.fault(error);
    if (fault === undefined || watch.hasZeroForDivisor || watch.wantsInput(types, error)) return { values, error };
    return { values, error, fault, hasReadInput: watch.hasReadInput(types), hasReadEmptySlot: watch.hasReadEmptySlot };
  }
}
