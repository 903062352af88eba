import { Character } from '../../syntax/foreign-literals.ts';
import { LispError } from '../errors.ts';
import { deeper } from '../heap.ts';

/** One `~` directive. A parameter is a number, a character, `V`, `#` or left out. */
export interface Directive {
  readonly letter: string;
  readonly parameters: readonly (number | Character | 'V' | '#' | undefined)[];
  readonly colon: boolean;
  readonly at: boolean;
  /** For a bracketing directive: its parts between `~;`, and the directive that ends each part. */
  readonly clauses: { readonly pieces: readonly Piece[]; readonly end: Directive }[];
}

export type Piece = string | Directive;

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const PARAMETER = /[+-]?\d+|'.|[vV#]|/sy;

export function badFormat(control: string, reason: string): LispError {
  return new LispError(`The format string ${JSON.stringify(control.slice(0, 80))} ${reason}.`);
}

export function parseControl(control: string): Piece[] {
  let position = 0;

  const readDirective = (): Directive => {
    const parameters: Directive['parameters'][number][] = [];
    do {
      position++;
      PARAMETER.lastIndex = position;
      const text = PARAMETER.exec(control)?.[0] ?? '';
      position += text.length;
      if (text.startsWith("'")) parameters.push(Character.of(text[1]));
      else if (/\d/.test(text)) parameters.push(Number(text));
      else if (text === '') parameters.push(undefined);
      else parameters.push(text === '#' ? '#' : 'V');
    } while (control[position] === ',');
    let modifiers = '';
    while (control[position] === ':' || control[position] === '@') modifiers += control[position++];
    if (position >= control.length) throw badFormat(control, 'ends in the middle of a directive');
    const letter = control[position++].toUpperCase();
    return { letter, parameters, colon: modifiers.includes(':'), at: modifiers.includes('@'), clauses: [] };
  };

  /** Up to the end, or to a directive that ends a clause. */
  const readPieces = (depth: number): { pieces: Piece[]; end?: Directive } => {
    const pieces: Piece[] = [];
    for (;;) {
      const tilde = control.indexOf('~', position);
      pieces.push(control.slice(position, tilde < 0 ? undefined : tilde));
      if (tilde < 0) return { pieces };
      position = tilde;
      const directive = readDirective();
      if (';)]}>'.includes(directive.letter)) return { pieces, end: directive };
      if (directive.letter === '\n') {
        if (directive.at) pieces.push('\n');
        while (!directive.colon && /[ \t]/.test(control.charAt(position))) position++;
      } else pieces.push(directive);
      const closer = CLOSERS[directive.letter];
      while (closer !== undefined && directive.clauses.at(-1)?.end.letter !== closer) {
        const { pieces: inside, end } = readPieces(deeper(depth));
        if (end?.letter !== closer && end?.letter !== ';') throw badFormat(control, `lacks a ~${closer}`);
        directive.clauses.push({ pieces: inside, end });
      }
    }
  };

  const { pieces, end } = readPieces(0);
  if (end) throw badFormat(control, `has a stray ~${end.letter}`);
  return pieces;
}
