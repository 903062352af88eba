import { dirname, extname, join, parse, resolve } from 'node:path';
import projectSchema from '../../../schema/project.schema.json' with { type: 'json' };
import specSchema from '../../../schema/spec.schema.json' with { type: 'json' };
import { counted } from '../../common/counted.ts';
import { isTaken } from '../../common/is-taken.ts';
import { repositoryRoot } from '../../common/repository-root.ts';
import { sameItems } from '../../common/same-items.ts';
import { displayPath, stat } from '../../kb/disk/files.ts';
import { createFile } from '../../kb/disk/replace-file.ts';
import { isGlob } from '../../kb/paths/expand-paths.ts';
import { isLispFile } from '../../kb/paths/file-names.ts';
import type { Problem } from '../../km/index.ts';
import { type FoundKb, findKb, PROJECT_FILE, type Project, patternsOf } from '../../project/index.ts';
import { kbLines } from '../../project/kb-lines.ts';
import { testTally } from '../../report/run-text.ts';
import type { RunOptions, TestResult } from '../run/index.ts';
import { firstSpec } from './first-spec.ts';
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

export type InitResult = { readonly lines: readonly string[] } | { readonly problems: readonly Problem[] };

/** Writes the files that are not there yet, and gives lines for the user. If no spec can pass, it writes nothing. */
export async function init({ named, kb, project, onTest }: InitRequest): Promise<InitResult> {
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
  const lines: string[] = [];

  async function offer(path: string, text: string, remark: string): Promise<void> {
    if (isTaken(path)) {
      keep(path);
      return;
    }
    await createFile(path, text);
    lines.push(`Wrote ${displayPath(path, cwd)} (${remark}).`);
  }

  function keep(path: string): void {
    lines.push(`Kept ${displayPath(path, cwd)}, which already exists.`);
  }

  if (isTaken(specPath)) keep(specPath);
  else {
    const favoured = kmRoots[kmRoots.length - 1];
    const spec = await firstSpec({ path: specPath, kb: named, files: kb.files, favoured, onTest });
    if (spec.body === undefined) return spec;
    const head = textOfLines([schemaLine(SPEC_SCHEMA), ...kbLines(ownList, specPath)]);
    await offer(specPath, head + spec.body, testTally(spec.tests));
    lines.push(...lackingLispLines(spec.tests));
  }
  await offer(join(folder, SPEC_SCHEMA), jsonText(specSchema), 'lets editors check specs');
  if (isNewProject) {
    const settings = [schemaLine(`specs/${PROJECT_SCHEMA}`), ...kbLines(named, projectPath), 'specs: specs'];
    await offer(projectPath, textOfLines(settings), 'names the KB for every command');
    await offer(join(folder, PROJECT_SCHEMA), jsonText(projectSchema), 'lets editors check it');
  } else keep(projectPath);
  await offer(workflow.path, workflowText(workflow.name, ownList, cwd, root), 'runs the specs on GitHub');
  const unaudited = ownList.filter((pattern) => workflow.text?.includes(pattern) === false);
  if (unaudited.length > 0) lines.push(`  It does not audit ${unaudited.join(', ')}: give it a step for that KB.`);
  const needsOwner = workflow.text?.includes(OWNER) ?? true;

  lines.push(
    '',
    'Next:',
    `  1. Read ${displayPath(specPath, cwd)}. It records what the KB answers today, right or wrong.`,
    '  2. Run km-test after each edit. To add a test, add a query and run km-test --update.',
    needsOwner ? `  3. Replace ${OWNER} in ${displayPath(workflow.path, cwd)}, and commit.` : '  3. Commit.',
    `  4. To pin the rest of the rules, run km-test mutate --save ${displayPath(join(folder, 'rules.spec.yaml'), cwd)}`,
  );
  return { lines };
}

function lackingLispLines(tests: readonly TestResult[]): string[] {
  const { length } = tests.filter(({ steps }) => steps.some(({ failure }) => failure?.kind === 'needs-lisp'));
  if (length === 0) return [];
  return [`  Lisp that the KB lacks is needed by ${counted(length, 'todo test')}: km-test lint lists the functions.`];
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

function textOfLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

function jsonText(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
