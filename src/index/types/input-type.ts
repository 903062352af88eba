import { formOf, isNumber, type Rule, SLOTS, type Sym, toDouble, W } from '../../km/index.ts';
import { withPeers } from './evidence.ts';
import type { Limits } from './limits.ts';
import type { SlotTypes } from './slot-types.ts';
import type { Path } from './sources.ts';
import { type ValueType, valueTypeOf } from './value-type.ts';

/** What may be stated for a slot that no rule computes. */
export interface InputType {
  readonly values: ValueType;
  /** A rule tests whether it has a value, it has a default, or each value would need another, as in a tree. */
  readonly isOptional: boolean;
  /** How many values it may have. */
  readonly fewest: number;
  readonly most: number;
  /** What rules compare its count of values with. */
  readonly counts: readonly number[];
  /** The slots that rules subtract from it, as a start from an end. */
  readonly exceeds: readonly Sym[];
  /** The classes, within its type, that no value is of. */
  readonly ruledOut: readonly Sym[];
  /** What its constraints allow. `values` is narrower, since it also goes by use. */
  readonly limits: Limits;
  /** It has a constraint that only KM can check. */
  readonly isChecked: boolean;
  /** Present if actions change it. With `empty`, some action gives it a first value. */
  readonly state?: 'empty' | 'stated';
}

export function inputTypeOf(slot: Sym, limits: Limits, types: SlotTypes): InputType {
  const { usage, vocabulary } = types;
  const evidence = withPeers(slot, (name) => types.evidenceOf(name));
  const values = valueTypeOf(evidence, limits, usage, vocabulary);
  const { inverse, isSingleValued } = vocabulary.mannerOf(slot);
  const uses = usage.usesThrough(slot);
  const isDeclaredMany = values.kind === 'instance' && vocabulary.cardinality.of(slot).length > 0;
  const isMany = !isSingleValued && (limits.fewest > 1 || isDeclaredMany || isCollected(slot, types));
  const counts = uses.flatMap((use) => (use.as === 'count' && isNumber(use.constant) ? toDouble(use.constant) : []));
  const testedIn = ({ slots }: Path): Sym | undefined => slots.findLast((each) => !isTotal(each, types));
  const isTested = uses.some(({ as, path }) => as === 'test' && testedIn(path) === slot);
  const isEndless = values.kind === 'instance' && values.classes.every((name) => types.leadsOn(name, slot));
  const isUnread = usage.rulesNaming(slot).length === 0;
  return {
    values,
    isOptional: limits.fewest === 0 && (isTested || isUnread || isEndless || limits.hasDefault),
    fewest: limits.fewest,
    most: isMany ? limits.mostValues : 1,
    counts: [...new Set(counts)].filter((count) => Number.isInteger(count) && count >= 0),
    exceeds: evidence[0].uses.flatMap((use) => (use.as === 'exceeds' ? use.other.slots.slice(-1) : [])),
    ruledOut: types.endsOf(inverse),
    limits,
    isChecked: limits.isPartial,
    state: stateOf(slot, values, types),
  };
}

/** Rules always work out a number for it. So `((the delivery of (the channel of Self)) or 1)` tests for a channel. */
function isTotal(slot: Sym, types: SlotTypes): boolean {
  const rules = types.usage.rulesFor(slot).filter((rule) => types.usage.roleOf(rule) !== 'limits');
  const mayGiveNothing = ({ expression }: Rule): boolean => {
    const { kind, alternative } = formOf(expression);
    return kind === 'conditional' && alternative === undefined;
  };
  return rules.length > 0 && !rules.some(mayGiveNothing) && types.evidenceOf(slot).kind === 'number';
}

/** Of the slots in a path whose values are taken together, one has many: `legs`, in the origins of the legs. */
export function isCollected(slot: Sym, types: SlotTypes): boolean {
  const { usage, vocabulary } = types;
  const canBeMany = (name: Sym): boolean => !vocabulary.mannerOf(name).isSingleValued;
  const isDeclared = (name: Sym): boolean => vocabulary.cardinality.of(name).length > 0 && canBeMany(name);
  const collectedThrough = (name: Sym): Path[] =>
    usage.usesThrough(name).flatMap(({ as, path }) => (as === 'collection' ? path : []));
  const isSurely = (name: Sym): boolean =>
    isDeclared(name) || collectedThrough(name).some(({ slots }) => slots.length === 1);
  return collectedThrough(slot).some(({ slots }) => {
    if (slots.some(isSurely)) return isSurely(slot);
    const endsInNumber = slots.length > 1 && types.evidenceOf(slots[slots.length - 1]).kind === 'number';
    return ((endsInNumber ? slots.slice(0, -1) : slots).findLast(canBeMany) ?? slots.at(-1)) === slot;
  });
}

function stateOf(slot: Sym, values: ValueType, { usage, vocabulary }: SlotTypes): InputType['state'] {
  const writers = usage.writersOf(slot);
  if (writers.length === 0 || !vocabulary.mannerOf(slot).isFluent) return undefined;
  const reads = (rule: Rule): boolean => usage.summaryOf(rule).reads.some(({ slots }) => slots.includes(slot));
  const readers = usage.rulesNaming(slot).filter(reads);
  const readsItself = ({ frame }: Rule): boolean =>
    readers.some((rule) => SLOTS.actionList.has(rule.slot) && vocabulary.isUnder(frame, rule.frame));
  if (values.kind === 'constant') return readers.length > 0 ? 'stated' : 'empty';
  // A number that some action adds to has a level from the start, even if another can set it outright.
  const isCounted = values.kind === 'number' && writers.some((rule) => rule.slot === W.addList && reads(rule));
  return isCounted || writers.every(readsItself) ? 'stated' : 'empty';
}
