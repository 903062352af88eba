export { htmlAudit } from './audit.ts';
export { htmlMutate } from './mutate.ts';
export { htmlRun } from './run.ts';
export { htmlWhy } from './why.ts';
export { changesToDraw } from './witnesses.ts';
