import { counted } from '../common/text.ts';
import type { Change } from '../features/audit/index.ts';
import { type Addition, addWitnesses, type SpecDraft, type WitnessTest } from '../features/run/index.ts';
import { byEveryCause, foldChanges, isNewError } from '../report/audit-groups.ts';
import { printable } from '../report/terminal.ts';
import { atMost } from '../report/wording.ts';
import { showProblems, write } from './standard-streams.ts';

/** Of the ways in which one edit changed answers, this many become tests. */
const TESTS_OF_AN_EDIT = 10;
const REFUSALS_LISTED = 10;

/** Saves witnesses of the changes as tests, and says so on standard error. False if one was refused. Throws `Refusal`. */
export async function saveChanges(draft: SpecDraft, changes: readonly Change[], jobs?: number): Promise<boolean> {
  if (changes.length === 0) {
    write(process.stderr, `There is no witness to save in ${printable(draft.file)}.\n`);
    return true;
  }
  const chosen = chooseWitnesses(changes);
  // The audit's limit on steps is for one question, and no spec has it.
  const isRunaway = ({ answer }: WitnessTest): boolean => 'error' in answer && answer.error === 'step-limit';
  const saved = await addWitnesses(
    draft,
    chosen.filter((test) => !isRunaway(test)),
    { jobs },
  );
  await draft.store();
  const runaways = chosen.filter(isRunaway).map(({ name }) => ({ name, reason: 'It runs away, so it has no answer.' }));
  const refused = [...runaways, ...saved.refused];
  for (const line of savedLines({ ...saved, refused }, draft)) write(process.stderr, `${printable(line)}\n`);
  showProblems(draft.warnings());
  return refused.length === 0;
}

/**
 * Each edit gets a test for each way in which it changed answers, and one change stands for those like it. A test accepts
 * a new error only for the frame that it names, so each of those gets its own.
 */
function chooseWitnesses(changes: readonly Change[]): WitnessTest[] {
  const typical = byEveryCause(changes).flatMap((group) => foldChanges(group.changes).slice(0, TESTS_OF_AN_EDIT));
  const newErrors = changes.filter((change) => isNewError(change) && change.inheritedFrom === undefined);
  return [...new Set([...typical.map(({ change }) => change), ...newErrors])].map(testOf);
}

function testOf({ steps, query, before, after, error, causes }: Change): WitnessTest {
  const name = causes.length === 0 ? query : `${causes[0].subject}, as seen in ${query}`;
  return { name, steps, query, answer: error ? { error: error.code } : { expect: after }, unlike: before };
}

function savedLines({ added, known, refused, failing }: Addition, { file: path, spec }: SpecDraft): string[] {
  const already = known === 0 ? '' : `, which had ${counted(known, 'witness', 'witnesses')} already`;
  const lines = [`Saved ${counted(added.length, 'test')} in ${path}${already}.`];
  const reasons = refused.map(({ name, reason }) => `Not saved: ${name}. ${reason}`);
  lines.push(...atMost(reasons, REFUSALS_LISTED, (count) => `Not saved: ${count} more.`));
  if (failing > 0) {
    const hasLocks = spec.tests.some(({ locked }) => locked);
    const advice = hasLocks ? 'To see why, run km-test' : 'To take the new answers, run km-test --update';
    lines.push(`It has ${counted(failing, 'earlier test')} failing. ${advice} ${path}`);
  }
  return lines;
}
