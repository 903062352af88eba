import { setOutput } from '@actions/core';
import { type ExitStatus, UsageError } from '../cli/command.ts';
import { runAndReport } from '../cli/run-and-report.ts';
import { streamOutput } from '../cli/standard-streams.ts';
import type { RunResult } from '../features/run/index.ts';
import { isFolder } from '../kb/disk/entries.ts';
import { readProject } from '../project/index.ts';
import { publishToGitHub } from '../report/github/publish.ts';
import { githubRun } from '../report/github/run.ts';
import { type AuditPart, auditPart } from './audit-part.ts';
import { findBase } from './find-base.ts';
import { type Inputs, kbToAudit, readInputs, reportersFor } from './inputs.ts';
import { expectsTests, hiddenSpecs, lostAudit, withoutTests } from './lost-checks.ts';
import { mergeShards } from './merge-shards.ts';
import { mutateEdits } from './mutate-edits.ts';

export async function runAction(): Promise<ExitStatus> {
  const inputs = readInputs();
  enter(inputs.workingDirectory);
  if (inputs.merge.length > 0) return mergeShards(inputs);
  const project = readProject(process.cwd());
  const kb = kbToAudit(inputs, project);
  let base: string | undefined;
  const getBase = (): string | undefined => (base ??= findBase(inputs.base));

  const tests = kb === undefined || expectsTests(inputs, project) ? await runTests(inputs) : undefined;
  let audit: AuditPart | undefined;
  if (kb !== undefined) audit = await auditPart({ kb, inputs, project }, getBase);
  else if (inputs.audit === undefined) audit = lostAudit(getBase);
  const noTests = tests === undefined && audit?.result ? withoutTests(audit.result.base) : undefined;
  const hidden = tests && hiddenSpecs(inputs, project, getBase);
  const mutation = await mutateEdits(inputs, tests, getBase);
  setOutput('passed', tests?.summary.passed ?? 0);
  setOutput('failed', tests?.summary.failed ?? 0);
  setOutput('changed', audit?.result?.summary.changed ?? 0);
  setOutput('not-reached', audit?.result?.summary.notReached ?? 0);
  if (mutation?.score !== undefined) setOutput('mutation-score', mutation.score);

  const parts = [noTests, hidden, audit, mutation].filter((part) => part !== undefined);
  const status = Math.max(tests?.exitCode ?? 0, ...parts.map((part) => part.status)) as ExitStatus;
  const mayTick = status === 0 && (audit === undefined || audit.result !== undefined);
  const ofTests = tests ? [githubRun(tests, audit?.result, { mayTick })] : [];
  publishToGitHub(streamOutput(process.stdout), [...ofTests, ...parts.map(({ report }) => report)]);
  return status;
}

function enter(folder: string): void {
  if (!isFolder(folder)) {
    throw new UsageError(`The working-directory ${folder} is not a folder. Has actions/checkout run?`);
  }
  process.chdir(folder);
}

function runTests(inputs: Inputs): Promise<RunResult> {
  const { paths, shard, minCoverage, strict } = inputs;
  return runAndReport(paths, { shard, strict, minCoverage }, { reporters: reportersFor(inputs, 'tests') });
}
