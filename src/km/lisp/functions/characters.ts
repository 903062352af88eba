import { Character } from '../../syntax/foreign-literals.ts';
import { NIL } from '../../syntax/term.ts';
import { upperCase } from '../../syntax/token.ts';
import { asCharacter, asIndex } from '../arguments.ts';
import { type Builtin, type Table, takes } from '../operator.ts';
import { truth, type Value } from '../values.ts';
import { CASELESS_ENDINGS, comparisons, EXACT_ENDINGS } from './comparisons.ts';

function test(pattern: RegExp): Builtin {
  return takes(1, 1, ([character]) => truth(pattern.test(asCharacter(character))));
}

function code(text: string): number {
  return text.codePointAt(0) ?? 0;
}

function ordering(endings: readonly string[], normalize: (text: string) => string): Table<Builtin> {
  const rank = (character: Value): number => code(normalize(asCharacter(character)));
  return comparisons(
    endings.map((ending) => `CHAR${ending}`),
    (a, b) => rank(a) - rank(b),
  );
}

export const characterFunctions: Table<Builtin> = {
  ...ordering(EXACT_ENDINGS, (text) => text),
  ...ordering(CASELESS_ENDINGS, (text) => text.toLowerCase()),
  'CHAR-CODE': takes(1, 1, ([character]) => code(asCharacter(character))),
  'CODE-CHAR': takes(1, 1, ([point]) => Character.of(String.fromCodePoint(asIndex(point, 0x10ffff)))),
  'CHAR-UPCASE': takes(1, 1, ([character]) => Character.of(upperCase(asCharacter(character)))),
  'CHAR-DOWNCASE': takes(1, 1, ([character]) => Character.of(asCharacter(character).toLowerCase())),
  'ALPHA-CHAR-P': test(/\p{L}/u),
  ALPHANUMERICP: test(/[\p{L}\p{Nd}]/u),
  'UPPER-CASE-P': test(/\p{Lu}/u),
  'LOWER-CASE-P': test(/\p{Ll}/u),
  'BOTH-CASE-P': test(/[\p{Lu}\p{Ll}]/u),
  'DIGIT-CHAR-P': takes(1, 2, ([character, radix = 10]) => {
    const weight = Number.parseInt(asCharacter(character), 36);
    return weight < asIndex(radix, 36) ? weight : NIL;
  }),
  'DIGIT-CHAR': takes(1, 2, ([weight, radix = 10]) =>
    asIndex(weight) < asIndex(radix, 36) ? Character.of(asIndex(weight).toString(36).toUpperCase()) : NIL,
  ),
};
