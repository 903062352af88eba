import { unwrap } from '../../syntax/equality.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, type Term } from '../../syntax/term.ts';
import { asSet, operandsOf } from '../../terms/chains.ts';
import { instanceDescription, readFillers, valuesFor } from '../../terms/descriptions.ts';
import { infix, isConstraint, isExistential, isFrame, isStructure, operatorOf, pack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import {
  cancelShared,
  concat,
  gather,
  includes,
  isSubbag,
  memberTest,
  NONE,
  SHORT,
  type Values,
  without,
} from '../../terms/term-lists.ts';
import { hasTrait, Trait } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import { brokenConstraint } from '../constraints/constraint-tests.ts';
import { isInstance } from '../frames/classes.ts';
import { hasOrigin, recordOrigin, recordReason } from '../frames/reasons.ts';
import type { Demand, Reasoner } from '../reasoner.ts';
import { pairUp } from './set-pairing.ts';
import { unifyWithUnit } from './unify-description.ts';
import { makeKnown, unifyValues } from './unify-instances.ts';
import { isConstant, UnitCandidates } from './unit-candidates.ts';

/** What is still unmatched: values on the left, and values or unevaluated units on the right. */
type Remainder = readonly [Values, Values];

export function checkJoiners(chain: List): void {
  if (chain.items.every((item, i) => i % 2 === 0 || item === chain.items[1])) return;
  throw new KmError('malformed', `${show(chain)} mixes operators.`, {
    span: chain.span,
    fix: 'Group them with parentheses.',
  });
}

export function checkNotPrototypes(km: Reasoner, terms: Values): void {
  const participant = km.inPrototypeMode ? undefined : terms.find((term) => km.isParticipant(term));
  if (participant === undefined) return;
  const message = `${show(participant)} is part of a prototype, and can be unified only in prototype mode.`;
  throw new KmError('prototype', message);
}

/** `(xs && ys && …)`, from left to right. */
export function unifySetChain(km: Reasoner, chain: List, demand: Demand): Values {
  checkJoiners(chain);
  const joiner = chain.items[1];
  const eager = joiner === W.unifySetsEagerly;
  const expressionsOf = (side: Term): Values => {
    const set = asSet(side, chain);
    const inner = set.items.length === 1 ? set.items[0] : set;
    return inner instanceof List && operatorOf(inner) === joiner ? unifySetChain(km, inner, demand) : set.items;
  };
  const operands = operandsOf(chain);
  let merged = expressionsOf(operands[0]);
  for (let next = 1; next < operands.length; next++) {
    merged = unifySets(km, merged, expressionsOf(operands[next]), eager, demand);
    if (operands.length - next <= SHORT || !km.store.takesShortcuts) continue;
    if (!merged.every((value) => isConstant(km, value))) continue;
    // Constants only need collecting, which keeps a long chain of them linear.
    const constants = new Set(merged);
    for (; next + 1 < operands.length; next++) {
      const side = operands[next + 1];
      if (!(side instanceof List) || !side.items.every((item) => isConstant(km, unwrap(item)))) break;
      for (const item of side.items) for (const value of km.evaluate(item, demand)) constants.add(value);
    }
    merged = [...constants];
    if (!eager) for (const value of merged) makeKnown(km, value);
  }
  return merged;
}

/** The left values in their order, then those of the right that are none of them. */
export function unifySets(km: Reasoner, ofLeft: Values, ofRight: Values, eager: boolean, demand: Demand): Values {
  checkNotPrototypes(km, ofLeft);
  checkNotPrototypes(km, ofRight);
  const isCovered = isSubbag(ofRight, ofLeft);
  const left = km.evaluate(pack(ofLeft), demand);
  if (isCovered) return left;
  if (left.length === 0) return km.evaluate(pack(ofRight), demand);

  const waits = (expression: Term): boolean => isExistential(expression) || isStructure(expression);
  const [unexplained, expressions] = skipOwnUnits(km, left, km.store.resolveAll(ofRight), demand);
  const evaluated = gather(expressions, (e) => (waits(e) && !km.state.skipsHeuristics ? [e] : km.evaluate(e, demand)));
  let rest = withoutShared(unexplained, km.equality.distinct(evaluated));
  if (km.goals.hasPending) {
    rest = matchEach(rest, (value, others) =>
      others.find((other) => isFrame(other) && km.goals.isPending(value, other)),
    );
  }
  if (km.state.tagsForceUnification) {
    rest = matchEach(rest, (value, others) => matchByTag(km, value, others, eager, demand));
  }
  rest = matchUnits(km, rest, eager, demand);

  const added = gather(rest[1], (expression) => (waits(expression) ? km.evaluate(expression, demand) : [expression]));
  const paired = pairUp(km, rest[0], added, eager, demand.target);
  // KM quirk: a structure stays even if it was paired, so one that is not `=` to itself is there twice.
  const isPaired = memberTest(km.store.resolveAll(paired), added.length);
  const unpaired = added.filter((value) => value instanceof List || !isPaired(km.store.resolve(value)));
  const values = km.equality.distinct(concat(left, unpaired));
  if (eager) for (const value of values) finishEagerSlots(km, value);
  return values;
}

/** KM quirk: a structure counts as shared only if it stands first on the left. Any other has to be unified with its twin. */
function withoutShared(left: Values, right: Values): Remainder {
  return cancelShared(left, right, (value, position) => position === 0 || !(value instanceof List));
}

/** A rule that runs again finds the instances that its units made before, provided that they are still in order. */
function skipOwnUnits(km: Reasoner, values: Values, expressions: Values, { target }: Demand): Remainder {
  let next = 0;
  if (expressions.length === 0 || !isExistential(expressions[0])) return [values, expressions];
  const unexplained: Term[] = [];
  for (const value of values) {
    const unit = expressions[next];
    // KM quirk: a unit with a comment tag is not recognized here, and is matched later like a new one.
    if (unit === undefined || hasTrait(unit, Trait.tagged) || !hasOrigin(km, value, unit)) {
      unexplained.push(value);
      continue;
    }
    recordReason(km, target, [value], unit);
    km.observeRule(unit, [value]);
    next++;
  }
  return [unexplained, expressions.slice(next)];
}

function matchEach([left, right]: Remainder, partnerOf: (value: Term, others: Values) => Term | undefined): Remainder {
  let others = right;
  const unmatched: Term[] = [];
  for (const value of left) {
    const partner = others.length === 0 ? undefined : partnerOf(value, others);
    if (partner === undefined) unmatched.push(value);
    else others = without(others, [partner]);
  }
  return [unmatched, others];
}

function tagsOf(km: Reasoner, term: Term): Values {
  if (isFrame(term)) return km.tagsOf(term);
  const fillers = readFillers(instanceDescription(term)?.pairs ?? NONE);
  return concat(valuesFor(fillers, W.called), valuesFor(fillers, W.uniquelyCalled));
}

/** Instances that share a tag are the same, if they can be. */
function matchByTag(km: Reasoner, value: Term, others: Values, eager: boolean, demand: Demand): Term | undefined {
  const tags = isFrame(value) ? tagsOf(km, value) : NONE;
  if (tags.length === 0) return undefined;
  const namesakes = others.filter((other) => tagsOf(km, other).some((tag) => includes(tags, tag)));
  if (namesakes.length === 0) return undefined;
  const [other] = namesakes;
  const all = concat(tags, tagsOf(km, other));
  const constraints = all.filter(isConstraint);
  if (brokenConstraint(km, without(all, constraints), constraints, undefined) !== undefined) {
    km.complain(
      new KmError('unification', `${show(value)} and ${show(other)} share a tag, but their tags clash: ${show(all)}.`),
    );
    return undefined;
  }
  if (namesakes.length > 1) {
    km.complain(new KmError('unification', `${show(value)} shares a tag with more than one of ${show(namesakes)}.`));
  }
  const mode = { related: true, eager, required: false };
  if (isExistential(other)) {
    return unifyWithUnit(km, value, other, mode, demand.target) === undefined ? undefined : other;
  }
  if (!eager) return unifyValues(km, value, other, mode) === undefined ? undefined : other;
  return km.evaluate(infix(value, W.unifyRelatedEagerly, other), demand).length > 0 ? other : undefined;
}

/** Each unit or structure takes the first value that it can be unified with, so that it need not be made. */
function matchUnits(km: Reasoner, [values, expressions]: Remainder, eager: boolean, demand: Demand): Remainder {
  if (values.length === 0 || expressions.length === 0) return [values, expressions];
  const candidates = new UnitCandidates(km, values);
  const operator = eager ? W.unifyRelatedEagerly : W.unifyRelated;
  const unmatched: Term[] = [];
  for (const unit of expressions) {
    if (!(isExistential(unit) || isStructure(unit)) || hasTrait(unit, Trait.self)) {
      unmatched.push(unit);
      continue;
    }
    const accepts = (value: Term): boolean =>
      isInstance(km, value) && km.evaluate(infix(value, operator, unit), demand).length > 0;
    const partner = candidates.take(unit, accepts);
    if (partner === undefined) {
      unmatched.push(unit);
      continue;
    }
    recordReason(km, demand.target, [partner], unit);
    if (isExistential(unit) && hasTrait(unit, Trait.tagged)) recordOrigin(km, partner, unit, unit.items.slice(1, 2));
    km.observeRule(unit, [partner]);
  }
  return [candidates.rest, unmatched];
}

function finishEagerSlots(km: Reasoner, value: Term): void {
  for (const { slot, values } of km.store.fillers(value, km.state.situation)) {
    if (operatorOf(values[0]) === W.unifySetsEagerly) km.ask(value, slot);
  }
}
