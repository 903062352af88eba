import t from 'tap';
import { type RunOptions, runSpecs } from '../src/features/run/index.ts';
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
      const wanted = message ? { exitCode: 1, problems: [{ code: 'min-coverage', message }] } : { exitCode: 0 };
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

t.test('lcov is refused where there is no rule, and a shard with no test still lists them', async (t) => {
  const box = new Sandbox(t, { 'car.km': CARS, 'a.yaml': `kb: car.km\ntests: [${SUM}]`, 'b.yaml': `tests: [${SUM}]` });
  t.match(box.kmTest(['b.yaml', '--lcov', 'lcov.info']), { status: 2, stderr: 'load no rule' });
  t.equal(box.kmTest(['a.yaml', '--shard', '2/2', '--lcov', 'lcov.info']).status, 0);
  t.match(box.read('lcov.info'), 'DA:1,0');
});
