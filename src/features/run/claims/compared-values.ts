import { firstOfEach } from '../../../common/collections.ts';
import { answerText } from '../../../compare/index.ts';
import { formOf, itemsOf, type List, type Observer, printTerm, type Source, type Term } from '../../../km/index.ts';
import type { ComparedValue } from '../results.ts';

/** Notes the sides of the comparisons in a claim's own text. For one in a quantifier, the last member's are kept. */
export class ComparedValues implements Observer {
  private readonly goals: List[] = [];
  private readonly byOffset = new Map<number, ComparedValue[]>();

  constructor(private readonly source: Source) {}

  get values(): ComparedValue[] {
    return firstOfEach([...this.byOffset.values()].flat(), ({ expression, value }) => `${expression} ${value}`);
  }

  goalEntered(goal: List, depth: number): void {
    this.goals.length = depth;
    this.goals.push(goal);
  }

  compared(left: readonly Term[], right: readonly Term[], depth: number): void {
    const comparison = this.goals[depth];
    if (comparison?.source !== this.source) return;
    const form = formOf(comparison);
    const sideOf = (side: Term | undefined, values: readonly Term[]): ComparedValue[] =>
      side === undefined || itemsOf(side).length === 0
        ? []
        : [
            {
              expression: printTerm(side),
              value: values.length === 1 ? printTerm(values[0]) : answerText(values.map((value) => printTerm(value))),
            },
          ];
    this.byOffset.set(comparison.offset, [...sideOf(form.left, left), ...sideOf(form.right, right)]);
  }
}
