import { type LintReport, lintPassed, lintTally } from '../lint-text.ts';
import { problemAnnotation } from './annotations.ts';
import { type GitHubReport, problemSections } from './publish.ts';

export function githubLint(report: LintReport): GitHubReport {
  const { problems } = report;
  const heading = { markdown: `## ${lintPassed(report) ? '✅' : '❌'} km-test lint\n\n${lintTally(report)}` };
  return { annotations: problems.map(problemAnnotation), summary: [heading, ...problemSections(problems)] };
}
