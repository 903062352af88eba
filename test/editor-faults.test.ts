import { renameSync, rmSync, symlinkSync } from 'node:fs';
import t from 'tap';
import { CAR_PROJECT, CLASSES, RULES, SPEC, WRONG_WHEELS } from './support/car-project.ts';
import { Editor } from './support/editor.ts';
import { Sandbox } from './support/sandbox.ts';

const FIVE_WHEELS = CAR_PROJECT[RULES].replace('2 + 2', '2 + 3');
const NOT_RUN = `error ${SPEC}:2 name: a car has four wheels`;
/** It takes no memory and no depth, so only the clock would end it. */
const ENDLESS = "(eval '(LOOP))";

t.test('half-typed text', async (t) => {
  const editor = await Editor.start(t, CAR_PROJECT);
  await editor.open(RULES, FIVE_WHEELS);
  await editor.shows([WRONG_WHEELS], 'a failure');
  await editor.replace(RULES, '3))))', '3)))');
  await editor.shows([`syntax ${RULES}:3`, NOT_RUN], 'gives way to one error, and one note that no test ran');
  t.match(editor.status, { passed: 0, errors: 1 });
  t.equal(editor.diagnostics(SPEC)[0].relatedInformation?.[0].location.uri, editor.uriOf(RULES));

  await editor.replace(RULES, '3)))', '3))))');
  await editor.open(SPEC);
  await editor.replace(SPEC, 'expect: (4)', 'expec');
  await editor.until(() => editor.status.errors === 1 && editor.status.failed === 0);
  t.match(editor.marks, [/^invalid-spec/], 'a broken spec has its error');
  t.equal(editor.marks.length, 1, 'and no failure from before');

  for (const file of [RULES, SPEC, 'km-test.yaml'] as const) {
    await editor.open(file, '');
    for (const character of CAR_PROJECT[file]) {
      const end = { line: 999, character: 0 };
      await editor.edit(file, [{ range: { start: end, end }, newText: character }]);
      await editor.request('textDocument/completion', { textDocument: { uri: editor.uriOf(file) }, position: end });
    }
  }
  await editor.shows([], 'nothing is left of typing every file from its start');
  t.match(editor.status, { passed: 3 });
});

t.test('files change on the disk, and the editor says nothing', async (t) => {
  const editor = await Editor.start(t, { ...CAR_PROJECT, [RULES]: FIVE_WHEELS });
  const { box } = editor;
  await editor.shows([WRONG_WHEELS], 'a failure is shown with no file open');
  box.write({ [RULES]: CAR_PROJECT[RULES] });
  await editor.shows([], 'a file is written');

  box.write({ 'kb/more/van.km': '(Van has (superclasses (Carr)))\n' });
  await editor.shows(['undeclared-class kb/more/van.km:1 Carr'], 'a file comes in a new folder');
  rmSync(box.path('kb/more'), { recursive: true });
  await editor.shows([], 'and goes');

  box.write({ [RULES]: FIVE_WHEELS });
  await editor.shows([WRONG_WHEELS], 'the failure is back');
  renameSync(box.path('kb'), box.path('away'));
  await editor.shows(['file km-test.yaml:1 kb: kb'], 'the whole KB goes');
  t.match(editor.status, { passed: 0, failed: 0, errors: 1 });
  renameSync(box.path('away'), box.path('kb'));
  await editor.shows([WRONG_WHEELS], 'and comes back');

  box.write({ 'km-test.yaml': 'kb: kb\ntimeot: 3\n' });
  await editor.shows(['invalid-project km-test.yaml:2 timeot:'], 'the project file breaks');
  box.write({ 'km-test.yaml': 'kb: kb\n' });
  await editor.shows([WRONG_WHEELS], 'and is mended');
  rmSync(box.path(SPEC));
  await editor.shows([], 'the spec goes, and its failure with it');
  t.match(editor.status, { passed: 0, failed: 0, errors: 0 });
});

t.test('a file that only running finds is watched too', async (t) => {
  const spec = `kb: []
tests:
  - steps:
      - do: (forall (:set "extra.km") (load-kb It))
      - query: (the size of *X)
        expect: (1)
`;
  const editor = await Editor.start(t, { 'a.spec.yaml': spec, 'extra.km': '(*X has (size (2)))' });
  await editor.until(() => editor.status.failed === 1);
  editor.box.write({ 'extra.km': '(*X has (size (1)))' });
  t.ok(await editor.until(() => editor.status.passed === 1));
});

for (const [where, old, text] of [
  ['a test', '(2 + 2)', ENDLESS],
  ['the load', '(every Car', `${ENDLESS} (every Car`],
]) {
  t.test(`a rule runs away in ${where}`, async (t) => {
    const editor = await Editor.start(t, { ...CAR_PROJECT, 'km-test.yaml': 'kb: kb\ntimeout: 3600\n' });
    await editor.open(RULES, FIVE_WHEELS);
    await editor.shows([WRONG_WHEELS], 'a failure');
    await editor.replace(RULES, FIVE_WHEELS, CAR_PROJECT[RULES].replace(old, text));
    t.ok(await editor.until(() => editor.marks.length === 0), 'is taken back while the run goes on');
    t.ok(editor.status.isRunning);
    t.ok(await editor.request('textDocument/hover', editor.at(RULES, 'every C|ar')), 'the server answers meanwhile');
    await editor.replace(RULES, editor.text(RULES), CAR_PROJECT[RULES]);
    await editor.shows([], 'a keystroke cancels it');
    t.match(editor.status, { passed: 3, errors: 0 });
  });
}

t.test('a failure is shown ahead of a test that does not end', async (t) => {
  const files = {
    ...CAR_PROJECT,
    [RULES]: FIVE_WHEELS,
    [SPEC]: `${CAR_PROJECT[SPEC]}  - do: ${ENDLESS}\n    timeout: 3600\n`,
  };
  const editor = await Editor.start(t, files, { capabilities: { window: { workDoneProgress: true } } });
  await editor.open(SPEC);
  t.ok(await editor.until(() => editor.marks.includes(WRONG_WHEELS)));
  const progress = () => editor.heard.flatMap(([method, { kind }]) => (method === '$/progress' ? kind : []));
  await editor.until(() => progress().length === 1);

  const [{ command = {} }] = await editor.actionsAt(SPEC, 'do: (eval');
  const explained = editor.request('workspace/executeCommand', command);
  await editor.replace(SPEC, '3600', '0.1');
  await t.rejects(explained, /cancelled/, 'a keystroke cancels a command too');
  await editor.until(() => progress().length === 2);
  t.strictSame(progress(), ['begin', 'end'], 'a plain client sees the long run as progress');
  t.match(editor.diagnostics(SPEC), [{ code: 'mismatch' }, { message: /Timed out after 0.1 s/ }]);
});

t.test('a KB reads no more than it may, and writes nothing', async (t) => {
  const box = new Sandbox(t, {
    'secret.txt': '(hunter2',
    'app/.env': '(hunter2',
    'app/kb/a.km': '(load-kb "../secret.txt")\n(load-kb ".env")\n(save-kb "saved.km")\n',
    'app/a.spec.yaml': 'kb: kb\ntests:\n  - { query: (1 + 1), expect: (2) }\n',
    'app/b.spec.yaml': 'kb: .env\ntests:\n  - { query: (1 + 1), expect: (2) }\n',
  });
  box.git('init', '--quiet', 'app');
  symlinkSync(box.path('secret.txt'), box.path('app/kb/link.km'));
  const before = box.git('-C', 'app', 'status', '--porcelain', '--untracked-files');
  const editor = await Editor.start(t, box, { folders: ['app'] });
  for (const file of ['app/kb/a.km', 'app/a.spec.yaml', 'app/b.spec.yaml']) await editor.open(file);
  await editor.until(() => editor.status.errors > 0);
  const refusals = ['app/kb/a.km', 'app/kb/link.km', 'app/b.spec.yaml'].flatMap((file) => editor.diagnostics(file));
  t.match(refusals, Array(4).fill({ message: /^Cannot read/ }));
  t.equal(refusals.length, 4, 'each once, though both lint and the run meet it');
  t.notMatch(editor.marks.join(), /secret.txt:|\.env:/, 'nothing is placed in them');
  t.strictSame(await editor.request('workspace/symbol', { query: 'hunter' }), []);
  t.equal(box.git('-C', 'app', 'status', '--porcelain', '--untracked-files'), before);
});

t.test('a file that KM could not load is not green for being open', async (t) => {
  const utf16 = Buffer.from(`\ufeff${CAR_PROJECT[RULES]}`, 'utf16le');
  const editor = await Editor.start(t, { ...CAR_PROJECT, [RULES]: utf16 });
  await editor.open(RULES, CAR_PROJECT[RULES]);
  await editor.until(() => !editor.status.isRunning);
  t.match(editor.diagnostics(RULES), [{ severity: 1, message: /UTF-16/ }]);
  t.match(editor.status, { errors: 1 });
  editor.box.write({ [RULES]: CAR_PROJECT[RULES] });
  await editor.shows([], 'until it is saved as UTF-8');
});

t.test('many failures are cut short, and counted', async (t) => {
  const tests = Array.from({ length: 520 }, (_, index) => `  - { query: (${index} + 1), expect: (0) }\n`);
  const editor = await Editor.start(t, { 'a.spec.yaml': `kb: []\ntests:\n${tests.join('')}` });
  await editor.until(() => editor.status.failed === 520);
  t.equal(editor.diagnostics('a.spec.yaml').length, 501);
  t.match(editor.diagnostics('a.spec.yaml')[500].message, /and 19 later failures/);
});

t.test("another tool's spec is left alone, unless km-test would meet it", async (t) => {
  const editor = await Editor.start(t, { 'api.spec.yaml': 'openapi: 3.1.0\n' });
  await editor.open('api.spec.yaml');
  await editor.shows([], 'by itself');
  editor.box.write({ 'a.spec.yaml': 'kb: []\ntests: [{ query: (1 + 1), expect: (2) }]\n' });
  await editor.shows(['invalid-spec api.spec.yaml:1 openapi:'], 'beside one of ours');
});

t.test('a text that is no file, and a file that is no KM', async (t) => {
  const editor = await Editor.start(t, CAR_PROJECT);
  const textDocument = { uri: 'untitled:Untitled-1', languageId: 'km', version: 1, text: '(a' };
  await editor.notify('textDocument/didOpen', { textDocument });
  const position = { line: 0, character: 1 };
  t.equal(await editor.request('textDocument/hover', { textDocument, position }), null);
  await editor.open('ci.yaml', 'on: [push\n');
  t.equal(await editor.request('textDocument/hover', editor.at('ci.yaml', 'push')), null);
  await editor.open(CLASSES);
  await editor.shows([], 'neither is reported on');
});
