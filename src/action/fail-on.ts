import { UsageError } from '../cli/command.ts';
import { isError } from '../km/index.ts';
import { type AuditReport, hasNewError } from '../report/audit-text.ts';

const CONDITIONS = {
  change: ({ changes }: AuditReport): boolean => changes.length > 0,
  'new-error': hasNewError,
  'not-reached': ({ summary }: AuditReport): boolean => summary.notReached > 0,
};

/** A finding of the audit that a workflow can ask to fail on. */
export type Condition = keyof typeof CONDITIONS;

/** Names with commas, spaces or line breaks between them. Throws `UsageError`. */
export function parseConditions(name: string, text: string): Condition[] {
  const known = Object.keys(CONDITIONS) as Condition[];
  const words = text.split(/[\s,]+/).filter((word) => word !== '');
  return words.map((word) => {
    const condition = known.find((each) => each === word);
    if (condition === undefined) throw new UsageError(`${name} takes any of ${known.join(', ')}, not "${word}".`);
    return condition;
  });
}

/** A new load error fails the job whatever the conditions, and so does under `strict` an edit that was not reached. */
export function failsJob(report: AuditReport, conditions: readonly Condition[]): boolean {
  const all: readonly Condition[] = report.strict ? [...conditions, 'not-reached'] : conditions;
  return report.problems.some(isError) || all.some((condition) => CONDITIONS[condition](report));
}
