import { formatNumber, looksLikeNumber } from './number-text.ts';
import { BACKQUOTE, COMMA, COMMA_AT, Foreign, FUNCTION, List, QUOTE, Sym, type Term, UNQUOTE } from './term.ts';

export interface PrintOptions {
  /** True unless set. False is Lisp's `princ`: no string quotes, bars or keyword colons. */
  readonly readably?: boolean;
  /** Overrides how a name is written. */
  readonly name?: (name: Sym) => string | undefined;
}

const MARKS = new Map<Term, string>([
  [QUOTE, "'"],
  [FUNCTION, "#'"],
  [UNQUOTE, '#,'],
  [BACKQUOTE, '`'],
  [COMMA, ','],
  [COMMA_AT, ',@'],
]);

/** On one line. Text that is printed readably reads back as the same term. */
export function printTerm(term: Term, options: PrintOptions = {}): string {
  return print(term, options, false);
}

function print(term: Term, options: PrintOptions, inBackquote: boolean): string {
  const { readably = true } = options;
  if (term instanceof Sym) return options.name?.(term) ?? printName(term, readably);
  if (typeof term === 'string') return readably ? `"${term.replace(/["\\]/g, '\\$&')}"` : term;
  if (term instanceof Foreign) return term.print(readably);
  if (!(term instanceof List)) return formatNumber(term);
  const { items } = term;
  if (items.length === 0) return 'NIL';
  const mark = items.length === 2 ? MARKS.get(items[0]) : undefined;
  if (mark !== undefined && (inBackquote || mark[0] !== ',')) {
    const inside = print(items[1], options, inBackquote || mark === '`');
    return mark + (mark === ',' && /^[@.]/.test(inside) ? ' ' : '') + inside;
  }
  return `(${items.map((item) => print(item, options, inBackquote)).join(' ')})`;
}

function printName({ name, isKeyword }: Sym, readably: boolean): string {
  const bare = isKeyword ? name.slice(1) : name;
  if (!readably) return bare;
  const needsBars = /[ \t\n\r\f()'"`,;|\\:]|^#|^\.*$/.test(bare) || (!isKeyword && looksLikeNumber(bare));
  return needsBars ? `${isKeyword ? ':' : ''}|${bare.replace(/[|\\]/g, '\\$&')}|` : name;
}
