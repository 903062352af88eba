import type { Lookup } from '../kb/load-kb.ts';
import type { Checkpoint, Problem, Reading, Reads, Source } from '../km/index.ts';

/** One of the KB's listed files, as it was read. With no source it could not be, and `problem` says why. */
export interface ListedFile {
  readonly path: string;
  readonly source?: Source;
  readonly reading?: Reading;
  readonly problem?: Problem;
}

/** A file, or the items of its reading up to `end`. */
export interface LoadedPart {
  readonly end: number;
  readonly before: Checkpoint | undefined;
  readonly problems: readonly Problem[];
  readonly lookups: readonly Lookup[];
  /** What loading it looked at, if that was tracked. */
  readonly reads?: Reads;
}

export interface LoadedFile extends ListedFile {
  readonly parts: readonly LoadedPart[];
}
