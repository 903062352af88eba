import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { garage, garageKb, garageSpec, withMotor } from './support/garage.ts';
import { needs } from './support/needs.ts';
import { cli, root, Sandbox } from './support/sandbox.ts';

t.test('bad usage gives a message and status 2', async (t) => {
  const sandbox = new Sandbox(t, garage);
  const mistakes = {
    '--frobnicate': 'Unknown argument: frobnicate',
    '--grep': 'Not enough arguments following: grep',
    '--jobs 0': '--jobs takes a whole number from 1, not "0".',
    '--timeout soon': '--timeout takes a number of seconds above 0',
    '--shard 3/2': '--shard takes I/N',
    '--min-coverage 101': '--min-coverage takes a percentage',
    '--reporter xml': 'There is no reporter "xml"',
    '--reporter json --reporter tap': 'Both json and tap would write to standard output',
    '--reporter json=kb': 'Cannot write kb',
    '--interactive': 'only with --update',
    '1.10': 'Nothing was found at 1.10',
    '--grep absent': 'No test has "absent"',
    'eval --kb absent 1': 'No KB was found at absent',
    'eval 1 -- 2': 'would be ignored',
    init: 'Name the KB: a file, a folder or a glob.\nSee km-test init --help.',
    eval: 'Give a form to evaluate',
    'audit kb': 'Say what to compare with: --base HEAD',
    'audti kb --base HEAD': 'Did you mean audit?',
    'mutat specs': 'Did you mean mutate?',
    '--updat': 'Did you mean --update?',
    'lint kb --ingore syntax': 'Did you mean --ignore?',
  };
  for (const [args, message] of Object.entries(mistakes)) {
    const { status, stderr } = sandbox.kmTest(args.split(' '), { env: { LC_ALL: 'de_DE.UTF-8' } });
    t.match({ status, stderr }, { status: 2, stderr: message }, args);
    t.notMatch(stderr, /^\s+at /m);
  }
});

t.test('arguments mean the same whatever other flags come with them', async (t) => {
  const sandbox = new Sandbox(t, garage);
  const plain = sandbox.kmTest(['specs', '--coverage']);
  t.match(plain, { status: 0, stdout: 'All files' });
  for (const args of ['specs --coverage true', 'specs --coverage true --watch=false', '--coverage -- specs']) {
    t.strictSame(sandbox.kmTest(args.split(' ')), plain, args);
  }
  t.match(sandbox.kmTest(['--', '-x']), { status: 2, stdout: 'Nothing was found at -x' });
});

t.test('version, help and completion', async (t) => {
  const sandbox = new Sandbox(t, { 'package.json': '{ "version": "9.9.9" }' });
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  t.equal(sandbox.kmTest(['--version']).stdout, `${version}\n`);

  const manual = readFileSync(join(root, 'docs/cli.md'), 'utf8');
  for (const command of [[], ['audit'], ['mutate'], ['lint'], ['eval'], ['repl'], ['init'], ['where'], ['import']]) {
    const { stdout } = sandbox.kmTest([...command, '--help']);
    t.match(stdout, `Examples:\n  ${['km-test', ...command].join(' ')} `);
    const undocumented = stdout.match(/--[a-z-]+/g)?.filter((flag) => !manual.includes(flag));
    t.same(undocumented, [], 'the manual has each flag');
    t.notMatch(stdout, /\P{ASCII}/u, 'the bundle lays out help by counting characters');
  }
  const offers = (...words: string[]): string =>
    sandbox.kmTest(['--get-yargs-completions', 'km-test', ...words]).stdout;
  t.match(offers('--up'), '--update');
  t.match(offers('e'), /^[^$]*\beval\b[^$]*$/);
  t.match(sandbox.kmTest(['completion']).stdout, '--get-yargs-completions');
});

t.test('`help` is a name like any other, unless it stands alone and names nothing', async (t) => {
  const failing = 'tests: [{ query: (1 + 1), expect: 3 }]';
  const usage = { status: 0, stdout: 'Examples:' };
  const without = new Sandbox(t, garage);
  t.match(without.kmTest(['help']), usage);
  t.match(without.kmTest(['specs', 'help']), { status: 2, stdout: 'Nothing was found at help' });
  t.match(without.kmTest(['lint', 'help']), { status: 2, stderr: 'No KB was found at help' });

  const sandbox = new Sandbox(t, { ...garage, 'help/a.spec.yaml': failing });
  for (const args of [['help'], ['specs', 'help']]) t.match(sandbox.kmTest(args), { status: 1, stdout: 'not ok' });
  for (const flag of ['--help', '-h']) t.match(sandbox.kmTest(['help', flag]), usage);
});

t.test('reporters', async (t) => {
  const sandbox = new Sandbox(t, garage);
  t.match(sandbox.kmTest([]), {
    status: 0,
    stdout: /^TAP version 13\n.*\nok 1 - parts\nok 2 - wheels\n/,
    stderr: /^$/,
  });

  sandbox.write({ 'kb/car.km': withMotor });
  const both = sandbox.kmTest(['--reporter', 'json=out/a=b.json', '--reporter', 'junit=a.xml', 'specs']);
  t.match(both, { status: 1, stdout: 'not ok 1 - parts' });
  t.match(sandbox.read('a.xml'), 'tests="2" failures="1"');
  const [first, second] = JSON.parse(sandbox.read('out/a=b.json')).tests;
  t.has(first.steps, [{ line: 4, actual: '(_Chassis1 _Motor1)', sources: [{ file: 'kb/car.km', line: 4 }] }]);
  t.has(second.steps, [{ status: 'passed', expected: '4', actual: '(4)' }]);
  t.match(sandbox.kmTest(['--bail']).stdout, /\nBail out!/);

  const pretty = (env: NodeJS.ProcessEnv): string => sandbox.kmTest(['--reporter', 'pretty'], { env }).stdout;
  t.match(pretty({ FORCE_COLOR: '1' }), '\x1b[31m- _Engine1');
  t.notMatch(pretty({ FORCE_COLOR: '1', NO_COLOR: '1' }), '\x1b');
});

t.test('under GitHub Actions, annotations come too, with paths from the root', async (t) => {
  const sandbox = new Sandbox(t, { 'sub/kb/car.km': withMotor, 'sub/specs/car.spec.yaml': garageSpec });
  sandbox.git('init', '--quiet');
  const options = { cwd: 'sub', env: { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: sandbox.path('summary.md') } };
  t.match(
    sandbox.kmTest([], options).stdout,
    /^TAP[\s\S]*\n::error file=sub\/specs\/car.spec.yaml,line=4,title=parts::/,
  );
  t.match(sandbox.read('summary.md'), /- _Engine1\n\+ _Motor1/);
  t.equal(JSON.parse(sandbox.kmTest(['--reporter', 'json'], options).stdout).summary.failed, 1);

  sandbox.write({ 'sub/kb/car.km': `${garageKb}(every Van has (parts (a Door)))` });
  t.match(sandbox.kmTest([], options), { status: 1, stdout: '::error file=sub/kb/car.km,line=8,col=' });
});

t.test("JSON and annotations give a problem's range", async (t) => {
  const sandbox = new Sandbox(t, { 'a.km': '(every Car hass (doors (4)))\n' });
  const [problem] = JSON.parse(sandbox.kmTest(['lint', 'a.km', '--reporter', 'json']).stdout).problems;
  t.has(problem, { line: 1, column: 12, endLine: 1, endColumn: 16, replacement: 'has' });
  t.match(sandbox.kmTest(['lint', 'a.km', '--reporter', 'github']).stdout, 'file=a.km,line=1,col=12,endColumn=16,');
});

t.test('coverage flags', async (t) => {
  const sandbox = new Sandbox(t, garage);
  const { status, stdout } = sandbox.kmTest(['--min-coverage', '75', '--reporter', 'json']);
  t.has([status, JSON.parse(stdout).coverage], [0, { rules: 4, covered: 3 }]);
  t.match(sandbox.kmTest(['--min-coverage', '75.1']), { status: 1, stdout: 'not ok 3 - error[min-coverage]' });
  t.match(sandbox.kmTest(['--lcov', 'out/lcov.info']), { status: 0, stdout: /^# .*kb\/car.km/m });
  t.match(sandbox.read('out/lcov.info'), /SF:kb\/car.km\n[\s\S]*DA:7,0\n/);
});

t.test('pipes', needs('bash'), async (t) => {
  const tests = Array.from(
    { length: 2000 },
    (_, n) => `  - name: ${'x'.repeat(200)}\n    query: ${n}\n    expect: ${n}\n`,
  );
  const sandbox = new Sandbox(t, { 'a.spec.yaml': `tests:\n${tests.join('')}` });
  const pipeTo = (reader: string) => sandbox.spawn('bash', ['-c', `"$0" "$1" | ${reader}`, process.execPath, cli]);
  t.has(pipeTo('(sleep 1; tail -n 1)'), { stdout: '1..2000\n', stderr: '' }, 'a slow one gets everything');
  t.has(pipeTo('head -n 1'), { stdout: 'TAP version 13\n', stderr: '' }, 'a closed one ends the run quietly');
});

t.test('--update --interactive', async (t) => {
  const spec = 'tests:\n  - query: (1 + 1)\n  - query: (2 + 2)\n  - query: (3 + 3)\n';
  const cases = { 'a\ns\ny\n': '2 6', 'what?\ns\nA\n': '4 6', 'a\nq\n': '2', 'A\n': '2 4 6', '': '' };
  for (const [input, answers] of Object.entries(cases)) {
    const sandbox = new Sandbox(t, { 'a.spec.yaml': spec });
    const { status, stderr } = sandbox.kmTest(['-u', '--interactive'], { input });
    t.match(stderr, /UPDATE\? a.spec.yaml:2.*\n.*\n {2}\+ 2\n/);
    t.equal(
      sandbox
        .read('a.spec.yaml')
        .match(/(?<=expect: \()\d/g)
        ?.join(' ') ?? '',
      answers,
    );
    t.equal(status, answers === '2 4 6' ? 0 : 1);
  }
});

t.test('eval', async (t) => {
  const sandbox = new Sandbox(t, { ...garage, 'bad.km': '(every Van has (parts (a Door)))' });
  const forms = ['(the wheel-count of (a Car))', '"a b" -1.10', '(the age of *Nobody)', '(a Dog called "fido")'];
  t.match(sandbox.kmTest(['eval', '--kb', 'kb', ...forms]), {
    status: 0,
    stdout: /^\(4\)\n\("a b"\)\n\(-1\.1\)\nNIL\n\(_Dog\d+ #\|"fido"\|#\)\n$/,
  });
  t.match(sandbox.kmTest(['eval', '(a Car', '(1 + 1)']), { status: 1, stdout: /^\(2\)\n$/, stderr: 'error[syntax]' });
  t.match(sandbox.kmTest(['eval', '--kb', 'bad.km', '1']), { status: 1, stdout: /^$/, stderr: 'bad.km:1:' });
  t.equal(sandbox.kmTest(['eval', '--kb', 'kb', '(save-kb "saved.km")']).status, 0);
  t.match(sandbox.read('saved.km'), 'wheel-count');
});

t.test('repl, with piped input', async (t) => {
  const sandbox = new Sandbox(t, garage);
  const repl = (input: string) => sandbox.kmTest(['repl', '--kb', 'kb'], { input });
  t.has(repl('(the wheel-count\r\n  of (a Car)) (1 + 1)\n; a comment\nq\n3'), { status: 0, stdout: '(4)\n(2)\n' });
  t.match(repl(')\n:oops\n1\n(a Car'), { status: 1, stdout: /^\(1\)\n$/, stderr: /syntax[\s\S]*:oops[\s\S]*syntax/ });

  const [car] = /_Car\d+/.exec(repl('(a Boat)\n(a Car)').stdout) ?? [];
  const session = `(a Boat)\n(a Car)\n(${car} has (colour (*Red)))\n(the colour of ${car})`;
  t.equal(repl(`${session}\n:save specs/new.spec.yaml red\n(a Van)\n:save specs/new.spec.yaml`).status, 0);
  t.equal(
    sandbox.read('specs/new.spec.yaml'),
    `kb: ../kb
tests:
  - name: red
    steps:
      - query: (a Boat)
        expect: (_Boat1)
      - query: (a Car)
        expect: (_Car1)
      - do: (_Car1 has (colour (*Red)))
      - query: (the colour of _Car1)
        expect: (*Red)
  - query: (a Van)
    expect: (_Van1)
`,
  );

  const asked = '(*Mine has (instance-of (Car)))\n(*Mine isa Boat)\n(the wheel-count of *Mine)';
  t.equal(repl(`${asked}\n:save asked.spec.yaml`).status, 0, 'an earlier question may have had no answer');
  t.match(repl('(the wheel-cuont of (a Car))\n:save asked.spec.yaml'), { status: 1, stderr: 'wheel-count' });

  const [head, tail] = ['\ufefftests:\r\n- query: 1\r\n  expect: 1\r\n', '\r\n# The KB.\r\nkb: ../kb\r\n'];
  sandbox.write({ 'specs/odd.spec.yaml': head + tail, 'specs/bare.spec.yaml': 'tests: []' });
  const refused = repl('(the wheel-count of (a Car))\n:save specs/odd.spec.yaml\n:save specs/bare.spec.yaml');
  t.equal(
    sandbox.read('specs/odd.spec.yaml'),
    `${head}- query: (the wheel-count of (a Car))\r\n  expect: (4)\r\n${tail}`,
  );
  t.match(refused, { status: 1, stderr: 'would not pass in specs/bare.spec.yaml' });
  t.equal(sandbox.read('specs/bare.spec.yaml'), 'tests: []');
  t.equal(readdirSync(sandbox.path('specs')).length, 4, 'no draft is left');
});

t.test('init', async (t) => {
  const extras = `(every Van has (seats ((*Red & *Green))))
(Car has (test-case ('(((the wheel-count of (a Car)) = 4)))))
(Boat has (test-case ('(((the hull-count of (a Boat)) = 2)))))`;
  const sandbox = new Sandbox(t, {
    'sub/my kb/car.km': garageKb + extras,
    'bad.km': '(every Van has (parts (a Door)))',
  });
  sandbox.git('init', '--quiet');
  t.match(sandbox.kmTest(['init', 'bad.km']), { status: 1, stderr: 'bad.km:1:' });
  t.notOk(existsSync(sandbox.path('specs')) || existsSync(sandbox.path('.github')));

  t.match(sandbox.kmTest(['init', 'my kb'], { cwd: 'sub' }), { status: 0, stdout: 'Next:' });
  const spec = sandbox.read('sub/specs/my kb.spec.yaml');
  t.match(spec, /^# yaml-language-server: \$schema=\.\/spec\.schema\.json\n/);
  t.ok(JSON.parse(sandbox.read('sub/specs/spec.schema.json')).$schema);
  t.match(spec, /query: \(the parts of \(a Car\)\)\n +expect: \(_Chassis1 _Engine1\)\n/);
  t.match(spec, /todo:\n {4}- Boat # my kb\/car\.km:10: The answer is \(1\), not \(2\), in .*\n\n/);
  t.notMatch(spec, 'seats');
  t.match(sandbox.read('.github/workflows/km-test.yml'), /working-directory: "sub"\n +audit: true\n/);
  t.equal(sandbox.kmTest([], { cwd: 'sub' }).status, 0);

  const mine = { 'sub/specs/my kb.spec.yaml': 'mine', '.github/workflows/km-test.yml': 'mine' };
  sandbox.write(mine);
  t.match(sandbox.kmTest(['init', 'my kb'], { cwd: 'sub' }).stdout, /^Kept specs/);
  for (const file of Object.keys(mine)) t.equal(sandbox.read(file), 'mine');
});
