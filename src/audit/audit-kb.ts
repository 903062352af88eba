import { availableParallelism, freemem } from 'node:os';
import { resolve } from 'node:path';
import { groupBy } from '../common/group-by.ts';
import { secondsSince } from '../common/seconds-since.ts';
import { WorkerPool } from '../common/worker-pool.ts';
import { isError, type Problem } from '../km/index.ts';
import { readProject } from '../project/index.ts';
import { strictly } from '../run/unchecked.ts';
import type { Part, PartResult } from './audit-worker.ts';
import type { Finding, Settings } from './auditor.ts';
import { findVersions } from './find-versions.ts';
import { type AuditOptions, DEFAULT_MAX_STEPS } from './options.ts';
import { projectVersions } from './project-versions.ts';
import { asRefusal, Refusal } from './refusal.ts';
import { findRenaming, withRenames } from './renames/index.ts';
import type { AuditResult, Change, JudgedEdit } from './results.ts';

/** Enough that the threads finish together, and that progress moves in small steps. */
const PARTS = 200;
/** Each thread loads both versions, which a KB repays with about this much text for each. */
const TEXT_PER_JOB = 150_000;
/** A thread's memory, in bytes: to start with, and for each character of the two versions. */
const JOB_MEMORY = { fixed: 200e6, perCharacter: 30 };
const MAX_DEFAULT_JOBS = 4;

/**
 * Asks two versions of a KB the same questions, and says which answers differ and why.
 * `kb` names files, folders or globs; with none, the KB is the project file's.
 * Bad input gives `problems` and the status 2, and is never thrown.
 */
export async function auditKb(kb: readonly string[], options: AuditOptions): Promise<AuditResult> {
  const start = performance.now();
  const { shard = { index: 1, count: 1 } } = options;
  const cwd = resolve(options.cwd ?? '.');
  try {
    const project = await readProject(cwd);
    if (project.problems.length > 0) throw new Refusal(project.problems);
    const maxSteps = options.maxSteps ?? project.maxSteps ?? DEFAULT_MAX_STEPS;
    const list = kb.length === 0 ? project.kb : undefined;
    const { base, head, comparison, warnings } = await (list
      ? projectVersions(list, options, cwd)
      : findVersions(kb, options, cwd));
    const settings = { base, head, cwd, maxSteps, shard };
    const renaming = findRenaming(base, head, cwd);
    const parts = await auditParts({ ...settings, base: renaming?.base ?? base }, options);
    const result = { ...resultOf(parts, warnings, options, start), comparison };
    return renaming ? await withRenames(result, renaming, settings) : result;
  } catch (error) {
    return { ...resultOf([], asRefusal(error).problems, options, start), exitCode: 2 };
  }
}

/** Even one job runs on a worker, whose stack is deep enough for any question that keeps to the engine's limits. */
async function auditParts(settings: Settings, { jobs, onProgress }: AuditOptions): Promise<PartResult[]> {
  const entry = new URL('./audit-worker.js', import.meta.url);
  const pool = new WorkerPool<Part, PartResult>(entry, { size: jobs ?? defaultJobs(settings), data: settings });
  const progress = { parts: 0, probes: 0, changed: 0 };
  const run = async (index: number): Promise<PartResult> => {
    const part = await pool.run({ index, count: PARTS }).catch((error: Error) => {
      const message = `The audit stopped, because a worker thread died: ${error.message}`;
      throw new Refusal([{ severity: 'error', code: 'internal', message }]);
    });
    if (part.refusal) throw new Refusal(part.refusal);
    progress.probes += part.probes;
    progress.changed += part.findings.length;
    onProgress?.({ done: ++progress.parts / PARTS, probes: progress.probes, changed: progress.changed });
    return part;
  };
  try {
    return await Promise.all(Array.from({ length: PARTS }, (_, index) => run(index)));
  } finally {
    await pool.close();
  }
}

function defaultJobs({ base, head }: Settings): number {
  const characters = base.characters + head.characters;
  const repaid = characters / 2 / TEXT_PER_JOB;
  const fit = freemem() / (JOB_MEMORY.fixed + JOB_MEMORY.perCharacter * characters);
  return Math.max(1, Math.floor(Math.min(repaid, fit, availableParallelism(), MAX_DEFAULT_JOBS)));
}

function resultOf(
  parts: readonly PartResult[],
  own: readonly Problem[],
  options: AuditOptions,
  start: number,
): AuditResult {
  const { base, strict } = options;
  const total = (key: 'probes' | 'runaway'): number => parts.reduce((sum, part) => sum + part[key], 0);
  const changes = arrangeChanges(parts.flatMap(({ findings }) => findings));
  const causes = new Map(changes.flatMap((change) => change.causes).map((cause) => [JSON.stringify(cause), cause]));
  const edits = [...causes.values()].map((cause): JudgedEdit => ({ ...cause, verdict: 'changed' }));
  const unchecked = parts.flatMap((part) => part.unchecked);
  const loading = parts.at(0)?.loading;
  const found = [...own, ...(loading?.problems ?? [])];
  const problems = strict ? found.map(strictly) : found;
  return {
    base,
    summary: {
      probes: total('probes'),
      changed: changes.length,
      unchecked: unchecked.length,
      runaway: total('runaway'),
      edits: edits.length,
      notReached: 0,
    },
    changes,
    edits,
    unchecked: [...groupBy(unchecked, (error) => error)]
      .map(([error, { length }]) => ({ error, count: length }))
      .sort((a, b) => b.count - a.count),
    problems,
    oldErrors: loading?.oldErrors ?? 0,
    seconds: secondsSince(start),
    exitCode: changes.length > 0 || problems.some(isError) ? 1 : 0,
  };
}

/** Puts the changes nearest to their causes first, and marks each that only repeats one of a class above it. */
function arrangeChanges(findings: readonly Finding[]): Change[] {
  /** From a frame and a way of changing to the highest class that changed that way. */
  const origins = new Map<string, string>();
  return findings
    .toSorted((a, b) => a.above.length - b.above.length)
    .map(({ change, above, distance }) => {
      const way = wayOf(change);
      const inheritedFrom = above.map((name) => origins.get(`${name} ${way}`)).find(Boolean);
      origins.set(`${change.frame} ${way}`, inheritedFrom ?? change.frame);
      return { change: inheritedFrom === undefined ? change : { ...change, inheritedFrom }, distance };
    })
    .sort((a, b) => (a.distance === b.distance ? 0 : a.distance - b.distance))
    .map(({ change }) => change);
}

/** What came and went, and why. Labels lose their numbers, and the question's own instance its class. */
function wayOf({ frame, slot, kind, wholeFrame, diff, causes }: Change): string {
  const values = diff
    .filter((line) => line.kind !== 'same')
    .map((line) => `${line.kind} ${line.text.replaceAll(`_${frame}1`, 'Self').replace(/(?<=_[^\s()]*)\d+/g, '')}`);
  return JSON.stringify([slot, kind, wholeFrame, values.sort(), causes[0]]);
}
