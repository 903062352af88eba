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
