import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import t, { type Test } from 'tap';
import { type RunOptions, type RunResult, runSpecs, type UpdateChoice } from '../src/features/run/index.ts';
import { expandKb } from '../src/kb/paths/expand-kb.ts';
import { checkAsyncProperty, sampleOf } from './support/property.ts';
import { type Files, root, Sandbox } from './support/sandbox.ts';

const data = join(root, 'test/data/run');
const verdicts = join(data, 'verdicts');
const cars = readFileSync(join(verdicts, 'cars.km'), 'utf8');

const statuses = ({ tests }: RunResult): string[] => tests.map(({ name, status }) => `${name}: ${status}`);
const untimed = ({ tests }: RunResult): unknown[] => tests.map((test) => ({ ...test, seconds: 0 }));
const spec = (...tests: string[]): string => `kb: cars.km\ntests:\n${tests.map((test) => `  - ${test}\n`).join('')}`;

function project(t: Test, files: Files): Sandbox & { run(options?: RunOptions, paths?: string[]): Promise<RunResult> } {
  const sandbox = new Sandbox(t, { 'cars.km': cars, ...files });
  return Object.assign(sandbox, {
    run: (options?: RunOptions, paths: string[] = []) => runSpecs(paths, { cwd: sandbox.dir, ...options }),
  });
}

// In these files a comment marks each line that must fail or be warned of, with a part of the message or the fix.
t.test('verdicts', async (t) => {
  const files = readdirSync(verdicts).filter((name) => /\.(spec|test)\./.test(name));
  // The claims stand apart, since other tests run all of that folder many times.
  for (const file of [...files, '../claims/claims.spec.yaml']) {
    const { tests, problems } = await runSpecs([file], { cwd: verdicts });
    const lines = readFileSync(join(verdicts, file), 'utf8').split('\n');
    const marks = lines.flatMap((line, index) => {
      const message = /[#;] fails: (.*)/.exec(line)?.[1];
      return message === undefined
        ? []
        : { line: line.includes('  expect:') || line.includes('  output:') ? index : index + 1, message };
    });
    const failures = tests
      .flatMap(({ steps }) => steps)
      .flatMap(({ line, failure }) => {
        const { message, error } = failure ?? {};
        return failure ? { line, message: `${error?.code}: ${message} ${error?.fix}` } : [];
      })
      .map(
        (found) => marks.find(({ line, message }) => line === found.line && found.message.includes(message)) ?? found,
      );
    const warningMarks = lines.flatMap((line, index) => {
      const message = /[#;] warns: (.*)/.exec(line)?.[1];
      return message === undefined ? [] : { line: index + 1, message };
    });
    const warnings = problems.map(({ severity, code, message, fix, line }) => {
      const text = `${severity}[${code}]: ${message} ${fix}`;
      return warningMarks.find((mark) => mark.line === line && text.includes(mark.message)) ?? { line, message: text };
    });
    warnings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    t.strictSame([warnings, failures], [warningMarks, marks], file);
  }
});

t.test('finding files', async (t) => {
  const test = 'tests: [{ query: 1, expect: 1 }]';
  const box = project(t, {
    'b.spec.yml': test,
    'a/Z.spec.yaml': test,
    'a/test-suite.km': '(a Car)',
    'a/x.test.km': '(a Car)',
    'a/other.yaml': test,
    'node_modules/p/a.spec.yaml': test,
    'kb/a.km': '',
    'kb/a/b.km': '',
    'kb/B.km': '',
    'kb/[1].km': '',
    'kb/c.lisp': '',
  });
  symlinkSync('..', box.path('a/loop'));
  const files = async (...paths: string[]) => (await box.run({}, paths)).tests.map(({ file }) => file);
  t.strictSame(await files(), ['a/Z.spec.yaml', 'a/test-suite.km', 'a/x.test.km', 'b.spec.yml']);
  t.strictSame(await files('a/other.yaml', 'b*', './b.spec.yml'), ['a/other.yaml', 'b.spec.yml']);
  box.write({ 'specs/é d.spec.yaml': Buffer.from(`\ufeff${test}`, 'utf16le') });
  t.strictSame(await files(), ['specs/é d.spec.yaml']);
  const kb = (...patterns: string[]) => expandKb(patterns, box.dir).files.map((path) => path.slice(box.dir.length + 4));
  t.strictSame(kb('kb\\a.km', 'kb'), ['a.km', 'B.km', '[1].km', 'a/b.km']);
  t.strictSame(kb('kb/[1].km', 'kb/*.lisp', 'kb/*/*.km'), ['[1].km', 'c.lisp', 'a/b.km']);
});

t.test('exit codes', async (t) => {
  const box = project(t, {
    'good.yaml': spec('{ name: a, query: 1, expect: 1 }', '{ name: b, query: 1, skip: why }'),
    'todo.yaml': spec('{ name: a, query: 1, expect: 2, todo: why }', '{ name: b, query: 1, expect: 1, todo: true }'),
    'wrong.yaml': spec('{ name: a, query: 1, expect: 2 }', '{ name: b, query: 1, expect: 1 }'),
    'invalid.yaml': 'test: []',
    'empty.yaml': 'tests: []',
    'no-kb.yaml': 'kb: none.km\ntests: [{ query: 1, expect: 1 }]',
    'broken.km': '(Car has (color (*Red))\n',
    'broken.yaml': 'kb: broken.km\ntests: [{ query: 1, expect: 1, todo: true }]',
    'setup.yaml': 'setup: |\n  (a Car)\n  (*A & *B)\ntests: [{ query: 1, expect: 1 }]',
  });
  const cases: [string[], RunOptions, object][] = [
    [['good.yaml'], {}, { exitCode: 0, summary: { passed: 1, skipped: 1 }, tests: [{}, { reason: 'why' }] }],
    [['todo.yaml'], {}, { exitCode: 0, tests: [{ status: 'todo', todoPassed: undefined }, { todoPassed: true }] }],
    [['wrong.yaml'], {}, { exitCode: 1, summary: { tests: 2, failed: 1 }, bailed: false }],
    [['wrong.yaml'], { bail: true }, { exitCode: 1, summary: { tests: 1 }, bailed: true }],
    [['wrong.yaml'], { grep: 'b' }, { exitCode: 0, summary: { tests: 1 } }],
    [['wrong.yaml'], { grep: 'c' }, { exitCode: 2, problems: [{ code: 'no-tests' }] }],
    [['wrong.yaml'], { shard: { index: 3, count: 3 } }, { exitCode: 0, summary: { tests: 0 } }],
    [['wrong.yaml', 'invalid.yaml'], {}, { exitCode: 2, summary: { failed: 1 }, problems: [{ code: 'invalid-spec' }] }],
    [['good.yaml', 'none'], {}, { exitCode: 2, problems: [{ code: 'file' }] }],
    [['empty.yaml'], {}, { exitCode: 2, problems: [{ code: 'no-tests' }] }],
    [['no-kb.yaml'], {}, { exitCode: 2, problems: [{ file: 'no-kb.yaml', line: 1 }] }],
    [['broken.yaml'], {}, { exitCode: 1, summary: { failed: 1 }, problems: [{ file: 'broken.km', line: 1 }] }],
    [
      ['setup.yaml'],
      {},
      { exitCode: 1, summary: { failed: 1 }, problems: [{ file: 'setup.yaml', line: 3, column: 3 }] },
    ],
    [['broken.km'], {}, { exitCode: 1, summary: { failed: 1 } }],
  ];
  for (const [paths, options, wanted] of cases) {
    t.match(await box.run(options, paths), wanted, `${paths.join(' ')} ${JSON.stringify(options)}`);
  }
});

t.test('a runaway rule fails its own test, and deep recursion finishes', async (t) => {
  const links = Array.from({ length: 3000 }, (_, n) => `(*L${n} has (instance-of (Link)) (next (*L${n + 1})))`);
  const box = project(t, {
    'cars.km': `(every Link has (twin ((a Link))) (far ((the far of (the twin of Self)))) (depth (((the depth of (the next of Self)) + 1))))
      ${links.join('\n')} (*L3000 has (depth (0)))`,
    'a.spec.yaml': spec(
      '{ name: runaway, query: (the far of *L0), error: true }',
      '{ name: deep, query: (the depth of *L0), expect: 3000 }',
      '{ name: plain, query: 1, expect: 1 }',
    ),
  });
  t.strictSame(statuses(await box.run()), ['runaway: failed', 'deep: passed', 'plain: passed']);
  const failure = { error: { code: 'step-limit' } };
  t.match((await box.run({ maxSteps: 100 })).tests, [
    { steps: [{ failure }] },
    { steps: [{ failure }] },
    { status: 'passed' },
  ]);
});

t.test('test-cases', async (t) => {
  const box = project(t, {
    'kb.km': `(Good has (test-case ('((*A has (size (1))) ((the size of *A) = 1)))))
      (Bad has (test-case ('((a Car)
                             (the size of *A)))))
      (Aggregate has (test-case ('((a Aggregate)))))
      (Lisp has (test-case ('(#'(LAMBDA () (SIZE-OF 1))))))`,
    'size.lisp': '(defun size-of (n) (list n))',
    'broken.km': "(Lost has (test-case ('((a Car))))",
    'all.yaml': 'kb: kb.km\ntest-cases: true',
    'known.yaml': 'kb: [kb.km, size.lisp]\ntest-cases: { todo: [Bad, Gone] }',
    'lost.yaml': 'kb: broken.km\ntest-cases: true',
  });
  const all = await box.run({}, ['all.yaml']);
  t.strictSame(statuses(all), ['Aggregate: passed', 'Bad: failed', 'Good: passed', 'Lisp: failed']);
  t.match(all.tests[1], { file: 'kb.km', spec: 'all.yaml', steps: [{ line: 2 }, { line: 3, status: 'failed' }] });
  t.match(all.tests[3].steps[0].failure, { kind: 'needs-lisp', error: { lispName: /size-of/i } });
  const known = await box.run({}, ['known.yaml']);
  t.strictSame(statuses(known), ['Aggregate: passed', 'Bad: todo', 'Good: passed', 'Lisp: passed']);
  t.match(known, { exitCode: 0, problems: [{ code: 'stale-todo', message: /Gone/ }] });
  t.match(await box.run({}, ['lost.yaml']), { exitCode: 1, problems: [{ file: 'broken.km' }] });
});

t.test('blame, coverage and dependencies', async (t) => {
  const box = project(t, {
    'a.spec.yaml': spec(
      '{ query: (the wheels of (a Car)), expect: (a Wheel with (side (*Left))) }',
      'steps: [{ query: (a Car), expect: _Car1 }, { do: (the parts of _Car1) }, { query: (the parts of _Car1), includes: _Roof1 }]',
      '{ query: (:pair 1 (the Engine parts of (a Car))), expect: (:pair 1 _Motor1) }',
      'do: (load-kb "more/boats.km") (the parts of (a Boat))',
    ),
    'more/boats.km': '(every Boat has (parts ((a Hull))) (colors (*Red *Blue)))',
  });
  const { tests, coverage = [], dependencies } = await box.run({ coverage: true });
  const sources = tests.map(({ steps }) =>
    steps.at(-1)?.failure?.sources?.map(({ role, file, line }) => `${role} ${file}:${line}`),
  );
  t.strictSame(sources, [['gave cars.km:8'], ['tried cars.km:6'], ['gave cars.km:6'], undefined]);
  t.strictSame(
    coverage.map(({ file, line, hits }) => `${file}:${line} ${hits}`),
    ['6 2', '6 2', '7 1', '8 1', '11 0']
      .map((hit) => `cars.km:${hit}`)
      .concat(['1', '0', '0'].map((hits) => `more/boats.km:1 ${hits}`)),
  );
  t.strictSame(
    Object.values(dependencies).map((paths) => paths.filter((path) => path.startsWith(box.dir))),
    [['a.spec.yaml', 'cars.km', 'km-test.yaml', 'km-test.yml', 'more/boats.km'].map((file) => box.path(file))],
  );
});

t.test('update', async (t) => {
  const before = readFileSync(join(data, 'update/before.yaml'), 'utf8');
  const after = readFileSync(join(data, 'update/after.yaml'), 'utf8');
  const encodings: Record<string, (text: string) => Buffer> = {
    'UTF-8': (text) => Buffer.from(text),
    'BOM and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  };
  for (const [name, encode] of Object.entries(encodings)) {
    const box = project(t, { 'real.yaml': encode(before) });
    const bytes = () => readFileSync(box.path('real.yaml')).toString('latin1');
    symlinkSync('real.yaml', box.path('a.spec.yaml'));
    chmodSync(box.path('real.yaml'), 0o640);
    t.match(
      [await box.run(), bytes() === encode(before).toString('latin1')],
      [{ exitCode: 1 }, true],
      'a plain run writes nothing',
    );
    t.equal((await box.run({ update: true })).exitCode, 0);
    t.equal(bytes(), encode(after).toString('latin1'), name);
    t.match(await box.run({ update: true }), { exitCode: 0, updates: { length: 0 } }, 'a second changes nothing');
    t.strictSame(
      [statSync(box.path('real.yaml')).mode & 0o777, lstatSync(box.path('a.spec.yaml')).isSymbolicLink()],
      [0o640, true],
    );
  }
});

t.test('what update leaves alone', async (t) => {
  const texts = [
    spec(
      '{ query: (*A & *B), expect: 1 }',
      '{ query: 1, includes: 2 }',
      '{ query: 1, count: 2 }',
      '{ query: 1, error: true }',
    ),
    spec('{ query: 1, expect: &one 2 }', '&test { query: 3 }', '*test'),
    `setup: (*A & *B)\n${spec('query: 1')}`,
  ];
  for (const text of texts) {
    const box = project(t, { 'a.spec.yaml': text });
    t.match(await box.run({ update: true }), { exitCode: 1, summary: { passed: 0 } });
    t.equal(box.read('a.spec.yaml'), text);
  }

  const box = project(t, { 'a.spec.yaml': spec('query: 1', 'query: 2', 'query: 3', 'query: 4') });
  const answering = (...choices: UpdateChoice[]) => ({ update: async () => choices.shift() ?? Promise.reject() });
  t.strictSame(statuses(await box.run(answering('skip', 'accept', 'quit'))), [
    '1: failed',
    '2: passed',
    '3: failed',
    '4: failed',
  ]);
  const editing = async (): Promise<UpdateChoice> => {
    box.write({ 'a.spec.yaml': `${box.read('a.spec.yaml')}# edited\n` });
    return 'accept-all';
  };
  t.match(await box.run({ update: editing }), {
    exitCode: 1,
    updates: { length: 0 },
    problems: [{ message: /changed/ }],
  });
  t.match(await box.run({ ...answering('accept-all'), grep: '4' }), { exitCode: 0, updates: [{ after: '(4)' }] });
  t.equal(
    box.read('a.spec.yaml'),
    `${spec('query: 1', 'query: 2\n    expect: (2)', 'query: 3', 'query: 4\n    expect: (4)')}# edited\n`,
  );
});

const forms = fc.constantFrom(
  '(a Car)',
  '(a Jaguar)',
  '(the wheels of (thelast Car))',
  '(the parts of (a Car))',
  '(every Wheel)',
  '(new-situation)',
  '(Car has (superclasses (Toy)))',
  '(the all-classes of (a Car))',
  '(every Car now-has (parts ((a Roof))))',
  '(reset-kb)',
  '((a Car) & (a Boat))',
  '(_Trailer7 also-has (load ((a Box))))',
  '(the load of _Trailer7)',
  '(delete _Trailer7)',
  '(SETQ *TOLERANCE* 0.5)',
  '(1.0 = 1.2)',
  '(store-kb)',
  '(:bag (a Cat) (a Cat) "a: b")',
  '(the instances of Car)',
);
const stepLists = fc.array(fc.array(forms, { minLength: 1, maxLength: 6 }), { minLength: 2, maxLength: 8 });
const testsOf = (lists: string[][]): string[] =>
  lists.map(
    (queries, index) => `name: t${index}\n    steps:${queries.map((query) => `\n      - query: ${query}`).join('')}`,
  );

t.test('an update passes and is idempotent, and rolling back restores every answer', async (t) => {
  const box = project(t, {});
  const property = fc.asyncProperty(stepLists, async (lists) => {
    const tests = testsOf(lists);
    box.write({ 'a.spec.yaml': spec(...tests), 'reversed.yaml': spec(...tests.toReversed()) });
    const first = await box.run({ update: true });
    await box.run({ update: true }, ['reversed.yaml']);
    const written = (file: string): string => box.read(file).trimEnd().split('\n  - ').sort().join();
    const second = await box.run({ update: true });
    const isSame = statuses(first).join() === statuses(await box.run()).join();
    const failsOnlyByError = first.tests.every(({ steps }) => {
      const first = steps.find(({ failure }) => failure);
      return first === undefined || first.failure?.error !== undefined;
    });
    return (
      isSame && failsOnlyByError && second.updates.length === 0 && written('a.spec.yaml') === written('reversed.yaml')
    );
  });
  await checkAsyncProperty(t, property, { runs: 40 });
});

t.test('a thousand queries are recorded once and for all', async (t) => {
  const queries = Array.from(
    { length: 1000 },
    (_, n) => `query: (the ${n % 2 ? 'parts' : 'wheels'} of (a Car with (id (${n}))))`,
  );
  const box = project(t, { 'a.spec.yaml': spec(...queries) });
  t.match(await box.run({ update: true }), { exitCode: 0, updates: { length: 1000 } });
  const written = box.read('a.spec.yaml');
  t.match(await box.run(), { summary: { passed: 1000 } });
  await box.run({ update: true });
  t.equal(box.read('a.spec.yaml'), written);
});

t.test('jobs and shards never change a result', async (t) => {
  const generated = sampleOf(stepLists, { seed: 2, runs: 6 }).flat();
  const box = project(t, { 'a.spec.yaml': spec(...testsOf(generated)) });
  const run = (options: RunOptions) => box.run({ coverage: true, recordAnswers: true, ...options }, ['.', verdicts]);
  await box.run({ update: true, grep: '1' });
  const [alone, together] = [await run({ jobs: 1 }), await run({ jobs: 3 })];
  t.strictSame([untimed(together), together.coverage], [untimed(alone), alone.coverage]);
  t.strictSame(untimed(await run({ jobs: 2, bail: true })), untimed(await run({ bail: true })));
  for (const index of [1, 2, 3]) {
    const share = untimed(alone).filter((_, position) => position % 3 === index - 1);
    t.strictSame(untimed(await run({ shard: { index, count: 3 } })), share, `shard ${index}/3`);
  }
});
