// The grammar's productions, spelt out one pattern at a time, and the search for the pattern that a list fits.
import { nearestName } from '../syntax/nearest-name.ts';
import { Sym, sym, type Term } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';
import { NameTable, RESERVED } from '../terms/words.ts';
import { GRAMMAR, IS_LIST, type PartName, type Production } from './forms.ts';

/** One way to write a form, with nothing optional in it. */
export interface Pattern {
  /** Its place in `PATTERNS`. */
  readonly index: number;
  readonly kind: keyof typeof GRAMMAR;
  /** As the grammar has it, although a command may be written in upper case. */
  readonly word: string;
  /** For each fixed position: the word that must stand there, or the name of its part. */
  readonly tokens: readonly (Sym | PartName)[];
  /** The part that takes the rest of the list, if there is one. */
  readonly rest: PartName | 'chain' | undefined;
  readonly isCommand: boolean;
}

/** `a [b] c` gives `a c` and `a b c`. */
function alternatives(text: string): string[] {
  const optional = / \[(.*?)\]/;
  return optional.test(text) ? ['', ' $1'].flatMap((choice) => alternatives(text.replace(optional, choice))) : [text];
}

function spellOut(): Pattern[] {
  const patterns: Pattern[] = [];
  const kinds = Object.entries(GRAMMAR) as [Pattern['kind'], readonly Production[]][];
  for (const [kind, productions] of kinds) {
    for (const { words, pattern, isCommand } of productions) {
      for (const texts of alternatives(pattern).map((text) => text.split(' '))) {
        const rest = (texts.at(-1)?.endsWith('...>') ? texts.pop()?.slice(1, -4) : undefined) as Pattern['rest'];
        for (const word of words.split(' ')) {
          const tokens = texts.map((text) =>
            text[0] === '<' ? (text.slice(1, -1) as PartName) : sym(text === '$' ? word : text),
          );
          patterns.push({ index: patterns.length, kind, word, tokens, rest, isCommand });
        }
      }
    }
  }
  return patterns;
}

export const PATTERNS: readonly Pattern[] = spellOut();

export function wordsOf(kind: Pattern['kind']): string[] {
  return [...new Set(PATTERNS.filter((pattern) => pattern.kind === kind).map(({ word }) => word))];
}

const byHead = new NameTable<Pattern[]>();
const byOperator = new NameTable<Pattern[]>();
for (const pattern of PATTERNS) {
  const [head, ...others] = pattern.tokens;
  const shouted = pattern.isCommand ? [{ ...pattern, tokens: [sym(pattern.word.toUpperCase()), ...others] }] : [];
  for (const each of [pattern, ...shouted]) {
    const [table, key] = head instanceof Sym ? [byHead, each.tokens[0]] : [byOperator, others[0]];
    if (key instanceof Sym) table.set(key, [...(table.get(key) ?? []), each]);
  }
}

function fits({ tokens, rest }: Pattern, items: Values): boolean {
  if (rest === undefined ? items.length !== tokens.length : items.length < tokens.length) return false;
  for (let i = 0; i < tokens.length; i++) if (typeof tokens[i] !== 'string' && tokens[i] !== items[i]) return false;
  return true;
}

function search(patterns: readonly Pattern[] | undefined, items: Values): Pattern | undefined {
  if (patterns) for (let i = 0; i < patterns.length; i++) if (fits(patterns[i], items)) return patterns[i];
  return undefined;
}

/** A first word that is not reserved may be a frame, as in `(comment has …)`, so an operator after it comes first. */
export function findPattern(items: Values): Pattern | undefined {
  const head = items[0];
  const prefixed = search(byHead.get(head), items);
  if (prefixed && (RESERVED.has(head) || items.length < 2)) return prefixed;
  return (items.length > 1 ? search(byOperator.get(items[1]), items) : undefined) ?? prefixed;
}

/** Such as `(the <slot> of <frames>)`, for messages. */
export function patternText({ tokens, rest }: Pattern): string {
  const noun = (part: PartName): string =>
    part === 'className' ? 'class' : IS_LIST.has(part) ? part.replace(/s$/, '') : part;
  const texts = tokens.map((token) => (token instanceof Sym ? token.name : `<${noun(token)}>`));
  return `(${[...texts, ...(rest ? [`<${rest}...>`] : [])].join(' ')})`;
}

/** The words of the patterns that are spelt with letters, and so can be misspelt. */
export const KEYWORDS: readonly Sym[] = [
  ...new Set(PATTERNS.flatMap(({ tokens }) => tokens.filter((token) => token instanceof Sym))),
].filter(({ name }) => /^[a-z:]/.test(name));

/** The pattern that a list which fits none was most likely meant to have. */
export function nearestPattern(items: Values): Pattern | undefined {
  const meant = (word: Term | undefined, table: NameTable<Pattern[]>, guesses: boolean): Pattern[] => {
    if (!(word instanceof Sym)) return [];
    if (!guesses) return table.get(word) ?? [];
    const words = KEYWORDS.filter((keyword) => table.get(keyword)).map(({ name }) => name);
    const guess = /^[a-z:].../i.test(word.name) ? nearestName(word.name, words) : undefined;
    return guess === undefined ? [] : (table.get(sym(guess)) ?? []);
  };
  for (const guesses of [false, true]) {
    const candidates = [...meant(items[0], byHead, guesses), ...meant(items[1], byOperator, guesses)];
    const [best] = candidates.sort((a, b) => distance(a, items) - distance(b, items));
    if (best) return best;
  }
  return undefined;
}

/** Smaller for a pattern whose words the list has, and whose length is near the list's. */
function distance({ tokens, rest }: Pattern, items: Values): number {
  const words = tokens.filter((token) => token instanceof Sym);
  const present = words.filter((word) => items.includes(word)).length;
  const surplus = items.length - tokens.length;
  return words.length - 3 * present + (rest !== undefined && surplus >= 0 ? 0.5 : Math.abs(surplus));
}
