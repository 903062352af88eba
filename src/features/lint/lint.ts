import { resolve } from 'node:path';
import { firstOfEach } from '../../common/collections.ts';
import { type FileIndex, KbIndex, useAt } from '../../index/index.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import type { KbFiles } from '../../kb/files/kb-files.ts';
import { checkForm, Item, type Node, type Problem, type Source, slotPropertyProblem } from '../../km/index.ts';
import { lessAllowed } from './allowed.ts';
import { precedenceWarning } from './arithmetic-precedence.ts';
import { frameWarning } from './frame-warnings.ts';
import { nearbyLispFiles } from './lisp/nearby-files.ts';
import { readLisp } from './lisp/needed-files.ts';
import { undefinedLisp } from './lisp/undefined-lisp.ts';
import { TaxonomyLinks } from './taxonomy-links.ts';
import { TypeChecks } from './types/type-checks.ts';
import { UndeclaredNames } from './undeclared-names.ts';

/** How many files were read, and the problems in order of file and line. */
type Linted = { files: number; problems: Problem[] };

/** Finds the mistakes in the text of a KB, and evaluates none of it. */
export function lint(paths: readonly string[], cwd: string): Linted {
  const absolute = paths.map((path) => resolve(cwd, path));
  return lintVersion(new DiskFiles(cwd), paths, () => nearbyLispFiles(absolute, cwd));
}

/** The same for any version of the files, such as that of a commit. `findLisp` gives files that may define what it lacks. */
export function lintVersion(from: KbFiles, paths: readonly string[], findLisp = (): string[] => []): Linted {
  const kb = new KbIndex(from, paths);
  return { files: kb.files.length, problems: new Linter().lint(kb, findLisp) };
}

/** Lints one KB, again after each edit. */
export class Linter {
  /** In order of file and line. `findLisp` gives files that may define what the KB lacks. */
  lint(kb: KbIndex, findLisp = (): string[] => []): Problem[] {
    const sources = kb.files.map(({ source }) => source);
    const problems = lessAllowed(sources, [
      ...kb.problems,
      ...checkForms(kb),
      ...undefinedLisp(kb, () => readLisp(kb.from, kb, findLisp())),
    ]);
    return inOrderOfText(problems, sources);
  }

  /** The findings in KM text that runs on top of the KB, as that of a spec does. */
  lintOnTop(_kb: KbIndex, texts: readonly FileIndex[]): Problem[] {
    return texts.flatMap(({ problems }) => problems);
  }
}

/** By file, in the order of the sources, and then by place. */
export function inOrderOfText(problems: readonly Problem[], sources: readonly Source[]): Problem[] {
  const order = new Map(sources.map(({ file }, index) => [file, index]));
  const fileRank = ({ file }: Problem): number => order.get(file ?? '') ?? -1;
  return problems.toSorted(
    (a, b) => fileRank(a) - fileRank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
}

function checkForms(kb: KbIndex): Problem[] {
  const declared = kb.declarations;
  const problems: (Problem | undefined)[] = [];
  const undeclared = new UndeclaredNames(declared);
  // What follows a `(reset-kb)` is another KB.
  const begin = (): { links: TaxonomyLinks; types: TypeChecks } => ({
    links: new TaxonomyLinks(),
    types: new TypeChecks(declared),
  });
  const parts = [begin()];
  const visitor = (node: Node): boolean => {
    const { links, types } = parts[parts.length - 1];
    const use = useAt(node);
    types.add(node);
    if (use) undeclared.add(use, node.item);
    else if (node.filler) {
      problems.push(frameWarning(node, declared), slotPropertyProblem(node));
      links.add(node);
    } else if (node.form.kind === 'arithmetic') problems.push(precedenceWarning(node));
    else if (node.form.word === 'reset-kb' && node.parent === undefined) parts.push(begin());
    return node.form.kind !== 'quote';
  };
  const mistakes = kb.forms().flatMap((form) => {
    parts[parts.length - 1].types.forms.push(form);
    return checkForm(Item.of(form), { context: declared, visitor });
  });
  const cycles = parts.flatMap(({ links }) => links.cycles());
  const plain = [...mistakes, ...problems.filter((each) => each !== undefined), ...undeclared.problems(), ...cycles];
  const isWhole = kb.isWhole && kb.problems.length === 0;
  const ofTypes = parts.flatMap(({ types }) => types.problems(isWhole, (name) => undeclared.isSoundClass(name)));
  return [...plain, ...atOtherPlaces(ofTypes, plain)];
}

/** One slip is one finding. A name that is misspelt is out of its slot's range as well, say. */
function atOtherPlaces(problems: readonly Problem[], earlier: readonly Problem[]): Problem[] {
  const placeOf = ({ file, line, column }: Problem): string => `${file}:${line}:${column}`;
  const taken = new Set(earlier.map(placeOf));
  return firstOfEach(problems, placeOf).filter((problem) => !taken.has(placeOf(problem)));
}
