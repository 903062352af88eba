import { resolve } from 'node:path';
import { getOrMake, sameItems } from '../common/collections.ts';
import { unreadable } from '../kb/disk/files.ts';
import { besideListed } from '../kb/disk/read-access.ts';
import type { KbFiles } from '../kb/files/kb-files.ts';
import { type Lookup, lookUp } from '../kb/load-kb.ts';
import { hasKbName, isLispFile } from '../kb/paths/file-names.ts';
import { Item, type Problem, type ReadForm, type Source, type Sym, subterms } from '../km/index.ts';
import { type Declarations, mergeDeclarations } from './declarations.ts';
import { type FileIndex, fileIndex } from './file-index.ts';
import type { FormFacts } from './form-facts.ts';
import { KbPart } from './kb-part.ts';
import type { FileCall } from './loads.ts';
import type { Statement } from './statements/statement.ts';
import type { KbTypes } from './types/kb-types.ts';

/** What the text of a KB says: the merged indexes of its files, and of those that they load. Nothing is evaluated. */
export class KbIndex {
  /** Every file that was read, those of `load-triples` too, by absolute path. */
  readonly sources = new Map<string, Source>();
  /** The KM and Lisp files, each ahead of those that it loads. */
  readonly files: FileIndex[] = [];
  /** False if some file cannot be read, or is loaded under a computed name. */
  isWhole = true;
  private readonly listed: FileIndex[] = [];
  private readonly loadedBy = new Map<ReadForm, FileIndex[]>();
  private readonly loadProblems: Problem[] = [];
  /** The names of the files that are not there until the KB runs. */
  private readonly saved = new Set<string>();
  private readonly open = new Set<string>();
  private readonly isTrusted: (path: string) => boolean;
  private readonly statementsByName = new Map<Sym, readonly Statement[]>();
  private readonly absolutePaths: WeakMap<Source, string>;
  /** Until `declarations` is asked for, these are from an earlier version. */
  private merged: { readonly files: readonly Declarations[]; readonly all: Declarations } | undefined;
  private knownDeclarations: Declarations | undefined;
  /** The latest that were asked for, until this version has its own. */
  private earlierParts: readonly KbPart[];
  private knownParts: readonly KbPart[] | undefined;

  /** `previous` is the index of the same KB before an edit. It saves work, changes no answer, and is not kept. */
  constructor(
    readonly from: KbFiles,
    paths: readonly string[],
    previous?: KbIndex,
  ) {
    this.absolutePaths = previous?.from.cwd === from.cwd ? previous.absolutePaths : new WeakMap();
    this.merged = previous?.merged;
    this.earlierParts = previous?.knownParts ?? previous?.earlierParts ?? [];
    this.isTrusted = besideListed(paths, from.cwd);
    for (const path of paths) {
      try {
        this.add(from.read(path), isLispFile(path), this.listed);
      } catch (error) {
        this.loadProblems.push(unreadable(error, path, from.cwd));
        this.isWhole = false;
      }
    }
  }

  /** The top-level forms of the KM files, or of the Lisp files, in the order in which they load. */
  forms({ isLisp = false } = {}): ReadForm[] {
    return this.inLoadOrder((file) => (file.isLisp === isLisp ? file.forms : []));
  }

  /** The files that cannot be loaded, and the text that cannot be read. */
  get problems(): Problem[] {
    return [...this.loadProblems, ...this.files.flatMap(({ problems }) => problems)];
  }

  get declarations(): Declarations {
    return (this.knownDeclarations ??= this.merge());
  }

  /** There is at least one. */
  get parts(): readonly KbPart[] {
    return (this.knownParts ??= this.findParts());
  }

  /** Those of the last part. */
  get types(): KbTypes {
    return this.parts[this.parts.length - 1].types;
  }

  has(name: Sym): boolean {
    return this.statementsWith(name).length > 0;
  }

  statementsWith(name: Sym): readonly Statement[] {
    return getOrMake(this.statementsByName, name, () =>
      [...this.sources.values()].flatMap((source) => fileIndex(source).statementsWith(name)),
    );
  }

  /** `ofForms` gives an item for each form of a file, or none at all. */
  private inLoadOrder<Each>(ofForms: (file: FileIndex) => readonly Each[]): Each[] {
    const found: Each[] = [];
    const add = (file: FileIndex): void => {
      const items = ofForms(file);
      const mayLoad = file.calls.length > 0;
      for (let index = 0; index < file.forms.length; index++) {
        if (items.length > 0) found.push(items[index]);
        if (mayLoad) this.loadedBy.get(file.forms[index])?.forEach(add);
      }
    };
    this.listed.forEach(add);
    return found;
  }

  /** Most edits leave what their file declares as it was. */
  private merge(): Declarations {
    const files = this.files.map(({ declarations }) => declarations);
    const { merged } = this;
    const isSame = merged !== undefined && sameItems(files, merged.files, (a, b) => a.equals(b));
    this.merged = { files, all: isSame ? merged.all : mergeDeclarations(files) };
    return this.merged.all;
  }

  private findParts(): KbPart[] {
    const parts: FormFacts[][] = [[]];
    for (const each of this.inLoadOrder(({ facts }) => facts)) {
      parts[parts.length - 1].push(each);
      if (each.resets) parts.push([]);
    }
    const isWhole = this.isWhole && this.problems.length === 0;
    const before = this.earlierParts;
    this.earlierParts = [];
    return parts.map((facts, at) => new KbPart(facts, this.declarations, isWhole, before.at(at)));
  }

  private add(source: Source, isLisp: boolean, siblings: FileIndex[]): void {
    const path = this.pathOf(source);
    if (this.sources.has(path)) return;
    const file = fileIndex(source, isLisp);
    this.sources.set(path, source);
    this.files.push(file);
    siblings.push(file);
    this.open.add(file.source.file);
    for (const call of file.calls) this.follow(call, call.form);
    this.open.delete(file.source.file);
  }

  private pathOf(source: Source): string {
    return getOrMake(this.absolutePaths, source, () => resolve(this.from.cwd, source.file));
  }

  private follow({ call, action, command, names }: FileCall, form: ReadForm): void {
    if (action === 'save') for (const name of names) this.saved.add(name);
    if (action === 'save' || names.some((name) => this.saved.has(name))) return;
    const argument = new Item(call, () => form.span).form().file ?? Item.of(form);
    const refuse = (message: string, fix: string): void => {
      // A load inside other code may never run.
      if (call === form.term) this.loadProblems.push(argument.problem('error', 'file', message, fix));
      else this.loadProblems.push(argument.problem('warning', 'unfollowed-load', message, fix));
    };
    if (names.length === 0) return this.followComputed(argument, form);
    const lookups = names.map((name) => this.lookUp(name, form));
    const { source, error } = lookups.find((each) => each.source ?? each.error) ?? {};
    if (error) {
      this.loadProblems.push(error.toProblem(argument.span));
      this.isWhole = false;
    } else if (source === undefined) {
      refuse(`There is no file ${names.join(' or ')}.`, 'Name a file in the working directory, or beside this one.');
    } else if (this.open.has(source.file)) refuse(`${source.file} loads itself.`, `Remove this ${command}.`);
    else if (command === 'load-triples') this.sources.set(this.pathOf(source), source);
    else this.load(source, form);
  }

  /** Lisp is not run, but a loop over a list of names shows them all. */
  private followComputed(argument: Item, form: ReadForm): void {
    this.isWhole = false;
    const names = subterms([form.term]).filter((term) => typeof term === 'string');
    const lookups = names.filter(hasKbName).map((name) => this.lookUp(name, form));
    const error = lookups.find((each) => each.error)?.error;
    if (error) return void this.loadProblems.push(error.toProblem(argument.span));
    for (const { source } of lookups) if (source) this.load(source, form);
    if (lookups.length > 0 && lookups.every(({ source }) => source)) return;
    const message = 'Lint runs no Lisp, so it cannot tell which file this loads.';
    const fix = 'Name that file to lint as well, or write its name here in quotes.';
    this.loadProblems.push(argument.problem('warning', 'unfollowed-load', message, fix));
  }

  /** `load-kb` reads KM, whatever the name of the file. */
  private load(source: Source, form: ReadForm): void {
    const loaded = getOrMake(this.loadedBy, form, () => []);
    this.add(source, false, loaded);
  }

  private lookUp(name: string, { span }: ReadForm): Lookup {
    return lookUp(this.from, name, span.source.file, { isTrusted: this.isTrusted });
  }
}
