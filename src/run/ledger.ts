import { secondsSince } from '../common/seconds-since.ts';
import { isError, type Problem } from '../km/index.ts';
import { strictly } from './checks/unchecked.ts';
import type { RunOptions } from './options.ts';
import type { RunResult, TestResult, Update } from './results.ts';
import { RuleTally } from './rule-hits.ts';
import type { TaskResult } from './task.ts';

/** Gathers what a run finds, and tells the caller's listeners as it goes. */
export class Ledger {
  private readonly tests: TestResult[] = [];
  private readonly problems = new Map<string, Problem>();
  private readonly dependencies = new Map<string, Set<string>>();
  private readonly rules = new RuleTally();
  private isRefused = false;
  private reused = 0;

  constructor(
    private readonly options: RunOptions,
    private readonly start: number,
  ) {}

  /** Leaves out the warnings that `strict` has made errors of. */
  get hasErrors(): boolean {
    return [...this.problems.values()].some(isError);
  }

  addTest(test: TestResult): void {
    this.tests.push(test);
    this.options.onTest?.(test);
  }

  /** Suites that share a KB all meet its problems, which are reported once. */
  addProblem(problem: Problem): void {
    const key = JSON.stringify([problem.file, problem.line, problem.column, problem.message]);
    if (this.problems.has(key)) return;
    this.problems.set(key, problem);
    this.options.onProblem?.(this.asReported(problem));
  }

  /** For a problem that keeps the run from being done as asked. */
  refuse(problem: Problem): void {
    this.isRefused = true;
    this.addProblem(problem);
  }

  addDependencies(suite: string, paths: readonly string[]): void {
    const known = this.dependencies.get(suite) ?? new Set([suite]);
    for (const path of paths) known.add(path);
    this.dependencies.set(suite, known);
  }

  /** All that a task found but its tests. */
  addFindings(suite: string, result: TaskResult): void {
    for (const problem of result.problems ?? []) this.addProblem(problem);
    this.addDependencies(suite, result.filesRead ?? []);
    this.rules.add(result);
    if (result.isReused) this.reused += result.tests.length;
  }

  close(updates: readonly Update[], planned: number): RunResult {
    const { tests } = this;
    const count = (status: TestResult['status']): number => tests.filter((test) => test.status === status).length;
    const failed = count('failed');
    const problems = [...this.problems.values()].map((problem) => this.asReported(problem));
    return {
      summary: {
        tests: tests.length,
        passed: count('passed'),
        failed,
        skipped: count('skipped'),
        todo: count('todo'),
        ...(this.options.sessions && { reused: this.reused }),
      },
      tests,
      problems,
      updates,
      ...(this.options.coverage && { coverage: this.rules.totals() }),
      dependencies: Object.fromEntries([...this.dependencies].map(([suite, paths]) => [suite, [...paths]])),
      bailed: tests.length < planned,
      seconds: secondsSince(this.start),
      exitCode: this.isRefused ? 2 : failed > 0 || problems.some(isError) ? 1 : 0,
    };
  }

  private asReported(problem: Problem): Problem {
    return this.options.strict ? strictly(problem) : problem;
  }
}
