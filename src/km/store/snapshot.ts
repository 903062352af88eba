import { Foreign } from '../syntax/term.ts';
import { keepMarks } from './done-marks.ts';
import { copyFrame, type Frame } from './frame.ts';
import { RESET_KEYS, State } from './state.ts';
import type { Store } from './store.ts';

/** The prompt's state, and the settings that KM does not keep with a KB. These outlast a restore. */
const NOT_RESTORED = new Set<keyof State>([
  'context',
  'contextNumber',
  'marksClearedAt',
  'hasMarks',
  'metLoop',
  'lastQuestion',
  'lastAnswer',
  'isTracing',
  'spyPoints',
  'silentSpyPoints',
  'creationsStop',
  'failsNoisily',
  'infixOperators',
  'overridesInPrototypes',
  'obeysNoInheritance',
  'skipsHeuristics',
  'checksStoredValuesOnly',
  'removesViolators',
  'installsInverses',
]);

function replaceKb(store: Store, frames: readonly Frame[], state: State, keys: readonly (keyof State)[]): void {
  store.journal.withHistory(false, () => {
    store.replaceAllRecords(frames);
    for (const key of keys) store.set(key, state[key]);
    store.set('context', undefined);
    store.set('contextNumber', store.tick() + 1);
  });
  store.journal.forgetHistory();
}

/** Empties the KB. Most settings stay. */
export function resetKb(store: Store): void {
  replaceKb(store, [], new State(), RESET_KEYS);
}

/** A copy of the KB and its settings, which can be restored any number of times. */
export class Snapshot extends Foreign {
  private readonly frames: readonly Frame[];
  private readonly state: State;
  private readonly hasMarks: boolean;
  /** KM quirk: whether changes are logged for `undo` is stored with the KB. */
  private readonly keepsHistory: boolean;

  constructor(store: Store) {
    super();
    this.frames = store.everyRecord().map(copyFrame);
    this.hasMarks = this.frames.filter((frame) => keepMarks(frame, store.state)).length > 0;
    this.state = Object.assign(new State(), store.state);
    // KM quirk: in a restored KB, `instance-of` is no fluent any more.
    this.state.instanceOfIsFluent = false;
    this.keepsHistory = store.journal.isKeepingHistory;
  }

  restore(store: Store): void {
    const keys = (Object.keys(this.state) as (keyof State)[]).filter((key) => !NOT_RESTORED.has(key));
    replaceKb(store, this.frames.map(copyFrame), this.state, keys);
    if (this.hasMarks) store.journal.withHistory(false, () => store.journal.raise(store, 'mayHaveRestoredMarks'));
    store.journal.keepHistory(this.keepsHistory);
  }

  print(): string {
    return '#<stored KB>';
  }
}
