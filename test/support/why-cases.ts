import { explainForms } from '../../src/explain/index.ts';
import { createEngine, list, printTerm, readForms, readTerm, Source } from '../../src/km/index.ts';
import { plain } from '../../src/report/terminal.ts';
import { whyLines } from '../../src/report/why-text.ts';

// A file of test/data/why holds cases, each from a `;;; name` line on. Its last form is explained, with the value
// of a `;; missing:` line if there is one. The `;>` lines are the answer and the reasons. Lines count from the name.

export interface WhyCase {
  readonly name: string;
  readonly text: string;
  readonly expected: readonly string[];
}

export function casesIn(file: string): WhyCase[] {
  return file.split(/^(?=;;; )/m).map((text) => {
    const lines = text.split('\n');
    const expected = lines.filter((line) => line.startsWith(';> ')).map((line) => line.slice(3));
    return { name: lines[0].slice(4), text, expected };
  });
}

export function explanationOf({ text }: WhyCase): string[] {
  const forms = [...readForms(new Source('case', text), () => {})].map(({ term }) => term);
  const wanted = /^;; missing: (.*)$/m.exec(text)?.[1];
  const missing = wanted === undefined ? [] : [readTerm(wanted)];
  const { outcome, why } = explainForms(createEngine(), forms, { missing });
  const answer = outcome.error ? `error: ${outcome.error.code}` : printTerm(list(outcome.values));
  return [answer, ...whyLines(why, plain)];
}
