import { resolve } from 'node:path';
import { sameItems } from '../../common/collections.ts';
import { counted } from '../../common/text.ts';
import { displayPath } from '../../kb/disk/files.ts';
import { asRefusal } from '../../kb/refusal.ts';
import type { Problem } from '../../km/index.ts';
import { findKb } from '../../project/path-lists.ts';
import { Projects } from '../../project/read-project.ts';
import { addWitnesses, SpecDraft, type WitnessTest } from '../run/index.ts';
import type { MutantVerdict } from './execution/messages.ts';
import type { Mutant } from './operators/mutant.ts';
import type { MutateOptions } from './options.ts';
import type { DryRunResult, LoadedKb } from './tested-kbs.ts';

/** The spec that `--save` names. A new one takes the largest KB. Throws `Refusal` if it is not fit to add tests to. */
export function openTarget(save: string, [largest]: readonly LoadedKb[], cwd: string): SpecDraft {
  const path = resolve(cwd, save);
  const isProjectsKb = sameItems(findKb([], new Projects(cwd).ofSuite(path), cwd).files, largest.paths);
  const comment = '# Each test pins an answer that some slip in the KB would change. km-test mutate --save adds more.';
  const kb = isProjectsKb ? [] : largest.paths.map((each) => displayPath(each, cwd));
  return SpecDraft.open(displayPath(path, cwd), { kb, comment, body: '\ntests:\n', cwd });
}

/** Adds a test for each witness that holds for the spec's KB. `verdicts` are those of `mutants`. */
export async function saveKillers(
  target: SpecDraft,
  { kbs, settings }: DryRunResult,
  mutants: readonly Mutant[],
  verdicts: readonly MutantVerdict[],
  { jobs }: MutateOptions,
): Promise<{ readonly tests: number; readonly problems: readonly Problem[] }> {
  const { timeout, maxSteps, fixtures } = settings;
  const { file } = target;
  const ownKb = fixtures.find((fixture) => fixture.file === file)?.kb ?? kbs[0].paths;
  const tests = verdicts.flatMap((verdict, index) =>
    verdict.pin && sameItems(kbs[verdict.pin.kb].paths, ownKb) ? (killerTest(mutants[index], verdict) ?? []) : [],
  );
  const foreign = verdicts.filter(({ pin }) => pin).length - tests.length;
  try {
    const { added, refused } = await addWitnesses(target, tests, { timeout, maxSteps, jobs });
    await target.store();
    const reasons = refused.map(
      ({ name, reason }) => `The test of ${name} would not pass in ${file}, and was left out. ${reason}`,
    );
    if (foreign > 0)
      reasons.push(
        `Left out ${counted(foreign, 'test')} for another KB than that of ${file}. Save them with that KB's specs.`,
      );
    return {
      tests: added.length,
      problems: reasons.map((message) => ({ severity: 'warning', code: 'not-saved', message })),
    };
  } catch (error) {
    return { tests: 0, problems: asRefusal(error).problems };
  }
}

/** Undefined if no witness was found. */
export function killerTest({ statement }: Mutant, { witness, pin }: MutantVerdict): WitnessTest | undefined {
  if (witness === undefined || pin === undefined) return undefined;
  const { steps, query, mutantAnswer } = witness;
  return { name: statement.subject, steps, query, answer: pin.answer, unlike: mutantAnswer };
}
