export { findHistory, type HistoryOptions } from './find-history.ts';
export * from './results.ts';
