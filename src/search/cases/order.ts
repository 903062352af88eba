// Numbers that a reviewer expects in some order: a start before its end, and the dates of a run.

import { groupBy } from '../../common/collections.ts';
import { isNumber, toDouble } from '../../km/index.ts';
import { SUBJECT } from '../scenario.ts';
import type { Case, Draft, StatedInput } from './case.ts';
import { fitted } from './numbers.ts';

function sizeOf({ values: [value] }: StatedInput): number {
  return isNumber(value) ? toDouble(value) : Number.NaN;
}

/** Lists of inputs whose values should not fall. A rule that subtracts from a slot shows that it is a later point. */
function seriesIn({ inputs, draft }: Case): StatedInput[][] {
  const numeric = inputs.filter((input) => input.values.length === 1 && !Number.isNaN(sizeOf(input)));
  const ends = numeric.filter(({ type }) => type.exceeds.length > 0);
  const spans = ends.flatMap((end) => {
    const starts = numeric.filter(({ slot }) => slot !== end.slot && end.type.exceeds.includes(slot));
    const start = starts.find(({ frame }) => frame === end.frame) ?? starts.at(0);
    return start ? [[start, end]] : [];
  });
  const ofActions = [...draft.run, ...(draft.goal.performs ?? [SUBJECT])].flatMap((action) =>
    ends.filter(({ frame }) => frame === action),
  );
  return [...spans, ...groupBy(ofActions, ({ slot }) => slot).values()];
}

function falls(series: readonly StatedInput[]): boolean {
  return series.some((input, index) => index > 0 && sizeOf(input) < sizeOf(series[index - 1]));
}

export function isInOrder(whole: Case): boolean {
  return !seriesIn(whole).some(falls);
}

/** The same values, sorted along each series whose types allow that. Undefined if there is nothing to sort. */
export function putInOrder(whole: Case): Draft | undefined {
  let draft: Draft | undefined;
  for (const series of seriesIn(whole).filter(falls)) {
    const sorted = series.toSorted((a, b) => sizeOf(a) - sizeOf(b));
    const fits = ({ type: { values } }: StatedInput, index: number): boolean =>
      values.kind === 'number' && fitted(values, sizeOf(sorted[index]), true) === sizeOf(sorted[index]);
    if (!series.every(fits)) continue;
    draft ??= whole.draft.copy();
    for (const [index, input] of series.entries()) draft.set(input, sorted[index].values);
  }
  return draft;
}
