import { KmError } from '../../syntax/problem.ts';
import { list, NIL, Sym, type Term } from '../../syntax/term.ts';
import { isHeaded, pack, truth } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { gather, NONE, type Values } from '../../terms/term-lists.ts';
import { substitute } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import { type Form, form } from '../form-table.ts';
import type { Machine } from '../machine.ts';

/** A quantified expression being evaluated. */
interface Loop {
  readonly km: Machine;
  /** `It`, `It2` or a `?variable`. */
  readonly variable: Sym;
  readonly members: Values;
}

type Quantifier = (loop: Loop, clauses: Values) => Values;

function valuesAt({ km, variable }: Loop, member: Term, expression: Term): Values {
  return km.evaluate(substitute(expression, variable, member));
}

function holdsAt(loop: Loop, member: Term, test: Term): boolean {
  return valuesAt(loop, member, test).length > 0;
}

function select(loop: Loop, test: Term): Values {
  const chosen = gather(loop.members, (member) => (holdsAt(loop, member, test) ? loop.km.evaluate(member) : NONE));
  return loop.km.equality.distinct(chosen);
}

/** The last clause gives the values. One before it, if there is one, is the test. */
function testAndBody(clauses: Values): [Term, Term] {
  return clauses.length === 1 ? [W.t, clauses[0]] : [clauses[0], clauses[1]];
}

const forall: Quantifier = (loop, clauses) => {
  const [test, body] = testAndBody(clauses);
  return gather(loop.members, (member) => (holdsAt(loop, member, test) ? valuesAt(loop, member, body) : NONE));
};

/** A sequence keeps a NIL where an element gave no value, and a bag does not. */
function mapCollection(kind: Sym): Quantifier {
  return (loop, clauses) => {
    const { members, variable } = loop;
    const [collection] = members;
    // KM quirk: having no collection at all is an error only in the form with a variable.
    if (members.length === 0 && !variable.isVariable) return NONE;
    if (members.length !== 1 || !isHeaded(collection, kind)) {
      throw new KmError('wrong-type', `Forall-${kind.name.slice(1)} needs one ${kind.name}, but got ${show(members)}.`);
    }
    const [test, body] = testAndBody(clauses);
    const results = gather(collection.items.slice(1), (item) =>
      holdsAt(loop, item, test) ? [pack(valuesAt(loop, item, body))] : NONE,
    );
    return [list([kind, ...(kind === W.bag ? results.filter((result) => result !== NIL) : results)])];
  };
}

const QUANTIFIERS: [word: string, clauses: string, run: Quantifier][] = [
  ['forall', '<expr>', forall],
  ['forall', 'where <expr> <expr>', forall],
  ['forall-seq', '<expr>', mapCollection(W.seq)],
  ['forall-seq', 'where <expr> <expr>', mapCollection(W.seq)],
  ['forall-bag', '<expr>', mapCollection(W.bag)],
  ['forall-bag', 'where <expr> <expr>', mapCollection(W.bag)],
  ['allof', 'where <expr>', (loop, [test]) => select(loop, test)],
  ['allof', 'must <expr>', (loop, [test]) => truth(loop.members.every((member) => holdsAt(loop, member, test)))],
  [
    'allof',
    'where <expr> must <expr>',
    (loop, [filter, test]) => truth(select(loop, filter).every((member) => holdsAt(loop, member, test))),
  ],
  ['oneof', 'where <expr>', (loop, [test]) => [loop.members.find((member) => holdsAt(loop, member, test)) ?? NIL]],
  [
    'theoneof',
    'where <expr>',
    (loop, [test]) => {
      const chosen = select(loop, test);
      if (chosen.length > 1) throw new KmError('wrong-count', `theoneof found more than one value: ${show(chosen)}.`);
      return chosen;
    },
  ],
];

export const quantifierForms: Form[] = QUANTIFIERS.flatMap(([word, clauses, run]) => [
  form(`${word} <name> in <expr> ${clauses}`, (km, [variable, members, ...rest]) => {
    if (variable instanceof Sym && variable.isVariable) {
      return run({ km, variable, members: km.evaluate(members) }, rest);
    }
    throw new KmError('malformed', `${show(variable)} cannot be the variable of ${word}.`, {
      fix: 'Start its name with ?.',
    });
  }),
  ...[W.It, W.It2].map((variable) =>
    form(`${word}${variable === W.It2 ? '2' : ''} <expr> ${clauses}`, (km, [members, ...rest]) =>
      run({ km, variable, members: km.evaluate(members) }, rest),
    ),
  ),
]);
