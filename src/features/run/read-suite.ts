import { displayPath, kbTextOf, readBytes, textOf, unreadable } from '../../kb/disk/files.ts';
import { isKmFile } from '../../kb/paths/file-names.ts';
import { type Problem, Source } from '../../km/index.ts';
import { type FoundKb, findKb, type PathList } from '../../project/index.ts';
import { type ParsedSpec, parseKmSuite, parseSpec, type Spec, type SuiteTest } from '../../spec/index.ts';
import type { Limits } from './task.ts';

const MAX_SUITE_MB = 16;

interface SuiteFile {
  readonly path: string;
  readonly file: string;
  /** Absolute paths, in the order to load them. */
  readonly kb: readonly string[];
  readonly limits: Limits;
}

export interface SpecSuite extends SuiteFile {
  readonly spec: Spec;
  readonly places: ParsedSpec['places'];
  /** Absent for a spec that is not on disk, and so has no line to be run by. */
  readonly extents?: ParsedSpec['extents'];
  /** The file as it was read. */
  readonly bytes: Buffer;
}

export interface KmSuite extends SuiteFile {
  readonly text: string;
  readonly tests: readonly SuiteTest[];
}

export type Suite = SpecSuite | KmSuite;

export interface SuiteReading {
  /** Absent if it has problems, or the KB that it takes by default has. */
  readonly suite?: Suite;
  readonly problems: readonly Problem[];
  readonly warnings?: readonly Problem[];
  /** The files and folders that its KB comes from. */
  readonly dependencies: readonly string[];
}

/** What a suite takes from its project, or from the command line. */
export interface Defaults {
  /** For a suite that names none. */
  readonly kb: FoundKb;
  readonly limits: Limits;
}

/** By file. A watcher reads the specs at every look, and parsing a large one takes longer than the run that follows a save. */
const lastParsed = new Map<string, { readonly text: string; readonly parsed: ParsedSpec }>();

/** Lets go of what was parsed of any spec but these. */
export function keepOnlyParsed(paths: readonly string[], cwd: string): void {
  const files = new Set(paths.map((path) => displayPath(path, cwd)));
  for (const file of lastParsed.keys()) if (!files.has(file)) lastParsed.delete(file);
}

function parsedSpec(source: Source): ParsedSpec {
  const last = lastParsed.get(source.file);
  const parsed = last?.text === source.text ? last.parsed : parseSpec(source);
  lastParsed.set(source.file, { text: source.text, parsed });
  return parsed;
}

/** `draft` stands in for what the file holds. */
export function readSuite(path: string, cwd: string, defaults: Defaults, draft?: Buffer): SuiteReading {
  const file = displayPath(path, cwd);
  const limits = { timeout: defaults.limits.timeout, maxSteps: defaults.limits.maxSteps };
  let bytes: Buffer;
  let source: Source;
  try {
    bytes = draft ?? readBytes(path, cwd, MAX_SUITE_MB);
    source = new Source(file, (isKmFile(path) ? kbTextOf : textOf)(bytes, path, cwd));
  } catch (error) {
    return { problems: [unreadable(error, path, cwd)], dependencies: [] };
  }
  if (isKmFile(path)) {
    const kb = defaults.kb.files.filter((each) => each !== path);
    return withDefaultKb({ path, file, kb, limits, text: source.text, tests: parseKmSuite(source) }, defaults.kb);
  }
  const { spec, problems, places, extents } = parsedSpec(source);
  if (spec === undefined) return { problems, dependencies: [] };
  const list = kbListOf({ path, file, spec });
  if (list === undefined) {
    return withDefaultKb({ path, file, kb: defaults.kb.files, limits, spec, places, extents, bytes }, defaults.kb);
  }

  const { files, roots, ...found } = findKb([], { kb: list }, cwd);
  const suite =
    found.problems.length === 0 ? { path, file, kb: files, limits, spec, places, extents, bytes } : undefined;
  return { suite, ...found, dependencies: [...roots, ...files] };
}

/** Undefined if the spec names no KB. */
export function kbListOf({
  path,
  file,
  spec,
}: Pick<SpecSuite, 'path' | 'file'> & { spec: Pick<Spec, 'kb'> }): PathList | undefined {
  return spec.kb && { path, entries: spec.kb.map(({ pattern, line }) => ({ text: pattern, file, line })) };
}

/** The KB's problems are the whole run's, and not the suite's. */
function withDefaultKb(suite: Suite, { roots, problems }: FoundKb): SuiteReading {
  return { suite: problems.length === 0 ? suite : undefined, problems: [], dependencies: [...roots, ...suite.kb] };
}
