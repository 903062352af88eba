import t, { type Test } from 'tap';
import { type RunOptions, type RunResult, runSpecs } from '../src/features/run/index.ts';
import { Sessions } from '../src/features/run/sessions/sessions.ts';
import { type Files, Sandbox } from './support/sandbox.ts';

const kb = (size: number, rest = ''): string => `(every Car has (size (${size})) (color (*Red)))\n${rest}`;
const test = (slot: string, answer: string): string => `  - query: (the ${slot} of (a Car))\n    expect: ${answer}\n`;
const spec = (head = ''): string => `kb: kb\n${head}tests:\n${test('size', '1')}${test('color', '(*Red)')}`;
const withTest = (text: string): string => `${spec()}  - ${text}\n`;

interface Story {
  readonly first: Files;
  /** Each save, and how many results the run after it reuses. */
  readonly saves: readonly (readonly [Files, number])[];
  readonly options?: RunOptions;
}

const STORIES: Record<string, Story> = {
  'a rule is edited, and a failure always runs again': {
    first: {},
    saves: [
      [{ 'kb/a.km': kb(2) }, 1],
      [{ 'kb/a.km': `; A line that moves the rule.\n${kb(2)}` }, 1],
      [{ 'kb/a.km': kb(1) }, 1],
      [{}, 2],
    ],
  },
  'a broken save, and then a good one': {
    first: { 'kb/b.km': '(Van has (superclasses (Car)))' },
    saves: [
      [{ 'kb/b.km': '(Van has (superclasses (Car))) (Bus has' }, 0],
      [{ 'kb/b.km': '(Van has (superclasses (Car)))' }, 2],
      [{ 'a.spec.yaml': 'tests: [' }, 0],
      [{ 'a.spec.yaml': spec() }, 2],
    ],
  },
  'tests that move in their spec, and a new setup': {
    first: {},
    saves: [
      [{ 'a.spec.yaml': spec('# A comment.\n') }, 2],
      [{ 'a.spec.yaml': spec('setup: (every Car has (size (2)))\n') }, 0],
    ],
  },
  'a setup that reads what was edited': {
    first: {
      'a.spec.yaml':
        'kb: kb\nsetup: (the size of (*A has (instance-of (Car))))\ntests: [{ query: (the size of *A), expect: 1 }]',
    },
    saves: [[{ 'kb/a.km': kb(2) }, 0]],
  },
  'a test that loads a file': {
    first: {
      'a.spec.yaml': withTest('steps: [do: (load-kb "more.km"), { query: (the n of *M), expect: 1 }]'),
      'more.km': '(*M has (n (1)))',
    },
    saves: [[{ 'more.km': '(*M has (n (2)))' }, 2]],
  },
  'a label becomes a name of the KB': {
    first: { 'a.spec.yaml': withTest('{ query: (a Car), expect: _Car7 }') },
    saves: [[{ 'kb/a.km': kb(1, '(every Van has (like (_Car7)))') }, 0]],
  },
  'a test-case moves in its file': {
    first: { 'a.spec.yaml': spec('test-cases: true\n'), 'kb/b.km': "(Car has (test-case ('((1 = 1)))))" },
    saves: [
      [{}, 3],
      [{ 'kb/b.km': "\n(Car has (test-case ('((1 = 1)))))" }, 2],
    ],
  },
  'a .km suite': {
    first: { 'b.test.km': '((the size of (a Car)) = 1)' },
    options: { kb: ['kb'] },
    saves: [
      [{ 'kb/a.km': kb(1, '(every Van has (size (3)))') }, 3],
      [{ 'kb/a.km': kb(2) }, 1],
    ],
  },
  'coverage needs every test to run': { first: {}, options: { coverage: true }, saves: [[{}, 0]] },
};

function comparable({ tests, problems, coverage, exitCode }: RunResult): unknown {
  return { tests: tests.map((each) => ({ ...each, seconds: 0 })), problems, coverage, exitCode };
}

async function tell(t: Test, { first, saves, options }: Story): Promise<void> {
  const sandbox = new Sandbox(t, { 'kb/a.km': kb(1), 'a.spec.yaml': spec(), ...first });
  const cold = { ...options, cwd: sandbox.dir, recordAnswers: true };
  const warm = { ...cold, sessions: new Sessions({ staysWarm: true }) };
  t.match(await runSpecs([], warm), { exitCode: 0, summary: { reused: 0 } }, 'the first run passes');
  for (const [index, [files, reused]] of saves.entries()) {
    sandbox.write(files);
    const result = await runSpecs([], warm);
    t.same(comparable(result), comparable(await runSpecs([], cold)), `save ${index + 1} gives a cold run's result`);
    t.equal(result.summary.reused, reused, `and reuses ${reused}`);
  }
}

for (const [name, story] of Object.entries(STORIES)) t.test(name, (t) => tell(t, story));
