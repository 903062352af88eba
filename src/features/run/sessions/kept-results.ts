import { getOrMake } from '../../../common/collections.ts';
import { fileIndex } from '../../../index/index.ts';
import { type Reads, type Source, type Sym } from '../../../km/index.ts';
import type { StepTest } from '../../../spec/suite.ts';
import type { KbUpdate } from '../../../workspace/workspace.ts';
import { allowsIn } from '../checks/allowances.ts';
import type { TestResult } from '../results.ts';
import { type Fixture, type TaskResult, type Work, withoutTerms } from '../task.ts';

interface Kept {
  readonly result: TaskResult;
  /** Those of the suite's setup, and those of the work itself. */
  readonly reads: readonly Reads[];
  idleRuns: number;
}

/** The keys of a spec's model that say only where something stands. */
const PLACES = new Set(['line', 'column', 'table']);

/** A result that so many runs in a row did not ask for is forgotten, so that memory does not grow. */
const MAX_IDLE_RUNS = 10;

/** The cache behind `--watch`: each test that passed, with what it read. A save drops those that read something edited. */
export class KeptResults {
  private readonly kept = new Map<string, Kept>();
  private readonly keys = new WeakMap<StepTest, string>();

  /** To be called before each run but the first. */
  follow({ changes, gone, arrived }: KbUpdate): void {
    // A name such as `_Car7` in a spec is a label, unless some file of the KB holds it.
    if (!holdSameNames(gone, arrived)) this.kept.clear();
    const edited = new Set([...gone, ...arrived].map(({ file }) => file));
    for (const [key, kept] of this.kept) {
      kept.idleRuns++;
      // The result of a `test-case` has the lines of the KB file that holds it.
      const hasMoved = kept.result.tests.some(({ file }) => edited.has(file));
      const isTouched = kept.reads.some((reads) => changes.touch(reads));
      if (hasMoved || isTouched || kept.idleRuns > MAX_IDLE_RUNS) this.kept.delete(key);
    }
  }

  clear(): void {
    this.kept.clear();
  }

  find(fixture: Fixture, work: Work): TaskResult | undefined {
    const kept = this.kept.get(this.keyOf(fixture, work));
    if (kept === undefined) return undefined;
    kept.idleRuns = 0;
    const tests = kept.result.tests.map((test) => (work.kind === 'steps' ? placed(test, work.test) : test));
    return { tests, isReused: true };
  }

  /** A result that says more than "passed" names places in the KB, which move unread. So it is not kept. */
  keep(fixture: Fixture, work: Work, result: TaskResult, reads: readonly Reads[]): void {
    const { tests, problems = [], mends = [] } = result;
    const passed =
      tests.length > 0 && tests.every(({ steps, error }) => !error && !steps.some(({ failure }) => failure));
    // Whether an `allow` is needed may turn on more than the reads show.
    const hasAllows = work.kind === 'steps' && allowsIn(work.test).length > 0;
    // A claim's cases come from the types of slots, which any rule has a say in, read or not.
    const isClaim = work.kind === 'steps' && work.test.claim !== undefined;
    if (passed && !hasAllows && !isClaim && problems.length + mends.length === 0) {
      this.kept.set(this.keyOf(fixture, work), { result, reads, idleRuns: 0 });
    }
  }

  /** A test of a YAML spec is the same test wherever in the file it stands. */
  private keyOf({ file, setup, limits, lacksKb }: Fixture, work: Work): string {
    const subject = work.kind === 'steps' ? this.textOf(work.test) : JSON.stringify(withoutTerms(work));
    return `${file}\n${limits.timeout} ${limits.maxSteps} ${lacksKb}\n${setup?.text}\n${subject}`;
  }

  private textOf(test: StepTest): string {
    return getOrMake(this.keys, test, () =>
      JSON.stringify(test, (key, value) => (PLACES.has(key) ? undefined : value)),
    );
  }
}

function placed(result: TestResult, test: StepTest): TestResult {
  const steps = result.steps.map((step, index) => ({ ...step, line: test.steps[index].line }));
  return { ...result, line: test.line, steps };
}

function holdSameNames(a: readonly Source[], b: readonly Source[]): boolean {
  const labelsIn = (source: Source): Sym[] => [...fileIndex(source).names].filter(({ isAnonymous }) => isAnonymous);
  const [inA, inB] = [a, b].map((sources) => new Set(sources.flatMap(labelsIn)));
  return inA.size === inB.size && [...inA].every((name) => inB.has(name));
}
