import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import t from 'tap';
import { brief, explainLast, reasonsIn, Trace, type WhyNode } from '../src/features/explain/index.ts';
import { type Engine, list, printTerm, readForms, readTerm, Source, sym } from '../src/km/index.ts';
import type { Problem } from '../src/km/syntax/problem.ts';
import { checkProperty } from './support/property.ts';
import { kbText, testText } from './support/random-km.ts';
import { specTexts } from './support/recorded-specs.ts';
import { Sandbox } from './support/sandbox.ts';
import { engineWith, SHALLOW } from './support/transcript.ts';
import { casesIn, explainForms, explanationOf } from './support/why-cases.ts';

const MAX_STEPS = 50_000;

const PARCELS = {
  'kb.km': `(every Parcel has (label ((if ((the weight of Self) > 20) then *Heavy))))
(*P has (instance-of (Parcel))
  (weight (5)))
(a Partition with (members (Parcel Letter)))
`,
  'p.spec.yaml': `kb: kb.km
tests:
  - query: (the label of *P)
    expect: '*Heavy'
  - query: (*P & (a Letter))
    count: 1
`,
  'p.test.km': '((the label of *P) = *Heavy)\n',
};
const FACT = /The weight of \*P is 5, as stated\..{0,80}kb\.km.{0,40}3/s;
const PARTITION = /Parcel and Letter are in a partition/;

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

t.test('so is an action that was done before then', async (t) => {
  const kb = `(holder has (instance-of (Slot)) (fluent-status (*Inertial-Fluent)))
    (every Drop has (del-list ((:triple *Cup holder *Bo))))
    (new-situation) (*Cup has (holder (*Bo))) (do-and-next (a Drop))`;
  const { why } = explainForms(engineWith(kb, { maxSteps: MAX_STEPS }), [readTerm('(the holder of *Cup)')]);
  t.match(why, [{ text: /the action _Drop2 deleted \*Bo/, line: 2 }]);
});

const reason = (text: string, ...children: WhyNode[]): WhyNode => ({ text, children });
const outline = (nodes: readonly WhyNode[]): string[] =>
  reasonsIn(nodes).map(({ text, omitted }) => (omitted ? `${text} +${omitted}` : text));

t.test('a brief reason names each operand before it goes into any', async (t) => {
  const operand = (name: string): WhyNode => reason(name, ...[1, 2, 3].map((index) => reason(`${name}${index}`)));
  const product = [reason('product', operand('a'), operand('b'))];
  t.same(outline(brief(product, 3)), ['product', 'a +3', 'b +3']);
  t.same(outline(brief(product, 6)), ['product', 'a +1', 'a1', 'a2', 'b +2', 'b1']);
  t.same(brief(product, 9), product);
  t.same(outline(brief([operand('a'), operand('b'), operand('c')], 2)), ['a +3', 'b +7']);
});

t.test('and keeps the deciding fact at the end of a long way down', async (t) => {
  const chain = (depth: number): WhyNode => (depth === 20 ? reason('fact') : reason(`step ${depth}`, chain(depth + 1)));
  t.same(outline(brief([chain(0)], 5)), ['step 0', 'step 1', 'step 2', 'step 3 +16', 'fact']);
});

t.test('a reason that is cut says so in every reporter, and how to see the rest', async (t) => {
  const factors = [1, 2, 3, 4, 5, 6, 7];
  const sandbox = new Sandbox(t, {
    'kb.km': `(every Policy has (premium (((the gross of Self) * (1 - (the discount of Self)))))
      (gross ((${factors.map((each) => `(the a${each} of Self)`).join(' * ')})))
      (discount (((the years of Self) * 0.1))) ${factors.map((each) => `(a${each} (2))`).join(' ')})`,
    'a.spec.yaml': 'kb: kb.km\ntests:\n  - query: (the premium of (a Policy with (years (11))))\n    expect: 160\n',
  });
  const names = ['pretty', 'tap', 'json', 'junit', 'github'];
  sandbox.kmTest(['a.spec.yaml', ...names.flatMap((name) => ['--reporter', `${name}=${name}.out`])]);
  for (const name of names) t.match(sandbox.read(`${name}.out`), /The discount of.*km-test why a\.spec\.yaml:3/s, name);
  t.match(sandbox.read('pretty.out'), /Why:\n(.+\n){6} +… 5 more reasons left out.*\n\n/);
  const shard = JSON.parse(sandbox.kmTest(['a.spec.yaml', '--shard', '1/1', '--reporter', 'json']).stdout).shard;
  t.equal(reasonsIn(shard.details[0].failures[0].wholeWhy).length, 11, 'a page can have all of it');
});

t.test('a failed step gives its reason in every reporter', async (t) => {
  const sandbox = new Sandbox(t, PARCELS);
  const names = ['tap', 'json', 'junit', 'github'];
  const { stdout } = sandbox.kmTest([
    'p.spec.yaml',
    '--reporter',
    'pretty',
    ...names.flatMap((name) => ['--reporter', `${name}=${name}.out`]),
  ]);
  for (const report of [stdout, ...names.map((name) => sandbox.read(`${name}.out`))]) {
    t.match(report, FACT);
    t.match(report, PARTITION);
  }
  t.match(JSON.parse(sandbox.read('json.out')).tests[0].steps[0], {
    why: [{ file: 'kb.km', line: 1 }],
    sources: [{ role: 'tried' }],
  });
  const suite = sandbox.kmTest(['p.test.km', '--kb', 'kb.km', '--reporter', 'pretty']);
  t.match(suite.stdout, FACT, 'and in a .km suite');
});

t.test('a reason names instances as the diff does', async (t) => {
  const sandbox = new Sandbox(t, {
    'kb.km': '(every Car has (parts ((a Wheel) (a Roof))))',
    'car.spec.yaml': 'kb: kb.km\ntests:\n  - query: (the parts of (a Car))\n    expect: _Wheel1\n',
  });
  const { stdout } = sandbox.kmTest(['car.spec.yaml', '--reporter', 'pretty']);
  t.match(stdout, /\+ _Roof1\n.*The parts of _Car1 includes _Roof1, by the rule of every Car/s);
  sandbox.write({ 'car.test.km': '(a Car)\n((the parts of (a Car)) = (a Wheel))\n(the roof of _Car1)' });
  const suite = sandbox.kmTest(['car.test.km', '--kb', 'kb.km', '--reporter', 'pretty']).stdout;
  t.match(suite, /\+ _Roof1\n.*compares _Wheel\d and _Roof1 with _Wheel\d/s, 'in a .km suite too');
  t.match(suite, /The answer is NIL.\n {2}Why:\n +The roof of _Car1 has no value/, 'where a name in the form stays');
});

t.test('a reason that only repeats the error is left out', async (t) => {
  const sandbox = new Sandbox(t, { 'a.spec.yaml': 'tests: [{ query: (*A & *B), count: 1 }]' });
  const { stdout } = sandbox.kmTest(['a.spec.yaml', '--reporter', 'pretty']);
  t.match(stdout, 'they are different things');
  t.notMatch(stdout, 'Why:');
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
