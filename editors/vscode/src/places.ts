/** A `file:line` or `file:line:column`, from `start` to just before `end`. */
export interface Place {
  readonly start: number;
  readonly end: number;
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** No file's name reaches back further than this. */
const MAX_PATH = 1024;

/** The places in a text. A file's name may hold spaces and parentheses, so it is the longest for which `isFile` holds. */
export function placesIn(text: string, isFile: (file: string) => boolean): Place[] {
  return [...text.matchAll(/(?<=\.\w+):(\d+)(?::(\d+))?/g)].flatMap(({ 0: numbers, 1: line, 2: column = 1, index }) => {
    const before = text.slice(Math.max(text.lastIndexOf('\n', index) + 1, index - MAX_PATH), index);
    const file = [...before.matchAll(/(?<=^|[\s(])\S/g)].map((word) => before.slice(word.index)).find(isFile);
    if (file === undefined) return [];
    return {
      start: index - file.length,
      end: index + numbers.length,
      file,
      line: Number(line),
      column: Number(column),
    };
  });
}
