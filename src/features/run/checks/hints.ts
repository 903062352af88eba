import { texts } from '../../../compare/index.ts';
import type { DiffLine } from '../results.ts';

// Mistakes in a spec that KM takes for valid text, so that all the user sees is a wrong answer.

/** What users of YAML and Lisp write for the truth values. */
const TRUTH = /^(true|yes|t)$/i;
const FALSITY = /^(false|no|null|none|~)$/i;

/** Says so if all that a diff lacks is a value that came in another notation. */
export function notationHint(diff: readonly DiffLine[]): string | undefined {
  const missing = texts(diff.filter(({ kind }) => kind === 'missing'));
  const unexpected = texts(diff.filter(({ kind }) => kind === 'unexpected'));
  const [first] = missing;
  if (missing.length === 1 && diff.length === 1 && FALSITY.test(first)) return `Write NIL for ${first}.`;
  if (missing.length === 1 && unexpected.join() === 't' && TRUTH.test(first)) return `Write t for ${first}.`;
  if (first?.startsWith('"') && unexpected.includes(first.slice(1, -1))) {
    return 'Double quotes make a KM string. If none is meant, remove them.';
  }
  return undefined;
}
