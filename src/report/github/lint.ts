import { type LintReport, lintPassed, lintTally } from '../lint-text.ts';
import type { Output } from '../output.ts';
import { problemAnnotation } from './annotations.ts';
import { problemSections, publishToGitHub } from './publish.ts';

export function writeGithubLint(report: LintReport, output: Output): void {
  const { problems } = report;
  const heading = { markdown: `## ${lintPassed(report) ? '✅' : '❌'} km-test lint\n\n${lintTally(report)}` };
  publishToGitHub(output, [
    { annotations: problems.map(problemAnnotation), summary: [heading, ...problemSections(problems)] },
  ]);
}
