import { statSync } from 'node:fs';
import { setOutput } from '@actions/core';
import { type ExitStatus, UsageError } from '../cli/command.ts';
import { streamOutput } from '../cli/reporters.ts';
import { runAndReport } from '../cli/run-and-report.ts';
import { type GitHubReport, publishToGitHub } from '../report/github.ts';
import { githubRun } from '../report/github-run.ts';
import { type Inputs, readInputs } from './inputs.ts';

interface Part {
  readonly status: ExitStatus;
  readonly report: GitHubReport;
}

export async function runAction(): Promise<ExitStatus> {
  const inputs = readInputs();
  enter(inputs.workingDirectory);
  const parts = [await runTests(inputs)];
  publishToGitHub(
    streamOutput(process.stdout),
    parts.map(({ report }) => report),
  );
  return Math.max(0, ...parts.map(({ status }) => status)) as ExitStatus;
}

function enter(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`The working-directory ${folder} is not a folder. Has actions/checkout run?`);
  }
  process.chdir(folder);
}

async function runTests({ paths, shard, minCoverage }: Inputs): Promise<Part> {
  const report = await runAndReport(paths, { shard }, { reporters: [{ name: 'pretty' }], minCoverage });
  setOutput('passed', report.summary.passed);
  setOutput('failed', report.summary.failed);
  return { status: report.exitCode, report: githubRun(report) };
}
