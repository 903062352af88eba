import { clip } from '../../common/text.ts';
import { escapeInMarkdown } from '../escape-markup.ts';
import type { Columns } from '../table.ts';
import type { Mood } from '../wording.ts';

/** Text from a KB or a spec, for a heading, a paragraph or a table cell. */
export function markdownText(text: string): string {
  return escapeInMarkdown(text).replace(/[\\*_[\]|~$]/g, '\\$&');
}

/** The same in a fixed-width font. */
export function markdownCode(text: string): string {
  return `<code>${markdownText(text)}</code>`;
}

/** The cells must be Markdown already. */
export function markdownTable(head: readonly string[], rows: readonly string[][], { figures }: Columns = {}): string {
  const alignment = head.map((_, column) => (figures?.includes(column) ? '--:' : '---'));
  return [head, alignment, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Lines to show as they are. Unlike a fence, nothing inside a `pre` element can end it once it is escaped. */
function markdownBlock(lines: readonly string[]): string {
  return `<pre lang="diff">\n${lines.map(escapeInMarkdown).join('\n')}\n</pre>`;
}

/** Markdown that is shown whole, then lines of plain text that may be cut short to make room for other sections. */
export interface SummarySection {
  readonly markdown: string;
  readonly lines?: readonly string[];
  /** If present, the lines are folded away behind this plain text. */
  readonly fold?: string;
}

const MARKS = { clean: '✅', unsure: '⚠️', changed: '⚠️', failed: '❌' };

/** What opens the summary of a command. The paragraphs must be Markdown already. */
export function opening(mood: Mood | undefined, title: string, ...paragraphs: string[]): SummarySection {
  return { markdown: [`## ${mood ? `${MARKS[mood]} ` : ''}${title}`, ...paragraphs].join('\n\n') };
}

/** Room for the note that sections were left out. */
const RESERVE = 200;
const SHORTEST_DETAILS = 100;

/** The sections as Markdown of at most `limit` bytes. Long details are cut first, and whole sections only after that. */
export function stepSummary(sections: readonly SummarySection[], limit: number): string {
  const room = limit - RESERVE;
  if (room < 0) return '';
  let share = sections.reduce((longest, { lines = [] }) => Math.max(longest, lines.join('\n').length), 0);
  let texts: string[];
  do {
    texts = sections.map((section) => sectionText(section, share));
    if (Buffer.byteLength(texts.join('')) <= room) return texts.join('');
    share = Math.min(room, Math.floor(share / 2));
  } while (share >= SHORTEST_DETAILS);

  const kept: string[] = [];
  let used = 0;
  for (const text of texts) {
    used += Buffer.byteLength(text);
    if (used > room) break;
    kept.push(text);
  }
  return `${kept.join('')}… and ${sections.length - kept.length} more, for which there is no room here: see the log.\n\n`;
}

function sectionText({ markdown, lines = [], fold }: SummarySection, share: number): string {
  if (lines.length === 0) return `${markdown}\n\n`;
  const block = markdownBlock(clip(lines.join('\n'), share).split('\n'));
  if (fold === undefined) return `${markdown}\n\n${block}\n\n`;
  return `${markdown}\n\n<details><summary>${escapeInMarkdown(fold)}</summary>\n\n${block}\n\n</details>\n\n`;
}
