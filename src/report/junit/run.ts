import { isUnchecked } from '../../features/run/checks/unchecked.ts';
import type { TestResult } from '../../features/run/results.ts';
import { isError } from '../../km/index.ts';
import { prettyFailure } from '../failure-text.ts';
import { failuresOf, todoPassedNote } from '../failures.ts';
import type { RunReport } from '../output.ts';
import { plain } from '../terminal.ts';
import { type JunitCase, problemCase } from './writer.ts';

export function junitRun({ problems, tests, roster = [] }: RunReport): JunitCase[] {
  const ran = tests.map((test): JunitCase => ({ ...test, outcome: outcomeOf(test) })).values();
  const inPlace = roster.map(
    ({ file, name, isChosen }) => (isChosen ? ran.next().value : undefined) ?? { file, name, isElsewhere: true },
  );
  return [...inPlace, ...ran, ...problems.filter(isError).map(problemCase)];
}

function outcomeOf(test: TestResult): JunitCase['outcome'] {
  const { status, reason, todoPassed } = test;
  if (status === 'passed') return undefined;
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
