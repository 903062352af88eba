import type { Problem } from '../../km/index.ts';
import { type Minimum, shortfall } from './min-coverage.ts';
import type { Suite } from './read-suite.ts';
import type { RuleHits } from './results.ts';
import { type Fixture, type RulePlace, type Task, type TaskResult, testsOf } from './task.ts';

/** Adds up the coverage of a run, in all and for each of its minimums. */
export class CoverageMeter {
  /** The KBs that a minimum counts although no suite names them. Their fixtures follow those of the suites. */
  readonly spareKbs: (readonly string[])[] = [];
  private readonly all = new RuleTally();
  private readonly gates: readonly { minimum: Minimum; fixtures: ReadonlySet<number>; tally: RuleTally }[];

  constructor(suites: readonly Suite[], minimums: readonly Minimum[]) {
    this.gates = minimums.map((minimum) => {
      const members = new Set(minimum.suites);
      const fixtures = new Set(suites.flatMap((suite, index) => (members.has(suite) ? index : [])));
      const named = new Set(minimum.suites.flatMap(({ kb }) => kb));
      for (const kb of minimum.kbs.filter((files) => !files.every((path) => named.has(path)))) {
        fixtures.add(suites.length + this.spareKbs.length);
        this.spareKbs.push(kb);
      }
      return { minimum, fixtures, tally: new RuleTally() };
    });
  }

  /** What the tests of other shards use counts only towards the minimums. */
  add({ suite }: Task, result: TaskResult, { isOfOtherShard = false } = {}): void {
    if (!isOfOtherShard) this.all.add(result);
    for (const { fixtures, tally } of this.gates) if (fixtures.has(suite)) tally.add(result);
  }

  isGated({ suite }: Task): boolean {
    return this.gates.some(({ fixtures }) => fixtures.has(suite));
  }

  totals(): RuleHits[] {
    return this.all.totals();
  }

  shortfalls(): Problem[] {
    return this.gates.flatMap(({ minimum, tally }) => shortfall(minimum, tally.totals()) ?? []);
  }
}

/** A task for each fixture that none of `tasks` loads. Rules that no test can reach are uncovered, and still count. */
export function loadingTasks(fixtures: readonly Fixture[], tasks: readonly Task[]): Task[] {
  const loaded = new Set(tasks.filter(({ work }) => testsOf(work).some(({ skip }) => !skip)).map(({ suite }) => suite));
  return [...fixtures.keys()].flatMap((suite) =>
    loaded.has(suite) ? [] : { suite, work: { kind: 'load' }, isFirst: true },
  );
}

/** Adds up what the tasks report, in any order. */
class RuleTally {
  private readonly places = new Map<string, RulePlace>();
  private readonly hits = new Map<string, number>();

  add({ rules = [], rulesUsed = [] }: TaskResult): void {
    for (const place of rules) this.places.set(place.id, place);
    for (const id of rulesUsed) this.hits.set(id, (this.hits.get(id) ?? 0) + 1);
  }

  totals(): RuleHits[] {
    return [...this.places.values()]
      .sort((a, b) => byText(a.file, b.file) || a.line - b.line || a.column - b.column || byText(a.id, b.id))
      .map(({ id, ...place }) => ({ ...place, hits: this.hits.get(id) ?? 0 }));
  }
}

function byText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
