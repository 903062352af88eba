import type { ClassRules } from '../../store/heritage.ts';
import type { SlotInfo } from '../../store/slots.ts';
import type { List, Sym, Term } from '../../syntax/term.ts';
import type { Reasoner } from '../reasoner.ts';
/** What bears on a slot that is about to be computed. Expressions are as they will be evaluated, with `Self` filled in. */
export interface SlotSources {
    readonly frame: Sym;
    readonly slot: Sym;
    /** What the frame stores, which includes what an earlier computation left. */
    readonly own: readonly Term[];
    readonly inherited: readonly Term[];
    /** The rules of classes that lie above the nearest class with a rule, on a slot that inherits with overrides. */
    readonly overridden: readonly Term[];
    readonly constraints: readonly Term[];
}
/** For the observer. It evaluates nothing. */
export declare function slotSources(km: Reasoner, frame: Sym, { slot }: SlotInfo, own: readonly List[], rules: ClassRules): SlotSources;
