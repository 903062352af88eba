/** The comments of the form `; error: text` in a data file, which say what must be reported on their line. */
export function markedLines(text: string, mark: string): { line: number; text: string }[] {
  return text
    .split(/\r\n?|\n/)
    .flatMap((content, index) =>
      [...content.matchAll(new RegExp(`[;,] ${mark}\\b:? ?(.*?)(?=, (?:error|warning|read)\\b|$)`, 'g'))].map(
        (found) => ({ line: index + 1, text: found[1] }),
      ),
    );
}
