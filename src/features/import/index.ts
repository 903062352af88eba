export { type ChangedStep, type Imported, importTranscript } from './import-transcript.ts';
export type { Omission } from './lines.ts';
