import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { readTranscript } from '../src/features/import/read-transcript.ts';
import { testsOf } from '../src/features/import/tests-of.ts';
import { root, Sandbox } from './support/sandbox.ts';

const folder = join(root, 'test/data/import');
const read = (name: string): string => readFileSync(join(folder, name), 'utf8');

// Beside each NAME.txt are the spec that it gives, and in NAME.out, what the command says.
for (const file of readdirSync(folder).filter((name) => name.endsWith('.txt'))) {
  t.test(file, async (t) => {
    const sandbox = new Sandbox(t, { [file]: read(file) });
    const status = file === 'damaged.txt' ? 1 : 0;
    const stdout = read(file.replace('.txt', '.out'));
    t.same(sandbox.kmTest(['import', file, '--save', 'new.spec.yaml']), { status, stdout, stderr: '' });
    t.equal(sandbox.read('new.spec.yaml'), read(file.replace('.txt', '.yaml')));
    t.equal(sandbox.kmTest(['new.spec.yaml']).status, status);
  });
}

t.test('line ends, colours and spaces that do not break change nothing', async (t) => {
  const text = read('recorded.txt');
  const testsIn = (variant: string): unknown => testsOf(readTranscript(variant).exchanges, 'file');
  t.same(testsIn(text.replaceAll('\n', '\r\n')), testsIn(text));
  t.same(testsIn(text.replaceAll('\n', '\r')), testsIn(text));
  t.same(testsIn(text.replaceAll('KM> ', '\x1b[1mKM>\x1b[0m\u00a0')), testsIn(text));
});

t.test('it only ever adds to a spec', async (t) => {
  const old = '# Mine\nkb: kb.km\ntests:\n  - query: (the size of *It)\n    expect: 1\n';
  const files = { 'log.txt': 'KM> (the size of *It)\n(2)\n', 'kb.km': '(*It has (size (2)))\n', 'old.spec.yaml': old };
  const sandbox = new Sandbox(t, { ...files, 'bad.km': '(oops', 'notes.yaml': 'milk: 2\n' });
  const run = (...args: string[]) => sandbox.kmTest(['import', ...args]);
  t.match(run('log.txt', '--save', 'old.spec.yaml'), { status: 0, stdout: 'Saved 1 test of 1 step' });
  t.match(run('log.txt', '--save', 'old.spec.yaml'), { status: 0, stdout: 'Nothing was added' });
  const added = '  - name: log.txt, from line 1\n    query: (the size of *It)\n    expect: (2)\n';
  t.equal(sandbox.read('old.spec.yaml'), old + added);

  t.match(run('log.txt', '--save', 'kb.km'), { status: 2, stderr: 'kb.km is not a spec' });
  t.match(run('log.txt', '--save', 'notes.yaml'), { status: 2, stderr: 'notes.yaml:1' });
  t.same([sandbox.read('kb.km'), sandbox.read('notes.yaml')], [files['kb.km'], 'milk: 2\n']);

  t.match(run('kb.km', '--save', 'new.yaml'), { status: 2, stderr: 'has no form at a KM> prompt' });
  t.match(run('none.txt', '--save', 'new.yaml'), { status: 2, stderr: 'none.txt' });
  t.match(run('log.txt', '--save', 'new.yaml', '--kb', 'bad.km'), { status: 2, stderr: 'bad.km:1' });
  t.notOk(existsSync(sandbox.path('new.yaml')));
});

t.test('a step that runs away ends at the limit that is given', async (t) => {
  const sandbox = new Sandbox(t, { 'log.txt': "KM> (#'(LAMBDA () (LOOP)))\n(1)\nKM> 2\n(2)\n" });
  const run = (...args: string[]) => sandbox.kmTest(['import', 'log.txt', ...args]);
  t.match(run('--save', 'a.yaml', '--max-steps', '500'), { status: 1, stdout: /step-limit.*Not tried/s });
  const { stdout } = run('--save', 'b.yaml', '--timeout', '0.05');
  t.match(stdout, /timeout.*1 step differs today\.\nAn error is never recorded/s);
});

t.test('what a form prints is expected only if KM knows that form to print', async (t) => {
  const outputOf = (form: string): string | undefined =>
    testsOf(readTranscript(`KM> ${form}\nText\n(t)\n`).exchanges, 'file').tests[0].steps[0].output;
  for (const form of ['(showme Car)', '(forall (:set 1) (print It))', `#'(LAMBDA () (FORMAT T "Text"))`]) {
    t.equal(outputOf(form), 'Text', form);
  }
  t.equal(outputOf('(*Play has (show-time (8)))'), undefined);
});
