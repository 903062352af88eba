import type { Range } from './source.ts';
import { List } from './term.ts';
/** The text of a list. Undefined for a list that was computed, and for `NIL`. */
export declare function rangeOf({ source, offset }: List): Range | undefined;
/** The text of each item of a list. Empty for a list that was computed. The head of `'x` has the mark's. */
export declare function itemSpans({ source, offset, items }: List): Range[];
export declare function itemSpan(list: List, index: number): Range | undefined;
