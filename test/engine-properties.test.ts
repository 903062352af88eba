import fc from 'fast-check';
import t from 'tap';
import { PATTERNS } from '../src/km/grammar/patterns.ts';
import { createEngine, printTerm, readTerm, Source, Sym } from '../src/km/index.ts';
import { checkProperty } from './support/property.ts';

const KB = `
(size has (instance-of (Slot)) (cardinality (N-to-1)) (fluent-status (*Inertial-Fluent)))
(Boat has (superclasses (Thing)))
(every Boat has (size (3)) (parts ((a Hull [Float]) (must-be-a Thing))))
(every Big-Boat has-definition (instance-of (Boat)) (size (9)))
(a-prototype Hull) ((the Hull) has (parts ((a Keel)))) (end-prototype)
(*Ark has (instance-of (Boat)))
(*Now has (instance-of (Situation)))`;

const ODDS_AND_ENDS = `
NIL  nil  t  0  2  -1.5  1/2  "text"  *Ark  *Now  Boat  Thing  size  parts  instance-of  superclasses  _Boat1  _Loose
It  ?x  Self  *  :set  [Tag]  (a Boat)  (a)  (:seq)  (:seq 1 NIL)  (:bag 1 2)  (:set 1 *Ark)  (:args *Ark)  (:pair 1 2)
(:triple *Ark size 4)  '(a Boat)  '()  (the-class Boat)  (size (9))  (size 9)  (parts (*Ark Self))  (<>)  (1 &)
(superclasses (Boat))  (the parts of *Ark)  (size * 2)  (at-most 1 Thing)  ((1) && 2)`
  .trim()
  .split(/ {2}|\n/);

/** Each form of the language, with anything at all in its placeholders. */
const { anyForm } = fc.letrec<{ anyForm: string; operand: string }>((tie) => ({
  operand: fc.oneof({ maxDepth: 2 }, { arbitrary: fc.constantFrom(...ODDS_AND_ENDS), weight: 5 }, tie('anyForm')),
  anyForm: fc.constantFrom(...PATTERNS).chain(({ tokens, rest }) => {
    const fixed = tokens.map((token) => (token instanceof Sym ? fc.constant(token.name) : tie('operand')));
    const others = fc.array(tie('operand'), { maxLength: rest === undefined ? 0 : 3 });
    return fc.tuple(fc.tuple(...fixed), others).map((parts) => `(${parts.flat().join(' ')})`);
  }),
}));

const PROBES = [
  '(the parts of (the parts of (a Boat)))',
  '(the size of *Ark)',
  '(every Thing)',
  '(taxonomy)',
  '(write-kb)',
];

t.test('any forms give answers or located errors, and a rollback takes them back whole', async (t) => {
  const engine = createEngine();
  t.same(engine.load(new Source('boats.km', KB)), []);
  const start = engine.checkpoint();
  const run = (texts: readonly string[]) => {
    engine.rollback(start);
    engine.setBudget({ maxSteps: 2000 });
    return texts.map((text) => engine.evaluate(readTerm(text)));
  };
  const probe = () =>
    run(PROBES)
      .map(({ values, output, error }) => [...values.map((v) => printTerm(v)), output, error?.message])
      .join();
  const before = probe();

  const property = fc.property(fc.array(anyForm, { minLength: 1, maxLength: 5 }), (forms) => {
    for (const { error } of run([...forms, ...PROBES.slice(0, 2)])) {
      if (error && (error.code === 'internal' || error.line === undefined)) throw new Error(error.message);
    }
    return probe() === before;
  });
  checkProperty(t, property, { runs: 1500 });
});
