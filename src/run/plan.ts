import type { TestHead } from '../spec/index.ts';
import type { RunOptions } from './options.ts';
import type { Suite } from './read-suite.ts';
import type { Fixture, Task, Work } from './task.ts';

export function fixturesOf(suites: readonly Suite[]): Fixture[] {
  const kbs = suites.map(({ kb }) => kb.join('\0'));
  const lastUsers = new Map(kbs.map((kb, index) => [kb, index]));
  const firstUsers = new Map([...kbs.entries()].reverse().map(([index, kb]) => [kb, index]));
  return suites.map((suite, index) => ({
    file: suite.file,
    kb: suite.kb,
    setup: 'spec' in suite ? suite.spec.setup : undefined,
    firstUser: firstUsers.get(kbs[index]) ?? index,
    lastUser: lastUsers.get(kbs[index]) ?? index,
  }));
}

/** Picks the tests to run. It must be shown every test, in order. */
export class Selection {
  found = 0;
  matched = 0;
  chosen = 0;
  private skipped = 0;

  constructor(private readonly options: Pick<RunOptions, 'grep' | 'shard'>) {}

  /** Of all the shards together: one alone may well be dealt only skipped tests. */
  get areAllSkipped(): boolean {
    return this.matched > 0 && this.skipped === this.matched;
  }

  /** Tests are dealt to the shards in turn, so one large file spreads over all of them. */
  includes({ name, skip }: TestHead): boolean {
    const { grep = '', shard = { index: 1, count: 1 } } = this.options;
    this.found++;
    if (!name.includes(grep)) return false;
    const isInShard = this.matched % shard.count === shard.index - 1;
    this.matched++;
    if (skip) this.skipped++;
    if (!isInShard) return false;
    this.chosen++;
    return true;
  }
}

/** `frames` are those that have a test case, if the suite asks for them. */
export function tasksOf(suite: Suite, index: number, frames: readonly string[], selection: Selection): Task[] {
  const works = worksOf(suite, frames, selection);
  const first = works.findIndex((work) => !('test' in work && work.test.skip));
  return works.map((work, position) => ({ suite: index, work, isFirst: position === first }));
}

function worksOf(suite: Suite, frames: readonly string[], selection: Selection): Work[] {
  if (!('spec' in suite)) {
    const heads = suite.tests.map(({ name, line }, index) => ({ name, line, index }));
    const wanted = heads.filter((test) => selection.includes(test));
    const work: Work = { kind: 'km-suite', text: suite.text, tests: suite.tests, wanted };
    return wanted.length === 0 ? [] : [work];
  }
  const { tests, testCases } = suite.spec;
  const todo = new Set(testCases?.todo.map(({ name }) => name));
  const line = testCases?.line ?? 1;
  return [
    ...tests.map((test) => ({ kind: 'steps', test }) as const),
    ...frames.map((name) => ({ kind: 'test-case', test: { name, line, todo: todo.has(name) || undefined } }) as const),
  ].filter(({ test }) => selection.includes(test));
}
