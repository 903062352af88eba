import { resolve } from 'node:path';
import { toleranceBetween } from '../../../compare/index.ts';
import { decodeText } from '../../../kb/disk/encoding.ts';
import { readBytes, stat, textOf } from '../../../kb/disk/files.ts';
import { storeFile } from '../../../kb/disk/replace-file.ts';
import { isYamlFile } from '../../../kb/paths/file-names.ts';
import { isError, printTerm, readForms, Source } from '../../../km/index.ts';
import { isProjectFile } from '../../../project/index.ts';
import { type NewStep, onlyAddsTests, parseSpec, type Spec, type StepTest, withTests } from '../../../spec/index.ts';
import type { RunOptions } from '../options.ts';
import type { TestResult } from '../results.ts';
import { runDraft } from '../run-specs.ts';
import { withAllowances } from './with-allowances.ts';

/** A scenario, and what the KB answers there now. */
export interface WitnessTest {
  readonly name: string;
  readonly steps: readonly string[];
  readonly query: string;
  /** As a spec would expect it, or the code of an error in the query or in one of the steps. */
  readonly answer: { readonly expect: string } | { readonly error: string };
  /** Another version's answer, on which the test must fail. */
  readonly unlike?: string;
}

/** A spec as it was read, or as it would start. */
export interface SpecFile {
  readonly path: string;
  readonly exists: boolean;
  readonly bytes: Uint8Array;
  readonly spec: Spec;
}

export interface Saved {
  readonly added: number;
  /** Those whose scenario the spec has already. */
  readonly known: number;
  /** Those that would not pass, and were left out. */
  readonly refused: readonly { readonly name: string; readonly reason: string }[];
  /** How many of the spec's earlier tests fail. */
  readonly failing: number;
}

interface Test {
  readonly name: string;
  readonly steps: readonly NewStep[];
}

interface Trial {
  /** One for each new test. */
  readonly results: readonly TestResult[];
  readonly failing: number;
}

/** `head` is the lines that a new spec has above its tests. Throws a sentence if the file is not fit to add tests to. */
export async function openSpec(path: string, head: readonly string[]): Promise<SpecFile> {
  if (!isYamlFile(path) || isProjectFile(path)) {
    throw new Error(`${path} is not a spec. Give a name such as specs/car.spec.yaml.`);
  }
  const exists = stat(path) !== undefined;
  const bytes = exists ? readBytes(path, process.cwd()) : Buffer.from([...head, 'tests:', ''].join('\n'));
  return specFileOf(path, bytes, { exists });
}

/** Throws a sentence if the bytes are no spec. */
export async function specFileOf(path: string, bytes: Uint8Array, { exists = false } = {}): Promise<SpecFile> {
  const { spec, problems } = await parseSpec(new Source(path, textOf(bytes, path, process.cwd())));
  if (spec === undefined) throw new Error(`${path}:${problems[0].line}: ${problems[0].message}`);
  return { path, exists, bytes, spec };
}

/**
 * Adds to a spec each witness that it lacks and that passes there. The spec is run at most twice and written once,
 * however many there are. Throws a sentence if the file cannot take them.
 */
export async function saveWitnesses(
  file: SpecFile,
  witnesses: readonly WitnessTest[],
  options: RunOptions = {},
): Promise<Saved> {
  const { bytes, added, known, refused, failing } = await withWitnesses(file, witnesses, options);
  if (added > 0) await storeFile(file.path, file.exists ? file.bytes : undefined, bytes);
  return { added, known, refused, failing };
}

/** Like `saveWitnesses`, but gives the spec's new bytes and the results of the added tests, and writes nothing. */
export async function withWitnesses(
  file: SpecFile,
  witnesses: readonly WitnessTest[],
  options: RunOptions,
): Promise<Saved & { readonly bytes: Uint8Array; readonly tests: readonly TestResult[] }> {
  let tests = newTo(
    file.spec,
    witnesses.map((witness) => testOf(witness, file.spec)),
  );
  if (tests.length === 0 && !file.exists)
    return { added: 0, known: 0, refused: [], failing: 0, bytes: file.bytes, tests: [] };
  let trial = await tryTests(file, tests, options);
  const ended = tests.map((test, index) =>
    endedAtError(withAllowances(test, trial.results[index]), trial.results[index]),
  );
  if (ended.some((test, index) => test !== tests[index])) {
    tests = newTo(file.spec, ended);
    trial = await tryTests(file, tests, options);
  }
  const { results, failing } = trial;
  const passing = tests.filter((_, index) => results[index].status === 'passed');
  const { bytes } = passing.length > 0 ? withTests(file.bytes, passing) : file;
  const refused = results
    .filter(({ status }) => status !== 'passed')
    .map((result) => ({ name: result.name, reason: reasonOf(result) }));
  return {
    added: passing.length,
    known: witnesses.length - tests.length,
    refused,
    failing,
    bytes,
    tests: results.filter(({ status }) => status === 'passed'),
  };
}

function testOf({ name, steps, query, answer, unlike }: WitnessTest, spec: Spec): Test {
  const tolerance = unlike && 'expect' in answer ? toleranceBetween(answer.expect, unlike, spec.tolerance) : undefined;
  return { name, steps: [...steps.map((form) => ({ do: form })), { query, ...answer, tolerance }] };
}

/** The tests whose forms neither the spec nor an earlier one has, each under a name of its own. */
function newTo(spec: Spec, tests: readonly Test[]): Test[] {
  const scenarios = new Set(
    spec.tests.filter(pinsAnswer).flatMap(({ steps }) => {
      const key = scenarioKey(steps.map(({ forms }) => forms.text));
      return [key, `${key}${steps.at(-1)?.tolerance ?? ''}`];
    }),
  );
  const lastCopy = new Map(spec.tests.map(({ name }) => [name, 1]));
  return tests.flatMap((test) => {
    // A test that needs its own tolerance is not among those that have another.
    const forms = scenarioKey(test.steps.map((step) => step.do ?? step.query ?? ''));
    const key = `${forms}${test.steps.at(-1)?.tolerance ?? ''}`;
    if (scenarios.has(key)) return [];
    scenarios.add(key);
    let name = test.name;
    let copy = lastCopy.get(name) ?? 1;
    while (lastCopy.has(name)) {
      copy++;
      name = `${test.name} (${copy})`;
    }
    lastCopy.set(name, 1);
    lastCopy.set(test.name, copy);
    return { ...test, name };
  });
}

function pinsAnswer({ skip, todo, steps }: StepTest): boolean {
  const last = steps.at(-1);
  return !skip && !todo && (last?.expect !== undefined || last?.error !== undefined);
}

/** The same whatever the layout, and however the forms are divided into steps. */
function scenarioKey(texts: readonly string[]): string {
  const forms = readForms(new Source('', texts.join('\n')), () => {});
  return [...forms].map(({ term }) => printTerm(term)).join('\n');
}

async function tryTests(file: SpecFile, tests: readonly Test[], options: RunOptions): Promise<Trial> {
  const { bytes, line } = tests.length === 0 ? { bytes: file.bytes, line: Infinity } : withTests(file.bytes, tests);
  if (!(await onlyAddsTests(file.spec, decodeText(bytes).text, tests.length))) {
    throw new Error(`${file.path} was left alone: its "tests" must be a list with a dash before each test.`);
  }
  const run = await runDraft({ path: resolve(file.path), bytes: Buffer.from(bytes) }, options);
  const isNew = (test: TestResult): boolean => test.spec === undefined && test.line >= line;
  const results = run.tests.filter(isNew);
  if (results.length !== tests.length) {
    throw new Error(`${file.path} was left alone, as it does not run. ${run.problems.find(isError)?.message ?? ''}`);
  }
  return { results, failing: run.tests.filter((test) => !isNew(test) && test.status === 'failed').length };
}

/** If the error that is expected of the query came from a step, the test ends at that step. */
function endedAtError(test: Test, { steps }: TestResult): Test {
  const error = test.steps.at(-1)?.error;
  const at = steps.findIndex(({ failure }) => failure !== undefined && failure.kind !== 'unchecked');
  if (error === undefined || at < 0 || steps[at].failure?.error?.code !== error) return test;
  return { ...test, steps: [...test.steps.slice(0, at), { ...test.steps[at], error }] };
}

function reasonOf({ error, steps }: TestResult): string {
  return (error ?? steps.find(({ failure }) => failure)?.failure)?.message ?? 'It did not run.';
}
