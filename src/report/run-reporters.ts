import { publishToGitHub } from './github.ts';
import { githubRun } from './github-run.ts';
import { writeJson } from './json.ts';
import { jsonRun } from './json-run.ts';
import { junitRun } from './junit-run.ts';
import { junitXml } from './junit-xml.ts';
import type { Output, ReporterName } from './output.ts';
import { prettyRun } from './pretty-run.ts';
import type { RunReporter } from './run-reporter.ts';
import { tapRun } from './tap-run.ts';

export const runReporters: Record<ReporterName, (output: Output) => RunReporter> = {
  pretty: prettyRun,
  tap: tapRun,
  json: (output) => ({ end: (report) => writeJson(output, jsonRun(report)) }),
  junit: (output) => ({ end: (report) => output.write(junitXml(junitRun(report))) }),
  github: (output) => ({ end: (report) => publishToGitHub(output, [githubRun(report)]) }),
};
