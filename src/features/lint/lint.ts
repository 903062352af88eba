import { resolve } from 'node:path';
import { Declarations } from '../../index/declarations.ts';
import { type KbText, readKb } from '../../index/read-kb.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import type { KbFiles } from '../../kb/files/kb-files.ts';
import { Item, type Problem, slotPropertyProblem, startsWith, sym, walkForm } from '../../km/index.ts';
import { lessAllowed } from './allowed.ts';
import { precedenceWarning } from './arithmetic-precedence.ts';
import { frameWarnings } from './frame-warnings.ts';
import { nearbyLispFiles } from './lisp/nearby-files.ts';
import { readLisp } from './lisp/needed-files.ts';
import { undefinedLisp } from './lisp/undefined-lisp.ts';
import { StarSlips } from './star-slips.ts';
import { TaxonomyLinks } from './taxonomy-links.ts';
import { UndeclaredNames } from './undeclared-names.ts';

const HOLDS_CLASSES = /^(instance-of|superclasses|domain|range)$/;

/** Finds the mistakes in the text of a KB, and evaluates none of it. Problems come in order of file and line. */
export function lint(paths: readonly string[], cwd: string): { files: number; problems: Problem[] } {
  return lintVersion(new DiskFiles(cwd), paths, () =>
    nearbyLispFiles(
      paths.map((path) => resolve(cwd, path)),
      cwd,
    ),
  );
}

/** The same for any version of the files, such as that of a commit. `findLisp` gives files that may define what it lacks. */
export function lintVersion(
  from: KbFiles,
  paths: readonly string[],
  findLisp = (): string[] => [],
): { files: number; problems: Problem[] } {
  const kb = readKb(from, paths);
  const order = new Map(kb.files.map((file, index) => [file, index]));
  const fileRank = ({ file }: Problem): number => order.get(file ?? '') ?? -1;
  const problems = lessAllowed(kb.sources, [
    ...kb.problems,
    ...checkForms(kb),
    ...findCycles(kb),
    ...undefinedLisp(kb, () => readLisp(from, kb, findLisp())),
  ]);
  problems.sort(
    (a, b) => fileRank(a) - fileRank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
  return { files: kb.files.length, problems };
}

function checkForms(kb: KbText): Problem[] {
  const problems: Problem[] = [];
  const report = (problem: Problem | undefined): void => {
    if (problem) problems.push(problem);
  };
  const declared = new Declarations(kb);
  const undeclared = new UndeclaredNames(declared);
  const stars = new StarSlips(declared);
  const useClass = (name: Item): void => {
    undeclared.useClass(name);
    stars.useClass(name);
  };
  for (const form of kb.forms) {
    walkForm(form, declared, {
      problem: report,
      form: (whole, items) => report(precedenceWarning(whole, items)),
      className: useClass,
      frameName: (name) => stars.useFrame(name),
      slotName: (name) => undeclared.useSlot(name),
      writtenSlot: (written) => {
        frameWarnings(written, declared).forEach(report);
        report(slotPropertyProblem(written.node));
        if (HOLDS_CLASSES.test(written.slot.name)) for (const value of written.values) useClass(value);
      },
    });
  }
  return problems.concat(undeclared.problems(), stars.problems());
}

function findCycles({ forms }: KbText): Problem[] {
  const taxonomies = [new TaxonomyLinks()];
  for (const form of forms) {
    if (startsWith(form.term, sym('reset-kb'))) taxonomies.push(new TaxonomyLinks());
    else taxonomies[taxonomies.length - 1].add(Item.of(form));
  }
  return taxonomies.flatMap((links) => links.cycles());
}
