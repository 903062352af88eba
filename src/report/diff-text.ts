import type { DiffLine } from '../features/run/index.ts';
import { printableLines, type Style } from './terminal.ts';

/** Unchanged values that are kept on each side of a change. */
const CONTEXT = 3;

/**
 * A diff, value by value: `-` for a missing one and `+` for an unexpected one. Long unchanged runs are folded.
 * Past `most` lines it keeps both ends, so that it shows values that went and values that came.
 */
export function prettyDiff(diff: readonly DiffLine[], style: Style, most = Infinity): string[] {
  const blocks: string[][] = [];
  let folded: DiffLine[] = [];
  const flush = (): void => {
    if (folded.length > 1) blocks.push([style.dim(`  … ${folded.length} more, the same`)]);
    else if (folded.length === 1) blocks.push(diffLine(folded[0], style));
    folded = [];
  };
  missingFirst(diff).forEach((line, index) => {
    const nearby = diff.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1);
    if (nearby.every(({ kind }) => kind === 'same')) {
      folded.push(line);
    } else {
      flush();
      blocks.push(diffLine(line, style));
    }
  });
  flush();
  const lines = blocks.flat();
  const hidden = lines.length - most;
  return hidden > 1 ? lines.toSpliced(most / 2, hidden, style.dim(`  … ${hidden} more lines`)) : lines;
}

/** With nothing folded. */
export function wholeDiff(diff: readonly DiffLine[], style: Style): string[] {
  return missingFirst(diff).flatMap((line) => diffLine(line, style));
}

/** Within each run of changes, what was expected comes before what came, as in any diff. */
function missingFirst(diff: readonly DiffLine[]): DiffLine[] {
  const runs: DiffLine[][] = [[]];
  for (const line of diff) {
    if (line.kind === 'same') runs.push([line], []);
    else runs[runs.length - 1].push(line);
  }
  return runs.flatMap((lines) => lines.sort((a, b) => Number(b.kind === 'missing') - Number(a.kind === 'missing')));
}

function diffLine({ kind, text }: DiffLine, style: Style): string[] {
  return printableLines(text).map((line) => {
    if (kind === 'missing') return style.red(`- ${line}`);
    return kind === 'unexpected' ? style.green(`+ ${line}`) : `  ${line}`;
  });
}
