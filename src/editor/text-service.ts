import { join, resolve } from 'node:path';
import { LiveLint } from '../features/live/index.ts';
import * as navigate from '../features/navigate/index.ts';
import { type ProjectIndex, ProjectReader } from '../features/project-index/index.ts';
import { planRename, type RenamePlan, renameTargetAt } from '../features/rename/index.ts';
import { DiskWatch } from '../features/watch/index.ts';
import { decodeText } from '../kb/disk/encoding.ts';
import { readBytes } from '../kb/disk/files.ts';
import { refusal } from '../kb/refusal.ts';
import { isError } from '../km/index.ts';
import { PROJECT_FILE } from '../project/index.ts';
import type { Position, WrittenTest } from '../spec/index.ts';
import type { Finding } from './finding.ts';
import { FindingWriter } from './finding-writer.ts';
import type { Setup } from './setup.ts';
import { Turns } from './turns.ts';

/** A place in a file, which is named by its absolute path. */
export interface Cursor extends Position {
  readonly path: string;
}

export interface Linted {
  readonly findings: readonly Finding[];
  /** The absolute paths of those to run. */
  readonly suites: readonly string[];
  /** A run on the command line would fail, whatever these suites give. */
  readonly isBroken: boolean;
}

/** Answers from the text of one project, on a thread of its own. It evaluates nothing, so no rule can hold it up. */
export class TextService {
  private readonly reader: ProjectReader;
  private readonly linter = new LiveLint();
  private readonly disk: DiskWatch;
  private index: ProjectIndex | undefined;
  /** When the disk was last taken to be unknown. */
  private forgotAt = Date.now();

  constructor(
    private setup: Setup,
    onDiskChange: () => void,
  ) {
    this.reader = new ProjectReader(setup.folder, { isLoose: setup.isLoose });
    this.disk = new DiskWatch(() => this.reader.inputs(), onDiskChange);
  }

  follow(setup: Setup): this {
    if (setup.diskChanges !== this.setup.diskChanges) this.forgetDisk();
    this.setup = setup;
    this.index = undefined;
    return this;
  }

  /** Undefined if its turn is over. */
  lint(turn: number): Linted | undefined {
    const { changes, open, folder } = this.setup;
    if (new Turns(changes).isOver(turn)) return undefined;
    const { project } = this;
    const { faults, findings } = this.linter.problemsOf(project, open);
    this.watch([...this.reader.paths, ...open], this.forgotAt);
    const writer = new FindingWriter(project.files, project.project.path ?? join(folder, PROJECT_FILE));
    return {
      findings: [...faults, ...findings].map((problem) => writer.problem(problem, { isFixable: true })),
      suites: this.suites(),
      isBroken: faults.some(isError),
    };
  }

  /** These files have been read, no earlier than `since`. */
  watch(paths: readonly string[], since: number): void {
    this.disk.add(paths, since);
  }

  suites(): string[] {
    const { project, suites } = this.project;
    // Other tools have files named *.spec.yaml too, and an editor starts the server for any of them.
    const isOurs = project.path !== undefined || suites.some(({ suite }) => suite.kb ?? suite.passages.length > 0);
    return isOurs ? suites.map(({ path }) => path) : [];
  }

  holds(path: string): boolean {
    return this.project.fileAt(path) !== undefined;
  }

  testsIn(path: string): readonly WrittenTest[] {
    return this.project.fileAt(path)?.suite?.tests ?? [];
  }

  definitions(cursor: Cursor): navigate.Place[] {
    return this.at(cursor, navigate.definitionsAt) ?? [];
  }

  references(cursor: Cursor, includesDeclaration: boolean): navigate.Place[] {
    return this.at(cursor, (...where) => navigate.referencesAt(...where, { includesDeclaration })) ?? [];
  }

  hover(cursor: Cursor): navigate.Hover | undefined {
    return this.at(cursor, navigate.hoverAt);
  }

  completions(cursor: Cursor): navigate.Completions | undefined {
    return this.at(cursor, navigate.completionsAt);
  }

  symbolsIn(path: string): navigate.OutlineSymbol[] {
    return navigate.symbolsIn(this.project, path);
  }

  findSymbols(query: string): navigate.FoundSymbol[] {
    return navigate.findSymbols(this.project, query);
  }

  renameTarget(cursor: Cursor): ReturnType<typeof renameTargetAt> {
    return this.at(cursor, renameTargetAt);
  }

  /** Throws `Refusal`. */
  rename(cursor: Cursor, to: string): RenamePlan {
    const target = this.renameTarget(cursor);
    if (target === undefined) throw refusal('rename', 'There is no name here.');
    const plan = planRename(this.project, target.name, to.trim(), cursor.path);
    const { folder } = this.setup;
    const garbled = plan.files.find(({ file }) => this.wouldGarble(resolve(folder, file)));
    if (garbled === undefined) return plan;
    const message = `${garbled.file} is in Latin-1, which an editor that opens it as UTF-8 would garble.`;
    throw refusal('rename', message, 'Open it as Latin-1 first, or use km-test rename.');
  }

  private wouldGarble(path: string): boolean {
    return !this.setup.texts.has(path) && decodeText(readBytes(path, this.setup.folder)).encoding === 'latin1';
  }

  private get project(): ProjectIndex {
    const { texts, open, others } = this.setup;
    this.index ??= this.reader.read(texts, open, others);
    return this.index;
  }

  private at<Answer>(
    cursor: Cursor,
    ask: (project: ProjectIndex, file: string, offset: number) => Answer,
  ): Answer | undefined {
    const file = this.project.fileAt(cursor.path);
    return file && ask(this.project, file.path, file.source.offsetOf(cursor));
  }

  private forgetDisk(): void {
    this.forgotAt = Date.now();
    this.reader.forgetDisk();
    this.linter.forgetDisk();
    this.disk.mark();
  }
}
