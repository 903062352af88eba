// What only evaluation shows about a case: that it lacks an input, or gives results that no real one would.

import type { SlotTypes } from '../../index/index.ts';
import { Float, formOf, isNumber, type List, type Observer, Sym, type Term, toDouble } from '../../km/index.ts';
import { isMadeUp } from '../scenario.ts';
import type { Case, StatedInput } from './case.ts';
import { fitted } from './numbers.ts';
import { isInOrder } from './order.ts';

/** KM's answer to a division by zero. */
export const INFINITY = 999_999;
/** What a few operations on single floats can be off by, as a share of the largest. */
export const ROUNDING = 5e-7;
/** What each counts for in a failing case, beside a small oddity. */
export const FLAWS = { negative: 3, outOfOrder: 10, empty: 100, unusual: 40, lacking: 50, error: 400 };

/** Watches one version, and tells of the last form that it evaluated. */
export class ValidityWatch implements Observer {
  hasDividedByZero = false;
  /** How many slots had a negative number, which is seldom meant. */
  negatives = 0;
  /** The largest float that was worked out. Rounding errors are in proportion to it. */
  largestFloat = 0;
  protected classes = new Map<Sym, readonly Sym[]>();
  protected empty: { readonly frame: Sym; readonly slot: Sym }[] = [];

  goalEntered(_goal: List, depth: number): void {
    if (depth > 0) return;
    [this.hasDividedByZero, this.negatives, this.largestFloat] = [false, 0, 0];
    this.classes = new Map();
    this.empty = [];
  }

  slotRead(frame: Sym, _slot: Sym, classes: readonly Sym[]): void {
    this.classes.set(frame, classes);
  }

  goalLeft(goal: List, _depth: number, [value]: readonly Term[]): void {
    const size = isNumber(value) ? toDouble(value) : 0;
    if (value instanceof Float) this.largestFloat = Math.max(this.largestFloat, Math.abs(size));
    if (value !== undefined && size >= 0 && size !== INFINITY) return;
    const { kind, className, slot, frames } = formOf(goal);
    if (kind === 'arithmetic' && Math.abs(size) === INFINITY) this.hasDividedByZero = true;
    if (kind !== 'path' || className !== undefined || !(slot instanceof Sym && frames instanceof Sym)) return;
    if (value === undefined) this.empty.push({ frame: frames, slot });
    else if (size < 0) this.negatives++;
  }

  /** True if the rules needed some slot, and found it empty. */
  lacksInput(types: SlotTypes, options?: { readonly evenIfList: boolean }): boolean {
    return this.empty.some(({ frame, slot }) => {
      const classes = this.classes.get(frame);
      return classes !== undefined && types.isNeeded(classes, slot, options);
    });
  }
}

/** True if it is unusual in more than its state: it has an individual of two classes, or a sign or a fraction that the KB does not suggest. */
export function isFarFetched({ draft, inputs }: Case): boolean {
  const isOdd = ({ type: { values: type }, values }: StatedInput): boolean =>
    type.kind === 'number' &&
    values
      .filter(isNumber)
      .map(toDouble)
      .some((value) => (value < 0 || type.isWhole) && fitted(type, value) !== value);
  return (
    draft.isUnusual && (inputs.some(isOdd) || [...draft.individuals.values()].some(({ classes }) => classes.length > 1))
  );
}

/** How much there is in a valid case to make a reviewer look twice, such as a vague class or an empty list. */
export function odditiesOf(whole: Case, { vocabulary }: SlotTypes): number {
  const { draft, inputs } = whole;
  const madeUp = [...draft.individuals].filter(([name]) => isMadeUp(name));
  const vague = madeUp.filter(([, { classes }]) => classes.length > 1 || vocabulary.isPartitioned(classes[0]));
  const empty = inputs.filter(({ type, values }) => values.length === 0 && !type.isOptional && !type.state);
  const isFraction = ({ type, values }: StatedInput): boolean =>
    type.values.kind === 'number' && type.values.isWhole && values.some((value) => value instanceof Float);
  const flaws = [
    draft.isUnusual || inputs.some(isFraction) ? FLAWS.unusual : 0,
    empty.length > 0 ? FLAWS.empty : 0,
    isInOrder(whole) ? 0 : FLAWS.outOfOrder,
  ];
  return flaws.reduce((sum, flaw) => sum + flaw, vague.length + empty.length);
}
