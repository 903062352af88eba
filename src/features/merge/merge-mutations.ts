import { firstOfEach, getOrMake, groupBy, interleaved, partitionPoint } from '../../common/collections.ts';
import { statementsOf } from '../../index/index.ts';
import { isError, type Location, type Problem, Source } from '../../km/index.ts';
import { type MutantResult, type MutateResult, shortfallOf, summarize } from '../mutate/index.ts';
import { problemKey } from '../run/index.ts';
import type { MutationPart } from './read-reports.ts';

/** The result with no mutant, for reports that cannot be merged. */
export function refusedMutation(problems: readonly Problem[]): MutateResult {
  return { summary: summarize([]), mutants: [], tests: [], sources: {}, problems, seconds: 0, exitCode: 2 };
}

/** `parts` are all the shards, in order. With no `minScore`, theirs holds. */
export function mergeMutations(parts: readonly MutationPart[], minScore: number | undefined): MutateResult {
  const shards = parts.map(({ shard }) => shard);
  const [{ flags, tests }] = shards;
  const { shard: _, ...limits } = parts[0].partial ?? {};
  const partial = Object.keys(limits).length > 0 ? { partial: limits } : undefined;
  const sources = Object.fromEntries(shards.flatMap((shard) => Object.entries(shard.sources)));
  const mutants = inKbOrder(parts, sources);
  if (mutants.length === 0 && !partial) return refusedMutation([NOTHING_TO_EDIT]);

  const summary = summarize(mutants);
  const found = shards.flatMap((shard) => shard.problems).filter(({ code }) => code !== 'min-score');
  const shortfall = shortfallOf(summary, { minScore: minScore ?? flags['min-score'] });
  const problems = [...firstOfEach(found, problemKey), ...shortfall];
  const seconds = Math.max(...shards.map((shard) => shard.seconds));
  return { summary, mutants, tests, sources, ...partial, problems, seconds, exitCode: problems.some(isError) ? 1 : 0 };
}

const NOTHING_TO_EDIT: Problem = {
  severity: 'error',
  code: 'no-kb',
  message: 'No shard has a mutant, so the specs load no KB that has anything to edit.',
  fix: 'Name the KB under "kb", in the specs or in km-test.yaml.',
};

/** The statements were dealt to the shards in turn, each with all its mutants. */
function inKbOrder(parts: readonly MutationPart[], sources: MutateResult['sources']): MutantResult[] {
  const endsByFile = new Map<string, Location[]>();
  const statementOf = ({ file, line, column }: MutantResult): string => {
    const ends = getOrMake(endsByFile, file, () =>
      statementsOf(new Source(file, sources[file])).map(({ range }) => range.source.locate(range.end)),
    );
    return `${partitionPoint(ends, (end) => (end.line - line || end.column - column) <= 0)} ${file}`;
  };
  return interleaved(parts.map(({ mutants }) => [...groupBy(mutants, statementOf).values()])).flat();
}
