import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import t, { type Test } from 'tap';
import { ProjectReader } from '../src/features/project-index/index.ts';
import { planRename, type RenamePlan, writeRename } from '../src/features/rename/index.ts';
import { runSpecs } from '../src/features/run/index.ts';
import { TEST_CASE } from '../src/index/index.ts';
import { belongsToKm, isNamedInstance, isPlainName, looksLikeInverse, type Sym, sym } from '../src/km/index.ts';
import { checkAsyncProperty } from './support/property.ts';
import { root, Sandbox } from './support/sandbox.ts';

/** They sort first and last, since nothing but text may depend on the alphabet. */
const NEW_NAMES = ['Aaaqx', 'Zzzqx-Yy'];

function newNameFor(name: Sym, word: string): string {
  if (isNamedInstance(name)) return `*${word}`;
  return /^\p{Lu}/u.test(name.name) ? word : `${word.toLowerCase()}${looksLikeInverse(name) ? '-of' : ''}`;
}

/** A rename keeps the status of every test, unless that test expects a text which the rename lists. */
async function checkRenames(t: Test, { dir }: Sandbox, within: string, suites: string[], runs: number): Promise<void> {
  const rename = async (from: string, to: string): Promise<RenamePlan> => {
    const reader = new ProjectReader(dir);
    const plan = planRename(reader.read(), from, to, within);
    await writeRename(plan, reader.files);
    return plan;
  };
  const run = async () => (await runSpecs(suites, { cwd: dir, jobs: 1 })).tests;
  const files = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((file) => file.includes('.'));
  const bytes = (): string => files.map((file) => readFileSync(join(dir, file), 'latin1')).join();
  const [before, text] = [await run(), bytes()];
  t.ok(before.filter(({ status }) => status === 'passed').length > 5);
  const found =
    new ProjectReader(dir)
      .read()
      .fileAt(within)
      ?.passages.flatMap(({ index }) => [...index.names]) ?? [];
  const names = found.filter(
    (name) => isPlainName(name) && !belongsToKm(name) && name !== TEST_CASE && /\p{Ll}/u.test(name.name),
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...names.map(({ name }) => name)),
    fc.constantFrom(...NEW_NAMES),
    async (old, word) => {
      const to = newNameFor(sym(old), word);
      const { files: changed, left } = await rename(old, to);
      const after = await run();
      await rename(to, old);
      const isListed = (index: number): boolean =>
        left.some(({ kind, file, line }) => {
          const next = before.at(index + 1);
          return (
            kind === 'expected' &&
            file === before[index].file &&
            line >= before[index].line &&
            (next?.file !== file || line < next.line)
          );
        });
      const differing = before.filter(({ status }, index) => after.at(index)?.status !== status && !isListed(index));
      if (differing.length > 0) throw new Error(`The status changed: ${differing.map(({ name }) => name).join(', ')}`);
      return changed.length > 0 && bytes() === text;
    },
  );
  await checkAsyncProperty(t, property, { runs, name: within });
}

t.test('the fixtures and their specs', async (t) => {
  const sandbox = new Sandbox(t);
  cpSync(join(root, 'fixtures'), sandbox.path('fixtures'), { recursive: true });
  cpSync(join(root, 'specs'), sandbox.path('specs'), { recursive: true, filter: (path) => !path.endsWith('language') });
  for (const kb of ['canal-lock', 'coffee-bar', 'instruments']) {
    const within = kb === 'instruments' ? 'fixtures/instruments/strings.km' : `fixtures/${kb}.km`;
    await checkRenames(t, sandbox, within, [`specs/${kb}.spec.yaml`, `specs/${kb}-rules.spec.yaml`], 6);
  }
});

t.test('a layered KB, with an answer recorded for each of its rules', async (t) => {
  for (const kb of ['library', 'wiring']) {
    const sandbox = new Sandbox(t, {
      'kb.km': readFileSync(join(root, `test/data/layered/${kb}.km`)),
      'km-test.yaml': 'kb: kb.km',
    });
    const { rules } = new ProjectReader(sandbox.dir).read().kbs[0].index.types.vocabulary;
    const queries = new Set(rules.map(({ frame, slot }) => `  - query: (the ${slot.name} of (a ${frame.name}))\n`));
    sandbox.write({ 'a.spec.yaml': `tests:\n${[...queries].join('')}` });
    await runSpecs([], { cwd: sandbox.dir, update: true });
    await checkRenames(t, sandbox, 'kb.km', [], 10);
  }
});

t.test('every name that the engine holds is refused', async (t) => {
  const folders = ['forms', 'reason', 'store'].map((folder) => join(root, 'src/km', folder));
  const sources = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => readFileSync(join(folder, file), 'utf8')),
  );
  const words = [...sources.join().matchAll(/\b(?:syms|WordSet)\(\s*['`]([^'`$]+)|\bsym\('([^' ]+)'/g)].flatMap(
    ([, many, one]) => (many ?? one).split(/\s+/),
  );
  t.ok(words.length > 100);
  t.same(
    words.filter((word) => /^[A-Z]?[a-z]/.test(word) && !belongsToKm(sym(word))),
    [],
  );
});
