import { resolve } from 'node:path';
import { type Statement, statementsLike, statementsOf } from '../../../index/index.ts';
import { type KbFiles, withTexts } from '../../../kb/files/kb-files.ts';
import { refusal } from '../../../kb/refusal.ts';
import {
  type Changes,
  changesBetween,
  isError,
  type Problem,
  type ReadForm,
  readForms,
  Source,
  textWith,
} from '../../../km/index.ts';
import { Patcher, type ReadFile } from '../../../workspace/patcher.ts';
import { Workspace } from '../../../workspace/workspace.ts';
import type { Mutant } from '../operators/mutant.ts';
import type { Batch } from './messages.ts';

/** Steps and no clock, so that a busy machine makes no mutant invalid. */
const LOAD_LIMITS = { seconds: Infinity, maxSteps: 100_000_000 };

/** The KB that a mutant gives: how it differs from the original and the mutant's file in it, or why it does not load. */
export type Applied =
  { readonly changes: Changes; readonly source: Source; readonly error?: undefined } | { readonly error: Problem };

/** One KB loaded twice. One copy stays as it is, and the other becomes each mutant in turn. No file is written. */
export class MutantSandbox {
  readonly original: Workspace;
  readonly mutated: Workspace;
  private readonly listed: readonly ReadFile[];
  private readonly patcher: Patcher;
  /** Those of the file that the last mutant was in, by their offsets. */
  private statements: { readonly file: string; readonly byOffset: ReadonlyMap<number, Statement> } | undefined;
  private isReloaded = false;

  constructor(
    private readonly files: KbFiles,
    private readonly paths: readonly string[],
  ) {
    this.original = new Workspace(files, paths, { ...LOAD_LIMITS, keepsTerms: true });
    this.mutated = new Workspace(files, paths, {
      ...LOAD_LIMITS,
      followsEdits: true,
      keepsParts: true,
      like: this.original,
    });
    this.listed = this.original.listed;
    this.patcher = new Patcher(files, this.listed, LOAD_LIMITS);
  }

  /** The same mutant, in the very terms that the original has loaded. */
  mutantIn(file: string, { statementAt, offset, end, replacement, operator }: Batch['mutants'][number]): Mutant {
    if (this.statements?.file !== file) {
      const loaded = this.original.sources.find((source) => source.file === file);
      const statements = statementsOf(loaded ?? this.files.read(resolve(this.files.cwd, file)));
      this.statements = { file, byOffset: new Map(statements.map((each) => [each.range.offset, each])) };
    }
    const statement = this.statements.byOffset.get(statementAt);
    if (statement === undefined) throw refusal('file', `${file} was edited while its mutants were being tried.`);
    return { offset, end, replacement, operator, source: statement.range.source, statement };
  }

  /** The quick way, which loads only the part of its file that holds the mutant. Undefined if that cannot tell. */
  patchTo(mutant: Mutant): Applied | undefined {
    const edited = editedFile(mutant, this.listed);
    const { patch, error } = this.patcher.predict(edited);
    if (patch === undefined) return error && { error };
    if (this.isReloaded) this.mutated.reload(this.files, this.paths, this.listed);
    this.isReloaded = false;
    this.mutated.patch(this.filesWith(edited.source), edited.source, patch);
    return { changes: patch.changes, source: edited.source };
  }

  /** The slow way: loads on from there. */
  reloadTo(mutant: Mutant): Applied {
    const { original, mutated, listed } = this;
    const { source: edited, reading } = editedFile(mutant, listed);
    mutated.reload(this.filesWith(edited), this.paths, reading ? [...listed, { source: edited, reading }] : listed);
    this.isReloaded = true;
    const error = mutated.problems.find(isError);
    if (error) return { error };
    const source = mutated.sources.find(({ file }) => file === edited.file) ?? edited;
    return { changes: changesBetween(original.contents(), mutated.contents()), source };
  }

  private filesWith({ file, text }: Source): KbFiles {
    return withTexts(this.files, new Map([[resolve(this.files.cwd, file), text]]));
  }
}

/** The mutant's file. Only the edited form is read anew, and the others keep their terms from `listed`. */
function editedFile(mutant: Mutant, listed: readonly ReadFile[]): ReadFile {
  const original = listed.find(({ source }) => source.file === mutant.source.file);
  const source = new Source(mutant.source.file, textWith(mutant, mutant.replacement));
  const forms = editedForms(mutant, source);
  const { offset } = mutant.statement.form.span;
  const at = original?.reading?.findIndex((item) => 'term' in item && item.span.offset === offset) ?? -1;
  return { source, reading: at < 0 ? original?.reading : original?.reading?.toSpliced(at, 1, ...forms) };
}

/** What the mutant makes of its statement and of no other. `source` holds the mutant's text. */
export function editedStatement(mutant: Mutant, source: Source): Statement | undefined {
  const { statement } = mutant;
  const now = editedForms(mutant, source).flatMap((form) => statementsLike(statement, form));
  const before = statementsLike(statement, statement.form);
  // A form that loses its only slot is still a form.
  const hasLostSlot = statement.slot !== undefined && now[0]?.slot === undefined;
  if (now.length < before.length || hasLostSlot) return undefined;
  return now[before.findIndex(({ range }) => range.offset === statement.range.offset)];
}

/** One, or none if the mutant drops the form. */
function editedForms({ statement, offset, end, replacement }: Mutant, source: Source): ReadForm[] {
  const { span } = statement.form;
  const newEnd = span.end + replacement.length - (end - offset);
  const [form] = readForms(source, () => {}, { from: span.offset });
  return form && form.span.offset < newEnd ? [form] : [];
}
