import type { Sym } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';
/**
 * The situations in which computing a slot again is known to change nothing, there or in any situation before.
 * KM projects through the whole past after each assertion; this lets projection stop at the last settled situation.
 * It is a derived cache, so it is not logged.
 */
export declare class SettledSlots {
    private readonly currentEra;
    private readonly byFrame;
    private readonly situations;
    private era;
    /** `era` must change whenever something other than a write to a slot may have changed an answer. */
    constructor(currentEra: () => string);
    private historyOf;
    get(frame: Sym, slot: Sym, situation: Sym): Values | undefined;
    /** The situation before this one, if there is one, must be settled already. */
    add(frame: Sym, slot: Sym, situation: Sym, values: Values): void;
    noteWrite(frame: Sym, slot: Sym, layer: Sym): void;
    private clear;
}
