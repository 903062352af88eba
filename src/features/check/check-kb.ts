import { isCheckCode } from '../../common/codes.ts';
import { groupBy } from '../../common/collections.ts';
import { counted } from '../../common/text.ts';
import { KbIndex } from '../../index/index.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import { openFiles } from '../../kb/files/open-files.ts';
import { refuseIfAny } from '../../kb/refusal.ts';
import { readVersion } from '../../kb/versions/version.ts';
import { isError, type Problem } from '../../km/index.ts';
import { isPartial, shardOf } from '../../threads/shard.ts';
import { workerCount } from '../../threads/thread-count.ts';
import { WorkerPool } from '../../threads/worker-pool.ts';
import { inOrderOfText, lessAllowed, lint } from '../lint/index.ts';
import type { Checker, CheckSettings } from './checker.ts';
import type { Finding } from './finding.ts';

/** For each thread. Enough that they finish together. */
const CHUNKS_PER_JOB = 30;
const MAX_DEFAULT_JOBS = 4;
/** A thread's memory, in bytes: to start with, and for each character of the KB. */
const JOB_MEMORY = { fixed: 200e6, perCharacter: 60 };
/** With one of these, part of the KB is missing, and what is left would fail for that. */
const UNREADABLE: readonly Problem['code'][] = ['syntax', 'file', 'size-limit', 'stack-overflow', 'taxonomy-cycle'];

/** Lint's warnings that give way to an error on the same line. */
const ALSO_EVALUATED: readonly Problem['code'][] = ['out-of-range', 'impossible-comparison', 'disjoint-superclasses'];

export interface CheckOptions extends Pick<CheckSettings, 'only' | 'shard' | 'maxSteps'> {
  readonly jobs?: number;
  /** A name under `only` that the KB lacks is no error. */
  readonly isLenient?: boolean;
  readonly onProgress?: (done: number) => void;
}

export interface CheckResult {
  readonly files: number;
  /** In order of file and line. */
  readonly problems: readonly Problem[];
}

/** Lint's findings, and what evaluation shows. `paths` are absolute. Throws `Refusal`. */
export async function checkKb(paths: readonly string[], cwd: string, options: CheckOptions = {}): Promise<CheckResult> {
  const { files, problems: linted } = lint(paths, cwd);
  const ofShard = shardOf(linted, options.shard);
  if (linted.some(isUnreadable)) return { files, problems: linted };
  const disk = new DiskFiles(cwd);
  const found = await checkVersion({ ...options, version: readVersion(disk, paths), cwd }, options);
  // A mistake that shows in the text is reported as that, and not again for what comes of it.
  const flagged = new Set(linted.filter(isError).map(lineOf));
  const fresh = found.filter((problem) => !flagged.has(lineOf(problem)) || !isError(problem));
  const failing = new Set(fresh.filter(isError).map(lineOf));
  const sources = [...new KbIndex(disk, paths).sources.values()];
  return {
    files,
    problems: inOrderOfText(
      [
        ...ofShard.filter((problem) => !ALSO_EVALUATED.includes(problem.code) || !failing.has(lineOf(problem))),
        ...fresh,
      ],
      sources,
    ),
  };
}

/** What loading and evaluation show of one version, less what its comments allow. */
export async function checkVersion(
  settings: CheckSettings,
  { jobs, onProgress, isLenient }: CheckOptions = {},
): Promise<Problem[]> {
  const { version, cwd, only, shard, maxSteps } = settings;
  const bytesEach = JOB_MEMORY.fixed + JOB_MEMORY.perCharacter * version.characters;
  const size = jobs ?? workerCount({ repaid: MAX_DEFAULT_JOBS, bytesEach });
  const entry = new URL('./check-worker.js', import.meta.url);
  const pool = new WorkerPool<Checker, CheckSettings>(entry, size, { version, cwd, only, shard, maxSteps });
  try {
    const { problems, parts, unknown } = await pool.call('overview');
    if (!isLenient) refuseIfAny(unknown);
    const errors = problems.filter(isError);
    if (errors.some(isUnreadable)) return errors;
    const count = Math.min(parts, CHUNKS_PER_JOB * size);
    let done = 0;
    const chunks = Array.from({ length: count }, async (_, index) => {
      const findings = await pool.call('check', index, count);
      onProgress?.(++done / count);
      return findings;
    });
    const found = oneForEachCause((await Promise.all(chunks)).flat());
    const sources = [...new KbIndex(openFiles(version.origin, cwd), version.paths).sources.values()];
    const isWhole = only === undefined && !isPartial(shard);
    return [
      ...errors,
      ...lessAllowed(sources, found, ({ code, reason }) => isWhole && isCheckCode(code) && reason !== ''),
    ];
  } finally {
    await pool.close();
  }
}

/** Ties go by the text of the witness, so that the result is the same on any number of threads. */
function oneForEachCause(findings: readonly Finding[]): Problem[] {
  const textOf = ({ problem }: Finding): string => JSON.stringify([problem.witness, problem.message]);
  const byRank = (a: Finding, b: Finding): number =>
    a.rank.map((each, index) => each - b.rank[index]).find(Boolean) ?? (textOf(a) < textOf(b) ? -1 : 1);
  return [...groupBy(findings, ({ key }) => key).values()].map((alike) => {
    const [{ problem, subject }] = alike.toSorted(byRank);
    const others = new Set(alike.flatMap((each) => (each.subject === subject ? [] : (each.subject ?? []))));
    if (subject === undefined || others.size === 0) return problem;
    return {
      ...problem,
      message: `${problem.message} The same goes for ${counted(others.size, 'other class', 'other classes')}.`,
    };
  });
}

function isUnreadable(problem: Problem): boolean {
  return isError(problem) && UNREADABLE.includes(problem.code);
}

function lineOf({ file, line }: Problem): string {
  return `${file}:${line}`;
}
