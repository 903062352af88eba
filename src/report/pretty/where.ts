import type { Whereabouts } from '../../features/where/find-name.ts';
import { type Output, writeBlocks } from '../output.ts';
import { prettyWhere } from './index.ts';

export function writePrettyWhere(result: Whereabouts, output: Output): void {
  writeBlocks(output, prettyWhere(result, output.style));
}
