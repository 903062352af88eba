import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  causeKey
} from "./chunk-HXBRJHEX.js";
import {
  groupBy
} from "./chunk-ZNX6LSGB.js";

// src/common/without-label-numbers.ts
function withoutLabelNumbers(text) {
  return text.replaceAll(/_[^\s()]*/g, (label) => label.replaceAll(/\d+/g, ""));
}

// src/report/audit-groups.ts
function isNewError({ kind, wholeFrame, before, after, error, isExpected }) {
  if (isExpected) return false;
  if (wholeFrame && (kind === "removed" || error?.code === "needs-lisp")) return false;
  return after.startsWith("error: ") && !before.startsWith("error: ");
}
function byNearestCause(changes) {
  return grouped(changes.map((change) => ({ change, cause: change.causes.at(0) })));
}
function byEveryCause(changes) {
  const pairs = changes.flatMap(
    (change) => (change.causes.length > 0 ? change.causes : [void 0]).map((cause, rank) => ({ change, cause, rank }))
  );
  return grouped(pairs.sort((a, b) => a.rank - b.rank));
}
function grouped(pairs) {
  return [...groupBy(pairs, ({ cause }) => causeKey(cause)).values()].map((group) => ({
    cause: group[0].cause,
    changes: group.map(({ change }) => change)
  }));
}
function foldChanges(changes) {
  const byLikeness = /* @__PURE__ */ new Map();
  const ofSlot = /* @__PURE__ */ new Map();
  const origins = new Set(changes.filter(({ inheritedFrom }) => inheritedFrom === void 0).map(slotKey));
  const originOf = ({ inheritedFrom, slot }) => `${inheritedFrom} ${slot}`;
  const isRepeat = (change) => !change.wholeFrame && change.inheritedFrom !== void 0 && origins.has(originOf(change));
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
function slotKey({ frame, slot }) {
  return `${frame} ${slot}`;
}
function likenessOf(change) {
  const { frame, slot, kind, wholeFrame, diff } = change;
  if (wholeFrame) return JSON.stringify([frame, isNewError(change)]);
  const telling = diff.filter((line) => isNewError(change) ? line.kind === "unexpected" : line.kind !== "same");
  const values = telling.map((line) => `${line.kind} ${withoutLabelNumbers(line.text)}`);
  return JSON.stringify([slot, kind, isNewError(change), values.sort()]);
}
function unfolded({ change, repeats, alike, others }) {
  return [change, ...repeats, ...alike, ...others];
}

export {
  withoutLabelNumbers,
  isNewError,
  byNearestCause,
  byEveryCause,
  foldChanges,
  unfolded
};
