import { groupBy } from '../../../common/collections.ts';
import { reasonFor } from '../../../kb/disk/files.ts';
import { replaceFile } from '../../../kb/disk/replace-file.ts';
import { canRewrite, type Rewrite, reviseSpec, type StepTest } from '../../../spec/index.ts';
import { hasAllow } from '../checks/allowances.ts';
import type { Mistake } from '../checks/unchecked.ts';
import { stepResult } from '../checks/verdict.ts';
import type { UpdateChoice } from '../options.ts';
import type { SpecSuite } from '../read-suite.ts';
import type { ResultCollector } from '../result-collector.ts';
import type { TestResult, Update } from '../results.ts';
import type { Mend, TaskResult, Work } from '../task.ts';
import { type CellUpdate, cellUpdates } from './cell-updates.ts';
import { allPassedTodo, type Done, tableOf } from './table-marks.ts';

/** A spec that is in memory only. It runs as if it were at `path`, which is absolute. */
export interface Draft {
  readonly path: string;
  bytes: Buffer;
}

interface Proposal {
  /** Wrong answers, or tests that passed though they are marked `todo`. Only a table gives several. */
  readonly causes: readonly (Mend | TestResult)[];
  /** Absent where an anchor shares the whole step or test. */
  readonly place: Rewrite['place'] | undefined;
  readonly change: Rewrite['change'];
  readonly cell?: string;
  readonly update: Update;
  readonly obstacle?: Mistake;
}

const SHARED: Mistake = { message: 'a YAML anchor shares it', fix: 'Change it by hand.' };

type Accepted = Proposal & Rewrite;

/** Writes mends into specs, and takes the marks off `todo` tests that pass, a file at a time. */
export class Updater {
  readonly written: Update[] = [];
  /** An answer that stands for all later proposals. */
  private standing: 'accept-all' | 'quit' | undefined;

  constructor(
    private readonly ask: ((proposal: Update) => Promise<UpdateChoice>) | undefined,
    private readonly collector: Pick<ResultCollector, 'addProblem' | 'movedLines'>,
    /** Takes the new bytes in place of the file. */
    private readonly draft?: Draft,
    private readonly onWrite?: (path: string) => void,
  ) {}

  /** Gives the suite's results as they stand once the file has been written. */
  async update(suite: SpecSuite, done: readonly Done[]): Promise<TestResult[]> {
    const accepted: Accepted[] = [];
    const byTest = groupBy(done, ([task]) => tableOf(task) ?? task);
    for (const proposal of [...byTest.values()].flatMap((rows) => proposalsForRows(suite, rows))) {
      const { place, update, obstacle } = proposal;
      if (obstacle || place === undefined || !canRewrite({ ...proposal, place })) this.warn(update, obstacle ?? SHARED);
      else if (await this.accepts(update)) accepted.push({ ...proposal, place });
    }
    const applied = accepted.length > 0 && (await this.write(suite, accepted)) ? accepted : [];
    if (applied.length > 0) this.onWrite?.(suite.path);
    for (const { update } of applied) this.written.push(update);
    const settled = new Set(applied.flatMap(({ causes }) => causes));
    return done.flatMap(([, { tests, mends = [] }]) => {
      const left = mends.filter((mend) => !settled.has(mend));
      if (left.length > 0) return tests.map((test) => withFailures(test, left));
      return tests.map((test) => (settled.has(test) ? withoutMark(test) : test));
    });
  }

  private warn({ file, line, key }: Update, { message: reason, fix }: Mistake): void {
    const message = `This ${key} was not updated, because ${reason}.`;
    this.collector.addProblem({ severity: 'warning', code: 'update', message, fix, file, line, column: 1 });
  }

  private async accepts(proposal: Update): Promise<boolean> {
    const choice = this.standing ?? (await this.ask?.(proposal)) ?? 'accept';
    if (choice === 'accept-all' || choice === 'quit') this.standing = choice;
    return choice === 'accept' || choice === 'accept-all';
  }

  private async write(suite: SpecSuite, rewrites: readonly Rewrite[]): Promise<boolean> {
    const { path, file, bytes } = suite;
    let reason = 'it changed during the run';
    try {
      const revised = reviseSpec(suite, rewrites);
      if (this.draft) {
        this.draft.bytes = revised.bytes;
        return true;
      }
      if (await replaceFile(path, bytes, revised.bytes)) {
        this.collector.movedLines.add(file, suite.spec, revised.spec);
        return true;
      }
    } catch (error) {
      reason = reasonFor(error);
    }
    this.collector.addProblem({
      severity: 'error',
      code: 'update',
      message: `${file} was not updated: ${reason}.`,
      file,
    });
    return false;
  }
}

/** `rows` are the results of one table, or the one result of any other test. */
function proposalsForRows(suite: SpecSuite, rows: readonly Done[]): Proposal[] {
  const proposals = rows.flatMap(([{ work }, result]) => proposalsFor(suite, work, result));
  const table = tableOf(rows[0][0]);
  if (table === undefined || proposals[0]?.change.key !== 'todo') return proposals;
  return allPassedTodo(rows, table) ? [{ ...proposals[0], causes: proposals.flatMap(({ causes }) => causes) }] : [];
}

function proposalsFor(suite: SpecSuite, work: Work, { tests, mends = [] }: TaskResult): Proposal[] {
  const keepsMark = work.kind === 'steps' && hasAllow(work.test, 'stale-todo');
  const passedTodo = keepsMark ? undefined : tests.find(({ todoPassed }) => todoPassed);
  const { spec, places, file } = suite;
  if (work.kind === 'steps') {
    const { test } = work;
    const answers = test.table ? cellUpdates(test, mends) : mends.map((mend) => ({ mends: [mend] }));
    if (!passedTodo) return answers.map((answer) => proposeAnswer(suite, test, answer));
    const update = markRemoval(file, (test.table ?? test).line, passedTodo);
    return [{ causes: [passedTodo], place: places.get(test), change: { key: 'todo' }, update }];
  }
  if (!passedTodo || !spec.testCases) return [];
  const frame = passedTodo.name;
  const { line } = spec.testCases.todo.find(({ name }) => name === frame) ?? spec.testCases;
  const update = markRemoval(file, line, passedTodo);
  return [{ causes: [passedTodo], place: places.get(spec.testCases), change: { key: 'test-cases', frame }, update }];
}

function proposeAnswer({ file, places }: SpecSuite, test: StepTest, { mends, column, obstacle }: CellUpdate): Proposal {
  const [mend] = mends;
  const step = test.steps[mend.step];
  const { recording, before, after, diff } = mend;
  const query = step.forms.text.trim();
  const update = { file, line: step.line, test: test.name, query, key: recording.key, before, after, diff };
  return { causes: mends, place: places.get(step), change: recording, cell: column, update, obstacle };
}

function markRemoval(file: string, line: number, { name, reason = 'true', steps }: TestResult): Update {
  const diff = [{ kind: 'missing', text: `todo: ${reason}` }] as const;
  return { file, line, test: name, query: steps.at(-1)?.query ?? '', key: 'todo', before: reason, after: '', diff };
}

function withoutMark({ reason: _reason, todoPassed: _todoPassed, ...test }: TestResult): TestResult {
  return { ...test, status: 'passed' };
}

function withFailures(test: TestResult, mends: readonly Mend[]): TestResult {
  const failures = new Map(mends.toReversed().map(({ step, failure }) => [step, failure]));
  const steps = test.steps.map((step, index) =>
    failures.has(index) ? stepResult(step.line, step.query, failures.get(index)) : step,
  );
  return { ...test, status: 'failed', steps };
}
