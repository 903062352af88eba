// The rows of the language's manual, which is the one source of what the editor says of KM itself.
import page from '../../../docs/language.md';
import { indexBy } from '../../common/collections.ts';
import { splitLines } from '../../common/text.ts';
import { findPattern, itemsOf, type Pattern, type Sym, termsIn } from '../../km/index.ts';

export interface ManualLine {
  /** The forms, slots or settings of the row, as it writes them. */
  readonly subjects: readonly string[];
  readonly meaning: string;
  /** The forms of its example, and then a comment with the answer. */
  readonly example?: string;
}

interface Row extends ManualLine {
  readonly patterns: readonly Pattern[];
}

let known: { byWord: Map<string, Row[]>; byName: Map<string, Row[]> } | undefined;

function manual(): NonNullable<typeof known> {
  if (known) return known;
  const rows = rowsOf(page);
  const byWord = indexBy(rows, ({ patterns }) => new Set(patterns.map(({ word }) => word)));
  return (known = { byWord, byName: indexBy(rows, ({ patterns, subjects }) => (patterns.length > 0 ? [] : subjects)) });
}

/** The lines for the forms that the word names. With a pattern of that word, only its own. */
export function linesForWord(word: string, pattern?: Pattern): readonly ManualLine[] {
  const rows = manual().byWord.get(word) ?? [];
  return pattern?.word === word
    ? rows.filter((row) => row.patterns.some(({ index }) => index === pattern.index))
    : rows;
}

/** The line for one of KM's own slots, a setting, or `Self`. */
export function lineForName({ name }: Sym): ManualLine | undefined {
  return manual().byName.get(name)?.[0];
}

function rowsOf(markdown: string): Row[] {
  let headings: string[] = [];
  return splitLines(markdown).flatMap((line) => {
    if (!line.startsWith('| ')) return [];
    const cells = line.slice(2, -2).split(' | ');
    if (!cells[0].startsWith('`')) headings = cells;
    const [meaning, example, answer] = ['Meaning', 'Example', 'Answer'].map((name) => cells[headings.indexOf(name)]);
    if (cells === headings) return [];
    const subjects = codeIn(cells[0]);
    const forms = subjects.filter((subject) => /^(\(|#?')/.test(subject)).flatMap(variants);
    return {
      subjects,
      meaning: withoutMarkup(meaning),
      example: example && [...codeIn(example), `; ${withoutMarkup(answer)}`].join('\n'),
      patterns: forms.flatMap((form) => findPattern(itemsOf(termsIn(form)[0])) ?? []),
    };
  });
}

function codeIn(cell: string): string[] {
  return [...cell.matchAll(/`([^`]+)`/g)].map((match) => match[1]);
}

function withoutMarkup(cell: string): string {
  return cell.replace(/`([^`]+)`|\[([^\]]+)\]\([^)]+\)/g, '$1$2');
}

/** Each way to write a form that has `[optional]` parts. */
function variants(form: string): string[] {
  const optional = /\[(.*?)\]/;
  return optional.test(form) ? ['', '$1'].flatMap((kept) => variants(form.replace(optional, kept))) : [form];
}
