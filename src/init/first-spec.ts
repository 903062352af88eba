import { DiskFiles } from '../kb/files/disk-files.ts';
import { kbHost, loadKb } from '../kb/load-kb.ts';
import { createEngine, isError, type Problem } from '../km/index.ts';
import { kbLines } from '../project/kb-lines.ts';
import type { RunOptions, RunResult, TestResult } from '../run/index.ts';
import { findTestCases } from '../run/test-cases.ts';
import { inlineYamlValue } from '../spec/index.ts';
import { tryDraft } from './draft.ts';
import { firstQuestions, type Topic } from './questions.ts';
import { todoReasons } from './todo-reasons.ts';

/** An answer that is longer than this would not be read in a review. */
const LONGEST_ANSWER = 1500;

export interface FirstSpecRequest {
  /** Where the spec will be. */
  readonly path: string;
  /** The KB as the user named it, if at all, and its files. */
  readonly kb: readonly string[];
  readonly files: readonly string[];
  readonly onTest: RunOptions['onTest'];
}

export type FirstSpec =
  | { readonly body: string; readonly result: RunResult }
  | { readonly body?: undefined; readonly problems: readonly Problem[] };

/** A spec with recorded answers, less its `kb`, and its last run. A KB with errors gives its problems instead. */
export async function firstSpec({ path, kb, files, onTest }: FirstSpecRequest): Promise<FirstSpec> {
  const disk = new DiskFiles(process.cwd());
  const engine = createEngine(kbHost(disk));
  const problems = loadKb(engine, disk, files);
  if (problems.some(isError)) return { problems };

  const head = kbLines(kb, path);
  const testCases = findTestCases(engine.kb);
  const topics = firstQuestions(engine.kb);
  const trialText = specText(head, testCases.length > 0 ? [] : undefined, topics);
  const { tests } = (await tryDraft(path, trialText, { onTest })).result;

  const answered = new Set(tests.filter(hasUsefulAnswer).map(({ steps }) => steps[0].query));
  const reasons = todoReasons(tests);
  const failed = testCases.filter((name) => reasons.has(name));
  const todo =
    testCases.length > 0 ? failed.map((name) => `${inlineYamlValue(name)} # ${reasons.get(name)}`) : undefined;
  const kept = topics.map((queries) => queries.filter((query) => answered.has(query)));
  const final = await tryDraft(path, specText(head, todo, kept), { update: true, onTest });
  if (final.result.exitCode !== 0) return { problems: final.result.problems };
  const bodyLines = final.text.split('\n').slice(head.length);
  return { body: bodyLines.join('\n'), result: final.result };
}

function hasUsefulAnswer({ steps }: TestResult): boolean {
  const { kind, actual = 'NIL' } = steps[0]?.failure ?? {};
  return kind === 'unrecorded' && actual !== 'NIL' && actual.length <= LONGEST_ANSWER;
}

/** `todo` holds YAML. It is absent for a KB that has no test cases. */
function specText(head: readonly string[], todo: readonly string[] | undefined, topics: readonly Topic[]): string {
  const tests = topics
    .filter((queries) => queries.length > 0)
    .map((queries) => queries.map((query) => `  - query: ${inlineYamlValue(query)}\n`).join(''));
  return `${[...head, ...(todo ? testCaseLines(todo) : []), '', 'tests:'].join('\n')}\n${tests.join('\n')}`;
}

function testCaseLines(todo: readonly string[]): string[] {
  const heading = ['', '# A test for each frame that has a test-case slot.'];
  if (todo.length === 0) return [...heading, 'test-cases: true'];
  const names = todo.map((entry) => `    - ${entry}`);
  return [
    ...heading,
    'test-cases:',
    '  # These are known to fail. Take a name off once it passes.',
    '  todo:',
    ...names,
  ];
}
