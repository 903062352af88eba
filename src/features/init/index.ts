export { type Initialized, init, type OfferedFile } from './init.ts';
export { withNeededLisp } from './lisp-files.ts';
export { OWNER } from './workflow.ts';
