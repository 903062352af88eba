import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  readBytes,
  stat,
  unreadable
} from "./chunk-KPLFTICV.js";
import {
  groupBy
} from "./chunk-CH722KQD.js";
import {
  decodeText
} from "./chunk-BY4KAFQZ.js";

// src/audit/refusal.ts
var Refusal = class extends Error {
  constructor(problems) {
    super(problems[0].message);
    this.problems = problems;
  }
};
function badBase(message, fix) {
  return new Refusal([{ severity: "error", code: "base", message, ...fix && { fix } }]);
}

// src/audit/paths.ts
import { realpathSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
function isWithin(folder, path) {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
function rebased(path, from, to) {
  return join(to, relative(from, path));
}
function nearestFolder(path) {
  return stat(path)?.isDirectory() || path === dirname(path) ? path : nearestFolder(dirname(path));
}
function realPath(path) {
  if (stat(path)) return realpathSync.native(path);
  return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
}

// src/audit/git.ts
import { spawnSync } from "node:child_process";
function tryGit(folder, args, input) {
  const env = { ...process.env, GIT_TERMINAL_PROMPT: "0", GIT_OPTIONAL_LOCKS: "0" };
  const { error, status, stdout, stderr } = spawnSync("git", args, { cwd: folder, env, input, maxBuffer: Infinity });
  if (error) throw badBase(`An audit against a revision needs git, which did not start: ${error.message}.`);
  return { ok: status === 0, stdout, stderr: stderr.toString().trim() };
}
function git(folder, args, input) {
  const { ok, stdout, stderr } = tryGit(folder, args, input);
  if (!ok) throw badBase(`The base cannot be read. git ${args[0]} said: ${stderr}`);
  return stdout;
}
function commitOf(folder, revision) {
  const ask = (name) => tryGit(folder, ["rev-parse", "--verify", "--quiet", "--end-of-options", name]).stdout.toString().trim();
  const object = ask(revision);
  return /^[\da-f]+$/.test(object) && ask(`${object}^{commit}`) || void 0;
}
function isShallow(folder) {
  return tryGit(folder, ["rev-parse", "--is-shallow-repository"]).stdout.toString().trim() === "true";
}
function gitFields(folder, args) {
  return git(folder, args).toString().split("\0").slice(0, -1);
}
function readObjects(repository, ids) {
  if (ids.length === 0) return [];
  const output = git(repository, ["cat-file", "--batch"], `${ids.join("\n")}
`);
  let position = 0;
  return ids.map((id) => {
    const start = output.indexOf("\n", position) + 1;
    const size = Number(output.toString("latin1", position, start).split(" ")[2]);
    if (Number.isNaN(size)) throw badBase(`The base cannot be read: git lacks the object ${id}.`);
    position = start + size + 1;
    return output.subarray(start, start + size);
  });
}

// src/audit/version.ts
import { dirname as dirname3, resolve as resolve2 } from "node:path";

// src/audit/git-tree.ts
import { dirname as dirname2, join as join2, resolve } from "node:path";
var LINK = "120000";
var SUBMODULE = "160000";
var MAX_LINKS = 40;
function readTree(root, commit) {
  const tree = { root, files: /* @__PURE__ */ new Map(), links: /* @__PURE__ */ new Map(), ignored: /* @__PURE__ */ new Set() };
  addCommit(tree, root, commit);
  for (const name of gitFields(root, [
    "ls-files",
    "-z",
    "--others",
    "--ignored",
    "--exclude-standard",
    "--directory"
  ])) {
    tree.ignored.add(resolve(root, name));
  }
  for (const path of [...tree.files.keys(), ...tree.links.keys()]) {
    for (let at = path; at !== root && tree.ignored.size > 0; at = dirname2(at)) tree.ignored.delete(at);
  }
  return tree;
}
function addCommit(tree, repository, commit) {
  const entries = gitFields(repository, ["ls-tree", "-r", "-z", "--full-tree", commit]).map((entry) => {
    const tab = entry.indexOf("	");
    const [mode, , id] = entry.slice(0, tab).split(" ");
    return { mode, id, path: resolve(repository, entry.slice(tab + 1)) };
  }).filter(({ path }) => path !== repository && isWithin(repository, path));
  for (const { mode, id, path } of entries) {
    if (mode === SUBMODULE) {
      if (hasCommit(path, id)) addCommit(tree, path, id);
    } else if (mode !== LINK) tree.files.set(path, { repository, id });
  }
  const links = entries.filter(({ mode }) => mode === LINK);
  const targets = readObjects(
    repository,
    links.map(({ id }) => id)
  );
  for (const [index, { path }] of links.entries()) tree.links.set(path, resolve(path, "..", targets[index].toString()));
}
function hasCommit(submodule, id) {
  return stat(join2(submodule, ".git")) !== void 0 && tryGit(submodule, ["cat-file", "-e", id]).ok;
}
function locate(tree, path, linksFollowed = 0) {
  if (!isWithin(tree.root, path)) return path;
  const blob = tree.files.get(path);
  if (blob) return blob;
  for (let at = path; at !== tree.root && linksFollowed < MAX_LINKS; at = dirname2(at)) {
    if (tree.ignored.has(at)) return path;
    const target = tree.links.get(at);
    if (target !== void 0) return locate(tree, target + path.slice(at.length), linksFollowed + 1);
  }
  return void 0;
}
function readBlobs(blobs) {
  const entries = [...groupBy(blobs, ({ repository }) => repository)].flatMap(([repository, group]) => {
    const ids = group.map(({ id }) => id);
    return readObjects(repository, ids).map((bytes, index) => [group[index], bytes]);
  });
  return new Map(entries);
}

// src/audit/version.ts
function readVersion(origin, paths, cwd) {
  const places = paths.map((path) => placeOf(origin, path) ?? path);
  const blobs = readBlobs(places.filter((place) => typeof place !== "string"));
  const files = places.map((place, index) => {
    try {
      return { path: paths[index], text: textAt(place, cwd, blobs) };
    } catch (error) {
      throw new Refusal([unreadable(error, typeof place === "string" ? place : paths[index], cwd)]);
    }
  });
  return { origin, files };
}
function findFile(origin, name, from, cwd) {
  for (const folder of from === void 0 ? [cwd] : [dirname3(resolve2(cwd, from)), cwd]) {
    for (const path of [resolve2(folder, name), resolve2(folder, name.replaceAll("\\", "/"))]) {
      const place = placeOf(origin, path);
      if (place === void 0 || typeof place === "string" && !stat(place)?.isFile()) continue;
      return { path, text: textAt(place, cwd) };
    }
  }
  return void 0;
}
function placeOf(origin, path) {
  if (origin.kind === "disk") return path;
  if (origin.kind === "git") return locate(origin.tree, path);
  const counterpart = rebased(path, origin.standsFor, origin.folder);
  return isWithin(origin.standsFor, path) || stat(counterpart) ? counterpart : path;
}
function textAt(place, cwd, read) {
  const bytes = typeof place === "string" ? readBytes(place, cwd) : (read ?? readBlobs([place])).get(place);
  return decodeText(bytes ?? Buffer.alloc(0)).text;
}

export {
  isWithin,
  rebased,
  nearestFolder,
  realPath,
  Refusal,
  badBase,
  tryGit,
  commitOf,
  isShallow,
  gitFields,
  readTree,
  readVersion,
  findFile
};
