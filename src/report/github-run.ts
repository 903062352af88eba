import { type Annotation, problemAnnotation } from './annotations.ts';
import { type Failure, foldedFailures } from './failures.ts';
import { type GitHubReport, problemSections } from './github.ts';
import { markdownCode, markdownText } from './markdown.ts';
import { failureDetails } from './pretty-failure.ts';
import type { RunReport } from './run-reporter.ts';
import { runNotes, runTally } from './run-summary.ts';
import type { SummarySection } from './step-summary.ts';
import { plain } from './terminal.ts';
import { clip, placeText } from './wording.ts';

export function githubRun(report: RunReport): GitHubReport {
  const { problems, exitCode } = report;
  const failures = foldedFailures(report);
  return {
    annotations: [...problems.map(problemAnnotation), ...failures.map(failureAnnotation)],
    summary: [
      { markdown: `## ${exitCode === 0 ? '✅' : '❌'} km-test\n\n${runTally(report)}` },
      ...runNotes(report).map((lines) => ({ markdown: '', lines })),
      ...problemSections(problems),
      ...failures.map(failureSection),
    ],
  };
}

function failureAnnotation(failure: Failure): Annotation {
  const { file, line, test } = failure;
  return { level: 'error', file, line, title: test, message: failureDetails(failure, plain).join('\n') };
}

function failureSection(failure: Failure): SummarySection {
  return {
    markdown: `### ${markdownCode(placeText(failure))} ${markdownText(clip(failure.test, 200))}`,
    lines: failureDetails(failure, plain),
  };
}
