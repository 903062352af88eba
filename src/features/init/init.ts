import { dirname, extname, join, parse, resolve } from 'node:path';
import projectSchema from '../../../schema/project.schema.json' with { type: 'json' };
import specSchema from '../../../schema/spec.schema.json' with { type: 'json' };
import { sameItems } from '../../common/collections.ts';
import { repositoryRoot } from '../../common/repository-root.ts';
import { isTaken, stat } from '../../kb/disk/entries.ts';
import { displayPath } from '../../kb/disk/files.ts';
import { createFile } from '../../kb/disk/replace-file.ts';
import { isGlob } from '../../kb/paths/expand-paths.ts';
import { isLispFile } from '../../kb/paths/file-names.ts';
import type { Problem } from '../../km/index.ts';
import { type FoundKb, findKb, PROJECT_FILE, type Project, patternsOf } from '../../project/index.ts';
import { kbLines } from '../../project/path-lists.ts';
import { type RunOptions, SpecDraft, type TestResult } from '../run/index.ts';
import { firstSpec } from './first-spec.ts';
import type { LeftOut } from './left-out.ts';
import { isMostlyLisp } from './lisp-files.ts';
import { OWNER, placeWorkflow, workflowText } from './workflow.ts';

const SPEC_SCHEMA = 'spec.schema.json';
const PROJECT_SCHEMA = 'project.schema.json';

export interface InitRequest {
  /** The KB as the user named it. With none, it is the project's. */
  readonly named: readonly string[];
  readonly kb: FoundKb;
  readonly project: Project;
  readonly onTest: RunOptions['onTest'];
}

export interface OfferedFile {
  /** Relative to the working directory. */
  readonly path: string;
  /** False if it was there already, and was kept. */
  readonly isWritten: boolean;
}

export interface Initialized {
  readonly files: Record<'spec' | 'specSchema' | 'project' | 'workflow', OfferedFile> & { projectSchema?: OfferedFile };
  /** Those of a spec that was written. */
  readonly tests: readonly TestResult[];
  /** The questions that it has no test for, as they always fail. */
  readonly leftOut: readonly LeftOut[];
  /** The parts of the KB that a workflow which was kept does not audit. */
  readonly unaudited: readonly string[];
  /** The workflow still has `OWNER` in it. */
  readonly needsOwner: boolean;
}

/** Writes the files that are not there yet. If no spec can pass, it writes nothing, and gives the problems. */
export async function init(request: InitRequest): Promise<Initialized | { readonly problems: readonly Problem[] }> {
  const { named, kb, project, onTest } = request;
  const cwd = process.cwd();
  const root = repositoryRoot();
  const folder = specFolder(project, cwd);
  const kmRoots = mainRoots(kb);
  const specPath = join(folder, `${parse(kmRoots[0]).name.replace(/^\.+/, '') || 'kb'}.spec.yaml`);
  const projectPath = project.path ?? join(cwd, PROJECT_FILE);
  // A project that lists its specs has the new one among them, wherever it is run from.
  const workflow = placeWorkflow(project.specs ? [cwd, dirname(projectPath)] : [cwd], root);

  const isNewProject = !isTaken(projectPath);
  const isProjectsKb = isNewProject || sameItems(findKb([], project, cwd).files, kb.files);
  const ownList = isProjectsKb ? [] : named;

  async function offer(path: string, text: string): Promise<OfferedFile> {
    const isWritten = !isTaken(path);
    if (isWritten) await createFile(path, text);
    return { path: displayPath(path, cwd), isWritten };
  }

  const spec = { path: displayPath(specPath, cwd), isWritten: !isTaken(specPath) };
  let tests: readonly TestResult[] = [];
  let leftOut: readonly LeftOut[] = [];
  if (spec.isWritten) {
    const open = (body: string): SpecDraft =>
      SpecDraft.open(spec.path, { kb: ownList, comment: schemaLine(SPEC_SCHEMA), body });
    const first = await firstSpec({ open, kb: named, files: kb.files, favoured: kmRoots[kmRoots.length - 1], onTest });
    if ('problems' in first) return first;
    await first.draft.store();
    ({ tests, leftOut } = first);
  }
  const settings = [schemaLine(`specs/${PROJECT_SCHEMA}`), ...kbLines(named, projectPath), 'specs: specs', ''];
  const files = {
    spec,
    specSchema: await offer(join(folder, SPEC_SCHEMA), jsonText(specSchema)),
    project: await offer(projectPath, settings.join('\n')),
    projectSchema: isNewProject ? await offer(join(folder, PROJECT_SCHEMA), jsonText(projectSchema)) : undefined,
    workflow: await offer(workflow.path, workflowText(workflow.name, ownList, cwd, root)),
  };
  const unaudited = ownList.filter((pattern) => workflow.text?.includes(pattern) === false);
  return { files, tests, leftOut, unaudited, needsOwner: workflow.text?.includes(OWNER) ?? true };
}

/** What was named for its KM, and not for the Lisp that the rules call. There is at least one. */
function mainRoots({ roots }: FoundKb): readonly string[] {
  const choices = [roots.filter((path) => !isMostlyLisp(path)), roots.filter((path) => !isLispFile(path))];
  return choices.find(({ length }) => length > 0) ?? roots;
}

/** A folder that a run with no paths will look in. */
function specFolder({ specs }: Project, cwd: string): string {
  const mayBeFolder = (pattern: string): boolean =>
    stat(pattern)?.isDirectory() ?? (!isGlob(pattern) && !pattern.startsWith('!') && extname(pattern) === '');
  const listed = specs && patternsOf(specs, cwd).find(mayBeFolder);
  return resolve(cwd, listed ?? 'specs');
}

function schemaLine(copy: string): string {
  return `# yaml-language-server: $schema=./${copy}`;
}

function jsonText(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
