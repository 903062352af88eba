import { resolve } from 'node:path';
import { getOrMake, groupBy, runsOf } from '../../common/collections.ts';
import { clip, splitLines } from '../../common/text.ts';
import { textIfReadable } from '../../kb/disk/files.ts';
import { type Content, html } from './markup.ts';

const LINES_ABOVE = 2;
const MOST_MARKED_LINES = 12;
const LONGEST_LINE = 2000;
const TAB_STOP = 8;

interface Place {
  readonly file?: string;
  readonly line?: number;
}

/** The lines of files, each split once. */
export class SourceLines {
  private readonly lines = new Map<string, readonly string[]>();

  constructor(
    private readonly textOf: (file: string) => string | undefined = (file) => textIfReadable(resolve(file)),
  ) {}

  /** One figure for each file, with all of its places. */
  excerpts(places: readonly Place[]): Content {
    const figures = [...groupBy(places, ({ file }) => file)].flatMap(([file, inFile]) => {
      const lines = inFile.flatMap(({ line }) => line ?? []);
      return (file !== undefined && this.figure(file, lines)) || [];
    });
    return figures.length > 0 && figures;
  }

  excerpt({ file, line }: Required<Place>, remark?: string): Content {
    return this.figure(file, [line], remark);
  }

  /** What starts on those lines, with its neighbours. Nothing, if the file or the lines are not to be had. */
  private figure(file: string, places: readonly number[], remark?: string): Content {
    const lines = getOrMake(this.lines, file, () => {
      const text = this.textOf(file);
      return text ? splitLines(text.trimEnd()) : [];
    });
    const starts = [...new Set(places)].filter((line) => lines[line - 1] !== undefined).sort((a, b) => a - b);
    if (starts.length === 0) return undefined;
    const blocks = starts.map((line) => [line, endOfBlock(lines, line)]);
    const marked = new Set(blocks.flatMap(([first, last]) => range(first, last)));
    const around = blocks.flatMap(([first, last]) =>
      range(Math.max(1, first - LINES_ABOVE), Math.min(last + 1, lines.length)),
    );
    const shown = [...new Set(around)].sort((a, b) => a - b);
    const rows = shown.map((number, index) => {
      const row = html`<span data-line="${number}">${withoutTabs(clip(lines[number - 1], LONGEST_LINE))}</span>`;
      const gap = index > 0 && shown[index - 1] < number - 1 && html`<span class="gap"></span>`;
      return [gap, marked.has(number) ? html`<mark>${row}</mark>` : row];
    });
    return html`<figure class="source"><figcaption><code>${file}:${runsOf(starts).join(', ')}</code> ${remark}</figcaption><pre>${rows}</pre></figure>`;
  }
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** The last of the lines that follow this one and are indented further. Lines count from 1. */
function endOfBlock(lines: readonly string[], line: number): number {
  const indentOf = (text = ''): number => withoutTabs(text).search(/\S/);
  let last = line;
  while (last - line + 1 < MOST_MARKED_LINES && indentOf(lines[last]) > indentOf(lines[line - 1])) last++;
  return last;
}

function withoutTabs(line: string): string {
  return line.replace(/([^\t]*)\t/g, (_, before: string) => before + ' '.repeat(TAB_STOP - (before.length % TAB_STOP)));
}
