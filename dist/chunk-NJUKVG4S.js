import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  DiskFiles,
  FolderFiles,
  GitError,
  KbFiles,
  ReadAccess,
  displayPath,
  git,
  gitFields,
  gitText,
  hasSourceName,
  isWithin,
  kbTextOf,
  realPath,
  rebased,
  refuseLfsPointer,
  refuseOn,
  stat,
  textOf,
  tryGit,
  withTexts
} from "./chunk-UJW3WINH.js";
import {
  KmError,
  groupBy
} from "./chunk-ZNX6LSGB.js";

// src/kb/git/blobs.ts
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join as join2 } from "node:path";

// src/kb/git/paths.ts
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
function nearestFolder(path) {
  return stat(path)?.isDirectory() || path === dirname(path) ? path : nearestFolder(dirname(path));
}
function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "km-test-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
function createFile(path, content = "") {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

// src/kb/git/blobs.ts
var CONVERSIONS = ["filter", "ident", "working-tree-encoding"];
var LINE_END_ATTRIBUTES = ["text", "eol"];
var LINK = "120000";
var SUBMODULE = "160000";
function entriesOf(commit) {
  return gitFields(commit.repository, ["ls-tree", "-r", "-z", "--full-tree", commit.id]).map((entry) => {
    const tab = entry.indexOf("	");
    const [mode, , id] = entry.slice(0, tab).split(" ");
    return { commit, mode, id, name: entry.slice(tab + 1) };
  });
}
function readBlobs(blobs) {
  const contents = /* @__PURE__ */ new Map();
  for (const [commit, group] of groupBy(blobs, (blob) => blob.commit)) {
    const stored = readStored(commit, group);
    const convertsAll = !/^(false|no|off|0|)$/i.test(gitText(commit.repository, ["config", "core.autocrlf"]));
    withAttributesOf(commit, (folder, env) => {
      const input = group.map(({ name }) => `${name}\0`).join("");
      const fields = gitFields(folder, ["check-attr", "-z", "--stdin", ...CONVERSIONS, ...LINE_END_ATTRIBUTES], {
        input,
        env
      });
      const namesWith = (attributes, value = /^(?!unspecified$|unset$)/) => new Set(
        fields.filter((_, at) => at % 3 === 0 && attributes.includes(fields[at + 1]) && value.test(fields[at + 2]))
      );
      const [names, texts, binaries] = [
        namesWith(CONVERSIONS),
        namesWith(LINE_END_ATTRIBUTES),
        namesWith(["text"], /^unset$/)
      ];
      for (const [index, blob] of group.entries()) {
        const isConverted = !binaries.has(blob.name) && (convertsAll || texts.has(blob.name));
        contents.set(
          blob,
          isConverted ? withLineEndsOf(join2(commit.repository, blob.name), stored[index]) : stored[index]
        );
      }
      const filtered = group.filter(({ name }) => names.has(name));
      for (const [index, bytes] of readFiltered(folder, filtered, env).entries()) contents.set(filtered[index], bytes);
    });
  }
  return contents;
}
function withLineEndsOf(path, bytes) {
  if (!stat(path)?.isFile() || !readFileSync(path).includes("\r\n")) return bytes;
  return Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, "\r\n"), "latin1");
}
function readStored(commit, blobs) {
  if (blobs.length === 0) return [];
  prefetch(commit.repository, () => blobs);
  const output = git(commit.repository, ["cat-file", "--batch"], { input: blobs.map(({ id }) => `${id}
`).join("") });
  let position = 0;
  return blobs.map(({ name }) => {
    const start = output.indexOf("\n", position) + 1;
    const size = Number(output.toString("latin1", position, start).split(" ")[2]);
    if (Number.isNaN(size)) throw new GitError(`The revision cannot be read: git lacks the contents of ${name}.`);
    position = start + size + 1;
    return output.subarray(start, start + size);
  });
}
function prefetchKbFiles(repository, ids) {
  const commits = ids.map((id) => ({ repository, id }));
  const isLikely = ({ mode, name }) => mode === LINK || hasSourceName(name) || isAttributes(name);
  prefetch(repository, () => commits.flatMap(entriesOf).filter(isLikely));
}
function prefetch(repository, listBlobs) {
  const promisors = gitText(repository, ["config", "--type=bool", "--get-regexp", "^remote\\..*\\.promisor$"]);
  const remote = /^remote\.(.*)\.promisor true$/m.exec(promisors)?.[1];
  if (remote === void 0) return;
  const blobs = listBlobs();
  const trees = new Set(blobs.map(({ commit }) => `${commit.id}^{tree}`));
  const objects = new Set(gitText(repository, ["rev-list", "--objects", "--missing=print", ...trees]).split("\n"));
  const lacking = blobs.filter(({ id }) => objects.has(`?${id}`));
  if (lacking.length === 0) return;
  const flags = ["--no-tags", "--no-write-fetch-head", "--recurse-submodules=no", "--filter=blob:none", "--stdin"];
  const input = lacking.map(({ id }) => `${id}
`).join("");
  tryGit(repository, ["-c", "fetch.negotiationAlgorithm=noop", "fetch", ...flags, "--", remote], { input });
}
function withAttributesOf(commit, work) {
  const { repository, id } = commit;
  if (tryGit(repository, ["diff-index", "--quiet", id, "--", "*.gitattributes"]).ok) {
    work(repository);
    return;
  }
  inScratchFolder((folder) => {
    const files = entriesOf(commit).filter(({ name }) => isAttributes(name));
    for (const [index, bytes] of readStored(commit, files).entries()) {
      const path = join2(folder, files[index].name);
      if (isWithin(folder, path)) createFile(path, bytes);
    }
    const store = gitText(repository, ["rev-parse", "--absolute-git-dir"]);
    work(folder, { GIT_DIR: store, GIT_WORK_TREE: folder, GIT_INDEX_FILE: join2(folder, randomUUID()) });
  });
}
function isAttributes(name) {
  return /(^|\/)\.gitattributes$/.test(name);
}
function readFiltered(folder, blobs, env) {
  if (blobs.length === 0) return [];
  const marker = randomUUID();
  const input = blobs.map(({ id, name }) => `${id} ${name}
`).join("");
  const args = ["cat-file", `--batch=${marker}`, "--filters"];
  const { ok, stdout, stderr } = tryGit(folder, args, { input, env: { ...env, LC_ALL: "C" } });
  const texts = stdout.toString("latin1").split(`${marker}
`).slice(1);
  if (!ok || texts.length !== blobs.length || /^error: /m.test(stderr)) {
    throw new GitError(`The revision cannot be read, because a git filter failed: ${stderr}`);
  }
  return texts.map((text) => Buffer.from(text.slice(0, -1), "latin1"));
}

// src/kb/git/tree.ts
import { dirname as dirname2 } from "node:path";
var MAX_LINKS = 40;
function folded(path) {
  return path.normalize("NFC").toLowerCase();
}
function fromRoot({ root }, path) {
  if (isWithin(root, path)) return path;
  const [realRoot, real] = [realPath(root), realPath(path)];
  return isWithin(realRoot, real) ? rebased(real, realRoot, root) : path;
}
function locate(tree, given, linksFollowed = 0) {
  const path = fromRoot(tree, given);
  if (!isWithin(tree.root, path)) return path;
  for (let at = path; at !== tree.root && linksFollowed < MAX_LINKS; at = dirname2(at)) {
    const isListed = tree.files.has(at) || tree.links.has(at);
    const key = isListed ? at : tree.spellings?.get(folded(at)) ?? at;
    if (tree.files.has(key)) return at === path ? tree.files.get(key) : void 0;
    if (tree.onDisk.has(key)) return path;
    if (tree.gaps.has(key)) throw gapError(tree, key);
    const target = tree.links.get(key);
    if (target !== void 0) return locate(tree, target + path.slice(at.length), linksFollowed + 1);
  }
  return tree.isWorkingTree ? path : void 0;
}
function gapError({ root, gaps }, submodule) {
  const name = displayPath(submodule, root);
  const commit = gaps.get(submodule);
  if (commit === void 0) {
    return new GitError(
      `The KB reaches into the submodule ${name}, which is not checked out.`,
      "Run `git submodule update --init --recursive`, or give actions/checkout `submodules: recursive`."
    );
  }
  return new GitError(
    `The KB reaches into the submodule ${name}, whose clone lacks the commit ${commit}.`,
    `Run \`git fetch origin ${commit}\` in it, or give actions/checkout \`fetch-depth: 0\`.`
  );
}

// src/kb/files/git-files.ts
var GitFiles = class extends KbFiles {
  constructor(origin, cwd) {
    super(cwd);
    this.origin = origin;
    this.disk = new DiskFiles(this.cwd);
    this.expected = /* @__PURE__ */ new Map();
  }
  has(path) {
    const place = locate(this.origin.tree, path);
    return typeof place === "string" ? this.disk.has(place) : place !== void 0;
  }
  textAt(path) {
    const place = locate(this.origin.tree, path);
    if (place === void 0) {
      throw new KmError("file", `Cannot read ${displayPath(path, this.cwd)}: the revision does not have it.`);
    }
    if (typeof place === "string") {
      if (this.origin.tree.links.has(path)) this.disk.checkReach(place, void 0);
      else if (place !== path) refuseOn(new ReadAccess(this.cwd).objectionToListing(place), place, this.cwd);
      return this.disk.textAt(place);
    }
    const bytes = this.expected.get(place) ?? readBlobs([place]).get(place);
    const text = (this.origin.tree.isWorkingTree ? kbTextOf : textOf)(bytes ?? Buffer.alloc(0), path, this.cwd);
    refuseLfsPointer(text, `${place.name} in the revision`);
    return text;
  }
  checkReach(path, from) {
    const place = locate(this.origin.tree, path);
    if (typeof place === "string") this.disk.checkReach(place, from);
  }
  expect(paths) {
    const places = paths.map((path) => locate(this.origin.tree, path));
    this.expected = readBlobs(places.filter((place) => typeof place === "object"));
  }
};

// src/kb/files/open-files.ts
function openFiles(origin, cwd) {
  switch (origin.kind) {
    case "disk":
      return new DiskFiles(cwd);
    case "folder":
      return new FolderFiles(origin, cwd);
    case "git":
      return new GitFiles(origin, cwd);
    case "texts":
      return withTexts(openFiles(origin.over, cwd), origin.texts);
  }
}

export {
  nearestFolder,
  inScratchFolder,
  createFile,
  LINK,
  SUBMODULE,
  entriesOf,
  readStored,
  prefetchKbFiles,
  folded,
  fromRoot,
  locate,
  gapError,
  GitFiles,
  openFiles
};
