import { displayPath, readBytes, textOf, unreadable } from '../../kb/disk/files.ts';
import { expandPaths } from '../../kb/paths/expand-paths.ts';
import { KmError, type Problem } from '../../km/index.ts';
import { type MutantResult, type MutateResult, summarize } from '../mutate/index.ts';
import type { StepResult, TestResult } from '../run/index.ts';
import { isObject, Misshapen } from './shape.ts';
import { numbersIn, type StoredMutateShard, type StoredRunShard } from './stored.ts';
import { storedMutation, storedRun } from './stored-shapes.ts';

/** A longer string than this is more than V8 can hold. */
const MAX_REPORT_MB = 500;

export interface RunPart {
  /** Of the report. */
  readonly file: string;
  readonly shard: StoredRunShard;
  readonly tests: readonly TestResult[];
}

export interface MutationPart extends Pick<MutateResult, 'mutants' | 'partial'> {
  readonly file: string;
  readonly shard: StoredMutateShard;
}

export interface ShardReports {
  /** All that were found, as absolute paths. */
  readonly paths: readonly string[];
  readonly runs: readonly RunPart[];
  readonly mutations: readonly MutationPart[];
  /** One for each that cannot be used. */
  readonly problems: readonly Problem[];
}

type Json = Readonly<Record<string, unknown>>;

/** Each pattern is a file, or a folder or a glob of `.json` files. */
export function readReports(patterns: readonly string[], cwd: string): ShardReports {
  const isJson = (path: string): boolean => /\.json$/i.test(path);
  // A report that is named twice is a duplicate, and not to be passed over.
  const found = patterns.map((pattern) => expandPaths([pattern], cwd, { inFolder: isJson, inGlob: isJson }));
  const paths = found.flatMap(({ files }) => files);
  const read = paths.map((path) => readReport(path, cwd));
  const absent = found.flatMap(({ missing }) => missing.map(noReport));
  return {
    paths,
    runs: read.filter((each) => 'tests' in each),
    mutations: read.filter((each) => 'mutants' in each),
    problems: [...absent, ...read.filter((each) => 'code' in each)],
  };
}

function noReport(pattern: string): Problem {
  const fix = 'Name the files that the shards wrote with --reporter json=FILE, or their folder.';
  return { severity: 'error', code: 'missing-shard', message: `No report was found at ${pattern}.`, fix };
}

export function invalidReport(file: string, message: string, fix: string): Problem {
  return { severity: 'error', code: 'invalid-report', file, message, fix };
}

function readReport(path: string, cwd: string): RunPart | MutationPart | Problem {
  const file = displayPath(path, cwd);
  try {
    const json: unknown = JSON.parse(textOf(readBytes(path, cwd, MAX_REPORT_MB), path, cwd));
    if (!isObject(json) || json.version !== 1 || !isObject(json.shard)) return notOfShard(json, file);
    return json.shard.command === 'mutate' ? mutationPart(json, file) : runPart(json, file);
  } catch (error) {
    const fix = 'Run its shard again, and pass its report on as it is.';
    if (error instanceof KmError) return { ...unreadable(error, path, cwd), code: 'invalid-report', fix };
    if (error instanceof SyntaxError) return invalidReport(file, 'This is not JSON, or it was cut short.', fix);
    if (error instanceof Misshapen) return invalidReport(file, `This report is damaged: ${error.message}.`, fix);
    throw error;
  }
}

function notOfShard(json: unknown, file: string): Problem {
  const { version, summary, tests, mutants, edits, problems } = isObject(json) ? json : ({} as Json);
  const leaveOut = 'Leave it out.';
  if (typeof version !== 'number' || !Array.isArray(problems)) {
    return invalidReport(file, 'This is not a report of km-test.', leaveOut);
  }
  if (version !== 1)
    return invalidReport(file, `This report has version ${version} of the format.`, 'Upgrade km-test.');
  if (tests !== undefined || mutants !== undefined) {
    const message = 'This report lacks the field "shard": it was written without --shard, or by an older km-test.';
    return invalidReport(file, message, 'Run it again with --shard I/N. For all of the work, that is --shard 1/1.');
  }
  const command = edits ? 'audit' : isObject(summary) && 'files' in summary ? 'check or lint' : 'another command';
  const message = `This is a report of ${command}. Only those of test runs and of mutate can be merged.`;
  return invalidReport(file, message, `${leaveOut} Its own exit status says whether it passed.`);
}

function runPart(json: Json, file: string): RunPart {
  const { tests: stored, shard } = storedRun(json, '');
  insist(stored.length === shard.details.length, 'tests and shard.details differ in length');
  const tests = stored.map((test, index): TestResult => {
    const { failures = [], ...details } = shard.details[index];
    const failed = test.steps.filter(({ status }) => status === 'failed');
    const isBroken = failed.length > 0 || details.error !== undefined;
    const fits = test.status === 'todo' || isBroken === (test.status === 'failed');
    insist(fits && failed.length === failures.length, `the status of tests[${index}] does not fit its steps`);
    const failureOf = new Map(failed.map((step, at) => [step, failures[at]]));
    const steps = test.steps.map((step): StepResult => {
      const failure = failureOf.get(step);
      return failure ? { line: step.line, query: step.query, status: step.status, failure } : step;
    });
    return { ...test, ...details, steps };
  });
  const failed = tests.filter(({ status }) => status === 'failed').length;
  insistOnSummary(json, { tests: tests.length, failed });
  const share = Math.ceil((shard.total - shard.index + 1) / shard.count);
  // `--bail` may stop a shard at a failure.
  insist(tests.length === share || (tests.length < share && failed > 0), 'it does not hold the tests of its shard');
  return { file, shard, tests };
}

function mutationPart(json: Json, file: string): MutationPart {
  const { mutants: stored, partial, shard } = storedMutation(json, '');
  insist(stored.length === shard.coveredBy.length, 'mutants and shard.coveredBy differ in length');
  const mutants = stored.map((mutant, index): MutantResult => {
    const coveredBy = numbersIn(shard.coveredBy[index], shard.tests.length);
    insist(coveredBy !== undefined, `shard.coveredBy[${index}] is not a list of its tests`);
    insist(Object.hasOwn(shard.sources, mutant.file), `shard.sources lacks the file of mutants[${index}]`);
    return { ...mutant, coveredBy };
  });
  insistOnSummary(json, summarize(mutants));
  return { file, shard, mutants, partial };
}

function insistOnSummary({ summary }: Json, counts: object): void {
  for (const [name, count] of Object.entries(counts)) {
    insist(isObject(summary) && summary[name] === count, `summary.${name} does not fit the rest`);
  }
}

function insist(isSound: boolean, fault: string): asserts isSound {
  if (!isSound) throw new Misshapen(fault);
}
