import t from 'tap';
import { progressBar } from '../src/cli/commands/mutate.ts';
import { runAction } from './support/action.ts';
import { garage, garageKb, withMotor } from './support/garage.ts';
import { Sandbox } from './support/sandbox.ts';

/** Line 7, which no test reads. */
const withTwoHulls = garageKb.replace('(hull-count (1))', '(hull-count (2))');

function commit(sandbox: Sandbox): string {
  sandbox.git('add', '--all');
  sandbox.git('commit', '--message', 'edit');
  return sandbox.git('rev-parse', 'HEAD');
}

t.equal(progressBar({ done: 3, mutants: 12, survived: 1 }), '█████░░░░░░░░░░░░░░░ 3/12 mutants, 1 survived');

t.test('the command', async (t) => {
  const sandbox = new Sandbox(t, garage);
  sandbox.git('init', '--quiet');
  commit(sandbox);
  sandbox.write({ 'kb/car.km': withTwoHulls });
  const mutate = (...args: string[]) => sandbox.kmTest(['mutate', ...args]);

  const edited = mutate('specs', '--base', 'HEAD', '--only', 'kb/car.km', '--jobs', '1', '--reporter', 'json');
  const { summary, mutants } = JSON.parse(edited.stdout);
  t.equal(edited.status, 0, 'survivors alone do not fail');
  t.has(summary, { killed: 0, score: 0 });
  t.same([...new Set(mutants.map(({ line }: { line: number }) => line))], [7]);
  const inShard = (shard: string): number =>
    JSON.parse(mutate('--base', 'HEAD', '--shard', shard, '--reporter', 'json').stdout).summary.mutants;
  t.equal(inShard('1/2') + inShard('2/2'), summary.mutants);

  t.equal(mutate('--base', 'HEAD', '--min-score', '50').status, 1);
  t.equal(mutate('--base', 'HEAD', '--save', 'specs/rules.spec.yaml').status, 0);
  t.match(sandbox.read('specs/rules.spec.yaml'), 'hull-count');
  t.equal(mutate('--base', 'HEAD', '--min-score', '100').status, 0);

  t.match(mutate('--min-score', '101'), { status: 2, stderr: 'a percentage' });
  t.match(mutate('--reporter', 'html=kb/car.km'), { status: 2, stderr: 'is a KB file' });
  sandbox.write({ 'kb/car.km': withMotor });
  t.match(mutate('--reporter', 'json'), { status: 2, stderr: /error/ }, 'specs that fail already');
});

t.test('the Action', async (t) => {
  const workspace = new Sandbox(t, garage);
  workspace.git('init', '--quiet');
  const base = commit(workspace);
  workspace.write({ 'kb/car.km': withTwoHulls });
  const event = { pull_request: { base: { sha: base }, head: { sha: commit(workspace) } } };
  const run = (score: string, inputs = {}) =>
    runAction(t, workspace, { 'min-mutation-score': score, ...inputs }, event);

  const low = run('80');
  t.has(low, { status: 1, outputs: { passed: '2', 'mutation-score': '0' } });
  t.same(low.stdout.match(/^::warning file=[^,]*,line=\d+/gm), ['::warning file=kb/car.km,line=7']);
  t.match(low.summary, /2 passed[\s\S]*km-test mutate[\s\S]*hull-count/);
  t.match(run('0'), { status: 0, stdout: /^::warning file=kb\/car.km,line=7/m });
  t.match(run('80', { base: 'nowhere' }), { status: 2, outputs: { passed: '2' }, stdout: /^::error .*nowhere/m });
  t.match(run('most'), { status: 2, stdout: /^::error .*most/m });

  const pushed = runAction(t, workspace, { 'min-mutation-score': '80' });
  t.match(pushed, { status: 2, stdout: /^::error .*min-mutation-score cannot be checked/m });
  workspace.write({ 'kb/car.km': withMotor });
  t.match(run('80'), { status: 1, stdout: /^::notice .*No mutant was tried/m });
});
