import type { Problem } from '../km/index.ts';
import type { RunResult, TestResult } from '../run/results.ts';

export interface RunReport extends RunResult {
  readonly coverageSummary?: { readonly rules: number; readonly covered: number; readonly table: string };
}

/** Hears of each problem and test as it comes, and of everything once more at the end. */
export interface RunReporter {
  problem?(problem: Problem): void;
  test?(test: TestResult): void;
  end(report: RunReport): void;
}
