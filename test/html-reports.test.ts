import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { runAction } from './support/action.ts';
import { AUDIT, cars, pageOf } from './support/pages.ts';
import { bundle, root, Sandbox } from './support/sandbox.ts';

const WHY = ['why', '--kb', 'kb', '(*Mini has (instance-of (Car)) (weight (1500)))', '(the road-tax of *Mini)'];

/** The arrows' labels and the boxes of each drawing, with a `|` between a box's rows. */
function drawingsIn(page: string): string[][] {
  const textsIn = (svg: string): string[] => [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map((match) => match[1]);
  return [...page.matchAll(/<svg role="img".*?<\/svg>/g)].map(([svg]) =>
    svg
      .split(/<g class=/)
      .slice(1)
      .map((group) => textsIn(group).join(' | ')),
  );
}

t.test('a failure has its diff, its lines and a drawing', async (t) => {
  const page = pageOf(cars(t), []);
  t.match(page, '<del>- _Engine1</del><ins>+ _Motor1</ins>');
  t.match(page, '<mark><span data-line="4">    query: (the parts of (a Car))</span></mark>');
  t.match(page, '<mark><span data-line="5">  (parts ((a Motor with (power (110)))</span></mark>');
  t.strictSame(drawingsIn(page), [
    ['+ parts', 'parts', 'parts', '− parts', '_Car1', '+ _Motor1 | power: 110', '_Tank1', '_Chassis1', '− _Engine1'],
    ['*Mini | a Car | − road-tax: 120 | + road-tax: 300 | weight: 1500'],
  ]);
});

t.test('a .km suite is drawn too, with its cycles and in its situation', async (t) => {
  const suite = `(new-situation)
(*Ann has (instance-of (Person)) (likes (*Ann *Bob)))
(*Bob has (instance-of (Person)) (likes (*Ann)) (age (7)))
((the likes of *Bob) = *Bob)`;
  const [drawing] = drawingsIn(pageOf(new Sandbox(t, { 'people.km': suite }), ['people.km']));
  t.strictSame(drawing, [
    '+ likes',
    'likes',
    '*Bob | a Person | − likes: itself | age: 7',
    '+ *Ann | a Person | likes: itself',
  ]);
});

t.test('an edit has its words, its lines and a drawing of both versions', async (t) => {
  const page = pageOf(cars(t), AUDIT);
  t.match(page, '<del>- (a <u>Engine</u> with (power (<u>90</u>)))</del>');
  t.match(page, 'the same answers in');
  const [parts, tax] = drawingsIn(page);
  t.strictSame(parts, [
    '− parts',
    '+ parts',
    'parts',
    'parts',
    '_Car1',
    '− _Engine1 | power: 90',
    '_Tank1',
    '_Chassis1',
    '+ _Motor1 | power: 110',
  ]);
  t.match(tax, ['− road-tax: 120 | + road-tax: 300']);
});

t.test('a failure and a witness each have an explanation, at its lines', async (t) => {
  for (const args of [[], AUDIT]) {
    t.match(pageOf(cars(t), args), /<ul class="why"><li>.*<code class="place">kb\/cars\.km:11<\/code>/);
  }
});

t.test('why has its answer, its reasons, their lines and a drawing', async (t) => {
  const page = pageOf(cars(t), WHY);
  t.match(page, '<h1>Why (the road-tax of *Mini) is (300)</h1>');
  t.match(page, /<ul class="why"><li><details open><summary>.*kb\/cars\.km:11/);
  t.match(page, '<mark><span data-line="11">');
  t.strictSame(drawingsIn(page), [['*Mini | a Car | road-tax: 300 | weight: 1500']]);
});

t.test('lines come from the versions that were audited, and not from the disk', async (t) => {
  const sandbox = new Sandbox(t, { 'kb/a.km': '(every Car has (doors (4)))\n(every Car has (seats (5)))\n' });
  sandbox.git('init', '--quiet');
  for (const text of ['(every Car has (doors (2)))\n', '; elsewhere\n', '']) {
    sandbox.git('add', '.');
    sandbox.git('commit', '--quiet', '--message=Edit');
    sandbox.write({ 'kb/a.km': text });
  }
  const page = pageOf(sandbox, ['audit', 'kb', '--base', 'HEAD~2..HEAD~1']);
  t.match(page, '<mark><span data-line="1">(every Car has (doors (2)))');
  t.match(page, '<mark><span data-line="2">(every Car has (seats (5)))');
  t.notMatch(page, 'elsewhere');
});

t.test('asking for the page changes no other report', async (t) => {
  const sandbox = cars(t);
  for (const args of [[], AUDIT, WHY]) {
    const alone = sandbox.kmTest([...args, '--reporter=json']);
    t.match(alone.stdout, '300');
    t.strictSame(sandbox.kmTest([...args, '--reporter=json', '--reporter=html=page.html']), alone);
  }
});

t.test('what could not be done is never green', async (t) => {
  for (const args of [['none.spec.yaml'], ['audit', 'kb', '--base', 'none']]) {
    t.match(pageOf(cars(t), args), /<header class="bad">.*data-status="error" open/s);
  }
});

t.test('of a thousand changes all are listed, and only some drawn', async (t) => {
  const kb = (size: number): string =>
    Array.from({ length: 1000 }, (_, index) => `(*Box${index} has (instance-of (Box)) (size (${size + index})))`).join(
      '\n',
    );
  const page = pageOf(new Sandbox(t, { 'base/a.km': kb(0), 'kb/a.km': kb(1) }), AUDIT);
  t.equal(page.match(/<pre>\(the size of \*Box\d+\)<\/pre>/g)?.length, 1000);
  t.equal(drawingsIn(page).length, 60);
  t.match(page, 'Only 60 witnesses are drawn');
});

t.test('a large answer is drawn in part, with what is wrong in it', async (t) => {
  const wheels = Array.from({ length: 40 }, (_, index) => `(a Wheel with (number (${index})))`).join(' ');
  const spec = 'kb: train.km\ntests:\n  - name: parts\n    query: (the parts of (a Train))\n    excludes: (a Horn)\n';
  const page = pageOf(
    new Sandbox(t, { 'train.km': `(every Train has (parts (${wheels} (a Horn))))`, 'a.spec.yaml': spec }),
    ['a.spec.yaml'],
  );
  t.ok(drawingsIn(page)[0].includes('+ _Horn1'));
  t.match(page, 'Not drawn: 28 more instances.');
});

t.test('the layout library is loaded only on demand', async (t) => {
  const importsOf = (file: string): string[] =>
    [...readFileSync(join(bundle, file), 'utf8').matchAll(/(?:from|import) ?"\.\/([\w-]+\.js)"/g)].map(
      (match) => match[1],
    );
  const hasLayout = (file: string): boolean => readFileSync(join(bundle, file), 'utf8').includes('network-simplex');
  const loaded = new Set(['cli.js', 'action.js', 'index.js', 'audit-worker.js', 'run-worker.js']);
  for (const file of loaded) for (const other of importsOf(file)) loaded.add(other);
  t.strictSame([...loaded].filter(hasLayout), []);
  t.ok(hasLayout('html.js'));
});

t.test('the Action writes its pages in html-folder', async (t) => {
  const sandbox = cars(t);
  runAction(t, sandbox, { audit: 'kb', base: 'base', 'html-folder': 'pages' });
  t.match(sandbox.read('pages/tests.html'), '3 tests: 1 passed, 2 failed');
  t.match(sandbox.read('pages/audit.html'), 'answers changed');
});

t.test('a failure draws what an action set, and quotes each line that its reason names', async (t) => {
  const spec = `kb: canal-lock.km
tests:
  - steps:
      - do: (in-situation *Dawn)
      - do: (do-and-next (a Open with (gate (*Bottom-Gate))))
      - query: (the state of *Bottom-Gate)
        expect: (*Shut)
`;
  const kb = readFileSync(join(root, 'fixtures/canal-lock.km'));
  const page = pageOf(new Sandbox(t, { 'canal-lock.km': kb, 'a.spec.yaml': spec }), []);
  const marked = drawingsIn(page)[0].flatMap((box) => box.split(' | ').filter((row) => /^[−+] /.test(row)));
  t.strictSame(marked, ['− state: *Shut', '+ state: *Open']);
  const named = [...page.matchAll(/<code class="place">canal-lock\.km:(\d+)</g)].map((match) => match[1]);
  t.ok(new Set(named).size >= 2);
  for (const line of named) t.match(page, `<mark><span data-line="${line}">`);
});

t.test('a failure marks only what its diff does, and always draws the slot that was asked', async (t) => {
  const kb = '(every Van has (stops ((a Depot) (a Shop))) (doors (4)))';
  const drawingFor = (step: string): string[] =>
    drawingsIn(pageOf(new Sandbox(t, { 'k.km': kb, 'a.spec.yaml': `kb: k.km\ntests:\n  - { ${step} }\n` }), []))[0];
  t.strictSame(drawingFor('query: (the rate of (a Van)), count: 1'), ['_Van1 | rate: NIL']);
  t.strictSame(drawingFor('query: (the doors of (a Van)), expect: 4, output: Hello'), ['_Van1 | doors: 4']);
  t.strictSame(drawingFor('query: (the stops of (a Van)), expect: (_Shop1 _Depot1), ordered: true'), [
    'stops',
    'stops',
    '_Van1',
    '_Depot1',
    '_Shop1',
  ]);
});

t.test('after --update, a failure has the lines of the spec as it now is', async (t) => {
  const spec = `kb: k.km
tests:
  - query: (the doors of (a Van))
  - query: (the seats of (a Van))
  - name: the wrong one
    locked: true
    query: (the doors of (a Van))
    expect: 5
`;
  const sandbox = new Sandbox(t, { 'k.km': '(every Van has (doors (4)) (seats (2)))', 'a.spec.yaml': spec });
  const page = pageOf(sandbox, ['--update', '--reporter=json=run.json']);
  t.match(page, '<mark><span data-line="9">    query: (the doors of (a Van))');
  const { tests, updates } = JSON.parse(sandbox.read('run.json'));
  const again = JSON.parse(sandbox.kmTest(['--reporter=json']).stdout);
  const linesOf = (all: typeof tests): number[] =>
    all.flatMap(({ line, steps }: (typeof tests)[0]) => [line, steps[0].line]);
  t.strictSame(linesOf(tests), linesOf(again.tests));
  t.match(updates, [{ line: 3 }, { line: 5 }]);
});

t.test('a KB cannot have a private file quoted by saving itself under that name', async (t) => {
  const rules = '(every Car has (size ((1 + 1))) (rate ((1 / 0))))';
  const sandbox = new Sandbox(t, {
    '.env': 'hunter2\n'.repeat(100),
    'k.km': `${rules} (save-kb ".env") (reset-kb) (load-kb ".env")`,
    'a.spec.yaml': `kb: k.km
tests:
  - { query: (the size of (a Car)), expect: 3 }
  - { query: (the rate of (a Car)), expect: 3 }
`,
  });
  for (const args of [['a.spec.yaml'], ['why', '--kb', 'k.km', '(the size of (a Car))']]) {
    const page = pageOf(sandbox, args);
    t.match(page, 'by the rule of every Car');
    t.notMatch(page, 'hunter2');
  }
});

t.test('an error that keeps tests from running is shown once', async (t) => {
  const tests = 'tests:\n  - { query: (1 + 1), expect: 2 }\n  - { query: (1 + 2), expect: 3 }\n';
  for (const start of ['kb: k.km', 'setup: (the size of (a Box with size))']) {
    const sandbox = new Sandbox(t, { 'k.km': '(every Van has (doors (4))', 'a.spec.yaml': `${start}\n${tests}` });
    const page = pageOf(sandbox, ['a.spec.yaml']);
    t.equal(page.match(/error\[/g)?.length, 1, start);
    t.equal(page.match(/data-status="failed"/g)?.length, 2);
  }
});

t.test('a command that cannot go on leaves a page that says why, and never an empty or an old one', async (t) => {
  const sandbox = cars(t);
  for (const args of [
    ['why', '--kb', 'none.km', '(1 + 1)'],
    ['mutate', 'none.spec.yaml'],
    ['merge', 'none.json'],
  ]) {
    sandbox.write({ 'page.html': 'old' });
    t.match(pageOf(sandbox, args), /^<!doctype html>.*none\./s, args[0]);
  }
  t.match(pageOf(sandbox, ['--lcov', 'kb/cars.km/lcov.info']), /could not do what was asked.*Cannot write/s);
});

t.test('a witness shows what else changed in its case', async (t) => {
  const kb = (discount: number): string =>
    `(every Policy has (discount ((if ((the years of Self) > 5) then ${discount} else 0))) (premium ((400 - (the discount of Self)))))`;
  const page = pageOf(new Sandbox(t, { 'base/k.km': kb(40), 'kb/k.km': kb(50) }), AUDIT);
  t.match(page, /Also changed in this case.*\(the premium of \*Policy\).*<del>- 360<\/del><ins>\+ 350</s);
});
