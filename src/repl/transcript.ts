import {
  anonymousNames,
  CompareError,
  Comparison,
  canonicalOutput,
  canonicalValues,
  Labels,
  readAnswer,
} from '../compare/index.ts';
import { type Engine, printTerm, Source, type Term } from '../km/index.ts';
import { layOutAnswer, type NewStep } from '../spec/index.ts';
import type { ScriptResult } from '../workspace/script.ts';
import { INPUT } from './protocol.ts';

/** The forms that were evaluated without an error, as the steps of a test: with labels in place of KM's names. */
export class Transcript {
  private readonly labels: Labels;
  private readonly steps: NewStep[] = [];
  private lastTests: { alone?: NewStep; last: NewStep } | undefined;

  constructor(private readonly engine: Engine) {
    this.labels = new Labels(engine.kb);
  }

  /** A form that `isCheck` keeps its answer as a step, even if no later one needs that. */
  add(typed: string, form: Term, outcome: ScriptResult, { isCheck = false } = {}): void {
    this.lastTests = undefined;
    try {
      if (!outcome.error) this.addStep(typed, form, outcome, isCheck);
    } catch (error) {
      // An answer that is too large to compare cannot be saved, but its form still counts.
      if (!(error instanceof CompareError)) throw error;
      this.steps.push({ do: typed });
    }
  }

  private addStep(typed: string, form: Term, outcome: ScriptResult, isCheck: boolean): void {
    const usesLabels = [...anonymousNames([form])].some((name) => this.engine.kb.isGenerated(name));
    const query = usesLabels ? this.withLabels(form) : typed;
    const { step, isBinding } = this.checkedStep(query, outcome, this.labels);
    this.steps.push(isBinding || isCheck ? { query, expect: step.expect } : { do: query });
    const alone = usesLabels ? undefined : this.checkedStep(query, outcome, new Labels(this.engine.kb)).step;
    this.lastTests = { alone, last: step };
  }

  /** The forms so far stay as steps, but are not offered as a test. */
  forgetLastQuery(): void {
    this.lastTests = undefined;
  }

  /** The last query by itself, and then after all that came before it. */
  tests(): NewStep[][] {
    if (this.lastTests === undefined) return [];
    const { alone, last } = this.lastTests;
    return [...(alone ? [[alone]] : []), [...this.steps.slice(0, -1), last]];
  }

  private withLabels(form: Term): string {
    return printTerm(form, {
      name: (name) => (name.isAnonymous ? this.labels.labelOf(name)?.name : undefined),
    });
  }

  /** Binds the new labels of the answer, as the step will when it runs. */
  private checkedStep(
    query: string,
    { values, output }: ScriptResult,
    labels: Labels,
  ): { step: NewStep; isBinding: boolean } {
    const expect = layOutAnswer(canonicalValues(values, labels).map(({ text }) => text));
    const expected = readAnswer(new Source(INPUT, expect), () => {});
    const bindings = new Comparison(expected, values, { engine: this.engine, labels }).match() ?? new Map();
    labels.bind(bindings);
    const step = { query, expect, output: output.trim() ? canonicalOutput(output, labels) : undefined };
    return { step, isBinding: bindings.size > 0 };
  }
}
