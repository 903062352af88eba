// The tokens of a form with their indentation, for error recovery. Indentation means nothing in text that reads well.

import { CLOSE, endOf, isLineEnd, lexemeEnd, OPEN, skipBlanks } from './scanner.ts';
import { VERBS } from './verbs.ts';

export interface Token {
  readonly kind: 'open' | 'close' | 'atom';
  readonly offset: number;
  readonly text: string;
  /** From 0, with a tab stop every eight columns. */
  readonly column: number;
  readonly startsLine: boolean;
  /** The column of the first token on its line. */
  readonly indent: number;
  readonly isQuoted: boolean;
}

export interface Layout {
  readonly tokens: readonly Token[];
  /** Where the next form seems to start. */
  readonly end: number;
  /** Opening less closing parentheses. */
  readonly balance: number;
  /** The first string, comment or barred name that is never closed, or seems to be closed only by chance. */
  readonly runaway?: { readonly kind: 'string' | 'comment' | 'name'; readonly offset: number };
}

const ANY_VERB = VERBS.map(({ name }) => name).join('|');
const ASSERTION = new RegExp(String.raw`\((?:every\s+)?[^\s()";]+\s+(?:${ANY_VERB})[\s(]`, 'y');
const SLOT_PAIR =
  /\((?!(?:assert|explanation|not|if|print|forall|allof|in-situation|delete|showme)[\s(])[^\s()";]+\s*\(/y;
const TAB = 9;

/** True at `(x has …` and its kin. */
export function startsAssertion(text: string, offset: number): boolean {
  return endOf(ASSERTION, text, offset) >= 0;
}

/** True if the text at `offset` looks like a new form and not like more of the one at `start`. */
export function startsNextForm(text: string, start: number, offset: number): boolean {
  return text.charCodeAt(offset) === OPEN && !(endOf(SLOT_PAIR, text, offset) >= 0 && startsAssertion(text, start));
}

/** The next opening parenthesis in the margin, or the end of the text. */
export function nextMarginForm(text: string, start: number, from: number): number {
  const margin = /(?<=[\r\n])\(/g;
  margin.lastIndex = from;
  for (let found = margin.exec(text); found; found = margin.exec(text)) {
    if (startsNextForm(text, start, found.index)) return found.index;
  }
  return text.length;
}

/** The tokens from `start` to where the indentation says that the next form begins. */
export function layoutOf(text: string, start: number): Layout {
  const tokens: Token[] = [];
  let runaway: Layout['runaway'];
  let balance = 0;
  let column = 0;
  let indent = 0;
  let startsLine = true;
  // A column further right than this makes no difference, and one long line must not be measured again for each form.
  let measured = Math.max(0, start - 200);
  for (let at = start; ; ) {
    at = skipBlanks(text, at);
    for (; measured < at; measured++) {
      const code = text.charCodeAt(measured);
      startsLine ||= isLineEnd(code);
      column = isLineEnd(code) ? 0 : code === TAB ? column + 8 - (column % 8) : column + 1;
    }
    const isOutdented =
      tokens.length > 0 && startsLine && column <= tokens[0].column && startsNextForm(text, start, at);
    const isOutside = balance <= 0 || (balance === 1 && startsLine && startsAssertion(text, start));
    if (at >= text.length || isOutdented || (tokens.length > 0 && isOutside && startsAssertion(text, at))) {
      return { tokens, end: at, balance, runaway };
    }
    const code = text.charCodeAt(at);
    const kind = text.startsWith('#|', at) ? 'comment' : text[at] === '"' ? 'string' : 'name';
    const end = lexemeEnd(text, at);
    if (end < 0 || (kind !== 'comment' && endsByChance(text, at, end))) runaway ??= { kind, offset: at };
    if (end < 0) return { tokens, end: text.length, balance, runaway };
    const piece = text.slice(at, end);
    if (kind !== 'comment' && !/^[#'`,]$/.test(piece)) {
      if (startsLine) indent = column;
      const shape = code === OPEN ? 'open' : code === CLOSE ? 'close' : 'atom';
      tokens.push({ kind: shape, offset: at, text: piece, column, startsLine, indent, isQuoted: text[at - 1] === "'" });
      balance += Number(code === OPEN) - Number(code === CLOSE);
      startsLine = false;
    }
    at = end;
  }
}

/** A string may run over several lines, but then its last quote should not look like the first of another. */
function endsByChance(text: string, start: number, end: number): boolean {
  if (end - start < 3) return false;
  const inside = text.slice(start, end - 1);
  const firstLineEnd = inside.search(/[\r\n]/);
  if (firstLineEnd < 0) return false;
  if (text[start] !== '"') return inside.includes('|');
  const swallowsCode = inside.slice(0, firstLineEnd).trimEnd().endsWith(')') || /[\r\n]\(/.test(inside);
  const signs = Number(swallowsCode) + Number(/[\s(]/.test(text[end - 2])) + Number(/[^\s)]/.test(text.charAt(end)));
  return signs >= 2;
}
