export { brief } from './brief.ts';
export { type Explanation, explainForms, explainLast, type Question } from './explain.ts';
export type { WhyNode, WhyResult } from './results.ts';
export { Trace } from './trace.ts';
