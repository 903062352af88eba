import type { LintReport } from '../lint-text.ts';
import type { Output } from '../output.ts';
import { countProblems } from '../problem-text.ts';
import { problemJson, writeJson } from './writer.ts';

export function writeJsonLint({ files, problems }: LintReport, output: Output): void {
  writeJson(output, { summary: { files, ...countProblems(problems) }, problems: problems.map(problemJson) });
}
