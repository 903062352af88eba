type Undo = () => void;

type FlagOf<T> = { [K in keyof T]: T[K] extends boolean ? K : never }[keyof T];

/** KM's own undo log, newest first. An entry with a `stop` is a point that `undo` can return to. */
interface History {
  /** As on the trail: an object with a key and the old value, or an undo function. */
  readonly target: unknown;
  readonly key: unknown;
  readonly old: unknown;
  readonly stop: object | undefined;
  readonly older: History | undefined;
}

export interface Mark {
  readonly depth: number;
  readonly history: History | undefined;
  readonly keepsHistory: boolean;
}

/**
 * An undo log, for two readers. The trail serves the host's checkpoints, and sees everything.
 * The history serves KM's `undo`, which spares some changes and is itself a change on the trail.
 * So an undo function must make its write through the journal, like any other.
 */
export class Journal {
  /** Changes whenever a reader might later return to this moment. State saved under one stamp need not be saved again. */
  stamp = 1;
  /** A count of writes, as a measure of the memory that evaluation takes. */
  writes = 0;
  /** Three items for each change: an object, a key and the old value, or an undo function and two gaps. */
  private readonly trail: unknown[] = [];
  private keepsTrail = false;
  private history: History | undefined = undefined;
  private keepsHistory = false;

  get isLogging(): boolean {
    return this.keepsTrail || this.keepsHistory;
  }

  get isKeepingHistory(): boolean {
    return this.keepsHistory;
  }

  get hasHistory(): boolean {
    return this.history !== undefined;
  }

  log(undo: Undo): void {
    this.logSpared(undo);
    if (this.keepsHistory) this.remember(undo, undefined, undefined);
  }

  /** A spared change is one that a rollback reverses, and that KM's `undo` leaves in place. */
  logSpared(undo: Undo): void {
    if (this.keepsTrail) this.trail.push(undo, undefined, undefined);
  }

  set<T, K extends keyof T>(target: T, key: K, value: T[K]): void {
    const old = target[key];
    if (old === value) return;
    if (this.keepsHistory) this.remember(target, key, old);
    this.writes++;
    if (this.keepsTrail) this.trail.push(target, key, old);
    target[key] = value;
  }

  private remember(target: unknown, key: unknown, old: unknown, stop?: object): void {
    this.history = { target, key, old, stop, older: this.history };
  }

  setSpared<T, K extends keyof T>(target: T, key: K, value: T[K]): void {
    this.writes++;
    if (this.keepsTrail) this.trail.push(target, key, target[key]);
    target[key] = value;
  }

  /** Sets a flag that only a rollback clears. */
  raise<T>(target: T, flag: FlagOf<T>): void {
    if (!target[flag]) this.setSpared(target, flag, true as T[FlagOf<T>]);
  }

  setEntry<K, V>(map: Map<K, V>, key: K, value: V | undefined): void {
    const old = map.get(key);
    this.log(() => this.setEntry(map, key, old));
    if (value === undefined) map.delete(key);
    else map.set(key, value);
  }

  mark(): Mark {
    this.keepsTrail = true;
    this.stamp++;
    return { depth: this.trail.length, history: this.history, keepsHistory: this.keepsHistory };
  }

  rollback(mark: Mark): void {
    this.keepsTrail = false;
    this.keepsHistory = false;
    const { trail } = this;
    for (let i = trail.length - 3; i >= mark.depth; i -= 3) {
      const target = trail[i];
      if (typeof target === 'function') target();
      else (target as Record<string, unknown>)[trail[i + 1] as string] = trail[i + 2];
    }
    trail.length = Math.min(trail.length, mark.depth);
    this.keepsTrail = true;
    this.history = mark.history;
    this.keepHistory(mark.keepsHistory);
  }

  /** Runs `body`, then takes back all that it changed. */
  tentatively<T>(body: () => T): T {
    const keptTrail = this.keepsTrail;
    const mark = this.mark();
    try {
      return body();
    } finally {
      this.rollback(mark);
      this.keepsTrail = keptTrail;
    }
  }

  keepHistory(on: boolean): void {
    this.keepsHistory = on;
    this.stamp++;
  }

  /** Runs `body` with the history switched on or off. */
  withHistory<T>(on: boolean, body: () => T): T {
    const before = this.keepsHistory;
    this.keepHistory(on);
    try {
      return body();
    } finally {
      this.keepHistory(before);
    }
  }

  forgetHistory(): void {
    this.history = undefined;
    this.stamp++;
  }

  /** Returns false, and adds no stop, while no history is kept. */
  addStop(stop: object): boolean {
    if (!this.keepsHistory) return false;
    this.remember(undefined, undefined, undefined, stop);
    this.stamp++;
    return true;
  }

  /** Reverses the history up to the newest stop that `wanted` accepts, and gives that stop. With none, does nothing. */
  undoTo(wanted: (stop: object) => boolean): object | undefined {
    let target = this.history;
    while (target && !(target.stop && wanted(target.stop))) target = target.older;
    if (target === undefined) return undefined;
    this.withHistory(false, () => {
      for (let entry = this.history; entry && entry !== target; entry = entry.older) {
        if (typeof entry.target === 'function') entry.target();
        else if (entry.target) this.set(entry.target as Record<string, unknown>, entry.key as string, entry.old);
      }
    });
    this.history = target.older;
    return target.stop;
  }
}
