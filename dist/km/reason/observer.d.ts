import type { List, Rule, Sym, Term } from '../syntax/term.ts';
import type { SlotSources } from './slots/slot-sources.ts';
/** Something that reasoning tried, and that did not hold. */
export type Rejection = {
    readonly kind: 'definition';
    readonly instance: Term;
    readonly defined: Sym;
} | {
    readonly kind: 'constraint';
    readonly constraint: Term;
    readonly values: readonly Term[];
} | {
    readonly kind: 'unification';
    readonly left: Term;
    readonly right: Term;
    /** The slot on which they disagree, if it is not their classes or names that keep them apart. */
    readonly slot?: Sym;
    /** With a slot: what each side has there, and the constraint that this breaks, unless it is the cardinality. */
    readonly values?: readonly [readonly Term[], readonly Term[]];
    readonly constraint?: Term;
    readonly reason: string;
} | {
    readonly kind: 'precondition';
    readonly action: Term;
    readonly triple: List;
    readonly reason: string;
};
/** Watches evaluation, and never changes an answer. With none set, the hooks cost nothing. */
export interface Observer {
    /** `depth` goals are open around it. A goal that an error ends is never left, so a lower depth closes it too. */
    goalEntered?(goal: List, depth: number): void;
    goalLeft?(goal: List, depth: number, values: readonly Term[]): void;
    /** The test of this `if` held, or did not. */
    branchTaken?(conditional: List, holds: boolean): void;
    /** The values on the two sides of `=`, `/=`, `<` or one of their kin, which is the innermost open goal. */
    compared?(left: readonly Term[], right: readonly Term[], depth: number): void;
    /** A form of Lisp is about to be evaluated. */
    lispEntered?(code: List): void;
    rejected?(rejection: Rejection): void;
    /** The rule was evaluated or enforced. */
    ruleUsed?(rule: Rule): void;
    /** The rule gave these values. */
    ruleGave?(rule: Rule, values: readonly Term[]): void;
    /** The slot of a frame was asked for, or its rules were looked up, for a frame with these direct classes. */
    slotRead?(frame: Sym, slot: Sym, classes: readonly Sym[]): void;
    /** The innermost open goal computes a slot. One that finds it computed already tells only of `slotRead`. */
    slotComputed?(sources: SlotSources): void;
    /** The answer depends on where this class stands in the taxonomy, or on its definition. */
    classUsed?(name: Sym): void;
}
