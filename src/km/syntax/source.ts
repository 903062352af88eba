import { partitionPoint } from '../../common/collections.ts';

/** A place in a file, as plain data. Lines and columns count from 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Text that is in no file has a name in angle brackets, such as `<counterexample>`. */
export function isFileName(file: string | undefined): file is string {
  return /^[^<]/.test(file ?? '');
}

/** A text that terms are read from. It may be a fragment that starts partway down its file, as a spec's query does. */
export class Source {
  private lineStarts: number[] | undefined = undefined;

  constructor(
    readonly file: string,
    readonly text: string,
    private readonly firstLine = 1,
    private readonly firstColumn = 1,
  ) {}

  locate(offset: number): Location {
    const index = this.lineIndex(offset);
    const column = offset - this.starts()[index] + (index === 0 ? this.firstColumn : 1);
    return { file: this.file, line: this.firstLine + index, column };
  }

  /** The inverse of `locate`, for the text of a whole file. A place past the end of its line, or of the text, is at that end. */
  offsetOf({ line, column }: Omit<Location, 'file'>): number {
    const start = this.starts().at(line - 1);
    return start === undefined ? this.text.length : start + Math.min(column - 1, this.excerpt(start).text.length);
  }

  /** The line that holds `offset`, without its line end, and the offset's index within it. */
  excerpt(offset: number): { text: string; caret: number } {
    const index = this.lineIndex(offset);
    const starts = this.starts();
    let end = starts[index + 1] ?? this.text.length;
    while (end > starts[index] && '\r\n'.includes(this.text[end - 1])) end--;
    return { text: this.text.slice(starts[index], end), caret: offset - starts[index] };
  }

  private starts(): number[] {
    if (this.lineStarts === undefined) {
      this.lineStarts = [0];
      for (const end of this.text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(end.index + end[0].length);
    }
    return this.lineStarts;
  }

  private lineIndex(offset: number): number {
    return Math.max(0, partitionPoint(this.starts(), (start) => start <= offset) - 1);
  }
}

/** Where a term starts. Lines are worked out only when someone asks. */
export interface Span {
  readonly source: Source;
  readonly offset: number;
}

/** A span that also knows its end: the offset just past the term. */
export interface Range extends Span {
  readonly end: number;
}
