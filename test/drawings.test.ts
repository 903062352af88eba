import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { parse } from 'yaml';
import { answerOf } from '../src/compare/index.ts';
import { illustrate } from '../src/features/audit/illustrate.ts';
import { type Change, shownAnswers } from '../src/features/audit/results.ts';
import { LoadedVersion } from '../src/features/audit/versions/loaded-version.ts';
import { type InstanceGraph, type Mark, reasonsIn } from '../src/features/explain/index.ts';
import { printTerm, readTerm, termsIn } from '../src/km/index.ts';
import { labelRow, rowsOf } from '../src/report/html/drawing-rows.ts';
import { checkProperty } from './support/property.ts';
import { root } from './support/sandbox.ts';

const EDIT = /\[\[(.*?)\|(.*?)]]/g;

function loaded(text: string): LoadedVersion {
  const path = join(root, 'kb.km');
  const origin = { kind: 'texts', texts: new Map([[path, text]]), over: { kind: 'disk' } } as const;
  return new LoadedVersion({ origin, paths: [path], characters: text.length }, root, { maxSteps: 20_000 });
}

function illustrated(kbs: readonly string[], text: string) {
  const [base, head] = kbs.map(loaded);
  const forms = termsIn(text);
  const [before, after] = [base, head].map((version) => answerOf(version.run(forms), version.engine.kb));
  const steps = forms.map((form) => printTerm(form));
  const change = { query: steps.pop(), steps, ...shownAnswers(before, after) } as unknown as Change;
  const { graph, why } = illustrate(change, base, head);
  return { graph: graph as InstanceGraph, why, change, base, head };
}

function linesOf({ instances, links, asked = [] }: InstanceGraph): string[] {
  const titles = new Map(instances.map(({ id, title }) => [id, title]));
  const boxes = instances.map((each) => rowsOf(each, asked).map(({ text }) => text));
  const arrows = links.map(
    ({ from, slot, to, mark }) => `${titles.get(from)} [${labelRow(slot, mark).text}] ${titles.get(to)}`,
  );
  return [...boxes.map((rows) => rows.join(' | ')), ...arrows];
}

const cases: Record<string, { kb: string; forms: string; drawing: string; why?: string }> = parse(
  readFileSync(join(root, 'test/data/drawings.yaml'), 'utf8'),
);

for (const [name, { kb, forms, drawing, why }] of Object.entries(cases)) {
  t.test(name, async (t) => {
    const found = illustrated(
      ['$1', '$2'].map((side) => kb.replace(EDIT, side)),
      forms,
    );
    t.strictSame(linesOf(found.graph), drawing.trimEnd().split('\n'));
    if (why) t.match(reasonsIn(found.why)[0].text, why);
  });
}

// A viola's wires have stated slots, and a `tension` that is worked out only if its `load` reads that.

const WIRE_SLOTS = ['pitch', 'gauge', 'tension'];
const VIOLA_SLOTS = ['age', 'price', 'load'];
const wire = fc.record({ pitch: fc.constantFrom('*C', '*G', '*D'), gauge: fc.nat(2) });
const viola = fc.record({
  wires: fc.array(wire, { maxLength: 4 }),
  age: fc.nat(1),
  price: fc.constantFrom('7', '((the age of Self) + 7)'),
  tension: fc.constantFrom('((the gauge of Self) + 1)', '(1 + (the gauge of Self))', '1'),
  load: fc.constantFrom(
    '(the age of Self)',
    '(the price of Self)',
    '(the number of (the wires of Self))',
    '(the sum of (the bag of (the tension of (the wires of Self))))',
  ),
});
type Viola = typeof viola extends fc.Arbitrary<infer Value> ? Value : never;

/** The second shares some of the first's rules, and some of its wires in another order. */
const versions = fc
  .tuple(viola, viola, fc.subarray(['age', 'price', 'tension', 'load'] as const))
  .chain(([old, other, kept]) =>
    fc.shuffledSubarray(old.wires).map((wires): Viola[] => [
      old,
      {
        ...other,
        ...Object.fromEntries(kept.map((key) => [key, old[key]])),
        wires: [...other.wires.slice(0, 1), ...wires],
      },
    ]),
  );

function kbOf({ wires, age, price, tension, load }: Viola): string {
  const made = wires.map(({ pitch, gauge }) => `(a Wire with (pitch (${pitch})) (gauge (${gauge})))`).join(' ');
  return `(every Wire has (tension (${tension})))
    (every Viola has ${made && `(wires (${made}))`} (age (${age})) (price (${price})) (load (${load})))`;
}

type Slots = Record<string, string>;

/** The slow way: each slot is asked of a freshly loaded KB. */
function truthIn(version: LoadedVersion): { viola: Slots; wires: Slots[] } {
  const slotsOf = (slots: readonly string[], frame: () => string): Slots =>
    Object.fromEntries(
      slots.map((slot) => {
        const query = readTerm(`(the ${slot} of ${frame()})`);
        return [
          slot,
          version.engine
            .evaluate(query)
            .values.map((value) => printTerm(value))
            .join(' '),
        ];
      }),
    );
  const ask = (query: string): string[] => version.run([readTerm(query)]).values.map((value) => printTerm(value));
  const wires = (): string[] => ask('(the wires of (a Viola))');
  return {
    viola: slotsOf(VIOLA_SLOTS, () => ask('(a Viola)')[0]),
    wires: wires().map((_, index) => slotsOf(WIRE_SLOTS, () => wires()[index])),
  };
}

/** What the drawing says of one version: all but what has the `other` mark. */
function claimsIn({ instances }: InstanceGraph, other: Mark): Slots[] {
  return instances
    .filter(({ mark }) => mark !== other)
    .map(({ facts }) => {
      const drawn = facts.filter(({ slot }) => slot !== 'instance-of' && slot !== 'wires');
      const own = (slot: string) =>
        drawn.filter((fact) => fact.slot === slot && fact.mark !== other && fact.value !== 'NIL');
      return Object.fromEntries(
        drawn.map(({ slot }) => [
          slot,
          own(slot)
            .map(({ value }) => value)
            .join(' '),
        ]),
      );
    });
}

const holds = (claim: Slots, truth: Slots): boolean =>
  Object.entries(claim).every(([slot, value]) => truth[slot] === value);

/** Each claim is true of a wire of its own. */
function allHold([first, ...rest]: readonly Slots[], wires: readonly Slots[]): boolean {
  if (first === undefined) return wires.length === 0;
  return wires.some((each, index) => holds(first, each) && allHold(rest, wires.toSpliced(index, 1)));
}

t.test('the marks of a drawing are true of the two KBs, and there are no more than it takes', async (t) => {
  const seen = { withWires: 0, withGoneWire: 0 };
  const property = fc.property(versions, fc.constantFrom('wires', 'load'), (violas, slot) => {
    const { graph, change, base, head } = illustrated(violas.map(kbOf), `(the ${slot} of (a Viola))`);
    const truths = [base, head].map(truthIn);
    const [viola, ...wires] = graph.instances;
    const check = (isTrue: boolean, what: string): void => {
      if (!isTrue) throw new Error(`${what}\n${linesOf(graph).join('\n')}`);
    };
    for (const [index, other] of (['new', 'gone'] as const).entries()) {
      const [ofViola, ...ofWires] = claimsIn(graph, other);
      check(holds(ofViola, truths[index].viola), 'A slot of the viola is wrong.');
      check(wires.length === 0 || allHold(ofWires, truths[index].wires), 'The wires are wrong.');
    }
    check(
      viola.facts.some((fact) => fact.slot === slot) || graph.links.some((link) => link.slot === slot),
      'The slot is not drawn.',
    );
    const marked = (mark: Mark) =>
      viola.facts.filter((fact) => fact.mark === mark).map((fact) => `${fact.slot} ${fact.value}`);
    check(!marked('gone').some((fact) => marked('new').includes(fact)), 'A value is both gone and new.');
    if (wires.length === 0) return;

    const left = truths[1].wires.map((each) => JSON.stringify(each));
    const kept = truths[0].wires.filter(
      (each) => left.includes(JSON.stringify(each)) && left.splice(left.indexOf(JSON.stringify(each)), 1),
    );
    const unmarked = wires.filter(({ mark, facts }) => [{ mark }, ...facts].every((each) => each.mark === 'same'));
    check(unmarked.length >= kept.length, 'A wire that both have is marked.');
    for (const [kind, mark] of slot === 'wires'
      ? [
          ['missing', 'gone'],
          ['unexpected', 'new'],
          ['same', 'same'],
        ]
      : []) {
      const inDiff = change.diff.filter((line) => line.kind === kind).map(({ text }) => text);
      check(
        wires
          .filter((each) => each.mark === mark)
          .map(({ title }) => title)
          .sort()
          .join() === inDiff.sort().join(),
        'The diff marks others.',
      );
    }
    seen.withWires++;
    if (wires.some(({ mark }) => mark === 'gone')) seen.withGoneWire++;
  });
  const runs = checkProperty(t, property, { runs: 300 });
  t.ok(seen.withWires > runs / 3 && seen.withGoneWire > runs / 10, 'the cases are telling');
});
