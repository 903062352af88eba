import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import t, { type Test } from 'tap';
import { mergedMutation, mergedRun, readReports } from '../src/features/merge/index.ts';
import { mutateKb } from '../src/features/mutate/index.ts';
import { readProject } from '../src/project/index.ts';
import { runAction } from './support/action.ts';
import { garage, garageKb, withMotor } from './support/garage.ts';
import { Repository } from './support/repository.ts';
import { type Finished, root, Sandbox } from './support/sandbox.ts';

const words = (line: string): string[] => line.split(' ').filter(Boolean);

/** Runs each shard of the command, and leaves its report in the folder. */
function runShards(box: Sandbox, command: string, count: number, prefix = 'reports/'): Finished[] {
  return Array.from({ length: count }, (_, index) =>
    box.kmTest(words(`${command} --shard ${index + 1}/${count} --reporter json=${prefix}${index + 1}.json`)),
  );
}

/** The status, and what each reporter writes, less the times. */
function everyFormat(box: Sandbox, command: string, reporters: readonly string[]): Record<string, unknown> {
  const flags = reporters.map((name) => (name === 'lcov' ? '--lcov out/lcov' : `--reporter ${name}=out/${name}`));
  const { status } = box.kmTest(words(`${command} ${flags.join(' ')}`));
  const untimed = (name: string): string => box.read(`out/${name}`).replace(/time="[\d.]+"|\d+\.\d\d s/g, '');
  return { status, ...Object.fromEntries(reporters.map((name) => [name, untimed(name)])) };
}

const RUN_FORMATS = ['pretty', 'tap', 'json', 'junit', 'github', 'html', 'lcov'];
const POST = `(every Parcel has
  (band ((if ((the weight of Self) > 20) then *Heavy else *Light)))
  (sides (4 6)))
(every Letter has (stamps (1)))
; km-test allow errors-off: no longer needed
(every Card has (stamps (2)))`;
const POST_SPEC = `kb: ../kb/post.km
tests:
  - query: (the band of (a Parcel with (weight ($weight))))
    expect: $band
    allow: cannot-fail
    each: [{ weight: 21, band: '*Heavy' }, { weight: 20, band: '*Light' }]
  - query: (the stamps of (a $kind))
    expect: $count
    todo: true
    each: [{ kind: Letter, count: 1 }, { kind: Card, count: 2 }]
  - query: (the sides of (a Parcel))
    expect: (4 6)
`;
const post = {
  'km-test.yaml': 'kb: kb\nmin-coverage: 50\n',
  'kb/post.km': POST,
  'kb/car.km': garageKb,
  'kb/van.km': '(every Van has (doors (5)))',
  'specs/car.spec.yaml': garage['specs/car.spec.yaml'].replace('../kb', '../kb/car.km'),
  'specs/post.spec.yaml': POST_SPEC,
};

t.test('the merged report of tests is that of one run, in every format', async (t) => {
  const verdicts = new Sandbox(t);
  cpSync(join(root, 'test/data/run/verdicts'), verdicts.path('specs'), { recursive: true });
  runShards(verdicts, '--coverage', 3);
  const whole = everyFormat(verdicts, '--coverage', RUN_FORMATS);
  t.equal(whole.status, 1);
  t.strictSame(everyFormat(verdicts, 'merge reports', RUN_FORMATS), whole, 'with every kind of failure');

  const box = new Sandbox(t, post);
  t.has(runShards(box, '--min-coverage 0 --strict', 2), [{ status: 0 }, { status: 0 }]);
  const strict = everyFormat(box, '--strict', RUN_FORMATS);
  t.match(strict, { status: 1, pretty: /unused-allow[\s\S]*stale-todo[\s\S]*unused-allow[\s\S]*kb\/van.km/ });
  t.strictSame(everyFormat(box, 'merge reports/2.json reports/1.json', RUN_FORMATS), strict, 'with what no shard sees');
});

t.test('the merged report of mutants is that of one run, and no shard passes on its own part', async (t) => {
  const box = new Sandbox(t, post);
  const formats = ['pretty', 'json', 'github', 'html'];
  const whole = everyFormat(box, 'mutate --min-score 99', formats);
  runShards(box, 'mutate', 3);
  t.strictSame(everyFormat(box, 'merge reports --min-score 99', formats), whole);
  t.equal(whole.status, 1);
  t.notMatch(whole.json, /coveredBy|"shard"/);

  const result = await mutateKb({ cwd: box.dir });
  t.strictSame({ ...mergedMutation(readReports(['reports'], box.dir)), seconds: 0 }, { ...result, seconds: 0 });
  const scores = [1, 2, 3].map((index): number => JSON.parse(box.read(`reports/${index}.json`)).summary.score);
  const [best, worst] = [Math.max(...scores), Math.min(...scores)];
  const statusOf = async (score: number, minScore: number): Promise<number> =>
    (await mutateKb({ cwd: box.dir, minScore, shard: { index: scores.indexOf(score) + 1, count: 3 } })).exitCode;
  t.strictSame([await statusOf(best, best), await statusOf(worst, result.summary.score ?? 0)], [1, 0]);
});

t.test('tests and mutants together', async (t) => {
  const box = new Sandbox(t, { ...garage, 'km-test.yaml': 'kb: kb\nmin-coverage: 80\n' });
  runShards(box, '--min-coverage 0', 2, 'tests/');
  runShards(box, 'mutate', 1, 'mutants/');
  const cases: Record<string, [status: number, output: RegExp]> = {
    tests: [1, /^not ok .*3 of 4 rules \(75%\), and the minimum is 80%/m],
    'tests mutants --min-coverage 75 --reporter pretty': [0, /2 tests: 2 passed[\s\S]*Mutation score/],
    'tests mutants --min-coverage 75 --min-score 100': [1, /^not ok 3 - error\[min-score\][\s\S]*Mutation score/m],
    'tests mutants --min-score 100 --reporter json': [1, /"min-coverage"[\s\S]*"min-score"[\s\S]*"mutation": {/],
    'tests --min-score 1': [2, /None of the reports is of mutate/],
    'mutants --min-coverage 1': [2, /None of the reports is of a test run/],
    'mutants --reporter junit': [2, /no reporter "junit"/],
    'tests/1.json mutants --reporter json': [2, /"missing-shard"/],
    'tests --reporter json=tests/1.json': [2, /one of the reports to merge/],
  };
  for (const [args, [status, output]] of Object.entries(cases)) {
    const finished = box.kmTest(words(`merge ${args}`));
    t.match({ ...finished, output: finished.stdout + finished.stderr }, { status, output }, args);
  }
  const elsewhere = new Sandbox(t);
  t.match(elsewhere.kmTest(['merge', box.path('tests')]), { status: 1, stdout: 'is 80%' }, 'with no checkout');
});

/** The status and the problems of a merge of the tests. */
function outcomeOf(box: Sandbox, paths: readonly string[], minCoverage?: number): string {
  const options = { cwd: box.dir, project: readProject(box.dir), minCoverage };
  const { exitCode, problems } = mergedRun(readReports(paths, box.dir), options);
  return [exitCode, ...problems.map(({ code, message }) => `${code}: ${message}`)].join(' ');
}

function shardedGarage(t: Test): Repository {
  const box = new Repository(t, { ...garage, '.gitignore': 'reports\n' });
  runShards(box, '', 2);
  return box;
}

t.test('reports that are not all the shards of one run are refused', async (t) => {
  const box = shardedGarage(t);
  const first = 'reports/1.json';
  t.equal(outcomeOf(box, ['reports']), '0');
  t.match(outcomeOf(box, [first]), /^2 missing-shard: .*tests of shard 2 of 2/);
  t.match(outcomeOf(box, ['reports', 'absent']), /^2 missing-shard: No report was found at absent/);
  t.match(outcomeOf(box, ['reports', first]), /^2 invalid-report: Shard 1 of 2 is in reports\/1.json already/);
  t.match(outcomeOf(box, ['reports'], 1), /^2 no-rules: The reports hold no coverage/);

  const others: [command: string, message: string, edit?: () => unknown][] = [
    ['--shard 2/3', 'one of 3 shards, and not of 2'],
    ['--shard 2/2 --seed 2', 'they differ in --seed'],
    ['--shard 2/2 absent', 'Shard 2 of 2 could not do what was asked. Nothing was found'],
    ['', 'written without --shard, or by an older km-test'],
    ['check kb --shard 2/2', 'a report of check or lint'],
    ['audit kb --base HEAD --shard 2/2', 'a report of audit'],
    ['--shard 2/2', 'different specs or KB files', () => box.write({ 'kb/more.km': '' })],
    ['--shard 2/2', 'kb/car.km had another text', () => box.write({ 'kb/car.km': withMotor })],
    ['--shard 2/2', 'it is of commit', () => box.commit()],
  ];
  for (const [command, message, edit] of others) {
    edit?.();
    box.kmTest(words(`${command} --reporter json=other.json`));
    t.match(outcomeOf(box, [first, 'other.json']), new RegExp(`^2 invalid-report: .*${message}`), message);
  }
});

t.test('a damaged report is refused, and none makes a page quote another file', async (t) => {
  const box = new Sandbox(t, { ...garage, 'kb/car.km': withMotor, 'private.txt': 'hidden\n'.repeat(9) });
  runShards(box, '', 1);
  const report = box.read('reports/1.json');
  const json = JSON.parse(report);
  const damaged: [text: string, message: string][] = [
    ['', 'not JSON'],
    [report.slice(0, 900), 'cut short'],
    ['null', 'not a report of km-test'],
    ['{ "version": 1, "name": "cars" }', 'not a report of km-test'],
    [report.replace('"version": 1', '"version": 2'), 'version 2 of the format'],
    [report.replace('"line": 3', '"line": "3"'), 'tests\\[0\\].line is not a whole number'],
    [report.replace('"status": "failed"', '"status": "passed"'), 'tests\\[0\\] does not fit its steps'],
    [report.replace('"failed": 1', '"failed": 0'), 'summary.failed does not fit'],
    [JSON.stringify({ ...json, tests: json.tests.slice(1) }), 'differ in length'],
    [JSON.stringify({ ...json, shard: { ...json.shard, total: 1 } }), 'does not hold the tests of its shard'],
    [
      report.replaceAll(
        '"children": []',
        `"children": ${'[{ "text": "", "children": '.repeat(5000)}[]${'}]'.repeat(5000)}`,
      ),
      'too deeply',
    ],
  ];
  for (const [text, message] of damaged) {
    box.write({ 'bad.json': text });
    t.match(outcomeOf(box, ['bad.json']), new RegExp(`^2 invalid-report: .*${message}`), message);
  }

  box.write({
    'bad.json': report.replaceAll('kb/car.km', 'private.txt').replaceAll('"parts"', '"<marquee>\\u001b\\n::error::"'),
  });
  const { status, stdout } = box.kmTest(words('merge bad.json --reporter pretty --reporter html=page.html'));
  t.equal(status, 1);
  t.match(stdout, '<marquee>\\u001b ::error::');
  t.match(box.read('page.html'), 'private.txt');
  t.notMatch(box.read('page.html'), /<marquee>|>hidden</);
});

t.test('the Action: quick shards, and a last job that holds them to both minimums', async (t) => {
  const box = new Repository(t, { ...garage, 'km-test.yaml': 'min-coverage: 80\n' });
  box.write({ 'kb/car.km': garageKb.replace('(hull-count (1))', '(hull-count (2))') });
  const inShards = (): unknown[] =>
    ['1/2', '2/2'].map((shard) => {
      const minimums = { 'min-coverage': '0', 'min-mutation-score': '0' };
      return runAction(t, box, { shard, base: 'HEAD', 'json-folder': 'reports', ...minimums }).status;
    });
  const merge = (inputs: Record<string, string>) => runAction(t, box, { merge: 'reports', ...inputs });

  t.strictSame(inShards(), [0, 0]);
  const low = merge({ 'min-mutation-score': '80', 'html-folder': 'pages' });
  t.has(low, { status: 1, outputs: { passed: '2', failed: '0', 'mutation-score': '0' } });
  t.match(low.stdout, /^::error .*title=min-coverage[\s\S]*^::error title=min-score/m);
  t.match([low.summary, box.read('pages/mutants.html')], [/2 passed[\s\S]*km-test mutate/, 'hull-count']);
  t.equal(merge({ 'min-coverage': '75' }).status, 0);
  t.match(merge({ 'fail-on': 'change' }), { status: 2, stdout: 'fail-on would do nothing' });
  rmSync(box.path('reports/mutants-2.json'));
  t.match(merge({ 'min-coverage': '75' }), { status: 2, stdout: /^::error .*mutants of shard 2 of 2/m });

  rmSync(box.path('reports'), { recursive: true });
  box.write({ 'kb/car.km': withMotor });
  inShards();
  t.has(merge({ 'min-mutation-score': '80' }), { status: 1, outputs: { failed: '1' } }, 'a failed test');
});
