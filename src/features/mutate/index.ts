export { mutateKb } from './mutate-kb.ts';
export { mutantsOf } from './operators/index.ts';
export { type Mutant, OPERATORS, type Operator, placeKey } from './operators/mutant.ts';
export type { MutateOptions, MutateProgress } from './options.ts';
export { type MutantResult, type MutateResult, type MutateSummary, type PlacedTest, summarize } from './results.ts';
export { runMutants } from './run-mutants.ts';
export { killerTest } from './save-killers.ts';
export { settingsFor, testedKb } from './tested-kbs.ts';
