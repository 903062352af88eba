// Suites that check nothing, and `todo` marks that mark nothing.

import { Speller } from '../../../index/index.ts';
import { hasSuiteName } from '../../../kb/paths/file-names.ts';
import { allowanceFor, formOf, type Problem, Source, sym, type Term } from '../../../km/index.ts';
import type { SuiteTest, Table, TestCases } from '../../../spec/index.ts';
import type { Suite } from '../read-suite.ts';
import type { TestResult } from '../results.ts';
import type { TestCase } from '../task.ts';
import { hasAllow } from './allowances.ts';
import { purposeOf } from './idle-forms.ts';
import { type Mistake, type Unchecked, unchecked } from './unchecked.ts';

const NO_TESTS: Mistake = { message: 'This file has no tests.', fix: 'Add one, or remove it.' };
const NO_TEST_CASES: Mistake = {
  message: 'No frame of the KB has a test-case.',
  fix: 'Check the files under kb, or remove test-cases.',
};

/** For a suite that has nothing to run. `testCases` are those that its KB holds, if it was asked and could say. */
export function emptySuite(suite: Suite, testCases: readonly TestCase[] | undefined): Unchecked | undefined {
  const { file } = suite;
  if ('spec' in suite && suite.spec.testCases) {
    const place = { file, line: suite.spec.testCases.line };
    return testCases?.length === 0 ? unchecked('empty-suite', place, NO_TEST_CASES) : undefined;
  }
  const isFine =
    'spec' in suite ? suite.spec.tests.length > 0 : suite.tests.length > 0 || allowsEmptiness(file, suite.text);
  return isFine ? undefined : unchecked('empty-suite', { file, line: 1 }, NO_TESTS);
}

/** With no form below it, a comment is for the end of the file. */
function allowsEmptiness(file: string, text: string): boolean {
  const source = new Source(file, text);
  return allowanceFor(source, source.locate(text.length).line, 'empty-suite') !== undefined;
}

/** For a `.km` suite whose forms ask nothing. Any `.km` file on the command line is run as one, though it may be a KB. */
export function idleKmSuite(file: string, tests: readonly SuiteTest[]): Unchecked | undefined {
  const hasOnly = (isIdle: (form: Term) => boolean): boolean =>
    tests.every(({ forms }) => forms.every((form) => 'term' in form && isIdle(form.term)));
  const [first] = tests[0].forms;
  if (!('span' in first)) return undefined;
  const place = first.span.source.locate(first.span.offset);
  if (hasOnly(isHeading)) return unchecked('empty-suite', place, NO_TESTS);
  if (hasSuiteName(file) || !hasOnly((form) => purposeOf(form) === 'statement')) return undefined;
  return unchecked('cannot-fail', place, {
    message: 'This file asks nothing, so as a suite it checks only that it loads.',
    fix: 'If it is a KB, check it with km-test lint, or write a first spec for it with km-test init.',
  });
}

export function isHeading(form: Term): boolean {
  const { word, operand } = formOf(form);
  return word === 'reset-kb' || (word === 'print' && typeof operand === 'string');
}

/** One for each name in a `todo` list that marks nothing. */
export function unknownTodoWarnings(file: string, todo: TestCases['todo'], frames: readonly string[]): Problem[] {
  const known = new Set(frames);
  const unknown = todo.filter(({ name }) => !known.has(name));
  if (unknown.length === 0) return [];
  const speller = new Speller(() => frames.map(sym));
  return unknown.map(({ name, line }) => {
    const nearest = speller.nearest('class', sym(name))?.name;
    const fix = nearest ? `Did you mean ${nearest}?` : 'Take it off the list.';
    return staleTodo(file, line, { message: `${name} has no test-case.`, fix });
  });
}

/**
 * For a test that is marked `todo` and has passed. One of the `test-cases` has its mark in the list of its spec. The rows of a
 * table share theirs, so `passedRows` counts them.
 */
export function passingTodoWarnings(suite: Suite, test: TestResult, passedRows: Map<Table, number>): Problem[] {
  if (!('spec' in suite)) return [];
  const { tests, testCases } = suite.spec;
  const isTestCase = test.spec !== undefined;
  const isAllowed = tests.some((each) => each.line === test.line && hasAllow(each, 'stale-todo'));
  if (isAllowed && !isTestCase) return [];
  const table = isTestCase
    ? undefined
    : tests.find(({ line, name }) => line === test.line && name === test.name)?.table;
  if (table) passedRows.set(table, (passedRows.get(table) ?? 0) + 1);
  if (table && passedRows.get(table) !== table.rows) return [];
  const { line } = (isTestCase ? testCases?.todo.find(({ name }) => name === test.name) : table) ?? test;
  const subject = table ? 'Every row of this table' : `The test ${test.name}`;
  const message = `${subject} passes now, so its todo mark can go.`;
  return [staleTodo(suite.file, line, { message, fix: 'Take the mark off, or run km-test --update.' })];
}

function staleTodo(file: string, line: number, mistake: Mistake): Problem {
  return { severity: 'warning', code: 'stale-todo', ...mistake, file, line, column: 1 };
}
