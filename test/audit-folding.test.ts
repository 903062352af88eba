// What the reports of an audit lead with, and what they fold.
import t from 'tap';
import type { AuditResult } from '../src/features/audit/index.ts';
import type { AuditReport } from '../src/report/audit-text.ts';
import { githubAudit } from '../src/report/github/audit.ts';
import { stepSummary } from '../src/report/github/markdown.ts';
import { htmlAudit } from '../src/report/html/audit.ts';
import { auditReporters, type ReporterName } from '../src/report/reporters.ts';
import { versionOf } from './support/audit-cases.ts';
import { coldAudit } from './support/cold-audit.ts';
import { captured, readTap } from './support/reports.ts';
import { Sandbox } from './support/sandbox.ts';

delete process.env.GITHUB_STEP_SUMMARY;

/** A line that starts with - is only in the base, and one with + only in the new version. */
function audit(...lines: string[]): Promise<AuditResult> {
  const each = { name: '', files: { 'a.km': lines.join('\n') } };
  const box = new Sandbox(t, { ...versionOf(each, '-', 'old'), ...versionOf(each, '+', 'kb') });
  return coldAudit(['kb'], { base: 'old', cwd: box.dir });
}

function rendered(name: ReporterName, report: AuditReport): string {
  return captured((output) => auditReporters[name](output).end(report));
}

/** The tone and the title of each row of the page. */
function rowsOf(report: AuditReport): string[] {
  const rows = htmlAudit(report).matchAll(/class="entry (\w+)".*?class="title">([^<]*)/gs);
  return [...rows].map(([, tone, title]) => `${tone}: ${title.trim()}`);
}

t.test('every reporter leads with what an old class lost, and folds what is new', async (t) => {
  const report = await audit(
    '|(rate has (instance-of (Slot)) (cardinality (N-to-1)))',
    '|(Van has (superclasses (Car))) (Bus has (superclasses (Car))) (Car has (superclasses (Vehicle)))',
    '|(every Car has (rate (4)))',
    '+(Cab has (superclasses (Car)))',
    '+(every Cab has (meter (*Taxi-Meter)))',
    '+(every Cab has (rate (9)))',
    '-(every Car has (horn (*Loud)))',
    '+(every Vehicle has (horn (*Loud)))',
    '-(every Bus has (seats (40)))',
    '+(every Van has (rate (5)))',
  );
  t.strictSame(rowsOf(report), [
    'bad: added the rate of every Van',
    'bad: removed the seats of every Bus',
    'bad: moved the horn from every Car to every Vehicle',
    'bad: added the rate of every Cab',
    'good: 2 edits that add Cab',
  ]);
  t.match(htmlAudit(report), /<details class="more"><summary>kb\/a.km:5: added the meter of every Cab.*\*Taxi-Meter/s);
  const summary = stepSummary(githubAudit(report).summary, 2 ** 20);
  for (const text of [rendered('pretty', report), summary]) {
    t.match(text, '3 answers changed in 3 classes since old, 1 to an error. 1 answer about a new name is an error.');
    t.match(text, /every Van.*every Bus.*moved the horn.*rate of every Cab.*2 edits that add Cab/s);
  }
  t.match(summary, /<summary>2 edits that add Cab<.*the meter of every Cab/s);
  for (const name of ['json', 'tap', 'junit', 'github'] as const) {
    const asked = [...new Set(rendered(name, report).match(/\(the (rate|seats) of \(a \w+\)\)/g))];
    // JUnit keeps a file's cases together, and GitHub the annotations of one level.
    const most = name === 'json' || name === 'tap' ? 3 : 1;
    const expected = ['(the rate of (a Van))', '(the seats of (a Bus))', '(the rate of (a Cab))'];
    t.strictSame(asked.slice(0, most), expected.slice(0, most), name);
  }
});

t.test('every reporter shows what follows from a change', async (t) => {
  const report = await audit(
    '-(every Policy has (discount ((if ((the years of Self) > 5) then 40 else 0))))',
    '+(every Policy has (discount ((if ((the years of Self) > 5) then 50 else 0))))',
    '|(every Policy has (premium ((400 - (the discount of Self)))))',
  );
  const downstream = [{ query: '(the premium of *Policy)', before: '(360)', after: '(350)' }];
  t.strictSame(JSON.parse(rendered('json', report)).changes[0].downstream, downstream);
  t.strictSame(readTap(rendered('tap', report)).points[0].diag.downstream, downstream);
  for (const name of ['pretty', 'github', 'junit'] as const) {
    t.match(rendered(name, report), '(the premium of *Policy) was (360), is now (350)', name);
  }
});

t.test('what follows is given in the old names too', async (t) => {
  const rules = (slot: string, most: number): string =>
    `(${slot} has (instance-of (Slot)) (range (Number))) (every Policy has (${slot} ((400 - (the discount of Self)))))` +
    `(every Policy has (discount ((if ((the years of Self) > 5) then ${most} else 0))))`;
  const { changes } = await audit(`-${rules('premium', 40)}`, `+${rules('price', 50)}`);
  t.has(changes.find(({ slot }) => slot === 'discount')?.downstream, [
    { query: '(the price of *Policy)', baseQuery: '(the premium of *Policy)', before: '(360)', after: '(350)' },
  ]);
});

t.test('a rename is one row of the page, with no witness', async (t) => {
  const kb = (name: string): string =>
    `(${name} has (superclasses (Vehicle))) (every ${name} has (wheels (4)) (doors (2)))`;
  const report = await audit(`-${kb('Car')}`, `+${kb('Auto')}`);
  t.strictSame(rowsOf(report), ['unsure: renamed Car to Auto, in 2 uses']);
  t.match(htmlAudit(report), 'the doors of every Auto');
  t.notMatch(htmlAudit(report), '(the superclasses of Auto)');
});

t.test('a row is not green if there is a new error anywhere in its statement', async (t) => {
  const report = await audit('|(every Car has (wheels (4)))', '+(every Cab has (fare (', '+  (2 + 3))))');
  const error = { severity: 'error', code: 'syntax', message: 'No.', file: 'kb/a.km', line: 3 } as const;
  t.strictSame(rowsOf(report), ['good: added the fare of every Cab']);
  t.equal(rowsOf({ ...report, lint: [error] }).at(-1), 'bad: added the fare of every Cab');
});

t.test('only subclasses are called subclasses', async (t) => {
  const report = await audit(
    '|(Tape has (superclasses (Record))) (Hear has (superclasses (Sense))) (*Glance has (instance-of (Sense)))',
    '|(every Record has (result ((the outcome of *Create)))) (every Sense has (result ((the outcome of *Create))))',
    '-(*Create has (outcome (*Old)))',
    '+(*Create has (outcome (*New)))',
  );
  t.match(
    rendered('pretty', report),
    /\(a Record\)\)\n.*\n.*\n +and 1 subclass: Tape\n +and 3 more alike, about Sense, /,
  );
});

t.test('an error that has its own change is not counted again, downstream of another edit', async (t) => {
  const { changes } = await audit(
    '|(rate has (instance-of (Slot)) (cardinality (N-to-1)))',
    '-(every Van has (rate (400)))',
    '+(every Van has (rate (400 550)))',
    '-(every Van has (discount ((if ((the years of Self) > 5) then 40 else 0))))',
    '+(every Van has (discount ((if ((the years of Self) > 5) then 50 else 0))))',
  );
  t.strictSame(
    changes.map(({ slot }) => slot),
    ['rate', 'discount'],
  );
});
