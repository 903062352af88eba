import { unreadable } from '../kb/disk/files.ts';
import { besideListed } from '../kb/disk/read-access.ts';
import type { KbFiles } from '../kb/files/kb-files.ts';
import { lookUp } from '../kb/load-kb.ts';
import { hasKbName, isLispFile } from '../kb/paths/file-names.ts';
import {
  Item,
  KmError,
  List,
  type Problem,
  type ReadForm,
  readForms,
  type Source,
  type Term,
  untilNil,
} from '../km/index.ts';
import { type FileCall, fileCalls } from './file-calls.ts';

/** A KB as text, in the order in which it would load. */
export interface KbText {
  readonly files: readonly string[];
  readonly sources: readonly Source[];
  readonly forms: readonly ReadForm[];
  readonly lispForms: readonly ReadForm[];
  /** The files of which some form could not be read. */
  readonly damaged: ReadonlySet<Source>;
  readonly problems: readonly Problem[];
}

/** Most files name no other, and their forms need not be searched. */
const MAY_NAME_FILES = /-kb|load-triples/i;

/** Reads the files, and those that they load. Each is read once. */
export function readKb(from: KbFiles, paths: readonly string[]): KbText {
  const reader = new KbReader(from, besideListed(paths, from.cwd));
  for (const path of paths) reader.readFile(path);
  const { sources, forms, lispForms, damaged, problems } = reader;
  return { files: [...sources.keys()], sources: [...sources.values()], forms, lispForms, damaged, problems };
}

class KbReader {
  readonly sources = new Map<string, Source>();
  readonly forms: ReadForm[] = [];
  readonly lispForms: ReadForm[] = [];
  readonly damaged = new Set<Source>();
  readonly problems: Problem[] = [];
  /** The files that are not there until the KB runs. */
  private readonly saved = new Set<string>();
  private readonly loading = new Set<string>();

  constructor(
    private readonly from: KbFiles,
    private readonly isTrusted: (path: string) => boolean,
  ) {}

  readFile(path: string): void {
    let source: Source;
    try {
      source = this.from.read(path);
    } catch (error) {
      this.problems.push(unreadable(error, path, this.from.cwd));
      return;
    }
    this.read(source, { isLisp: isLispFile(path) });
  }

  private read(source: Source, { isLisp }: { isLisp: boolean }): void {
    if (this.sources.has(source.file)) return;
    this.sources.set(source.file, source);
    this.loading.add(source.file);
    const onProblem = (problem: Problem): void => {
      this.problems.push(problem);
      this.damaged.add(source);
    };
    const mayNameFiles = MAY_NAME_FILES.test(source.text);
    const forms = readForms(source, onProblem, { foldCase: isLisp });
    for (const form of isLisp ? forms : untilNil(forms, onProblem)) {
      (isLisp ? this.lispForms : this.forms).push(form);
      if (mayNameFiles) for (const call of fileCalls(form.term)) this.follow(call, form);
    }
    this.loading.delete(source.file);
  }

  private follow({ call, action, command, names }: FileCall, form: ReadForm): void {
    if (action === 'save') for (const name of names) this.saved.add(name);
    if (action === 'save' || names.some((name) => this.saved.has(name))) return;
    const argument = new Item(call, () => form.span).children().at(1) ?? Item.of(form);
    const from = form.span.source.file;
    const refuse = (message: string, fix: string): void => {
      // A load inside other code may never run.
      if (call === form.term) this.problems.push(argument.problem('error', 'file', message, fix));
      else this.problems.push(argument.problem('warning', 'unfollowed-load', message, fix));
    };
    try {
      if (names.length === 0) return this.followComputed(argument, form);
      const source = this.find(names, from);
      if (source === undefined) {
        refuse(`There is no file ${names.join(' or ')}.`, 'Name a file in the working directory, or beside this one.');
      } else if (this.loading.has(source.file)) refuse(`${source.file} loads itself.`, `Remove this ${command}.`);
      else if (command !== 'load-triples') this.read(source, { isLisp: false });
    } catch (error) {
      if (!(error instanceof KmError)) throw error;
      this.problems.push(error.toProblem(argument.span));
    }
  }

  /** Lisp is not run, but a loop over a list of names shows them all. */
  private followComputed(argument: Item, form: ReadForm): void {
    const sources = stringsIn(form.term)
      .filter(hasKbName)
      .map((name) => this.find([name], form.span.source.file));
    for (const source of sources) if (source) this.read(source, { isLisp: false });
    if (sources.length > 0 && !sources.includes(undefined)) return;
    const message = 'Lint runs no Lisp, so it cannot tell which file this loads.';
    const fix = 'Name that file to lint as well, or write its name here in quotes.';
    this.problems.push(argument.problem('warning', 'unfollowed-load', message, fix));
  }

  private find(names: readonly string[], from: string): Source | undefined {
    for (const name of names) {
      const { source, error } = lookUp(this.from, name, from, { isTrusted: this.isTrusted });
      if (error) throw error;
      if (source) return source;
    }
    return undefined;
  }
}

function stringsIn(term: Term): string[] {
  if (term instanceof List) return term.items.flatMap(stringsIn);
  return typeof term === 'string' ? [term] : [];
}
