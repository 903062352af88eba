import { answerText } from '../compare/index.ts';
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
}

/** False where an anchor lets other places use the present value. */
export function canRewrite({ place, change }: Rewrite): boolean {
  const entry = entryOf(place, change.key);
  if (entry === undefined) return true;
  return isAliased(entry) ? change.key !== 'test-cases' : !nodesIn(entry.value).some(({ isShared }) => isShared);
}

/** The spec's text with the changes in it. Nothing else changes. */
export function rewrite(text: string, rewrites: readonly Rewrite[], style: ValueStyle = {}): string {
  const lines = withoutLoneReturns(text);
  const edits = rewrites.flatMap(({ place, change }) => {
    if (change.key === 'test-cases') return [];
    return change.key === 'todo' ? removeMark(lines, place) : record(lines, place, change, style);
  });
  const frames = new Set(rewrites.flatMap(({ change }) => (change.key === 'test-cases' ? change.frame : [])));
  const root = rewrites.find(({ change }) => change.key === 'test-cases')?.place;
  return applyEdits(text, root ? [...edits, ...removeFrames(lines, root, frames)] : edits);
}

function record(text: string, place: YamlMap, recording: Recording, style: ValueStyle): TextEdit {
  const entry = entryOf(place, recording.key);
  const previous = entry ?? entryOf(place, 'query') ?? place.entries[0];
  const values = recording.key === 'expect' ? recording.values : undefined;
  const line = recording.key === 'expect' ? answerText(recording.values) : recording.text;
  if (place.isFlow) {
    const yaml = yamlValue(line, 0, { ...style, inFlow: true });
    if (entry) return replaceValue(text, place, entry, { yaml, values });
    return { start: previous.end, end: previous.end, text: `, ${recording.key}: ${yaml}` };
  }
  const column = columnOf(text, previous);
  const end = contentEnd(text, previous.end);
  const indent = Math.max(column + 2, nextIndent(text, end) + 1);
  const yaml = yamlValue(values && !needsEscapes(line, style) ? layOutAnswer(values) : line, indent, style);
  if (entry) return replaceValue(text, place, entry, { yaml, values });
  return { start: end, end, text: `\n${' '.repeat(column)}${recording.key}: ${yaml}` };
}

/** A block must be indented past a comment that follows it, or it would take that in. */
function nextIndent(text: string, from: number): number {
  const next = /\s*\n( *)\S/y;
  next.lastIndex = from;
  return next.exec(text)?.[1].length ?? 0;
}
