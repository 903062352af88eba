import { readFileSync } from 'node:fs';
import type * as Schema from 'mutation-testing-report-schema';
import { groupBy } from '../../common/collections.ts';
import type { MutantResult, MutateResult } from '../../features/mutate/index.ts';
import { escapeMarkup } from '../escape-markup.ts';
import { killingTestLines, mutateSummary, nextStep, slipText } from '../mutate-text.ts';
import { prettyProblems } from '../problem-text.ts';
import { plain } from '../terminal.ts';
import { dataElement, htmlPage } from './markup.ts';

const STATES = { killed: 'Killed', survived: 'Survived', invalid: 'CompileError', ignored: 'Ignored' } as const;
const STYLE = `
body { margin: 0; font-family: system-ui, sans-serif; }
header { padding: 0.75rem 1rem; border-bottom: 1px solid #8886; }
header p { margin: 0.25rem 0; }
header pre { overflow-x: auto; }`;

const START_VIEWER = `
const app = document.querySelector('mutation-test-report-app');
app.addEventListener('theme-changed', () => {
  document.body.style.backgroundColor = app.themeBackgroundColor;
  document.documentElement.style.colorScheme = app.theme;
});
app.report = JSON.parse(document.getElementById('report').textContent);`;

export function htmlMutate(result: MutateResult): string {
  const paragraphs = [...mutateSummary(result), ...nextStep(result)].map((line) => `<p>${escapeMarkup(line)}</p>`);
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
    '<mutation-test-report-app title-postfix="km-test mutate"></mutation-test-report-app>',
    dataElement('report', viewerReport(result)),
    `<script>${viewer}</script>`,
    `<script>${START_VIEWER}</script>`,
  ];
}

/** The result in the format of mutation-testing-report-schema. It lists only the tests that killed something. */
function viewerReport({ mutants, sources }: MutateResult): Schema.MutationTestResult {
  const killers = new Map(mutants.flatMap(({ killedBy }) => (killedBy ? [[JSON.stringify(killedBy), killedBy]] : [])));
  const testIds = new Map([...killers.keys()].map((key, index) => [key, String(index)]));
  const idOf = (test: MutantResult['killedBy']): string => testIds.get(JSON.stringify(test)) ?? '';

  const numbered = mutants.map((mutant, index) => ({ mutant, id: String(index) }));
  const files = [...groupBy(numbered, ({ mutant }) => mutant.file)].map(([file, group]) => {
    // The viewer knows no other line end.
    const source = sources[file].replace(/\r\n?/g, '\n');
    const shown = group.map(({ mutant, id }) => ({
      id,
      ...viewerMutant(mutant),
      killedBy: mutant.killedBy && [idOf(mutant.killedBy)],
    }));
    return [file, { language: 'km', source, mutants: shown }] as const;
  });
  const testFiles = [...groupBy(killers.values(), ({ file }) => file)].map(([file, group]) => {
    const tests = group.map((test) => ({
      id: idOf(test),
      name: test.name,
      location: { start: { line: test.line, column: 1 } },
    }));
    return [file, { tests }] as const;
  });
  return {
    schemaVersion: '2',
    thresholds: { high: 90, low: 60 },
    framework: { name: 'km-test' },
    files: Object.fromEntries(files),
    testFiles: Object.fromEntries(testFiles),
  };
}

function viewerMutant(mutant: MutantResult): Omit<Schema.MutantResult, 'id'> {
  const { line, column, endLine, endColumn, operator, replacement, status } = mutant;
  return {
    mutatorName: operator,
    description: slipText(mutant),
    location: { start: { line, column }, end: { line: endLine, column: endColumn } },
    replacement: replacement.replace(/\r\n?/g, '\n'),
    status: STATES[status],
    statusReason: reasonFor(mutant),
  };
}

function reasonFor(mutant: MutantResult): string | undefined {
  if (mutant.status === 'killed') return undefined;
  if (mutant.status === 'invalid') return 'The KB no longer loads.';
  if (mutant.witness === undefined) return 'Probably equivalent: no scenario was found that tells it from the KB.';
  return killingTestLines(mutant).join('\n');
}
