import { resolve } from 'node:path';
import { stat } from '../../kb/disk/entries.ts';
import { isYamlFile } from '../../kb/paths/file-names.ts';
import { isError, type Problem } from '../../km/index.ts';
import { readRun, runReading, type SpecSuite } from '../run/index.ts';
import { chooseMutants } from './choose-mutants.ts';
import type { MutateOptions } from './options.ts';
import type { Regenerated } from './results.ts';
import { runMutants } from './run-mutants.ts';
import { addKillers } from './suite/save-tests.ts';
import { StaleSpec } from './suite/stale-spec.ts';
import { dryRun } from './tested-kbs.ts';

export interface UpdateOptions
  extends Pick<MutateOptions, 'cwd' | 'kb' | 'timeout' | 'maxSteps' | 'jobs' | 'save' | 'onProgress'> {
  /** Nothing is written while any other test fails, since the change may then be no intended one. */
  readonly needsOthersToPass?: boolean;
}

export interface GeneratedUpdate {
  /** Those that were written. */
  readonly specs: readonly Regenerated[];
  readonly problems: readonly Problem[];
}

const NO_UPDATE: GeneratedUpdate = { specs: [], problems: [] };

/**
 * Brings the generated specs among the paths, and any to `save` in, up to date with their KB. A test that fails gets today's answers, and a name to match.
 * One whose case is no longer valid is dropped, and so is a table, whose boundary may have moved. The rules that those were about
 * then get new tests. Nothing is written until all is known. Throws `Refusal` if a spec cannot be written.
 */
export async function updateGenerated(paths: readonly string[], given: UpdateOptions): Promise<GeneratedUpdate> {
  const { kb, timeout, maxSteps, jobs, save, needsOthersToPass, onProgress } = given;
  const cwd = resolve(given.cwd ?? '.');
  const options = { kb, timeout, maxSteps, jobs, minCoverage: 0 };
  const named = readRun(paths, options, cwd);
  const found = named.suites.map(({ path }) => path);
  const target = save === undefined ? undefined : resolve(cwd, save);
  const isApart =
    target !== undefined &&
    !found.includes(target) &&
    named.refusals.length === 0 &&
    isYamlFile(target) &&
    stat(target)?.isFile();
  const reading = isApart ? readRun([...found, target], options, cwd) : named;
  const generated = reading.suites.filter(
    (suite): suite is SpecSuite => 'spec' in suite && suite.spec.generated === true,
  );
  if (generated.length === 0) return NO_UPDATE;
  const run = await runReading(needsOthersToPass ? reading : { ...reading, suites: generated });
  if (run.summary.failed === 0 || run.problems.some(isError)) return NO_UPDATE;
  const specs = generated.map((suite) => new StaleSpec(suite, run.tests, cwd));
  const stale = specs.filter(({ outdated }) => outdated.length > 0);
  if (needsOthersToPass && stale.flatMap(({ outdated }) => outdated).length < run.summary.failed) return NO_UPDATE;

  for (const spec of stale) await spec.revise(options);
  const refill = async (spec: StaleSpec): ReturnType<typeof addKillers> => {
    const tested = await dryRun(
      generated.map(({ path }) => path),
      options,
      cwd,
      specs.map(({ draft }) => draft),
    );
    const picks = spec.statementsOfDropped();
    const mutants = chooseMutants(
      tested.kbs.map((each) => ({ ...each, picks })),
      {},
      cwd,
    );
    return addKillers(
      spec.draft,
      tested,
      await runMutants(tested, mutants, { jobs, onProgress, keepsTests: true }),
      options,
    );
  };
  const update = { specs: [] as Regenerated[], problems: [] as Problem[] };
  for (const spec of stale) {
    const { tests, problems } = spec.dropped.length > 0 ? await refill(spec) : { tests: 0, problems: [] };
    update.specs.push(spec.summary(tests));
    update.problems.push(...problems);
  }
  for (const { draft } of stale) await draft.store({ removesEmpty: true });
  return update;
}
