import { chmodSync, chownSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import t from 'tap';
import { runAction, type Step } from './support/action.ts';
import { needs } from './support/needs.ts';
import { Repository } from './support/repository.ts';
import { cli, type Finished, root, Sandbox, type SpawnOptions } from './support/sandbox.ts';

const car = (count: number): string => `(every Car has (wheels (${count})))\n`;
const bike = (count: number): string => `(every Bike has (seats (${count})))\n`;

const same = { status: 0, stdout: /^No answer changed/ };
const carChanged = { stdout: /^1 answer changed[\s\S]*wheels of \(a Car\)\)\n +- 4\n +\+ 3\n/ };

function audit(box: Sandbox, args: string, options?: SpawnOptions & { readonly mock?: string }): Finished {
  const preload = options?.mock ? [`NODE_OPTIONS=--require "${join(root, 'test/data/git', options.mock)}"`] : [];
  return box.spawn(
    'env',
    [...preload, process.execPath, cli, 'audit', ...args.split(' '), '--reporter=pretty'],
    options,
  );
}

t.test('a branch that changed the car, while main changed the bike', async (t) => {
  const author = new Repository(t, { 'kb/cars/car.km': car(4), 'kb/bikes/bike.km': bike(1), 'other/notes': '' });
  symlinkSync('notes', author.path('other/link'));
  const fork = author.commit();
  author.git('tag', '--annotate', '--message=First', 'v1');
  const main = author.commit({ 'kb/bikes/bike.km': bike(2) });
  author.git('tag', 'v2');
  author.git('switch', '--quiet', '--create', 'topic', fork);
  author.commit({ 'kb/cars/car.km': car(3) });
  const head = author.commit({ README: '' });
  author.git('switch', '--quiet', '--create', 'trial', 'main');
  author.git('merge', '--quiet', '--no-edit', 'topic');
  const merge = author.git('rev-parse', 'HEAD');
  const origin = author.publish(t);
  author.git('switch', '--quiet', 'topic');

  const request = { pull_request: { base: { sha: fork }, head: { sha: head } } };
  const onRequest = (workspace: Sandbox, inputs = {}, env = {}): Step =>
    runAction(t, workspace, { audit: 'kb', ...inputs }, request, { GITHUB_BASE_REF: 'main', ...env });

  await t.test('a branch means its merge base', async (t) => {
    for (const base of ['main', 'main...', 'main...HEAD']) {
      const headline = `1 answer changed in 1 class since the merge base with main (${fork.slice(0, 10)}).`;
      t.match(audit(author, `kb --base ${base}`), { status: 1, stdout: headline }, base);
    }
    for (const tip of ['main..', 'main~0', 'v2']) t.match(audit(author, `kb --base ${tip}`).stdout, /^2 answers/, tip);
    const { stdout } = audit(author, 'kb --base topic...main');
    t.match(stdout, /^1 answer changed in 1 class at main since the merge base with topic[\s\S]*seats/);
    t.match(audit(author, 'kb --base main...absent'), { status: 2, stdout: 'absent is neither' });
  });

  await t.test('a merge in progress counts as made', async (t) => {
    author.git('merge', '--quiet', '--no-commit', 'main');
    t.match(audit(author, 'kb --base main'), carChanged);
    author.git('merge', '--abort');
  });

  await t.test('a merge base that cannot be found is refused', async (t) => {
    const shallow = origin.checkOut(t, head);
    shallow.git('fetch', '--quiet', '--depth=1', 'origin', 'main');
    t.match(audit(shallow, 'kb --base origin/main'), { status: 2, stdout: 'too shallow' });
    const stranger = new Repository(t, { 'kb/car.km': car(4) });
    stranger.git('fetch', '--quiet', origin.url, 'main:other');
    t.match(audit(stranger, 'kb --base other'), { status: 2, stdout: 'no history in common' });
  });

  await t.test('the Action, on the trial merge', async (t) => {
    const workspace = origin.checkOut(t, merge);
    const step = onRequest(workspace);
    t.match(step, { ...carChanged, status: 0, outputs: { passed: '0', failed: '0', changed: '1' } });
    t.match(step.stdout, /^::warning file=kb\/cars\/car.km,line=1\b/m);
    t.match(step.summary, `since ${main.slice(0, 10)}.`);
    t.equal(workspace.git('status', '--porcelain'), '');
    t.equal(onRequest(workspace, { 'fail-on-change': 'true' }).status, 1);
  });

  await t.test("the Action, on the request's head", async (t) => {
    const event = { pull_request: { base: { sha: main }, head: { sha: head } } };
    const step = runAction(t, origin.checkOut(t, head), { audit: 'kb' }, event);
    t.match(step, { ...carChanged, summary: 'merge base' });
    const caughtUp = { pull_request: { base: { sha: fork }, head: { sha: merge } } };
    const env = { GITHUB_BASE_REF: 'main' };
    t.match(runAction(t, origin.checkOut(t, merge), { audit: 'kb' }, caughtUp, env), carChanged, 'with main merged in');
  });

  await t.test('the Action, on other events', async (t) => {
    const target = { GITHUB_EVENT_NAME: 'pull_request_target' };
    const refused = { status: 2, stdout: /^::error .*does not hold the pull request/m };
    const base = origin.checkOut(t, main);
    t.match(onRequest(base, {}, target), refused);
    t.match(onRequest(base, { base: main }, target), refused);
    const workspace = origin.checkOut(t, merge);
    t.match(runAction(t, workspace, { audit: 'kb' }, { merge_group: { base_sha: main } }), carChanged);
  });

  await t.test('the Action fetches the base that it is given', async (t) => {
    const run = (base: string): Step => runAction(t, origin.checkOut(t, merge), { audit: 'kb', base });
    for (const base of ['HEAD^', main.slice(0, 8), 'origin/main', 'v2']) t.match(run(base), carChanged, base);
    for (const base of ['main~1', 'v1']) t.match(run(base).stdout, /^2 answers changed/, base);
    t.match(run('absent'), { status: 2, stdout: /^::error .*absent.*origin does not have it/m });
    t.match(run('0'.repeat(40)), { status: 2, stdout: /^::error .*new branch/m });
  });

  await t.test('without credentials, the Action needs a depth of 2', async (t) => {
    const cutOff = (depth: number): Step => {
      const workspace = origin.checkOut(t, merge, { depth });
      workspace.git('remote', 'set-url', 'origin', workspace.path('absent'));
      return onRequest(workspace);
    };
    t.match(cutOff(1), { status: 2, stdout: 'fetch-depth: 2' });
    t.match(cutOff(2), carChanged);
  });

  await t.test("a container job does not own its checkout, and no other user's is opened", async (t) => {
    const workspace = origin.checkOut(t, merge, { depth: 2 });
    // Only root can give a folder away. For anyone else, git has a switch that pretends.
    const isRoot = process.getuid?.() === 0;
    if (isRoot) chownSync(workspace.dir, 1001, 1001);
    const noExceptions = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
    const env = { ...noExceptions, GIT_TEST_ASSUME_DIFFERENT_OWNER: String(!isRoot) };
    t.match(onRequest(workspace, {}, env), carChanged);
    t.match(audit(workspace, 'kb --base HEAD', { env }), { status: 2, stdout: 'safe.directory' });
  });

  await t.test(
    'a sparse checkout is compared whole, with one fetch for the commit and one for the files',
    async (t) => {
      const trace = new Sandbox(t);
      const workspace = origin.checkOut(t, merge, { sparse: 'kb/cars' });
      t.match(onRequest(workspace, {}, { GIT_TRACE: trace.path('log') }), carChanged);
      t.equal(trace.read('log').match(/built-in: git fetch/g)?.length, 2);
      t.match(onRequest(origin.checkOut(t, merge, { sparse: 'kb/bikes' })), carChanged, 'an edit outside it');
    },
  );
});

t.test('submodules', async (t) => {
  const library = new Repository(t, { 'cars/car.km': car(4) });
  const older = library.git('rev-parse', 'HEAD');
  library.commit({ 'cars/car.km': car(3) });
  const author = new Repository(t, { 'kb/bike.km': bike(1), 'loader/a.km': '(load-kb "kb/lib/cars/car.km")' });
  author.write({ 'linker/bike.km': bike(1) });
  symlinkSync('../kb/lib/cars', author.path('linker/cars'));
  author.submodule('add', library.publish(t).url, 'kb/lib');
  author.git('-C', 'kb/lib', 'checkout', '--quiet', older);
  author.commit();
  author.git('-C', 'kb/lib', 'checkout', '--quiet', 'main');
  const bump = author.commit();
  const workspace = author.publish(t).checkOut(t, bump, { depth: 2 });
  const ways = ['kb', 'kb/lib/cars', 'kb/*/cars/*.km', 'loader', 'linker'];

  for (const kb of ways) {
    t.match(audit(workspace, `${kb} --base HEAD^`), { status: 2, stdout: 'kb/lib, which is not checked out' }, kb);
  }
  t.match(audit(workspace, 'kb/*.km --base HEAD^'), same, 'one that the KB does not reach may be absent');

  workspace.submodule('update', '--init', '--depth=1');
  for (const kb of ['kb', 'loader']) {
    t.match(audit(workspace, `${kb} --base HEAD^`), { status: 2, stdout: `lacks the commit ${older}` }, kb);
  }
  t.match(runAction(t, workspace, { audit: 'kb', base: 'HEAD^' }), carChanged, 'the Action fetches the commit');

  author.git('mv', 'kb/lib', 'kb/moved');
  t.match(audit(author, 'kb --base HEAD^'), carChanged, 'one that has moved');
});

t.test('a hook, in the main working tree and in a linked one', async (t) => {
  const box = new Repository(t, { 'sub/kb/car.km': car(4) });
  const reports = new Sandbox(t);
  const command = `"${process.execPath}" "${cli}" audit kb --base HEAD --reporter "pretty=${reports.path('out')}"`;
  box.write({ '.git/hooks/pre-commit': `#!/bin/sh\ncd sub && ${command}\n` });
  chmodSync(box.path('.git/hooks/pre-commit'), 0o755);
  box.git('worktree', 'add', '--quiet', reports.path('linked'));
  for (const tree of [box.dir, reports.path('linked')]) {
    rmSync(reports.path('out'), { force: true });
    box.git('-C', tree, 'commit', '--quiet', '--allow-empty', '--message=Nothing');
    t.match(reports.read('out'), same.stdout);
  }
});

t.test('a working tree that only the environment names', async (t) => {
  const box = new Repository(t, { 'kb/car.km': car(4) });
  const store = new Sandbox(t).path('store');
  renameSync(box.path('.git'), store);
  box.write({ 'kb/car.km': car(3) });
  t.match(audit(box, 'kb --base HEAD', { env: { GIT_DIR: store, GIT_WORK_TREE: '.' } }), carChanged);
});

t.test("filters are applied, by the revision's own attributes", async (t) => {
  const box = new Repository(t);
  box.git('config', 'filter.wrap.clean', 'base64');
  box.git('config', 'filter.wrap.smudge', 'base64 -d');
  box.commit({ '.gitattributes': '*.km filter=wrap\n', 'kb/my car.km': car(4), 'kb/bike.km': bike(1) });
  t.match(audit(box, 'kb --base HEAD'), same);
  box.commit({ '.gitattributes': '', 'kb/my car.km': car(3) });
  t.match(audit(box, 'kb --base HEAD^'), carChanged);
  box.git('config', 'filter.wrap.smudge', 'false');
  t.match(audit(box, 'kb --base HEAD^'), { status: 2, stdout: 'filter failed' });
});

t.test('Git LFS', needs('git-lfs'), async (t) => {
  const box = new Repository(t);
  box.git('lfs', 'install', '--local');
  box.commit({ '.gitattributes': 'car.km filter=lfs -text\n', 'kb/car.km': car(4), 'kb/bike.km': bike(1) });
  t.match(audit(box, 'kb --base HEAD'), same);
  box.commit({ 'kb/car.km': car(3) });
  t.match(audit(box, 'kb --base HEAD^'), carChanged);
  const refused = { status: 2, stdout: 'only a Git LFS pointer' };
  t.match(audit(box, 'kb --base HEAD^', { env: { GIT_LFS_SKIP_SMUDGE: '1' } }), refused, 'in the base');
  box.write({ 'kb/car.km': `${box.git('show', 'HEAD:kb/car.km')}\n` });
  t.match(audit(box, 'kb --base HEAD'), refused, 'in the working tree');
});

t.test('a file system that ignores case', async (t) => {
  const box = new Repository(t, { 'KB/car.km': car(4), 'loader.km': '(load-kb "kb/CAR.km")' });
  box.write({ 'KB/car.km': car(3) });
  const within = (folder: string): Parameters<typeof audit>[2] => ({
    mock: 'ignore-case.cjs',
    env: { IGNORE_CASE_IN: folder },
  });
  for (const kb of ['kb', 'kb/Car.km', 'loader.km']) {
    t.match(audit(box, `${kb} --base HEAD`, within(box.dir)), carChanged, kb);
  }
  t.match(audit(box, 'kb --base HEAD', within(tmpdir())), carChanged, 'above the repository too');
});

t.test('a system without symbolic links', async (t) => {
  const box = new Repository(t, { '.gitignore': 'lib\n', 'lib/core/car.km': car(4), 'kb/bike.km': bike(1) });
  for (const kb of ['lib kb', 'lib/core kb', 'lib/core/car.km kb', '.']) {
    t.match(audit(box, `${kb} --base HEAD`), same, kb);
  }
  box.write({ 'real/van.km': '(every Van has (seats (2)))' });
  symlinkSync('../real', box.path('kb/linked'));
  box.commit();
  box.git('config', 'core.symlinks', 'false');
  rmSync(box.path('kb/linked'));
  box.git('checkout', '--quiet', 'kb');
  t.match(audit(box, 'kb --base HEAD'), same, 'a link that git checked out as a file');
});

t.test('a part of the KB that is named by a link from outside', async (t) => {
  const box = new Repository(t, { 'kb/bike.km': bike(1), 'cars/car.km': car(4) });
  const link = new Sandbox(t).path('link');
  symlinkSync(box.path('cars'), link);
  box.write({ 'cars/car.km': car(3) });
  t.match(audit(box, `kb ${link} --base HEAD`), carChanged);
});
