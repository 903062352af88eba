export { auditInputs } from './audit-inputs.ts';
export { DiskWatch } from './disk-watch.ts';
export { FileWatcher, type Watched } from './file-watcher.ts';
export { runInputs } from './run-inputs.ts';
