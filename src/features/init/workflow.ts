import { join, resolve } from 'node:path';
import { isScalar, parseDocument, visit } from 'yaml';
import { isTaken } from '../../kb/disk/entries.ts';
import { displayPath, textIfReadable } from '../../kb/disk/files.ts';
import { movePattern } from '../../project/index.ts';

/** No account can have this name, so the workflow runs nobody's code until it is edited. */
export const OWNER = '<OWNER>';

export interface WorkflowPlace {
  readonly path: string;
  readonly name: string;
  /** What the file holds, if it is there already. */
  readonly text?: string;
}

/** The workflow that runs in one of `folders`, or else where a new one for the first of them goes. All are absolute. */
export function placeWorkflow(folders: readonly string[], root: string): WorkflowPlace {
  const own = folders[0] === root ? 'root' : displayPath(folders[0], root).replace(/[^\w.-]+/g, '-');
  for (let attempt = 0; ; attempt++) {
    const name = ['km-test', `km-test-${own}`][attempt] ?? `km-test-${own}-${attempt}`;
    const path = join(root, '.github', 'workflows', `${name}.yml`);
    if (!isTaken(path)) return { path, name };
    const text = textIfReadable(path, root);
    if (workingDirectories(text).some((folder) => folders.includes(resolve(root, folder)))) return { path, name, text };
  }
}

/** A GitHub Actions workflow that runs the specs in `cwd`, and audits `kb`, or else the project's KB. */
export function workflowText(name: string, kb: readonly string[], cwd: string, root: string): string {
  const folder = displayPath(cwd, root);
  const inputs: string[] = [];
  if (folder !== '.') inputs.push(`working-directory: ${JSON.stringify(folder)}`);
  if (kb.length === 0) inputs.push('audit: true');
  else inputs.push('audit: |', ...kb.map((pattern) => `  ${movePattern(pattern, cwd, cwd)}`));
  // A required check goes by the name of its job, so two workflows must not share one.
  const job = name === 'km-test' ? 'test' : name.replaceAll('.', '-');
  return `name: ${name}
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ${job}:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # Replace ${OWNER} with the account whose copy of km-test you use.
      - uses: ${OWNER}/km-test@main
        with:
${inputs.map((line) => `          ${line}\n`).join('')}`;
}

function workingDirectories(text: string): string[] {
  const folders: string[] = [];
  visit(parseDocument(text, { schema: 'failsafe' }), {
    Pair(_, { key, value }) {
      if (isScalar(key) && key.value === 'working-directory' && isScalar(value)) folders.push(String(value.value));
    },
  });
  return folders.length > 0 ? folders : ['.'];
}
