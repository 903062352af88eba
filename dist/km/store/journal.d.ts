type Undo = () => void;
type FlagOf<T> = {
    [K in keyof T]: T[K] extends boolean ? K : never;
}[keyof T];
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
 * Logs how to reverse each change, for two readers. The trail serves the host's checkpoints, and sees everything.
 * The history serves KM's `undo`, which spares some changes and is itself a change on the trail.
 * So an undo function must make its write through the journal, like any other.
 */
export declare class Journal {
    /** Changes whenever a reader might later return to this moment. State saved under one stamp need not be saved again. */
    stamp: number;
    /** A count of writes, as a measure of the memory that evaluation takes. */
    writes: number;
    /** Three items for each change: an object, a key and the old value, or an undo function and two gaps. */
    private readonly trail;
    private keepsTrail;
    private history;
    private keepsHistory;
    get isLogging(): boolean;
    get isKeepingHistory(): boolean;
    get hasHistory(): boolean;
    log(undo: Undo): void;
    /** Logs a change that KM's `undo` leaves in place. */
    logSpared(undo: Undo): void;
    set<T, K extends keyof T>(target: T, key: K, value: T[K]): void;
    private remember;
    setSpared<T, K extends keyof T>(target: T, key: K, value: T[K]): void;
    /** Sets a flag that only a rollback clears. */
    raise<T>(target: T, flag: FlagOf<T>): void;
    setEntry<K, V>(map: Map<K, V>, key: K, value: V | undefined): void;
    mark(): Mark;
    rollback(mark: Mark): void;
    /** Runs `body`, then takes back all that it changed. */
    tentatively<T>(body: () => T): T;
    keepHistory(on: boolean): void;
    /** Runs `body` with the history switched on or off. */
    withHistory<T>(on: boolean, body: () => T): T;
    forgetHistory(): void;
    /** Returns false, and adds no stop, while no history is kept. */
    addStop(stop: object): boolean;
    /** Reverses the history up to the newest stop that `wanted` accepts, and gives that stop. With none, does nothing. */
    undoTo(wanted: (stop: object) => boolean): object | undefined;
}
export {};
