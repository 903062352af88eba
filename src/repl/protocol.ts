import type { VisitOptions } from '../features/run/index.ts';
import type { Problem } from '../km/index.ts';

/** The file name of what is typed. `load-kb` takes it for a file in the working directory. */
export const INPUT = '<input>';

/** What the thread that holds the engine starts with. */
export interface Setup {
  readonly cwd: string;
  readonly files: readonly string[];
  readonly seconds?: number;
  readonly maxSteps?: number;
  /** Shared between the threads. Any value but 0 in it stops the query that is running. */
  readonly interrupt: Int32Array;
  /** Keeps what `:save` and `:why` need. */
  readonly isRecorded: boolean;
  /** Starts in the state of the step at this place. Its spec then says which files are loaded. */
  readonly at?: VisitOptions & { readonly place: string };
}

/** What one form gave. */
export type Reply = { readonly output: string } & (
  | { readonly answer: string; readonly error?: undefined }
  /** A short path has both. */
  | { readonly answer?: string; readonly error: Problem }
);

/** With no forms, it is about the form that was evaluated last, or else about the step of `Setup.at`. */
export interface WhyRequest {
  /** Each is KM text, of any number of forms. */
  readonly forms: readonly string[];
  readonly missing?: string;
  /** The result is to have the instances that the last form involved. */
  readonly gathersGraph?: boolean;
}
