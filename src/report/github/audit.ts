import type { AuditResult } from '../../audit/results.ts';
import { byEveryCause, byNearestCause, type CauseGroup, type FoldedChange, foldChanges } from '../audit-groups.ts';
import { auditSummary, causeText, changeTally, foldNotes, groupLines } from '../audit-text.ts';
import type { Output } from '../output.ts';
import { plain } from '../terminal.ts';
import { clip, placeText } from '../wording.ts';
import { type Annotation, problemAnnotation } from './annotations.ts';
import { markdownCode, markdownText, type SummarySection } from './markdown.ts';
import { type GitHubReport, problemSections, publishToGitHub } from './publish.ts';

const ROWS_SHOWN = 100;
const LONGEST_CELL = 300;
const MARK_BY_EXIT_CODE = { 0: '✅', 1: '⚠️', 2: '❌' };

export function writeGithubAudit(result: AuditResult, output: Output): void {
  publishToGitHub(output, [githubAudit(result)]);
}

/** A warning on each edited line, and a table of changes for each edit. */
export function githubAudit(result: AuditResult): GitHubReport {
  const { changes, problems, exitCode } = result;
  const summary = exitCode === 2 ? [] : auditSummary(result).map(markdownText);
  return {
    annotations: [...problems.map(problemAnnotation), ...byEveryCause(changes).map(causeAnnotation)],
    summary: [
      { markdown: `## ${MARK_BY_EXIT_CODE[exitCode]} km-test audit\n\n${summary.join('\\\n')}` },
      ...problemSections(problems),
      ...byNearestCause(changes).map(causeSection),
    ],
  };
}

function causeAnnotation(group: CauseGroup): Annotation {
  const { cause, changes } = group;
  const message = [causeText(cause), ...groupLines(group, plain)].join('\n');
  const title = changeTally(changes);
  return { level: 'warning', file: cause?.file, line: cause?.line, title, message, isOnEdit: true };
}

function causeSection({ cause, changes }: CauseGroup): SummarySection {
  const folded = foldChanges(changes);
  const place = cause ? `${markdownCode(placeText(cause))} ` : '';
  const lines = [
    `### ${place}${markdownText(clip(causeText(cause), LONGEST_CELL))}`,
    '',
    '| Question | Before | After | Notes |',
    '|---|---|---|---|',
    ...folded.slice(0, ROWS_SHOWN).map(row),
    ...(folded.length > ROWS_SHOWN ? ['', `… and ${folded.length - ROWS_SHOWN} more: see the log.`] : []),
  ];
  return { markdown: lines.join('\n') };
}

function row(folded: FoldedChange): string {
  const { query, before, after } = folded.change;
  const cells = [query, before, after].map((text) => markdownCode(clip(text, LONGEST_CELL)));
  return `| ${[...cells, markdownText(foldNotes(folded).join('; '))].join(' | ')} |`;
}
