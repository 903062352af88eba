import type { TestHead } from '../../spec/index.ts';
import { isInShard } from '../../threads/shard.ts';
import { hasAllow } from './checks/allowances.ts';
import type { RunOptions } from './options.ts';
import type { Suite } from './read-suite.ts';
import type { RosterEntry } from './results.ts';
import type { Fixture, Task, TestCase, Work } from './task.ts';

/** One for each suite, and then one for each of the `spareKbs`. */
export function fixturesOf(suites: readonly Suite[], spareKbs: readonly (readonly string[])[] = []): Fixture[] {
  const fixtures = [
    ...suites.map(fixtureOf),
    ...spareKbs.map((kb) => ({ file: kb[0], kb, lacksKb: false, limits: {} })),
  ];
  const kbs = fixtures.map(({ kb }) => kb.join('\0'));
  const lastUsers = new Map(kbs.map((kb, index) => [kb, index]));
  const firstUsers = new Map([...kbs.entries()].reverse().map(([index, kb]) => [kb, index]));
  return fixtures.map((fixture, index) => ({
    ...fixture,
    firstUser: firstUsers.get(kbs[index]) ?? index,
    lastUser: lastUsers.get(kbs[index]) ?? index,
  }));
}

function fixtureOf(suite: Suite): Omit<Fixture, 'firstUser' | 'lastUser'> {
  const { file, kb, limits } = suite;
  if (!('spec' in suite)) return { file, kb, limits, lacksKb: false };
  const { setup, tests } = suite.spec;
  const testText = setup && tests.flatMap(({ steps }) => steps.map(({ forms }) => forms.text)).join('\n');
  return { file, kb, limits, setup, testText, lacksKb: suite.spec.kb === undefined && kb.length === 0 };
}

interface SelectionOptions extends Pick<RunOptions, 'grep' | 'picks' | 'shard'> {
  /** Picks the tests of the other shards. */
  readonly isInverse?: boolean;
}

/** Picks the tests to run. It must be shown every test, in order. */
export class Selection {
  readonly roster: RosterEntry[] = [];
  matched = 0;
  chosen = 0;
  private skipped = 0;
  private allowedSkips = 0;

  constructor(private readonly options: SelectionOptions) {}

  /** Of all the shards together: one alone may well be dealt only skipped tests. */
  get areAllSkipped(): boolean {
    return this.skipped === this.matched && this.allowedSkips < this.skipped;
  }

  /** `file` is the one that its result will name. */
  includes(test: TestHead, suite: Suite, file = suite.file): boolean {
    const isChosen = this.chooses(test, suite);
    this.roster.push({ file, name: test.name, isChosen });
    if (isChosen) this.chosen++;
    return isChosen;
  }

  private chooses(test: TestHead, suite: Suite): boolean {
    const { grep = '', picks, shard, isInverse = false } = this.options;
    if (!test.name.includes(grep) || picks?.(test, suite.path) === false) return false;
    const position = this.matched++;
    if (test.skip) this.skipped++;
    if (test.skip && hasAllow(test, 'all-skipped')) this.allowedSkips++;
    return isInShard(position, shard) !== isInverse;
  }
}

/** `testCases` are those of its KB, if the suite asks for them. */
export function tasksOf(suite: Suite, index: number, testCases: readonly TestCase[], selection: Selection): Task[] {
  const works = worksOf(suite, testCases, selection);
  const first = works.findIndex((work) => !('test' in work && work.test.skip));
  return works.map((work, position) => ({ suite: index, work, isFirst: position === first }));
}

function worksOf(suite: Suite, found: readonly TestCase[], selection: Selection): Work[] {
  if (!('spec' in suite)) {
    const heads = suite.tests.map(({ name, line }, index) => ({ name, line, index }));
    const wanted = heads.filter((test) => selection.includes(test, suite));
    const work: Work = { kind: 'km-suite', text: suite.text, tests: suite.tests, wanted };
    return wanted.length === 0 ? [] : [work];
  }
  const { tests, testCases } = suite.spec;
  const todo = new Set(testCases?.todo.map(({ name }) => name));
  const line = testCases?.line ?? 1;
  return [
    ...tests.flatMap((test): Work[] => (selection.includes(test, suite) ? [{ kind: 'steps', test }] : [])),
    ...found.flatMap(({ name, file = suite.file }): Work[] => {
      const test = { name, line, todo: todo.has(name) || undefined };
      return selection.includes(test, suite, file) ? [{ kind: 'test-case', test }] : [];
    }),
  ];
}
