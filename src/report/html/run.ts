import { counted } from '../../common/text.ts';
import type { RuleSource, TestResult, Update } from '../../features/run/index.ts';
import { sharedCauseLines, sharedCauses, sharedCauseTitle } from '../failure-causes.ts';
import { counterexampleLines } from '../failure-text.ts';
import { type Failure, failuresOf, foldedFailures, todoPassedNote } from '../failures.ts';
import { prettyProblem } from '../problem-text.ts';
import { type RunReport, runNotes, runTally } from '../run-text.ts';
import { plain } from '../terminal.ts';
import { placeText } from '../wording.ts';
import { drawing } from './drawing.ts';
import { type Content, html, multiline } from './markup.ts';
import { pageText, problemEntries, type Row, type Tone } from './page.ts';
import { columns, diffBlock, note, prompts, SourceLines, section, whyTree } from './parts.ts';

const MOST_DRAWINGS = 60;
const MOST_OPEN = 10;
const RULES_QUOTED = 1;
const LEGEND = { gone: 'missing', new: 'unexpected' };
const ORDER = ['failed', 'todo', 'skipped', 'passed'];
const TONES: Record<TestResult['status'], Tone> = { failed: 'bad', todo: 'unsure', skipped: 'quiet', passed: 'good' };
const ROLES: Record<RuleSource['role'], string> = { gave: 'gave an unexpected value', tried: 'was tried' };

export function htmlRun(report: RunReport): string {
  const tests = report.tests.toSorted((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status));
  const graphs = tests.flatMap(failuresOf).flatMap(({ graph }) => graph ?? []);
  const drawn = new Set<unknown>(graphs.slice(0, MOST_DRAWINGS));
  const sources = new SourceLines(report.textOf);
  const testEntries = tests.map((test, index): Row => {
    const parts = failuresOf(test).map((failure) =>
      failurePart(drawn.has(failure.graph) ? failure : { ...failure, graph: undefined }, sources),
    );
    return {
      status: test.status,
      tone: TONES[test.status],
      title: test.name,
      place: placeText(test),
      remark: test.todoPassed ? todoPassedNote : test.reason,
      body: parts.length > 0 && parts,
      isOpen: test.status === 'failed' && index < MOST_OPEN,
    };
  });
  const undrawn = `The first ${MOST_DRAWINGS} of ${counted(graphs.length, 'failure')} are drawn: --grep picks others.`;
  return pageText({
    command: 'km-test',
    tone: report.exitCode === 0 ? 'good' : 'bad',
    headline: runTally(report),
    summary: [`Ran for ${report.seconds.toFixed(2)} s.`, ...(graphs.length > MOST_DRAWINGS ? [undrawn] : [])],
    entries: [...problemEntries(report.problems), ...report.updates.map(updateEntry), ...testEntries],
    rest: closingNotes(report),
  });
}

function failurePart(failure: Failure, sources: SourceLines): Content {
  const { query, message, error, why, graph, sources: rules = [] } = failure;
  const found = [
    query !== undefined && prompts([query]),
    !(error && message.includes(error.message)) && html`<p>${message}</p>`,
    error && html`<pre class="problem">${multiline(prettyProblem(error, plain).join('\n'))}</pre>`,
    answers(failure),
    failure.counterexample && html`<pre>${multiline(counterexampleLines(failure).join('\n'))}</pre>`,
  ];
  const quoted = rules.slice(0, RULES_QUOTED).map((rule) => sources.excerpt(rule, ROLES[rule.role]) ?? ruleNote(rule));
  const lines = [sources.excerpt(failure, 'the test'), ...quoted, ...rules.slice(RULES_QUOTED).map(ruleNote)];
  return html`<div class="part">${columns(
    [section('What happened', found), section('Why', whyTree(why))],
    section('Instances', drawing(graph, LEGEND)),
  )}${section('Source', lines.some(Boolean) && lines)}</div>`;
}

function ruleNote({ file, line, role, rule }: RuleSource): Content {
  return note(`${placeText({ file, line })} ${ROLES[role]}: ${rule}`);
}

function answers({ diff, expected, actual }: Failure): Content {
  if (diff?.some(({ kind }) => kind !== 'same')) return diffBlock(diff);
  return [
    expected !== undefined && html`<pre>expected: ${multiline(expected)}</pre>`,
    actual !== undefined && html`<pre>actual:   ${multiline(actual)}</pre>`,
  ];
}

function updateEntry({ file, line, test, query, diff, after }: Update): Row {
  const body = [prompts([query]), diffBlock(diff.length > 0 ? diff : [{ kind: 'unexpected', text: after }])];
  return { status: 'updated', tone: 'unsure', title: test, place: placeText({ file, line }), body };
}

function closingNotes(report: RunReport): Content {
  const causes = sharedCauses(foldedFailures(report)).map((cause) => [
    sharedCauseTitle(cause),
    ...sharedCauseLines(cause, plain),
  ]);
  return [...causes, ...runNotes(report)].map(
    (lines) => html`<pre class="card body">${multiline(lines.join('\n'))}</pre>`,
  );
}
