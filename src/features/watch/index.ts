export { auditInputs } from './audit-inputs.ts';
export { FileWatcher, type Inputs } from './file-watcher.ts';
export { runInputs } from './run-inputs.ts';
