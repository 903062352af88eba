import type { Lisp } from '../lisp/lisp.ts';
import { Reasoner } from '../reason/reasoner.ts';
import type { Snapshot } from '../store/snapshot.ts';
import type { State } from '../store/state.ts';
import type { KmError, Problem } from '../syntax/problem.ts';
import type { ReadForm } from '../syntax/reader.ts';
import type { Source } from '../syntax/source.ts';
import type { Sym, Term } from '../syntax/term.ts';

/** Takes the mistakes of a load, so that it can go on after them. */
export interface LoadReporter {
  problem(problem: Problem): void;
  failure(form: ReadForm, error: KmError): void;
  /** After each form, with the facts that had been written before it. */
  loaded(factsBefore: State['writtenFacts']): void;
}

export interface SavedFile {
  readonly text: string;
  /** By `fastsave-kb` or `faslsave-kb`. The original writes Lisp for those, which only `fastload-kb` reads. */
  readonly isFast: boolean;
  /** A tick of the store's clock. */
  readonly savedAt: number;
}

/** What the language's forms work with: reasoning, and beside it Lisp, files and the prompt. */
export abstract class Machine extends Reasoner {
  /** Lisp's global variables, other than KM's settings. */
  readonly variables = new Map<Sym, Term>();
  /** What `save-kb` wrote, where the host takes no files. */
  readonly savedFiles = new Map<string, SavedFile>();
  /** What `store-kb` kept. */
  storedKb: Snapshot | undefined = undefined;

  /** The length of all the KM files that have been loaded. */
  charactersLoaded = 0;

  // These last for one top-level form at most, and so are not logged.
  /** The files being loaded, outermost first. */
  readonly openFiles: string[] = [];
  /** The names that the files being loaded are read under. */
  renaming: ReadonlyMap<Term, Term> | undefined = undefined;
  loadReporter: LoadReporter | undefined = undefined;

  constructor(readonly host: Host) {
    super();
  }

  protected isOutOfMemory(): boolean {
    return this.host.isOutOfMemory?.(this.charactersLoaded) ?? false;
  }

  abstract get lisp(): Lisp;
}

/** The engine's only way out to the machine. */
export interface Host {
  /** Finds the file that `load-kb` names in a form read from the file `from`. One file always has one `Source.file`. */
  readFile?(name: string, from: string | undefined): Source | undefined;
  /** False leaves the save in memory, where `load-kb` finds it. So does having no such method. */
  writeFile?(name: string, text: string): boolean;
  /** Asked every few milliseconds. True ends the evaluation with `size-limit`. */
  isOutOfMemory?(charactersLoaded: number): boolean;
}
