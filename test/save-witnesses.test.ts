import { existsSync } from 'node:fs';
import t from 'tap';
import { addWitnesses, SpecDraft, type WitnessTest } from '../src/features/run/index.ts';
import { type Finished, Sandbox } from './support/sandbox.ts';

const kinds = Array.from({ length: 30 }, (_, n) => `(Kind${n} has (superclasses (Car)))\n`).join('');
const version = (part: string, price: string): string =>
  `(Car has (superclasses (Thing)))\n${kinds}(every Car has\n (parts ((a ${part})))\n (price (${price})))\n`;
const versions = { 'old/a.km': version('Engine', '1'), 'kb/a.km': version('Motor', '(if t 1 else 2)') };

function save(box: Sandbox, spec: string, ...flags: string[]): Finished {
  return box.kmTest(['audit', 'kb', '--base', 'old', '--reporter', 'json', '--save', spec, ...flags]);
}

t.test('--save makes a spec that passes now, fails on the base, and takes nothing twice', async (t) => {
  const box = new Sandbox(t, versions);
  const first = save(box, 'specs/new.spec.yaml');
  t.match(first, { status: 1, stderr: /^Saved \d tests in specs\/new.spec.yaml.\n$/ });
  t.ok(JSON.parse(first.stdout).summary.changed > 60);
  const text = box.read('specs/new.spec.yaml');
  t.match(text, /^kb: ..\/kb\ntests:\n/);
  t.match(text, /name: the parts of every Car[\s\S]*expect: \(_Motor1\)/);
  t.match(text, /name: the price of every Car[\s\S]*error: unknown-form/);
  t.equal(box.kmTest([]).status, 0);

  t.match(save(box, 'specs/new.spec.yaml', '--exit-zero'), { status: 0, stderr: /^Saved 0 tests.*already/ });
  t.equal(box.read('specs/new.spec.yaml'), text);

  box.write({ 'kb/a.km': versions['old/a.km'] });
  t.has(JSON.parse(box.kmTest(['--reporter', 'json']).stdout).summary, { passed: 0 });
  t.match(save(box, 'none.spec.yaml'), { status: 0, stderr: 'no witness to save' });
  t.notOk(existsSync(box.path('none.spec.yaml')));
});

t.test('a saved test fails on the base however close the numbers are, and whatever the spec tolerates', async (t) => {
  const account = (factor: number, fee: number): string => `(*Savings has (factor (${factor})) (fee (${fee})))\n`;
  const lenient = 'kb: kb\ntolerance: 2\ntests:\n- query: (the fee of *Savings)\n  expect: 4\n';
  const box = new Sandbox(t, {
    'old/a.km': account(1.00005, 4),
    'kb/a.km': account(1.00013, 5),
    'b.spec.yaml': lenient,
  });
  for (const spec of ['a.spec.yaml', 'b.spec.yaml']) t.match(save(box, spec), { status: 1, stderr: 'Saved 2 tests' });
  t.strictSame(box.read('a.spec.yaml').match(/tolerance.*/g), ['tolerance: 0.00001']);
  t.match(save(box, 'b.spec.yaml'), { stderr: 'Saved 0 tests' });
  box.write({ 'kb/a.km': box.read('old/a.km') });
  t.has(JSON.parse(box.kmTest(['--reporter', 'json']).stdout).summary, { passed: 1, failed: 4 });
});

t.test('--save keeps what a spec holds, and says which of its tests are out of date', async (t) => {
  const old = '# Cars\r\nkb: kb\r\ntests:\r\n- query: (the parts of (a Kind7))\r\n  expect: (_Engine1)\r\n';
  const box = new Sandbox(t, { ...versions, 'a.spec.yaml': old });
  t.match(save(box, 'a.spec.yaml'), { status: 1, stderr: /1 earlier test failing.*--update a.spec.yaml/ });
  t.ok(box.read('a.spec.yaml').startsWith(`${old}- name:`));
  t.notMatch(box.read('a.spec.yaml'), /[^\r]\n/);
});

t.test('--save leaves alone a file that cannot take the tests', async (t) => {
  const files = {
    'kb/a.km': versions['kb/a.km'],
    'km-test.yaml': 'kb: kb\n',
    'broken.spec.yaml': 'tests: [\n',
    'flow.spec.yaml': 'tests: [{ query: (1 + 1), expect: 2 }]\n',
    'base.spec.yaml': 'kb: old\ntests:\n',
    'lost.spec.yaml': 'kb: nowhere\ntests:\n',
  };
  const box = new Sandbox(t, { ...versions, ...files });
  for (const [name, text] of Object.entries(files)) {
    t.match(save(box, name, '--exit-zero'), { status: 2, stderr: name }, name);
    t.equal(box.read(name), text);
  }
});

t.test('many witnesses are saved at once, and one whose step fails ends there', async (t) => {
  const box = new Sandbox(t, { 'a.km': '(every Box has (size (((the side of Self) * 2))))\n' });
  const sized = (side: number, size: number): WitnessTest => ({
    name: 'size',
    steps: [`(*B has (instance-of (Box)) (side (${side})))`],
    query: '(the size of *B)',
    answer: { expect: `(${size})` },
  });
  const witnesses: WitnessTest[] = [
    ...Array.from({ length: 1000 }, (_, side) => sized(side, 2 * side)),
    sized(-1, 7),
    { name: 'clash', steps: ['(*Red & *Green)', '(a Box)'], query: '(a Box)', answer: { error: 'unification' } },
  ];
  const saveAll = async (): Promise<unknown> => {
    const draft = SpecDraft.open('a.spec.yaml', { kb: ['a.km'], cwd: box.dir });
    const { added, ...rest } = await addWitnesses(draft, witnesses, { jobs: 1 });
    await draft.store();
    return { added: added.length, ...rest };
  };
  t.has(await saveAll(), { added: 1001, known: 0, refused: [{ name: 'size (1001)' }] });
  t.match(box.read('a.spec.yaml'), /- name: clash\n +do: \(\*Red & \*Green\)\n +error: unification\n$/);
  t.has(await saveAll(), { added: 0, known: 1001, failing: 0 });
});
