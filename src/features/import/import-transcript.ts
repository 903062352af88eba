import { basename, resolve } from 'node:path';
import { readBytes, textOf } from '../../kb/disk/files.ts';
import { refusal } from '../../kb/refusal.ts';
import { type Limits, type SpecDraft, type StepFailure } from '../run/index.ts';
import type { Omission } from './lines.ts';
import { readTranscript } from './read-transcript.ts';
import { type ImportedTest, testsOf } from './tests-of.ts';

/** A step that does not go today as it did in the transcript. */
export interface ChangedStep {
  /** In the transcript. */
  readonly line: number;
  readonly query: string;
  readonly failure: StepFailure;
}

export interface Imported {
  /** Those that were added to the spec. */
  readonly tests: readonly ImportedTest[];
  /** How many tests the spec had already. */
  readonly known: number;
  readonly differences: readonly ChangedStep[];
  /** The steps that were not tried, because an earlier one ran past a limit. */
  readonly untried: number;
  /** In order of line. */
  readonly omissions: readonly Omission[];
  /** The spec is locked, and so are the new tests. */
  readonly locked?: true;
}

/** Adds a transcript's sessions to a spec, with the transcript's answers. Throws a sentence if it cannot. */
export async function importTranscript(path: string, draft: SpecDraft, limits: Limits): Promise<Imported> {
  const [file, cwd] = [resolve(path), process.cwd()];
  const transcript = readTranscript(textOf(readBytes(file, cwd), file, cwd));
  const made = testsOf(transcript.exchanges, basename(path));
  const omissions = [...transcript.omissions, ...made.omissions].sort((a, b) => a.line - b.line);
  const { added, known, refused } = await draft.add(made.tests, { ...limits, keepsFailing: true });
  if (refused.length > 0)
    throw refusal('not-saved', `Nothing was written, as the spec would not run. ${refused[0].reason}`);
  await draft.store();
  const differences = added.flatMap(({ test, results: [result] }) =>
    result.steps.flatMap(({ query, failure }, step) => (failure ? { line: test.lines[step], query, failure } : [])),
  );
  const untried = added.reduce((sum, { test, results: [result] }) => sum + test.steps.length - result.steps.length, 0);
  return { tests: added.map(({ test }) => test), known, differences, untried, omissions, locked: draft.spec.locked };
}
