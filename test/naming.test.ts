// What a KB calls its own slots and classes changes no verdict.
import { deepStrictEqual } from 'node:assert';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import t, { type Test } from 'tap';
import { isScalar, parse, parseDocument, visit } from 'yaml';
import { AuditPool } from '../src/features/audit/audit-pool.ts';
import { auditKb } from '../src/features/audit/index.ts';
import { lint } from '../src/features/lint/index.ts';
import { mutateKb } from '../src/features/mutate/index.ts';
import { mutantsOf } from '../src/features/mutate/operators/index.ts';
import { Source, textWith } from '../src/km/index.ts';
import { type AuditCase, versionOf } from './support/audit-cases.ts';
import { checkAsyncProperty, checkProperty } from './support/property.ts';
import { type Renaming, renamingsOf } from './support/renaming.ts';
import { root, Sandbox } from './support/sandbox.ts';
import { engineWith } from './support/transcript.ts';

const read = (...path: string[]): string => readFileSync(join(root, ...path), 'utf8');
const unchanged = (text: string): string => text;

/** Each is a KB as one text, and a spec for it. */
const projects = [
  'specs/canal-lock-rules.spec.yaml',
  'specs/coffee-bar-rules.spec.yaml',
  'specs/instruments-rules.spec.yaml',
  'test/data/naming/irrigation.spec.yaml',
  'test/data/naming/payroll.spec.yaml',
].map((file) => {
  const spec = read(file);
  const files: string[] = [parse(spec).kb].flat();
  return { kb: files.map((each) => read(dirname(file), each)).join('\n'), spec };
});

/** The spec for kb.km, with its KM renamed. */
function specWith(text: string, rename: (km: string) => string): string {
  const document = parseDocument(text);
  visit(document, {
    Pair(_, { key, value }) {
      const isKm = isScalar(key) && key.value !== 'name';
      if (isKm && isScalar(value) && typeof value.value === 'string') value.value = rename(value.value);
    },
  });
  document.set('kb', '../kb.km');
  return String(document);
}

/** A KB's text before and after. */
type Edit = readonly [string, string];

const slips = projects.flatMap(({ kb }) =>
  mutantsOf([new Source('kb.km', kb)], engineWith(kb, {}).kb).map(
    (mutant): Edit => [kb, textWith(mutant, mutant.replacement)],
  ),
);
/** These cover each kind of form. Those with Lisp are left out, since it can spell a name in other ways. */
const writtenEdits = readdirSync(join(root, 'test/data/witnesses'))
  .flatMap((file): AuditCase[] => parse(read('test/data/witnesses', file)))
  .filter(({ files }) => Object.keys(files).length === 1 && Object.keys(files)[0].endsWith('.km'))
  .map((each): Edit => {
    const [before = '', after = ''] = (['-', '+'] as const).map((mark) => Object.values(versionOf(each, mark, '.'))[0]);
    return [String(before), String(after)];
  });

function renamed(edits: readonly Edit[]): fc.Arbitrary<[Edit, Renaming]> {
  const edit = fc.noBias(fc.noShrink(fc.nat(edits.length - 1))).map((index) => edits[index]);
  return edit.chain((texts) => fc.tuple(fc.constant(texts), renamingsOf(texts)));
}

const pool = new AuditPool({ staysWarm: true });
t.teardown(() => pool.close());

async function audit(t: Test, [before, after]: readonly string[]) {
  const box = new Sandbox(t, { 'old/kb.km': before, 'new/kb.km': after });
  const { exitCode, edits } = await auditKb(['kb.km'], { base: '../old/kb.km', cwd: box.path('new'), pool });
  return { exitCode, edits: edits.map(({ line, verdict, scenarios }) => ({ line, verdict, scenarios })) };
}

t.test('the audit', async (t) => {
  const sameVerdicts = (edits: readonly Edit[]) =>
    fc.asyncProperty(renamed(edits), async ([edit, renaming]) => {
      deepStrictEqual(
        await audit(
          t,
          edit.map((text) => renaming.of(text)),
        ),
        await audit(t, edit),
      );
    });
  await checkAsyncProperty(t, sameVerdicts(writtenEdits), { runs: 10, name: 'of each kind of form' });
  await checkAsyncProperty(t, sameVerdicts(slips), { runs: 2, name: 'of slips in whole KBs' });
});

t.test('mutate', async (t) => {
  const SHARDS = 25;
  const cases = fc
    .noBias(fc.noShrink(fc.constantFrom(...projects)))
    .chain((project) => fc.tuple(fc.constant(project), renamingsOf([project.kb]), fc.noShrink(fc.nat(SHARDS - 1))));
  const property = fc.asyncProperty(cases, async ([{ kb, spec }, renaming, shard]) => {
    const mutate = async (ahead: (text: string) => string, afterwards: (text: string) => string) => {
      const box = new Sandbox(t, { 'kb.km': ahead(kb), 'specs/kb.spec.yaml': specWith(spec, ahead) });
      const result = await mutateKb({ cwd: box.dir, jobs: 1, shard: { index: shard + 1, count: SHARDS } });
      deepStrictEqual(result.problems, []);
      const mutants = result.mutants.map(({ line, operator, original, status, witness }) => {
        return { line, operator, original: afterwards(original), status, hasWitness: witness !== undefined };
      });
      return { mutants, summary: result.summary };
    };
    const rename = (text: string): string => renaming.of(text);
    deepStrictEqual(await mutate(rename, unchanged), await mutate(unchanged, rename));
  });
  await checkAsyncProperty(t, property, { runs: 3 });
});

t.test('lint', async (t) => {
  const box = new Sandbox(t);
  const problemsIn = (text: string) => {
    box.write({ 'kb.km': text });
    return lint(['kb.km'], box.dir).problems.map(({ line, severity, code }) => ({ line, severity, code }));
  };
  const property = fc.property(renamed([...writtenEdits, ...slips]), ([[, text], renaming]) => {
    deepStrictEqual(problemsIn(renaming.of(text)), problemsIn(text));
  });
  checkProperty(t, property, { runs: 40 });
});
