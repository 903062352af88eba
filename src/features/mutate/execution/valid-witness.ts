import type { SlotTypes } from '../../../index/index.ts';
import { descriptionOf, isNumber, type Sym, subterms, type Term, W } from '../../../km/index.ts';
import { type Script, scenarioFrom } from '../../../search/scenario.ts';

/** A slot's values, and the classes of what has them. */
interface Stated {
  readonly classes: readonly Sym[];
  readonly slot: Sym;
  readonly value: Term;
}

/**
 * False if the script states what no one would, where types tell all about a slot: it gives it to a class that has no such slot, or gives
 * it a value of another kind. An audit may do that to show an edit, but a test must not. `exempt` is a slot whose constraint is in question.
 */
export function statesOnlyValid({ steps, query }: Script, types: SlotTypes, exempt: Sym | undefined): boolean {
  const facts = steps.flatMap((step) => scenarioFrom([step]).facts);
  const classesOf = (name: Term): Sym[] => [
    ...facts.flatMap(({ frame, slot, value }) => (frame === name && slot === W.instanceOf ? (value as Sym) : [])),
    ...types.vocabulary.classesOf(name),
    ...[descriptionOf(name)?.className ?? []].flat(),
  ];
  const inDescriptions = subterms([...steps, query]).flatMap((term): Stated[] => {
    const { className = W.Thing, fillers = [] } = descriptionOf(term) ?? {};
    return fillers.flatMap(({ slot, values }) => values.map((value) => ({ classes: [className], slot, value })));
  });
  const isAmong = (classes: readonly Sym[], kinds: readonly Sym[]): boolean =>
    classes.length === 0 || kinds.length === 0 || kinds.some((kind) => types.mayBe(classes, kind));

  const isValid = ({ classes, slot, value }: Stated): boolean => {
    if (!types.isPlain(slot) || classes.length === 0) return true;
    const { input } = types.of(classes, slot);
    if (input === undefined)
      return !types.isCalculated(classes, slot) && isAmong(classes, types.vocabulary.domain.of(slot));
    if (classes.every((name) => name === W.Thing) || !isAmong(classes, types.ownersOf(slot))) return false;
    if (slot === exempt) return true;
    const { values } = input;
    if (values.kind === 'instance') return !isNumber(value) && isAmong(classesOf(value), values.classes);
    return values.kind !== 'number' || isNumber(value);
  };
  return [
    ...facts.map(({ frame, slot, value }) => ({ classes: classesOf(frame), slot, value })),
    ...inDescriptions,
  ].every(isValid);
}
