import { displayPath } from '../kb/disk/files.ts';
import { movePattern } from '../project/index.ts';

/** A GitHub Actions workflow that runs the specs in `cwd`, and audits `kb`, or else the project's KB, on pull requests. */
export function workflowText(kb: readonly string[], cwd: string, root: string): string {
  const folder = displayPath(cwd, root);
  const inputs: string[] = [];
  if (folder !== '.') inputs.push(`working-directory: ${JSON.stringify(folder)}`);
  if (kb.length === 0) inputs.push('audit: true');
  else inputs.push('audit: |', ...kb.map((pattern) => `  ${movePattern(pattern, cwd, cwd)}`));
  return `name: km-test
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # OWNER/km-test is the repository that you take km-test from.
      - uses: OWNER/km-test@main
        with:
${inputs.map((line) => `          ${line}\n`).join('')}`;
}
