import type { Cause } from './results.ts';

/** The same for a cause and for the edit that it stands for. */
export function causeKey(cause: Cause | undefined): string {
  return cause ? JSON.stringify([cause.file, cause.line, cause.kind, cause.subject, cause.before, cause.after]) : '';
}
