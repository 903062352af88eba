import { splitLines, squeeze } from '../common/text.ts';
import type { Sym } from '../km/index.ts';
import { canonicalValues } from './canonical.ts';
import { Comparison, type Context } from './comparison.ts';
import { type DiffLine, diffLines } from './difference.ts';
import type { Bindings, Labels } from './labels.ts';

/** The new labels' meanings, if the texts are the same but for white space and the numbers in generated names. */
export function matchOutput(expected: string, actual: string, context: Context): Bindings | undefined {
  return new Comparison({ values: [squeeze(expected)], comments: new Map() }, [squeeze(actual)], context).match();
}

/** Printed text with labels for generated names, and no white space around it or at the ends of its lines. */
export function canonicalOutput(output: string, labels: Labels, isReserved?: (label: Sym) => boolean): string {
  const lines = splitLines(output.trim());
  const [{ term }] = canonicalValues([lines.map((line) => line.trimEnd()).join('\n')], labels, { isReserved });
  return term as string;
}

export function diffOutput(expected: string, actual: string): DiffLine[] {
  const lines = (text: string): string[] => text.split('\n').map(squeeze).filter(Boolean);
  return diffLines(lines(expected), lines(actual));
}
