import { mock } from 'node:test';
import t from 'tap';
import { failsJob } from '../src/action/fail-on.ts';
import { logProgress } from '../src/cli/progress.ts';
import type { ProblemCode } from '../src/common/codes.ts';
import type { Cause, Change, JudgedEdit, UncheckedError } from '../src/features/audit/results.ts';
import { exitCodeOf, isUnchecked } from '../src/features/audit/verdicts.ts';
import type { AuditReport } from '../src/report/audit-text.ts';
import { githubAudit } from '../src/report/github/audit.ts';
import { stepSummary } from '../src/report/github/markdown.ts';
import { htmlAudit } from '../src/report/html/audit.ts';
import { auditReporters, type ReporterName } from '../src/report/reporters.ts';
import { needs } from './support/needs.ts';
import { captured, hostile, readTap } from './support/reports.ts';
import { Sandbox } from './support/sandbox.ts';

// A test must not write into the summary of the job that runs it.
delete process.env.GITHUB_STEP_SUMMARY;

const FORMATS = ['pretty', 'tap', 'json', 'junit', 'github'] as const;

function causeAt(line: number, slot: string): Cause {
  return { file: 'kb/a.km', line, kind: 'changed', subject: `the ${slot} of every Parcel`, before: '20', after: '30' };
}

function changeOf(cause: Cause, slot: string, after: string, frame = 'Parcel'): Change {
  return {
    frame,
    slot,
    onInstance: true,
    kind: 'changed',
    steps: [`(*P has (instance-of (${frame})))`],
    query: `(the ${slot} of *P)`,
    before: '(*Heavy)',
    after,
    diff: [
      { kind: 'missing', text: '*Heavy' },
      { kind: 'unexpected', text: after },
    ],
    causes: [cause],
  };
}

function reportOf(edits: JudgedEdit[], changes: Change[] = [], more: Partial<AuditReport> = {}): AuditReport {
  const notReached = edits.filter(isUnchecked).length;
  const summary = {
    probes: 50,
    outOfReach: 0,
    changed: changes.length,
    unchecked: 0,
    runaway: 0,
    edits: edits.length,
    notReached,
  };
  const exitCode = exitCodeOf({ changes, edits, problems: [] });
  return {
    base: 'main',
    summary,
    changes,
    additions: [],
    edits,
    unchecked: [],
    problems: [],
    oldErrors: 0,
    seconds: 1,
    exitCode,
    ...more,
  };
}

function rendered(name: ReporterName, report: AuditReport): string {
  return captured((output) => auditReporters[name](output).end(report));
}

function summaryOf(report: AuditReport): string {
  return stepSummary(githubAudit(report).summary, 2 ** 20);
}

function everyText(report: AuditReport): string[] {
  return [...FORMATS.map((name) => rendered(name, report)), summaryOf(report)];
}

const band = causeAt(7, 'band');
const rate = causeAt(9, 'rate');
const unreached: JudgedEdit = { ...causeAt(3, 'fee'), verdict: 'not-reached', reason: 'Its guard was never true.' };
const harmless: JudgedEdit = { ...causeAt(1, 'size'), verdict: 'no-difference', scenarios: 12 };
const mixed = reportOf(
  [harmless, unreached, { ...band, verdict: 'changed' }, { ...rate, verdict: 'changed' }],
  [
    changeOf(band, 'band', '*Light'),
    changeOf(band, 'band', '*Light', 'Crate'),
    changeOf(rate, 'rate', 'error: arithmetic'),
  ],
);

t.test('the report opens with a table of edits, new errors first', async (t) => {
  t.equal(
    rendered('pretty', mixed),
    `3 answers changed in 2 classes since main, 1 to an error. 1 of 4 edits was not reached.
Caused by 2 of 4 edits, in 1 file. No new load errors.
50 questions asked.

Verdict        Where      Edit                              Found
changed        kb/a.km:9  changed the rate of every Parcel  1 answer, 1 now an error
changed        kb/a.km:7  changed the band of every Parcel  2 answers
not reached    kb/a.km:3  changed the fee of every Parcel   Its guard was never true.
no difference  kb/a.km:1  changed the size of every Parcel  the same answers in 12 scenarios
"no difference" is evidence, not proof: another scenario may still tell the versions apart.
To reach an edit, add a test that uses it. If none can, put "; km-test allow not-reached: REASON" on the line above it.

kb/a.km:9: changed the rate of every Parcel
  was: 20
  now: 30

  KM> (*P has (instance-of (Parcel)))
  KM> (the rate of *P)
    - *Heavy
    + error: arithmetic

kb/a.km:7: changed the band of every Parcel
  was: 20
  now: 30

  KM> (*P has (instance-of (Parcel)))
  KM> (the band of *P)
    - *Heavy
    + *Light
    and 1 more alike, about Crate
`,
  );
  t.match(summaryOf(mixed), /## ❌[\s\S]*\| ❌ changed \|[\s\S]*<details><summary>kb\/a.km:9[\s\S]*KM&gt; \(\*P has/);
});

t.test('no format reads as safe when an edit was not reached', async (t) => {
  const report = reportOf([unreached]);
  for (const text of everyText(report)) {
    t.match(text, 'Its guard was never true.');
    t.notMatch(text, /No answer changed|✅/);
  }
  t.match(rendered('pretty', report), /^1 of 1 edit was not reached/);
  t.has(readTap(rendered('tap', report)).final, { ok: false, fail: 1 });
  t.match(rendered('junit', report), 'failures="1" errors="0" skipped="0"');
  t.match(rendered('github', report), /^::warning file=kb\/a.km,line=3,/);
  t.same([failsJob(report, ['change', 'new-error']), failsJob(report, ['not-reached'])], [false, true]);
});

t.test('every format gives the reason of the comment that allows it', async (t) => {
  const report = reportOf([{ ...unreached, allowed: 'only our server has that Lisp' }]);
  for (const text of everyText(report)) t.match(text, 'only our server has that Lisp');
  t.match(rendered('pretty', report), /^No answer changed since main. 1 edit was not reached, which the KB allows./);
  t.has(readTap(rendered('tap', report)).final, { ok: true, skip: 1 });
  t.match(rendered('junit', report), 'failures="0" errors="0" skipped="1"');
  t.match(rendered('github', report), /^::notice file=kb\/a.km,line=3,/);
});

t.test('a rename fails in TAP and JUnit although no question shows it', async (t) => {
  const renames = [{ from: 'color', to: 'colour', file: band.file, line: band.line, uses: 1 }];
  const report = reportOf([{ ...band, verdict: 'renamed' }], [], { renames });
  t.has(readTap(rendered('tap', report)).final, { ok: false, fail: 1 });
  t.match(rendered('junit', report), 'failures="1"');
});

t.test('what counts as a new error', async (t) => {
  const fails = (code: ProblemCode, more: Partial<Change> = {}): boolean => {
    const error = { severity: 'error', code, message: 'No.' } as const;
    return failsJob(reportOf([], [{ ...changeOf(band, 'band', `error: ${code}`), error, ...more }]), ['new-error']);
  };
  t.ok(fails('needs-lisp'));
  t.ok(fails('constraint', { kind: 'added', wholeFrame: true }), 'a new class that is broken');
  t.notOk(fails('needs-lisp', { kind: 'added', wholeFrame: true }), 'a new class that needs Lisp');
  t.notOk(fails('constraint', { kind: 'removed', wholeFrame: true }), 'a class that is gone');
  t.notOk(fails('constraint', { before: 'error: arithmetic' }), 'one error for another');
});

t.test('an edit that made no difference says on what evidence', async (t) => {
  const report = reportOf([harmless]);
  for (const name of ['pretty', 'tap', 'junit', 'github'] as const) {
    t.match(rendered(name, report), /12 scenarios[\s\S]*evidence, not proof/, name);
  }
  t.match(summaryOf(report), /✅[\s\S]*12 scenarios[\s\S]*evidence, not proof/);
  t.same(JSON.parse(rendered('json', report)).edits, [harmless]);
});

t.test('a partial audit says so, whatever it found', async (t) => {
  const partial = { shard: { index: 2, count: 3 }, only: ['Parcel'] };
  for (const report of [reportOf([], [], { partial }), { ...mixed, partial }]) {
    for (const text of everyText(report)) t.match(text, /partial \(shard 2 of 3; only Parcel\)|"partial": {/);
    t.notMatch(summaryOf(report), '✅');
  }
});

t.test('a thousand changes stay a short report, and JSON keeps them all', async (t) => {
  const changes = Array.from({ length: 1000 }, (_, n) => changeOf(band, `slot${n % 100}`, `*V${n % 100}`, `K${n}`));
  const report = reportOf([{ ...band, verdict: 'changed' }], [...changes, changeOf(band, 'last', 'error: constraint')]);
  const text = rendered('pretty', report);
  t.ok(text.split('\n').length < 50);
  t.match(text, /\+ error: constraint[\s\S]*and 9 more alike[\s\S]*And 960 more answers/);
  t.equal(JSON.parse(rendered('json', report)).changes.length, 1001);

  const causes = Array.from({ length: 1000 }, (_, n) => causeAt(n + 1, `slot${n}`));
  const wide = reportOf(
    [...causes.map((cause): JudgedEdit => ({ ...cause, verdict: 'changed' })), unreached],
    causes.map((cause, n) => changeOf(cause, `slot${n}`, '*Light')),
  );
  t.ok(rendered('pretty', wide).split('\n').length < 400);
  for (const each of [rendered('pretty', wide), summaryOf(wide)])
    t.match(each, /never true[\s\S]*900 more edits[\s\S]*970 more edits/);
});

const wanting = {
  error: 'no-value',
  count: 9,
  alwaysFail: 0,
  examples: [{ steps: [], query: '(the fee of (a Policy))' }],
};

function failing(error: string, queries: readonly string[]): UncheckedError {
  return { error, count: 7, alwaysFail: 5, examples: queries.map((query) => ({ steps: [], query })) };
}

t.test('every report names a few questions that always fail, and points to check for no others', async (t) => {
  const texts = (report: AuditReport): string[] => [
    ...FORMATS.filter((name) => name !== 'json').map((name) => rendered(name, report)),
    summaryOf(report),
    htmlAudit(report),
  ];
  const rates = ['Van', 'Bus', 'Cab'].map((name) => `(the rate of (a ${name}))`);
  const unchecked = [failing('unification', rates), failing('constraint', ['(the age of *Old)']), wanting];
  const broken = reportOf([], [], { unchecked });
  t.equal(
    rendered('pretty', broken).split('\n\n').at(-1),
    `10 questions always fail, in both versions
  (the rate of (a Van)): unification
  (the age of *Old): constraint
  (the rate of (a Bus)): unification
  and 7 more
  Run km-test check to see what to mend.
`,
  );
  for (const text of texts(broken)) {
    t.match(text, /10 questions always fail.*\(the rate of \(a Van\)\): unification.*km-test check/s);
    t.notMatch(text, '(a Policy)');
  }
  for (const text of texts(reportOf([], [], { unchecked: [wanting] }))) t.notMatch(text, 'km-test check');
  t.strictSame(JSON.parse(rendered('json', broken)).unchecked, unchecked);
  t.has(readTap(rendered('tap', broken)).final, { ok: true, count: 1 });
  t.match(rendered('junit', broken), 'failures="0" errors="0"');
});

const hostileCauses = hostile.map(
  (text): Cause => ({ file: text, line: 1, kind: 'changed', subject: text, after: text }),
);
const hostileReport = reportOf(
  hostileCauses.flatMap((cause): JudgedEdit[] => [
    { ...cause, verdict: 'changed' },
    { ...cause, line: 2, verdict: 'not-reached', reason: cause.subject },
    { ...cause, line: 3, verdict: 'no-difference', scenarios: 1 },
  ]),
  hostile.map((text, n) => ({ ...changeOf(hostileCauses[n], text, text), steps: [text.slice(0, 100)] })),
  { partial: { only: hostile }, unchecked: [failing('unification', [hostile.join(' ')])] },
);
const count = hostile.length;

t.test('text from a KB stays text', async (t) => {
  for (const name of FORMATS) {
    const text = rendered(name, hostileReport);
    t.equal(text.replaceAll('\n', '').search(/[\p{Cc}\p{Cs}\u2028]|##\[/u), -1, name);
    t.equal(
      text.search(name === 'github' ? /^(?!::(error|warning|notice) [^:]*title=[^:]*::|$)/m : /^\s*::/m),
      -1,
      name,
    );
  }
  t.equal(summaryOf(hostileReport).search(/<script|`/), -1);
  const scriptsWith = (unchecked: UncheckedError): number =>
    htmlAudit(reportOf([], [], { unchecked: [unchecked] })).split('<script').length;
  t.equal(scriptsWith(failing('<script>', hostile)), scriptsWith(failing('constraint', ['(the age of *Old)'])));
  const { points, final, strays } = readTap(rendered('tap', hostileReport));
  t.same(strays, []);
  t.has(final, { count: 3 * count, fail: 2 * count, skip: 0, todo: 0 });
  t.same(
    points.flatMap(({ diag }) => diag?.steps ?? []),
    hostileReport.changes.flatMap(({ steps }) => steps),
  );
});

t.test('prove reads every point', needs('prove'), async (t) => {
  const { stdout } = new Sandbox(t, { 'a.tap': rendered('tap', hostileReport) }).spawn('prove', [
    '--exec',
    'cat',
    'a.tap',
  ]);
  t.match(stdout, `Tests: ${3 * count} Failed: ${2 * count})`);
  t.notMatch(stdout, 'Parse errors');
});

t.test('a log gets a line of progress now and then, and none for short work', async (t) => {
  mock.timers.enable({ apis: ['setInterval'] });
  t.teardown(() => mock.timers.reset());
  const lines: string[] = [];
  const progress = logProgress('Loading…', (line) => lines.push(line));
  mock.timers.tick(9000);
  t.same(lines, []);
  mock.timers.tick(1000);
  progress.update('40%');
  progress.update('50%');
  mock.timers.tick(10_000);
  progress.end();
  mock.timers.tick(60_000);
  t.same(lines, ['km-test: after 10 s: Loading…\n', 'km-test: after 20 s: 50%\n']);
});
