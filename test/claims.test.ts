// Claims, beyond the verdicts in test/data/run/claims/.
// LAYERED=all adds the true claims about the layered KBs, and the six KBs that are left out for time.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t, { type Test } from 'tap';
import { stringify } from 'yaml';
import { type RunOptions, type RunResult, runSpecs, Sessions, type TestResult } from '../src/features/run/index.ts';
import { DiskFiles } from '../src/kb/files/disk-files.ts';
import { termsIn } from '../src/km/index.ts';
import { Workspace } from '../src/workspace/workspace.ts';
import { type Claim, data, isWhole, names, read } from './support/layered.ts';
import { type Files, root, Sandbox } from './support/sandbox.ts';

const stepsOf = ({ steps }: TestResult): readonly string[] | undefined => steps[0].failure?.counterexample?.steps;

async function runClaim(t: Test, kb: string, claim: Claim): Promise<TestResult> {
  const box = new Sandbox(t, {
    'a.spec.yaml': stringify({ kb, tests: [{ ...claim, missed: undefined }] }, { lineWidth: 0 }),
  });
  return (await runSpecs([], { cwd: box.dir })).tests[0];
}

for (const name of names) {
  const { falseClaims, trueClaims, computed } = read(name);
  const kb = join(data, `${name}.km`);
  for (const claim of falseClaims) {
    t.test(`${name}: it is false that ${claim.name}`, { todo: claim.missed }, async (t) => {
      const steps = stepsOf(await runClaim(t, kb, claim)) ?? [];
      const workspace = new Workspace(new DiskFiles(data), [kb]);
      const isTrue = (form: string): boolean => workspace.run([...steps, form].flatMap(termsIn)).values.length > 0;
      const stated = [...steps.join(' ').matchAll(/\(([a-z][\w-]*) \(/g)].map(([, slot]) => slot);
      t.strictSame(
        {
          error: workspace.run(steps.flatMap(termsIn)).error,
          isFound: steps.length > 0,
          unmet: claim.after ? [] : (claim.assume ?? []).filter((form) => !isTrue(form)),
          holds: isTrue(claim.holds),
          computed: stated.filter((slot) => computed.split(' ').includes(slot)),
        },
        { error: undefined, isFound: true, unmet: [], holds: false, computed: [] },
      );
    });
  }
  for (const claim of isWhole ? trueClaims : trueClaims.slice(0, Number(name === 'library'))) {
    t.test(`${name}: it is true that ${claim.name}`, async (t) => {
      const { status, cases = 0 } = await runClaim(t, kb, claim);
      t.strictSame([status, cases > 100], ['passed', true]);
    });
  }
}

const TICKETS = `(every Ticket has
  (zone ((possible-values 1 2 3)))
  (fare ((10 * (the zone of Self))))
  (colour (*Red)))
`;
const spec = (...holds: string[]): string =>
  `kb: kb.km\ntests:\n${holds.map((form) => `  - for-all: { '*T': Ticket }\n    holds: ${form}\n`).join('')}`;
const [TRUE, FALSE] = ['((the fare of *T) <= 30)', '((the fare of *T) < 30)'];

function tickets(t: Test, files: Files): Sandbox & { run(options?: RunOptions): Promise<RunResult> } {
  const box = new Sandbox(t, { 'kb.km': TICKETS, ...files });
  return Object.assign(box, { run: (options?: RunOptions) => runSpecs([], { cwd: box.dir, ...options }) });
}

t.test('every reporter shows the counterexample, what it compared, and the cases of a pass', async (t) => {
  const box = tickets(t, { 'a.spec.yaml': spec(TRUE, FALSE) });
  const reporters = ['pretty', 'tap', 'junit', 'html', 'json'];
  const { status, stdout } = box.kmTest([
    ...reporters.flatMap((name) => ['--reporter', `${name}=${name}.out`]),
    '--reporter',
    'github',
  ]);
  t.equal(status, 1);
  for (const text of [stdout, ...reporters.map((name) => box.read(`${name}.out`))]) {
    t.match(text, '(*T has (instance-of (Ticket)) (zone (3)))');
  }
  for (const name of ['pretty', 'tap', 'junit', 'html']) t.match(box.read(`${name}.out`), '3 cases', name);
  const [passed, failed] = JSON.parse(box.read('json.out')).tests;
  t.strictSame([passed.cases, passed.counterexample], [3, undefined]);
  t.strictSame(failed.counterexample, {
    steps: ['(*T has (instance-of (Ticket)) (zone (3)))'],
    values: [{ expression: '(the fare of *T)', value: '30' }],
  });
});

t.test('a claim goes the same way on any thread and in any shard, and another way with another seed', async (t) => {
  const kb = readFileSync(join(root, 'test/data/run/claims/claims.km'));
  const claim = "  - for-all: { '*P': Policy }\n    holds: ((the premium of *P) >= -9000)\n";
  const box = tickets(t, { 'kb.km': kb, 'a.spec.yaml': `kb: kb.km\ntests:\n${claim.repeat(2)}` });
  const outcomes = async (options: RunOptions): Promise<unknown[]> =>
    (await box.run(options)).tests.map((test) => [test.cases, stepsOf(test)]);
  const [first, second] = await outcomes({});
  t.strictSame(second, first);
  t.strictSame(await outcomes({ jobs: 2 }), [first, first]);
  t.strictSame(await outcomes({ shard: { index: 2, count: 2 } }), [first]);
  t.notSame(await outcomes({ seed: 2 }), [first, first]);
});

t.test('a watcher tries a claim again when the KB gains a class that no case had', async (t) => {
  const box = tickets(t, { 'a.spec.yaml': spec('((the colour of *T) = *Red)') });
  const sessions = new Sessions({ staysWarm: true });
  t.equal((await box.run({ sessions })).exitCode, 0);
  box.write({ 'kb.km': `${TICKETS}(Pass has (superclasses (Ticket)))\n(every Pass has (colour (*Blue)))\n` });
  t.match(stepsOf((await box.run({ sessions })).tests[0]), [/Pass/]);
});

t.test('coverage has the rules of the cases that counted', async (t) => {
  const { coverage = [] } = await tickets(t, { 'a.spec.yaml': spec(TRUE) }).run({ coverage: true });
  t.strictSame(
    coverage.map(({ line, hits }) => [line, hits]),
    [
      [2, 1],
      [3, 1],
      [4, 0],
    ],
  );
});

t.test('a claim kills mutants', async (t) => {
  const box = tickets(t, { 'a.spec.yaml': spec('((the fare of *T) = ((the zone of *T) * 10))') });
  const { mutants } = JSON.parse(box.kmTest(['mutate', '--reporter', 'json']).stdout);
  const statuses = (line: number): string[] => [
    ...new Set<string>(
      mutants.flatMap((each: { line: number; status: string }) => (each.line === line ? each.status : [])),
    ),
  ];
  t.strictSame([statuses(3), statuses(4)], [['killed'], ['survived']]);
});

t.test('update never changes a claim', async (t) => {
  const box = tickets(t, { 'a.spec.yaml': spec(FALSE) });
  t.strictSame([(await box.run({ update: true })).exitCode, box.read('a.spec.yaml')], [1, spec(FALSE)]);
});

t.test('a limit fails the claim', async (t) => {
  const box = tickets(t, { 'a.spec.yaml': spec(TRUE) });
  const failure = async (options: RunOptions): Promise<unknown> => (await box.run(options)).tests[0].steps[0].failure;
  t.match(await failure({ maxSteps: 3 }), { error: { code: 'step-limit' }, counterexample: { steps: [/Ticket/] } });
  t.match(await failure({ timeout: 1e-9 }), { error: { code: 'timeout' } });
});

t.test('cases go on from the situation that a setup has entered', async (t) => {
  const kb = readFileSync(join(root, 'fixtures/canal-lock.km'));
  const tests = [{ after: ['Raise-Paddles'], holds: '((the level of *Chamber) = 10)' }];
  const box = tickets(t, {
    'kb.km': kb,
    'a.spec.yaml': stringify({ kb: 'kb.km', setup: '(in-situation *Dawn)', tests }),
  });
  t.strictSame(stepsOf((await box.run()).tests[0]), [
    '(in-situation *Global (*Raise-Paddles has (instance-of (Raise-Paddles)) (gate (*Top-Gate))))',
    '(try-do-and-next *Raise-Paddles)',
  ]);
});
