import { cpSync } from 'node:fs';
import { join } from 'node:path';
import t, { type Test } from 'tap';
import { omittedFrom, reasonsIn } from '../src/features/explain/index.ts';
import { Bookmarks, type RunOptions, runSpecs, StepVisit, type TestResult } from '../src/features/run/index.ts';
import { failuresOf } from '../src/report/failures.ts';
import { root, Sandbox } from './support/sandbox.ts';

const cwd = join(root, 'test/data/places');
const [SPEC, SHARED, SUITE, KB] = ['specs/car.spec.yaml', 'specs/shared.spec.yaml', 'specs/car.test.km', 'kb/car.km'];
const ROWS = ['a car of 1', 'a car of 2000', 'a car of 3000'];

function copy(t: Test): Sandbox {
  const sandbox = new Sandbox(t);
  cpSync(cwd, sandbox.dir, { recursive: true });
  return sandbox;
}

async function namesRun(paths: string, options?: RunOptions): Promise<string[]> {
  return (await runSpecs(paths.split(' '), { cwd, ...options })).tests.map(({ name }) => name);
}

const MEANINGS: Record<string, readonly string[]> = {
  [`${SPEC}:2`]: ['Engine'],
  [`${SPEC}:4`]: ['labels'],
  [`${SPEC}:14`]: ['labels'],
  [`${SPEC}:9:16`]: ['labels'],
  [`${SPEC}:9:16:`]: ['labels'],
  [`${SPEC}:16`]: ROWS,
  [`${SPEC}:19`]: ROWS,
  [`${SPEC}:21`]: ['a car of 2000'],
  [`${SPEC}:23`]: ['cheap'],
  [`${SPEC}:35`]: ['started'],
  [`${SHARED}:4`]: ['first', 'second'],
  [`${SHARED}:7`]: ['second'],
  [`${SHARED}:8`]: ['third', 'third'],
  [`${SHARED}:12`]: ['third', 'third'],
  [`${SHARED}:16`]: ['sum of 1', 'sum of 2'],
  [`${SHARED}:16:33`]: ['sum of 2'],
  [`${SUITE}:8`]: ['two'],
  [`${KB}:14`]: ['Engine'],
  [`${SPEC}:22 ${SUITE} ./${SPEC}:4 ${SPEC}:5`]: ['labels', 'a car of 3000', 'one', 'two'],
  [`${SUITE}:1 ${SUITE}`]: ['one', 'two'],
};

t.test('what a place means', async (t) => {
  for (const [paths, names] of Object.entries(MEANINGS)) t.same(await namesRun(paths), names, paths);
  t.same(await namesRun(`${SPEC}:16`, { grep: '000', jobs: 2 }), ROWS.slice(1), 'with --grep and workers');
});

const REFUSALS: Record<string, RegExp> = {
  [`${SPEC}:0`]: /lines count from 1\. The nearest test is at specs\/car.spec.yaml:2 /,
  [`${SPEC}:15`]: /no test at specs\/car.spec.yaml:15\. .*:4 \(labels\) and .*:20 \(a car of 1\)/,
  [`${SPEC}:48`]: /only 47 lines\. .*:45 \(dear\)/,
  [`${SUITE}:4`]: /:1 \(one\) and .*:5 \(two\)/,
  [`${KB}:3`]: /no test at kb\/car.km:3\. .*:13 \(Engine\)/,
  'specs:3': /specs is not one file/,
  'specs/*.km:3': /is not one file/,
  'gone.spec.yaml:3': /Nothing was found at gone.spec.yaml\./,
};

t.test('a place with no test is refused, and nothing is run', async (t) => {
  for (const [place, wanted] of Object.entries(REFUSALS)) {
    const { exitCode, tests, problems } = await runSpecs([place], { cwd });
    t.same([exitCode, tests.length, problems.length], [2, 0, 1], place);
    t.match(`${problems[0].message} ${problems[0].fix}`, wanted);
  }
  t.match(await runSpecs([`${SPEC}:20`, `${SPEC}:15`], { cwd }), { exitCode: 2, summary: { passed: 1 } });
});

t.test('every place of a failure gives that failure again, and all of its reason', async (t) => {
  const timeless = (test: TestResult): TestResult => ({ ...test, seconds: 0 });
  const failed = (await runSpecs([], { cwd })).tests.filter(({ status }) => status === 'failed');
  let cut = 0;
  for (const test of failed) {
    for (const { file, line, why = [], message } of failuresOf(test)) {
      const place = `${file}:${line}`;
      const again = (await runSpecs([place], { cwd })).tests.find(({ name }) => name === test.name);
      t.same(again && timeless(again), timeless(test), place);
      const whole = new StepVisit(place, {}, cwd).explain();
      const texts = reasonsIn(whole.why).map(({ text }) => text);
      t.equal(whole.step?.failure?.message, message);
      t.same(
        reasonsIn(why).filter(({ text }) => !texts.includes(text)),
        [],
        'in the same words',
      );
      if (why.length > 0) t.equal(texts.length, reasonsIn(why).length + omittedFrom(why), 'with nothing left out');
      cut += omittedFrom(why);
    }
  }
  t.equal(failed.length, 11);
  t.ok(cut > 0);
});

t.test('a name that ends in a number is no place', async (t) => {
  const spec = 'tests:\n  - { name: a, query: 1, expect: 1 }\n  - { name: b, query: 1, expect: 1 }\n';
  const { dir } = new Sandbox(t, { 'x.yaml': spec, 'x.yaml:2/a.spec.yaml': spec });
  t.same(await namesRun('x.yaml:2', { cwd: dir }), ['a', 'b']);
  t.same(await namesRun('x.yaml:2/a.spec.yaml:3', { cwd: dir }), ['b']);
});

t.test('a line of a KB is no test, though a .km file of any name may be a suite', async (t) => {
  const sandbox = copy(t);
  const text = '(*X has (instance-of (Car)))\n(showme *X)\n';
  sandbox.write({ 'kb/more.km': text, 'script.km': text, 'kb/checks.km': `${text}(1 = 2)\n` });
  const run = (place: string): ReturnType<typeof runSpecs> => runSpecs([place], { cwd: sandbox.dir });
  t.match(await run('kb/more.km:1'), { exitCode: 2, problems: [{ fix: /^This file has no tests/ }] });
  t.match(await run('kb/checks.km:3'), { exitCode: 1, summary: { tests: 1 } });
  t.match(await run('script.km:1'), { summary: { tests: 1 } });
});

t.test('a test case that no spec runs', async (t) => {
  const sandbox = copy(t);
  sandbox.write({ [SPEC]: sandbox.read(SPEC).replace('test-cases: true', '') });
  t.match(await runSpecs([`${KB}:14`], { cwd: sandbox.dir }), {
    exitCode: 2,
    problems: [{ message: /^No spec runs/ }],
  });
});

t.test('--update rewrites only that test, and regenerates nothing', async (t) => {
  const sandbox = copy(t);
  const before = `${sandbox.read(SPEC)}generated: true\n`;
  sandbox.write({ [SPEC]: before });
  t.equal(sandbox.kmTest([`${SPEC}:21`, '--update']).status, 0);
  t.equal(sandbox.read(SPEC), before.replace('2000, t: 10', '2000, t: 20'));
});

t.test('coverage minimums are as under --grep', async (t) => {
  const sandbox = copy(t);
  sandbox.write({ 'km-test.yaml': 'kb: kb\nmin-coverage: 100\nspecs: specs/car.spec.yaml' });
  for (const given of [{}, { minCoverage: 90 }]) {
    const options = { cwd: sandbox.dir, coverage: true, ...given };
    const { problems, coverage, exitCode } = await runSpecs([SPEC], { ...options, grep: ROWS[0] });
    t.has(await runSpecs([`${SPEC}:20`], options), { problems, coverage, exitCode });
    t.match(problems, [{ code: 'min-coverage' }]);
  }
});

t.test('shards of different places do not merge', async (t) => {
  const sandbox = copy(t);
  sandbox.kmTest([`${SPEC}:20`, '--shard', '1/2', '--reporter', 'json=r/1.json']);
  sandbox.kmTest([`${SPEC}:21`, '--shard', '2/2', '--reporter', 'json=r/2.json']);
  t.match(sandbox.kmTest(['merge', 'r']), { status: 2, stderr: /does not belong/ });
});

t.test('a bookmark follows its line', async (t) => {
  const sandbox = new Sandbox(t, { 'a.yaml': 'a\nb\nc\nd\n' });
  const bookmarks = new Bookmarks(['a.yaml:3:2', 'specs', 'a.yaml:9'], sandbox.dir);
  const moves = { 'new\na\nb\nc\nd\n': 4, '': 1, 'c\nd\n': 1, 'new\na\nB\nC\nd\n': 4, 'a\nb\nc\nnew\nd\n': 3 };
  for (const [text, line] of Object.entries(moves)) {
    sandbox.write({ 'a.yaml': text });
    t.same(bookmarks.paths(), [`a.yaml:${line}:2`, 'specs', 'a.yaml:9']);
  }
});

/** The arguments of `why`, its exit status, and what it says. */
const WHY: readonly (readonly [string, number, RegExp])[] = [
  [`${SPEC}:4`, 0, /:11 labels\nStep 4 of 5 fails[^]*- 111\n\+ 110\n[^]*The cost of _Engine7 is 100/],
  [`${SPEC}:10`, 0, /Step 3 of 5 passes[^]*\n\(_Engine7\)\n\nThe engine of _Car1 is _Engine7/],
  [`${SPEC}:13`, 0, /Step 5 of 5 is not reached in a run, as step 4 fails[^]*\(100\)/],
  [`${SPEC}:9 --missing _Car1`, 0, /has only _Engine7, and not _Car1/],
  [`${SPEC}:9 --missing _Car5`, 2, /unknown-label/],
  [`${SPEC}:16`, 0, /:21 a car of 2000\n/],
  [`${SPEC}:24`, 0, /Counterexample:[^]*The tax of \*C is 20/],
  [`${SPEC}:27`, 0, /No counterexample to this claim was found in \d+ cases/],
  [`${SPEC}:30`, 0, /passes\. The test is marked skip[^]*added by the action/],
  [`${SPEC}:38`, 0, /fails\. The test is marked todo[^]*\+ _Wheel2/],
  [`${SPEC}:42`, 1, /error\[unification\]/],
  [`${SUITE}:1`, 0, /:3 one\nStep 3 of 3 passes/],
  [`${SUITE}:6`, 0, /The weight of \*A is 1, as stated\. \(specs\/car.test.km:2\)/],
  [`${SPEC}:15`, 2, /The nearest tests are/],
  [SPEC, 2, /names no line/],
  [`${SPEC}:4 (1)`, 2, /one FILE:LINE and nothing else/],
];

t.test('why FILE:LINE', async (t) => {
  const sandbox = copy(t);
  for (const [args, status, wanted] of WHY) {
    const { stdout, stderr, ...finished } = sandbox.kmTest(['why', ...args.split(' ')]);
    t.match({ ...finished, text: stdout + stderr }, { status, text: wanted }, args);
  }
  const { stdout } = sandbox.kmTest(['why', `${SPEC}:21`, '--reporter', 'json', '--reporter', 'html=why.html']);
  const step = { line: 21, status: 'failed', expected: '(10)', actual: '(20)' };
  t.match(JSON.parse(stdout), { test: { name: ROWS[1] }, step, answer: '(20)', why: [{ file: KB }] });
  t.match(sandbox.read('why.html'), /This step fails[^]*Expected: \(10\)[^]*lacks 10/);
  sandbox.write({ [KB]: '(every Car has' });
  t.match(sandbox.kmTest(['why', `${SPEC}:21`]), { status: 1, stdout: /error\[syntax\]/ });
});

t.test('other commands take no place', async (t) => {
  const sandbox = copy(t);
  t.match(sandbox.kmTest(['mutate', `${SPEC}:4`]), { status: 2, stdout: /names a line, and only whole files/ });
  t.match(sandbox.kmTest(['eval', `${SPEC}:4`]), { status: 2, stderr: /is a place, and not a form/ });
});

t.test('repl --at', async (t) => {
  const sandbox = copy(t);
  const ask = (place: string, ...lines: string[]): ReturnType<Sandbox['kmTest']> =>
    sandbox.kmTest(['repl', '--at', place], { input: lines.join('\n') });

  const labelled = ask(
    `${SPEC}:4`,
    '(the parts of _Car1)',
    '(the instance-of of _Wheel2)',
    '(a Car)',
    ':why (the cost of _Engine7)',
  );
  t.match(labelled.stderr, /:11 labels\nStep 4 of 5 fails.\n.*\n {2}KM> \(the price of _Car1\)\n$/);
  t.match(labelled.stdout, /^\(_Engine7 _Wheel1 _Wheel2\)\n\(Wheel\)\n\(_Car2\)\n[^]*The cost of _Engine7 is 100/);
  t.match(
    ask(`${SPEC}:4`, ':why', '(the weight of _Car1)').stdout,
    /- 111\n[^]*\n\(5\)\n$/,
    ':why at first explains the step',
  );
  t.match(
    ask(`${SPEC}:9`, '_Engine7'),
    { status: 1, stderr: /unknown label/ },
    "the step's own labels are yet to come",
  );
  t.equal(
    ask(`${SPEC}:24`, '((the price of *C) < 115)', '(the price of *C)').stdout,
    'NIL\n(120)\n',
    'a counterexample',
  );
  t.equal(ask(`${SPEC}:36`, '(the state of *Mine)').stdout, '(*On)\n', 'the current situation');
  t.equal(ask(`${SUITE}:9`, '(the weight of *A)', '(the instance-of of *B)').stdout, '(1)\n(Thing)\n', 'a suite');
  const reloaded = ask(
    `${SPEC}:11`,
    '(_Car1 has (colour (*Red)))',
    ':reload',
    '(the colour of _Car1)',
    '(the weight of _Car1)',
  );
  t.equal(reloaded.stdout, '(_Car1)\nNIL\n(5)\n', ':reload');
  t.match(ask(`${SPEC}:4`, '(save-kb "x.km")'), { status: 1, stderr: /cannot be saved/ });
  t.match(ask(`${SPEC}:15`), { status: 2, stderr: /nearest tests/ });

  const saves = {
    [`${SPEC}:11`]: '(the price of _Car1)',
    [`${SPEC}:24`]: '(the price of *C)',
    [`${SPEC}:36`]: '(the state of *Mine)',
    [`${SUITE}:7`]: '(the price of *A)',
  };
  for (const [place, query] of Object.entries(saves)) {
    t.match(
      ask(place, query, ':save specs/new.spec.yaml'),
      { status: 0, stderr: /Saved a test of [2-9] steps/ },
      place,
    );
  }
  const { tests } = await runSpecs(['specs/new.spec.yaml'], { cwd: sandbox.dir, recordAnswers: true });
  t.same(
    tests.map(({ status, steps }) => `${status} ${steps.at(-1)?.actual}`),
    ['(110)', '(120)', '(*On)', '(110)'].map((answer) => `passed ${answer}`),
  );
  t.notMatch(sandbox.read('specs/new.spec.yaml'), 'allow');
  sandbox.write({ [KB]: '(every Car has' });
  t.match(ask(`${SPEC}:11`), { status: 1, stderr: /error\[syntax\][^]*The test cannot start/ });
});
