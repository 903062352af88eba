import type { ClassRules } from '../../store/heritage.ts';
import type { SlotInfo } from '../../store/slots.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, NIL, startsWith, type Term } from '../../syntax/term.ts';
import {
  constraintsIn,
  constraintsInSets,
  MULTI_VALUED,
  mergeExpression,
  withoutConstraints,
} from '../../terms/chains.ts';
import { plain } from '../../terms/notes.ts';
import { isLiteral, isSetConstraint, slotQuery } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { concat, distinct, NONE, type Values, without } from '../../terms/term-lists.ts';
import { hasTrait, Trait, withSelf } from '../../terms/traits.ts';
import { W, WordSet } from '../../terms/words.ts';
import { brokenBySets, brokenConstraint } from '../constraints/constraint-tests.ts';
import { isa } from '../frames/classes.ts';
import type { Reasoner } from '../reasoner.ts';
import { describedRules, inheritedRules, lentSets, setsWithSelf } from '../slots/rule-sets.ts';
import type { Sides, UnifyMode } from './compatibility.ts';
import { clashNotes } from './partitions.ts';
import { cannotUnify } from './unify-instances.ts';

const ONE_VALUE = list([W.exactly, 1, W.Thing]);
/** Constraints on these slots are about the instance itself. */
const IDENTITY_SLOTS = new WordSet('== < >');

/** What one side says about the slot. */
interface View {
  readonly instance: Term | undefined;
  readonly own: Values;
  readonly lent: readonly List[];
  readonly rules: ClassRules;
  readonly constraints: Values;
}

function instanceView(km: Reasoner, instance: Term, info: SlotInfo, own: Values): View {
  const lent = lentSets(km, instance, info, km.home(instance, info.slot));
  const rules = inheritedRules(km, instance, info);
  const constraints = concat(
    concat(constraintsIn(own), constraintsInSets(lent)),
    withSelf(rules.constraints, instance),
  );
  return { instance, own, lent, rules, constraints };
}

function descriptionView(km: Reasoner, { describedClasses }: Sides, info: SlotInfo, given: Values): View {
  const own = given.some((term) => hasTrait(term, Trait.self)) ? NONE : given;
  const rules = describedRules(km, describedClasses, info);
  return { instance: undefined, own, lent: NONE, rules, constraints: concat(constraintsIn(own), rules.constraints) };
}

function setsOf({ instance, own, lent, rules }: View, inherits: boolean): readonly List[] {
  const local = concat(own.length > 0 ? [list(own)] : NONE, lent);
  if (!inherits) return local;
  return concat(local, instance === undefined ? rules.allSets : setsWithSelf(rules.allSets, instance));
}

/** KM quirk: this evaluates the slot's expressions without storing the result, so it may leave new instances behind. */
function valuesOf(km: Reasoner, view: View, info: SlotInfo, sets: readonly List[]): Values {
  const { instance } = view;
  if (IDENTITY_SLOTS.has(info.slot)) return instance === undefined ? NONE : [instance];
  if (km.state.checksStoredValuesOnly) {
    return (instance === undefined ? view.own : km.stored(instance, info.slot)).filter((term) => isLiteral(term));
  }
  if (instance === undefined) {
    const withoutUnits = sets.filter((set) => !hasTrait(set, Trait.article));
    return km.evaluate(mergeExpression(withoutUnits, MULTI_VALUED));
  }
  if (km.isDone(instance, info.slot)) return withoutConstraints(km.stored(instance, info.slot));
  const expression = mergeExpression(sets, MULTI_VALUED);
  if (!(expression instanceof List) || expression === NIL) return km.evaluate(expression);
  return km.goals.within(slotQuery(info.slot, instance), 'counted', () => km.evaluate(expression));
}

function eagerTrialError({ left, right, describedClasses }: Sides): KmError {
  const other = right ?? list([W.a, ...describedClasses]);
  const message = `KM 2.5.45 stops with an internal error as it tries to unify ${show(left)} with ${show(other)} eagerly.`;
  return new KmError('unification', message, { fix: 'Use && in place of &&!, or & in place of &!.' });
}

/**
 * Whether the values that each side has on one slot could meet the constraints of the other.
 * With `required`, it is an error if not, unless a set constraint fails and one side breaks its own anyway.
 */
export function slotsAgree(
  km: Reasoner,
  sides: Sides,
  info: SlotInfo,
  ofLeft: Values,
  ofRight: Values,
  { eager, required }: UnifyMode,
): boolean {
  const { left, right } = sides;
  if (right !== undefined && km.store.resolve(left) === km.store.resolve(right)) return true;
  // KM quirk: it has no way to try an eager unification that may fail, and stops with an internal error.
  if (eager && !required) km.complain(eagerTrialError(sides));
  if (info.slot === W.distinct || km.isOutOfBounds(info.slot)) return true;
  if (right === undefined && ofRight.length === 0 && sides.describedClasses.every((name) => isa(km, left, name))) {
    return true;
  }

  const a = instanceView(km, left, info, ofLeft);
  const b = right === undefined ? descriptionView(km, sides, info, ofRight) : instanceView(km, right, info, ofRight);
  if (a.constraints.length + b.constraints.length === 0 && !info.isSingleValued) return true;

  const isBlocked = (own: Values): boolean => constraintsIn(own).some((c) => startsWith(c, W.noInheritance));
  const inherits =
    km.state.inherits &&
    !km.inPrototypeMode &&
    !info.overrides &&
    !isBlocked(ofLeft) &&
    !(right !== undefined && isBlocked(ofRight));
  const setsA = setsOf(a, inherits);
  const setsB = setsOf(b, inherits);
  const valuesA = valuesOf(km, a, info, setsA);
  const valuesB = valuesOf(km, b, info, setsB);
  const allOfB = right === undefined ? [valuesB, ...setsB.map((set) => set.items)] : [valuesB];
  const rulesA = a.constraints.map(plain);
  const rulesB = b.constraints.map(plain);
  const all = distinct(concat(info.isSingleValued ? [ONE_VALUE] : NONE, concat(rulesA, rulesB)));
  const nonEmpty = (sets: readonly Values[]): readonly Values[] => sets.filter((set) => set.length > 0);
  const broken =
    brokenConstraint(km, valuesA, without(rulesB, rulesA).toReversed(), info) ??
    brokenConstraint(km, valuesB, without(rulesA, rulesB).toReversed(), info) ??
    brokenBySets(km, nonEmpty([valuesA, ...allOfB]), all);
  if (broken === undefined) return true;
  if (km.observer) for (const constraint of concat(a.constraints, b.constraints)) km.observeRule(constraint, NONE);
  const other = right ?? list([W.a, ...sides.describedClasses]);
  const reason = (): string => {
    const demand = broken === ONE_VALUE ? 'has room for one value' : `must meet ${show(broken)}`;
    const values = `${show(valuesA)} and ${show(right === undefined ? ofRight : valuesB)}`;
    return `their ${info.slot.name} ${demand}, but would hold ${values}`;
  };
  const values = [valuesA, right === undefined ? concat(valuesB, withoutConstraints(ofRight)) : valuesB] as const;
  const constraint = broken === ONE_VALUE ? undefined : broken;
  km.observer?.rejected?.({
    kind: 'unification',
    left,
    right: other,
    slot: info.slot,
    values,
    constraint,
    reason: reason(),
  });
  const isOwnFault = (): boolean =>
    isSetConstraint(broken) &&
    (brokenBySets(km, nonEmpty([valuesA]), rulesA) ?? brokenBySets(km, nonEmpty(allOfB), rulesB)) !== undefined;
  if (required && !isOwnFault()) cannotUnify(km, left, other, reason(), clashNotes(km, values, constraint));
  return false;
}
