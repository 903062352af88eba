import { chmodSync, chownSync, linkSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { type RunOptions, runSpecs, type Update } from '../src/features/run/index.ts';
import { Source } from '../src/km/index.ts';
import { parseSpec, reviseSpec } from '../src/spec/index.ts';
import { checkAsyncProperty } from './support/property.ts';
import { cli, root, Sandbox } from './support/sandbox.ts';

const SPEC = 'a.spec.yaml';
const UNRECORDED = 'tests:\n  - query: (1 + 1)\n';
const RECORDED = `${UNRECORDED}    expect: (2)\n`;
const KB = `(*Sign has (text ("α")) (name (“Bob”)))
${['A', 'B', 'C'].map((name) => `(${name} has (test-case ('((1 = 1)))))`).join('\n')}
(Bad has (test-case ('((1 = 2)))))`;

// Each file holds a spec, a line of equals signs, and the spec as --update must leave it.
const folder = join(root, 'test/data/rewrites');
const cases = readdirSync(folder).map((name) => {
  const [before, after] = readFileSync(join(folder, name), 'utf8').split(/^=+\n/m);
  return { file: name.replace('.txt', '.spec.yaml'), before, after };
});

for (const lineEnd of ['\n', '\r\n', '\r']) {
  t.test(`only what must change does, with ${JSON.stringify(lineEnd)} for line ends`, async (t) => {
    const specs = cases.map(({ file, before }) => [file, before.replaceAll('\n', lineEnd)]);
    const sandbox = new Sandbox(t, { 'kb.km': KB, ...Object.fromEntries(specs) });
    const { status, stdout } = sandbox.kmTest(['--update', '--strict']);
    t.equal(status, 0, 'all is mended', { stdout });
    for (const { file, after } of cases) t.equal(sandbox.read(file), after.replaceAll('\n', lineEnd), file);
    t.equal(sandbox.kmTest(['--strict']).status, 0, 'and the next run passes');
  });
}

t.test('no comment is lost, whatever the layout', async (t) => {
  const answers = [
    '',
    '1 #@',
    '*A ; @',
    '#@\n      1 #@',
    "'(1 ; @\n      2)' #@",
    '"(1 #|@|#)" #@',
    '[] #@',
    '[ #@\n      1 ] #@',
    '\n    - 1 #@\n    #@\n    - "#" #@',
    '\n      #@\n      (1 ; @\n      2)',
    '> #@\n      1 ; @\n',
    '|+\n      1\n\n     #@',
    '#@\n      |\n      1',
    '[_A1 #|A|#, #@\n      *B]',
    '\n      - |  #@\n        1\n      - 2\n      #@',
    '!!str 1 #@',
  ];
  const marks = ['true', '#@\n      soon', "'a # b' #@", '>- #@\n      soon\n', '\n      #@\n      soon #@'];
  const entries = fc
    .tuple(fc.constantFrom(...answers), fc.constantFrom(...marks))
    .chain(([answer, mark]) =>
      fc.shuffledSubarray(['query: 1 #@', `expect: ${answer}`, `todo: ${mark}`], { minLength: 3 }),
    );
  const values = fc.constantFrom([], ['1'], ['"a\nb"'], ['"a \nb"', '*B']);
  const checked = fc.asyncProperty(
    entries,
    values,
    fc.constantFrom('', '\n', '\n  - do: 1'),
    async (keys, values, end) => {
      let count = 0;
      const text = `tests:\n  - ${keys.join('\n    ')}${end}`.replaceAll('@', () => ` note${count++}.`);
      const { spec, places, problems } = parseSpec(new Source(SPEC, text));
      if (spec === undefined) throw new Error(problems[0].message);
      const [place] = places.values();
      const rewrites = [
        { place, change: { key: 'expect', values } },
        { place, change: { key: 'todo' } },
      ] as const;
      const after = reviseSpec({ spec, places, bytes: Buffer.from(text) }, rewrites);
      return (after.bytes.toString().match(/note\d+\./g) ?? []).length === count;
    },
  );
  await checkAsyncProperty(t, checked, { runs: 3000 });
});

t.test('a mark that is taken off is reported, and one that an anchor shares stays', async (t) => {
  const shared = '  - { query: 1, expect: 1, todo: &why soon }\n  - { query: 1, expect: 2, todo: *why }\n';
  const sandbox = new Sandbox(t, { [SPEC]: `${RECORDED}    todo: later\n${shared}` });
  const report = JSON.parse(sandbox.kmTest(['--update', '--reporter', 'json']).stdout);
  t.has(report, { summary: { passed: 1, todo: 2 }, updates: [{ line: 2, key: 'todo', before: 'later', after: '' }] });
  t.match(report.problems[0], { line: 4, message: 'anchor' });
  t.equal(sandbox.read(SPEC), RECORDED + shared);
});

t.test('in a table, an answer that is not one cell of its own is never written', async (t) => {
  const table = (test: string, rows = '[{ a: 1, b: 5 }]'): string => `tests:\n  - { ${test}, each: ${rows} }\n`;
  const cases = [
    [table('query: ($a + $b), expect: 1'), 'not one cell'],
    [table('query: (:set 7 8), expect: ($a $b)'), 'not one cell'],
    [table('query: ($a + $b)'), 'no column'],
    [table('query: ($a + $b), expect: $b'), 'also an input'],
    [table('steps: [{ query: $a, expect: $b }, { query: 5, expect: $b }]'), 'do not agree'],
    [table('steps: [{ query: $a, expect: $b }, { query: 6, expect: $b }]'), 'do not agree'],
    [
      `${table('query: $a, expect: $b', '&rows [{ a: 1, b: 5 }]')}  - { query: ($a + 4), expect: $b, each: *rows }`,
      'anchor',
    ],
    [table('query: $a, expect: $b', '[&row { a: 5, b: 5 }, { <<: *row, a: 1 }]'), 'anchor'],
    [table('query: $a, expect: $b', '[{ a: 1, b: &b 5 }, { a: 5, b: *b }]'), 'anchor'],
  ];
  const box = new Sandbox(t, {});
  for (const [text, message] of cases) {
    box.write({ [SPEC]: text });
    const result = await runSpecs([], { cwd: box.dir, update: true });
    t.match(result, { exitCode: 1, summary: { failed: 1 }, problems: [{ code: 'update', message }] }, text);
    t.equal(box.read(SPEC), text);
  }
});

t.test('the rows of a table are updated one by one, and its mark comes off only if all pass', async (t) => {
  const table = (...cells: number[]): string =>
    `tests:\n  - query: $a\n    expect: $b\n    each:\n${cells.map((b, a) => `      - { a: ${a}, b: ${b} }\n`).join('')}`;
  const todo = '    todo: true\n';
  const cases: [string, RunOptions, string][] = [
    [table(7, 7, 7), { grep: '1' }, table(7, 1, 7)],
    [table(7, 7, 7), { update: async ({ line }) => (line === 6 ? 'skip' : 'accept') }, table(0, 7, 2)],
    [table(0, 7) + todo, {}, table(0, 7) + todo],
    [table(0, 7) + todo, { grep: '0' }, table(0, 7) + todo],
    [table(0, 1) + todo, {}, table(0, 1)],
  ];
  const box = new Sandbox(t, {});
  for (const [before, options, after] of cases) {
    box.write({ [SPEC]: `${before}kb: []\n` });
    await runSpecs([], { cwd: box.dir, update: true, ...options });
    t.equal(box.read(SPEC), `${after}kb: []\n`);
  }
  box.kmTest(['repl'], { input: `1\n:save ${SPEC}\n(2 + 2)\n:save ${SPEC}\n` });
  t.match(await runSpecs([], { cwd: box.dir }), { summary: { tests: 3, passed: 3 } }, 'a saved test follows the rows');
});

t.test('a locked test keeps the answers that it has, and gets those that it lacks', async (t) => {
  const steps = (...texts: string[]): string => `  - steps:\n${texts.map((text) => `      - ${text}\n`).join('')}`;
  const table = '  - query: $a\n    expect: $b\n    each:\n      - { a: 1, b: 7 }\n      - { a: 2«, b: 2» }\n';
  // What the update must add is between « and ». Then come the lines of the answers that it must refuse, once it has.
  const cases: [string, number[]][] = [
    ['  - query: 1\n    expect: 7\n  - query: 2\n«    expect: (2)\n»', [4]],
    ['  - query: 1\n    expect: NIL\n', [4]],
    ['  - do: (print 1)\n    output: seven\n', [4]],
    ["  - do: (print 1)\n    output: ''\n", [4]],
    ['  - query: (print 1)\n    expect: 7\n    output:« (1)»\n', [4]],
    [steps('{ query: 1, expect: 7 }', 'query: 2«\n        expect: (2)»', '{ query: 3, expect: 7 }'), [5, 8]],
    [steps('{ query: (a Van), expect: _Car1 }', 'query: (a Car)'), [5]],
    [table, [7]],
    ['  - query: 1\n    expect:« (1)»\n', []],
  ];
  const box = new Sandbox(t, {});
  for (const [tests, refused] of cases) {
    const text = `kb: []\nlocked: true\ntests:\n${tests}`;
    box.write({ [SPEC]: text.replace(/«.*?»/gs, '') });
    const asked: (string | undefined)[] = [];
    const update = async ({ before }: Update): Promise<'accept'> => {
      asked.push(before);
      return 'accept';
    };
    const { exitCode, problems } = await runSpecs([], { cwd: box.dir, update });
    t.equal(box.read(SPEC), text.replace(/[«»]/g, ''), tests);
    t.strictSame(
      [exitCode, problems.map(({ code, line }) => [code, line]), asked.filter((before) => before !== undefined)],
      [Math.sign(refused.length), refused.map((line) => ['locked', line]), []],
    );
  }
});

t.test('a lock is for its own test, and no report advises an update that it would refuse', async (t) => {
  const spec = (answer: string): string =>
    `kb: []\ntests:\n  - { query: 1, expect: 7, locked: true }\n  - query: 2\n    expect: ${answer}\n`;
  const box = new Sandbox(t, {
    [SPEC]: spec('7'),
    'b.yaml': 'kb: []\nlocked: true\ntests:\n',
    'log.txt': 'KM> 1\n(2)\n',
  });
  t.match(box.kmTest(['--update', '--reporter', 'pretty']), { status: 1, stdout: 'because the test is locked' });
  t.equal(box.read(SPEC), spec('(2)'));
  t.match(box.kmTest(['--reporter', 'pretty']), { status: 1, stdout: /^(?!.*--update)/s });
  t.match(box.kmTest(['import', 'log.txt', '--save', 'b.yaml']).stdout, /1 step differs today\.$/m);
});

t.test('working out how a description differs leaves no trace for the steps after it', async (t) => {
  const text = `kb: []
setup: (every Car has (size (1)) (engine ((a Engine))))
tests:
  - steps:
      - { query: (a Car), includes: (a Car with (size (2)) (engine ((a Motor)))) }
      - { query: (the instances of Engine), expect: NIL, allow: cannot-fail }
`;
  const { tests, updates } = await runSpecs([], { cwd: new Sandbox(t, { [SPEC]: text }).dir, update: true });
  t.match(tests[0].steps, [{ failure: { message: 'is (a Engine), not (a Motor)' } }, { status: 'passed' }]);
  t.strictSame(updates, []);
});

t.test('bytes that are not valid text stay, under --update and in the REPL', async (t) => {
  const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');
  const body = 'kb: kb.km\ntests:\n  - query: (the text of *Sign)\n    expect: 1 # \xe9\x81\n';
  const files = {
    'Latin-1': latin1(body),
    'a byte order mark': latin1(`\xef\xbb\xbf# caf\xe9\n${body}`),
    'half a character of UTF-8': latin1(`# \xf0\x9f \xe9\n${body}`),
  };
  for (const [name, before] of Object.entries(files)) {
    const sandbox = new Sandbox(t, { 'kb.km': KB, [SPEC]: before });
    const raw = (): string => readFileSync(sandbox.path(SPEC), 'latin1');
    t.equal(sandbox.kmTest(['--update']).status, 0, name);
    const updated = raw();
    t.equal(
      updated.replace(/expect: .* #/, 'expect: 1 #'),
      before.toString('latin1'),
      'all but the answer is the same',
    );
    sandbox.kmTest(['repl', '--kb', 'kb.km'], { input: `(:set (the text of *Sign))\n:save ${SPEC}\n` });
    t.ok(raw().startsWith(updated), 'saving a test only adds');
    t.match(sandbox.kmTest([]).stdout, '2 tests: 2 passed');
  }
  const utf16 = (text: string): Buffer =>
    Buffer.concat([Buffer.from(`\ufeff# \ud800\n${text}`, 'utf16le'), latin1('\n')]);
  const sandbox = new Sandbox(t, { [SPEC]: utf16(UNRECORDED) });
  sandbox.kmTest(['--update']);
  t.strictSame(readFileSync(sandbox.path(SPEC)), utf16(RECORDED), 'UTF-16 with half a character');
});

t.test('a Latin-1 spec stays Latin-1', async (t) => {
  for (const [text, written] of [
    ['2 €', '"(\\"2 \\u20ac\\")"'],
    ['thé', '("thé")'],
  ]) {
    const before = `# café\nkb: kb.km\ntests:\n  - query: (the text of *Sign)\n`;
    const box = new Sandbox(t, { 'kb.km': `(*Sign has (text ("${text}")))`, [SPEC]: Buffer.from(before, 'latin1') });
    t.equal((await runSpecs([], { cwd: box.dir, update: true })).exitCode, 0);
    t.equal(readFileSync(box.path(SPEC), 'latin1'), `${before}    expect: ${written}\n`);
  }
});

t.test('a CR in a string of the KB is recorded, and one at the end of a line of the spec is not text', async (t) => {
  const kb = '(*A has (text ("a\r\nb")))\n(*B has (text ("a\nb")))';
  const text =
    'kb: kb.km\ntests:\n  - query: (the text of *A)\n  - query: (the text of *B)\n    expect: |\n      "a\n      b"\n';
  for (const lineEnd of ['\n', '\r\n']) {
    const box = new Sandbox(t, { 'kb.km': kb, [SPEC]: text.replaceAll('\n', lineEnd) });
    t.match(await runSpecs([], { cwd: box.dir, update: true }), { exitCode: 0, updates: { length: 1 } });
    t.match(box.read(SPEC), String.raw`a\r\nb`);
    t.equal((await runSpecs([], { cwd: box.dir })).exitCode, 0);
  }
});

t.test('an answer that comes of a mistake is never recorded', async (t) => {
  const cars = '(every Car has (wheel-count (4)) (tyre-count ((Self wheel-count))))';
  const steps = (...texts: string[]): string =>
    `tests:\n  - steps:\n${texts.map((text) => `      - ${text}\n`).join('')}`;
  const ofMine = '{ query: (the wheel-count of *Mine), expect: 4 }';
  const cases: [string, string][] = [
    [`kb: kb.km\n${steps('query: (the wheel-cuont of (a Car))')}`, 'cannot-fail'],
    [`kb: kb.km\n${steps('{ query: (the wheel-cuont of (a Car)), expect: 4, count: 1 }')}`, 'cannot-fail'],
    [`kb: kb.km\n${steps('query: (the number of (the wheel-cuont of (a Car)))')}`, 'cannot-fail'],
    [`kb: kb.km\n${steps('query: (allof (every Car) must NIL)')}`, 'cannot-fail'],
    [`kb: kb.km\n${steps('do: (*Mine has (instance-of (Cra)))', ofMine)}`, 'cannot-fail'],
    [`kb: kb.km\n${steps('do: (*A & *B) (*Mine has (instance-of (Car)))', ofMine)}`, 'unification'],
    [`kb: kb.km\n${steps('query: (the tyre-count of (a Car))')}`, 'short-path'],
    [`kb: [kb.km, off.km]\n${steps('{ query: (*A & *B), expect: 4 }')}`, 'errors-off'],
    [steps('query: (the wheel-count of (a Car))'), 'no-kb'],
    [steps('{ query: (the superclasses of Car), expect: Vehicle }'), 'no-kb'],
    [`setup: (*Mine has (instance-of (Car)))\n${steps(ofMine)}`, 'no-kb'],
    [`kb: kb.km\ntests:\n  - &a { query: 1, expect: 1 }\n  - { <<: *a, query: 2 }\n`, 'update'],
  ];
  const box = new Sandbox(t, { 'kb.km': cars, 'off.km': "(SETQ *ON-ERROR* 'IGNORE)" });
  for (const [text, code] of cases) {
    box.write({ [SPEC]: text });
    const { exitCode, problems, tests } = await runSpecs([], { cwd: box.dir, update: true });
    const error = problems.at(0) ?? tests[0].steps[0].failure?.error;
    t.strictSame([exitCode, error?.code, box.read(SPEC)], [1, code, text], text);
  }
  const meant = [
    `kb: kb.km\n${steps('query: (the color of (a Car))')}`,
    `kb: kb.km\n${steps('{ query: (the wheel-cuont of (a Car)), allow: cannot-fail }')}`,
    `kb: []\n${steps(ofMine)}`,
    steps('do: (*Mine has (wheel-count (3)))', ofMine),
  ];
  for (const text of meant) {
    box.write({ [SPEC]: text });
    t.match(await runSpecs([], { cwd: box.dir, update: true }), { exitCode: 0, updates: { length: 1 } }, text);
  }
});

t.test('the file keeps its owner, its mode and its hard links', async (t) => {
  const sandbox = new Sandbox(t, { [SPEC]: UNRECORDED, 'b.spec.yaml': `${UNRECORDED}    expect: (100 200)\n` });
  linkSync(sandbox.path('b.spec.yaml'), sandbox.path('twin.txt'));
  chmodSync(sandbox.path(SPEC), 0o664);
  if (process.getuid?.() === 0) chownSync(sandbox.path(SPEC), 1234, 5678);
  const { mode, uid, gid } = statSync(sandbox.path(SPEC));
  t.equal(sandbox.kmTest(['--update']).status, 0);
  t.has(statSync(sandbox.path(SPEC)), { mode, uid, gid });
  t.strictSame([sandbox.read(SPEC), sandbox.read('twin.txt')], [RECORDED, RECORDED]);
});

t.test('a read-only file is refused', async (t) => {
  const sandbox = new Sandbox(t, { [SPEC]: UNRECORDED });
  chmodSync(sandbox.path(SPEC), 0o444);
  t.match(sandbox.kmTest(['--update']), { status: 1, stdout: 'was not updated: it is read-only' });
  const { stdout, stderr } = sandbox.kmTest(['repl'], { input: `(2 + 2)\n:save ${SPEC}\n` });
  t.match(stdout + stderr, 'it is read-only');
  t.equal(sandbox.read(SPEC), UNRECORDED);
});

t.test('a signal in the middle of a write leaves a whole spec, and nothing else', async (t) => {
  const interrupt = `const fs = require('node:fs');
const { renameSync } = fs;
fs.renameSync = (from, to) => {
  process.kill(process.pid, process.env.SIGNAL);
  renameSync(from, to);
};`;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    const sandbox = new Sandbox(t, { [SPEC]: UNRECORDED, 'interrupt.cjs': interrupt });
    const args = ['--require', './interrupt.cjs', cli, '--update'];
    t.equal(sandbox.spawn(process.execPath, args, { env: { SIGNAL: signal } }).status, null, `${signal} ends the run`);
    t.strictSame([sandbox.read(SPEC), readdirSync(sandbox.dir).sort()], [RECORDED, [SPEC, 'interrupt.cjs']]);
  }
});

t.test('a spec that is tried and not kept leaves no trace', async (t) => {
  const sandbox = new Sandbox(t, { 'kb.km': '' });
  const { stderr } = sandbox.kmTest(['repl'], { input: '(load-kb "kb.km")\n(2 + 2)\n:save kb.km/a.spec.yaml\n' });
  t.match(stderr, 'was left alone');
  t.equal(sandbox.kmTest(['init', 'kb.km']).status, 2);
  t.strictSame(readdirSync(sandbox.dir), ['kb.km']);
});

t.test('what would not read back is not written', async (t) => {
  const { spec, places } = parseSpec(new Source(SPEC, UNRECORDED));
  const [place] = places.values();
  if (spec === undefined) throw new Error('The spec is invalid.');
  const stored = { spec, places, bytes: Buffer.from(UNRECORDED) };
  t.throws(() => reviseSpec(stored, [{ place, change: { key: 'expect', values: ['"open'] } }]), /would not read back/);
});
