import { basename, resolve } from 'node:path';
import { sameItems } from '../../common/same-items.ts';
import { squeeze } from '../../common/squeeze.ts';
import { decodeText } from '../../kb/disk/encoding.ts';
import { readText } from '../../kb/disk/files.ts';
import { storeFile } from '../../kb/disk/replace-file.ts';
import { isError } from '../../km/index.ts';
import { onlyAddsTests, testLines, withTests, yamlValue } from '../../spec/index.ts';
import type { RunOptions } from '../run/options.ts';
import type { StepFailure, TestResult } from '../run/results.ts';
import { runDraft } from '../run/run-specs.ts';
import type { SpecFile } from '../run/updates/save-witnesses.ts';
import { withAllowances } from '../run/updates/with-allowances.ts';
import type { Omission } from './lines.ts';
import { readTranscript } from './read-transcript.ts';
import { type ImportedTest, testsOf } from './tests-of.ts';

export type Limits = Pick<RunOptions, 'timeout' | 'maxSteps'>;

/** A step that does not go today as it did in the transcript. */
export interface Difference {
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
  readonly differences: readonly Difference[];
  /** The steps that were not tried, because an earlier one ran past a limit. */
  readonly untried: number;
  /** In order of line. */
  readonly omissions: readonly Omission[];
}

/** Adds a transcript's sessions to a spec, with the transcript's answers. Throws a sentence if it cannot. */
export async function importTranscript(path: string, file: SpecFile, limits: Limits): Promise<Imported> {
  const transcript = readTranscript(readText(resolve(path), process.cwd()));
  const made = testsOf(transcript.exchanges, basename(path));
  const omissions = [...transcript.omissions, ...made.omissions].sort((a, b) => a.line - b.line);
  const oldText = squeeze(decodeText(file.bytes).text.replace(/^ *allow: .*/gm, ''));
  const tests = made.tests.filter((test) => !oldText.includes(squeeze(testLines(test, 0, yamlValue).join('\n'))));
  const known = made.tests.length - tests.length;
  if (tests.length === 0) return { tests, known, differences: [], untried: 0, omissions };

  const first = await tryAllSteps(file, tests, limits);
  const allowing = tests.map((test, index) => withAllowances(test, first.results[index]));
  const { bytes, results } = sameItems(allowing, tests) ? first : await tryAllSteps(file, allowing, limits);
  await storeFile(file.path, file.exists ? file.bytes : undefined, bytes);
  const differences = results.flatMap(({ steps }, test) =>
    steps.flatMap(({ query, failure }, step) => (failure ? { line: tests[test].lines[step], query, failure } : [])),
  );
  const untried = tests.reduce((sum, { steps }, index) => sum + steps.length - results[index].steps.length, 0);
  return { tests: allowing, known, differences, untried, omissions };
}

/** Only under `update` does a test go on after a failed step. Every new answer is declined. */
async function tryAllSteps(
  file: SpecFile,
  tests: readonly ImportedTest[],
  limits: Limits,
): Promise<{ bytes: Uint8Array; results: TestResult[] }> {
  const { bytes, line: firstLine } = withTests(file.bytes, tests);
  if (!(await onlyAddsTests(file.spec, decodeText(bytes).text, tests.length))) {
    throw new Error(`${file.path} was left alone, as it would not read back with the new tests.`);
  }
  const draft = { path: resolve(file.path), bytes: Buffer.from(bytes) };
  const run = await runDraft(draft, { ...limits, update: async () => 'skip' });
  const results = run.tests.filter(({ spec, line }) => spec === undefined && line >= firstLine);
  const cause = results.length === 0 ? run.problems.find(isError) : results.find(({ error }) => error)?.error;
  if (cause === undefined) return { bytes, results };
  const place = cause.file === undefined ? '' : `${cause.file}:${cause.line ?? 1}: `;
  throw new Error(`Nothing was written, as the spec would not run. ${place}${cause.message}`);
}
