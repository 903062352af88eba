export { mutateKb } from './mutate-kb.ts';
export type { MutateOptions, MutateProgress } from './options.ts';
export type { MutantResult, MutantWitness, MutateResult, MutateSummary } from './results.ts';
