import type { Cause, Change } from '../audit/results.ts';
import { groupBy } from '../common/group-by.ts';

/** A change, and those that a report for people folds into it. */
export interface FoldedChange {
  readonly change: Change;
  /** The same change in subclasses and instances. */
  readonly repeats: Change[];
  /** If the frame was added or removed, its other answers. */
  readonly others: Change[];
}

export interface CauseGroup {
  /** Absent for changes that no edit explains. */
  readonly cause: Cause | undefined;
  readonly changes: readonly Change[];
}

/** Each change once, under its nearest cause. */
export function byNearestCause(changes: readonly Change[]): CauseGroup[] {
  return grouped(changes.map((change) => ({ change, cause: change.causes.at(0) })));
}

/** Each change under every one of its causes. Nearest causes come first. */
export function byEveryCause(changes: readonly Change[]): CauseGroup[] {
  const pairs = changes.flatMap((change) =>
    (change.causes.length > 0 ? change.causes : [undefined]).map((cause, rank) => ({ change, cause, rank })),
  );
  return grouped(pairs.sort((a, b) => a.rank - b.rank));
}

function grouped(pairs: readonly { change: Change; cause: Cause | undefined }[]): CauseGroup[] {
  return [...groupBy(pairs, ({ cause }) => JSON.stringify(cause)).values()].map((group) => ({
    cause: group[0].cause,
    changes: group.map(({ change }) => change),
  }));
}

export function foldChanges(changes: readonly Change[]): FoldedChange[] {
  const ofFrame = new Map<string, FoldedChange>();
  const ofSlot = new Map<string, FoldedChange>();
  const shown = new Set(changes.map(({ frame, slot }) => `${frame} ${slot}`));
  const isRepeat = ({ inheritedFrom, slot, wholeFrame }: Change): boolean =>
    !wholeFrame && inheritedFrom !== undefined && shown.has(`${inheritedFrom} ${slot}`);
  const folded: FoldedChange[] = [];
  for (const change of changes.filter((each) => !isRepeat(each))) {
    let entry = change.wholeFrame ? ofFrame.get(change.frame) : undefined;
    if (entry) {
      entry.others.push(change);
    } else {
      entry = { change, repeats: [], others: [] };
      folded.push(entry);
    }
    ofFrame.set(change.frame, entry);
    ofSlot.set(`${change.frame} ${change.slot}`, entry);
  }
  for (const change of changes.filter(isRepeat)) {
    ofSlot.get(`${change.inheritedFrom} ${change.slot}`)?.repeats.push(change);
  }
  return folded;
}
