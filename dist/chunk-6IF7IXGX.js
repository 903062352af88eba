import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  History,
  Refusal,
  asRefusal,
  badBase,
  commitTree,
  expandInTree,
  findComparison,
  noKb,
  renamesSince,
  repositoryOf,
  workingTree
} from "./chunk-NJYYRLEW.js";
import {
  KbList,
  expandKb,
  idleExclusion
} from "./chunk-7JJYPK57.js";
import {
  GitFiles,
  prefetchKbFiles
} from "./chunk-NJUKVG4S.js";
import {
  DiskFiles,
  FolderFiles,
  GitError,
  displayPath,
  rebased,
  stat,
  unreadable,
  withTexts
} from "./chunk-UJW3WINH.js";

// src/audit/versions/find-versions.ts
import { dirname, resolve } from "node:path";

// src/kb/files/version.ts
function readVersion(files, paths) {
  const texts = /* @__PURE__ */ new Map();
  let characters = 0;
  files.expect(paths);
  for (const path of paths) {
    const text = textOrRefusal(files, path);
    texts.set(path, text);
    characters += text.length;
  }
  return { origin: withTexts(files, texts).origin, paths, characters };
}
function textOrRefusal(files, path) {
  try {
    return files.textAt(path);
  } catch (error) {
    throw error instanceof GitError ? error : new Refusal([unreadable(error, files.placeOf(path), files.cwd)]);
  }
}

// src/audit/versions/git-versions.ts
async function gitVersions(given, onDisk, request) {
  const { cwd } = request;
  const root = repositoryOf(onDisk.roots, cwd);
  if (root === void 0) {
    if (onDisk.files.length === 0) throw noKb(onDisk.missing, cwd);
    throw badBase(
      `The base ${request.base} is not a folder, and ${displayPath(onDisk.roots[0], cwd)} is not in a git repository.`,
      "Give --base a folder that holds the other version, or put the KB in git."
    );
  }
  const history = new History(root, request);
  const comparison = findComparison(history, request.base);
  if (comparison.head?.commit === comparison.base) {
    throw badBase(`${request.base} would compare a commit with itself.`, "Name the older revision first.");
  }
  const newer = comparison.head?.commit ?? history.commitOf("HEAD");
  prefetchKbFiles(root, newer === void 0 ? [comparison.base] : [comparison.base, newer]);
  const headTree = comparison.head ? commitTree(root, comparison.head.commit, request) : workingTree(root);
  const patterns = await request.own?.head(headTree) ?? given;
  const inHead = expandInTree(headTree, patterns, cwd);
  if (inHead.files.length === 0) throw noKb(inHead.missing, cwd);
  const baseTree = commitTree(root, comparison.base, request);
  const basePatterns = await request.own?.base(baseTree);
  let inBase = expandInTree(baseTree, basePatterns ?? patterns, cwd);
  const { excluded } = new KbList(patterns, cwd);
  const missing = inBase.missing.filter((pattern) => !excluded.includes(pattern));
  const mistaken = inHead.missing.filter((pattern) => missing.includes(pattern));
  if (mistaken.length > 0) throw noKb(mistaken, cwd);
  if (missing.length > 0 && basePatterns === void 0) {
    const renames = renamesSince(root, comparison.base, comparison.head?.commit);
    const oldNames = (pattern) => expandInTree(headTree, [pattern, ...excluded], cwd).files.flatMap((path) => renames.get(path) ?? []);
    const followed = patterns.flatMap((pattern) => missing.includes(pattern) ? oldNames(pattern) : pattern);
    inBase = expandInTree(baseTree, followed, cwd);
  }
  return {
    head: readVersion(new GitFiles({ kind: "git", tree: headTree }, cwd), inHead.files),
    base: readVersion(new GitFiles({ kind: "git", tree: baseTree }, cwd), inBase.files),
    comparison,
    idle: inHead.idle.filter((pattern) => inBase.idle.includes(pattern))
  };
}

// src/audit/versions/find-versions.ts
async function findVersions(patterns, { base, fetch }, cwd, ownPatterns) {
  if (patterns.length === 0) throw noKb(["an empty list of paths"], cwd);
  if (base.trim() === "") throw badBase("The base is empty.", "Name a git revision or a folder.");
  const found = expandKb(patterns, cwd);
  const other = resolve(cwd, base);
  const list = new KbList(patterns, cwd);
  if (list.included.length === 0) throw noKb(found.missing, cwd);
  const own = resolve(cwd, list.included[0]);
  if (stat(other) && found.files.length === 0) throw noKb(found.missing, cwd);
  if (list.included.length === 1 && stat(other) && stat(other)?.isDirectory() === stat(own)?.isDirectory()) {
    const head = readVersion(new DiskFiles(cwd), found.files);
    const older = pathBase(list, { own, other, name: base }, cwd);
    const idle = found.idle.filter((pattern) => list.idle.includes(pattern));
    return { base: older, head, warnings: idle.map(idleExclusion) };
  }
  try {
    const { idle, ...versions } = await gitVersions(patterns, found, { base, cwd, fetch, own: ownPatterns });
    const warnings = idle.map(idleExclusion);
    if (versions.base.paths.length === 0) warnings.push(emptyBase(base));
    return { ...versions, warnings };
  } catch (error) {
    if (!(asRefusal(error).problems[0].code === "base" && stat(other))) throw error;
    throw badBase(
      `${base} can be the base only for a KB that is one ${stat(other)?.isDirectory() ? "folder" : "file"}.`,
      "For a KB of several parts, give --base a git revision."
    );
  }
}
function pathBase(list, { own, other, name }, cwd) {
  if (!stat(other)?.isDirectory()) {
    const file = { path: other, standsFor: own };
    const files2 = new FolderFiles({ kind: "folder", folder: dirname(other), standsFor: dirname(own), file }, cwd);
    return readVersion(files2, [own]);
  }
  const { files } = expandKb([other], cwd);
  if (files.length === 0) throw badBase(`The base ${name} holds no .km files.`);
  const paths = files.map((path) => rebased(path, other, own)).filter((path) => list.keeps(path, 0));
  return readVersion(new FolderFiles({ kind: "folder", folder: other, standsFor: own }, cwd), paths);
}
function emptyBase(base) {
  return { severity: "warning", code: "base", message: `${base} has none of this KB's files, so all of it is new.` };
}

export {
  readVersion,
  findVersions
};
