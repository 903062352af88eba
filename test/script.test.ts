import t from 'tap';
import { runSpecs } from '../src/features/run/index.ts';
import { DiskFiles } from '../src/kb/files/disk-files.ts';
import { withTexts } from '../src/kb/files/kb-files.ts';
import { type Observer, readScript } from '../src/km/index.ts';
import { type TrialOptions, Workspace } from '../src/workspace/workspace.ts';
import { root, Sandbox } from './support/sandbox.ts';

const CARS = '(every Car has (wheels ((2 + 2))))';
const path = `${root}/cars.km`;
const workspace = new Workspace(withTexts(new DiskFiles(root), new Map([[path, CARS]])), [path]);
const run = (text: string, options?: TrialOptions) =>
  workspace.run(readScript(text, '<script>').forms, { budget: {}, ...options });

t.test('a script gives its last answer, or its first error, and all that it printed', async (t) => {
  t.strictSame(run('(print 1) (print 2) (the wheels of (a Car))'), {
    values: [4],
    error: undefined,
    output: '(1)\n(2)\n',
  });
  t.match(run('(print 1)\n(*A & *B) (print 2)'), { error: { code: 'unification', line: 2 }, output: /^\(1\)\n$/ });
  t.strictSame(run('').values, []);
});

t.test('it starts from the loaded KB, or from a checkpoint', async (t) => {
  run('(*Mine has (size (1)))');
  const from = workspace.engine.checkpoint();
  run('(*Mine has (size (2)))', { from });
  t.strictSame(run('(the size of *Mine)', { from }).values, [1]);
  t.strictSame(run('(the size of *Mine)').values, []);
});

t.test('its forms share one budget', async (t) => {
  const query = '(the wheels of (a Car))';
  run(query);
  const budget = { maxSteps: workspace.engine.stepsTaken };
  t.equal(run(query, { budget }).error, undefined);
  t.equal(run(`${query} ${query}`, { budget }).error?.code, 'step-limit');
});

t.test('each of several observers hears what it would alone, and only while the script runs', async (t) => {
  const listener = (): Observer & { heard: string[] } => ({
    heard: [],
    goalEntered(_, depth) {
      this.heard.push(`goal ${depth}`);
    },
    ruleUsed({ slot }) {
      this.heard.push(`rule ${slot.name}`);
    },
  });
  const [alone, first, second] = [listener(), listener(), listener()];
  for (const observers of [[alone], [first, {}, second], []]) run('(the wheels of (a Car))', { observers });
  t.ok(alone.heard.includes('rule wheels'));
  t.strictSame([first.heard, second.heard], [alone.heard, alone.heard]);
});

t.test('a run of specs can be given unsaved text, on any thread', async (t) => {
  const spec = (wheels: number): string =>
    `kb: cars.km\ntests: [{ query: (the wheels of (a Car)), expect: ${wheels} }]`;
  const box = new Sandbox(t, { 'cars.km': CARS, 'a.spec.yaml': spec(4) });
  const statusWith = async (unsaved: Record<string, string>, jobs: number): Promise<number> => {
    const texts = new Map(Object.entries(unsaved).map(([name, text]) => [box.path(name), text]));
    return (await runSpecs([], { cwd: box.dir, jobs, files: withTexts(new DiskFiles(box.dir), texts) })).exitCode;
  };
  const trike = { 'cars.km': '(every Car has (wheels (3)))' };
  for (const jobs of [1, 2]) {
    t.equal(await statusWith(trike, jobs), 1, 'the KB');
    t.equal(await statusWith({ ...trike, 'a.spec.yaml': spec(3) }, jobs), 0, 'and the spec');
  }
});

t.test('the two sides of = are told apart as KM does it', async (t) => {
  const box = new Sandbox(t, { 'a.test.km': '((:set 1.00001 (:bag 1 2) 5) = (:set 1 (:bag 2 1) 6))' });
  const { tests } = await runSpecs([], { cwd: box.dir });
  t.strictSame(
    tests[0].steps[0].failure?.diff?.map(({ kind, text }) => `${kind} ${text}`),
    ['same 1.00001', 'unexpected 5', 'missing 6', 'same (:bag 1 2)'],
  );
});
