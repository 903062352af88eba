import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import t from 'tap';
import { parse } from 'yaml';
import { CHECK_CODES, LINT_CODES } from '../src/common/codes.ts';
import { filesUnder } from '../src/kb/disk/folders.ts';
import { Source } from '../src/km/index.ts';
import { PROJECT_KEYS, parseProject } from '../src/project/parse-project.ts';
import { parseSpec } from '../src/spec/index.ts';
import { ALLOWED_CODES, SPEC_KEYS, STEP_KEYS, TEST_CASES_KEYS, TEST_KEYS } from '../src/spec/suite.ts';
import { root } from './support/sandbox.ts';

const [specSchema, projectSchema] = ['spec', 'project'].map((name) =>
  JSON.parse(readFileSync(join(root, `schema/${name}.schema.json`), 'utf8')),
);
const [isValidSpec, isValidProject] = [specSchema, projectSchema].map((schema) => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
  return (text: string): boolean => validate(parse(text, { merge: true }));
});

/** Each is given to every key. */
const VALUES = [
  ['', 'null', '~', 'true', 'False', 'no', 'OFF', 'Y', 'none', 'NIL', '"false"', 'word', 'cannot-fail'],
  ['0', '1', '2', '2.0', '2.5', '.5', '+3', '1e2', '100', '101', '-1', '0x10', '1_000', '5s'],
  ['"0"', '"5"', "'2.5'", '"100"', '"101"', '"-1"', '"0x10"'],
  ['[]', '[a]', '[1, true]', '[cannot-fail, errors-off]', '[[a]]', '[{ a: b }]', '{}', '{ a: b }'],
].flat();

/** A schema sees `key: null` and `key:` as one, and refuses both. Where the text is a name or a path, null is that word. */
const NULL_AS_WORD = /\b(query|do|includes|excludes|kb|specs): (null|~)$/m;

/** A schema cannot see that the test does not use a column. */
const UNUSED_COLUMN = 'each: [{ a: b }]';

/** A spec with nothing to run is read, so that tests can be added to it, but it fails a run. */
async function runs(text: string): Promise<boolean> {
  const { spec } = parseSpec(new Source('a.spec.yaml', text));
  return spec !== undefined && (spec.tests.length > 0 || spec.testCases !== undefined);
}

async function disagreements(
  texts: readonly string[],
  isValid: (text: string) => boolean,
  isRead: (text: string) => Promise<boolean>,
): Promise<string[]> {
  const found: string[] = [];
  const comparable = texts.filter((text) => !NULL_AS_WORD.test(text) && !text.includes(UNUSED_COLUMN));
  for (const text of comparable) if (isValid(text) !== (await isRead(text))) found.push(text);
  return found;
}

const entriesFor = (keys: readonly string[]): string[] =>
  keys.flatMap((key) => VALUES.map((value) => `${key}: ${value}`));

/** A later entry takes the place of an earlier one with its key. */
function mapOf(entries: readonly string[], indent: number): string {
  return [...new Map(entries.map((entry) => [entry.split(':')[0], entry])).values()].join(`\n${' '.repeat(indent)}`);
}

t.test('the schemas list the keys and the codes that the readers do', async (t) => {
  const { definitions, properties } = specSchema;
  const maps = [specSchema, definitions.test, definitions.step, properties['test-cases'], projectSchema];
  t.strictSame(
    maps.map((map) => new Set(Object.keys(map.properties))),
    [SPEC_KEYS, TEST_KEYS, STEP_KEYS, TEST_CASES_KEYS, PROJECT_KEYS].map((keys) => new Set(keys)),
  );
  t.strictSame(definitions.code.enum, ALLOWED_CODES);
  t.strictSame(projectSchema.definitions.code.enum, [...LINT_CODES, ...CHECK_CODES]);
});

t.test('the schema and the reader agree on every kind of value at every key of a spec', async (t) => {
  const starts = [['query: (q)'], ['query: (q)', 'expect: 1'], ['do: (q)'], ['steps: [{ query: (q) }]']];
  const texts = [
    ...entriesFor(SPEC_KEYS).flatMap((entry) => [
      entry,
      mapOf(['tests: [{ query: (q) }]', entry], 0),
      mapOf(['test-cases: true', entry], 0),
    ]),
    ...entriesFor(TEST_CASES_KEYS).map((entry) => `test-cases:\n  ${entry}`),
    ...starts.flatMap((start) => [
      ...entriesFor(TEST_KEYS).map((entry) => `tests:\n  - ${mapOf([...start, entry], 4)}`),
      ...entriesFor(STEP_KEYS).map((entry) => `tests:\n  - steps:\n      - ${mapOf([...start, entry], 8)}`),
    ]),
    ...VALUES,
    ...['count', 'tolerance', 'timeout', 'expect'].map(
      (key) => `tests: [{ query: (q), ${key}: $n, each: [{ n: 1 }] }]`,
    ),
    "tests: [{ for-all: { '*P': $c }, holds: (q *P), each: [{ c: Car }] }]",
    'tests: [{ steps: [{ query: $q, ordered: $o }], each: [{ q: 1, o: true }] }]',
    ...['*a', '[*a]', '{ skip: true }', '{ nmae: b }', '*a\n    do: (q)', '*a\n    expect: 2'].map(
      (merge) => `tests:\n  - &a { query: (q), expect: 1 }\n  - name: b\n    <<: ${merge}`,
    ),
  ];
  t.strictSame(await disagreements(texts, isValidSpec, runs), [], `${texts.length} specs`);
});

t.test('they agree on the keys that can stand together', async (t) => {
  const entries = [
    ['query: (q)', 'do: (q)', 'steps: [{ query: (q) }]', 'holds: (q *P)'],
    ['expect: 1', 'includes: a', 'count: 2', 'ordered: true'],
    ['output:', 'error: true', 'error: no', 'skip: why', 'timeout: 1', 'tolerance: 0', 'allow: errors-off', 'nmae: a'],
    ['locked: true'],
    ["for-all: { '*P': Car }", 'assume: (q)', 'after: Move'],
  ].flat();
  const triples = entries.flatMap((a) => entries.flatMap((b) => entries.slice(0, 4).map((start) => [start, a, b])));
  const texts = triples.map((triple) => `tests:\n  - ${mapOf(triple, 4)}`);
  t.strictSame(await disagreements(texts, isValidSpec, runs), []);
});

t.test('the recorded specs are valid', async (t) => {
  const recorded = filesUnder(join(root, 'specs/language'), (path) => path.endsWith('.yaml'));
  const invalid = recorded.filter((path) => !isValidSpec(readFileSync(path, 'utf8')));
  t.strictSame(invalid, [], `${recorded.length} specs`);
});

t.test('the schema and the reader agree on project files', async (t) => {
  const isRead = async (text: string): Promise<boolean> => {
    const { problems, ignore = [] } = parseProject(new Source('km-test.yaml', text), '/km-test.yaml');
    return (
      problems.length === 0 && ignore.every(({ text }) => [...LINT_CODES, ...CHECK_CODES].some((code) => code === text))
    );
  };
  const others = [
    'ignore: syntax',
    'ignore: [syntax]',
    "kb: ''",
    'kb: " "',
    '# Nothing yet.',
    'kbs: a',
    'tests: specs',
  ];
  t.strictSame(await disagreements([...entriesFor(PROJECT_KEYS), ...VALUES, ...others], isValidProject, isRead), []);
});
