import { isInteger, toFloat } from '../../syntax/arithmetic.ts';
import { Character } from '../../syntax/foreign-literals.ts';
import { Float, isNumber, NIL } from '../../syntax/term.ts';
import { asCharacter, asIndex } from '../arguments.ts';
import { outsideSubset, wrongType } from '../errors.ts';
import { checkLength } from '../heap.ts';
import { type Interpreter } from '../interpreter.ts';
import type { Table } from '../operator.ts';
import type { Value } from '../values.ts';
import { type Printer, valueText } from '../write-value.ts';
import { exponentText, fixedDigits, fixedText } from './float-text.ts';
import { cardinal, ordinal, roman } from './number-words.ts';

/** A directive whose parameters have their values. */
export class Options {
  constructor(
    readonly parameters: readonly (Value | undefined)[],
    readonly colon: boolean,
    readonly at: boolean,
  ) {}

  count(index: number): number | undefined {
    const parameter = this.parameters[index];
    return parameter === undefined ? undefined : checkLength(asIndex(parameter));
  }

  character(index: number, fallback: string): string {
    const parameter = this.parameters[index];
    return parameter === undefined ? fallback : asCharacter(parameter);
  }
}

type ValueDirective = (value: Value, options: Options, lisp: Interpreter) => string;

function padded(printer: Printer): ValueDirective {
  return (value, options, lisp) => {
    const text = value === NIL && options.colon ? '()' : valueText(value, printer, lisp);
    const step = options.count(1) || 1;
    const least = options.count(2) ?? 0;
    const more = Math.max(0, Math.ceil(((options.count(0) ?? 0) - text.length - least) / step)) * step;
    const padding = options.character(3, ' ').repeat(least + more);
    return options.at ? padding + text : text + padding;
  };
}

function sign(isNegative: boolean, options: Options): string {
  if (isNegative) return '-';
  return options.at ? '+' : '';
}

function inRadix(radix: number): ValueDirective {
  return (value, options, lisp) => {
    const pad = (text: string): string => text.padStart(options.count(0) ?? 0, options.character(1, ' '));
    if (!isInteger(value)) return valueText(value, 'princ', lisp);
    const digits = (value < 0 ? -value : value).toString(radix).toUpperCase();
    const size = options.colon ? options.count(3) || 3 : digits.length;
    const groups: string[] = [];
    for (let end = digits.length; end > 0; end -= size) groups.push(digits.slice(Math.max(0, end - size), end));
    return pad(sign(value < 0, options) + groups.reverse().join(options.character(2, ',')));
  };
}

/** A directive for floats prints anything but a number as it is. */
function ofFloat(write: (n: Float, sign: string, options: Options) => string): ValueDirective {
  return (value, options, lisp) => {
    if (!isNumber(value)) return valueText(value, 'princ', lisp).padStart(options.count(0) ?? 0);
    const n = value instanceof Float ? value : toFloat(value, false);
    return write(n, sign(n.value < 0 || Object.is(n.value, -0), options), options);
  };
}

/** Pads to the width, which is the first parameter. `overflow` is the index of the two parameters for that. */
function fit(text: string, options: Options, overflow: number): string {
  const width = options.count(0) ?? text.length;
  const marks = options.character(overflow, '').repeat(width);
  return text.length > width && marks !== '' ? marks : text.padStart(width, options.character(overflow + 1, ' '));
}

/** The directives that print one argument. */
export const VALUE_DIRECTIVES: Table<ValueDirective> = {
  A: padded('princ'),
  S: padded('prin1'),
  W: padded('prin1'),
  D: inRadix(10),
  B: inRadix(2),
  O: inRadix(8),
  X: inRadix(16),
  R: (value, options, lisp) => {
    const { parameters, colon, at } = options;
    const radix = options.count(0);
    if (radix !== undefined && (radix < 2 || radix > 36)) throw wrongType(radix, 'a radix from 2 to 36');
    if (radix !== undefined) return inRadix(radix)(value, new Options(parameters.slice(1), colon, at), lisp);
    if (typeof value !== 'number') throw wrongType(value, 'an integer of at most 15 digits');
    if (at) return roman(value);
    return colon ? ordinal(value) : cardinal(value);
  },
  C: (value, { colon, at }) => {
    const character = Character.of(asCharacter(value));
    return colon ? character.print(true).slice(2).replace(' ', 'Space') : character.print(at);
  },
  P: (value, { at }) => {
    if (value === 1) return at ? 'y' : '';
    return at ? 'ies' : 's';
  },
  F: ofFloat((n, prefix, options) => {
    const width = options.count(0);
    const scale = options.parameters[2] ?? 0;
    if (typeof scale !== 'number' || Math.abs(scale) > 1000) throw wrongType(scale, 'a scale from -1000 to 1000');
    return fit(prefix + fixedText(n, width && width - prefix.length, options.count(1), scale), options, 3);
  }),
  E: ofFloat((n, prefix, options) => {
    if ((options.parameters[3] ?? 1) !== 1) throw outsideSubset('scale factor in ~E');
    const marker = options.character(6, n.isDouble ? 'd' : 'e');
    return fit(prefix + exponentText(n, options.count(1), options.count(2) ?? 0, marker), options, 4);
  }),
  $: ofFloat((n, prefix, options) => {
    const [whole, fraction] = fixedDigits(n, options.count(0) ?? 2);
    const text = `${whole.replace(/^0$/, '').padStart(options.count(1) ?? 1, '0')}.${fraction}`;
    const padding = options
      .character(3, ' ')
      .repeat(Math.max(0, (options.count(2) ?? 0) - text.length - prefix.length));
    return options.colon ? prefix + padding + text : padding + prefix + text;
  }),
};
