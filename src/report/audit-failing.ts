import { interleaved } from '../common/collections.ts';
import { counted } from '../common/text.ts';
import type { AuditResult } from '../features/audit/index.ts';

const QUESTIONS_NAMED = 3;

/** Plain text, which a reporter has yet to escape. */
export interface FailingText {
  readonly title: string;
  /** A few of the questions, each with its error, and then what to do. */
  readonly lines: readonly string[];
}

/** About the questions that fail in both versions by a mistake in the KB. Undefined if there is none. */
export function alwaysFailingText({ unchecked }: AuditResult): FailingText | undefined {
  const errors = unchecked.filter(({ alwaysFail }) => alwaysFail > 0);
  const count = errors.reduce((sum, { alwaysFail }) => sum + alwaysFail, 0);
  if (count === 0) return undefined;
  const byError = errors.map(({ error, examples }) =>
    examples.map(({ steps, query }) => `${[...steps, query].join(' ')}: ${error}`),
  );
  const named = interleaved(byError).slice(0, QUESTIONS_NAMED);
  const more = count > named.length ? [`and ${count - named.length} more`] : [];
  return {
    title: `${counted(count, 'question')} always ${count === 1 ? 'fails' : 'fail'}, in both versions`,
    lines: [...named, ...more, 'Run km-test check to see what to mend.'],
  };
}
