import { KmError } from '../../syntax/problem.ts';
import { list, NIL, Sym, startsWith, type Term } from '../../syntax/term.ts';
import { pack, truth } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { gather, NONE, type Values } from '../../terms/term-lists.ts';
import { substitute } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import { type Action, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';

/** A quantified expression being evaluated. */
interface Loop {
  readonly km: Machine;
  /** `It`, `It2` or a `?variable`. */
  readonly variable: Sym;
  /** The expression that gives the variable's values. */
  readonly members: Term;
}

type Quantifier = (loop: Loop, clauses: Values) => Values;

function membersOf({ km, members }: Loop): Values {
  return km.evaluate(members);
}

function valuesAt({ km, variable }: Loop, member: Term, expression: Term): Values {
  return km.evaluate(substitute(expression, variable, member));
}

function holdsAt(loop: Loop, member: Term, test: Term): boolean {
  return valuesAt(loop, member, test).length > 0;
}

function select(loop: Loop, test: Term): Values {
  const chosen = gather(membersOf(loop), (member) => (holdsAt(loop, member, test) ? loop.km.evaluate(member) : NONE));
  return loop.km.equality.distinct(chosen);
}

/** The last clause gives the values. One before it, if there is one, is the test. */
function testAndBody(clauses: Values): [Term, Term] {
  return clauses.length === 1 ? [W.t, clauses[0]] : [clauses[0], clauses[1]];
}

const forall: Quantifier = (loop, clauses) => {
  const [test, body] = testAndBody(clauses);
  return gather(membersOf(loop), (member) => (holdsAt(loop, member, test) ? valuesAt(loop, member, body) : NONE));
};

/** A sequence keeps a NIL where an element gave no value, and a bag does not. */
function mapCollection(kind: Sym): Quantifier {
  return (loop, clauses) => {
    const { variable } = loop;
    const members = membersOf(loop);
    const [collection] = members;
    // KM quirk: having no collection at all is an error only in the form with a variable.
    if (members.length === 0 && !variable.isVariable) return NONE;
    if (members.length !== 1 || !startsWith(collection, kind)) {
      throw new KmError('wrong-type', `Forall-${kind.name.slice(1)} needs one ${kind.name}, but got ${show(members)}.`);
    }
    const [test, body] = testAndBody(clauses);
    const results = gather(collection.items.slice(1), (item) =>
      holdsAt(loop, item, test) ? [pack(valuesAt(loop, item, body))] : NONE,
    );
    return [list([kind, ...(kind === W.bag ? results.filter((result) => result !== NIL) : results)])];
  };
}

const theOneOf: Quantifier = (loop, [test]) => {
  const chosen = select(loop, test);
  if (chosen.length > 1) throw new KmError('wrong-count', `theoneof found more than one value: ${show(chosen)}.`);
  return chosen;
};

const allWhereMust: Quantifier = (loop, [filter, test]) => {
  const chosen = loop.km.restating(2, () => select(loop, filter));
  return truth(chosen.every((member) => holdsAt(loop, member, test)));
};

/** KM restates some of these as a `forall … where`, so many times. */
const QUANTIFIERS: [word: string, clauses: string, run: Quantifier, restated?: number][] = [
  ['forall', '_', forall, 1],
  ['forall', 'where _ _', forall],
  ['forall-seq', '_', mapCollection(W.seq), 1],
  ['forall-seq', 'where _ _', mapCollection(W.seq)],
  ['forall-bag', '_', mapCollection(W.bag), 1],
  ['forall-bag', 'where _ _', mapCollection(W.bag)],
  ['allof', 'where _', (loop, [test]) => select(loop, test), 1],
  ['allof', 'must _', (loop, [test]) => truth(membersOf(loop).every((member) => holdsAt(loop, member, test)))],
  ['allof', 'where _ must _', allWhereMust],
  ['oneof', 'where _', (loop, [test]) => [membersOf(loop).find((member) => holdsAt(loop, member, test)) ?? NIL]],
  ['theoneof', 'where _', theOneOf, 1],
];

export const quantifierForms: Handler[] = QUANTIFIERS.flatMap(([word, clauses, run, restated]) => {
  const named: Action = (km, [variable, members, ...rest]) => {
    if (variable instanceof Sym && variable.isVariable) return run({ km, variable, members }, rest);
    throw new KmError('malformed', `${show(variable)} cannot be the variable of ${word}.`, {
      fix: 'Start its name with ?.',
    });
  };
  return [
    on(`${word} _ in _ ${clauses}`, named, { restated }),
    on(`${word} _ ${clauses}`, (km, [members, ...rest]) => run({ km, variable: W.It, members }, rest), { restated }),
    on(`${word}2 _ ${clauses}`, (km, [members, ...rest]) => run({ km, variable: W.It2, members }, rest), { restated }),
  ];
});
