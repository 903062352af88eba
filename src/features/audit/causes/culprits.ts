// A trace shows which edits a changed answer drew on. Which of them changed it shows only when they are tried apart.

import { groupBy } from '../../../common/collections.ts';
import { type Answer, answerOf, sameAnswer } from '../../../compare/index.ts';
import { readTerm, type Term } from '../../../km/index.ts';
import type { Workspace } from '../../../workspace/workspace.ts';
import type { Finding } from '../messages.ts';
import { causeKey } from '../results.ts';
import type { VersionPair } from '../versions/version-pair.ts';
import type { AuditEdit } from './audit-edits.ts';
import { atItsError, atTheirSource, withCauses } from './new-faults.ts';
import { canBeUndone, type Variants } from './variants.ts';

/** How much text may be loaded to try edits apart. A load counts as the whole KB, and as no less than the least. */
const CHARACTERS = { most: 60e6, leastOfALoad: 20_000 };

/** The base with only some edits, or the new version without them. */
interface Variant {
  readonly kind: 'withOnly' | 'without';
  readonly edits: readonly AuditEdit[];
}

/** Asks for one variant after another, and is told as which version each answers. Gives the innocent edits. */
type Bisection = Generator<Variant, readonly AuditEdit[], 'base' | 'head' | 'neither'>;

interface Trial {
  readonly finding: Finding;
  readonly forms: readonly Term[];
  readonly answers: Readonly<Record<'base' | 'head', Answer>>;
  readonly bisection: Bisection;
  next: ReturnType<Bisection['next']>;
}

/**
 * Drops the causes that had no part in changing the answer. `share` is of the budget for loading. A change that this does
 * not stretch to keeps all its causes.
 */
export function withoutInnocents(
  traced: readonly Finding[],
  pair: VersionPair,
  variants: Variants,
  share = 1,
): Finding[] {
  const findings = traced.map((finding) => atItsError(finding, pair));
  const trials = findings.filter(isContested).flatMap((finding) => trialOf(finding, pair) ?? []);
  const positions = new Map(pair.edits().map((edit, position) => [edit, position]));
  const keyOf = ({ kind, edits }: Variant): string => [kind, ...edits.map((edit) => positions.get(edit))].join();
  const cost = Math.max(CHARACTERS.leastOfALoad, pair.settings.head.characters);
  for (let left = share * CHARACTERS.most; left >= cost; left -= cost) {
    const waiting = trials.flatMap((trial) => (trial.next.done ? [] : { trial, variant: trial.next.value }));
    // A load costs far more than a question, so the variant that most are waiting for comes first.
    const [most] = [...groupBy(waiting, ({ variant }) => keyOf(variant)).values()].sort((a, b) => b.length - a.length);
    if (most === undefined) break;
    const { kind, edits } = most[0].variant;
    const workspace = variants[kind](edits, pair);
    for (const { trial } of most) {
      const answer = answerIn(workspace, trial.forms, pair);
      const side = (['head', 'base'] as const).find((each) => sameAnswer(answer, trial.answers[each]));
      trial.next = trial.bisection.next(side ?? 'neither');
    }
  }
  const innocents = new Map(trials.map(({ finding, next }) => [finding, next.done ? next.value : []]));
  const tried = findings.map((finding) => withoutCauses(finding, innocents.get(finding) ?? [], pair));
  return atTheirSource(tried, pair);
}

/** True if there is more than one edit to blame for it. */
export function isContested({ change }: Finding): boolean {
  return !change.isAddition && change.causes.length > 1;
}

export function answerIn(workspace: Workspace, forms: readonly Term[], { settings }: VersionPair): Answer {
  return answerOf(workspace.run(forms, { budget: { maxSteps: settings.maxSteps } }), workspace.engine.kb);
}

function trialOf(finding: Finding, pair: VersionPair): Trial | undefined {
  const { steps, query, causes } = finding.change;
  const suspects = pair.editsOf(causes).filter(canBeUndone);
  if (suspects.length === 0) return undefined;
  const forms = [...steps, query].map((text) => readTerm(text));
  const answers = { base: answerIn(pair.base, forms, pair), head: answerIn(pair.head, forms, pair) };
  if (sameAnswer(answers.base, answers.head)) return undefined;
  const bisection = innocentsAmong(suspects, suspects.length < causes.length);
  return { finding, forms, answers, bisection, next: bisection.next() };
}

/** The nearest suspect comes first. With `hasOthers`, there are more, which every variant has. */
function* innocentsAmong(suspects: readonly AuditEdit[], hasOthers: boolean): Bisection {
  const withNone = yield { kind: 'withOnly', edits: [] };
  if (hasOthers && withNone === 'head') return suspects;
  // Something else differs, such as the order of loading, so variants prove nothing.
  if (!hasOthers && withNone !== 'base') return [];

  const sufficient: AuditEdit[] = [];
  for (const edit of suspects) {
    if ((yield { kind: 'withOnly', edits: [edit] }) !== 'head') continue;
    if ((yield { kind: 'without', edits: [edit] }) !== 'head') return suspects.filter((other) => other !== edit);
    sufficient.push(edit);
  }
  if (sufficient.length > 0) return suspects.filter((edit) => !sufficient.includes(edit));

  // It takes several. Undoing one edit may free another, as when a rule no longer reads a new slot.
  const undone: AuditEdit[] = [];
  for (let known = -1; known < undone.length; ) {
    known = undone.length;
    for (const edit of suspects.toReversed().filter((each) => !undone.includes(each))) {
      if ((yield { kind: 'without', edits: [...undone, edit] }) === 'head') undone.push(edit);
    }
  }
  return undone.length < suspects.length ? undone : [];
}

function withoutCauses(finding: Finding, innocents: readonly AuditEdit[], pair: VersionPair): Finding {
  const guilty = pair.editsOf(finding.change.causes).filter((edit) => !innocents.includes(edit));
  // A definition means something only as a whole.
  const definitions = guilty.flatMap(({ statements }) => statements.filter(({ kind }) => kind === 'definition'));
  const dropped = innocents.filter(
    ({ statements }) => !definitions.some(({ form }) => statements.some((each) => each.form === form)),
  );
  const keys = new Set(dropped.map(({ cause }) => causeKey(cause)));
  return withCauses(finding, (cause) => !keys.has(causeKey(cause)));
}
