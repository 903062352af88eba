import { rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { sameItems } from '../../../common/collections.ts';
import { decodeText } from '../../../kb/disk/encoding.ts';
import { stat } from '../../../kb/disk/entries.ts';
import { readBytes, reasonFor, textOf, unreadable } from '../../../kb/disk/files.ts';
import { createFile, replaceFile } from '../../../kb/disk/replace-file.ts';
import { isYamlFile } from '../../../kb/paths/file-names.ts';
import { Refusal, refusal } from '../../../kb/refusal.ts';
import { isError, type Problem, Source } from '../../../km/index.ts';
import { isProjectFile, PROJECT_FILE, Projects } from '../../../project/index.ts';
import { kbLines } from '../../../project/path-lists.ts';
import {
  type NewTest,
  newTo,
  parseSpec,
  rowsOf,
  type Spec,
  type SpecContent,
  type StepTest,
  withReplaced,
  withTests,
} from '../../../spec/index.ts';
import { findSuites } from '../find-suites.ts';
import type { RunOptions } from '../options.ts';
import { readRun } from '../read-run.ts';
import type { RunResult, TestResult, Update } from '../results.ts';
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
  /** A query with no `expect` gets the answer of the trial. */
  readonly recordsBlanks?: boolean;
  /** The last step never gets an `allow`, so a test that ends in a misspelt query is refused. */
  readonly isLastStepStrict?: boolean;
}

export interface Addition<Test = NewTest> {
  /** Each test as it was offered or mended, and how it ran: once, or for each row. */
  readonly added: readonly { readonly test: Test; readonly results: readonly TestResult[] }[];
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

  get text(): string {
    return decodeText(this.content.bytes).text;
  }

  /** Runs the draft as if it were in its file. Under `update`, the answers go into the draft. */
  async run(options: RunOptions): Promise<RunResult> {
    const draft = { path: resolve(this.cwd, this.file), bytes: this.content.bytes };
    const result = await runReading(readRun([], options, resolve(this.cwd), draft));
    if (result.updates.length > 0) this.content = contentOf(this.file, draft.bytes, this.cwd);
    return result;
  }

  /** Runs the draft, and fills in each missing answer that `isWanted`. No answer that is there is changed. */
  recordBlanks(options: RunOptions, isWanted: (update: Update) => boolean): Promise<RunResult> {
    return this.run({
      ...options,
      update: async (update) => (update.before === undefined && isWanted(update) ? 'accept' : 'skip'),
    });
  }

  /** Puts other tests, or none, in the place of each of these. A row stands for its whole table. */
  replace(replacements: ReadonlyMap<StepTest, readonly NewTest[]>): void {
    const content = withReplaced(this.content, replacements);
    if (content === undefined)
      throw this.leftAlone('its other tests would change too. Each must have a dash, and share no YAML anchor.');
    this.content = content;
  }

  /** Appends each test that the spec lacks and that passes there. The spec is run at most three times, however many they are. */
  async add<Test extends NewTest>(offered: readonly Test[], options: AddOptions = {}): Promise<Addition<Test>> {
    let { tests, known } = newTo(this.spec, offered, options);
    // The answers that were ignored may be out of date, which only a run shows.
    const needsRun = tests.length > 0 || (options.ignoresAnswers && known > 0);
    if (!needsRun) return { added: [], known, refused: [], failing: 0 };
    let trial = await this.trial(tests, options);
    const mended = tests.map((test, index) => mendedAfter(test, worstOf(trial.results[index]), options));
    if (!sameItems(mended, tests)) {
      const again = newTo(this.spec, mended, options);
      known += again.known;
      tests = again.tests;
      trial = await this.trial(tests, options);
    }
    const tried = tests.map((test, index) => ({ test, results: trial.results[index] }));
    const isKept = ({ status, error }: TestResult): boolean => (options.keepsFailing ? !error : status === 'passed');
    const added = tried.filter(({ results }) => results.every(isKept));
    const left = trial.results.filter((results) => !results.every(isKept)).map(worstOf);
    const kept = added.map(({ test }) => test);
    if (left.length === 0) this.content = trial.content;
    else this.content = options.recordsBlanks ? (await this.trial(kept, options)).content : this.with(kept);
    const refused = left.map((result) => ({ name: result.name, reason: reasonOf(result) }));
    return { added, known, refused, failing: trial.failing };
  }

  /** Writes the file whole or not at all. Does nothing if the draft is unchanged, or has no tests, unless it `removesEmpty`. */
  async store({ removesEmpty = false } = {}): Promise<void> {
    const { bytes, spec } = this.content;
    const isEmpty = spec.tests.length === 0 && !spec.testCases;
    if (bytes === this.stored || (isEmpty && !(removesEmpty && this.stored))) return;
    const path = resolve(this.cwd, this.file);
    let reason = 'it changed meanwhile';
    try {
      if (this.stored === undefined) return await createFile(path, bytes);
      if (await replaceFile(path, this.stored, bytes)) return isEmpty ? await rm(path) : undefined;
    } catch (error) {
      reason = reasonFor(error);
    }
    throw this.leftAlone(`${reason}.`);
  }

  /** To be called once it is stored: a warning if a run with no paths would not find it. */
  warnings(): Problem[] {
    const [cwd, { file }] = [resolve(this.cwd), this];
    const path = resolve(cwd, file);
    if (!stat(path) || findSuites([], cwd, new Projects(cwd).around(cwd)).files.includes(path)) return [];
    const message = `km-test will not run ${file}, as it is not among the project's specs.`;
    const fix = `Move it to where they are and name it NAME.spec.yaml, or list it under "specs" in ${PROJECT_FILE}.`;
    return [{ severity: 'warning', code: 'not-run', message, fix, file }];
  }

  private leftAlone(reason: string): Refusal {
    return refusal('not-saved', `${this.file} was left alone: ${reason}`);
  }

  private with(tests: readonly NewTest[]): SpecContent {
    const content = withTests(this.content, tests);
    if (content) return content;
    throw this.leftAlone('it would not read back with the new tests. Its "tests" must have a dash before each test.');
  }

  /** Runs a copy that has the tests. Gives the results of each of them. */
  private async trial(
    tests: readonly NewTest[],
    options: AddOptions,
  ): Promise<{ content: SpecContent; results: TestResult[][]; failing: number }> {
    const content = this.with(tests);
    const copy = new SpecDraft(this.file, this.cwd, this.stored, content);
    const firstLine = content.spec.tests.at(this.spec.tests.length)?.line ?? Infinity;
    const { keepsFailing, recordsBlanks = false } = options;
    // Only under `update` does a test go on after a failed step.
    const run = await (keepsFailing || recordsBlanks
      ? copy.recordBlanks(options, ({ line }) => recordsBlanks && line >= firstLine)
      : copy.run(options));
    const isNew = ({ spec, line }: TestResult): boolean => spec === undefined && line >= firstLine;
    const rows = run.tests.filter(isNew);
    if (rows.length !== content.spec.tests.length - this.spec.tests.length) {
      throw this.leftAlone(`it does not run. ${describe(run.problems.find(isError))}`);
    }
    let next = 0;
    const results = tests.map((test) => rows.slice(next, (next += rowsOf(test))));
    return {
      content: copy.content,
      results,
      failing: run.tests.filter((test) => !isNew(test) && test.status === 'failed').length,
    };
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

function worstOf(results: readonly TestResult[]): TestResult {
  return results.find(({ status }) => status !== 'passed') ?? results[0];
}

function reasonOf({ error, steps }: TestResult): string {
  return steps.find(({ failure }) => failure)?.failure?.message ?? describe(error);
}

function describe(problem: Problem | undefined): string {
  if (problem?.file === undefined) return problem?.message ?? 'It did not run.';
  return `${problem.file}:${problem.line ?? 1}: ${problem.message}`;
}
