import { resolve } from 'node:path';
import { counted } from '../../common/text.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import { withTexts } from '../../kb/files/kb-files.ts';
import { openFiles } from '../../kb/files/open-files.ts';
import { Refusal, refusal } from '../../kb/refusal.ts';
import { readVersion } from '../../kb/versions/version.ts';
import { isError, type Problem, type Source } from '../../km/index.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import {
  type Fixture,
  fixturesOf,
  type RunOptions,
  type RunResult,
  type RunSettings,
  readRun,
  runReading,
  type SpecDraft,
  type Task,
} from '../run/index.ts';
import type { MutationPlan, TestedKb } from './execution/messages.ts';
import { type KbWithTests, loadSuites } from './load-suites.ts';
import type { MutateOptions } from './options.ts';
import { BaseProject } from './scope/base-project.ts';
import { findScope, type Scope } from './scope/find-scope.ts';

/** A KB, loaded, with the tests that must pass on it. One that no spec names has none, and only the `files` that no other has. */
export interface LoadedKb extends TestedKb, Pick<Scope, 'picks'> {
  readonly workspace: Workspace;
}

/** What the specs test, once they are known to pass. */
export interface DryRunResult extends Pick<MutationPlan, 'settings' | 'origin'> {
  /** The largest of the specs' KBs is first, and each that no spec names follows all of theirs that have a file. */
  readonly kbs: readonly LoadedKb[];
  /** About what was asked for, such as a `--kb` that some specs do not take. */
  readonly warnings?: readonly Problem[];
  /** One of the specs is a generated one. */
  readonly hasGenerated: boolean;
}

const MOST_FAILURES_NAMED = 5;

/** Runs the specs with no mutant, and loads their KBs. `drafts` take the place of their files. Throws `Refusal` unless all is well. */
export async function dryRun(
  paths: readonly string[],
  given: MutateOptions,
  cwd: string,
  drafts: readonly SpecDraft[] = [],
): Promise<DryRunResult> {
  const { kb, timeout, maxSteps, jobs, base, fetch } = given;
  const texts = new Map(drafts.map(({ file, text }) => [resolve(cwd, file), text]));
  const unsaved = texts.size > 0 ? withTexts(new DiskFiles(cwd), texts) : undefined;
  // The project's minimum of coverage has no bearing on mutants.
  const reading = readRun(paths, { kb, timeout, maxSteps, jobs, minCoverage: 0, files: unsaved }, cwd);
  const { suites, options, warnings } = reading;
  const near = suites.map(({ path }) => path);
  const baseProject = base === undefined ? undefined : BaseProject.open({ base, fetch, kb }, near, cwd);
  const result = await runReading(reading);
  // Drafts may have lost all their tests, or have one of their author's that fails. It then kills nothing.
  if (drafts.length === 0) refuseUnlessPassed(result);

  const settings = settingsFor(fixturesOf(suites), options, cwd);
  const listed = [...new Set(suites.flatMap((suite) => suite.kb))];
  const files = openFiles(readVersion(new DiskFiles(cwd), listed).origin, cwd);
  const ofSpecs = [...loadSuites(suites, files, settings)];
  const filesRead = new Set(Object.values(result.dependencies).flat());
  const scope = findScope({ paths, suites, settings, kbs: ofSpecs, filesRead }, baseProject, given);
  const kbs = inOrder(ofSpecs, scope);
  const { origin } = readVersion(files, [...new Set(kbs.flatMap((each) => each.paths))]);
  const hasGenerated = suites.some((suite) => 'spec' in suite && suite.spec.generated);
  return { settings, origin, kbs, hasGenerated, warnings: [...warnings, ...scope.warnings] };
}

function inOrder(ofSpecs: readonly KbWithTests[], { untested, picks }: Scope): LoadedKb[] {
  const loaded = (paths: readonly string[], workspace: Workspace, tasks: readonly Task[]): LoadedKb => {
    return { ...testedKb(paths, workspace.sources, tasks), workspace, picks };
  };
  const tested = ofSpecs.map(({ suites, workspace, tasks }) => loaded(suites[0].kb, workspace, tasks));
  const spare = untested.map(({ paths, workspace, files }) => ({ ...loaded(paths, workspace, []), files }));
  tested.sort((a, b) => b.characters - a.characters);
  return [...tested.filter(({ files }) => files.size > 0), ...spare, ...tested.filter(({ files }) => files.size === 0)];
}

export function testedKb(paths: readonly string[], sources: readonly Source[], tasks: readonly Task[]): TestedKb {
  const characters = sources.reduce((sum, { text }) => sum + text.length, 0);
  return { paths, files: new Set(sources.map(({ file }) => file)), characters, tasks };
}

export function settingsFor(fixtures: readonly Fixture[], { timeout, maxSteps }: RunOptions, cwd: string): RunSettings {
  return { cwd, timeout, maxSteps, bail: true, wantsOnlyStatus: true, fixtures };
}

function refuseUnlessPassed({ exitCode, problems, tests }: RunResult): void {
  if (exitCode === 0) return;
  const errors = problems.filter(isError);
  if (errors.some(({ code }) => code === 'no-tests')) {
    const fix = 'Run km-test init with the KB, to write a first one.';
    throw refusal('no-tests', 'There are no specs to try the mutants against.', fix);
  }
  if (errors.length > 0) {
    const fix = 'Mend the errors above, and run km-test until it passes.';
    throw new Refusal([...errors, specsFail('No mutant was tried, as the specs cannot be run.', { fix })]);
  }
  const failed = tests.filter(({ status }) => status === 'failed');
  const named = failed.map(({ file, line, name, error, steps }) => {
    const timeout = [error, ...steps.map(({ failure }) => failure?.error)].find((each) => each?.code === 'timeout');
    if (timeout === undefined) return specsFail(`This test fails already: ${name}`, { file, line });
    const fix = 'If the machine was busy, try again, or raise --timeout.';
    return specsFail(`This test ran out of time: ${name}`, { code: 'timeout', fix, file, line });
  });
  const message = `No mutant was tried, as the specs fail without one (${counted(failed.length, 'test')}).`;
  const fix =
    'Run km-test to see why. If the change is meant, km-test --update takes the new answers, but for locked tests.';
  throw new Refusal([...named.slice(0, MOST_FAILURES_NAMED), specsFail(message, { fix })]);
}

function specsFail(message: string, more: Partial<Problem>): Problem {
  return { severity: 'error', code: 'specs-fail', message, ...more };
}
