import t from 'tap';
import { branchesIn, type RunOptions, runSpecs, Sessions } from '../src/features/run/index.ts';
import type { RuleHits } from '../src/features/run/results.ts';
import { coverageTable } from '../src/report/coverage/coverage-table.ts';
import { lcovText } from '../src/report/coverage/lcov-text.ts';
import { needs } from './support/needs.ts';
import { Sandbox } from './support/sandbox.ts';

const rule = (file: string, line: number, hits: number): RuleHits => ({ file, line, column: 1, hits });
const rules = [
  ...[2, 0, 0, 0].map((hits, index) => rule('kb/car.km', index + 1, hits)),
  rule('kb/car.km', 6, 3),
  rule('kb/car.km', 6, 0),
  rule('kb/van.km', 1, 1),
];

t.test('the table gives each line on which an uncovered rule starts', async (t) => {
  t.strictSame(coverageTable(rules).split('\n'), [
    'File       Covered  Rules      %  Uncovered lines',
    'kb/car.km        2      6   33.3  2-4, 6',
    'kb/van.km        1      1  100.0',
    'All files        3      7   42.8',
    '',
  ]);
  t.match(coverageTable([]), /All files +0 +0 +-/);
  const nearlyAll = Array.from({ length: 5000 }, (_, index) => rule('a.km', index + 1, index));
  t.match(coverageTable(nearlyAll), /All files +4999 +5000 +99\.9/);
});

t.test('in lcov, rules that share a line are its branches', async (t) => {
  t.strictSame(
    lcovText(rules)
      .split('end_of_record\n')
      .map((record) => record.replaceAll('\n', ' ')),
    [
      'TN: SF:kb/car.km BRDA:6,0,0,3 BRDA:6,0,1,0 BRF:2 BRH:1 DA:1,2 DA:2,0 DA:3,0 DA:4,0 DA:6,3 LF:5 LH:2 ',
      'TN: SF:kb/van.km DA:1,1 LF:1 LH:1 ',
      '',
    ],
  );
});

const BANDS = `(every Parcel has
  (band ((if ((the weight of Self) > 20) then *Heavy
          else (if ((the weight of Self) > 5) then *Medium
                else *Light))))
  (label ((if ((the weight of Self) > 20) then *Careful [Why])))
  (box ((a Box with (size ((if ((the weight of Self) > 20) then *Big else *Small))))))
  (note ('(if a then b else c)))
  (tape ((if NIL then *Red else *Brown))))`;
const asking = (slot: string, weight: number | string, expect: string): string =>
  `query: (the ${slot} of (a Parcel with (weight (${weight})))), expect: '${expect}'`;

t.test('each test counts once for each branch that it takes', async (t) => {
  const claim = `for-all: { '*P': Parcel }, assume: ((the weight of *P) <= 20), holds: ((the band of *P) /= *Heavy)`;
  const cases: Record<string, [file: string, text: string, taken: string[]]> = {
    'a nested if': ['a.spec.yaml', `tests: [{ ${asking('band', 1, '*Light')} }]`, ['3 else 1', '4 else 1']],
    'an else that is not written': ['a.spec.yaml', `tests: [{ ${asking('label', 1, 'NIL')} }]`, ['5 else 1']],
    'an if in a description': [
      'a.spec.yaml',
      `tests: [{ query: (the size of (the box of (a Parcel with (weight (30))))), expect: (*Big) }]`,
      ['6 then 1'],
    ],
    'the rows of a table': [
      'a.spec.yaml',
      `tests: [{ ${asking('band', '$w', '$band')}, each: [{ w: 30, band: '*Heavy' }, { w: 40, band: '*Heavy' }] }]`,
      ['2 then 2'],
    ],
    'a claim, in the cases that meet its assumptions': [
      'a.spec.yaml',
      `tests: [{ name: light, ${claim} }]`,
      ['3 else 1', '3 then 1', '4 else 1'],
    ],
    'a .km suite': ['a.test.km', '((the label of (a Parcel with (weight (30)))) = *Careful)', ['5 then 1']],
  };
  for (const [name, [file, text, taken]] of Object.entries(cases)) {
    const box = new Sandbox(t, { 'km-test.yaml': 'kb: kb.km', 'kb.km': BANDS, [file]: text });
    const { exitCode, coverage = [] } = await runSpecs([], {
      cwd: box.dir,
      coverage: true,
      jobs: name.includes('rows') ? 2 : 1,
    });
    const branches = branchesIn(coverage);
    const hit = branches.filter(({ hits }) => hits > 0).map(({ line, kind, hits }) => `${line} ${kind} ${hits}`);
    t.strictSame([exitCode, branches.length, hit], [0, 9, taken], name);
  }
});

t.test('every format says which branches were not taken, and the minimum is still for rules', async (t) => {
  const kb = `${BANDS.split('\n').slice(0, 4).join('\n')})`;
  const box = new Sandbox(t, { 'kb.km': kb, 'a.spec.yaml': `kb: kb.km\ntests: [{ ${asking('band', 30, '*Heavy')} }]` });
  const reporters = ['pretty', 'json=a.json', 'html=a.html', 'github'].flatMap((name) => ['--reporter', name]);
  const env = { GITHUB_STEP_SUMMARY: box.path('summary') };
  const { status, stdout } = box.kmTest(['--min-coverage', '100', '--lcov', 'lcov.info', ...reporters], { env });
  t.equal(status, 0);
  for (const text of [stdout, box.read('a.html'), box.read('summary')]) {
    t.match(text, /kb.km +1 +4 +25.0 +3 else, 3 then, 4 else/);
  }
  const totals = { rules: 1, covered: 1, branches: 4, branchesTaken: 1 };
  const untaken = [
    { line: 3, column: 16, kind: 'else' },
    { line: 3, column: 52, kind: 'then' },
    { line: 4, column: 22, kind: 'else' },
  ];
  const files = [{ file: 'kb.km', ...totals, uncovered: [], untaken }];
  t.strictSame(JSON.parse(box.read('a.json')).coverage, { ...totals, files });
  t.match(
    box.read('lcov.info').replaceAll('\n', ' '),
    'BRDA:2,0,0,1 BRDA:2,0,1,0 BRDA:3,0,0,- BRDA:3,0,1,- BRF:4 BRH:1 DA:2,1 DA:3,0',
  );
  await t.test('genhtml', needs('genhtml'), async (t) => {
    const rendered = box.spawn('genhtml', ['--branch-coverage', '--output-directory', 'html', 'lcov.info']);
    t.match(rendered, { status: 0, stdout: '1 of 4 branches' });
  });
});

t.test('in lcov, a line that ran has a branch that was taken', async (t) => {
  const at = { line: 1, column: 9 };
  const branches = (['then', 'else'] as const).map((kind) => ({ ...at, kind, conditional: at, hits: 0 }));
  t.match(lcovText([{ ...rule('a.km', 1, 2), branches }]), 'BRDA:1,0,0,2\nBRDA:1,1,0,-\nBRDA:1,1,1,-\n');
});

t.test('genhtml renders it', needs('genhtml'), async (t) => {
  const source = ';\n'.repeat(6);
  const box = new Sandbox(t, { 'kb/car.km': source, 'kb/van.km': source, 'lcov.info': lcovText(rules) });
  const rendered = box.spawn('genhtml', ['--branch-coverage', '--output-directory', 'html', 'lcov.info']);
  t.match(rendered, { status: 0, stdout: /3 of 6 lines[\s\S]*1 of 2 branches/ });
});

const CARS = '(every Car has (doors (4)) (seats (5)))';
const DOORS = '{ name: doors, query: (the doors of (a Car)), expect: 4 }';
const SEATS = '{ name: seats, query: (the seats of (a Car)), expect: 5 }';
const SUM = '{ query: (1 + 1), expect: 2 }';
const PROJECT = { 'km-test.yaml': 'kb: kb\nmin-coverage: 100', 'kb/car.km': CARS };

t.test('a minimum is met or fails, however the tests are shared out', async (t) => {
  const bikes = '(every Bike has (bells (1)))';
  const both = `tests: [${DOORS}, ${SEATS}]`;
  const cases: Record<string, [Record<string, string>, RegExp | undefined]> = {
    'each shard uses half': [{ 'a.spec.yaml': both }, undefined],
    'a rule is unused': [{ 'a.spec.yaml': `tests: [${DOORS}, ${SUM}]` }, /1 of 2 rules/],
    'no spec loads the KB': [{ 'a.spec.yaml': `kb: []\ntests: [${SUM}]` }, /0 of 2 rules/],
    'no spec loads one file': [{ 'kb/bike.km': bikes, 'a.spec.yaml': `kb: kb/car.km\n${both}` }, /2 of 3 rules/],
    'no spec loads a file that is broken': [
      { 'kb/bike.km': '(every Bike has (bells (1))', 'a.spec.yaml': `kb: kb/car.km\n${both}` },
      /cannot count all of the project's KB/,
    ],
    'only a skipped test would load one': [
      { 'bike.km': bikes, 'a.spec.yaml': both, 'b.spec.yaml': 'kb: bike.km\ntests: [{ query: 1, skip: true }]' },
      /2 of 3 rules/,
    ],
    'there is no rule': [{ 'kb/car.km': '(*A has (size (1)))', 'a.spec.yaml': `tests: [${SUM}]` }, /no rule to cover/],
    'a project inside has a minimum of its own': [
      {
        'a.spec.yaml': both,
        'in/km-test.yaml': 'kb: ../kb\nmin-coverage: 60',
        'in/a.spec.yaml': `tests: [${DOORS}]`,
      },
      /1 of 2 rules .* 60%/,
    ],
  };
  const shards = [undefined, ...[1, 2, 3].map((index) => ({ index, count: 3 }))];
  for (const [name, [files, message]] of Object.entries(cases)) {
    const box = new Sandbox(t, { ...PROJECT, ...files });
    for (const shard of shards) {
      const wanted = message
        ? { exitCode: 1, problems: [{ code: /min-coverage|not-loaded/, message }] }
        : { exitCode: 0 };
      t.match(await runSpecs([], { cwd: box.dir, shard }), wanted, `${name}, in shard ${shard?.index ?? 'none'}`);
    }
  }
});

t.test("a run of some of the tests says that it leaves the project's minimum unchecked", async (t) => {
  const box = new Sandbox(t, { ...PROJECT, 'a.spec.yaml': `tests: [${DOORS}]`, 'b.spec.yaml': `tests: [${SEATS}]` });
  const outcome = async (paths: string[], options: RunOptions = {}): Promise<unknown[]> => {
    const { exitCode, problems } = await runSpecs(paths, { cwd: box.dir, ...options });
    return [exitCode, ...problems.map(({ severity, code }) => `${severity} ${code}`)];
  };
  t.strictSame(await outcome(['a.spec.yaml', 'b.spec.yaml']), [0]);
  t.strictSame(await outcome(['a.spec.yaml']), [0, 'warning min-coverage']);
  t.strictSame(await outcome([], { grep: 'doors' }), [0, 'warning min-coverage']);
  t.strictSame(await outcome(['a.spec.yaml'], { minCoverage: 0 }), [0]);
  t.strictSame(await outcome(['a.spec.yaml'], { minCoverage: 60 }), [1, 'error min-coverage']);
});

t.test('with no minimum too, a file that no spec loads is listed and watched', async (t) => {
  const spec = `kb: kb/car.km\ntests: [${DOORS}, ${SEATS}]`;
  const box = new Sandbox(t, { ...PROJECT, 'km-test.yaml': 'kb: kb', 'kb/post.km': BANDS, 'a.spec.yaml': spec });
  const options = { cwd: box.dir, coverage: true, sessions: new Sessions({ staysWarm: true }) };
  const first = await runSpecs([], options);
  t.match(coverageTable(first.coverage ?? []), /kb\/post.km +0 +5 +0.0[\s\S]*kb\/post.km +0 +9 +0.0 +2 then/);
  t.ok(Object.values(first.dependencies).flat().includes(box.path('kb/post.km')));

  box.write({ 'kb/post.km': `\n${BANDS}`, 'kb/car.km': CARS.replace('(4)', '((if t then 4 else 2))') });
  const [warm, cold] = [await runSpecs([], options), await runSpecs([], { cwd: box.dir, coverage: true })];
  t.strictSame(warm.coverage, cold.coverage, 'a warm run counts as a cold one does');
});

t.test('lcov is refused where there is no rule, and a shard with no test still lists them', async (t) => {
  const box = new Sandbox(t, { 'car.km': CARS, 'a.yaml': `kb: car.km\ntests: [${SUM}]`, 'b.yaml': `tests: [${SUM}]` });
  t.match(box.kmTest(['b.yaml', '--lcov', 'lcov.info']), { status: 2, stderr: 'load no rule' });
  t.equal(box.kmTest(['a.yaml', '--shard', '2/2', '--lcov', 'lcov.info']).status, 0);
  t.match(box.read('lcov.info'), 'DA:1,0');
});
