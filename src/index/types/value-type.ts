// The values that a slot takes: by its declaration and its constraints, and where those are silent, by its use.

import { isNumber, looksLikeInverse, Sym, sym, type Term, toDouble, W } from '../../km/index.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { type Evidence, kindOfMembers } from './evidence.ts';
import type { Limits } from './limits.ts';
import type { Usage } from './usage.ts';

export interface NumberType {
  readonly kind: 'number';
  readonly least: number;
  readonly most: number;
  readonly excluded: readonly number[];
  /** It is declared an `Integer`. */
  readonly isInteger: boolean;
  /** That, or the KB uses only whole numbers for it. */
  readonly isWhole: boolean;
  /** Something in the KB suggests that it can be negative. */
  readonly isSigned: boolean;
  /** What it is compared with and given. */
  readonly landmarks: readonly number[];
  /** The same for the quantities of its kind. */
  readonly magnitudes: readonly number[];
}

/** Strings, truth values, or the names of an enumeration. */
export interface ConstantType {
  readonly kind: 'constant';
  readonly constants: readonly Term[];
}

export interface InstanceType {
  readonly kind: 'instance';
  /** A value is of one of these, or of a class below. */
  readonly classes: readonly Sym[];
  /** The KB's own instances of those. */
  readonly named: readonly Sym[];
  /** The rules tell the named ones apart by name, so they are likely to be all that there are. */
  readonly isClosed: boolean;
}

/** `unknown`: nothing shows what the values are. `structure`: they are sequences, bags or pairs. */
export type ValueType = NumberType | ConstantType | InstanceType | { readonly kind: 'unknown' | 'structure' };

const MOST_CLASSES = 60;
const MOST_NAMED = 24;
/** For the branch that none of the KB's constants takes. */
const OTHER = { string: 'other', name: sym('*Other') };

interface Context {
  readonly vocabulary: Vocabulary;
  readonly usage: Usage;
}

/** `evidence` is the slot's own, and then that of its peers. */
export function valueTypeOf(evidence: readonly Evidence[], limits: Limits, context: Context): ValueType {
  const [own] = evidence;
  if (own.has('structure')) return { kind: 'structure' };
  const isAllowed = (value: Term): boolean => !limits.excluded.includes(value);
  if (limits.possible) return { kind: 'constant', constants: limits.possible.filter(isAllowed) };
  const kind = limits.classes.map(kindOfMembers).at(0) ?? evidence.map((each) => each.kind).find(Boolean);
  if (kind === 'number') return numberType(evidence, limits);
  const constants = [...new Set(evidence.flatMap((each) => each.constants))].filter(isAllowed);
  if (kind === 'string' || (kind === undefined && evidence.some((each) => each.has('text')))) {
    return { kind: 'constant', constants: [...constants.filter((each) => typeof each === 'string'), OTHER.string] };
  }
  const names = constants.filter((each) => each instanceof Sym);
  const isTruth = (name: Sym): boolean => name === W.t || name === W.f;
  const isTested = evidence.some((each) => each.has('test'));
  if (own.range.includes(W.Boolean) || (kind === undefined ? isTested : names.length > 0 && names.every(isTruth))) {
    // In a condition `f` counts as true, like any other value.
    return { kind: 'constant', constants: isTested && !names.includes(W.f) ? [W.t] : [W.t, W.f] };
  }
  return kind === undefined ? { kind: 'unknown' } : namesOrInstances(evidence, limits, names, context);
}

function numberType(evidence: readonly Evidence[], { least, most, excluded, classes }: Limits): NumberType {
  const [own] = evidence;
  const numbers = (terms: readonly Term[]): number[] => [...new Set(terms.filter(isNumber).map(toDouble))];
  const landmarks = numbers(own.constants);
  const magnitudes = numbers(
    evidence.flatMap(({ constants, uses }) => [
      ...constants,
      ...uses.flatMap((use) => (use.as === 'term' ? [use.constant] : [])),
    ]),
  );
  const isInteger = [...own.range, ...classes].includes(W.Integer);
  const isFractional = own.has('fraction') || !landmarks.every(Number.isInteger) || most - least <= 1;
  return {
    kind: 'number',
    least,
    most,
    excluded: [...numbers(excluded), ...(own.has('divisor') ? [0] : [])],
    isInteger,
    isWhole: isInteger || !isFractional,
    isSigned: own.has('signed') || numbers(own.compared).includes(0) || landmarks.some((each) => each < 0),
    landmarks,
    magnitudes: magnitudes.filter((each) => each > 0),
  };
}

function namesOrInstances(
  evidence: readonly Evidence[],
  limits: Limits,
  names: readonly Sym[],
  context: Context,
): ValueType {
  const { vocabulary, usage } = context;
  const classes = declaredClasses(evidence, limits, vocabulary) ?? classesByUse(evidence, names, context);
  const below = classes.flatMap((name) =>
    name === W.Thing ? [] : [name, ...vocabulary.descendantsOf(name, MOST_CLASSES)],
  );
  const members = below.flatMap((name) => vocabulary.namedInstances.of(name));
  const unplaced = names.filter((name) => vocabulary.classesOf(name).length === 0);
  // Those that the rules name come first only where there are too many for all.
  const ranked =
    members.length > MOST_NAMED ? [...names.filter((name) => members.includes(name)), ...members] : members;
  const named = [...new Set([...ranked, ...unplaced])].filter((name) => !limits.excluded.includes(name));
  const isLookedInto = evidence.some(({ asked, uses }) => asked.length > 0 || uses.some(({ as }) => as === 'member'));
  const isComparedByName = evidence.some(({ compared }) => compared.length > 0);
  const isEnumeration =
    named.length > 0 &&
    !evidence.some(({ asked }) => asked.length > 0) &&
    (isComparedByName || !isLookedInto || members.length > 1);
  if (isEnumeration) {
    const constants = [...named.slice(0, MOST_NAMED), ...(members.length > 1 ? [] : [OTHER.name])];
    return { kind: 'constant', constants };
  }
  const hasRules = ({ slot }: { slot: Sym }): boolean =>
    usage.rulesFor(slot).some(({ frame }) => below.includes(frame));
  const isDescribed = evidence.some(({ asked }) => asked.some(({ asked: slot }) => hasRules({ slot })));
  return {
    kind: 'instance',
    classes: classes.length > 0 ? classes : [classNamedFor(evidence[0].slot, vocabulary)],
    named: named.slice(0, MOST_NAMED),
    isClosed: members.length > 1 && isComparedByName && !isDescribed,
  };
}

/** The narrowest class that the constraints and the range give. Undefined if none says anything. */
function declaredClasses(evidence: readonly Evidence[], limits: Limits, vocabulary: Vocabulary): Sym[] | undefined {
  const { range } = evidence[0];
  const limited = limits.classes.filter((name) => name !== W.Thing);
  if (limited.length === 0) return evidence.map((each) => [...each.range]).find(({ length }) => length > 0);
  const narrowest = [...range, ...limited].reduce((best, name) => (vocabulary.isUnder(best, name) ? best : name));
  return [narrowest];
}

/** The classes that have the slots which rules ask of the values, or that the values are tested for. */
function classesByUse(evidence: readonly Evidence[], names: readonly Sym[], { vocabulary, usage }: Context): Sym[] {
  const homesOf = (slot: Sym): Sym[] =>
    [
      ...vocabulary.domain.of(slot),
      ...usage.rulesFor(slot).flatMap(({ kind, frame }) => (kind === 'every' ? frame : [])),
      ...usage.classesReading(slot),
      ...vocabulary.holders.of(slot).flatMap((holder) => vocabulary.classesOf(holder)),
    ].filter((name) => name !== W.Thing);
  const asked = [...new Set(evidence.flatMap((each) => each.asked.map(({ asked: slot }) => slot)))];
  const homes = asked.map(homesOf).filter(({ length }) => length > 0);
  // A value of the inverse is whatever has the slot.
  const inverse = homesOf(vocabulary.mannerOf(evidence[0].slot).inverse);
  const ofNames = names.flatMap((name) => vocabulary.classesOf(name));
  const witnesses = [inverse, ofNames, ...homes].filter(({ length }) => length > 0);
  const support = (name: Sym): number =>
    witnesses.filter((classes) => classes.some((other) => vocabulary.areInLine(name, other))).length;
  // A test for a class is there because some values are not of it.
  const tested = evidence.flatMap((each) => each.classes);
  const around = tested.flatMap((name) => [name, ...vocabulary.parents.of(name).filter((each) => each !== W.Thing)]);
  const all = [...new Set([...witnesses.flat(), ...around])];
  // The values of `loads-of` are what has `loads`. It does not follow the other way: only some loads may look back.
  const isBackwards = looksLikeInverse(evidence[0].slot) && inverse.length > 0;
  const candidates = isBackwards ? all.filter((name) => inverse.some((home) => vocabulary.isUnder(name, home))) : all;
  const best = Math.max(0, ...candidates.map(support));
  const fitting = candidates.filter((name) => support(name) === best || (tested.includes(name) && best < 2));
  // A class above those is in line with all too, but has few of the slots itself.
  const hasMost = (name: Sym): boolean =>
    2 * witnesses.filter((classes) => classes.some((home) => vocabulary.isUnder(name, home))).length > witnesses.length;
  const kept = fitting.some(hasMost) ? fitting.filter(hasMost) : fitting;
  const highest = kept.filter((name) => !kept.some((other) => other !== name && vocabulary.isUnder(name, other)));
  const needsOther = highest.length === 1 && evidence[0].classes.includes(highest[0]) && witnesses.length === 0;
  return needsOther ? [...highest, W.Thing] : highest;
}

/** Where no rule tells, any class would give the same answers, and `Vehicle` reads best for `vehicle` or `vehicles`. */
function classNamedFor({ name }: Sym, vocabulary: Vocabulary): Sym {
  const isNamesake = (className: Sym): boolean =>
    [name, name.slice(0, -1)].includes(className.name.toLowerCase()) &&
    !vocabulary.rules.some(({ frame }) => vocabulary.areInLine(frame, className));
  return vocabulary.classes.find(isNamesake) ?? W.Thing;
}
