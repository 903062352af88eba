import { secondsSince } from '../../common/seconds-since.ts';
import { isError, type Problem } from '../../km/index.ts';
import type { CommentUse } from './checks/allowances.ts';
import { strictly } from './checks/unchecked.ts';
import type { RunReading } from './read-run.ts';
import type { RunResult, TestResult } from './results.ts';
import type { TimedProblem } from './shard-findings.ts';
import type { TaskResult } from './task.ts';
import { MovedLines } from './updates/moved-lines.ts';

/** Gathers what a run finds, and tells the caller's listeners as it goes. */
export class ResultCollector {
  /** It is given the lines that specs had when they were read, and reports those that they have once updated. */
  readonly movedLines = new MovedLines();
  private readonly tests: TestResult[] = [];
  private readonly problems = new Map<string, TimedProblem>();
  private readonly dependencies = new Map<string, Set<string>>();
  private readonly comments = { seen: new Map<string, Problem>(), used: new Map<string, Problem>() };
  private held: Problem[] | undefined;
  private isRefused = false;
  private reused = 0;

  constructor(
    private readonly reading: Pick<RunReading, 'start' | 'options' | 'refusals' | 'warnings' | 'dependencies'>,
  ) {
    for (const problem of reading.refusals) this.addRefusal(problem);
    for (const problem of reading.warnings) this.addProblem(problem);
    for (const [suite, paths] of reading.dependencies) this.addDependencies(suite, paths);
  }

  /** Leaves out the warnings that `strict` has made errors of. */
  get hasErrors(): boolean {
    return this.found.some(({ problem }) => isError(problem));
  }

  get found(): TimedProblem[] {
    return [...this.problems.values()];
  }

  get commentUse(): CommentUse {
    return { seen: [...this.comments.seen.values()], used: [...this.comments.used.values()] };
  }

  get hasFailed(): boolean {
    return this.hasErrors || this.tests.some(({ status }) => status === 'failed');
  }

  addTest(asRead: TestResult): void {
    const test = this.movedLines.applyTo(asRead);
    this.tests.push(test);
    this.reading.options.onTest?.(test);
  }

  /** Suites that share a KB all meet its problems, which are reported once. */
  addProblem(problem: Problem): void {
    const key = problemKey(problem);
    if (this.problems.has(key)) return;
    this.problems.set(key, { problem, after: this.tests.length });
    if (this.held) this.held.push(problem);
    else this.reading.options.onProblem?.(this.asReported(problem));
  }

  /** The listener hears of no problem until they are released: a spec is about to be written, and its lines may move. */
  holdProblems(): void {
    this.held ??= [];
  }

  releaseProblems(): void {
    for (const problem of this.held ?? []) this.reading.options.onProblem?.(this.asReported(problem));
    this.held = undefined;
  }

  /** The run goes on with whatever else it can do, such as the other specs, and then exits with 2. */
  addRefusal(problem: Problem): void {
    this.isRefused = true;
    this.addProblem(problem);
  }

  private addDependencies(suite: string, paths: readonly string[]): void {
    const known = this.dependencies.get(suite) ?? new Set([suite]);
    for (const path of paths) known.add(path);
    this.dependencies.set(suite, known);
  }

  /** All that a task found but its tests. */
  addFindings(suite: string, result: TaskResult): void {
    for (const problem of result.problems ?? []) this.addProblem(problem);
    this.addDependencies(suite, result.filesRead ?? []);
    this.addComments(result.comments);
    if (result.isReused) this.reused += result.tests.length;
  }

  addComments(comments: CommentUse | undefined): void {
    for (const comment of comments?.seen ?? []) this.comments.seen.set(problemKey(comment), comment);
    for (const comment of comments?.used ?? []) this.comments.used.set(problemKey(comment), comment);
  }

  /** For a run that has done every test of its suites. */
  warnOfUnusedComments(): void {
    for (const [key, warning] of this.comments.seen) if (!this.comments.used.has(key)) this.addProblem(warning);
  }

  close(rest: Pick<RunResult, 'updates' | 'roster' | 'coverage' | 'shard'>, planned: number): RunResult {
    const { tests } = this;
    const count = (status: TestResult['status']): number => tests.filter((test) => test.status === status).length;
    const failed = count('failed');
    const problems = this.found.map(({ problem }) => this.asReported(problem));
    return {
      summary: {
        tests: tests.length,
        passed: count('passed'),
        failed,
        skipped: count('skipped'),
        todo: count('todo'),
        ...(this.reading.options.sessions && { reused: this.reused }),
      },
      tests,
      problems,
      ...rest,
      updates: this.movedLines.applyTo(rest.updates),
      dependencies: Object.fromEntries([...this.dependencies].map(([suite, paths]) => [suite, [...paths]])),
      bailed: tests.length < planned,
      seconds: secondsSince(this.reading.start),
      exitCode: this.isRefused ? 2 : failed > 0 || problems.some(isError) ? 1 : 0,
    };
  }

  private asReported(problem: Problem): Problem {
    return this.movedLines.applyTo(this.reading.options.strict ? strictly(problem) : problem);
  }
}

/** The same for one problem, whichever suite, thread or shard met it. */
export function problemKey({ file, line, column, message }: Problem): string {
  return JSON.stringify([file, line, column, message]);
}
