import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import t, { type Test } from 'tap';
import { parse } from 'yaml';
import { codeBlocks } from './support/examples.ts';
import { garage, garageKb, garageSpec, withMotor } from './support/garage.ts';
import { needs } from './support/needs.ts';
import { bundle, type Finished, root, Sandbox } from './support/sandbox.ts';

const metadata = readFileSync(join(root, 'action.yml'), 'utf8');

interface Step extends Finished {
  readonly outputs: Record<string, string>;
  readonly summary: string;
}

/** Starts the Action as the runner does, from a copy that has no node_modules above it. */
function runAction(t: Test, workspace: Sandbox, inputs: Record<string, string>, event?: object): Step {
  const runner = new Sandbox(t, { output: '', summary: '', 'event.json': JSON.stringify(event ?? {}) });
  cpSync(bundle, runner.path('dist'), { recursive: true });
  const { inputs: declared, runs } = parse(metadata);
  const variables = Object.keys(declared).map((name) => [
    `INPUT_${name.toUpperCase()}`,
    inputs[name] ?? declared[name].default ?? '',
  ]);
  const finished = workspace.spawn(process.execPath, [runner.path(runs.main)], {
    env: {
      ...Object.fromEntries(variables),
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: workspace.dir,
      GITHUB_EVENT_PATH: runner.path('event.json'),
      GITHUB_OUTPUT: runner.path('output'),
      GITHUB_STEP_SUMMARY: runner.path('summary'),
    },
  });
  const outputs = [...runner.read('output').matchAll(/^(\w+)<<(.+)\n(.*)\n\2$/gm)].map((match) => [match[1], match[3]]);
  return { ...finished, outputs: Object.fromEntries(outputs), summary: runner.read('summary') };
}

function commit(repository: Sandbox, files: Record<string, string>): string {
  repository.write(files);
  repository.git('add', '.');
  repository.git('commit', '--quiet', '--message=Change');
  return repository.git('rev-parse', 'HEAD');
}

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

  for (const name of ['shard', 'fail-on-change', 'working-directory', 'paths']) {
    t.match(run({ [name]: 'wrong' }), { status: 2, stdout: /^::error .*wrong/m, stderr: /^$/ }, name);
  }
});

t.test('it audits a pull request, on a checkout of depth 1', async (t) => {
  const origin = new Sandbox(t);
  origin.git('init', '--quiet', '--initial-branch=main');
  origin.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
  const base = commit(origin, { 'kb/car.km': garageKb });
  origin.git('switch', '--quiet', '--create', 'topic');
  const head = commit(origin, { 'kb/car.km': withMotor });
  origin.git('switch', '--quiet', 'main');
  commit(origin, { 'kb/van.km': '(every Van has (seats (2)))' });
  origin.git('switch', '--quiet', '--create', 'trial');
  origin.git('merge', '--quiet', '--no-edit', 'topic');

  const checkOut = (branch: string): Sandbox => {
    const workspace = new Sandbox(t);
    workspace.git('clone', '--quiet', '--depth=1', '--branch', branch, pathToFileURL(origin.dir).href, '.');
    return workspace;
  };
  const event = { pull_request: { base: { sha: base }, head: { sha: head } } };
  const workspace = checkOut('trial');

  const step = runAction(t, workspace, { audit: 'kb' }, event);
  t.has(
    step,
    { status: 0, outputs: { passed: '0', failed: '0', changed: '1' } },
    'what main gained since is no change',
  );
  t.match(step.stdout, /^::(warning|notice) file=kb\/car.km,line=4\b/m);
  t.match(step.summary, 'Motor');
  t.match(step.summary, /since [0-9a-f]{10}\./);
  t.equal(workspace.git('status', '--porcelain'), '');

  t.equal(runAction(t, workspace, { audit: 'kb', 'fail-on-change': 'true' }, event).status, 1);
  t.has(runAction(t, checkOut('topic'), { audit: 'kb' }, event).outputs, { changed: '1' }, 'a checkout of the head');
  t.has(runAction(t, workspace, { audit: 'kb', base: 'main' }).outputs, { changed: '1' }, 'a branch to fetch');
  t.match(runAction(t, workspace, { audit: 'kb', base: 'absent' }), { status: 2, stdout: /^::error .*absent/m });
  t.match(runAction(t, workspace, { audit: 'kb' }), { status: 0, stdout: /^::notice .*not a pull request/m });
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
