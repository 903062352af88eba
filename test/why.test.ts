import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import t from 'tap';
import { explainLast, Trace } from '../src/features/explain/index.ts';
import { type Engine, list, printTerm, readForms, readTerm, Source, sym } from '../src/km/index.ts';
import type { Problem } from '../src/km/syntax/problem.ts';
import { checkProperty } from './support/property.ts';
import { kbText, testText } from './support/random-km.ts';
import { specTexts } from './support/recorded-specs.ts';
import { Sandbox } from './support/sandbox.ts';
import { engineWith, SHALLOW } from './support/transcript.ts';
import { casesIn, explainForms, explanationOf, FACT, PARCELS } from './support/why-cases.ts';

const MAX_STEPS = 50_000;

for (const file of readdirSync('test/data/why')) {
  t.test(file, async (t) => {
    for (const each of casesIn(readFileSync(`test/data/why/${file}`, 'utf8'))) {
      t.same(explanationOf(each), each.expected, each.name);
    }
  });
}

/** All that each form gives and prints, with generated names as they are. */
function outcomes(engine: Engine, text: string, afterForm: (error?: Problem) => void = () => {}): string[] {
  return [...readForms(new Source('test', text), () => {})].map(({ term, span }) => {
    const { values, error, output } = engine.evaluate(term, { span });
    afterForm(error);
    return [printTerm(list(values)), error?.message, output].join(' ');
  });
}

/** The outcomes of the tests as usual, and with each form explained, and how many forms had a reason. */
function bothWays(
  kb: string,
  tests: readonly string[],
  maxSteps: number,
): { usual: string[][]; explained: string[][]; count: number } {
  let count = 0;
  const [usual, explained] = [false, true].map((explains) => {
    const engine = engineWith(kb, { maxSteps });
    const start = engine.checkpoint();
    return tests.map((test) => {
      engine.rollback(start);
      engine.setBudget({ maxSteps });
      if (!explains) return outcomes(engine, test);
      const trace = new Trace(engine.kb);
      engine.observe(trace);
      return outcomes(engine, test, (error) => {
        count += Math.sign(explainLast(engine, trace, { error }).length);
        explainLast(engine, trace, { error, missing: [sym('*Absent')] });
        trace.nextForm();
      });
    });
  });
  return { usual, explained, count };
}

t.test('explaining every form of the recorded specs changes no answer', async (t) => {
  let total = 0;
  for (const { file, setup, tests } of specTexts('specs/language')) {
    const { usual, explained, count } = bothWays(setup, tests, MAX_STEPS);
    t.same(explained, usual, file);
    total += count;
  }
  t.ok(total > 1000, `${total} forms had an explanation`);
});

t.test('nor does it in random KBs', async (t) => {
  const property = fc.property(kbText, fc.array(testText, { minLength: 3, maxLength: 6 }), (kb, tests) => {
    const { usual, explained } = bothWays(kb, tests, SHALLOW);
    return JSON.stringify(explained) === JSON.stringify(usual);
  });
  checkProperty(t, property, { seed: 17, runs: 200 });
});

t.test('a slot that was computed before anyone watched is explained in full', async (t) => {
  const engine = engineWith(`${PARCELS['kb.km']} (the label of *P)`, { maxSteps: MAX_STEPS });
  const { why } = explainForms(engine, [readTerm('(the label of *P)')]);
  t.match(why, [{ children: [{ text: /^The guard .* compares 5 with 20/ }] }]);
});

t.test('a value that was cached before then says so', async (t) => {
  const kb = `(every Box has (size (((the side of Self) * 2))))
    (*B has (instance-of (Box)) (side (2))) (the size of *B) (*B now-has (side (3)))`;
  const { why } = explainForms(engineWith(kb, { maxSteps: MAX_STEPS }), [readTerm('(the size of *B)')]);
  t.match(why, [
    { text: /includes 4, cached from the rule of every Box by an earlier/, line: 1 },
    { text: /6, by the rule/ },
  ]);
});

t.test('an action that was done before then is named', async (t) => {
  const kb = `(holder has (instance-of (Slot)) (fluent-status (*Inertial-Fluent)))
    (every Drop has (del-list ((:triple *Cup holder *Bo))))
    (new-situation) (*Cup has (holder (*Bo))) (do-and-next (a Drop))`;
  const { why } = explainForms(engineWith(kb, { maxSteps: MAX_STEPS }), [readTerm('(the holder of *Cup)')]);
  t.match(why, [{ text: /the action _Drop2 deleted \*Bo/, line: 2 }]);
});

t.test('the command', async (t) => {
  const sandbox = new Sandbox(t, PARCELS);
  const why = (...args: string[]) => sandbox.kmTest(['why', '--kb', 'kb.km', ...args]);
  const found = why('--reporter', 'json', '--missing', '*Heavy', '(new-context)', '(the label of *P)');
  t.equal(found.status, 0);
  t.match(JSON.parse(found.stdout), { version: 1, answer: 'NIL', why: [{ file: 'kb.km', line: 1 }], problems: [] });
  t.match(why('(*P & (a Letter))'), { status: 1, stdout: /error\[unification].*partition.*\(kb\.km:4\)/s });
  t.match(why('(the label of'), { status: 2, stdout: /error/ });
  t.match(why('--missing', '1 2', '*P'), { status: 2, stdout: /--missing takes one value/ });
});

t.test('the prompt explains the last answer, without evaluating it again', async (t) => {
  const sandbox = new Sandbox(t, PARCELS);
  const input =
    '(the label of *P)\n:why\n(the label of (a Parcel with (weight (30))))\n:why --missing *Light\n:why (the weight of *P)\n(a Parcel)\n';
  const { stdout, status } = sandbox.kmTest(['repl', '--kb', 'kb.km'], { input });
  t.equal(status, 0);
  t.match(stdout, FACT);
  t.match(stdout, /has only \*Heavy/);
  t.match(stdout, /\(_Parcel3\)\n$/);
});
