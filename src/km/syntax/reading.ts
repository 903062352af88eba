import { allowanceFor } from './allowances.ts';
import { type Problem, placeAt } from './problem.ts';
import { type ReadForm, readForms } from './reader.ts';
import type { Range, Source } from './source.ts';
import { NIL } from './term.ts';

/** What reading a KM file for loading gives, in order. Terms are immutable, so any engine can load it, any number of times. */
export type Reading = readonly (ReadForm | Problem)[];

/** KM evaluates a form that closes too early as far as it goes, and only then meets the mistake. */
export function readForLoading(source: Source, onProblem: (problem: Problem) => void): Iterable<ReadForm> {
  return untilNil(readForms(source, onProblem, { keepsCutShort: true }), (problem) => {
    if (!allowanceFor(source, problem.line, problem.code)) onProblem(problem);
  });
}

/** KM quirk: a top-level `NIL` or `()` ends a file. That is an error if more than comments follow it. */
export function* untilNil(forms: Iterable<ReadForm>, onProblem: (problem: Problem) => void): Iterable<ReadForm> {
  for (const form of forms) {
    if (form.term !== NIL) {
      yield form;
      continue;
    }
    if (isFollowed(form.span)) {
      const message = 'KM takes this for the end of the file, and loads nothing after it.';
      onProblem({ severity: 'error', code: 'top-level-nil', message, fix: 'Remove it.', ...placeAt(form.span) });
    }
    return;
  }
}

function isFollowed({ source, end }: Range): boolean {
  const mistakes: Problem[] = [];
  const [next] = readForms(source, (problem) => mistakes.push(problem), { from: end });
  return next !== undefined || mistakes.length > 0;
}

export function readAll(source: Source): Reading {
  const reading: (ReadForm | Problem)[] = [];
  for (const form of readForLoading(source, (problem) => reading.push(problem))) reading.push(form);
  return reading;
}

/** Gives what `readForLoading` would. */
export function* replay(reading: Iterable<Reading[number]>, onProblem: (problem: Problem) => void): Iterable<ReadForm> {
  for (const item of reading) {
    if ('term' in item) yield item;
    else onProblem(item);
  }
}
