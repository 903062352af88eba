import { basename } from 'node:path';
import type { Problem } from '../km/index.ts';

export const PROJECT_FILE = 'km-test.yaml';
/** The names that a project file may have. */
export const PROJECT_FILES = [PROJECT_FILE, 'km-test.yml'];

/** A path or a code as it was typed, and where. */
export interface Entry {
  readonly text: string;
  readonly file: string;
  readonly line: number;
}

/** Files, folders or globs, in order. */
export interface PathList {
  /** The project file or spec that holds the list, as an absolute path. The entries are relative to its folder. */
  readonly path: string;
  readonly entries: readonly Entry[];
}

/** What a project file says. An empty list is as good as an absent one. */
export interface Settings {
  readonly kb?: PathList;
  readonly specs?: PathList;
  /** In seconds. */
  readonly timeout?: number;
  readonly maxSteps?: number;
  readonly minCoverage?: number;
  /** Codes for lint not to report. */
  readonly ignore?: readonly Entry[];
}

/** With no project file, or one that has problems, there are no settings. */
export interface Project extends Settings {
  /** The absolute path of the project file, if there is one. */
  readonly path?: string;
  readonly problems: readonly Problem[];
  /** Where a project file was looked for. A file that appears at any of these changes the project. */
  readonly dependencies: readonly string[];
}

export function isProjectFile(path: string): boolean {
  return PROJECT_FILES.includes(basename(path));
}

export function placedAt(problem: Problem, { file, line }: Entry): Problem {
  return { ...problem, file, line, column: 1 };
}
