import type { Source } from '../syntax/source.ts';

/** The engine's only way out to the machine. */
export interface Host {
  /** Finds the file that `load-kb` names in a form read from the file `from`. One file always has one `Source.file`. */
  readFile?(name: string, from: string | undefined): Source | undefined;
  /** Without it, `save-kb` and its kin write to memory, where `load-kb` finds them. */
  writeFile?(name: string, text: string): void;
  /** Asked every few milliseconds. True ends the evaluation with `size-limit`. */
  isOutOfMemory?(charactersLoaded: number): boolean;
}
