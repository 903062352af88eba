export { brief } from './brief.ts';
export { explainLast } from './explain.ts';
export type { WhyNode, WhyResult } from './results.ts';
export { Trace } from './trace.ts';
