import { groupBy } from '../../common/collections.ts';
import { admits, type InputType, type SlotTypes } from '../../index/index.ts';
import { anInstance, isConstraint, type Rule, type Sym, sym, type Term } from '../../km/index.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { numberTerm, stepOf } from '../cases/numbers.ts';
import { slotOf } from '../forms.ts';
import { type Example, exampleOf, planOf } from './example.ts';

const MOST_SLOTS = 3;
const MOST_SUBCLASSES = 40;

/** The constraints that each class puts on its own inputs. */
export function constraintsByClass({ vocabulary }: SlotTypes): Map<Sym, Rule[]> {
  const constraints = vocabulary.rules.filter(({ kind, expression }) => kind === 'every' && isConstraint(expression));
  return groupBy(constraints, ({ frame }) => frame);
}

/** Each gives a few slots the values at their bounds, which are taken, and those just beyond, which are refused. */
export function limitExamples(
  className: Sym,
  constraints: readonly Rule[],
  workspace: Workspace,
  types: SlotTypes,
): Example[] {
  const { vocabulary } = types;
  const isConcrete = (name: Sym): boolean => !vocabulary.isPartitioned(name) && !vocabulary.isAbstract(name);
  const subject = [className, ...vocabulary.descendantsOf(className, MOST_SUBCLASSES)].find(isConcrete) ?? className;
  const bySlot = [...new Set(constraints.map(({ slot }) => slot))].map((slot) => {
    const { input } = types.of([subject], slot);
    const queryOf = (value: Term): Term => slotOf(slot, anInstance(subject, [{ slot, values: [value] }]));
    const isAsDeclared = (value: Term): boolean => {
      const answer = exampleOf(planOf([], [queryOf(value)]), workspace)?.[0].answer;
      return (
        input !== undefined &&
        answer !== undefined &&
        answer.error?.code === (admits(input.limits, value) ? undefined : 'constraint')
      );
    };
    return input && types.isPlain(slot) ? edgesOf(input, slot, types).filter(isAsDeclared).map(queryOf) : [];
  });
  const limited = bySlot.filter(({ length }) => length > 0);
  const groups = groupBy(limited.keys(), (index) => Math.floor(index / MOST_SLOTS));
  return [...groups.values()].flatMap((indexes) => {
    const example = exampleOf(
      planOf(
        [],
        indexes.flatMap((index) => limited[index]),
      ),
      workspace,
    );
    return example ? [example] : [];
  });
}

/** In rising order for a number. For an enumeration, its members and one that is none. */
function edgesOf({ values, limits }: InputType, slot: Sym, { vocabulary }: SlotTypes): Term[] {
  const { possible, least, most } = limits;
  if (possible) {
    const classes = [...vocabulary.range.of(slot), ...possible.flatMap((value) => vocabulary.classesOf(value))];
    const other = classes
      .flatMap((name) => vocabulary.namedInstances.of(name))
      .find((name) => !possible.includes(name));
    return [...possible, other ?? (typeof possible[0] === 'string' ? 'other' : sym('*Other'))];
  }
  if (values.kind !== 'number') return [];
  const around = (bound: number, outwards: number): number[] => {
    const step = outwards * stepOf(values, bound);
    return Number.isFinite(bound) ? [bound, admits(limits, numberTerm(bound)) ? bound + step : bound - step] : [];
  };
  return [...around(least, -1), ...around(most, 1)].sort((a, b) => a - b).map(numberTerm);
}
