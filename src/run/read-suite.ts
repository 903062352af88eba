import { dirname } from 'node:path';
import { displayPath, readBytes, textOf, unreadable } from '../kb/disk/files.ts';
import { expandKb, missingKb, unreachableKb } from '../kb/paths/expand-kb.ts';
import type { Expansion } from '../kb/paths/expand-paths.ts';
import { isKmFile } from '../kb/paths/file-names.ts';
import { type Problem, Source } from '../km/index.ts';
import { type ParsedSpec, parseKmSuite, parseSpec, type Spec, type SuiteTest } from '../spec/index.ts';

const MAX_SUITE_MB = 16;

interface SuiteFile {
  readonly path: string;
  readonly file: string;
  /** Absolute paths, in the order to load them. */
  readonly kb: readonly string[];
}

export interface SpecSuite extends SuiteFile {
  readonly spec: Spec;
  readonly places: ParsedSpec['places'];
  /** The file as it was read. */
  readonly bytes: Buffer;
}

export interface KmSuite extends SuiteFile {
  readonly text: string;
  readonly tests: readonly SuiteTest[];
}

export type Suite = SpecSuite | KmSuite;

export interface SuiteReading {
  /** Absent if there are problems. */
  readonly suite?: Suite;
  readonly problems: readonly Problem[];
  /** The files and folders that its KB comes from. */
  readonly dependencies: readonly string[];
}

/** `sharedKb` is loaded ahead of a `.km` suite. `draft` stands in for what the file holds. */
export async function readSuite(path: string, cwd: string, sharedKb: Expansion, draft?: Buffer): Promise<SuiteReading> {
  const file = displayPath(path, cwd);
  let bytes: Buffer;
  let source: Source;
  try {
    bytes = draft ?? readBytes(path, cwd, MAX_SUITE_MB);
    source = new Source(file, textOf(bytes, path, cwd));
  } catch (error) {
    return { problems: [unreadable(error, path, cwd)], dependencies: [] };
  }
  if (isKmFile(path)) {
    const kb = sharedKb.files.filter((each) => each !== path);
    const suite = { path, file, kb, text: source.text, tests: parseKmSuite(source) };
    return { suite, problems: [], dependencies: [...sharedKb.roots, ...kb] };
  }
  const { spec, problems, places } = await parseSpec(source);
  if (spec === undefined) return { problems, dependencies: [] };
  const patterns = spec.kb.map(({ pattern }) => pattern);
  const { files, roots, missing } = expandKb(patterns, dirname(path));
  const refused = unreachableKb(files, path, cwd).map((each) => ({ ...each, file, line: spec.kb[0].line, column: 1 }));
  if (refused.length > 0) return { problems: refused, dependencies: roots };
  return {
    suite: missing.length === 0 ? { path, file, kb: files, spec, places, bytes } : undefined,
    problems: spec.kb
      .filter(({ pattern }) => missing.includes(pattern))
      .map(({ pattern, line }) => ({ ...missingKb(pattern, dirname(path)), file, line, column: 1 })),
    dependencies: [...roots, ...files],
  };
}
