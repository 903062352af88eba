// What the pages of a run, an audit and `why` are made of.

import { resolve } from 'node:path';
import { getOrMake } from '../../common/collections.ts';
import { clip, splitLines } from '../../common/text.ts';
import type { WhyNode } from '../../features/explain/index.ts';
import type { DiffLine } from '../../features/run/index.ts';
import { textIfReadable } from '../../kb/disk/files.ts';
import { prettyDiff } from '../diff-text.ts';
import { plain } from '../terminal.ts';
import { placeText } from '../wording.ts';
import { type Content, html, type Markup, multiline } from './markup.ts';

const LINES_AROUND = 2;
const MOST_MARKED_LINES = 12;
const LONGEST_LINE = 400;
const TAB_STOP = 8;
const MOST_DIFF_LINES = 60;
const OPEN_LEVELS = 3;

export function section(heading: string, content: Content): Content {
  return content && html`<section><h2>${heading}</h2>${content}</section>\n`;
}

/** Side by side, where the screen is wide enough. */
export function columns(left: Content, right: Content): Markup {
  return html`<div class="columns"><div class="column">${left}</div>${right}</div>`;
}

export function note(text: string | false | undefined): Content {
  return text && html`<p class="note">${text}</p>`;
}

export function prompts(forms: readonly string[]): Markup {
  return html`<div class="prompts">${forms.map((form) => html`<pre>${multiline(form)}</pre>`)}</div>`;
}

export function diffBlock(diff: readonly DiffLine[]): Markup {
  const lines = prettyDiff(diff, plain, MOST_DIFF_LINES).map((line) => {
    if (line.startsWith('-')) return html`<del>${line}</del>`;
    return line.startsWith('+') ? html`<ins>${line}</ins>` : html`<span>${line}</span>`;
  });
  return html`<pre class="diff">${lines}</pre>`;
}

export function whyTree(nodes: readonly WhyNode[] | undefined, level = 1): Content {
  if (nodes === undefined || nodes.length === 0) return undefined;
  const items = nodes.map(({ text, file, line, children }) => {
    const sentence = html`${text} <code class="place">${placeText({ file, line })}</code>`;
    if (children.length === 0) return html`<li>${sentence}</li>`;
    return html`<li><details${level <= OPEN_LEVELS && ' open'}><summary>${sentence}</summary>${whyTree(children, level + 1)}</details></li>`;
  });
  return html`<ul class="why">${items}</ul>`;
}

/** The lines of files, each split once. */
export class SourceLines {
  private readonly lines = new Map<string, readonly string[]>();

  constructor(
    private readonly textOf: (file: string) => string | undefined = (file) => textIfReadable(resolve(file)),
  ) {}

  /** What starts on that line, with its neighbours. Nothing, if the file or the line is not to be had. */
  excerpt({ file, line }: { file: string; line: number }, remark?: string): Content {
    const text = this.lines.has(file) ? undefined : this.textOf(file);
    const lines = getOrMake(this.lines, file, () => (text ? splitLines(text.trimEnd()) : []));
    if (lines[line - 1] === undefined) return undefined;
    const last = endOfBlock(lines, line);
    const first = Math.max(1, line - LINES_AROUND);
    const rows = lines.slice(first - 1, last + 1).map((text, index) => {
      const number = first + index;
      const row = html`<span data-line="${number}">${withoutTabs(clip(text, LONGEST_LINE))}</span>`;
      return number >= line && number <= last ? html`<mark>${row}</mark>` : row;
    });
    return html`<figure class="source"><figcaption><code>${placeText({ file, line })}</code> ${remark}</figcaption><pre>${rows}</pre></figure>`;
  }
}

/** The last of the lines that follow this one and are indented further. Lines count from 1. */
function endOfBlock(lines: readonly string[], line: number): number {
  const indentOf = (text = ''): number => withoutTabs(text).search(/\S/);
  let last = line;
  while (last - line + 1 < MOST_MARKED_LINES && indentOf(lines[last]) > indentOf(lines[line - 1])) last++;
  return last;
}

function withoutTabs(line: string): string {
  return line.replace(/([^\t]*)\t/g, (_, before: string) => before + ' '.repeat(TAB_STOP - (before.length % TAB_STOP)));
}
