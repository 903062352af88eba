// Makes a failing case small, and keeps it valid.

import { isNumber, type Sym, toDouble } from '../../km/index.ts';
import { isMadeUp, SUBJECT } from '../scenario.ts';
import type { Case, Draft, StatedInput } from './case.ts';
import type { CaseGenerator } from './generator.ts';
import { numberTerm, rounder, smaller } from './numbers.ts';
import type { Failing, Oracle } from './oracle.ts';

/** Gives drafts that are simpler in the part at this index, the simplest first. Undefined past the last part. */
type Pass = (from: Case, index: number, generator: CaseGenerator) => Draft[] | undefined;

const MOST_ATTEMPTS = 400;

const fewerActions: Pass = ({ draft }, index) => {
  if (index >= draft.run.length) return undefined;
  return [1, 2].map((count) => {
    const shorter = draft.copy();
    shorter.run.splice(index, count);
    return shorter;
  });
};

/** Another individual that would do for the subject takes its place. */
const otherSubject: Pass = (from, index, generator) =>
  index > 0 ? undefined : generator.otherSubjects(from).map((name) => from.draft.copy().promote(name));

const fewerValues: Pass = (from, index) => {
  const input = from.inputs.at(index);
  if (input === undefined) return undefined;
  const { type, values } = input;
  const least = type.isOptional || type.state ? 0 : Math.max(1, type.fewest);
  const some = values.length > 2 ? [values.slice(0, 1), values.slice(values.length >> 1)] : [];
  const options = [[], ...some, ...(values.length > 1 ? values.map((_, at) => values.toSpliced(at, 1)) : [])];
  const fewer = options.filter(({ length }) => length >= least && length < values.length);
  return [...fewer, ...standIns(from, input)].map((kept) => from.draft.copy().set(input, kept));
};

/** In the place of a made-up individual: one of the KB's own, the next in a chain, or another that the case has anyway. */
function standIns({ inputs, kinds, draft }: Case, { frame, slot, type, values }: StatedInput): StatedInput['values'][] {
  if (type.values.kind !== 'instance' || values.length !== 1 || !isMadeUp(values[0])) return [];
  const [value] = values;
  const further = inputs.filter((other) => other.frame === value && other.slot === slot && other.values.length > 0);
  const earlier = [...kinds.keys()].slice(0, [...kinds.keys()].indexOf(value as Sym));
  const isAlike = (other: Sym): boolean => inputs.some((each) => each.slot === slot && each.values.includes(other));
  const shared = draft.run.includes(frame) ? earlier.filter(isAlike) : [];
  return [
    ...further.map((other) => other.values),
    ...[...type.values.named.slice(0, 3), ...shared].map((name) => [name]),
  ];
}

/** A class that the question does not need gives way to its parent, unless that is split by a partition. */
const plainerClasses: Pass = ({ draft, kinds }, index, { types: { vocabulary } }) => {
  const [name, among] = [...kinds].at(index) ?? [];
  if (name === undefined || among === undefined) return undefined;
  const classes = draft.individuals.get(name)?.classes ?? [];
  if (classes.length > 1) return classes.map((each) => draft.copy().reclass(name, [each]));
  if ((name === SUBJECT && draft.goal.isExact) || vocabulary.partitions.of(classes[0]).length > 0) return [];
  const parents = vocabulary.parents
    .of(classes[0])
    .filter((each) => among.some((kind) => vocabulary.isUnder(each, kind)));
  return parents.map((parent) => draft.copy().reclass(name, [parent]));
};

/** Most numbers do not matter, so all are rounded at once, then each half of them, before they are tried one by one. */
const manyRounderNumbers: Pass = ({ draft, inputs }, index) => {
  const half = inputs.length >> 1;
  const some = [inputs, inputs.slice(0, half), inputs.slice(half)].at(index);
  if (some === undefined) return undefined;
  const changes = some.flatMap((input) => {
    const {
      type,
      values: [value, other],
    } = input;
    const [first] =
      type.values.kind === 'number' && isNumber(value) && other === undefined
        ? rounder(type.values, toDouble(value))
        : [];
    return first === undefined ? [] : [{ input, first }];
  });
  return changes.length < 3
    ? []
    : [changes.reduce((copy, { input, first }) => copy.set(input, [numberTerm(first)]), draft.copy())];
};

const rounderNumbers: Pass = ({ draft, inputs }, index) => {
  const input = inputs.at(index);
  if (input === undefined) return undefined;
  const { type, values } = input;
  return values.flatMap((value, at) => {
    if (type.values.kind !== 'number' || !isNumber(value)) return [];
    const numbers = [...(type.state && value !== 0 ? [0] : []), ...rounder(type.values, toDouble(value))].map(
      numberTerm,
    );
    return numbers
      .filter((each) => !values.includes(each))
      .map((each) => draft.copy().set(input, values.with(at, each)));
  });
};

/** Halves a number, down to the least that the KB names for its slot. */
const smallerNumbers: Pass = ({ draft, inputs }, index) => {
  const input = inputs.at(index);
  const [value, other] = input?.values ?? [];
  if (input?.type.values.kind !== 'number' || !isNumber(value) || other !== undefined) return input && [];
  return smaller(input.type.values, toDouble(value)).map((each) => draft.copy().set(input, [numberTerm(each)]));
};

function sizeOf({ inputs }: Case): number {
  return inputs.reduce((sum, { values }) => sum + values.length, 0);
}

export interface ShrinkOptions {
  /** Numbers are made smaller too. */
  readonly keepsSmall?: boolean;
  /** Numbers are left as they are, since varied ones show more. */
  readonly keepsNumbers?: boolean;
}

/** Fewer actions, individuals and facts, then rounder numbers. The result has no more flaws than the original. */
export function shrink<Failure>(
  failing: Failing<Failure>,
  generator: CaseGenerator,
  oracle: Oracle<Failure>,
  { keepsSmall, keepsNumbers }: ShrinkOptions = {},
): Failing<Failure> {
  let best = failing;
  let attempts = 0;
  const takes = (draft: Draft): boolean => {
    const candidate = ++attempts <= MOST_ATTEMPTS && generator.complete(draft, 0);
    if (candidate && sizeOf(candidate) > sizeOf(best.judged)) return false;
    const judgement = candidate ? oracle.judge(candidate) : undefined;
    if (judgement?.outcome !== 'fails' || judgement.flaws > best.flaws) return false;
    best = judgement;
    return true;
  };
  const ofNumbers = keepsNumbers ? [] : [manyRounderNumbers, ...(keepsSmall ? [smallerNumbers] : []), rounderNumbers];
  for (const pass of [fewerActions, otherSubject, fewerValues, plainerClasses, fewerActions, ...ofNumbers]) {
    for (
      let index = 0, drafts = pass(best.judged, 0, generator);
      drafts;
      drafts = pass(best.judged, index, generator)
    ) {
      if (!drafts.some(takes)) index++;
    }
  }
  return best;
}
