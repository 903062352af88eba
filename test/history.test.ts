import { chmodSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import t, { type Test } from 'tap';
import { parse } from 'yaml';
import type { HistoryResult } from '../src/features/history/index.ts';
import { walked } from './support/history.ts';
import { type PlannedCommit, Repository } from './support/repository.ts';
import { type Finished, root, Sandbox } from './support/sandbox.ts';

interface Case {
  readonly name: string;
  readonly ask: string[];
  readonly kb?: string[];
  readonly since?: string;
  readonly commits: Record<string, PlannedCommit['files']>;
  readonly listed: string[];
  readonly oldest: string;
  readonly total?: number;
}

const SIZE = '(the size of (a Car))';
const sized = (size: number | string): string => `(every Car has (size (${size})))\n`;

function repositoryOf(t: Test, commits: Case['commits']): Repository {
  const repository = new Repository(t);
  repository.commitAll(Object.entries(commits).map(([subject, files]) => ({ subject, files })));
  return repository;
}

function sizes(t: Test, ...all: number[]): Repository {
  return repositoryOf(t, Object.fromEntries(all.map((size) => [`size ${size}`, { 'kb/a.km': sized(size) }])));
}

function linesOf({ commits }: Pick<HistoryResult, 'commits'>): string[] {
  const subjectOf = (hash: string): string | undefined => commits.find(({ commit }) => commit === hash)?.subject;
  return commits.map((each) => {
    if (each.kind !== 'changed')
      return `${each.subject}: ${[each.error.code, each.error.file ?? []].flat().join(' in ')}`;
    const subjects = [each.subject, ...(each.orIn ?? []).map(subjectOf)].join(' or ');
    const causes = each.causes.map(({ kind, file, line }) => `${kind} ${file}:${line}`);
    return `${subjects}: ${each.before} to ${each.after} by ${causes.join(', ')}`;
  });
}

function history(sandbox: Sandbox, args: string[], cwd?: string): HistoryResult & Pick<Finished, 'status'> {
  const { stdout, status } = sandbox.kmTest(['history', '--reporter', 'json', ...args], { cwd });
  return { ...JSON.parse(stdout), status };
}

const cases: Case[] = parse(readFileSync(join(root, 'test/data/history/cases.yaml'), 'utf8'));
for (const { name, ask, kb = ['kb'], since, commits, listed, oldest, total = Object.keys(commits).length } of cases) {
  t.test(name, async (t) => {
    const result = walked(repositoryOf(t, commits), ask, { kb, since }).result();
    t.same(linesOf(result), listed);
    t.equal(`${result.oldest?.subject}: ${result.oldest?.answer}, ${result.oldest?.reason}`, oldest);
    t.same([result.summary.commits, result.problems], [total, []]);
  });
}

t.test('the reports, from a subfolder, with the working tree and the index left alone', async (t) => {
  const repository = repositoryOf(t, {
    Start: { 'km-test.yaml': 'kb: kb', 'kb/a.km': sized(1), 'docs/README.md': 'Cars.' },
    'Break \u001b[31mit': { 'kb/b.km': '(Boat has' },
    Resize: { 'kb/a.km': sized(2), 'kb/b.km': null },
  });
  const [resize, broken, start] = repository.git('rev-list', 'HEAD').split('\n');
  repository.write({ 'kb/a.km': sized(3) });
  const state = (): unknown => [readFileSync(repository.path('.git/index')), repository.read('kb/a.km')];
  const before = state();
  const { stdout, status } = repository.kmTest(['history', SIZE, '--reporter', 'json=../out.json'], { cwd: 'docs' });
  t.same([status, state()], [0, before]);
  t.equal(
    stdout,
    `KM> ${SIZE}

${resize.slice(0, 7)}  2001-09-11  Ada  Resize
  The answer changed here, or while the KB did not load: ${broken.slice(0, 7)}.
  - 1
  + 2
  ../kb/a.km:1: changed the size of every Car
    was: 1
    now: 2

${broken.slice(0, 7)}  2001-09-10  Ada  Break \\u001b[31mit
  The KB does not load.
  ../kb/b.km:1:10: error[syntax]: A closing parenthesis is missing, most likely here.
    1 | (Boat has
      |          ^
    ../kb/b.km:1:1: the form that is never closed
    fix: Add ) here.

${start.slice(0, 7)}  2001-09-09  Ada  Start
  The KB begins here, and answers (1).

warning[uncommitted]: With the edits that are not committed, the answer is (3). This history leaves them out.

The answer changed at 1 of 3 commits. At 1 the KB does not load.
`,
  );
  const json = JSON.parse(repository.read('out.json'));
  t.match(json, { version: 1, summary: { commits: 3, changed: 1, broken: 1 }, oldest: { commit: start } });
  t.same(json.commits[0], {
    commit: resize,
    subject: 'Resize',
    author: 'Ada',
    date: repository.git('log', '--max-count=1', '--format=%aI'),
    kind: 'changed',
    before: '(1)',
    after: '(2)',
    causes: [
      { file: '../kb/a.km', line: 1, kind: 'changed', subject: 'the size of every Car', before: '1', after: '2' },
    ],
    orIn: [broken],
  });
  t.has(json.commits[1], { kind: 'does-not-load', before: null, after: null, causes: [], error: { code: 'syntax' } });
  t.equal(history(repository, [SIZE, '--strict']).status, 1, 'under --strict the warning fails');
});

t.test('a merge is one commit, with all that its branch did', async (t) => {
  const repository = sizes(t, 1);
  repository.git('checkout', '--quiet', '-b', 'side');
  for (const size of [2, 3]) repository.commit({ 'kb/a.km': sized(size) });
  repository.git('checkout', '--quiet', 'main');
  repository.commit({ 'kb/b.km': '(Boat has (size (1)))' });
  repository.git('merge', '--quiet', '--no-ff', '--message=Merge', 'side');
  for (const since of [undefined, 'side']) {
    t.same(linesOf(walked(repository, [SIZE], { since }).result()), ['Merge: (1) to (3) by changed kb/a.km:1']);
  }
});

t.test('a shallow clone says where it stops, and does not take that for the origin', async (t) => {
  const origin = sizes(t, 1, 2, 3);
  const [head, boundary, first] = origin.git('rev-list', 'HEAD').split('\n');
  const clone = origin.publish(t).checkOut(t, head, { depth: 2 });
  const result = history(clone, ['--kb', 'kb', SIZE]);
  t.same(linesOf(result), ['size 3: (2) to (3) by changed kb/a.km:1']);
  t.match(result, { status: 0, oldest: { commit: boundary, reason: 'shallow-clone' } });
  t.match(result.problems, [{ code: 'shallow-clone', message: `stops at ${boundary.slice(0, 7)}` }]);
  t.same(history(clone, ['--kb', 'kb', '--since', 'HEAD~1', SIZE]).problems, [], 'it need not go that far');
  t.match(history(clone, ['--kb', 'kb', '--since', first, SIZE]), { status: 2, problems: [{ message: /shallow/ }] });
});

t.test('links, submodules and attributes are those of each commit', async (t) => {
  const library = sizes(t, 1);
  const repository = new Repository(t, { 'kb/z.km': '(Boat has (size (1)))', 'extra/two.km': sized(20) });
  repository.submodule('add', library.dir, 'kb/library');
  repository.commit();
  library.commit({ 'kb/a.km': sized(2) });
  repository.submodule('update', '--remote');
  repository.commit();
  symlinkSync('../extra/two.km', repository.path('kb/link.km'));
  repository.commit();
  repository.commit({ 'extra/two.km': sized('"$Id$"') });
  repository.commit({ '.gitattributes': 'extra/* ident' });
  rmSync(repository.path('extra/two.km'));
  repository.git('checkout', '--', 'extra');
  const { commits, problems } = walked(repository, [SIZE]).result();
  const answers = commits.map((each) => (each.kind === 'changed' ? each.after.replace(/\w{40}/, 'ID') : each.kind));
  t.same([answers, problems], [['(2 "$Id: ID $")', '(2 "$Id$")', '(2 20)', '(2)', '(1)'], []]);
});

t.test('an old commit may read no more than the KB on the disk may', async (t) => {
  const outside = new Sandbox(t, { 'notes.txt': '(hidden words' });
  const repository = repositoryOf(t, {
    pry: { 'kb/a.km': `(load-kb "${outside.path('notes.txt')}")` },
    start: { 'kb/a.km': sized(1) },
  });
  const { commits } = walked(repository, [SIZE]).result();
  t.match(commits, [{ subject: 'pry', error: { message: /outside the repository/ } }]);
  t.notMatch(JSON.stringify(commits), 'hidden words');
});

t.test('a runaway is cut short, and the walk goes on', async (t) => {
  const endless = sized('(the size of (a Car with (size-of (Self))))');
  const repository = repositoryOf(t, {
    a: { 'kb/a.km': sized(1) },
    b: { 'kb/a.km': endless },
    c: { 'kb/a.km': sized(2) },
  });
  const result = history(repository, ['--kb', 'kb', '--max-steps', '500', SIZE]);
  t.same(linesOf(result), [
    'c: error: step-limit to (2) by changed kb/a.km:1',
    'b: (1) to error: step-limit by changed kb/a.km:1',
  ]);
  t.match(result, { status: 0, problems: [{ severity: 'warning', code: 'step-limit' }] });
});

t.test('what cannot be done ends with a clear error', async (t) => {
  const loose = { 'kb/a.km': sized(1) };
  const empty = new Repository(t);
  empty.write(loose);
  const repository = new Repository(t, { ...loose, '.gitignore': 'ignored', 'broken/a.km': '(' });
  repository.write({ 'new/a.km': sized(1), 'ignored/a.km': sized(1) });
  const refusals: [Sandbox, string[], RegExp][] = [
    [new Sandbox(t, loose), ['--kb', 'kb', SIZE], /kb is not in a git repository/],
    [empty, ['--kb', 'kb', SIZE], /no commits yet/],
    [repository, ['--kb', 'kb', '--since', 'nowhere', SIZE], /--since nowhere is not a revision/],
    [repository, ['--kb', 'kb', '(the size of'], /<input>:1:\d+: error\[syntax\]/],
    [repository, ['--kb', 'kb', '; nothing'], /no form to ask/],
    [repository, ['--kb', 'new', SIZE], /The KB at new is in no commit/],
    [repository, ['--kb', 'ignored', SIZE], /The KB at ignored is in no commit/],
    [repository, ['--kb', 'kb', '--kb', 'kbb', SIZE], /No KB was found at kbb/],
    [repository, [SIZE], /No km-test.yaml lists a KB/],
  ];
  for (const [sandbox, args, message] of refusals) {
    const { status, stdout, stderr } = sandbox.kmTest(['history', ...args]);
    t.match({ status, said: stdout + stderr }, { status: 2, said: message }, args.join(' '));
  }
  const pointer = 'version https://git-lfs.github.com/spec/v1\n';
  const lacking: PlannedCommit['files'][] = [
    { 'kb/a.km': pointer },
    { 'kb/a.km': '(load-kb "large.km")', 'large.km': pointer },
    { ...loose, 'km-test.yaml': pointer },
  ];
  for (const old of lacking) {
    const project = { 'km-test.yaml': 'kb: kb' };
    const walk = (): unknown => walked(repositoryOf(t, { old, now: { ...loose, ...project } }), [SIZE], { kb: [] });
    t.throws(walk, /At commit \w{7}: .* Git LFS pointer/, 'what git cannot supply is no fault of the KB');
  }
  t.match(history(repository, ['--kb', 'broken', SIZE]), { status: 1, summary: { broken: 1 } }, 'no commit loads');
});

/** Twenty files, and commits that each edit one. Only the commit in the middle touches the size of a Car. */
function busyRepository(t: Test, count: number): Repository {
  const fileOf = (n: number, weight: number): PlannedCommit['files'] => ({
    [`kb/${10 + (n % 20)}.km`]: `(Kind${n % 20} has (superclasses (Thing)))\n(every Kind${n % 20} has (weight (${weight})))`,
  });
  const start = Object.assign({ 'kb/car.km': sized(1) }, ...Array.from({ length: 20 }, (_, n) => fileOf(n, 0)));
  const editOf = (n: number): PlannedCommit['files'] => {
    if (n === count / 2) return { 'kb/car.km': sized(2) };
    return n % 5 === 1 ? { [`docs/${n}.md`]: 'Notes.' } : fileOf(7 * n, n + 1);
  };
  return repositoryOf(t, {
    start,
    ...Object.fromEntries(Array.from({ length: count }, (_, n) => [`edit ${n}`, editOf(n)])),
  });
}

t.test('a commit that cannot touch the question is neither loaded whole nor asked', async (t) => {
  const walk = walked(busyRepository(t, 60), [SIZE]);
  t.same(walk.result().summary, { commits: 61, changed: 1, broken: 0, skipped: 59 });
  t.same(walk.work(), { loaded: 2, worked: 2 });
});

t.test('git is run as often for many commits as for few', async (t) => {
  const shims = new Sandbox(t);
  const git = shims.spawn('sh', ['-c', 'command -v git']).stdout.trim();
  shims.write({ git: `#!/bin/sh\necho >> "$CALLS"\nexec "${git}" "$@"\n` });
  chmodSync(shims.path('git'), 0o755);
  const [few, many] = [4, 100].map((count) => {
    const env = { PATH: shims.dir + delimiter + process.env.PATH, CALLS: shims.path(`calls-${count}`) };
    t.equal(busyRepository(t, count).kmTest(['history', '--kb', 'kb', SIZE], { env }).status, 0);
    return shims.read(`calls-${count}`).length;
  });
  t.equal(many, few);
});
