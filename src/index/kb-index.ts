import { resolve } from 'node:path';
import { getOrMake } from '../common/collections.ts';
import { unreadable } from '../kb/disk/files.ts';
import { besideListed } from '../kb/disk/read-access.ts';
import type { KbFiles } from '../kb/files/kb-files.ts';
import { type Lookup, lookUp } from '../kb/load-kb.ts';
import { hasKbName } from '../kb/paths/file-names.ts';
import {
  checkForm,
  formOf,
  Item,
  type Node,
  type Problem,
  type ReadForm,
  type Source,
  type Sym,
  subterms,
} from '../km/index.ts';
import { type Declarations, mergeDeclarations } from './declarations.ts';
import { type FileIndex, fileIndex } from './file-index.ts';
import type { FileCall } from './loads.ts';
import { namesOf, type Statement } from './statements/statement.ts';
import { TextView } from './text-view.ts';
import { ClassOverlap } from './types/class-overlap.ts';
import type { KbTypes } from './types/expression-types.ts';
import { SlotSignatures } from './types/slot-signatures.ts';
import { WrittenValues } from './types/written-values.ts';
import { Vocabulary } from './vocabulary.ts';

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
  private merged: Declarations | undefined;
  private knownTypes: KbTypes | undefined;

  constructor(
    readonly from: KbFiles,
    paths: readonly string[],
    _previous?: KbIndex,
  ) {
    this.isTrusted = besideListed(paths, from.cwd);
    for (const path of paths) {
      try {
        this.add(fileIndex(from.read(path)), this.listed);
      } catch (error) {
        this.loadProblems.push(unreadable(error, path, from.cwd));
        this.isWhole = false;
      }
    }
  }

  /** The top-level forms of the KM files, or of the Lisp files, in the order in which they load. */
  forms({ isLisp = false } = {}): ReadForm[] {
    const found: ReadForm[] = [];
    const add = (file: FileIndex): void => {
      for (const form of file.forms) {
        if (file.isLisp === isLisp) found.push(form);
        this.loadedBy.get(form)?.forEach(add);
      }
    };
    this.listed.forEach(add);
    return found;
  }

  /** The files that cannot be loaded, and the text that cannot be read. */
  get problems(): Problem[] {
    return [...this.loadProblems, ...this.files.flatMap(({ problems }) => problems)];
  }

  get declarations(): Declarations {
    return (this.merged ??= mergeDeclarations(this.files.map(({ declarations }) => declarations)));
  }

  /** What the text says of the classes and slots. After a `(reset-kb)`, only what follows counts. */
  get types(): KbTypes {
    return (this.knownTypes ??= this.findTypes());
  }

  private findTypes(): KbTypes {
    const context = this.declarations;
    const [view, written, forms] = [new TextView(context), new WrittenValues(), this.forms()];
    const visitor = (node: Node): boolean => {
      view.add(node);
      written.add(node);
      return node.form.kind !== 'quote';
    };
    const start = forms.findLastIndex(({ term }) => formOf(term).word === 'reset-kb') + 1;
    for (const form of forms.slice(start)) checkForm(Item.of(form), { context, visitor });
    const vocabulary = new Vocabulary([view]);
    const overlap = new ClassOverlap(vocabulary, (name) => context.isClass(name) && view.declaresClass(name));
    const isWhole = this.isWhole && this.problems.length === 0;
    return { vocabulary, overlap, slots: new SlotSignatures(vocabulary, overlap, written, isWhole) };
  }

  has(name: Sym): boolean {
    return this.statementsWith(name).length > 0;
  }

  statementsWith(name: Sym): readonly Statement[] {
    return getOrMake(this.statementsByName, name, () =>
      [...this.sources.values()]
        .map((source) => fileIndex(source))
        .flatMap((file) => (file.mayHold(name) ? file.statements : []))
        .filter((statement) => namesOf(statement).includes(name)),
    );
  }

  private add(file: FileIndex, siblings: FileIndex[]): void {
    const path = this.pathOf(file.source);
    if (this.sources.has(path)) return;
    this.sources.set(path, file.source);
    this.files.push(file);
    siblings.push(file);
    this.open.add(file.source.file);
    for (const call of file.calls) this.follow(call, call.form);
    this.open.delete(file.source.file);
  }

  private pathOf({ file }: Source): string {
    return resolve(this.from.cwd, file);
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
    this.add(fileIndex(source, false), loaded);
  }

  private lookUp(name: string, { span }: ReadForm): Lookup {
    return lookUp(this.from, name, span.source.file, { isTrusted: this.isTrusted });
  }
}
