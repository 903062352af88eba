import type { LintReport } from '../lint-text.ts';
import { type JunitCase, problemCase } from './writer.ts';

export function junitLint({ problems }: LintReport): JunitCase[] {
  return problems.length === 0 ? [{ file: 'km-test', name: 'lint' }] : problems.map(problemCase);
}
