import type { WhyResult } from '../../features/explain/results.ts';
import { queryLines } from '../failure-text.ts';
import { type Output, writeBlocks } from '../output.ts';
import { prettyProblems } from '../problem-text.ts';
import { printableLines } from '../terminal.ts';
import { whyLines } from '../why-text.ts';

export function writePrettyWhy({ forms, answer, why, problems }: WhyResult, output: Output): void {
  const { style } = output;
  const asked = answer === undefined ? [] : [...queryLines(forms.at(-1) ?? '', style), ...printableLines(answer)];
  const isSelfEvident = answer !== undefined && why.length === 0;
  const reasons = isSelfEvident ? ['No rule or fact lies behind this answer.'] : whyLines(why, style);
  writeBlocks(output, [...prettyProblems(problems, style), asked, reasons]);
}
