// The places that have an old name as a word, and where it is not that name to KM.

import { squeeze } from '../../common/text.ts';
import { type Problem, type Sym, usualInverse, withoutStar, withoutTrailingDigits } from '../../km/index.ts';
import { extentOf, type Offsets } from '../../spec/index.ts';
import { PREFIXES } from './instance-names.ts';
import type { Region, Regions } from './regions.ts';
import type { Mention } from './results.ts';
import type { TextFile } from './text-file.ts';

const START = String.raw`(?:(?<![\p{L}\p{N}_*-])|(?<=\\[nt]))`;
const END = String.raw`(?![\p{L}\p{N}_]|-[\p{L}\p{N}])`;
/** How much of a long line is shown on each side of the word. */
const CONTEXT = 40;

export interface Word extends Offsets {
  readonly text: string;
}

/** Each of the names, in any case and without its star too, and each word that may be the label of the first. */
export function wordsIn({ source }: TextFile, names: readonly Sym[]): Word[] {
  const label = `(?:${PREFIXES.join('|')})${literally(withoutTrailingDigits(names[0].name))}\\d+`;
  const spellings = names.flatMap(({ name }) => [name, withoutStar(name)]).sort((a, b) => b.length - a.length);
  const choices = [label, ...spellings.map(literally)];
  const matches = source.text.matchAll(new RegExp(`${START}(?:${choices.join('|')})${END}`, 'giu'));
  return [...matches].map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}

/** The file's first syntax error, if the name or one that follows it may be in the text that is not read. */
export function errorHiding(name: Sym, file: TextFile): Problem | undefined {
  const names = [name, usualInverse(name)];
  const isName = ({ text }: Word): boolean =>
    file.isLisp || text[0] === '_' || names.some((each) => each.name === text);
  return wordsIn(file, names).some(isName) ? file.syntaxErrors.at(0) : undefined;
}

/**
 * The words that a user should look at. `isOld` picks those that are spelt exactly as a name that changes. What a test
 * expects counts in any case, since KM drops a name's capitals and its star when it makes a phrase.
 */
export function mentionsAmong(
  words: readonly Word[],
  file: TextFile,
  regions: Regions,
  isOld: (word: string) => boolean,
): Mention[] {
  const { source } = file;
  return words.flatMap((word) => {
    const kind = kindOf(word, regions.at(word.start), file);
    if (kind === undefined || !(isOld(word.text) || (kind === 'expected' && word.text[0] !== '_'))) return [];
    const { text: line, caret } = source.excerpt(word.start);
    const [from, to] = [Math.max(0, caret - CONTEXT), caret + word.text.length + CONTEXT];
    const shown = line.slice(from, to).replace(/\p{Surrogate}/gu, '');
    const text = `${line.slice(0, from).trim() && '…'}${squeeze(shown)}${line.slice(to).trim() && '…'}`;
    return { file: source.file, ...extentOf({ source, offset: word.start, end: word.end }), kind, text };
  });
}

function kindOf(
  { start, end }: Word,
  region: Region | undefined,
  { source, isLisp }: TextFile,
): Mention['kind'] | undefined {
  if (region === undefined) {
    const { text, caret } = source.excerpt(start);
    return /(^|\s)#/.test(text.slice(0, caret)) ? 'comment' : undefined;
  }
  if (region.kind === 'prose') {
    if (source.text[start - 1] === '$') return undefined;
    return region.key === 'each' ? 'string' : region.key === 'output' || region.key === 'error' ? 'expected' : 'test';
  }
  if (region.kind === 'string') return isAnswer(region.passage) ? 'expected' : 'string';
  if (region.kind === 'comment') return 'comment';
  const [before, after] = [source.text.slice(Math.max(0, start - 2), start), source.text.charAt(end)];
  if (before.endsWith('[') && after === ']') return 'comment';
  const isMarked = (before === '#$' && /^[\s)]?$/.test(after)) || (before.endsWith('|') && after === '|');
  const isBare = /(^|[\s('`,])$/.test(before) && /^[\s()]?$/.test(after);
  return isMarked || (isBare && !isLisp) ? 'unread' : undefined;
}

/** True under `expect`, `includes` and `excludes`. */
export function isAnswer({ key }: { readonly key?: string }): boolean {
  return key === 'expect' || key === 'includes' || key === 'excludes';
}

function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}
