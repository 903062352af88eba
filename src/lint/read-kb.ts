import { Item, KmError, List, type Problem, type ReadForm, readForms, type Source } from '../km/index.ts';
import { readSource, unreadable } from '../run/files.ts';
import { isLispFile } from '../run/kb-files.ts';
import { fileHost } from '../run/load-kb.ts';

/** A KB as text, in the order in which it would load. */
export interface KbText {
  readonly files: readonly string[];
  readonly forms: readonly ReadForm[];
  readonly lispForms: readonly ReadForm[];
  /** The files of which some form could not be read. */
  readonly damaged: ReadonlySet<Source>;
  readonly problems: readonly Problem[];
}

const LOADS = /^(re)?load-kb$/;
/** These write a file that is not there until the KB runs. */
const SAVES = /^((fast|fasl)?save-kb|write-kb)$/;

/** Reads the files, and those that they name in a top-level `load-kb`. Each is read once. */
export function readKb(paths: readonly string[], cwd: string): KbText {
  const files = new Set<string>();
  const forms: ReadForm[] = [];
  const lispForms: ReadForm[] = [];
  const damaged = new Set<Source>();
  const problems: Problem[] = [];
  const saved = new Set<string>();
  const loading = new Set<string>();
  const host = fileHost(cwd);

  const follow = (form: ReadForm): void => {
    const [command, name] = Item.of(form).children();
    if (typeof name?.term !== 'string') return;
    if (SAVES.test(command.name)) saved.add(name.term);
    if (!LOADS.test(command.name) || saved.has(name.term)) return;
    const refuse = (message: string, fix: string): number => problems.push(name.problem('error', 'file', message, fix));
    try {
      const source = host.readFile?.(name.term, form.span.source.file);
      if (source === undefined)
        refuse(`There is no file ${name.term}.`, 'Name a file beside this one, or in the working directory.');
      else if (loading.has(source.file)) refuse(`${source.file} loads itself.`, 'Remove this load-kb.');
      else read(source, false);
    } catch (error) {
      if (!(error instanceof KmError)) throw error;
      problems.push(error.toProblem(name.span));
    }
  };

  const read = (source: Source, isLisp: boolean): void => {
    if (files.has(source.file)) return;
    files.add(source.file);
    loading.add(source.file);
    const onProblem = (problem: Problem): void => {
      problems.push(problem);
      damaged.add(source);
    };
    for (const form of readForms(source, onProblem, { foldCase: isLisp })) {
      (isLisp ? lispForms : forms).push(form);
      if (!isLisp && form.term instanceof List && typeof form.term.items[1] === 'string') follow(form);
    }
    loading.delete(source.file);
  };

  for (const path of paths) {
    let source: Source;
    try {
      source = readSource(path, cwd);
    } catch (error) {
      problems.push(unreadable(error, path, cwd));
      continue;
    }
    read(source, isLispFile(path));
  }
  return { files: [...files], forms, lispForms, damaged, problems };
}
