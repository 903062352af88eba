import { isIncomplete, type ReadForm, textIn } from '../../km/index.ts';

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

/** Lines of a transcript that are not in the spec. */
export interface Omission {
  readonly line: number;
  readonly lastLine: number;
  readonly reason: string;
  /** A form or an answer is lost, and not just text around them. */
  readonly isLoss: boolean;
}

export function omission(lines: readonly Line[], reason: string, { isLoss = false } = {}): Omission[] {
  const written = lines.filter(({ text }) => text.trim() !== '');
  if (written.length === 0) return [];
  return [{ line: written[0].number, lastLine: written[written.length - 1].number, reason, isLoss }];
}

export function textOf(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

export function isBlankOrComment({ text }: Line): boolean {
  return /^\s*(;|$)/.test(text);
}

/** The index just past the line on which all that opens at `start` has closed. Undefined if it never does. */
export function endOfBalanced(lines: readonly Line[], start: number): number | undefined {
  let text = '';
  for (let index = start; index < lines.length; index++) {
    text += `${lines[index].text}\n`;
    const mayClose = index === start || /[)"|]/.test(lines[index].text);
    if (mayClose && !isIncomplete(text)) return index + 1;
  }
  return undefined;
}

/** A form's own text, with its later lines moved left as far as they go, unless that would change a string. */
export function tidyText({ span }: ReadForm): string {
  const typed = textIn(span);
  const breaksInString = /^[^"]*("[^"\n]*"[^"]*)*$/.exec(typed) === null || typed.includes('\\');
  if (breaksInString) return typed;
  const withoutTabs = (indentation: string): string => indentation.replaceAll('\t', ' '.repeat(8));
  const [first, ...rest] = typed.split('\n').map((line) => line.trimEnd().replace(/^\s+/, withoutTabs));
  const margins = rest.filter((line) => line !== '').map((line) => line.search(/\S/));
  const margin = margins.reduce((least, each) => Math.min(least, each), Number.POSITIVE_INFINITY);
  return [first, ...rest.map((line) => line && `  ${line.slice(margin)}`)].join('\n');
}
