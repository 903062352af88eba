import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import t from 'tap';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LiveProjects } from '../src/editor/live-projects.ts';
import { LiveThread } from '../src/editor/live-thread.ts';
import { rangeOf } from '../src/editor/protocol/client.ts';
import { TextChange } from '../src/editor/text-change.ts';
import { Wear } from '../src/editor/wear.ts';
import { Source } from '../src/km/index.ts';
import { extentOf } from '../src/spec/index.ts';
import { CAR_PROJECT, CLASSES, RULES, SPEC } from './support/car-project.ts';
import { Editor } from './support/editor.ts';
import { checkAsyncProperty, checkProperty } from './support/property.ts';
import { Sandbox } from './support/sandbox.ts';

const text = fc.array(fc.constantFrom('a', 'b', ' ', '\n', '\r\n', '\r', '🚗', '🚙')).map((parts) => parts.join(''));

t.test('a change, made by an editor, gives the new text, and what it leaves alone keeps its text', async (t) => {
  const law = fc.property(text, text, text, text, (head, old, typed, tail) => {
    const [before, after] = [`<x>${head}${old}${tail}<y>`, `<x>${head}${typed}${tail}<y>`];
    const change = new TextChange(before, after);
    const [was, now] = [before, after].map((each) => TextDocument.create('', '', 0, each));
    const edited = TextDocument.applyEdits(was, [{ range: rangeOf(change.extent), newText: change.text }]);
    const source = new Source('', before);
    const kept = [0, before.length - 3].map((offset) => change.moved(extentOf({ source, offset, end: offset + 3 })));
    const isWhole = !/\p{Cs}/u.test(change.text);
    return edited === after && isWhole && kept.map((each) => each && now.getText(rangeOf(each))).join() === '<x>,<y>';
  });
  checkProperty(t, law, { runs: 1000 });
});

/** Each turns one text into the other, whichever the file has. */
const TOGGLES = [
  [RULES, '2 + 2', '2 + 3'],
  [RULES, '(a Engine)', '(a Motor)'],
  [RULES, '(every Car', '; 🚗\n\n(every  Car'],
  [RULES, '(wheels (', '(wheels  (('],
  [CLASSES, '(Engine has', '(Engnie has'],
  [CLASSES, '(range (Number))', '(range (Motor))'],
  [SPEC, 'expect: (4)', 'expect: (5)'],
  [SPEC, 'the nickname', 'the nicknme'],
  [SPEC, '    steps:', '    step :'],
  ['km-test.yaml', 'kb: kb\n', 'kb: kb/rules.km\n'],
] as const;
const FILES = [RULES, CLASSES, SPEC, 'km-test.yaml'] as const;

const move = fc.record({
  toggle: fc.constantFrom(...TOGGLES),
  after: fc.constantFrom('nothing', 'nothing', 'nothing', 'save', 'revert', 'delete and restore'),
  pause: fc.constantFrom(0, 0, 10, 150, 250),
});

t.test('after any edits, the diagnostics are those of a server that has just started', async (t) => {
  const everything = (editor: Editor) => JSON.stringify([editor.status, FILES.map((file) => editor.diagnostics(file))]);
  const warm = await Editor.start(t, CAR_PROJECT);
  const law = fc.asyncProperty(fc.array(move, { minLength: 8, maxLength: 16 }), async (moves) => {
    for (const { toggle, after, pause } of moves) {
      const [file, one, other] = toggle;
      await (warm.text(file).includes(other) ? warm.replace(file, other, one) : warm.replace(file, one, other));
      if (after === 'revert') await warm.close(file);
      if (after === 'delete and restore') rmSync(warm.box.path(file));
      await sleep(pause);
      if (after === 'save' || after === 'delete and restore') warm.box.write({ [file]: warm.text(file) });
    }
    const cold = await Editor.start(t, Object.fromEntries(FILES.map((file) => [file, warm.text(file)])));
    for (const file of warm.openFiles) await cold.open(file);
    const inCold = () => everything(cold).replaceAll(cold.box.dir, warm.box.dir);
    await warm.until(() => !cold.status.isRunning && everything(warm) === inCold());
    t.equal(everything(warm), inCold());
    await cold.quit();
  });
  await checkAsyncProperty(t, law, { runs: 5 });
});

t.test('threads are replaced after many edits, and the work goes on', async (t) => {
  const box = new Sandbox(t, CAR_PROJECT);
  let threads = 0;
  process.on('worker', () => threads++);
  const projects = new LiveProjects({ onFindings() {}, onStatus() {} }, 3);
  t.teardown(() => projects.close(box.path(RULES)));
  const until = async (holds: () => boolean) => {
    while (!holds() || projects.status.isRunning) await sleep(10);
  };
  for (const sum of ['2 + 2', '2 + 4', '2 + 5', '2 + 3']) {
    projects.setText(box.path(RULES), CAR_PROJECT[RULES].replace('2 + 2', sum));
    await projects.settled();
  }
  await until(() => threads === 4);
  t.match(projects.findingsAt(box.path(SPEC)), [{ message: /\+ 5/ }], 'with the unsaved text');
  box.write({ [SPEC]: CAR_PROJECT[SPEC].replace('(4)', '(5)') });
  await until(() => projects.status.passed === 3);
  t.equal(threads, 4, 'and the new ones watch the disk');
});

t.test('they are also replaced once the server has more than doubled, and not again for staying so', async (t) => {
  const wear = new Wear();
  const verdicts = [300, 450, 1100, 1100, 1200, 300, 800].map((megabytes) => wear.isDue(megabytes * 2 ** 20));
  t.strictSame(verdicts, [false, false, true, false, false, false, true]);
});

t.test('a thread that sticks at outdated work is replaced', async (t) => {
  const code = `import { parentPort } from 'node:worker_threads';
    parentPort.on('message', ({ args: [isStuck] }) => { while (isStuck); parentPort.postMessage({ result: 'done' }); });`;
  const entry = new URL(`data:text/javascript,${encodeURIComponent(code)}`);
  const thread = new LiveThread<{ work(isStuck: boolean): string }, never>(entry, 50);
  t.teardown(() => thread.retire());
  const stuck = thread.call('work', true);
  thread.outdate();
  const next = thread.call('work', false);
  await t.rejects(stuck, /worker thread died/);
  t.equal(await next, 'done');
});
