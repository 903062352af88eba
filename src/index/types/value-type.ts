// The values that a slot takes: by its declaration and its constraints, and where those are silent, by its use.

import { isNumber, Sym, sym, type Term, toDouble, W } from '../../km/index.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { type Evidence, kindOfMembers } from './evidence.ts';
import type { Limits } from './limits.ts';
import type { Usage } from './usage.ts';
import { classesByUse, classNamedFor, declaredClasses } from './value-classes.ts';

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

/** `evidence` is the slot's own, and then that of its peers. */
export function valueTypeOf(
  evidence: readonly Evidence[],
  limits: Limits,
  usage: Usage,
  vocabulary: Vocabulary,
): ValueType {
  const [own] = evidence;
  if (own.has('structure')) return { kind: 'structure' };
  const isAllowed = (value: Term): boolean => !limits.excluded.includes(value);
  if (limits.possible) return { kind: 'constant', constants: limits.possible.filter(isAllowed) };
  const limited = limits.classes.find((name) => name !== W.Thing);
  const kind = (limited && kindOfMembers(limited)) ?? evidence.map((each) => each.kind).find(Boolean);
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
  const isUnknown = kind === undefined && limits.classes.length === 0;
  return isUnknown ? { kind: 'unknown' } : namesOrInstances(evidence, limits, names, usage, vocabulary);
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
  const isFractional = own.has('fraction') || !landmarks.every(Number.isInteger) || most - least <= 1;
  const isInteger = [...own.range, ...classes].includes(W.Integer);
  return {
    kind: 'number',
    least,
    most,
    excluded: [...numbers(excluded), ...(own.has('divisor') && !landmarks.includes(0) ? [0] : [])],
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
  usage: Usage,
  vocabulary: Vocabulary,
): ValueType {
  const classes = declaredClasses(evidence, limits, vocabulary) ?? classesByUse(evidence, names, usage, vocabulary);
  const below = classes.flatMap((name) =>
    name === W.Thing ? [] : [name, ...vocabulary.descendantsOf(name, MOST_CLASSES)],
  );
  const members = below.flatMap((name) => vocabulary.namedInstances.of(name));
  // Where there are too many for all, those that the rules name come first.
  const first = members.length > MOST_NAMED ? names.filter((name) => members.includes(name)) : [];
  const unplaced = names.filter((name) => vocabulary.classesOf(name).length === 0);
  const allowed = [...new Set([...first, ...members, ...unplaced])].filter((name) => !limits.excluded.includes(name));
  const named = allowed.slice(0, MOST_NAMED);

  const asked = evidence.flatMap((each) => each.asked);
  const isClassTested = evidence.some((each) => each.classes.length > 0);
  const isComparedByName = evidence.some(({ compared }) => compared.length > 0);
  const isList = members.length > 1;
  if (named.length > 0 && asked.length === 0 && (isComparedByName || isList || !isClassTested)) {
    return { kind: 'constant', constants: isList ? named : [...named, OTHER.name] };
  }
  const hasRules = asked.some(({ slot }) => usage.rulesFor(slot).some(({ frame }) => below.includes(frame)));
  return {
    kind: 'instance',
    classes: classes.length > 0 ? classes : [classNamedFor(evidence[0].slot, vocabulary)],
    named,
    isClosed: isList && isComparedByName && !hasRules,
  };
}
