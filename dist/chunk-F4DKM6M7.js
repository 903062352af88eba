import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  allProblems,
  apartFromRenames,
  causeText,
  frameTally
} from "./chunk-FU5WFGAW.js";
import {
  byEveryCause,
  byNearestCause,
  foldChanges,
  isNewError,
  unfolded
} from "./chunk-UBFBS3GR.js";
import {
  queryLines
} from "./chunk-ID5PLPON.js";
import {
  prettyDiff
} from "./chunk-D3KCD275.js";
import {
  listed,
  placeText
} from "./chunk-4H3OXDX3.js";
import {
  indent,
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  causeKey
} from "./chunk-HXBRJHEX.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  clip
} from "./chunk-FABSRBXC.js";
import {
  groupBy,
  isError
} from "./chunk-ZNX6LSGB.js";

// src/audit/verdicts.ts
function judgeEdits(overview, searched, changes, partial) {
  const causes = new Map(changes.flatMap((change) => change.causes).map((cause) => [causeKey(cause), cause]));
  const { comments } = overview;
  const needed = /* @__PURE__ */ new Set();
  const judged = overview.edits.flatMap(({ cause, isTentative, isLeftOut }, index) => {
    const { reached = 0, obstacle } = searched.get(index) ?? {};
    if (causes.has(causeKey(cause))) return [{ ...cause, verdict: "changed" }];
    if (isTentative) return [];
    if (isLeftOut) return [{ ...cause, verdict: "not-reached", reason: "It lies outside what --only names." }];
    if (obstacle === void 0) return [{ ...cause, verdict: "no-difference", scenarios: reached }];
    needed.add(index);
    const comment = comments.find(({ edits }) => edits.includes(index));
    return [{ ...cause, verdict: "not-reached", reason: obstacle, ...comment && { allowed: comment.reason } }];
  });
  for (const { cause } of overview.edits) causes.delete(causeKey(cause));
  const others = partial?.shard ? [] : [...causes.values()];
  const unused = partial ? [] : comments.filter(({ edits }) => !edits.some((index) => needed.has(index)));
  return {
    edits: [...judged, ...others.map((cause) => ({ ...cause, verdict: "changed" }))],
    warnings: unused.flatMap(({ warning }) => warning ?? [])
  };
}
function isUnchecked({ verdict, allowed }) {
  return verdict === "not-reached" && allowed === void 0;
}
function exitCodeOf({ changes, edits, problems }) {
  const fails = (edit) => edit.verdict === "renamed" || isUnchecked(edit);
  return changes.length > 0 || edits.some(fails) || problems.some(isError) ? 1 : 0;
}

// src/report/edit-table.ts
var ROWS_SHOWN = { changed: 100, "not-reached": Infinity, "no-difference": 100, renamed: 3 };
var VERDICT_ORDER = ["changed", "not-reached", "no-difference", "renamed"];
var WIDEST_COLUMN = 60;
var LONGEST_SUBJECT = 200;
var EVIDENCE_NOTE = '"no difference" is evidence, not proof: another scenario may still tell the versions apart.';
var ALLOW_NOTE = 'To reach an edit, add a test that uses it. If none can, put "; km-test allow not-reached: REASON" on the line above it.';
function editRows(report) {
  const changesOf = new Map(byEveryCause(report.changes).map(({ cause, changes }) => [causeKey(cause), changes]));
  const lineOf = ({ file, line }) => placeText({ file, line });
  const faultyLines = new Set(allProblems(report).filter(isError).map(lineOf));
  const shown = new Set(report.changes.map(({ renamedFrom }) => renamedFrom));
  const unshown = new Set(report.renames?.filter(({ from }) => !shown.has(from)).map(lineOf));
  const rows = report.edits.map((edit) => {
    const changes = changesOf.get(causeKey(edit)) ?? [];
    const isFaulty = edit.kind !== "removed" && faultyLines.has(lineOf(edit));
    const isUnshownRename = edit.verdict === "renamed" && changes.length === 0 && unshown.has(lineOf(edit));
    return { edit, changes, newErrors: changes.filter(isNewError).length, isFaulty, isUnshownRename };
  });
  return rows.sort(
    (a, b) => Number(breaksSomething(b)) - Number(breaksSomething(a)) || VERDICT_ORDER.indexOf(a.edit.verdict) - VERDICT_ORDER.indexOf(b.edit.verdict) || b.changes.length - a.changes.length
  );
}
function breaksSomething({ newErrors, isFaulty }) {
  return newErrors > 0 || isFaulty;
}
function failsAlone({ edit, isUnshownRename }) {
  return isUnchecked(edit) || isUnshownRename;
}
function groupsInOrder(report) {
  const ranks = new Map(editRows(report).map(({ edit }, rank) => [causeKey(edit), rank]));
  const rankOf = ({ cause }) => ranks.get(causeKey(cause)) ?? ranks.size;
  return byNearestCause(report.changes).sort((a, b) => rankOf(a) - rankOf(b));
}
function editTable(report) {
  const rows = editRows(apartFromRenames(report));
  const hidden = /* @__PURE__ */ new Set();
  const notes = [];
  for (const [verdict, alike] of groupBy(rows, ({ edit }) => edit.verdict)) {
    const rest = alike.slice(ROWS_SHOWN[verdict]);
    for (const row of rest) hidden.add(row);
    if (rest.length === 0) continue;
    notes.push(
      `And ${counted(rest.length, "more edit")} with the verdict "${verdictText(verdict)}": --reporter json lists them all.`
    );
  }
  if (rows.some(({ edit }) => edit.verdict === "no-difference")) notes.push(EVIDENCE_NOTE);
  if (report.partial?.only === void 0 && rows.some(({ edit }) => isUnchecked(edit))) notes.push(ALLOW_NOTE);
  return { rows: rows.filter((row) => !hidden.has(row)), notes };
}
function verdictText(verdict) {
  return verdict.replace("-", " ");
}
function findingText({ edit, changes, newErrors, isFaulty }) {
  const errors = newErrors === 0 ? "" : `, ${newErrors} now ${newErrors === 1 ? "an error" : "errors"}`;
  const finding = {
    changed: `${counted(changes.length, "answer")}${errors}`,
    "no-difference": `the same answers in ${counted(edit.scenarios ?? 0, "scenario")}`,
    "not-reached": `${edit.reason ?? "No scenario evaluated it."}${edit.allowed === void 0 ? "" : ` Allowed: ${edit.allowed}`}`,
    renamed: "part of a consistent rename"
  }[edit.verdict];
  return isFaulty ? `a new error on this line; ${finding}` : finding;
}
var EDIT_COLUMNS = ["Verdict", "Where", "Edit", "Found"];
function editCells(row) {
  const { edit } = row;
  return [verdictText(edit.verdict), placeText(edit), clip(causeText(edit), LONGEST_SUBJECT), findingText(row)];
}
function editTableLines(report, style) {
  const { rows, notes } = editTable(report);
  if (rows.length === 0) return [];
  const texts = [EDIT_COLUMNS, ...rows.map((row) => editCells(row).map(printable))];
  const widths = EDIT_COLUMNS.map(
    (_, column) => texts.reduce((widest, { [column]: { length } }) => length > WIDEST_COLUMN ? widest : Math.max(widest, length), 0)
  );
  const [header, ...lines] = texts.map(
    (cells) => cells.map((cell, column) => cell.padEnd(widths[column])).join("  ").trimEnd()
  );
  const painted = lines.map((line, index) => {
    if (breaksSomething(rows[index]) || isUnchecked(rows[index].edit)) return style.red(line);
    return rows[index].edit.verdict === "not-reached" ? style.yellow(line) : line;
  });
  return [style.dim(header), ...painted, ...notes.map(style.dim)];
}

// src/report/witness-text.ts
var LONGEST_EDIT = 200;
var EDIT_CONTEXT = 40;
var DIFF_LINES_SHOWN = 20;
var OTHER_CAUSES_LISTED = 3;
var WITNESSES_SHOWN = 30;
var WITNESSES_OF_AN_EDIT = 5;
function excerptOf(all) {
  const groups = all.slice(0, WITNESSES_SHOWN);
  const witnessesEach = Math.min(WITNESSES_OF_AN_EDIT, Math.floor(WITNESSES_SHOWN / groups.length));
  const rest = all.length - groups.length;
  const note = `The witnesses of ${counted(rest, "more edit")} are not shown: --reporter json lists them all.`;
  return { groups, witnessesEach, notes: rest === 0 ? [] : [note] };
}
function groupLines({ cause, changes }, style, most = WITNESSES_OF_AN_EDIT) {
  const folded = foldChanges(changes);
  const blocks = [
    cause ? editLines(cause, style) : [],
    ...folded.slice(0, most).map((each) => witnessLines(each, cause, style)),
    restLines(folded.slice(most).flatMap(unfolded), style)
  ];
  return blocks.filter((lines) => lines.length > 0).flatMap((lines, index) => index === 0 ? lines : ["", ...lines]);
}
function editLines(cause, style) {
  const side = (label, text) => text === void 0 ? [] : [style.dim(printable(`${label} ${clip(text, LONGEST_EDIT)}`))];
  const isReplaced = Boolean(cause.before && cause.after);
  const [before, after] = fromDifference(cause.before, cause.after);
  return [...side(isReplaced ? "was:" : "removed:", before), ...side(isReplaced ? "now:" : "added:", after)];
}
function fromDifference(before, after) {
  if (before === void 0 || after === void 0) return [before, after];
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  const start = shared > LONGEST_EDIT / 2 ? before.lastIndexOf(" ", shared - EDIT_CONTEXT) : -1;
  return [before, after].map((text) => start < 0 ? text : `\u2026${text.slice(start)}`);
}
function witnessLines(folded, shownCause, style) {
  const { steps, query } = folded.change;
  const notes = witnessNotes(folded, shownCause).map((note) => style.dim(printable(note)));
  return [
    ...[...steps, query].flatMap((form) => queryLines(form, style)),
    ...indent([...diffLines(folded.change, style), ...notes])
  ];
}
function witnessNotes(folded, shownCause) {
  const { baseQuery, error, causes } = folded.change;
  const others = causes.filter((cause) => causeKey(cause) !== causeKey(shownCause));
  const notes = [
    error && clip([placeText(error), error.message].filter(Boolean).join(": "), LONGEST_EDIT),
    baseQuery !== void 0 && "the base was asked in the old names",
    ...foldNotes(folded),
    others.length > 0 && `also depends on ${listed([...new Set(others.map(placeText))], OTHER_CAUSES_LISTED)}`
  ];
  return notes.flatMap((note) => note || []);
}
function diffWithNil({ before, after, diff }) {
  const nil = (kind, answer) => answer === "NIL" && before !== after ? [{ kind, text: answer }] : [];
  return [...nil("missing", before), ...diff, ...nil("unexpected", after)];
}
function diffLines(change, style) {
  const lines = prettyDiff(diffWithNil(change), style);
  if (lines.length <= DIFF_LINES_SHOWN + 1) return lines;
  const gap = style.dim(`  \u2026 ${lines.length - DIFF_LINES_SHOWN} more lines`);
  return [...lines.slice(0, DIFF_LINES_SHOWN / 2), gap, ...lines.slice(-DIFF_LINES_SHOWN / 2)];
}
function foldNotes({ change: { kind, frame, slot, wholeFrame }, repeats, alike, others }) {
  const notes = [];
  const rest = others.length === 0 ? "" : `, with ${counted(others.length, "more answer")}`;
  if (kind !== "changed") notes.push(wholeFrame ? `${frame} is ${kind}${rest}` : `the slot ${slot} is ${kind}`);
  if (repeats.length > 0)
    notes.push(`and ${frameTally(repeats, "subclass", "subclasses")}: ${namesIn(repeats, "frame")}`);
  if (alike.length > 0) notes.push(`and ${alike.length} more alike, about ${namesIn(alike, "frame")}`);
  return notes;
}
function restLines(changes, style) {
  if (changes.length === 0) return [];
  const text = `And ${counted(changes.length, "more answer")}, about ${namesIn(changes, "slot")}: --reporter json lists them all.`;
  return [style.dim(printable(text))];
}
function namesIn(changes, field) {
  return listed([...new Set(changes.map((change) => change[field]))]);
}

export {
  judgeEdits,
  isUnchecked,
  exitCodeOf,
  EVIDENCE_NOTE,
  editRows,
  breaksSomething,
  failsAlone,
  groupsInOrder,
  editTable,
  verdictText,
  findingText,
  EDIT_COLUMNS,
  editCells,
  editTableLines,
  excerptOf,
  groupLines,
  editLines,
  witnessNotes,
  diffWithNil
};
