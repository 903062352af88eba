import { resolve } from 'node:path';
import { sameItems } from '../../../common/collections.ts';
import { stat } from '../../../kb/disk/entries.ts';
import { readBytes, reasonFor, textOf, unreadable } from '../../../kb/disk/files.ts';
import { createFile, replaceFile } from '../../../kb/disk/replace-file.ts';
import { isYamlFile } from '../../../kb/paths/file-names.ts';
import { Refusal, refusal } from '../../../kb/refusal.ts';
import { isError, type Problem, Source } from '../../../km/index.ts';
import { isProjectFile } from '../../../project/index.ts';
import { kbLines } from '../../../project/path-lists.ts';
import { type NewTest, newTo, parseSpec, type Spec, type SpecContent, withTests } from '../../../spec/index.ts';
import type { RunOptions } from '../options.ts';
import { readRun } from '../read-run.ts';
import type { RunResult, TestResult } from '../results.ts';
import { runReading } from '../run-specs.ts';

/** How a spec starts if its file does not exist. */
export interface NewSpec {
  /** Named from `cwd`. With none, the spec takes its project's KB. */
  readonly kb: readonly string[];
  /** A YAML comment for its first line. */
  readonly comment?: string;
  /** What follows `kb`. Default: no tests. */
  readonly body?: string;
  readonly cwd?: string;
}

export interface AddOptions extends Omit<RunOptions, 'cwd' | 'update'> {
  /** The spec has a test already if it asks the same, even if it expects another answer. */
  readonly ignoresAnswers?: boolean;
  /** Adds a test though its steps fail, and tries the steps after a failed one. */
  readonly keepsFailing?: boolean;
  /** The last step never gets an `allow`, so a test that ends in a misspelt query is refused. */
  readonly isLastStepStrict?: boolean;
}

export interface Addition<Test = NewTest> {
  /** Each test as it was written, and how it ran. */
  readonly added: readonly { readonly test: Test; readonly result: TestResult }[];
  /** How many of the tests the spec had already. */
  readonly known: number;
  /** The tests that would not pass, and were left out. */
  readonly refused: readonly { readonly name: string; readonly reason: string }[];
  /** How many of the spec's earlier tests failed in the trial. */
  readonly failing: number;
}

/**
 * A spec that is being changed in memory. Every command that saves tests does `open`, `add` and `store`. Only `store`
 * writes, so Ctrl-C before it leaves no trace. Each method throws `Refusal` to say why the file is left alone.
 */
export class SpecDraft {
  private constructor(
    /** As the user named it. */
    readonly file: string,
    private readonly cwd: string,
    /** What the file held, if it exists. */
    readonly stored: Buffer | undefined,
    private content: SpecContent,
  ) {}

  static open(file: string, { kb, comment, body = 'tests:\n', cwd = process.cwd() }: NewSpec): SpecDraft {
    if (!isYamlFile(file) || isProjectFile(file)) {
      throw refusal('not-saved', `${file} is not a spec. Give a name such as specs/car.spec.yaml.`);
    }
    const path = resolve(cwd, file);
    const start = [...(comment ? [comment] : []), ...kbLines(kb, file, cwd), body].join('\n');
    try {
      const stored = stat(path) && readBytes(path, cwd);
      return new SpecDraft(file, cwd, stored, contentOf(file, stored ?? Buffer.from(start), cwd));
    } catch (error) {
      throw error instanceof Refusal ? error : new Refusal([unreadable(error, path, cwd)]);
    }
  }

  get spec(): Spec {
    return this.content.spec;
  }

  /** Runs the draft as if it were in its file. Under `update`, the answers go into the draft. */
  async run(options: RunOptions): Promise<RunResult> {
    const draft = { path: resolve(this.cwd, this.file), bytes: this.content.bytes };
    const result = await runReading(readRun([], options, resolve(this.cwd), draft));
    if (result.updates.length > 0) this.content = contentOf(this.file, draft.bytes, this.cwd);
    return result;
  }

  /** Appends each test that the spec lacks and that passes there. The spec is run at most twice, however many they are. */
  async add<Test extends NewTest>(offered: readonly Test[], options: AddOptions = {}): Promise<Addition<Test>> {
    let { tests, known } = newTo(this.spec, offered, options);
    // The answers that were ignored may be out of date, which only a run shows.
    const needsRun = tests.length > 0 || (options.ignoresAnswers && known > 0);
    if (!needsRun) return { added: [], known, refused: [], failing: 0 };
    let trial = await this.trial(tests, options);
    const mended = tests.map((test, index) => mendedAfter(test, trial.results[index], options));
    if (!sameItems(mended, tests)) {
      const again = newTo(this.spec, mended, options);
      known += again.known;
      tests = again.tests;
      trial = await this.trial(tests, options);
    }
    const tried = tests.map((test, index) => ({ test, result: trial.results[index] }));
    const isKept = ({ status, error }: TestResult): boolean => (options.keepsFailing ? !error : status === 'passed');
    const added = tried.filter(({ result }) => isKept(result));
    const left = trial.results.filter((result) => !isKept(result));
    this.content = left.length === 0 ? trial.content : this.with(added.map(({ test }) => test));
    const refused = left.map((result) => ({ name: result.name, reason: reasonOf(result) }));
    return { added, known, refused, failing: trial.failing };
  }

  /** Writes the file whole or not at all. Does nothing if the draft is unchanged, or is new and has no tests. */
  async store(): Promise<void> {
    const { bytes, spec } = this.content;
    if (bytes === this.stored || (spec.tests.length === 0 && !spec.testCases)) return;
    const path = resolve(this.cwd, this.file);
    let reason = 'it changed meanwhile';
    try {
      if (this.stored === undefined) return await createFile(path, bytes);
      if (await replaceFile(path, this.stored, bytes)) return;
    } catch (error) {
      reason = reasonFor(error);
    }
    throw this.leftAlone(`${reason}.`);
  }

  private leftAlone(reason: string): Refusal {
    return refusal('not-saved', `${this.file} was left alone: ${reason}`);
  }

  private with(tests: readonly NewTest[]): SpecContent {
    const content = withTests(this.content, tests);
    if (content) return content;
    throw this.leftAlone('it would not read back with the new tests. Its "tests" must have a dash before each test.');
  }

  /** Runs a copy that has the tests. Gives a result for each of them. */
  private async trial(
    tests: readonly NewTest[],
    options: AddOptions,
  ): Promise<{ content: SpecContent; results: TestResult[]; failing: number }> {
    const content = this.with(tests);
    // Only under `update` does a test go on after a failed step. Every new answer is declined.
    const update = options.keepsFailing && (async () => 'skip' as const);
    const run = await new SpecDraft(this.file, this.cwd, this.stored, content).run({ ...options, update });
    const firstLine = content.spec.tests.at(this.spec.tests.length)?.line ?? Infinity;
    const isNew = ({ spec, line }: TestResult): boolean => spec === undefined && line >= firstLine;
    const results = run.tests.filter(isNew);
    if (results.length !== tests.length) {
      throw this.leftAlone(`it does not run. ${describe(run.problems.find(isError))}`);
    }
    return { content, results, failing: run.tests.filter((test) => !isNew(test) && test.status === 'failed').length };
  }
}

function contentOf(file: string, bytes: Buffer, cwd: string): SpecContent {
  const { spec, problems } = parseSpec(new Source(file, textOf(bytes, resolve(cwd, file), cwd)));
  if (spec === undefined) throw refusal('not-saved', describe(problems[0]));
  return { bytes, spec };
}

/**
 * A new test records what KM did, so two things that its trial shows are written into it. A step that checks nothing
 * gets an `allow`, which shows the reviewer the doubt. If an earlier step gave the error that is expected of the last,
 * the test ends at that step. Gives the same test if neither holds.
 */
function mendedAfter<Test extends NewTest>(test: Test, result: TestResult, { isLastStepStrict }: AddOptions): Test {
  const failures = result.steps.map(({ failure }) => failure);
  const steps = test.steps.map((step, index) => {
    const failure = isLastStepStrict && index === test.steps.length - 1 ? undefined : failures[index];
    return failure?.kind === 'unchecked' && failure.error ? { ...step, allow: failure.error.code } : step;
  });
  const error = steps.at(-1)?.error;
  const at = failures.findIndex((failure) => failure !== undefined && failure.kind !== 'unchecked');
  if (error !== undefined && failures[at]?.error?.code === error) steps.splice(at, Infinity, { ...steps[at], error });
  return sameItems(steps, test.steps) ? test : { ...test, steps };
}

function reasonOf({ error, steps }: TestResult): string {
  return steps.find(({ failure }) => failure)?.failure?.message ?? describe(error);
}

function describe(problem: Problem | undefined): string {
  if (problem?.file === undefined) return problem?.message ?? 'It did not run.';
  return `${problem.file}:${problem.line ?? 1}: ${problem.message}`;
}
