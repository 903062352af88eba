import type { SlotInfo } from '../../store/slots.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, nameOf, type Sym, startsWith, sym, type Term } from '../../syntax/term.ts';
import { joinSets, withoutConstraints } from '../../terms/chains.ts';
import { identical, noted } from '../../terms/notes.ts';
import {
  infix,
  isConstraint,
  isExistential,
  isFrame,
  isLiteral,
  isNothing,
  isSetConstraint,
  isStructure,
  isValue,
  isValueConstraint,
  pack,
  quoted,
} from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { distinctLast, gather, includes, type Values } from '../../terms/term-lists.ts';
import { substitute } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import { classesOf, isa } from '../frames/classes.ts';
import type { Reasoner } from '../reasoner.ts';
import { areCompatible, cannotBeSame, TRIAL } from '../unify/compatibility.ts';

// Tests values against constraints without enforcing them.

/** `could` asks whether the values can be made to meet a constraint, `does` whether they are known to. */
type Strictness = 'could' | 'does';

const AGGREGATE = sym('Aggregate');
const ELEMENT_TYPE = sym('element-type');

/** `(must-be-a Class …)` as `(a Class …)`, with the same note. */
export function demandedUnit(constraint: List): List {
  return noted([W.a, ...constraint.items.slice(1)], constraint, {});
}

export function listedValues(km: Reasoner, constraint: List): Values {
  return km.evaluate(pack(constraint.items.slice(1)));
}

/** For `at-least`, `at-most` and `exactly`. */
export function boundOf(constraint: List): number {
  const [, bound, className] = constraint.items;
  if (typeof bound === 'number' && className !== undefined) return bound;
  throw new KmError('malformed', `${show(constraint)} needs a whole number and a class.`, { span: constraint.span });
}

export function allowsOnlyOne(constraint: Term): constraint is List {
  return (startsWith(constraint, W.atMost) || startsWith(constraint, W.exactly)) && constraint.items[1] === 1;
}

/**
 * Decides a `must-be-a` that needs no unification: `(must-be-a Thing)`, and any on an aggregate. An aggregate stands
 * for its elements, so only their type must be able to fit. Undefined in all other cases.
 */
export function fitsByClass(km: Reasoner, value: Term, constraint: List): boolean | undefined {
  const { items } = constraint;
  if (!isa(km, value, AGGREGATE)) return items[1] === W.Thing && items.length === 2 ? true : undefined;
  const types = isStructure(value) ? [] : km.ask(value, ELEMENT_TYPE).filter(isFrame);
  const wanted = items.slice(1, 2).filter(isFrame);
  return types.length === 0 || km.taxonomy.separatingPartition(types, wanted) === undefined;
}

/** On a slot that holds classes, excluding a class excludes those that it implies too. */
export function isExcluded(km: Reasoner, value: Term, excluded: Term, slot: SlotInfo | undefined): boolean {
  if (slot?.keepsMostSpecific) return km.taxonomy.isSubclass(value, excluded);
  return slot?.keepsMostGeneral ? km.taxonomy.isSubclass(excluded, value) : identical(value, excluded);
}

/** KM quirk: this list is searched with Lisp's `eql`, so a string or a sequence that is written in it matches no value. */
function isWrittenOut(excluded: Term, constraint: List): boolean {
  return (typeof excluded === 'string' || excluded instanceof List) && includes(constraint.items, excluded);
}

export function couldBeAmongClasses(km: Reasoner, value: Term, classes: Values): boolean {
  return km.taxonomy.separatingPartition([value].filter(isFrame), classes.filter(isFrame)) === undefined;
}

export function passesSetTest(km: Reasoner, values: Values, constraint: List): boolean {
  return km.holds(substitute(constraint.items[1] ?? NIL, W.TheValues, pack(values)));
}

export function meetsValueConstraint(
  km: Reasoner,
  value: Term,
  constraint: List,
  slot: SlotInfo | undefined,
  how: Strictness,
): boolean {
  const operand = constraint.items[1] ?? NIL;
  switch (nameOf(constraint.items[0])) {
    case 'must-be-a': {
      const fits = fitsByClass(km, value, constraint);
      if (fits !== undefined) return fits;
      const unit = demandedUnit(constraint);
      return km.holds(how === 'could' ? infix(value, W.canUnify, unit) : infix(value, W.is, quoted(unit)));
    }
    case 'mustnt-be-a':
      return !km.holds(infix(value, W.is, quoted(demandedUnit(constraint))));
    case '<>':
      return isValue(operand) ? !isExcluded(km, value, operand, slot) : km.holds(infix(value, W.differs, operand));
    case 'excluded-values':
      return !listedValues(km, constraint).some(
        (excluded) => isExcluded(km, value, excluded, slot) && !isWrittenOut(excluded, constraint),
      );
    case 'possible-values': {
      const possible = listedValues(km, constraint);
      if (possible.length === 0) return true;
      if (slot?.dropsImplied) return couldBeAmongClasses(km, value, possible);
      if (how === 'does') return includes(possible, value);
      return possible.some((other) => km.holds(infix(value, W.canUnify, other)));
    }
    case 'constraint': {
      // A test that is already being evaluated is taken to pass.
      const test = substitute(operand, W.TheValue, value);
      return km.goals.has(test) || km.holds(test);
    }
    default:
      return true;
  }
}

/** The first constraint on single values that this one breaks. */
export function brokenByValue(
  km: Reasoner,
  value: Term,
  constraints: Values,
  slot: SlotInfo | undefined,
  how: Strictness,
): Term | undefined {
  if (isConstraint(value)) return undefined;
  for (const constraint of constraints) {
    if (!isValueConstraint(constraint) || meetsValueConstraint(km, value, constraint, slot, how)) continue;
    km.observeRule(constraint, []);
    km.observer?.rejected?.({ kind: 'constraint', constraint, values: [value] });
    return constraint;
  }
  return undefined;
}

/** The first constraint that the values could not be made to meet. */
export function brokenConstraint(
  km: Reasoner,
  given: Values,
  unresolved: Values,
  slot: SlotInfo | undefined,
): Term | undefined {
  if (unresolved.length === 0) return undefined;
  const values = km.equality.distinct(given);
  const constraints = km.store.resolveAll(unresolved);
  let broken = brokenBySets(km, [values], constraints);
  for (const value of values) broken ??= brokenByValue(km, value, constraints, slot, 'could');
  return broken;
}

/** True if the values are known to meet the constraints. An incomplete list cannot be known to have few enough. */
export function areKnownToMeet(
  km: Reasoner,
  given: Values,
  unresolved: Values,
  slot: SlotInfo | undefined,
  isIncomplete = false,
): boolean {
  if (unresolved.length === 0) return true;
  const values = km.equality.distinct(given);
  const constraints = km.store.resolveAll(unresolved);
  return (
    constraints.every(
      (c) => !isSetConstraint(c) || meetsSetConstraint(km, withoutConstraints(values), c, isIncomplete),
    ) && values.every((value) => brokenByValue(km, value, constraints, slot, 'does') === undefined)
  );
}

export function neighboursCanUnify(km: Reasoner, values: Values): boolean {
  return values.every((value, i) => i === 0 || km.holds(infix(values[i - 1], W.canUnify, value)));
}

function meetsSetConstraint(km: Reasoner, values: Values, constraint: List, isIncomplete: boolean): boolean {
  const kind = nameOf(constraint.items[0]);
  if (kind === 'set-constraint') return passesSetTest(km, values, constraint);
  if (kind === 'sometimes' || kind === 'set-filter') return true;
  const bound = boundOf(constraint);
  const counted = values.filter((value) => isa(km, value, constraint.items[2]));
  if (counted.length > 1 && allowsOnlyOne(constraint)) return neighboursCanUnify(km, counted);
  if (kind === 'at-least') return counted.length >= bound;
  return !isIncomplete && (kind === 'exactly' ? counted.length === bound : counted.length <= bound);
}

/** The first constraint on a whole slot that the sets, once unified, would have to break. They may hold expressions. */
export function brokenBySets(km: Reasoner, sets: readonly Values[], constraints: Values): Term | undefined {
  return constraints.find((constraint) => {
    if (startsWith(constraint, W.setConstraint)) {
      return !passesSetTest(km, joinSets(sets.map((set) => list(set))), constraint);
    }
    return (startsWith(constraint, W.atMost) || startsWith(constraint, W.exactly)) && mustExceed(km, sets, constraint);
  });
}

function mustExceed(km: Reasoner, sets: readonly Values[], constraint: List): boolean {
  const bound = boundOf(constraint);
  const className = constraint.items[2];
  const all = gather(sets, (set) => set);
  if (all.length <= bound) return false;
  const counted = distinctLast(
    all.filter((term) =>
      isExistential(term)
        ? km.taxonomy.isSubclass(term.items[1], className)
        : isLiteral(term) && !isConstraint(term) && !isNothing(term) && isa(km, term, className),
    ),
  );
  if (counted.length <= bound) return false;
  // Greedy, as in KM: each value joins the first group in which it clashes with nothing.
  const groups: Term[][] = [];
  for (const term of counted) {
    const group = groups.find((members) => members.every((member) => mightUnify(km, member, term)));
    if (group) group.push(term);
    else groups.push([term]);
    if (groups.length > bound) return true;
  }
  return false;
}

/** A cheap guess, from names and classes alone. */
function mightUnify(km: Reasoner, a: Term, b: Term): boolean {
  if (!(a instanceof List || b instanceof List) && cannotBeSame(km, a, b) !== undefined) return false;
  const [left, right] = [a, b].map((term): readonly Sym[] => {
    if (isFrame(term)) return classesOf(km, term);
    return isExistential(term) ? term.items.slice(1, 2).filter(isFrame) : [];
  });
  return left.length === 0 || right.length === 0 || areCompatible(km, { classes: left }, { classes: right }, TRIAL);
}
