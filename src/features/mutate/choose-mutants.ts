import { groupBy } from '../../common/collections.ts';
import { type Statement } from '../../index/index.ts';
import { displayPath } from '../../kb/disk/files.ts';
import { expandKb } from '../../kb/paths/expand-kb.ts';
import { isExclusion } from '../../kb/paths/kb-list.ts';
import { Refusal, refusal } from '../../kb/refusal.ts';
import { isError } from '../../km/index.ts';
import { shardOf } from '../../threads/shard.ts';
import { type Mutant, mutantsOf } from './operators/index.ts';
import type { MutateOptions } from './options.ts';
import type { LoadedKb } from './tested-kbs.ts';

/** The mutants that the options ask for, in the order of the KBs. Throws `Refusal` if the options name what is not there. */
export function chooseMutants(kbs: readonly LoadedKb[], options: MutateOptions, cwd: string): Mutant[] {
  const left = filesToEdit(kbs, options.only, cwd);
  const mutants: Mutant[] = [];
  for (const kb of kbs) {
    const { sources, engine } = kb.workspace;
    if ([...kb.files].some((file) => left.has(file))) refuseUnlessLoaded(kb);
    const includes = (statement: Statement): boolean =>
      left.has(statement.range.source.file) && (kb.picks?.(statement) ?? true);
    const distinct = [...new Map(sources.map((source) => [source.file, source])).values()];
    for (const mutant of mutantsOf(distinct, engine.kb, { includes })) mutants.push(mutant);
    for (const file of kb.files) left.delete(file);
  }
  return shardOf([...groupBy(mutants, ({ statement }) => statement).values()], options.shard).flat();
}

function filesToEdit(kbs: readonly LoadedKb[], only: readonly string[] | undefined, cwd: string): Set<string> {
  const all = new Set(kbs.flatMap(({ files }) => [...files]));
  if (only === undefined || only.length === 0) return all;
  const inKb = (patterns: readonly string[]): string[] =>
    expandKb(patterns, cwd)
      .files.map((path) => displayPath(path, cwd))
      .filter((file) => all.has(file));
  const idle = only.filter((pattern) => !isExclusion(pattern, cwd) && inKb([pattern]).length === 0);
  if (idle.length === 0) return new Set(inKb(only));
  const message = `--only ${idle[0]} names no file of the KB.`;
  throw refusal('no-kb', message, 'Name files or folders that the specs or the project list under "kb".');
}

/** No test has shown that a KB without tests loads. If it does not, its mutants would all be invalid, and lower no score. */
function refuseUnlessLoaded({ workspace }: LoadedKb): void {
  const errors = workspace.problems.filter(isError);
  if (errors.length === 0) return;
  const { problems } = refusal('no-kb', 'No mutant was tried, as the KB does not load.', 'Mend the errors above.');
  throw new Refusal([...errors, ...problems]);
}
