import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { type Mutant, mutantsOf, OPERATORS } from '../src/features/mutate/operators/index.ts';
import { placeMutant, summarize } from '../src/features/mutate/results.ts';
import { statementsOf } from '../src/index/index.ts';
import { createEngine, isError, type Problem, printTerm, readForms, Source, textWith } from '../src/km/index.ts';
import { root } from './support/sandbox.ts';

// Beside each NAME.km in this folder, NAME.txt lists its mutants.
const folder = join(root, 'test/data/mutants');
const read = (path: string): Source => new Source(path, readFileSync(path, 'utf8'));
const kmFilesIn = (path: string): Source[] =>
  readdirSync(path)
    .filter((name) => name.endsWith('.km'))
    .map((name) => read(join(path, name)));

function mutantsIn(source: Source, options?: Parameters<typeof mutantsOf>[2]): Mutant[] {
  const engine = createEngine();
  engine.load(source);
  return mutantsOf([source], engine.kb, options);
}

function described(mutant: Mutant): string {
  const { line, operator, original, replacement } = placeMutant(mutant);
  return `${line} ${operator}: ${original} => ${replacement}`.replace(/\s+/g, ' ').trim();
}

function meaningOf(text: string, problems: Problem[]): string {
  const forms = [...readForms(new Source('kb.km', text), (problem) => problems.push(problem))];
  return forms.map(({ term }) => printTerm(term)).join('\n');
}

for (const source of kmFilesIn(folder)) {
  t.test(`the mutants of ${source.file.slice(folder.length + 1)}`, async (t) => {
    const expected = readFileSync(source.file.replace(/km$/, 'txt'), 'utf8');
    t.same(mutantsIn(source).map(described), expected.trimEnd().split(/\r?\n/));
  });
}

t.test('every operator has an example', async (t) => {
  const used = new Set<string>(
    kmFilesIn(folder).flatMap((source) => mutantsIn(source).map(({ operator }) => operator)),
  );
  t.same(
    Object.keys(OPERATORS).filter((operator) => !used.has(operator)),
    [],
  );
});

t.test('each mutant reads as KM, and as nothing before it has', async (t) => {
  for (const source of [...kmFilesIn(folder), ...kmFilesIn(join(root, 'fixtures'))]) {
    const problems: Problem[] = [];
    const texts = [source.text, ...mutantsIn(source).map((mutant) => textWith(mutant, mutant.replacement))];
    t.equal(new Set(texts.map((text) => meaningOf(text, problems))).size, texts.length, source.file);
    t.same(problems, []);
  }
});

t.test('only a mutant that takes away what a later form needs fails to load', async (t) => {
  const mutants = kmFilesIn(folder).flatMap((source) => mutantsIn(source));
  const broken = mutants.filter((mutant) =>
    createEngine()
      .load(new Source('kb.km', textWith(mutant, mutant.replacement)))
      .some(isError),
  );
  t.same(broken.map(described), [
    '15 drop-fact: (instance-of (Situation)) =>',
    '16 drop-fact: (instance-of (Theory)) =>',
  ]);
});

t.test('every value of every rule has a mutant, however many are alike', async (t) => {
  const rules = Array.from({ length: 60 }, (_, index) => `(every C${index} has (size (1 *Big)) (part ((a P))))`);
  const source = new Source('kb.km', rules.join('\n'));
  const mutants = mutantsIn(source);
  const values = statementsOf(source).flatMap((statement) => statement.values);
  const missed = values.filter(
    ({ range }) => !mutants.some(({ offset, end }) => offset <= range.offset && range.end <= end),
  );
  t.same(missed, []);
  const onLine = (line: number): number => mutants.filter((mutant) => placeMutant(mutant).line === line).length;
  t.ok(onLine(60) < onLine(1), 'bulk has fewer');
});

t.test('a variable in the place of a slot is no stand-in for one', async (t) => {
  const source = new Source('kb.km', '(every Car has (all ((forall (:set size) (the It of Self)))))');
  t.notOk(mutantsIn(source).some(({ replacement }) => replacement === 'It'));
});

t.test('picking statements does not change their mutants', async (t) => {
  const source = read(join(folder, 'rules.km'));
  const picked = mutantsIn(source, { includes: ({ kind }) => kind === 'rule' });
  const filtered = mutantsIn(source).filter(({ statement }) => statement.kind === 'rule');
  t.same(picked.map(described), filtered.map(described));
});

t.test('a score leaves out the invalid, and is never rounded up', async (t) => {
  const statuses = ['killed', 'killed', 'survived', 'invalid'] as const;
  t.same(summarize(statuses.map((status) => ({ status }))), {
    mutants: 4,
    killed: 2,
    survived: 1,
    invalid: 1,
    ignored: 0,
    undecided: 1,
    score: 66.6,
  });
  t.equal(summarize([]).score, null);
});
