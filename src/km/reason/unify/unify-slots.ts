import { SLOTS } from '../../grammar/built-in-slots.ts';
import type { SlotInfo } from '../../store/slots.ts';
import { printTerm } from '../../syntax/printer.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, type Term } from '../../syntax/term.ts';
import { constraintsIn, joinSets, joinValues, splitSets, splitValues, withoutConstraints } from '../../terms/chains.ts';
import { type Filler, valuesFor } from '../../terms/descriptions.ts';
import { identical, plain } from '../../terms/notes.ts';
import { infix, isAnonymous, isFrame, pack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { concat, distinct, distinctLast, identicalLists, isSubbag, NONE, type Values } from '../../terms/term-lists.ts';
import { withSelf } from '../../terms/traits.ts';
import { W } from '../../terms/words.ts';
import { fitToConstraints } from '../constraints/constraint-enforcement.ts';
import { brokenConstraint } from '../constraints/constraint-tests.ts';
import { appendOverlapping } from '../prototypes/clone-overlap.ts';
import { type Demand, forTarget, type Reasoner } from '../reasoner.ts';
import { inheritedRules } from '../slots/rule-sets.ts';
import type { Sides, UnifyMode } from './compatibility.ts';
import { slotsAgree } from './slot-agreement.ts';

/** The slots that the two sides have once they are one, in one situation. Undefined if they cannot be. Stores nothing. */
export function unifyFillers(
  km: Reasoner,
  sides: Sides,
  ofLeft: readonly Filler[],
  ofRight: readonly Filler[],
  mode: UnifyMode,
  constraints: 'checked' | 'unchecked' = 'checked',
): Filler[] | undefined {
  const unified: Filler[] = [];
  const add = (slot: Filler['slot'], left: Values, right: Values): boolean => {
    if (left.length + right.length === 0) return true;
    const info = km.slots.info(slot);
    if (constraints === 'checked' && !leftOverrides(km, info, left, right)) {
      if (!slotsAgree(km, sides, info, left, right, mode) && !mode.required) return false;
    }
    const values = mergeValues(km, sides, info, left, right, mode);
    if (values?.length) unified.push({ slot, values });
    return values !== undefined;
  };
  for (const { slot, values } of ofLeft) if (!add(slot, values, valuesFor(ofRight, slot))) return undefined;
  for (const [i, { slot, values }] of ofRight.entries()) {
    const isFirst =
      !ofLeft.some((other) => other.slot === slot) && ofRight.findIndex((other) => other.slot === slot) === i;
    if (isFirst && !add(slot, NONE, values)) return undefined;
  }
  return unified;
}

/** On an `inherit-with-overrides` slot with no anonymous value, the left side simply wins. */
function leftOverrides(km: Reasoner, info: SlotInfo, left: Values, right: Values): boolean {
  if (!info.overrides || !km.state.overridesInPrototypes) return false;
  return !km.store.resolveAll(concat(left, right)).some(isAnonymous);
}

function mergeValues(
  km: Reasoner,
  sides: Sides,
  info: SlotInfo,
  left: Values,
  right: Values,
  mode: UnifyMode,
): Values | undefined {
  if (right.length === 0 || identicalLists(left, right)) return left;
  if (isSubbag(left, right)) return right;
  if (isSubbag(right, left)) return left;
  if (info.dropsImplied) return km.taxonomy.keptBy(info, concat(left, right));
  if (info.appends) {
    const mayOverlap = mode.eager && km.overlappingPrototype !== undefined && !SLOTS.appending.has(info.slot);
    if (!mayOverlap || sides.right === undefined) return km.equality.distinct(concat(left, right));
    return km.equality.distinct(appendOverlapping(km, sides.left, sides.right, info.slot, left, right));
  }
  if (leftOverrides(km, info, left, right)) return concat(km.evaluate(pack(left)), constraintsIn(left));
  if (info.isSingleValued) return unifySingleValues(km, sides, info, left, right, mode);
  if (mode.eager) return unifySetsNow(km, sides, info, left, right);
  return joinSets(distinct(concat(splitSets(left), splitSets(right))));
}

function demandFor({ left, right }: Sides, { slot }: SlotInfo): Demand {
  return forTarget({ frame: right === undefined && isFrame(left) ? left : undefined, slot });
}

/** In KM's words, as a step's `output` may hold it. */
function severalValuesWarning(left: Values, right: Values): string {
  const unification = printTerm(infix(plain(list(left)), W.unify, plain(list(right))));
  return `WARNING! A single-valued slot has multiple values!
Doing unification ${unification}
Continuing, assuming all these values should be unified together...\n`;
}

function unifySingleValues(
  km: Reasoner,
  sides: Sides,
  info: SlotInfo,
  left: Values,
  right: Values,
  mode: UnifyMode,
): Values | undefined {
  if (left.length !== 1 || right.length !== 1) km.print(severalValuesWarning(left, right));
  const [a] = left;
  const [b] = right;
  const demand = demandFor(sides, info);
  const goesUntested =
    km.state.checksStoredValuesOnly || (km.isOutOfBounds(info.slot) && (a instanceof List || b instanceof List));
  if (!goesUntested && km.evaluate(infix(a, mode.related ? W.canUnifyRelated : W.canUnify, b), demand).length === 0) {
    return undefined;
  }
  if (!mode.eager) return joinValues(distinctLast(concat(splitValues(left), splitValues(right))));
  const [x, y] = km.store.resolveAll([a, b]);
  const values = km.evaluate(identical(x, y) ? x : infix(x, W.unifyEagerly, y), demand);
  return joinValues(distinctLast([...values, ...constraintsIn(left), ...constraintsIn(right)]));
}

function unifySetsNow(km: Reasoner, sides: Sides, info: SlotInfo, left: Values, right: Values): Values | undefined {
  const own = concat(constraintsIn(left), constraintsIn(right));
  const valuesLeft = withoutConstraints(left);
  const valuesRight = withoutConstraints(right);
  if (valuesLeft.length === 0 || valuesRight.length === 0) return concat(concat(valuesLeft, valuesRight), own);
  const constraintsOf = (instance: Term | undefined, stored: Values): Values => {
    const inherited =
      instance === undefined ? NONE : withSelf(inheritedRules(km, instance, info).constraints, instance);
    return concat(constraintsIn(stored), inherited);
  };
  const constraints = distinctLast(concat(constraintsOf(sides.left, left), constraintsOf(sides.right, right)));
  const a = km.equality.distinct(left);
  const b = km.equality.distinct(right);
  const expression = identicalLists(a, b) ? pack(a) : infix(list(a), W.unifySetsEagerly, list(b));
  const values = km.evaluate(expression, demandFor(sides, info));
  if (constraints.length === 0 || !isFrame(sides.left)) return values;
  const broken = brokenConstraint(km, values, constraints, info);
  if (broken === undefined) {
    return concat(fitToConstraints(km, values, constraints, { frame: sides.left, slot: info.slot }), distinctLast(own));
  }
  const message = `The ${info.slot.name} of ${sides.left.name} would hold ${show(values)}, which cannot meet ${show(broken)}.`;
  km.complain(new KmError('constraint', message));
  return undefined;
}
