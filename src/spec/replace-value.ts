import { commentsIn } from './comments.ts';
import type { TextEdit } from './edits.ts';
import { contentEnd, startOfLine } from './edits.ts';
import type { YamlEntry, YamlMap } from './yaml-node.ts';

export interface Replacement {
  /** As YAML, which in a flow map must be one line. */
  readonly yaml: string;
  /** Its values, if it is an answer in KM text. */
  readonly values?: readonly string[];
}

/**
 * Gives an entry a new value, and loses no comment. One on the key's line stays there. Those inside the old value
 * follow the new one, each on a line of its own, with the value that it stood beside if that is still in the answer.
 */
export function replaceValue(text: string, map: YamlMap, entry: YamlEntry, { yaml, values }: Replacement): TextEdit {
  const start = map.isFlow ? entry.key.end : text.indexOf(':', entry.key.end) + 1;
  const end = map.isFlow ? entry.end : contentEnd(text, entry.end);
  const kept = map.isFlow ? { start, end: start } : keptOnKeyLine(text, entry, start);
  const rest = kept.start >= entry.end ? { start, end: entry.end } : { start: kept.end, end };
  const comments = commentsIn(text, entry, rest, { isKm: values !== undefined });
  const lineBreak = comments.length === 0 ? '' : `\n${' '.repeat(columnOf(text, entry))}`;
  const remaining = new Set(values);
  const moved = comments
    .map((each) => `${lineBreak}${remaining.has(each.subject) ? `# ${each.subject} ` : ''}${each.text}`)
    .join('');
  if (map.isFlow) {
    const colon = /^ *: +(?=[^\s#])/.exec(text.slice(start, end))?.[0] ?? ': ';
    return { start, end, text: `${colon}${yaml}${moved}${lineBreak}` };
  }

  const gap = /^[ \t]+(?=[^\s#])/.exec(text.slice(start, end))?.[0] ?? ' ';
  const firstLineEnd = contentEnd(yaml, 0);
  const keyLine = gap + yaml.slice(0, firstLineEnd) + text.slice(kept.start, kept.end);
  return { start, end, text: keyLine + yaml.slice(firstLineEnd) + moved };
}

export function columnOf(text: string, { key }: YamlEntry): number {
  return key.start - startOfLine(text, key.start);
}

/** What follows a value of one line, or else the comment between the key and a value that starts below it. */
function keptOnKeyLine(text: string, entry: YamlEntry, afterColon: number): { start: number; end: number } {
  const end = contentEnd(text, afterColon);
  if (entry.end <= end) return { start: entry.end, end };
  const comment = /^(?:[ \t]+[|>][-+\d]*)?([ \t]+#(?![|']).*)$/.exec(text.slice(afterColon, end))?.[1];
  return comment === undefined ? { start: afterColon, end: afterColon } : { start: end - comment.length, end };
}
