import { appendFileSync, statSync } from 'node:fs';
import type { Problem } from '../../km/index.ts';
import type { Output } from '../output.ts';
import { prettyProblems } from '../problem-text.ts';
import { plain } from '../terminal.ts';
import { type Annotation, annotationCommands } from './annotations.ts';
import { type SummarySection, stepSummary } from './markdown.ts';

/** GitHub drops a larger step summary whole. */
const SUMMARY_BYTES = 1024 * 1024;

export interface GitHubReport {
  readonly annotations: readonly Annotation[];
  readonly summary: readonly SummarySection[];
}

/** GitHub's limits are for a whole step, so a step's reports go out together. */
export function publishToGitHub(output: Output, reports: readonly GitHubReport[]): void {
  output.write(annotationCommands(reports.flatMap(({ annotations }) => annotations)));
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  const used = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  const sections = reports.flatMap(({ summary }) => summary);
  appendFileSync(file, stepSummary(sections, SUMMARY_BYTES - used));
}

export function problemSections(problems: readonly Problem[]): SummarySection[] {
  return prettyProblems(problems, plain).map((lines, index) => ({
    markdown: index === 0 ? '### Problems' : '',
    lines,
  }));
}
