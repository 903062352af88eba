export { mergedMutation, mergedRun } from './merge-reports.ts';
export { readReports, type ShardReports } from './read-reports.ts';
export {
  rangesText,
  type ShardFlags,
  type ShardOrigin,
  type StoredMutateShard,
  type StoredRunShard,
  type TestDetails,
} from './stored.ts';
