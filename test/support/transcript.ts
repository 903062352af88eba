import { createEngine, type Engine, type EngineOptions, printTerm, readForms, Source } from '../../src/km/index.ts';

export interface TranscriptOptions {
  readonly maxSteps?: number;
  readonly countsSteps?: boolean;
}

/** Evaluates the forms of a text, and gives all that can be seen of each: answer, output, error and steps taken. */
export function transcript(
  engine: Engine,
  text: string,
  { maxSteps = 3000, countsSteps = true }: TranscriptOptions = {},
): string[] {
  engine.setBudget({ maxSteps });
  return [...readForms(new Source('test.km', text), () => {})].map(({ term }) => {
    const { values, output, error } = engine.evaluate(term);
    const steps = countsSteps ? engine.stepsTaken : undefined;
    return JSON.stringify([values.map((value) => printTerm(value)), output, error?.code, error?.message, steps]);
  });
}

export function engineWith(kb: string, options?: EngineOptions): Engine {
  const engine = createEngine({}, options);
  engine.setBudget({ maxSteps: 50_000 });
  engine.load(new Source('kb.km', kb));
  return engine;
}
