// Puts one name for another: in a file, and in text that KM printed.
import { fileIndex } from '../../../index/index.ts';
import { Item, printTerm, type Range, type Source, type Sym, withOtherClass } from '../../../km/index.ts';
import { applyEdits } from '../../../spec/edits.ts';

/** From each name to the one that takes its place. */
export type Names = ReadonlyMap<Sym, Sym>;

/** A string, or else a name or a number. */
const PRINTED_WORD = /"(?:\\.|[^"\\])*"|(?:\|[^|]*\||[^\s()'`,"|])+/gs;
/** The same, or the comment in which an answer gives an instance's classes. */
const ANSWER_WORD = new RegExp(`#\\|"a (.*?)"\\|#|${PRINTED_WORD.source}`, 'gs');

export interface Replacement {
  readonly range: Range;
  readonly from: string;
  readonly to: string;
}

export function reversed(names: Names): Names {
  return new Map([...names].map(([from, to]) => [to, from]));
}

/** Strings stay as they are. */
export function renameInPrinted(printed: string, names: Names): string {
  const words = spellings(names);
  return printed.replace(PRINTED_WORD, (word) => words.get(word) ?? word);
}

/** An answer also names classes in its labels, as in `_Car1 #|"a Car&Boat"|#`. */
export function renameInAnswer(answer: string, names: Names): string {
  const words = spellings(names);
  const rename = (word: string): string => words.get(word) ?? word;
  return answer.replace(ANSWER_WORD, (word, classes?: string) => {
    if (classes !== undefined) return `#|"a ${classes.split('&').map(rename).join('&')}"|#`;
    const labels = [...words].map(([from, to]) => withOtherClass(word, from, to));
    return words.get(word) ?? labels.find((label) => label !== undefined) ?? word;
  });
}

/** The answer with each name also replaced where a string has it as words. Case and articles are levelled there. */
export function renameInStrings(answer: string, names: Names): string {
  const wordsIn = (text: string): string => text.toLowerCase().replaceAll('*', '').replaceAll('-', ' ');
  return answer.replace(ANSWER_WORD, (word) => {
    if (!word.startsWith('"')) return word;
    let text = wordsIn(word).replace(/\ban\b/g, 'a');
    // Either name may hold the other, so both give way to one mark, the longer first.
    for (const [index, both] of [...names].entries()) {
      const [longer, shorter] = both.map(({ name }) => wordsIn(name)).sort((a, b) => b.length - a.length);
      text = text.replaceAll(longer, `#${index}`).replaceAll(shorter, `#${index}`);
    }
    return text;
  });
}

function spellings(names: Names): Map<string, string> {
  return new Map([...names].map(([from, to]) => [printTerm(from), printTerm(to)]));
}

/** Each place where the file has one of the names. Comments and strings are none. */
export function nameReplacements(source: Source, names: Names): Replacement[] {
  const references = fileIndex(source).referencesTo([...names.keys()]);
  return references.map(({ name, range }) => ({ range, from: name.name, to: (names.get(name) ?? name).name }));
}

/** Each place where the file loads one of these others. `fileNames` have no folder. */
export function loadReplacements(source: Source, fileNames: ReadonlyMap<string, string>): Replacement[] {
  return fileIndex(source).calls.flatMap(({ call, action, names: [name = ''] }) => {
    const from = name.replace(/.*[/\\]/, '');
    const to = action === 'load' ? fileNames.get(from) : undefined;
    const range = to && Item.of({ term: call }).form().file?.range;
    return range ? [{ range, from, to }] : [];
  });
}

/** Every line keeps its number. A mark around a name, such as `#$` or bars, stays. */
export function replaced({ text }: Source, replacements: readonly Replacement[]): string {
  const edits = replacements.map(({ range: { offset, end }, from, to }) => {
    const at = offset + text.slice(offset, end).lastIndexOf(from);
    return at < offset ? { start: offset, end, text: `|${to}|` } : { start: at, end: at + from.length, text: to };
  });
  return applyEdits(text, edits);
}
