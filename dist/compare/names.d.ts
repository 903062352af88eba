import { Sym, type Term } from '../km/index.ts';
export declare function isAnonymous(term: Term | undefined): term is Sym;
/** `Car` for `_Car12`. */
export declare function stemOf({ name }: Sym): string;
export declare function withoutTrailingDigits(text: string): string;
/** Cuts text around each word that looks like `_Car12`: those are the parts at odd positions. */
export declare function splitAtNames(text: string): string[];
export declare function namesInText(text: string): Sym[];
/** The anonymous names in the terms, in order of first appearance. Strings are not searched. */
export declare function anonymousNames(terms: readonly Term[], found?: Set<Sym>): Set<Sym>;
/** Every name in the terms, in order of first appearance. */
export declare function namesIn(terms: readonly Term[], found?: Set<Sym>): Set<Sym>;
