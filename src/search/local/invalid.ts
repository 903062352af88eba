import type { SlotTypes } from '../../index/index.ts';
import { isNumber, List, Sym, subterms, type Term, W } from '../../km/index.ts';
import { isMadeUp, type Scenario, valuesOf } from '../scenario.ts';
import type { Target } from '../target.ts';

/**
 * True if the scenario goes against what the types of its slots do tell: it leaves a declared range or enumeration, states what a rule
 * works out, or gives anything but one number where rules calculate with one. Only an edit of just that needs it to show.
 */
export function isInvalid(scenario: Scenario, target: Target, types: SlotTypes): boolean {
  const classesOf = (name: Term): readonly Sym[] =>
    (name instanceof Sym && scenario.individuals.get(name)) || types.vocabulary.classesOf(name);
  const isEdited = (slot: Sym): boolean =>
    !target.isCalculation && target.hunks.some(({ statement }) => statement.slot === slot || statement.frame === slot);
  const isListed = (className: Sym): boolean => types.vocabulary.namedInstances.of(className).length > 1;
  return scenario.facts.some(({ frame, slot, value }) => {
    const isOutOfRange = !target.isAboutTypes && !types.canHold(slot, value, classesOf(value));
    // The KB's own text may go against a range, as a definition does that asks for such a value.
    if (isOutOfRange && ![value, ...classesOf(value)].some((each) => subterms(target.texts).includes(each)))
      return true;
    if (!types.isPlain(slot)) return false;
    const classes = classesOf(frame).length > 0 ? classesOf(frame) : [W.Thing];
    const { input } = types.of(classes, slot);
    const isEnumeration = input?.values.kind === 'constant' && types.vocabulary.range.of(slot).some(isListed);
    if (isEnumeration && isMadeUp(value) && !target.isAboutTypes) return true;
    if (isEdited(slot)) return false;
    if (input === undefined) return types.isCalculated(classes, slot);
    if (input.values.kind !== 'number' || input.most > 1 || !types.evidenceOf(slot).has('number')) return false;
    return !(isNumber(value) || value instanceof List) || valuesOf(scenario, frame, slot).length > 1;
  });
}
