import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  KbList,
  expandIncluded,
  expandKb,
  isGlob,
  missingKb,
  require_picomatch,
  verdictOn
} from "./chunk-7JJYPK57.js";
import {
  statementsOf
} from "./chunk-5B6AQNDQ.js";
import {
  LINK,
  SUBMODULE,
  createFile,
  entriesOf,
  folded,
  fromRoot,
  gapError,
  inScratchFolder,
  locate,
  nearestFolder,
  readStored
} from "./chunk-NJUKVG4S.js";
import {
  GitError,
  displayPath,
  filesUnder,
  gitFields,
  gitPath,
  gitText,
  hasSourceName,
  isWithin,
  realPath,
  rebased,
  stat,
  tryGit
} from "./chunk-UJW3WINH.js";
import {
  List,
  groupBy,
  itemSpan,
  itemsOf,
  printTerm,
  sameTerm
} from "./chunk-ZNX6LSGB.js";
import {
  __toESM
} from "./chunk-Z4JKDUNB.js";

// src/kb/git/comparison.ts
var RANGE = /^(|.*?[^./])(\.\.\.?)(|[^./].*)$/;
function findComparison(history, text) {
  const range = history.commitOf(text) === void 0 ? RANGE.exec(text) : null;
  const name = range ? range[1] || "HEAD" : text;
  const { commit: tip, isBranch } = history.get(name);
  const checkedOut = history.commitOf("HEAD");
  const newer = range?.[3] ? { name: range[3], commit: history.get(range[3]).commit } : void 0;
  const head = newer?.commit === checkedOut ? void 0 : newer;
  const wantsMergeBase = range ? range[2] === "..." : isBranch;
  if (!wantsMergeBase) return { name, base: tip, isMergeBase: false, head };
  const sides = head ? [head.commit] : [checkedOut, history.commitOf("MERGE_HEAD")];
  const commits = sides.filter((commit) => commit !== void 0);
  const base = commits.length === 0 ? void 0 : history.mergeBase(tip, commits);
  if (base === void 0) {
    throw new GitError(
      `${name} and ${head?.name ?? "HEAD"} have no history in common, so there is no merge base.`,
      `To compare with its tip, name it as ${name}~0.`
    );
  }
  return { name, base, isMergeBase: base !== tip, head };
}

// src/kb/git/expand-in-tree.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { lstatSync, mkdirSync, symlinkSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
function expandInTree(tree, patterns, cwd) {
  const leavesNothingOut = tree.files.size + tree.links.size + tree.gaps.size === 0;
  if (tree.isWorkingTree && leavesNothingOut) return expandKb(patterns, cwd);
  const isInTree = (path) => [...tree.files.keys()].some((file) => isWithin(path, file));
  const list = new KbList(patterns, fromRoot(tree, cwd), isInTree);
  const named = list.included.map((pattern) => fromRoot(tree, resolve(cwd, pattern.replaceAll("\\", "/"))));
  const isReached = (submodule) => named.some((pattern, index) => mayEnter(pattern, submodule) && list.keeps(submodule, index));
  const gap = [...tree.gaps.keys()].find(isReached);
  if (gap !== void 0) throw gapError(tree, gap);
  const onDisk = expandIncluded(named, cwd);
  return inScratchFolder((skeleton) => {
    const inSkeleton = (path) => {
      const spelled = tree.spellings ? spelledAs(onDisk.roots, path) : path;
      return isWithin(tree.root, spelled) ? rebased(spelled, tree.root, skeleton) : spelled;
    };
    const unknown = unknownFiles(tree);
    const present = tree.isWorkingTree ? onDisk.files.filter((path) => isWithin(tree.root, path)) : [];
    for (const path of [...candidates(tree, named), ...unknown, ...present]) createFile(inSkeleton(path));
    const links = [
      ...[...tree.onDisk].map((path) => ({ path, target: path })),
      ...[...tree.links].map(([path, target]) => ({ path, target: inSkeleton(target) }))
    ];
    for (const { path } of links) mkdirSync(dirname(inSkeleton(path)), { recursive: true });
    const refused = links.filter(({ path, target }) => !tryLink(inSkeleton(path), target));
    for (const { path, target } of refused) {
      for (const file of filesBehind(path, target, onDisk.roots)) createFile(inSkeleton(file));
    }
    const moved = named.map(inSkeleton);
    const inTree = (path) => isWithin(skeleton, path) ? rebased(path, skeleton, tree.root) : path;
    const found = expandIncluded(moved, skeleton, (path, index) => list.keeps(inTree(path), index));
    const files = found.files.map(inTree).filter((path) => locate(tree, path) !== void 0);
    const missing = list.included.filter((_, index) => found.missing.includes(moved[index]));
    return { files, ...verdictOn(list, { files, missing }) };
  });
}
function unknownFiles({ gaps, links }) {
  const submodules = [...gaps.keys()];
  const targets = [...links.values()].filter((target) => submodules.some((folder) => isWithin(folder, target)));
  return [...submodules, ...targets].map((folder) => join(folder, "unknown.km"));
}
function candidates(tree, patterns) {
  const named = new Set([...patterns, ...tree.links.values()].map(folded));
  const globs = patterns.map((pattern) => basename(pattern)).filter(isGlob);
  const matchesGlob = (0, import_picomatch.default)(globs, { nocase: true, nonegate: true });
  return [...tree.files.keys()].filter(
    (path) => hasSourceName(path) || named.has(folded(path)) || matchesGlob(basename(path))
  );
}
function mayEnter(pattern, folder) {
  const parts = pattern.split(sep);
  for (const [depth, name] of folder.split(sep).entries()) {
    const part = parts.at(depth);
    if (part === void 0) return false;
    if (part === "**") return true;
    if (part !== name && !(isGlob(part) && import_picomatch.default.isMatch(name, part))) return false;
  }
  return true;
}
function spelledAs(roots, path) {
  const parts = path.split(sep);
  for (const root of roots.toReversed()) {
    for (const [depth, name] of root.split(sep).entries()) {
      if (depth >= parts.length || folded(name) !== folded(parts[depth])) break;
      parts[depth] = name;
    }
  }
  return parts.join(sep);
}
function tryLink(path, target) {
  if (lstatSync(path, { throwIfNoEntry: false })) return true;
  try {
    symlinkSync(target, path, stat(target)?.isDirectory() ? "junction" : "file");
    return true;
  } catch {
    return false;
  }
}
function filesBehind(link, target, roots) {
  const starts = roots.some((root) => isWithin(root, link)) ? [link] : [];
  return [...starts, ...roots.filter((root) => isWithin(link, root))].flatMap((start) => {
    const source = rebased(start, link, target);
    if (!stat(source)?.isDirectory()) return stat(source) ? [start] : [];
    return filesUnder(source, () => true).map((file) => rebased(file, target, link));
  });
}

// src/kb/git/history.ts
import { existsSync, readFileSync } from "node:fs";
var DEEPER = ["--deepen=32", "--deepen=1024", "--unshallow"];
var FULL_ID = /^([\da-f]{40}|[\da-f]{64})$/;
var SHORT_ID = /^[\da-f]{4,}$/;
var History = class {
  constructor(folder, options = {}) {
    this.folder = folder;
    this.options = options;
    /** What git said when a fetch last failed. */
    this.complaint = "";
  }
  /** Throws `GitError` if there is no such revision. */
  get(name) {
    const revision = this.find(name);
    if (revision) return revision;
    if (this.options.fetch) throw this.notFetched(`The base ${name} is not in the checkout`);
    throw new GitError(
      `The base ${name} is neither a folder nor a revision that git knows.`,
      this.isShallow() ? "This clone is shallow: fetch the revision first." : "Check its spelling, or fetch it first."
    );
  }
  find(name) {
    const commit = this.commitOf(name);
    if (commit === void 0) return this.options.fetch ? this.fetchRevision(name) : void 0;
    const ref = gitText(this.folder, ["rev-parse", "--verify", "--symbolic-full-name", "--end-of-options", name]);
    return { commit, isBranch: /^refs\/(heads|remotes)\//.test(ref) };
  }
  /** The commit that a name stands for, if the clone has it. */
  commitOf(name) {
    const env = this.options.fetch ? { GIT_NO_LAZY_FETCH: "1" } : {};
    const ask = (text) => gitText(this.folder, ["rev-parse", "--verify", "--quiet", "--end-of-options", text], { env });
    const object = ask(name);
    return FULL_ID.test(object) && ask(`${object}^{commit}`) || void 0;
  }
  /** As the commit records them, whether or not the clone has them. */
  parentsOf(commit) {
    const [header] = gitText(this.folder, ["cat-file", "commit", commit]).split("\n\n");
    return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
  }
  /**
   * The newest commit that `one` shares with any of `others`, if they share any.
   * Throws `GitError` if a shallow history does not tell.
   */
  mergeBase(one, others) {
    if (others.some((other) => other === one || this.parentsOf(other).includes(one))) return one;
    const certainBase = () => {
      const base2 = gitText(this.folder, ["merge-base", one, ...others]);
      return base2 !== "" && !this.mayHideNewer(base2, one, others) ? base2 : void 0;
    };
    const base = this.deepenUntil(certainBase);
    if (base !== void 0 || !this.isShallow()) return base;
    if (this.options.fetch) throw this.notFetched("The merge base is not in the checkout");
    throw new GitError(
      "This clone is too shallow to show the merge base.",
      "Run `git fetch --unshallow`, or add ~0 to the name of the branch to compare with its tip."
    );
  }
  mayHideNewer(base, one, others) {
    const edge = new Set(this.shallowEdge());
    if (edge.size === 0 || base === one || others.every((other) => other === base)) return false;
    const ends = gitText(this.folder, ["rev-list", "--max-parents=0", one, ...others, `^${base}`]).split("\n");
    return ends.some((commit) => edge.has(commit));
  }
  fetchRevision(name) {
    const [, stem, suffix] = /^([^~^]*)(.*)$/s.exec(name);
    const local = this.commitOf(stem);
    const start = local === void 0 ? this.fetchName(stem) : { commit: local, isBranch: false };
    if (start === void 0 || suffix === "") return start;
    const commit = this.deepenUntil(() => this.commitOf(start.commit + suffix));
    return commit === void 0 ? void 0 : { commit, isBranch: false };
  }
  fetchName(name) {
    if (FULL_ID.test(name)) return this.fetchCommit(name, { isBranch: false });
    const tracked = this.commitOf(`refs/remotes/origin/${name}`);
    if (tracked !== void 0) return { commit: tracked, isBranch: true };
    const short = name.replace(/^((refs\/)?remotes\/)?origin\//, "");
    const candidates2 = [short, `refs/${short}`, `refs/tags/${short}`, `refs/heads/${short}`];
    const lines = this.askOrigin(["ls-remote", "--", "origin", ...candidates2])?.split("\n") ?? [];
    const ids = new Map(lines.map((line) => line.split("	")).map(([id, ref]) => [ref, id]));
    for (const ref of candidates2) {
      const id = ids.get(ref);
      if (id !== void 0) return this.fetchCommit(id, { isBranch: ref === "HEAD" || ref.startsWith("refs/heads/") });
    }
    const commit = SHORT_ID.test(name) ? this.deepenUntil(() => this.commitOf(name)) : void 0;
    return commit === void 0 ? void 0 : { commit, isBranch: false };
  }
  fetchCommit(id, { isBranch }) {
    if (this.commitOf(id) === void 0) this.fetch(this.isShallow() ? ["--depth=1"] : [], [id]);
    const commit = this.commitOf(id);
    return commit === void 0 ? void 0 : { commit, isBranch };
  }
  deepenUntil(look) {
    let found = look();
    for (const depth of this.options.fetch ? DEEPER : []) {
      if (found !== void 0 || !this.isShallow() || !this.fetch([depth], this.shallowEdge())) break;
      found = look();
    }
    return found;
  }
  fetch(flags, ids) {
    const args = ["fetch", "--no-tags", "--recurse-submodules=no", ...flags, "--", "origin", ...ids];
    return this.askOrigin(args) !== void 0;
  }
  askOrigin(args) {
    const { ok, stdout, stderr } = tryGit(this.folder, args);
    if (ok) return stdout.toString();
    this.complaint = stderr;
    return void 0;
  }
  notFetched(lack) {
    if (this.complaint === "") return new GitError(`${lack}, and origin does not have it.`, "Check its name.");
    return new GitError(
      `${lack}, and could not be fetched. Without credentials, give actions/checkout \`fetch-depth: 2\` for a pull request's merge, or \`fetch-depth: 0\` for any other base.
git said: ${this.complaint}`
    );
  }
  isShallow() {
    return this.shallowEdge().length > 0;
  }
  /** The commits whose parents were not fetched. */
  shallowEdge() {
    const file = gitPath(this.folder, "shallow");
    return existsSync(file) ? readFileSync(file, "utf8").match(/\w+/g) ?? [] : [];
  }
};

// src/kb/git/read-tree.ts
import { lstatSync as lstatSync2 } from "node:fs";
import { dirname as dirname2, join as join2, resolve as resolve2 } from "node:path";
function commitTree(root, id, options = {}) {
  const tree = { ...emptyTree(root), isWorkingTree: false };
  addCommit(tree, root, { repository: root, id }, options);
  for (const path of [...tree.files.keys(), ...tree.links.keys(), ...tree.gaps.keys()]) {
    for (let at = path; at !== root && tree.onDisk.size > 0; at = dirname2(at)) tree.onDisk.delete(at);
  }
  return withSpellings(tree);
}
function workingTree(root) {
  const tree = { ...emptyTree(root), isWorkingTree: true };
  addAbsent(tree, root);
  return withSpellings(tree);
}
function emptyTree(root) {
  return { root, files: /* @__PURE__ */ new Map(), links: /* @__PURE__ */ new Map(), onDisk: /* @__PURE__ */ new Set(), gaps: /* @__PURE__ */ new Map() };
}
function addCommit(tree, folder, commit, options) {
  const entries = entriesOf(commit).filter(({ name }) => isWithin(folder, dirname2(resolve2(folder, name))));
  addFiles(tree, folder, entries);
  for (const { id, name } of entries.filter(({ mode }) => mode === SUBMODULE)) {
    const path = resolve2(folder, name);
    const repository = isCheckedOut(path) ? path : keptStore(commit, name);
    if (repository === void 0) tree.gaps.set(path, void 0);
    else if (new History(repository, options).find(id)) addCommit(tree, path, { repository, id }, options);
    else tree.gaps.set(path, id);
  }
  if (folder !== commit.repository) return;
  for (const name of gitFields(folder, ["ls-files", "-z", "-o", "--ignored", "--exclude-standard", "--directory"])) {
    tree.onDisk.add(resolve2(folder, name));
  }
}
function addAbsent(tree, repository) {
  const commit = { repository, id: "HEAD" };
  const absent = [];
  for (const line of gitFields(repository, ["ls-files", "-z", "-t", "--stage"])) {
    const tab = line.indexOf("	");
    const [status, mode, id] = line.slice(0, tab).split(" ");
    const name = line.slice(tab + 1);
    const path = resolve2(repository, name);
    const mayBeLeftOut = status === "S" || mode === LINK && lstatSync2(path, { throwIfNoEntry: false }) !== void 0;
    if (mode !== SUBMODULE) {
      if (mayBeLeftOut && !stat(path)) absent.push({ commit, mode, id, name });
    } else if (isCheckedOut(path)) addAbsent(tree, path);
    else tree.gaps.set(path, void 0);
  }
  addFiles(tree, repository, absent);
}
function addFiles(tree, folder, entries) {
  const links = entries.filter(({ mode }) => mode === LINK);
  const commit = links.at(0)?.commit;
  const makesLinks = commit && gitText(commit.repository, ["config", "--type=bool", "core.symlinks"]) !== "false";
  for (const entry of entries) {
    const isFile = entry.mode === LINK ? !makesLinks : entry.mode !== SUBMODULE;
    if (isFile) tree.files.set(resolve2(folder, entry.name), entry);
  }
  if (!makesLinks) return;
  for (const [index, target] of readStored(commit, links).entries()) {
    const path = resolve2(folder, links[index].name);
    tree.links.set(path, resolve2(path, "..", target.toString()));
  }
}
function isCheckedOut(submodule) {
  return stat(join2(submodule, ".git")) !== void 0;
}
function keptStore({ repository, id }, path) {
  const settings = gitText(repository, ["config", "-z", "--blob", `${id}:.gitmodules`, "--list"]).split("\0");
  const ending = `.path
${path}`;
  const name = settings.find((setting) => setting.endsWith(ending))?.slice("submodule.".length, -ending.length);
  if (name === void 0) return void 0;
  const stores = gitPath(repository, "modules");
  const store = join2(stores, name);
  return isWithin(stores, store) && stat(join2(store, "HEAD")) ? store : void 0;
}
function withSpellings(tree) {
  const ignoresCase = stat(join2(tree.root, ".GIT")) !== void 0;
  if (!ignoresCase) return tree;
  const paths = [...tree.onDisk, ...tree.gaps.keys(), ...tree.links.keys(), ...tree.files.keys()];
  return { ...tree, spellings: new Map(paths.map((path) => [folded(path), path])) };
}

// src/kb/git/repository.ts
import { resolve as resolve3 } from "node:path";
function repositoryOf(paths, cwd) {
  let complaint = "";
  for (const folder of /* @__PURE__ */ new Set([cwd, ...paths.map(nearestFolder)])) {
    const { ok, stdout, stderr } = tryGit(folder, ["rev-parse", "--show-cdup"], { env: { LC_ALL: "C" } });
    if (!ok && !/not a git repository/i.test(stderr)) complaint ||= stderr;
    if (!ok) continue;
    const up = stdout.toString().trim();
    const root = resolve3(folder, up);
    if (realPath(root) !== resolve3(realPath(folder), up)) {
      throw new GitError(
        `${displayPath(folder, cwd)} leads into a git repository by a symbolic link.`,
        `Name it as ${displayPath(realPath(folder), cwd)}.`
      );
    }
    if (paths.some((path) => isWithin(root, path))) return root;
  }
  if (complaint !== "") throw new GitError(`git cannot open the repository. It said: ${complaint}`);
  return void 0;
}
function renamesSince(root, base, head) {
  const [command, ...commits] = head === void 0 ? ["diff-index", base] : ["diff-tree", base, head];
  const fields = gitFields(root, [command, "-r", "-z", "-M", "--diff-filter=R", "--name-status", ...commits, "--"]);
  const renames = /* @__PURE__ */ new Map();
  for (let at = 0; at < fields.length; at += 3) {
    renames.set(resolve3(root, fields[at + 2]), resolve3(root, fields[at + 1]));
  }
  return renames;
}

// src/kb/refusal.ts
var Refusal = class extends Error {
  constructor(problems) {
    super(problems[0].message);
    this.problems = problems;
  }
};
function badBase(message, fix) {
  return new Refusal([{ severity: "error", code: "base", message, ...fix && { fix } }]);
}
function noKb(patterns, cwd) {
  return new Refusal(patterns.map((pattern) => missingKb(pattern, cwd)));
}
function asRefusal(error) {
  if (error instanceof GitError) return badBase(error.message, error.details.fix);
  if (error instanceof Refusal) return error;
  throw error;
}

// src/common/unmatched.ts
function unmatched(items, others, keyOf2) {
  const counts = /* @__PURE__ */ new Map();
  for (const key of others.map(keyOf2)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const key = keyOf2(item);
    const count = counts.get(key) ?? 0;
    if (count > 0) counts.set(key, count - 1);
    return count === 0;
  });
}

// src/kb/statements/edits.ts
function findEdits(base, head) {
  const texts = new Map(base.map(({ file, text }) => [file, text]));
  const identity = ({ file, text }) => texts.get(file) === text ? file : `${file}
${text}`;
  const older = unmatched(base, head, identity).flatMap(statementsOf);
  const newer = unmatched(head, base, identity).flatMap(statementsOf);
  const left = unmatched(older, newer, keyInFile);
  const arrived = unmatched(newer, older, keyInFile);
  const removed = groupBy(unmatched(left, arrived, keyOf), ({ subject }) => subject);
  const added = unmatched(arrived, left, keyOf);
  const edited = added.map((after) => {
    const before = removed.get(after.subject)?.shift();
    return before ? { kind: "changed", before, after } : { kind: "added", after };
  });
  const lost = [...removed.values()].flat().map((before) => ({ kind: "removed", before }));
  return [...edited, ...lost];
}
function keyOf({ key }) {
  return key;
}
function keyInFile({ range, key }) {
  return `${range.source.file}
${key}`;
}
function differenceBetween(before, after) {
  const offset = firstDifference(before.body, after.body) ?? after.range.offset;
  const [older, newer] = narrowed(before.body, after.body);
  const isSlotsList = after.slot !== void 0 && newer === after.body;
  if (!isSlotsList) return { gone: [older], come: [newer], offset };
  const printed = (term) => printTerm(term);
  const gone = unmatched(itemsOf(older), itemsOf(newer), printed);
  const come = unmatched(itemsOf(newer), itemsOf(older), printed);
  const isReordered = gone.length + come.length === 0;
  return isReordered ? { gone: itemsOf(older), come: itemsOf(newer), offset } : { gone, come, offset };
}
function narrowed(a, b) {
  const left = itemsOf(a);
  const right = itemsOf(b);
  if (left.length !== right.length) return [a, b];
  const differing = [...left.keys()].filter((at2) => !sameTerm(left[at2], right[at2]));
  const [at] = differing;
  const goesOn = differing.length === 1 && itemsOf(left[at]).length > 1 && itemsOf(right[at]).length > 1;
  return goesOn ? narrowed(left[at], right[at]) : [a, b];
}
function firstDifference(a, b) {
  if (!(a instanceof List && b instanceof List)) return void 0;
  const at = b.items.findIndex((item, index) => index >= a.items.length || !sameTerm(item, a.items[index]));
  if (at < 0) return b.span?.offset;
  const isInside = a.items.length === b.items.length;
  return (isInside ? firstDifference(a.items[at], b.items[at]) : void 0) ?? itemSpan(b, at)?.offset;
}

export {
  findComparison,
  expandInTree,
  History,
  commitTree,
  workingTree,
  repositoryOf,
  renamesSince,
  Refusal,
  badBase,
  noKb,
  asRefusal,
  unmatched,
  findEdits,
  differenceBetween
};
