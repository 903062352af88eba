import { asRefusal } from '../../kb/refusal.ts';
import { WorkerPool } from '../../threads/worker-pool.ts';
import type { HistorySettings, HistoryWalk } from './history-walk.ts';
import type { HistoryResult } from './results.ts';

const COMMITS_PER_CALL = 10;

export interface HistoryOptions extends HistorySettings {
  /** A warning fails too. */
  readonly strict?: boolean;
  readonly onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
}

/** Lists the commits at which the last form's answer changed. The walk has a thread of its own, for its deep stack. */
export async function findHistory({ strict, onProgress, ...settings }: HistoryOptions): Promise<HistoryResult> {
  const pool = new WorkerPool<HistoryWalk, HistorySettings>(
    new URL('./history-worker.js', import.meta.url),
    1,
    settings,
  );
  try {
    for (let isDone = false; !isDone; ) {
      const progress = await pool.call('advance', COMMITS_PER_CALL);
      onProgress?.(progress);
      isDone = progress.done === progress.total;
    }
    const result = await pool.call('result');
    return strict && result.problems.length > 0 ? { ...result, exitCode: 1 } : result;
  } catch (error) {
    const summary = { commits: 0, changed: 0, broken: 0, skipped: 0 };
    return { forms: settings.forms, summary, commits: [], problems: asRefusal(error).problems, exitCode: 2 };
  } finally {
    await pool.close();
  }
}
