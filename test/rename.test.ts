import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { ProjectReader } from '../src/features/project-index/index.ts';
import { planRename, type RenamePlan, renameTargetAt, writeRename } from '../src/features/rename/index.ts';
import { runSpecs } from '../src/features/run/index.ts';
import { replaceFiles } from '../src/kb/disk/replace-file.ts';
import { Refusal } from '../src/kb/refusal.ts';
import { messageWithFix, placeText } from '../src/report/wording.ts';
import { root, Sandbox } from './support/sandbox.ts';

type Texts = Record<string, string>;

interface Case {
  readonly name: string;
  readonly rename: string | string[];
  readonly within?: string;
  readonly oneWay?: boolean;
  readonly left?: string;
  readonly files: Texts;
}

const dataIn = (file: string): unknown => parse(readFileSync(join(root, 'test/data/rename', file), 'utf8'));

function mapTexts(files: Texts, change: (text: string, file: string) => string): Texts {
  return Object.fromEntries(Object.entries(files).map(([file, text]) => [file, change(text, file)]));
}

async function rename({ dir }: Sandbox, from: string, to: string, within?: string): Promise<RenamePlan> {
  const reader = new ProjectReader(dir);
  const plan = planRename(reader.read(), from, to, within);
  await writeRename(plan, reader.files);
  return plan;
}

async function refusalOf(work: () => unknown): Promise<string> {
  try {
    await work();
  } catch (error) {
    if (error instanceof Refusal)
      return error.problems.map((each) => `${placeText(each)}: ${messageWithFix(each)}`).join('\n');
    throw error;
  }
  return 'It was not refused.';
}

for (const { name, rename: names, within, oneWay, left = '', files } of dataIn('renames.yaml') as Case[]) {
  t.test(name, async (t) => {
    const [from, to] = typeof names === 'string' ? names.split(' ') : names;
    for (const end of ['\n', '\r\n']) {
      const [before, after] = ['$1', '$2'].map((side) =>
        mapTexts(files, (text) => text.replace(/«(.*?)→(.*?)»/g, side).replaceAll('\n', end)),
      );
      const sandbox = new Sandbox(t, { ...('kb.km' in files && { 'km-test.yaml': 'kb: kb.km' }), ...before });
      const texts = (): Texts => mapTexts(files, (_, file) => sandbox.read(file));
      const faults = async (): Promise<unknown[]> => {
        const { tests, problems } = await runSpecs([], { cwd: sandbox.dir });
        return [
          ...tests.filter(({ status }) => status === 'failed'),
          ...problems.filter(({ code }) => code !== 'no-tests'),
        ];
      };
      t.same(await faults(), [], 'before');
      const plan = await rename(sandbox, from, to, within);
      t.same(texts(), after);
      t.equal(plan.left.map(({ file, line, kind }) => `${file}:${line} ${kind}`).join(', '), left);
      t.same(await faults(), [], 'after');
      if (oneWay) continue;
      await rename(sandbox, to, from, within);
      t.same(texts(), before, 'back');
    }
  });
}

t.test('refusals', async (t) => {
  const { files, cases } = dataIn('refusals.yaml') as { files: Texts; cases: { files?: Texts; renames: Texts }[] };
  for (const { files: own, renames } of cases) {
    const project = new ProjectReader(new Sandbox(t, { ...files, ...own }).dir).read();
    for (const [names, message] of Object.entries(renames)) {
      const [from, to] = names.split(' ');
      t.match(await refusalOf(() => planRename(project, from, to)), message, names);
    }
  }
});

t.test('the name at the cursor', async (t) => {
  const files = {
    'code.lisp': "(defun tax (x) (list '#$Car '|big box|))",
    'kb.km': `("😀" Car)\r\n(every Car has (part ('(a Engine)))) ; Van\r\n(a |big box|)`,
    'a.spec.yaml': 'kb: [code.lisp, kb.km]\ntests:\n  - query: (a $x)\n    expect: _Car1\n    each: [{ x: Boat }]\n',
  };
  const project = new ProjectReader(new Sandbox(t, files).dir).read();
  const at = (file: keyof typeof files, marked: string): string | undefined => {
    const target = renameTargetAt(project, file, files[file].indexOf(marked.replace('‸', '')) + marked.indexOf('‸'));
    return target && `${target.name} ${target.extent.line}:${target.extent.column}-${target.extent.endColumn}`;
  };
  t.equal(at('kb.km', '" C‸ar'), 'Car 1:7-10');
  t.equal(at('kb.km', 'Engine‸)'), 'Engine 2:27-33');
  t.equal(at('code.lisp', '#$C‸ar'), 'Car 1:25-28');
  t.equal(at('code.lisp', '|big‸ box'), '|big box| 1:30-39');
  t.equal(at('a.spec.yaml', '‸Boat'), 'Boat 5:17-21');
  t.same(
    [at('kb.km', 'V‸an'), at('kb.km', "(‸'("), at('a.spec.yaml', 'te‸sts'), at('a.spec.yaml', 'ex‸pect')],
    Array(4).fill(undefined),
  );
  t.match(await refusalOf(() => at('kb.km', 'ev‸ery')), "KM's own");
  t.match(await refusalOf(() => at('code.lisp', 't‸ax')), 'a name of Lisp');
  t.match(await refusalOf(() => at('a.spec.yaml', '_C‸ar1')), 'a label');
  t.match(await refusalOf(() => at('a.spec.yaml', '$‸x')), "a table's cells");
});

const GARAGE = {
  'km-test.yaml': 'kb: kb\n',
  'kb/a.km': '(Car has (superclasses (Thing))) ; a Car\n',
  'kb/b.km': '(every Car has (wheels (4)))\n',
  'specs/a.spec.yaml': 'tests:\n  - query: (a Car)\n    expect: _Car1\n',
};
const textsIn = (sandbox: Sandbox): Texts => mapTexts(GARAGE, (_, file) => sandbox.read(file));
const RENAMED = mapTexts(GARAGE, (text) => text.replace(/(?<!; a )Car/g, 'Auto'));

t.test('the command', async (t) => {
  const sandbox = new Sandbox(t, GARAGE);
  const dry = sandbox.kmTest(['rename', 'Car', 'Auto', '--dry-run', '--reporter', 'json']);
  t.match(JSON.parse(dry.stdout), {
    summary: { files: 3, places: 4, left: 1 },
    written: false,
    files: [{ file: 'kb/a.km', places: 1, edits: [{ line: 1, column: 2, endLine: 1, endColumn: 5, text: 'Auto' }] }],
    left: [{ file: 'kb/a.km', line: 1, column: 38, kind: 'comment' }],
  });
  t.match(sandbox.kmTest(['rename', 'Car', 'wheels']), { status: 2, stdout: /^$/, stderr: 'wheels is taken' });
  t.same(textsIn(sandbox), GARAGE);
  t.match(sandbox.kmTest(['rename', 'Car', 'Auto'], { cwd: 'kb' }), {
    status: 0,
    stdout: '../specs/a.spec.yaml  2 places',
  });
  t.same(textsIn(sandbox), RENAMED, 'from a folder below');

  sandbox.write({ 'train.km': "(Auto has (size (9))) (eval '(load-kb (NAME)))" });
  const other = sandbox.kmTest(['rename', 'Auto', 'Wagon', '--kb', 'train.km']);
  t.match(other, { status: 0, stdout: 'in 1 place of 1 file.', stderr: 'Look for Auto in it.' });
  t.same(textsIn(sandbox), RENAMED, "another KB does not take the project's specs");
});

t.test('a library outside the repository is not changed', async (t) => {
  const sandbox = new Sandbox(t, {
    'lib/a.km': '(Car has (size (1)))',
    'own/km-test.yaml': 'kb: [../lib, b.km]',
    'own/b.km': '(Van has (superclasses (Car)))',
  });
  const { status, stderr } = sandbox.kmTest(['rename', 'Car', 'Auto'], { cwd: 'own' });
  t.match([status, stderr], [2, "../lib/a.km: This file has Car, and is outside the project's repository."]);
  t.equal(sandbox.kmTest(['rename', 'Van', 'Bus'], { cwd: 'own' }).status, 0);
});

t.test('every other byte, the modes and the links stay', async (t) => {
  const encoded = (name: string): Record<string, Buffer> => ({
    'kb/a.km': Buffer.from(`; café\r\n(${name} has (size (1)))`, 'latin1'),
    'kb/b.km': Buffer.from(`\ufeff(a ${name}) ; 😀\r`),
    'real.km': Buffer.from(`(a ${name})`),
    'specs/a.spec.yaml': Buffer.from(`\ufefftests:\r\n  - do: (a ${name})`, 'utf16le'),
  });
  const sandbox = new Sandbox(t, { 'km-test.yaml': 'kb: kb', ...encoded('Car') });
  const path = (file: string): string => sandbox.path(file);
  chmodSync(path('kb/a.km'), 0o640);
  linkSync(path('kb/b.km'), path('kb/hard.km'));
  symlinkSync('../real.km', path('kb/soft.km'));
  const bytes = (): unknown =>
    Object.fromEntries(Object.keys(encoded('')).map((file) => [file, readFileSync(path(file))]));

  t.match(await refusalOf(() => rename(sandbox, 'Car', 'Авто')), 'Cannot write kb/a.km: it is in Latin-1');
  t.same(bytes(), encoded('Car'));
  t.equal((await rename(sandbox, 'Car', 'Coupé')).files.length, 4);
  t.same(bytes(), encoded('Coupé'));
  t.same(
    [
      statSync(path('kb/a.km')).mode & 0o777,
      statSync(path('kb/hard.km')).nlink,
      lstatSync(path('kb/soft.km')).isSymbolicLink(),
    ],
    [0o640, 2, true],
  );
});

t.test('all of the files are written, or none', async (t) => {
  const sandbox = new Sandbox(t, GARAGE);
  const spec = sandbox.path('specs/a.spec.yaml');
  const isUntouched = (): void =>
    void t.same([textsIn(sandbox), readdirSync(sandbox.path('kb'))], [GARAGE, ['a.km', 'b.km']]);
  chmodSync(spec, 0o444);
  t.match(
    await refusalOf(() => rename(sandbox, 'Car', 'Auto')),
    'specs/a.spec.yaml: it is read-only. No file was changed.',
  );
  isUntouched();

  chmodSync(spec, 0o644);
  const reader = new ProjectReader(sandbox.dir);
  const plan = planRename(reader.read(), 'Car', 'Auto');
  writeFileSync(spec, 'tests: []');
  t.match(await refusalOf(() => writeRename(plan, reader.files)), 'it has changed since it was read');
  sandbox.write(GARAGE);
  isUntouched();

  // Writing the first name of a file changes the second, after both have been checked.
  linkSync(sandbox.path('kb/b.km'), sandbox.path('again.km'));
  const replacements = ['kb/a.km', 'kb/b.km', 'again.km'].map((file) => {
    return { path: sandbox.path(file), before: readFileSync(sandbox.path(file)), after: Buffer.from('new') };
  });
  t.same(await replaceFiles(replacements), { path: sandbox.path('again.km'), unrestored: [] });
  isUntouched();
});
