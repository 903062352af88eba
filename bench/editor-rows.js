import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runEditor } from './measure.js';
import { once } from './once.js';

/** For each kind of answer, the part of a cold lint that it may take. */
const PARTS = { lint: 0.1, hover: 0.05, definition: 0.05, completion: 0.05, tests: undefined };

/** The rows of the language server, which come from one session with the KB's sweep for its tests, and that of a cold lint. */
export function editorRows(workspace, { name, kb, sweep, edits }) {
  const base = { name: `${name}-lint`, args: () => ['lint', kb()], statuses: [0, 1] };
  const session = once((cli) => {
    const project = workspace.project(kb(), sweep());
    writeFileSync(join(dirname(project.kb), 'km-test.yaml'), 'kb: kb\n');
    return runEditor(cli, dirname(project.kb), workspace.saves(`${name}-typed`, project.kb, edits()));
  });
  const rows = Object.entries(PARTS).map(([answer, within]) => ({
    name: `${name}-editor-${answer}`,
    measured: (cli) => ({ seconds: session(cli).seconds[answer], megabytes: session(cli).megabytes }),
    ...(within && { base, within }),
    megabytes: 600,
  }));
  return [base, ...rows];
}
