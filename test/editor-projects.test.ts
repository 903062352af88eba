import t from 'tap';
import type { Location } from 'vscode-languageserver/node';
import { CAR_PROJECT, CLASSES, RULES, SPEC, WRONG_WHEELS } from './support/car-project.ts';
import { Editor } from './support/editor.ts';

const FIVE_WHEELS = CAR_PROJECT[RULES].replace('2 + 2', '2 + 3');

function under(folder: string, files: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));
}

function wrongIn(folder: string): string {
  return WRONG_WHEELS.replace(SPEC, `${folder}/${SPEC}`);
}

t.test('each folder of a workspace is a project', async (t) => {
  const broken = { ...CAR_PROJECT, [RULES]: FIVE_WHEELS };
  const files = { ...under('one', broken), ...under('two é', broken) };
  const editor = await Editor.start(t, files, { folders: ['one'] });
  const folder = (name: string) => [{ name, uri: editor.uriOf(name) }];
  const change = (event: object) => editor.notify('workspace/didChangeWorkspaceFolders', { event });
  await editor.shows([wrongIn('one')], 'at the start');
  await change({ added: folder('two é'), removed: [] });
  await editor.shows([wrongIn('one'), wrongIn('two é')], 'one is added');
  t.match(editor.status, { passed: 4, failed: 2 });
  await change({ added: [], removed: folder('one') });
  await editor.shows([wrongIn('two é')], 'one is removed');
  await change({ added: [], removed: folder('two é') });
  await editor.shows([], 'and the last');
});

t.test('a project in a subfolder is run once', async (t) => {
  const editor = await Editor.start(t, under('app', { ...CAR_PROJECT, [RULES]: FIVE_WHEELS }));
  await editor.shows([wrongIn('app')], 'as part of the folder above');
  await editor.open(`app/${RULES}`, CAR_PROJECT[RULES]);
  await editor.shows([], 'and by itself once a file of it is open');
  t.match(editor.status, { passed: 3, failed: 0 });
});

t.test('with no workspace, an open file finds its project', async (t) => {
  const editor = await Editor.start(t, CAR_PROJECT, { folders: [] });
  await editor.open(RULES, FIVE_WHEELS);
  await editor.shows([WRONG_WHEELS], 'whose tests are run');
  await editor.close(RULES);
  await editor.shows([], 'until it is closed');
});

t.test('a library outside the workspace belongs to the project that lists it', async (t) => {
  const { [SPEC]: spec, [CLASSES]: classes, [RULES]: rules } = CAR_PROJECT;
  const app = { 'km-test.yaml': 'kb: [kb, ../lib]\n', [SPEC]: spec, [CLASSES]: classes };
  const editor = await Editor.start(t, { ...under('app', app), 'lib/rules.km': rules }, { folders: ['app'] });
  await editor.open('lib/rules.km', FIVE_WHEELS);
  await editor.shows([wrongIn('app')], 'its edit fails a test, and its classes are known');
});

t.test('with no project file', async (t) => {
  const { [CLASSES]: classes, [RULES]: rules, [SPEC]: spec } = CAR_PROJECT;
  const files = { [CLASSES]: classes, [RULES]: rules, 'other.km': '(Bus has (superclasses (Carr)))\n' };
  const editor = await Editor.start(t, files);
  await editor.open(RULES);
  await editor.shows([], 'the folder is taken for the KB, and only open files are reported on');
  const [{ uri }] = await editor.request<Location[]>('textDocument/definition', editor.at(RULES, 'a Eng|ine'));
  t.equal(editor.fileOf(uri), CLASSES);

  editor.box.write({ [SPEC]: `kb: ../kb\n${spec}` });
  await editor.replace(RULES, '2 + 2', '2 + 3');
  await editor.shows([WRONG_WHEELS.replace(':3', ':4')], 'a spec brings its own KB');
});

t.test('a new file is linted with the KB, before it is saved', async (t) => {
  const editor = await Editor.start(t, CAR_PROJECT);
  await editor.open('kb/van.km', '(Van has (superclasses (Car Carr)))\n');
  await editor.shows(['undeclared-class kb/van.km:1 Carr'], 'so it knows the classes');
});

t.test('.km suites, test cases and claims', async (t) => {
  const claim = "  - name: even\n    for-all: { '*C': Car }\n    holds: ((the wheels of *C) = 4)\n";
  const editor = await Editor.start(t, {
    ...CAR_PROJECT,
    'kb/cases.km': "(Car has\n  (test-case ('(\n    ((the wheels of (a Car)) = 4)))))\n",
    'specs/car.test.km': '(print "wheels")\n((the wheels of (a Car)) = 4)\n',
    'specs/more.spec.yaml': `test-cases: true\ntests:\n${claim}`,
  });
  await editor.open(RULES, FIVE_WHEELS);
  await editor.shows(
    [
      WRONG_WHEELS,
      'mismatch kb/cases.km:3 ((the wheels of (a Car)) = 4)))))',
      'mismatch specs/car.test.km:2 ((the wheels of (a Car)) = 4)',
      'mismatch specs/more.spec.yaml:5 holds: ((the wheels of *C) = 4)',
    ],
    'each fails at its own line',
  );
  t.match(editor.diagnostics('specs/more.spec.yaml')[0].message, 'Counterexample:');
  for (const [file, text] of [
    ['kb/cases.km', '((the wheels'],
    ['specs/car.test.km', '((the wheels'],
    ['specs/more.spec.yaml', 'holds'],
  ]) {
    const titles = (await editor.actionsAt(file, text)).map(({ title }) => title);
    t.strictSame(titles, ['Explain this step', 'Run this test'], `${file} has no answer to accept`);
    t.match(await editor.act(file, text, titles[0]), /fails\.[\s\S]*rules\.km:3/, 'and is explained on the unsaved KB');
  }
});
