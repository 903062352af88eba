import picocolors from 'picocolors';
import { splitLines, unicodeEscape } from '../common/text.ts';
import type { Mood } from './wording.ts';

export type Style = Readonly<Record<'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan', (text: string) => string>>;

export const plain: Style = picocolors.createColors(false);
export const coloured: Style = picocolors.createColors(true);

/** Controls, line separators, direction overrides, lone surrogates, and the two characters that XML forbids. */
const unsafe = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** GitHub's runner obeys `##[…]` anywhere in a log, and `::…::` at the start of a line, however far indented. */
export function withoutWorkflowCommands(text: string): string {
  return text.replaceAll('##[', '##\\[').replace(/^([^\S\r\n]*):(?=:)/gm, '$1\\:');
}

/** Text from a KB or a spec as one line that can steer neither a terminal nor a CI log. */
export function printable(text: string): string {
  return withoutWorkflowCommands(splitLines(text).join(' ').replaceAll('\t', ' ').replace(unsafe, unicodeEscape));
}

/** The same, for text whose line breaks should stay. */
export function printableLines(text: string): string[] {
  return splitLines(text.trimEnd()).map(printable);
}

export function indent(lines: readonly string[], by = 2): string[] {
  return lines.map((line) => line && ' '.repeat(by) + line);
}

/** A title in bold, with the lines indented below it. */
export function titled(title: string, lines: readonly string[], style: Style): string[] {
  return [style.bold(printable(title)), ...indent(lines)];
}

const COLOURS = { clean: 'green', unsure: 'yellow', changed: 'red', failed: 'red' } as const;

/** The first line stands out, in the colour of the mood. */
export function headlined([first, ...rest]: readonly string[], mood: Mood, style: Style): string[] {
  return [style.bold(style[COLOURS[mood]](printable(first))), ...rest.map(printable)];
}
