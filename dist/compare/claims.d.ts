import { type KbView, Sym, type Term } from '../km/index.ts';
/** Holds of an instance that has any one of these traits. */
export type Claim = readonly string[];
/** The direct classes as KM's comments give them: `Fish&Pet`. Always safe inside a comment. */
export declare function classText(classes: readonly Sym[]): string;
export declare function traitsOf(instance: Sym, kb: KbView): string[];
export declare function satisfies(traits: readonly string[], claims: readonly Claim[]): boolean;
/** What `_Car3` says by itself. */
export declare function stemClaim(label: Sym): Claim;
/** Text has no room for a comment, so there a label may also share the stem of KM's own name. */
export declare function textClaim(label: Sym): Claim;
/** What `#|"a Fish&Pet"|#`, `#|Jaguar|#` or `#|"fido"|#` says. */
export declare function commentClaim(comment: string, kb: KbView): Claim;
/** True if the value, named or not, belongs to the classes that the label gives, directly or through a subclass. */
export declare function isCoveredBy(value: Term, label: Sym, comments: readonly string[], kb: KbView): boolean;
