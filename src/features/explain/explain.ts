import { getOrMake } from '../../common/collections.ts';
import { type Engine, formOf, isLimit, KmError, List, type Problem, Sym, type Term } from '../../km/index.ts';
import { withoutRepeats } from './brief.ts';
import { whyNotDescribed } from './classes.ts';
import { Context } from './context.ts';
import { whyError } from './errors.ts';
import { whyNotExpression } from './expression-gaps.ts';
import { whyExpression } from './expression-values.ts';
import { describedBy, isEmpty } from './goals.ts';
import { absence, eachOf, node } from './nodes.ts';
import { refusedActions } from './refused-actions.ts';
import type { WhyNode } from './results.ts';
import type { Goal, Trace } from './trace.ts';

const MAX_GOALS_VISITED = 2000;
const MAX_DEPTH = 120;

/** What is to be explained of a form's answer. With none of these, it is the whole answer. */
export interface Question {
  /** Values that the answer should have. Each may be a description, `(a Class)`. */
  readonly missing?: readonly Term[];
  /** Values of the answer that it should not have. */
  readonly unexpected?: readonly Term[];
  /** The error that the form ended in. */
  readonly error?: Pick<Problem, 'code'>;
}

/** Sends each question to its kind of reason, asks none twice, and bounds the work. */
class Explainer extends Context {
  private readonly asked = new Map<Goal, Map<string, WhyNode[]>>();
  private visited = 0;
  private depth = 0;

  why(goal: Goal | undefined, value?: Term): WhyNode[] {
    return goal?.values?.length ? this.once(goal, 'why', value) : [];
  }

  whyNot(goal: Goal | undefined, wanted?: Term): WhyNode[] {
    return goal?.values && !this.has(goal.values, wanted) ? this.once(goal, 'whyNot', wanted) : [];
  }

  /** If nothing came near the values that the goal lacks, those that it has must speak for it. */
  whyDifferent(goal: Goal | undefined, lacked: readonly Term[], extra: readonly Term[]): WhyNode[] {
    if (goal === undefined) return [];
    const { values = [] } = goal;
    if (isEmpty(goal)) return this.whyNot(goal, lacked[0]);
    const absences = eachOf(lacked, (wanted) => {
      const description = describedBy(wanted);
      if (description === undefined || description.fillers.length === 0) return this.whyNot(goal, wanted);
      const kin = (extra.length > 0 ? extra : values).filter((value) => this.isa(value, description.className));
      // Of several siblings that all belong there, none was meant to be this one.
      const isMeant = extra.length > 0 ? kin.length > 0 : kin.length === 1;
      return isMeant ? whyNotDescribed(this, kin[0], wanted, goal.situation) : this.whyNot(goal, wanted);
    });
    const presences = eachOf(extra, (value) => this.why(goal, value));
    const found = [...absences, ...presences];
    if (found.length > 0 || lacked.length === 0) return found;
    const text = `${this.text(goal.expression)} has only ${this.listed(values)}, and not ${this.listed(lacked)}.`;
    return [absence(node(text, goal.expression.span, this.why(goal)))];
  }

  private once(goal: Goal, kind: 'why' | 'whyNot', value: Term | undefined): WhyNode[] {
    const question = `${kind} ${value === undefined ? '' : this.text(value)}`;
    const answers = getOrMake(this.asked, goal, () => new Map<string, WhyNode[]>());
    const known = answers.get(question);
    if (known) return known;
    this.visited++;
    if (this.visited > MAX_GOALS_VISITED || this.depth > MAX_DEPTH) {
      return [absence(node('the reasons go on, further than can be followed.'))];
    }
    answers.set(question, []);
    this.depth++;
    const found = (kind === 'why' ? whyExpression : whyNotExpression)(this, this.lookedUp(goal) ?? goal, value);
    this.depth--;
    answers.set(question, found);
    return found;
  }

  /** For an `(in-situation S (the slot of frame))` that KM only looked up: the same question, asked in full. */
  private lookedUp({ expression, children }: Goal): Goal | undefined {
    const { word, situation, body } = formOf(expression);
    const isLookUp = word === 'in-situation' && children.length === 0;
    return isLookUp && situation instanceof Sym && body instanceof List ? this.probe(body, situation) : undefined;
  }
}

/** Explains the form that the engine evaluated last, under `trace`, which must still observe it. The KB stays as it is. */
export function explainLast(engine: Engine, trace: Trace, question: Question = {}): WhyNode[] {
  const { missing = [], unexpected = [], error } = question;
  const { root } = trace;
  if (root === undefined || isLimit(error)) return [];
  const explain = (): WhyNode[] => {
    const context = new Explainer(engine, trace);
    if (error) return whyError(context, root, error.code);
    const present = missing.filter((value) => context.has(root.values, value));
    if (present.length > 0 && present.length === missing.length && unexpected.length === 0) {
      const values = root.values?.filter((value) => present.some((wanted) => context.fits(value, wanted))) ?? [];
      const reasons = values.flatMap((value) => context.why(root, value));
      return [node(`the answer has ${context.listed(values)}.`, undefined, reasons)];
    }
    const isWhole = missing.length + unexpected.length === 0;
    const found = isWhole ? context.account(root) : context.whyDifferent(root, missing, unexpected);
    return [...found, ...refusedActions(context, root)];
  };
  try {
    return withoutRepeats(trace.aside(() => engine.tentatively(explain)));
  } catch (thrown) {
    // Looking further may meet a fault of the KB that the form itself did not, such as a bad declaration.
    if (!(thrown instanceof KmError) || thrown.code === 'stack-overflow') throw thrown;
    return [node(`the reason could not be found: ${thrown.message}`, thrown.details.span)];
  }
}
