import { Character } from '../../syntax/foreign-literals.ts';
import { integer } from '../../syntax/rational.ts';
import { NIL } from '../../syntax/term.ts';
import { upperCase } from '../../syntax/token.ts';
import { asCharacter, asIndex, asString, asText, bounds, keywords } from '../arguments.ts';
import { LispError, sketch } from '../errors.ts';
import { checkLength } from '../heap.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { isTrue, LispString, MultipleValues, type Result, T, type Value } from '../values.ts';
import { CASELESS_ENDINGS, EXACT_ENDINGS, ORDER_TESTS } from './comparisons.ts';
import { elements, overwrite } from './sequence.ts';
import { symbolName } from './symbols.ts';

export function upcase(text: string): string {
  return text.replace(/./gsu, upperCase);
}

export function downcase(text: string): string {
  return text.toLowerCase();
}

/** A word is a run of letters and digits. */
export function capitalize(text: string): string {
  return text.replace(
    /([\p{L}\p{Nd}])([\p{L}\p{Nd}]*)/gu,
    (_, first: string, rest: string) => upcase(first) + downcase(rest),
  );
}

function caseChange(change: (text: string) => string): Builtin {
  return takes(1, ANY, ([designator, ...rest]) => {
    const text = asText(designator);
    const options = keywords(rest, ['start', 'end']);
    const [start, end] = bounds(text.length, options.start, options.end);
    return text.slice(0, start) + change(text.slice(start, end)) + text.slice(end);
  });
}

function stringFor(designator: Value, lisp: Interpreter): Value | string {
  if (designator instanceof Character) return designator.text;
  return designator instanceof LispString ? designator : symbolName(designator, lisp);
}

function trimming(ends: 'left' | 'right' | 'both'): Builtin {
  return takes(2, 2, ([characters, designator], lisp) => {
    const unwanted = new Set(elements(characters, lisp).map(asCharacter));
    const text = asText(designator);
    lisp.heap.pass(text.length);
    let start = 0;
    let end = text.length;
    while (ends !== 'right' && start < end && unwanted.has(text[start])) start++;
    while (ends !== 'left' && start < end && unwanted.has(text[end - 1])) end--;
    return end - start === text.length ? stringFor(designator, lisp) : text.slice(start, end);
  });
}

/** All but the tests for equality answer with the index of the first difference. */
function ordering(endings: readonly string[], normalize: (text: string) => string): Table<Builtin> {
  const compare = (kind: number, [a, b, ...rest]: readonly Value[], lisp: Interpreter): Value => {
    const options = keywords(rest, ['start1', 'end1', 'start2', 'end2']);
    const range = bounds(asText(a).length, options.start1, options.end1);
    const left = normalize(asText(a).slice(...range));
    const right = normalize(asText(b).slice(...bounds(asText(b).length, options.start2, options.end2)));
    lisp.heap.pass((left.length + right.length) >> 3);
    if (!ORDER_TESTS[kind](left < right ? -1 : Number(left > right))) return NIL;
    if (kind === 0) return T;
    let same = 0;
    while (same < left.length && left[same] === right[same]) same++;
    return range[0] + same;
  };
  return Object.fromEntries(
    endings.map((ending, kind) => [`STRING${ending}`, takes(2, ANY, (args, lisp) => compare(kind, args, lisp))]),
  );
}

function parseInteger([value, ...rest]: readonly Value[], lisp: Interpreter): Result {
  const options = keywords(rest, ['start', 'end', 'radix', 'junk-allowed']);
  const [start, end] = bounds(asString(value).length, options.start, options.end);
  const text = asString(value).slice(start, end);
  lisp.heap.pass(text.length);
  const radix = asIndex(options.radix ?? 10, 36);
  const prefix = /^\s*[+-]?/.exec(text)?.[0] ?? '';
  let size = 0n;
  let at = prefix.length;
  for (; Number.parseInt(text.charAt(at), 36) < radix; at++) {
    size = BigInt(integer(size * BigInt(radix) + BigInt(Number.parseInt(text[at], 36))));
  }
  const result = at === prefix.length ? NIL : integer(prefix.endsWith('-') ? -size : size);
  if (isTrue(options['junk-allowed'])) return new MultipleValues([result, start + at]);
  if (result === NIL || text.slice(at).trim() !== '') {
    throw new LispError(`${sketch(text)} is not an integer.`, 'PARSE-ERROR');
  }
  return new MultipleValues([result, end]);
}

const characterAt: Builtin = takes(2, 2, ([text, index]) =>
  Character.of(asString(text)[asIndex(index, asString(text).length - 1)]),
);

const setCharacterAt: Builtin = takes(3, 3, ([character, string, index], lisp) => {
  const at = asIndex(index, asString(string).length - 1);
  overwrite(string, elements(string, lisp).with(at, character), lisp);
  return character;
});

export const stringFunctions: Table<Builtin> = {
  ...ordering(EXACT_ENDINGS, (text) => text),
  ...ordering(CASELESS_ENDINGS, downcase),
  STRING: takes(1, 1, ([designator], lisp) => stringFor(designator, lisp)),
  CHAR: characterAt,
  SCHAR: characterAt,
  '(SETF CHAR)': setCharacterAt,
  '(SETF SCHAR)': setCharacterAt,
  'STRING-UPCASE': caseChange(upcase),
  'STRING-DOWNCASE': caseChange(downcase),
  'STRING-CAPITALIZE': caseChange(capitalize),
  'STRING-TRIM': trimming('both'),
  'STRING-LEFT-TRIM': trimming('left'),
  'STRING-RIGHT-TRIM': trimming('right'),
  'MAKE-STRING': takes(1, ANY, ([length, ...rest]) => {
    const filler = keywords(rest, ['initial-element', 'element-type'])['initial-element'];
    return (filler === undefined ? '\0' : asCharacter(filler)).repeat(checkLength(asIndex(length)));
  }),
  'PARSE-INTEGER': takes(1, ANY, parseInteger),
};
