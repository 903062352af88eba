import { resolve } from 'node:path';
import { sameItems } from '../common/collections.ts';
import { besideListed } from '../kb/disk/read-access.ts';
import type { KbFiles } from '../kb/files/kb-files.ts';
import { kbHost, type LoadOptions, loadPart } from '../kb/load-kb.ts';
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
  type Tracked,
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

/** A file, or some of the items of a long one's reading. */
interface Part {
  readonly file: ReadFile;
  readonly start: number;
  readonly end: number;
  readonly reads: Reads;
}

/** The engine as it stands before one part, and what that part makes of it unedited. */
interface PartStart {
  readonly index: number;
  readonly before: Checkpoint;
  readonly after: Contents;
}

/**
 * Tells what an edit to one form does to a loaded KB, by loading only the part of its file that holds it. That is known
 * whenever no later part reads what the edit changes, since they then load exactly as they did.
 * It has an engine of its own, and is quickest when edits come in the order of the text.
 */
export class Patcher {
  private readonly engine: Engine;
  private readonly empty: Checkpoint;
  private readonly parts: Part[] = [];
  private readonly calledFiles = new Set<string | undefined>();
  private stop: PartStart | undefined;

  constructor(
    files: KbFiles,
    listed: readonly ReadFile[],
    private readonly limits: Pick<LoadOptions, 'seconds' | 'maxSteps'> = {},
  ) {
    const paths = listed.map(({ source }) => resolve(files.cwd, source.file));
    const isTrusted = besideListed(paths, files.cwd);
    this.engine = createEngine(
      kbHost(files, { isTrusted, onLookup: ({ source }) => this.calledFiles.add(source?.file) }),
    );
    this.empty = this.engine.checkpoint();
    for (const file of listed) {
      let start = 0;
      do {
        const { result, reads } = this.load(file, start);
        this.parts.push({ file, start, end: result.end, reads });
        start = result.end;
      } while (start < (file.reading?.length ?? 0));
    }
  }

  /** `edited` takes the place of the listed file of its name. It has the same items, but that one is replaced or dropped. */
  predict(edited: ReadFile): Prediction {
    const { source, reading = [] } = edited;
    const holdsEdit = ({ file, start, end }: Part): boolean =>
      file.source.file === source.file && !sameItems(file.reading?.slice(start, end) ?? [], reading.slice(start, end));
    const index = this.parts.findIndex(holdsEdit);
    if (index < 0 || this.calledFiles.has(source.file)) return {};

    const part = this.parts[index];
    const end = part.end + reading.length - (part.file.reading?.length ?? 0);
    const { after } = this.goToStartOf(index);
    const { result, reads } = this.load(edited, part.start, end - part.start);
    const error = result.problems.find(isError);
    // A limit of this thread says little about the KB.
    if (error) return isLimit(error) ? {} : { error };
    if (result.end !== end) return {};

    const both = joinReads([part.reads, reads]);
    const patch = both.isTotal ? undefined : this.engine.patchFrom(after, new Set(both.aspects.keys()));
    const isReadLater = patch && this.parts.slice(index + 1).some((later) => patch.changes.touch(later.reads));
    return isReadLater ? {} : { patch };
  }

  private goToStartOf(index: number): PartStart {
    const { engine, parts } = this;
    if (this.stop?.index !== index) {
      const from = this.stop && this.stop.index < index ? this.stop : { index: 0, before: this.empty };
      engine.rollback(from.before);
      for (const { file, start } of parts.slice(from.index, index)) this.load(file, start);
      const before = engine.checkpoint();
      this.load(parts[index].file, parts[index].start);
      this.stop = { index, before, after: engine.contents() };
    }
    engine.rollback(this.stop.before);
    return this.stop;
  }

  private load({ source, reading }: ReadFile, start: number, least?: number): Tracked<ReturnType<typeof loadPart>> {
    return this.engine.track(() => loadPart(this.engine, source, { ...this.limits, reading, start, least }));
  }
}
