import { anonymousNames, namesInText } from '../../compare/index.ts';
import { formOf, namesIn, type Sym, subterms, sym, type Term, type Word } from '../../km/index.ts';
import type { NewStep } from '../../spec/index.ts';
import { type Omission, omission, textOf, tidyText } from './lines.ts';
import type { PrintedReply } from './read-reply.ts';
import type { Exchange } from './read-transcript.ts';

export interface ImportedTest {
  readonly name: string;
  readonly steps: readonly NewStep[];
  /** For each step, its line in the transcript. */
  readonly lines: readonly number[];
}

/** These empty the KB, and KM then gives out the same names again. */
const STARTS_AFRESH = new Set<Word | undefined>(['reset-kb', 'reload-kb']);
/** The inspections whose text follows from the KB alone, so that a test can expect it. That of `(version)` does not. */
const SHOWS_KB = new Set<Word | undefined>([
  'showme',
  'showme-here',
  'showme-all',
  'show-comment',
  'show-context',
  'show-obj-stack',
  'show-bindings',
  'show-explanations',
  'show-explanations-xml',
  'taxonomy',
  'why',
  'explain-all',
]);
const LISP_PRINTERS = ['PRINT', 'FORMAT', 'KM-FORMAT', 'SHOWME'].map((name) => sym(name));

/** The forms of a session build on each other, so they are one test until the KB is emptied. */
export function testsOf(
  exchanges: readonly Exchange[],
  file: string,
): { tests: ImportedTest[]; omissions: Omission[] } {
  const sessions: Exchange[][] = [];
  for (const exchange of exchanges) {
    if (sessions.length === 0 || STARTS_AFRESH.has(formOf(exchange.form.term).word)) sessions.push([]);
    sessions[sessions.length - 1].push(exchange);
  }
  const tests = sessions.map((session) => testOf(session, `${file}, from line ${session[0].line}`));
  return { tests, omissions: exchanges.flatMap(omissionsOf) };
}

/** The transcript's own names serve as labels, so a form that uses one needs no change. */
function testOf(session: readonly Exchange[], name: string): ImportedTest {
  const typed = anonymousNames(session.map(({ form }) => form.term));
  const labels = new Set<Sym>();
  const steps: NewStep[] = [];
  const lines: number[] = [];
  const add = (step: NewStep, line: number): void => {
    steps.push(step);
    lines.push(line);
    for (const label of namesInText(`${step.expect ?? ''} ${step.output ?? ''}`)) labels.add(label);
  };
  for (const exchange of session) {
    // A situation's name may have been seen only in the prompt.
    const [situation] = namesInText(exchange.situation ?? '');
    if (typed.has(situation) && !labels.has(situation)) {
      add({ query: '(curr-situation)', expect: `(${situation.name})` }, exchange.line);
    }
    add(stepOf(exchange), exchange.line);
  }
  return { name, steps, lines };
}

function stepOf({ form, reply }: Exchange): NewStep {
  const text = tidyText(form);
  if (reply.isError) return { query: text, error: 'true' };
  const output = prints(form.term) ? outputOf(reply) : undefined;
  return reply.answer === undefined ? { do: text, output } : { query: text, expect: reply.answer, output };
}

/** In a transcript that was edited, a frame may have comments beside it. */
function outputOf({ printed, hasStatistics }: PrintedReply): string | undefined {
  const asPrinted = textOf(printed);
  const text = hasStatistics ? asPrinted : asPrinted.replace(/("[^"]*")|(?<=\))[ \t]+;.*/g, '$1');
  return text.replace(/[ \t]+$/gm, '').trim() || undefined;
}

function omissionsOf({ form, reply }: Exchange): Omission[] {
  const { answer, isError, hasStatistics, printed, stray } = reply;
  const notes = omission(stray, 'This text follows the answer.');
  if (isError || prints(form.term)) return notes;
  if (answer !== undefined) return [...omission(printed, 'What KM printed on the way is not checked.'), ...notes];
  const isLoss = hasStatistics || printed.some(({ text }) => /^\s*\(/.test(text));
  return [...omission(printed, 'This cannot be read as an answer, so the form is only run.', { isLoss }), ...notes];
}

function prints(term: Term): boolean {
  return subterms([term]).some((each) => {
    const { kind, word } = formOf(each);
    if (kind === 'lisp') return LISP_PRINTERS.some((name) => namesIn([each]).has(name));
    return kind === 'output' || SHOWS_KB.has(word);
  });
}
