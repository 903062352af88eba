import type { ClassRules } from '../../store/heritage.ts';
import type { SlotInfo } from '../../store/slots.ts';
import type { List, Sym, Term } from '../../syntax/term.ts';
import { constraintsInSets, splitValues } from '../../terms/chains.ts';
import { isConstraint } from '../../terms/shapes.ts';
import { withSelf } from '../../terms/traits.ts';
import type { Reasoner } from '../reasoner.ts';

/** What bears on a slot that is about to be computed. Expressions are as they will be evaluated, with `Self` filled in. */
export interface SlotSources {
  readonly frame: Sym;
  readonly slot: Sym;
  /** What the frame stores, which includes what an earlier computation left. */
  readonly own: readonly Term[];
  readonly inherited: readonly Term[];
  /** The rules of classes that lie above the nearest class with a rule, on a slot that inherits with overrides. */
  readonly overridden: readonly Term[];
  readonly constraints: readonly Term[];
}

/** For the observer. It evaluates nothing. */
export function slotSources(
  km: Reasoner,
  frame: Sym,
  { slot }: SlotInfo,
  own: readonly List[],
  rules: ClassRules,
): SlotSources {
  const expressionsIn = (sets: readonly List[]): readonly Term[] =>
    withSelf(splitValues(sets.flatMap(({ items }) => items)), frame).filter((term) => !isConstraint(term));
  const used = new Set(rules.sets.flatMap(({ items }) => items));
  const unused = rules.allSets.filter(({ items }) => !items.some((item) => used.has(item)));
  return {
    frame,
    slot,
    own: expressionsIn(own),
    inherited: km.state.inherits ? expressionsIn(rules.sets) : [],
    overridden: expressionsIn(unused),
    constraints: [...withSelf(rules.constraints, frame), ...constraintsInSets(own)],
  };
}
