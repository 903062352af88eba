import { getOrMake } from '../../common/collections.ts';
import { KbIndex } from '../../index/index.ts';
import type { KbFiles } from '../../kb/files/kb-files.ts';

const ORIGINS = ['listed', 'loaded', 'assumed'] as const;

/** One of the KBs of a project. */
export interface KbText {
  /** The same for as long as it lists the same files. */
  readonly key: string;
  /**
   * - `listed`: the project file, the command line or a spec lists it.
   * - `loaded`: such a KB, and then the files that a suite loads by itself.
   * - `assumed`: it is there for an open file that is in no other.
   */
  readonly origin: (typeof ORIGINS)[number];
  /** Absolute, in the order of loading. */
  readonly paths: readonly string[];
  /** Made when it is first asked for. */
  readonly index: KbIndex;
}

/** The KBs of a project, with the index that each had before the last edits. */
export class KbTexts {
  private taken = new Map<string, KbText>();
  /** Many suites name one list, which may be long. */
  private readonly keys = new WeakMap<readonly string[], string>();
  private readonly indexes = new Map<string, { readonly index: KbIndex; isCurrent: boolean }>();

  constructor(private readonly files: KbFiles) {}

  /** Those that are taken so far. */
  get all(): KbText[] {
    return [...this.taken.values()];
  }

  /** Says that the texts of these files have changed. With none, any file may have changed, come or gone. */
  outdate(paths?: readonly string[]): void {
    for (const kept of this.indexes.values()) {
      if (paths?.some((path) => kept.index.sources.has(path)) ?? true) kept.isCurrent = false;
    }
  }

  take(origin: KbText['origin'], paths: readonly string[]): KbText {
    const key = getOrMake(this.keys, paths, () => paths.join('\0'));
    const current = (): KbIndex => this.indexOf(key, paths);
    return getOrMake(this.taken, key, () => ({
      key,
      origin,
      paths,
      get index() {
        return current();
      },
    }));
  }

  /** Gives those that were taken since the last call, in the order of `ProjectIndex.kbs`, and lets go of any other. */
  finish(): KbText[] {
    const [own, ...others] = this.all;
    for (const key of this.indexes.keys()) if (!this.taken.has(key)) this.indexes.delete(key);
    this.taken = new Map();
    const rank = ({ origin }: KbText): number => ORIGINS.indexOf(origin);
    return [own, ...others.sort((a, b) => rank(a) - rank(b) || b.paths.length - a.paths.length)];
  }

  private indexOf(key: string, paths: readonly string[]): KbIndex {
    const last = this.indexes.get(key);
    if (last?.isCurrent) return last.index;
    const index = new KbIndex(this.files, paths, last?.index);
    this.indexes.set(key, { index, isCurrent: true });
    return index;
  }
}
