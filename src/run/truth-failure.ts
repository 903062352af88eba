import { withGraph } from '../explain/graph/sketch.ts';
import type { Term } from '../km/index.ts';
import { type Blame, type Finding, reported } from './checks/blame.ts';
import { labelsFor } from './checks/check-truth.ts';
import { withLabels } from './label-reasons.ts';
import type { StepFailure } from './results.ts';
import type { Session } from './sessions/session.ts';

/** How a form of a `.km` suite or of a `test-case` is reported, when it has failed. */
export function truthFailure(session: Session, form: Term, finding: Finding, blame: Blame | undefined): StepFailure {
  const failure = reported(withGraph(finding, blame && session.sketch), [form], blame);
  const { left = [], right = [] } = blame?.sides ?? {};
  return withLabels(failure, labelsFor(form, session.engine.kb), { values: [...left, ...right] });
}
