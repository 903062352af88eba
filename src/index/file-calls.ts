import { isLispFile } from '../kb/paths/file-names.ts';
import { List, readForms, type Source, Sym, type Term } from '../km/index.ts';

/** A command that names a file, as it is written. */
export interface FileCall {
  readonly call: List;
  readonly action: 'load' | 'save';
  /** In lower case. */
  readonly command: string;
  /** The names that it may mean, the preferred one first. None, if the name is computed. */
  readonly names: readonly string[];
}

const LOADS = /^((re|fast)?load-kb|load-newest-kb|load-triples)$/;
const SAVES = /^((fast|fasl)?save-kb|showme)$/;

/** The loads and saves in a KM or Lisp form, at any depth and in order. */
export function fileCalls(form: Term, calls: FileCall[] = []): FileCall[] {
  if (!(form instanceof List)) return calls;
  const [head, file] = form.items;
  const command = head instanceof Sym && file !== undefined ? head.name.toLowerCase() : '';
  if (LOADS.test(command)) calls.push({ call: form, action: 'load', command, names: namesLoaded(command, file) });
  else if (SAVES.test(command)) {
    const names = form.items.filter((item) => typeof item === 'string');
    calls.push({ call: form, action: 'save', command, names });
  }
  for (const item of form.items) fileCalls(item, calls);
  return calls;
}

/** For each command in the file that loads another, the names that it may mean. */
export function filesLoadedBy(source: Source): (readonly string[])[] {
  if (!/load-(kb|newest-kb|triples)/i.test(source.text)) return [];
  const forms = [...readForms(source, () => {}, { foldCase: isLispFile(source.file) })];
  const calls = forms.flatMap(({ term }) => fileCalls(term));
  return calls.filter(({ action }) => action === 'load').map(({ names }) => names);
}

function namesLoaded(command: string, file: Term): string[] {
  if (typeof file !== 'string') return [];
  return command === 'load-newest-kb' ? ['.km', '.fkm'].map((ending) => file.replace(/(\.\w+)?$/, ending)) : [file];
}
