import { runawayComment } from './comments.ts';
import { KmError, type Problem } from './problem.ts';
import { checkEnding, recoverFromStop } from './recovery.ts';
import { type Range, Source } from './source.ts';
import type { Term } from './term.ts';
import { type ReadOptions, TermReader } from './term-reader.ts';

export type { ReadOptions };

/** A form that is never closed is read to the end of the text. This bounds that waste, in characters. */
const MAX_REREAD = 100_000_000;

/** A top-level form. */
export interface ReadForm {
  readonly term: Term;
  readonly span: Range;
  /** The form closed too early, and that has been reported. This is its part before the stray parenthesis. */
  readonly isCutShort?: boolean;
}

/** Reads lazily. A form with a mistake in its text is reported and left out, and reading goes on after it. */
export function* readForms(
  source: Source,
  onProblem: (problem: Problem) => void,
  options: ReadOptions & { readonly keepsCutShort?: boolean; readonly from?: number } = {},
): Iterable<ReadForm> {
  const runaway = options.from === undefined ? runawayComment(source) : undefined;
  if (runaway) onProblem(runaway.toProblem());
  const reader = new TermReader(source, options);
  reader.position = options.from ?? reader.position;
  let checkedTo = 0;
  let reread = 0;
  while (reread < MAX_REREAD) {
    const term = reader.read();
    const { start, stop, position: end } = reader;
    if (term === undefined && stop === undefined) return;
    const recovery = stop ? recoverFromStop(source, start, stop) : end > checkedTo && checkEnding(source, start, end);
    if (recovery && 'errors' in recovery) {
      for (const error of recovery.errors) onProblem(error.toProblem());
      if (options.keepsCutShort && term !== undefined && reader.faults.length === 0) {
        yield { term, span: { source, offset: start, end }, isCutShort: true };
      }
      reader.position = recovery.resumeAt;
      reread += Math.max(0, (stop?.kind === 'unfinished' ? source.text.length : end) - recovery.resumeAt);
      continue;
    }
    if (recovery) checkedTo = recovery.checkedTo;
    for (const fault of reader.faults) onProblem(fault.toProblem());
    if (term !== undefined && reader.faults.length === 0) yield { term, span: { source, offset: start, end } };
  }
  const details = { fix: 'Mend the mistakes above first.', span: { source, offset: reader.position } };
  onProblem(new KmError('syntax', 'Too many forms are never closed, so the rest is not read.', details).toProblem());
}

/** The forms of some KM text, and its syntax errors. `file` is the name that problems give it. */
export function readScript(text: string, file = ''): { forms: ReadForm[]; problems: Problem[] } {
  const problems: Problem[] = [];
  return { forms: [...readForms(new Source(file, text), (problem) => problems.push(problem))], problems };
}

/** The terms that can be read in the text. */
export function termsIn(text: string): Term[] {
  return readScript(text).forms.map(({ term }) => term);
}

/** The one term in `text`. Throws `KmError` if there is a mistake, no term or a second one. */
export function readTerm(text: string, options: ReadOptions = {}): Term {
  const source = new Source('<text>', text);
  const refuse = ({ message, fix }: Pick<Problem, 'message' | 'fix'>): never => {
    throw new KmError('syntax', message, { fix });
  };
  const forms = [...readForms(source, refuse, options)];
  if (forms.length !== 1) refuse({ message: `Expected one expression, but found ${forms.length}.` });
  return forms[0].term;
}

/** True if the text ends inside a list, a string or a comment, so that more text could complete it. */
export function isIncomplete(text: string): boolean {
  const reader = new TermReader(new Source('<text>', text));
  while (reader.read() !== undefined);
  return reader.stop?.kind === 'unfinished';
}
