import type { Source } from '../km/index.ts';
import { endOfLine } from './edits.ts';
import { unfold } from './fields.ts';
import { CURLY_QUOTE, hasCurlyQuote, isKmString, OPAQUE } from './mask-km.ts';
import type { KmText } from './suite.ts';
import { SpecError, type YamlScalar } from './yaml-node.ts';

/** The KM text that a scalar holds. With `mayBeString`, double quotes can be KM's own. Throws `SpecError`. */
export function scalarToKm(scalar: YamlScalar, source: Source, { mayBeString = false } = {}): KmText {
  if (scalar.km) return scalar.km;
  const text = uncheckedKm(scalar, source, { mayBeString });
  if (isJoinedByYaml(scalar, source, mayBeString) && scalar.value.includes(';')) {
    throw new SpecError(scalar.start, 'YAML joins these lines, so a ; comment would hide the rest.', 'Use a | block.');
  }
  const endsLine = source.text[scalar.end] === '\n';
  if (!endsLine && /^[ \t]+#\|/.test(source.text.slice(scalar.end, scalar.end + 40))) {
    const fix = 'Put the whole value, with its comment, in single quotes.';
    throw new SpecError(scalar.end + 1, 'YAML takes this #| for the start of a YAML comment.', fix);
  }
  // One that is written as an escape is meant.
  if (hasCurlyQuote(text.text) && /[‘’“”„]/.test(source.text.slice(scalar.start, scalar.end))) {
    const offset = scalar.start + Math.max(0, source.text.slice(scalar.start, scalar.end).search(CURLY_QUOTE));
    throw new SpecError(offset, 'Curly quotes are not quotes to KM or to YAML.', `Use straight ones: " or '.`);
  }
  return text;
}

function isJoinedByYaml({ style, start, end }: YamlScalar, source: Source, mayBeString: boolean): boolean {
  if (style !== 'double') return false;
  const raw = source.text.slice(start, end);
  return raw.includes('\n') && !(mayBeString && isKmString(raw));
}

/** The same text, whether or not it can be what was meant. */
export function uncheckedKm({ style, start, end, value }: YamlScalar, source: Source, { mayBeString = false }): KmText {
  const at = (offset: number, text: string, indent = 0): KmText => {
    const { line, column } = source.locate(offset);
    return { text, line, column: column + indent, indent };
  };
  if (style === 'plain') return at(start, foldStrings(value));
  const raw = source.text.slice(start, end);
  if (style === 'single') return at(start + 1, foldStrings(raw.slice(1, -1).replaceAll("''", "'")));
  if (style === 'double') return mayBeString && isKmString(raw) ? at(start, foldStrings(raw)) : at(start + 1, value);
  const contentStart = Math.min(end, endOfLine(source.text, start) + 1);
  const content = source.text.slice(contentStart, end);
  if (style === 'folded') return at(contentStart, foldStrings(content));
  const indentOf = (text: string): number => /^ *(?=\S)/m.exec(text)?.[0].length ?? 0;
  return at(contentStart, value.trimEnd(), indentOf(content) - indentOf(value));
}

/** YAML would join these lines, and let a `;` comment swallow the rest. So only the strings are joined. */
function foldStrings(text: string): string {
  if (!text.includes('\n')) return text;
  return text.replace(OPAQUE, (part) => (part[0] === '"' && part.includes('\n') ? unfold(part) : part));
}
