/** What `(frame VERB (slot (values)) …)` does to each slot. */
export interface Verb {
    readonly name: string;
    readonly effect: 'adds' | 'replaces' | 'removes';
    /** The slots say how to recognize the frame, or an instance of it. */
    readonly defines: boolean;
}
/** Every verb that asserts. */
export declare const VERBS: readonly Verb[];
export declare function verbNamed(name: string | undefined): Verb | undefined;
/** True for a verb that gives its frame values, and so brings the frame into being. */
export declare function givesValues(name: string | undefined): boolean;
/** True for a word that `(slot (values))` pairs follow. */
export declare function comesBeforeSlots(name: string): boolean;
