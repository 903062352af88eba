import type { CheckCode } from '../../common/codes.ts';
import { clip } from '../../common/text.ts';
import { type Problem, placeAt, printTerm, type Rule, type Span, type Term } from '../../km/index.ts';

const LONGEST_QUOTE = 100;

/** A problem, as one of the parts of a check has found it. */
export interface Finding {
  /** The same for one cause. */
  readonly key: string;
  /** Of the findings for one cause, the lowest is reported: by the first number, then the next. */
  readonly rank: readonly number[];
  /** The class or instance that it was seen on. */
  readonly subject?: string;
  readonly problem: Problem;
}

interface Details extends Pick<Problem, 'message' | 'fix' | 'related'> {
  readonly severity?: Problem['severity'];
  /** The forms to evaluate, of which the last shows it. */
  readonly script?: readonly Term[];
}

export function problemAt(code: CheckCode, at: Span | undefined, details: Details): Problem {
  const { severity = 'error', script, related, ...words } = details;
  const texts = script?.map((form) => printTerm(form));
  const witness = texts && { steps: texts.slice(0, -1), query: texts[texts.length - 1] };
  return { severity, code, ...words, ...placeAt(at), ...(related?.length && { related }), ...(witness && { witness }) };
}

/** For a cause that only one part of a check can find, or that each finds alike. */
export function findingOf(problem: Problem): Finding {
  return { key: `${problem.code} ${problem.file}:${problem.line}:${problem.column}`, rank: [], problem };
}

export function quote(term: Term): string {
  return clip(printTerm(term), LONGEST_QUOTE);
}

/** Such as `the rate of every Van`. */
export function subjectOf({ kind, frame, slot }: Pick<Rule, 'kind' | 'frame' | 'slot'>): string {
  const whose = { every: 'every', definition: 'the definition of', prototype: 'the prototype of' }[kind];
  return `the ${printTerm(slot)} of ${whose} ${printTerm(frame)}`;
}

export function notesOn(rules: readonly Rule[]): NonNullable<Problem['related']> {
  return rules.map((rule) => ({
    ...rule.span?.source.locate(rule.span.offset),
    note: `${subjectOf(rule)}: ${quote(rule.expression)}`,
  }));
}
