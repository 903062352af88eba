import type { HistoryResult, ListedCommit } from '../../features/history/index.ts';
import { type JsonReport, pick, problemJson } from './writer.ts';

export function jsonHistory({ summary, commits, oldest, problems }: HistoryResult): JsonReport {
  const error = oldest?.error && problemJson(oldest.error);
  return {
    summary,
    commits: commits.map(commitJson),
    oldest: oldest && { ...pick(oldest, 'commit', 'subject', 'author', 'date', 'answer', 'reason'), error },
    problems,
  };
}

function commitJson(listed: ListedCommit): object {
  const change =
    listed.kind === 'changed'
      ? pick(listed, 'before', 'after', 'causes', 'orIn')
      : { before: null, after: null, causes: [] };
  const error = listed.error && problemJson(listed.error);
  return { ...pick(listed, 'commit', 'subject', 'author', 'date', 'kind'), ...change, error };
}
