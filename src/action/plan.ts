import { UsageError } from '../cli/command.ts';
import { PROJECT_FILE, type Project } from '../project/index.ts';
import type { Inputs } from './inputs.ts';

/**
 * The KB to audit: an empty list for the project's, and undefined for no audit.
 * Throws `UsageError` if the workflow sets a gate that nothing would check.
 */
export function kbToAudit(inputs: Inputs, project: Project): readonly string[] | undefined {
  const { audit, auditGates, base, minMutationScore } = inputs;
  if (typeof audit === 'object') return audit;
  // The audit reports what is wrong with a project file, which may well list a KB.
  if (audit !== false && (project.kb !== undefined || project.problems.length > 0)) return [];
  if (audit === true) throw new UsageError(`audit: true means the KB of ${PROJECT_FILE}, and no such file lists one.`);

  const [idle] = base !== undefined && minMutationScore === undefined ? [...auditGates, 'base'] : auditGates;
  if (idle === undefined) return undefined;
  throw new UsageError(
    audit === false
      ? `${idle} needs an audit, and audit is false. Remove one of the two.`
      : `${idle} needs a KB to audit. Name one in the input audit, or in ${PROJECT_FILE}.`,
  );
}
