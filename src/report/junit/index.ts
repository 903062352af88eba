import { counted } from '../../common/text.ts';
import type { Change } from '../../features/audit/index.ts';
import { isUnchecked, type RunResult, type TestResult } from '../../features/run/index.ts';
import { isError } from '../../km/index.ts';
import { alwaysFailingText } from '../audit-failing.ts';
import { inOrderOfConcern } from '../audit-groups.ts';
import { type AuditReport, auditSummary, causeHeading } from '../audit-text.ts';
import { type EditRow, editRows, failsAlone, findingText, verdictText } from '../edit-rows.ts';
import { EVIDENCE_NOTE } from '../edit-table.ts';
import { prettyFailure } from '../failure-text.ts';
import { failuresOf, todoPassedNote } from '../failures.ts';
import type { LintReport } from '../lint-text.ts';
import { plain } from '../terminal.ts';
import { downstreamText, wasAndIs } from '../witness-text.ts';
import { type JunitCase, problemCase } from './writer.ts';

export function junitRun({ problems, tests, roster = [] }: RunResult): JunitCase[] {
  const ran = tests.map((test): JunitCase => ({ ...test, outcome: outcomeOf(test) })).values();
  const inPlace = roster.map(
    ({ file, name, isChosen }) => (isChosen ? ran.next().value : undefined) ?? { file, name, isElsewhere: true },
  );
  return [...inPlace, ...ran, ...problems.filter(isError).map(problemCase)];
}

function outcomeOf(test: TestResult): JunitCase['outcome'] {
  const { status, reason, todoPassed } = test;
  if (status === 'passed')
    return test.cases === undefined
      ? undefined
      : { element: 'system-out', lines: [`No counterexample in ${counted(test.cases, 'case')}.`] };
  if (status === 'skipped') return { element: 'skipped', message: reason };
  if (todoPassed) return { element: 'system-out', lines: [todoPassedNote] };
  if (status === 'todo') return { element: 'skipped', message: reason ? `todo: ${reason}` : 'todo' };

  const failures = failuresOf(test);
  const [{ kind, message, error }] = failures;
  return {
    element: (kind === 'error' && !isUnchecked(error)) || kind === 'needs-lisp' ? 'error' : 'failure',
    type: error?.code ?? kind,
    message,
    lines: failures.flatMap((failure) => prettyFailure(failure, plain)),
  };
}

/** A failed case for each change, and a case for each edit that made none. */
export function junitAudit(report: AuditReport): JunitCase[] {
  const { changes, problems, exitCode, seconds, partial } = report;
  const outcome = { element: 'system-out', lines: auditSummary(report) } as const;
  const name = partial ? 'partial audit' : 'audit';
  const hasSummary = exitCode === 0 || (exitCode === 1 && partial !== undefined);
  const summary: JunitCase[] = hasSummary ? [{ file: 'km-test', name, seconds, outcome }] : [];
  const edits = editRows(report, report.edits).flatMap((row) => (row.edit.verdict === 'changed' ? [] : editCase(row)));
  return [
    ...summary,
    ...problems.map(problemCase),
    ...inOrderOfConcern(changes).map(changeCase),
    ...edits,
    ...failingCases(report),
  ];
}

/** It passes, since the base is no better. Its name has no count, so that its history is that of one case. */
function failingCases(report: AuditReport): JunitCase[] {
  const failing = alwaysFailingText(report);
  if (failing === undefined) return [];
  const outcome = { element: 'system-out', lines: [failing.title, ...failing.lines] } as const;
  return [{ file: 'km-test', name: 'questions that always fail', outcome }];
}

function changeCase({ steps, query, kind, before, after, causes, downstream = [] }: Change): JunitCase {
  const cause = causes.at(0);
  return {
    file: cause?.file ?? 'km-test',
    line: cause?.line,
    name: query,
    outcome: {
      element: 'failure',
      type: kind,
      message: wasAndIs({ before, after }),
      lines: [
        ...[...steps, query].map((form) => `KM> ${form}`),
        `before: ${before}`,
        `after: ${after}`,
        ...downstream.map((each) => `also changed in this case: ${downstreamText(each)}`),
        ...causes.map(causeHeading),
      ],
    },
  };
}

function editCase(row: EditRow): JunitCase {
  const { file, line, verdict, allowed } = row.edit;
  const head = { file, line, name: causeHeading(row.edit) };
  const message = `${verdictText(verdict)}: ${findingText(row)}`;
  if (allowed !== undefined) return { ...head, outcome: { element: 'skipped', message } };
  if (failsAlone(row)) return { ...head, outcome: { element: 'failure', type: verdict, message } };
  const lines = verdict === 'no-difference' ? [message, EVIDENCE_NOTE] : [message];
  return { ...head, outcome: { element: 'system-out', lines } };
}

export function junitLint({ command, problems }: LintReport): JunitCase[] {
  return problems.length === 0 ? [{ file: 'km-test', name: command }] : problems.map(problemCase);
}
