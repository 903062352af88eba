import { resolve } from 'node:path';
import { diffArrays } from 'diff';
import { splitLines } from '../../../common/text.ts';
import { textIfReadable } from '../../../kb/disk/files.ts';
import { type Place, placeIn } from './place.ts';

/** Keeps each place among some paths on its text, while lines come and go above it. */
export class Bookmarks {
  /** Each file as it was at first, so that a save in several steps loses nothing. */
  private readonly marks: readonly (string | { readonly place: Place; readonly lines: string[] })[];

  constructor(
    paths: readonly string[],
    private readonly cwd: string,
  ) {
    this.marks = paths.map((path) => {
      const place = placeIn(path, cwd);
      return place ? { place, lines: this.linesOf(place) } : path;
    });
  }

  /** The paths as they would have to be typed now. */
  paths(): string[] {
    return this.marks.map((mark) => {
      if (typeof mark === 'string') return mark;
      const { place, lines } = mark;
      const line = movedLine(place.line, lines, this.linesOf(place));
      return [place.file, line, place.column ?? []].flat().join(':');
    });
  }

  private linesOf({ file }: Place): string[] {
    return splitLines(textIfReadable(resolve(this.cwd, file)));
  }
}

/** A line that was edited goes to its counterpart among those that replaced it, and one that was deleted to the next. */
function movedLine(line: number, before: string[], after: string[]): number {
  if (line < 1 || line >= before.length + (before.at(-1) === '' ? 0 : 1)) return line;
  let [old, now] = [1, 1];
  const parts = diffArrays(before, after);
  for (const [index, { added, removed, count }] of parts.entries()) {
    if (!added && line < old + count) {
      const room = removed ? (parts[index + 1]?.added ? parts[index + 1].count : 1) : count;
      return now + Math.min(line - old, room - 1);
    }
    if (!added) old += count;
    if (!removed) now += count;
  }
  return line;
}
