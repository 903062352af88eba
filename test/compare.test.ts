import fc from 'fast-check';
import t from 'tap';
import {
  type Answer,
  answerOf,
  answerText,
  Comparison,
  difference,
  Labels,
  readAnswer,
  sameAnswer,
  showAnswer,
} from '../src/compare/index.ts';
import { createEngine, list, printTerm, readTerm, Source, sym, type Term } from '../src/km/index.ts';
import { checkProperty } from './support/property.ts';

const engine = createEngine();
const make = (description: string): Term => engine.evaluate(readTerm(description)).values[0];
const makeMany = (count: number, description: string): Term[] => Array.from({ length: count }, () => make(description));
const pair = (a: Term, b: Term): Term => list([sym(':pair'), a, b]);
const shuffled = <Item>(items: Item[]): Item[] =>
  fc.sample(fc.shuffledSubarray(items, { minLength: items.length }), { seed: 1, numRuns: 1 })[0];

function compare(expected: string, actual: readonly Term[]): Comparison {
  const answer = readAnswer(new Source('expected', expected), ({ message }) => t.fail(message));
  return new Comparison(answer, actual, { engine, labels: new Labels(engine.kb) });
}

const matches = (expected: string, actual: readonly Term[]): boolean => compare(expected, actual).match() !== undefined;

/** A value over a few individuals, which are numbers here. */
type Tree = number | string | { head: string; items: Tree[] };

const CLASSES = ['Cat', 'Cat', 'Cat', 'Dog', 'Dog'];
const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
  tree: fc.oneof(
    { maxDepth: 2 },
    fc.nat(CLASSES.length - 1),
    fc.constantFrom('*Red', '2'),
    fc.record({ head: fc.constantFrom(':seq', ':bag'), items: fc.array(tie('tree'), { maxLength: 3 }) }),
  ),
}));
const answers = fc.array(tree, { maxLength: 6 });
const renumberings = fc.tuple(
  fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  fc.shuffledSubarray([3, 4], { minLength: 2 }),
);
const individuals = CLASSES.map((name) => make(`(a ${name})`));

function build(value: Tree, names: readonly Term[], isReversed = false): Term {
  if (typeof value !== 'object') return typeof value === 'number' ? names[value] : readTerm(value);
  const items = value.items.map((item) => build(item, names, isReversed));
  return list([sym(value.head), ...(isReversed && value.head === ':bag' ? items.reverse() : items)]);
}

const labelled = (values: Tree[], labels = CLASSES.map((name, index) => sym(`_${name}${index}`))): string =>
  answerText(values.map((value) => printTerm(build(value, labels))));

/** The slow and obvious way: some renumbering makes the two the same text, once every bag is sorted. */
function areAlike(a: Tree[], b: Tree[]): boolean {
  const text = (value: Tree, names: number[]): string => {
    if (typeof value !== 'object') return typeof value === 'number' ? `_${names[value]}` : value;
    const items = value.items.map((item) => text(item, names));
    return `(${value.head} ${(value.head === ':bag' ? items.sort() : items).join(' ')})`;
  };
  const whole = (items: Tree[], names: number[]): string => text({ head: ':bag', items }, names);
  const orders = ['012', '021', '102', '120', '201', '210'].flatMap((cats) => [`${cats}34`, `${cats}43`]);
  return orders.some((order) => whole(a, order.split('').map(Number)) === whole(b, [0, 1, 2, 3, 4]));
}

/** Puts another individual at the `nth` place that has one. */
function replaced(values: Tree[], nth: number, other: number): Tree[] {
  let seen = 0;
  const visit = (value: Tree): Tree => {
    if (typeof value === 'object') return { ...value, items: value.items.map(visit) };
    return typeof value === 'number' && seen++ === nth ? other : value;
  };
  return values.map(visit);
}

const record = (values: readonly Term[]): Answer => answerOf({ values }, engine.kb);

t.test('renumbering and reordering never change a match', async (t) => {
  const property = fc.property(answers, renumberings, (values, order) => {
    const names = order.flat().map((index) => individuals[index]);
    const actual = values.map((value) => build(value, names, true)).reverse();
    const recorded = record(values.map((value) => build(value, individuals)));
    return (
      matches(labelled(values), actual) && matches(showAnswer(recorded), actual) && sameAnswer(recorded, record(actual))
    );
  });
  checkProperty(t, property, { runs: 2000 });
});

t.test('a changed class or identity fails, unless a renumbering undoes it', async (t) => {
  let failures = 0;
  const property = fc.property(answers, fc.nat(3), fc.nat(CLASSES.length - 1), (values, nth, other) => {
    const changed = replaced(values, nth, other);
    const actual = changed.map((value) => build(value, individuals));
    const verdict = matches(labelled(values), actual);
    if (!verdict) failures++;
    const showsChange =
      verdict || difference(compare(labelled(values), actual)).diff.some(({ kind }) => kind !== 'same');
    return verdict === areAlike(values, changed) && showsChange;
  });
  checkProperty(t, property, { runs: 3000 });
  t.ok(failures > 500, 'and many do fail');
});

t.test('canonical text', async (t) => {
  const [a, b] = makeMany(2, '(a Wheel)');
  const values = [
    pair(b, 10),
    make('(a FADH2)'),
    10,
    'text',
    pair(a, a),
    9,
    list([sym(':set'), 2, 1]),
    make('((a Pet) & (a Fish))'),
  ];
  const text =
    '(9 10 "text" (:pair _Wheel1 10) (:pair _Wheel2 _Wheel2) (:set 1 2) _FADH1 #|"a FADH2"|# _Fish1 #|"a Fish&Pet"|#)';
  t.equal(showAnswer(record(values)), text);
  t.equal(showAnswer(record(values.reverse())), text, 'in any order');
  t.strictSame(difference(compare('(_Wheel7 *Red 1)', [a, 1, b])).diff, [
    { kind: 'same', text: '1' },
    { kind: 'missing', text: '*Red' },
    { kind: 'unexpected', text: '_Wheel1' },
    { kind: 'same', text: '_Wheel7' },
  ]);
});

// The search has a step limit, past which it throws. So these show that it stays near-linear.
t.test('large answers', async (t) => {
  const wheels = makeMany(2000, '(a Wheel)');
  const next = (index: number, size: number): Term => wheels[index - (index % size) + ((index + 1) % size)];
  const shapes: Record<string, Term[]> = {
    'alike instances': wheels,
    'alike pairs': wheels.slice(1000).map((wheel, index) => pair(wheels[index], wheel)),
    'a hub': wheels.slice(1).map((wheel) => pair(wheels[0], wheel)),
    'a chain': wheels.slice(1).map((wheel, index) => pair(wheels[index], wheel)),
    'a ring': wheels.map((wheel, index) => pair(wheel, next(index, 2000))),
    'many rings': wheels.map((wheel, index) => pair(wheel, next(index, index < 1000 ? 4 : 8))),
    'numbered instances': wheels.map((wheel, index) => pair(wheel, index)),
    'plain values': Array.from({ length: 100_000 }, (_, index) => (index % 2 ? index : sym(`*item-${index}`))),
  };
  for (const [name, values] of Object.entries(shapes)) {
    const expected = showAnswer(record(values));
    const actual = values.length > 2000 ? values.toReversed() : shuffled(values);
    t.ok(matches(expected, actual), name);
    t.notOk(matches(expected, actual.with(7, actual[8])), `${name}, with one merged`);
  }
  const described = `(${'(a Wheel) '.repeat(999)} (a Wheel with (side (*Left))))`;
  t.ok(matches(described, [make('(a Wheel with (side (*Left)))'), ...wheels.slice(0, 999)]), 'descriptions');
});

t.test('limits', async (t) => {
  const wheels = makeMany(60, '(a Wheel)');
  const pairs = wheels.slice(30).map((wheel, index) => pair(wheels[index], wheel));
  const hopeless = compare(showAnswer(record(pairs)), pairs.with(0, pair(wheels[0], wheels[1])));
  t.throws(() => hopeless.match({ partial: true }), { code: 'match-limit' });
  let huge: Term = 1;
  for (let doublings = 0; doublings < 40; doublings++) huge = pair(huge, huge);
  t.match(record([huge]).error, { code: 'size-limit' });
});

t.test('in a partial, ordered answer, a label waits for the instance that fits all its uses', async (t) => {
  const [first, second, third] = makeMany(3, '(a Cat)');
  const inOrder = (expected: string, actual: readonly Term[]): Term | undefined =>
    compare(expected, actual).match({ partial: true, ordered: true })?.get(sym('_Cat1'));
  t.equal(inOrder('(_Cat1 (:pair _Cat1 1))', [first, second, pair(second, 1)]), second);
  t.equal(inOrder('(_Cat1 _Cat2 (:pair _Cat1 _Cat2))', [first, second, third, pair(second, third)]), second);
  t.equal(inOrder('(_Cat1 (:pair _Cat1 1))', [first, pair(second, 1), second]), undefined);
});
