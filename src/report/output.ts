import type { TestResult } from '../features/run/index.ts';
import type { Problem } from '../km/index.ts';
import type { Style } from './terminal.ts';

/** Where one reporter writes. */
export interface Output {
  write(text: string): void;
  readonly style: Style;
}

/** Blocks of lines, to be written with a blank line between one and the next. */
export type Blocks = readonly (readonly string[])[];

export function writeBlocks(output: Output, blocks: Blocks): void {
  output.write(blocksText(blocks));
}

export function blocksText(blocks: Blocks): string {
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => `${lines.join('\n')}\n`);
  return texts.join('\n');
}

/** Shows one result in one format. In a run it hears of each problem and test as it comes, and of all again at the end. */
export interface Reporter<Result> {
  problem?(problem: Problem): void;
  test?(test: TestResult): void;
  end(result: Result): void | Promise<void>;
}
