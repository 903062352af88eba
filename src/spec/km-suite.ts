import { basename } from 'node:path';
import { List, type Problem, type ReadForm, readForms, type Source, sym, type Term } from '../km/index.ts';
import type { TestHead } from './suite.ts';

/** A top-level form of a `.km` suite, or text that could not be read as one. */
export type SuiteForm = ReadForm | { readonly problem: Problem };

export interface SuiteTest extends TestHead {
  readonly forms: readonly SuiteForm[];
}

/** Cuts a `.km` suite into tests. The forms ahead of the first test's start belong to that test. */
export function parseKmSuite(source: Source): SuiteTest[] {
  const forms: SuiteForm[] = [];
  for (const form of readForms(source, (problem) => forms.push({ problem }))) forms.push(form);
  if (forms.length === 0) return [];
  const file = basename(source.file);
  const startsOf = (nameOf: (term: Term, line: number) => string | undefined): (TestHead & { index: number })[] =>
    forms.flatMap((form, index) => {
      if (!('term' in form && form.term instanceof List) || form.term.items.length > 2) return [];
      const { line } = source.locate(form.span.offset);
      const name = nameOf(form.term, line);
      return name === undefined ? [] : [{ name, line, index }];
    });
  let starts = startsOf(printedName);
  if (starts.length === 0)
    starts = startsOf((term, line) => (isCall(term, 'reset-kb') ? `${file}:${line}` : undefined));
  if (starts.length === 0) starts = [{ name: file, line: 1, index: 0 }];
  return starts.map(({ name, line, index }, position) => ({
    name,
    line,
    forms: forms.slice(position === 0 ? 0 : index, starts[position + 1]?.index),
  }));
}

export function isCall(term: Term, name: string): term is List {
  return term instanceof List && term.items[0] === sym(name);
}

function printedName(term: Term): string | undefined {
  return isCall(term, 'print') && typeof term.items[1] === 'string' ? term.items[1] : undefined;
}
