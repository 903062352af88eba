import { lstatSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import schema from '../../schema/spec.schema.json' with { type: 'json' };
import { repositoryRoot } from '../common/repository-root.ts';
import { displayPath } from '../kb/disk/files.ts';
import { createFile } from '../kb/disk/replace-file.ts';
import type { Problem } from '../km/index.ts';
import { testTally } from '../report/run-text.ts';
import { type FirstSpecRequest, firstSpec, SCHEMA_FILE } from './first-spec.ts';
import { workflowText } from './workflow.ts';

export type InitRequest = Omit<FirstSpecRequest, 'path'> & {
  /** The first file or folder of the KB, which the spec is named after. */
  readonly firstRoot: string;
};

/** Writes the files that are not there yet, and gives lines for the user. If no spec can pass, it writes nothing. */
export async function init(request: InitRequest): Promise<{ lines: string[] } | { problems: readonly Problem[] }> {
  const cwd = process.cwd();
  const root = repositoryRoot();
  const path = join(cwd, 'specs', `${parse(request.firstRoot).name.replace(/^\.+/, '') || 'kb'}.spec.yaml`);
  const workflow = join(root, '.github', 'workflows', 'km-test.yml');
  const lines: string[] = [];

  const isFree = (file: string): boolean => {
    const isTaken = lstatSync(file, { throwIfNoEntry: false }) !== undefined;
    if (isTaken) lines.push(`Kept ${displayPath(file, cwd)}, which already exists.`);
    return !isTaken;
  };
  const create = async (file: string, text: string, remark: string): Promise<void> => {
    await createFile(file, text);
    lines.push(`Wrote ${displayPath(file, cwd)} (${remark}).`);
  };

  if (isFree(path)) {
    const spec = await firstSpec({ ...request, path });
    if (spec.text === undefined) return spec;
    await create(path, spec.text, testTally(spec.result.tests));
  }
  const schemaCopy = join(dirname(path), SCHEMA_FILE);
  if (isFree(schemaCopy)) await create(schemaCopy, `${JSON.stringify(schema, null, 2)}\n`, 'lets editors check specs');
  if (isFree(workflow)) await create(workflow, workflowText(request.kb, cwd, root), 'runs them on GitHub');

  lines.push(
    '',
    'Next:',
    `  1. Read ${displayPath(path, cwd)}. It records what the KB answers today, right or wrong.`,
    '  2. Run km-test after each edit. To add a test, add a query and run km-test --update.',
    `  3. Replace OWNER in ${displayPath(workflow, cwd)}, and commit.`,
  );
  return { lines };
}
