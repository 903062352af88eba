import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { filesUnder } from '../src/kb/disk/folders.ts';
import { HANDLERS, handlerOf } from '../src/km/forms/handlers.ts';
import { SLOTS } from '../src/km/grammar/built-in-slots.ts';
import { findPattern, PATTERNS, patternText } from '../src/km/grammar/patterns.ts';
import { List, readTerm } from '../src/km/index.ts';
import { codeBlocks } from './support/examples.ts';
import { root, Sandbox } from './support/sandbox.ts';

/** Recorded tests are only ever added, so a run that finds fewer has missed some. */
const FEWEST_RECORDED_TESTS = 1509;

const page = readFileSync(join(root, 'docs/language.md'), 'utf8');

function codeIn(text: string): string[] {
  return [...text.matchAll(/`([^`]+)`/g)].map((match) => match[1].replaceAll('\\|', '|'));
}

/** The rows of the tables that have an example. */
const rows = page
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .map((line) => line.slice(2, -2).split(' | '))
  .filter((cells) => cells.length === 4)
  .map(([subject, , example, answer]) => ({ subjects: codeIn(subject), forms: codeIn(example), answer }));

/** Each way to write a form that has `[optional]` parts. */
function variants(form: string): string[] {
  const optional = /\[(.*?)\]/;
  return optional.test(form) ? ['', '$1'].flatMap((kept) => variants(form.replace(optional, kept))) : [form];
}

function testOf({ forms, answer }: (typeof rows)[number]): string {
  const entry = (key: string, text: string): string => `${key}: |\n        ${text}`;
  const [text] = codeIn(answer);
  const check = answer.startsWith('error')
    ? `error: ${text ?? true}`
    : entry(answer.startsWith('prints') ? 'output' : 'expect', text);
  const steps = forms.map((form, i) => `    - ${entry(i < forms.length - 1 ? 'do' : 'query', form)}`);
  return ['- steps:', ...steps, `      ${check}`].join('\n');
}

function failures(sandbox: Sandbox, paths: readonly string[]): { tests: number; failed: unknown[] } {
  const { summary, tests, problems } = JSON.parse(sandbox.kmTest(['--reporter', 'json', ...paths]).stdout);
  const steps: { status: string }[] = tests.flatMap((test: { steps: unknown[] }) => test.steps);
  const errors = problems.filter(({ severity }: { severity: string }) => severity === 'error');
  return { tests: summary.tests, failed: [...errors, ...steps.filter(({ status }) => status === 'failed')] };
}

t.test('each example in the reference gives its answer', async (t) => {
  const files = codeBlocks(page).flatMap(({ file, body }) => (file === undefined ? [] : [[file, body]]));
  const spec = ['kb: bikes.km', 'tests:', ...rows.map(testOf), ''].join('\n');
  const sandbox = new Sandbox(t, { ...Object.fromEntries(files), 'page.spec.yaml': spec });
  t.same(failures(sandbox, ['page.spec.yaml']), { tests: rows.length, failed: [] });
});

t.test('the evaluator has no action for a form that the grammar lacks', async (t) => {
  const used = new Set(PATTERNS.map(handlerOf));
  t.same(
    HANDLERS.filter((handler) => !used.has(handler)),
    [],
  );
});

t.test('the reference leaves nothing out', async (t) => {
  const subjects = rows.flatMap((row) => row.subjects);
  const terms = subjects
    .filter((subject) => /^(\(|#?')/.test(subject))
    .flatMap(variants)
    .map((text) => readTerm(text));
  const listed = new Set(terms.map((term) => (term instanceof List ? findPattern(term.items)?.index : undefined)));
  t.same(PATTERNS.filter(({ index }) => !listed.has(index)).map(patternText), [], 'forms');
  t.notOk(listed.has(undefined), 'and it lists no form that the engine lacks');

  const slots = SLOTS.builtIn.members.map(({ name }) => name);
  t.same(
    slots.filter((slot) => !subjects.includes(slot)),
    [],
    'built-in slots',
  );

  const variables = readFileSync(join(root, 'src/km/forms/lisp-bridge/variables.ts'), 'utf8');
  const settings = [...variables.matchAll(/^ +'(\*[A-Z-]+\*)':/gm)].map((match) => match[1]);
  t.ok(settings.includes('*TOLERANCE*'));
  t.same(
    settings.filter((name) => !page.includes(`\`${name}\``)),
    [],
    'settings',
  );
});

t.test('the example specs and the suite in KM pass', async (t) => {
  const specs = readdirSync(join(root, 'specs')).filter((name) => name.endsWith('.spec.yaml'));
  const paths = [...specs.map((name) => join(root, 'specs', name)), join(root, 'fixtures/test-suite.km')];
  const { status, stdout } = new Sandbox(t).kmTest(paths);
  t.equal(status, 0, 'km-test exits with 0', { stdout });
});

t.test('each answer that was recorded from KM is given', async (t) => {
  const folder = join(root, 'specs/language');
  const { status, stdout } = new Sandbox(t).kmTest(['--reporter', 'json', folder]);
  const tests: { file: string; status: string }[] = JSON.parse(stdout).tests;
  t.same(
    tests.filter((test) => test.status !== 'passed'),
    [],
    'none fails, is skipped or is todo',
  );
  t.ok(tests.length >= FEWEST_RECORDED_TESTS, `${tests.length} tests ran`);
  const specs = filesUnder(folder, (path) => /\.ya?ml$/.test(path));
  t.equal(new Set(tests.map(({ file }) => file)).size, specs.length, 'from every spec in the folder');
  t.equal(status, 0);
});
