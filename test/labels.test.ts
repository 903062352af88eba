import fc from 'fast-check';
import t from 'tap';
import { canonicalValues, Labels } from '../src/compare/index.ts';
import { createEngine, readTerm, type Sym, sym } from '../src/km/index.ts';
import { checkProperty } from './support/property.ts';

const INSTANCES = 6;

/** `X` and `Y` stand for two of the instances. */
const ACTIONS = [
  'label X',
  'label X',
  '(X == Y)',
  '(X & Y)',
  '((X) && (Y))',
  '(X &? Y)',
  '(X == *Named)',
  '(X == 4)',
  '(X == t)',
  '(X == (:seq 1 Y))',
  '(X has (parts (Y)))',
  '(checkpoint "here")',
  '(undo "here")',
  '(new-situation)',
];

t.test('the label of an individual is the one that a walk over all labels finds first', async (t) => {
  const instance = fc.nat(INSTANCES - 1);
  const scripts = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), instance, instance), { maxLength: 25, size: 'max' });
  let sharedLabels = 0;
  const property = fc.property(scripts, (script) => {
    const engine = createEngine();
    const { kb } = engine;
    const names = Array.from({ length: INSTANCES }, () => engine.evaluate(readTerm('(a Thing)')).values[0] as Sym);
    const labels = new Labels(kb);
    const bound: [label: Sym, name: Sym][] = [];
    // Last, as a deleted frame that is brought back may get a new label.
    return [...script, ['(delete X)', 0, 0] as const].every(([action, x, y]) => {
      if (action === 'label X') {
        bound.push([sym(`_Label${bound.length}`), names[x]]);
        labels.bind(bound.slice(-1));
      } else {
        engine.evaluate(readTerm(action.replace('X', names[x].name).replace('Y', names[y].name)));
      }
      return names.every((name) => {
        const first = bound.find(([, each]) => kb.resolve(each) === kb.resolve(name));
        if (first && first[1] !== name) sharedLabels++;
        return labels.labelOf(name) === first?.[0];
      });
    });
  });
  const runs = checkProperty(t, property, { runs: 300 });
  t.ok(sharedLabels > runs / 3, 'many labels were found through a unification');
});

t.test('the first free number is the one that counting finds', async (t) => {
  const { kb } = createEngine();
  const label = fc.tuple(fc.constantFrom('Car', 'Car1', 'Bus'), fc.integer({ min: 1, max: 14 }));
  const property = fc.property(fc.array(fc.tuple(label, label), { maxLength: 60, size: 'max' }), (script) => {
    const labels = new Labels(kb);
    return script.every(([toBind, [stem, start]]) => {
      labels.addLiterals([sym(`_${toBind.join('')}`)]);
      let counted = start;
      while (labels.nameOf(sym(`_${stem}${counted}`))) counted++;
      return labels.firstFreeNumber(stem, start) === counted;
    });
  });
  checkProperty(t, property, { runs: 300 });
});

t.test('a long run of reserved labels is walked once, and a short one comes free again', async (t) => {
  const engine = createEngine();
  const { values } = engine.evaluate(readTerm('(a Car)'));
  const labelTwice = (reserved: number): string[] => {
    const labels = new Labels(engine.kb);
    const isReserved = ({ name }: Sym): boolean => Number(name.slice('_Car'.length)) <= reserved;
    return [canonicalValues(values, labels, { isReserved })[0].text, canonicalValues(values, labels)[0].text];
  };
  t.strictSame(labelTwice(3), ['_Car4', '_Car1']);
  t.strictSame(labelTwice(500), ['_Car501', '_Car501']);
});
