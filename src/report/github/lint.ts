import { type LintReport, lintPassed, lintTally } from '../lint-text.ts';
import { problemAnnotation } from './annotations.ts';
import { opening } from './markdown.ts';
import { type GitHubReport, problemSections } from './publish.ts';

export function githubLint(report: LintReport): GitHubReport {
  const { problems } = report;
  const heading = opening(lintPassed(report) ? 'clean' : 'failed', `km-test ${report.command}`, lintTally(report));
  return { annotations: problems.map(problemAnnotation), summary: [heading, ...problemSections(problems)] };
}
