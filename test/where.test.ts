import { cpSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { findName } from '../src/features/where/find-name.ts';
import { ROLES } from '../src/features/where/roles.ts';
import { root, Sandbox } from './support/sandbox.ts';

const folder = join(root, 'test/data/where');

/** A bare number is a line of kb.km. */
const CASES = {
  parts: { kind: 'slot', declared: '3', rules: '9 10 11 14 25', facts: '6 20', used: '13 17' },
  'part-of': { kind: 'slot', declared: '5', rules: '9 14 25', facts: '20' },
  Car: { kind: 'class', declared: '1', rules: '9 11 12 tax.km:1', used: 'tax.lisp:5 15 20 21' },
  Boat: { kind: 'class', declared: '2', rules: '17 18 24 25', used: '14 17' },
  Wreck: { kind: 'class', rules: '15 15' },
  '*Mine': { kind: 'instance', declared: '20', facts: '20 22' },
  '*Yours': { kind: 'instance', declared: '21' },
  '*Monday': { kind: 'instance', used: '22' },
  'road-tax': { kind: 'lisp', declared: 'tax.lisp:1', used: 'tax.lisp:5 18 tax.km:1' },
  Thing: { kind: 'class' },
};

for (const [name, expected] of Object.entries(CASES)) {
  const found = findName(name, [join(folder, 'tax.lisp'), join(folder, 'kb.km')], folder);
  const places = ROLES.filter((role) => found[role].length > 0).map((role) => [
    role,
    found[role].map(({ file, line }) => `${file}:${line}`.replace('kb.km:', '')).join(' '),
  ]);
  t.same({ kind: found.kind, ...Object.fromEntries(places) }, expected, name);
}

t.test('the command and the prompt', async (t) => {
  const sandbox = new Sandbox(t, { 'km-test.yaml': 'kb: kb.km\n', 'cut.km': '(Van has (superclasses (Car)))\n(oops' });
  cpSync(folder, sandbox.dir, { recursive: true });
  const stdout = '*Yours is an instance.\n\nDeclared\n  kb.km:21  the form (*Yours == …)\n';
  t.same(sandbox.kmTest(['where', '*Yours']), { status: 0, stdout, stderr: '' });
  t.match(sandbox.kmTest(['repl'], { input: ':where *Yours\n:where Mine\n' }), { stdout, stderr: 'mean *Mine?' });
  t.match(sandbox.kmTest(['where', 'Cra']), { status: 1, stdout: /^$/, stderr: 'Did you mean Car?' });

  const damaged = sandbox.kmTest(['where', 'Van', '--kb', 'cut.km', '--reporter', 'json']);
  t.equal(damaged.status, 1);
  t.match(JSON.parse(damaged.stdout), {
    version: 1,
    summary: { declared: 1, used: 0 },
    declared: [{ file: 'cut.km', line: 1, column: 1, subject: 'the superclasses of Van' }],
    problems: [{ file: 'cut.km', line: 2 }],
  });
});
