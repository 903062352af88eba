import { resolve } from 'node:path';
import { getOrMake } from '../../common/collections.ts';
import { unreadable } from '../../kb/disk/files.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import { hasKbName } from '../../kb/paths/file-names.ts';
import type { Problem } from '../../km/index.ts';
import { Linter, nearbyLispFiles } from '../lint/index.ts';
import type { KbText, ProjectFile, ProjectIndex } from '../project-index/index.ts';

/** Lints a project as its texts change: all of its own KB, and the KB or the suite of each open file. */
export class LiveLint {
  /** By the key of the KB. */
  private linters = new Map<string, Linter>();
  private readonly lispFiles = new Map<string, string[]>();
  private readonly storedFaults = new Map<string, Problem[]>();

  forgetDisk(): void {
    this.lispFiles.clear();
    this.storedFaults.clear();
  }

  /** `open` are absolute paths. `faults` are those of the project file, its lists and its files, which a run would fail by. */
  problemsOf(project: ProjectIndex, open: readonly string[]): { faults: Problem[]; findings: Problem[] } {
    const files = open.flatMap((path) => project.fileAt(path) ?? []);
    const earlier = this.linters;
    this.linters = new Map();
    const linterOf = ({ key }: KbText): Linter => getOrMake(this.linters, key, () => earlier.get(key) ?? new Linter());
    const kbs = new Set([project.kbs[0], ...files.filter(({ suite }) => !suite).map(({ kb }) => kb)]);
    const findings = [
      ...[...kbs].flatMap((kb) => this.ofKb(kb, linterOf(kb), project, open)),
      ...files.flatMap((file) => (file.suite ? ofSuite(file, linterOf(file.kb), project) : [])),
    ];
    const ignored = new Set(project.project.ignore?.map(({ text }) => text));
    return {
      faults: [...project.problems, ...files.flatMap(({ path }) => this.faultsOnDisk(path, project.files.cwd))],
      findings: findings.filter(({ code }) => !ignored.has(code)),
    };
  }

  /** A file that is in several KBs has the findings of the first. */
  private ofKb(kb: KbText, linter: Linter, project: ProjectIndex, open: readonly string[]): Problem[] {
    const { cwd } = project.files;
    const findLisp = (): string[] => getOrMake(this.lispFiles, kb.key, () => nearbyLispFiles(kb.paths, cwd));
    const ahead = project.kbs.slice(0, project.kbs.indexOf(kb));
    return linter.lint(kb.index, findLisp).filter(({ file = '' }) => {
      const path = resolve(cwd, file);
      return (kb.origin !== 'assumed' || open.includes(path)) && !ahead.some(({ index }) => index.sources.has(path));
    });
  }

  /** An editor shows a file in UTF-16 as any other, and saves it so again, but KM cannot load it. */
  private faultsOnDisk(path: string, cwd: string): Problem[] {
    return getOrMake(this.storedFaults, path, () => {
      const disk = new DiskFiles(cwd);
      try {
        if (hasKbName(path) && disk.has(path)) disk.textAt(path);
        return [];
      } catch (error) {
        return [unreadable(error, path, cwd)];
      }
    });
  }
}

function ofSuite({ kb, passages }: ProjectFile, linter: Linter, { problems }: ProjectIndex): Problem[] {
  // With its KB lost, every name would seem undeclared.
  if (kb.paths.length === 0 && problems.length > 0) return [];
  const evaluated = passages.filter(({ role, mayBeWrong }) => role === 'forms' && !mayBeWrong);
  return linter.lintOnTop(
    kb.index,
    evaluated.map(({ index }) => index),
  );
}
