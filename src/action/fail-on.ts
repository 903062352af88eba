import { UsageError } from '../cli/command.ts';
import { isError } from '../km/index.ts';
import { type AuditReport, hasNewError } from '../report/audit-text.ts';

const CONDITIONS = {
  'new-error': hasNewError,
  change: ({ changes }: AuditReport): boolean => changes.length > 0,
  'not-reached': ({ summary }: AuditReport): boolean => summary.notReached > 0,
};

/** A finding of the audit that a workflow can ask to fail on. */
export type Condition = keyof typeof CONDITIONS;

export const DEFAULT_CONDITIONS: readonly Condition[] = ['new-error'];

/** `none`, or names that add to the default, with commas, spaces or line breaks between them. Throws `UsageError`. */
export function parseConditions(name: string, text: string): Condition[] {
  if (text === 'none') return [];
  const known = Object.keys(CONDITIONS) as Condition[];
  const words = text.split(/[\s,]+/).filter((word) => word !== '');
  const named = words.map((word) => {
    const condition = known.find((each) => each === word);
    if (condition !== undefined) return condition;
    throw new UsageError(`${name} takes any of ${known.join(', ')}, or none by itself, not "${word}".`);
  });
  return [...DEFAULT_CONDITIONS, ...named];
}

/** A new load error fails the job whatever the conditions. */
export function failsJob(report: AuditReport, conditions: readonly Condition[]): boolean {
  return report.problems.some(isError) || conditions.some((condition) => CONDITIONS[condition](report));
}
