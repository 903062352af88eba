import { explainLast, Trace, type WhyNode } from '../../src/features/explain/index.ts';
import {
  createEngine,
  type Engine,
  list,
  type Outcome,
  printTerm,
  readForms,
  readTerm,
  Source,
  type Term,
} from '../../src/km/index.ts';
import { whyLines } from '../../src/report/failure-text.ts';
import { plain } from '../../src/report/terminal.ts';

// A file of test/data/why holds cases, each from a `;;; name` line on. Its last form is explained, with the value
// of a `;; missing:` line if there is one. The `;>` lines are the answer and the reasons. Lines count from the name.

/** A KB, with a spec and a suite that fail on it. `FACT` is what decides in both. */
export const PARCELS = {
  'kb.km': `(every Parcel has (label ((if ((the weight of Self) > 20) then *Heavy))))
(*P has (instance-of (Parcel))
  (weight (5)))
(a Partition with (members (Parcel Letter)))
`,
  'p.spec.yaml': `kb: kb.km
tests:
  - query: (the label of *P)
    expect: '*Heavy'
  - query: (*P & (a Letter))
    count: 1
`,
  'p.test.km': '((the label of *P) = *Heavy)\n',
};
export const FACT = /The weight of \*P is 5, as stated\..{0,80}kb\.km.{0,40}3/s;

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
  const { outcome, why } = explainForms(createEngine(), forms, missing);
  const answer = outcome.error ? `error: ${outcome.error.code}` : printTerm(list(outcome.values));
  return [answer, ...whyLines(why, plain)];
}

/** Evaluates the forms in order, up to the first error, and explains how the last of them went. */
export function explainForms(
  engine: Engine,
  forms: readonly Term[],
  missing: readonly Term[] = [],
): { outcome: Outcome; why: WhyNode[] } {
  const trace = new Trace(engine.kb);
  let outcome: Outcome = { values: [], output: '', isCommand: false };
  engine.observe(trace);
  for (const form of forms) {
    trace.nextForm();
    outcome = engine.evaluate(form);
    if (outcome.error) break;
  }
  return { outcome, why: explainLast(engine, trace, { missing, error: outcome.error }) };
}
