import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t, { type Test } from 'tap';
import { runAction } from './support/action.ts';
import { pageInBrowser } from './support/browser.ts';
import { needs } from './support/needs.ts';
import { bundle, type Files, root, Sandbox } from './support/sandbox.ts';

const AUDIT = ['audit', 'kb', '--base', 'base'];
const WHY = ['why', '--kb', 'kb', '(*Mini has (instance-of (Car)) (weight (1500)))', '(the road-tax of *Mini)'];

function cars(t: Test, files: Files = {}): Sandbox {
  const sandbox = new Sandbox(t);
  cpSync(join(root, 'test/data/pages'), sandbox.dir, { recursive: true });
  sandbox.write(files);
  return sandbox;
}

function pageOf(sandbox: Sandbox, args: readonly string[]): string {
  sandbox.kmTest([...args, '--reporter', 'html=page.html']);
  return sandbox.read('page.html');
}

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

/** Runs the script on the loaded page, and gives what it returns. */
function inBrowser(sandbox: Sandbox, script: string): unknown {
  const probe = `<script>
const faults = [];
for (const type of ['error', 'securitypolicyviolation']) addEventListener(type, (event) => faults.push(event.message ?? event.blockedURI));
const all = (selector) => [...document.querySelectorAll(selector)];
addEventListener('load', () => setTimeout(() => {
  const found = (() => { ${script} })();
  const requests = performance.getEntriesByType('resource').map(({ name }) => name);
  document.documentElement.textContent = encodeURIComponent(JSON.stringify({ faults, requests, found }));
}, 100));
</script>`;
  sandbox.write({ 'probed.html': sandbox.read('page.html').replace('<body>', () => `<body>${probe}`) });
  return JSON.parse(decodeURIComponent(pageInBrowser(sandbox, 'probed.html').replace(/<[^>]*>/g, '')));
}

t.test('a failure has its diff, its lines and a drawing', async (t) => {
  const page = pageOf(cars(t), []);
  t.match(page, '<del>- _Engine1</del><ins>+ _Motor1</ins>');
  t.match(page, '<mark><span data-line="4">    query: (the parts of (a Car))</span></mark>');
  t.match(page, '<mark><span data-line="5">  (parts ((a Motor with (power (110)))</span></mark>');
  t.strictSame(drawingsIn(page), [
    ['+ parts', 'parts', 'parts', '− parts', 'a Car', '+ _Motor1 | power: 110', '_Tank1', '_Chassis1', '− _Engine1'],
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
    'likes',
    '+ likes',
    '*Bob | a Person | age: 7 | − likes: itself',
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
    '− _Engine1 | power: 90',
    'a Car',
    '+ _Motor1 | power: 110',
    '_Tank1',
    '_Chassis1',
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
  t.strictSame(drawingsIn(page), [['*Mini | a Car | weight: 1500 | road-tax: 300']]);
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

t.test('in a browser, the entries can be filtered', needs('chromium'), async (t) => {
  const sandbox = cars(t);
  pageOf(sandbox, []);
  const script = `
    const shown = () => all('.entry').filter((entry) => entry.checkVisibility()).map((entry) => entry.querySelector('.title').textContent.trim());
    const type = (text) => {
      const [input] = all('[type=search]');
      input.value = text;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      return shown();
    };
    const byWords = type('MINI  tax');
    const count = all('output')[0].value;
    type('');
    all('[value=passed]')[0].click();
    return { byWords, count, byStatus: shown(), byBoth: type('mini') };`;
  t.strictSame(inBrowser(sandbox, script), {
    faults: [],
    requests: [],
    found: {
      byWords: ['a car at the limit pays the lower tax'],
      count: '1 of 3 shown',
      byStatus: ['a van has four wheels'],
      byBoth: [],
    },
  });
});

t.test('in a browser, words find a witness that is folded away', needs('chromium'), async (t) => {
  const sandbox = cars(t);
  pageOf(sandbox, AUDIT);
  const script = `
    const [input] = all('[type=search]');
    input.value = 'parts van)';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    return all('.prompts pre:last-child').filter((query) => query.checkVisibility()).map((query) => query.textContent);`;
  t.strictSame(inBrowser(sandbox, script), { faults: [], requests: [], found: ['(the parts of (a Van))'] });
});

const MARKUP = "</svg></pre></script><img src=x onerror='ran=1'><!--&amp;";

for (const args of [[], AUDIT]) {
  t.test(`in a browser, text stays text: km-test ${args.join(' ')}`, needs('chromium'), async (t) => {
    const kb = (value: string): string =>
      `(every Car has (<b> ((a <i>Part with (label ("${MARKUP}")) (__proto__ (${value})))\n"${MARKUP}${value}")))`;
    const spec = JSON.stringify({
      kb: '../kb',
      tests: [{ name: `"${MARKUP}`, query: '(the <b> of (a Car))', expect: '1' }],
    });
    const sandbox = new Sandbox(t, { 'base/<s>.km': kb('1'), 'kb/<s>.km': kb('2'), 'specs/a.spec.yaml': spec });
    pageOf(sandbox, args);
    const script = `return {
      ran: 'ran' in window,
      elements: all('main :is(img, script, b, i, s)').length,
      inDiff: all('ins').some((line) => line.textContent.includes(${JSON.stringify(MARKUP).replaceAll('<', '\\u003c')})),
      inDrawing: all('svg text').some((row) => row.textContent.startsWith('label: "\\u003c/svg>')),
    };`;
    const found = { ran: false, elements: 0, inDiff: true, inDrawing: true };
    t.strictSame(inBrowser(sandbox, script), { faults: [], requests: [], found });
  });
}
