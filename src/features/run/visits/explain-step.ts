import { answerText, CompareError, canonicalValues, ifComparable, type Labels, texts } from '../../../compare/index.ts';
import { Refusal } from '../../../kb/refusal.ts';
import { list, type Outcome, printTerm, type Term } from '../../../km/index.ts';
import { brief, explainLast, graphOfLast, reasonsIn, type WhyNode } from '../../explain/index.ts';
import { Blame, type Mismatch } from '../checks/blame.ts';
import { withLabels } from '../label-reasons.ts';
import type { StepFailure, StepResult } from '../results.ts';
import type { Evaluated, Session } from '../sessions/session.ts';
import type { StepWhy } from './results.ts';

/** Keeps the reason for the present step's failure, as it was before a report's cut. */
export class WholeBlame extends Blame {
  whole: { readonly finding: Mismatch; readonly why: WhyNode[] } | undefined;

  override nextStep(): void {
    super.nextStep();
    this.whole = undefined;
  }

  override reasons(forms: readonly Term[], finding: Mismatch): WhyNode[] {
    this.whole = { finding, why: super.reasons(forms, finding) };
    return this.whole.why;
  }
}

/** A step that has just been taken under `blame`. */
export interface TakenStep {
  readonly session: Session;
  readonly blame: WholeBlame;
  readonly result: StepResult;
  /** Its last form. Absent if it failed before any was evaluated. */
  readonly last: Evaluated | undefined;
  /** With none, instances go by KM's own names. */
  readonly labels: Labels | undefined;
  /** How it went in a run, which also has the hints about spelling. Absent if a run ends before it. */
  readonly verdict: StepResult | undefined;
}

export interface StepQuestion {
  /** A value to ask after, in the place of the mismatch. */
  readonly missing?: Term;
  readonly gathersGraph?: boolean;
}

/** Explains the mismatch if there is one, and else the answer. Throws `Refusal` if `missing` has an unknown label. */
export function explainStep(taken: TakenStep, question: StepQuestion): Omit<StepWhy, 'forms'> {
  const { result, last, labels, verdict = result } = taken;
  const hasAnswer = last !== undefined && last.outcome.error === undefined;
  const fault = hasAnswer ? undefined : (last?.outcome.error ?? result.failure?.error);
  return {
    step: verdict,
    answer: hasAnswer ? answerOf(last.outcome.values, labels) : undefined,
    ...(last ? reasonsFor(taken, last.outcome, question) : { why: [] }),
    problems: fault ? [fault] : [],
    exitCode: hasAnswer || verdict.failure === undefined ? 0 : 1,
  };
}

function reasonsFor(
  { session: { engine }, blame, result, labels }: TakenStep,
  { values, error }: Outcome,
  { missing, gathersGraph }: StepQuestion,
): Pick<StepWhy, 'why' | 'graph'> {
  const { finding, why: ofFailure = [] } = blame.whole ?? {};
  const isAboutFailure = missing === undefined && ofFailure.length > 0;
  const wanted = missing === undefined ? [] : [unlabelled(missing, labels)];
  const whole = isAboutFailure ? ofFailure : explainLast(engine, blame, { missing: wanted, error });
  const graph = gathersGraph ? graphOfLast(engine, blame, finding ?? { error }, labels) : undefined;
  if (labels === undefined) return { why: whole, graph };

  // What the failure showed is labelled first, so that each instance is called what it was called there.
  const why = brief(ofFailure, reasonsIn(result.failure?.why ?? []).length);
  const { left = [], right = [] } = blame.sides ?? {};
  const reasons: StepFailure = {
    kind: 'mismatch',
    message: '',
    error,
    diff: finding?.diff,
    why,
    wholeWhy: whole,
    graph,
  };
  const labelled = withLabels(reasons, labels, [...values, ...left, ...right], finding?.bindings);
  return { why: labelled.wholeWhy ?? whole, graph: labelled.graph };
}

function answerOf(values: readonly Term[], labels: Labels | undefined): string {
  const labelled = labels && ifComparable(() => answerText(texts(canonicalValues(values, labels))));
  return labelled ?? printTerm(list(values));
}

function unlabelled(value: Term, labels: Labels | undefined): Term {
  try {
    return labels?.substitute(value) ?? value;
  } catch (error) {
    if (!(error instanceof CompareError)) throw error;
    const fix = 'Give a label that an earlier step has named, or a description such as (a Wheel).';
    throw new Refusal([{ severity: 'error', code: error.code, message: error.message, fix }]);
  }
}
