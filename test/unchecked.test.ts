import t from 'tap';
import { importTranscript } from '../src/features/import/import-transcript.ts';
import { addWitnesses, type RunOptions, runSpecs, SpecDraft } from '../src/features/run/index.ts';
import { Session } from '../src/features/run/sessions/session.ts';
import { failuresOf } from '../src/report/failures.ts';
import { Sandbox } from './support/sandbox.ts';

const CARS = '(every Car has (wheels ((a Wheel))))';

const spec = (...tests: string[]): string => `kb: cars.km\ntests:\n${tests.map((test) => `  - ${test}\n`).join('')}`;

/** The exit code, and then each problem and each error of a failed test, once. */
async function outcome(box: Sandbox, paths: string[], options: RunOptions = {}): Promise<unknown[]> {
  const { exitCode, problems, tests } = await runSpecs(paths, { cwd: box.dir, ...options });
  const errors = tests.flatMap((test) => (test.status === 'failed' ? failuresOf(test) : [])).map(({ error }) => error);
  const found = [...problems, ...errors].map((each) => `${each?.code} ${each?.file}:${each?.line}`);
  return [exitCode, ...new Set(found)];
}

const TEST = 'tests: [{ query: 1, expect: 1 }]';
const OFF = "(SETQ *ON-ERROR* 'IGNORE)";
const CLAIM = '(allof (every Car) must NIL)';

t.test('what passes unchecked fails, unless a comment there allows it', async (t) => {
  // A run of the first file has this finding. The @ is where a comment for it goes.
  const cases: [Record<string, string>, string][] = [
    [{ 'a.yaml': 'tests:' }, 'empty-suite a.yaml:1'],
    [{ 'a.yaml': `kb: cars.km\ntest-cases: true\n${TEST}` }, 'empty-suite a.yaml:2'],
    [{ 'a.test.km': '@' }, 'empty-suite a.test.km:1'],
    [{ 'a.test.km': '(reset-kb) (print "cars") @' }, 'empty-suite a.test.km:1'],
    [{ 'a.km': `${CARS} @` }, 'cannot-fail a.km:1'],
    [{ 'a.km': '(in-situation *Global (*A has (size (1)))) @' }, 'cannot-fail a.km:1'],
    [{ 'a.yaml': 'tests: [{ do: ((a Car) is-covered-by Car) }]' }, 'cannot-fail a.yaml:1'],
    [{ 'a.test.km': `(load-kb "cars.km")\n${CLAIM} @` }, 'cannot-fail a.test.km:2'],
    [
      { 'in/a.test.km': '(not (the weels of (a Car))) @', 'in/km-test.yaml': 'kb: ../cars.km' },
      'cannot-fail in/a.test.km:1',
    ],
    [{ 'a.yaml': 'kb: b.km\ntest-cases: true', 'b.km': "(A has (test-case ('()))) @" }, 'cannot-fail b.km:1'],
    [{ 'a.yaml': 'kb: b.km\ntest-cases: true', 'b.km': `(A has (test-case ('(\n${CLAIM})))) @` }, 'cannot-fail b.km:2'],
    [{ 'a.yaml': `kb: cars.km\nsetup: |\n  (a Car with (weels (1))) @\n${TEST}` }, 'cannot-fail a.yaml:3'],
    [{ 'a.yaml': `setup: |\n  (a Car)\n  (do (a Sale)) @\n${TEST}` }, 'cannot-fail a.yaml:3'],
    [{ 'a.yaml': `kb: b.km\n${TEST}`, 'b.km': `@\n${OFF}\n(*A & *B)` }, 'errors-off b.km:2'],
    [{ 'a.yaml': `kb: b.lisp\n${TEST}`, 'b.lisp': "@\n(setq *on-error* 'ignore)" }, 'errors-off b.lisp:2'],
    [{ 'a.yaml': `setup: |\n  (a Car)\n  (#'(LAMBDA () ${OFF} NIL)) @\n${TEST}` }, 'errors-off a.yaml:3'],
    [{ 'a.yaml': 'tests: [{ do: (load-kb "b.km") }]', 'b.km': `${OFF} @` }, 'errors-off b.km:1'],
    [
      {
        'a.yaml': 'kb: b.km\ntest-cases: true',
        'b.km': `(A has (test-case ('((load-kb "c.km")))))`,
        'c.km': `${OFF} @`,
      },
      'errors-off c.km:1',
    ],
    [{ 'a.test.km': `(print "a")\n${OFF} @\n(1 = 2)` }, 'errors-off a.test.km:2'],
  ];
  for (const [files, finding] of cases) {
    const boxWith = (comment: string): Sandbox => {
      const texts = Object.entries(files).map(([file, text]) => [file, text.replace('@', comment)]);
      return new Sandbox(t, { 'cars.km': CARS, 'good.yaml': TEST, ...Object.fromEntries(texts) });
    };
    const paths = ['good.yaml', Object.keys(files)[0]];
    t.strictSame(await outcome(boxWith(''), paths), [1, finding], finding);
    if (!Object.values(files).join().includes('@')) continue;
    const comment = `; km-test allow ${finding.split(' ')[0]}`;
    t.strictSame(await outcome(boxWith(`${comment}: it is meant`), paths), [0], `${finding}, allowed`);
    t.equal((await outcome(boxWith(comment), paths))[0], 1, `${finding}, with no reason`);
  }
});

t.test('a warning fails only a strict run', async (t) => {
  const box = new Sandbox(t, {
    'cars.km': CARS,
    'good.yaml': spec('{ query: 1, expect: 1 }', '{ query: 1, skip: why }', '{ query: 1, expect: 2, todo: why }'),
    'todo.yaml': spec('{ query: 1, expect: 1, todo: why }'),
    'on.km': `${OFF} ; km-test allow errors-off: for one form\n(SETQ *ON-ERROR* 'ABORT)`,
    'on.yaml': `kb: on.km\n${TEST}`,
    'a.test.km': '(1 = 1) ; km-test allow cannot-fail: why',
    'setup.yaml': `setup: |\n  (a Car) ; km-test allow cannot-fail: why\n${TEST}`,
    'cases.km': "(A has (test-case ('((1 = 1)))))\n(B has (test-case ('())))",
    'cases.yaml': 'kb: cases.km\ntest-cases: true',
    'idle.yaml': `kb: [cars.km, '!none.km']\n${TEST}`,
  });
  const cases = {
    'todo.yaml': 'stale-todo todo.yaml:3',
    'on.yaml': 'unused-allow on.km:1',
    'a.test.km': 'unused-allow a.test.km:1',
    'setup.yaml': 'unused-allow setup.yaml:2',
    'cases.yaml': 'cannot-fail cases.km:2',
    'idle.yaml': 'file idle.yaml:1',
  };
  for (const [path, warning] of Object.entries(cases)) {
    t.strictSame(await outcome(box, [path]), [0, warning]);
    t.strictSame(await outcome(box, [path], { strict: true }), [1, warning]);
  }
  t.strictSame(await outcome(box, ['good.yaml'], { strict: true }), [0], 'a skip and a todo that fails are no warning');
});

t.test('a test can allow a KB whose errors are off, for itself alone', async (t) => {
  const box = new Sandbox(t, {
    'cars.km': OFF,
    'a.yaml': spec('{ query: 1, expect: 1, allow: errors-off }', '{ query: 2, expect: 2 }'),
    'b.yaml': spec('{ query: 1, expect: 1, allow: errors-of }'),
  });
  t.strictSame(await outcome(box, ['a.yaml'], { grep: '1' }), [0]);
  t.match(await runSpecs(['a.yaml'], { cwd: box.dir }), { tests: [{ status: 'passed' }, { status: 'failed' }] });
  const problems = [{ line: 3, message: 'did you mean "errors-off"' }];
  t.match(await runSpecs(['b.yaml'], { cwd: box.dir }), { exitCode: 2, problems }, 'an unknown code');
});

t.test('a run in which every test is skipped fails', async (t) => {
  const box = new Sandbox(t, {
    'cars.km': CARS,
    'skipped.yaml': spec('{ query: 1, skip: why, allow: all-skipped }', '{ query: 2, skip: true }'),
    'mixed.yaml': spec('{ name: off, query: 1, skip: why }', '{ name: on, query: 1, expect: 1 }'),
  });
  const failed = [1, 'all-skipped undefined:undefined'];
  t.strictSame(await outcome(box, ['skipped.yaml']), failed);
  t.strictSame(await outcome(box, ['skipped.yaml'], { grep: '1' }), [0], 'unless each allows it');
  t.strictSame(await outcome(box, ['mixed.yaml'], { grep: 'off' }), failed);
  t.strictSame(await outcome(box, ['mixed.yaml'], { shard: { index: 1, count: 2 } }), [0], 'one shard of two');
});

t.test('every reporter shows the test as failed', async (t) => {
  const box = new Sandbox(t, {
    'cars.km': CARS,
    'a.spec.yaml': spec('{ query: (the weels of (a Car)), expect: NIL }'),
  });
  const reporters = ['junit', 'json', 'tap'].flatMap((name) => ['--reporter', `${name}=report.${name}`]);
  t.match(box.kmTest([...reporters, '--reporter', 'pretty']), { status: 1, stdout: /FAIL.*error\[cannot-fail\]/s });
  t.match(box.read('report.junit'), /tests="1" failures="1" errors="0".*type="cannot-fail"/s);
  t.match(box.read('report.tap'), /^not ok 1 .*^1\.\.1$/ms);
  t.has(JSON.parse(box.read('report.json')), { summary: { failed: 1 }, problems: [{ code: 'cannot-fail', line: 3 }] });
});

t.test('a saved witness or transcript allows what it must, and passes', async (t) => {
  const box = new Sandbox(t, {
    'cars.km': CARS,
    'session.txt': 'KM> (the weels of (a Car))\nNIL\n\nKM> (1 = 1)\n\nKM> (1 + 1)\n(2)\n',
  });
  const open = (): SpecDraft => SpecDraft.open('a.spec.yaml', { kb: ['cars.km'], cwd: box.dir });
  const witness = { name: 'claim', steps: ['(1 = 2)'], query: CLAIM, answer: { expect: '(t)' } };
  const draft = open();
  t.match(await addWitnesses(draft, [witness], {}), { added: { length: 1 } });
  await draft.store();
  for (const known of [0, 1]) {
    const imported = await importTranscript(box.path('session.txt'), open(), {});
    t.strictSame([imported.known, imported.differences], [known, []]);
  }
  t.equal(box.read('a.spec.yaml').match(/allow: cannot-fail/g)?.length, 4);
  t.strictSame(await outcome(box, [], { strict: true }), [0]);
});

t.test('a failure is explained only in the time that its test has left', async (t) => {
  const box = new Sandbox(t, {
    'cars.km': CARS,
    'a.spec.yaml': spec('{ query: (the weels of (a Car)), expect: 1 }'),
  });
  const failureOf = async (): Promise<unknown> => (await runSpecs([], { cwd: box.dir })).tests[0].steps[0].failure;
  t.match(await failureOf(), { message: /Did you mean wheels/, sources: Array });
  const secondsLeft = Object.getOwnPropertyDescriptor(Session.prototype, 'secondsLeft') ?? {};
  t.teardown(() => Object.defineProperty(Session.prototype, 'secondsLeft', secondsLeft));
  Object.defineProperty(Session.prototype, 'secondsLeft', { get: () => -1 });
  t.match(await failureOf(), { kind: 'mismatch', message: /^The answer lacks 1 value\.$/, sources: undefined });
  const names = Array.from({ length: 5000 }, (_, n) => `*A${n}`).join(' ');
  box.write({ 'a.spec.yaml': spec(`{ query: (:set ${names}), expect: (${names} *B) }`) });
  t.match(await failureOf(), { kind: 'mismatch', message: /time ran out/, diff: undefined });
});
