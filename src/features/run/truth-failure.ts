import type { Outcome, Span, Term } from '../../km/index.ts';
import { withGraph } from '../explain/graph/sketch.ts';
import { type Blame, type Finding, reported } from './checks/blame.ts';
import { labelsFor } from './checks/check-truth.ts';
import { slipInQuantifiers } from './checks/idle-forms.ts';
import { type Slip, unchecked } from './checks/unchecked.ts';
import { errorFailure } from './checks/verdict.ts';
import { withLabels } from './label-reasons.ts';
import type { StepFailure } from './results.ts';
import type { Session } from './sessions/session.ts';

/** How a form of a `.km` suite or of a `test-case` is reported, when it has failed. */
export function truthFailure(session: Session, form: Term, finding: Finding, blame: Blame | undefined): StepFailure {
  const failure = reported(withGraph(finding, blame && session.sketch), [form], blame);
  const { left = [], right = [] } = blame?.sides ?? {};
  return withLabels(failure, labelsFor(form, session.engine.kb), { values: [...left, ...right] });
}

/** For such a form that has held: a failure, if it did so of no one. With no KB, a form is about KM itself. */
export function vacuousTruth(
  session: Session,
  form: Term,
  { values }: Outcome,
  span: Span | undefined,
): StepFailure | undefined {
  const hasKb = session.hasKb || session.filesRead({ inAll: false }).length > 0;
  const slip = hasKb && values.length > 0 ? slipInQuantifiers(form, values, session.describer) : undefined;
  return slip && span && slipFailure(session, slip, span);
}

/** Undefined if a comment allows it. */
export function slipFailure(session: Session, slip: Slip, { source, offset }: Span): StepFailure | undefined {
  const error = session.comments.filter(unchecked('cannot-fail', source.locate(offset), slip), source);
  return error && errorFailure(error);
}
