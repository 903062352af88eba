// A case as ordinary KM.

import { groupBy } from '../../common/collections.ts';
import type { SlotTypes } from '../../index/index.ts';
import { list, NIL, printTerm, Sym, type Term } from '../../km/index.ts';
import { assertion, form, NEW_SITUATION } from '../forms.ts';
import { EMPTY, type Fact, isMadeUp, type Scenario } from '../scenario.ts';
import type { Case, StatedInput } from './case.ts';

export function doing(action: Sym): Term {
  return form('try-do-and-next', action);
}

/** The world before any action. What actions change is stated in a situation, where they can change it. */
export function worldOf({ draft, inputs, hasTime }: Case, types: SlotTypes): Scenario {
  const factsOf = ({ frame, slot, values }: StatedInput): Fact[] =>
    values.map((value) =>
      value instanceof Sym && isMadeUp(value) && types.isBackwards(slot)
        ? { frame: value, slot: types.vocabulary.mannerOf(slot).inverse, value: frame }
        : { frame, slot, value },
    );
  const facts = inputs.filter(({ type }) => !type.state).flatMap(factsOf);
  const state = inputs.filter(({ type, values }) => type.state && values.length > 0);
  const stated = [...groupBy(state, ({ frame }) => frame)].map(([frame, own]) => assertion(frame, own));

  // A scenario's steps go from its last individual to its first, and a filler must be whole before its holder is classified.
  const ordered = new Set<Sym>();
  const entered = new Set<Sym>();
  const place = (name: Term): void => {
    if (!(name instanceof Sym) || !isMadeUp(name) || entered.has(name)) return;
    entered.add(name);
    for (const { frame, value } of facts) if (frame === name) place(value);
    ordered.add(name);
  };
  for (const name of [...draft.run, ...draft.individuals.keys()]) place(name);
  const individuals = new Map([...ordered].reverse().map((name) => [name, draft.individuals.get(name)?.classes ?? []]));
  return { ...EMPTY, individuals, facts, actions: hasTime ? [NEW_SITUATION, ...stated] : [] };
}

/** The same for two cases that are sure to go alike. `world` is the steps of the case's own. */
export function textOf({ draft: { run, goal, isUnusual } }: Case, world: readonly Term[]): string {
  return printTerm(list([...world, ...run, goal.slot ?? NIL, Number(isUnusual)]));
}

/** The world, and then its run of actions. */
export function scenarioOf(whole: Case, types: SlotTypes): Scenario {
  const world = worldOf(whole, types);
  return { ...world, actions: [...world.actions, ...whole.draft.run.map(doing)] };
}
