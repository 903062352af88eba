// Guidance by branch distance: turns one input until the two sides of a comparison meet.

import { isNumber, type Sym, toDouble } from '../../km/index.ts';
import { MOST_VALUES } from '../scenario.ts';
import type { Entry, Objective } from './archive.ts';
import type { Case } from './case.ts';
import type { CaseGenerator } from './generator.ts';
import { drawNumber, fitted, numberTerm, stepOf } from './numbers.ts';
import type { Feedback } from './oracle.ts';

/** Gives one case after another, and is told the feedback of each. A case that was discarded has none. */
export type Climb<Result = void> = Generator<Case, Result, Feedback | undefined>;

/** A number that can be turned: the value of an input, or its count of values. */
interface Dial {
  readonly value: number;
  readonly slot: Sym;
  readonly step: number;
  readonly weight: number;
  /** Another value, to see whether the dial matters. */
  probe(): number;
  /** With `isFine`, a fraction will do, unless the slot is declared to have none. */
  fit(value: number, isFine?: boolean): number | undefined;
  turn(value: number): Case | undefined;
}

export interface ClimbOptions {
  /** How many inputs it may turn. */
  readonly most?: number;
  /** Beside a comparison that is aimed at, a slot of whole numbers gets halves too. */
  readonly triesHalves?: boolean;
}

interface Point {
  readonly at: number;
  readonly gap: number;
}

const DIALS_TRIED = 4;
const ROUNDS = 6;
/** What a slot's leverage becomes if turning it closed the gap, and is multiplied by if it fell short, or did nothing. */
const LEVERAGE = { closed: 3, short: 0.7, idle: 0.3 };

/** `entry` must have made the comparison. The objective learns which slots move it. */
export function* climb(
  { judged, feedback }: Entry,
  objective: Objective,
  generator: CaseGenerator,
  { most = DIALS_TRIED, triesHalves = false }: ClimbOptions,
): Climb {
  const { key, leverage } = objective;
  const dials = dialsOf(judged, generator);
  const first = feedback.gaps.get(key) ?? 0;
  const aim = { key, isAim: objective.isAim && triesHalves };
  objective.climbs++;
  for (let tried = 0; tried < most && dials.length > 0; tried++) {
    const dial = generator.random.weighted(dials, ({ slot, weight }) => weight * (leverage.get(slot) ?? 1));
    dials.splice(dials.indexOf(dial), 1);
    const at = dial.probe();
    const probed = at === dial.value ? undefined : dial.turn(at);
    if (probed === undefined) continue;
    const gap = (yield probed)?.gaps.get(key) ?? first;
    const isClosed = gap !== first && (yield* closeGap(dial, aim, { at: dial.value, gap: first }, { at, gap }));
    const known = leverage.get(dial.slot) ?? 1;
    leverage.set(
      dial.slot,
      isClosed ? Math.max(known, LEVERAGE.closed) : known * LEVERAGE[gap === first ? 'idle' : 'short'],
    );
    if (isClosed) return;
  }
}

/** The secant method, which keeps to a bracket once it has one. It ends just beside the point, and says whether it got there. */
function* closeGap(
  dial: Dial,
  { key, isAim }: Pick<Objective, 'key' | 'isAim'>,
  first: Point,
  second: Point,
): Climb<boolean> {
  const seen = new Set([first.at, second.at]);
  let [best, other] = Math.abs(first.gap) < Math.abs(second.gap) ? [first, second] : [second, first];
  for (let round = 0; round < ROUNDS && best.gap !== 0 && best.gap !== other.gap; round++) {
    const at = dial.fit(best.at - (best.gap * (best.at - other.at)) / (best.gap - other.gap));
    const turned = at === undefined || seen.has(at) ? undefined : dial.turn(at);
    if (at === undefined || turned === undefined) break;
    seen.add(at);
    const gap = (yield turned)?.gaps.get(key);
    if (gap === undefined) return false;
    const keepsBracket = best.gap * other.gap < 0 && gap * best.gap > 0;
    [best, other] = [{ at, gap }, keepsBracket ? other : best];
  }
  // `> 20` and `>= 21` differ only between two whole numbers.
  const offsets = isAim && best.gap === 0 ? [1, -1, 0.5, -0.5] : [1, -1];
  for (const beside of offsets.map((offset) => dial.fit(best.at + offset * dial.step, Math.abs(offset) < 1))) {
    if (beside === undefined || seen.has(beside)) continue;
    seen.add(beside);
    const turned = dial.turn(beside);
    if (turned) yield turned;
  }
  return best.gap * other.gap <= 0;
}

export function dialsOf(from: Case, generator: CaseGenerator): Dial[] {
  const { draft } = from;
  return from.inputs.flatMap((input): Dial[] => {
    const { slot, type, values } = input;
    const numbers = type.values;
    const weight = generator.interestIn(input);
    const ofValues = values.flatMap((term, index): Dial[] => {
      if (numbers.kind !== 'number' || !isNumber(term)) return [];
      const dial: Dial = {
        value: toDouble(term),
        slot,
        weight,
        step: stepOf(numbers, toDouble(term)) * (draft.isUnusual ? 0.5 : 1),
        probe: () => drawNumber(numbers, generator.random, draft.isUnusual),
        fit: (value, isFine) => {
          const fit = fitted(numbers, value, draft.isUnusual);
          return isFine && fit !== undefined && Math.abs(fit - value) < 1 ? fitted(numbers, value, true) : fit;
        },
        turn: (value) =>
          generator.complete(draft.copy().set(input, [...new Set(values.with(index, numberTerm(value)))])),
      };
      return [dial];
    });
    if (type.most === 1) return ofValues;
    const fit = (count: number): number =>
      Math.min(Math.max(Math.round(count), type.fewest, 1), type.most, mostOf(type.counts));
    const ofCount: Dial = {
      value: values.length,
      slot,
      weight,
      step: 1,
      probe: () => fit(values.length + 1),
      fit,
      turn: (count) => generator.complete(generator.resize(draft.copy(), from, input, count)),
    };
    return [...ofValues, ofCount];
  });
}

/** A sum could be met by any number of values. Only a count that the rules name is worth so many. */
function mostOf(counts: readonly number[]): number {
  return Math.min(Math.max(8, ...counts.map((count) => count + 1)), MOST_VALUES);
}
