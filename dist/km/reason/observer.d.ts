import type { Rule, Sym, Term } from '../syntax/term.ts';
/** Watches evaluation. With none set, the hooks cost nothing. */
export interface Observer {
    /** The rule was evaluated or enforced. */
    ruleUsed?(rule: Rule): void;
    /** The rule gave these values. */
    ruleGave?(rule: Rule, values: readonly Term[]): void;
    /** The slot of a frame was asked for, or its rules were looked up, for a frame with these direct classes. */
    slotRead?(frame: Sym, slot: Sym, classes: readonly Sym[]): void;
    /** The answer depends on where this class stands in the taxonomy, or on its definition. */
    classUsed?(name: Sym): void;
}
