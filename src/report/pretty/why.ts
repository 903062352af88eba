import type { WhyResult } from '../../features/explain/results.ts';
import { type Output, writeBlocks } from '../output.ts';
import { prettyWhy } from './index.ts';

export function writePrettyWhy(result: WhyResult, output: Output): void {
  writeBlocks(output, prettyWhy(result, output.style));
}
