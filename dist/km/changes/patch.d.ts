import type { Evaluator } from '../forms/evaluator.ts';
import type { Sym } from '../syntax/term.ts';
import { type Changes } from './changes.ts';
import { type CellContents, type Contents } from './contents.ts';
interface CellWrite extends CellContents {
    readonly frame: Sym;
}
/** A difference between two KBs that is no more than other values, or none, in some slots that had values. */
export interface Patch {
    readonly changes: Changes;
    readonly writes: readonly CellWrite[];
}
/** From `before` to what the engine holds, given that only these names can differ. Undefined if no patch can say it. */
export declare function patchFrom(km: Evaluator, before: Contents, names: ReadonlySet<Sym>): Patch | undefined;
export declare function applyPatch({ store }: Evaluator, { writes }: Patch): void;
export {};
