import { createEngine, type Engine, type EngineOptions, printTerm, readForms, Source } from '../../src/km/index.ts';

/** Too few steps to overflow the stack, which happens at no fixed depth. */
export const SHALLOW = 400;

export interface TranscriptOptions {
  readonly maxSteps?: number;
  readonly countsSteps?: boolean;
}

/** Evaluates the forms of a text, and gives all that can be seen of each: answer, output, error and steps taken. */
export function transcript(
  engine: Engine,
  text: string,
  { maxSteps = SHALLOW, countsSteps = true }: TranscriptOptions = {},
): string[] {
  engine.setBudget({ maxSteps });
  return [...readForms(new Source('test.km', text), () => {})].map(({ term }) => {
    const { values, output, error } = engine.evaluate(term);
    const steps = countsSteps ? engine.stepsTaken : undefined;
    return JSON.stringify([values.map((value) => printTerm(value)), output, error?.code, error?.message, steps]);
  });
}

export function engineWith(
  kb: string,
  { maxSteps = SHALLOW, ...options }: EngineOptions & { maxSteps?: number } = {},
): Engine {
  const engine = createEngine({}, options);
  engine.setBudget({ maxSteps });
  engine.load(new Source('kb.km', kb));
  return engine;
}
