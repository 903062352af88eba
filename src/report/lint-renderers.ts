import { counted } from '../common/counted.ts';
import type { Problem } from '../km/index.ts';
import { problemAnnotation } from './annotations.ts';
import { problemSections, publishToGitHub } from './github.ts';
import { problemJson, writeJson } from './json.ts';
import { junitXml, problemCase } from './junit-xml.ts';
import { type Renderers, writeBlocks } from './output.ts';
import { countProblems, prettyProblems, problemTally } from './pretty-problems.ts';
import { TapWriter } from './tap-writer.ts';

export interface LintReport {
  readonly files: number;
  readonly problems: readonly Problem[];
}

export const lintRenderers: Renderers<LintReport> = {
  pretty(report, output) {
    const { style } = output;
    const paint = passed(report) ? style.green : style.red;
    writeBlocks(output, [...prettyProblems(report.problems, style), [paint(tally(report))]]);
  },

  tap(report, output) {
    const tap = new TapWriter(output);
    for (const problem of report.problems) tap.problem(problem);
    if (passed(report)) tap.point({ ok: true, name: tally(report) });
    else tap.comment([tally(report)]);
    tap.end();
  },

  json({ files, problems }, output) {
    writeJson(output, { summary: { files, ...countProblems(problems) }, problems: problems.map(problemJson) });
  },

  junit({ problems }, output) {
    output.write(junitXml(problems.length === 0 ? [{ file: 'km-test', name: 'lint' }] : problems.map(problemCase)));
  },

  github(report, output) {
    const { problems } = report;
    const heading = { markdown: `## ${passed(report) ? '✅' : '❌'} km-test lint\n\n${tally(report)}` };
    publishToGitHub(output, [
      { annotations: problems.map(problemAnnotation), summary: [heading, ...problemSections(problems)] },
    ]);
  },
};

function passed({ problems }: LintReport): boolean {
  return countProblems(problems).errors === 0;
}

function tally({ files, problems }: LintReport): string {
  return `${counted(files, 'file')}: ${problemTally(problems)}`;
}
