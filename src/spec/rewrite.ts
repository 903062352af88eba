import { answerText } from '../compare/index.ts';
import { endOfLine, withoutLoneReturns } from './lines.ts';
import type { YamlEntry, YamlMap } from './yaml-node.ts';
import { inlineYamlValue, layOutAnswer, yamlValue } from './yaml-value.ts';

/** What to write under one key of one step. */
export type Recording =
  { readonly key: 'expect'; readonly values: readonly string[] } | { readonly key: 'output'; readonly text: string };

export interface Rewrite {
  readonly place: YamlMap;
  readonly recording: Recording;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** False where an anchor lets other steps use the present value. */
export function canRewrite({ place, recording }: Rewrite): boolean {
  const entry = entryOf(place, recording.key);
  const isAlias = entry !== undefined && entry.value.start < entry.key.start;
  const value = entry?.value;
  const isShared = value?.isShared || (value?.kind === 'list' && value.items.some((item) => item.isShared));
  return isAlias || !isShared;
}

/** The spec's text with the answers in it. Nothing else changes. */
export function rewrite(text: string, rewrites: readonly Rewrite[]): string {
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const lines = withoutLoneReturns(text);
  const edits = rewrites.map((each) => editFor(lines, each)).sort((a, b) => a.start - b.start);
  let copied = 0;
  const pieces = edits.map(({ start, end, text: inserted }) => {
    const piece = text.slice(copied, start) + inserted.replaceAll('\n', newline);
    copied = end;
    return piece;
  });
  return pieces.join('') + text.slice(copied);
}

function editFor(text: string, { place, recording }: Rewrite): Edit {
  const entry = entryOf(place, recording.key);
  const previous = entry ?? entryOf(place, 'query') ?? place.entries[0];
  if (place.isFlow) {
    const value = inlineYamlValue(recording.key === 'expect' ? answerText(recording.values) : recording.text, true);
    if (entry) return { start: entry.key.end, end: entry.end, text: `: ${value}` };
    return { start: previous.end, end: previous.end, text: `, ${recording.key}: ${value}` };
  }
  const column = previous.key.start - text.lastIndexOf('\n', previous.key.start) - 1;
  const end = contentEnd(text, previous.end);
  const indent = Math.max(column + 2, nextIndent(text, end) + 1);
  const value = yamlValue(recording.key === 'expect' ? layOutAnswer(recording.values) : recording.text, indent);
  if (entry === undefined) return { start: end, end, text: `\n${' '.repeat(column)}${recording.key}: ${value}` };

  const afterColon = text.indexOf(':', entry.key.end) + 1;
  const firstLine = text.slice(afterColon, contentEnd(text, afterColon));
  const isOnOneLine = afterColon + firstLine.length >= entry.end;
  const gap = /^[ \t]+(?=[^\s#])/.exec(firstLine)?.[0] ?? ' ';
  const header = isOnOneLine ? '' : (/^(?:[ \t]+[|>][-+\d]*)?([ \t]+#(?![|']).*)$/.exec(firstLine)?.[1] ?? '');
  // Comments stay on the key's line, which for a block is the only place that they can be.
  const [first, ...rest] = value.split('\n');
  return { start: afterColon, end, text: [gap + first + header + text.slice(entry.end, end), ...rest].join('\n') };
}

function entryOf({ entries }: YamlMap, key: string): YamlEntry | undefined {
  return entries.find((entry) => entry.key.value === key);
}

function contentEnd(text: string, from: number): number {
  const end = endOfLine(text, from);
  return text[end - 1] === '\r' ? end - 1 : end;
}

/** A block must be indented past a comment that follows it, or it would take that in. */
function nextIndent(text: string, from: number): number {
  const next = /\s*\n( *)\S/y;
  next.lastIndex = from;
  return next.exec(text)?.[1].length ?? 0;
}
