import type { MutateResult } from '../../features/mutate/results.ts';
import type { Output } from '../output.ts';
import { problemJson, writeJson } from './writer.ts';

export function writeJsonMutate({ summary, partial, mutants, saved, problems }: MutateResult, output: Output): void {
  writeJson(output, { summary, partial, mutants, saved, problems: problems.map(problemJson) });
}
