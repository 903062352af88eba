import { type Layout, layoutOf, nextMarginForm, startsAssertion, startsNextForm } from './layout.ts';
import { MAX_NESTING } from './limits.ts';
import { type Repair, repairParentheses } from './paren-repair.ts';
import { KmError } from './problem.ts';
import { blockCommentEnd, isLineEnd, skipBlanks } from './scanner.ts';
import type { Source } from './source.ts';
import type { Stop } from './term-reader.ts';

/** What is wrong with a form that cannot be read, and where the next form starts. */
interface Recovery {
  readonly errors: readonly KmError[];
  readonly resumeAt: number;
}

const WORDING = {
  prefix: ['Nothing follows this mark.', 'Remove it, or put an expression after it.'],
  string: ['This string is never closed.', 'Add the missing " on this line. A " inside a string is written \\".'],
  comment: [
    'This comment is never closed.',
    'Add |# where it should end. These comments nest, so each #| needs its own.',
  ],
  name: ['This name has a | or a \\ that is never closed.', 'Add the closing |, or remove this one.'],
  'comment-end': ['This |# closes no comment.', 'Remove it, or add #| where the comment should start.'],
  'stray-close': ['This parenthesis closes nothing.', 'Remove this ).'],
  unbalanced: ['The parentheses of this form do not balance.', 'Give each ( one ).'],
  'too-deep': [`Lists nest more than ${MAX_NESTING} deep here.`, 'Split the expression up.'],
} as const;

function mistake(kind: keyof typeof WORDING, source: Source, offset: number): KmError {
  const [message, fix] = WORDING[source.text.startsWith('|#', offset) ? 'comment-end' : kind];
  return new KmError('syntax', message, { fix, span: { source, offset } });
}

/** Explains why the reader stopped in the form at `start`. */
export function recoverFromStop(source: Source, start: number, { kind, offset }: Stop): Recovery {
  const { text } = source;
  if (kind === 'stray-close') {
    return { errors: [mistake(kind, source, offset)], resumeAt: offset + text.slice(offset).search(/[^\s)]|$/) };
  }
  const layout = layoutOf(text, start);
  if (kind === 'too-deep' && layout.end > offset)
    return { errors: [mistake(kind, source, offset)], resumeAt: layout.end };
  if (layout.runaway || layout.balance > 0) return recoverByLayout(source, start, layout);
  return { errors: [mistake('prefix', source, start)], resumeAt: layout.end };
}

/**
 * A form that has been read may still have closed too early. If what follows it does not look like a new form, this
 * looks on for a `)` that closes nothing. `checkedTo` is how far there is none.
 */
export function checkEnding(source: Source, start: number, end: number): Recovery | { readonly checkedTo: number } {
  const { text } = source;
  const next = skipComments(text, end);
  const isInMargin = isLineEnd(text.charCodeAt(next - 1));
  if (next >= text.length || (isInMargin ? startsNextForm(text, start, next) : startsAssertion(text, next))) {
    return { checkedTo: end };
  }
  const layout = layoutOf(text, start);
  return layout.balance < 0 ? recoverByLayout(source, start, layout) : { checkedTo: layout.end };
}

/** Passes white space and both kinds of comment, but stops at one that is never closed. */
export function skipComments(text: string, from: number): number {
  let at = skipBlanks(text, from);
  while (text.startsWith('#|', at)) {
    const end = blockCommentEnd(text, at);
    if (end < 0) break;
    at = skipBlanks(text, end);
  }
  return at;
}

function recoverByLayout(source: Source, start: number, layout: Layout): Recovery {
  const { tokens, balance, runaway, end } = layout;
  if (runaway) {
    const resumeAt = nextMarginForm(source.text, start, runaway.offset + 1);
    return { errors: [mistake(runaway.kind, source, runaway.offset)], resumeAt };
  }
  const errors = repairParentheses(tokens, balance).map((repair) => explainRepair(repair, source, layout));
  return { errors: errors.length > 0 ? errors : [mistake('unbalanced', source, start)], resumeAt: end };
}

function explainRepair({ action, index, count }: Repair, source: Source, { tokens }: Layout): KmError {
  const { offset, text } = tokens[index];
  if (action === 'close-after') return unclosed(source, tokens[0].offset, offset + text.length, count);
  if (action === 'open-before') {
    return new KmError('syntax', 'An opening parenthesis is missing, most likely here.', {
      fix: 'Add ( here.',
      span: { source, offset },
    });
  }
  const excess = count === 1 ? 'one closing parenthesis' : `${count} closing parentheses`;
  const message =
    index === tokens.length - 1
      ? `This form has ${excess} too many.`
      : `This form closes too early: it has ${excess} too many, most likely here.`;
  return new KmError('syntax', message, {
    fix: `Remove ${')'.repeat(Math.min(count, 20))} here.`,
    span: { source, offset: tokens[index - count + 1].offset },
  });
}

function unclosed(source: Source, start: number, offset: number, count: number): KmError {
  const missing = count === 1 ? 'A closing parenthesis is' : `${count} closing parentheses are`;
  return new KmError('syntax', `${missing} missing, most likely here.`, {
    fix: count > 8 ? 'Add them here.' : `Add ${')'.repeat(count)} here.`,
    span: { source, offset },
    related: [{ ...source.locate(start), note: 'the form that is never closed' }],
  });
}
