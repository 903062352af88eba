import type { ErrorCode, ProblemCode } from '../../common/codes.ts';
import { termEnd } from './scanner.ts';
import type { Location, Range, Span } from './source.ts';

export type { ErrorCode, ProblemCode };

/** Something wrong with a KB, a spec or a query, as plain data. */
export interface Problem extends Partial<Location> {
  readonly severity: 'error' | 'warning';
  readonly code: ProblemCode;
  /** With `line` and `column`, the range of the text that it is about. The end is exclusive. */
  readonly endLine?: number;
  readonly endColumn?: number;
  readonly message: string;
  /** What to change, as a sentence. */
  readonly fix?: string;
  /** The fix as an edit, where it is one: the text to put in the place of the range. */
  readonly replacement?: string;
  /** The offending line, and the index in it that a caret should point at. */
  readonly excerpt?: { readonly text: string; readonly caret: number };
  /** Other places that take part: each link of a cycle, or the goals of a runaway rule. */
  readonly related?: readonly (Partial<Location> & { readonly note: string })[];
  /** Forms to evaluate on the freshly loaded KB, and then the query that shows it. */
  readonly witness?: { readonly steps: readonly string[]; readonly query: string };
  /** With the code `needs-lisp`: the function or operator that nothing defines. */
  readonly lispName?: string;
  /** With `needs-lisp` or `unsupported`: KM as it comes gives an error here too. */
  readonly isKmsError?: boolean;
}

export function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

/** `match-limit` is met in comparing two answers, and the others in evaluating. */
const LIMIT_CODES = new Set<ProblemCode>([
  'size-limit',
  'step-limit',
  'depth-limit',
  'match-limit',
  'timeout',
  'interrupted',
  'stack-overflow',
]);

/** True if km-test cut the work short, so that the error says nothing of what KM would answer. */
export function isLimit(error: Pick<Problem, 'code'> | undefined): boolean {
  return error !== undefined && LIMIT_CODES.has(error.code);
}

export type ErrorDetails = Pick<Problem, 'fix' | 'related' | 'lispName' | 'isKmsError'> & { readonly span?: Span };

/** Ends the evaluation of one top-level form. The engine turns it into a `Problem`, and places it if it has no span. */
export class KmError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    // Nobody reads the JavaScript stack of a mistake in a KB, and taking it costs more than most queries.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }

  toProblem(fallback?: Span): Problem {
    const { span = fallback, ...rest } = this.details;
    return { severity: 'error', code: this.code, message: this.message, ...placeAt(span), ...rest };
  }
}

export type ProblemPlace = Pick<Problem, 'file' | 'line' | 'column' | 'endLine' | 'endColumn' | 'excerpt'>;

/** The fields of a `Problem` that say where it is. A span with no end covers the term that starts there. */
export function placeAt(span: Span | Range | undefined): ProblemPlace {
  if (span === undefined) return {};
  const { source, offset } = span;
  const end = source.locate('end' in span ? span.end : termEnd(source.text, offset));
  return { ...source.locate(offset), endLine: end.line, endColumn: end.column, excerpt: source.excerpt(offset) };
}
