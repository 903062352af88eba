import { getOrMake } from '../../common/collections.ts';
import { lineComments } from './comments.ts';
import { type Problem, placeAt } from './problem.ts';
import { skipBlanks } from './scanner.ts';
import type { Source, Span } from './source.ts';

const MARK = /km-test\s+allow/;
const COMMENT = /^;+\s*km-test\s+allow(?![\w-])([^:]*):?(.*)$/s;

/** One code of a suppression comment, `; km-test allow CODE: the reason`. */
export interface Allowance {
  /** Empty if the comment names none. */
  readonly code: string;
  /** Empty if the comment gives none. It then allows nothing. */
  readonly reason: string;
  /** The line that it is for: its own if it follows other text, or else the next that is not a comment. */
  readonly line: number;
  /** The comment itself. */
  readonly span: Span;
}

const allowancesBySource = new WeakMap<Source, readonly Allowance[]>();

export function allowancesIn(source: Source): readonly Allowance[] {
  return getOrMake(allowancesBySource, source, () => (MARK.test(source.text) ? [...readAllowances(source)] : []));
}

function* readAllowances(source: Source): Iterable<Allowance> {
  let nextForm = 0;
  for (const { start, end } of lineComments(source.text)) {
    const [, codes, reason] = COMMENT.exec(source.text.slice(start, end)) ?? [];
    if (codes === undefined) continue;
    const { text, caret } = source.excerpt(start);
    const standsAlone = text.slice(0, caret).trim() === '';
    if (standsAlone && nextForm < end) nextForm = skipBlanks(source.text, end);
    const { line } = source.locate(standsAlone ? nextForm : start);
    for (const code of codes.split(',')) {
      yield { code: code.trim(), reason: reason.trim(), line, span: { source, offset: start } };
    }
  }
}

/** The comment that allows a finding with this code on this line of the source, if there is one. */
export function allowanceFor(source: Source, line: number | undefined, code: string): Allowance | undefined {
  return allowancesIn(source).find((each) => each.line === line && each.code === code && each.reason !== '');
}

/** For an allowance that no finding needed, or that is not written in full. */
export function unusedAllowanceWarning({ code, reason, line, span }: Allowance): Problem {
  const isWhole = code !== '' && reason !== '';
  return {
    severity: 'warning',
    code: 'unused-allow',
    message: isWhole
      ? `There is no ${code} to allow on line ${line}.`
      : 'This comment allows nothing, as it lacks a code or a reason.',
    fix: isWhole
      ? 'Remove the comment, or put it on the line above the finding.'
      : 'Write ; km-test allow CODE: the reason.',
    ...placeAt(span),
  };
}
