import { BUILT_IN_INSTANCES } from '../../grammar/built-in-frames.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, Sym, sym, type Term } from '../../syntax/term.ts';
import { topLevelConstraints } from '../../terms/chains.ts';
import { existential } from '../../terms/descriptions.ts';
import { headOf, infix, isFrame, isSlotQuery, isTriple, quoted, unpack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { concat, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { recordReason } from '../frames/reasons.ts';
import { REQUIRED, type Reasoner } from '../reasoner.ts';

// A proposition is `(:triple frame slot value)`. Its slot may be a comparison, and its value a constraint.

export interface Proposition {
  readonly frame: Term;
  readonly slot: Sym;
  readonly value: Term;
}

const OPPOSITES = new Map<Term, Sym>(
  Object.entries({ '<': '>=', '>': '<=', '>=': '<', '<=': '>', '/=': '=' }).map(([a, b]) => [sym(a), sym(b)]),
);

export function isComparison(km: Reasoner, slot: Term): boolean {
  if (OPPOSITES.has(slot) || slot === W.equals || slot === W.canUnify) return true;
  return km.state.infixOperators.some((entry) => headOf(entry) === slot);
}

export function readProposition(term: Term): Proposition {
  if (isTriple(term) && term.items[2] instanceof Sym) {
    return { frame: term.items[1], slot: term.items[2], value: term.items[3] };
  }
  throw new KmError('wrong-type', `${show(term)} is not a proposition.`, { fix: 'Write (:triple frame slot value).' });
}

export function tripleOf({ frame, slot, value }: Proposition): List {
  return list([W.triple, frame, slot, value]);
}

function anythingWith(slot: Term, values: Values): List {
  return existential({ className: W.Thing, pairs: [list([slot, list(values)])] });
}

export function isTrue(km: Reasoner, { frame, slot, value }: Proposition): boolean {
  if (isComparison(km, slot)) return km.holds(infix(frame, slot, value));
  const subject = km.single(frame, REQUIRED);
  return value === NIL || km.holds(infix(subject, W.is, quoted(anythingWith(slot, [value]))));
}

/** `((the slot of x) < n)` as a constraint on that slot of x. Undefined if the left side is no such path. */
function asBound(
  km: Reasoner,
  { frame, value }: Proposition,
  opposite: Sym,
): { owner: Term; slot: Term; bound: List } | undefined {
  if (!isSlotQuery(frame)) return undefined;
  const bound = list([W.constraint, list([W.not, infix(W.TheValue, opposite, value)])]);
  return { owner: km.single(frame.items[3], REQUIRED), slot: frame.items[1], bound };
}

/** The `(<> …)` constraints that deny one value of the proposition, in both directions. */
function denials(km: Reasoner, { frame, slot }: Proposition, value: Term): { owner: Term; slot: Sym; denial: List }[] {
  const { inverse, recordsInverses } = km.slots.info(slot);
  const forward = { owner: frame, slot, denial: list([W.never, value]) };
  if (!isFrame(value) || !recordsInverses || BUILT_IN_INSTANCES.has(value)) return [forward];
  return [forward, { owner: value, slot: inverse, denial: list([W.never, frame]) }];
}

export function couldBeTrue(km: Reasoner, proposition: Proposition): boolean {
  const { frame, slot, value } = proposition;
  const opposite = OPPOSITES.get(slot);
  if (opposite === undefined) return km.holds(infix(frame, W.canUnify, anythingWith(slot, unpack(value))));
  if (unpack(value).length !== 1) {
    throw new KmError('wrong-count', `${slot.name} needs one value, but got ${show(value)}.`);
  }
  const limit = asBound(km, proposition, opposite);
  if (limit) return km.holds(infix(limit.owner, W.canUnify, anythingWith(limit.slot, [limit.bound])));
  return !km.holds(infix(frame, opposite, value));
}

export function couldBeFalse(km: Reasoner, proposition: Proposition): boolean {
  return km
    .evaluate(proposition.value)
    .every((value) =>
      denials(km, proposition, value).every(({ owner, slot, denial }) =>
        km.holds(infix(owner, W.canUnify, anythingWith(slot, [denial]))),
      ),
    );
}

/** `cause` is recorded as the reason for the values. */
export function makeTrue(km: Reasoner, proposition: Proposition, cause: List): void {
  const { frame, slot, value } = proposition;
  const opposite = OPPOSITES.get(slot);
  if (opposite) {
    const limit = asBound(km, proposition, opposite);
    if (limit) km.assert(limit.owner, limit.slot, [limit.bound], W.alsoHas);
    return;
  }
  const values = km.evaluate(value);
  km.assert(frame, slot, concat(values, topLevelConstraints(unpack(value))));
  if (isFrame(frame)) recordReason(km, { frame, slot }, values, cause);
}

export function makeFalse(km: Reasoner, proposition: Proposition): void {
  if (OPPOSITES.has(proposition.slot)) return;
  for (const value of km.evaluate(proposition.value)) {
    for (const { owner, slot, denial } of denials(km, proposition, value)) km.assert(owner, slot, [denial], W.alsoHas);
  }
}
