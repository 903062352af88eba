import type { SlotTypes } from '../../index/index.ts';
import { type Problem, printTerm, readTerm } from '../../km/index.ts';
import { alwaysFails, type ErrorOf } from '../../search/always-fails.ts';
import type { Workspace } from '../../workspace/workspace.ts';

/** For each question. One that takes more is not known to fail. */
const BUDGET = { maxSteps: 200_000 };

/** A question that has no test, as it fails by a mistake in the KB. */
export interface LeftOut {
  /** The query, after any steps that it needs. */
  readonly question: string;
  readonly error: Problem;
}

/** Those of the failed queries that no input would mend, in the same order. */
export function alwaysFailing(failed: readonly string[], workspace: Workspace, types: SlotTypes): LeftOut[] {
  const errorOf: ErrorOf = (forms, observers) => workspace.run(forms, { observers, budget: BUDGET }).error;
  return [...new Set(failed)].flatMap((query) => {
    const failing = alwaysFails({ steps: [], query: readTerm(query) }, errorOf, types);
    if (failing === undefined) return [];
    const forms = [...failing.steps, failing.query].map((form) => printTerm(form));
    return [{ question: forms.join(' '), error: failing.error }];
  });
}
