import { resolve } from 'node:path';
import { groupBy } from '../../common/collections.ts';
import type { KbFiles } from '../../kb/files/kb-files.ts';
import { isYamlFile } from '../../kb/paths/file-names.ts';
import { type ProblemPlace, placeAt } from '../../km/index.ts';
import type { RuleHits } from '../run/index.ts';

/** The text of each rule of a KB that no test used. Those of a spec's setup are left out. */
export function unusedRules(coverage: readonly RuleHits[], files: KbFiles): ProblemPlace[] {
  const unused = coverage.filter(({ hits, file }) => hits === 0 && !isYamlFile(file));
  return [...groupBy(unused, ({ file }) => file)].flatMap(([file, rules]) => {
    const path = resolve(files.cwd, file);
    if (!files.has(path)) return [];
    const source = files.read(path);
    return rules.flatMap((rule) => {
      const offset = source.offsetOf(rule);
      // A name that was computed has only the place of a list, which may hold rules that are used.
      return rule.atom !== undefined && source.text[offset] === '(' ? [] : placeAt({ source, offset });
    });
  });
}
