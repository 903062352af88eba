import type { MutateResult } from '../../features/mutate/results.ts';
import { problemJson } from './writer.ts';

export function jsonMutate({ summary, partial, mutants, saved, problems }: MutateResult): object {
  return { summary, partial, mutants, saved, problems: problems.map(problemJson) };
}
