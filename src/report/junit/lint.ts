import type { LintReport } from '../lint-text.ts';
import type { Output } from '../output.ts';
import { junitXml, problemCase } from './writer.ts';

export function writeJunitLint({ problems }: LintReport, output: Output): void {
  output.write(junitXml(problems.length === 0 ? [{ file: 'km-test', name: 'lint' }] : problems.map(problemCase)));
}
