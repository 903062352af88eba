import { isError, type Problem } from '../../km/index.ts';
import { prettyProblems } from '../problem-text.ts';
import { plain } from '../terminal.ts';
import { ARROWHEADS } from './drawing.ts';
import { FILTER_SCRIPT, filterForm } from './filter.ts';
import { type Content, html, htmlPage, type Markup, multiline } from './markup.ts';
import { STYLE } from './style.ts';

export type Tone = 'good' | 'bad' | 'unsure' | 'quiet';

/** One test, edit or problem: a row that unfolds, if it has a body. */
export interface Row {
  /** What it is filtered by, such as `failed`. */
  readonly status: string;
  readonly tone: Tone;
  readonly title: string;
  readonly place?: string;
  readonly remark?: string;
  readonly body?: Content;
  readonly isOpen?: boolean;
}

export interface Page {
  /** Such as `km-test audit`. */
  readonly command: string;
  readonly tone: Tone;
  readonly headline: string;
  readonly summary: readonly string[];
  readonly entries: readonly Row[];
  /** What comes after the entries. Each `card` in it is filtered too. */
  readonly rest?: Content;
}

const SIGNS: Record<Tone, string> = { good: '✓', bad: '✗', unsure: '!', quiet: '–' };

export function pageText({ command, tone, headline, summary, entries, rest }: Page): string {
  const isFiltered = entries.length > 0;
  const body = html`${ARROWHEADS}
<header class="${tone}">
<p class="command">${command}</p>
<h1>${headline}</h1>
${summary.map((line) => html`<p>${line}</p>`)}
</header>
${isFiltered && filterForm(entries.map(({ status }) => status))}
<main>
${entries.map(entryMarkup)}${rest}
</main>
${isFiltered && FILTER_SCRIPT}`;
  return htmlPage({ title: `${command}: ${headline}`, style: STYLE, body: [body.text] });
}

function entryMarkup({ status, tone, title, place, remark, body, isOpen }: Row): Markup {
  const heading = html`<span class="status"><span aria-hidden="true">${SIGNS[tone]}</span> ${status}</span>
<span class="title">${title} ${remark && html`<small>${remark}</small>`}</span>
<code class="place">${place}</code>`;
  if (!body)
    return html`<div class="entry ${tone}" data-status="${status}"><div class="heading">${heading}</div></div>\n`;
  return html`<details class="entry ${tone}" data-status="${status}"${isOpen && ' open'}><summary class="heading">${heading}</summary>
<div class="body">${body}</div></details>\n`;
}

/** A box below the entries. With a `status`, it is shown along with the entries that have that. */
export function card(content: Content, status?: string): Markup {
  return html`<div class="card body"${status && html` data-status="${status}"`}>${content}</div>\n`;
}

/** Errors start unfolded. */
export function problemEntries(problems: readonly Problem[]): Row[] {
  const entriesOf = (severity: Problem['severity'], tone: Tone, alike: readonly Problem[]): Row[] =>
    prettyProblems(alike, plain).map(([title, ...rest]) => ({
      status: severity,
      tone,
      title,
      body: rest.length > 0 && html`<pre>${multiline(rest.join('\n'))}</pre>`,
      isOpen: severity === 'error',
    }));
  const warnings = problems.filter((problem) => !isError(problem));
  return [...entriesOf('error', 'bad', problems.filter(isError)), ...entriesOf('warning', 'unsure', warnings)];
}
