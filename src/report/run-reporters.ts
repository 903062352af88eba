import { publishToGitHub } from './github/publish.ts';
import { githubRun } from './github/run.ts';
import { jsonRun } from './json/run.ts';
import { writeJson } from './json/writer.ts';
import { junitRun } from './junit/run.ts';
import { junitXml } from './junit/writer.ts';
import type { Output, ReporterName, RunReporter } from './output.ts';
import { prettyRun } from './pretty/run.ts';
import { tapRun } from './tap/run.ts';

export const runReporters: Record<ReporterName, (output: Output) => RunReporter> = {
  pretty: prettyRun,
  tap: tapRun,
  json: (output) => ({ end: (report) => writeJson(output, jsonRun(report)) }),
  junit: (output) => ({ end: (report) => output.write(junitXml(junitRun(report))) }),
  github: (output) => ({ end: (report) => publishToGitHub(output, [githubRun(report)]) }),
};
