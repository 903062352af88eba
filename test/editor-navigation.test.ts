import t from 'tap';
import type {
  CompletionList,
  DocumentSymbol,
  Hover,
  Location,
  MarkupContent,
  Range,
  SymbolInformation,
  TextEdit,
  WorkspaceEdit,
} from 'vscode-languageserver/node';
import { CAR_PROJECT, CLASSES, LINE_ENDS, RULES, SPEC } from './support/car-project.ts';
import { Editor } from './support/editor.ts';

// What is found is tested in navigate.test.ts and rename.test.ts. These test how it goes through the protocol.

for (const { name, files } of LINE_ENDS) {
  t.test(`navigation after an emoji, with ${name}`, async (t) => {
    const editor = await Editor.start(t, files);
    const placesOf = (locations: Location[]) => locations.map(({ uri, range }) => editor.place(uri, range));
    await editor.open(RULES);
    await editor.open(SPEC);

    const definition = (file: string, marked: string) =>
      editor.request<Location[]>('textDocument/definition', editor.at(file, marked)).then(placesOf);
    t.strictSame(await definition(RULES, '(a |Engine)'), [`${CLASSES}:2 Engine`]);
    t.strictSame(await definition(SPEC, 'the |nickname'), [`${CLASSES}:6 nickname`]);

    const references = (includeDeclaration: boolean) =>
      editor.request<Location[]>('textDocument/references', {
        ...editor.at(RULES, '(|engine'),
        context: { includeDeclaration },
      });
    const uses = [`${RULES}:2 engine`, `${SPEC}:8 engine`];
    t.strictSame(placesOf(await references(false)), uses);
    t.strictSame(placesOf(await references(true)), [`${CLASSES}:4 engine`, ...uses]);

    const { contents, range } = await editor.request<Hover>('textDocument/hover', editor.at(SPEC, '(a C|ar)), expect'));
    t.equal(editor.place(editor.uriOf(SPEC), range as Range), `${SPEC}:10 Car`);
    t.match(contents, { kind: 'markdown', value: `(2 + 2)` });
    t.match(contents, { value: `[${RULES}:3](<${editor.uriOf(RULES)}#L3>)` });

    const symbols = await editor.request<DocumentSymbol[]>('textDocument/documentSymbol', editor.at(RULES, '('));
    const slots = symbols[0].children?.map((slot) => editor.place(editor.uriOf(RULES), slot.selectionRange));
    t.strictSame(slots, [`${RULES}:2 nickname`, `${RULES}:2 engine`, `${RULES}:3 wheels`]);
    const [found] = await editor.request<SymbolInformation[]>('workspace/symbol', { query: 'motr' });
    t.strictSame(placesOf([found.location]), [`${CLASSES}:3 Motor`]);

    await editor.replace(RULES, '(a Engine)', '(a Engine with (po');
    const { items } = await editor.request<CompletionList>('textDocument/completion', editor.at(RULES, '(po|'));
    await editor.edit(RULES, [items[0].textEdit as TextEdit]);
    t.match(editor.text(RULES), '(a Engine with (power))', 'completion, in a form that is not closed');
  });

  t.test(`rename after an emoji, with ${name}`, async (t) => {
    const editor = await Editor.start(t, files);
    await editor.open(RULES, `; Each has an Engine.${name === 'LF' ? '\n' : '\r\n'}${files[RULES]}`);
    const at = editor.at(RULES, '(a Eng|ine)');
    const { range, placeholder } = await editor.request<{ range: Range; placeholder: string }>(
      'textDocument/prepareRename',
      at,
    );
    t.strictSame([editor.place(editor.uriOf(RULES), range), placeholder], [`${RULES}:3 Engine`, 'Engine']);
    await t.rejects(editor.request('textDocument/rename', { ...at, newName: 'Motor' }), /Motor.*taken|taken.*Motor/);
    await t.rejects(editor.request('textDocument/prepareRename', editor.at(RULES, '(ev|ery')), /cannot be renamed/);

    await editor.apply(await editor.request<WorkspaceEdit>('textDocument/rename', { ...at, newName: 'Drive' }));
    for (const file of [CLASSES, SPEC]) t.equal(editor.text(file), files[file].replaceAll('Engine', 'Drive'));
    t.match(editor.text(RULES), /^; Each has an Engine\.[\s\S]*\(a Drive\)/);
    t.match(editor.heard, [['km-test/explanation', { text: /^Left in comments\n {2}kb\/rules.km:1 / }]]);
    await editor.shows([], 'the tests pass as before');
    for (const [file, text] of Object.entries(files)) t.equal(editor.box.read(file), text, `${file} was not written`);
  });
}

t.test('a rename that the editor would garble a file with is refused', async (t) => {
  const latin1 = Buffer.from(`; café\n${CAR_PROJECT[CLASSES]}`, 'latin1');
  const editor = await Editor.start(t, { ...CAR_PROJECT, [CLASSES]: latin1 });
  await editor.open(RULES);
  const rename = () => editor.request('textDocument/rename', { ...editor.at(RULES, '(a |Engine)'), newName: 'Drive' });
  await t.rejects(rename(), /classes.km is in Latin-1/);
  await editor.open(CLASSES, latin1.toString('latin1'));
  await t.resolves(rename());
});

t.test('in a hover, text from a KB stays text', async (t) => {
  const files = { 'a [x](y).km': '(every |[a](b) <i>`| has (note ("``` [c](d) <img src=e>")))\n' };
  const hover = async (editor: Editor) => {
    const [file] = Object.keys(files);
    await editor.open(file);
    return ((await editor.request<Hover>('textDocument/hover', editor.at(file, '[a]'))).contents as MarkupContent)
      .value;
  };
  const markdown = await hover(await Editor.start(t, files));
  const outsideCode = markdown.replace(/(`+)[\s\S]*?(?<!`)\1(?!`)/g, '').replace(/\]\(<file:[^>]*>\)/g, '');
  t.match(markdown, '[c](d) <img src=e>');
  t.notMatch(outsideCode, /(?<!\\)\]|<|`/, 'outside code there is no link, tag or backtick');
  t.match(await hover(await Editor.start(t, files, { capabilities: {} })), '"``` [c](d) <img src=e>"', 'plain text');
});
