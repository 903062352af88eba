import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, nameOf, type Sym, type Term } from '../../syntax/term.ts';
import { chain } from '../../terms/chains.ts';
import { infix, isFrame, isSetConstraint, isValueConstraint } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { includes, NONE, type Values, without } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { isa } from '../frames/classes.ts';
import { addValue, removeValue } from '../frames/facts.ts';
import { REQUIRED, type Reasoner } from '../reasoner.ts';
import {
  allowsOnlyOne,
  boundOf,
  couldBeAmongClasses,
  demandedUnit,
  fitsByClass,
  isExcluded,
  listedValues,
  meetsValueConstraint,
  neighboursCanUnify,
  passesSetTest,
} from './constraint-tests.ts';

// Makes the values of a slot meet its constraints, by unifying or coercing them, or else reports that they cannot.

/** The slot whose values are constrained. */
interface Place {
  readonly frame: Sym;
  readonly slot: Sym;
}

function violation(km: Reasoner, { frame, slot }: Place, values: Values, constraint: List): void {
  km.observer?.rejected?.({ kind: 'constraint', constraint, values });
  const subject = values.length === 1 ? `the value ${show(values[0])}` : `the values ${show(values)}`;
  const message = `The ${slot.name} of ${frame.name}: ${subject} cannot meet ${show(constraint)}.`;
  km.complain(new KmError('constraint', message, { span: constraint.span }));
}

/** Under `*REMOVE-VIOLATING-INSTANCES*` the offenders go; otherwise they stay. */
function dropViolators(km: Reasoner, place: Place, values: Values, offenders: Values): Values {
  if (!km.state.removesViolators) return values;
  for (const offender of offenders) removeValue(km, place.frame, place.slot, offender);
  return without(values, offenders);
}

export function fitToConstraints(km: Reasoner, given: Values, constraints: Values, place: Place): Values {
  const values = fitToSetConstraints(km, given, constraints, place);
  const offenders: Term[] = [];
  for (const value of values) {
    for (const constraint of constraints) {
      if (!isValueConstraint(constraint)) continue;
      km.observeRule(constraint, NONE);
      if (enforceOnValue(km, value, constraint, place)) continue;
      violation(km, place, [value], constraint);
      offenders.push(value);
      break;
    }
  }
  return dropViolators(km, place, values, offenders);
}

/** Applies the constraints on the slot as a whole in their order, each to the values that the last one left. */
export function fitToSetConstraints(km: Reasoner, given: Values, constraints: Values, place: Place): Values {
  let values = km.goals.hasPending ? withoutPendingTwins(km, given) : given;
  for (const constraint of constraints) {
    if (!isSetConstraint(constraint)) continue;
    km.observeRule(constraint, NONE);
    values = enforceOnSet(km, values, constraint, place);
  }
  return values;
}

/** Of two values that an open goal is about to unify, only the later counts. */
function withoutPendingTwins(km: Reasoner, values: Values): Values {
  if (values.length < 2) return values;
  const resolved = km.store.resolveAll(values);
  return values.filter((value, i) => !km.goals.partnersOf(value).some((twin) => resolved.includes(twin, i + 1)));
}

function enforceOnSet(km: Reasoner, values: Values, constraint: List, place: Place): Values {
  const kind = nameOf(constraint.items[0]);
  if (kind === 'sometimes') return values;
  if (kind === 'set-filter') {
    const kept = km.callLisp(constraint.items[1] ?? NIL, [list(values)]);
    return dropViolators(km, place, values, without(values, kept instanceof List ? kept.items : NONE));
  }
  if (kind === 'set-constraint') {
    if (!passesSetTest(km, values, constraint)) violation(km, place, values, constraint);
    return values;
  }
  const bound = boundOf(constraint);
  const className = constraint.items[2];
  const counted = values.filter((value) => isa(km, value, className));
  if (counted.length > 1 && allowsOnlyOne(constraint)) {
    // KM quirk: it tests all the values against each other, not only those of the class.
    if (neighboursCanUnify(km, values)) {
      return [km.single(chain(counted, W.unify), REQUIRED), ...without(values, counted)];
    }
    violation(km, place, counted, constraint);
    return values;
  }
  if (counted.length > bound && kind !== 'at-least') {
    violation(km, place, counted, constraint);
    return dropViolators(km, place, values, counted);
  }
  const { maxPadding } = km.state;
  if (kind === 'at-most' || counted.length >= bound || typeof maxPadding !== 'number' || bound > maxPadding) {
    return values;
  }
  const padding = Array.from({ length: bound - counted.length }, () => km.single(list([W.a, className]), REQUIRED));
  return [...values, ...padding];
}

function enforceOnValue(km: Reasoner, value: Term, constraint: List, place: Place): boolean {
  switch (nameOf(constraint.items[0])) {
    case 'must-be-a': {
      const fits = fitsByClass(km, value, constraint);
      if (fits !== undefined) return fits;
      return km.holds(new List([value, W.unify, demandedUnit(constraint)], constraint.source, constraint.offset));
    }
    case '<>':
      return km.holds(list([value, W.distinct, constraint.items[1] ?? NIL], constraint));
    case 'excluded-values':
      return exclude(km, value, listedValues(km, constraint), place);
    case 'possible-values':
      return narrow(km, value, listedValues(km, constraint), place);
    default:
      // The other constraints can only be tested.
      return meetsValueConstraint(km, value, constraint, undefined, 'does');
  }
}

function exclude(km: Reasoner, value: Term, excluded: Values, { slot }: Place): boolean {
  const info = km.slots.info(slot);
  if (excluded.some((other) => isExcluded(km, value, other, info))) return false;
  if (excluded.length === 0 || info.dropsImplied) return true;
  // KM quirk: the exclusion is stored on the value, so a number, a string or a sequence cannot have one.
  if (!isFrame(value)) {
    throw new KmError('wrong-type', `KM can hold only a frame to excluded-values, and ${show(value)} is none.`, {
      fix: `Write ${excluded.map((other) => `(<> ${show(other)})`).join(' ')} instead.`,
    });
  }
  for (const other of excluded) addValue(km, value, W.distinct, other);
  return true;
}

/** If only one of the possible values can be meant, makes it so. If several can, the choice waits on the value's `==` slot. */
function narrow(km: Reasoner, value: Term, possible: Values, { frame, slot }: Place): boolean {
  if (possible.length === 0 || includes(possible, value)) return true;
  const info = km.slots.info(slot);
  if (info.keepsMostGeneral && !info.keepsMostSpecific) return couldBeAmongClasses(km, value, possible);
  const subject = info.keepsMostSpecific ? frame : value;
  const options = info.keepsMostSpecific ? possible.map((name) => list([W.a, name])) : possible;
  const open: Term[] = [];
  for (const option of options) {
    if (open.length < 2 && (options.length === 1 || km.holds(infix(subject, W.canUnify, option)))) open.push(option);
  }
  if (open.length < 2) return open.length === 1 && km.holds(infix(subject, W.equate, open[0]));
  const choice = list([W.possibleValues, ...possible]);
  if (info.keepsMostSpecific || km.store.stores(value, W.equate, W.Global, choice)) return true;
  return km.assert(value, W.equate, [choice]).length > 0;
}
