import { chmodSync, existsSync, readFileSync } from 'node:fs';
import t from 'tap';
import { SpecDraft } from '../src/features/run/index.ts';
import type { NewStep } from '../src/spec/index.ts';
import { type Finished, Sandbox } from './support/sandbox.ts';

const FILES = {
  'old/a.km': '(*Sign has (size (1)) (text ("1 €")))\n',
  'kb/a.km': '(*Sign has (size (1)) (text ("2 €")))\n',
  'size.spec.yaml': 'kb: kb\ntests:\n  - query: (the size of *Sign)\n    expect: 1\n',
  'log.txt': 'KM> (the text of *Sign)\n("2 €")\n',
};

/** Each saves a test of the sign's text. */
const COMMANDS: Record<string, (box: Sandbox, spec: string) => Finished> = {
  repl: (box, spec) => box.kmTest(['repl', '--kb', 'kb'], { input: `(the text of *Sign)\n:save ${spec}\n` }),
  import: (box, spec) => box.kmTest(['import', 'log.txt', '--kb', 'kb', '--save', spec]),
  audit: (box, spec) => box.kmTest(['audit', 'kb', '--base', 'old', '--exit-zero', '--save', spec]),
  mutate: (box, spec) => box.kmTest(['mutate', 'size.spec.yaml', '--save', spec]),
};

for (const [command, save] of Object.entries(COMMANDS)) {
  t.test(`${command} has the guards of every command that saves`, async (t) => {
    const latin1 = Buffer.from('# café\nkb: kb\ntests: []\n', 'latin1');
    const box = new Sandbox(t, { ...FILES, 'a.yaml': latin1 });
    const bytes = (): Buffer => readFileSync(box.path('a.yaml'));
    const isRefused = (spec: string, message: string): void => {
      const { status, stdout, stderr } = save(box, spec);
      t.match([status !== 0, stdout + stderr], [true, message], message);
    };

    isRefused('km-test.yaml', 'km-test.yaml is not a spec');
    t.notOk(existsSync(box.path('km-test.yaml')));

    chmodSync(box.path('a.yaml'), 0o444);
    isRefused('a.yaml', 'a.yaml was left alone: it is read-only');
    t.strictSame(bytes(), latin1);

    chmodSync(box.path('a.yaml'), 0o644);
    t.equal(save(box, 'a.yaml').status, 0);
    const saved = bytes();
    t.match(saved.toString('latin1'), /^# café\nkb: kb\ntests:\n {2}- .*2 \\u20ac/s, 'the encoding is kept');
    t.equal(save(box, 'a.yaml').status, 0);
    t.strictSame(bytes(), saved, 'nothing is added twice');
  });
}

t.test('a file that changes or appears meanwhile is left alone', async (t) => {
  const box = new Sandbox(t, FILES);
  for (const file of ['size.spec.yaml', 'new.spec.yaml']) {
    const draft = SpecDraft.open(file, { kb: ['kb'], cwd: box.dir });
    await draft.add([{ steps: [{ query: '(1 + 1)', expect: '(2)' }] }]);
    box.write({ [file]: '# Mine\n' });
    await t.rejects(draft.store(), { message: `${file} was left alone` });
    t.equal(box.read(file), '# Mine\n');
  }
});

t.test('a spec has a test already if it runs the same forms and makes at least the same checks', async (t) => {
  const box = new Sandbox(t, {
    'a.yaml': `tests:
  - name: sum
    steps: [{ query: (1 + 1), expect: (2) }, { do: (2 + 2) }, { query: (3 + 3), expect: (6) }]
  - { query: (4 + 4), expect: (8), skip: true }
`,
  });
  const last = { query: '(3  +\n3)', expect: '(6)' };
  const first = { do: '(1 + 1) (2 + 2)' };
  const cases: [string, NewStep[], number, boolean?][] = [
    ['another layout, and fewer checks', [first, last], 1],
    ['one more check', [{ do: '(1 + 1)' }, { query: '(2 + 2)', expect: '(4)' }, last], 0],
    ['another answer', [first, { ...last, expect: '(7)' }], 0],
    ['another answer, where answers are ignored', [first, { ...last, expect: '(7)' }], 1, true],
    ['a tolerance of its own', [first, { ...last, tolerance: 0.5 }], 0],
    ['one that is skipped', [{ query: '(4 + 4)', expect: '(8)' }], 0],
  ];
  for (const [title, steps, known, ignoresAnswers] of cases) {
    const draft = SpecDraft.open('a.yaml', { kb: [], cwd: box.dir });
    const addition = await draft.add([{ name: 'sum', steps }], { ignoresAnswers, keepsFailing: true });
    t.strictSame(
      [addition.known, addition.added.map(({ test }) => test.name)],
      [known, known ? [] : ['sum (2)']],
      title,
    );
  }
});
