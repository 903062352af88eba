import { clip } from '../../common/text.ts';
import { reasonsIn, type WhyResult } from '../../features/explain/index.ts';
import { drawing, TEST_LEGEND } from './drawing.ts';
import { html, multiline } from './markup.ts';
import { pageText, problemEntries } from './page.ts';
import { columns, prompts, section, whyTree } from './parts.ts';
import { SourceLines } from './source-lines.ts';

const LONGEST_HEADLINE = 120;

export function htmlWhy(result: WhyResult): string {
  const { forms, answer, why, graph, problems, exitCode } = result;
  const asked = [
    prompts(forms),
    answer !== undefined && html`<pre class="diff"><span>${multiline(answer)}</span></pre>`,
  ];
  const rest = html`<div class="sheet body">${columns(
    [section('Question', asked), section('Why', whyTree(why))],
    section('Instances', drawing(graph, TEST_LEGEND)),
  )}${section('Source', new SourceLines().excerpts(reasonsIn(why)))}</div>`;
  const tone = exitCode === 0 ? 'quiet' : 'bad';
  const entries = problemEntries(problems);
  return pageText({ command: 'km-test why', tone, headline: headlineOf(result), summary: [], entries, rest });
}

function headlineOf({ forms, missing, answer }: WhyResult): string {
  const query = clip(forms.at(-1) ?? '', LONGEST_HEADLINE);
  if (answer === undefined) return `${query} has no answer`;
  return missing === undefined ? `Why ${query} is ${clip(answer, LONGEST_HEADLINE)}` : `Is ${missing} in ${query}?`;
}
