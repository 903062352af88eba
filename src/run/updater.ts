import { decodeText, encodeText, type Problem } from '../km/index.ts';
import { canRewrite, type Rewrite, rewrite, type StepTest } from '../spec/index.ts';
import { reasonFor } from './files.ts';
import type { UpdateChoice } from './options.ts';
import type { SpecSuite } from './read-suite.ts';
import { replaceFile } from './replace-file.ts';
import type { TestResult, Update } from './results.ts';
import type { Mend, Task, TaskResult } from './task.ts';
import { stepResult } from './verdict.ts';

interface Accepted {
  readonly mend: Mend;
  readonly rewrite: Rewrite;
  readonly update: Update;
}

/** Writes mends into specs, a file at a time. */
export class Updater {
  readonly written: Update[] = [];
  /** An answer that stands for all later proposals. */
  private standing: 'accept-all' | 'quit' | undefined;

  constructor(
    private readonly ask: ((proposal: Update) => Promise<UpdateChoice>) | undefined,
    private readonly onProblem: (problem: Problem) => void,
  ) {}

  /** Gives the suite's results as they stand once the file has been written. */
  async update(suite: SpecSuite, done: readonly (readonly [Task, TaskResult])[]): Promise<TestResult[]> {
    const accepted: Accepted[] = [];
    for (const [{ work }, { mends = [] }] of done) {
      for (const mend of mends) {
        const proposal = work.kind === 'steps' ? this.propose(suite, work.test, mend) : undefined;
        if (proposal && (await this.accepts(proposal.update))) accepted.push(proposal);
      }
    }
    const applied = accepted.length > 0 && this.write(suite, accepted) ? accepted : [];
    for (const { update, mend } of applied) {
      this.written.push(update);
      if (mend.doubt) this.warn(update, `NIL was recorded for ${update.query}.`, mend.doubt);
    }
    const mended = new Set(applied.map(({ mend }) => mend));
    return done.flatMap(([, { tests, mends = [] }]) => {
      const left = mends.filter((mend) => !mended.has(mend));
      return left.length === 0 ? tests : tests.map((test) => withFailures(test, left));
    });
  }

  private propose({ file, places }: SpecSuite, test: StepTest, mend: Mend): Accepted | undefined {
    const step = test.steps[mend.step];
    const { recording, before, after, diff } = mend;
    const place = places.get(step);
    const { line } = step;
    if (place === undefined || !canRewrite({ place, recording })) {
      const message = `This ${recording.key} was not updated, because a YAML anchor shares it.`;
      this.warn({ file, line }, message, 'Change it by hand.');
      return undefined;
    }
    const query = step.forms.text.trim();
    const update = { file, line, test: test.name, query, key: recording.key, before, after, diff };
    return { mend, rewrite: { place, recording }, update };
  }

  private warn({ file, line }: Pick<Update, 'file' | 'line'>, message: string, fix: string): void {
    this.onProblem({ severity: 'warning', code: 'update', message, fix, file, line, column: 1 });
  }

  private async accepts(proposal: Update): Promise<boolean> {
    const choice = this.standing ?? (await this.ask?.(proposal)) ?? 'accept';
    if (choice === 'accept-all' || choice === 'quit') this.standing = choice;
    return choice === 'accept' || choice === 'accept-all';
  }

  private write({ path, file, bytes }: SpecSuite, accepted: readonly Accepted[]): boolean {
    const decoded = decodeText(bytes);
    const text = rewrite(
      decoded.text,
      accepted.map((each) => each.rewrite),
    );
    let reason = 'it changed during the run';
    try {
      if (replaceFile(path, bytes, encodeText({ ...decoded, text }))) return true;
    } catch (error) {
      reason = reasonFor(error);
    }
    this.onProblem({ severity: 'error', code: 'update', message: `${file} was not updated: ${reason}.`, file });
    return false;
  }
}

function withFailures(test: TestResult, mends: readonly Mend[]): TestResult {
  const failures = new Map(mends.toReversed().map(({ step, failure }) => [step, failure]));
  const steps = test.steps.map((step, index) =>
    failures.has(index) ? stepResult(step.line, step.query, failures.get(index)) : step,
  );
  return { ...test, status: 'failed', steps };
}
