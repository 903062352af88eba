import type { Changes } from '../changes/changes.ts';
import type { Contents } from '../changes/contents.ts';
import type { Evaluator } from '../forms/evaluator.ts';
import type { Sym } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';
/**
 * Tells from a KB's text alone which work cannot meet some changes to it, and so goes the same way after them.
 * It finds every name that the work could come by, as if each rule on the way took all its branches.
 * So it may say that work can meet a change when it does not, and never the other way round.
 */
export declare class Reach {
    private readonly nodes;
    private readonly kb;
    private readonly scanner;
    private readonly walk;
    /** Leaves the walk with just what all work does. Gives false if it had no more. */
    private readonly startAfresh;
    private readonly isAlwaysMet;
    private clearance;
    /** `km` holds `contents`, and `changes` lead from those to another KB. */
    constructor(km: Evaluator, contents: Contents, changes: Changes);
    /** Whether evaluating these forms in turn, on the loaded KB, can meet a change. */
    canMeet(forms: Values): boolean;
    /** The same for asking the slot of the frame, or of a new instance of it, in a new situation. It is quicker for many. */
    canMeetAt(frame: Sym, slot: Sym): boolean;
    private evaluating;
}
