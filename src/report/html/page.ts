import { groupBy } from '../../common/collections.ts';
import { isError, type Problem } from '../../km/index.ts';
import { prettyProblems } from '../problem-text.ts';
import { plain } from '../terminal.ts';
import { ARROWHEADS } from './drawing.ts';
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
  /** What is not filtered, and comes after the entries. */
  readonly rest?: Content;
}

const SIGNS: Record<Tone, string> = { good: '✓', bad: '✗', unsure: '!', quiet: '–' };

/** The page is whole without it. A `.part` of an entry stays if it has the words that the entry's heading lacks. */
const FILTER = html`<script>
const form = document.getElementById('filter');
const textOf = (element) => element.textContent.toLowerCase();
const entries = [...document.querySelectorAll('.entry')];
function filter() {
  const words = form.elements.words.value.toLowerCase().split(/\\s+/).filter(Boolean);
  const status = form.elements.status.value;
  const has = (text) => words.every((word) => text.includes(word));
  for (const entry of entries) {
    entry.hidden = (status !== '' && entry.dataset.status !== status) || !has(textOf(entry));
    if (entry.hidden) continue;
    const heading = textOf(entry.firstElementChild);
    const parts = [...entry.querySelectorAll('.part')];
    const found = new Set(parts.filter((part) => has(heading + ' ' + textOf(part))));
    for (const part of parts) part.hidden = found.size > 0 && !found.has(part);
    for (const more of entry.querySelectorAll('.more')) {
      if (found.size < parts.length && [...found].some((part) => more.contains(part))) more.open = true;
    }
  }
  const count = entries.filter((entry) => !entry.hidden).length;
  const isFiltered = words.length > 0 || status !== '';
  form.elements.shown.value = isFiltered ? count + ' of ' + entries.length + ' shown' : '';
}
form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
form.hidden = false;
</script>`;

export function pageText({ command, tone, headline, summary, entries, rest }: Page): string {
  const isFiltered = entries.length > 1;
  const body = html`${ARROWHEADS}
<header class="${tone}">
<p class="command">${command}</p>
<h1>${headline}</h1>
${summary.map((line) => html`<p>${line}</p>`)}
</header>
${isFiltered && filterForm(entries)}
<main>
${entries.map(entryMarkup)}${rest}
</main>
${isFiltered && FILTER}`;
  return htmlPage({ title: `${command}: ${headline}`, style: STYLE, body: [body.text] });
}

function filterForm(entries: readonly Row[]): Markup {
  const choices = [...groupBy(entries, ({ status }) => status)].map(
    ([status, { length }]) =>
      html`<label><input type="radio" name="status" value="${status}">${status} <b>${length}</b></label>`,
  );
  return html`<form id="filter" role="search" autocomplete="off" hidden>
<label><input type="radio" name="status" value="" checked>all <b>${entries.length}</b></label>${choices}
<output name="shown" aria-live="polite"></output>
<input type="search" name="words" placeholder="Filter by name, slot or file" aria-label="Filter by text">
</form>`;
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
