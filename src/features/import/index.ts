export { type Difference, type Imported, importTranscript, type Limits } from './import-transcript.ts';
export type { Omission } from './lines.ts';
