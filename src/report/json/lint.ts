import type { LintReport } from '../lint-text.ts';
import { countProblems } from '../problem-text.ts';
import { problemJson } from './writer.ts';

export function jsonLint({ files, problems }: LintReport): object {
  return { summary: { files, ...countProblems(problems) }, problems: problems.map(problemJson) };
}
