import { resolve } from 'node:path';
import { secondsSince } from '../../common/seconds-since.ts';
import { asRefusal, refusal } from '../../kb/refusal.ts';
import { isError, type Problem } from '../../km/index.ts';
import { isPartial } from '../../threads/shard.ts';
import { testsOf } from '../run/index.ts';
import { chooseMutants } from './choose-mutants.ts';
import type { MutateOptions } from './options.ts';
import {
  type MutantResult,
  type MutateResult,
  type MutateSummary,
  type PlacedTest,
  placeMutant,
  summarize,
} from './results.ts';
import { runMutants } from './run-mutants.ts';
import { openTarget, saveKillers } from './save-killers.ts';
import { dryRun } from './tested-kbs.ts';

/**
 * Makes small edits to the KB in memory, one at a time, and says which of them the specs would not notice.
 * Bad input never makes it throw: it shows in the result's `problems` and `exitCode`.
 */
export async function mutateKb(options: MutateOptions = {}): Promise<MutateResult> {
  const start = performance.now();
  const findings = await tryMutants(options, resolve(options.cwd ?? '.')).catch((error): Findings => {
    return { mutants: [], tests: [], sources: {}, problems: asRefusal(error).problems };
  });
  const summary = summarize(findings.mutants);
  const isRefused = findings.problems.some(isError);
  const shortfall = isRefused ? [] : shortfallOf(summary, options.minScore);
  const problems = [...findings.problems, ...shortfall];
  const exitCode = isRefused ? 2 : shortfall.length > 0 ? 1 : 0;
  return { summary, ...findings, ...partialOf(options), problems, seconds: secondsSince(start), exitCode };
}

type Findings = Pick<MutateResult, 'mutants' | 'tests' | 'sources' | 'saved' | 'problems'>;

async function tryMutants(options: MutateOptions, cwd: string): Promise<Findings> {
  const tested = await dryRun(options.paths ?? [], options, cwd);
  const target = options.save === undefined ? undefined : openTarget(options.save, tested.kbs, cwd);
  const mutants = chooseMutants(tested.kbs, options, cwd);
  if (mutants.length === 0 && partialOf(options).partial === undefined) {
    const fix = 'Name the KB under "kb", in the specs or in km-test.yaml.';
    throw refusal('no-kb', 'The specs load no KB that has anything to edit.', fix);
  }

  const verdicts = await runMutants(tested, mutants, options);
  const tasks = tested.kbs.flatMap((kb) => kb.tasks);
  const tests: PlacedTest[] = [];
  const testsOfTask = tasks.map(({ suite, work }) =>
    testsOf(work).map(({ line, name }) => tests.push({ file: tested.settings.fixtures[suite].file, line, name }) - 1),
  );
  const findings = {
    mutants: mutants.map((mutant, index): MutantResult => {
      const { pin: _, coveredBy, ...verdict } = verdicts[index];
      return { ...placeMutant(mutant), ...verdict, coveredBy: coveredBy.flatMap((task) => testsOfTask[task]) };
    }),
    tests,
    sources: Object.fromEntries(mutants.map(({ source }) => [source.file, source.text])),
    problems: tested.warnings ?? [],
  };
  if (target === undefined) return findings;
  const saved = await saveKillers(target, tested, mutants, verdicts, options);
  return {
    ...findings,
    problems: [...findings.problems, ...saved.problems],
    saved: { file: target.file, tests: saved.tests },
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

function shortfallOf({ score }: MutateSummary, minScore = 0): Problem[] {
  if (score === null || score >= minScore) return [];
  const message = `The mutation score is ${score}%, which is below the minimum of ${minScore}%.`;
  const fix = 'km-test mutate --save writes tests that kill the survivors.';
  return [{ severity: 'error', code: 'min-score', message, fix }];
}
