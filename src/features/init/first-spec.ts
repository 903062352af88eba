import { resolve } from 'node:path';
import { clip } from '../../common/text.ts';
import { SlotTypes, statementsOf, Vocabulary } from '../../index/index.ts';
import { isWithin } from '../../kb/disk/real-paths.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import { isError, type Problem, readTerm } from '../../km/index.ts';
import { inlineYamlValue } from '../../spec/index.ts';
import { Workspace } from '../../workspace/workspace.ts';
import { addPinned, GENERATED_LINES, type Pinned, pinnedOf } from '../mutate/index.ts';
import { placedTestCases, type RunOptions, type SpecDraft, type TestResult } from '../run/index.ts';
import { alwaysFailing, type LeftOut } from './left-out.ts';
import { firstQuestions, isShort, lineageQuestions } from './questions.ts';
import { firstScenarios } from './scenarios.ts';

const LONGEST_REASON = 160;

export interface FirstSpecRequest {
  /** Opens the spec that is to be, with this text below its `kb`. */
  readonly open: (body: string) => SpecDraft;
  /** The KB as the user named it, if at all, and its files. */
  readonly kb: readonly string[];
  readonly files: readonly string[];
  /** The absolute path of the file or folder that was named last. What comes before it may be only a library. */
  readonly favoured: string;
  readonly onTest: RunOptions['onTest'];
}

export type FirstSpec =
  | { readonly draft: SpecDraft; readonly tests: readonly TestResult[]; readonly leftOut: readonly LeftOut[] }
  | { readonly problems: readonly Problem[] };

/** A spec with recorded answers, and the results of its tests. A KB with errors gives its problems instead. */
export async function firstSpec({ open, kb, files, favoured, onTest }: FirstSpecRequest): Promise<FirstSpec> {
  const workspace = new Workspace(new DiskFiles(process.cwd()), files);
  const { problems, sources } = workspace;
  if (problems.some(isError)) return { problems };

  // The project file that names the KB may not be written yet.
  const options = { kb, onTest };
  const hasTestCases = placedTestCases(workspace.view()).length > 0;
  const tried = hasTestCases ? (await open(specBody([])).run(options)).tests : [];
  const todo = tried.filter(({ status }) => status === 'failed').map(todoEntry);
  const draft = open(specBody(hasTestCases ? todo : undefined));

  const types = new SlotTypes(new Vocabulary([workspace.view()]));
  const own = sources.filter(({ file }) => isWithin(favoured, resolve(file)));
  const ownFrames = own.flatMap(statementsOf).flatMap(({ frame, prototype }) => prototype ?? frame ?? []);
  const { examples, failed } = firstQuestions(workspace, types, new Set(ownFrames));
  const scenarios = await firstScenarios(workspace, types, files, new Set(own));
  const [kept, erring] = [true, false].map((isKept) =>
    scenarios.filter((tests) => tests.every(isFitToKeep) === isKept),
  );
  const plain = examples.length + kept.length > 0 ? examples : lineageQuestions(workspace, types);
  await addPinned(draft, [...plain.map((example) => [pinnedOf(example, workspace, types)]), ...kept], options);

  const { exitCode, tests, problems: found } = await draft.run(options);
  if (exitCode !== 0) return { problems: found };
  const unanswered = erring
    .flat()
    .flatMap(({ steps }) => steps.flatMap(({ error, form }) => (error ? { steps: [], query: readTerm(form) } : [])));
  return {
    draft,
    tests,
    leftOut: alwaysFailing([...failed, ...unanswered], workspace, types),
  };
}

/** An error that needs no input is likelier a mistake in the KB than a decision of it. */
function isFitToKeep({ steps }: Pinned): boolean {
  return steps.every(({ values = [] }) => isShort(values)) && (steps.length > 1 || steps[0].error === undefined);
}

/** `todo` holds YAML. It is absent for a KB that has no test cases. */
function specBody(todo: readonly string[] | undefined): string {
  return [...GENERATED_LINES, ...(todo ? testCaseLines(todo) : []), '', 'tests:', ''].join('\n');
}

function testCaseLines(todo: readonly string[]): string[] {
  const heading = ['', '# A test for each frame that has a test-case slot.'];
  if (todo.length === 0) return [...heading, 'test-cases: true'];
  const note = '  # These are known to fail. Take a name off once it passes.';
  return [...heading, 'test-cases:', note, '  todo:', ...todo.map((entry) => `    - ${entry}`)];
}

/** The name of a failed test, with why it failed as a YAML comment on one line. */
function todoEntry(test: TestResult): string {
  return `${inlineYamlValue(test.name)} # ${clip(reasonOf(test).replace(/[\s\p{C}]+/gu, ' '), LONGEST_REASON)}`;
}

function reasonOf({ steps, error, file }: TestResult): string {
  const step = steps.find(({ failure }) => failure !== undefined);
  if (step?.failure === undefined) return error?.message ?? 'It did not run.';
  const { actual = 'NIL', expected, error: thrown } = step.failure;
  const contrast = expected === undefined ? '' : `, not ${expected},`;
  const cause = thrown?.message ?? `The answer is ${actual}${contrast} in ${step.query}`;
  return `${file}:${step.line}: ${cause}`;
}
