import { closureOf } from '../../../common/collections.ts';
import { contradictionsIn, type Statement } from '../../../index/index.ts';
import { namesIn, type Problem, type Sym } from '../../../km/index.ts';
import type { VersionPair } from '../versions/version-pair.ts';

const MOST_SLOTS = 200;

/** A warning for each slot whose types contradict each other, among those that the edited statements work from. */
export function typeConflictsIn(pair: VersionPair): Problem[] {
  const statements = pair.edits().flatMap(({ after }) => after ?? []);
  if (statements.length === 0) return [];
  const { usage, vocabulary } = pair.types;
  const isSlot = (name: Sym): boolean =>
    vocabulary.isSlot(name) || vocabulary.range.of(name).length > 0 || usage.usesOf(name).length > 0;
  const namesOf = ({ frame, slot, body }: Statement): Sym[] => [...namesIn([frame ?? [], slot ?? [], body].flat())];
  let count = 0;
  const readBy = (slot: Sym): Sym[] => {
    const rules =
      count++ < MOST_SLOTS ? usage.rulesFor(slot).filter((rule) => usage.roleOf(rule) === 'calculates') : [];
    return rules.flatMap((rule) => usage.summaryOf(rule).reads.flatMap(({ slots }) => slots));
  };
  const slots = [...closureOf(statements.flatMap(namesOf).filter(isSlot), readBy)].slice(0, MOST_SLOTS);
  // Two versions may disagree where neither contradicts itself.
  const suspects = slots.filter((slot) => contradictionsIn([slot], pair.types).length > 0);
  return suspects.length === 0 ? [] : contradictionsIn(suspects, pair.typesOfEach()[1]);
}
