import { MAX_NESTING } from './limits.ts';
import { KmError } from './problem.ts';
import type { Source } from './source.ts';
import type { Stop } from './term-reader.ts';

export interface Recovery {
  readonly error: KmError;
  readonly resumeAt: number;
}

const WORDING: Readonly<Record<Stop['kind'], readonly [message: string, fix: string]>> = {
  list: ['This ( is never closed.', 'Add the missing ).'],
  prefix: ['Nothing follows this mark.', 'Remove it, or put an expression after it.'],
  string: ['This string is never closed.', 'Add the closing ".'],
  comment: ['This comment is never closed.', 'Add |# where it should end.'],
  name: ['This name has a | or a \\ that is never closed.', 'Add the closing |, or remove this one.'],
  'stray-close': ['This ) closes nothing.', 'Remove it.'],
  'too-deep': [`Lists nest more than ${MAX_NESTING} deep here.`, 'Split the expression up.'],
};

/** Says why the reader stopped in the form at `start`, and where the next form is. */
export function explainStop(source: Source, start: number, { kind, offset }: Stop): Recovery {
  const [message, fix] = WORDING[kind];
  const next = /[\r\n]\(/g;
  next.lastIndex = Math.max(start, offset);
  const resumeAt = kind === 'stray-close' ? offset + 1 : (next.exec(source.text)?.index ?? source.text.length);
  return { error: new KmError('syntax', message, { fix, span: { source, offset } }), resumeAt };
}
