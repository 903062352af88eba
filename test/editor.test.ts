import t from 'tap';
import type { CodeLens, Command } from 'vscode-languageserver/node';
import { CAR_PROJECT, CLASSES, LINE_ENDS, RULES, SPEC, WRONG_WHEELS } from './support/car-project.ts';
import { Editor } from './support/editor.ts';

for (const { name, files } of LINE_ENDS) {
  t.test(`lint as you type, with ${name}`, async (t) => {
    const editor = await Editor.start(t, files);
    await editor.open(RULES);
    await editor.shows([], 'a sound project has no diagnostics');
    t.match(editor.status, { passed: 3, failed: 0, errors: 0 });

    await editor.replace(RULES, '(a Engine)', '(a Engnie)');
    const failure = `mismatch ${SPEC}:8 query: (the engine of *Mine)`;
    await editor.shows([`undeclared-class ${RULES}:2 Engnie`, failure], 'a slip after an emoji');
    await editor.act(RULES, 'Eng|nie', 'Replace with Engine');
    t.equal(editor.text(RULES), files[RULES], 'its fix');
    await editor.shows([], 'and then it is gone');

    await editor.open(SPEC);
    await editor.replace(SPEC, 'the nickname', 'the nicknme');
    await editor.until(() => editor.marks.some((mark) => mark.startsWith('undeclared')));
    t.ok(editor.marks.includes(`undeclared-slot ${SPEC}:10 nicknme`), 'a slip in a spec, after an emoji');
    await editor.act(SPEC, 'nick|nme', 'Replace with nickname');
    t.equal(editor.text(SPEC), files[SPEC], 'its fix');
    await editor.shows([], 'and then it is gone');
    t.equal(await editor.quit(), 0);
  });

  t.test(`a test fails before the file is saved, with ${name}`, async (t) => {
    const editor = await Editor.start(t, files);
    await editor.open(RULES);
    await editor.replace(RULES, '2 + 2', '2 + 3');
    await editor.shows([WRONG_WHEELS], 'at its step, in a spec that is not open');
    t.match(editor.status, { passed: 2, failed: 1 });
    const [{ message, severity, relatedInformation = [] }] = editor.diagnostics(SPEC);
    t.equal(severity, 1);
    t.match(
      message,
      /^a car has four wheels: .*\n- 4\n\+ 5\nWhy:\n.*rule of every Car/s,
      'with the diff and the reason',
    );
    t.strictSame(
      relatedInformation.map(({ location }) => editor.place(location.uri, location.range)),
      [`${RULES}:3 (wheels ((2 + 3))))`],
      "linked to the rule's line",
    );
    t.equal(relatedInformation[0].message, '(wheels ((2 + 3))))');

    await editor.open(SPEC);
    const explained = await editor.act(SPEC, 'the wheels', 'Explain this step');
    t.match(explained, /This step fails\.[\s\S]*kb\/rules\.km:3/);
    t.match(editor.heard.find(([method]) => method === 'km-test/explanation')?.[1], { text: explained });
    t.match(await editor.act(SPEC, 'the wheels', 'Run this test'), /^a car has four wheels: failed\./);
    t.equal(await editor.act(SPEC, 'name: a car has an', 'Run this test'), 'a car has an engine: passed.');

    await editor.act(SPEC, 'expect: (4)', 'Accept the answer');
    t.equal(editor.text(SPEC), files[SPEC].replace('(4)', '(5)'), 'accepting changes just the answer');
    await editor.shows([], 'and the test passes');
    for (const file of [RULES, SPEC]) t.equal(editor.box.read(file), files[file], `${file} was not written`);

    await editor.close(RULES);
    await editor.shows([WRONG_WHEELS], 'a text that is closed unsaved gives way to the disk');
  });
}

t.test('an edit gives findings in the files that are not open', async (t) => {
  const editor = await Editor.start(t, CAR_PROJECT);
  await editor.open(CLASSES);
  await editor.replace(CLASSES, '(Engine has (superclasses (Thing)))', '');
  await editor.shows([`undeclared-class ${CLASSES}:7 Engine`, `undeclared-class ${RULES}:2 Engine`], 'in both');
  await editor.open('km-test.yaml', 'kb: kb\nignore: [undeclared-class]\n');
  await editor.shows([], 'the project file, saved or not, says what to ignore');
});

t.test('rules that no test uses are dimmed', async (t) => {
  const extra = '(every Engine has (power (90 (3 * 40))))\n';
  const editor = await Editor.start(t, { ...CAR_PROJECT, [RULES]: CAR_PROJECT[RULES] + extra });
  const dimmed = (line: number) => ['90', '(3 * 40)'].map((text) => `unused-rule ${RULES}:${line} ${text}`);
  await editor.open(RULES);
  await editor.shows(dimmed(4), 'each by its own text');
  t.match(editor.diagnostics(RULES)[0], { severity: 4, tags: [1] });
  await editor.replace(RULES, '(every Car', '; 🚗\n(every Car');
  await editor.shows(dimmed(5), 'they follow their text');

  await editor.open('specs/new.spec.yaml', 'tests:\n  - query: (the power of (a Engine))\n');
  await editor.shows(['unrecorded specs/new.spec.yaml:2 query: (the power of (a Engine))'], 'a new spec uses them');
  await editor.act('specs/new.spec.yaml', 'query', 'Accept the answer');
  t.match(editor.text('specs/new.spec.yaml'), /\n {4}expect: \(90 120\)\n$/, 'though it was never saved');
  await editor.close('specs/new.spec.yaml');
  await editor.shows(dimmed(5), 'until it is thrown away');

  await editor.open('km-test.yaml', 'kb: kb\nmin-coverage: 100\n');
  await editor.shows([...dimmed(5), 'min-coverage km-test.yaml:1'], "the project's minimum holds");
  t.match(editor.status, { passed: 3, errors: 1 });
  await editor.close(RULES);
  await editor.shows(['min-coverage km-test.yaml:1'], 'only an open file is dimmed');
});

t.test('lenses, and answers that cannot be accepted', async (t) => {
  const more = `  - { name: kept, locked: true, query: (the wheels of (a Car)), expect: (4) }
  - { name: some, query: (the wheels of (a Car)), includes: (4) }
  - name: rows
    query: ((the wheels of (a Car)) * $cars)
    expect: $all
    each:
      - { cars: 0, all: 0 }
      - { cars: 2, all: 8 }
`;
  const editor = await Editor.start(t, { ...CAR_PROJECT, [SPEC]: CAR_PROJECT[SPEC] + more });
  await editor.open(SPEC);
  await editor.open(RULES, CAR_PROJECT[RULES].replace('2 + 2', '3'));
  await editor.until(() => editor.status.failed === 4);
  const lenses = await editor.request<CodeLens[]>('textDocument/codeLens', editor.at(SPEC, 'tests'));
  const linesOf = (title: string) =>
    lenses.flatMap(({ command, range }) => (command?.title === title ? range.start.line + 1 : []));
  t.strictSame(linesOf('Run'), [2, 5, 10, 11, 12, 13]);
  t.strictSame(linesOf('Accept'), [2, 13]);
  t.ok(editor.heard.some(([method]) => method === 'workspace/codeLens/refresh'));

  const command = (name: string, line?: number): Promise<Command> => {
    const args = line === undefined ? [] : [{ uri: editor.uriOf(SPEC), line: line - 1 }];
    return editor.request('workspace/executeCommand', { command: `km-test.${name}`, arguments: args });
  };
  await t.rejects(command('accept', 11), /the test is locked/);
  await t.rejects(command('accept', 12), /no new answer mends/);
  await t.rejects(command('accept', 5), /no wrong or missing answer/);
  await t.rejects(command('explain', 1), /There is no test at specs\/car.spec.yaml:1/);
  await t.rejects(command('accept'), /takes the uri of a file/);
  t.equal(await command('run'), '7 tests: 3 passed, 4 failed');
  await editor.act(SPEC, 'cars: 2', 'Accept the answer');
  t.match(editor.text(SPEC), /cars: 2, all: \(?6\)? }/, 'a row takes its own answer');
  t.match(editor.text(SPEC), 'expect: (4)\n  - name: a car has an', 'and no other test does');
});

t.test('a plain client is told in standard messages', async (t) => {
  const spec = "tests:\n  - { name: '[x](command:y)', query: (the wheels of (a Car)), expect: (3) }\n";
  const editor = await Editor.start(t, { ...CAR_PROJECT, [SPEC]: spec }, { capabilities: {} });
  await editor.open(SPEC);
  await editor.until(() => editor.marks.length > 0);
  await editor.act(SPEC, 'query', 'Explain this step');
  await editor.act(SPEC, 'query', 'Run this test');
  await editor.act(SPEC, 'query', 'Accept the answer');
  t.match(editor.heard, [
    ['window/showMessage', { type: 3, message: /rule of every Car/ }],
    ['window/showMessage', { type: 1, message: /^\[x\] \(command:y\): failed/ }],
  ]);
  t.equal(editor.heard.length, 2);
  t.equal(editor.text(SPEC), spec.replace('(3)', '(4)'));
});
