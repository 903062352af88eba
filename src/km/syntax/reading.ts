import type { Problem } from './problem.ts';
import { type ReadForm, readForms } from './reader.ts';
import type { Source } from './source.ts';

/** What reading a KM file for loading gives, in order. Terms are immutable, so any engine can load it, any number of times. */
export type Reading = readonly (ReadForm | Problem)[];

/** KM evaluates a form that closes too early as far as it goes, and only then meets the mistake. */
export function readForLoading(source: Source, onProblem: (problem: Problem) => void): Iterable<ReadForm> {
  return readForms(source, onProblem, { keepsCutShort: true });
}

export function readAll(source: Source): Reading {
  const reading: (ReadForm | Problem)[] = [];
  for (const form of readForLoading(source, (problem) => reading.push(problem))) reading.push(form);
  return reading;
}

/** Gives what `readForLoading` would. */
export function* replay(reading: Reading, onProblem: (problem: Problem) => void): Iterable<ReadForm> {
  for (const item of reading) {
    if ('term' in item) yield item;
    else onProblem(item);
  }
}
