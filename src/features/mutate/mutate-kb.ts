import { resolve } from 'node:path';
import { secondsSince } from '../../common/seconds-since.ts';
import { asRefusal, Refusal } from '../../kb/refusal.ts';
import { isError, type Problem } from '../../km/index.ts';
import { chooseMutants } from './choose-mutants.ts';
import { judgeAll } from './judge-all.ts';
import type { MutateOptions } from './options.ts';
import { type MutantResult, type MutateResult, type MutateSummary, placeMutant, summarize } from './results.ts';
import { openTarget, saveKillers } from './save-killers.ts';
import { readSubject } from './tested-kbs.ts';

/**
 * Makes small edits to the KB in memory, one at a time, and says which of them the specs would not notice.
 * Bad input never makes it throw: it shows in the result's `problems` and `exitCode`.
 */
export async function mutateKb(options: MutateOptions = {}): Promise<MutateResult> {
  const start = performance.now();
  let findings: Findings;
  try {
    findings = await tryMutants(options, resolve(options.cwd ?? '.'));
  } catch (error) {
    findings = { mutants: [], sources: {}, problems: asRefusal(error).problems };
  }
  const summary = summarize(findings.mutants);
  const isRefused = findings.problems.some(isError);
  const shortfall = isRefused ? [] : shortfallOf(summary, options.minScore);
  const problems = [...findings.problems, ...shortfall];
  const result = { summary, ...findings, ...partialOf(options), problems, seconds: secondsSince(start) };
  if (isRefused) return { ...result, exitCode: 2 };
  return { ...result, exitCode: shortfall.length > 0 ? 1 : 0 };
}

type Findings = Pick<MutateResult, 'mutants' | 'sources' | 'saved' | 'problems'>;

async function tryMutants(options: MutateOptions, cwd: string): Promise<Findings> {
  const subject = await readSubject(options.paths ?? [], options, cwd);
  const target = options.save === undefined ? undefined : await openTarget(options.save, subject.kbs, cwd);
  const mutants = await chooseMutants(subject.kbs, options, cwd);
  if (mutants.length === 0 && partialOf(options).partial === undefined) throw new Refusal([NOTHING_TO_EDIT]);

  const verdicts = await judgeAll(subject, mutants, options);
  const findings = {
    mutants: mutants.map((mutant, index): MutantResult => {
      const { pin: _, ...verdict } = verdicts[index];
      return { ...placeMutant(mutant), ...verdict };
    }),
    sources: Object.fromEntries(mutants.map(({ source }) => [source.file, source.text])),
    problems: subject.warnings ?? [],
  };
  if (target === undefined) return findings;
  const { tests, problems } = await saveKillers(target, subject, mutants, verdicts, options);
  return {
    ...findings,
    problems: [...findings.problems, ...problems],
    saved: { file: target.file, tests },
  };
}

const NOTHING_TO_EDIT: Problem = {
  severity: 'error',
  code: 'no-kb',
  message: 'The specs load no KB that has anything to edit.',
  fix: 'Name the KB under "kb", in the specs or in km-test.yaml.',
};

function partialOf({ shard, only, base }: MutateOptions): Pick<MutateResult, 'partial'> {
  const partial = {
    ...(shard && shard.count > 1 && { shard }),
    ...(only?.length && { only }),
    ...(base !== undefined && { base }),
  };
  return Object.keys(partial).length > 0 ? { partial } : {};
}

function shortfallOf({ score }: MutateSummary, minScore = 0): Problem[] {
  if (score === null || score >= minScore) return [];
  const message = `The mutation score is ${score}%, which is below the minimum of ${minScore}%.`;
  return [
    {
      severity: 'error',
      code: 'min-score',
      message,
      fix: 'km-test mutate --save writes tests that kill the survivors.',
    },
  ];
}
