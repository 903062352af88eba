import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyDiff
} from "./chunk-6N57KD5F.js";
import {
  TapWriter,
  junitXml,
  markdownCode,
  markdownText,
  problemAnnotation,
  problemCase,
  problemJson,
  problemSections,
  publishToGitHub,
  writeJson
} from "./chunk-HUGI2UWF.js";
import {
  Refusal,
  badBase,
  commitOf,
  gitFields,
  isShallow,
  isWithin,
  nearestFolder,
  readTree,
  readVersion,
  realPath,
  rebased,
  tryGit
} from "./chunk-XZGCFIWF.js";
import {
  secondsSince
} from "./chunk-YR4OOC4L.js";
import {
  WorkerPool
} from "./chunk-YBHCUGIB.js";
import {
  displayPath,
  expandKb,
  isLispFile,
  missingKb,
  stat
} from "./chunk-KPLFTICV.js";
import {
  explainRefusal,
  openOutputs,
  render
} from "./chunk-D4GHTHNW.js";
import {
  countProblems,
  prettyProblems
} from "./chunk-EG55K5JL.js";
import {
  clearProgress,
  showProgress
} from "./chunk-2IU2X4D7.js";
import {
  writeBlocks
} from "./chunk-XSNC45HL.js";
import {
  indent,
  plain,
  printable
} from "./chunk-FSRV62RG.js";
import {
  clip,
  placeText
} from "./chunk-6K5MQUBF.js";
import {
  groupBy
} from "./chunk-CH722KQD.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  isError
} from "./chunk-BY4KAFQZ.js";

// src/audit/audit-kb.ts
import { availableParallelism, freemem } from "node:os";
import { resolve as resolve4 } from "node:path";

// src/audit/arrange-changes.ts
function arrangeChanges(findings) {
  const origins = /* @__PURE__ */ new Map();
  return findings.toSorted((a, b) => a.above.length - b.above.length).map(({ change, above, distance }) => {
    const way = wayOf(change);
    const inheritedFrom = above.map((name) => origins.get(`${name} ${way}`)).find(Boolean);
    origins.set(`${change.frame} ${way}`, inheritedFrom ?? change.frame);
    return { change: inheritedFrom === void 0 ? change : { ...change, inheritedFrom }, distance };
  }).sort((a, b) => a.distance === b.distance ? 0 : a.distance - b.distance).map(({ change }) => change);
}
function wayOf({ frame, slot, kind, wholeFrame, diff, causes }) {
  const values = diff.filter((line) => line.kind !== "same").map((line) => `${line.kind} ${line.text.replaceAll(`_${frame}1`, "Self").replace(/(?<=_[^\s()]*)\d+/g, "")}`);
  return JSON.stringify([slot, kind, wholeFrame, values.sort(), causes[0]]);
}

// src/audit/find-versions.ts
import { dirname as dirname2, resolve as resolve3 } from "node:path";

// src/audit/git-base.ts
import { resolve as resolve2 } from "node:path";

// src/audit/expand-in-tree.ts
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
function expandInTree(tree, patterns, cwd) {
  const skeleton = mkdtempSync(join(tmpdir(), "km-test-"));
  const inSkeleton = (path) => isWithin(tree.root, path) ? rebased(path, tree.root, skeleton) : path;
  try {
    const named = patterns.map((pattern) => resolve(cwd, pattern.replaceAll("\\", "/")));
    const wanted = /* @__PURE__ */ new Set([...named, ...tree.links.values()]);
    const files = [...tree.files.keys()].filter((path) => path.endsWith(".km") || isLispFile(path) || wanted.has(path));
    const links = new Map([
      ...[...tree.links].map(([path, target]) => [path, inSkeleton(target)]),
      ...[...tree.ignored].map((path) => [path, path])
    ]);
    for (const folder of new Set([...files, ...links.keys()].map(dirname))) {
      mkdirSync(inSkeleton(folder), { recursive: true });
    }
    for (const path of files) writeFileSync(inSkeleton(path), "");
    for (const [path, target] of links) link(inSkeleton(path), target);
    const moved = named.map(inSkeleton);
    const found = expandKb(moved, skeleton);
    return {
      files: found.files.map((path) => isWithin(skeleton, path) ? rebased(path, skeleton, tree.root) : path),
      missing: patterns.filter((_, index) => found.missing.includes(moved[index]))
    };
  } finally {
    rmSync(skeleton, { recursive: true, force: true });
  }
}
function link(path, target) {
  try {
    symlinkSync(target, path);
  } catch (error) {
    if (error.code !== "EEXIST") writeFileSync(path, "", { flag: "wx" });
  }
}

// src/audit/git-base.ts
function gitBase(revision, patterns, head, cwd) {
  const root = repositoryOf(head.roots, revision, cwd);
  const commit = commitOf(root, revision);
  if (commit === void 0) throw unknownRevision(revision, root);
  const tree = readTree(root, commit);
  let found = expandInTree(tree, patterns, cwd);
  const { missing } = found;
  if (missing.length > 0) {
    const renames = renamesSince(commit, root);
    const oldNames = (pattern) => expandKb([pattern], cwd).files.flatMap((path) => renames.get(path) ?? []);
    const followed = patterns.flatMap((pattern) => missing.includes(pattern) ? oldNames(pattern) : pattern);
    found = expandInTree(tree, followed, cwd);
  }
  return { version: readVersion({ kind: "git", tree }, found.files, cwd), missing };
}
function repositoryOf(roots, revision, cwd) {
  let complaint = "";
  for (const folder of /* @__PURE__ */ new Set([cwd, ...roots.map(nearestFolder)])) {
    const { ok, stdout, stderr } = tryGit(folder, ["rev-parse", "--show-cdup"]);
    if (!ok && !/not a git repository/i.test(stderr)) complaint ||= stderr;
    if (!ok) continue;
    const up = stdout.toString().trim();
    const root = resolve2(folder, up);
    if (realPath(root) !== resolve2(realPath(folder), up)) {
      const real = displayPath(realPath(folder), cwd);
      throw badBase(
        `${displayPath(folder, cwd)} leads into a git repository by a symbolic link.`,
        `Name it as ${real}.`
      );
    }
    if (roots.some((path) => isWithin(root, path))) return root;
  }
  throw badBase(
    `The base ${revision} is not a folder, and ${displayPath(roots[0], cwd)} is not in a git repository.`,
    complaint ? `git said: ${complaint}` : "Give --base a folder that holds the other version, or put the KB in git."
  );
}
function unknownRevision(revision, root) {
  return badBase(
    `The base ${revision} is neither a folder nor a revision that git knows.`,
    isShallow(root) ? "This clone is shallow: fetch the revision first." : "Check its spelling, or fetch it first."
  );
}
function renamesSince(commit, root) {
  const fields = gitFields(root, ["diff-index", "-z", "-M", "--diff-filter=R", "--name-status", commit, "--"]);
  const renames = /* @__PURE__ */ new Map();
  for (let at = 0; at < fields.length; at += 3)
    renames.set(resolve2(root, fields[at + 2]), resolve2(root, fields[at + 1]));
  return renames;
}

// src/audit/find-versions.ts
function findVersions(patterns, base, cwd) {
  if (patterns.length === 0) throw new Refusal([missingKb("an empty list of paths")]);
  if (base.trim() === "") throw badBase("The base is empty.", "Name a git revision or a folder.");
  const found = expandKb(patterns, cwd);
  const refuseMissing = (missing) => {
    if (missing.length > 0) throw new Refusal(missing.map(missingKb));
  };
  const head = readVersion({ kind: "disk" }, found.files, cwd);
  if (found.files.length === 0) refuseMissing(found.missing);
  const other = resolve3(cwd, base);
  const own = resolve3(cwd, patterns[0]);
  if (patterns.length === 1 && stat(other) && stat(other)?.isDirectory() === stat(own)?.isDirectory()) {
    return { base: pathBase(own, other, base, cwd), head, warnings: [] };
  }
  try {
    const { version, missing } = gitBase(base, patterns, found, cwd);
    refuseMissing(found.missing.filter((pattern) => missing.includes(pattern)));
    return { base: version, head, warnings: version.files.length === 0 ? [emptyBase(base)] : [] };
  } catch (error) {
    if (!(error instanceof Refusal && error.problems[0].code === "base" && stat(other))) throw error;
    throw badBase(
      `${base} can be the base only for a KB that is one ${stat(other)?.isDirectory() ? "folder" : "file"}.`,
      "For a KB of several parts, give --base a git revision."
    );
  }
}
function pathBase(own, other, name, cwd) {
  if (!stat(other)?.isDirectory()) {
    const [{ text }] = readVersion({ kind: "disk" }, [other], cwd).files;
    return {
      origin: { kind: "folder", folder: dirname2(other), standsFor: dirname2(own) },
      files: [{ path: own, text }]
    };
  }
  const { files } = expandKb([other], cwd);
  if (files.length === 0) throw badBase(`The base ${name} holds no .km files.`);
  const paths = files.map((path) => rebased(path, other, own));
  return readVersion({ kind: "folder", folder: other, standsFor: own }, paths, cwd);
}
function emptyBase(base) {
  return { severity: "warning", code: "base", message: `${base} has none of this KB's files, so all of it is new.` };
}

// src/audit/options.ts
var DEFAULT_MAX_STEPS = 2e5;

// src/audit/audit-kb.ts
var PARTS = 200;
var TEXT_PER_JOB = 15e4;
var JOB_MEMORY = { fixed: 2e8, perCharacter: 30 };
var MAX_DEFAULT_JOBS = 4;
async function auditKb(kb, options) {
  const start = performance.now();
  const { maxSteps = DEFAULT_MAX_STEPS, shard = { index: 1, count: 1 } } = options;
  const cwd = resolve4(options.cwd ?? ".");
  try {
    const { base, head, warnings } = findVersions(kb, options.base, cwd);
    const parts = await auditParts({ base, head, cwd, maxSteps, shard }, options);
    return resultOf(parts, warnings, options.base, start);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...resultOf([], error.problems, options.base, start), exitCode: 2 };
  }
}
async function auditParts(settings, { jobs, onProgress }) {
  const entry = new URL("./audit-worker.js", import.meta.url);
  const pool = new WorkerPool(entry, { size: jobs ?? defaultJobs(settings), data: settings });
  const progress = { parts: 0, probes: 0, changed: 0 };
  const run = async (index) => {
    const part = await pool.run({ index, count: PARTS }).catch((error) => {
      const message = `The audit stopped, because a worker thread died: ${error.message}`;
      throw new Refusal([{ severity: "error", code: "internal", message }]);
    });
    progress.probes += part.probes;
    progress.changed += part.findings.length;
    onProgress?.({ done: ++progress.parts / PARTS, probes: progress.probes, changed: progress.changed });
    return part;
  };
  try {
    return await Promise.all(Array.from({ length: PARTS }, (_, index) => run(index)));
  } finally {
    await pool.close();
  }
}
function defaultJobs({ base, head }) {
  const characters = [...base.files, ...head.files].reduce((sum, { text }) => sum + text.length, 0);
  const repaid = characters / 2 / TEXT_PER_JOB;
  const fit = freemem() / (JOB_MEMORY.fixed + JOB_MEMORY.perCharacter * characters);
  return Math.max(1, Math.floor(Math.min(repaid, fit, availableParallelism(), MAX_DEFAULT_JOBS)));
}
function resultOf(parts, own, base, start) {
  const total = (key) => parts.reduce((sum, part) => sum + part[key], 0);
  const changes = arrangeChanges(parts.flatMap(({ findings }) => findings));
  const unchecked = parts.flatMap((part) => part.unchecked);
  const loading = parts.at(0)?.loading;
  const problems = [...own, ...loading?.problems ?? []];
  return {
    base,
    summary: {
      probes: total("probes"),
      changed: changes.length,
      unchecked: unchecked.length,
      runaway: total("runaway")
    },
    changes,
    unchecked: [...groupBy(unchecked, (error) => error)].map(([error, { length }]) => ({ error, count: length })).sort((a, b) => b.count - a.count),
    problems,
    oldErrors: loading?.oldErrors ?? 0,
    seconds: secondsSince(start),
    exitCode: changes.length > 0 || problems.some(isError) ? 1 : 0
  };
}

// src/report/audit-groups.ts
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
  return [...groupBy(pairs, ({ cause }) => JSON.stringify(cause)).values()].map((group) => ({
    cause: group[0].cause,
    changes: group.map(({ change }) => change)
  }));
}
function foldChanges(changes) {
  const ofFrame = /* @__PURE__ */ new Map();
  const ofSlot = /* @__PURE__ */ new Map();
  const shown = new Set(changes.map(({ frame, slot }) => `${frame} ${slot}`));
  const isRepeat = ({ inheritedFrom, slot, wholeFrame }) => !wholeFrame && inheritedFrom !== void 0 && shown.has(`${inheritedFrom} ${slot}`);
  const folded = [];
  for (const change of changes.filter((each) => !isRepeat(each))) {
    const first = change.wholeFrame && ofFrame.get(change.frame);
    const entry = first || { change, repeats: [], others: [] };
    if (first) first.others.push(change);
    else folded.push(entry);
    ofFrame.set(change.frame, entry);
    ofSlot.set(`${change.frame} ${change.slot}`, entry);
  }
  for (const change of changes.filter(isRepeat)) {
    ofSlot.get(`${change.inheritedFrom} ${change.slot}`)?.repeats.push(change);
  }
  return folded;
}

// src/report/audit-text.ts
var NAMES_LISTED = 8;
var ERRORS_LISTED = 2;
var LONGEST_EDIT = 200;
var EDIT_CONTEXT = 40;
var COMMIT_DIGITS = 10;
function auditSummary(result) {
  return [headline(result), reasons(result), extent(result)];
}
function headline({ changes, base }) {
  const name = /^[0-9a-f]{40,64}$/.test(base) ? base.slice(0, COMMIT_DIGITS) : base;
  return `${changes.length === 0 ? "No answer changed" : changeTally(changes)} since ${name}.`;
}
function changeTally(changes) {
  return `${counted(changes.length, "answer")} changed in ${frameTally(changes, "class", "classes")}`;
}
function frameTally(changes, noun, plural) {
  const count = (some) => new Set(some.map(({ frame }) => frame)).size;
  const [classes, instances] = [count(changes.filter(isOfClass)), count(changes.filter((each) => !isOfClass(each)))];
  return [classes > 0 && counted(classes, noun, plural), instances > 0 && counted(instances, "instance")].filter(Boolean).join(" and ");
}
function isOfClass({ query, slot, frame }) {
  return slot === "superclasses" || query.includes(`(a ${frame}))`);
}
function reasons({ changes, problems, oldErrors }) {
  const causes = byEveryCause(changes).flatMap(({ cause }) => cause ?? []);
  const files = new Set(causes.map(({ file }) => file));
  const where = causes.length === 1 ? `at ${placeText(causes[0])}` : `in ${counted(files.size, "file")}`;
  const { errors } = countProblems(problems);
  const loading = errors === 0 ? "No new load errors" : counted(errors, "new load error");
  const old = oldErrors === 0 ? "" : ` (${counted(oldErrors, "old one")}: see km-test lint)`;
  return `${causes.length === 0 ? "" : `Caused by ${counted(causes.length, "edit")}, ${where}. `}${loading}${old}.`;
}
function extent({ summary: { probes, unchecked, runaway }, unchecked: errors }) {
  const commonest = listed(
    errors.map(({ error, count }) => `${count} ${error}`),
    ERRORS_LISTED,
    "\u2026"
  );
  const parts = [
    `${counted(probes, "question")} asked`,
    unchecked > 0 && `${unchecked} unchecked, as they fail in both versions (${commonest})`,
    runaway > 0 && `${runaway} ran away and ${runaway === 1 ? "was" : "were"} cut short`
  ];
  return `${parts.filter(Boolean).join("; ")}.`;
}
function listed(names, most = NAMES_LISTED, more = `and ${names.length - most} more`) {
  return (names.length > most ? [...names.slice(0, most), more] : names).join(", ");
}
function causeText(cause) {
  return cause ? `${cause.kind} ${cause.subject}` : "no edit was found to explain these";
}
function causeHeading(cause) {
  return cause ? `${placeText(cause)}: ${causeText(cause)}` : causeText(cause);
}
function groupLines({ cause, changes }, style) {
  const side = (label, text) => text === void 0 ? [] : [style.dim(printable(`${label} ${clip(text, LONGEST_EDIT)}`))];
  const [gone, come] = cause?.before && cause.after ? ["was:", "now:"] : ["removed:", "added:"];
  const [before, after] = fromDifference(cause?.before, cause?.after);
  const edit = [...side(gone, before), ...side(come, after)];
  const blocks = [edit, ...foldChanges(changes).map((folded) => changeLines(folded, cause, style))];
  return blocks.filter((lines) => lines.length > 0).flatMap((lines, index) => index === 0 ? lines : ["", ...lines]);
}
function fromDifference(before, after) {
  if (before === void 0 || after === void 0) return [before, after];
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  const start = shared > LONGEST_EDIT / 2 ? before.lastIndexOf(" ", shared - EDIT_CONTEXT) : -1;
  return [before, after].map((text) => start < 0 ? text : `\u2026${text.slice(start)}`);
}
function changeLines(folded, shownCause, style) {
  const { query, before, after, diff, error, causes } = folded.change;
  const nil = (kind, answer) => answer === "NIL" && before !== after ? [{ kind, text: answer }] : [];
  const others = causes.filter((cause) => JSON.stringify(cause) !== JSON.stringify(shownCause));
  const notes = [
    error && clip([placeText(error), error.message].filter(Boolean).join(": "), LONGEST_EDIT),
    ...foldNotes(folded),
    others.length > 0 && `also depends on ${listed([...new Set(others.map(placeText))], 3)}`
  ];
  return [
    printable(query),
    ...indent([
      ...prettyDiff([...nil("missing", before), ...diff, ...nil("unexpected", after)], style),
      ...notes.flatMap((note) => note ? style.dim(printable(note)) : [])
    ])
  ];
}
function foldNotes({ change: { kind, frame, slot, wholeFrame }, repeats, others }) {
  const notes = [];
  const rest = others.length === 0 ? "" : `, with ${counted(others.length, "more answer")}`;
  if (kind !== "changed") notes.push(wholeFrame ? `${frame} is ${kind}${rest}` : `the slot ${slot} is ${kind}`);
  if (repeats.length > 0) {
    notes.push(`and ${frameTally(repeats, "subclass", "subclasses")}: ${listed(repeats.map((each) => each.frame))}`);
  }
  return notes;
}

// src/report/audit-github.ts
var ROWS_SHOWN = 100;
var LONGEST_CELL = 300;
function githubAudit(result) {
  const { changes, problems, exitCode } = result;
  const summary = exitCode === 2 ? [] : auditSummary(result).map(markdownText);
  return {
    annotations: [...problems.map(problemAnnotation), ...byEveryCause(changes).map(causeAnnotation)],
    summary: [
      { markdown: `## ${["\u2705", "\u26A0\uFE0F", "\u274C"][exitCode]} km-test audit

${summary.join("\\\n")}` },
      ...problemSections(problems),
      ...byNearestCause(changes).map(causeSection)
    ]
  };
}
function causeAnnotation(group) {
  const { cause, changes } = group;
  const message = [causeText(cause), ...groupLines(group, plain)].join("\n");
  return { level: "warning", file: cause?.file, line: cause?.line, title: changeTally(changes), message };
}
function causeSection({ cause, changes }) {
  const folded = foldChanges(changes);
  const place = cause ? `${markdownCode(placeText(cause))} ` : "";
  const lines = [
    `### ${place}${markdownText(clip(causeText(cause), LONGEST_CELL))}`,
    "",
    "| Question | Before | After | Notes |",
    "|---|---|---|---|",
    ...folded.slice(0, ROWS_SHOWN).map(row),
    ...folded.length > ROWS_SHOWN ? ["", `\u2026 and ${folded.length - ROWS_SHOWN} more: see the log.`] : []
  ];
  return { markdown: lines.join("\n") };
}
function row(folded) {
  const { query, before, after } = folded.change;
  const cells = [query, before, after].map((text) => markdownCode(clip(text, LONGEST_CELL)));
  return `| ${[...cells, markdownText(foldNotes(folded).join("; "))].join(" | ")} |`;
}

// src/report/audit-renderers.ts
var auditRenderers = {
  pretty(result, output) {
    const { style } = output;
    const [headline2, ...rest] = auditSummary(result).map(printable);
    const paint = result.exitCode === 0 ? style.green : style.red;
    writeBlocks(output, [
      result.exitCode === 2 ? [] : [style.bold(paint(headline2)), ...rest],
      ...prettyProblems(result.problems, style),
      ...byNearestCause(result.changes).map((group) => [
        style.bold(printable(causeHeading(group.cause))),
        ...indent(groupLines(group, style))
      ])
    ]);
  },
  tap(result, output) {
    const tap = new TapWriter(output);
    const summary = auditSummary(result);
    if (result.exitCode !== 2) tap.comment(summary);
    for (const problem of result.problems) tap.problem(problem);
    for (const { cause, changes } of byNearestCause(result.changes)) {
      tap.comment([causeHeading(cause)]);
      for (const change of changes) tap.point({ ok: false, name: change.query, diagnostics: changeJson(change) });
    }
    if (result.exitCode === 0) tap.point({ ok: true, name: summary[0] });
    tap.end();
  },
  json({ summary, changes, unchecked, problems }, output) {
    writeJson(output, { summary, changes: changes.map(changeJson), unchecked, problems: problems.map(problemJson) });
  },
  junit(result, output) {
    const { changes, problems, exitCode, seconds } = result;
    const outcome = { element: "system-out", lines: auditSummary(result) };
    const passed = exitCode === 0 ? [{ file: "km-test", name: "audit", seconds, outcome }] : [];
    output.write(junitXml([...passed, ...problems.map(problemCase), ...changes.map(changeCase)]));
  },
  github(result, output) {
    publishToGitHub(output, [githubAudit(result)]);
  }
};
function changeJson({ frame, slot, kind, query, before, after, error, causes, inheritedFrom }) {
  return { frame, slot, kind, query, before, after, error: error && problemJson(error), causes, inheritedFrom };
}
function changeCase({ query, kind, before, after, causes }) {
  const cause = causes.at(0);
  return {
    file: cause?.file ?? "km-test",
    line: cause?.line,
    name: query,
    outcome: {
      element: "failure",
      type: kind,
      message: `was ${clip(before, 100)}, is now ${clip(after, 100)}`,
      lines: [`before: ${before}`, `after: ${after}`, ...causes.map(causeHeading)]
    }
  };
}

// src/cli/audit-and-report.ts
async function auditAndReport(kb, options, reporters) {
  const outputs = openOutputs(reporters);
  showProgress("Loading both versions\u2026");
  const result = await auditKb(kb, {
    ...options,
    onProgress: ({ done, probes, changed }) => showProgress(`${Math.floor(100 * done)}%: ${probes} questions asked, ${changed} changed`)
  });
  clearProgress();
  render(outputs, auditRenderers, result);
  if (result.exitCode === 2) explainRefusal(outputs, result.problems);
  return result;
}

export {
  githubAudit,
  auditAndReport
};
