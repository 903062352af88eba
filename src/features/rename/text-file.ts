import { getOrMake } from '../../common/collections.ts';
import { fileIndex } from '../../index/index.ts';
import { isError, type Problem, type Source, type Sym, sym } from '../../km/index.ts';
import type { NamePart } from '../../spec/index.ts';
import { type IndexedPassage, type SuiteText, wholeText } from '../project-index/index.ts';

/** A file that a rename may touch. */
export class TextFile {
  readonly passages: readonly IndexedPassage[];
  private readonly holding = new Map<string, Sym[]>();

  constructor(
    /** Absolute. */
    readonly path: string,
    readonly source: Source,
    readonly suite?: SuiteText,
  ) {
    this.passages = suite?.passages ?? [wholeText(fileIndex(source))];
  }

  /** It is YAML. */
  get isSpec(): boolean {
    return this.suite?.prose !== undefined;
  }

  get isLisp(): boolean {
    return this.passages.some(({ index }) => index.isLisp);
  }

  /** The mistakes for which some of a KM or Lisp file is not read. */
  get syntaxErrors(): Problem[] {
    const problems = this.isSpec ? [] : this.passages.flatMap(({ index }) => index.problems);
    return problems.filter((problem) => isError(problem) && problem.code !== 'top-level-nil');
  }

  /** Its names that have this text in them. With the text `''`, all. Those that a table puts together count. */
  namesWith(text: string): Sym[] {
    return getOrMake(this.holding, text, () => {
      const part = sym(text);
      const written = this.passages.flatMap(({ index }) => (index.mayHold(part) ? [...index.names] : []));
      const names = new Set([...written, ...(this.suite?.nameParts ?? []).map(wholeName)]);
      return [...names].filter(({ name }) => name.includes(text));
    });
  }

  holds(name: Sym): boolean {
    return this.namesWith(name.name).includes(name);
  }
}

export function wholeName({ before, cell, after }: NamePart): Sym {
  return sym(before + cell.source.text.trim() + after);
}
