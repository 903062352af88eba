// What a file's name says that it holds. Case never counts, since Windows and older tools write CAR.KM.
import { basename } from 'node:path';

export function isKmFile(path: string): boolean {
  return /\.km$/i.test(path);
}

/** The files that the sandboxed Lisp loads. */
export function isLispFile(path: string): boolean {
  return /\.lisp$/i.test(path);
}

export function isYamlFile(path: string): boolean {
  return /\.ya?ml$/i.test(path);
}

/** A spec or a `.km` suite that is run without being named. */
export function hasSuiteName(path: string): boolean {
  return /\.(spec\.ya?ml|test\.km)$|^test-suite\.km$/i.test(basename(path));
}

/** Any of the endings that people give to KM text. */
export function hasKbName(path: string): boolean {
  return /\.(km|fkm|kb)$/i.test(path);
}

/** Any of the endings that people give to KM text or to Lisp. */
export function hasSourceName(path: string): boolean {
  return hasKbName(path) || /\.(lisp|lsp|cl)$/i.test(path);
}

/** True for a file or folder that no search of a folder takes in. */
export function isPassedOver(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}
