import { groupBy, interleaved } from '../common/collections.ts';
import { isErrorLine, withoutLabelNumbers } from '../compare/index.ts';
import { type Cause, type Change, causeKey, wayOf } from '../features/audit/index.ts';
import type { ShownCause } from './audit-edits.ts';

/** A change, and those that a report for people folds into it. */
export interface FoldedChange {
  readonly change: Change;
  /** The same change in subclasses and instances of its frame. */
  readonly repeats: Change[];
  /** The same values came and went in the same slot, in other scenarios or frames. */
  readonly alike: Change[];
  /** If the frame was added or removed, its other answers. */
  readonly others: Change[];
}

export interface CauseGroup {
  /** Absent for changes that no edit explains. */
  readonly cause: ShownCause | undefined;
  readonly changes: readonly Change[];
}

/**
 * An answer has become an error. Nothing is broken if it is about a frame that was removed, or about a new one that only
 * lacks a Lisp function, as every class under an old rule that calls it does.
 */
export function isNewError({ kind, wholeFrame, before, after, error, isExpected }: Change): boolean {
  if (isExpected) return false;
  if (wholeFrame && (kind === 'removed' || error?.code === 'needs-lisp')) return false;
  return isErrorLine(after) && !isErrorLine(before);
}

/** What a reviewer needs to see first comes first. */
export const CONCERNS = { newError: 0, loss: 1, gain: 2, newName: 3 };

export function concernOf(change: Change): number {
  if (change.isAboutNewName) return CONCERNS.newName;
  if (isNewError(change)) return CONCERNS.newError;
  return change.diff.some(({ kind }) => kind === 'missing') ? CONCERNS.loss : CONCERNS.gain;
}

/** New errors in what the base had, then its other changes, then errors in what is new. Each kind keeps its order. */
export function inOrderOfConcern(changes: readonly Change[]): Change[] {
  const rankOf = (change: Change): number => (concernOf(change) === CONCERNS.gain ? CONCERNS.loss : concernOf(change));
  return changes.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** Each change under every one of its causes. Nearest causes come first. */
export function byEveryCause(changes: readonly Change[]): CauseGroup[] {
  const causesOf = ({ causes }: Change): readonly (Cause | undefined)[] => (causes.length > 0 ? causes : [undefined]);
  const pairs = interleaved(changes.map((change) => causesOf(change).map((cause) => ({ change, cause }))));
  return [...groupBy(pairs, ({ cause }) => causeKey(cause)).values()].map((group) => ({
    cause: group[0].cause,
    changes: group.map(({ change }) => change),
  }));
}

/** One change stands for all that are like it. They come in order of concern. */
export function foldChanges(changes: readonly Change[]): FoldedChange[] {
  const keyOf = (frame: string | undefined, change: Change): string => `${frame} ${wayOf(change)}`;
  const origins = new Set(changes.filter((each) => !each.inheritedFrom).map((each) => keyOf(each.frame, each)));
  const isRepeat = (change: Change): boolean =>
    !change.wholeFrame && change.inheritedFrom !== undefined && origins.has(keyOf(change.inheritedFrom, change));
  const byLikeness = new Map<string, FoldedChange>();
  const ofOrigin = new Map<string, FoldedChange>();
  for (const change of inOrderOfConcern(changes.filter((each) => !isRepeat(each)))) {
    const likeness = likenessOf(change);
    const known = byLikeness.get(likeness);
    const entry = known ?? { change, repeats: [], alike: [], others: [] };
    if (known) (change.wholeFrame ? known.others : known.alike).push(change);
    byLikeness.set(likeness, entry);
    ofOrigin.set(keyOf(change.frame, change), entry);
  }
  for (const change of changes.filter(isRepeat)) {
    const entry = ofOrigin.get(keyOf(change.inheritedFrom, change));
    // The subclass of a frame that is merely alike is no subclass of the one that is shown.
    (entry?.change.frame === change.inheritedFrom ? entry?.repeats : entry?.alike)?.push(change);
  }
  return [...byLikeness.values()];
}

/** Labels lose their numbers. A new error is never folded into a change that is none. */
function likenessOf(change: Change): string {
  const { frame, slot, kind, wholeFrame, diff } = change;
  if (wholeFrame) return JSON.stringify([frame, isNewError(change)]);
  const telling = diff.filter((line) => (isNewError(change) ? line.kind === 'unexpected' : line.kind !== 'same'));
  const values = telling.map((line) => `${line.kind} ${withoutLabelNumbers(line.text)}`);
  return JSON.stringify([slot, kind, concernOf(change), isNewError(change), values.sort()]);
}

/** The changes that this one stands for, itself among them. */
export function unfolded({ change, repeats, alike, others }: FoldedChange): Change[] {
  return [change, ...repeats, ...alike, ...others];
}
