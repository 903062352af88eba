import type { AuditResult, Change } from '../../features/audit/index.ts';
import type { WhyResult } from '../../features/explain/index.ts';
import type { ShardOrigin } from '../../features/merge/index.ts';
import type { MutateResult } from '../../features/mutate/index.ts';
import { isUnchecked, type StepResult, type TestResult } from '../../features/run/index.ts';
import { ROLES, type Whereabouts } from '../../features/where/index.ts';
import type { Problem } from '../../km/index.ts';
import { inOrderOfConcern } from '../audit-groups.ts';
import { coverageJson } from '../coverage/coverage-json.ts';
import { whyCommand } from '../failure-text.ts';
import { type Failure, failuresOf } from '../failures.ts';
import type { LintReport } from '../lint-text.ts';
import { countProblems } from '../problem-text.ts';
import type { RunReport } from '../run-text.ts';
import { messageWithFix, placeText } from '../wording.ts';
import { mutateShardJson, runShardJson } from './shard.ts';
import { type JsonReport, pick, problemJson } from './writer.ts';

export function jsonRun(report: RunReport): JsonReport {
  const { summary, tests, problems, updates, coverage, mutation, origin } = report;
  return {
    summary,
    tests: tests.map(testJson),
    problems: [...problems, ...uncheckedIn(tests, problems)],
    updates: updates.length === 0 ? undefined : updates.map((update) => ({ ...update, diff: undefined })),
    coverage: coverage && coverageJson(coverage),
    mutation: mutation && { ...jsonMutate(mutation), problems: undefined },
    shard: origin && runShardJson(report, origin),
  };
}

/** What failed for checking nothing is listed among the problems too, where a program can find it by its code. */
function uncheckedIn(tests: readonly TestResult[], problems: readonly Problem[]): Problem[] {
  const keyOf = (problem: Problem): string => `${problem.code} ${placeText(problem)}`;
  const listed = new Set(problems.map(keyOf));
  const errors = tests.flatMap((test) => (test.status === 'failed' ? failuresOf(test) : [])).map(({ error }) => error);
  const byKey = new Map(errors.filter(isUnchecked).map((error) => [keyOf(error), error]));
  return [...byKey].flatMap(([key, error]) => (listed.has(key) ? [] : error));
}

function testJson(test: TestResult): object {
  const { error, steps } = test;
  return {
    ...pick(test, 'file', 'line', 'name', 'status', 'reason', 'todoPassed', 'cases'),
    counterexample: steps.at(0)?.failure?.counterexample,
    error: error && errorText(error),
    steps: steps.map((step) => stepJson(step, test.file)),
  };
}

function stepJson({ line, query, status, expected, actual, failure }: StepResult, file: string): object {
  return { line, query, status, ...(failure ? failureJson({ ...failure, file, line }) : { expected, actual }) };
}

export function failureJson(failure: Omit<Failure, 'test'>): object {
  const { message, expected, actual, error, sources, why } = failure;
  const rules = sources?.map((source) => pick(source, 'file', 'line', 'role', 'rule'));
  return {
    message,
    expected,
    actual,
    error: error && errorText(error),
    sources: rules,
    why,
    whyCommand: whyCommand(failure),
  };
}

/** Starts with the error's code, and has a line for each place that takes part. */
function errorText(error: Problem): string {
  const at = (place: string): string => place && ` (${place})`;
  return [
    `${error.code}: ${messageWithFix(error)}${at(placeText(error))}`,
    ...(error.related ?? []).map((each) => `${each.note}${at(placeText(each))}`),
  ].join('\n');
}

export function jsonAudit(result: AuditResult): JsonReport {
  const { summary, partial, changes, additions, edits, renames, unchecked, problems } = result;
  const all = [...inOrderOfConcern(changes), ...additions];
  return { summary, partial, changes: all.map(changeJson), edits, renames, unchecked, problems };
}

export function changeJson(change: Change): object {
  return {
    ...pick(change, 'frame', 'slot', 'kind', 'steps', 'query', 'baseSteps', 'baseQuery', 'before', 'after'),
    downstream: change.downstream?.map((each) => pick(each, 'query', 'baseQuery', 'before', 'after')),
    error: change.error && problemJson(change.error),
    ...pick(change, 'causes', 'inheritedFrom', 'renamedFrom'),
  };
}

export function jsonLint({ files, problems }: LintReport): JsonReport {
  return { summary: { files, ...countProblems(problems) }, problems };
}

export interface MutateReport extends MutateResult {
  /** For a shard whose report may be merged. */
  readonly origin?: ShardOrigin;
}

export function jsonMutate(result: MutateReport): JsonReport {
  const { summary, partial, saved, regenerated, problems, origin } = result;
  const mutants = result.mutants.map((mutant) => ({ ...mutant, coveredBy: undefined }));
  return { summary, partial, mutants, saved, regenerated, problems, shard: origin && mutateShardJson(result, origin) };
}

export function jsonWhy({ answer, missing, why, problems }: WhyResult): JsonReport {
  return { answer, missing, why, problems };
}

export function jsonWhere({ problems, ...found }: Whereabouts): JsonReport {
  const summary = Object.fromEntries(ROLES.map((role) => [role, found[role].length]));
  return { summary, ...found, problems };
}
