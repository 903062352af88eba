import { join } from 'node:path';
import t from 'tap';
import { createEngine, KmProblemsError } from '../src/index.ts';
import { root } from './support/sandbox.ts';

function problemsOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof KmProblemsError) return error.problems;
    throw error;
  }
  return [];
}

t.test('values arrive as plain data', async (t) => {
  const { values, text } = createEngine().ask('(:set 1 0.1 1/4 "a" *B (:seq 1 2) 99999999999999999999)');
  t.strictSame(values, [1, 0.1, 0.25, 'a', { name: '*B' }, [{ name: ':seq' }, 1, 2], 99999999999999999999n]);
  t.equal(text, '(1 0.1 1/4 "a" *B (:seq 1 2) 99999999999999999999)');
});

t.test('engines share nothing', async (t) => {
  const [one, other] = [createEngine(), createEngine()];
  one.ask("(*A has (size (1))) (SETQ *TOLERANCE* 1) (EVAL '(DEFUN F () 1))");
  t.equal(other.ask('(the size of *A)').text, 'NIL');
  t.equal(other.ask('(1 = 1.5)').text, 'NIL');
  t.match(
    problemsOf(() => other.ask("(EVAL '(F))")),
    [{ code: 'needs-lisp' }],
  );
});

t.test('a load gives every mistake, and keeps the rest', async (t) => {
  const engine = createEngine();
  const problems = problemsOf(() => engine.loadText('(*A has (size 1))\n(*B has (size (2)))\n(*C has size)', 'kb.km'));
  t.strictSame(
    problems.map(({ file, line }) => `${file}:${line}`),
    ['kb.km:1', 'kb.km:3'],
  );
  t.equal(engine.ask('(the size of *B)').text, '(2)');
  t.match(
    problemsOf(() => engine.load('no-such-kb')),
    [{ code: 'file' }],
  );
});

t.test('a rollback reaches behind reset-kb, restore-kb and undo', async (t) => {
  const engine = createEngine({ cwd: join(root, 'fixtures') });
  engine.load('instruments');
  engine.ask('(start-logging) (*Mine has (instance-of (Violin))) (store-kb)');
  const start = engine.checkpoint();
  const probe = '(:seq (a Cello) (the scale-length of *Mine) (curr-situation))';
  const expected = engine.ask(probe).text;
  for (const change of ['(reset-kb)', '(undo) (undo)', '(new-situation) (store-kb) (restore-kb)', '(delete Violin)']) {
    engine.rollback(start);
    engine.ask(change);
    t.not(engine.ask(probe).text, expected, change);
    engine.rollback(start);
    t.equal(engine.ask(probe).text, expected);
  }
});

t.test('procedures', async (t) => {
  const engine = createEngine();
  engine.define('halves', (n) => [Number(n) / 2, { name: '*Half' }]);
  engine.define('big', (n) => Number(n) > 10);
  engine.define('broken', () => {
    throw new Error('no data');
  });
  t.equal(engine.ask("#'(LAMBDA () (HALVES 5))").text, '(2.5 *Half)');
  t.equal(engine.ask("(allof (:set 3 30) where #'(LAMBDA () (BIG It)))").text, '(30)');
  t.match(
    problemsOf(() => engine.ask("#'(LAMBDA () (BROKEN))")),
    [{ code: 'lisp', message: /broken failed: no data/ }],
  );
});

t.test('a runaway is an error that names the rule', async (t) => {
  const runaway = '(every Link has (length ((the length of (a Link with (after (Self)))))))';
  for (const [options, code] of [
    [{ maxSteps: 100 }, 'step-limit'],
    [{}, 'depth-limit'],
  ] as const) {
    const engine = createEngine(options);
    engine.loadText(runaway, 'links.km');
    t.match(
      problemsOf(() => engine.ask('(the length of (a Link))')),
      [{ code, related: [{ file: 'links.km', line: 1 }] }],
    );
  }
});
