import { getOrMake, groupBy } from '../common/collections.ts';
import { nameKeeper } from '../common/name-keeper.ts';
import { squeeze } from '../common/text.ts';
import { printTerm, termsIn } from '../km/index.ts';
import type { NewStep, NewTest } from './new-tests.ts';
import { fillKm } from './placeholders.ts';
import type { Spec, Step } from './suite.ts';

/** What a test does, whatever its layout and however its forms are divided into steps. */
interface Outline {
  readonly forms: string;
  /** Such as `2 answer (4)`: after the second form, the answer is compared with `(4)`. */
  readonly checks: readonly string[];
}

/**
 * The tests that a spec lacks, without repeats and each under a name of its own, and how many of the others it has.
 * It has a test if one that is not `skip`, `todo` or a claim runs the same forms, and makes at least the same checks.
 * It has a table if it has each row.
 */
export function newTo<Test extends NewTest>(
  spec: Spec,
  offered: readonly Test[],
  { ignoresAnswers = false },
): { tests: Test[]; known: number } {
  const active = spec.tests.filter(({ skip, todo, claim }) => !skip && !todo && !claim);
  const outlines = active.map(({ steps }) => outlineOf(steps.map(asWritten), ignoresAnswers));
  const byForms = groupBy(outlines, ({ forms }) => forms);
  const own = new Set(outlines);
  const uniqueName = nameKeeper(spec.tests.map(({ name }) => name));
  const tests: Test[] = [];
  let known = 0;
  for (const test of offered) {
    const rows = (test.each?.map((row) => filled(test.steps, row)) ?? [test.steps]).map((steps) =>
      outlineOf(steps, ignoresAnswers),
    );
    const same = rows.map(({ forms, checks }) =>
      byForms.get(forms)?.find((other) => checks.every((check) => other.checks.includes(check))),
    );
    if (same.includes(undefined)) {
      for (const row of rows) getOrMake(byForms, row.forms, () => []).push(row);
      tests.push({ ...test, name: test.name && uniqueName(test.name) });
    } else if (same.every((each) => each && own.has(each))) known++;
  }
  return { tests, known };
}

function filled(steps: readonly NewStep[], row: Readonly<Record<string, string>>): NewStep[] {
  const fill = (text: string | undefined): string | undefined => text && fillKm(text, (column) => row[column]);
  return steps.map((step) => ({ ...step, do: fill(step.do), query: fill(step.query), expect: fill(step.expect) }));
}

function asWritten({ forms, expect, output, error, tolerance }: Step): NewStep {
  const answer = Array.isArray(expect) ? `(${expect.map(({ text }) => text).join(' ')})` : expect?.text;
  return { do: forms.text, expect: answer, output, error: error && String(error), tolerance };
}

function outlineOf(steps: readonly NewStep[], ignoresAnswers: boolean): Outline {
  const forms: string[] = [];
  const checks = steps.flatMap((step) => {
    for (const term of termsIn(step.do ?? step.query ?? '')) forms.push(printTerm(term));
    const check = (kind: string, text: string | undefined): string[] =>
      text === undefined ? [] : [`${forms.length} ${kind} ${ignoresAnswers ? '' : squeeze(text)}`];
    return [
      ...check('answer', step.expect === undefined ? step.error : listed(step.expect)),
      ...check('output', step.output),
      ...(step.tolerance === undefined ? [] : [`${forms.length} tolerance ${step.tolerance}`]),
    ];
  });
  return { forms: forms.join('\n'), checks };
}

/** A lone value, as in the cell of a table, is the same answer as the list of it. */
function listed(answer: string): string {
  return /^\s*(\(|NIL\s*$)/.test(answer) ? answer : `(${answer.trim()})`;
}
