// The ways in which a run can pass without having checked something, each as a warning.

import { hasSuiteName } from '../../kb/paths/file-names.ts';
import {
  givesValues,
  itemsOf,
  type KbView,
  List,
  NameIndex,
  nameOf,
  type Problem,
  Sym,
  type Term,
} from '../../km/index.ts';
import { formsOf, isCall, type StepTest, type SuiteTest, type TestCases } from '../../spec/index.ts';
import type { Suite } from '../read-suite.ts';
import type { TestResult } from '../results.ts';
import { errorsOffWarnings, type UncheckedWarning } from './unchecked.ts';

const QUESTION_HEAD = /^(the|not|has-value|numberp|oneof|allof)$/;
const TELLING_HEAD = /^(every|a|a-prototype|end-prototype|comment|in-every-situation|reset-kb)$/;
const QUESTION_VERB = /^(\/?=|[<>]=?|&&?\?|isa|is|includes|is-superset-of|subsumes|covers)$/;

interface Place {
  readonly file: string;
  readonly line: number;
}

export function warning(
  code: UncheckedWarning['code'],
  { file, line }: Place,
  { message, fix }: Pick<Problem, 'message' | 'fix'>,
): UncheckedWarning {
  return { severity: 'warning', code, message, fix, file, line, column: 1 };
}

/** `frames` are the test cases that its KB was found to hold, if it was asked and could say. */
export function emptySuiteWarnings(suite: Suite, frames: readonly string[] | undefined): UncheckedWarning[] {
  const { file } = suite;
  if ('spec' in suite && suite.spec.testCases) {
    if (frames?.length !== 0) return [];
    const message = 'No frame of the KB has a test-case.';
    const fix = 'Check the files under kb, or remove test-cases.';
    return [warning('empty-suite', { file, line: suite.spec.testCases.line }, { message, fix })];
  }
  const hasTests =
    'spec' in suite
      ? suite.spec.tests.length > 0
      : suite.tests.some(({ forms }) => forms.some((form) => !('term' in form && isHeading(form.term))));
  if (hasTests) return 'spec' in suite ? [] : kbAsSuiteWarnings(file, suite.tests);
  return [
    warning('empty-suite', { file, line: 1 }, { message: 'This file has no tests.', fix: 'Add one, or remove it.' }),
  ];
}

/** Any `.km` file that is named on the command line is run as a suite, though it may be a KB. */
function kbAsSuiteWarnings(file: string, tests: readonly SuiteTest[]): UncheckedWarning[] {
  const onlyTells = ({ forms }: SuiteTest): boolean => forms.every((form) => 'term' in form && isTelling(form.term));
  if (hasSuiteName(file) || !tests.every(onlyTells)) return [];
  const message = 'This file asks nothing, so as a suite it checks only that it loads.';
  const fix = 'If it is a KB, check it with km-test lint, or write a first spec for it with km-test init.';
  return [warning('cannot-fail', { file, line: 1 }, { message, fix })];
}

function isTelling(form: Term): boolean {
  const [head, verb] = itemsOf(form);
  return TELLING_HEAD.test(nameOf(head)) || givesValues(nameOf(verb));
}

function isHeading(form: Term): boolean {
  const printsText = isCall(form, 'print') && typeof form.items[1] === 'string';
  return printsText || isCall(form, 'reset-kb');
}

/** One for each name in a `todo` list that marks nothing. */
export function unknownTodoWarnings(
  file: string,
  todo: TestCases['todo'],
  frames: readonly string[],
): UncheckedWarning[] {
  const known = new Set(frames);
  const unknown = todo.filter(({ name }) => !known.has(name));
  if (unknown.length === 0) return [];
  const spellings = new NameIndex(frames);
  return unknown.map(({ name, line }) => {
    const nearest = spellings.nearest(name);
    const fix = nearest ? `Did you mean ${nearest}?` : 'Take it off the list.';
    return warning('stale-todo', { file, line }, { message: `${name} has no test-case.`, fix });
  });
}

/** For a test that is marked `todo` and has passed. One of the `test-cases` has its mark in the spec's list. */
export function passingTodoWarning(suite: Suite, test: TestResult): UncheckedWarning {
  const list = 'spec' in suite && test.spec !== undefined ? suite.spec.testCases?.todo : undefined;
  const { line } = list?.find(({ name }) => name === test.name) ?? test;
  const message = `The test ${test.name} passes now, so its todo mark can go.`;
  const fix = 'Take the mark off, or run km-test --update. While it stays, the test can break again unseen.';
  return warning('stale-todo', { file: suite.file, line }, { message, fix });
}

/** A test of `do` steps alone checks that they give no error. That is not what was meant if it ends with a question. */
export function uncheckedTestWarnings(file: string, { steps }: StepTest): UncheckedWarning[] {
  if (
    steps.some(
      ({ kind, error, output, unrecorded }) =>
        kind === 'query' || error || output !== undefined || unrecorded.length > 0,
    )
  )
    return [];
  const last = steps.flatMap((step) => formsOf(step.forms, file).forms).at(-1);
  if (last !== undefined && !isQuestion(last.term)) return [];
  const place = { file, line: steps[steps.length - 1].line };
  const message = last ? 'This test asks a question, but "do" accepts any answer.' : 'This test evaluates nothing.';
  return [warning('cannot-fail', place, { message, fix: 'End it with a "query", and say what to expect.' })];
}

function isQuestion(form: Term): boolean {
  if (!(form instanceof List)) return false;
  const [head, verb] = form.items;
  if (verb instanceof Sym && QUESTION_VERB.test(verb.name)) return true;
  return head instanceof Sym && QUESTION_HEAD.test(head.name);
}

/**
 * For a test that has just run. It may switch errors off for itself, in so many words.
 * It gets a warning if a file that it loads, or a function that it calls, does so.
 */
export function hiddenErrorsOffWarnings(kb: KbView, testText: () => string): UncheckedWarning[] {
  const warnings = errorsOffWarnings(kb);
  return warnings.length > 0 && /\*ON-ERROR\*/i.test(testText()) ? [] : warnings;
}
