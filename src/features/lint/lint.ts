import { resolve } from 'node:path';
import { type Declarations, KbIndex, useAt } from '../../index/index.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import type { KbFiles } from '../../kb/files/kb-files.ts';
import { checkForm, Item, type Node, type Problem, type ReadForm, slotPropertyProblem } from '../../km/index.ts';
import { lessAllowed } from './allowed.ts';
import { precedenceWarning } from './arithmetic-precedence.ts';
import { frameWarning } from './frame-warnings.ts';
import { nearbyLispFiles } from './lisp/nearby-files.ts';
import { readLisp } from './lisp/needed-files.ts';
import { undefinedLisp } from './lisp/undefined-lisp.ts';
import { TaxonomyLinks } from './taxonomy-links.ts';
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
  const sources = kb.files.map(({ source }) => source);
  const order = new Map(sources.map(({ file }, index) => [file, index]));
  const fileRank = ({ file }: Problem): number => order.get(file ?? '') ?? -1;
  const problems = lessAllowed(sources, [
    ...kb.problems,
    ...checkForms(kb.forms(), kb.declarations),
    ...undefinedLisp(kb, () => readLisp(from, kb, findLisp())),
  ]);
  problems.sort(
    (a, b) => fileRank(a) - fileRank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
  return { files: kb.files.length, problems };
}

function checkForms(forms: readonly ReadForm[], declared: Declarations): Problem[] {
  const problems: (Problem | undefined)[] = [];
  const undeclared = new UndeclaredNames(declared);
  const taxonomies = [new TaxonomyLinks()];
  const visitor = (node: Node): boolean => {
    const use = useAt(node);
    if (use) undeclared.add(use, node.item);
    else if (node.filler) {
      problems.push(frameWarning(node, declared), slotPropertyProblem(node));
      taxonomies[taxonomies.length - 1].add(node);
    } else if (node.form.kind === 'arithmetic') problems.push(precedenceWarning(node));
    else if (node.form.word === 'reset-kb' && node.parent === undefined) taxonomies.push(new TaxonomyLinks());
    return node.form.kind !== 'quote';
  };
  const mistakes = forms.flatMap((form) => checkForm(Item.of(form), { context: declared, visitor }));
  const cycles = taxonomies.flatMap((links) => links.cycles());
  return [...mistakes, ...problems.filter((each) => each !== undefined), ...undeclared.problems(), ...cycles];
}
