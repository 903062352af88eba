// Which files a rename is about.

import { resolve } from 'node:path';
import { closureOf, firstOfEach, getOrMake, groupBy, indexBy } from '../../common/collections.ts';
import { series } from '../../common/text.ts';
import { KbIndex } from '../../index/index.ts';
import { stat } from '../../kb/disk/entries.ts';
import { printTerm, type Source, type Sym, usualInverse } from '../../km/index.ts';
import type { KbText, ProjectIndex } from '../project-index/index.ts';
import { instanceNamesIn } from './instance-names.ts';
import { errorHiding } from './mentions.ts';
import { cannotRename } from './spelling.ts';
import { TextFile } from './text-file.ts';

/** Says which KB is meant: the file in which the rename was asked for, or the absolute paths of a KB's files. */
export type Within = string | readonly string[];

/** Some KBs, with all their files and all the suites that run on them. */
export interface Scope {
  readonly kbs: readonly KbText[];
  /** Each once, however many names it has. */
  readonly files: readonly TextFile[];
}

/**
 * The KB that is meant, or else the only one that has the name. Any other that shares with it a file
 * that has the name comes in too. Throws `Refusal` if there is a choice.
 */
export function scopeOf(project: ProjectIndex, name: Sym, within?: Within): Scope {
  const named = typeof within === 'object' ? listedKb(within, project) : undefined;
  const graph = new KbGraph(project, name, named ? [named] : []);
  if (named) return graph.around(graph.withLoads(named));
  if (typeof within === 'string') return graph.aroundFile(resolve(project.files.cwd, within));
  const [first, ...others] = graph.groups();
  if (others.length === 0) return graph.around(first ?? graph.underSuitesWithName() ?? graph.kbs);
  const examples = [first, ...others].map(([kb]) => graph.linksOf(kb)[0].source.file);
  throw cannotRename(
    `${printTerm(name)} is in ${examples.length} KBs that share no file which has it: those of ${series(examples)}.`,
    `Say which is meant, as in --kb ${examples[0]}.`,
  );
}

function listedKb(paths: readonly string[], { kbs, files }: ProjectIndex): KbText {
  const key = paths.join('\0');
  return kbs.find((kb) => kb.key === key) ?? { key, origin: 'listed', paths, index: new KbIndex(files, paths) };
}

class KbGraph {
  readonly kbs: readonly KbText[];
  /** By the file's identity on the disk, which its links share. */
  private readonly files = new Map<string, TextFile>();
  private readonly byPath = new Map<string, TextFile>();
  private readonly verdicts = new Map<TextFile, boolean>();
  private readonly suitesOn: ReadonlyMap<KbText, ProjectIndex['suites']>;
  private readonly kbsWith: ReadonlyMap<TextFile, KbText[]>;

  constructor(
    private readonly project: ProjectIndex,
    private readonly name: Sym,
    more: readonly KbText[],
  ) {
    this.kbs = firstOfEach([...project.kbs, ...more], ({ key }) => key);
    this.suitesOn = groupBy(project.suites, ({ kb }) => kb);
    for (const { path, source, suite } of project.suites) this.fileAt(path, source, suite);
    this.kbsWith = indexBy(this.kbs, (kb) => this.linksOf(kb));
  }

  /** Its files that have the name. */
  linksOf(kb: KbText): TextFile[] {
    return this.filesOf(kb).filter((file) => getOrMake(this.verdicts, file, () => this.hasName(file)));
  }

  /** The KBs that have the name. Those that must change together are a group. */
  groups(): KbText[][] {
    const groups: KbText[][] = [];
    const grouped = new Set<KbText>();
    for (const kb of this.kbs) {
      if (grouped.has(kb) || this.linksOf(kb).length === 0) continue;
      const group = this.linked([kb]);
      for (const each of group) grouped.add(each);
      groups.push(group);
    }
    return groups;
  }

  /** The KBs of the suites that have the name, if any has. */
  underSuitesWithName(): KbText[] | undefined {
    const suites = this.project.suites.filter(({ path, source }) => this.hasName(this.fileAt(path, source)));
    return suites.length > 0 ? suites.map(({ kb }) => kb) : undefined;
  }

  /** The KB, and what its suites make of it by loading more. */
  withLoads({ key }: KbText): KbText[] {
    return this.kbs.filter((kb) => kb.key === key || (kb.origin === 'loaded' && kb.key.startsWith(`${key}\0`)));
  }

  around(seeds: readonly KbText[]): Scope {
    const kbs = this.linked(seeds);
    const suites = kbs
      .flatMap((kb) => this.suitesOn.get(kb) ?? [])
      .map(({ path, source }) => this.fileAt(path, source));
    return { kbs, files: [...new Set([...kbs.flatMap((kb) => this.filesOf(kb)), ...suites])] };
  }

  /** A name that a suite has and its KB lacks is that suite's alone. */
  aroundFile(path: string): Scope {
    const file = this.byPath.get(path);
    const suite = this.project.suites.find((each) => each.path === path);
    const kbs = [...(suite ? [suite.kb] : []), ...this.kbs.filter((kb) => file && this.filesOf(kb).includes(file))];
    if (!file || !suite || kbs.some((kb) => this.linksOf(kb).length > 0)) return this.around(kbs);
    return { kbs, files: [...this.filesOf(suite.kb), file] };
  }

  private linked(seeds: readonly KbText[]): KbText[] {
    return [...closureOf(seeds, (kb) => this.linksOf(kb).flatMap((file) => this.kbsWith.get(file) ?? []))];
  }

  private filesOf({ index }: KbText): TextFile[] {
    return [...index.sources].map(([path, source]) => this.fileAt(path, source));
  }

  private fileAt(path: string, source: Source, suite?: TextFile['suite']): TextFile {
    return getOrMake(this.byPath, path, () => {
      const stats = stat(path);
      // Some file systems number no file, and two names may have different unsaved texts.
      const identity = stats?.ino ? `${stats.dev} ${stats.ino}` : path;
      const file = getOrMake(this.files, identity, () => new TextFile(path, source, suite));
      return file.source.text === source.text ? file : new TextFile(path, source, suite);
    });
  }

  private hasName(file: TextFile): boolean {
    const names = [this.name, usualInverse(this.name)];
    if (names.some((name) => file.holds(name)) || instanceNamesIn(file, this.name).length > 0) return true;
    return errorHiding(this.name, file) !== undefined;
  }
}
