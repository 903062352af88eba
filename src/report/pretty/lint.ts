import { type LintReport, lintPassed, lintTally } from '../lint-text.ts';
import { type Output, writeBlocks } from '../output.ts';
import { prettyProblems } from '../problem-text.ts';

export function writePrettyLint(report: LintReport, output: Output): void {
  const { style } = output;
  const paint = lintPassed(report) ? style.green : style.red;
  writeBlocks(output, [...prettyProblems(report.problems, style), [paint(lintTally(report))]]);
}
