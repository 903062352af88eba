// Whether the forms of a test state a valid case.

import type { SlotTypes } from '../../../index/index.ts';
import { descriptionOf, isNumber, kindOf, Sym, subterms, type Term, W } from '../../../km/index.ts';
import { EXAMPLE_BUDGET } from '../../../search/archive/example.ts';
import { InputWatch } from '../../../search/cases/input-watch.ts';
import { slotOf } from '../../../search/forms.ts';
import { scenarioFrom } from '../../../search/scenario.ts';
import { runScript } from '../../../workspace/script.ts';
import type { Workspace } from '../../../workspace/workspace.ts';

/** A value that a named individual, or a description, is given. */
interface Stated {
  readonly frame: Term;
  readonly slot: Sym;
  readonly value: Term;
}

function statedIn(forms: readonly Term[]): Stated[] {
  const inDescriptions = subterms(forms).flatMap((frame) =>
    (descriptionOf(frame)?.fillers ?? []).flatMap(({ slot, values }) =>
      values.map((value) => ({ frame, slot, value })),
    ),
  );
  return [...forms.flatMap((form) => scenarioFrom([form]).facts), ...inDescriptions];
}

/**
 * False if the forms state what no one would, where types tell all about a slot: they give it to a class that has no such slot, or
 * give it a value of another kind. An audit may do that to show an edit, but a test must not. `exempt` is a slot whose constraint is in question.
 */
export function statesOnlyValid(forms: readonly Term[], types: SlotTypes, exempt?: Sym): boolean {
  const stated = statedIn(forms);
  const classesOf = (name: Term): Sym[] => [
    ...stated.flatMap(({ frame, slot, value }) =>
      frame === name && slot === W.instanceOf && value instanceof Sym ? value : [],
    ),
    ...types.vocabulary.classesOf(name),
    ...[descriptionOf(name)?.className ?? []].flat(),
  ];
  const isAmong = (classes: readonly Sym[], kinds: readonly Sym[]): boolean =>
    classes.length === 0 || kinds.length === 0 || kinds.some((kind) => types.mayBe(classes, kind));

  return stated.every(({ frame, slot, value }) => {
    const classes = classesOf(frame);
    if (!types.isPlain(slot) || classes.length === 0) return true;
    const { input } = types.of(classes, slot);
    if (input === undefined)
      return !types.isCalculated(classes, slot) && isAmong(classes, types.vocabulary.domain.of(slot));
    if (classes.every((name) => name === W.Thing) || !isAmong(classes, types.ownersOf(slot))) return false;
    if (slot === exempt) return true;
    const { values } = input;
    if (values.kind === 'instance') return !isNumber(value) && isAmong(classesOf(value), values.classes);
    return values.kind !== 'number' || isNumber(value);
  });
}

/**
 * What the KB now makes of a test's forms. `invalid`: it refuses what they state, or needs an input that they lack.
 * `broken`: a rule has an error on a case that is still valid. An error at one of the `erring` forms is expected.
 */
export function standingOf(
  forms: readonly Term[],
  erring: ReadonlySet<Term>,
  workspace: Workspace,
  types: SlotTypes,
): 'valid' | 'invalid' | 'broken' {
  const sound = forms.filter((form) => !erring.has(form));
  const setting = sound.filter((form) => ['fact', 'situation'].includes(kindOf(form)));
  const isRefused = ({ frame, slot }: Stated): boolean => {
    const { error } = workspace.run([...setting, slotOf(slot, frame)], { budget: EXAMPLE_BUDGET });
    return error?.code === 'constraint' || error?.code === 'unification';
  };
  const statesComputed = ({ frame, slot }: Stated): boolean =>
    types.isCalculated(
      frame instanceof Sym ? workspace.engine.kb.classesOf(frame) : [descriptionOf(frame)?.className ?? W.Thing],
      slot,
    );
  if (statedIn(sound).some((each) => isRefused(each) || statesComputed(each))) return 'invalid';

  const watch = new InputWatch();
  workspace.reset();
  for (const form of sound) {
    const { error } = runScript(workspace.engine, [form], { budget: EXAMPLE_BUDGET, observers: [watch] });
    if (watch.wantsInput(types, error)) return 'invalid';
    if (error) return 'broken';
  }
  return 'valid';
}
