import { existsSync, symlinkSync } from 'node:fs';
import t from 'tap';
import { parse } from 'yaml';
import { mutateKb } from '../src/features/mutate/index.ts';
import { type RunOptions, runSpecs } from '../src/index.ts';
import { Source } from '../src/km/index.ts';
import { movePattern, readProject } from '../src/project/index.ts';
import { parseProject } from '../src/project/parse-project.ts';
import { runAction } from './support/action.ts';
import { coldAudit } from './support/cold-audit.ts';
import { garageKb, garageSpec, withMotor } from './support/garage.ts';
import { Repository } from './support/repository.ts';
import { Sandbox } from './support/sandbox.ts';

const WHEELS = '(the wheel-count of (a Car))';

/** Nothing but the project file says where the KB and the specs are. The draft would fail every test. */
const files = {
  'km-test.yaml': 'kb: [kb, !kb/drafts]\nspecs: checks\n',
  'kb/car.km': garageKb,
  'kb/drafts/car.km': '(every Car has (wheel-count (5)) (parts ((a Wing))))',
  'checks/car.spec.yaml': garageSpec.replace('kb: ../kb\n', ''),
  'checks/car.test.km': `(${WHEELS} = 4)`,
};

const parsed = (text: string) => parseProject(new Source('km-test.yaml', text), '/km-test.yaml');

t.test('a ! needs no quotes, and stays in front of a path that is moved', async (t) => {
  const layouts = [
    "kb: [a, !b, '!c, !d']",
    "kb: [a,\n  !b, '!c, !d',]",
    'kb:\n- a # !x\n\n- !b\n- "!c, !d"',
    "kb:\r\n  - a\r\n  - !b\r\n  - '!c, !d'\r\n",
  ];
  for (const text of layouts) {
    const entries = parsed(text).kb?.entries.map((entry) => entry.text);
    t.strictSame(entries, ['a', '!b', '!c, !d'], text);
  }
  t.equal(movePattern('!kb/drafts', '/p', '/p/specs'), '!../kb/drafts');
  t.equal(movePattern('kb/!odd.km', '/p', '/p/kb'), './!odd.km');
});

t.test('every command takes the project, from any folder in it', async (t) => {
  const box = new Repository(t, files);
  for (const cwd of ['.', 'kb', 'kb/drafts']) {
    t.match(JSON.parse(box.kmTest(['--reporter', 'json'], { cwd }).stdout).summary, { tests: 3, passed: 3 });
    t.match(await runSpecs([], { cwd: box.path(cwd) }), { exitCode: 0, summary: { passed: 3 } });
    t.match(box.kmTest(['eval', WHEELS], { cwd }), { status: 0, stdout: /^\(?4\)?\n$/ });
    t.match(box.kmTest(['lint', '--reporter', 'pretty'], { cwd }), { status: 0, stdout: /\b1 file\b/ });
    t.equal(box.kmTest(['audit', '--base', 'HEAD'], { cwd }).status, 0);
  }
  t.equal(box.kmTest(['repl'], { input: `${WHEELS}\n:save checks/new.spec.yaml\n` }).status, 0);
  t.match(box.read('checks/new.spec.yaml'), /^tests:/);
});

t.test('the search ends at the root of the repository', async (t) => {
  const box = new Sandbox(t, { ...files, 'inner/.git/HEAD': '' });
  const dependencies = ['inner/km-test.yaml', 'inner/km-test.yml'].map((file) => box.path(file));
  t.strictSame(readProject(box.path('inner')), { problems: [], dependencies });
});

t.test('it may end in .yml, and no spec may have its name', async (t) => {
  const { 'km-test.yaml': text, ...rest } = files;
  const box = new Sandbox(t, { ...rest, 'km-test.yml': text });
  const cwd = box.dir;
  t.match(await runSpecs([], { cwd }), { exitCode: 0, summary: { passed: 3 } });
  t.match(await runSpecs(['km-test.yml'], { cwd }), { exitCode: 2, problems: [{ message: 'is a project file' }] });
  box.write({ 'checks/km-test.yaml': garageSpec });
  t.match(await runSpecs([], { cwd }), { exitCode: 2, problems: [{ file: 'checks/km-test.yaml', fix: 'Rename it' }] });
  box.write({ 'km-test.yaml': text });
  t.match(await runSpecs([], { cwd }), { exitCode: 2, problems: [{ message: 'two project files' }] });
});

t.test('a suite takes the KB and the limits of the project file nearest above it', async (t) => {
  const test = (count: number): string => `tests: [{ query: ${WHEELS}, expect: ${count} }]`;
  const box = new Repository(t, {
    'km-test.yaml': 'kb: four.km',
    'four.km': '(every Car has (wheel-count (4)))',
    'a.spec.yaml': test(4),
    'three/km-test.yaml': 'kb: three.km',
    'three/three.km': '(every Car has (wheel-count (3)))',
    'three/specs/a.spec.yaml': test(3),
    'three/specs/a.test.km': `(${WHEELS} = 3)`,
    'tight/km-test.yml': 'kb: ../four.km\nmax-steps: 1',
    'tight/a.spec.yaml': test(4),
  });
  const failed = async (paths: string[], options: RunOptions): Promise<string[]> => {
    const { tests } = await runSpecs(paths, { cwd: box.dir, ...options });
    t.equal(tests.length, 4);
    return tests.filter(({ status }) => status === 'failed').map(({ file }) => file);
  };
  t.strictSame(await failed([], { update: true }), ['tight/a.spec.yaml']);
  t.equal(box.read('three/specs/a.spec.yaml'), test(3));
  t.strictSame(await failed([], { maxSteps: 999, jobs: 2 }), []);
  t.strictSame(await failed(['..'], { cwd: box.path('tight') }), ['a.spec.yaml']);

  box.write({ 'three/km-test.yaml': 'kb: [' });
  const { exitCode, tests, dependencies } = await runSpecs([], { cwd: box.dir });
  t.strictSame([exitCode, tests.length], [2, 2], 'a broken one stops only its own suites');
  t.ok(dependencies[box.path('three/specs/a.spec.yaml')].includes(box.path('three/km-test.yaml')));
});

t.test('--kb is taken, or the run says where it is not', async (t) => {
  const test = `tests: [{ query: ${WHEELS}, expect: 4 }]`;
  const box = new Sandbox(t, {
    'new.km': '(every Car has (wheel-count (4)))',
    'old.km': '(every Car has (wheel-count (4)))',
    'bare.yaml': test,
    'own.yaml': `kb: old.km\n${test}`,
    'same.yaml': `kb: new.km\n${test}`,
  });
  box.write({ 'session.txt': 'KM> (1 + 1)\n(2)\n' });
  const imported = box.kmTest(['import', 'session.txt', '--kb', 'new.km', '--save', 'own.yaml']);
  t.match(imported, { status: 2, stderr: 'does not load the KB of --kb' });
  const options = { cwd: box.dir, kb: ['new.km'] };
  const cases: [string[], number, string[]][] = [
    [['bare.yaml', 'same.yaml'], 0, []],
    [['bare.yaml', 'own.yaml'], 0, ['warning own.yaml:1']],
    [['own.yaml'], 2, ['error own.yaml:1']],
  ];
  for (const [paths, ...wanted] of cases) {
    for (const { exitCode, problems } of [await runSpecs(paths, options), await mutateKb({ ...options, paths })]) {
      const unused = problems.filter(({ code }) => code === 'unused-kb');
      const found = [exitCode, unused.map(({ severity, file, line }) => `${severity} ${file}:${line}`)];
      t.strictSame(found, wanted, paths.join(' '));
    }
  }
});

t.test('what is named wins', async (t) => {
  const box = new Repository(t, {
    ...files,
    'km-test.yaml': `${files['km-test.yaml']}max-steps: 1\nignore: [undeclared-class]\n`,
    'none.yaml': `kb: []\ntests: [{ query: ${WHEELS}, expect: NIL }]`,
  });
  const status = (...args: string[]) => box.kmTest(args).status;
  t.equal(status(), 1);
  t.equal(status('--max-steps', '9999'), 0);
  t.equal(status('--max-steps', '9999', 'none.yaml'), 0);
  t.equal(status('--max-steps', '9999', '--kb', 'kb/drafts', 'checks/car.spec.yaml'), 1);
  t.equal(status('eval', WHEELS), 1);
  t.match(box.kmTest(['eval', '--max-steps', '9999', '--kb', 'kb/drafts', WHEELS]).stdout, '5');
  t.notMatch(box.kmTest(['lint']).stdout, 'undeclared-class');
  t.match(box.kmTest(['lint', '--ignore', 'syntax']).stdout, 'undeclared-class');
});

t.test('min-coverage is for a run of all the tests', async (t) => {
  const box = new Repository(t, { ...files, 'km-test.yaml': `${files['km-test.yaml']}min-coverage: 100\n` });
  const cwd = box.dir;
  t.match(box.kmTest([]), { status: 1, stdout: 'the minimum is 100%' });
  t.equal(box.kmTest(['--min-coverage', '10']).status, 0);
  t.match(await runSpecs(['checks'], { cwd }), { exitCode: 1, problems: [{ code: 'min-coverage' }] });
});

t.test('a mistake has a file and a line', async (t) => {
  const box = new Repository(t, files);
  const everywhere = [[], ['lint'], ['eval', '1'], ['init'], ['audit', '--base', 'HEAD']];
  const mistakes: [string, string, string[][]][] = [
    ['kb: kb\ntimout: 3', 'did you mean "timeout"', everywhere],
    ['kb:\n  - absent\n  - kb', 'No KB was found at absent', everywhere],
    ['kb: kb\nmax-steps: many', 'must be a whole number', [[]]],
    ['kb: kb\nspecs: absent', 'Nothing was found at absent', [[]]],
    ['\nkb: .git/HEAD', 'Cannot read .git/HEAD', [[], ['lint']]],
    ['kb: kb\nignore: [sintax]', 'Did you mean syntax?', [['lint']]],
  ];
  for (const [text, message, commands] of mistakes) {
    box.write({ 'km-test.yaml': text });
    for (const args of commands) {
      const { status, stderr } = box.kmTest(args);
      t.match({ status, stderr }, { status: 2, stderr: message }, `${args.join(' ')}: ${message}`);
      t.match(stderr, 'km-test.yaml:2:');
    }
  }
});

t.test('a ! that leaves out nothing is a warning', async (t) => {
  const box = new Repository(t, {
    ...files,
    'km-test.yaml': files['km-test.yaml'].replace(']', ',\n  !kb/draft]'),
    'checks/own.spec.yaml': garageSpec.replace('../kb', '[../kb/car.km, !drafts]'),
  });
  const { exitCode, problems } = await runSpecs([], { cwd: box.dir });
  t.equal(exitCode, 0);
  const places = problems.map(({ severity, file, line }) => `${severity} ${file}:${line}`);
  t.strictSame(places, ['warning km-test.yaml:2', 'warning checks/own.spec.yaml:1']);
  t.match(box.kmTest(['lint']).stdout, '!kb/draft leaves out no file');
});

t.test('each suite depends on the project file, whether it is there or not', async (t) => {
  const box = new Repository(t, { 'kb/car.km': garageKb, 'specs/car.spec.yaml': garageSpec });
  for (const text of [undefined, 'kb: kb', 'broken: [']) {
    if (text) box.write({ 'km-test.yaml': text });
    const { dependencies } = await runSpecs([], { cwd: box.dir });
    t.ok(dependencies[box.path('specs/car.spec.yaml')].includes(box.path('km-test.yaml')), text ?? 'absent');
  }
});

t.test('no report overwrites it, under any name', async (t) => {
  const box = new Repository(t, { 'settings.txt': 'kb: kb\n', 'kb/car.km': garageKb });
  symlinkSync('settings.txt', box.path('km-test.yaml'));
  for (const file of ['km-test.yaml', 'settings.txt']) {
    t.match(box.kmTest(['lint', '--reporter', `json=${file}`]), { status: 2, stderr: 'needs a file to write' });
  }
  t.equal(box.read('km-test.yaml'), 'kb: kb\n');
});

t.test('each version of an audit has its own list', async (t) => {
  const box = new Repository(t, files);
  const changed = async (base: string, kb: string[] = []) => {
    const { exitCode, summary } = await coldAudit(kb, { base, cwd: box.dir });
    t.not(exitCode, 2);
    return summary.changed;
  };
  box.write({ 'km-test.yaml': 'kb: kb' });
  const count = await changed('HEAD');
  t.ok(count > 0);
  t.equal(await changed('HEAD', ['kb']), 0);
  t.equal(await changed(new Sandbox(t, files).dir), count);

  box.commit();
  box.commit({ 'km-test.yaml': 'kb: [' });
  box.write({ 'km-test.yaml': 'kb: kb/drafts' });
  t.equal(await changed('HEAD~2..HEAD~1'), count);
  t.match(await coldAudit([], { base: 'HEAD', cwd: box.dir }), {
    exitCode: 0,
    problems: [{ message: 'has a mistake' }],
  });
});

t.test("the Action audits the project's KB", async (t) => {
  const box = new Repository(t, files);
  const event = { merge_group: { base_sha: box.git('rev-parse', 'HEAD') } };
  box.commit({ 'kb/car.km': garageKb.replace('(1)', '(2)') });
  t.match(runAction(t, box, {}, event), { status: 0, outputs: { passed: '3', changed: /^1$/ } });
  t.equal(runAction(t, box, { 'fail-on-change': 'true' }, event).status, 1);
  t.match(runAction(t, box, { audit: 'false' }, event), { status: 0, outputs: { changed: /^0$/ } });

  const lost = { merge_group: { base_sha: 'absent' } };
  t.equal(runAction(t, box, { audit: 'true' }, lost).status, 2);
});

t.test('init names the KB once', async (t) => {
  const { 'kb/drafts/car.km': draft } = files;
  const box = new Repository(t, { 'kb/car.km': garageKb, 'kb/drafts/car.km': draft, 'other.km': withMotor });
  t.equal(box.kmTest(['init', 'kb', '!kb/drafts']).status, 0);
  const written = box.read('km-test.yaml');
  t.strictSame(parse(written), { kb: ['kb', '!kb/drafts'], specs: 'specs' });
  t.ok(existsSync(box.path('specs/project.schema.json')));
  t.notMatch(box.read('specs/kb.spec.yaml'), /^kb:/m);
  t.match(box.read('.github/workflows/km-test.yml'), 'audit: true');

  t.match(box.kmTest(['init', 'other.km']), { status: 0, stdout: 'Kept km-test.yaml' });
  t.equal(box.read('km-test.yaml'), written);
  t.match(box.read('specs/other.spec.yaml'), 'kb: ../other.km');
  t.equal(box.kmTest([]).status, 0);
});
