import { printTerm } from '../../km/index.ts';
import type { AuditEdit } from './causes/audit-edits.ts';
import { lineage } from './causes/trace.ts';
import type { Finding } from './messages.ts';
import { type Change, shownAnswers } from './results.ts';
import { standingOf } from './sweep/probe.ts';
import type { ChangedAnswer } from './sweep/sweep.ts';
import type { VersionPair } from './versions/version-pair.ts';

/** These say that something was not given, and not that anything is broken. */
const WANTS = ['no-value', 'needs-lisp'];

/** A difference as plain data, with its causes. `aimedAt` is the edit whose search found it. */
export function findingOf(difference: ChangedAnswer, pair: VersionPair, aimedAt?: AuditEdit): Finding {
  const { about, steps, query, before, after, kind, wholeFrame } = difference;
  const { frame, slot, onInstance } = about;
  const holder = standingOf(frame, pair.head.view()) === 'placed' ? pair.head : pair.base;
  const above = lineage(frame, holder.view());
  const { causes, distance } = pair.causes().explain(difference, about, above, aimedAt);
  const isAboutNewName = pair.novelty().isAddition(difference);
  const isBroken = after.error !== undefined && !WANTS.includes(after.error.code);
  const change: Change = {
    frame: printTerm(frame),
    slot: printTerm(slot),
    onInstance,
    kind: isAboutNewName ? 'added' : kind,
    ...(isAboutNewName && !isBroken && { isAddition: true }),
    ...(wholeFrame && { wholeFrame }),
    steps: steps.map((step) => printTerm(step)),
    query: printTerm(query),
    ...shownAnswers(before, after),
    causes,
  };
  return { change, distance, above: [...above.keys()].slice(1).map((name) => printTerm(name)) };
}
