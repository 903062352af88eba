import { resolve } from 'node:path';
import { secondsSince } from '../../common/seconds-since.ts';
import { asRefusal, refusal } from '../../kb/refusal.ts';
import { isError } from '../../km/index.ts';
import { isPartial } from '../../threads/shard.ts';
import { testsOf } from '../run/index.ts';
import { allowanceOf, unusedAllowances } from './allowed-mutants.ts';
import { chooseMutants } from './choose-mutants.ts';
import type { MutantVerdict } from './execution/messages.ts';
import { needsAllShards, shortfallOf } from './min-score.ts';
import type { Mutant } from './operators/index.ts';
import type { MutateOptions } from './options.ts';
import { type MutantResult, type MutateResult, type PlacedTest, placeMutant, summarize } from './results.ts';
import { runMutants } from './run-mutants.ts';
import { addKillers, openTarget } from './suite/save-tests.ts';
import { type DryRunResult, dryRun } from './tested-kbs.ts';
import { type GeneratedUpdate, updateGenerated } from './update-generated.ts';

/**
 * Makes small edits to the KB in memory, one at a time, and says which of them the specs would not notice.
 * Bad input never makes it throw: it shows in the result's `problems` and `exitCode`.
 */
export async function mutateKb(options: MutateOptions = {}): Promise<MutateResult> {
  const start = performance.now();
  const whole = needsAllShards(options)
    ? await updateAndTry({ ...options, shard: undefined, save: undefined })
    : undefined;
  const findings = whole?.problems.some(isError) ? whole : await updateAndTry(options);
  const summary = summarize(findings.mutants);
  const isRefused = findings.problems.some(isError);
  const shortfall = isRefused ? [] : shortfallOf(whole ? summarize(whole.mutants) : summary, options);
  const problems = [...findings.problems, ...shortfall];
  const exitCode = isRefused ? 2 : shortfall.length > 0 ? 1 : 0;
  return { summary, ...findings, ...partialOf(options), problems, seconds: secondsSince(start), exitCode };
}

type Findings = Pick<MutateResult, 'mutants' | 'tests' | 'sources' | 'saved' | 'regenerated' | 'problems'>;

/** Under `save`, the generated specs are brought up to date first. */
async function updateAndTry(options: MutateOptions): Promise<Findings> {
  let updated: GeneratedUpdate = { specs: [], problems: [] };
  const withUpdate = (findings: Findings): Findings => ({
    ...findings,
    ...(updated.specs.length > 0 && { regenerated: updated.specs }),
    problems: [...updated.problems, ...findings.problems],
  });
  try {
    if (options.save !== undefined)
      updated = await updateGenerated(options.paths ?? [], { ...options, needsOthersToPass: true });
    return withUpdate(await tryMutants(options, resolve(options.cwd ?? '.')));
  } catch (error) {
    return withUpdate({ mutants: [], tests: [], sources: {}, problems: asRefusal(error).problems });
  }
}

async function tryMutants(options: MutateOptions, cwd: string): Promise<Findings> {
  const { paths = [], save } = options;
  const tested = await dryRun(paths, options, cwd);
  const target = save === undefined ? undefined : openTarget(save, tested.kbs, cwd);
  const mutants = chooseMutants(tested.kbs, options, cwd);
  const isWhole = partialOf(options).partial === undefined;
  if (mutants.length === 0 && isWhole) {
    const fix = 'Name the KB under "kb", in the specs or in km-test.yaml.';
    throw refusal('no-kb', 'The specs load no KB that has anything to edit.', fix);
  }

  const verdicts = await runMutants(tested, mutants, {
    ...options,
    keepsTests: target !== undefined,
    hasCover: tested.hasGenerated,
  });
  const ignored = mutants.filter((_, index) => verdicts[index].status === 'ignored');
  const unused = isWhole
    ? unusedAllowances(
        tested.kbs.flatMap(({ workspace }) => workspace.sources),
        ignored,
      )
    : [];
  const findings = { ...placed(mutants, verdicts, tested), problems: [...(tested.warnings ?? []), ...unused] };
  if (target === undefined) return findings;
  try {
    const { tests, problems } = await addKillers(target, tested, verdicts, options);
    await target.store();
    return {
      ...findings,
      problems: [...findings.problems, ...problems, ...target.warnings()],
      saved: { file: target.file, tests },
    };
  } catch (error) {
    return {
      ...findings,
      problems: [...findings.problems, ...asRefusal(error).problems],
      saved: { file: target.file, tests: 0 },
    };
  }
}

function placed(
  mutants: readonly Mutant[],
  verdicts: readonly MutantVerdict[],
  { kbs, settings }: DryRunResult,
): Omit<Findings, 'problems'> {
  const tests: PlacedTest[] = [];
  const testsOfTask = kbs
    .flatMap(({ tasks }) => tasks)
    .map(({ suite, work }) =>
      testsOf(work).map(({ line, name }) => tests.push({ file: settings.fixtures[suite].file, line, name }) - 1),
    );
  return {
    mutants: mutants.map((mutant, index): MutantResult => {
      const { pin: _, coveredBy, ...verdict } = verdicts[index];
      const reason = verdict.status === 'ignored' && { reason: allowanceOf(mutant)?.reason };
      return {
        ...placeMutant(mutant),
        ...verdict,
        ...reason,
        coveredBy: coveredBy.flatMap((task) => testsOfTask[task]),
      };
    }),
    tests,
    sources: Object.fromEntries(mutants.map(({ source }) => [source.file, source.text])),
  };
}

function partialOf({ shard, only, base }: MutateOptions): Pick<MutateResult, 'partial'> {
  const partial = {
    ...(isPartial(shard) && { shard }),
    ...(only?.length && { only }),
    ...(base !== undefined && { base }),
  };
  return Object.keys(partial).length > 0 ? { partial } : {};
}
