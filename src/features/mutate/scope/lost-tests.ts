import { resolve } from 'node:path';
import { getOrMake, groupBy, indexBy } from '../../../common/collections.ts';
import { counted } from '../../../common/text.ts';
import { type Statement, statementsOf } from '../../../index/index.ts';
import { stat } from '../../../kb/disk/entries.ts';
import { joinReads, type Problem, type Source } from '../../../km/index.ts';
import type { Workspace } from '../../../workspace/workspace.ts';
import {
  fixturesOf,
  perform,
  type RunSettings,
  Session,
  StackOverflow,
  type Suite,
  type Task,
} from '../../run/index.ts';
import { type KbWithTests, loadSuites } from '../load-suites.ts';
import type { BaseProject } from './base-project.ts';
import { CheckNumbers } from './checks-of.ts';
import { StatementsRead } from './statements-read.ts';

/** What the tests of one KB of the base used, and no longer check as they did. */
export interface Loss {
  readonly suites: readonly Suite[];
  /** Such as `"wheels" in specs/car.spec.yaml`, for each test that used any of the statements. */
  readonly tests: readonly string[];
  /** As the base has them. */
  readonly statements: readonly Statement[];
}

/**
 * A test of the base is lost if one of its checks is made by no test now: it was deleted, skipped, marked todo or changed.
 * It is lost to a file if the tests that still make the check no longer load that file.
 */
export function findLosses(
  base: BaseProject,
  suites: readonly Suite[],
  now: readonly KbWithTests[],
  limits: RunSettings,
): Loss[] {
  const numbers = new CheckNumbers();
  const checkers = indexBy(now, ({ workspace, tasks, fixtures }) => {
    return new Set(tasks.flatMap(({ suite, work }) => numbers.of(work, fixtures[suite], () => workspace.view())));
  });
  const filesOf = new Map(now.map((kb) => [kb, new Set(kb.workspace.sources.map(({ file }) => file))]));
  const settings = { ...limits, bail: false, fixtures: fixturesOf(suites) };
  const losses: Loss[] = [];
  for (const { suites: users, workspace, tasks } of loadSuites(suites, base.files, settings)) {
    const remaining = workspace.sources.filter(({ file }) => stat(resolve(settings.cwd, file)));
    const dropped = new Map<readonly KbWithTests[], readonly Source[]>();
    const droppedBy = (kbs: readonly KbWithTests[]): readonly Source[] =>
      getOrMake(dropped, kbs, () => remaining.filter(({ file }) => !kbs.some((kb) => filesOf.get(kb)?.has(file))));
    const lost = tasks.flatMap((task): LostTest[] => {
      const checks = numbers.of(task.work, settings.fixtures[task.suite], () => workspace.view());
      if (!checks.every((check) => checkers.has(check))) return [{ task }];
      const only = new Set(checks.flatMap((check) => droppedBy(checkers.get(check) ?? [])));
      return only.size > 0 ? [{ task, only: [...only] }] : [];
    });
    if (lost.length > 0) losses.push({ suites: users, ...usesOf(lost, workspace, settings) });
  }
  return losses;
}

/** Says why statements that were not edited have mutants. */
export function lossWarnings(losses: readonly Loss[]): Problem[] {
  const [first, ...others] = losses.flatMap(({ tests }) => tests);
  if (first === undefined) return [];
  const more = others.length === 0 ? '' : ` The same holds for ${counted(others.length, 'other test')}.`;
  const message = `The test ${first} was removed, switched off or changed since the base, so what it read is mutated too.${more}`;
  return [{ severity: 'warning', code: 'base', message }];
}

interface LostTest {
  readonly task: Task;
  /** The files that it is lost to. Default: all. */
  readonly only?: readonly Source[];
}

/** Runs the tests on the base, to see what they read. */
function usesOf(lost: readonly LostTest[], workspace: Workspace, settings: RunSettings): Omit<Loss, 'suites'> {
  const titleOf = ({ task: { suite, work } }: LostTest): string => {
    const { file } = settings.fixtures[suite];
    return 'test' in work ? `"${work.test.name}" in ${file}` : file;
  };
  const tests: string[] = [];
  const used = new Set<Statement>();
  try {
    const session = new Session(workspace, settings);
    const { engine } = session;
    const statements = new StatementsRead(engine.kb);
    for (const [suite, ofSuite] of groupBy(lost, ({ task }) => task.suite)) {
      const fixture = settings.fixtures[suite];
      const ofSetup = engine.track(() => session.prepare(fixture)).reads;
      for (const test of ofSuite) {
        const { work } = test.task;
        session.reset();
        const reads = joinReads([ofSetup, engine.track(() => perform(work, session, fixture.file)).reads]);
        // A claim goes through all the frames only to learn which cases are valid.
        const isTotal = reads.isTotal && !(work.kind === 'steps' && work.test.claim);
        const read = statements.by(
          { ...reads, isTotal },
          test.only ?? [...session.kbSources, ...workspace.lateSources],
        );
        for (const statement of read) used.add(statement);
        if (read.length > 0) tests.push(titleOf(test));
      }
    }
  } catch (error) {
    if (!(error instanceof StackOverflow)) throw error;
    return { tests: lost.map(titleOf), statements: workspace.sources.flatMap(statementsOf) };
  }
  return { tests, statements: [...used] };
}
