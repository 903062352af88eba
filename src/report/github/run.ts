import { clip } from '../../common/text.ts';
import type { RunResult } from '../../features/run/index.ts';
import { type AuditReport, auditMood } from '../audit-text.ts';
import { type SharedCause, sharedCauseLines, sharedCauses, sharedCauseTitle } from '../failure-causes.ts';
import { failureDetails } from '../failure-text.ts';
import { type Failure, foldedFailures } from '../failures.ts';
import { runNotes, runTally } from '../run-text.ts';
import { plain } from '../terminal.ts';
import { placeText } from '../wording.ts';
import { type Annotation, problemAnnotation } from './annotations.ts';
import { markdownCode, markdownText, opening, type SummarySection } from './markdown.ts';
import { type GitHubReport, problemSections } from './publish.ts';

/** With an `audit` of the same KB, failures are traced to its edits, and the tests get a tick only if it has one too. */
export function githubRun(report: RunResult, audit?: AuditReport, { mayTick = true } = {}): GitHubReport {
  const { problems } = report;
  const failures = foldedFailures(report);
  const causes = sharedCauses(failures, audit);
  const grouped = new Set(causes.flatMap((cause) => cause.failures));
  const tick = mayTick && (audit === undefined || auditMood(audit) === 'clean') ? 'clean' : undefined;
  return {
    annotations: [
      ...problems.map(problemAnnotation),
      ...causes.map(causeAnnotation),
      ...failures.map(failureAnnotation),
    ],
    summary: [
      opening(report.exitCode === 0 ? tick : 'failed', 'km-test', runTally(report)),
      ...runNotes(report).map((lines) => ({ markdown: '', lines })),
      ...problemSections(problems),
      ...causes.flatMap(causeSections),
      ...failures.filter((failure) => !grouped.has(failure)).map(failureSection),
    ],
  };
}

function causeAnnotation(cause: SharedCause): Annotation {
  const { file, line } = cause;
  const message = sharedCauseLines(cause, plain).join('\n');
  return { level: 'error', file, line, title: sharedCauseTitle(cause), message, isOnEdit: true };
}

function causeSections(cause: SharedCause): SummarySection[] {
  return [
    { markdown: `### ${markdownText(sharedCauseTitle(cause))}\n\n${markdownCode(clip(cause.text, 200))}` },
    ...cause.failures.map((failure) => ({
      markdown: '',
      fold: `${placeText(failure)} ${clip(failure.test, 200)}`,
      lines: failureDetails(failure, plain),
    })),
  ];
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
