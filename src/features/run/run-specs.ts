import { resolve } from 'node:path';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import { isError, type Problem } from '../../km/index.ts';
import type { Table } from '../../spec/index.ts';
import { emptySuite, passingTodoWarnings, unknownTodoWarnings } from './checks/idle-suites.ts';
import { ALL_SKIPPED } from './checks/unchecked.ts';
import { CoverageMeter, loadingTasks } from './coverage-meter.ts';
import { SUITE_NAMES } from './find-suites.ts';
import { coverageProblems, type ScopeCoverage } from './min-coverage.ts';
import { isFiltered, type RunOptions } from './options.ts';
import { readPlaces } from './places/read-places.ts';
import { fixturesOf, Selection, tasksOf } from './plan.ts';
import type { RunReading } from './read-run.ts';
import { ResultCollector } from './result-collector.ts';
import type { RosterEntry, RunResult } from './results.ts';
import { sumOfHits } from './rule-tally.ts';
import { Scheduler } from './scheduler.ts';
import { notingRowWarnings, type ShardFindings, type TimedProblem } from './shard-findings.ts';
import type { Fixture, Task, TaskResult, TestCase } from './task.ts';
import { withTableMarks } from './updates/table-marks.ts';
import { Updater } from './updates/updater.ts';

/**
 * Runs the specs and `.km` suites that the paths name; with none, the project file's, or else those in specs/ or the
 * working directory. A path such as `car.spec.yaml:12` runs only the test at that line.
 * Bad input never makes it throw: it shows in the result's `problems` and `exitCode`.
 */
export async function runSpecs(paths: readonly string[] = [], options: RunOptions = {}): Promise<RunResult> {
  const coverage = options.coverage === true || options.minCoverage !== undefined;
  return runReading(readPlaces(paths, { ...options, coverage }, resolve(options.cwd ?? '.')));
}

/** @internal */
export async function runReading(reading: RunReading): Promise<RunResult> {
  const run = new Run(reading);
  return run.result().finally(() => run.scheduler.close());
}

class Run {
  readonly scheduler: Scheduler;
  private readonly fixtures: readonly Fixture[];
  private readonly collector: ResultCollector;
  /** Present under coverage. */
  private readonly meter: CoverageMeter | undefined;
  private readonly updater: Updater;
  /** For each suite that asks for them, and whose KB could say. */
  private readonly testCases = new Map<number, readonly TestCase[]>();
  private readonly rowWarnings: TimedProblem[] = [];

  constructor(private readonly reading: RunReading) {
    const { cwd, options, draft, suites, measuresCoverage: coverage } = reading;
    const { timeout, maxSteps, seed, bail, recordAnswers, gathersGraphs, update, sessions, jobs } = options;
    this.collector = new ResultCollector(reading);
    this.meter = coverage ? new CoverageMeter(reading) : undefined;
    this.fixtures = fixturesOf(suites, this.meter?.spareKbs);
    const modes = { bail, coverage, recordAnswers, gathersGraphs, update: Boolean(update) };
    const settings = { cwd, timeout, maxSteps, seed, ...modes, fixtures: this.fixtures };
    this.scheduler = new Scheduler(settings, options.files ?? new DiskFiles(cwd), sessions ? 1 : jobs, sessions);
    const ask = typeof update === 'function' ? update : undefined;
    this.updater = new Updater(ask, this.collector, draft, options.onWrite);
  }

  async result(): Promise<RunResult> {
    const { options, suites } = this.reading;
    const { collector, meter } = this;
    await this.findTestCases();
    const selection = new Selection(options);
    const tasks = this.tasksFor(selection);
    const { roster, matched, chosen } = selection;
    const isExplained = collector.hasErrors && (roster.length === 0 || options.picks !== undefined);
    if (matched === 0 && !isExplained) collector.addRefusal(noTests(roster, options));
    for (const [index, suite] of suites.entries()) {
      const problem = emptySuite(suite, this.testCases.get(index));
      if (problem) collector.addProblem(problem);
    }
    if (selection.areAllSkipped) collector.addProblem(ALL_SKIPPED);
    options.onStart?.({ files: suites.length, tests: chosen });

    await this.runTests(options.runsClaimsLast ? tasks.toSorted((a, b) => claimRank(a) - claimRank(b)) : tasks);
    if (chosen === roster.length && !collector.hasFailed) collector.warnOfUnusedComments();
    const measured = meter && matched > 0 ? await this.finishCoverage(meter, tasks) : undefined;
    const coverage = meter && { coverage: sumOfHits(measured?.map(({ rules = [] }) => rules) ?? []) };
    const shard = options.shard && { shard: this.shardFindings(selection, measured) };
    return collector.close({ updates: this.updater.written, roster, ...coverage, ...shard }, chosen);
  }

  private shardFindings({ matched, roster }: Selection, measured: readonly ScopeCoverage[] | undefined): ShardFindings {
    const { collector, reading } = this;
    return {
      total: matched,
      problems: [...collector.found, ...this.rowWarnings],
      comments: matched === roster.length ? collector.commentUse : undefined,
      scopes: measured ?? reading.scopes.map(({ scope }) => ({ ...scope, uncounted: [] })),
    };
  }

  private tasksFor(selection: Selection): Task[] {
    const { suites } = this.reading;
    return suites.flatMap((suite, index) => tasksOf(suite, index, this.testCases.get(index) ?? [], selection));
  }

  /** Only a suite's loaded KB can say which frames have one. */
  private async findTestCases(): Promise<void> {
    const { reading, collector } = this;
    const asked = reading.suites.map((suite) => ('spec' in suite ? suite.spec.testCases : undefined));
    const tasks = asked.flatMap((testCases, suite): Task[] =>
      testCases ? [{ suite, work: { kind: 'load' }, isFirst: true }] : [],
    );
    for await (const [{ suite }, result] of this.scheduler.run(tasks)) {
      const { path, file } = reading.suites[suite];
      const { testCases = [] } = result;
      collector.addFindings(path, result);
      const frames = testCases.map(({ name }) => name);
      for (const problem of unknownTodoWarnings(file, asked[suite]?.todo ?? [], frames)) collector.addProblem(problem);
      // A KB with errors may have lost its test cases, and is reported as it is.
      if (testCases.length > 0 || !result.problems?.some(isError)) this.testCases.set(suite, testCases);
    }
  }

  private async runTests(tasks: readonly Task[]): Promise<void> {
    const { collector } = this;
    const { options, suites } = this.reading;
    const passedRows = new Map<Table, number>();
    let position = 0;
    let held: [Task, TaskResult][] = [];
    const results = this.scheduler.run(tasks);
    // Under `update`, a mark that is not needed may be gone already.
    const noted = options.shard && !options.update ? notingRowWarnings(results, suites, this.rowWarnings) : results;
    for await (const [task, result] of withTableMarks(noted, tasks)) {
      const suite = suites[task.suite];
      const hasFailed = result.tests.some(({ status }) => status === 'failed');
      const stops = (options.bail && hasFailed) || options.isCancelled?.();
      if (options.update && 'spec' in suite) collector.holdProblems();
      collector.addFindings(suite.path, result);
      this.meter?.add(task, result);
      position++;
      let { tests } = result;
      if (options.update && 'spec' in suite) {
        // A test's verdict waits on whether its file gets written.
        held.push([task, result]);
        if (!stops && tasks[position]?.suite === task.suite) continue;
        tests = await this.updater.update(suite, held);
        held = [];
        collector.releaseProblems();
      }
      for (const test of tests) {
        for (const warning of test.todoPassed ? passingTodoWarnings(suite, test, passedRows) : [])
          collector.addProblem(warning);
        collector.addTest(test);
      }
      if (stops) break;
    }
  }

  /** Counts the rules that `tasks` left out, and holds the run to its minimums. Gives the coverage of its own tests. */
  private async finishCoverage(meter: CoverageMeter, tasks: readonly Task[]): Promise<ScopeCoverage[]> {
    const { options } = this.reading;
    const { needsRules, minCoverage } = options;
    const { collector, scheduler } = this;
    const unloaded = isFiltered(options) ? [] : loadingTasks(this.fixtures, tasks);
    for await (const [task, result] of scheduler.run(unloaded)) meter.add(task, result);
    const own = meter.totals();
    if (needsRules && own.every(({ rules }) => !rules?.length) && !collector.hasErrors) collector.addRefusal(NO_RULES);

    // A minimum is for the tests of all the shards, so one that is about to pass has the others' to run.
    const others = this.tasksFor(new Selection({ ...options, isInverse: true })).filter((task) => meter.isGated(task));
    if (others.length > 0 && collector.hasFailed) return own;
    for await (const [task, result] of scheduler.run(others)) meter.add(task, result);
    const whole = others.length > 0 ? meter.totals() : own;
    for (const problem of coverageProblems(whole, minCoverage)) collector.addProblem(problem);
    return own;
  }
}

function claimRank({ work }: Task): number {
  return Number(work.kind === 'steps' && work.test.claim !== undefined);
}

const NO_RULES: Problem = {
  severity: 'error',
  code: 'no-rules',
  message: 'The tests load no rule, so there is no coverage to write as lcov.',
  fix: 'Name a KB that has rules, or leave out --lcov.',
};

function noTests(found: readonly RosterEntry[], { grep, picks }: RunOptions): Problem {
  const noMatch = picks
    ? { message: grep ? `None of the chosen tests has "${grep}" in its name.` : 'None of the tests is chosen.' }
    : { message: `No test has "${grep}" in its name.`, fix: 'Check the text after --grep.' };
  const fix = `Name a spec, or a folder that holds ${SUITE_NAMES}. km-test init writes a first one.`;
  return {
    severity: 'error',
    code: 'no-tests',
    ...(found.length > 0 ? noMatch : { message: 'No tests were found.', fix }),
  };
}
