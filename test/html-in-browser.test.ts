import type { Page } from 'playwright-core';
import t, { type Test } from 'tap';
import { visit } from './support/browser.ts';
import { needs } from './support/needs.ts';
import { AUDIT, cars, pageOf } from './support/pages.ts';
import { Sandbox } from './support/sandbox.ts';

function inBrowser(name: string, body: (t: Test) => Promise<void>): void {
  t.test(name, needs('chromium'), body);
}

function open(
  t: Test,
  sandbox: Sandbox,
  args: readonly string[],
  options?: Parameters<typeof visit>[2],
): Promise<Page> {
  pageOf(sandbox, args);
  return visit(t, sandbox.path('page.html'), options);
}

async function shown(page: Page, selector: string): Promise<string[]> {
  return (await page.locator(selector).filter({ visible: true }).allTextContents()).map((text) => text.trim());
}

const type = (page: Page, words: string): Promise<void> => page.getByRole('searchbox').fill(words);
const numbered = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

inBrowser("rows are filtered by words and by status, a passed test's query among them", async (t) => {
  const page = await open(t, cars(t), []);
  await type(page, 'MINI  tax');
  t.same(await shown(page, '.title'), ['a car at the limit pays the lower tax']);
  t.same(await shown(page, 'output'), ['1 of 3 shown']);
  await type(page, 'wheel-count of (a van');
  t.same(await shown(page, '.title'), ['a van has four wheels']);
  t.same(await shown(page, '.prompts'), ['(the wheel-count of (a Van))']);
  await type(page, '');
  await page.locator('label', { hasText: 'passed' }).click();
  t.same(await shown(page, '.title'), ['a van has four wheels']);
  t.same(await shown(page, '.prompts'), [], 'what the words unfolded is folded again');
  await type(page, 'mini');
  t.same(await shown(page, '.title'), []);
});

inBrowser('the filter covers the cards, and a card unfolds', async (t) => {
  const tests = numbered(8, (index) => `  - { name: van ${index}, query: (the rate of (a Van)), expect: 1 }`);
  const sandbox = new Sandbox(t, {
    'k.km': '(every Van has (rate ((1 + *None))) (doors (4)))',
    'a.spec.yaml': `kb: k.km\ntests:\n${tests}\n  - { query: (the doors of (a Van)), expect: 4 }\n`,
  });
  const page = await open(t, sandbox, ['--coverage']);
  const cards = async (): Promise<string[]> => (await shown(page, '.card')).map((text) => text.slice(0, 10).trim());
  t.same(await cards(), ['8 failures', 'File']);
  t.equal((await shown(page, '.card li')).length, 5);
  await page.locator('.card summary').click();
  t.equal((await shown(page, '.card li')).length, 8);
  await type(page, 'uncovered');
  t.same(await cards(), ['File']);
  await type(page, '');
  await page.locator('label', { hasText: 'failed' }).click();
  t.same(await cards(), ['8 failures']);
  await page.locator('label', { hasText: 'passed' }).click();
  t.same(await cards(), []);
});

inBrowser('one edit with many answers has a filter, which finds those that are folded away', async (t) => {
  const kb = (size: number): string =>
    `(every Box has (size (${size})))\n${numbered(12, (index) => `(Box${index} has (superclasses (Box)))`)}`;
  const page = await open(t, new Sandbox(t, { 'base/k.km': kb(1), 'kb/k.km': kb(2) }), AUDIT);
  t.equal(await page.locator('.entry').count(), 1);
  await type(page, '(a box11)');
  t.same(await shown(page, '.part .prompts pre:last-child'), ['(the size of (a Box11))']);
});

inBrowser('the filter never covers the row that has the focus', async (t) => {
  const tests = numbered(60, (index) => `  - { query: (${index} + 1), expect: ${index + 1} }`);
  const page = await open(t, new Sandbox(t, { 'a.spec.yaml': `tests:\n${tests}\n` }), [], { width: 700 });
  await page.locator('summary').last().focus();
  const covered: number[] = [];
  for (let row = 58; row >= 0; row--) {
    await page.keyboard.press('Shift+Tab');
    const [bar, focused] = await Promise.all(['#filter', ':focus'].map((each) => page.locator(each).boundingBox()));
    if (!bar || !focused || focused.y < bar.y + bar.height) covered.push(row);
  }
  t.same(covered, []);
});

inBrowser('at the width of a phone nothing sticks out, and a wide drawing scrolls by keyboard', async (t) => {
  const kb = (size: number): string =>
    `(every Train has (engine ((a Engine with (boiler ((a Boiler with (valve ((a Valve with (size (${size})))))))))))
       (limit ((the size of (the valve of (the boiler of (the engine of Self)))))))`;
  const spec = 'kb: kb\ntests:\n  - { query: (the limit of (a Train)), expect: 1 }\n';
  const sandbox = new Sandbox(t, { 'kb/k.km': kb(2), 'a.spec.yaml': spec });
  const page = await open(t, sandbox, [], { width: 390 });
  t.equal(await page.evaluate('document.documentElement.scrollWidth'), 390);
  for (let presses = 0; presses < 30 && (await page.locator('.drawing > :focus').count()) === 0; presses++) {
    await page.keyboard.press('Tab');
  }
  t.equal(await page.locator('.drawing > :focus').getAttribute('tabindex'), '0');
  await page.evaluate('window.scrolled = new Promise((done) => (document.activeElement.onscroll = done)), 0');
  await page.keyboard.press('ArrowRight');
  t.ok(await page.evaluate('window.scrolled.then(() => document.activeElement.scrollLeft > 0)'));
});

for (const colorScheme of ['light', 'dark'] as const) {
  inBrowser(`a new error shows its message and its place, in red: ${colorScheme}`, async (t) => {
    const base = '(rate has (instance-of (Slot)) (cardinality (N-to-1)))\n(every Van has (rate (400)))\n';
    const sandbox = new Sandbox(t, { 'base/k.km': base, 'kb/k.km': base.replace('400', '400 550') });
    const page = await open(t, sandbox, AUDIT, { colorScheme });
    t.match(await shown(page, '.problem'), [/^kb\/k\.km:2: error\[unification]: .*550/]);
    const paint = (selector: string, property: string): Promise<string> =>
      page.evaluate(`getComputedStyle(document.querySelector('${selector}')).${property}`);
    const red = await paint('.part del', 'color');
    t.same(await shown(page, '.part ins'), ['+ error: unification']);
    t.equal(await paint('.part ins', 'color'), red);
    t.equal(await paint('text.new', 'fill'), red);
    t.equal(await paint('.status', 'color'), red);
  });
}

inBrowser('a diff, a reason and a drawing that are cut all unfold', async (t) => {
  const slots = numbered(8, (index) => `(a${index} (${index}))`);
  const terms = numbered(8, (index) => `(the a${index} of Self)`);
  const spec = `kb: k.km\ntests:\n  - query: (the all of (a Form))\n    expect: (${numbered(7, String).replaceAll('\n', ' ')} 99)\n  - { query: (the sum of (the bag of (the all of (a Form)))), expect: 1 }\n`;
  const page = await open(
    t,
    new Sandbox(t, { 'k.km': `(every Form has (all (${terms}))\n${slots})`, 'a.spec.yaml': spec }),
    [],
  );
  const unfoldAll = async (): Promise<void> => {
    const folded = page.locator('details:not([open]) > summary').filter({ visible: true });
    while ((await folded.count()) > 0) await folded.first().click();
  };
  t.notOk((await shown(page, '.diff span')).includes('2'));
  await unfoldAll();
  t.ok((await shown(page, '.diff span')).includes('2'));
  const text = (await shown(page, '.entry:nth-of-type(2)')).join();
  for (let index = 0; index < 8; index++) {
    t.match(text, `The a${index} of _Form1 is ${index}`);
    t.match(text, `a${index}: ${index}.`);
  }
});

const MARKUP = "</svg></pre></script><img src=x onerror='ran=1'><!--&amp;";

for (const args of [[], AUDIT]) {
  inBrowser(`text stays text: km-test ${args.join(' ')}`, async (t) => {
    const kb = (value: string): string =>
      `(every Car has (<b> ((a <i>Part with (label ("${MARKUP}")) (__proto__ (${value})))\n"${MARKUP}${value}")))`;
    const spec = JSON.stringify({
      kb: '../kb',
      tests: [{ name: `"${MARKUP}`, query: '(the <b> of (a Car))', expect: '1' }],
    });
    const sandbox = new Sandbox(t, { 'base/<s>.km': kb('1'), 'kb/<s>.km': kb('2'), 'specs/a.spec.yaml': spec });
    const page = await open(t, sandbox, args);
    t.equal(await page.evaluate("'ran' in window"), false);
    t.equal(await page.locator('main :is(img, script, b, i, s)').count(), 0);
    t.ok((await shown(page, 'ins')).some((line) => line.includes(MARKUP)));
    t.ok((await shown(page, 'svg text')).some((row) => row.startsWith('label: "</svg>')));
  });
}
