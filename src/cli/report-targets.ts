import { fstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { stat } from '../kb/disk/entries.ts';
import { textIfReadable } from '../kb/disk/files.ts';
import { hasSourceName, hasSuiteName, isYamlFile } from '../kb/paths/file-names.ts';
import { UsageError } from './command.ts';
import { type InputPaths, inputFiles } from './input-files.ts';

/** A file that a command is asked to write. */
export interface ReportTarget {
  readonly file: string;
  /** The flag that names it, such as `--lcov`. */
  readonly flag: string;
}

const MAX_LINKS = 40;
const STANDARD_OUTPUT = 1;
const IGNORES_CASE = process.platform === 'darwin' || process.platform === 'win32';

const KINDS_BY_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^\s*([(;]|#\|)/, 'a KB file'],
  [/^(["']?)(tests|test-cases)\1 *:/m, 'a spec'],
];
/** In a file that is named as YAML, a key of a spec is sign enough in any layout, JSON's too. */
const SPEC_KEY = /(^|[{,])[ \t]*(["']?)(tests|test-cases|kb|query)\2 *:/m;
const EARLIER_REPORT = /^(TAP version |<\?xml |<!doctype html|(TN|SF):|\{\s*"version": ?\d|[✓✗] )/i;

export function lcovTargets(file: string | undefined): ReportTarget[] {
  return file === undefined ? [] : [{ file, flag: '--lcov' }];
}

/** Throws `UsageError` if writing the targets would harm an input, or each other. Writes nothing. */
export function refuseHarmfulTargets(targets: readonly ReportTarget[], inputs: InputPaths): void {
  const places = targets.map((target) => ({ ...target, path: realPlace(target.file) }));
  let inputIdentities: Set<string> | undefined;
  const isInput = (path: string): boolean => {
    inputIdentities ??= new Set(inputFiles(inputs).map(identityOf));
    return inputIdentities.has(identityOf(path));
  };
  const reports = new Set(inputs.reports?.map(identityOf));
  for (const { file, flag, path } of places) {
    const kind = reports.has(identityOf(path))
      ? 'one of the reports to merge'
      : (kindOfName(file) ?? kindOfName(path) ?? kindOfContent(path, isInput));
    if (kind !== undefined) throw new UsageError(`${file} is ${kind}; ${flag} needs a file to write.`);
  }
  refuseSharing(places);
}

function kindOfName(path: string): string | undefined {
  if (hasSuiteName(path)) return isYamlFile(path) ? 'a spec' : 'a suite';
  if (hasSourceName(path)) return 'a KB file';
  return /^km-test\.ya?ml$/i.test(basename(path)) ? 'the project file' : undefined;
}

function kindOfContent(path: string, isInput: (path: string) => boolean): string | undefined {
  if (!stat(path)?.isFile()) return undefined;
  const text = textIfReadable(path);
  if (EARLIER_REPORT.test(text)) return undefined;
  if (path.split(sep).includes('.git')) return "one of git's own files";
  if (isYamlFile(path) && SPEC_KEY.test(text)) return 'a spec';
  const kind = KINDS_BY_TEXT.find(([pattern]) => pattern.test(text))?.[1];
  return kind ?? (isInput(path) ? 'an input of this command' : undefined);
}

function refuseSharing(places: readonly (ReportTarget & { readonly path: string })[]): void {
  const writers = new Map<string, string>();
  for (const { file, flag, path } of places) {
    if (file === devNull) continue;
    const identity = identityOf(path);
    const other = isStandardOutput(file, identity) ? 'standard output' : writers.get(identity);
    if (other !== undefined) throw new UsageError(`Both ${other} and ${flag} would write to ${file}.`);
    writers.set(identity, flag);
  }
}

/** Whoever names /dev/stdout means to share it. */
function isStandardOutput(file: string, identity: string): boolean {
  if (file.startsWith('/dev/')) return false;
  const stats = fstatSync(STANDARD_OUTPUT, { bigint: true });
  return stats.isFile() && identity === `${stats.dev}:${stats.ino}`;
}

/** The same for all the names of one file, hard links among them. */
function identityOf(path: string): string {
  const stats = stat(path) && statSync(path, { bigint: true });
  if (stats?.ino) return `${stats.dev}:${stats.ino}`;
  return IGNORES_CASE ? path.toLowerCase() : path;
}

/** Where a write to `path` would land once its folders are made, even through a link to nothing. */
function realPlace(path: string, linksLeft = MAX_LINKS): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return resolve(path);
  }
  const folder = realPlace(dirname(path), linksLeft);
  const place = join(folder, basename(path));
  try {
    return linksLeft === 0 ? place : realPlace(resolve(folder, readlinkSync(place)), linksLeft - 1);
  } catch {
    return place;
  }
}
