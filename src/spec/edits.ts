/** A part of a spec's text, by its offsets. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Puts a text, with `\n` for its line ends, in place of a range. */
export interface Edit extends Range {
  readonly text: string;
}

/** The whole of the edited text, with the line ends that it has. Only removals may overlap. */
export function applyEdits(old: string, edits: readonly Edit[]): string {
  const newline = /\r\n?|\n/.exec(old)?.[0] ?? '\n';
  let result = '';
  let copied = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += old.slice(copied, start) + text.replaceAll('\n', newline);
    copied = Math.max(copied, end);
  }
  return result + old.slice(copied);
}
