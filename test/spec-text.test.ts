import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { groupBy } from '../src/common/collections.ts';
import { namesIn, printTerm, type ReadForm, readForms, Source, type Term } from '../src/km/index.ts';
import { type Passage, parseSpec, specTextOf, termsOf } from '../src/spec/index.ts';
import { checkProperty } from './support/property.ts';
import { root } from './support/sandbox.ts';

const FILE = 'a.spec.yaml';
const STYLES = readFileSync(join(root, 'test/data/spec-text/styles.yaml'), 'utf8');

const read = (text: string) => specTextOf(new Source(FILE, text));
const formsIn = ({ source }: Passage): ReadForm[] => [...readForms(source, () => {})];
const shown = ({ role, source }: Passage): string => `${role} ${source.text}`;

/** How the text of a valid spec differs from the spec. */
function faultsIn(text: string): string[] {
  const source = new Source(FILE, text);
  const { spec, extents } = parseSpec(source);
  if (spec === undefined) return [];
  const { kb, passages, tests } = specTextOf(source);
  const terms = passages.flatMap(formsIn).map(({ term }) => term);
  // The rows of a table are filled in, so only their names can be compared.
  const hasTables = spec.tests.some(({ table }) => table);
  const printed = (all: Term[]): Set<string> =>
    new Set(
      [...(hasTables ? namesIn(all) : all)]
        .map((term) => printTerm(term))
        .filter((each) => !(hasTables && each.includes('$'))),
    );
  const [found, wanted] = [printed(terms), printed(termsOf(spec, FILE))];
  const written = extents().tests.flatMap(({ own, table }, at, all) => {
    if (table === undefined) return { name: spec.tests[at].name, extent: own };
    return all[at - 1]?.table === table ? [] : { extent: table };
  });
  const misplaced = passages.filter((passage) =>
    formsIn(passage).some(({ span }) => {
      const offset = passage.start + span.offset;
      const isSame = text[offset] === passage.source.text[span.offset] || text[offset] === '\\';
      return !isSame || JSON.stringify(passage.source.locate(span.offset)) !== JSON.stringify(source.locate(offset));
    }),
  );
  const named = tests.map(({ name, extent }, at) =>
    written[at] && 'name' in written[at] ? { name, extent } : { extent },
  );
  return [
    ...[...found].filter((each) => !wanted.has(each)).map((each) => `extra ${each}`),
    ...[...wanted].filter((each) => !found.has(each)).map((each) => `missing ${each}`),
    ...misplaced.map((passage) => `misplaced ${passage.source.text}`),
    ...(JSON.stringify([kb, named]) === JSON.stringify([spec.kb, written]) ? [] : ['other tests, or another KB']),
  ];
}

t.test('the passages of a spec hold the terms that a run reads', async (t) => {
  t.same(parseSpec(new Source(FILE, STYLES)).problems, []);
  const plain = STYLES.replace(/ {2}- name: a \$title[\s\S]*(?=test-cases)/, '');
  for (const end of ['\n', '\r\n', '\r']) {
    for (const text of [STYLES, plain]) t.same(faultsIn(text.replaceAll('\n', end)), [], JSON.stringify(end));
  }
  const paths = ['specs', 'test/data'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.spec.yaml'))
      .map((name) => join(folder, name)),
  );
  t.ok(paths.length > 50);
  const faults = paths.flatMap((path) => faultsIn(readFileSync(join(root, path), 'utf8')).map((each) => [path, each]));
  t.same(faults, []);
});

t.test('each name is at its own offset', async (t) => {
  for (const { source, start } of read(STYLES).passages) {
    for (const { 0: name, index } of source.text.matchAll(/(?<=[ (']|^)\*?[A-Z][a-z]+(?=[ )]|$)/g)) {
      t.equal(STYLES.slice(start + index, start + index + name.length), name);
    }
  }
});

t.test('a passage has the role of its place, and a cell that of its column', async (t) => {
  const roles = groupBy(read(STYLES).passages.slice(-21), ({ role }) => role);
  t.same(Object.fromEntries([...roles].map(([role, all]) => [role, all.map(({ source }) => source.text.trim())])), {
    frame: ['*P', '*D', 'Move', '*Odd'],
    class: ['Policy', 'Driver', 'Stock', 'Pick'],
    forms: [
      '((the age of *D) > 17)',
      '(*P has (instance-of ($class)) (note ("$title")) (size $sizes))',
      '$question',
      '(a Car)',
      '(a Van)',
    ],
    values: ['$answer', 'Car', '1', '*Big', '_Car1', 'Van', '(2)', '"text"'],
  });
  const marked = (text: string, mark: keyof Passage): string[] =>
    read(text).passages.flatMap((passage) => (passage[mark] ? passage.source.text : []));
  const allowing = 'tests:\n- { allow: [cannot-fail], steps: [{ do: (a) }] }\n- { allow: stale-todo, do: (b) }';
  t.same(marked(allowing, 'mayBeWrong'), ['(a)']);
  t.same(marked(STYLES, 'mayBeWrong'), ['(the parts (a Car))']);
  t.same(marked('tests:\n- { do: (a), error: no }\n- { do: $x, error: nil, each: [{ x: (b) }] }', 'mayBeWrong'), [
    '$x',
    '(b)',
  ]);
  t.same(marked('tests:\n- do: (a $x)\n- do: (b $x)\n  each: [{ x: 1 }]', 'hasColumns'), ['(b $x)']);
  t.same(
    read('tests:\n- do: (a *$x)\n  each: [{ x: Red }]').passages.map(shown),
    ['forms (a *$x)'],
    'a part of a name',
  );
});

t.test('the passage that is being typed is found, and so are the others', async (t) => {
  // The cursor is at ‸. Each case gives the text of its passage up to there.
  const cases = [
    ['  - query: (the ‸ of (a Car', '(the '],
    ['  - query: (the parts of ‸', '(the parts of '],
    ['  - query: (the parts\n      ‸', '(the parts\n      '],
    ['  - query: ‸', ''],
    ['  - query: ‸\n    expect: 1', ''],
    ['  - do:\n      - ‸', ''],
    ['  - do: |\n      ‸', '      '],
    ['  - do: |\n      (a Car)\n      ‸', '      (a Car)\n      '],
    ["  - query: '‸'", ''],
    ["  - query: '(the ‸", "'(the "],
    ['  - query: "(the ‸', '(the '],
    ['  - query: (the name of "a ‸', '(the name of "a '],
    ['  - { query: (the ‸', '(the '],
    ["  - { query: '(the ‸", '(the '],
    ['  - query: (a Car)\n    includes: [*Red, *Bl‸', '*Bl'],
    ['  - name: "open\n    query: (a C‸', '(a C'],
    ['  - name: a: b\n    query: (a C‸', '(a C'],
    ['  - nam\n    query: (a C‸', '(a C'],
    ['  - query: (a C‸\n    expe', '(a C'],
    ['  - query: (a Car)\n   expect: _C‸', '_C'],
    ['  - query: (a Car)\n      expect: _C‸', '_C'],
    ['  - query: (a Car)\nexpect: _C‸', '_C'],
    ['  - query: (a Car)\n\texpect: _C‸', '_C'],
    ['- query: (a C‸', '(a C'],
    ['   - query: (a C‸', '(a C'],
    ['      - query: (a C‸', '(a C'],
    ['  - steps:\n      - do: (a Car\n     - query: (a C‸', '(a C'],
    ['  - holds: (t)\n    for-all: { *P: Pol‸', 'Pol'],
    ['  - holds: (t)\n    for-all: { *P: ‸ }', ''],
    ['  - do: (a $x)\n    each:\n      - { x: Ca‸\n      - { x: Van }', 'Ca'],
    ['  - do: (a $x)\n    each:\n      - { x: ‸ }', ''],
    ['  - query: (“a” C‸', '(“a” C'],
  ];
  for (const [typed, before] of cases) {
    for (const end of ['\n', '\r\n']) {
      const others = (middle: string): string =>
        `kb: a.km\nsetup: (first)\ntests:\n  - do: &x (second)\n${middle}\n  - do: *x\n  - name: z\n    do: (last)\n`;
      const marked = others(typed).replaceAll('\n', end);
      const cursor = marked.indexOf('‸');
      const { kb, passages, tests } = read(marked.replace('‸', ''));
      const at = passages.find(({ start, source }) => start <= cursor && cursor <= start + source.text.length);
      t.equal(at?.source.text.slice(0, cursor - at.start), before.replaceAll('\n', end), typed);
      const rest = [...passages.slice(0, 2), ...passages.slice(-1)].map(({ source }) => source.text);
      t.same(
        [kb, rest, tests.at(-1)?.name],
        [[{ pattern: 'a.km', line: 1 }], ['(first)', '(second)', '(last)'], 'z'],
        typed,
      );
    }
  }
});

t.test('a slip in one test hides nothing of the tests around it', async (t) => {
  const [from, to] = [STYLES.indexOf('  - query: >-') + 4, STYLES.indexOf('test-cases') - 1];
  const tail = '  - do: (last)\n';
  const slip = fc.tuple(
    fc.integer({ min: from, max: to }),
    fc.nat(8),
    fc.constantFrom('', ...'()[]{}\'"|:-#&*!\t\n '.split(''), ': ', '\n  - '),
  );
  const wanted = read(STYLES).passages.slice(0, 6).map(shown);
  const property = fc.property(slip, ([at, removed, typed]) => {
    const text = `${STYLES.slice(0, at)}${typed}${STYLES.slice(Math.min(at + removed, to), to)}\n${tail}`;
    const { passages } = read(text);
    const found = passages.map(shown);
    const fits = passages.every(
      ({ start, source }, at) => start + source.text.length <= (passages[at + 1]?.start ?? text.length),
    );
    return fits && wanted.every((each, at) => found[at] === each) && found.at(-1)?.trim() === 'forms (last)';
  });
  checkProperty(t, property, { runs: 300 });
});
