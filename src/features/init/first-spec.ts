import { resolve } from 'node:path';
import { clip } from '../../common/text.ts';
import { statementsOf } from '../../index/index.ts';
import { isWithin } from '../../kb/disk/real-paths.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import { isError, type Problem } from '../../km/index.ts';
import { isOfKm } from '../../search/always-fails.ts';
import { inlineYamlValue } from '../../spec/index.ts';
import { Workspace } from '../../workspace/workspace.ts';
import {
  addWitnesses,
  placedTestCases,
  type RunOptions,
  type SpecDraft,
  type TestResult,
  type WitnessTest,
} from '../run/index.ts';
import { alwaysFailing, type LeftOut } from './left-out.ts';
import { firstQuestions, type Topic } from './questions.ts';
import { firstScenarios } from './scenarios.ts';

/** An answer that is longer than this would not be read in a review. */
const LONGEST_ANSWER = 1500;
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
  const { engine, problems, sources } = workspace;
  if (problems.some(isError)) return { problems };

  const testCases = placedTestCases(engine.kb).map(({ name }) => name);
  const own = sources.filter(({ file }) => isWithin(favoured, resolve(file)));
  const ownFrames = own.flatMap(statementsOf).flatMap(({ frame, prototype }) => prototype ?? frame ?? []);
  const topics = firstQuestions(engine.kb, new Set(ownFrames));
  // The project file that names the KB may not be written yet.
  const options = { kb, onTest };
  const trial = open(specBody(testCases.length > 0 ? [] : undefined, topics));
  const { tests } = await trial.run(options);

  const answered = new Set(tests.filter(hasUsefulAnswer).map(({ steps }) => steps[0].query));
  const failed = new Map(tests.filter(({ status }) => status === 'failed').map((test) => [test.name, test]));
  const entries = testCases.flatMap((name) => failed.get(name) ?? []).map(todoEntry);
  const todo = testCases.length > 0 ? entries : undefined;
  const kept = topics.map((queries) => queries.filter((query) => answered.has(query)));
  const draft = open(specBody(todo, kept));
  const recorded = await draft.run({ ...options, update: true });
  if (recorded.exitCode !== 0) return { problems: recorded.problems };
  const scenarios = await firstScenarios(workspace, files, new Set(own));
  const { added } = await addWitnesses(draft, scenarios.filter(isWorthRecording), options);
  const erring = new Set(tests.filter(hasKmError).map(({ steps }) => steps[0].query));
  const dropped = scenarios.filter((each) => 'error' in each.answer && !isWorthRecording(each));
  const unanswered = [...topics.flat().filter((query) => erring.has(query)), ...dropped.map(({ query }) => query)];
  const leftOut = alwaysFailing(unanswered, workspace);
  return { draft, tests: [...recorded.tests, ...added.map(({ result }) => result)], leftOut };
}

function hasKmError({ steps }: TestResult): boolean {
  const error = steps[0]?.failure?.error;
  return error !== undefined && isOfKm(error);
}

/** An error that needs no input is likelier a mistake in the KB than a decision of it. */
function isWorthRecording({ steps, answer }: WitnessTest): boolean {
  return 'error' in answer ? steps.length > 0 : answer.expect.length <= LONGEST_ANSWER;
}

function hasUsefulAnswer({ steps }: TestResult): boolean {
  const { kind, actual = 'NIL' } = steps[0]?.failure ?? {};
  return kind === 'unrecorded' && actual !== 'NIL' && actual.length <= LONGEST_ANSWER;
}

/** `todo` holds YAML. It is absent for a KB that has no test cases. */
function specBody(todo: readonly string[] | undefined, topics: readonly Topic[]): string {
  const tests = topics
    .filter((queries) => queries.length > 0)
    .map((queries) => queries.map((query) => `  - query: ${inlineYamlValue(query)}\n`).join(''));
  return `${[...(todo ? testCaseLines(todo) : []), '', 'tests:'].join('\n')}\n${tests.join('\n')}`;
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
