import type { SlotTypes } from '../../index/index.ts';
import { type Problem, printTerm } from '../../km/index.ts';
import { alwaysFails, type ErrorOf } from '../../search/always-fails.ts';
import { distinctBy } from '../../search/forms.ts';
import type { Script } from '../../search/scenario.ts';
import type { Workspace } from '../../workspace/workspace.ts';

/** For each question. One that takes more is not known to fail. */
const BUDGET = { maxSteps: 200_000 };

/** A question that has no test, as it fails by a mistake in the KB. */
export interface LeftOut {
  /** The query, after any steps that it needs. */
  readonly question: string;
  readonly error: Problem;
}

/** Those of the failed questions that no input would mend, in the same order. */
export function alwaysFailing(failed: readonly Script[], workspace: Workspace, types: SlotTypes): LeftOut[] {
  const errorOf: ErrorOf = (forms, observers) => workspace.run(forms, { observers, budget: BUDGET }).error;
  return distinctBy(failed, ({ query }) => query).flatMap((script) => {
    const failing = alwaysFails(script, errorOf, types);
    if (failing === undefined) return [];
    const forms = [...failing.steps, failing.query].map((form) => printTerm(form));
    return [{ question: forms.join(' '), error: failing.error }];
  });
}
