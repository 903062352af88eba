import { resolve } from 'node:path';
import { stat } from '../../../kb/disk/entries.ts';
import { type Extent, endOf, isBefore } from '../../../spec/index.ts';

/** `FILE:LINE` or `FILE:LINE:COLUMN`, as reports and editors print it. */
export interface Place {
  /** As typed. It may not exist. */
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

/** Undefined for a plain path. A name that exists is one, however it ends. */
export function placeIn(text: string, cwd: string): Place | undefined {
  const exists = (file: string): boolean => stat(resolve(cwd, file)) !== undefined;
  const [, head, last] = /^(.+):(\d+):?$/s.exec(text) ?? [];
  if (head === undefined || exists(text)) return undefined;
  const [, file, line] = /^(.+):(\d+)$/s.exec(head) ?? [];
  if (file === undefined || exists(head)) return { file: head, line: Number(last) };
  return { file, line: Number(line), column: Number(last) };
}

export function coversLine({ line, endLine }: Extent, place: Place): boolean {
  return line <= place.line && place.line <= endLine;
}

/** Of several things on the place's line, those that hold its column. All of them if none does. */
export function narrowed<Item>(items: Item[], extentOf: (item: Item) => Extent | undefined, place: Place): Item[] {
  const { line, column = 0 } = place;
  const inner = items.filter((item) => {
    const extent = extentOf(item);
    return extent !== undefined && !isBefore({ line, column }, extent) && isBefore({ line, column }, endOf(extent));
  });
  return place.column !== undefined && inner.length > 0 ? inner : items;
}
