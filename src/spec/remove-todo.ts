import { commentsIn } from './comments.ts';
import type { Offsets, TextEdit } from './edits.ts';
import { endOfLine } from './edits.ts';
import { textOf } from './fields.ts';
import { columnOf, replaceValue } from './replace-value.ts';
import { entryOf, type YamlMap } from './yaml-node.ts';

const COMMA_AHEAD = /((?:\s|#.*$)*), */my;

/** Takes the `todo` key out of a test. Comments stay. */
export function removeMark(text: string, test: YamlMap): TextEdit[] {
  const index = test.entries.findIndex(({ key }) => key.value === 'todo');
  const ranges = test.entries.map(({ key, end }) => ({ start: key.start, end }));
  if (test.isFlow) return removeFromFlow(text, ranges, new Set([index]));
  const { start, end } = ranges[index];
  const entry = test.entries[index];
  const comments = commentsIn(text, entry, { start: entry.key.end, end });
  if (comments.length > 0) {
    const lineBreak = `\n${' '.repeat(columnOf(text, entry))}`;
    return [{ start, end, text: comments.map((each) => each.text).join(lineBreak) }];
  }
  const next = ranges.at(index + 1);
  // The first key shares its line with the test's dash.
  if (index === 0 && next && text.slice(end, next.start).trim() === '') return [{ start, end: next.start, text: '' }];
  return [removal(text, { start, end })];
}

/** Takes frames off the `todo` list of `test-cases`, which becomes `true` if none is left. */
export function removeFrames(text: string, spec: YamlMap, frames: ReadonlySet<string>): TextEdit[] {
  const entry = entryOf(spec, 'test-cases');
  const list = entry?.value.kind === 'map' ? entryOf(entry.value, 'todo')?.value : undefined;
  if (entry === undefined || list === undefined) return [];
  const items = list.kind === 'list' ? list.items : [list];
  const gone = items.flatMap((item, index) => (item.kind === 'scalar' && frames.has(textOf(item)) ? index : []));
  if (gone.length === items.length) return [replaceValue(text, spec, entry, { yaml: 'true' })];
  if (text[list.start] === '[') return removeFromFlow(text, items, new Set(gone));
  return gone.map((index) =>
    removal(text, { start: text.lastIndexOf('-', items[index].start), end: items[index].end }),
  );
}

/** Each member goes with the comma after it, or at the end of the collection with the one before it. */
function removeFromFlow(text: string, members: readonly Offsets[], gone: ReadonlySet<number>): TextEdit[] {
  const lastKept = members.findLastIndex((_, index) => !gone.has(index));
  return [...gone].flatMap((index) => {
    const { start, end } = members[index];
    const comma = commaAfter(text, members[index < lastKept ? index : index - 1].end);
    if (comma.start === end) return [removal(text, { start, end: comma.end })];
    return [{ ...comma, text: '' }, text[end] === ' ' ? { start, end, text: '' } : removal(text, { start, end })];
  });
}

function commaAfter(text: string, from: number): Offsets {
  COMMA_AHEAD.lastIndex = from;
  const [whole = '', gap = ''] = COMMA_AHEAD.exec(text) ?? [];
  return { start: from + gap.length, end: from + whole.length };
}

/** Takes the spaces after the range too, and its line if nothing else is on it. */
function removal(text: string, { start, end }: Offsets): TextEdit {
  let before = start;
  while (text[before - 1] === ' ') before--;
  let after = end;
  while (text[after] === ' ' || text[after] === '\t') after++;
  const isAlone = text[before - 1] === '\n' && '\r\n'.includes(text.charAt(after));
  if (isAlone) return { start: before, end: Math.min(text.length, endOfLine(text, after) + 1), text: '' };
  return { start, end: after, text: '' };
}
