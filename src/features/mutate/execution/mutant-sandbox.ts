import { resolve } from 'node:path';
import { type Statement, statementsOf } from '../../../index/index.ts';
import { type KbFiles, withTexts } from '../../../kb/files/kb-files.ts';
import { refusal } from '../../../kb/refusal.ts';
import { type Changes, changesBetween, isError, type Problem, Source, textWith } from '../../../km/index.ts';
import { Patcher } from '../../../workspace/patcher.ts';
import { Workspace } from '../../../workspace/workspace.ts';
import type { Mutant } from '../operators/mutant.ts';
import { editedFile } from './edited-file.ts';
import type { Batch } from './messages.ts';

/** The KB that a mutant gives: how it differs from the original and the mutant's file in it, or why it does not load. */
export type Applied =
  { readonly changes: Changes; readonly source: Source; readonly error?: undefined } | { readonly error: Problem };

/** One KB loaded twice. One copy stays as it is, and the other becomes each mutant in turn. No file is written. */
export class MutantSandbox {
  readonly original: Workspace;
  readonly mutated: Workspace;
  private readonly patcher: Patcher;
  /** Those of the file that the last mutant was in, by their offsets. */
  private statements: { readonly file: string; readonly byOffset: ReadonlyMap<number, Statement> } | undefined;
  private isReloaded = false;

  constructor(
    private readonly files: KbFiles,
    private readonly paths: readonly string[],
  ) {
    this.original = new Workspace(files, paths, { keepsTerms: true });
    this.mutated = new Workspace(files, paths, { followsEdits: true, like: this.original });
    this.patcher = new Patcher(files, this.original.listed);
  }

  /** The same mutant, in the very terms that the original has loaded. */
  mutantIn(file: string, { statementAt, ...edit }: Batch['mutants'][number]): Mutant {
    if (this.statements?.file !== file) {
      const loaded = this.original.sources.find((source) => source.file === file);
      const statements = statementsOf(loaded ?? this.files.read(resolve(this.files.cwd, file)));
      this.statements = { file, byOffset: new Map(statements.map((each) => [each.range.offset, each])) };
    }
    const statement = this.statements.byOffset.get(statementAt);
    if (statement === undefined) throw refusal('file', `${file} was edited while its mutants were being tried.`);
    return { ...edit, source: statement.range.source, statement };
  }

  /** The quick way, which needs no file loaded but the mutant's. Undefined if that cannot tell. */
  patchTo(mutant: Mutant): Applied | undefined {
    const original = this.original.listed.find(({ source }) => source.file === mutant.source.file);
    const edited = editedFile(mutant, original);
    const { patch, error } = this.patcher.predict(edited);
    if (patch === undefined) return error && { error };
    if (this.isReloaded) this.mutated.reload(this.files, this.paths);
    this.isReloaded = false;
    this.mutated.patch(this.filesWith(edited.source), edited.source, patch);
    return { changes: patch.changes, source: edited.source };
  }

  /** The slow way: loads on from the mutant's file. */
  reloadTo(mutant: Mutant): Applied {
    const { original, mutated } = this;
    const edited = new Source(mutant.source.file, textWith(mutant, mutant.replacement));
    mutated.reload(this.filesWith(edited), this.paths);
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
