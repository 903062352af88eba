/** How deep lists may nest in text. It lets the code that walks a term be recursive. */
export const MAX_NESTING = 1000;

/** The size of an integer, a numerator or a denominator. It keeps any one operation under a second. */
export const MAX_DIGITS = 30_000;
export const MAX_BITS = Math.floor(MAX_DIGITS * Math.log2(10));
