import type { RunResult, TestResult } from '../features/run/results.ts';
import type { Problem } from '../km/index.ts';
import type { Style } from './terminal.ts';

/** The reporters that one kind of result takes. Every kind takes `pretty` and `github`. */
export interface ReporterSet<Name extends string> {
  readonly names: readonly (Name | 'pretty' | 'github')[];
  /** The default where standard output is no terminal. */
  readonly piped: Name;
}

/** For lint, and all but `html` of those for a run and an audit. */
export const testReporters = { names: ['pretty', 'tap', 'json', 'junit', 'github'], piped: 'tap' } as const;
export type ReporterName = (typeof testReporters.names)[number];

/** For a run and an audit. The page's code is loaded only on demand, so the tables of reporters lack it. */
export const pageReporters = { ...testReporters, names: [...testReporters.names, 'html'] } as const;
export type PageReporterName = (typeof pageReporters.names)[number];

export const whyReporters = { names: ['pretty', 'json', 'html'], piped: 'pretty' } as const;
export type WhyReporterName = (typeof whyReporters.names)[number];

export const mutateReporters = { names: ['pretty', 'json', 'github', 'html'], piped: 'pretty' } as const;
export type MutateReporterName = (typeof mutateReporters.names)[number];

/** Where one reporter writes. */
export interface Output {
  write(text: string): void;
  readonly style: Style;
}

/** How each reporter shows one kind of result. */
export type Renderers<Result, Name extends string = ReporterName> = Record<
  Name,
  (result: Result, output: Output) => void
>;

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
