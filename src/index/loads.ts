import { type Form, formOf, kindOf, List, slowAndFastNames, subterms, type Term, wordsOf } from '../km/index.ts';

/** A command that names a file, as it is written. */
export interface FileCall {
  readonly call: List;
  readonly action: 'load' | 'save';
  readonly command: Form['word'];
  /** The names that it may mean, the preferred one first. None, if the name is computed. */
  readonly names: readonly string[];
}

const FILE_WORDS = new RegExp([...wordsOf('load'), ...wordsOf('save')].join('|'), 'i');

/** False only if the text has no load and no save, so that most files need not be parsed to find their loads. */
export function mayNameFiles(text: string): boolean {
  return FILE_WORDS.test(text);
}

/** The loads and saves in a KM or Lisp form, at any depth and in order. */
export function fileCalls(term: Term): FileCall[] {
  return subterms([term]).flatMap((call): FileCall[] => {
    if (!(call instanceof List) || kindOf(call) === 'unknown') return [];
    const { kind, word: command, file } = formOf(call);
    if (file === undefined) return [];
    const names = typeof file === 'string' ? [file] : [];
    if (kind !== 'load') return [{ call, action: 'save', command, names }];
    return [
      { call, action: 'load', command, names: command === 'load-newest-kb' ? names.flatMap(slowAndFastNames) : names },
    ];
  });
}
