import { type Answer, answerOf, sameAnswer } from '../../compare/index.ts';
import { isLimit, type Term } from '../../km/index.ts';
import { runScript } from '../../workspace/script.ts';
import type { Workspace } from '../../workspace/workspace.ts';

/** Far more than an honest form takes. */
export const EXAMPLE_BUDGET = { maxSteps: 200_000 };

export interface PlannedStep {
  readonly form: Term;
  /** Its answer is checked. */
  readonly isAsked?: boolean;
}

export interface ExampleStep extends PlannedStep {
  /** Present if it is asked. */
  readonly answer?: Answer;
}

/** What a test would do, with the answers of the KB as it is. Each step goes on from the last, as in a spec. */
export type Example = readonly ExampleStep[];

export function planOf(forms: readonly Term[], queries: readonly Term[]): PlannedStep[] {
  return [...forms.map((form) => ({ form })), ...queries.map((form) => ({ form, isAsked: true }))];
}

function* answersTo(steps: readonly PlannedStep[], workspace: Workspace): Iterable<[number, Answer]> {
  const { engine } = workspace;
  workspace.reset();
  for (const [index, { form, isAsked }] of steps.entries()) {
    const result = runScript(engine, [form], { budget: EXAMPLE_BUDGET });
    yield [index, isAsked ? answerOf(result, engine.kb) : { values: [], error: result.error }];
  }
}

/** Undefined if a step meets a limit, or one that is not asked has an error. */
export function exampleOf(steps: readonly PlannedStep[], workspace: Workspace): Example | undefined {
  const example: ExampleStep[] = [];
  for (const [index, answer] of answersTo(steps, workspace)) {
    const { form, isAsked } = steps[index];
    if (isLimit(answer.error) || (answer.error && !isAsked)) return undefined;
    example.push(isAsked ? { form, isAsked, answer } : { form });
  }
  return example;
}

export interface Departure {
  /** Of the step. */
  readonly index: number;
  readonly answer: Answer;
}

/** The first step at which another KB answers otherwise. One that meets a limit might have come to any answer, and ends the trial. */
export function departureFrom(example: Example, other: Workspace): Departure | undefined {
  for (const [index, answer] of answersTo(example, other)) {
    if (isLimit(answer.error)) return undefined;
    if (!sameAnswer(example[index].answer ?? { values: [] }, answer)) return { index, answer };
  }
  return undefined;
}
