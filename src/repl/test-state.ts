import { CompareError } from '../compare/index.ts';
import type { Trace } from '../features/explain/index.ts';
import { kbListOf, purposeOf, type StepVisit } from '../features/run/index.ts';
import { fileCalls } from '../index/index.ts';
import { formOf, type Problem, printTerm, type Term } from '../km/index.ts';
import { patternsOf } from '../project/path-lists.ts';
import type { NewStep } from '../spec/index.ts';
import { PromptLabels } from './prompt-labels.ts';
import { Transcript } from './transcript.ts';

/** What the prompt has of a test, in the state before one of its steps. */
export class TestState {
  readonly trace: Trace;
  /** It starts with the forms that led from the setup to here. */
  readonly transcript: Transcript;
  readonly names: PromptLabels | undefined;

  constructor(private readonly visit: StepVisit) {
    const transcript = new Transcript(visit.session.engine);
    const { trace, labels } = visit.enter(({ form, outcome }) => {
      const purpose = purposeOf(form);
      const isCheck = purpose === 'test' || purpose === 'question';
      if (formOf(form).word !== 'print') transcript.add(printTerm(form), form, outcome, { isCheck });
    });
    transcript.forgetLastQuery();
    this.transcript = transcript;
    this.trace = trace;
    this.names = labels && new PromptLabels(labels);
  }

  /** A typed form as KM must see it, or else why it cannot be evaluated. */
  read(form: Term): { term: Term; error?: undefined } | { term?: undefined; error: Problem } {
    // The engine is a test's, whose saves stay in memory.
    if (fileCalls(form).some(({ action }) => action === 'save')) {
      const message = 'Under --at, a KB cannot be saved to a file.';
      return { error: { severity: 'error', code: 'file', message, fix: 'To keep this state as a test, use :save.' } };
    }
    try {
      return { term: this.names?.labels.substitute(form) ?? form };
    } catch (error) {
      if (!(error instanceof CompareError)) throw error;
      const fix = 'Use a label of an earlier step, or one that an answer here has shown.';
      return { error: { severity: 'error', code: error.code, message: error.message, fix } };
    }
  }

  /** As the transcript's. Then each comes again after the setup, for a spec that lacks it. */
  tests(): NewStep[][] {
    const { suite } = this.visit;
    const tests = this.transcript.tests();
    const setup = 'spec' in suite ? suite.spec.setup?.text.trim() : undefined;
    return setup ? [...tests, ...tests.map((steps) => [{ do: setup }, ...steps])] : tests;
  }

  /** The KB that the spec names, as it would be typed in `cwd`. */
  namedKb(cwd: string): string[] | undefined {
    const { suite } = this.visit;
    const list = 'spec' in suite ? kbListOf(suite) : undefined;
    return list && patternsOf(list, cwd);
  }
}
