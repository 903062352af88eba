import { applyEdits, type Edit, type Piece } from './edits.ts';

export interface Appended {
  readonly pieces: readonly Piece[];
  /** Where the new test starts. */
  readonly line: number;
}

/** Puts lines after the last item of `tests`, in the file's own indentation and line ends. */
export function appendTest(text: string, linesAt: (margin: number) => string[]): Appended {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const offsetOf = (line: number): number => lines.slice(0, line).join('').length;
  const insertion = (line: number, added: readonly string[]): Edit => {
    const start = offsetOf(line);
    const lacksLineEnd = start === text.length && !/[\r\n]$/.test(text);
    return { start, end: start, pieces: [lacksLineEnd ? '\n' : '', `${added.join('\n')}\n`] };
  };

  const key = lines.findIndex((line) => /^(["']?)tests\1\s*:/.test(line));
  if (key < 0) {
    return { pieces: applyEdits(text, [insertion(lines.length, ['tests:', ...linesAt(2)])]), line: lines.length + 2 };
  }
  const next = lines.findIndex((line, index) => index > key && /^(?!-\s)[^\s#]/.test(line));
  const items = lines.slice(key + 1, next < 0 ? undefined : next);
  const margin = items.map((line) => line.search(/(?<=^ *)-\s/)).find((column) => column >= 0) ?? 2;
  const end = key + 2 + items.findLastIndex((line) => !/^(#|\s*$)/.test(line));
  const edits = [insertion(end, linesAt(margin))];
  const emptyList = /(?<=^[^:]*:) *\[ *\]/.exec(lines[key]);
  if (emptyList) {
    const start = offsetOf(key) + emptyList.index;
    edits.push({ start, end: start + emptyList[0].length, pieces: [] });
  }
  return { pieces: applyEdits(text, edits), line: end + 1 };
}
