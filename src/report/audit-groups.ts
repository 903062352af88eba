import { groupBy, interleaved } from '../common/collections.ts';
import { withoutLabelNumbers } from '../compare/index.ts';
import { type Cause, type Change, causeKey } from '../features/audit/index.ts';

/** A change, and those that a report for people folds into it. */
export interface FoldedChange {
  readonly change: Change;
  /** The same change in subclasses and instances. */
  readonly repeats: Change[];
  /** The same values came and went in the same slot, in other scenarios. */
  readonly alike: Change[];
  /** If the frame was added or removed, its other answers. */
  readonly others: Change[];
}

export interface CauseGroup {
  /** Absent for changes that no edit explains. */
  readonly cause: Cause | undefined;
  readonly changes: readonly Change[];
}

/**
 * An answer has become an error. Nothing is broken if it is about a frame that was removed, or about a new one that only
 * lacks a Lisp function, as every class under an old rule that calls it does.
 */
export function isNewError({ kind, wholeFrame, before, after, error, isExpected }: Change): boolean {
  if (isExpected) return false;
  if (wholeFrame && (kind === 'removed' || error?.code === 'needs-lisp')) return false;
  return after.startsWith('error: ') && !before.startsWith('error: ');
}

/** Each change once, under its nearest cause. */
export function byNearestCause(changes: readonly Change[]): CauseGroup[] {
  return grouped(changes.map((change) => ({ change, cause: change.causes.at(0) })));
}

/** Each change under every one of its causes. Nearest causes come first. */
export function byEveryCause(changes: readonly Change[]): CauseGroup[] {
  const causesOf = ({ causes }: Change): readonly (Cause | undefined)[] => (causes.length > 0 ? causes : [undefined]);
  return grouped(interleaved(changes.map((change) => causesOf(change).map((cause) => ({ change, cause })))));
}

function grouped(pairs: readonly { change: Change; cause: Cause | undefined }[]): CauseGroup[] {
  return [...groupBy(pairs, ({ cause }) => causeKey(cause)).values()].map((group) => ({
    cause: group[0].cause,
    changes: group.map(({ change }) => change),
  }));
}

/** One change stands for all that are like it. New errors come first. */
export function foldChanges(changes: readonly Change[]): FoldedChange[] {
  const byLikeness = new Map<string, FoldedChange>();
  const ofSlot = new Map<string, FoldedChange>();
  const origins = new Set(changes.filter(({ inheritedFrom }) => inheritedFrom === undefined).map(slotKey));
  const originOf = ({ inheritedFrom, slot }: Change): string => `${inheritedFrom} ${slot}`;
  const isRepeat = (change: Change): boolean =>
    !change.wholeFrame && change.inheritedFrom !== undefined && origins.has(originOf(change));
  for (const change of changes.filter((each) => !isRepeat(each))) {
    const likeness = likenessOf(change);
    const known = byLikeness.get(likeness);
    const entry = known ?? { change, repeats: [], alike: [], others: [] };
    if (known) (change.wholeFrame ? known.others : known.alike).push(change);
    byLikeness.set(likeness, entry);
    ofSlot.set(slotKey(change), entry);
  }
  for (const change of changes.filter(isRepeat)) ofSlot.get(originOf(change))?.repeats.push(change);
  return [...byLikeness.values()].sort((a, b) => Number(isNewError(b.change)) - Number(isNewError(a.change)));
}

function slotKey({ frame, slot }: Change): string {
  return `${frame} ${slot}`;
}

/** Labels lose their numbers. A new error is never folded into a change that is none. */
function likenessOf(change: Change): string {
  const { frame, slot, kind, wholeFrame, diff } = change;
  if (wholeFrame) return JSON.stringify([frame, isNewError(change)]);
  const telling = diff.filter((line) => (isNewError(change) ? line.kind === 'unexpected' : line.kind !== 'same'));
  const values = telling.map((line) => `${line.kind} ${withoutLabelNumbers(line.text)}`);
  return JSON.stringify([slot, kind, isNewError(change), values.sort()]);
}

/** The changes that this one stands for, itself among them. */
export function unfolded({ change, repeats, alike, others }: FoldedChange): Change[] {
  return [change, ...repeats, ...alike, ...others];
}
