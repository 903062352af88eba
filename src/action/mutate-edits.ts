import { mutateAndReport } from '../cli/commands/mutate.ts';
import type { RunResult } from '../features/run/index.ts';
import { githubMutate } from '../report/github/mutate.ts';
import { type Inputs, reportersFor } from './inputs.ts';
import { lacksBase, notDone, type Part, refused } from './part.ts';

const TITLE = 'km-test mutate';

interface MutationPart extends Part {
  /** Absent if no mutant was tried. */
  readonly score?: number;
}

/** Holds the specs to `minMutationScore` on the forms that were edited since the base. Undefined if it is not set. */
export async function mutateEdits(
  inputs: Inputs,
  tests: RunResult | undefined,
  getBase: () => string | undefined,
): Promise<MutationPart | undefined> {
  const { paths, shard, minMutationScore: minScore } = inputs;
  if (minScore === undefined) return undefined;
  if (tests?.exitCode !== 0) {
    return notDone(TITLE, 0, 'No mutant was tried, because the tests have failed the job already.');
  }
  try {
    const base = getBase();
    if (base === undefined) return lacksBase(TITLE, 'min-mutation-score');
    const result = await mutateAndReport(
      { paths, base, fetch: true, shard, minScore },
      reportersFor(inputs, 'mutants'),
    );
    return { status: result.exitCode, report: githubMutate(result), score: result.summary.score ?? undefined };
  } catch (error) {
    return refused(TITLE, error);
  }
}
