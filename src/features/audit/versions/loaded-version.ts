import { resolve } from 'node:path';
import { fileIndex } from '../../../index/index.ts';
import { displayPath } from '../../../kb/disk/files.ts';
import { openFiles } from '../../../kb/files/open-files.ts';
import { GitError } from '../../../kb/git/git-error.ts';
import type { Lookup } from '../../../kb/load-kb.ts';
import type { Version } from '../../../kb/versions/version.ts';
import type { Changes, Checkpoint, Problem, Reads, Source, Sym, Term } from '../../../km/index.ts';
import { NEW_SITUATION } from '../../../search/forms.ts';
import type { ScriptForm, ScriptResult } from '../../../workspace/script.ts';
import { type TrialOptions, Workspace } from '../../../workspace/workspace.ts';

interface LoadingOptions {
  /** For each script. */
  readonly maxSteps: number;
  readonly staysWarm?: boolean;
  /** The other version, whose files need not be read again where they are the same. */
  readonly like?: LoadedVersion;
}

/** The loaded KB after `(new-situation)`. */
interface NewSituation {
  /** Why there is none. */
  readonly error: Problem | undefined;
  /** What making it looked at. Undefined if it loaded a file. */
  readonly reads: Reads | undefined;
  readonly checkpoint: Checkpoint;
}

/** The workspace of one of an audit's versions. */
export class LoadedVersion extends Workspace {
  /** The classes and named instances that the KB says something about. */
  frames: ReadonlySet<Sym> = this.namedFrames();
  private readonly maxSteps: number;
  private inSituation: NewSituation | undefined;
  private lateError: GitError | undefined;

  constructor({ origin, paths }: Version, cwd: string, { maxSteps, staysWarm, like }: LoadingOptions) {
    super(openFiles(origin, cwd), paths, { followsEdits: staysWarm, keepsTerms: like === undefined, like });
    this.maxSteps = maxSteps;
  }

  /** The files that the text names after a `load-kb` which did not run while the KB was loaded. */
  unrunLookups(): Lookup[] {
    const asked = new Set(this.lookups.map(({ from, name }) => `${from}\n${name}`));
    const sources = new Map(this.sources.map((source) => [source.file, source]));
    const found: Lookup[] = [];
    // The loop also meets the files that it adds.
    for (const source of sources.values()) {
      const names = fileIndex(source)
        .calls.flatMap(({ action, names }) => (action === 'load' ? names : []))
        .filter((name) => !asked.has(`${source.file}\n${name}`));
      for (const lookup of names.map((name) => this.lookUp(name, source.file))) {
        if (lookup.source && sources.has(lookup.source.file)) continue;
        if (lookup.source) sources.set(lookup.source.file, lookup.source);
        found.push(lookup);
      }
    }
    return found;
  }

  /** Where a user would find this version of the file. A source does not know, since two versions share one of the same text. */
  ownFileOf({ file }: Source): string {
    const { files } = this;
    return displayPath(files.placeOf(resolve(files.cwd, file)), files.cwd);
  }

  /** Why a file that `load-kb` asked for is not to be had. Then this is not the whole version. */
  get unavailable(): GitError | undefined {
    return unavailableIn(this.lookups) ?? this.lateError ?? unavailableIn(this.lateLookups);
  }

  followVersion({ origin, paths }: Version): Changes {
    const { changes } = this.follow(openFiles(origin, this.files.cwd), paths);
    this.lateError = undefined;
    this.frames = this.namedFrames();
    return changes;
  }

  override reset(to?: Checkpoint): void {
    this.lateError ??= unavailableIn(this.lateLookups);
    if (to === undefined) this.inSituation = undefined;
    super.reset(to);
  }

  override run(forms: readonly ScriptForm[], options?: TrialOptions): ScriptResult {
    return super.run(forms, { budget: { maxSteps: this.maxSteps }, ...options });
  }

  /** Goes to the loaded KB and a new situation, where the sweep's questions start. */
  enterSituation(): NewSituation {
    if (this.inSituation === undefined) {
      const { result, reads } = this.track(() => this.run([NEW_SITUATION]));
      this.inSituation = { error: result.error, reads, checkpoint: this.engine.checkpoint() };
    }
    this.reset(this.inSituation.checkpoint);
    return this.inSituation;
  }

  /** Evaluates one form on the loaded KB, in a new situation or outside any. */
  ask(form: Term, { isInSituation }: { readonly isInSituation: boolean }): ScriptResult {
    if (!isInSituation) return this.run([form]);
    const { error, checkpoint } = this.enterSituation();
    return error ? { values: [], error, output: '' } : this.run([form], { from: checkpoint });
  }

  private namedFrames(): Set<Sym> {
    return new Set(this.engine.kb.frames().filter((name) => !name.isAnonymous && !name.isTag));
  }
}

function unavailableIn(lookups: readonly Lookup[]): GitError | undefined {
  return lookups.map(({ error }) => error).find((error) => error instanceof GitError);
}
