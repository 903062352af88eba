import { answerText } from '../compare/index.ts';
import { cellAnswer, isBareCell } from './cell-answer.ts';
import { applyEdits, contentEnd, type TextEdit, withoutLoneReturns } from './edits.ts';
import { removeFrames, removeMark } from './remove-todo.ts';
import { columnOf, replaceValue } from './replace-value.ts';
import { entryOf, isAliased, nodesIn, type YamlMap } from './yaml-node.ts';
import { layOutAnswer, needsEscapes, type ValueStyle, yamlValue } from './yaml-value.ts';

/** What to write under one key of one step. */
export type Recording =
  { readonly key: 'expect'; readonly values: readonly string[] } | { readonly key: 'output'; readonly text: string };

/** Takes the mark off a test, or a frame off the list under `test-cases`. */
export type Unmarking = { readonly key: 'todo' } | { readonly key: 'test-cases'; readonly frame: string };

export interface Rewrite {
  /** The map that has, or is to have, the key. */
  readonly place: YamlMap;
  readonly change: Recording | Unmarking;
  /** If `place` is a row of a table: the key of the cell to write. */
  readonly cell?: string;
}

/** False where an anchor lets other places use the present value. */
export function canRewrite({ place, change, cell }: Rewrite): boolean {
  const entry = entryOf(place, cell ?? change.key);
  if (entry === undefined) return true;
  return isAliased(entry) ? change.key !== 'test-cases' : !nodesIn(entry.value).some(({ isShared }) => isShared);
}

/** The spec's text with the changes in it. Nothing else changes. */
export function rewrite(text: string, rewrites: readonly Rewrite[], style: ValueStyle = {}): string {
  const lines = withoutLoneReturns(text);
  const edits = rewrites.flatMap(({ place, change, cell }) => {
    if (change.key === 'test-cases') return [];
    return change.key === 'todo' ? removeMark(lines, place) : record(lines, { place, change, cell }, style);
  });
  const frames = new Set(rewrites.flatMap(({ change }) => (change.key === 'test-cases' ? change.frame : [])));
  const root = rewrites.find(({ change }) => change.key === 'test-cases')?.place;
  return applyEdits(text, root ? [...edits, ...removeFrames(lines, root, frames)] : edits);
}

/** The two ways in which an answer is written: on one line, and where there is room for more. */
export function layoutsOf(values: readonly string[], cell: string | undefined): [line: string, roomy: string] {
  const line = cell === undefined ? answerText(values) : cellAnswer(values);
  return [line, values.length === 1 ? line : layOutAnswer(values)];
}

function record(text: string, { place, change, cell }: Rewrite & { change: Recording }, style: ValueStyle): TextEdit {
  const key = cell ?? change.key;
  const entry = entryOf(place, key);
  const previous = entry ?? (cell === undefined ? entryOf(place, 'query') : place.entries.at(-1)) ?? place.entries[0];
  const values = change.key === 'expect' ? change.values : undefined;
  const [line, roomy] = change.key === 'expect' ? layoutsOf(change.values, cell) : [change.text, change.text];
  const bare = values && cell !== undefined && isBareCell(line) ? line : undefined;
  if (place.isFlow) {
    const yaml = bare ?? yamlValue(line, 0, { ...style, inFlow: true });
    if (entry) return replaceValue(text, place, entry, { yaml, values });
    return { start: previous.end, end: previous.end, text: `, ${key}: ${yaml}` };
  }
  const column = columnOf(text, previous);
  const end = contentEnd(text, previous.end);
  const indent = Math.max(column + 2, nextIndent(text, end) + 1);
  const yaml = bare ?? yamlValue(needsEscapes(line, style) ? line : roomy, indent, style);
  if (entry) return replaceValue(text, place, entry, { yaml, values });
  return { start: end, end, text: `\n${' '.repeat(column)}${key}: ${yaml}` };
}

/** A block must be indented past a comment that follows it, or it would take that in. */
function nextIndent(text: string, from: number): number {
  const next = /\s*\n( *)\S/y;
  next.lastIndex = from;
  return next.exec(text)?.[1].length ?? 0;
}
