import { resolve } from 'node:path';
import { unreadable } from '../kb/disk/files.ts';
import { besideListed } from '../kb/disk/read-access.ts';
import type { KbFiles } from '../kb/files/kb-files.ts';
import { kbHost, type LoadOptions, type Lookup, loadPart, lookUp } from '../kb/load-kb.ts';
import { isLispFile } from '../kb/paths/file-names.ts';
import {
  type Changes,
  type Checkpoint,
  type Contents,
  changesBetween,
  createEngine,
  type Engine,
  isLimit,
  type KbView,
  NO_CHANGES,
  type Patch,
  type Problem,
  type Reads,
  readAll,
  type Source,
} from '../km/index.ts';
import { type ListedFile, type LoadedFile, type LoadedPart } from './listed-file.ts';
import type { ReadFile } from './patcher.ts';
import { runScript, type ScriptForm, type ScriptOptions, type ScriptResult } from './script.ts';

/** The limits are for loading any one file. */
export interface WorkspaceOptions extends Pick<LoadOptions, 'seconds' | 'maxSteps' | 'interrupted'> {
  /** Keeps what `follow` needs: each file as it was read, and a checkpoint before it. That costs time and memory. */
  readonly followsEdits?: boolean;
  /** With `followsEdits`: keeps checkpoints within a long file too, for edits that leave its earlier terms as they are. */
  readonly keepsParts?: boolean;
  /** Keeps each file as it was read, for another workspace to be made `like` this one. */
  readonly keepsTerms?: boolean;
  /** A file that this one has read, with the same text, is not read again. */
  readonly like?: Workspace;
}

export interface TrialOptions extends ScriptOptions {
  /** The state to start from. Default: the KB as it was loaded. */
  readonly from?: Checkpoint;
}

/** How the KB came to differ in one call of `follow`. */
export interface KbUpdate {
  readonly changes: Changes;
  /** The texts that are no longer part of the KB, and those that are new in it. */
  readonly gone: readonly Source[];
  readonly arrived: readonly Source[];
}

/**
 * A loaded KB that stays warm. Its invariant: after any sequence of edits, every answer is that of a cold load.
 * Once a problem has the code `stack-overflow`, it is of no further use.
 */
export class Workspace {
  readonly engine: Engine;
  /** The times that `load-kb` asked for a file while the KB was loaded. */
  lookups: readonly Lookup[] = [];
  /** The times that it has since, or since the last `reset`. */
  lateLookups: Lookup[] = [];
  /** Counts all such times. It never falls, so a caller can tell whether some work asked for a file. */
  fileRequests = 0;
  problems: readonly Problem[] = [];
  /** Every text that was loaded, those that `load-kb` asked for included, in order. */
  sources: readonly Source[] = [];
  private readonly loaded: LoadedFile[] = [];
  private isTrusted: (path: string) => boolean;
  private start: Checkpoint;
  private contentsAtStart: Contents | undefined;
  private unpatched: { readonly start: Checkpoint; readonly sources: readonly Source[] } | undefined;

  /** `paths` are absolute, and in the order of loading. */
  constructor(
    public files: KbFiles,
    paths: readonly string[],
    private readonly options: WorkspaceOptions = {},
  ) {
    this.isTrusted = besideListed(paths, files.cwd);
    this.engine = createEngine(
      kbHost(() => this.files, {
        isTrusted: (path) => this.isTrusted(path),
        onLookup: (lookup) => {
          this.fileRequests++;
          this.lateLookups.push(lookup);
        },
      }),
    );
    files.expect(paths);
    const known = new Map(options.like?.loaded.map((file) => [file.path, file]));
    for (const path of paths) this.load(this.read(path, known.get(path)));
    this.start = this.finishLoad();
  }

  /** The listed files that could be read, in order. */
  get listed(): ReadFile[] {
    return this.loaded.flatMap(({ source, reading }) => (source ? [{ source, reading }] : []));
  }

  /** What `load-kb` has read since the last `reset`. */
  get lateSources(): Source[] {
    return sourcesOf(this.lateLookups);
  }

  /** Takes back all that has been done with the engine since the checkpoint, or else since the KB was loaded. */
  reset(to = this.start): void {
    this.engine.rollback(to);
    this.lateLookups = [];
  }

  /** Runs a script from a known state, and leaves the engine as the script did. */
  run(forms: readonly ScriptForm[], options: TrialOptions = {}): ScriptResult {
    this.reset(options.from);
    return runScript(this.engine, forms, options);
  }

  /** Does the work, and says what it read. That is undefined if it asked for a file, whose text may change unseen. */
  track<Result>(work: () => Result): { result: Result; reads: Reads | undefined } {
    const before = this.fileRequests;
    const { result, reads } = this.engine.track(work);
    return { result, reads: this.fileRequests > before ? undefined : reads };
  }

  /** The KB as it was loaded. This resets the engine. */
  view(): KbView {
    this.reset();
    return this.engine.kb;
  }

  /** What the loaded KB holds. This resets the engine. */
  contents(): Contents {
    this.reset();
    this.contentsAtStart ??= this.engine.contents();
    return this.contentsAtStart;
  }

  /** Like `reload`, and says what came to differ. */
  follow(files: KbFiles, paths: readonly string[]): KbUpdate {
    const before = this.contents();
    const oldSources = this.sources;
    this.reload(files, paths);
    const after = this.contents();
    return {
      changes: after === before ? NO_CHANGES : changesBetween(before, after),
      gone: textsOnlyIn(oldSources, this.sources),
      arrived: textsOnlyIn(this.sources, oldSources),
    };
  }

  /**
   * Brings the KB to what these files hold: rolls back to before the first that differs, and loads on from there.
   * A file with the name and the text of one that is `given` takes its terms.
   */
  reload(files: KbFiles, paths: readonly string[], given: readonly ReadFile[] = []): void {
    const known = given.map((file) => ({ ...file, path: resolve(files.cwd, file.source.file) }));
    this.loadListed(this.open(files, paths, known));
  }

  /** The first half of `reload`: takes these for the KB's files, and reads the listed ones. */
  open(files: KbFiles, paths: readonly string[], given: readonly ListedFile[]): ListedFile[] {
    if (!this.options.followsEdits) throw new TypeError('This workspace was not made to follow edits.');
    this.files = files;
    this.isTrusted = besideListed(paths, files.cwd);
    files.expect(paths);
    const known = new Map<string, ListedFile>();
    for (const file of [...this.loaded, ...given]) known.set(file.path, file);
    return paths.map((path) => this.read(path, known.get(path)));
  }

  /** The second half: brings the engine to just these files, which may be only the first of those that are open. */
  loadListed(listed: readonly ListedFile[], { tracksReads = false } = {}): readonly LoadedFile[] {
    this.unpatch();
    this.reset();
    let kept = 0;
    while (kept < this.loaded.length && this.stillHolds(this.loaded[kept], listed[kept])) kept++;
    if (kept === listed.length && kept === this.loaded.length) return [...this.loaded];

    const first = this.loaded.at(kept);
    const keptParts = first ? this.partsHeld(first, listed.at(kept)) : [];
    this.engine.rollback(first?.parts[keptParts.length].before ?? this.start);
    this.loaded.length = kept;
    for (const [index, file] of listed.slice(kept).entries())
      this.load(file, index === 0 ? keptParts : [], tracksReads);
    this.start = this.finishLoad();
    return [...this.loaded];
  }

  /** True if each `load-kb` of the part would get what it did. */
  findsSameFiles({ lookups }: LoadedPart): boolean {
    return lookups.every((lookup) => {
      const again = this.lookUp(lookup.name, lookup.from);
      return again.path === lookup.path && again.source?.text === lookup.source?.text && !again.error && !lookup.error;
    });
  }

  /** Brings the KB to what `files` hold, by the patch that a `Patcher` gave for `edited`. It replaces any earlier patch. */
  patch(files: KbFiles, edited: Source, patch: Patch): void {
    this.unpatch();
    this.reset();
    this.unpatched = { start: this.start, sources: this.sources };
    this.files = files;
    this.engine.applyPatch(patch);
    this.sources = this.sources.map((source) => (source.file === edited.file ? edited : source));
    this.contentsAtStart = undefined;
    this.start = this.engine.checkpoint();
  }

  /** What `load-kb` would find now. */
  protected lookUp(name: string, from: string | undefined): Lookup {
    return lookUp(this.files, name, from, { isTrusted: this.isTrusted });
  }

  private unpatch(): void {
    if (this.unpatched === undefined) return;
    this.start = this.unpatched.start;
    this.sources = this.unpatched.sources;
    this.unpatched = undefined;
    this.contentsAtStart = undefined;
  }

  /** A file whose text is as it was keeps its terms. */
  private read(path: string, known?: ListedFile): ListedFile {
    try {
      if (known?.source && known.source.text === this.files.textAt(path)) return known;
      const source = this.files.read(path);
      const keepsTerms = (this.options.followsEdits || this.options.keepsTerms) && !isLispFile(path);
      return { path, source, reading: keepsTerms ? readAll(source) : undefined };
    } catch (error) {
      return { path, problem: unreadable(error, path, this.files.cwd) };
    }
  }

  /** True if loading the file again, at the same point, is sure to go as it did. */
  private stillHolds(loaded: LoadedFile, now: ListedFile | undefined): boolean {
    return (
      loaded.source !== undefined &&
      loaded.source === now?.source &&
      loaded.parts.every((part) => this.wouldRepeat(part))
    );
  }

  /** The first parts of a file that differs, as far as they have the very same terms. Never the last, which ends the file. */
  private partsHeld({ path, reading = [], parts }: LoadedFile, now: ListedFile | undefined): readonly LoadedPart[] {
    const items = (now?.path === path && now.reading) || [];
    const alike = reading.findIndex((item, index) => item !== items[index]);
    const shared = Math.min(alike < 0 ? reading.length : alike, items.length - 1);
    const last = parts.length - 1;
    return parts.slice(
      0,
      parts.findIndex((part, index) => index === last || part.end > shared || !this.wouldRepeat(part)),
    );
  }

  private wouldRepeat(part: LoadedPart): boolean {
    // Whether a limit of time or memory is met depends on the machine.
    return !part.problems.some(isLimit) && this.findsSameFiles(part);
  }

  private load(file: ListedFile, kept: readonly LoadedPart[] = [], tracksReads = false): void {
    const { path, source, reading, problem } = file;
    const { seconds, maxSteps, interrupted, followsEdits, keepsParts } = this.options;
    const parts = [...kept];
    let start = kept.at(-1)?.end ?? 0;
    do {
      const before = followsEdits ? this.engine.checkpoint() : undefined;
      const options = { seconds, maxSteps, interrupted, reading, start, least: keepsParts ? undefined : Infinity };
      const work = (): ReturnType<typeof loadPart> =>
        source ? loadPart(this.engine, source, options) : { problems: problem ? [problem] : [], end: 0 };
      const { result, reads } = tracksReads ? this.engine.track(work) : { result: work(), reads: undefined };
      parts.push({ end: result.end, before, problems: result.problems, lookups: this.lateLookups, reads });
      this.lateLookups = [];
      start = result.end;
    } while (start < (reading?.length ?? 0));
    this.loaded.push({ path, source, reading, problem, parts });
  }

  private finishLoad(): Checkpoint {
    const all = { problems: [] as Problem[], lookups: [] as Lookup[], sources: [] as Source[] };
    // `flatMap` would take longer than loading a few files does.
    for (const { source, parts } of this.loaded) {
      if (source) all.sources.push(source);
      for (const { problems, lookups } of parts) {
        for (const problem of problems) all.problems.push(problem);
        for (const lookup of lookups) all.lookups.push(lookup);
        for (const lookup of lookups) if (lookup.source) all.sources.push(lookup.source);
      }
    }
    ({ problems: this.problems, lookups: this.lookups, sources: this.sources } = all);
    this.contentsAtStart = undefined;
    return this.engine.checkpoint();
  }
}

/** The texts of those files that could be read. */
export function sourcesOf(files: readonly { readonly source?: Source }[]): Source[] {
  return files.flatMap(({ source }) => source ?? []);
}

function textsOnlyIn(sources: readonly Source[], others: readonly Source[]): Source[] {
  const texts = new Map(others.map(({ file, text }) => [file, text]));
  return sources.filter(({ file, text }) => texts.get(file) !== text);
}
