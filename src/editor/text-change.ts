import { sharedStart } from '../common/text.ts';
import { Source } from '../km/index.ts';
import { type Extent, endOf, extentOf } from '../spec/index.ts';

/** The difference between two texts of a file, as one replacement. */
export class TextChange {
  /** What it replaces, in the old text. */
  readonly extent: Extent;
  readonly text: string;
  private readonly before: Source;
  private readonly after: Source;
  private readonly start: number;
  private readonly end: number;

  constructor(before: string, after: string) {
    let start = sharedStart(before, after);
    if (splitsPair(before, start) || splitsPair(after, start)) start--;
    let tail = 0;
    const longest = Math.min(before.length, after.length) - start;
    while (tail < longest && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
    if (splitsPair(before, before.length - tail) || splitsPair(after, after.length - tail)) tail--;
    [this.before, this.after] = [new Source('', before), new Source('', after)];
    [this.start, this.end] = [start, before.length - tail];
    this.extent = extentOf({ source: this.before, offset: start, end: this.end });
    this.text = after.slice(start, after.length - tail);
  }

  /** Where the same text is after the change. Undefined if the change is inside it. */
  moved<Place extends Extent>(place: Place): Place | undefined {
    const { before, after } = this;
    const [offset, end] = [before.offsetOf(place), before.offsetOf(endOf(place))];
    if (end <= this.start) return place;
    if (offset < this.end) return undefined;
    const shift = after.text.length - before.text.length;
    return { ...place, ...extentOf({ source: after, offset: offset + shift, end: end + shift }) };
  }
}

/** No position of an editor lies within a character, or between the two of a line end. */
function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])/.test(text.slice(offset - 1, offset + 1));
}
