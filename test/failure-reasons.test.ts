import t, { type Test } from 'tap';
import { brief, reasonsIn, type WhyNode } from '../src/features/explain/index.ts';
import { Sandbox } from './support/sandbox.ts';
import { FACT, PARCELS } from './support/why-cases.ts';

const PARTITION = /Parcel and Letter are in a partition/;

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

/** The pretty report of a spec with one test for each query and expected answer. */
function reportOn(t: Test, kb: string, tests: Record<string, string>): string {
  const lines = Object.entries(tests).map(([query, expect]) => `  - { query: '${query}', expect: '${expect}' }`);
  const sandbox = new Sandbox(t, { 'kb.km': kb, 'a.spec.yaml': ['kb: kb.km', 'tests:', ...lines].join('\n') });
  return sandbox.kmTest(['a.spec.yaml', '--reporter', 'pretty']).stdout;
}

t.test('an instance keeps its name, whatever labels the test expected', async (t) => {
  const kb = `(every Car has (parts ((a Wheel) (a Wheel with (size (2))))) (spare ((a Tyre) (a Wheel) (a Jack))))
    (Mug has (superclasses (Cup))) (cup has (instance-of (Slot)) (cardinality (N-to-1))) (every Tea has (cup ((a Mug))))`;
  const matched = reportOn(t, kb, {
    '(the parts of (a Car))': '_Wheel2',
    '(the spare of (a Car))': '(_Tyre1 _Wheel1 _Car1)',
    '(the cup of (a Tea with (cup ((a Cup)))))': '*Glass',
  });
  t.match(matched, /\+ _Wheel1\n[^+]*?The parts of _Car1 includes _Wheel1, by/, 'beside one that matched');
  t.match(matched, /- _Car1\n.*?The spare of _Car2 /s, 'the label of a missing value goes to no other');
  t.match(matched, /\+ _Mug1\n.*The cup of _Tea1 is _Mug1,/s, 'after its class was narrowed');
});

t.test('a reason names the action that deleted another value than the expected one', async (t) => {
  const kb = `(lit has (instance-of (Slot)) (fluent-status (*Inertial-Fluent)))
    (every Snuff has (del-list ((:triple *Wick lit *Yes))))`;
  const steps = `[{ do: '(new-situation) (*Wick has (lit (*Yes))) (do-and-next (a Snuff))' }, { query: (the lit of *Wick), expect: '*No' }]`;
  const sandbox = new Sandbox(t, { 'kb.km': kb, 'a.spec.yaml': `kb: kb.km\ntests: [{ steps: ${steps} }]` });
  t.match(
    sandbox.kmTest(['a.spec.yaml', '--reporter', 'pretty']).stdout,
    'in _Situation2 has no value: the action _Snuff1 deleted *Yes. (kb.km:2)',
  );
});

const PREMIUM = '(every Policy has (premium (((the rate of Self) * (the factor of Self)))))';
const premiums = (className: string, ...factors: number[]): Record<string, string> =>
  Object.fromEntries(
    factors.map((each) => [`(the premium of (a ${className} with (factor (${each}))))`, `${400 * each}`]),
  );
const RATES = `(Policy has (subclasses (Car Van)))\n(every Car has (rate (410)))\n(every Van has (rate (420)))`;

const SHARED_CAUSES: Record<string, [kb: string, tests: Record<string, string>, title?: string]> = {
  'either the rule or its constant': [`${PREMIUM}\n(every Policy has (rate (420)))`, premiums('Policy', 1, 2, 3)],
  'the constant, which is wrong by itself too': [
    `${PREMIUM}\n(every Policy has (rate (420)))`,
    { ...premiums('Policy', 1, 2), '(the rate of (a Policy))': '400' },
    '3 failures lead back to kb.km:2',
  ],
  'a constant that is gone': [PREMIUM, premiums('Policy', 1, 2)],
  'two constants under one rule': [`${PREMIUM}\n${RATES}`, { ...premiums('Car', 1), ...premiums('Van', 2) }],
  'a rule of two lines that reads only what the tests state': [
    '(every Policy has (premium ((if (Self isa Policy)\n then (if ((the factor of Self) > 0) then (420 * (the factor of Self)))))))',
    premiums('Policy', 1, 2),
    '2 failures lead back to kb.km:1',
  ],
};

for (const [name, [kb, tests, title]] of Object.entries(SHARED_CAUSES)) {
  t.test(`a shared cause: ${name}`, async (t) => {
    const report = reportOn(t, kb, tests);
    t.match(report, `0 passed, ${Object.keys(tests).length} failed`);
    t.equal(/^\d+ failures lead back to .*/m.exec(report)?.[0], title);
  });
}
