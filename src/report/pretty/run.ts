import type { TestResult } from '../../features/run/index.ts';
import { sharedCauseLines, sharedCauses, sharedCauseTitle } from '../failure-causes.ts';
import { prettyFailure, prettyUpdate } from '../failure-text.ts';
import { foldedFailures } from '../failures.ts';
import { type Output, type Reporter, writeBlocks } from '../output.ts';
import { prettyProblems } from '../problem-text.ts';
import { type RunReport, runNotes, runTally, testTally } from '../run-text.ts';
import { printable, titled } from '../terminal.ts';
import { prettyMutate } from './mutate.ts';

/** A line for each spec or suite as it finishes. The details come last, where they stay in sight. */
export function prettyRun(output: Output): Reporter<RunReport> {
  const { style } = output;
  let current: TestResult[] = [];

  function finishFile(): void {
    const mark = current.some(({ status }) => status === 'failed') ? style.red('✗') : style.green('✓');
    output.write(`${mark} ${printable(suiteOf(current[0]))} ${style.dim(`(${testTally(current)})`)}\n`);
    current = [];
  }

  return {
    test(test) {
      if (current.length > 0 && suiteOf(current[0]) !== suiteOf(test)) finishFile();
      current.push(test);
    },
    end({ mutation, ...report }) {
      if (current.length > 0) {
        finishFile();
        output.write('\n');
      }
      const paint = report.exitCode !== 0 ? style.red : report.isFiltered ? style.yellow : style.green;
      const tally = `${paint(runTally(report))} ${style.dim(`(${report.seconds.toFixed(2)} s)`)}`;
      const failures = foldedFailures(report);
      writeBlocks(output, [
        ...report.updates.map((update) => prettyUpdate('UPDATED', update, style)),
        ...prettyProblems(report.problems, style),
        ...failures.map((failure) => prettyFailure(failure, style)),
        ...sharedCauses(failures).map((each) => titled(sharedCauseTitle(each), sharedCauseLines(each, style), style)),
        ...runNotes(report),
        report.tests.length === 0 && report.exitCode === 2 ? [] : [tally],
        ...(mutation ? prettyMutate(mutation, style) : []),
      ]);
    },
  };
}

function suiteOf({ spec, file }: TestResult): string {
  return spec ?? file;
}
