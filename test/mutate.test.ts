import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { chooseMutants } from '../src/features/mutate/choose-mutants.ts';
import { type MutantResult, type MutateOptions, mutateKb, runMutants } from '../src/features/mutate/index.ts';
import { dryRun } from '../src/features/mutate/tested-kbs.ts';
import { runSpecs } from '../src/index.ts';
import { garage, garageSpec, withMotor } from './support/garage.ts';
import { type Files, root, Sandbox } from './support/sandbox.ts';

const projects: Record<string, Files> = parse(readFileSync(join(root, 'test/data/mutate/projects.yaml'), 'utf8'));
const MAX_STEPS = 20_000;

const mutate = (box: Sandbox, options: MutateOptions = {}) =>
  mutateKb({ cwd: box.path('.'), jobs: 1, maxSteps: MAX_STEPS, ...options });

function editedText(text: string, { line, column, original, replacement }: MutantResult): string {
  const offset = text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
  return text.slice(0, offset) + replacement + text.slice(offset + original.length);
}

/** The slow way: the mutant is written to its file, and the specs run from cold. */
async function coldStatus(box: Sandbox, mutant: MutantResult): Promise<string> {
  const text = box.read(mutant.file);
  box.write({ [mutant.file]: editedText(text, mutant) });
  const { exitCode, problems } = await runSpecs([], { cwd: box.path('.'), jobs: 1, maxSteps: MAX_STEPS });
  box.write({ [mutant.file]: text });
  if (problems.some(({ severity, file }) => severity === 'error' && file?.endsWith('.km'))) return 'invalid';
  return exitCode === 0 ? 'survived' : 'killed';
}

async function misjudged(box: Sandbox, mutants: readonly MutantResult[]): Promise<string[]> {
  const wrong: string[] = [];
  for (const mutant of mutants) {
    const cold = await coldStatus(box, mutant);
    const { file, line, operator, status } = mutant;
    if (cold !== status) wrong.push(`${file}:${line} ${operator}: ${status}, and from cold ${cold}`);
  }
  return wrong;
}

/** Forms that have no mutants make each file long enough to be loaded in parts. */
function lengthened(files: Files): Files {
  const padded = (text: string): string => text.replaceAll('\n', `\n${'(ignore 1) '.repeat(70)}\n`);
  return Object.fromEntries(
    Object.entries(files).map(([file, text]) => [file, file.endsWith('.km') ? padded(String(text)) : text]),
  );
}

for (const [name, files] of Object.entries(projects)) {
  for (const [layout, laidOut] of Object.entries({
    'short files': files,
    ...(!name.includes('run away') && { 'long files': lengthened(files) }),
  })) {
    t.test(`each status is that of a cold run: ${name}, in ${layout}`, async (t) => {
      const box = new Sandbox(t, laidOut);
      const { mutants, summary, problems } = await mutate(box);
      t.same(problems, []);
      t.ok(summary.killed > 0 && summary.survived > 0, 'both statuses occur');
      t.same(await misjudged(box, mutants), []);
    });
  }
}

t.test('the clock decides no status', async (t) => {
  const box = new Sandbox(t, projects['a file that another loads, and one that a test loads']);
  const tested = await dryRun([], { jobs: 1 }, box.dir);
  const mutants = chooseMutants(tested.kbs, {}, box.dir);
  const within = (timeout: number) =>
    runMutants({ ...tested, settings: { ...tested.settings, timeout } }, mutants, { jobs: 1 });
  t.same(await within(1e-9), await within(30));
});

t.test('a mutant that is only slow survives, and one that never ends has run away', async (t) => {
  const swapped = async (lisp: string): Promise<MutantResult | undefined> => {
    const box = new Sandbox(t, {
      'k.km': `(every Job has (cost ((if (the offer of Self) then 5 else (the estimate of Self))))\n(estimate (#'(LAMBDA () ${lisp}))))`,
      'a.spec.yaml': 'kb: k.km\ntests: [{ query: (the cost of (a Job with (offer (t)))), expect: 5 }]',
    });
    return (await mutate(box, { maxSteps: undefined, timeout: 5 })).mutants.find(
      ({ operator }) => operator === 'swap-branches',
    );
  };
  t.has(await swapped('(DOTIMES (I 400000 5) (+ I 1))'), { status: 'survived', coveredBy: [0] });
  t.has(await swapped('(LOOP)'), { status: 'killed', ranAway: true });
});

t.test('a survivor with no witness is undecided, and a comment can allow it', async (t) => {
  const rule = '(every Job has (hours ((if ((the days of Self) > 5) then 40 else (8 * (the days of Self))))))';
  const rows = [4, 5, 6].map(
    (days) => `  - { query: (the hours of (a Job with (days (${days})))), expect: ${Math.min(40, 8 * days)} }`,
  );
  const box = new Sandbox(t, { 'k.km': rule, 'a.spec.yaml': ['kb: k.km', 'tests:', ...rows].join('\n') });
  const before = await mutate(box, { minScore: 100 });
  const same = before.mutants.find(({ replacement }) => replacement === '>=');
  t.match([before.exitCode, same?.status, same?.witness, (same?.cases ?? 0) > 10], [1, 'survived', undefined, true]);

  box.write({
    'k.km': `; km-test allow mutant: both give 40 there\n${rule}\n(Job has (size (1))) ; km-test allow mutant: none\n; km-test allow mutant: idle\n(ignore 1)`,
  });
  const { summary, mutants, problems, exitCode } = await mutate(box, { minScore: 100 });
  t.has({ ...summary, exitCode }, { killed: before.summary.killed, survived: 0, score: 100, exitCode: 0 });
  t.has(
    mutants.find(({ replacement }) => replacement === '>='),
    { status: 'ignored', reason: 'both give 40 there' },
  );
  t.same(
    problems.map(({ code, line }) => [code, line]),
    [['unused-allow', 4]],
  );
  t.notMatch(box.kmTest(['lint', 'k.km']).stdout, 'mutant');
});

t.test('each status is that of a cold run: a fixture', async (t) => {
  const box = new Sandbox(t, { 'specs/bar.spec.yaml': readFileSync(join(root, 'specs/coffee-bar.spec.yaml')) });
  cpSync(join(root, 'fixtures'), box.path('fixtures'), { recursive: true });
  const { mutants } = await mutate(box);
  t.ok(mutants.length > 100);
  t.same(await misjudged(box, mutants), []);
});

t.test('a mutant that gives another error has a witness, and its saved test kills it', async (t) => {
  const box = new Sandbox(t, {
    'kb.km': `(every Parcel has (size (1)) (fee ((if ((the weight of Self) > 10) then (*A & *B) else #'(LAMBDA () (CAR 1))))))`,
    'a.spec.yaml': 'kb: kb.km\ntests: [{ query: (the size of (a Parcel)), expect: 1 }]\n',
  });
  const bound = async (options: MutateOptions): Promise<MutantResult | undefined> =>
    (await mutate(box, options)).mutants.find(({ operator }) => operator === 'move-bound');
  const { answer, mutantAnswer } = (await bound({ save: 'b.spec.yaml' }))?.witness ?? {};
  t.same(new Set([answer, mutantAnswer]), new Set(['error: lisp', 'error: unification']));
  t.equal((await bound({}))?.status, 'killed');
});

t.test('saved tests kill every survivor that had a witness, and are saved once', async (t) => {
  const files = projects['files that read each other as they load'];
  const box = new Sandbox(t, files);
  const save = 'specs/rules.spec.yaml';
  const first = await mutate(box, { save });
  const witnessed = first.mutants.filter(({ witness }) => witness);
  t.ok(first.saved && first.saved.tests > 0 && first.saved.tests < witnessed.length, 'one test kills several');
  const text = box.read(save);

  const second = await mutate(box, { save });
  t.same(
    second.mutants.filter(({ status }, index) => first.mutants[index].witness && status !== 'killed'),
    [],
  );
  t.has(second.saved, { tests: 0 });
  t.equal(box.read(save), text);
  for (const [file, before] of Object.entries(files)) t.equal(box.read(file), before, `${file} is untouched`);
});

t.test("dropping a form's only slot has a witness", async (t) => {
  const { mutants } = await mutate(new Sandbox(t, garage));
  t.has(
    mutants.find(({ line, operator }) => line === 7 && operator === 'drop-rule'),
    {
      witness: { query: '(the hull-count of (a Boat))', answer: '(1)', mutantAnswer: 'NIL' },
    },
  );
});

t.test('a saved test asks about no name that only a mutant has', async (t) => {
  const box = new Sandbox(t, {
    'kb.km':
      '(borrower has (inverse (loans))) (every Loan has (borrower ((a Member))) (peers ((the loans of (the borrower of Self)))))',
    'specs/a.spec.yaml': 'kb: ../kb.km\ntests: [{ query: 1, expect: 1 }]',
  });
  const { mutants } = await mutate(box, { save: 'specs/rules.spec.yaml' });
  t.match(mutants.find(({ operator }) => operator === 'other-inverse')?.witness, { query: /^\(the peers of / });
  t.has(await runSpecs([], { cwd: box.dir, strict: true }), { exitCode: 0 });
});

t.test('saved tests keep to the ranges of slots, and none only reads a declaration back', async (t) => {
  const box = new Sandbox(t, {
    'kb.km': `(age has (instance-of (Slot)) (domain (Driver)) (range (Number)) (cardinality (N-to-1)))
      (fuel has (instance-of (Slot)) (domain (Vehicle)) (range (Fuel)) (cardinality (N-to-1)))
      (Fuel has (superclasses (Thing)) (instances (*Petrol *Diesel *Coal)))
      (every Driver has (age ((constraint (TheValue >= 17)) (constraint (TheValue <= 99)))))
      (every Vehicle has (fuel ((possible-values *Petrol *Diesel))))`,
    'specs/a.spec.yaml': 'kb: ../kb.km\ntests: [{ query: 1, expect: 1 }]',
  });
  await mutate(box, { save: 'specs/rules.spec.yaml' });
  const saved = box.read('specs/rules.spec.yaml');
  const given = (slot: string): string[] =>
    [...saved.matchAll(new RegExp(`\\(${slot} \\((.*?)\\)`, 'g'))].flatMap(([, values]) => values.split(' '));
  t.match(given('age').join(' '), /^(\d+ )+\d+$/);
  t.same(new Set(given('fuel')), new Set(['*Petrol', '*Diesel', '*Coal']));
  t.notMatch(saved, /the (domain|range|cardinality) of \w+\)/);
});

t.test('the result is the same on any number of threads', async (t) => {
  const box = new Sandbox(t, projects['files that read each other as they load']);
  t.same((await mutate(box, { jobs: 2 })).mutants, (await mutate(box, { jobs: 1 })).mutants);
});

const refusals: [string, Files, MutateOptions, RegExp][] = [
  ['no specs', { 'kb/car.km': withMotor }, {}, /km-test init/],
  ['specs that fail', { ...garage, 'kb/car.km': withMotor }, {}, /fails already: parts[\s\S]*km-test --update/],
  ['a KB that does not load', { ...garage, 'kb/car.km': '(Car has (' }, {}, /Mend the errors/],
  ['specs with no KB', { 'specs/a.spec.yaml': 'tests:\n  - query: (1 + 1)\n    expect: 2\n' }, {}, /Name the KB/],
  ['a file that is not of the KB', garage, { only: ['other.km'] }, /other.km names no file/],
  ['a KB as the place to save', garage, { save: 'kb/car.km' }, /is not a spec/],
  ['a base outside a repository', garage, { base: 'no-such-base' }, /no-such-base|repository/],
];
for (const [name, files, options, words] of refusals) {
  t.test(`refused: ${name}`, async (t) => {
    const box = new Sandbox(t, files);
    const { exitCode, problems, summary } = await mutate(box, { save: 'specs/new.spec.yaml', ...options });
    t.equal(exitCode, 2);
    t.equal(summary.score, null);
    t.match(problems.map(({ message, fix }) => `${message} ${fix}`).join('\n'), words);
    t.notOk(existsSync(box.path('specs/new.spec.yaml')));
  });
}

t.test('a test that is todo or skipped kills nothing', async (t) => {
  const spec = garageSpec.replace('name: wheels', 'name: wheels\n    todo: true');
  const { mutants } = await mutate(new Sandbox(t, { ...garage, 'specs/car.spec.yaml': spec }));
  t.same([...new Set(mutants.filter(({ line }) => line === 5).map(({ status }) => status))], ['survived']);
});

t.test('init gives inputs, does actions and tries definitions, for the KB named last', async (t) => {
  const box = new Sandbox(t, {});
  cpSync(join(root, 'fixtures'), box.path('kb'), { recursive: true });
  box.write({
    'post.km': `(every Parcel has (band ((if ((the weight of Self) >= 20) then *Heavy else *Light))))
      (_Lamp7 has (instance-of (Lamp)) (prototype-of (Lamp)) (prototype-scope (Lamp)) (prototype-participants (_Lamp7)) (watts ((2 * 20))))`,
  });
  const { status, stdout } = box.kmTest(['init', 'kb/canal-lock.km', 'kb/coffee-bar.km', 'post.km']);
  t.equal(status, 0);
  t.match(stdout, /km-test mutate --save specs\/rules.spec.yaml\n$/);
  const spec = box.read('specs/canal-lock.spec.yaml');
  t.match(spec, /weight: 20, band: '\*Heavy'/);
  t.match(spec, /do-and-next/);
  t.match(spec, /name: an? \S+ with .* is an? [A-Z]/);
  t.notMatch(spec, /of _Lamp7/);
  t.match(spec, /name: a Lamp has watts 40/);
  t.equal(box.kmTest([]).status, 0);
});
