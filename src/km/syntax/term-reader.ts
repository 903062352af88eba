import { Character, DOT, hasFeature, uninterned } from './foreign-literals.ts';
import { startsAssertion } from './layout.ts';
import { MAX_DIGITS, MAX_NESTING } from './limits.ts';
import { KmError } from './problem.ts';
import { integer } from './rational.ts';
import {
  BAR,
  blockCommentEnd,
  CLOSE,
  DOUBLE_QUOTE,
  endsToken,
  HASH,
  isLineEnd,
  OPEN,
  plainNameEnd,
  quotedEnd,
  skipBlanks,
  tokenEnd,
} from './scanner.ts';
import type { Source } from './source.ts';
import { BACKQUOTE, COMMA, COMMA_AT, FUNCTION, List, NIL, QUOTE, Sym, sym, type Term, UNQUOTE } from './term.ts';
import { named, parseToken } from './token.ts';

export interface ReadOptions {
  /** Reads as Lisp does: names fold to upper case, except under `#$`. */
  readonly foldCase?: boolean;
  /** Gets the inside of each `#| |#` comment, and the term just before it in the same list or at the top level. */
  readonly onComment?: (text: string, previous: Term | undefined) => void;
}

/** Why reading could not go on. With 'unfinished', the text ends inside a list, a string or the like. */
export interface Stop {
  readonly kind: 'unfinished' | 'runs-on' | 'stray-close' | 'too-deep';
  readonly offset: number;
}

/** What waits for the next term: a head to wrap it in, a change of case, or a stage of `#+` or `#-`. */
type Prefix = Sym | 'case' | '+' | '-' | 'skip';

const MARKS: Readonly<Record<string, Sym>> = { "'": QUOTE, '`': BACKQUOTE, ',': COMMA, ',@': COMMA_AT, ',.': COMMA_AT };
const RADIXES: Readonly<Record<string, RegExp>> = { x: /^[\da-f]+$/i, o: /^[0-7]+$/, b: /^[01]+$/ };

/** Reads one term after another, without recursion. */
export class TermReader {
  /** Where the last term began. */
  start = 0;
  /** Set when `read` gives nothing, unless the text has simply ended. */
  stop: Stop | undefined = undefined;
  /** The mistakes in the last term that did not stop the reading of it. */
  faults: KmError[] = [];

  private readonly text: string;
  private readonly inLispFile: boolean;
  private foldCase = false;
  private previous: Term | undefined = undefined;
  /** The items of all the open lists, end to end. */
  private readonly items: Term[] = [];
  private itemCount = 0;
  private hasDot = false;
  private uninternedCount = 0;
  /** One entry in each for every open list or prefix. */
  private readonly prefixes: (Prefix | undefined)[] = [];
  private readonly offsets: number[] = [];
  private readonly firstItems: number[] = [];
  private readonly outerFoldCase: boolean[] = [];
  private depth = 0;

  constructor(
    private readonly source: Source,
    private readonly options: ReadOptions = {},
    public position = 0,
  ) {
    this.text = source.text;
    this.inLispFile = options.foldCase ?? false;
  }

  read(): Term | undefined {
    const { text } = this;
    this.depth = this.itemCount = this.uninternedCount = 0;
    this.foldCase = this.inLispFile;
    this.stop = undefined;
    this.hasDot = false;
    if (this.faults.length > 0) this.faults = [];
    while (this.stop === undefined) {
      const at = skipBlanks(text, this.position);
      this.position = at;
      if (at >= text.length) return this.depth === 0 ? undefined : this.halt('unfinished', at);
      if (this.depth === 0) this.start = at;
      let term = this.readPiece(at, text.charCodeAt(at));
      while (term !== undefined) {
        if (this.depth === 0) {
          this.previous = term;
          return term;
        }
        const prefix = this.prefixes[this.depth - 1];
        if (prefix === undefined) {
          this.items[this.itemCount++] = term;
          break;
        }
        term = this.applyPrefix(prefix, term);
      }
    }
    return undefined;
  }

  /** Gives nothing for a piece that only opens something, or is a comment. */
  private readPiece(at: number, code: number): Term | undefined {
    if (code === OPEN) return this.runsOn(at) ? this.halt('runs-on', at) : this.open(undefined, 1);
    if (code === CLOSE) return this.close();
    if (code === DOUBLE_QUOTE) return this.readString(at);
    if (code === HASH) return this.readHash(at);
    if (endsToken(code)) return this.readMark(at);
    // Numbers and dots start with a character between + and 9, and take the slow way.
    const mayBeNumber = code >= 43 && code <= 57;
    return (mayBeNumber || this.foldCase ? undefined : this.readPlainName(at)) ?? this.readToken(at);
  }

  /** One `has` form cannot be a slot of another. In the margin, it shows that the other was never closed. */
  private runsOn(at: number): boolean {
    const { text, depth } = this;
    if (depth === 0 || depth > 2 || !isLineEnd(text.charCodeAt(at - 1))) return false;
    return startsAssertion(text, at) && startsAssertion(text, this.start);
  }

  private open(prefix: Prefix | undefined, width: number, foldCase = this.foldCase): undefined {
    if (this.depth === MAX_NESTING) return this.halt('too-deep', this.position);
    const level = this.depth++;
    this.prefixes[level] = prefix;
    this.offsets[level] = this.position;
    this.firstItems[level] = this.itemCount;
    this.outerFoldCase[level] = this.foldCase;
    this.foldCase = foldCase;
    this.position += width;
    return undefined;
  }

  private close(): Term | undefined {
    if (this.depth === 0) return this.halt('stray-close', this.position);
    const level = this.depth - 1;
    if (this.prefixes[level] !== undefined) {
      const mark = this.text.slice(this.offsets[level], this.position).trim().slice(0, 2);
      const message = `Nothing follows this ${mark}`;
      return this.fault(this.offsets[level], message, 'Remove it, or put an expression after it.');
    }
    this.depth = level;
    this.position++;
    const first = this.firstItems[level];
    if (first === this.itemCount) return NIL;
    const items = this.items.slice(first, this.itemCount);
    this.itemCount = first;
    return new List(this.hasDot ? this.joinAtDot(items, level) : items, this.source, this.offsets[level]);
  }

  private joinAtDot(items: Term[], level: number): Term[] {
    const dot = items.indexOf(DOT);
    if (dot < 0) return items;
    const tail = items[items.length - 1];
    if (dot === 0 || dot !== items.length - 2 || tail === DOT) {
      this.fault(this.offsets[level], 'This list has a dot standing alone in it.', 'Remove it, or write it as ".".');
    } else if (!this.inLispFile && (!(tail instanceof List) || tail.items[0] === COMMA)) {
      const fix = 'Remove the dot. In Lisp code, make the pair with CONS, or move the code to a .lisp file.';
      this.fault(this.offsets[level], 'KM crashes on a form that has a dotted pair anywhere in it.', fix);
    }
    return tail instanceof List ? items.slice(0, Math.max(dot, 1)).concat(tail.items) : items;
  }

  private applyPrefix(prefix: Prefix, term: Term): Term | undefined {
    const level = this.depth - 1;
    if (prefix === '+' || prefix === '-') {
      if (hasFeature(term) === (prefix === '+')) this.depth = level;
      else this.prefixes[level] = 'skip';
      return undefined;
    }
    this.depth = level;
    this.foldCase = this.outerFoldCase[level];
    if (prefix === 'skip') return undefined;
    return prefix === 'case' ? term : new List([prefix, term], this.source, this.offsets[level]);
  }

  private readMark(at: number): Term | undefined {
    const pair = this.text.slice(at, at + 2);
    const mark = pair in MARKS ? pair : pair[0];
    if (mark[0] !== ',' || this.isInside(BACKQUOTE)) return this.open(MARKS[mark], mark.length);
    this.position++;
    return this.fault(at, 'KM has no use for a comma here.', 'Remove it: spaces separate the items of a list.');
  }

  private readString(at: number): string | undefined {
    const end = quotedEnd(this.text, at);
    if (end < 0) return this.halt('unfinished', at);
    this.position = end;
    const inside = this.text.slice(at + 1, end - 1);
    return inside.includes('\\') ? inside.replace(/\\(.)/gs, '$1') : inside;
  }

  /** The quick way for the usual name. Gives nothing for one that holds an escape or an inner colon. */
  private readPlainName(at: number): Term | undefined {
    const { text } = this;
    const end = plainNameEnd(text, at);
    if (end < 0) return undefined;
    this.position = end;
    return named(text.slice(at, end));
  }

  private readToken(at: number): Term | undefined {
    const term = this.parse(at, at, (token) => parseToken(token, this.foldCase, this.inLispFile));
    if (term !== DOT) return term;
    this.hasDot = true;
    const inList = this.depth > 0 && this.prefixes[this.depth - 1] === undefined;
    return inList ? DOT : this.fault(at, 'A dot cannot stand alone.', 'Remove it.');
  }

  /** Parses the token at `at`, whose end is looked for from `from`. */
  private parse(at: number, from: number, parser: (token: string) => Term): Term | undefined {
    const end = tokenEnd(this.text, from);
    if (end < 0) return this.halt('unfinished', at);
    this.position = end;
    try {
      return parser(this.text.slice(at, end));
    } catch (error) {
      if (!(error instanceof KmError)) throw error;
      return this.fault(at, error.message, error.details.fix ?? 'Correct it, or put it in double quotes.');
    }
  }

  private readHash(at: number): Term | undefined {
    if (this.text.charCodeAt(at + 1) === BAR) return this.skipComment(at);
    const letter = this.text.charAt(at + 1).toLowerCase();
    switch (letter) {
      case "'":
        return this.open(FUNCTION, 2);
      case ',':
        return this.open(UNQUOTE, 2);
      case '$':
      case 't':
        return this.open('case', 2, letter === 't');
      case '+':
      case '-':
        return this.open(letter, 2);
      case ':':
        return this.parse(at, at + 1, (token) => this.readUninterned(token.slice(2)));
      case '(':
        return this.open(VECTOR_LITERAL, 1);
      case '\\':
        return this.parse(at, at + 1, parseCharacter);
      case '.':
        this.fault(at, '#. is refused, because it runs Lisp while the file is read.', 'Write the value itself.');
        return this.open('case', 2);
    }
    // In a Lisp file, a literal that the sandbox lacks becomes a call that fails only if it is reached.
    const literal = this.foldCase && /^#([pcs]|\d+a)/i.exec(this.text.slice(at, at + 5));
    if (literal) return this.open(sym(literal[0].toUpperCase()), literal[0].length);
    return this.parse(at, at + 1, parseRadixInteger);
  }

  private readUninterned(token: string): Term {
    const name = parseToken(token, this.foldCase, this.inLispFile);
    return uninterned(name instanceof Sym ? name.name : token, `@${++this.uninternedCount}`);
  }

  private skipComment(at: number): undefined {
    const end = blockCommentEnd(this.text, at);
    if (end < 0) return this.halt('unfinished', at);
    this.position = end;
    if (this.options.onComment) {
      const hasSibling = this.depth > 0 && this.itemCount > this.firstItems[this.depth - 1];
      const sibling = hasSibling ? this.items[this.itemCount - 1] : undefined;
      this.options.onComment(this.text.slice(at + 2, end - 2), this.depth === 0 ? this.previous : sibling);
    }
    return undefined;
  }

  private isInside(prefix: Prefix): boolean {
    return this.depth > 0 && this.prefixes.lastIndexOf(prefix, this.depth - 1) >= 0;
  }

  private halt(kind: Stop['kind'], offset: number): undefined {
    this.stop = { kind, offset };
    return undefined;
  }

  /** Gives a stand-in for the faulty term, so that reading can go on. Text that `#+` skips has no faults. */
  private fault(offset: number, message: string, fix: string): Term {
    if (!this.isInside('skip')) {
      this.faults.push(new KmError('syntax', message, { fix, span: { source: this.source, offset } }));
    }
    return NIL;
  }
}

/** The head that the reader gives to `#(a b)`. */
export const VECTOR_LITERAL = sym('VECTOR-LITERAL');

function parseCharacter(token: string): Term {
  const character = Character.parse(token.slice(2));
  if (character === undefined) throw new KmError('syntax', `${token} is not the name of a character.`);
  return character;
}

function parseRadixInteger(token: string): Term {
  const letter = token.charAt(1).toLowerCase();
  if (token.length < MAX_DIGITS && RADIXES[letter]?.test(token.slice(2))) return integer(BigInt(`0${token.slice(1)}`));
  const fix = token === '#' ? 'Start a comment with ; and not with #.' : `Remove the #, or write |${token}|.`;
  throw new KmError('syntax', 'A name cannot start with #.', { fix });
}
