import type { Range } from './source.ts';
import { List } from './term.ts';
export declare function textIn({ source, offset, end }: Range): string;
/** The whole text of the range's source, with `replacement` in the place of the range. */
export declare function textWith({ source, offset, end }: Range, replacement: string): string;
/** The text of a list. Undefined for a list that was computed, and for `NIL`. */
export declare function rangeOf({ source, offset }: List): Range | undefined;
/** The text of each item of a list. Empty for a list that was computed. The head of `'x` has the mark's. */
export declare function itemSpans({ source, offset, items }: List): Range[];
export declare function itemSpan(list: List, index: number): Range | undefined;
