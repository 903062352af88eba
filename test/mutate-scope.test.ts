import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import t, { type Test } from 'tap';
import { parse } from 'yaml';
import { chooseMutants } from '../src/features/mutate/choose-mutants.ts';
import { type MutateOptions, mutateKb } from '../src/features/mutate/index.ts';
import { dryRun } from '../src/features/mutate/tested-kbs.ts';
import { runAction } from './support/action.ts';
import { Repository } from './support/repository.ts';
import { root, Sandbox } from './support/sandbox.ts';

type Changes = Record<string, string | null | [string, string] | { from: string }>;

interface Case {
  readonly before?: Changes;
  readonly after: Changes;
  readonly paths?: string[];
  readonly mutated: string[];
  readonly warnings?: string[];
}

const { project, ...groups }: { project: Changes } & Record<string, Record<string, Case>> = parse(
  readFileSync(join(root, 'test/data/mutate/scope.yaml'), 'utf8'),
);
const untested = groups['files that no spec loads']['an edit'];
const deleted = groups['tests that are lost'].deleted;

function apply(box: Sandbox, changes: Changes = {}): void {
  for (const [file, change] of Object.entries(changes)) {
    if (change === null) rmSync(box.path(file));
    else if (typeof change === 'string') box.write({ [file]: change });
    else if ('from' in change) apply(box, { [file]: box.read(change.from), [change.from]: null });
    else if (box.read(file).includes(change[0])) box.write({ [file]: box.read(file).replace(...change) });
    else throw new Error(`${file} lacks ${change[0]}`);
  }
}

function committed(t: Test, before?: Changes): Repository {
  const box = new Repository(t);
  for (const changes of [project, before]) apply(box, changes);
  box.commit();
  return box;
}

/** No mutant is tried. */
async function chosen(box: Sandbox, options: MutateOptions): Promise<Pick<Case, 'mutated' | 'warnings'>> {
  const { kbs, warnings = [] } = await dryRun(options.paths ?? [], { jobs: 1, ...options }, box.dir);
  const subjects = chooseMutants(kbs, options, box.dir).map(({ statement }) => statement.subject);
  return { mutated: [...new Set(subjects)], warnings: warnings.map(({ code }) => code) };
}

for (const [group, cases] of Object.entries(groups)) {
  t.test(group, async (t) => {
    for (const [name, { before, after, paths, mutated, warnings = [] }] of Object.entries(cases)) {
      const box = committed(t, before);
      apply(box, after);
      t.strictSame(await chosen(box, { base: 'HEAD', paths }), { mutated, warnings }, name);
    }
  });
}

t.test('the base may be a copy of the project, or of its KB', async (t) => {
  const [box, old] = [new Sandbox(t), new Sandbox(t)];
  apply(box, project);
  cpSync(box.dir, old.dir, { recursive: true });
  apply(box, { ...deleted.after, 'kb/mail.km': { from: 'kb/post.km' }, 'kb/van.km': '(every Van has (axles (2)))' });
  const van = 'the axles of every Van';
  t.strictSame((await chosen(box, { base: old.dir })).mutated, [...deleted.mutated, van]);
  t.strictSame((await chosen(box, { base: old.path('kb') })).mutated, [van]);
  await t.rejects(chosen(box, { base: 'kb' }), /compare it with itself/);
});

t.test('specs that name no KB are refused, and do not pass for unedited', async (t) => {
  const box = new Repository(t, { 'a.spec.yaml': 'tests: [{ query: 1, expect: 1 }]' });
  await t.rejects(chosen(box, { base: 'HEAD' }), /name no KB/);
});

t.test('a range must end at the checkout', async (t) => {
  const box = committed(t);
  box.git('checkout', '--quiet', '-b', 'more');
  box.commit({ 'kb/van.km': '(every Van has (axles (2)))' });
  t.strictSame((await chosen(box, { base: 'main..more' })).mutated, ['the axles of every Van']);
  box.git('checkout', '--quiet', 'main');
  await t.rejects(chosen(box, { base: 'main..more' }), /ends at more, which is not checked out/);
});

t.test('a file that no spec loads has survivors, unless a test loads it, and must load', async (t) => {
  const box = committed(t, untested.before);
  const mutate = (options: MutateOptions = {}) => mutateKb({ cwd: box.dir, jobs: 1, only: ['drafts'], ...options });
  const { mutants, ...result } = await mutate({ minScore: 1 });
  t.has(result, { exitCode: 1, summary: { score: 0 }, problems: [{ code: 'not-loaded', file: 'drafts/boat.km' }] });
  t.has(mutants[0], { status: 'survived', witness: { query: '(the hulls of (a Boat))' } });

  const steps = '[{ do: (load-kb "drafts/boat.km") }, { query: (the hulls of (a Boat)), expect: 1 }]';
  box.write({ 'specs/boat.spec.yaml': `kb: []\ntests: [{ steps: ${steps} }]` });
  t.match(await mutate(), { summary: { score: 100 }, problems: { length: 0 } });

  box.write({ 'drafts/broken.km': '(every Raft has (' });
  t.match(await mutate(), { exitCode: 2, problems: [{ file: 'drafts/broken.km' }] });
});

t.test("the Action's minimum fails for an edit that no spec loads, and for a test that is deleted", async (t) => {
  for (const { before, after } of [untested, deleted]) {
    const box = committed(t, before);
    const base = { sha: box.git('rev-parse', 'HEAD') };
    apply(box, after);
    const event = { pull_request: { base, head: { sha: box.commit() } } };
    const { status, outputs } = runAction(t, box, { 'min-mutation-score': '100', audit: 'false' }, event);
    t.strictSame([status, outputs['mutation-score']], [1, '0']);
  }
});
