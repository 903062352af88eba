import { failureDetails } from '../failure-text.ts';
import { type Failure, foldedFailures } from '../failures.ts';
import type { RunReport } from '../output.ts';
import { runNotes, runTally } from '../run-text.ts';
import { plain } from '../terminal.ts';
import { clip, placeText } from '../wording.ts';
import { type Annotation, problemAnnotation } from './annotations.ts';
import { markdownCode, markdownText, type SummarySection } from './markdown.ts';
import { type GitHubReport, problemSections } from './publish.ts';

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
