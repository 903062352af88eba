import { counted } from '../common/text.ts';
import type { Problem } from '../km/index.ts';
import { countProblems, problemTally } from './problem-text.ts';

export interface LintReport {
  readonly command: 'lint' | 'check';
  readonly files: number;
  readonly problems: readonly Problem[];
}

export function lintPassed({ problems }: LintReport): boolean {
  return countProblems(problems).errors === 0;
}

/** `3 files: 2 errors, 1 warning` */
export function lintTally({ files, problems }: LintReport): string {
  return `${counted(files, 'file')}: ${problemTally(problems)}`;
}
