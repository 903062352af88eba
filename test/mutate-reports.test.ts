import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import t from 'tap';
import { type MutantResult, type MutateResult, summarize } from '../src/features/mutate/results.ts';
import { stepSummary } from '../src/report/github/markdown.ts';
import { githubMutate } from '../src/report/github/mutate.ts';
import { htmlMutate } from '../src/report/html/index.ts';
import { killingTestLines } from '../src/report/mutate-text.ts';
import { mutateReporters } from '../src/report/reporters.ts';
import { pageInBrowser } from './support/browser.ts';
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
const change = { ...place, operator: 'other-comparison', original: '>=', subject: 'the band of every Parcel' };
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
const equivalent: MutantResult = {
  ...change,
  line: 3,
  column: 23,
  endLine: 3,
  endColumn: 34,
  operator: 'drop-branch',
  original: 'else *Light',
  replacement: '',
  status: 'survived',
};

function resultOf(mutants: MutantResult[], more: Partial<MutateResult> = {}): MutateResult {
  const sources = Object.fromEntries(mutants.map(({ file }) => [file, KB]));
  return { summary: summarize(mutants), mutants, sources, problems: [], seconds: 1, exitCode: 0, ...more };
}

function rendered(name: keyof typeof mutateReporters, result: MutateResult): string {
  return name === 'html' ? htmlMutate(result) : captured((output) => mutateReporters[name](output).end(result));
}

function viewerData(page: string): { files: Record<string, { source: string; mutants: { status: string }[] }> } {
  return JSON.parse(/<script type="application\/json" id="report">(.*?)<\/script>/s.exec(page)?.[1] ?? '');
}

const usual = resultOf([survivor, killed, invalid, equivalent]);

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

Probably equivalent: no scenario was found that tells these from the KB.
  kb/post.km:3:23: else *Light dropped, in the band of every Parcel

Mutation score 33.3%: the tests killed 1 of 3 mutants.
1 survived that a test could kill, 1 survived with no witness, 1 did not load.
To write the tests that kill them, add --save specs/rules.spec.yaml
`,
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
      ...(index % 3 ? survivor : equivalent),
      file: `kb/${index % 500}.km`,
    })),
  );
  const text = rendered('pretty', many);
  t.ok(text.split('\n').length < 150);
  t.match(text, /… and 3990 more.*… and 1990 more.*… 486 more files +5832 +0 +5832 +0\.0%.*--save/s);
  t.equal(rendered('github', many).match(/^::warning /gm)?.length, 10);
  t.match(stepSummary(githubMutate(many).summary, 2 ** 20), /Survivors \(50 of 4000\).*equivalent \(50 of 2000\)/s);
  t.equal(JSON.parse(rendered('json', many)).mutants.length, 6000);
});

t.test('what was not tried is never green', async (t) => {
  const heading = (result: MutateResult): string => githubMutate(result).summary[0].markdown;
  t.match(heading(resultOf([killed])), '✅');
  t.match(heading(resultOf([])), /⚠️.*nothing to mutate/s);
  t.match(heading(resultOf([invalid])), /⚠️.*No mutant loaded/s);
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
  const summary = { mutants: 4, killed: 1, survived: 2, invalid: 1, score: 33.3 };
  t.strictSame(JSON.parse(rendered('json', usual)), { version: 1, summary, mutants: usual.mutants, problems: [] });
});

t.test('survivors are annotations on their lines', async (t) => {
  const [first, second, ...rest] = rendered('github', resultOf([survivor, survivor, killed, equivalent])).split('\n');
  t.match(
    first,
    /^::warning file=kb\/post.km,line=2,col=36,title=2 mutants survived::No test notices.*expect: \(\*Heavy\)/,
  );
  t.match(second, /^::notice file=kb\/post.km,line=3,.*::Probably equivalent/);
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
  const page = rendered('html', { ...usual, sources: { 'kb/post.km': KB.replaceAll('\n', '\r') } });
  const data = viewerData(page);
  t.ok(ajv.validate(JSON.parse(readFileSync(path, 'utf8')), data), ajv.errorsText());
  const { source, mutants } = data.files['kb/post.km'];
  t.equal(source, KB);
  t.same(
    mutants.map(({ status }) => status),
    ['Survived', 'Killed', 'CompileError', 'Survived'],
  );
  for (const notice of ['Apache License', 'Google LLC', 'Lea Verou']) t.ok(page.includes(notice), notice);
});

/** Copies what the viewer shows, which is in shadow trees, to where a dump of the page has it. */
const PROBE = `<script>
const textIn = (node) => node.nodeType === 3 ? node.data : [node.shadowRoot ?? [], ...node.childNodes].flat().map(textIn).join(' ');
const faults = [];
for (const type of ['error', 'securitypolicyviolation']) addEventListener(type, (event) => faults.push(event.message ?? event.blockedURI));
setTimeout(() => {
  const shown = textIn(document.querySelector('mutation-test-report-app'));
  document.documentElement.textContent = 'faults: [' + faults + '] ' + shown.replace(/\\s+/g, ' ');
}, 2000);
</script>`;

t.test('the page works in a browser', needs('chromium'), async (t) => {
  const sandbox = new Sandbox(t, { 'report.html': rendered('html', usual).replace('<body>', () => `<body>${PROBE}`) });
  const stdout = pageInBrowser(sandbox, 'report.html', '#mutant/post.km');
  t.match(stdout, 'faults: []');
  t.match(stdout, /33\.33/);
  t.match(stdout, /Survived \( ?2 ?\)/);
  t.match(stdout, /every Parcel has/);
});
