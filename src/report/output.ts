import type { Problem } from '../km/index.ts';
import type { RunResult, TestResult } from '../run/results.ts';
import type { Style } from './terminal.ts';

export const reporterNames = ['pretty', 'tap', 'json', 'junit', 'github'] as const;
export type ReporterName = (typeof reporterNames)[number];

/** Where one reporter writes. */
export interface Output {
  write(text: string): void;
  readonly style: Style;
}

/** How each reporter shows one kind of result. */
export type Renderers<Result> = Record<ReporterName, (result: Result, output: Output) => void>;

/** Writes blocks of lines, with a blank line between one and the next. */
export function writeBlocks(output: Output, blocks: readonly (readonly string[])[]): void {
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => `${lines.join('\n')}\n`);
  output.write(texts.join('\n'));
}

export interface RunReport extends RunResult {
  readonly coverageSummary?: { readonly rules: number; readonly covered: number; readonly table: string };
}

/** Hears of each problem and test as it comes, and of everything once more at the end. */
export interface RunReporter {
  problem?(problem: Problem): void;
  test?(test: TestResult): void;
  end(report: RunReport): void;
}
