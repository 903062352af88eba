import type { MutantResult, MutateResult } from '../../features/mutate/index.ts';
import {
  FILE_COLUMNS,
  FILE_LAYOUT,
  fileRows,
  HOW_TO_ALLOW,
  mutantHeading,
  mutantLine,
  mutateMood,
  mutateSummary,
  NO_WITNESS,
  nextStep,
  SurvivorText,
  sampleOf,
  survivorsOf,
} from '../mutate-text.ts';
import type { Blocks } from '../output.ts';
import { prettyProblems } from '../problem-text.ts';
import { tableLines } from '../table.ts';
import { headlined, printable, type Style, titled } from '../terminal.ts';

const FILES_SHOWN = 15;
const SURVIVORS_SHOWN = 10;
const THE_REST = '--reporter html=FILE and --reporter json have them all';

/** The summary comes last, where a terminal leaves it in view. */
export function prettyMutate(result: MutateResult, style: Style): Blocks {
  const { witnessed, undecided } = survivorsOf(result);
  const advice = nextStep(result).map((line) => style.cyan(printable(line)));
  return [
    // Those that were saved are reviewed in their spec.
    ...(result.saved?.tests ? [] : survivorBlocks(witnessed, result, style)),
    undecidedLines(undecided, style),
    fileTable(result, style),
    ...prettyProblems(result.problems, style),
    [...headlined(mutateSummary(result), mutateMood(result), style), ...advice],
  ];
}

function survivorBlocks(survivors: readonly MutantResult[], { sources }: MutateResult, style: Style): string[][] {
  const text = new SurvivorText(sources, style);
  const shown = sampleOf(survivors, SURVIVORS_SHOWN);
  const blocks = shown.map((mutant) => titled(mutantHeading(mutant), text.linesOf(mutant), style));
  return [...blocks, moreLines(survivors.length - shown.length, style)];
}

function undecidedLines(survivors: readonly MutantResult[], style: Style): string[] {
  if (survivors.length === 0) return [];
  const shown = sampleOf(survivors, SURVIVORS_SHOWN);
  const lines = [...shown.map(mutantLine).map(printable), ...moreLines(survivors.length - shown.length, style)];
  return titled(`Undecided. ${NO_WITNESS}.`, [...lines, style.cyan(HOW_TO_ALLOW)], style);
}

function moreLines(count: number, style: Style): string[] {
  return count === 0 ? [] : [style.dim(`… and ${count} more: ${THE_REST}.`)];
}

function fileTable(result: MutateResult, style: Style): string[] {
  const rows = [FILE_COLUMNS, ...fileRows(result, FILES_SHOWN)].map((row) => row.map(printable));
  // With one file it would repeat the headline.
  if (rows.length <= 2) return [];
  const [head, ...body] = tableLines(rows, FILE_LAYOUT);
  return [style.dim(head), ...body];
}
