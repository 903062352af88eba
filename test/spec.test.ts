import fc from 'fast-check';
import t from 'tap';
import { parse } from 'yaml';
import { printTerm, Source } from '../src/km/index.ts';
import { expectedOf, formsOf, parseKmSuite, parseSpec, type Recording } from '../src/spec/index.ts';
import { rewrite } from '../src/spec/rewrite.ts';
import { checkAsyncProperty } from './support/property.ts';

const read = (text: string) => parseSpec(new Source('a.spec.yaml', text));
const withStep = (lines: string): string => `tests:\n  - query: (q)\n    ${lines}\n`;
const withClaim = (lines: string): string => `tests:\n  - holds: (q *P)\n    ${lines}\n`;
const withRows = (rows: string): string => `tests:\n  - query: (q $weight)\n    expect: $band\n    each: ${rows}\n`;

/** The first step's expected values, with the comments of their labels. */
function expectedIn(text: string): string {
  const { spec, problems } = read(text);
  const expect = spec?.tests[0].steps[0].expect;
  if (expect === undefined) return problems.map(({ message }) => message).join();
  const { values, comments } = expectedOf(expect, 'a.spec.yaml');
  return [...values.map((value) => printTerm(value)), ...[...comments.values()].flat()].join(' | ');
}

t.test('KM text is read as typed', async (t) => {
  const cases = [
    ['*Red', '*Red'],
    ['*Red *Blue # a comment', '*Red | *Blue'],
    ['[*Red, *Blue]', '*Red | *Blue'],
    ['\n      - *Red\n      - (:seq "a: b")', '*Red | (:seq "a: b")'],
    ['(_Pet1 #|"a Cat"|#) # a comment', '_Pet1 | "a Cat"'],
    ['_Pet1 #|"a Cat"|#', '_Pet1 | "a Cat"'],
    ['[_Pet1 #|"a Cat"|#, 2]', '_Pet1 | 2 | "a Cat"'],
    ['\n      (_Pet1\n       #|"a Cat"|# 2)', '_Pet1 | 2 | "a Cat"'],
    ['1.10', '1.1'],
    ['null', 'null'],
    ['nil', ''],
    ['()', ''],
    ['(NIL)', 'NIL'],
    ["'(a b)", "'(a b)"],
    ["'(a b)'", 'a | b'],
    ["'4'", '4'],
    ["#'(a b)", "#'(a b)"],
    ['"a Cat"', '"a Cat"'],
    ['["a Cat", "C:\\\\x"]', '"a Cat" | "C:\\\\x"'],
    ['"say \\"hi\\" \\z"', '"say \\"hi\\" z"'],
    ['"(a b)"', 'a | b'],
    ['"\\"a Cat\\""', '"a Cat"'],
    ['("a: b" "c # d")', '"a: b" | "c # d"'],
    ['|big box|', '|big box|'],
    ['(:seq 1 2)', '(:seq 1 2)'],
    ['(:set 1 2)', '1 | 2'],
    ['(1 ; one\n       2)', '1 | 2'],
    ["'(1 ; one\n       2)'", '1 | 2'],
    ['>\n      (1 ; one\n      2 "a\n      b")', '1 | 2 | "a b"'],
    ['|\n      ("a\n       b" *Red)', '"a\n b" | *Red'],
    ['("“quoted”")', '"“quoted”"'],
    ['&answer (*Red #|x|#)', '*Red'],
  ];
  for (const [typed, values] of cases) {
    const text = withStep(`expect: ${typed}`);
    const spellings = [text, text.replaceAll('\n', '\r\n'), text.replaceAll('\n', '\r'), `---\n${text}`];
    t.strictSame(
      spellings.map(expectedIn),
      spellings.map(() => values),
      JSON.stringify(typed),
    );
  }
  t.equal(expectedIn('setup: &Red (*Blue)\ntests: [{ query: (q), expect: *Red }]'), '*Blue', 'an anchor wins');
  const printed = read(withStep('output: _Pet1 #|"a Cat"|#, 5" # a comment')).spec?.tests[0].steps[0].output;
  t.equal(printed, '_Pet1 #|"a Cat"|#, 5"', 'output');
  t.equal(expectedIn('{"tests": [{"query": "(q)", "expect": "(1 2)"}]}'), '1 | 2', 'JSON');
});

t.test('a name or a reason may start with an instance', async (t) => {
  const { spec } = read(withStep('name: *Car1 has wheels # a comment\n    todo: *Car2, too\n    skip: *Car3'));
  t.has(spec?.tests, [{ name: '*Car1 has wheels', todo: '*Car2, too', skip: '*Car3' }]);
});

t.test('each way to write yes or no means it', async (t) => {
  const no = ['false', 'No', 'OFF', 'n', 'null', '~', 'NIL', 'none', '0', '"false"', "'no'", '""', 'false\u00a0'];
  const yes = ['true', 'Yes', 'on', 'y', 't', '1', '"true"'];
  for (const word of [...no, ...yes]) {
    const keys = ['skip', 'todo', 'ordered'].map((key) => `${key}: ${word}`).join('\n    ');
    const { spec } = read(`test-cases: ${word}\n${withStep(keys)}`);
    const test = spec?.tests[0];
    const found = [test?.skip, test?.todo, test?.steps[0].ordered, spec?.testCases !== undefined];
    t.strictSame(found, yes.includes(word) ? [true, true, true, true] : [undefined, undefined, false, false], word);
  }
  const errors = { no: undefined, off: undefined, '"false"': undefined, yes: true, '"no"': 'no', NIL: 'NIL', 0: '0' };
  for (const [word, meaning] of Object.entries(errors)) {
    const { spec } = read(withStep(`error: ${word}`));
    t.strictSame(
      spec?.tests.map(({ steps }) => steps[0].error),
      [meaning],
      `error: ${word}`,
    );
  }
  t.equal(read(withStep('skip: no time')).spec?.tests[0].skip, 'no time', 'a reason is still a reason');
});

t.test('a test is locked by its own key, or else by that of its spec', async (t) => {
  const tests = `tests:
  - { query: 1 }
  - { query: 1, locked: true }
  - { query: 1, locked: false }
  - { query: $a, each: [{ a: 1 }, { a: 2 }] }
  - { query: $a, each: [{ a: 1 }], locked: yes }
`;
  const marks = (top: string) => {
    const { spec } = read(`${top}\n${tests}`);
    return [spec?.generated, spec?.locked, spec?.tests.map(({ locked }) => Number(locked === true)).join('')];
  };
  t.strictSame(marks('generated: true'), [true, undefined, '010001']);
  t.strictSame(marks('locked: true'), [undefined, true, '110111']);
  t.strictSame(marks('locked: no\ngenerated: no'), [undefined, undefined, '010001']);
});

t.test('a claim is read as typed', async (t) => {
  const forAlls = [
    '{ *P: Policy, *Q: Van }',
    `{ '*P': Policy, "*Q": "Van" }`,
    '{\n      *P: Policy,\n      *Q: Van }',
    '# two\n      *P: Policy # one\n\n      *Q: Van',
  ];
  const assumes = [
    '[(*Q isa Van), (b)]',
    '\n      - (*Q isa Van) # c\n      - (b)',
    '|\n      (*Q isa Van) ; c\n      (b)',
  ];
  for (const text of forAlls.flatMap((forAll) =>
    assumes.map((assume) => `for-all: ${forAll}\n    assume: ${assume}`),
  )) {
    const test = read(`tests:\n  - holds: ((the p of *P) = "a: b")\n    ${text}`).spec?.tests[0];
    const { forAll = [], assume = [] } = test?.claim ?? {};
    t.strictSame(
      [
        test?.name,
        ...forAll.map(({ name, className }) => `${name.text} ${className.text}`),
        ...assume.map((form) => form.text),
      ],
      ['((the p of *P) = "a: b")', '*P Policy', '*Q Van', '(*Q isa Van)', '(b)'],
      JSON.stringify(text),
    );
  }
  t.has(read('tests:\n  - after: [Stock, Pick]\n    assume: |\n      (a)\n       (b)\n    holds: (q)').spec?.tests, [
    {
      claim: {
        after: [{ text: 'Stock' }, { text: 'Pick' }],
        assume: [
          { line: 4, column: 7 },
          { line: 5, column: 8 },
        ],
      },
      steps: [{ kind: 'query', line: 6 }],
    },
  ]);
  t.ok(read('tests: [{ for-all: { *P: Car }, holds: (*P isa Car) }]').spec, 'in braces');
});

t.test('the rows of a table are read as typed', async (t) => {
  const layouts = [
    '[{ weight: (1 "a: b"), band: *Light }, { weight: "a\\z", band: _A1 #|B|# }]',
    `[ # rows\n      { weight: '(1 "a: b")', 'band': '*Light' },\n      { weight: "a\\z",\n        band: _A1 #|B|# },\n    ]`,
    '&rows\n    - weight: (1 "a: b") # one\n# two\n      band: *Light\n    -\n      weight: "a\\z"\n      "band": _A1 #|B|#',
    '\n      - &row { weight: (1 "a: b"), band: *Light }\n      - { <<: *row, weight: "a\\z", band: _A1 #|B|# }',
  ];
  for (const text of layouts.map((rows) => `${withRows(rows)}    todo: *Car1 is late\n  - query: *Red\n`)) {
    const tests = [text, text.replaceAll('\n', '\r\n')].flatMap((each) => read(each).spec?.tests.slice(0, 2) ?? []);
    const rows = tests.map(({ steps: [{ forms, expect }] }) => [forms.text, [expect].flat()[0]?.text].join(' = '));
    const wanted = ['(q (1 "a: b")) = *Light', '(q "a\\z") = _A1 #|B|#'];
    t.strictSame(rows, [...wanted, ...wanted], JSON.stringify(text));
  }
});

t.test('rows have names that tell them apart', async (t) => {
  const names = (name: string): string[] | undefined =>
    read(
      withRows(`[{ weight: 1, band: *A }, { weight: "2 kg", band: *A }, { weight: 3 }]\n    ${name}`),
    ).spec?.tests.map((test) => test.name);
  t.strictSame(names(''), ['(q 1)', '(q "2 kg")', '(q 3)']);
  t.strictSame(names('name: $weight is $band.'), ['1 is *A.', '2 kg is *A.', '3 is $band.']);
  t.strictSame(names('name: bands'), ['bands (weight: 1)', 'bands (weight: 2 kg)', 'bands (weight: 3)']);
  t.strictSame(names('name: $band'), ['*A (weight: 1)', '*A (weight: 2 kg)', '$band']);
});

t.test('paths are read as typed', async (t) => {
  const { spec } = read('kb:\n  - *.km\n  - "..\\fixtures\\cars"\n  - my kb/é.km\ntests: []');
  t.strictSame(
    spec?.kb?.map(({ pattern }) => pattern),
    ['*.km', '..\\fixtures\\cars', 'my kb/é.km'],
  );
});

t.test('a mistake gets its line, its cause and a fix', async (t) => {
  const laughs = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`).join(' , ');
  const cases: [string, number, RegExp][] = [
    ['', 1, /keys of a spec/],
    ['kb: a.km', 1, /no tests/],
    ['tests:\n  query: (q)', 1, /must be a list/],
    ['tests:\n  - (q)', 2, /keys of a test/],
    ['tests:\n  - name: a', 2, /nothing to run/],
    ['tests:\n  - steps: []', 2, /no steps/],
    ['tests:\n\t- query: (q)', 2, /tabs/],
    ['tests: []\n---\ntests: []', 2, /one YAML document/],
    ['tests:\n  - query: (a Car\n    expect: 1', 2, /./],
    ['tests:\n  - query: a Car', 2, /one expression/],
    ['tests:\n  - do: (q)\n    expect: 1', 3, /needs a query/],
    ['setup: |\n  (a)\n  (b))\ntests: []', 3, /./],
    ['test-cases: maybe', 1, /test-cases/],
    [withStep('expcet: 1'), 3, /did you mean "expect"/],
    [withStep('query: (r)'), 3, /twice/],
    [withStep('do: (r)'), 3, /not both/],
    [withStep('steps: [{ query: (r) }]'), 2, /cannot have "query"/],
    [withStep('count: -1'), 3, /whole number/],
    [withStep('timeout: 0'), 3, /above 0/],
    [withStep('ordered: maybe'), 3, /true or false/],
    [withStep('includes: NIL'), 3, /checks nothing/],
    [withStep('error: true\n    expect: 1'), 4, /expects an error/],
    [withStep('expect: “a Cat”'), 3, /Curly quotes/],
    [withStep('expect: \'_Pet1\' #|"a Cat"|#'), 3, /YAML comment/],
    [withStep('expect: "(1 ; one\n      2)"'), 3, /joins these lines/],
    [withStep('expect: { a: b }'), 3, /must be KM text/],
    [withStep('expect:\u00a01'), 3, /no-break space/],
    ['```yaml\ntests: []\n```', 1, /code fence/],
    [withStep('expect:1'), 3, /space after "expect:"/],
    ['tests:\n  - query:(q)', 2, /space after "query:"/],
    [withStep('name: a: b'), 3, /not valid YAML/],
    [withStep('holds: (q)'), 2, /a claim, which cannot have "query"/],
    ['tests:\n  - for-all: { *P: Car }', 2, /no "holds"/],
    ['tests:\n  - name: a\n    holds: (q *P)', 3, /no "for-all"/],
    [withClaim('for-all: { P: Car }'), 3, /starts with a star/],
    [withClaim('for-all:\n      *P: Car\n      *P: Van'), 5, /\*P is given twice/],
    [withClaim('for-all: {}'), 3, /at least one/],
    [withClaim('for-all:'), 3, /at least one/],
    [withClaim('for-all: { *P: Car, *Q: Van }'), 3, /uses \*Q/],
    [withClaim('for-all: { *P: (a Car) }'), 3, /not the name of a class/],
    [withClaim('for-all: { *P: }'), 3, /needs the name of one class/],
    [withClaim('after: []'), 3, /names no class/],
    [withClaim('after: Move\n    assume: *P isa Car'), 4, /in parentheses/],
    [withClaim('after: Move\n    assume: (*P isa Car'), 4, /./],
    [withRows('[]'), 4, /no rows/],
    [withRows(''), 4, /no rows/],
    [withRows('{ weight: 1 }'), 4, /must be a list/],
    [withRows('[1]'), 4, /A row gives/],
    [withRows('[{ wieght: 1 }]'), 2, /No row gives \$weight: did you mean \$wieght/],
    [
      withRows('\n      - { weight: 1 }\n      - { weight: 2, bnad: 3 }'),
      6,
      /not use the column "bnad": did you mean "band"/,
    ],
    [withRows('\n      - { weight: 1 }\n      - { band: 3 }'), 6, /no value for \$weight/],
    [withRows('\n      - weight:\n        band: 3'), 5, /no value for \$weight/],
    [withRows('[{ weight: 1, weight: 2 }]'), 4, /twice/],
    [withRows('[{ weight: "30" }]'), 4, /a string to KM/],
    [withRows('\n      - weight: "*Heavy"'), 5, /a string to KM/],
    [withRows('[{ $weight: 1 }]'), 4, /name of a column/],
    [withRows('[{ weight: 1,000 }]'), 4, /name of a column/],
    [withRows('[{ weight: { a: b } }]'), 4, /cell must be KM text/],
    [withRows('\n      - { weight: (1 2, band: 3 }\n      - { weight: 2), band: 3 }'), 5, /cell \(1 2 is not complete/],
    [withRows('\n      - { weight: 1) (2, band: 3 }'), 5, /cell 1\) \(2 is not complete/],
    [withRows('\n      - { weight: "1, band: 3 }\n      - { weight: "2" }'), 5, /is not complete/],
    [withRows('\n      - weight: 1\n        band: (3'), 6, /./],
    [withRows('[{ weight: 1 }]\n    name: $weight-kg'), 5, /No row gives \$weight-kg: did you mean \$weight\?/],
    [withRows('[{ weight: 1, bands: 2 }]\n    name: $bands'), 3, /No row gives \$band: did you mean \$bands/],
    [withRows('[{ weight: 1,\n      n: many }]\n    count: $n'), 5, /whole number/],
    [withStep('includes: $a\n    each: [{ a: 1 },\n      { a: NIL }]'), 5, /checks nothing/],
    [withStep('expect: 1 ; $a\n    each: [{ a: 1 }]'), 4, /not use the column "a"/],
    [withStep(`name: ${'$a'.padEnd(20_000, '.')}\n    each: [${'{ a: 1 },'.repeat(1000)}]`), 4, /16 MB/],
    [withStep(`name: ${'$a '.repeat(5000)}\n    each: [{ a: ${'b'.repeat(5000)} }]`), 4, /16 MB/],
    [`tests:\n  - steps: [${'{ do: $a },'.repeat(900)}]\n    each: [${'{ a: 1 },'.repeat(900)}]`, 3, /400,000/],
    [`{ a0: &a0 [ha], ${laughs} }`, 1, /Aliases repeat/],
    [`tests: ${'['.repeat(100_000)}`, 1, /nested/],
    [`tests: [${'a,'.repeat(500_000)}]`, 1, /more than 400,000/],
  ];
  for (const [text, line, message] of cases) {
    const { spec, problems } = read(text);
    const wanted = { spec: undefined, problem: { code: 'invalid-spec', line, message, fix: /./ } };
    t.match({ spec, problem: problems[0] }, wanted, JSON.stringify(text.slice(0, 70)));
  }
  t.equal(read('tests:\n  - a: 1\n  - b: 2').problems.length, 2, 'each test is checked');
});

t.test('forms keep their lines and columns', async (t) => {
  const { spec } = read('setup: |\n    (a)\n      (b)\ntests:\n  - do:\n      - (c)\n\n      - (d)');
  const places = [spec?.setup, spec?.tests[0].steps[0].forms]
    .flatMap((text) => (text ? formsOf(text, 'a').forms : []))
    .map(({ span }) => span.source.locate(span.offset))
    .map(({ line, column }) => `${line}:${column}`);
  t.strictSame(places, ['2:5', '3:7', '6:9', '8:9']);
});

t.test('a .km suite is cut at print, or else at reset-kb', async (t) => {
  const cut = (text: string) =>
    parseKmSuite(new Source('dir/a.test.km', text)).map(({ name, forms }) => `${name} ${forms.length}`);
  t.strictSame(cut('(a)\n(print "one")\n(reset-kb)\n(print x)\n(print "two")'), ['one 4', 'two 1']);
  t.strictSame(cut('(reset-kb)\n(a)\n(reset-kb)'), ['a.test.km:1 2', 'a.test.km:3 1']);
  t.strictSame(cut('(a) (b)'), ['a.test.km 2']);
  t.strictSame(cut('; nothing'), []);
});

t.test('whatever is written reads back the same, and is plain YAML', async (t) => {
  const unit = fc.constantFrom(...Array.from('ab #:\'"\\|;,[]{}*&-\n\r\t\0é\u2028😀'));
  const steps = [
    'query: (q) # c\n        # d',
    'query: (q)\n    KEY:',
    'KEY: x   # c\n    query: (q)',
    'query: (q)\n    KEY: | # c\n      x\n',
    '{ query: (q) }',
    '{ KEY: x, query: (q) }',
  ];
  const property = fc.asyncProperty(
    fc.array(fc.string({ unit, maxLength: 30 }), { maxLength: 6 }),
    fc.constantFrom(...steps),
    fc.constantFrom('expect', 'output'),
    fc.constantFrom('\n', '\r\n'),
    async (strings, step, key, eol) => {
      const before = `tests:\n  - ${step.replace('KEY', key)}\n  - query: (r)`.replaceAll('\n', eol);
      const values = strings.map((each) => printTerm(each));
      const text = strings.join('').trim();
      const recording: Recording = key === 'expect' ? { key, values } : { key, text };
      const [place] = read(before).places.values();
      const after = rewrite(before, [{ place, change: recording }]);
      const { spec } = read(after);
      const isKept =
        spec?.tests.length === 2 && (!before.includes('# c') || after.includes('# c')) && !/[ \t]\r?\n/.test(after);
      const plain = String(parse(after, { schema: 'failsafe' }).tests[0][key]);
      if (key === 'output') return isKept && spec.tests[0].steps[0].output === text && plain === text;
      return isKept && expectedIn(after) === values.join(' | ') && values.every((value) => plain.includes(value));
    },
  );
  await checkAsyncProperty(t, property, { runs: 1500 });
});
