import { unicodeEscape } from '../common/text.ts';
import { answerText } from '../compare/index.ts';
import { hasCurlyQuote } from './mask-km.ts';

/** An answer that is longer than this is written one value a line. */
const MAX_ANSWER_WIDTH = 80;

// oxlint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x08\v-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|\p{Surrogate}/gu;

export interface ValueStyle {
  /** Writes other characters as escapes, which a file in any encoding can hold. */
  readonly asciiOnly?: boolean;
  /** The value stands between brackets or braces, and so on one line. */
  readonly inFlow?: boolean;
}

/** `text` as a YAML value that any YAML reader, and a spec, gives back. `indent` is for the lines of a block. */
export function yamlValue(text: string, indent: number, { asciiOnly, inFlow }: ValueStyle = {}): string {
  if (needsEscapes(text, { asciiOnly })) return escapedYamlValue(text);
  // Editors and commit hooks trim the ends of lines.
  const suitsBlock = !inFlow && text.includes('\n') && text === text.trim() && !/[^\S\n]\n/.test(text);
  if (!suitsBlock || text.search(UNPRINTABLE) >= 0 || hasCurlyQuote(text)) return inlineYamlValue(text, { inFlow });
  const margin = ' '.repeat(indent);
  return ['|-', ...text.split('\n').map((line) => line && margin + line)].join('\n');
}

/** The same on one line. */
export function inlineYamlValue(text: string, { inFlow }: ValueStyle = {}): string {
  if (hasCurlyQuote(text)) return escapedYamlValue(text);
  if (text.includes('\n') || text.search(UNPRINTABLE) >= 0) {
    return JSON.stringify(text).replace(UNPRINTABLE, unicodeEscape);
  }
  const isPlain =
    /^(\(.*\)|\p{L}(.*[^\s:])?)$/u.test(text) &&
    !/:\s|\s#|^(true|false|null)$/i.test(text) &&
    !(inFlow && /[,[\]{}]/.test(text));
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

export function needsEscapes(text: string, { asciiOnly = false }: ValueStyle): boolean {
  return asciiOnly && /\P{ASCII}/u.test(text);
}

function escapedYamlValue(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, unicodeEscape);
}

/** The text of an answer, laid out so that a later change to one value changes one line. */
export function layOutAnswer(values: readonly string[]): string {
  const line = answerText(values);
  if (line.length <= MAX_ANSWER_WIDTH || values.length === 1) return line;
  return ['(', ...values.map((value) => `  ${value}`), ')'].join('\n');
}
