import { formOf, namesIn, printTerm, sym, type Term } from '../../km/index.ts';

const ON_ERROR = sym('*ON-ERROR*');

/** A test may switch errors off in so many words, but not through a file that it loads or a function that it calls. */
export function mentionsOnError(forms: readonly Term[]): boolean {
  return namesIn(forms).has(ON_ERROR);
}

/** For `(SETQ *ON-ERROR* value)`: whether the value is `'IGNORE`. Undefined for any other form. */
export function setsErrorsOff(term: Term): boolean | undefined {
  const form = formOf(term);
  const [setting, value, extra] = form.word === 'setq' ? form.code : [];
  return setting === ON_ERROR && value !== undefined && extra === undefined
    ? printTerm(value) === "'IGNORE"
    : undefined;
}
