import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import type { MutationTestResult } from 'mutation-testing-report-schema';
import t, { type Test } from 'tap';
import { type MutantResult, type MutateResult, summarize } from '../src/features/mutate/results.ts';
import { stepSummary } from '../src/report/github/markdown.ts';
import { githubMutate } from '../src/report/github/mutate.ts';
import { htmlMutate } from '../src/report/html/index.ts';
import { killingTestLines } from '../src/report/mutate-text.ts';
import { mutateReporters } from '../src/report/reporters.ts';
import { visit } from './support/browser.ts';
import { needs } from './support/needs.ts';
import { captured, hostile } from './support/reports.ts';
import { root, Sandbox } from './support/sandbox.ts';

// A test must not write into the summary of the job that runs it.
delete process.env.GITHUB_STEP_SUMMARY;

const KB = `(every Parcel has
  (band ((if ((the weight of Self) >= 20)
          then *Heavy else *Light))))
`;

const place = { file: 'kb/post.km', line: 2, column: 36, endLine: 2, endColumn: 38 };
const change = {
  ...place,
  operator: 'other-comparison',
  original: '>=',
  subject: 'the band of every Parcel',
  coveredBy: [0, 1],
};
const witness = {
  steps: ['(*Parcel has (instance-of (Parcel)) (weight (20)))'],
  query: '(the band of *Parcel)',
  answer: '(*Heavy)',
  mutantAnswer: '(*Light)',
};
const survivor: MutantResult = { ...change, replacement: '>', status: 'survived', witness };
const killedBy = { file: 'specs/post.spec.yaml', line: 3, name: 'a light parcel' };
const killed: MutantResult = { ...change, replacement: '<=', status: 'killed', killedBy };
const invalid: MutantResult = { ...change, replacement: 'has', status: 'invalid' };
const undecided: MutantResult = {
  ...change,
  line: 3,
  column: 23,
  endLine: 3,
  endColumn: 34,
  operator: 'drop-branch',
  original: 'else *Light',
  replacement: '',
  status: 'survived',
  cases: 40,
};
const uncovered: MutantResult = { ...survivor, coveredBy: [] };
const ranAway: MutantResult = { ...killed, ranAway: true, killedBy: { ...killedBy, line: 6, name: 'no weight' } };
const ignored: MutantResult = { ...change, replacement: '=', status: 'ignored', reason: 'weights are even' };
const tests = [killedBy, { ...killedBy, line: 6, name: 'no weight' }, { ...killedBy, line: 9, name: 'a letter' }];

function resultOf(mutants: MutantResult[], more: Partial<MutateResult> = {}): MutateResult {
  const sources = Object.fromEntries(mutants.map(({ file }) => [file, KB]));
  return { summary: summarize(mutants), mutants, tests, sources, problems: [], seconds: 1, exitCode: 0, ...more };
}

function rendered(name: keyof typeof mutateReporters, result: MutateResult): string {
  return name === 'html' ? htmlMutate(result) : captured((output) => mutateReporters[name](output).end(result));
}

function viewerData(page: string): MutationTestResult {
  return JSON.parse(/<script type="application\/json" id="report">(.*?)<\/script>/s.exec(page)?.[1] ?? '');
}

const usual = resultOf([survivor, killed, invalid, undecided]);
const ofEveryKind = resultOf([...usual.mutants, uncovered, ranAway, ignored]);

t.test('a survivor shows its line, the change and the test that would kill it', async (t) => {
  t.equal(
    rendered('pretty', usual),
    `kb/post.km:2:36: a comparison changed, in the band of every Parcel
  - 2 |   (band ((if ((the weight of Self) >= 20)
  + 2 |   (band ((if ((the weight of Self) > 20)
  This test would kill it, for the mutant answers (*Light):
    - name: the band of every Parcel
      steps:
        - do: (*Parcel has (instance-of (Parcel)) (weight (20)))
        - query: (the band of *Parcel)
          expect: (*Heavy)

Undecided. No case was found on which these answer differently.
  kb/post.km:3:23: else *Light dropped, in the band of every Parcel (40 cases reached it)
  To allow a harmless mutant, put this above its line: ; km-test allow mutant: the reason

Mutation score 33.3%: the tests killed 1 of 3 mutants.
Survived: 1 that a test could kill, 1 undecided.
Left out of the score: 1 that did not load.
To write the tests that kill them, add --save specs/rules.spec.yaml
`,
  );
});

t.test('each report tells the kinds of mutant apart', async (t) => {
  const summary = stepSummary(githubMutate(ofEveryKind).summary, 2 ** 20);
  for (const text of [rendered('pretty', ofEveryKind), summary, rendered('html', ofEveryKind)]) {
    const phrases = [
      'the tests killed 2 of 5 mutants',
      '1 that ran away, stopped by a limit',
      'No test reads 1 of them',
      'No test reads it.',
      '1 that the KB allows',
      '40 cases reached it',
      '; km-test allow mutant: the reason',
    ];
    t.strictSame(
      phrases.filter((phrase) => !text.includes(phrase)),
      [],
    );
  }
  t.match(
    rendered('pretty', resultOf([{ ...undecided, cases: 0, coveredBy: [] }])),
    '(no test reads it, and no case reached it)',
  );
});

t.test('the test that is shown passes, and fails on the mutant', async (t) => {
  const spec = ['kb: post.km', 'tests:', ...killingTestLines(survivor).slice(1), ''].join('\n');
  const sandbox = new Sandbox(t, { 'post.km': KB, 'post.spec.yaml': spec });
  t.equal(sandbox.kmTest([]).status, 0);
  sandbox.write({ 'post.km': KB.replace('>=', '>') });
  t.equal(sandbox.kmTest([]).status, 1);
  const failing = { ...survivor, witness: { ...witness, answer: 'error: constraint' } };
  t.match(killingTestLines(failing).at(-1), /^ +error: constraint$/);
});

t.test('thousands of survivors stay a short report', async (t) => {
  const many = resultOf(
    Array.from({ length: 6000 }, (_, index) => ({
      ...(index % 3 ? survivor : undecided),
      file: `kb/${index % 500}.km`,
    })),
  );
  const text = rendered('pretty', many);
  t.ok(text.split('\n').length < 150);
  t.match(text, /… and 3990 more.*… and 1990 more.*… 486 more files +5832 +0 +5832 +0\.0%.*--save/s);
  t.equal(rendered('github', many).match(/^::warning /gm)?.length, 10);
  t.match(stepSummary(githubMutate(many).summary, 2 ** 20), /Survivors \(50 of 4000\).*Undecided \(50 of 2000\)/s);
  t.equal(JSON.parse(rendered('json', many)).mutants.length, 6000);
});

t.test('what was not tried is never green', async (t) => {
  const heading = (result: MutateResult): string => githubMutate(result).summary[0].markdown;
  t.match(heading(resultOf([killed])), '✅');
  t.match(heading(resultOf([])), /⚠️.*nothing to mutate/s);
  t.match(heading(resultOf([invalid])), /⚠️.*No mutant loaded/s);
  t.match(heading(resultOf([ignored])), /⚠️.*No mutant counts/s);
  const partial = { base: 'main', shard: { index: 1, count: 2 } };
  t.match(heading(resultOf([killed], { partial })), /⚠️.*edited since main; shard 1 of 2/s);
  const problems = [{ severity: 'error', code: 'specs-fail', message: 'The specs fail already.' } as const];
  for (const name of ['pretty', 'json', 'github', 'html'] as const) {
    t.match(rendered(name, resultOf([], { exitCode: 2, problems })), 'The specs fail already.', name);
  }
});

t.test('after --save, the report points to the spec', async (t) => {
  const text = rendered('pretty', { ...usual, saved: { file: 'specs/a.spec.yaml', tests: 1 } });
  t.match(text, 'Saved 1 test in specs/a.spec.yaml.');
  t.notMatch(text, /would kill|--save/);
});

t.test('JSON has the mutants as they are, and no text of files', async (t) => {
  const { summary, mutants, ...rest } = JSON.parse(rendered('json', usual));
  t.strictSame(summary, { mutants: 4, killed: 1, survived: 2, invalid: 1, ignored: 0, undecided: 1, score: 33.3 });
  t.strictSame(
    mutants.map((mutant: object) => ({ ...mutant, coveredBy: change.coveredBy })),
    usual.mutants,
  );
  t.notOk('coveredBy' in mutants[0]);
  t.strictSame(rest, { version: 1, problems: [] });
});

t.test('survivors are annotations on their lines', async (t) => {
  const [first, second, ...rest] = rendered('github', resultOf([survivor, survivor, killed, undecided])).split('\n');
  t.match(
    first,
    /^::warning file=kb\/post.km,line=2,col=36,title=2 mutants survived::No test notices.*expect: \(\*Heavy\)/,
  );
  t.match(second, /^::notice file=kb\/post.km,line=3,.*::Undecided: .*40 cases reached it.*allow mutant/);
  t.same(rest, ['']);
});

t.test('text from a KB stays text', async (t) => {
  const texts = [...hostile, '</script><script>alert(1)</script>', '<!-- <script>', '__proto__'];
  const mutants = texts.map((text) => ({
    ...survivor,
    file: text,
    subject: text,
    original: text,
    replacement: text,
    witness: { steps: [text], query: text, answer: text, mutantAnswer: text },
  }));
  const result = resultOf(mutants, { partial: { only: texts.toReversed() } });
  t.notMatch(rendered('pretty', result), /[^\P{Cc}\n]|^\s*::|##\[/mu);
  t.notMatch(rendered('github', result), /^(?!::warning |$)/m);
  t.notMatch(stepSummary(githubMutate(result).summary, 2 ** 20), /<script|<!--/);
  const page = rendered('html', result);
  t.notMatch(page, '<script>alert');
  t.same(new Set(Object.keys(viewerData(page).files)), new Set(texts));
});

t.test("the page's data fits its schema, and the page has the viewer's notices", async (t) => {
  const path = join(root, 'node_modules/mutation-testing-report-schema/dist/src/mutation-testing-report-schema.json');
  const ajv = new Ajv({ strict: false, validateFormats: false });
  const page = rendered('html', { ...ofEveryKind, sources: { 'kb/post.km': KB.replaceAll('\n', '\r') } });
  const data = viewerData(page);
  t.ok(ajv.validate(JSON.parse(readFileSync(path, 'utf8')), data), ajv.errorsText());
  const { source, mutants } = data.files['kb/post.km'];
  t.equal(source, KB);
  t.same(
    mutants.map(({ status }) => status),
    ['Survived', 'Killed', 'CompileError', 'Survived', 'NoCoverage', 'Timeout', 'Ignored'],
  );
  t.match(mutants.slice(-2), [
    { statusReason: /ran away in no weight.*a limit/ },
    { statusReason: 'weights are even' },
  ]);
  for (const notice of ['Apache License', 'Google LLC', 'Lea Verou']) t.ok(page.includes(notice), notice);
});

t.test('a test case is credited with its kill, though it fails at its place in the KB', async (t) => {
  const page = htmlMutate(resultOf([{ ...killed, killedBy: { file: 'kb/post.km', line: 1, name: 'no weight' } }]));
  t.strictSame(viewerData(page).files['kb/post.km'].mutants[0].killedBy, ['1']);
});

t.test('the page of a large KB stays small, and each test keeps its state', async (t) => {
  const many = Array.from({ length: 4000 }, (_, line) => ({ ...killedBy, line, name: `test ${line}` }));
  const coveredBy = [...many.keys()].slice(0, 3000);
  const mutants = Array.from({ length: 20_000 }, (_, index) => ({
    ...killed,
    coveredBy,
    killedBy: many[100 + (index % 50)],
  }));
  const page = htmlMutate(resultOf(mutants, { tests: many }));
  t.ok(page.length < 10e6, `${page.length} characters`);
  t.match(page, 'names only some of the tests');
  const shown = viewerData(page).files['kb/post.km'].mutants;
  const testsUnder = (key: 'coveredBy' | 'killedBy'): number => new Set(shown.flatMap((each) => each[key])).size;
  t.strictSame([testsUnder('coveredBy'), testsUnder('killedBy')], [3000, 50]);
  t.match(shown[1].description, '3000 tests cover it in all');
});

/** Sends the outer page what the viewer shows, which is in shadow trees, and the controls that collide or stick out. */
const PROBE = `<script>
const textIn = (node) => node.nodeType === 3 ? node.data : [node.shadowRoot ?? [], ...node.childNodes].flat().map(textIn).join(' ');
const allIn = (root) => [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? allIn(each.shadowRoot) : [])]);
const faults = [];
for (const type of ['error', 'securitypolicyviolation']) addEventListener(type, (event) => faults.push(event.message ?? event.blockedURI));
function checkControls() {
  const controls = allIn(document).filter((each) => each.matches('mte-theme-switch, [data-status] > *, button:not([data-test-id]), [role=tab], .parts'));
  const boxes = controls.map((each) => [each.localName, each.getBoundingClientRect()]).filter(([, box]) => box.width > 0);
  for (const [index, [name, a]] of boxes.entries()) {
    if (a.right > innerWidth) faults.push(name + ' sticks out');
    for (const [other, b] of boxes.slice(0, index)) {
      if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom) faults.push(name + ' over ' + other);
    }
  }
}
window.found = new Promise((done) => setTimeout(() => {
  for (let top = 0; top < document.body.scrollHeight; top += 20) {
    scrollTo({ top, behavior: 'instant' });
    checkControls();
  }
  const shown = textIn(document.querySelector('mutation-test-report-app')).replace(/\\s+/g, ' ');
  done('faults: [' + [...new Set(faults)] + '] ' + shown);
}, 2000));
</script>`;

/** What the page shows at each of the routes. */
function onPhone(t: Test, result: MutateResult, routes: readonly string[]): Promise<string[]> {
  const sandbox = new Sandbox(t, { 'report.html': htmlMutate(result).replace('<body>', () => `<body>${PROBE}`) });
  return Promise.all(
    routes.map(async (route) => {
      const page = await visit(t, sandbox.path('report.html'), { fragment: `#${route}`, width: 390 });
      return page.evaluate<string>('window.found');
    }),
  );
}

t.test('the page works in a browser, at the width of a phone', needs('chromium'), async (t) => {
  const [file, spec] = await onPhone(t, ofEveryKind, ['mutant/post.km', 'test/post.spec.yaml']);
  for (const text of [file, spec]) t.match(text, 'faults: []');
  t.match(file, ` ${ofEveryKind.summary.score?.toFixed(2)} 50.00 `, 'the score, and that of the covered mutants');
  t.match(file, /Survived \( ?2 ?\).*NoCoverage \( ?1 ?\).*Ignored \( ?1 ?\).*Timeout \( ?1 ?\).*every Parcel has/);
  t.match(
    spec,
    /a light parcel \(post.spec.yaml:3\) \[ ?Killing.*no weight [^[]*\[ ?Covering.*a letter [^[]*\[ ?NotCovering/,
  );
});
