import {
  answerText,
  CompareError,
  Comparison,
  type Context,
  canonicalValues,
  diffOutput,
  ifComparable,
  type Labels,
  texts,
} from '../../compare/index.ts';
import { type Engine, isLimit, type Problem, type Term } from '../../km/index.ts';
import { expectedOf, formsOf, type Recording, type Step, type StepTest, type Values } from '../../spec/index.ts';
import { runScript } from '../../workspace/script.ts';
import type { AllowKeys } from './checks/allowances.ts';
import { type Blame, type Mismatch, reported } from './checks/blame.ts';
import { checkCount, checkError, checkExcluded, checkOutput, checkValues, unrecordedAnswer } from './checks/checks.ts';
import { isBlank, mistakeInAction } from './checks/idle-forms.ts';
import type { Unchecked } from './checks/unchecked.ts';
import { type StepOutcome, vacuityOf } from './checks/vacuity.ts';
import { errorFailure, stepResult } from './checks/verdict.ts';
import { withLabels } from './label-reasons.ts';
import { mentionsOnError } from './on-error.ts';
import type { StepResult } from './results.ts';
import type { Session } from './sessions/session.ts';
import type { Mend } from './task.ts';
import { hasLabels, type LabelReading, Recorder } from './updates/recorder.ts';

interface StepRunOptions {
  readonly allowed: AllowKeys;
  readonly reading: LabelReading;
  readonly blame?: Blame;
}

/** One run of the steps of a YAML test, from the state that the session is in. */
export class StepRun {
  readonly steps: StepResult[] = [];
  readonly mends: Mend[] = [];
  /** The positions of the queries that passed with what a question about nothing gets. */
  readonly blanks = new Set<number>();
  /** The positions of the steps that may use any name: they expect a certain error, or have a finding that is allowed. */
  readonly exempt = new Set<number>();
  /** Present under `update`. The test then goes on after a failure, and wrong answers become mends. */
  readonly recorder: Recorder | undefined;
  /** Under `update`: the wrong answers that stay as they are, because the test is locked. */
  readonly locked: { readonly step: Step; readonly key: Recording['key'] }[] = [];
  readonly labels: Labels;
  private areErrorsOff: boolean;

  constructor(
    private readonly session: Session,
    readonly file: string,
    readonly test: StepTest,
    readonly options: StepRunOptions,
  ) {
    this.areErrorsOff = session.engine.kb.errorsSwitchedOff() !== undefined;
    if (this.areErrorsOff) options.allowed.useAll('errors-off');
    this.labels = session.newLabels();
    this.recorder = session.settings.update && !test.todo ? new Recorder(test.steps, file, options.reading) : undefined;
  }

  run(seconds = this.test.timeout): this {
    this.session.startClock(seconds);
    for (const step of this.test.steps) {
      const result = this.take(step);
      // A step that only checks nothing has done its work, and the next can build on it.
      if (result.failure?.kind === 'unchecked') continue;
      if (result.failure && (this.recorder === undefined || isLimit(result.failure.error))) break;
      // The labels of an answer that stays wrong stand for nothing, so no later answer can be written in their terms.
      if (this.locked.some((each) => each.step === step) && hasLabels(step, this.file)) break;
    }
    return this;
  }

  /** The steps must be taken in order. */
  take(step: Step): StepResult {
    const result = this.runStep(step);
    this.steps.push(result);
    return result;
  }

  private runStep(step: Step): StepResult {
    const { blame } = this.options;
    blame?.nextStep();
    const query = step.forms.text.trim();
    let finding: Mismatch | undefined;
    let answer: readonly Term[] = [];
    try {
      const outcome = this.evaluate(step);
      answer = outcome.values;
      finding = this.check(step, outcome);
      if (!finding) {
        const vacuity = this.hiddenErrorsOff() ?? this.checkVacuity(step, outcome);
        if (vacuity) return stepResult(step.line, query, errorFailure(vacuity));
        return Object.assign(stepResult(step.line, query, undefined), this.answers(step, outcome));
      }
    } catch (error) {
      if (!(error instanceof CompareError)) throw error;
      const { code, message, fix } = error;
      const { line, column } = step.forms;
      const problem: Problem = { severity: 'error', code, message, fix, file: this.file, line, column };
      return stepResult(step.line, query, errorFailure(error.problem ?? problem));
    }
    const failure = reported(finding, this.termsOf(step), blame, this.labels);
    return stepResult(step.line, query, withLabels(failure, this.labels, answer, finding.bindings));
  }

  private termsOf({ forms }: Step): Term[] {
    return formsOf(forms, this.file).forms.map(({ term }) => term);
  }

  private evaluate(step: Step): StepOutcome {
    const { forms, problems } = formsOf(step.forms, this.file);
    if (problems.length > 0 && step.error === true) throw unreadableQuery(problems[0]);
    if (problems.length > 0) return { values: [], error: problems[0], output: '' };
    let idleAction: StepOutcome['idleAction'];
    const evaluate: Engine['evaluate'] = (term, place) => {
      this.options.blame?.nextForm();
      const outcome = this.session.evaluate(this.labels.substitute(term), place);
      if (step.kind === 'do') idleAction ??= mistakeInAction(term, outcome.values);
      return outcome;
    };
    return { ...runScript(this.session.engine, forms, { evaluate }), idleAction };
  }

  /** Gives the first failure that no mend covers. */
  private check(step: Step, { values, error, output }: StepOutcome): Mismatch | undefined {
    const { session } = this;
    const probe = session.settings.wantsOnlyStatus ? undefined : session.engine;
    const context = { ...session.comparisonContext(this.labels, step.tolerance), probe };
    const wrongError = checkError(step.error, error, values, context);
    if (wrongError) return wrongError;
    const { includes, excludes, count, ordered } = step;
    // Recording goes on after a failure, so that later steps find their labels.
    let first = this.checkAnswer(step, values, context);
    const goesOn = (): boolean => first === undefined || this.recorder !== undefined;
    if (includes && goesOn()) {
      const finding = checkValues(expectedOf(includes, this.file), values, { partial: true, ordered }, context);
      first ??= finding;
    }
    if (excludes) first ??= checkExcluded(new Comparison(expectedOf(excludes, this.file), values, context));
    if (count !== undefined) first ??= checkCount(count, values, context);
    const wrongOutput = goesOn() ? this.checkPrinted(step, output, context) : undefined;
    return first ?? wrongOutput;
  }

  /** For a step that has passed: an error, if it did so without checking what was meant. */
  private checkVacuity(step: Step, outcome: StepOutcome): Unchecked | undefined {
    const { session, file, test } = this;
    const { hasKb, hasSetup } = session;
    const index = this.steps.length;
    const context = session.comparisonContext(this.labels, step.tolerance);
    const isMended = this.mends.at(-1)?.step === index;
    const vacuity = vacuityOf(step, outcome, { file, test, hasKb, hasSetup, isMended, context });
    if (vacuity || typeof step.error === 'string') this.exempt.add(index);
    if (step.kind === 'query' && step.output === undefined && isBlank(outcome.values)) this.blanks.add(index);
    return vacuity && this.options.allowed.filter(vacuity, index);
  }

  /** An error, if the step has just switched errors off and the test does not say so. */
  private hiddenErrorsOff(): Unchecked | undefined {
    const { engine, comments } = this.session;
    const wereOff = this.areErrorsOff;
    this.areErrorsOff = engine.kb.errorsSwitchedOff() !== undefined;
    if (wereOff || !this.areErrorsOff) return undefined;
    const problem = comments.errorsOff(engine.kb);
    const hidden = problem && this.options.allowed.filter(problem, this.steps.length);
    return mentionsOnError(this.test.steps.flatMap((step) => this.termsOf(step))) ? undefined : hidden;
  }

  private checkAnswer(step: Step, values: readonly Term[], context: Context): Mismatch | undefined {
    const { expect, ordered, unrecorded } = step;
    if (expect === undefined && !unrecorded.includes('expect')) return undefined;
    const finding = expect
      ? checkValues(expectedOf(expect, this.file), values, { ordered }, context)
      : unrecordedAnswer(values, ordered, context);
    if (finding && this.keeps(step, 'expect')) return finding;
    return finding && this.mend(finding, this.recorder?.answer(this.steps.length, values, context));
  }

  private checkPrinted(step: Step, output: string, context: Context): Mismatch | undefined {
    if (step.output === undefined && !step.unrecorded.includes('output')) return undefined;
    const finding = checkOutput(step.output, output, context);
    if (finding && this.keeps(step, 'output')) return finding;
    return finding && this.mend(finding, this.recorder?.output(this.steps.length, output, context));
  }

  /** True if `update` must leave this wrong answer alone, which is then noted. */
  private keeps(step: Step, key: Recording['key']): boolean {
    if (this.recorder === undefined || !this.test.locked || step[key] === undefined) return false;
    this.locked.push({ step, key });
    return true;
  }

  private mend(finding: Mismatch, recording: Recording | undefined): Mismatch | undefined {
    if (recording === undefined) return finding;
    const failure = reported(finding, [], undefined);
    const after = recording.key === 'expect' ? answerText(recording.values) : recording.text;
    const diff = recording.key === 'expect' ? (failure.diff ?? []) : diffOutput(failure.expected ?? '', after);
    this.mends.push({ step: this.steps.length, recording, failure, before: failure.expected, after, diff });
    return undefined;
  }

  private answers(step: Step, { values, error }: StepOutcome): Pick<StepResult, 'expected' | 'actual'> {
    const { kind, expect, ordered } = step;
    if (!this.session.settings.recordAnswers || kind === 'do' || error) return {};
    // A `count` can pass on an answer that is too large to show.
    const actual = ifComparable(() => answerText(texts(canonicalValues(values, this.labels, { ordered }))));
    if (actual === undefined) return {};
    const wasMended = this.mends.at(-1)?.step === this.steps.length;
    return wasMended ? { expected: actual, actual } : { ...(expect && { expected: asTyped(expect) }), actual };
  }
}

/** A mistake in the spec is no error of the KB. A step that is about the reader says which error it expects. */
function unreadableQuery(problem: Problem): CompareError {
  const message = `The query cannot be read, so it never ran: ${problem.message}`;
  const fix = `${problem.fix ?? ''} If this is the error that you mean, write error: ${problem.code}.`.trim();
  return CompareError.from({ ...problem, message, fix });
}

function asTyped(values: Values): string {
  return Array.isArray(values) ? answerText(texts(values)) : values.text.trim();
}
