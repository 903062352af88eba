import { dirname, resolve } from 'node:path';
import { inlineYamlValue } from '../spec/yaml-value.ts';
import { movePattern } from './path-lists.ts';

/** The `kb` key of a spec or a project file at `path`, for a KB that is named from the working directory. */
export function kbLines(kb: readonly string[], path: string, cwd = process.cwd()): string[] {
  const items = kb.map((pattern) => {
    const relative = movePattern(pattern, cwd, dirname(resolve(cwd, path)));
    return /^[\w./-]+$/.test(relative) ? relative : inlineYamlValue(relative);
  });
  if (items.length === 0) return [];
  return items.length === 1 ? [`kb: ${items[0]}`] : ['kb:', ...items.map((item) => `  - ${item}`)];
}
