export { shortfallOf } from './min-score.ts';
export { mutateKb } from './mutate-kb.ts';
export { mutantsOf } from './operators/index.ts';
export { type Mutant, OPERATORS, type Operator, placeKey } from './operators/mutant.ts';
export type { MutateOptions, MutateProgress } from './options.ts';
export {
  type MutantResult,
  type MutateResult,
  type MutateSummary,
  type PlacedTest,
  type Regenerated,
  summarize,
} from './results.ts';
export { runMutants } from './run-mutants.ts';
export { type Pinned, pinnedOf } from './suite/pinned.ts';
export { addPinned, GENERATED_LINES } from './suite/save-tests.ts';
export { settingsFor, testedKb } from './tested-kbs.ts';
export { updateGenerated } from './update-generated.ts';
