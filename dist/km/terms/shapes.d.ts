import { List, Sym, type Term } from '../syntax/term.ts';
import { type Values } from './term-lists.ts';
import { WordSet } from './words.ts';
/** A list of one kind. Narrowing to it leaves other lists possible where the test fails. */
export type Shaped = List & {
    readonly shaped: true;
};
export type FrameName = Sym & {
    readonly isFrame: true;
};
export declare const TRUE: Values;
export declare function truth(holds: boolean): Values;
export declare function headOf(term: Term | undefined): Term | undefined;
/** The second item, where an infix form has its operator. */
export declare function operatorOf(term: Term | undefined): Term | undefined;
export declare function isHeaded(term: Term | undefined, head: Sym): term is Shaped;
/** A name that can have slots. */
export declare function isFrame(term: Term | undefined): term is FrameName;
export declare function isAnonymous(term: Term): boolean;
export declare function isNothing(term: Term): boolean;
/** A sequence, bag, pair, triple, argument list or function term. */
export declare function isStructure(term: Term): term is Shaped;
export declare function isTriple(term: Term | undefined): term is Shaped;
export declare function isQuoted(term: Term | undefined): term is Shaped;
/** `(a Class …)` */
export declare function isExistential(term: Term): term is Shaped;
/** `(the-class …)`, or the older `'(every …)`. */
export declare function isClassDescription(term: Term): term is Shaped;
export declare function isConstraint(term: Term): boolean;
/** A constraint on each value of a slot, rather than on all of them together. */
export declare function isValueConstraint(term: Term): term is Shaped;
export declare function isSetConstraint(term: Term): term is Shaped;
/** True if evaluating the term would only give it back. */
export declare function isLiteral(term: Term, inStructure?: boolean): boolean;
/** Something that a slot may answer with, as opposed to an expression still to be evaluated. */
export declare function isValue(term: Term): boolean;
/** Values as one term: NIL, the only value, or a `:set`. */
export declare function pack(values: Values): Term;
export declare function unpack(term: Term): Values;
/** An argument list stands for its first argument wherever one frame is needed. */
export declare function firstArgument(term: Term): Term;
export declare function slotQuery(slot: Term, frame: Term): List;
export declare function isSlotQuery(term: Term | undefined): term is Shaped;
export declare function infix(left: Term, operator: Sym, right: Term): List;
export declare function quoted(term: Term): List;
/** The heads of forms that hand their parts on to be evaluated, as they are. */
export declare const CONTROL_FORMS: WordSet;
/** KM quirk: only the form's own items count. `(the legs of (a Dog))` and `also-has` assert, and do not look it. */
export declare function looksLikeAssertion(form: Term | undefined): boolean;
