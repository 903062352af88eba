// The specs that init and mutate --save write, and how they are kept up to date.
// LAYERED=all holds all five layered KBs to the figures of docs/mutation.md, and not only the quickest.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t, { type Test } from 'tap';
import { parse } from 'yaml';
import { mutateKb } from '../src/features/mutate/index.ts';
import { runSpecs } from '../src/index.ts';
import { isWhole, read } from './support/layered.ts';
import { root, Sandbox } from './support/sandbox.ts';

interface Wanted {
  readonly names?: readonly string[];
  readonly lacks?: readonly string[];
  readonly matches?: string;
  readonly states?: string;
  readonly statesNo?: string;
}
interface Project extends Wanted {
  readonly kb: string;
  readonly edit?: Record<string, string>;
  readonly then?: Wanted;
}

const projects: Record<string, Project> = parse(readFileSync(join(root, 'test/data/mutate/generated.yaml'), 'utf8'));
const DRIVERS = projects['a boundary and a constraint that move'].kb;
const [FIRST, RULES] = ['specs/kb.spec.yaml', 'specs/rules.spec.yaml'];
const READS_DECLARATION =
  /^\(the (superclasses|subclasses|instances|domain|range|cardinality|inverse|fluent-status) of /;

const run = (box: Sandbox) => runSpecs([], { cwd: box.dir, jobs: 1, strict: true });
const save = (box: Sandbox, options = {}) => mutateKb({ cwd: box.dir, jobs: 1, save: RULES, ...options });
const specsOf = (box: Sandbox): string[] =>
  [FIRST, RULES].map((file) => (existsSync(box.path(file)) ? box.read(file) : ''));

async function generated(t: Test, kb: string): Promise<Sandbox> {
  const box = new Sandbox(t, { 'kb.km': kb });
  t.equal(box.kmTest(['init', 'kb.km']).status, 0);
  t.same((await save(box)).problems, []);
  return box;
}

function edit(box: Sandbox, replacements: Record<string, string>): void {
  const text = Object.entries(replacements).reduce((kb, [old, now]) => kb.replace(old, now), box.read('kb.km'));
  box.write({ 'kb.km': text });
}

async function check(
  t: Test,
  box: Sandbox,
  { names = [], lacks = [], matches, states, statesNo }: Wanted,
): Promise<void> {
  const { exitCode, tests } = await run(box);
  const found = tests.map(({ name }) => name);
  const queries = tests.flatMap(({ steps }) => steps.map(({ query }) => query));
  t.equal(exitCode, 0);
  t.same(
    names.filter((name) => !found.includes(name)),
    [],
    'it has the names',
    { found },
  );
  t.same(
    found.filter((name) => lacks.some((part) => name.includes(part)) || /\(\d+\)$/.test(name)),
    [],
  );
  t.same(
    queries.filter((query) => READS_DECLARATION.test(query)),
    [],
  );
  if (matches) t.match(found.join('\n'), new RegExp(matches, 'm'));
  if (states) t.match(queries.join(' '), `(${states} (`);
  if (statesNo) t.notMatch(queries.join(' '), `(${statesNo} (`);
}

for (const [name, project] of Object.entries(projects)) {
  t.test(name, async (t) => {
    const box = await generated(t, project.kb);
    await check(t, box, project);
    const written = specsOf(box);
    const again = await save(box);
    t.same(
      again.mutants.filter(({ witness }) => witness),
      [],
      'each survivor with a witness got a test that kills it',
    );
    t.same(specsOf(box), written, 'a second run writes nothing');
    if (project.edit === undefined) return;

    for (const command of [['--update'], ['mutate', '--save', RULES]]) {
      box.write({ 'kb.km': project.kb, [FIRST]: written[0], ...(written[1] && { [RULES]: written[1] }) });
      edit(box, project.edit);
      t.equal((await run(box)).exitCode, 1);
      const { status, stdout, stderr } = box.kmTest(command);
      t.match({ status, said: stdout + stderr }, { status: 0, said: /Brought specs\/\S+ up to date/ }, command[0]);
      await check(t, box, project.then ?? {});
    }
  });
}

t.test('what km-test does not own is left as it is', async (t) => {
  const box = await generated(t, DRIVERS);
  const [first] = specsOf(box);
  const requirement = 'tests:\n  - query: (the band of (a Driver with (age (24))))\n    expect: *Young\n';
  edit(box, { '25': '21' });

  box.write({ 'specs/own.spec.yaml': requirement });
  t.match(await save(box), { exitCode: 2, regenerated: undefined, problems: [{ code: 'specs-fail' }] });
  t.same([box.read(FIRST), box.read('specs/own.spec.yaml')], [first, requirement], 'while a requirement fails');

  const locked =
    '  # Ours.\r\n  - locked: true\r\n    query: (the band of (a Driver with (age (24))))\r\n    expect: *Young\r\n';
  box.write({ [FIRST]: `${first.replaceAll('\n', '\r\n')}${locked}` });
  t.equal(box.kmTest(['--update', FIRST]).status, 1);
  t.match(box.read(FIRST), locked, 'a locked test in a generated spec');
  t.match(box.read(FIRST), /^(.*\r\n)*.*age: 20, band.*\r\n(.*\r\n)*$/, 'beside which the others are replaced');
});

t.test('a rule that errs on a valid case is no change to record', async (t) => {
  const box = await generated(t, DRIVERS);
  const written = specsOf(box);
  edit(box, { '*Standard': '(*One & *Other)' });
  t.equal(box.kmTest(['--update']).status, 1);
  t.equal((await save(box)).exitCode, 2);
  t.same(specsOf(box), written);
});

t.test('a spec that no run would find is named, saved to once, and kept up to date', async (t) => {
  const box = new Sandbox(t, {
    'km-test.yaml': 'kb: kb.km\nspecs: specs\n',
    'kb.km': DRIVERS,
    'specs/a.spec.yaml': 'tests: [{ query: (1 + 1), expect: 2 }]',
  });
  const apart = { save: 'rules.spec.yaml' };
  t.match(await save(box, apart), { exitCode: 0, problems: [{ severity: 'warning', code: 'not-run' }] });
  const text = box.read(apart.save);
  t.match(text, /^generated: true$[^]*^ {4}each:$/m);
  await save(box, apart);
  t.equal(box.read(apart.save), text);
  edit(box, { '25': '21' });
  t.match(await save(box, apart), { regenerated: [{ file: apart.save }] });
  t.equal((await runSpecs([apart.save], { cwd: box.dir })).exitCode, 0);
});

t.test('a generated spec that has nothing left to test is removed', async (t) => {
  const box = await generated(t, DRIVERS);
  box.write({
    'kb.km': '(every Van has (seats (3)))',
    'specs/own.spec.yaml': 'tests: [{ query: (the seats of (a Van)), expect: 3 }]',
  });
  t.equal(box.kmTest(['--update']).status, 0);
  t.same(specsOf(box), ['', '']);
});

t.test('init spreads its tests over a large taxonomy', async (t) => {
  const branches = ['Ant', 'Bee', 'Cod', 'Doe'];
  const classesOf = (branch: string): string[] =>
    Array.from(
      { length: 60 },
      (_, n) =>
        `(${branch}${n} has (superclasses (${branch}))) (every ${branch}${n} has (big (((the size of Self) > ${n}))))`,
    );
  const box = new Sandbox(t, { 'kb.km': branches.flatMap(classesOf).join('\n') });
  box.kmTest(['init', 'kb.km']);
  const subjects = new Set(box.read(FIRST).match(/(?<=name: an? )\w+/g));
  for (const branch of branches) t.ok([...subjects].filter((name) => name.startsWith(branch)).length >= 12, branch);
});

t.test('a KB that is only a taxonomy still gets a spec', async (t) => {
  const box = new Sandbox(t, { 'kb.km': '(Van has (superclasses (Vehicle))) (Vehicle has (superclasses (Asset)))' });
  t.equal(box.kmTest(['init', 'kb.km']).status, 0);
  edit(box, { Asset: 'Cost' });
  t.equal((await run(box)).exitCode, 1);
});

/** The edits that each suite misses. Each needs a constant, or a mix of four conditions, that the KB gave no hint of. */
const MOST_MISSED = { airfare: 1, building: 0, irrigation: 1, library: 3, payroll: 1 };

for (const [name, mostMissed] of Object.entries(MOST_MISSED).slice(0, isWhole ? undefined : 1)) {
  t.test(`the suite of ${name}`, async (t) => {
    const { text, computed, edits, refactorings } = read(name);
    const box = new Sandbox(t, { 'kb.km': text });
    box.kmTest(['init', 'kb.km']);
    const { summary } = await save(box, { jobs: undefined });
    t.ok(summary.undecided <= 0.07 * summary.mutants, `${summary.undecided} of ${summary.mutants} are undecided`);
    await check(t, box, {});
    const { tests } = await run(box);
    t.ok(tests.length <= 100, `${tests.length} tests`);
    const forms = tests.flatMap(({ steps }) => steps.map(({ query }) => query)).join(' ');
    t.same(
      computed.split(' ').filter((slot) => forms.includes(`(${slot} (`)),
      [],
      'none states what a rule computes',
    );

    const failing = async (changes: typeof edits): Promise<number> => {
      let count = 0;
      for (const change of changes) {
        box.write({ 'kb.km': text.replace(change.old, () => change.new) });
        count += (await runSpecs([], { cwd: box.dir, jobs: 1, bail: true })).exitCode;
      }
      return count;
    };
    t.ok(edits.length - (await failing(edits)) <= mostMissed);
    t.equal(await failing(refactorings), 0);
  });
}
