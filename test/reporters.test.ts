import t from 'tap';
import type { FinalResults } from 'tap-parser';
import type { DiffLine, RuleSource, RunResult, StepFailure, TestResult } from '../src/features/run/results.ts';
import type { Problem } from '../src/km/index.ts';
import { prettyDiff } from '../src/report/diff-text.ts';
import { sharedCauses } from '../src/report/failure-causes.ts';
import { foldedFailures } from '../src/report/failures.ts';
import { annotationCommands } from '../src/report/github/annotations.ts';
import { stepSummary } from '../src/report/github/markdown.ts';
import { githubRun } from '../src/report/github/run.ts';
import { prettyProblems } from '../src/report/problem-text.ts';
import { lintReporters, type ReporterName, runReporters } from '../src/report/reporters.ts';
import { plain } from '../src/report/terminal.ts';
import { needs } from './support/needs.ts';
import { captured, hostile, readTap } from './support/reports.ts';
import { Sandbox } from './support/sandbox.ts';

// A test must not write into the summary of the job that runs it.
delete process.env.GITHUB_STEP_SUMMARY;

function passed(name: string, more: Partial<TestResult> = {}): TestResult {
  return { file: 'specs/a.spec.yaml', line: 2, name, status: 'passed', steps: [], seconds: 0.25, ...more };
}

function failed(name: string, failure: Partial<StepFailure>, query = '(a Car)', line = 3): TestResult {
  const step = { line, query, status: 'failed', failure: { kind: 'mismatch', message: 'Wrong.', ...failure } } as const;
  return passed(name, { status: 'failed', steps: [step] });
}

function problemWith(text: string, more: Partial<Problem> = {}): Problem {
  const place = { file: 'kb/a.km', line: 4, column: 2 };
  return { severity: 'error', code: 'syntax', message: text, excerpt: { text, caret: 1 }, ...place, ...more };
}

function reportOf(tests: TestResult[], problems: Problem[] = []): RunResult {
  const count = (status: string): number => tests.filter((test) => test.status === status).length;
  const [passed, failed, skipped, todo] = ['passed', 'failed', 'skipped', 'todo'].map(count);
  const summary = { tests: tests.length, passed, failed, skipped, todo };
  const exitCode = failed + problems.length > 0 ? 1 : 0;
  return { summary, tests, problems, updates: [], dependencies: {}, bailed: false, seconds: 0.5, exitCode };
}

function rendered(name: ReporterName, report: RunResult): string {
  return captured((output) => {
    const reporter = runReporters[name](output);
    for (const problem of report.problems) reporter.problem?.(problem);
    for (const test of report.tests) reporter.test?.(test);
    void reporter.end(report);
  });
}

const hostileReport = reportOf(
  hostile.flatMap((text) => {
    const diff: DiffLine[] = (['same', 'missing', 'unexpected'] as const).map((kind) => ({ kind, text }));
    const sources = [{ file: text, line: 1, column: 1, role: 'gave', rule: text } as const];
    const error = problemWith(text, { fix: text, lispName: text, related: [{ note: text }] });
    return [
      passed(text, { file: text }),
      passed(text, { status: 'skipped', reason: text }),
      failed(text, { message: text, expected: text, actual: text, diff, sources, error }, text),
    ];
  }),
  hostile.flatMap((text) => [problemWith(text, { file: text }), problemWith(text, { severity: 'warning' })]),
);
const count = hostile.length;

t.test('no report holds a control character or a forged workflow command', async (t) => {
  for (const name of ['pretty', 'tap', 'json', 'junit', 'github'] as const) {
    const lint = captured((output) =>
      lintReporters[name](output).end({ command: 'lint', files: 1, problems: hostileReport.problems }),
    );
    const text = rendered(name, hostileReport) + lint;
    t.equal(text.replaceAll('\n', '').search(/[\p{Cc}\p{Cs}\u2028]/u), -1, name);
    t.equal(text.search(/##\[/), -1, name);
    t.equal(text.search(name === 'github' ? /^(?!::(error|warning) [^:]*title=[^:]*::|$)/m : /^\s*::/m), -1, name);
  }
});

t.test('tap-parser reads every point, and the answers in it', async (t) => {
  const { points, final, strays } = readTap(rendered('tap', hostileReport));
  t.same(strays, []);
  t.has(final, { ok: false, count: 4 * count, fail: 2 * count, skip: count, todo: 0, plan: { end: 4 * count } });
  t.equal(points[count].name, 'a # SKIP b');
  const answers = points.flatMap((point) => point.diag?.failures?.[0].actual.trimEnd() ?? []);
  t.same(answers, hostile);
});

t.test('prove reads every point', needs('prove'), async (t) => {
  const sandbox = new Sandbox(t, {
    'bad.tap': rendered('tap', hostileReport),
    'good.tap': rendered('tap', reportOf([passed('a'), { ...failed('b', {}), status: 'todo' }])),
  });
  const { stdout } = sandbox.spawn('prove', ['--exec', 'cat', 'bad.tap']);
  t.match(stdout, `Tests: ${4 * count} Failed: ${2 * count})`);
  t.notMatch(stdout, 'Parse errors');
  t.equal(sandbox.spawn('prove', ['--exec', 'cat', 'good.tap']).status, 0);
});

t.test('JSON carries text exactly', async (t) => {
  const { version, summary, tests, problems } = JSON.parse(rendered('json', hostileReport));
  t.same([version, summary], [1, { tests: 3 * count, passed: count, failed: count, skipped: count, todo: 0 }]);
  t.equal(problems.length, 2 * count);
  hostile.forEach((text, index) => {
    t.has(tests[3 * index + 2], { name: text, steps: [{ query: text, actual: text, sources: [{ file: text }] }] });
  });
});

t.test('a strict XML parser reads every JUnit case', needs('xmllint'), async (t) => {
  const sandbox = new Sandbox(t, {
    'hostile.xml': rendered('junit', hostileReport),
    'twins.xml': rendered('junit', reportOf([passed('a'), passed('a (2)'), failed('a', { kind: 'needs-lisp' })])),
  });
  const ask = (file: string, path: string): string => sandbox.spawn('xmllint', ['--xpath', path, file]).stdout.trim();
  t.has(sandbox.spawn('xmllint', ['--noout', 'hostile.xml']), { status: 0, stderr: '' });
  t.equal(ask('hostile.xml', 'count(//testcase)'), `${4 * count}`);
  for (const [element, total] of Object.entries({ failure: 'failures', error: 'errors', skipped: 'skipped' })) {
    t.equal(ask('hostile.xml', `concat(count(//${element}), " ", /testsuites/@${total})`), `${count} ${count}`);
  }
  t.equal(ask('hostile.xml', 'string(//failure[contains(@message, "script")]/@message)'), hostile[12]);
  t.equal(ask('twins.xml', 'string(//testcase[error]/@name)'), 'a (3)', 'names are unique, for GitLab');
});

t.test('annotations stop at ten, and the tenth counts the rest', async (t) => {
  const lines = (total: number): string[] => {
    const tests = Array.from({ length: total }, (_, index) => failed('a, b: 5%', {}, '(a Car)', index + 1));
    return annotationCommands(githubRun(reportOf(tests)).annotations)
      .trimEnd()
      .split('\n');
  };
  t.equal(lines(1)[0], '::error file=specs/a.spec.yaml,line=1,title=a%2C b%3A 5%25::KM> (a Car)%0AWrong.');
  t.notMatch(lines(10)[9], 'more');
  t.equal(lines(25).length, 10);
  t.match(lines(25)[9], /line=10,.*and 15 more/);
});

t.test('the step summary keeps text as text, and lists every failure within its limit', async (t) => {
  const markdown = stepSummary(githubRun(hostileReport).summary, 2 ** 20);
  t.equal(markdown.search(/<script|`/), -1);
  t.equal(markdown.split('</pre>').length, markdown.split('<pre ').length);

  const diff = Array.from({ length: 100 }, (): DiffLine => ({ kind: 'missing', text: '<é>'.repeat(20) }));
  const { summary } = githubRun(reportOf(Array.from({ length: 500 }, (_, n) => failed(`test ${n}`, { diff }))));
  const roomy = stepSummary(summary, 2 ** 20);
  t.ok(Buffer.byteLength(roomy) <= 2 ** 20);
  t.equal(roomy.match(/test \d+\n\n<pre lang="diff">\n.*\n.*\n- &lt;é/g)?.length, 500);
  const tight = stepSummary(summary, 20_000);
  t.ok(Buffer.byteLength(tight) <= 20_000);
  t.match(tight, `and ${500 - (tight.split('<pre ').length - 1)} more`);
});

t.test('the pretty report', async (t) => {
  const lisp: Problem = { severity: 'error', code: 'needs-lisp', message: 'Nothing defines F.', lispName: 'F' };
  const unloaded: Partial<TestResult> = {
    file: 'specs/b.spec.yaml',
    status: 'failed',
    error: { severity: 'error', code: 'file', message: 'The KB did not load.' },
  };
  const report = reportOf([
    passed('mended', { status: 'todo', todoPassed: true }),
    failed('parts', {
      diff: [
        { kind: 'same', text: '_Chassis1' },
        { kind: 'unexpected', text: '_Motor1' },
        { kind: 'missing', text: '_Engine1' },
      ],
      sources: [{ file: 'kb/a.km', line: 7, column: 3, role: 'gave', rule: 'the parts of every Car: (a Motor)' }],
    }),
    failed('escape', { kind: 'needs-lisp', message: lisp.message, error: lisp }),
    passed('first', unloaded),
    passed('second', unloaded),
  ]);
  t.equal(
    rendered('pretty', report),
    `✗ specs/a.spec.yaml (0 passed, 2 failed, 1 todo)
✗ specs/b.spec.yaml (0 passed, 2 failed)

FAIL specs/a.spec.yaml:3 parts
  KM> (a Car)
  Wrong.
    _Chassis1
  - _Engine1
  + _Motor1
  Rules that gave the unexpected values:
    kb/a.km:7 the parts of every Car: (a Motor)

NEEDS-LISP specs/a.spec.yaml:3 escape
  KM> (a Car)
  error[needs-lisp]: Nothing defines F.

FAIL specs/b.spec.yaml:2 first, and 1 other test
  error[file]: The KB did not load.

needs-lisp: nothing defines these functions. Name a .lisp file that does as part of the KB.
  F: 1 test

5 tests: 0 passed, 4 failed, 1 todo (0.50 s)
`,
  );
});

t.test('failures with one cause are grouped under its line of the KB', async (t) => {
  const source = (line: number, role: 'gave' | 'tried', slot = 'parts'): RuleSource => ({
    file: 'kb/a.km',
    line,
    column: 3,
    role,
    rule: `the ${slot} of every Car: (a Motor)`,
  });
  const grounds = [{ file: 'kb/a.km', line: 7, text: source(7, 'gave').rule, isLast: true }];
  const report = reportOf([
    failed('car', { sources: [source(7, 'gave')], grounds }),
    failed('taxi', { sources: [source(2, 'gave'), source(7, 'gave')], grounds }, '(a Taxi)', 9),
    failed('van', { sources: [source(7, 'tried'), source(20, 'tried', 'seats')] }, '(a Van)', 12),
    failed('bus', { sources: [source(30, 'gave', 'seats')] }, '(a Bus)', 15),
  ]);
  t.match(
    rendered('pretty', report),
    `
2 failures lead back to kb/a.km:7
  the parts of every Car: (a Motor)
    specs/a.spec.yaml:3 car
    specs/a.spec.yaml:9 taxi

4 tests`,
  );
  const { annotations, summary } = githubRun(report);
  t.match(annotationCommands(annotations), /^::error file=kb\/a.km,line=7,title=2 failures/);
  t.equal(stepSummary(summary, 2 ** 20).match(/<details>/g)?.length, 2);

  const edit = { file: 'kb/a.km', line: 8, kind: 'changed', subject: 'the parts of every Car' } as const;
  const causes = sharedCauses(foldedFailures(report), { edits: [{ ...edit, verdict: 'changed' }], changes: [] });
  t.same(
    causes.map(({ line, text, failures }) => [line, text, failures.map(({ test }) => test)]),
    [[8, 'changed the parts of every Car', ['car', 'taxi', 'van']]],
    'with an audit, under the edit',
  );
});

t.test('an error that keeps tests from running is shown once', async (t) => {
  const error = problemWith('Unbalanced.', { excerpt: undefined });
  const text = rendered('pretty', reportOf([passed('a', { status: 'failed', error })], [error]));
  t.equal(text.split('Unbalanced.').length, 2);
  t.match(text, 'FAIL specs/a.spec.yaml:2 a\n  Not run, because of the error at kb/a.km:4:2.\n');
});

t.test('a problem has a caret and a fix, and repeats are grouped', async (t) => {
  const problem = problemWith('No.', { fix: 'Write a.', excerpt: { text: '\t(\x1b an X)', caret: 4 } });
  t.same(prettyProblems([problem, { ...problem, line: 9 }], plain), [
    [
      'kb/a.km:4:2: error[syntax]: No.',
      '  4 |  (\\u001b an X)',
      '    |          ^',
      '  fix: Write a.',
      '  also at kb/a.km:9:2',
    ],
  ]);
  const long = problemWith('No.', { excerpt: { text: `${'a'.repeat(900)}X${'a'.repeat(900)}`, caret: 900 } });
  const [[, excerpt, caret]] = prettyProblems([long], plain);
  t.equal(excerpt.indexOf('X'), caret.indexOf('^'));
  t.ok(excerpt.length <= 120);
});

t.test('a flood of problems is cut short, and errors are kept before warnings', async (t) => {
  const repeats = Array.from({ length: 150 }, (_, n) => problemWith('No.', { line: n + 1 }));
  const warnings = Array.from({ length: 600 }, (_, n) => problemWith(`Odd ${n}.`, { severity: 'warning' }));
  const blocks = prettyProblems([...warnings, ...repeats], plain);
  t.equal(blocks.length, 501);
  t.match(blocks[499].slice(-2), ['also at kb/a.km:101:2', 'and at 49 more places']);
  t.match(blocks[500], ['Not shown: 0 errors, 101 warnings.']);
});

t.test('a diff folds what is far from any change', async (t) => {
  const diff = Array.from({ length: 12 }, (_, n): DiffLine => ({ kind: n === 7 ? 'missing' : 'same', text: `${n}` }));
  t.equal(prettyDiff(diff, plain).join('|'), '  … 4 more, the same|  4|  5|  6|- 7|  8|  9|  10|  11');
});

t.test('lint fails in TAP for an error, and not for a warning', async (t) => {
  const verdict = (problems: Problem[]): FinalResults =>
    readTap(captured((output) => lintReporters.tap(output).end({ command: 'lint', files: 2, problems }))).final;
  t.has(verdict([problemWith('Odd.', { severity: 'warning' })]), { ok: true, count: 1 });
  t.has(verdict([problemWith('Wrong.')]), { ok: false, count: 1 });
});

t.test('in JUnit, a test has the same class and name in every shard', async (t) => {
  const box = new Sandbox(t, {
    'a.km': "(same has (test-case ('((1 = 1)))))",
    'a.spec.yaml': `kb: a.km\ntest-cases: true\ntests:\n${'  - { name: same, query: 1, expect: 1 }\n'.repeat(2)}`,
    'a.test.km': '(print "same") (1 = 1)',
    'b.spec.yaml': 'kb: a.km\ntest-cases: true',
  });
  const names = (...flags: string[]): string[] =>
    box.kmTest(['--reporter', 'junit', ...flags]).stdout.match(/name="[^"]*" classname="[^"]*"/g) ?? [];
  const whole = names().sort();
  t.equal(new Set(whole).size, 5);
  t.strictSame([1, 2, 3].flatMap((index) => names('--shard', `${index}/3`)).sort(), whole);
});
