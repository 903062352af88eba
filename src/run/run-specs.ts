import { resolve } from 'node:path';
import { isError, type Problem } from '../km/index.ts';
import { ALL_SKIPPED } from './checks/unchecked.ts';
import { emptySuiteWarnings, passingTodoWarning, unknownTodoWarnings } from './checks/warnings.ts';
import { SUITE_NAMES } from './find-suites.ts';
import { Ledger } from './ledger.ts';
import { holdToMinimum } from './min-coverage.ts';
import { DEFAULT_TIMEOUT, type RunOptions } from './options.ts';
import { fixturesOf, Selection, tasksOf } from './plan.ts';
import { type RunReading, readRun } from './read-run.ts';
import type { Suite } from './read-suite.ts';
import type { RunResult } from './results.ts';
import { Scheduler } from './scheduler.ts';
import type { Task, TaskResult } from './task.ts';
import { type Draft, Updater } from './updates/updater.ts';

/**
 * Runs the specs and `.km` suites that the paths name; with none, the project file's, or else those in specs/ or the
 * working directory.
 * Bad input never makes it throw: it shows in the result's `problems` and `exitCode`.
 */
export async function runSpecs(paths: readonly string[] = [], options: RunOptions = {}): Promise<RunResult> {
  return runReading(await readRun(paths, options, resolve(options.cwd ?? '.')));
}

/** @internal Under `update`, the draft's bytes are replaced, and no file is written. */
export async function runDraft(draft: Draft, options: RunOptions): Promise<RunResult> {
  return runReading(await readRun([], options, resolve(options.cwd ?? '.'), draft), draft);
}

/** @internal */
export async function runReading(reading: RunReading, draft?: Draft): Promise<RunResult> {
  const { start, cwd, options, suites, refusals, warnings, dependencies } = reading;
  const ledger = new Ledger(options, start);
  for (const problem of refusals) ledger.refuse(problem);
  for (const problem of warnings) ledger.addProblem(problem);
  for (const [suite, files] of dependencies) ledger.addDependencies(suite, files);
  const {
    timeout = DEFAULT_TIMEOUT,
    maxSteps,
    bail = false,
    coverage = false,
    recordAnswers = false,
    gathersGraphs,
    update,
  } = options;
  const scheduler = new Scheduler(
    {
      cwd,
      timeout,
      maxSteps,
      bail,
      coverage,
      recordAnswers,
      gathersGraphs,
      update: Boolean(update),
      fixtures: fixturesOf(suites),
    },
    options.sessions ? 1 : options.jobs,
    options.sessions,
  );
  const updater = new Updater(
    typeof update === 'function' ? update : undefined,
    (problem) => ledger.addProblem(problem),
    draft,
  );
  const selection = new Selection(options);
  try {
    const frames = await findTestCases(suites, scheduler, ledger);
    const tasks = suites.flatMap((suite, index) => tasksOf(suite, index, frames.get(index) ?? [], selection));
    if (selection.matched === 0 && (selection.found > 0 || !ledger.hasErrors))
      ledger.refuse(noTests(selection, options));
    for (const [index, suite] of suites.entries()) {
      for (const problem of emptySuiteWarnings(suite, frames.get(index))) ledger.addProblem(problem);
    }
    if (selection.areAllSkipped) ledger.addProblem(ALL_SKIPPED);
    options.onStart?.({ files: suites.length, tests: selection.chosen });

    let position = 0;
    let held: [Task, TaskResult][] = [];
    for await (const [task, result] of scheduler.run(tasks)) {
      const suite = suites[task.suite];
      const stops = bail && result.tests.some(({ status }) => status === 'failed');
      ledger.addFindings(suite.path, result);
      position++;
      let { tests } = result;
      if (update && 'spec' in suite) {
        // A test's verdict waits on whether its file gets written.
        held.push([task, result]);
        if (!stops && tasks[position]?.suite === task.suite) continue;
        tests = await updater.update(suite, held);
        held = [];
      }
      for (const test of tests) {
        if (test.todoPassed) ledger.addProblem(passingTodoWarning(suite, test));
        ledger.addTest(test);
      }
      if (stops) break;
    }
  } finally {
    await scheduler.close();
  }
  return holdToMinimum(ledger.close(updater.written, selection.chosen), options);
}

/** For each suite that asks for `test-cases`, the frames that have one. Only its loaded KB can say. */
async function findTestCases(
  suites: readonly Suite[],
  scheduler: Scheduler,
  ledger: Ledger,
): Promise<Map<number, readonly string[]>> {
  const asked = suites.map((suite) => ('spec' in suite ? suite.spec.testCases : undefined));
  const tasks = asked.flatMap((testCases, suite): Task[] =>
    testCases ? [{ suite, work: { kind: 'find-test-cases' }, isFirst: true }] : [],
  );
  const frames = new Map<number, readonly string[]>();
  for await (const [{ suite }, result] of scheduler.run(tasks)) {
    const { path, file } = suites[suite];
    const { testCases = [] } = result;
    ledger.addFindings(path, result);
    for (const problem of unknownTodoWarnings(file, asked[suite]?.todo ?? [], testCases)) ledger.addProblem(problem);
    // A KB with errors may have lost its test cases, and is reported as it is.
    if (testCases.length > 0 || !result.problems?.some(isError)) frames.set(suite, testCases);
  }
  return frames;
}

function noTests({ found }: Selection, { grep }: RunOptions): Problem {
  const [message, fix] =
    found > 0
      ? [`No test has "${grep}" in its name.`, 'Check the text after --grep.']
      : [
          'No tests were found.',
          `Name a spec, or a folder that holds ${SUITE_NAMES}. km-test init writes a first one.`,
        ];
  return { severity: 'error', code: 'no-tests', message, fix };
}
