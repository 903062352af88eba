import { getOrMake } from '../../common/collections.ts';
import { KmError, Source } from '../../km/index.ts';
import { displayPath } from '../disk/files.ts';
import { KbFiles, type Origin } from './kb-files.ts';

/** Files that are looked at once, until `forget`. A text that stays the same keeps its `Source`, and so its index. */
export class KeptFiles extends KbFiles {
  private texts: ReadonlyMap<string, string> = new Map();
  private readonly presence = new Map<string, boolean | KmError>();
  private readonly contents = new Map<string, string | KmError>();
  private readonly reach = new Map<string, KmError | true>();
  private sources = new Map<string, Source>();
  /** Those from before the last `forget`, for any that is read again. */
  private earlier = new Map<string, Source>();

  constructor(private readonly under: KbFiles) {
    super(under.cwd);
  }

  get origin(): Origin {
    return { kind: 'texts', texts: this.texts, over: this.under.origin };
  }

  /** Every path that was looked at, whether or not it has a file. */
  get paths(): string[] {
    return [...new Set([...this.presence.keys(), ...this.contents.keys()])];
  }

  /** These texts, by absolute path, stand in for the files. They replace any that were given before. */
  overlay(texts: ReadonlyMap<string, string>): void {
    this.texts = texts;
  }

  /** For when the files under it may have changed. */
  forget(): void {
    for (const kept of [this.presence, this.contents, this.reach]) kept.clear();
    if (this.sources.size > 0) [this.earlier, this.sources] = [this.sources, new Map()];
  }

  has(path: string): boolean {
    return this.texts.has(path) || once(this.presence, path, () => this.under.has(path));
  }

  textAt(path: string): string {
    return this.texts.get(path) ?? once(this.contents, path, () => this.sourceOf(path, this.under.textAt(path)).text);
  }

  checkReach(path: string, from: string | undefined): void {
    once(this.reach, `${path}\0${from}`, () => {
      this.under.checkReach(path, from);
      return true;
    });
  }

  override read(path: string): Source {
    return this.sourceOf(path, this.textAt(path));
  }

  private sourceOf(path: string, text: string): Source {
    const known = this.sources.get(path) ?? this.earlier.get(path);
    const source = known?.text === text ? known : new Source(displayPath(path, this.cwd), text);
    this.sources.set(path, source);
    this.earlier.delete(path);
    return source;
  }
}

/** A `KmError` is kept too, and thrown each time. */
function once<Result>(kept: Map<string, Result | KmError>, key: string, work: () => Result): Result {
  const outcome = getOrMake(kept, key, () => {
    try {
      return work();
    } catch (error) {
      if (error instanceof KmError) return error;
      throw error;
    }
  });
  if (outcome instanceof KmError) throw outcome;
  return outcome;
}
