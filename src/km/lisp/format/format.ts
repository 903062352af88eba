import { printTerm } from '../../syntax/printer.ts';
import { List, list, NIL, Sym, type Term } from '../../syntax/term.ts';
import { asInteger, asString } from '../arguments.ts';
import { bareName } from '../code.ts';
import { outsideSubset } from '../errors.ts';
import { capitalize, downcase, upcase } from '../functions/strings.ts';
import { deeper } from '../heap.ts';
import type { Interpreter } from '../interpreter.ts';
import { TextStream } from '../text-stream.ts';
import type { Value } from '../values.ts';
import { badFormat, type Directive, type Piece, parseControl } from './directives.ts';
import { Options, VALUE_DIRECTIVES } from './value-directives.ts';

/** Lisp's `format`. `column` is where the text will start, which `~&` and `~T` need to know. */
export function formatText(control: string, args: readonly Value[], lisp: Interpreter, column = 0): string {
  const out = new TextStream(lisp.heap, undefined, column);
  new Formatter(control, args, out, lisp, 0).run(parseControl(control));
  return out.text;
}

const REPEATED: Readonly<Record<string, string>> = { '%': '\n', '~': '~', '|': '\f' };

/** Works through one list of arguments. Methods that give a boolean give false once `~^` has ended the run. */
class Formatter {
  private position = 0;
  /** In one pass of `~:{`, whether it is the last. */
  private isLastPass = false;

  constructor(
    private readonly control: string,
    private readonly args: readonly Value[],
    private out: TextStream,
    private readonly lisp: Interpreter,
    private depth: number,
  ) {}

  run(pieces: readonly Piece[]): boolean {
    this.depth = deeper(this.depth);
    let finished = true;
    for (const piece of pieces) {
      if (typeof piece === 'string') this.out.write(piece);
      else finished = this.obey(piece, this.optionsOf(piece));
      if (!finished) break;
    }
    this.depth--;
    return finished;
  }

  private get left(): number {
    return this.args.length - this.position;
  }

  private next(): Value {
    if (this.left <= 0) throw badFormat(this.control, 'needs more arguments');
    return this.args[this.position++];
  }

  private moveTo(position: number): void {
    if (position < 0 || position > this.args.length) throw badFormat(this.control, 'goes outside its arguments');
    this.position = position;
  }

  private over(args: Value): Formatter {
    return new Formatter(this.control, this.lisp.heap.items(args), this.out, this.lisp, this.depth);
  }

  private optionsOf({ parameters, colon, at }: Directive): Options {
    const values = parameters.map((given) => {
      const value = given === 'V' ? this.next() : given === '#' ? this.left : given;
      return value === NIL ? undefined : value;
    });
    return new Options(values, colon, at);
  }

  private obey(directive: Directive, options: Options): boolean {
    const { letter, colon, at } = directive;
    if (letter === '^') return !this.mustEscape(options);
    if (letter === '[') return this.choose(directive, options);
    if (letter === '(') return this.changeCase(directive);
    if (letter === 'P' && colon) this.moveTo(this.position - 1);
    if (letter in VALUE_DIRECTIVES) this.out.write(VALUE_DIRECTIVES[letter](this.next(), options, this.lisp));
    else if (letter in REPEATED) this.out.write(REPEATED[letter].repeat(options.count(0) ?? 1));
    else if (letter === '&') {
      this.out.write('\n'.repeat(Math.max(0, (options.count(0) ?? 1) - Number(this.out.column === 0))));
    } else if (letter === 'T') this.tabulate(options);
    else if (letter === '*') this.skip(options);
    else if (letter === '{') this.iterate(directive, options);
    else if (letter === '?') {
      const pieces = parseControl(asString(this.next()));
      (at ? this : this.over(this.next())).run(pieces);
    } else if ('G<_I/'.includes(letter)) throw outsideSubset(`FORMAT directive ~${letter}`);
    else throw badFormat(this.control, `has the unknown directive ~${letter}`);
    return true;
  }

  private mustEscape({ parameters: [first, second, third], colon }: Options): boolean {
    if (third !== undefined) return Number(first) <= Number(second) && Number(second) <= Number(third);
    if (first !== undefined) return first === (second ?? 0);
    return colon ? this.isLastPass : this.left === 0;
  }

  private skip(options: Options): void {
    if (options.at) this.moveTo(options.count(0) ?? 0);
    else if (options.colon) this.moveTo(this.position - (options.count(0) ?? 1));
    else this.moveTo(this.position + (options.count(0) ?? 1));
  }

  private tabulate(options: Options): void {
    const { column } = this.out;
    const amount = options.count(0) ?? 1;
    const step = options.count(1) ?? 1;
    let target = options.at ? column + amount : amount;
    if (options.at && step > 0) target = Math.ceil(target / step) * step;
    else if (!options.at && column >= target) target = step === 0 ? column : column + step - ((column - target) % step);
    this.out.write(' '.repeat(target - column));
  }

  private choose({ clauses, colon, at }: Directive, options: Options): boolean {
    const selector = options.parameters[0] ?? this.next();
    let index = 0;
    if (at) {
      if (selector === NIL) return true;
      this.moveTo(this.position - 1);
    } else if (colon) index = selector === NIL ? 0 : 1;
    else index = Number(asInteger(selector));
    const chosen = clauses[index] ?? (clauses.at(-2)?.end.colon ? clauses.at(-1) : undefined);
    return chosen === undefined || this.run(chosen.pieces);
  }

  private changeCase({ clauses, colon, at }: Directive): boolean {
    const { out } = this;
    this.out = new TextStream(this.lisp.heap, undefined, out.column);
    const finished = this.run(clauses[0].pieces);
    const { text } = this.out;
    this.out = out;
    if (colon) out.write(at ? upcase(text) : capitalize(text));
    else out.write(at ? downcase(text).replace(/[\p{L}\p{Nd}]/u, upcase) : downcase(text));
    return finished;
  }

  private iterate({ clauses: [{ pieces, end }], colon, at }: Directive, options: Options): void {
    const body = pieces.length === 1 && pieces[0] === '' ? parseControl(asString(this.next())) : pieces;
    const source = at ? this : this.over(this.next());
    const most = options.count(0) ?? Number.POSITIVE_INFINITY;
    for (let passes = 0; passes < most && (source.left > 0 || (passes === 0 && end.colon)); passes++) {
      if (!colon) {
        if (source.run(body)) continue;
        return;
      }
      const pass = this.over(source.left > 0 ? source.next() : NIL);
      pass.isLastPass = source.left === 0;
      pass.run(body);
    }
  }
}

/** Puts in the text that `km-format` shows for each string, keyword and odd name, so that `~a` prints it. */
export function withKmQuotes(term: Term): Term {
  if (term instanceof List) return list(term.items.map(withKmQuotes));
  if (typeof term === 'string') return printTerm(term);
  if (!(term instanceof Sym)) return term;
  // KM's rule is not the reader's: |1.5| and |#a| lose their bars.
  const name = bareName(term).replaceAll('|', '\\|');
  if (/[() ,;:'"]|^\d*$/.test(name)) return `|${name}|`;
  if (term.isKeyword) return term.name;
  return name.includes('|') ? name : term;
}
