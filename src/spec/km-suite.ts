import { basename } from 'node:path';
import { formOf, type Problem, type ReadForm, readForms, type Source } from '../km/index.ts';
import type { TestHead } from './suite.ts';

/** A top-level form of a `.km` suite, or text that could not be read as one. */
export type SuiteForm = ReadForm | { readonly problem: Problem };

export interface SuiteTest extends TestHead {
  readonly forms: readonly SuiteForm[];
}

interface TestStart extends TestHead {
  /** Among the forms of the file. */
  readonly index: number;
}

/** Cuts a `.km` suite into tests. The forms ahead of the first test's start belong to that test. */
export function parseKmSuite(source: Source): SuiteTest[] {
  const forms: SuiteForm[] = [];
  for (const form of readForms(source, (problem) => forms.push({ problem }))) forms.push(form);
  if (forms.length === 0) return [];
  const starts = testStarts(forms, source);
  return starts.map(({ name, line, index }, position) => ({
    name,
    line,
    forms: forms.slice(position === 0 ? 0 : index, starts[position + 1]?.index),
  }));
}

/** Tests start at each `(print "name")`, or else at each `(reset-kb)`. With neither, the file is one test. */
function testStarts(forms: readonly SuiteForm[], source: Source): TestStart[] {
  const file = basename(source.file);
  const printed: TestStart[] = [];
  const resets: TestStart[] = [];
  for (const [index, form] of forms.entries()) {
    if (!('term' in form)) continue;
    const { word, operand } = formOf(form.term);
    const { line } = source.locate(form.span.offset);
    if (word === 'print' && typeof operand === 'string') printed.push({ name: operand, line, index });
    if (word === 'reset-kb') resets.push({ name: `${file}:${line}`, line, index });
  }
  if (printed.length > 0) return printed;
  return resets.length > 0 ? resets : [{ name: file, line: 1, index: 0 }];
}
