import { isError } from '../../km/index.ts';
import type { TestResult } from '../../run/results.ts';
import { prettyFailure } from '../failure-text.ts';
import { failuresOf, todoPassedNote } from '../failures.ts';
import type { RunReport } from '../output.ts';
import { plain } from '../terminal.ts';
import { type JunitCase, problemCase } from './writer.ts';

export function junitRun({ problems, tests }: RunReport): JunitCase[] {
  return [
    ...problems.filter(isError).map(problemCase),
    ...tests.map((test) => ({ ...test, outcome: outcomeOf(test) })),
  ];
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
    element: kind === 'error' || kind === 'needs-lisp' ? 'error' : 'failure',
    type: error?.code ?? kind,
    message,
    lines: failures.flatMap((failure) => prettyFailure(failure, plain)),
  };
}
