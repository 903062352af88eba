export { completionsAt } from './completion/completions.ts';
export { definitionsAt } from './definitions.ts';
export { hoverAt } from './hover/hover.ts';
export { referencesAt } from './references.ts';
export type * from './results.ts';
export { findSymbols } from './symbols/find-symbols.ts';
export { symbolsIn } from './symbols/outline.ts';
