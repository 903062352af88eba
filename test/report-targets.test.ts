import { existsSync, linkSync, symlinkSync } from 'node:fs';
import t, { type Test } from 'tap';
import { cli, Sandbox } from './support/sandbox.ts';

const FILES = {
  'specs/lamp.spec.yaml': 'kb: [../kb, ../named.txt]\ntests:\n  - query: (the watts of (a Lamp))\n',
  'kb/lamp.km': '(every Lamp has (watts (40)))\n(load-kb "parts/first.txt")\n',
  'kb/parts/first.txt': 't (load-kb "second.txt")\n',
  'kb/parts/second.txt': '',
  'specs/load.spec.yaml': 'tests:\n  - do: (load-kb "step.txt")\n  - { query: 1, expect: 1 }\n',
  'specs/step.txt': 't\n',
  'named.txt': 't\n',
  'flow.yaml': '{ tests: [{ query: 1, expect: 1 }] }\n',
  'unread/a.yaml': '# Lamps\ntests: []\n',
  'unread/B.KM': '',
  'unread/c.txt': ';;; Lamps\n(Lamp has (superclasses (Thing)))\n',
};

function project(t: Test): Sandbox {
  const sandbox = new Sandbox(t, FILES);
  symlinkSync('unread/B.KM', sandbox.path('link.out'));
  symlinkSync('kb/new.km', sandbox.path('dangling.out'));
  symlinkSync('.', sandbox.path('here'));
  linkSync(sandbox.path('specs/lamp.spec.yaml'), sandbox.path('hard.out'));
  linkSync(sandbox.path('named.txt'), sandbox.path('hard.txt'));
  return sandbox;
}

t.test('no report is written over an input', async (t) => {
  const sandbox = project(t);
  const refusals = {
    '--lcov specs/lamp.spec.yaml': 'specs/lamp.spec.yaml is a spec; --lcov needs a file to write',
    '--lcov kb/lamp.km': 'is a KB file',
    '--lcov km-test.yaml': 'is the project file',
    '--lcov new/../named.txt': 'is an input',
    '--lcov kb/parts/second.txt': 'is an input',
    '--lcov specs/step.txt': 'is an input',
    '--lcov unread/a.yaml': 'is a spec',
    '--lcov unread/c.txt': 'is a KB file',
    '--lcov link.out': 'is a KB file',
    '--lcov dangling.out': 'is a KB file',
    '--update --reporter tap=hard.out': 'is a spec; --reporter tap needs',
    '--reporter junit=hard.txt': 'is an input',
    '--reporter tap=flow.yaml': 'is a spec',
    'lint kb --reporter tap=kb/parts/first.txt': 'is an input',
    'audit kb --base unread --reporter tap=kb/parts/second.txt': 'is an input',
    '--lcov first.json': 'Both --reporter json and --lcov would write to first.json',
    '--reporter tap=here/first.json': 'Both',
  };
  for (const [command, message] of Object.entries(refusals)) {
    const { status, stdout, stderr } = sandbox.kmTest([...command.split(' '), '--reporter', 'json=first.json']);
    t.strictSame([status, stdout, stderr.includes(message)], [2, '', true], command, { stderr });
  }
  for (const [file, text] of Object.entries(FILES)) t.equal(sandbox.read(file), text, `${file} is whole`);
  t.strictSame(
    ['first.json', 'new', 'kb/new.km'].filter((file) => existsSync(sandbox.path(file))),
    [],
    'nothing is made',
  );
  const redirected = sandbox.spawn('sh', ['-c', '"$0" "$1" --lcov log > log', process.execPath, cli]);
  t.match(redirected, { status: 2, stderr: 'Both standard output and --lcov' });
});

t.test('any other file is replaced', async (t) => {
  const sandbox = project(t);
  sandbox.write({ 'out.yaml': 'stale' });
  for (const reporter of ['json', 'pretty', 'junit', 'tap']) {
    t.equal(sandbox.kmTest(['flow.yaml', '--reporter', `${reporter}=out.yaml`]).status, 0, reporter);
  }
  t.match(sandbox.read('out.yaml'), /^TAP version/);
});

t.test('a JUnit report suits Jenkins', async (t) => {
  const spec = FILES['flow.yaml'];
  const sandbox = new Sandbox(t, { 'specs/v1.2/car.spec.yaml': spec, 'specs/v1.2/car.spec.yml': spec });
  const junit = (...args: string[]): string => sandbox.kmTest(['--reporter', 'junit', ...args]).stdout;
  t.strictSame(junit().match(/(?<=classname=")[^"]*/g), ['specs.v1_2.car', 'specs.v1_2.car (2)']);
  t.match(junit('--shard', '9/9'), /tests="1" failures="0" errors="0" skipped="1".*<testcase .*<skipped /s);
});
