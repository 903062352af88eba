import { groupBy } from '../common/collections.ts';
import { editSpec, type SpecContent } from './edit-spec.ts';
import type { ParsedSpec } from './parse-spec.ts';
import { layoutsOf, type Rewrite, rewrite } from './rewrite.ts';
import type { Spec, Step, StepTest, TestCases } from './suite.ts';
import type { YamlMap } from './yaml-node.ts';

type StoredSpec = SpecContent & Pick<ParsedSpec, 'places'>;

/** The file's new content. Throws unless it reads back as the same spec with just these changes. */
export function reviseSpec(stored: StoredSpec, rewrites: readonly Rewrite[]): SpecContent {
  const revised = editSpec(
    stored.bytes,
    (text, style) => rewrite(text, rewrites, style),
    (readBack) => intended(stored, rewrites, readBack),
  );
  if (revised === undefined) throw new Error('the new text would not read back as it should, so change it by hand');
  return revised;
}

/** An answer has two layouts, and `written` says which it was given. */
function intended({ spec, places }: StoredSpec, rewrites: readonly Rewrite[], written: Spec): Spec {
  const byPlace = groupBy(rewrites, ({ place }): YamlMap | undefined => place);
  const rewritesOf = (part: Step | StepTest | TestCases): Rewrite[] => byPlace.get(places.get(part)) ?? [];

  const changedStep = (step: Step, writtenStep: Step | undefined): Step => {
    let result = step;
    for (const { change, cell } of rewritesOf(step)) {
      if (change.key === 'output' && cell === step.cells?.output) result = { ...result, output: change.text };
      if (change.key !== 'expect' || cell !== step.cells?.expect) continue;
      const [line, roomy] = layoutsOf(change.values, cell);
      const text = [writtenStep?.expect].flat()[0]?.text === line ? line : roomy;
      result = { ...result, expect: { text, line: 0, column: 0, indent: 0 } };
    }
    return result;
  };
  const tests = spec.tests.map((test, index) => ({
    ...test,
    // The name of a row may show its answers.
    name: (test.table && written.tests.at(index)?.name) ?? test.name,
    todo: rewritesOf(test).some(({ change }) => change.key === 'todo') ? undefined : test.todo,
    steps: test.steps.map((step, position) => changedStep(step, written.tests.at(index)?.steps.at(position))),
  }));
  const frames = new Set(rewrites.flatMap(({ change }) => (change.key === 'test-cases' ? change.frame : [])));
  const { testCases } = spec;
  return {
    ...spec,
    tests,
    testCases: testCases && { ...testCases, todo: testCases.todo.filter(({ name }) => !frames.has(name)) },
  };
}
