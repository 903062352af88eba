import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  byEveryCause,
  isNewError
} from "./chunk-UBFBS3GR.js";
import {
  countProblems,
  listed,
  placeText
} from "./chunk-4H3OXDX3.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  isError
} from "./chunk-ZNX6LSGB.js";

// src/report/audit-text.ts
var ERRORS_LISTED = 2;
var COMMIT_DIGITS = 10;
var NOT_OF_LOADING = ["errors-off", "unused-allow", "base"];
function allProblems({ problems, lint = [] }) {
  return [...problems, ...lint];
}
function hasNewError(report) {
  return report.changes.some(isNewError) || allProblems(report).some(isError);
}
function auditMood(report) {
  const { exitCode, changes, edits, summary, partial } = report;
  if (exitCode === 2 || hasNewError(report)) return "failed";
  if (changes.length > 0 || summary.notReached > 0 || exitCode === 1) return "changed";
  return edits.some(({ allowed }) => allowed !== void 0) || partial ? "unsure" : "clean";
}
function auditSummary(report) {
  const rest = apartFromRenames(report);
  const renames = (report.renames ?? []).map((rename) => `${placeText(rename)}: ${renameText(rename)}`);
  return [headline(rest), ...renames, reasons(rest), extent(report), ...partialNote(report)];
}
function renameText({ from, to, uses }) {
  return `renamed ${from} to ${to}, in ${counted(uses, "use")}`;
}
function apartFromRenames(report) {
  if (report.renames === void 0) return report;
  const changes = report.changes.filter(({ renamedFrom }) => renamedFrom === void 0);
  const edits = report.edits.filter(({ verdict }) => verdict !== "renamed");
  return { ...report, changes, edits, summary: { ...report.summary, changed: changes.length, edits: edits.length } };
}
function headline(result) {
  const { changes, comparison, summary, partial, renames } = result;
  const where = comparison?.head ? ` at ${revisionText(comparison.head.name)}` : "";
  const period = `${where} since ${baseText(result)}`;
  const aside = renames ? `Apart from ${counted(renames.length, "rename")}, ` : "";
  const label = `${partial ? "Partial audit: " : ""}${aside}`;
  const unreached = `${summary.notReached} of ${counted(summary.edits, "edit")} ${wasOrWere(summary.notReached)} not reached`;
  const allowed = result.edits.filter((edit) => edit.allowed !== void 0).length;
  const excused = allowed === 0 ? "" : ` ${counted(allowed, "edit")} ${wasOrWere(allowed)} not reached, which the KB allows.`;
  if (changes.length > 0) {
    const errors = changes.filter(isNewError).length;
    const toErrors = errors === 0 ? "" : `, ${errors} to ${errors === 1 ? "an error" : "errors"}`;
    return `${label}${changeTally(changes)}${period}${toErrors}.${summary.notReached > 0 ? ` ${unreached}.` : ""}${excused}`;
  }
  if (summary.notReached === 0) return `${label}${renames ? "no" : "No"} answer changed${period}.${excused}`;
  return `${label}${unreached}, so answers may have changed${period}, although no question showed it.${excused}`;
}
function wasOrWere(count) {
  return count === 1 ? "was" : "were";
}
function partialNote({ partial }) {
  if (partial === void 0) return [];
  const { shard, only = [] } = partial;
  const limits = [shard && `shard ${shard.index} of ${shard.count}`, only.length > 0 && `only ${listed(only)}`];
  return [`This audit is partial (${limits.filter(Boolean).join("; ")}), and says nothing of the rest.`];
}
function baseText({ base, comparison }) {
  if (comparison === void 0) return base;
  const name = revisionText(comparison.name);
  return comparison.isMergeBase ? `the merge base with ${name} (${revisionText(comparison.base)})` : name;
}
function revisionText(name) {
  return /^[0-9a-f]{40,64}$/.test(name) ? name.slice(0, COMMIT_DIGITS) : name;
}
function changeTally(changes) {
  return `${counted(changes.length, "answer")} changed in ${frameTally(changes, "class", "classes")}`;
}
function frameTally(changes, noun, plural) {
  const count = (some) => new Set(some.map(({ frame }) => frame)).size;
  const classes = count(changes.filter(isOfClass));
  const instances = count(changes.filter((each) => !isOfClass(each)));
  return [classes > 0 && counted(classes, noun, plural), instances > 0 && counted(instances, "instance")].filter(Boolean).join(" and ");
}
function isOfClass({ onInstance, slot }) {
  return onInstance || slot === "superclasses";
}
function reasons(report) {
  const { problems, oldErrors, lint = [] } = report;
  const old = oldErrors === 0 ? "" : ` (${counted(oldErrors, "old one")}: see km-test lint)`;
  const { errors, warnings } = countProblems(lint);
  const findings = [
    errors > 0 && counted(errors, "new lint error"),
    warnings > 0 && counted(warnings, "new lint warning")
  ];
  const linting = findings.filter(Boolean).join(" and ");
  const isLoadingMoot = errors > 0 && problems.length === 0;
  const sentences = [editsText(report), !isLoadingMoot && `${loadingText(problems)}${old}`, linting];
  return `${sentences.filter(Boolean).join(". ")}.`;
}
function editsText({ changes, edits }) {
  const causes = byEveryCause(changes).flatMap(({ cause }) => cause ?? []);
  if (causes.length === 0) return edits.length === 0 ? "" : `${counted(edits.length, "edit")}, ${whereText(edits)}`;
  const share = edits.length > causes.length ? `${causes.length} of ${edits.length} edits` : counted(causes.length, "edit");
  return `Caused by ${share}, ${whereText(causes)}`;
}
function whereText(edits) {
  const files = new Set(edits.map(({ file }) => file));
  return edits.length === 1 ? `at ${placeText(edits[0])}` : `in ${counted(files.size, "file")}`;
}
function loadingText(problems) {
  const { errors } = countProblems(problems.filter(({ code }) => !NOT_OF_LOADING.includes(code)));
  if (errors > 0) return counted(errors, "new load error");
  const areErrorsOff = problems.some(({ code }) => code === "errors-off");
  return areErrorsOff ? "Load errors are unchecked, as the KB switches errors off" : "No new load errors";
}
function extent({ summary, unchecked: errors }) {
  const { probes, outOfReach, unchecked, runaway } = summary;
  const commonest = listed(
    errors.map(({ error, count }) => `${count} ${error}`),
    ERRORS_LISTED,
    "\u2026"
  );
  const parts = [
    `${counted(probes - outOfReach, "question")} asked`,
    outOfReach > 0 && `${outOfReach} left out, as they cannot meet an edit`,
    unchecked > 0 && `${unchecked} unchecked, as they fail in both versions (${commonest})`,
    runaway > 0 && `${runaway} ran away and ${wasOrWere(runaway)} cut short`
  ];
  return `${parts.filter(Boolean).join("; ")}.`;
}
function causeText(cause) {
  return cause ? `${cause.kind} ${cause.subject}` : "no edit was found to explain these";
}
function causeHeading(cause) {
  return cause ? `${placeText(cause)}: ${causeText(cause)}` : causeText(cause);
}

export {
  allProblems,
  hasNewError,
  auditMood,
  auditSummary,
  renameText,
  apartFromRenames,
  changeTally,
  frameTally,
  causeText,
  causeHeading
};
