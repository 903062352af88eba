import { resolve } from 'node:path';
import { groupBy } from '../../common/collections.ts';
import { secondsSince } from '../../common/seconds-since.ts';
import { asRefusal, refuseIfAny } from '../../kb/refusal.ts';
import type { Problem } from '../../km/index.ts';
import { versionsOf } from '../../project/project-versions.ts';
import { readProject } from '../../project/read-project.ts';
import { isPartial } from '../../threads/shard.ts';
import { strictly } from '../run/index.ts';
import { arrangeChanges } from './arrange-changes.ts';
import { AuditPool } from './audit-pool.ts';
import { isContested } from './causes/culprits.ts';
import { MOST_FULL_SEARCHES } from './edit-search.ts';
import { quotedTexts } from './illustrate.ts';
import type { Finding, Findings, Searched } from './messages.ts';
import { type AuditOptions, DEFAULT_MAX_STEPS } from './options.ts';
import type { Overview } from './overview.ts';
import { findRenaming } from './renames/renaming.ts';
import { withRenames } from './renames/with-renames.ts';
import { type AuditResult, type Change, causeKey, type UncheckedError } from './results.ts';
import { readTests } from './sweep/known-tests.ts';
import type { Tally } from './sweep/tally.ts';
import { exitCodeOf, isUnchecked, judgeEdits } from './verdicts.ts';

/** For each thread. Enough that they finish together, and that progress moves in small steps. */
const CHUNKS_PER_JOB = 25;
/** How much of an audit's progress the sweep and the tests stand for. The search has the rest. */
const SHARE_OF_SWEEP = 0.9;

interface Work {
  readonly overview: Overview;
  readonly tallies: readonly Tally[];
  readonly findings: readonly Finding[];
  /** By the edit's index in the overview. An edit that is known to change an answer is not searched. */
  readonly searched: ReadonlyMap<number, Searched>;
  readonly unchecked: readonly UncheckedError[];
}

interface OpenEdit {
  /** In the overview. */
  readonly index: number;
  /** The slots in which answers are known to show it. */
  readonly shown: readonly string[];
}

const NO_WORK: Work = {
  overview: { problems: [], oldErrors: 0, edits: [], comments: [], dependencies: [] },
  tallies: [],
  findings: [],
  searched: new Map(),
  unchecked: [],
};

/**
 * Asks two versions of a KB the same questions, and says which answers differ and why.
 * `kb` names files, folders or globs; with none, the KB is the project file's.
 * Bad input gives `problems` and the status 2, and is never thrown.
 */
export async function auditKb(kb: readonly string[], options: AuditOptions): Promise<AuditResult> {
  const start = performance.now();
  const { shard, pool = new AuditPool(), asksEverything, usesReach } = options;
  const cwd = resolve(options.cwd ?? '.');
  try {
    pool.warmUp();
    const project = readProject(cwd);
    refuseIfAny(project.problems);
    const maxSteps = options.maxSteps ?? project.maxSteps ?? DEFAULT_MAX_STEPS;
    const { base, head, comparison, warnings } = versionsOf(kb, project, options, cwd);
    const only = options.only?.length ? options.only : undefined;
    const tests = readTests(head.paths, cwd);
    const settings = { base, head, cwd, maxSteps, shard, only, asksEverything, usesReach, tests };
    const renaming = findRenaming(base, head, cwd);
    await pool.open({ ...settings, ...(renaming && { base: renaming.base, writtenBase: base }) }, options.jobs);
    const { illustrate } = options;
    const found = { ...resultOf(await doWork(pool, options), warnings, options, start), comparison };
    const drawn = illustrate
      ? await withIllustrations(found, new Set(illustrate(withAdditionsApart(found))), pool)
      : found;
    const result = withAdditionsApart(renaming ? await withRenames(drawn, renaming, pool, shard) : drawn);
    return illustrate ? { ...result, texts: quotedTexts(result, settings) } : result;
  } catch (error) {
    await pool.close();
    return { ...resultOf(NO_WORK, asRefusal(error).problems, options, start), exitCode: 2 };
  } finally {
    if (!pool.options.staysWarm) await pool.close();
  }
}

async function doWork(pool: AuditPool, { onProgress }: AuditOptions): Promise<Work> {
  const progress = { done: 0, probes: 0, changed: 0 };
  const counted = async <Found extends Findings>(work: Promise<Found>, share: number): Promise<Found> => {
    const found = await pool.paced(work);
    progress.done = Math.min(1, progress.done + share);
    progress.probes += found.probes - found.outOfReach;
    progress.changed += found.findings.filter(({ change }) => !change.isAddition).length;
    onProgress?.({ ...progress });
    return found;
  };

  const count = CHUNKS_PER_JOB * pool.jobs;
  const chunks = Array.from({ length: count }, (_, index) => ({ index, count }));
  const share = SHARE_OF_SWEEP / (2 * count);
  const overviewing = pool.paced(pool.call('overview'));
  // The two kinds of work take turns, so that the pace of the first chunks foretells that of the rest.
  const turns = chunks.map((chunk) => [
    counted(pool.call('sweepFrames', chunk), share),
    counted(pool.call('runTests', chunk), share),
  ]);
  const inOrder = [...turns.map(([swept]) => swept), ...turns.map(([, tested]) => tested)];
  const [overview, ...found] = await Promise.all([overviewing, ...inOrder]);

  const traced = found.flatMap(({ findings }) => findings);
  const swept = traced.some(isContested) ? await pool.call('withoutInnocents', traced) : traced;
  const open = editsToSearch(overview, swept);
  const searches = open.map(async ({ index, shown }) => {
    const searched = await counted(pool.call('searchEdit', index, shown), (1 - SHARE_OF_SWEEP) / open.length);
    return [index, searched] as const;
  });
  const failed = found.flatMap((tally) => tally.unchecked);
  const [unchecked, ...results] = await Promise.all([pool.paced(pool.call('sortUnchecked', failed)), ...searches]);
  const searched = new Map(results);
  onProgress?.({ ...progress, done: 1 });
  const findings = [...swept, ...[...searched.values()].flatMap((each) => each.findings)];
  return { overview, tallies: [...found, ...searched.values()], findings, searched, unchecked };
}

/** Those that no answer shows yet. Among a few edits, also those that show only in their own slot, to find what follows. */
function editsToSearch({ edits }: Overview, findings: readonly Finding[]): OpenEdit[] {
  const changes = findings.map(({ change }) => change);
  const byCause = groupBy(changes, ({ causes }) => causeKey(causes.at(0)));
  return edits.flatMap(({ cause, isLeftOut, declaresSlot, isSelfContained }, index): OpenEdit[] => {
    const own = byCause.get(causeKey(cause)) ?? [];
    if (isLeftOut || (isSelfContained && own.length > 0)) return [];
    const slots = new Set(own.filter(({ isAddition }) => !isAddition).map(({ slot }) => slot));
    if (declaresSlot || slots.size === 0) return [{ index, shown: [] }];
    return slots.size === 1 && edits.length <= MOST_FULL_SEARCHES ? [{ index, shown: [...slots] }] : [];
  });
}

function withAdditionsApart({ changes: all, summary, ...result }: AuditResult): AuditResult {
  const changes = all.filter(({ isAddition }) => !isAddition);
  const additions = all.filter(({ isAddition }) => isAddition);
  return { ...result, summary: { ...summary, changed: changes.length }, changes, additions };
}

async function withIllustrations(
  result: AuditResult,
  chosen: ReadonlySet<Change>,
  pool: AuditPool,
): Promise<AuditResult> {
  const changes = result.changes.map(async (change) =>
    chosen.has(change) ? { ...change, illustration: await pool.paced(pool.call('illustrate', change)) } : change,
  );
  return { ...result, changes: await Promise.all(changes) };
}

function resultOf(work: Work, own: readonly Problem[], options: AuditOptions, start: number): AuditResult {
  const { base, strict } = options;
  const shard = isPartial(options.shard) ? options.shard : undefined;
  const only = options.only?.length ? options.only : undefined;
  const partial = (shard ?? only) && { shard, only };
  const total = (count: 'probes' | 'outOfReach' | 'runaway'): number =>
    work.tallies.reduce((sum, tally) => sum + tally[count], 0);
  const changes = arrangeChanges(work.findings);
  const { edits, warnings } = judgeEdits(work.overview, work.searched, changes, partial);
  const found = [...own, ...work.overview.problems, ...warnings];
  const problems = strict ? found.map(strictly) : found;
  return {
    base,
    summary: {
      probes: total('probes'),
      outOfReach: total('outOfReach'),
      changed: changes.length,
      unchecked: work.unchecked.reduce((sum, { count }) => sum + count, 0),
      runaway: total('runaway'),
      edits: edits.length,
      notReached: edits.filter(isUnchecked).length,
    },
    changes,
    additions: [],
    edits,
    editNotes: work.overview.edits.map(({ cause, lines, newName, move }) => ({ cause, lines, newName, move })),
    ...(partial && { partial }),
    unchecked: work.unchecked,
    problems,
    oldErrors: work.overview.oldErrors,
    dependencies: work.overview.dependencies,
    seconds: secondsSince(start),
    exitCode: exitCodeOf({ changes, edits, problems }),
  };
}
