import { readFileSync } from 'node:fs';
import type { MutateResult } from '../../features/mutate/index.ts';
import { escapeMarkup } from '../escape-markup.ts';
import { mutateSummary, nextStep } from '../mutate-text.ts';
import { prettyProblems } from '../problem-text.ts';
import { plain } from '../terminal.ts';
import { dataElement, htmlPage } from './markup.ts';
import { isCoverageCut, viewerReport } from './viewer-report.ts';

const STYLE = `
body { margin: 0; font-family: system-ui, sans-serif; overflow-wrap: anywhere; }
header { padding: 0.75rem 1rem; border-bottom: 1px solid #8886; }
header p { margin: 0.25rem 0; }
header p:first-child { font-weight: 600; }
header pre { overflow-x: auto; }
header small { opacity: 0.75; }
mutation-test-report-app { overflow-wrap: normal; }`;

/** By element. The viewer is laid out for a wide screen, in shadow trees that the page's own style cannot reach. */
const VIEWER_STYLES = {
  'mutation-test-report-app': `
    .container { padding-inline: 0.5rem; }
    mte-theme-switch { position: static; }
    h1 { overflow-wrap: anywhere; }
    @media (max-width: 48rem) {
      h1 { font-size: 1.5rem; }
      h1 small { display: none; }
      mte-theme-switch { padding-top: 0.25rem; }
    }`,
  'mte-breadcrumb': 'ol { flex-wrap: wrap; overflow-wrap: anywhere; }',
  'mte-metrics-table': '.text-red-700 { color: light-dark(#b3261e, #ff958c); }',
  'mte-state-filter': `
    .sticky { flex-wrap: wrap; gap: 0.5rem 1.25rem; }
    [data-status] { margin-right: 0; white-space: nowrap; }
    @media (max-width: 48rem) { .sticky { column-gap: 0.75rem; padding: 1.75rem 0 0.5rem; } }`,
  'mte-test-file': 'li { margin-block: 0; overflow-wrap: anywhere; }',
  'mte-drawer-mutant': 'mte-drawer { margin-left: -0.5rem; overflow-wrap: anywhere; }',
  'mte-drawer-test': 'mte-drawer { margin-left: -0.5rem; overflow-wrap: anywhere; }',
};

/** It must run before any of the elements is made. */
const RESTYLE_VIEWER = `
for (const [name, css] of Object.entries(${JSON.stringify(VIEWER_STYLES)})) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  customElements.get(name).elementStyles.push(sheet);
}`;

const START_VIEWER = `
const app = document.querySelector('mutation-test-report-app');
app.addEventListener('theme-changed', () => {
  document.body.style.backgroundColor = app.themeBackgroundColor;
  document.documentElement.style.colorScheme = app.theme;
});
app.report = JSON.parse(document.getElementById('report').textContent);`;

const FIRST_KILLER = 'Only the first test to fail on a mutant is shown as killing it.';
const COVERAGE_CUT = 'To keep the page small, it names only some of the tests that cover each mutant.';

export function htmlMutate(result: MutateResult): string {
  const paragraphs = [...mutateSummary(result), ...nextStep(result)].map((line) => `<p>${escapeMarkup(line)}</p>`);
  const notes = [result.summary.killed > 0 && FIRST_KILLER, isCoverageCut(result) && COVERAGE_CUT].filter(Boolean);
  if (notes.length > 0) paragraphs.push(`<p><small>${notes.join(' ')}</small></p>`);
  const problems = prettyProblems(result.problems, plain).map(
    (lines) => `<pre>${lines.map(escapeMarkup).join('\n')}</pre>`,
  );
  const body = ['<header>', ...paragraphs, ...problems, '</header>', ...viewerElements(result)];
  return htmlPage({ title: 'km-test mutate', style: STYLE, body });
}

function viewerElements(result: MutateResult): string[] {
  if (result.mutants.length === 0) return [];
  // The bundler puts it beside the chunks.
  const viewer = readFileSync(new URL('./mutation-viewer.js', import.meta.url), 'utf8');
  return [
    `<script>${viewer}</script>`,
    `<script>${RESTYLE_VIEWER}</script>`,
    '<mutation-test-report-app title-postfix="km-test mutate"></mutation-test-report-app>',
    dataElement('report', viewerReport(result)),
    `<script>${START_VIEWER}</script>`,
  ];
}
