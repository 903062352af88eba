import { resolve } from 'node:path';
import { sameItems } from '../../../common/collections.ts';
import { counted } from '../../../common/text.ts';
import { displayPath } from '../../../kb/disk/files.ts';
import type { Problem } from '../../../km/index.ts';
import { findKb } from '../../../project/path-lists.ts';
import { Projects } from '../../../project/read-project.ts';
import { type Addition, type AddOptions, SpecDraft } from '../../run/index.ts';
import type { MutantVerdict } from '../execution/messages.ts';
import type { MutateOptions } from '../options.ts';
import type { DryRunResult, LoadedKb } from '../tested-kbs.ts';
import { newTestsOf } from './new-tests.ts';
import type { Pinned } from './pinned.ts';

/** What a spec that km-test owns says of itself. */
export const GENERATED_LINES = [
  '# km-test wrote these tests, and may replace them: km-test --update brings them up to date.',
  '# Keep your own in another spec, or mark one "locked: true".',
  'generated: true',
];

/** The spec that `--save` names. A new one takes the largest KB. Throws `Refusal` if it is not fit to add tests to. */
export function openTarget(save: string, [largest]: readonly LoadedKb[], cwd: string): SpecDraft {
  const path = resolve(cwd, save);
  const isProjectsKb = sameItems(findKb([], new Projects(cwd).ofSuite(path), cwd).files, largest.paths);
  const kb = isProjectsKb ? [] : largest.paths.map((each) => displayPath(each, cwd));
  return SpecDraft.open(displayPath(path, cwd), { kb, body: [...GENERATED_LINES, '', 'tests:', ''].join('\n'), cwd });
}

/** Adds the tests, with each group in one table if it can be. */
export function addPinned(
  draft: SpecDraft,
  groups: readonly (readonly Pinned[])[],
  options: AddOptions,
): Promise<Addition> {
  return draft.add(newTestsOf(groups, draft.spec), { ...options, recordsBlanks: true });
}

/** Adds to the draft the tests that kill survivors of its own KB, and says how many they are. */
export async function addKillers(
  target: SpecDraft,
  { kbs, settings }: DryRunResult,
  verdicts: readonly MutantVerdict[],
  { jobs, kb }: MutateOptions,
): Promise<{ readonly tests: number; readonly problems: readonly Problem[] }> {
  const { timeout, maxSteps, fixtures } = settings;
  const { file } = target;
  const ownKb = fixtures.find((fixture) => fixture.file === file)?.kb ?? kbs[0].paths;
  const pins = verdicts.flatMap(({ pin }) => pin ?? []);
  const own = pins.filter((pin) => sameItems(kbs[pin.kb].paths, ownKb));
  const options = { timeout, maxSteps, jobs, kb: target.spec.kb ? undefined : kb };
  const { added, refused } = await addPinned(
    target,
    own.map(({ tests }) => tests),
    options,
  );
  const reasons = refused.map(
    ({ name, reason }) => `The test "${name}" would not pass in ${file}, and was left out. ${reason}`,
  );
  if (own.length < pins.length) {
    const count = counted(pins.length - own.length, 'survivor');
    reasons.push(`Left out the tests of ${count} in another KB than that of ${file}. Save them with that KB's specs.`);
  }
  return {
    tests: added.flatMap(({ results }) => results).length,
    problems: reasons.map((message) => ({ severity: 'warning', code: 'not-saved', message })),
  };
}
