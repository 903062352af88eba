import { closureOf } from '../../common/collections.ts';
import { sameError } from '../../compare/index.ts';
import { type Problem, printTerm } from '../../km/index.ts';
import { replaced } from '../../search/forms.ts';
import type { AuditEdit } from './causes/audit-edits.ts';
import { lineage } from './causes/trace.ts';
import type { Finding } from './messages.ts';
import { type Change, shownAnswers } from './results.ts';
import { standingOf } from './sweep/probe.ts';
import type { ChangedAnswer } from './sweep/sweep.ts';
import type { VersionPair } from './versions/version-pair.ts';

/** These say that something was not given, and not that anything is broken. */
const WANTS = ['no-value', 'needs-lisp'];

export function isFault(error: Problem | undefined): error is Problem {
  return error !== undefined && !WANTS.includes(error.code);
}

/** A difference as plain data, with its causes. `aimedAt` is the edit whose search found it. */
export function findingOf(difference: ChangedAnswer, pair: VersionPair, aimedAt?: AuditEdit): Finding {
  const { about, steps, query, before, after, kind, wholeFrame } = difference;
  const { frame, slot, onInstance } = about;
  const holder = standingOf(frame, pair.head.view()) === 'placed' ? pair.head : pair.base;
  const above = lineage(frame, holder.view());
  const isOfClass = !onInstance && holder.view().isClass(frame);
  const novelty = pair.novelty();
  const isAboutNewName = novelty.isAddition(difference);
  const isAddition = isAboutNewName && !isBroken(difference, pair);
  const isLikely = isAddition ? (edit: AuditEdit) => novelty.mayAdd(edit, difference) : undefined;
  const { causes, distances } = pair.causes().explain(difference, about, above, { aimedAt, isLikely });
  const change: Change = {
    frame: printTerm(frame),
    slot: printTerm(slot),
    onInstance,
    ...(isOfClass && { isOfClass }),
    kind: isAboutNewName ? 'added' : kind,
    ...(isAboutNewName && { isAboutNewName }),
    ...(isAddition && { isAddition }),
    ...(wholeFrame && { wholeFrame }),
    steps: steps.map((step) => printTerm(step)),
    query: printTerm(query),
    ...shownAnswers(before, after),
    causes,
  };
  return { change, distances, above: [...above.keys()].slice(1).map((name) => printTerm(name)) };
}

/** True if an answer about a new name is an error, unless its new class only inherits that from an old one. */
function isBroken({ about, steps, query, after: { error } }: ChangedAnswer, pair: VersionPair): boolean {
  if (!isFault(error)) return false;
  const { head, vocabulary } = pair;
  if (!about.onInstance || !vocabulary.isNew(about.frame) || vocabulary.isNew(about.slot)) return true;
  const above = closureOf([about.frame], (name) => (vocabulary.isNew(name) ? head.view().superclassesOf(name) : []));
  return ![...above].some((name) => {
    if (vocabulary.isNew(name)) return false;
    const theirs = head.run([...steps, query].map((form) => replaced(form, new Map([[about.frame, name]])))).error;
    return sameError(theirs, error) && theirs?.file === error.file && theirs?.line === error.line;
  });
}
