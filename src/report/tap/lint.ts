import { type LintReport, lintPassed, lintTally } from '../lint-text.ts';
import type { Output } from '../output.ts';
import { TapWriter } from './writer.ts';

export function writeTapLint(report: LintReport, output: Output): void {
  const tap = new TapWriter(output);
  for (const problem of report.problems) tap.problem(problem);
  if (lintPassed(report)) tap.point({ ok: true, name: lintTally(report) });
  else tap.comment([lintTally(report)]);
  tap.end();
}
