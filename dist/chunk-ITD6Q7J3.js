import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  placeText
} from "./chunk-4H3OXDX3.js";
import {
  indent,
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  clip
} from "./chunk-FABSRBXC.js";
import {
  groupBy
} from "./chunk-ZNX6LSGB.js";

// src/report/failure-causes.ts
var FAILURES_LISTED = 5;
var LONGEST_TEXT = 200;
function sharedCauses(failures, audit) {
  const editsBehind = editFinder(audit);
  const traced = failures.map((failure) => {
    const edits = editsBehind(failure);
    return { failure, origins: edits.length > 0 ? edits : ownOrigins(failure) };
  });
  const uses = groupBy(
    traced.flatMap(({ origins }) => [...new Set(origins.map(lineOf))]),
    (place) => place
  );
  const weight = (origin) => uses.get(lineOf(origin))?.length ?? 0;
  const placed = traced.flatMap(
    ({ failure, origins }) => origins.toSorted((a, b) => weight(b) - weight(a)).slice(0, 1).map((origin) => ({ failure, origin }))
  );
  return [...groupBy(placed, ({ origin }) => lineOf(origin)).values()].filter((group) => group.length > 1).map((group) => ({ ...group[0].origin, failures: group.map(({ failure }) => failure) })).sort((a, b) => b.failures.length - a.failures.length);
}
function lineOf({ file, line }) {
  return placeText({ file, line });
}
function ownOrigins({ file: spec, query, error, sources = [] }) {
  if (query === void 0) return [];
  if (error?.file !== void 0 && error.line !== void 0 && error.file !== spec) {
    return [{ file: error.file, line: error.line, text: error.message }];
  }
  const blamed = sources.length === 1 ? sources : sources.filter(({ role }) => role === "gave");
  return blamed.map(({ file, line, rule }) => ({ file, line, text: rule }));
}
function editFinder({ edits, changes } = { edits: [], changes: [] }) {
  const suspects = edits.filter(({ kind }) => kind !== "moved");
  const bySubject = groupBy(suspects, ({ subject }) => subject);
  const byLine = groupBy(
    suspects.filter(({ kind }) => kind !== "removed"),
    lineOf
  );
  const byQuery = groupBy(changes, ({ query }) => query);
  const ofRule = (source) => bySubject.get(source.rule.split(": ", 1)[0]) ?? byLine.get(lineOf(source)) ?? [];
  return ({ query, error, sources = [] }) => {
    const onError = error && byLine.get(lineOf(error));
    const ofQuery = byQuery.get(query ?? "")?.flatMap(({ causes }) => causes);
    const found = [...onError ?? [], ...sources.flatMap(ofRule), ...ofQuery ?? []];
    return found.map(({ file, line, kind, subject }) => ({ file, line, text: `${kind} ${subject}` }));
  };
}
function sharedCauseTitle(cause) {
  return `${counted(cause.failures.length, "failure")} lead back to ${lineOf(cause)}`;
}
function sharedCauseLines({ text, failures }, style) {
  const places = failures.slice(0, FAILURES_LISTED).map((failure) => `${placeText(failure)} ${failure.test}`);
  if (failures.length > FAILURES_LISTED) places.push(`and ${failures.length - FAILURES_LISTED} more`);
  const [first, ...rest] = [text, ...places].map((line) => printable(clip(line, LONGEST_TEXT)));
  return [style.dim(first), ...indent(rest)];
}

export {
  sharedCauses,
  sharedCauseTitle,
  sharedCauseLines
};
