import { type Reads } from '../store/reads.ts';
import type { Sym } from '../syntax/term.ts';
import { type CellContents, type Contents, type Datum, type FrameContents } from './contents.ts';
/** How what is kept under one name differs. */
export interface NameChange {
    /** Work that has read any of these is touched. */
    aspects: number;
    /** The slots that hold something else. Work is touched if it has read one of them, and that aspect of the name. */
    readonly cells: {
        readonly slot: Sym;
        readonly aspect: number;
    }[];
}
/** How two KBs differ, in the terms of what work reads. */
export declare class Changes {
    readonly byName: ReadonlyMap<Sym, NameChange>;
    /** `settings` touches all work, and `order` the work that goes through all the frames. */
    readonly other: 'settings' | 'order' | undefined;
    constructor(byName: ReadonlyMap<Sym, NameChange>, 
    /** `settings` touches all work, and `order` the work that goes through all the frames. */
    other: 'settings' | 'order' | undefined);
    get isEmpty(): boolean;
    /** Whether the class's rules for the slot, or its definition's, are others. */
    hasRules(className: Sym, slot: Sym): boolean;
    /** If not, the work goes exactly the same way in both KBs, step for step. */
    touch({ aspects, isTotal }: Reads): boolean;
}
export declare const NO_CHANGES: Changes;
export declare function isAlike(a: Datum, b: Datum): boolean;
export declare function isSameCell(a: CellContents, b: CellContents): boolean;
/** Undefined if the two are alike. */
export declare function frameChange(before: FrameContents, after: FrameContents): NameChange | undefined;
export declare function changesBetween(before: Contents, after: Contents): Changes;
