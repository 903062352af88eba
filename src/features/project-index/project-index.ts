import { resolve } from 'node:path';
import type { KbFiles } from '../../kb/files/kb-files.ts';
import type { Problem, Source } from '../../km/index.ts';
import type { Project } from '../../project/index.ts';
import type { KbText } from './kb-texts.ts';
import { type IndexedPassage, type SuiteText, wholeText } from './suite-text.ts';

/** A file of a KB, a spec or a `.km` suite. */
export interface ProjectFile {
  /** Absolute. */
  readonly path: string;
  readonly source: Source;
  /** The KM text in it. A KM or Lisp file is one passage. */
  readonly passages: readonly IndexedPassage[];
  /** The KB that it is part of, or runs on. If there are several, the first of the project's. */
  readonly kb: KbText;
  readonly suite?: SuiteText;
}

export interface SuiteFile extends ProjectFile {
  readonly suite: SuiteText;
}

/** What the text of a project says at one moment: its KBs and its suites. Nothing is evaluated. */
export class ProjectIndex {
  constructor(
    readonly files: KbFiles,
    readonly project: Project,
    /** The project's own first, and then the others that are listed, the largest first. */
    readonly kbs: readonly KbText[],
    readonly suites: readonly SuiteFile[],
    /** Why a KB or a suite may be missing: a broken project file, a path that names nothing, an unreadable suite. */
    readonly problems: readonly Problem[],
  ) {}

  /** `file` is absolute, or a `Source.file`. */
  fileAt(file: string): ProjectFile | undefined {
    const path = resolve(this.files.cwd, file);
    const suite = this.suites.find((each) => each.path === path);
    if (suite) return suite;
    for (const kb of this.kbs) {
      const source = kb.index.sources.get(path);
      const index = source && kb.index.files.find((each) => each.source === source);
      if (index) return { path, source: index.source, passages: [wholeText(index)], kb };
    }
    return undefined;
  }
}
