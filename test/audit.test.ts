import { readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import t, { type Test } from 'tap';
import { type FinalResults, Parser } from 'tap-parser';
import { AuditPool } from '../src/features/audit/audit-pool.ts';
import { findAuditEdits } from '../src/features/audit/causes/audit-edits.ts';
import { EvidenceCollector } from '../src/features/audit/causes/cause-finder.ts';
import { dependsOn, EditIndex } from '../src/features/audit/causes/dependence.ts';
import type { AuditOptions, AuditResult, Change } from '../src/features/audit/index.ts';
import { probesOf, queryOf } from '../src/features/audit/sweep/probe.ts';
import { LoadedVersion } from '../src/features/audit/versions/loaded-version.ts';
import { DiskFiles } from '../src/kb/files/disk-files.ts';
import { withTexts } from '../src/kb/files/kb-files.ts';
import { expandKb } from '../src/kb/paths/expand-kb.ts';
import { readVersion } from '../src/kb/versions/version.ts';
import { readForms, Source } from '../src/km/index.ts';
import { auditCases, changeLine, failingLines, versionOf } from './support/audit-cases.ts';
import { coldAudit } from './support/cold-audit.ts';
import { needs } from './support/needs.ts';
import { cli, type Files, root, Sandbox } from './support/sandbox.ts';

const wheels = (count: number, className = 'Car'): string => `(every ${className} has (wheels (${count})))\n`;

function repository(t: Test, files: Files): Sandbox {
  const box = new Sandbox(t, files);
  box.git('init');
  commit(box);
  return box;
}

function commit(box: Sandbox): void {
  box.git('add', '--all');
  box.git('commit', '--message', 'next');
}

function audit(box: Sandbox, kb: string[], options: Partial<AuditOptions> = {}): Promise<AuditResult> {
  return coldAudit(kb, { base: 'HEAD', cwd: box.dir, ...options });
}

async function lines(result: Promise<AuditResult>): Promise<string[]> {
  const { changes, additions, problems } = await result;
  return [...problems.map(({ message }) => message), ...[...changes, ...additions].map(changeLine)];
}

for (const each of auditCases) {
  t.test(each.name, async (t) => {
    const box = repository(t, versionOf(each, '-', 'kb'));
    rmSync(box.path('kb'), { recursive: true });
    box.write(versionOf(each, '+', 'kb'));
    const { kb = ['kb'], maxSteps, changes = '', problems = [], unchecked = 0, runaway = 0 } = each;
    const result = await audit(box, kb, { maxSteps });
    const listed = (some: readonly Change[]): string => some.map((change) => `${changeLine(change)}\n`).join('');
    t.equal(listed(result.changes), changes);
    t.equal(listed(result.additions), each.additions ?? '');
    t.equal(failingLines(result), each.failing ?? '');
    t.strictSame(
      result.problems.map(({ file, line, code }) => `${file}:${line} ${code}`),
      problems,
    );
    t.has(result, { summary: { unchecked, runaway }, exitCode: changes || problems.length > 0 ? 1 : 0 });
  });
}

t.test('the unchecked questions are the same on any number of threads, and however they are picked', async (t) => {
  const vans = Array.from({ length: 40 }, (_, n) => `(Van-${n} has (superclasses (Van)))`);
  const kb = `(every Van has (colour ((*Red & *Blue))) (is-old (((the maker of Self) isa Firm)))) ${vans.join(' ')}`;
  const box = new Sandbox(t, { 'base.km': kb, 'head.km': kb });
  const ways = [{ jobs: 1 }, { jobs: 3 }, { asksEverything: true }];
  const [one, ...others] = await Promise.all(ways.map((way) => audit(box, ['head.km'], { base: 'base.km', ...way })));
  const examples = (slot: string): object[] =>
    ['Van', 'Van-0', 'Van-1'].map((name) => ({ steps: [], query: `(the ${slot} of (a ${name}))` }));
  t.strictSame(one.unchecked, [
    { error: 'unification', count: 41, alwaysFail: 41, examples: examples('colour') },
    { error: 'no-value', count: 41, alwaysFail: 0, examples: examples('is-old') },
  ]);
  for (const other of others) t.strictSame(other.unchecked, one.unchecked);
});

t.test('the report shows where a long rule was edited', async (t) => {
  const rule = (last: string): string => `(every Car has (colors ((:set ${'*Red '.repeat(80)}${last}))))`;
  const box = repository(t, { 'kb/a.km': rule('*Blue') });
  box.write({ 'kb/a.km': rule('*Blue *Green') });
  const { stdout } = box.kmTest(['audit', 'kb', '--base', 'HEAD', '--reporter', 'pretty']);
  t.match(stdout, /was: … [*Red ]+\*Blue\)\n {2}now: … [*Red ]+\*Blue \*Green\)\n/);
});

function loadText(name: string, text: string): LoadedVersion {
  const path = join(root, name);
  const files = withTexts(new DiskFiles(root), new Map([[path, text]]));
  return new LoadedVersion(readVersion(files, [path]), root, { maxSteps: 10_000 });
}

t.test('the shortcuts lose no change: an audit finds what asking everything does', async (t) => {
  const ways = [{ asksEverything: true }, {}, { usesReach: true }].map((way) => ({
    ...way,
    pool: new AuditPool({ staysWarm: true }),
  }));
  for (const { pool } of ways) t.teardown(() => pool.close());
  let changed = 0;
  let leftOut = 0;
  for (const kb of ['instruments', 'coffee-bar.km', 'canal-lock.km']) {
    const text = expandKb([kb], join(root, 'fixtures')).files.reduce((all, path) => all + readFileSync(path), '');
    const box = new Sandbox(t, { 'whole.km': text });
    const forms = [...readForms(new Source(kb, text), () => {})];
    for (const [index, { span }] of forms.filter((_, at) => at % 3 === 0).entries()) {
      box.write({ 'cut.km': text.slice(0, span.offset) + text.slice(span.end) });
      const [base, head] = index % 4 === 0 ? ['cut.km', 'whole.km'] : ['whole.km', 'cut.km'];
      const [slow, quick, pruned] = await Promise.all(ways.map((way) => audit(box, [head], { base, ...way })));
      const found = ({ changes, edits, summary }: AuditResult): string => JSON.stringify([changes, edits, summary]);
      if (found(quick) !== found(slow)) t.same(quick, slow, `${kb} without form ${index}`);
      // A question that is left out is not known to fail.
      const { outOfReach, unchecked, runaway } = slow.summary;
      const completed = { ...pruned, summary: { ...pruned.summary, outOfReach, unchecked, runaway } };
      if (found(completed) !== found(slow)) t.same(pruned, slow, `${kb} without form ${index}, by its reach`);
      changed += quick.changes.length;
      leftOut += pruned.summary.outOfReach;
    }
  }
  t.ok(changed > 30 && leftOut > 300, 'there were changes to lose', { changed, leftOut });
});

t.test('a watching audit leaves out and counts the questions that a cold one does', async (t) => {
  const kb = (weight: number, side: string): string =>
    [
      '(Van has (superclasses (Thing))) (Boat has (superclasses (Thing)))',
      `(every Van has (weight (${weight})) (load ((the weight of Self))))`,
      `(every Boat has (side (${side})) (flag ((*Red & *Blue))))`,
    ].join('\n');
  const box = new Sandbox(t, { 'base.km': kb(1, '*Left') });
  const pool = new AuditPool({ staysWarm: true });
  t.teardown(() => pool.close());
  for (const text of [kb(2, '*Left'), kb(1, '*Right'), kb(1, '(the flag of Self)'), kb(3, '*Left')]) {
    box.write({ 'head.km': text });
    const options = { base: 'base.km', usesReach: true };
    const [warm, cold] = await Promise.all([
      audit(box, ['head.km'], { ...options, pool }),
      audit(box, ['head.km'], options),
    ]);
    t.ok(cold.summary.outOfReach > 0, 'some are left out');
    t.same([warm.summary, warm.unchecked, warm.changes], [cold.summary, cold.unchecked, cold.changes]);
  }
});

t.test('the index of edits gives each that a question depends on, and few others', async (t) => {
  const suspects = (text: string): { candidates: number; causes: number }[] => {
    const version = loadText('kb.km', text);
    const edited = findAuditEdits([], version.sources, { base: version });
    const witness = new EvidenceCollector(version, []);
    const index = new EditIndex(edited, (slot) => [witness.inverseOf(slot)]);
    return [...version.frames]
      .flatMap((frame) => probesOf(frame, version.view(), { classes: [] }))
      .map((probe) => {
        const evidence = witness.collect({ steps: [], query: queryOf(probe) }, probe);
        const candidates = index.candidates([evidence.trace]);
        const causes = edited.filter(({ statements }) => statements.some((each) => dependsOn(each, evidence)));
        const lost = causes.find((edit) => !candidates.includes(edit));
        if (lost) t.fail(`the ${probe.slot.name} of ${probe.frame.name} depends on ${lost.cause.subject}`);
        return { candidates: candidates.length, causes: causes.length };
      });
  };
  const fixtures = ['instruments', 'coffee-bar.km', 'canal-lock.km'].map((kb) =>
    expandKb([kb], join(root, 'fixtures')).files.reduce((all, path) => all + readFileSync(path), ''),
  );
  const cases = auditCases.map((each) => Object.values(versionOf(each, '+', 'kb')).join('\n'));
  t.ok([...fixtures, ...cases].flatMap(suspects).filter(({ causes }) => causes > 0).length > 300);

  const siblings = Array.from({ length: 100 }, (_, n) => `(K${n} has (superclasses (Top)))\n${wheels(n, `K${n}`)}`);
  t.strictSame(
    suspects(siblings.join('')).filter(({ candidates, causes }) => candidates > causes + 2),
    [],
  );
});

t.test('a revision is read without touching the working tree or the index', async (t) => {
  const box = repository(t, {
    'sub/kb/car.km': wheels(4),
    'sub/kb/gone.km': wheels(2, 'Bike'),
    'sub/kb/old näme.km': wheels(6, 'Bus'),
    'sub/kb/.hidden/draft.km': wheels(1, 'Draft'),
  });
  box.git('mv', 'sub/kb/old näme.km', 'sub/kb/new.km');
  rmSync(box.path('sub/kb/gone.km'));
  box.write({ 'sub/kb/car.km': wheels(3), 'sub/kb/untracked.km': wheels(8, 'Truck') });
  const state = (): unknown[] => [statSync(box.path('.git/index')).mtimeMs, box.git('--no-optional-locks', 'status')];
  const before = state();
  const cwd = box.path('sub');
  const expected = [
    'removed (the wheels of (a Bike)): (2) => NIL; removed gone.km:1',
    'changed (the wheels of (a Car)): (4) => (3); changed car.km:1',
    'added (the wheels of (a Truck)): NIL => (8); added untracked.km:1',
  ];
  t.strictSame(await lines(audit(box, ['kb'], { cwd })), expected, 'a folder, from a subfolder');
  t.strictSame(await lines(audit(box, ['kb/*.km'], { cwd })), expected, 'a glob');
  t.strictSame(await lines(audit(box, ['kb/new.km'], { cwd })), [], 'a renamed file is followed');
  t.strictSame(await lines(audit(box, ['kb/car.km', 'kb/gone.km'], { cwd })), expected.slice(0, 2), 'a deleted file');
  t.match(await lines(audit(box, ['kb/untracked.km'], { cwd })), [/all of it is new/, expected[2]], 'a new KB');
  t.has(
    await audit(box, [box.path('sub/kb')], { cwd: new Sandbox(t).dir }),
    { summary: { changed: 2 } },
    'from outside',
  );
  t.strictSame(state(), before);
});

t.test('what git does not hold is the same in both versions', async (t) => {
  const outside = new Sandbox(t, { 'lib.km': wheels(6, 'Bus') });
  const box = repository(t, { '.gitignore': 'vendor\n', 'vendor/lib.km': wheels(2, 'Bike'), 'kb/car.km': wheels(4) });
  t.strictSame(await lines(audit(box, [outside.dir, 'vendor', 'kb'])), []);
});

t.test('symbolic links and submodules lead to the files of the revision', async (t) => {
  const box = new Sandbox(t, {
    'real/car.km': wheels(4),
    'kb/bus.km': wheels(6, 'Bus'),
    'lib/bike.km': wheels(2, 'Bike'),
  });
  symlinkSync('../real', box.path('kb/linked'));
  for (const args of [['init'], ['add', '.'], ['commit', '--message', 'lib']]) box.git('-C', 'lib', ...args);
  box.git('init');
  commit(box);
  box.write({ 'real/car.km': wheels(3), 'lib/bike.km': wheels(1, 'Bike') });
  t.strictSame(await lines(audit(box, ['lib', 'kb'])), [
    'changed (the wheels of (a Bike)): (2) => (1); changed lib/bike.km:1',
    'changed (the wheels of (a Car)): (4) => (3); changed linked/car.km:1',
  ]);
});

t.test('line ends that git converts change nothing', async (t) => {
  const text = '(every Car has\n  (note ("two\nlines")))\n';
  const box = repository(t, { 'kb/car.km': text });
  box.git('config', 'core.autocrlf', 'true');
  t.strictSame(await lines(audit(box, ['kb'])), [], 'a file that was never checked out');
  box.write({ 'kb/car.km': text.replaceAll('\n', '\r\n') });
  t.strictSame(await lines(audit(box, ['kb'])), []);
  box.git('config', 'core.autocrlf', 'false');
  t.match(await lines(audit(box, ['kb'])), [/the note of/], 'those that it would commit are part of a string');
  box.write({ '.gitattributes': '* text=auto' });
  t.strictSame(await lines(audit(box, ['kb'])), []);
});

t.test('a folder or a file can be the base', async (t) => {
  const main = '(load-kb "kb/parts.txt")\n';
  const box = new Sandbox(t, {
    'old/a.km': main,
    'old/parts.txt': wheels(4),
    'kb/a.km': main,
    'kb/parts.txt': wheels(3),
  });
  const change = 'changed (the wheels of (a Car)): (4) => (3); changed parts.txt:1';
  t.strictSame(await lines(audit(box, ['kb'], { base: 'old' })), [change]);
  t.strictSame(await lines(audit(box, ['kb/parts.txt'], { base: 'old/parts.txt' })), [change]);
});

t.test('bad input is refused with status 2, whatever the flags', async (t) => {
  const inGit = repository(t, { 'kb/car.km': wheels(4), 'more/bus.km': wheels(6, 'Bus'), 'empty/notes.txt': '' });
  const outsideGit = new Sandbox(t, { 'kb/car.km': wheels(4) });
  const refusals: [Sandbox, string, RegExp][] = [
    [inGit, 'kb --base no-such-thing', /no-such-thing is neither a folder nor a revision/],
    [inGit, 'kb --base=--output=x', /--output=x is neither/],
    [inGit, 'kb --base HEAD:kb', /HEAD:kb is neither/],
    [inGit, 'kb --base empty', /empty holds no \.km files/],
    [inGit, 'kb more --base empty', /only for a KB that is one folder/],
    [inGit, 'absent --base HEAD', /No KB was found at absent/],
    [inGit, 'kb absent --base HEAD', /No KB was found at absent/],
    [inGit, 'kb', /base/],
    [outsideGit, 'kb --base HEAD', /HEAD is not a folder, and kb is not in a git repository/],
  ];
  for (const [box, args, stderr] of refusals) {
    t.match(box.kmTest(['audit', ...args.split(' '), '--exit-zero']), { status: 2, stderr }, args);
  }
  const withoutGit = inGit.spawn('env', ['PATH=empty', process.execPath, cli, 'audit', 'kb', '--base', 'HEAD']);
  t.match(withoutGit, { status: 2, stderr: /needs git/ });
});

t.test('jobs and shards', async (t) => {
  const [each] = auditCases;
  const box = new Sandbox(t, { ...versionOf(each, '-', 'old'), ...versionOf(each, '+', 'kb') });
  const run = (options: Partial<AuditOptions>): Promise<AuditResult> => audit(box, ['kb'], { base: 'old', ...options });
  const progress: number[] = [];
  const whole = await run({ jobs: 1, onProgress: ({ done }) => progress.push(done) });
  t.strictSame({ ...(await run({ jobs: 3 })), seconds: 0 }, { ...whole, seconds: 0 });
  t.equal(progress.at(-1), 1);

  const shards = await Promise.all([1, 2, 3].map((index) => run({ shard: { index, count: 3 } })));
  t.strictSame(shards.flatMap(({ changes }) => changes.map(changeLine)).sort(), whole.changes.map(changeLine).sort());
  t.equal(
    shards.reduce((sum, { summary }) => sum + summary.probes, 0),
    whole.summary.probes,
  );
});

t.test('a report for people folds the answers of a class that came or went', async (t) => {
  const kb = '(every Car has (wheels (4)) (seats (5)))\n(*Garage has (admits (Van)))\n';
  const box = new Sandbox(t, { 'old/a.km': `${kb}(Van has (superclasses (Car)))`, 'kb/a.km': kb });
  const { stdout } = box.kmTest(['audit', 'kb', '--base', 'old', '--reporter', 'pretty']);
  t.match(stdout, /\(the superclasses of Van\)\n +- Car\n +\+ Thing\n +Van is removed, with 2 more answers\n$/);
});

t.test('reporters', async (t) => {
  const [each] = auditCases;
  const box = repository(t, versionOf(each, '-', 'kb'));
  const run = (reporter: string, ...flags: string[]): ReturnType<Sandbox['kmTest']> =>
    box.kmTest(['audit', 'kb', '--base', 'HEAD', '--reporter', reporter, ...flags], {
      env: { GITHUB_STEP_SUMMARY: box.path('summary.md') },
    });
  const parseTap = (text: string): FinalResults | null => new Parser().end(text).results;
  const clean = run('tap');
  t.has([clean.status, parseTap(clean.stdout)], [0, { ok: true, count: 1 }]);

  box.write(versionOf(each, '+', 'kb'));
  const pretty = run('pretty', ...['json', 'junit', 'tap', 'github'].map((name) => `--reporter=${name}=${name}.out`));
  t.equal(pretty.status, 1);
  t.equal(pretty.stdout, readFileSync(join(root, 'test/data/audit/pretty.txt'), 'utf8'));
  t.equal(run('pretty', '--exit-zero').status, 0);

  const json = JSON.parse(box.read('json.out')) as AuditResult;
  t.has(json, { version: 1, summary: { probes: 14, changed: 4, unchecked: 0 }, problems: [] });
  t.strictSame(json.changes[2], {
    frame: 'Taxi',
    slot: 'parts',
    kind: 'changed',
    steps: [],
    query: '(the parts of (a Taxi))',
    before: '(_Chassis1 _Engine1)',
    after: '(_Chassis1 _Motor1)',
    causes: [
      {
        file: 'kb/cars.km',
        line: 5,
        kind: 'changed',
        subject: 'the parts of every Car',
        before: '(a Engine)',
        after: '(a Motor)',
      },
    ],
    inheritedFrom: 'Car',
  });
  t.has(parseTap(box.read('tap.out')), { ok: false, count: 4, fail: 4 });
  t.match(box.read('github.out'), /^::warning file=kb\/cars\.km,line=5,title=4 answers changed in 3 classes[^\n]*\n$/);
  t.match(box.read('summary.md'), '| changed | <code>kb/cars.km:5</code> | changed the parts of every Car |');
  t.test('JUnit', needs('xmllint'), async (t) => {
    t.equal(box.spawn('xmllint', ['--xpath', 'count(//failure)', 'junit.out']).stdout.trim(), '4');
  });

  const steps = json.changes.map(({ query, after }) => ({
    steps: [{ do: '(new-situation)' }, { query, expect: after }],
  }));
  box.write({ 'pasted.spec.yaml': JSON.stringify({ kb: 'kb', tests: steps }) });
  t.equal(box.kmTest(['pasted.spec.yaml']).status, 0, 'each query and its answer can be pasted into a spec');
});
