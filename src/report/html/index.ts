export { changesToDraw, writeHtmlAudit } from './audit.ts';
export { writeHtmlMutate } from './mutate.ts';
export { writeHtmlRun } from './run.ts';
export { writeHtmlWhy } from './why.ts';
