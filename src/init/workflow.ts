import { resolve } from 'node:path';
import { displayPath } from '../kb/disk/files.ts';

/** A GitHub Actions workflow that runs the specs in `cwd`, and audits the KB on pull requests. */
export function workflowText(kb: readonly string[], cwd: string, root: string): string {
  const folder = displayPath(cwd, root);
  const inputs = [
    ...(folder === '.' ? [] : [`working-directory: ${JSON.stringify(folder)}`]),
    'audit: |',
    ...kb.map((pattern) => `  ${displayPath(resolve(cwd, pattern), cwd)}`),
  ];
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
