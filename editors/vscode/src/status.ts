/** What the server sends as `km-test/status`. `errors` counts the problems that kept tests from running. */
export interface Status {
  readonly isRunning: boolean;
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  readonly todo: number;
  readonly errors: number;
}

/** The status bar's text, in which `$(name)` is an icon. It has a tick only if a test passed and nothing is wrong. */
export function statusText(status: Status): string {
  const { isRunning, passed, failed, skipped, todo, errors } = status;
  const counts = Object.entries({ [errors === 1 ? 'error' : 'errors']: errors, failed, passed, todo, skipped })
    .filter(([, count]) => count > 0)
    .map(([word, count]) => `${count} ${word}`);
  const icon = isRunning ? 'sync~spin' : isFailing(status) ? 'error' : passed > 0 ? 'check' : 'circle-slash';
  return `$(${icon}) KM: ${counts.join(', ') || (isRunning ? 'running' : 'no tests')}`;
}

export function isFailing({ failed, errors }: Status): boolean {
  return failed + errors > 0;
}
