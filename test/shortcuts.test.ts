import fc from 'fast-check';
import t from 'tap';
import { type Engine, type Observer } from '../src/km/index.ts';
import { checkProperty } from './support/property.ts';
import { kbText, testText } from './support/random-km.ts';
import { specTexts } from './support/recorded-specs.ts';
import { engineWith, SHALLOW, transcript } from './support/transcript.ts';

function answers(engine: Engine, tests: readonly string[], maxSteps: number): string[][] {
  const start = engine.checkpoint();
  return tests.map((test) => {
    engine.rollback(start);
    return transcript(engine, test, { maxSteps, countsSteps: false });
  });
}

const heard = new Set<string>();
const hear = (event: string) => (): void => void heard.add(event);
const listener: Required<Observer> = {
  goalEntered: hear('goalEntered'),
  goalLeft: hear('goalLeft'),
  branchTaken: hear('branchTaken'),
  compared: hear('compared'),
  lispEntered: hear('lispEntered'),
  rejected: ({ kind }) => void heard.add(kind),
  ruleUsed: hear('ruleUsed'),
  ruleGave: hear('ruleGave'),
  slotRead: hear('slotRead'),
  slotComputed: hear('slotComputed'),
  classUsed: hear('classUsed'),
};

/** The answers as usual, the slow way, and under an observer. */
function threeWays(kb: string, tests: readonly string[], maxSteps: number): string[][][] {
  const observed = engineWith(kb, { maxSteps });
  observed.observe(listener);
  return [engineWith(kb, { maxSteps }), engineWith(kb, { maxSteps, takesShortcuts: false }), observed].map((engine) =>
    answers(engine, tests, maxSteps),
  );
}

const many = (count: number, text: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => text(n)).join(' ');

/** Each is large enough for a shortcut that small KBs never take. */
const LARGE: Record<string, [kb: string, test: string]> = {
  'many definitions': [
    many(40, (n) => `(every Kind${n} has-definition (instance-of (Car)) (color (*C${n})))`),
    '(the instance-of of (a Car with (color (*C7 *C31))))',
  ],
  'a long slot': [
    many(90, (n) => `(*P${n} has (part-of (*Whole)))`),
    '(*P3 has (part-of (*Whole))) (the part of *Whole)',
  ],
  'a long chain of sets': [many(30, (n) => `(*X has (size (${n % 20} *N${n})))`), '(the size of *X)'],
  'many subclasses': [
    many(30, (n) => `(K${n} has (superclasses (Top)))`),
    '(Low has (superclasses (K3))) (Top has (subclasses (Low))) (the subclasses of Top)',
  ],
  'large sets of units': [
    `(n has (instance-of (Slot)) (cardinality (N-to-1)))
     (every Box has (item (${many(70, (n) => `(a Item with (n (${n})))`)})))
     (every Box has (item (${many(70, (n) => `(a Item with (n (${75 - n})) (seen (t)))`)})))`,
    '(the n of (the item of (a Box)))',
  ],
  'a chain of situations': [
    '(at has (instance-of (Slot)) (cardinality (N-to-1)) (fluent-status (*Inertial-Fluent)))',
    `(new-situation) ${many(12, (n) => `(do-and-next (a Go with (add-list ((:triple *B${n % 3} at ${n}))))) (the at of *B0)`)}`,
  ],
};

t.test('random KBs answer alike without caches and shortcuts, and under an observer', async (t) => {
  const property = fc.property(kbText, fc.array(testText, { minLength: 3, maxLength: 6 }), (kb, tests) => {
    const [usual, ...others] = threeWays(kb, tests, SHALLOW).map((each) => JSON.stringify(each));
    // The slow way takes more steps, so it meets the limit elsewhere.
    fc.pre(!others.join().includes('step-limit'));
    return others.every((other) => other === usual);
  });
  checkProperty(t, property, { seed: 13, runs: 200 });
});

t.test('so do the recorded tests, and KBs that are large enough for each shortcut', async (t) => {
  const large = Object.entries(LARGE).map(([file, [setup, test]]) => ({ file, setup, tests: [test] }));
  for (const { file, setup, tests } of [...specTexts('specs/language'), ...large]) {
    const [usual, slow, observed] = threeWays(setup, tests, 50_000);
    t.same(slow, usual, `${file}, the slow way`);
    t.same(observed, usual, `${file}, observed`);
  }
  const events = [...Object.keys(listener), 'definition', 'constraint', 'unification', 'precondition'];
  t.same(new Set([...heard, 'rejected']), new Set(events), 'the observer heard of every kind of event');
});
