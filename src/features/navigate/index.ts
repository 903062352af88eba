export { completionsAt, definitionsAt, findSymbols, hoverAt, referencesAt, symbolsIn } from './first.ts';
export type * from './results.ts';
