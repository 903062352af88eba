import { resolve } from 'node:path';
import { besideListed } from '../kb/disk/read-access.ts';
import type { KbFiles } from '../kb/files/kb-files.ts';
import { kbHost, loadText } from '../kb/load-kb.ts';
import { isLispFile } from '../kb/paths/file-names.ts';
import {
  type Checkpoint,
  type Contents,
  createEngine,
  type Engine,
  isError,
  isLimit,
  joinReads,
  type Patch,
  type Problem,
  type Reading,
  type Reads,
  type Source,
} from '../km/index.ts';

/** A file of a KB, as it was read. */
export interface ReadFile {
  readonly source: Source;
  readonly reading?: Reading;
}

/** With neither field, only loading the edited KB can tell what it holds. */
export interface Prediction {
  /** It turns the loaded KB into just what loading the edited KB would give. */
  readonly patch?: Patch;
  /** Loading the edited KB would meet this. */
  readonly error?: Problem;
}

/** The engine as it stands before one file, and what that file makes of it unedited. */
interface FileStart {
  readonly index: number;
  readonly before: Checkpoint;
  readonly after: Contents;
}

/**
 * Tells what an edit to one file does to a loaded KB, without loading the files that follow it. That is known whenever
 * none of them read what the edit changes, since they then load exactly as they did.
 * It has an engine of its own, and is quickest when edits come in the order of their files.
 */
export class Patcher {
  private readonly engine: Engine;
  private readonly empty: Checkpoint;
  private readonly readsOfFiles: readonly Reads[];
  private readonly calledFiles = new Set<string | undefined>();
  private stop: FileStart | undefined;

  constructor(
    files: KbFiles,
    private readonly listed: readonly ReadFile[],
  ) {
    const paths = listed.map(({ source }) => resolve(files.cwd, source.file));
    const isTrusted = besideListed(paths, files.cwd);
    this.engine = createEngine(
      kbHost(files, { isTrusted, onLookup: ({ source }) => this.calledFiles.add(source?.file) }),
    );
    this.empty = this.engine.checkpoint();
    this.readsOfFiles = listed.map((file) => this.load(file).reads);
  }

  /** `edited` takes the place of the listed file of its name. */
  predict(edited: ReadFile): Prediction {
    const { file } = edited.source;
    const index = this.listed.findIndex(({ source }) => source.file === file);
    if (index < 0 || isLispFile(file) || this.calledFiles.has(file)) return {};

    const { after } = this.goToStartOf(index);
    const { result: problems, reads } = this.load(edited);
    const error = problems.find(isError);
    // A limit of this thread says little about the KB.
    if (error) return isLimit(error) ? {} : { error };

    const both = joinReads([this.readsOfFiles[index], reads]);
    const patch = both.isTotal ? undefined : this.engine.patchFrom(after, new Set(both.aspects.keys()));
    const isReadLater = patch && this.readsOfFiles.slice(index + 1).some((later) => patch.changes.touch(later));
    return isReadLater ? {} : { patch };
  }

  private goToStartOf(index: number): FileStart {
    const { engine, listed } = this;
    if (this.stop?.index !== index) {
      const from = this.stop && this.stop.index < index ? this.stop : { index: 0, before: this.empty };
      engine.rollback(from.before);
      for (const file of listed.slice(from.index, index)) this.load(file);
      const before = engine.checkpoint();
      this.load(listed[index]);
      this.stop = { index, before, after: engine.contents() };
    }
    engine.rollback(this.stop.before);
    return this.stop;
  }

  private load({ source, reading }: ReadFile): { result: Problem[]; reads: Reads } {
    return this.engine.track(() => loadText(this.engine, source, { reading }));
  }
}
