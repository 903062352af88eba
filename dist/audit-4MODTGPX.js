import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  SourceLines,
  columns,
  diffBlock,
  drawing,
  html,
  multiline,
  note,
  pageText,
  problemEntries,
  prompts,
  section,
  whyTree
} from "./chunk-QNLSPJBS.js";
import "./chunk-66NBBVHM.js";
import {
  EVIDENCE_NOTE,
  breaksSomething,
  diffWithNil,
  editRows,
  failsAlone,
  findingText,
  groupsInOrder,
  verdictText,
  witnessNotes
} from "./chunk-F4DKM6M7.js";
import {
  allProblems,
  apartFromRenames,
  auditMood,
  auditSummary,
  causeText
} from "./chunk-FU5WFGAW.js";
import "./chunk-UWA5SXJF.js";
import {
  foldChanges
} from "./chunk-UBFBS3GR.js";
import "./chunk-ID5PLPON.js";
import "./chunk-D3KCD275.js";
import {
  placeText
} from "./chunk-4H3OXDX3.js";
import "./chunk-5Q2BSNO2.js";
import {
  causeKey
} from "./chunk-HXBRJHEX.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import "./chunk-FABSRBXC.js";
import {
  diffArrays
} from "./chunk-FLIIS33G.js";
import "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/report/html/audit.ts
var MOST_DRAWINGS = 60;
var WITNESSES_IN_FULL = 5;
var MOST_OPEN = 10;
var MOST_WORD_EDITS = 200;
var LEGEND = { gone: "gone", new: "new" };
var MOODS = { clean: "good", unsure: "unsure", changed: "bad", failed: "bad" };
var TONES = {
  changed: "bad",
  "not-reached": "unsure",
  "no-difference": "good",
  renamed: "quiet"
};
function changesToDraw(result) {
  return witnessesInFull(result).slice(0, MOST_DRAWINGS);
}
function witnessesInFull(result) {
  const ranked = groupsInOrder(result).flatMap(
    ({ changes }) => foldChanges(changes).slice(0, WITNESSES_IN_FULL).map(({ change }, rank) => ({ change, rank }))
  );
  return ranked.sort((a, b) => a.rank - b.rank).map(({ change }) => change);
}
function writeHtmlAudit(report, output) {
  const [headline, ...summary] = report.exitCode === 2 ? ["The audit could not be done."] : auditSummary(report);
  const hasUndrawn = witnessesInFull(apartFromRenames(report)).length > MOST_DRAWINGS;
  if (hasUndrawn) summary.push(`Only ${MOST_DRAWINGS} witnesses are drawn and explained: --only picks others.`);
  output.write(
    pageText({
      command: "km-test audit",
      tone: MOODS[auditMood(report)],
      headline,
      summary,
      entries: [...problemEntries(allProblems(report)), ...editEntries(report)],
      rest: note(report.edits.some(({ verdict }) => verdict === "no-difference") && EVIDENCE_NOTE)
    })
  );
}
function editEntries(report) {
  const base = new SourceLines((file) => report.texts?.base.get(file));
  const head = new SourceLines((file) => report.texts?.head.get(file));
  const groups = new Map(groupsInOrder(report).map((group) => [causeKey(group.cause), group]));
  const bodyOf = (cause, changes) => {
    const lines = cause && (cause.kind === "removed" ? base.excerpt(cause, "in the base") : head.excerpt(cause));
    const edit = cause && (editBlock(cause) ?? note(causeText(cause)));
    return [cause && columns(section("Edit", edit), section("Source", lines)), witnesses(changes, cause)];
  };
  const entries = [];
  for (const row of editRows(report)) {
    const { edit } = row;
    const nearest = groups.get(causeKey(edit))?.changes ?? [];
    groups.delete(causeKey(edit));
    const elsewhere = row.changes.length - nearest.length;
    const pointer = elsewhere > 0 && `It has a part in ${counted(elsewhere, "answer")} shown under other edits.`;
    entries.push({
      status: verdictText(edit.verdict),
      tone: breaksSomething(row) || failsAlone(row) ? "bad" : TONES[edit.verdict],
      title: edit.kind === "changed" ? edit.subject : causeText(edit),
      place: placeText(edit),
      remark: findingText(row),
      body: [bodyOf(edit, nearest), note(pointer)],
      isOpen: nearest.length > 0 && edit.verdict !== "renamed" && entries.length < MOST_OPEN
    });
  }
  for (const { cause, changes } of groups.values()) {
    const body = bodyOf(cause, changes);
    const remark = counted(changes.length, "answer");
    entries.push({
      status: "changed",
      tone: "bad",
      title: causeText(cause),
      place: cause && placeText(cause),
      remark,
      body
    });
  }
  return entries;
}
function editBlock({ before = "", after = "" }) {
  if (before === "" && after === "") return void 0;
  const wordsOf = (text) => text.split(/([\s()])/).filter(Boolean);
  const pieces = before && after ? diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: MOST_WORD_EDITS }) : void 0;
  const side = (text, other) => pieces?.filter((piece) => !piece[other]).map(({ value, added, removed }) => added || removed ? html`<u>${value.join("")}</u>` : value.join("")) ?? multiline(text);
  return html`<pre class="diff">${before && html`<del>- ${side(before, "added")}</del>`}${after && html`<ins>+ ${side(after, "removed")}</ins>`}</pre>`;
}
function witnesses(changes, cause) {
  const inFull = foldChanges(changes).slice(0, WITNESSES_IN_FULL);
  const shown = new Set(inFull.map(({ change }) => change));
  const rest = changes.filter((change) => !shown.has(change));
  const brief = (change) => html`<div class="part">${columns(prompts([...change.steps, change.query]), diffBlock(diffWithNil(change)))}</div>`;
  return [
    inFull.map((folded) => witnessPart(folded, cause)),
    rest.length > 0 && html`<details class="more"><summary>${counted(rest.length, "more answer")}</summary><div class="body">${rest.map(brief)}</div></details>`
  ];
}
function witnessPart(folded, cause) {
  const { change } = folded;
  const witness = [
    prompts([...change.steps, change.query]),
    diffBlock(diffWithNil(change)),
    witnessNotes(folded, cause).map(note)
  ];
  return html`<div class="part">${columns(
    [section("Witness", witness), section("Why the new answer", whyTree(change.why))],
    section("Instances", drawing(change.graph, LEGEND))
  )}</div>`;
}
export {
  changesToDraw,
  writeHtmlAudit
};
