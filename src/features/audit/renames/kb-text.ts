import { filesLoadedBy } from '../../../index/file-calls.ts';
import { type Statement, statementsOf } from '../../../index/statements/statements.ts';
import { besideListed } from '../../../kb/disk/read-access.ts';
import { openFiles } from '../../../kb/files/open-files.ts';
import { lookUp } from '../../../kb/load-kb.ts';
import { isLispFile } from '../../../kb/paths/file-names.ts';
import type { Version } from '../../../kb/versions/version.ts';
import { itemsOf, readForms, type Source, Sym, type Term } from '../../../km/index.ts';

/** One version of a KB as it is written: the listed files, and those that they load. Nothing is evaluated. */
export class KbText {
  /** By absolute path. */
  readonly sources = new Map<string, Source>();
  /** False if it loads a file whose name is computed, or that cannot be read. */
  readonly isWhole: boolean = true;
  private readonly read = new Map<Source, readonly Statement[]>();
  private readonly mentions = new Map<Sym, readonly Statement[]>();

  constructor({ origin, paths }: Version, cwd: string) {
    const files = openFiles(origin, cwd);
    const isTrusted = besideListed(paths, cwd);
    for (const path of paths) this.sources.set(path, files.read(path));
    // The loop also meets the files that it adds.
    for (const source of this.sources.values()) {
      for (const names of filesLoadedBy(source)) {
        const lookups = names.map((name) => lookUp(files, name, source.file, { isTrusted }));
        if (names.length === 0 || lookups.some(({ error }) => error)) this.isWhole = false;
        for (const { path, source: loaded } of lookups) {
          if (path && loaded && !this.sources.has(path)) this.sources.set(path, loaded);
        }
      }
    }
  }

  has(name: Sym): boolean {
    return this.statementsWith(name).length > 0;
  }

  statementsWith(name: Sym): readonly Statement[] {
    let found = this.mentions.get(name);
    if (found === undefined) {
      found = [...this.sources.values()]
        .filter((source) => mayHold(source, name))
        .flatMap((source) => this.statementsOf(source))
        .filter((statement) => namesOf(statement).includes(name));
      this.mentions.set(name, found);
    }
    return found;
  }

  private statementsOf(source: Source): readonly Statement[] {
    const statements = this.read.get(source) ?? statementsOf(source);
    this.read.set(source, statements);
    return statements;
  }
}

/** The top-level forms that can be read. */
export function formsOf(source: Source): Term[] {
  return [...readForms(source, () => {}, { foldCase: isLispFile(source.file) })].map(({ term }) => term);
}

export function namesOf({ scopes, owner, slot, body }: Statement): Sym[] {
  return [...scopes.map(({ name }) => name), owner, slot, body].flatMap(namesIn);
}

function namesIn(term: Term | undefined): Sym[] {
  return term instanceof Sym ? [term] : itemsOf(term).flatMap(namesIn);
}

/** False only if the name is not there, so that most files need not be parsed. */
export function mayHold({ file, text }: Source, { name }: Sym): boolean {
  const spelled = text.replaceAll('\\', '');
  return spelled.includes(name) || (isLispFile(file) && spelled.toUpperCase().includes(name));
}
