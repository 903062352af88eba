import t from 'tap';
import { type RunOptions, runSpecs } from '../src/run/index.ts';
import { Session } from '../src/run/sessions/session.ts';
import { Sandbox } from './support/sandbox.ts';

const CARS = '(every Car has (wheels ((a Wheel))))';

const spec = (...tests: string[]): string => `kb: cars.km\ntests:\n${tests.map((test) => `  - ${test}\n`).join('')}`;

t.test('what passes unchecked is a warning, and fails a strict run', async (t) => {
  const test = 'tests: [{ query: 1, expect: 1 }]';
  const box = new Sandbox(t, {
    'cars.km': CARS,
    'good.yaml': spec('{ query: 1, expect: 1 }', '{ query: 1, skip: why }', '{ query: 1, expect: 2, todo: why }'),
    'off.km': "(a Car)\n(SETQ *ON-ERROR* 'IGNORE)\n(*A & *B)",
    'off.lisp': "(defun f () 1)\n(setq *on-error* 'ignore)",
    'cases.km': `(Good has (test-case ('((1 = 1)))))\n(Hollow has (test-case ('())))`,
    'loads.km': `(Good has (test-case ('((load-kb "off.km")))))`,
    'empty.yaml': 'tests:',
    'empty.test.km': '; nothing',
    'headings.test.km': '(reset-kb) (print "cars")',
    'no-cases.yaml': `kb: cars.km\ntest-cases: true\n${test}`,
    'cases.yaml': 'kb: cases.km\ntest-cases:\n  todo:\n    - Good',
    'kb-off.yaml': `kb: off.km\n${test}`,
    'lisp-off.yaml': `kb: off.lisp\n${test}`,
    'setup-off.yaml': `setup: |\n  (a Car)\n  (#'(LAMBDA () (SETQ *ON-ERROR* 'IGNORE) NIL))\n${test}`,
    'step-off.yaml': 'tests: [{ do: (load-kb "off.km") }]',
    'case-off.yaml': 'kb: loads.km\ntest-cases: true',
    'off.test.km': '(print "a") (load-kb "off.km")',
  });
  const cases: Record<string, string[]> = {
    'empty.yaml': ['empty-suite empty.yaml:1'],
    'empty.test.km': ['empty-suite empty.test.km:1'],
    'headings.test.km': ['empty-suite headings.test.km:1'],
    'cars.km': ['cannot-fail cars.km:1'],
    'no-cases.yaml': ['empty-suite no-cases.yaml:2'],
    'cases.yaml': ['stale-todo cases.yaml:4', 'cannot-fail cases.km:2'],
    'kb-off.yaml': ['errors-off off.km:2'],
    'lisp-off.yaml': ['errors-off off.lisp:2'],
    'setup-off.yaml': ['errors-off setup-off.yaml:3'],
    'step-off.yaml': ['errors-off off.km:2'],
    'case-off.yaml': ['errors-off off.km:2'],
    'off.test.km': ['errors-off off.km:2'],
  };
  const outcome = async (path: string, strict: boolean): Promise<unknown[]> => {
    const { exitCode, problems } = await runSpecs(['good.yaml', path], { cwd: box.dir, strict });
    return [exitCode, problems.map(({ severity, code, file, line }) => `${severity} ${code} ${file}:${line}`)];
  };
  for (const [path, wanted] of Object.entries(cases)) {
    t.strictSame(await outcome(path, false), [0, wanted.map((text) => `warning ${text}`)], path);
    t.strictSame(await outcome(path, true), [1, wanted.map((text) => `error ${text}`)], `${path}, strictly`);
  }
  t.strictSame(await outcome('good.yaml', true), [0, []], 'a skip and a todo that fails are not unchecked');
  t.equal((await runSpecs(['empty.yaml'], { cwd: box.dir, strict: true })).exitCode, 2, 'no tests at all');
});

t.test('a run in which every test is skipped says so', async (t) => {
  const box = new Sandbox(t, {
    'cars.km': CARS,
    'skipped.yaml': spec('{ query: 1, skip: why }', '{ query: 2, skip: true }'),
    'mixed.yaml': spec('{ name: off, query: 1, skip: why }', '{ name: on, query: 1, expect: 1 }'),
  });
  const outcome = async (path: string, options: RunOptions): Promise<unknown[]> => {
    const { exitCode, problems } = await runSpecs([path], { cwd: box.dir, ...options });
    return [exitCode, ...problems.map(({ code }) => code)];
  };
  t.strictSame(await outcome('skipped.yaml', {}), [0, 'all-skipped']);
  t.strictSame(await outcome('skipped.yaml', { strict: true }), [1, 'all-skipped']);
  t.strictSame(await outcome('mixed.yaml', { grep: 'off' }), [0, 'all-skipped']);
  t.strictSame(await outcome('mixed.yaml', { strict: true, shard: { index: 1, count: 2 } }), [0], 'one shard of two');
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
