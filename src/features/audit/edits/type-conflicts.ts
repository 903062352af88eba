import { closureOf } from '../../../common/collections.ts';
import { contradictionsIn, type RuleSummary, type Statement, summarize } from '../../../index/index.ts';
import { type Problem, SLOTS, type Sym } from '../../../km/index.ts';
import type { VersionPair } from '../versions/version-pair.ts';

/** A warning for each slot whose types contradict each other, among those that the edited statements work from. */
export function typeConflictsIn(pair: VersionPair): Problem[] {
  const edited = pair.edits().flatMap(({ after }) => (after ? slotsOf(after) : []));
  if (edited.length === 0) return [];
  const { types } = pair;
  const readBy = (slot: Sym): Sym[] =>
    types.isPlain(slot) ? types.usage.rulesFor(slot).flatMap((rule) => slotsIn(types.usage.summaryOf(rule))) : [];
  // Two versions may disagree where neither contradicts itself.
  const suspects = [...closureOf(edited, readBy)].filter((slot) => contradictionsIn([slot], types).length > 0);
  return suspects.length === 0 ? [] : contradictionsIn(suspects, pair.typesOfEach()[1]);
}

function slotsOf({ frame, slot, values }: Statement): Sym[] {
  if (slot === undefined) return [];
  if (SLOTS.declaresSlot.has(slot)) return frame ? [frame] : [];
  return [slot, ...values.flatMap(({ term }) => slotsIn(summarize({ slot, expression: term })))];
}

function slotsIn({ reads, writes }: RuleSummary): Sym[] {
  return [...reads, ...writes].flatMap(({ slots }) => slots);
}
