import { resolve } from 'node:path';
import { filesLoadedBy } from '../../../index/file-calls.ts';
import { displayPath } from '../../../kb/disk/files.ts';
import { besideListed } from '../../../kb/disk/read-access.ts';
import type { KbFiles } from '../../../kb/files/kb-files.ts';
import { openFiles } from '../../../kb/files/open-files.ts';
import { GitError } from '../../../kb/git/git-error.ts';
import { type Lookup, lookUp } from '../../../kb/load-kb.ts';
import type { Version } from '../../../kb/versions/version.ts';
import type {
  Changes,
  Checkpoint,
  Contents,
  Engine,
  KbView,
  Outcome,
  Problem,
  Reads,
  Source,
  Sym,
  Term,
} from '../../../km/index.ts';
import { NEW_SITUATION } from '../../../search/forms.ts';
import type { Side } from '../../../search/trial.ts';
import { Workspace } from '../../../workspace/workspace.ts';

export interface LoadingOptions {
  readonly maxSteps: number;
  readonly staysWarm?: boolean;
  /** The other version, whose files need not be read again where they are the same. */
  readonly like?: LoadedVersion;
}

interface NewSituation {
  /** Why there is none. */
  readonly error: Problem | undefined;
  /** What making it looked at. */
  readonly reads: Reads;
  readonly loadsFiles: boolean;
  readonly checkpoint: Checkpoint;
}

/** A version in a workspace of its own. */
export class LoadedVersion implements Side {
  readonly engine: Engine;
  /** The classes and named instances that the KB says something about. */
  frames: ReadonlySet<Sym>;
  private files: KbFiles;
  private paths: readonly string[];
  private readonly workspace: Workspace;
  private readonly maxSteps: number;
  private inSituation: NewSituation | undefined;
  private lateError: GitError | undefined;
  private earlierRequests = 0;

  constructor(
    { origin, paths }: Version,
    private readonly cwd: string,
    { maxSteps, staysWarm, like }: LoadingOptions,
  ) {
    const options = { followsEdits: staysWarm, keepsTerms: like === undefined, like: like?.workspace };
    this.files = openFiles(origin, cwd);
    this.paths = paths;
    this.workspace = new Workspace(this.files, paths, options);
    this.engine = this.workspace.engine;
    this.maxSteps = maxSteps;
    this.frames = this.namedFrames();
  }

  /** Every file that was read, those that `load-kb` asked for included, in order. */
  get sources(): readonly Source[] {
    return this.workspace.sources;
  }

  get problems(): readonly Problem[] {
    return this.workspace.problems;
  }

  /** The times that `load-kb` asked for a file while the KB was loaded. */
  get lookups(): readonly Lookup[] {
    return this.workspace.lookupsOfLoad;
  }

  /** The files that the text names after a `load-kb` which did not run while the KB was loaded. */
  unrunLookups(): Lookup[] {
    const asked = new Set(this.lookups.map(({ from, name }) => `${from}\n${name}`));
    const isTrusted = besideListed(this.paths, this.cwd);
    const sources = new Map(this.sources.map((source) => [source.file, source]));
    const found: Lookup[] = [];
    // The loop also meets the files that it adds.
    for (const source of sources.values()) {
      const names = filesLoadedBy(source)
        .flat()
        .filter((name) => !asked.has(`${source.file}\n${name}`));
      for (const lookup of names.map((name) => lookUp(this.files, name, source.file, { isTrusted }))) {
        if (lookup.source && sources.has(lookup.source.file)) continue;
        if (lookup.source) sources.set(lookup.source.file, lookup.source);
        found.push(lookup);
      }
    }
    return found;
  }

  /** Where a user would find this version of the file, as an absolute path. */
  placeOf(path: string): string {
    return this.files.placeOf(path);
  }

  /** The same, as reports name it. A source does not know, since two versions share one that has the same text. */
  ownFileOf({ file }: Source): string {
    return displayPath(this.placeOf(resolve(this.cwd, file)), this.cwd);
  }

  /** What `load-kb` has read for the present question. */
  get lateSources(): Source[] {
    return this.workspace.lookups.flatMap(({ source }) => source ?? []);
  }

  /** Counts the times that `load-kb` has looked for a file since the KB was loaded. */
  get fileRequests(): number {
    return this.earlierRequests + this.workspace.lookups.length;
  }

  /** Why a file that `load-kb` asked for is not to be had. Then this is not the whole version. */
  get unavailable(): GitError | undefined {
    return unavailableIn(this.workspace.lookupsOfLoad) ?? this.lateError ?? unavailableIn(this.workspace.lookups);
  }

  follow({ origin, paths }: Version): Changes {
    this.reset();
    this.lateError = undefined;
    this.files = openFiles(origin, this.cwd);
    this.paths = paths;
    const { changes } = this.workspace.follow(this.files, paths);
    this.frames = this.namedFrames();
    return changes;
  }

  contents(): Contents {
    this.reset();
    return this.workspace.contents();
  }

  reset(): void {
    this.forgetLookups();
    this.workspace.reset();
    this.inSituation = undefined;
    this.startClock();
  }

  /** The KB as it was loaded. */
  view(): KbView {
    this.reset();
    return this.engine.kb;
  }

  /** Goes to the loaded KB and a new situation, where the sweep's questions start. */
  enterSituation(): NewSituation {
    if (this.inSituation === undefined) {
      this.reset();
      const { result: error, reads } = this.engine.track(() => this.engine.evaluate(NEW_SITUATION).error);
      this.inSituation = {
        error,
        reads,
        loadsFiles: this.workspace.lookups.length > 0,
        checkpoint: this.engine.checkpoint(),
      };
    }
    this.returnTo(this.inSituation.checkpoint);
    return this.inSituation;
  }

  /** For a checkpoint that was taken after `enterSituation`. */
  returnTo(checkpoint: Checkpoint): void {
    this.forgetLookups();
    this.engine.rollback(checkpoint);
    this.startClock();
  }

  evaluateInSituation(form: Term): Pick<Outcome, 'values' | 'error'> {
    const { error } = this.enterSituation();
    return error ? { values: [], error } : this.engine.evaluate(form);
  }

  /** Runs the forms from a fresh state, and gives what the last one gave, or the first that failed. */
  evaluateAll(forms: readonly Term[]): Pick<Outcome, 'values' | 'error'> {
    this.reset();
    let last: Pick<Outcome, 'values' | 'error'> = { values: [] };
    for (const form of forms) {
      if (last.error === undefined) last = this.engine.evaluate(form);
    }
    return last;
  }

  /** Gives what follows the steps of one question. */
  startClock(): void {
    this.engine.setBudget({ maxSteps: this.maxSteps });
  }

  private forgetLookups(): void {
    const { lookups } = this.workspace;
    if (lookups.length === 0) return;
    this.lateError ??= unavailableIn(lookups);
    this.earlierRequests += lookups.length;
    this.workspace.lookups = [];
  }

  private namedFrames(): Set<Sym> {
    return new Set(this.engine.kb.frames().filter((name) => !name.isAnonymous && !name.isTag));
  }
}

function unavailableIn(lookups: readonly Lookup[]): GitError | undefined {
  return lookups.map(({ error }) => error).find((error) => error instanceof GitError);
}
