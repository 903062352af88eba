import { dirname } from 'node:path';
import { firstOfEach } from '../../common/collections.ts';
import { repositoryRoot } from '../../common/repository-root.ts';
import { isWithin, realPath } from '../../kb/disk/real-paths.ts';
import { refuseIfAny } from '../../kb/refusal.ts';
import { isError, type Problem, printTerm, type Sym } from '../../km/index.ts';
import { parseSpec } from '../../spec/index.ts';
import type { ProjectIndex } from '../project-index/index.ts';
import { editFile } from './edit-file.ts';
import { InstanceNames } from './instance-names.ts';
import { errorHiding, wordsIn } from './mentions.ts';
import { checkKnown, has, renamingOf } from './renaming.ts';
import type { RenamePlan } from './results.ts';
import { type Scope, scopeOf, type Within } from './scope.ts';
import { checkNewName, checkOldName, readName } from './spelling.ts';
import { TextFile } from './text-file.ts';

/**
 * The edits that give a class, a slot, an instance or a comment tag another name. Both names are KM text.
 * Writes nothing. Throws `Refusal`.
 */
export function planRename(project: ProjectIndex, from: string, to: string, within?: Within): RenamePlan {
  const [old, wanted] = [readName(from), readName(to)];
  checkOldName(old);
  checkNewName(old, wanted);
  refuseIfAny(project.problems.filter(isError));
  const scope = scopeOf(project, old, within);
  refuseIfAny(invalidSpecsBeside(scope, old, project));
  const unloaded = loadProblemsOf(scope);
  refuseIfAny(unloaded.filter(isError));
  refuseIfAny([old, wanted].flatMap((name) => hidingErrors(name, scope)));
  checkKnown(old, scope);

  const renaming = renamingOf(old, wanted, scope);
  const instances = new InstanceNames(renaming, scope);
  const results = scope.files.map((file) => editFile(file, renaming, instances));
  refuseIfAny(
    outsiders(
      scope.files.filter((_, index) => results[index].count > 0),
      old,
      project,
    ),
  );
  const [, [inverse, newInverse] = []] = renaming.names;
  return {
    from: printTerm(old),
    to: printTerm(wanted),
    ...(inverse &&
      newInverse &&
      has(inverse, scope) && { inverse: { from: printTerm(inverse), to: printTerm(newInverse) } }),
    files: results.flatMap(({ file, count, edits }) => (count > 0 ? { file, count, edits } : [])),
    left: results.flatMap(({ left }) => left),
    problems: unloaded.map((problem) => ({
      ...problem,
      message: 'The file that this loads cannot be found without running it, so that file is left as it is.',
      fix: `Look for ${printTerm(old)} in it.`,
    })),
  };
}

/** A spec that has the word and names no KB may have lost its `kb` to a mistake, and so belong in the scope. */
function invalidSpecsBeside({ files }: Scope, name: Sym, { suites }: ProjectIndex): Problem[] {
  const paths = new Set(files.map(({ path }) => path));
  return suites.flatMap(({ path, source, suite }) => {
    const file = new TextFile(path, source, suite);
    const isDoubtful = !paths.has(path) && file.isSpec && suite.kb === undefined && wordsIn(file, [name]).length > 0;
    return isDoubtful ? parseSpec(source).problems : [];
  });
}

/** The files that cannot be read, and the loads that cannot be followed. */
function loadProblemsOf({ kbs }: Scope): Problem[] {
  const problems = kbs.flatMap(({ index }) => {
    const ofText = new Set(index.files.flatMap(({ problems }) => problems));
    return index.problems.filter((problem) => !ofText.has(problem));
  });
  return firstOfEach(problems, (problem) => JSON.stringify(problem));
}

function hidingErrors(name: Sym, { files }: Scope): Problem[] {
  return files.flatMap((file) => {
    const error = errorHiding(name, file);
    const fix = `Mend that first, since it may hide a use of ${printTerm(name)}.`;
    return error ? { ...error, fix: error.fix ? `${error.fix} ${fix}` : fix } : [];
  });
}

function outsiders(changed: readonly TextFile[], name: Sym, { files, project }: ProjectIndex): Problem[] {
  const root = realPath(repositoryRoot(project.path === undefined ? files.cwd : dirname(project.path)));
  const [first, ...others] = changed.filter(({ path }) => !isWithin(root, realPath(path)));
  if (first === undefined) return [];
  const more = others.length > 0 ? `, as ${others.length === 1 ? 'is 1 more' : `are ${others.length} more`}` : '';
  const message = `This file has ${printTerm(name)}, and is outside the project's repository${more}.`;
  const fix = 'Other projects may use it. To change it all the same, rename from a folder that holds both.';
  return [{ severity: 'error', code: 'rename', file: first.source.file, message, fix }];
}
