import type { AuditResult, Change } from '../../features/audit/results.ts';
import { problemJson } from './writer.ts';

export function jsonAudit(result: AuditResult): object {
  const { summary, partial, changes, edits, renames, unchecked, problems } = result;
  return {
    summary,
    partial,
    changes: changes.map(changeJson),
    edits,
    renames,
    unchecked,
    problems: problems.map(problemJson),
  };
}

export function changeJson(change: Change): object {
  const { frame, slot, kind, steps, query, before, after, error, causes, inheritedFrom } = change;
  const { baseSteps, baseQuery, renamedFrom } = change;
  return {
    frame,
    slot,
    kind,
    steps,
    query,
    baseSteps,
    baseQuery,
    before,
    after,
    error: error && problemJson(error),
    causes,
    inheritedFrom,
    renamedFrom,
  };
}
