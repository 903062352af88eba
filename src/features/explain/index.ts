export { brief, omittedFrom, reasonsIn, reworded } from './brief.ts';
export { ownerOf } from './context.ts';
export { explainLast } from './explain.ts';
export { wantedIn } from './goals.ts';
export { labelIn, printedValues } from './graph/gather.ts';
export * from './graph/graph.ts';
export { Sketch, withGraph } from './graph/sketch.ts';
export type { WhyNode, WhyResult } from './results.ts';
export { Trace } from './trace.ts';
