import { answerText, readAnswer } from '../compare/index.ts';
import { Source, sameTerm, type Term } from '../km/index.ts';
import { isKmString } from './mask-km.ts';

/** A number, a label, or a string that YAML and KM read alike. */
const NEEDS_NO_QUOTES = /^(?:-?\d[\w./+-]*|_[\w-]+|"[ !#-[\]-~]*")$/;

/** An answer on one line, as a user writes it in a cell: one value goes without parentheses, if it then means the same. */
export function cellAnswer(values: readonly string[]): string {
  const listed = answerText(values);
  if (values.length !== 1) return listed;
  const [[value], bare] = [listed, values[0]].map(valuesIn);
  return bare.length === 1 && value !== undefined && sameTerm(bare[0], value) ? values[0] : listed;
}

/** True if the KM text can be a cell just as it is. */
export function isBareCell(text: string): boolean {
  return NEEDS_NO_QUOTES.test(text) && isKmString(text);
}

function valuesIn(text: string): readonly Term[] {
  return readAnswer(new Source('', text), () => {}).values;
}
