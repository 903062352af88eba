import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { metadata, runAction, type Step } from './support/action.ts';
import { codeBlocks } from './support/examples.ts';
import { garage, garageKb, garageSpec, withMotor } from './support/garage.ts';
import { needs } from './support/needs.ts';
import { root, Sandbox } from './support/sandbox.ts';

t.test('it runs specs', async (t) => {
  const workspace = new Sandbox(t, { 'sub/kb/car.km': garageKb, 'sub/specs/car.spec.yaml': garageSpec });
  workspace.git('init', '--quiet');
  const run = (inputs: Record<string, string>): Step =>
    runAction(t, workspace, { 'working-directory': 'sub', ...inputs });
  t.has(run({ paths: '\nspecs/car.spec.yaml\n' }), { status: 0, outputs: { passed: '2', failed: '0', changed: '0' } });
  t.has(run({ shard: '2/2' }), { status: 0, outputs: { passed: '1' } });
  t.match(run({ 'min-coverage': '90' }), { status: 1, stdout: /^::error title=min-coverage::/m, summary: 'kb/car.km' });

  workspace.write({ 'sub/kb/car.km': withMotor });
  const failed = run({});
  t.has(failed, { status: 1, outputs: { passed: '1', failed: '1' } });
  t.same(failed.stdout.match(/^::.*?::/gm), ['::error file=sub/specs/car.spec.yaml,line=4,title=parts::']);
  t.match(failed.summary, /1 passed, 1 failed[\s\S]*- _Engine1\n\+ _Motor1/);

  for (const name of ['shard', 'fail-on', 'fail-on-change', 'strict', 'working-directory', 'paths']) {
    t.match(run({ [name]: 'wrong' }), { status: 2, stdout: /^::error .*wrong/m, stderr: /^$/ }, name);
  }
});

t.test('strict fails the tests on a warning', async (t) => {
  const workspace = new Sandbox(t, { ...garage, 'km-test.yaml': "kb: [kb, '!kb/absent']" });
  t.match(runAction(t, workspace, { audit: 'false' }), { status: 0, stdout: /^::warning .*leaves out no file/m });
  t.match(runAction(t, workspace, { audit: 'false', strict: 'true' }), { status: 1, stdout: /^::error .*leaves out/m });
});

t.test('fail-on', async (t) => {
  const old = '(Milk has (superclasses (Thing)))\n(every Milk has (cost (1)) (skin ((a Flim))))\n';
  const workspace = new Sandbox(t, {
    'kb/milk.km': old,
    'specs/milk.spec.yaml': 'kb: ../kb\ntests:\n  - query: (the superclasses of Milk)\n    expect: Thing\n',
  });
  workspace.git('init', '--quiet');
  workspace.git('add', '--all');
  workspace.git('commit', '--message', 'base');
  const run = (text: string, failOn: string): Step => {
    workspace.write({ 'kb/milk.km': text });
    return runAction(t, workspace, { audit: 'kb', base: 'HEAD', 'fail-on': failOn });
  };

  const dearer = old.replace('(1)', '(2)');
  const changed = run(dearer, 'new-error, not-reached');
  t.has(changed, { status: 0, outputs: { changed: '1', 'not-reached': '0' } });
  t.notMatch(changed.stdout, 'undeclared-class', 'what lint found in the base is not shown');
  t.equal(run(dearer, 'new-error\nchange').status, 1);
  t.equal(run(old.replace('(1)', '((*Red & *Green))'), 'new-error').status, 1, 'an answer has become an error');

  const broken = `${old}(every Milk has (colour ((if (Self isa Milk) *Beige else *White))))\n`;
  const excused = run(broken, 'none');
  t.match(excused, { status: 0, stdout: /^::error file=kb\/milk.km,line=3,col=\d+,endColumn=\d+,title=unknown-form/m });
  t.notMatch(excused.summary, '✅');
  const unrun = `${old}(every Milk has (colour ((if NIL then (if t *Beige else *White)))))\n`;
  t.match(run(unrun, 'new-error'), { status: 1, outputs: { changed: '0' }, summary: '1 new lint error' });
  workspace.write({ 'km-test.yaml': 'ignore: [unknown-form]\n' });
  t.equal(run(unrun, 'new-error').status, 0, 'unless the project ignores its code');

  t.match(runAction(t, workspace, { 'fail-on': 'change' }), { status: 2, stdout: 'fail-on needs a KB' });
});

t.test('an edited line is annotated, however many other warnings there are', async (t) => {
  const idle = Array.from({ length: 12 }, (_, index) => `'!absent-${index}'`);
  const workspace = new Sandbox(t, {
    'old/car.km': garageKb,
    'kb/car.km': withMotor,
    'specs/car.spec.yaml': `kb: [../old, ${idle.join()}]\ntests:\n  - query: (1 + 1)\n    expect: 2\n`,
  });
  const warnings = runAction(t, workspace, { audit: 'kb', base: 'old' }).stdout.match(/^::warning .*/gm);
  t.equal(warnings?.length, 10);
  t.match(warnings?.[0], 'file=kb/car.km,line=4');
});

t.test('init gives each package a workflow, which names no account', async (t) => {
  const packages = ['post', 'birds', 'a/b', 'a-b', '.'];
  const box = new Sandbox(t, Object.fromEntries(packages.map((folder) => [`${folder}/kb/car.km`, garageKb])));
  box.git('init', '--quiet');
  for (const cwd of packages) t.match(box.kmTest(['init', 'kb'], { cwd }).stdout, /^Wrote \S*\.github/m, cwd);
  const jobs = readdirSync(box.path('.github/workflows')).flatMap((file) =>
    Object.entries<{ steps: { uses: string; with: Record<string, string> }[] }>(
      parse(box.read(`.github/workflows/${file}`)).jobs,
    ),
  );
  const steps = jobs.map(([, job]) => job.steps[1]);
  t.same(steps.map((step) => step.with['working-directory'] ?? '.').sort(), packages.toSorted());
  t.equal(new Set(jobs.map(([name]) => name)).size, packages.length, 'each check has a name of its own');
  t.notMatch(steps[0].uses, /^[\w.-]+\//);

  box.write({ 'birds/more.km': garageKb });
  const { stdout } = box.kmTest(['init', 'more.km'], { cwd: 'birds' });
  t.match(stdout, /^Kept \S+km-test-birds.yml.*\n +It does not audit more.km/m);
});

t.test("no page has a command that could fetch a stranger's code", async (t) => {
  const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)];
  for (const page of pages.filter((name) => name.endsWith('.md'))) {
    t.notMatch(
      readFileSync(join(root, page), 'utf8'),
      /uses: [\w.-]+\/km-test|\b(npx|npm (exec|i|install)) (-\S+ )*km-test/,
      page,
    );
  }
});

t.test(
  'actionlint passes our workflow, the one that init writes, and those in the docs',
  needs('actionlint'),
  async (t) => {
    const sandbox = new Sandbox(t, { ...garage, 'action.yml': metadata, 'dist/action.js': '' });
    sandbox.git('init', '--quiet');
    t.equal(sandbox.kmTest(['init', 'kb']).status, 0);
    const read = (file: string): string => readFileSync(join(root, file), 'utf8');
    const workflows = [
      sandbox.read('.github/workflows/km-test.yml'),
      ...readdirSync(join(root, '.github/workflows')).map((name) => read(`.github/workflows/${name}`)),
      ...['README.md', 'docs/ci.md']
        .flatMap((page) => codeBlocks(read(page)))
        .flatMap(({ body }) => (/^on:/m.test(body) && /^jobs:/m.test(body) ? body : [])),
    ];
    // Only through `uses: ./` does actionlint check inputs and outputs against action.yml.
    workflows.forEach((text, index) => {
      sandbox.write({ [`.github/workflows/${index}.yml`]: text.replace(/uses: \S+\/km-test@\S+/g, 'uses: ./') });
    });
    t.has(sandbox.spawn('actionlint', []), { status: 0, stdout: '' });
  },
);
