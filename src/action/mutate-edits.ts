import type { ExitStatus } from '../cli/command.ts';
import { mutateAndReport } from '../cli/jobs/mutate-and-report.ts';
import { asRefusal } from '../kb/refusal.ts';
import { markdownText } from '../report/github/markdown.ts';
import { githubMutate } from '../report/github/mutate.ts';
import type { GitHubReport } from '../report/github/publish.ts';
import type { RunReport } from '../report/output.ts';
import { messageWithFix } from '../report/wording.ts';
import { auditBase } from './audit-base.ts';
import type { Inputs } from './inputs.ts';

export interface MutationPart {
  readonly status: ExitStatus;
  readonly report: GitHubReport;
  /** Absent if no mutant was tried. */
  readonly score?: number;
}

/** Holds the specs to `minMutationScore` on the forms that were edited since the base. Undefined if it is not set. */
export async function mutateEdits(inputs: Inputs, tests: RunReport | undefined): Promise<MutationPart | undefined> {
  const { paths, shard, minMutationScore: minScore } = inputs;
  if (minScore === undefined) return undefined;
  if (tests?.exitCode !== 0) return noMutants(0, 'No mutant was tried, because the tests have failed the job already.');
  try {
    const base = auditBase(inputs.base);
    if (base === undefined) {
      return noMutants(0, 'No mutant was tried: this is not a pull request or a merge queue, and no base was given.');
    }
    const result = await mutateAndReport({ paths, base, fetch: true, shard, minScore }, [{ name: 'pretty' }]);
    return { status: result.exitCode, report: githubMutate(result), score: result.summary.score ?? undefined };
  } catch (error) {
    // What the tests found must still be published.
    return noMutants(2, messageWithFix(asRefusal(error).problems[0]));
  }
}

function noMutants(status: 0 | 2, message: string): MutationPart {
  const annotation = { level: status === 0 ? 'notice' : 'error', title: 'km-test mutate', message } as const;
  return { status, report: { annotations: [annotation], summary: [{ markdown: markdownText(message) }] } };
}
