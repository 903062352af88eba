import { Float, type KmNumber } from './term.ts';
/** True if the reader takes this token for a number, and not for a name. */
export declare function looksLikeNumber(token: string): boolean;
/** Undefined for a token that is a name. Throws `KmError` for a number that cannot be, such as `1/0` or `1e99`. */
export declare function parseNumber(token: string): KmNumber | undefined;
/** As Lisp prints it. A float has the fewest digits that read back as the same float. */
export declare function formatNumber(n: KmNumber): string;
/** The size of `n` as d.ddd times ten to the `exponent`. */
export declare function shortestDigits(n: Float): {
    digits: string;
    exponent: number;
};
