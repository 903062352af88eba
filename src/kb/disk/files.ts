import { closeSync, constants, fstatSync, openSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { KmError, type Problem, Source } from '../../km/index.ts';
import { hasKbName } from '../paths/file-names.ts';
import { type DecodedText, decodeText, strayUtf8 } from './encoding.ts';
import { stat } from './entries.ts';
import { type Objection, objectionToLink, ReadAccess } from './read-access.ts';
import { relativePath } from './real-paths.ts';

const MAX_KB_FILE_MB = 64;
/** Opening a named pipe must not wait for a writer. */
const TO_READ = constants.O_RDONLY | constants.O_NONBLOCK;

/** Control characters, other than white space. */
const CONTROLS = /[^\t-\r -\uffff]/g;
/** A script that rewrites the file that it is given, and keeps what is UTF-8 already. */
const TO_UTF8 = String.raw`f=process.argv[1];fs.writeFileSync(f,fs.readFileSync(f,'latin1').replace(/[\x80-\xff]+/g,s=>buffer.isUtf8(b=Buffer.from(s,'latin1'))?b:s))`;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its symbolic links form a loop',
};

/** As reports give it: relative to the working directory, with `/`. */
export function displayPath(path: string, cwd: string): string {
  return relativePath(cwd, path).replaceAll(sep, '/') || '.';
}

/** Throws `KmError` for a file that cannot be read, is too large, or is a link to a private file. */
export function readBytes(path: string, cwd: string, maxMb = MAX_KB_FILE_MB): Buffer {
  let descriptor = openPlainSource(path);
  const objection = descriptor === undefined ? objectionToLink(path, cwd) : undefined;
  if (objection && stat(path)) throw cannotRead(path, cwd, objection);
  const refusal = (reason: string): string => `Cannot read ${displayPath(path, cwd)}: ${reason}.`;
  try {
    descriptor ??= openSync(path, TO_READ);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new KmError('file', refusal('it is not a regular file'));
    if (stats.size <= maxMb * 2 ** 20) return readFileSync(descriptor);
    throw new KmError('size-limit', refusal(`it is larger than ${maxMb} MB`), { fix: 'Split it into smaller files.' });
  } catch (error) {
    throw error instanceof KmError ? error : new KmError('file', refusal(reasonFor(error)));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Empty for a file that cannot be read. */
export function textIfReadable(path: string, cwd = process.cwd()): string {
  try {
    return oldTextOf(readBytes(path, cwd), path, cwd);
  } catch (error) {
    if (error instanceof KmError) return '';
    throw error;
  }
}

/** Throws `KmError` for a binary file, and for one in two encodings, of which one would be garbled. */
export function textOf(bytes: Uint8Array, path: string, cwd: string): string {
  return unlessMixed(unlessBinary(bytes, path, cwd), path, cwd);
}

/** The same for KM or Lisp, which must also be in an encoding that KM reads. */
export function kbTextOf(bytes: Uint8Array, path: string, cwd: string): string {
  const decoded = unlessBinary(bytes, path, cwd);
  if (decoded.encoding !== 'utf16le') return unlessMixed(decoded, path, cwd);
  const reason = 'it is in UTF-16, which KM 2.5.45 cannot load';
  throw cannotRead(path, cwd, { reason, fix: 'Save it as UTF-8.' }, { text: decoded.text, offset: 0 });
}

/** For an older version of a file. Any encoding is taken, or the edit that mends it could not be audited. */
export function oldTextOf(bytes: Uint8Array, path: string, cwd: string): string {
  return unlessBinary(bytes, path, cwd).text;
}

/** A binary file would otherwise give an error every few bytes. A few control characters, or padding, are no sign. */
function unlessBinary(bytes: Uint8Array, path: string, cwd: string): DecodedText {
  const decoded = decodeText(bytes);
  const { text } = decoded;
  if (text.search(CONTROLS) < 0) return decoded;
  let end = text.length;
  while (text[end - 1] === '\0') end--;
  const controls = end - text.slice(0, end).replace(CONTROLS, '').length;
  if (end > 0 && controls <= Math.max(2, end / 100)) return decoded;
  const reason = 'it is a binary file, or UTF-16 with no byte order mark';
  throw cannotRead(path, cwd, { reason, fix: 'Leave it out, or save it as plain text in UTF-8.' });
}

function unlessMixed(decoded: DecodedText, path: string, cwd: string): string {
  const { text } = decoded;
  const offset = strayUtf8(decoded);
  if (offset === undefined) return text;
  // A name that a shell would act on stays out of a command that is meant to be pasted.
  const name = /^[\w.][\w./-]*$/.exec(displayPath(path, cwd))?.[0] ?? 'FILE';
  const fix = `Make all of it UTF-8, which loses nothing: node -e "${TO_UTF8}" ${name}`;
  throw cannotRead(path, cwd, { reason: 'it is partly in Latin-1, and here in UTF-8', fix }, { text, offset });
}

/** Throws `KmError` if there is an objection to reading the file. */
export function refuseOn(objection: Objection | undefined, path: string, cwd: string): void {
  if (objection) throw cannotRead(path, cwd, objection);
}

/** An error for each of the files that the spec or project file at `from` may not list. */
export function unlistable(files: readonly string[], from: string, cwd: string): Problem[] {
  // Links are checked when they are read, and any other KB file may be listed.
  const others = files.filter((path) => !hasKbName(path));
  if (others.length === 0) return [];
  const access = new ReadAccess(cwd, from);
  access.expect(others);
  return others.flatMap((path) => {
    const objection = access.objectionToListing(path);
    return objection ? unreadable(cannotRead(path, cwd, objection), path, cwd) : [];
  });
}

function cannotRead(path: string, cwd: string, why: Objection, at?: { text: string; offset: number }): KmError {
  const file = displayPath(path, cwd);
  const span = at && { source: new Source(file, at.text), offset: at.offset };
  return new KmError('file', `Cannot read ${file}: ${why.reason}.`, { fix: why.fix, span });
}

/** Anyone may read a KB file that is no link. Where the system can, one call opens it and tells as much. */
function openPlainSource(path: string): number | undefined {
  if (constants.O_NOFOLLOW === undefined || !hasKbName(path)) return undefined;
  try {
    return openSync(path, TO_READ | constants.O_NOFOLLOW);
  } catch {
    return undefined;
  }
}

/** What `readBytes` threw, as a problem of that file. */
export function unreadable(error: unknown, path: string, cwd: string): Problem {
  if (!(error instanceof KmError)) throw error;
  return { ...error.toProblem(), file: displayPath(path, cwd) };
}

export function reasonFor(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}
