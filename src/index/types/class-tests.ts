// What the `isa` tests around an expression say of its class.

import { type Form, formOf, type Node, Sym, sameTerm, subterms, type Term, W } from '../../km/index.ts';
import { outwardsFrom } from './form-tree.ts';

export interface Condition {
  readonly test: Term;
  readonly holds: boolean;
}

export interface ClassTests {
  /** The node is evaluated only if its value is of these classes. */
  readonly passed: readonly Sym[];
  /** Those, and any that it is tested for under an `or`, a `not` or the like. */
  readonly named: readonly Sym[];
}

export function classTestsAround(node: Node): ClassTests {
  const { term } = node.item;
  const conditions = conditionsAround(node);
  const classesIn = (tests: readonly Term[]): Sym[] =>
    tests.flatMap((test) => {
      const { word, frame, className } = formOf(test);
      return word === 'isa' && className instanceof Sym && sameTerm(frame, term) ? className : [];
    });
  return {
    passed: classesIn(conditions.flatMap(({ test, holds }) => (holds ? conjunctsOf(test) : []))),
    named: classesIn(subterms(conditions.flatMap(({ test, holds }) => (holds || hasNegation(test) ? [test] : [])))),
  };
}

/** The tests that have been made by the time that the node is evaluated, outermost first. */
export function conditionsAround(node: Node): Condition[] {
  return outwardsFrom(node).toReversed().flatMap(conditionsBefore);
}

/** The tests that the form around the node has made by the time that it evaluates the node. */
function conditionsBefore({ parent, part, item }: Node): Condition[] {
  const form = parent?.form;
  if (form?.kind === 'conditional' && part !== 'test') return [{ test: form.test.term, holds: part === 'consequent' }];
  if (form?.kind === 'quantifier' && form.filter && (part === 'body' || part === 'test')) {
    return [{ test: form.filter.term, holds: true }];
  }
  if (form?.kind !== 'connective') return [];
  const earlier = form.operands.slice(0, Math.max(0, form.operands.indexOf(item)));
  return earlier.map(({ term }, index) => ({ test: term, holds: form.keywords[index].term === W.and }));
}

/** The parts of a test that must each be true. */
export function conjunctsOf(test: Term): Term[] {
  const form: Form = formOf(test);
  if (form.kind === 'group') return conjunctsOf(form.operand);
  const isConjunction = form.kind === 'connective' && form.keywords.every((keyword) => keyword === W.and);
  return isConjunction ? form.operands.flatMap(conjunctsOf) : [test];
}

function hasNegation(test: Term): boolean {
  return subterms([test]).includes(W.not);
}
