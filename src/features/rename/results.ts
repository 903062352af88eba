import type { Problem } from '../../km/index.ts';
import type { Extent, TextEdit } from '../../spec/index.ts';

/** New text for a part of a file, which is given both by lines and by offsets. */
export type RenameEdit = Extent & TextEdit;

export interface FileEdits {
  /** A `Source.file`. */
  readonly file: string;
  /** How many names change. One edit may hold several. */
  readonly count: number;
  /** In order. None overlaps another. */
  readonly edits: readonly RenameEdit[];
}

/** A place that has an old name as a whole word, and is left alone. */
export interface Mention extends Extent {
  readonly file: string;
  /**
   * - `expected`: a string, an output or an error that a test expects. KM may make it from the name.
   * - `test`: a test's name, or the reason for its `skip` or `todo`.
   * - `unread`: KM or Lisp that is not read, as after `#+allegro`.
   */
  readonly kind: 'expected' | 'string' | 'unread' | 'test' | 'comment';
  /** Its line, or the part of that around it. */
  readonly text: string;
}

export interface RenamePlan {
  readonly from: string;
  readonly to: string;
  /** A slot's implicit inverse, if the files have it. */
  readonly inverse?: { readonly from: string; readonly to: string };
  readonly files: readonly FileEdits[];
  readonly left: readonly Mention[];
  /** Warnings: why some place may have been missed. */
  readonly problems: readonly Problem[];
}

export interface RenameReport extends RenamePlan {
  readonly isWritten: boolean;
}
