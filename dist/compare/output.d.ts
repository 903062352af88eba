import type { Sym } from '../km/index.ts';
import { type Context } from './comparison.ts';
import { type DiffLine } from './difference.ts';
import type { Bindings, Labels } from './labels.ts';
/** The new labels' meanings, if the texts are the same but for white space and the numbers in generated names. */
export declare function matchOutput(expected: string, actual: string, context: Context): Bindings | undefined;
/** Printed text with labels for generated names, and no white space around it or at the ends of its lines. */
export declare function canonicalOutput(output: string, labels: Labels, isReserved?: (label: Sym) => boolean): string;
export declare function diffOutput(expected: string, actual: string): DiffLine[];
