import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { splitLines } from '../common/text.ts';
import type { ShardFlags, ShardOrigin } from '../features/merge/index.ts';
import { placeIn } from '../features/run/index.ts';
import { stat } from '../kb/disk/entries.ts';
import { displayPath, textIfReadable } from '../kb/disk/files.ts';
import { findComparison, GitError, History } from '../kb/git/index.ts';
import type { BaseOptions } from '../kb/versions/version.ts';
import type { Shard } from '../threads/shard.ts';
import { type InputPaths, inputFiles } from './input-files.ts';
import { RELEASE } from './release.ts';

/** What tells a merge that the shards did one piece of work. To be called before the work, which may write a spec. */
export function shardOrigin(shard: Shard, paths: InputPaths, flags: ShardFlags): ShardOrigin {
  const cwd = process.cwd();
  const inputs = [...new Set(inputFiles(paths))]
    .filter((path) => stat(path)?.isFile())
    .map((path) => ({ file: displayPath(path, cwd), digest: digestOf(textIfReadable(path)) }));
  // Shards of different lines of a spec are different work.
  for (const file of paths.suites ?? []) if (placeIn(file, cwd)) inputs.push({ file, digest: digestOf('') });
  return { ...shard, release: RELEASE, commit: fromGit(() => new History(cwd).commitOf('HEAD')), flags, inputs };
}

/** A branch may move between one shard and the next. */
export function baseCommit({ base, fetch }: BaseOptions): string {
  const history = new History(process.cwd(), { fetch });
  return (stat(base) ? undefined : fromGit(() => findComparison(history, base).base)) ?? base;
}

/** The text of a file, if it is here as the shard read it. So a report cannot have a page quote any other file. */
export function textAsRead({ inputs }: ShardOrigin, file: string): string | undefined {
  const input = inputs.find((each) => each.file === file);
  const text = input && textIfReadable(resolve(file));
  return text !== undefined && digestOf(text) === input?.digest ? text : undefined;
}

/** Line ends do not count, since git changes them on Windows. */
function digestOf(text: string): string {
  return createHash('sha256').update(splitLines(text).join('\n')).digest('base64url');
}

function fromGit(ask: () => string | undefined): string | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}
