export { mutateKb } from './mutate-kb.ts';
export type { MutateOptions } from './options.ts';
export type { MutantResult } from './results.ts';
