import { setOutput } from '@actions/core';
import type { ExitStatus } from '../cli/command.ts';
import { mergeAndReport, reportMutation } from '../cli/commands/merge.ts';
import { streamOutput } from '../cli/standard-streams.ts';
import { mergedMutation, readReports } from '../features/merge/index.ts';
import { githubMutate } from '../report/github/mutate.ts';
import { publishToGitHub } from '../report/github/publish.ts';
import { githubRun } from '../report/github/run.ts';
import { type Inputs, reportersFor } from './inputs.ts';

/** The last job of a matrix. It runs nothing, and joins what the shards wrote in their `json-folder`. */
export async function mergeShards(inputs: Inputs): Promise<ExitStatus> {
  const { minCoverage, minMutationScore, strict } = inputs;
  const reports = readReports(inputs.merge, process.cwd());
  const tests = await mergeAndReport(reports, { minCoverage, strict }, { reporters: reportersFor(inputs, 'tests') });
  const hasMutation = reports.mutations.length > 0 || minMutationScore !== undefined;
  const merged = hasMutation ? mergedMutation(reports, minMutationScore) : undefined;
  // Once a test has failed, no shard can try its mutants.
  const isMoot = merged?.exitCode === 2 && (tests.exitCode === 2 || tests.summary.failed > 0);
  const mutation =
    merged && !isMoot ? await reportMutation(reports, merged, reportersFor(inputs, 'mutants')) : undefined;

  setOutput('passed', tests.summary.passed);
  setOutput('failed', tests.summary.failed);
  const score = mutation?.summary.score ?? undefined;
  if (score !== undefined) setOutput('mutation-score', score);
  const status = Math.max(tests.exitCode, mutation?.exitCode ?? 0) as ExitStatus;
  const ofTests = githubRun(tests, undefined, { mayTick: status === 0 });
  publishToGitHub(streamOutput(process.stdout), mutation ? [ofTests, githubMutate(mutation)] : [ofTests]);
  return status;
}
