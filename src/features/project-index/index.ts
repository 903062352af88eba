export type { KbText } from './kb-texts.ts';
export { type ProjectFile, ProjectIndex } from './project-index.ts';
export { ProjectReader } from './project-reader.ts';
export { type IndexedPassage, type SuiteText, wholeText } from './suite-text.ts';
