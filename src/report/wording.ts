import type { MutateResult } from '../features/mutate/index.ts';
import type { Location, Problem } from '../km/index.ts';

/** How a command went. `unsure`: it found nothing wrong as far as it looked, but did not look at everything. */
export type Mood = 'clean' | 'unsure' | 'changed' | 'failed';

/** `file:line:column`, as far as it is known. */
export function placeText({ file, line, column }: Partial<Location>): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** `file:line` */
export function lineText({ file, line }: Partial<Location>): string {
  return placeText({ file, line });
}

/** The message and the fix, for formats that have one field for both. */
export function messageWithFix({ message, fix }: Problem): string {
  if (fix === undefined) return message;
  return `${message}${/[.?!]$/.test(message) ? '' : '.'} ${fix}`;
}

const NAMES_LISTED = 8;

/** `a, b, and 3 more` */
export function listed(names: readonly string[], most = NAMES_LISTED, more?: (count: number) => string): string {
  return atMost(names, most, more).join(', ');
}

/** The first of the texts, and one that counts the rest if there are any. */
export function atMost(
  texts: readonly string[],
  most: number,
  more = (count: number): string => `and ${count} more`,
): string[] {
  return texts.length > most ? [...texts.slice(0, most), more(texts.length - most)] : [...texts];
}

/** What keeps some work from being whole: `shard 1 of 2; only Car`. */
export function limitsText({ base, only = [], shard }: NonNullable<MutateResult['partial']>): string {
  const limits = [
    base !== undefined && `the forms edited since ${base}`,
    shard && `shard ${shard.index} of ${shard.count}`,
    only.length > 0 && `only ${listed(only)}`,
  ];
  return limits.filter(Boolean).join('; ');
}
