import type { WhyResult } from '../../features/explain/results.ts';
import { problemJson } from './writer.ts';

export function jsonWhy({ answer, missing, why, problems }: WhyResult): object {
  return { answer, missing, why, problems: problems.map(problemJson) };
}
