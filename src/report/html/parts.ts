// What the pages of a run, an audit and `why` are made of.

import { counted } from '../../common/text.ts';
import { isErrorLine } from '../../compare/index.ts';
import type { WhyNode } from '../../features/explain/index.ts';
import type { DiffLine } from '../../features/run/index.ts';
import type { Problem } from '../../km/index.ts';
import { prettyDiff, wholeDiff } from '../diff-text.ts';
import { prettyProblem } from '../problem-text.ts';
import { plain } from '../terminal.ts';
import { placeText } from '../wording.ts';
import { type Content, html, type Markup, more, multiline } from './markup.ts';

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

/** If it folds some lines away, the whole diff unfolds below it. */
export function diffBlock(diff: readonly DiffLine[]): Content {
  const [short, whole] = [prettyDiff(diff, plain, MOST_DIFF_LINES), wholeDiff(diff, plain)];
  const block = (lines: readonly string[]): Markup => html`<pre class="diff">${lines.map(diffLine)}</pre>`;
  return [block(short), short.length < whole.length && more(`All ${whole.length} lines`, block(whole))];
}

function diffLine(line: string): Markup {
  if (line.startsWith('-')) return html`<del>${line}</del>`;
  if (!line.startsWith('+')) return html`<span>${line}</span>`;
  return isErrorLine(line.slice(2)) ? html`<ins class="error">${line}</ins>` : html`<ins>${line}</ins>`;
}

/** With its code, its message and its place. */
export function problemBlock(problem: Problem | undefined): Content {
  return problem && html`<pre class="problem">${multiline(prettyProblem(problem, plain).join('\n'))}</pre>`;
}

export function whyTree(nodes: readonly WhyNode[] | undefined, level = 1): Content {
  if (nodes === undefined || nodes.length === 0) return undefined;
  const items = nodes.map(({ text, file, line, children, omitted }) => {
    const sentence = html`${text} <code class="place">${placeText({ file, line })}</code>${omitted !== undefined && html` <small>${counted(omitted, 'more reason')} below this: km-test why gives them all.</small>`}`;
    if (children.length === 0) return html`<li>${sentence}</li>`;
    return html`<li><details${level <= OPEN_LEVELS && ' open'}><summary>${sentence}</summary>${whyTree(children, level + 1)}</details></li>`;
  });
  return html`<ul class="why">${items}</ul>`;
}
