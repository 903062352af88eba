import { resolve } from 'node:path';
import { isError, type Problem } from '../../km/index.ts';
import { type CoverageScope, minimumFor, type ScopeCoverage } from './min-coverage.ts';
import type { RunReading } from './read-run.ts';
import { RuleTally } from './rule-tally.ts';
import { type Fixture, type Task, type TaskResult, testsOf } from './task.ts';

interface Count {
  readonly scope: CoverageScope;
  readonly tally: RuleTally;
  readonly uncounted: Problem[];
}

/** Adds up the coverage of a run, for each of its projects. */
export class CoverageMeter {
  /** The KBs that count although the suites do not name all of them. Their fixtures follow those of the suites. */
  readonly spareKbs: (readonly string[])[] = [];
  private readonly counts: readonly Count[];
  private readonly countOfFixture = new Map<number, Count>();

  constructor(private readonly reading: RunReading) {
    const fixtureOf = new Map(reading.suites.map((suite, index) => [suite, index]));
    this.counts = reading.scopes.map(({ scope, suites, kb }) => {
      const count = { scope, tally: new RuleTally(), uncounted: [] };
      const fixtures = suites.flatMap((suite) => fixtureOf.get(suite) ?? []);
      const named = new Set(suites.flatMap((suite) => suite.kb));
      if (kb?.files.some((path) => !named.has(path))) fixtures.push(fixtureOf.size + this.spareKbs.push(kb.files) - 1);
      for (const fixture of fixtures) this.countOfFixture.set(fixture, count);
      return count;
    });
  }

  add({ suite }: Task, result: TaskResult): void {
    const count = this.countOfFixture.get(suite);
    count?.tally.add(result);
    if (suite >= this.reading.suites.length) count?.uncounted.push(...this.uncountedIn(result));
  }

  /** True if it counts towards a minimum. */
  isGated({ suite }: Task): boolean {
    const count = this.countOfFixture.get(suite);
    return count !== undefined && minimumFor(count.scope, this.reading.options.minCoverage) > 0;
  }

  /** Of what has been added so far. */
  totals(): ScopeCoverage[] {
    return this.counts.map(({ scope, tally, uncounted }) => ({ ...scope, rules: tally.totals(), uncounted }));
  }

  /** An error in a file that a suite names is that suite's to report. */
  private uncountedIn({ problems = [] }: TaskResult): Problem[] {
    const { cwd, suites } = this.reading;
    const named = new Set(suites.flatMap(({ kb }) => kb));
    return problems
      .filter((problem) => isError(problem) && !named.has(resolve(cwd, problem.file ?? '')))
      .filter(({ code }) => code !== 'errors-off')
      .map((problem) => {
        const message = `Coverage cannot count all of the project's KB, as this does not load: ${problem.message}`;
        return { ...problem, severity: 'warning', code: 'not-loaded', message };
      });
  }
}

/** A task for each fixture that none of `tasks` loads. Rules that no test can reach are uncovered, and still count. */
export function loadingTasks(fixtures: readonly Fixture[], tasks: readonly Task[]): Task[] {
  const loaded = new Set(tasks.filter(({ work }) => testsOf(work).some(({ skip }) => !skip)).map(({ suite }) => suite));
  return [...fixtures.keys()].flatMap((suite) =>
    loaded.has(suite) ? [] : { suite, work: { kind: 'load' }, isFirst: true },
  );
}
