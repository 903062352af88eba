import { counted } from '../../common/text.ts';
import { reasonsIn } from '../../features/explain/index.ts';
import { problemKey, type RuleSource, type TestResult, type Update } from '../../features/run/index.ts';
import { type SharedCause, sharedCauses, sharedCauseTitle } from '../failure-causes.ts';
import { counterexampleLines } from '../failure-text.ts';
import { type Failure, failuresOf, foldedFailures, notRunText, todoPassedNote } from '../failures.ts';
import { type RunReport, runNotes, runTally } from '../run-text.ts';
import { placeText } from '../wording.ts';
import { drawing, TEST_LEGEND } from './drawing.ts';
import { type Content, html, more, multiline } from './markup.ts';
import { card, pageText, problemEntries, type Row, type Tone } from './page.ts';
import { columns, diffBlock, note, problemBlock, prompts, section, whyTree } from './parts.ts';
import { SourceLines } from './source-lines.ts';

const MOST_DRAWINGS = 60;
const MOST_OPEN = 10;
const FAILURES_LISTED = 5;
const ORDER = ['failed', 'todo', 'skipped', 'passed'];
const TONES: Record<TestResult['status'], Tone> = { failed: 'bad', todo: 'unsure', skipped: 'quiet', passed: 'good' };
const ROLES: Record<RuleSource['role'], string> = { gave: 'gave an unexpected value', tried: 'was tried' };

export function htmlRun(report: RunReport): string {
  const tests = report.tests.toSorted((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status));
  const graphs = tests.flatMap(failuresOf).flatMap(({ graph }) => graph ?? []);
  const drawn = new Set<unknown>(graphs.slice(0, MOST_DRAWINGS));
  const sources = new SourceLines(report.textOf);
  const shownErrors = new Set(report.problems.map(problemKey));
  const testEntries = tests.map((test, index): Row => {
    const { status, error } = test;
    const heading = { status, tone: TONES[status], title: test.name, place: placeText(test) };
    if (error && test.steps.length === 0) {
      if (shownErrors.has(problemKey(error))) return { ...heading, remark: notRunText(error) };
      shownErrors.add(problemKey(error));
    }
    const parts = failuresOf(test).map((failure) =>
      failurePart(drawn.has(failure.graph) ? failure : { ...failure, graph: undefined }, sources),
    );
    return {
      ...heading,
      remark: test.todoPassed ? todoPassedNote : test.reason,
      body: parts.length > 0 ? parts : stepsPart(test),
      isOpen: status === 'failed' && index < MOST_OPEN,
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

/** What a test that did not fail has asked. */
function stepsPart({ steps }: TestResult): Content {
  return steps.length > 0 && html`<div class="part">${prompts(steps.map(({ query }) => query))}</div>`;
}

function failurePart(failure: Failure, sources: SourceLines): Content {
  const { query, message, error, graph, sources: rules = [], wholeWhy: why = failure.why ?? [] } = failure;
  const found = [
    query !== undefined && prompts([query]),
    !(error && message.includes(error.message)) && html`<p>${message}</p>`,
    problemBlock(error),
    answers(failure),
    failure.counterexample && html`<pre>${multiline(counterexampleLines(failure).join('\n'))}</pre>`,
  ];
  const named = [...reasonsIn(why), ...(error ? [error, ...(error.related ?? [])] : []), ...rules.slice(0, 1)];
  const lines = [
    sources.excerpts([failure, ...named]),
    rules.length > 0 && more(`${counted(rules.length, 'rule')} behind the answer`, rules.map(ruleNote)),
  ];
  return html`<div class="part">${columns(
    [section('What happened', found), section('Why', whyTree(why))],
    section('Instances', drawing(graph, TEST_LEGEND)),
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
  return [
    sharedCauses(foldedFailures(report)).map(causeCard),
    runNotes(report).map((lines) => card(html`<pre>${multiline(lines.join('\n'))}</pre>`)),
  ];
}

function causeCard(cause: SharedCause): Content {
  const items = cause.failures.map((each) => html`<li>${each.test} <code class="place">${placeText(each)}</code></li>`);
  const rest = items.splice(FAILURES_LISTED);
  return card(
    html`<p><strong>${sharedCauseTitle(cause)}</strong></p><pre>${cause.text}</pre><ul>${items}</ul>${rest.length > 0 && more(`${rest.length} more`, html`<ul>${rest}</ul>`)}`,
    'failed',
  );
}
