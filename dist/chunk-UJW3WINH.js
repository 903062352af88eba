import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  diffArrays
} from "./chunk-FLIIS33G.js";
import {
  Float,
  KmError,
  List,
  NIL,
  QUOTE,
  Source,
  Sym,
  absolute,
  brief,
  compareNumbers,
  decodeText,
  formatNumber,
  givesValues,
  groupBy,
  isBinary,
  isConstraint,
  isNumber,
  list,
  placeAt,
  printTerm,
  readForms,
  sameTerm,
  single,
  startsWith,
  subtract,
  sym,
  toDouble,
  walkForm,
  withinTolerance
} from "./chunk-ZNX6LSGB.js";

// src/kb/disk/files.ts
import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readdirSync as readdirSync2,
  readFileSync,
  readSync,
  realpathSync as realpathSync3,
  statSync
} from "node:fs";
import { join as join5, sep as sep6 } from "node:path";

// src/kb/paths/file-names.ts
import { basename } from "node:path";
function isKmFile(path) {
  return /\.km$/i.test(path);
}
function isLispFile(path) {
  return /\.lisp$/i.test(path);
}
function isYamlFile(path) {
  return /\.ya?ml$/i.test(path);
}
function hasSuiteName(path) {
  return /\.(spec\.ya?ml|test\.km)$|^test-suite\.km$/i.test(basename(path));
}
function hasKbName(path) {
  return /\.(km|fkm|kb)$/i.test(path);
}
function hasSourceName(path) {
  return hasKbName(path) || /\.(lisp|lsp|cl)$/i.test(path);
}

// src/kb/disk/read-access.ts
import { lstatSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { basename as basename3, dirname as dirname4, join as join4, relative as relative3, sep as sep5 } from "node:path";

// src/common/repository-root.ts
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
function repositoryRoot(cwd = process.cwd()) {
  return checkoutAround(cwd) ?? resolve(cwd);
}
function checkoutAround(folder) {
  return enclosingRepository(folder) ?? workspaceAround(resolve(folder));
}
function enclosingRepository(start) {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
    if (folder === dirname(folder)) return void 0;
  }
}
function workspaceAround(folder) {
  const named = process.env.GITHUB_WORKSPACE;
  const workspace = named && existsSync(named) ? realpathSync(named) : void 0;
  return workspace && join(folder, sep).startsWith(join(workspace, sep)) ? workspace : void 0;
}

// src/kb/disk/private-paths.ts
import { dirname as dirname3, relative as relative2, sep as sep4 } from "node:path";

// src/kb/git/git-error.ts
var GitError = class extends KmError {
  constructor(message, fix) {
    super("file", message, { fix });
  }
};
function refuseLfsPointer(text, name) {
  if (!/^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n/.test(text)) return;
  throw new GitError(
    `${name} is only a Git LFS pointer: its contents were not downloaded.`,
    "Run `git lfs install` and `git lfs pull`, or give actions/checkout `lfs: true`."
  );
}

// src/kb/git/run-git.ts
import { spawnSync } from "node:child_process";
import { existsSync as existsSync2 } from "node:fs";
import { join as join3, resolve as resolve2 } from "node:path";

// src/kb/disk/real-paths.ts
import { realpathSync as realpathSync2 } from "node:fs";
import { basename as basename2, dirname as dirname2, join as join2, sep as sep3 } from "node:path";

// src/kb/disk/relative-path.ts
import { relative, sep as sep2 } from "node:path";
var last = { from: "", folder: "", prefix: "" };
function relativePath(from, path) {
  if (path.startsWith(from) && path[from.length] === sep2) return path.slice(from.length + 1);
  if (from.startsWith(path)) return relative(from, path);
  const cut = path.lastIndexOf(sep2) + 1;
  const folder = path.slice(0, cut);
  if (last.from !== from || last.folder !== folder) {
    const way = relative(from, folder);
    last = { from, folder, prefix: way === "" ? "" : way + sep2 };
  }
  return last.prefix + path.slice(cut);
}

// src/kb/disk/real-paths.ts
function isWithin(folder, path) {
  return path === folder || path.startsWith(folder.endsWith(sep3) ? folder : folder + sep3);
}
function realPath(path) {
  try {
    return realpathSync2.native(path);
  } catch {
    return path === dirname2(path) ? path : join2(realPath(dirname2(path)), basename2(path));
  }
}
function rebased(path, from, to) {
  return join2(to, relativePath(from, path));
}

// src/kb/git/run-git.ts
var LOCATING_VARIABLE = /^GIT_(DIR|COMMON_DIR|(IMPLICIT_)?WORK_TREE|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES)$/;
function tryGit(folder, args, { input, env } = {}) {
  const { error, status, stdout, stderr } = spawnSync("git", args, {
    cwd: folder,
    env: { ...environmentFor(realPath(folder)), GIT_TERMINAL_PROMPT: "0", GIT_OPTIONAL_LOCKS: "0", ...env },
    input,
    maxBuffer: Infinity
  });
  if (error && status === null) {
    throw new GitError(`Reading a revision needs git, which did not start: ${error.message}.`);
  }
  return { ok: status === 0, stdout, stderr: stderr.toString().trim() };
}
function git(folder, args, options) {
  const { ok, stdout, stderr } = tryGit(folder, args, options);
  if (!ok) throw new GitError(`The revision cannot be read. git ${args[0]} said: ${stderr}`);
  return stdout;
}
function gitText(folder, args, options) {
  const { ok, stdout } = tryGit(folder, args, options);
  return ok ? stdout.toString().trim() : "";
}
function gitFields(folder, args, options) {
  return git(folder, args, options).toString().split("\0").slice(0, -1);
}
function gitPath(folder, name) {
  return resolve2(realPath(folder), gitText(folder, ["rev-parse", "--git-path", name]));
}
function environmentFor(folder) {
  const neutral = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LOCATING_VARIABLE.test(name)));
  if (isStore(folder)) return { ...neutral, GIT_DIR: folder, GIT_WORK_TREE: folder };
  const top = enclosingRepository(folder);
  if (top === void 0) return { ...process.env, ...inheritedLocation() };
  return isJobCheckout(top) ? { ...neutral, GIT_DIR: join3(top, ".git"), GIT_WORK_TREE: top } : neutral;
}
function isStore(folder) {
  return /[\\/]\.git[\\/](worktrees[\\/].+[\\/])?modules[\\/]/.test(folder) && existsSync2(join3(folder, "HEAD"));
}
function inheritedLocation() {
  const { GIT_DIR: store, GIT_WORK_TREE: tree } = process.env;
  return { GIT_DIR: store && resolve2(store), GIT_WORK_TREE: tree && resolve2(tree) };
}
function isJobCheckout(top) {
  const { GITHUB_ACTIONS: isJob, GITHUB_WORKSPACE: workspace } = process.env;
  return isJob === "true" && !!workspace && isWithin(realPath(resolve2(workspace)), top);
}

// src/kb/disk/private-paths.ts
var PrivatePaths = class {
  constructor(root) {
    this.root = root;
    this.answers = /* @__PURE__ */ new Map();
  }
  /** Starts git once for many paths. */
  expect(paths) {
    const unasked = new Set(paths.flatMap((path) => this.wayTo(path)).filter((path) => !this.answers.has(path)));
    for (const [repository, some] of groupBy([...unasked], (path) => enclosingRepository(dirname3(path)))) {
      const ignored = repository === void 0 ? /* @__PURE__ */ new Set() : ignoredAmong(some, repository);
      for (const path of some)
        this.answers.set(path, ignored ? ignored.has(path) ? "ignored" : void 0 : "unknown");
    }
  }
  /** A pull request can edit .gitignore, so a hidden file is private whatever git says. */
  privacyOf(path) {
    const names = relative2(this.root, path).split(sep4);
    if (names.some((name) => name.startsWith("."))) return "hidden";
    this.expect([path]);
    const answers = this.wayTo(path).map((each) => this.answers.get(each));
    return answers.includes("ignored") ? "ignored" : answers.find(Boolean);
  }
  /** The path and the folders above it, up to the root and without it. */
  wayTo(path) {
    return path !== this.root && isWithin(this.root, path) ? [path, ...this.wayTo(dirname3(path))] : [];
  }
};
function ignoredAmong(paths, repository) {
  const args = ["-c", "core.fsmonitor=false", "check-ignore", "-z", "--stdin"];
  try {
    const { stdout, stderr } = tryGit(repository, args, { input: paths.join("\0"), env: { LC_ALL: "C" } });
    return /^fatal:/m.test(stderr) ? void 0 : new Set(stdout.toString().split("\0"));
  } catch (error) {
    if (error instanceof GitError) return void 0;
    throw error;
  }
}

// src/kb/disk/read-access.ts
var PLACES = {
  outside: "is outside the repository",
  hidden: "is hidden, and not named as a KB file",
  ignored: "is ignored by git, and not named as a KB file",
  unknown: "is not named as a KB or Lisp file, and git did not say whether it is ignored"
};
var ReadAccess = class {
  /** `from` is that file, if there is one. */
  constructor(cwd, from) {
    this.cwd = cwd;
    this.privatePaths = /* @__PURE__ */ new Map();
    this.libraries = /* @__PURE__ */ new Map();
    this.root = realPath(repositoryRoot(cwd));
    const folder = from === void 0 ? this.root : realPath(dirname4(from));
    const isAway = !isWithin(this.root, folder) || enclosingRepository(cwd) === void 0;
    const repository = isAway ? enclosingRepository(folder) : void 0;
    this.home = isAway ? repository ?? folder : void 0;
    this.isHomeRepository = repository !== void 0;
  }
  /** Says that these are about to be asked about. */
  expect(paths) {
    const reals = paths.filter((path) => !hasKbName(path)).map(realPath);
    for (const top of this.tops) this.privatePathsOf(top).expect(reals);
  }
  /** For `load-kb`, and for a link to a file. */
  objectionToLoading(path) {
    const real = realPath(path);
    const place = this.placeOf(real);
    const isStray = !hasSourceName(real) && !isWithin(this.root, real) && !enclosingRepository(dirname4(real));
    if (place === void 0) return isStray ? objection(path, real, "outside") : void 0;
    if (place !== "outside" && this.isLibraryLisp(real)) return void 0;
    return this.isBehindOwnLink(path, real) ? void 0 : objection(path, real, place);
  }
  /** For the `kb` of a spec or a project file, which may name a library that lies anywhere. */
  objectionToListing(path) {
    const real = realPath(path);
    const place = hasKbName(real) ? void 0 : this.placeOf(real);
    if (place === void 0 || this.isLibraryLisp(real)) return void 0;
    const isLoose = this.home !== void 0 && !this.isHomeRepository;
    if (place === "outside" && isLoose && hasSourceName(real)) return void 0;
    return this.isBehindOwnLink(path, real) ? void 0 : objection(path, real, place);
  }
  get tops() {
    return this.home === void 0 ? [this.root] : [this.home, this.root];
  }
  /** Undefined for a file that is there to be seen. */
  placeOf(real) {
    const top = this.tops.find((each) => isWithin(each, real));
    if (top === void 0) return "outside";
    if (hasKbName(real)) return void 0;
    if (top !== this.home && this.isHomeRepository && enclosingRepository(top) === void 0) return "outside";
    const privacy = this.privatePathsOf(top).privacyOf(real);
    return privacy === "unknown" && hasSourceName(real) ? void 0 : privacy;
  }
  /** A library is a folder of KM that is private or outside as a whole. Its Lisp lies beside the KM, or below. */
  isLibraryLisp(real) {
    if (!hasSourceName(real) || hasKbName(real)) return false;
    const others = [...this.tops, realPath(homedir())];
    for (let folder = dirname4(real); folder !== dirname4(folder); folder = dirname4(folder)) {
      if (others.some((other) => isWithin(folder, other)) || this.placeOf(folder) === void 0) return false;
      const isLibrary = this.libraries.get(folder) ?? holdsKm(folder, { depth: 2 });
      this.libraries.set(folder, isLibrary);
      if (isLibrary) return true;
    }
    return false;
  }
  isBehindOwnLink(path, real) {
    const link = hasSourceName(real) ? firstLink(path, repositoryRoot(this.cwd)) : void 0;
    return link !== void 0 && isOwnLink(link);
  }
  privatePathsOf(top) {
    const paths = this.privatePaths.get(top) ?? new PrivatePaths(top);
    this.privatePaths.set(top, paths);
    return paths;
  }
};
function listable(files, cwd) {
  const access = new ReadAccess(cwd);
  access.expect(files);
  return files.filter((path) => access.objectionToListing(path) === void 0);
}
function besideListed(listed, cwd) {
  let folders;
  return (path) => {
    folders ??= [...new Set(listed.map(dirname4))].map(realPath).filter((folder) => !isWithin(folder, realPath(cwd)));
    const real = realPath(path);
    if (!hasKbName(real)) return false;
    return folders.some((folder) => isWithin(folder, real)) || listed.includes(path) && !isLink(path);
  };
}
function objectionToLink(path, cwd) {
  const root = repositoryRoot(cwd);
  const isFileLink = isLink(path);
  if (!isFileLink && (hasKbName(path) || firstLink(path, root) === void 0)) return void 0;
  if (isYamlFile(path) && hasSuiteName(realPath(path))) return void 0;
  if (!isFileLink) return new ReadAccess(cwd).objectionToListing(path);
  const access = new ReadAccess(cwd, path);
  const folder = realPath(dirname4(path));
  const isOfLibrary = !isWithin(realPath(root), folder) && enclosingRepository(folder) === void 0;
  return isOfLibrary && hasKbName(realPath(path)) ? void 0 : access.objectionToLoading(path);
}
function leavesRepository(link) {
  const target = realPath(link);
  const above = (folder) => {
    const repository = enclosingRepository(folder);
    if (repository === void 0) return [];
    return repository === dirname4(repository) ? [repository] : [repository, ...above(dirname4(repository))];
  };
  const repositories = above(realPath(dirname4(link)));
  return repositories.length > 0 && !repositories.some((each) => isWithin(each, target)) && !isOwnLink(link);
}
function isLink(path) {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}
function isOwnLink(link) {
  const folder = realPath(dirname4(link));
  const path = join4(folder, basename3(link));
  const repository = enclosingRepository(folder);
  return repository !== void 0 && ignoredAmong([path], repository)?.has(path) === true;
}
function firstLink(path, root) {
  if (!isWithin(root, path)) return void 0;
  const names = relative3(root, path).split(sep5);
  return names.map((_, index) => join4(root, ...names.slice(0, index + 1))).find(isLink);
}
function holdsKm(folder, { depth }) {
  const holds = (entry) => entry.isDirectory() ? depth > 1 && holdsKm(join4(folder, entry.name), { depth: depth - 1 }) : hasKbName(entry.name);
  try {
    return readdirSync(folder, { withFileTypes: true }).some(holds);
  } catch {
    return false;
  }
}
function objection(path, real, place) {
  const subject = isLink(path) ? "it leads to a file that" : "it";
  const fix = hasKbName(real) ? "If it is part of the KB, list it or its folder by its real path, with the other files of the KB." : "If it is part of the KB, commit it in the repository, or name it yourself on the command line.";
  return { reason: `${subject} ${PLACES[place]}`, fix };
}

// src/kb/disk/files.ts
var MAX_KB_FILE_MB = 64;
var SCRATCH = Buffer.allocUnsafeSlow(1 << 16);
var TO_READ = constants.O_RDONLY | constants.O_NONBLOCK;
var REASONS = {
  ENOENT: "it does not exist",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its symbolic links form a loop"
};
function displayPath(path, cwd) {
  return relativePath(cwd, path).replaceAll(sep6, "/") || ".";
}
function stat(path) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function readBytes(path, cwd, maxMb = MAX_KB_FILE_MB) {
  const bytes = readBriefly(path, cwd, maxMb);
  return bytes.buffer === SCRATCH.buffer ? Buffer.from(bytes) : bytes;
}
function readText(path, cwd) {
  return textOf(readBriefly(path, cwd, MAX_KB_FILE_MB), path, cwd);
}
function textIfReadable(path, cwd = process.cwd()) {
  try {
    return readText(path, cwd);
  } catch (error) {
    if (error instanceof KmError) return "";
    throw error;
  }
}
function readKbText(path, cwd) {
  return kbTextOf(readBriefly(path, cwd, MAX_KB_FILE_MB), path, cwd);
}
function textOf(bytes, path, cwd) {
  return decoded(bytes, path, cwd).text;
}
function kbTextOf(bytes, path, cwd) {
  const { text, encoding } = decoded(bytes, path, cwd);
  if (!encoding.startsWith("utf-16")) return text;
  const file = displayPath(path, cwd);
  throw new KmError("file", `Cannot read ${file}: it is in UTF-16, which KM 2.5.45 cannot load.`, {
    fix: "Save it as UTF-8.",
    span: { source: new Source(file, text), offset: 0 }
  });
}
function decoded(bytes, path, cwd) {
  const result = decodeText(bytes);
  if (!isBinary(result.text)) return result;
  throw cannotRead(path, cwd, { reason: "it is a binary file", fix: "Leave it out, or save it as plain text." });
}
function refuseOn(objection2, path, cwd) {
  if (objection2) throw cannotRead(path, cwd, objection2);
}
function unlistable(files, from, cwd) {
  const others = files.filter((path) => !hasKbName(path));
  if (others.length === 0) return [];
  const access = new ReadAccess(cwd, from);
  access.expect(others);
  return others.flatMap((path) => {
    const objection2 = access.objectionToListing(path);
    return objection2 ? unreadable(cannotRead(path, cwd, objection2), path, cwd) : [];
  });
}
function cannotRead(path, cwd, { reason, fix }) {
  return new KmError("file", `Cannot read ${displayPath(path, cwd)}: ${reason}.`, { fix });
}
function readBriefly(path, cwd, maxMb) {
  let descriptor = openPlainSource(path);
  const objection2 = descriptor === void 0 ? objectionToLink(path, cwd) : void 0;
  if (objection2 && stat(path)) throw cannotRead(path, cwd, objection2);
  const refusal = (reason) => `Cannot read ${displayPath(path, cwd)}: ${reason}.`;
  try {
    descriptor ??= openSync(path, TO_READ);
    const length = readStart(descriptor);
    if (length > 0 && length < SCRATCH.length) return SCRATCH.subarray(0, length);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new KmError("file", refusal("it is not a regular file"));
    if (stats.size > maxMb * 2 ** 20) {
      throw new KmError("size-limit", refusal(`it is larger than ${maxMb} MB`), {
        fix: "Split it into smaller files."
      });
    }
    return readFileSync(descriptor);
  } catch (error) {
    throw error instanceof KmError ? error : new KmError("file", refusal(reasonFor(error)));
  } finally {
    if (descriptor !== void 0) closeSync(descriptor);
  }
}
function openPlainSource(path) {
  if (constants.O_NOFOLLOW === void 0 || !hasKbName(path)) return void 0;
  try {
    return openSync(path, TO_READ | constants.O_NOFOLLOW);
  } catch {
    return void 0;
  }
}
function readStart(descriptor) {
  try {
    return readSync(descriptor, SCRATCH, 0, SCRATCH.length, 0);
  } catch {
    return 0;
  }
}
function unreadable(error, path, cwd) {
  if (!(error instanceof KmError)) throw error;
  return { ...error.toProblem(), file: displayPath(path, cwd) };
}
function reasonFor(error) {
  const { code = "", message } = error;
  return REASONS[code] ?? message;
}
function filesUnder(folder, isWanted) {
  const files = [];
  const entered = /* @__PURE__ */ new Set();
  const enter = (path) => {
    try {
      const real = realpathSync3.native(path);
      if (entered.has(real)) return;
      entered.add(real);
      const prefix = join5(path, sep6);
      for (const entry of readdirSync2(path, { withFileTypes: true })) {
        if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
        const child = prefix + entry.name;
        const isFolder = entry.isSymbolicLink() ? stat(child)?.isDirectory() : entry.isDirectory();
        const count = files.length;
        if (isFolder) enter(child);
        else if (isWanted(child)) files.push(child);
        if (isFolder && entry.isSymbolicLink() && files.length > count && leavesRepository(child)) {
          files.splice(count, Infinity, child);
        }
      }
    } catch {
      files.push(path);
    }
  };
  enter(folder);
  return inByteOrder(files);
}
function inByteOrder(paths) {
  const keyed = paths.map((path) => ({ path, key: Buffer.from(path.replaceAll(sep6, "/")).toString("latin1") }));
  return keyed.sort((a, b) => a.key < b.key ? -1 : 1).map(({ path }) => path);
}

// src/compare/names.ts
var NAME_IN_TEXT = /(?<![\p{L}\p{N}_*-])(_[^\s()"',;|]{0,200}?\d+)(?![\p{L}\p{N}_-])/u;
function isAnonymous(term) {
  return term instanceof Sym && term.isAnonymous;
}
function stemOf({ name }) {
  return withoutTrailingDigits(name.slice(1));
}
function withoutTrailingDigits(text) {
  let end = text.length;
  while (end > 0 && text[end - 1] >= "0" && text[end - 1] <= "9") end--;
  return text.slice(0, end);
}
function splitAtNames(text) {
  return text.includes("_") ? text.split(NAME_IN_TEXT) : [text];
}
function namesInText(text) {
  return splitAtNames(text).filter((_, position) => position % 2 === 1).map(sym);
}
function anonymousNames(terms, found = /* @__PURE__ */ new Set()) {
  for (const term of terms) {
    if (term instanceof List) anonymousNames(term.items, found);
    else if (isAnonymous(term)) found.add(term);
  }
  return found;
}
function namesIn(terms, found = /* @__PURE__ */ new Set()) {
  for (const term of terms) {
    if (term instanceof Sym) found.add(term);
    else if (term instanceof List) namesIn(term.items, found);
  }
  return found;
}

// src/compare/compare-error.ts
var CompareError = class _CompareError extends Error {
  constructor(code, message, fix, problem) {
    super(message);
    this.code = code;
    this.fix = fix;
    this.problem = problem;
  }
  static from(problem) {
    return new _CompareError(problem.code, problem.message, problem.fix, problem);
  }
};

// src/compare/labels.ts
var ASSERTING_HEADS = /* @__PURE__ */ new Set(["every", "in-every-situation", "assert"]);
var LISTED_LABELS = 20;
var Labels = class {
  constructor(kb, isInKbFile = () => false) {
    this.kb = kb;
    this.isInKbFile = isInKbFile;
    this.names = /* @__PURE__ */ new Map();
    /** The first label that each name was given, and how many names had one before it. */
    this.taken = /* @__PURE__ */ new Map();
    this.retired = /* @__PURE__ */ new Set();
    /** For each stem, from a number that is not free to a higher one. None in between is free either. */
    this.skips = /* @__PURE__ */ new Map();
  }
  nameOf(label) {
    return this.names.get(label);
  }
  isTaken(name) {
    return this.taken.has(name);
  }
  bind(bindings) {
    for (const [label, name] of bindings) {
      this.names.set(label, name);
      if (!this.taken.has(name)) this.taken.set(name, { label, rank: this.taken.size });
    }
  }
  /** Each of these stands for itself from now on. */
  addLiterals(names) {
    for (const name of names) this.bind([[name, name]]);
  }
  /** True if the KB was told this name, as opposed to making it up. */
  isLiteral(name) {
    return this.kb.knows(name) && !this.kb.isGenerated(name) || this.isInKbFile(name);
  }
  /** The oldest label of the individual that the name stands for. Unification can give one individual several. */
  labelOf(name) {
    const individual = this.kb.resolve(name);
    const names = this.keepsAliases(individual) ? [individual, ...this.kb.aliasesOf(individual)] : [...this.taken.keys()];
    const labelled = names.filter((each) => this.taken.has(each) && this.kb.resolve(each) === individual);
    const [oldest] = labelled.flatMap((each) => this.taken.get(each) ?? []).sort((a, b) => a.rank - b.rank);
    return oldest?.label;
  }
  /** A number has no frame to keep them in. A deleted frame has lost them, and is still known if it is built in. */
  keepsAliases(individual) {
    return individual instanceof Sym && this.kb.knows(individual) && !this.kb.isBuiltIn(individual);
  }
  /** The lowest number, from `start` on, that makes with the stem a label that is neither bound nor retired. */
  firstFreeNumber(stem, start) {
    const skips = this.skips.get(stem) ?? /* @__PURE__ */ new Map();
    this.skips.set(stem, skips);
    const passed = [];
    let number = start;
    while (!this.isFree(numberedLabel(stem, number))) {
      passed.push(number);
      number = skips.get(number) ?? number + 1;
    }
    for (const each of passed) skips.set(each, number);
    return number;
  }
  /** Keeps these from being given out from now on. An expected answer may still bind them. */
  retire(labels) {
    for (const label of labels) this.retired.add(label);
  }
  isFree(label) {
    return !this.names.has(label) && !this.retired.has(label);
  }
  /** The form as KM must see it. Its other anonymous names become literals, unless they rely on the name counter. */
  substitute(form) {
    const unknown = /* @__PURE__ */ new Map();
    const result = this.replace(form, "question", unknown);
    if (unknown.size === 0) return result;
    for (const [name, role] of unknown) {
      if (role === "question" && /\d$/.test(name.name) && !this.isLiteral(name)) throw this.unknownLabel(name);
    }
    this.addLiterals(unknown.keys());
    return result;
  }
  replace(term, within, unknown) {
    if (term instanceof List) {
      const role = within === "assertion" || isAssertion(term) ? "assertion" : "question";
      let items;
      for (let index = 0; index < term.items.length; index++) {
        const replaced = this.replace(term.items[index], role, unknown);
        if (replaced === term.items[index]) continue;
        items ??= term.items.slice();
        items[index] = replaced;
      }
      return items ? list(items, term) : term;
    }
    if (!isAnonymous(term)) return term;
    const name = this.names.get(term);
    if (name === void 0 && unknown.get(term) !== "assertion") unknown.set(term, within);
    return name ?? term;
  }
  unknownLabel({ name }) {
    const known = [...this.names.keys()].map((label) => label.name);
    const more = known.length > LISTED_LABELS ? ` and ${known.length - LISTED_LABELS} more` : "";
    const listed = known.length === 0 ? "No label is known yet" : `Known labels: ${known.slice(0, LISTED_LABELS).join(", ")}${more}`;
    return new CompareError(
      "unknown-label",
      `${name} is an unknown label. ${listed}.`,
      `Name it first in the expect or includes of an earlier step of this test.`
    );
  }
};
function numberedLabel(stem, number) {
  return sym(`_${stem}${number}`);
}
function isAssertion({ items: [head, verb] }) {
  return verb instanceof Sym && (givesValues(verb.name) || verb.name === "==") || head instanceof Sym && ASSERTING_HEADS.has(head.name);
}

// src/compare/shape.ts
var MAX_PARTS = 1e6;
var MAX_NESTING = 900;
var UNORDERED = [sym(":set"), sym(":bag")];
function isGroup(shape) {
  return "items" in shape;
}
function hasUnknowns(shape) {
  return isGroup(shape) ? shape.unknowns : shape.kind === "unknown";
}
function hasWildcards(shape) {
  return isGroup(shape) ? shape.wildcards : shape.kind === "wildcard";
}
function unknownsIn(shape, found = []) {
  if (shape.kind === "unknown") found.push(shape.unknown);
  else if (isGroup(shape) && shape.unknowns) for (const item of shape.items) unknownsIn(item, found);
  return found;
}
function constant(term, value = term) {
  if (isNumber(value)) return { kind: "number", term, colour: 0, value };
  const key = value instanceof Sym || typeof value === "string" ? value : `\0${printTerm(value)}`;
  return { kind: "constant", term, colour: 0, key };
}
function group(kind, term, items) {
  return { kind, term, colour: 0, items, unknowns: items.some(hasUnknowns), wildcards: items.some(hasWildcards) };
}
var ShapeBuilder = class {
  constructor(reading) {
    this.reading = reading;
    this.unknowns = /* @__PURE__ */ new Map();
    this.parts = 0;
  }
  build(term, depth = 0) {
    this.parts++;
    if (this.parts > MAX_PARTS) throw tooLarge(`has more than ${MAX_PARTS.toLocaleString("en")} parts`);
    if (depth > MAX_NESTING) throw tooLarge(`is nested more than ${MAX_NESTING} deep`);
    if (term instanceof Sym && term.isAnonymous) return this.name(term, { isValue: true });
    if (typeof term === "string") return this.text(term);
    if (!(term instanceof List)) return constant(term);
    const isSet = UNORDERED.includes(term.items[0]);
    const items = [];
    for (let index = isSet ? 1 : 0; index < term.items.length; index++) {
      items.push(this.build(term.items[index], depth + 1));
    }
    return group(isSet ? "set" : "list", term, items);
  }
  name(name, { isValue }) {
    const known = this.reading.known(name);
    if (known) return known;
    let unknown = this.unknowns.get(name);
    if (unknown === void 0) {
      unknown = { name, claims: [], traits: [], isValue, occurrences: 0, colour: 0 };
      this.unknowns.set(name, unknown);
    }
    unknown.isValue ||= isValue;
    unknown.occurrences++;
    return { kind: "unknown", term: name, colour: 0, unknown };
  }
  text(text) {
    const items = [];
    let pending = "";
    splitAtNames(text).forEach((part, index) => {
      if (index % 2 === 1 && this.reading.isName(sym(part))) {
        items.push(constant(pending), this.name(sym(part), { isValue: false }));
        pending = "";
      } else {
        pending += part;
      }
    });
    return items.length === 0 ? constant(text) : group("text", text, [...items, constant(pending)]);
  }
};
function tooLarge(how) {
  return new CompareError("size-limit", `The answer ${how}.`, "Check its count, or ask for a part of it.");
}

// src/compare/render.ts
function sortWithin(shape, nameText) {
  if (!isGroup(shape)) {
    const text = isAnonymous(shape.term) ? nameText(shape.term) : printTerm(shape.term);
    return { shape, text: text.replace(/\d+/g, (digits) => digits.padStart(16, "0")) };
  }
  const keys = shape.items.map((item) => sortWithin(item, nameText));
  if (shape.kind === "set") {
    keys.sort(byKey).forEach((key, index) => {
      shape.items[index] = key.shape;
    });
  }
  const opening = shape.kind === "set" ? `(${printTerm(shape.term.items[0])} ` : "(";
  return { shape, text: (shape.kind === "text" ? "" : opening) + keys.map(({ text }) => text).join(" ") };
}
function byKey(a, b) {
  if (a.shape.kind === "number" && b.shape.kind === "number") {
    const order = compareNumbers(a.shape.value, b.shape.value);
    if (order !== 0) return order;
  } else if (a.shape.kind === "number") {
    return -1;
  } else if (b.shape.kind === "number") {
    return 1;
  }
  if (a.text !== b.text) return a.text < b.text ? -1 : 1;
  return a.shape.colour - b.shape.colour;
}
function render(shape, naming) {
  const name = (each) => each.isAnonymous ? printTerm(naming.label(each)) + naming.comment(each) : void 0;
  return printTerm(toTerm(shape, naming), { name });
}
function toTerm(shape, naming) {
  if (!isGroup(shape)) return shape.term;
  if (shape.kind === "text") {
    return shape.items.map(({ term }) => isAnonymous(term) ? naming.label(term).name : term).join("");
  }
  const items = shape.items.map((item) => toTerm(item, naming));
  return list(shape.kind === "set" ? [shape.term.items[0], ...items] : items);
}
function answerText(values) {
  return values.length === 0 ? "NIL" : `(${values.join(" ")})`;
}

// src/compare/claims.ts
function classText(classes) {
  const names = classes.map(({ name }) => name).sort();
  return names.join("&").replace(/\|(?=#)|#(?=\|)/g, "$& ");
}
function traitsOf(instance, kb) {
  const tags = kb.tagsOf(instance).map((tag) => printTerm(tag, { readably: false }));
  if (tags.length > 1) tags.push(tags.join('" "'));
  return [`class ${classText(kb.classesOf(instance))}`, `stem ${stemOf(instance)}`, ...tags.map((tag) => `tag ${tag}`)];
}
function satisfies(traits, claims) {
  return claims.every((claim) => claim.some((trait) => traits.includes(trait)));
}
function stemClaim(label) {
  return classesInStem(label).map((name) => `class ${name}`);
}
function textClaim(label) {
  return [...stemClaim(label), `stem ${stemOf(label)}`];
}
function commentClaim(comment, kb) {
  const classes = classesInComment(comment);
  const isRedundant = (name) => classes.some((other) => other !== name && kb.isSubclass(other, name));
  const specific = classText(classes.filter((name) => !isRedundant(name)));
  return [`class ${specific}`, `class ${withoutArticle(comment)}`, `tag ${unquoted(comment)}`];
}
function isCoveredBy(value, label, comments, kb) {
  if (!(value instanceof Sym)) return false;
  const isA = (name) => kb.classesOf(value).some((direct) => kb.isSubclass(direct, name));
  if (comments.length === 0) return classesInStem(label).some((name) => isA(sym(name)));
  return comments.every(
    (comment) => classesInComment(comment).every(isA) || satisfies(traitsOf(value, kb), [commentClaim(comment, kb)])
  );
}
function classesInStem(label) {
  const stem = stemOf(label);
  const rest = stem.replace(/^(Proto|Some)(?=.)/, "");
  return rest === stem ? [stem] : [stem, rest];
}
function classesInComment(comment) {
  const names = withoutArticle(comment).split("&");
  return [...new Set(names.map((name) => sym(name.trim())))];
}
function withoutArticle(comment) {
  return unquoted(comment).replace(/^an? /, "");
}
function unquoted(comment) {
  return comment.trim().replace(/^"(.*)"$/s, "$1");
}

// src/compare/numbers.ts
var KM_TOLERANCE = 1e-4;
var KM_TOLERANCE_TERM = single(KM_TOLERANCE);
var SINGLE_PRECISION = 2 ** -22;
var ROUNDING = 1e-6;
function sameNumber(a, b, tolerance) {
  if (tolerance === void 0) return withinTolerance(a, b, KM_TOLERANCE_TERM);
  if (tolerance === 0) return kindOf(a) === kindOf(b) && compareNumbers(a, b) === 0;
  if (!(a instanceof Float || b instanceof Float)) {
    return tolerance === "rounding" ? compareNumbers(a, b) === 0 : toDouble(absolute(subtract(a, b))) <= tolerance;
  }
  const x = asWritten(a);
  const y = asWritten(b);
  const size = Math.max(Math.abs(x), Math.abs(y));
  return Number.isFinite(size) && Math.abs(x - y) <= gapAllowed(size, tolerance) + size * Number.EPSILON * 2;
}
function areClose(low, high, tolerance) {
  const size = Math.max(Math.abs(low), Math.abs(high));
  const allowed = tolerance === void 0 ? KM_TOLERANCE * Math.min(1, size) : gapAllowed(size, tolerance);
  return low === high || high - low <= allowed * 1.01 + size * SINGLE_PRECISION;
}
function gapAllowed(size, tolerance) {
  return tolerance === "rounding" ? size * ROUNDING : tolerance;
}
function kindOf(n) {
  if (n instanceof Float) return n.isDouble ? "double" : "single";
  return "exact";
}
function asWritten(n) {
  return n instanceof Float && !n.isDouble ? Number(formatNumber(n)) : toDouble(n);
}

// src/compare/colours.ts
var REFINEMENT_BUDGET = 15e5;
function colourNumbers(shapes, tolerance) {
  const numbers = [];
  const collect = (shape) => {
    if (shape.kind === "number") numbers.push({ shape, value: toDouble(shape.value) });
    else if (isGroup(shape)) shape.items.forEach(collect);
  };
  shapes.forEach(collect);
  numbers.sort((a, b) => a.value - b.value || 0);
  let cluster = 0;
  numbers.forEach(({ shape, value }, index) => {
    if (index > 0 && !areClose(numbers[index - 1].value, value, tolerance)) cluster++;
    shape.colour = mix(1, cluster);
  });
}
function colourUnknowns(labels, instances) {
  const parents = /* @__PURE__ */ new Map();
  const root = (trait) => {
    let top = trait;
    for (let up = parents.get(top); up !== void 0 && up !== top; up = parents.get(top)) top = up;
    parents.set(trait, top);
    return top;
  };
  const join6 = (traits) => {
    for (const trait of traits) parents.set(root(trait), root(traits[0]));
  };
  const claimed = ({ traits }) => traits.filter((trait) => parents.has(trait));
  for (const label of labels) join6(label.claims[0]);
  for (const instance of instances) join6(claimed(instance));
  for (const label of labels) label.colour = hashText(root(label.claims[0][0]));
  for (const instance of instances) instance.colour = hashText(root(claimed(instance)[0] ?? ""));
}
function paint(shape) {
  if (shape.kind === "constant") {
    shape.colour ||= hashText(typeof shape.key === "string" ? shape.key : shape.key.name);
  } else if (shape.kind === "unknown") {
    shape.colour = shape.unknown.colour;
  } else if (isGroup(shape)) {
    let colour = shape.kind.length;
    for (const item of shape.items) {
      const ofItem = paint(item);
      colour = shape.kind === "set" ? colour + mix(2, ofItem) | 0 : mix(colour, ofItem);
    }
    shape.colour = mix(3, colour);
  }
  return shape.colour;
}
function refine(shapes, unknowns, parts) {
  if (unknowns.every(({ occurrences }) => occurrences === 1)) return;
  const open = shapes.filter(hasUnknowns);
  let colours = 0;
  for (let rounds = Math.max(2, REFINEMENT_BUDGET / parts); rounds > 0; rounds--) {
    const distinct = new Set(unknowns.map(({ colour }) => colour)).size;
    if (distinct <= colours) return;
    colours = distinct;
    for (const shape of open) spread(shape, 0);
    for (const shape of open) paint(shape);
  }
}
function spread(shape, context) {
  const here = mix(context, shape.colour);
  if (shape.kind === "unknown") shape.unknown.colour = shape.unknown.colour + here | 0;
  else if (isGroup(shape) && shape.unknowns) {
    for (let index = 0; index < shape.items.length; index++) {
      spread(shape.items[index], shape.kind === "set" ? here : mix(here, index));
    }
  }
}
function hashText(text) {
  let hash = 4;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}
function mix(hash, part) {
  const product = Math.imul(Math.imul(hash, 16777619) + part + 2135587861 | 0, 739982445);
  return product ^ product >>> 15;
}

// src/compare/canonical.ts
var MOST_PASSED = 100;
function canonicalValues(values, labels, { ordered = false, preferred = /* @__PURE__ */ new Map(), isReserved } = {}) {
  const { kb } = labels;
  const labelOf = new Map([...preferred].map(([label, name]) => [name, label]));
  const verbatim = /* @__PURE__ */ new Set();
  const builder = new ShapeBuilder({
    known(name) {
      const label = labelOf.get(name) ?? labels.labelOf(name);
      if (label !== void 0) labelOf.set(name, label);
      return label && constant(name, label);
    },
    isName(word) {
      const isGenerated = kb.isGenerated(word);
      if (!isGenerated) verbatim.add(word);
      return isGenerated;
    }
  });
  const shapes = values.map((value) => builder.build(value));
  const positions = new Map(shapes.map((shape, position) => [shape, position]));
  const stems = new Map([...builder.unknowns.values()].map((unknown) => [unknown.name, stemFor(unknown, kb)]));
  const sort = () => {
    const keys = shapes.map((shape) => sortWithin(shape, (name) => labelOf.get(name)?.name ?? `_${stems.get(name)}~`));
    return ordered ? keys : keys.sort(byKey);
  };
  if (stems.size > 0) {
    colourByStructure(shapes, builder, kb);
    const nextLabel = labelMaker(
      labels,
      (label) => preferred.has(label) || verbatim.has(label) || kb.knows(label) && !kb.isGenerated(label) || isReserved?.(label) === true
    );
    for (const { name } of sort().flatMap(({ shape }) => unknownsIn(shape))) {
      if (!labelOf.has(name)) labelOf.set(name, nextLabel(stems.get(name) ?? ""));
    }
  }
  const naming = {
    label: (name) => labelOf.get(name) ?? name,
    comment: (name) => commentFor(naming.label(name), name, kb)
  };
  return sort().map((key) => ({
    position: positions.get(key.shape) ?? 0,
    text: render(key.shape, naming),
    term: toTerm(key.shape, naming),
    key
  }));
}
function colourByStructure(shapes, builder, kb) {
  const unknowns = [...builder.unknowns.values()];
  for (const unknown of unknowns) unknown.colour = hashText(classText(kb.classesOf(unknown.name)));
  colourNumbers(shapes, 0);
  for (const shape of shapes) paint(shape);
  refine(shapes, unknowns, builder.parts);
}
function stemFor({ name, isValue }, kb) {
  if (!isValue) return stemOf(name);
  const [first = "Thing"] = kb.classesOf(name).map((each) => each.name).sort();
  return withoutTrailingDigits(first);
}
function labelMaker(labels, isUnavailable) {
  const lastGiven = /* @__PURE__ */ new Map();
  return (stem) => {
    const passed = [];
    let number = labels.firstFreeNumber(stem, (lastGiven.get(stem) ?? 0) + 1);
    while (isUnavailable(numberedLabel(stem, number))) {
      passed.push(numberedLabel(stem, number));
      number = labels.firstFreeNumber(stem, number + 1);
    }
    if (passed.length > MOST_PASSED) labels.retire(passed);
    lastGiven.set(stem, number);
    return numberedLabel(stem, number);
  };
}
function commentFor(label, name, kb) {
  const classes = classText(kb.classesOf(name));
  return stemOf(label) === classes ? "" : ` #|"a ${classes}"|#`;
}

// src/compare/difference.ts
var MAX_EDITS = 500;
function difference(comparison, { partial, ordered } = {}) {
  const { patterns, pairs, bindings } = comparison.align();
  const { labels } = comparison.context;
  const actual = canonicalValues(comparison.actual, labels, { ordered, preferred: bindings });
  const naming = asWritten2(comparison);
  const keys = patterns.map((pattern) => sortWithin(pattern, ({ name }) => name));
  const expected = (ordered ? keys : keys.sort(byKey)).map((key) => ({ key, text: render(key.shape, naming) }));
  const matched = new Set(pairs.values());
  const isUnexpected = ({ position }) => !partial && !matched.has(position);
  const unexpected = actual.filter(isUnexpected).map(({ position }) => comparison.actual[position]);
  const foreseen = new Set(bindings.values());
  const strangers = [...anonymousNames(unexpected)].filter((name) => !labels.isTaken(name) && !foreseen.has(name));
  const inOrder = () => diffLines(
    expected.map(({ key, text }) => actual[pairs.get(key.shape) ?? -1]?.text ?? text),
    texts(actual)
  );
  const asSets = () => [
    ...expected.filter(({ key }) => !pairs.has(key.shape)).map((value) => ({ value, kind: "missing" })),
    ...actual.map((value) => ({ value, kind: isUnexpected(value) ? "unexpected" : "same" }))
  ].sort((a, b) => byKey(a.value.key, b.value.key)).map(({ value, kind }) => ({ kind, text: value.text }));
  return {
    expected: answerText(texts(expected)),
    actual: answerText(texts(actual)),
    diff: ordered && !partial ? inOrder() : asSets(),
    unexpected: [...unexpected, ...strangers]
  };
}
function intrusion(comparison) {
  const found = comparison.findAny();
  if (found.size === 0) return void 0;
  const actual = canonicalValues(comparison.actual, comparison.context.labels);
  return {
    actual: answerText(texts(actual)),
    diff: actual.map(({ position, text }) => ({ kind: found.has(position) ? "unexpected" : "same", text })),
    unexpected: [...found].map((position) => comparison.actual[position])
  };
}
function diffLines(expected, actual) {
  const changes = diffArrays(expected, actual, { maxEditLength: MAX_EDITS }) ?? [
    { value: expected, removed: true, added: false },
    { value: actual, removed: false, added: true }
  ];
  return changes.flatMap((change) => change.value.map((text) => ({ kind: kindOf2(change), text })));
}
function kindOf2({ added, removed }) {
  if (added) return "unexpected";
  return removed ? "missing" : "same";
}
function asWritten2({ expected }) {
  return {
    label: (name) => name,
    comment: (name) => (expected.comments.get(name) ?? []).map((comment) => ` #|${comment}|#`).join("")
  };
}
function texts(values) {
  return values.map(({ text }) => text);
}

// src/common/squeeze.ts
function squeeze(text) {
  return text.trim().replace(/\s+/g, " ");
}

// src/compare/expected.ts
var STRUCTURES = /* @__PURE__ */ new Set([":seq", ":bag", ":pair", ":args", ":triple", ":function"]);
function readAnswer(source, onProblem) {
  const { values, comments, isList } = read([source], onProblem);
  const [only] = values;
  if (values.length !== 1) return { values, comments };
  if (only === sym("nil")) return { values: [], comments };
  if (!(only instanceof List)) return { values, comments };
  const [head] = only.items;
  if (head === void 0 || head === sym(":set")) return { values: only.items.slice(1), comments };
  if (!isList || head instanceof Sym && STRUCTURES.has(head.name)) return { values, comments };
  return { values: only.items, comments, asDescription: isDescription(only) ? only : void 0 };
}
function readValues(sources, onProblem) {
  const { values, comments } = read(sources, onProblem);
  return { values, comments };
}
function isDescription(term) {
  if (!(term instanceof List)) return false;
  const [article, name, next] = term.items;
  const goesOn = next instanceof Sym && ["with", "called", "uniquely-called"].includes(next.name);
  return article === sym("a") && name instanceof Sym && (next === void 0 || goesOn);
}
function read(sources, onProblem) {
  const values = [];
  const comments = /* @__PURE__ */ new Map();
  const onComment = (text, before) => {
    let previous = before;
    while (startsWith(previous, QUOTE)) previous = previous.items[1];
    if (!isAnonymous(previous)) return;
    const earlier = comments.get(previous) ?? [];
    if (!earlier.includes(text)) comments.set(previous, [...earlier, text]);
  };
  let isList = false;
  for (const source of sources) {
    for (const { term, span } of readForms(source, onProblem, { onComment })) {
      values.push(term);
      isList = source.text[span.offset] === "(";
    }
  }
  return { values, comments, isList };
}

// src/compare/descriptions.ts
var SELF = sym("Self");
function describedValue(description, { engine, labels }) {
  const [flaw] = flawsIn(description);
  if (flaw) throw CompareError.from(flaw);
  const form = labels.substitute(description);
  refuseEmptyExpressions(form, engine);
  const verdicts = /* @__PURE__ */ new Map();
  const judge = (value) => {
    const { fits, error } = engine.describes(form, value);
    if (error) throw uncheckable(description, error);
    verdicts.set(value, fits);
    return fits;
  };
  return { accepts: (value) => verdicts.get(value) ?? judge(value) };
}
function uncheckable(description, error) {
  return CompareError.from({ ...error, message: `${brief(description)} could not be checked: ${error.message}` });
}
function refuseEmptyExpressions(description, engine) {
  for (const expression of expressionsIn(description)) {
    if (isAboutSelf(expression) || !isEmpty(expression, engine)) continue;
    throw CompareError.from({
      severity: "error",
      code: "no-value",
      message: `${brief(expression)} has no value, so in a description it checks nothing.`,
      fix: "Check its spelling. For a slot with no value, write (exactly 0 Thing).",
      ...placeAt(expression.span)
    });
  }
}
function idleExpressionIn(description, values, { engine, labels }) {
  return expressionsIn(description).find((expression) => {
    if (!isAboutSelf(expression)) return false;
    const [form, whole] = [expression, description].map((term) => labels.substitute(term));
    return values.every((value) => isEmpty(withSelf(form, value), engine) || !engine.describes(whole, value).fits);
  });
}
function isEmpty(expression, engine) {
  const { fits: hasValue, error } = engine.describes(list([sym("has-value"), expression]), sym("t"));
  return !(hasValue || error);
}
function expressionsIn(term) {
  if (!(term instanceof List) || isConstraint(term)) return [];
  if (!isDescription(term)) return [...namesIn([term])].some(({ isVariable }) => isVariable) ? [] : [term];
  const slotValues = term.items.flatMap((pair) => pair instanceof List ? pair.items.slice(1, 2) : []);
  return slotValues.flatMap((values) => values instanceof List ? values.items.flatMap(expressionsIn) : []);
}
function isAboutSelf(expression) {
  return namesIn([expression]).has(SELF);
}
function withSelf(term, value) {
  if (!(term instanceof List)) return term === SELF ? value : term;
  return list(
    term.items.map((item) => withSelf(item, value)),
    term
  );
}
function flawsIn(description) {
  const { span } = description;
  if (span === void 0) return [];
  const flaws = [];
  walkForm(
    { term: description, span },
    { isSlot: () => true },
    {
      problem(problem) {
        if (problem.code === "malformed" || problem.code === "short-path") flaws.push(problem);
      },
      writtenSlot({ slot, values }) {
        if (!values.every(({ term }) => isNothing(term))) return;
        flaws.push({
          severity: "error",
          code: "malformed",
          message: `(${slot.name} NIL) in a description holds of every instance, so it checks nothing.`,
          fix: `For a slot with no value, write (${slot.name} ((exactly 0 Thing))).`,
          ...placeAt(slot.span)
        });
      }
    }
  );
  return flaws;
}
function isNothing(term) {
  return term === NIL || term === sym("nil");
}

// src/compare/match-in-step.ts
function matchInStep(expected, actual, labels) {
  const { kb } = labels;
  const bindings = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  const commentsHold = (comments, name) => satisfies(
    traitsOf(name, kb),
    comments.map((comment) => commentClaim(comment, kb))
  );
  const stemHolds = (label, name) => {
    const classes = kb.classesOf(name);
    return classes.length === 1 && classes[0].name === stemOf(label);
  };
  const labelMatches = (label, value) => {
    if (!isAnonymous(value)) return false;
    if (bindings.has(label)) return bindings.get(label) === value;
    const known = labels.nameOf(label);
    const comments = expected.comments.get(label);
    if (known !== void 0) return known === value && (comments === void 0 || commentsHold(comments, value));
    if (labels.isTaken(value) || taken.has(value)) return false;
    bindings.set(label, value);
    taken.add(value);
    return comments ? commentsHold(comments, value) : stemHolds(label, value);
  };
  const allMatch = (patterns, values) => {
    if (patterns.length !== values.length) return false;
    for (let index = 0; index < patterns.length; index++) if (!matches(patterns[index], values[index])) return false;
    return true;
  };
  const matches = (pattern, value) => {
    if (pattern instanceof List) return value instanceof List && allMatch(pattern.items, value.items);
    if (isAnonymous(pattern)) return labelMatches(pattern, value);
    return sameTerm(pattern, value) && !(typeof pattern === "string" && pattern.includes("_"));
  };
  return allMatch(expected.values, actual) ? bindings : void 0;
}

// src/compare/pairing.ts
function pairUp(patterns, pool, search) {
  const positionOf = [];
  const ownerOf = /* @__PURE__ */ new Map();
  const firstFree = /* @__PURE__ */ new Map();
  const isFree = (position) => !pool.used[position] && !ownerOf.has(position);
  const fits = (pattern, position) => search.couldMatch(patterns[pattern], pool.values[position]);
  const findFree = (pattern) => {
    const { positions } = pool.candidates(patterns[pattern]);
    let next = firstFree.get(positions) ?? 0;
    for (; next < positions.length && !isFree(positions[next]) && !search.gaveUp; next++) search.step();
    firstFree.set(positions, next);
    for (; next < positions.length && !search.gaveUp; next++) {
      search.step();
      if (isFree(positions[next]) && fits(pattern, positions[next])) return positions[next];
    }
    return void 0;
  };
  const place = (start) => {
    const displacedBy = /* @__PURE__ */ new Map([[start, void 0]]);
    for (const pattern of displacedBy.keys()) {
      let position = findFree(pattern);
      if (position !== void 0) {
        for (let mover = pattern; mover !== void 0; mover = displacedBy.get(mover)) {
          const vacated = positionOf[mover];
          ownerOf.set(position, mover);
          positionOf[mover] = position;
          position = vacated;
        }
        return true;
      }
      for (const taken of pool.candidates(patterns[pattern]).positions) {
        search.step();
        if (search.gaveUp) return false;
        const owner = ownerOf.get(taken);
        if (owner !== void 0 && !displacedBy.has(owner) && fits(pattern, taken)) displacedBy.set(owner, pattern);
      }
    }
    return false;
  };
  return patterns.every((_, pattern) => place(pattern)) ? positionOf : void 0;
}

// src/compare/pool.ts
var Pool = class {
  constructor(values) {
    this.values = values;
    this.byColour = /* @__PURE__ */ new Map();
    this.byUnknown = void 0;
    this.all = void 0;
    this.used = values.map(() => false);
    values.forEach(({ colour }, position) => {
      add(this.byColour, colour, position);
    });
    for (const { positions } of this.byColour.values()) {
      if (values[positions[0]].kind === "number") positions.sort((a, b) => byNumber(values[a], values[b]));
    }
  }
  /** False if the patterns ask for more values of some colour than there are. */
  canServe(patterns) {
    const wanted = /* @__PURE__ */ new Map();
    for (const pattern of patterns) {
      if (!hasWildcards(pattern)) wanted.set(pattern.colour, (wanted.get(pattern.colour) ?? 0) + 1);
    }
    return [...wanted].every(([colour, count]) => count <= (this.byColour.get(colour)?.positions.length ?? 0));
  }
  candidates(pattern) {
    if (hasWildcards(pattern)) {
      this.all ??= { positions: [...this.values.keys()], first: 0 };
      return this.all;
    }
    let best = this.byColour.get(pattern.colour) ?? { positions: [], first: 0 };
    if (best.positions.length < 4) return best;
    for (const { partner } of unknownsIn(pattern)) {
      const holders = partner && this.holdersOf(partner);
      if (holders && holders.positions.length < best.positions.length) best = holders;
    }
    return best;
  }
  holdersOf(instance) {
    if (this.byUnknown === void 0) {
      this.byUnknown = /* @__PURE__ */ new Map();
      for (const [position, value] of this.values.entries()) {
        for (const unknown of new Set(unknownsIn(value))) add(this.byUnknown, unknown, position);
      }
    }
    return this.byUnknown.get(instance) ?? { positions: [], first: 0 };
  }
};
function searchOrder(patterns) {
  const fixed = patterns.filter((pattern) => !hasUnknowns(pattern));
  const numbers = fixed.filter(({ kind }) => kind === "number").sort(byNumber);
  const others = fixed.filter((pattern) => pattern.kind !== "number" && !hasWildcards(pattern));
  return [...others, ...numbers, ...linkedOrder(patterns.filter(hasUnknowns)), ...fixed.filter(hasWildcards)];
}
function linkedOrder(patterns) {
  const holders = /* @__PURE__ */ new Map();
  patterns.forEach((pattern, position) => {
    for (const label of unknownsIn(pattern)) add(holders, label, position);
  });
  const order = /* @__PURE__ */ new Set();
  const stack = patterns.toReversed();
  for (let pattern = stack.pop(); pattern !== void 0; pattern = stack.pop()) {
    if (order.has(pattern)) continue;
    order.add(pattern);
    for (const label of unknownsIn(pattern).sort((a, b) => b.occurrences - a.occurrences)) {
      for (const position of holders.get(label)?.positions.reverse() ?? []) stack.push(patterns[position]);
      holders.delete(label);
    }
  }
  return order;
}
function add(index, key, position) {
  const candidates = index.get(key);
  if (candidates) candidates.positions.push(position);
  else index.set(key, { positions: [position], first: 0 });
}
function byNumber(a, b) {
  return a.kind === "number" && b.kind === "number" ? compareNumbers(a.value, b.value) : 0;
}

// src/compare/search.ts
var STEPS_BETWEEN_CLOCK_CHECKS = 4096;
var Search = class {
  constructor(options, steps) {
    this.options = options;
    this.steps = steps;
    this.trail = [];
    this.stepsTaken = 0;
  }
  get gaveUp() {
    return this.steps < 0;
  }
  /** Counts a step of work. Whoever loops must stop once the search `gaveUp`. */
  step() {
    this.steps--;
    this.stepsTaken++;
    if (this.stepsTaken % STEPS_BETWEEN_CLOCK_CHECKS === 0) this.options.checkClock?.();
  }
  /** Binds nothing if it fails. */
  matchOne(pattern, value) {
    const mark = this.trail.length;
    const goals = this.unify(pattern, value, "done");
    const matches = goals !== void 0 && this.solve(goals, () => true);
    if (!matches) this.undo(mark);
    return matches;
  }
  /** As `matchOne`, but binds nothing either way. */
  couldMatch(pattern, value) {
    const mark = this.trail.length;
    const matches = this.matchOne(pattern, value);
    this.undo(mark);
    return matches;
  }
  /** Finds each pattern a value of its own, in such a way that `accept` then agrees. */
  matchAll(patterns, pool, accept) {
    const mark = this.trail.length;
    const matches = this.solve({ pool, patterns: searchOrder(patterns), index: 0, rest: "done" }, accept);
    if (!matches) this.undo(mark);
    return matches;
  }
  /** Finds each pattern a value after that of the pattern before. */
  matchInOrder(patterns, values) {
    const choices = [];
    for (let index = 0, position = 0; index < patterns.length; position++) {
      const mark = this.trail.length;
      this.step();
      if (this.gaveUp) return false;
      if (values.length - position < patterns.length - index) {
        const choice = choices.pop();
        if (choice === void 0) return false;
        this.undo(choice.mark);
        index = choice.index;
        position = choice.position;
      } else if (this.matchOne(patterns[index], values[position])) {
        const isChoice = this.trail.length > mark && unknownsIn(patterns[index]).some((label) => label.occurrences > 1);
        if (isChoice) choices.push({ index, position, mark });
        index++;
      }
    }
    return true;
  }
  /** Takes the first unused value that matches, for good, and gives its position. */
  takeFirst(pattern, pool) {
    const candidates = pool.candidates(pattern);
    const { positions } = candidates;
    for (let next = this.skipUsed(candidates, pool); next < positions.length && !this.gaveUp; next++) {
      this.step();
      const position = positions[next];
      if (!pool.used[position] && this.matchOne(pattern, pool.values[position])) {
        pool.used[position] = true;
        return position;
      }
    }
    return void 0;
  }
  solve(start, accept) {
    const choices = [];
    let goals = start;
    while (!this.gaveUp) {
      this.step();
      if (goals === void 0) {
        const choice = choices.pop();
        if (choice === void 0) return false;
        this.undo(choice.mark);
        goals = this.choose(choice.goal, choice.candidates, choice.next, choices);
      } else if (goals === "done") {
        if (accept()) return true;
        goals = void 0;
      } else if (goals.index === goals.patterns.length) {
        goals = goals.rest;
      } else {
        const candidates = goals.pool.candidates(goals.patterns[goals.index]);
        goals = this.choose(goals, candidates, this.skipUsed(candidates, goals.pool), choices);
      }
    }
    return false;
  }
  choose(goal, candidates, from, choices) {
    const { pool, patterns, index, rest } = goal;
    const pattern = patterns[index];
    const mark = this.trail.length;
    for (let next = from; next < candidates.positions.length && !this.gaveUp; next++) {
      this.step();
      const position = candidates.positions[next];
      if (pool.used[position]) continue;
      const goals = this.unify(pattern, pool.values[position], { pool, patterns, index: index + 1, rest });
      if (goals === void 0) {
        this.undo(mark);
        continue;
      }
      pool.used[position] = true;
      this.trail.push(() => {
        pool.used[position] = false;
      });
      const hasAlternatives = pattern.kind !== "constant" && pattern.kind !== "number";
      if (hasAlternatives) choices.push({ goal, candidates, next: next + 1, mark });
      return goals;
    }
    return void 0;
  }
  skipUsed(candidates, pool) {
    const { first, positions } = candidates;
    while (pool.used[positions[candidates.first]]) candidates.first++;
    if (candidates.first > first) {
      this.trail.push(() => {
        candidates.first = first;
      });
    }
    return candidates.first;
  }
  /** Settles all that is ordered at once, and adds a goal for each set inside. Undefined means a mismatch. */
  unify(pattern, value, rest) {
    if (pattern.kind === "wildcard") return this.fill(pattern.wildcard, value) ? rest : void 0;
    if (pattern.colour !== value.colour && !hasWildcards(pattern)) return void 0;
    if (isGroup(pattern)) return isGroup(value) ? this.unifyGroups(pattern, value, rest) : void 0;
    return this.unifyAtoms(pattern, value) ? rest : void 0;
  }
  unifyAtoms(pattern, value) {
    if (pattern.kind === "unknown" && value.kind === "unknown") return this.bind(pattern.unknown, value.unknown);
    if (pattern.kind === "constant" && value.kind === "constant") return pattern.key === value.key;
    if (pattern.kind !== "number" || value.kind !== "number") return false;
    return sameNumber(pattern.value, value.value, this.options.tolerance);
  }
  unifyGroups(pattern, value, rest) {
    if (pattern.kind !== value.kind || pattern.items.length !== value.items.length) return void 0;
    this.steps -= pattern.items.length;
    if (pattern.kind === "set") {
      if (pattern.term.items[0] !== value.term.items[0]) return void 0;
      return { pool: new Pool(value.items), patterns: searchOrder(pattern.items), index: 0, rest };
    }
    let goals = rest;
    for (let index = pattern.items.length - 1; index >= 0 && goals !== void 0; index--) {
      goals = this.unify(pattern.items[index], value.items[index], goals);
    }
    return goals;
  }
  bind(label, instance) {
    if (label.partner || instance.partner) return label.partner === instance;
    if (!satisfies(instance.traits, label.claims)) return false;
    label.partner = instance;
    instance.partner = label;
    this.trail.push(() => {
      label.partner = void 0;
      instance.partner = void 0;
    });
    return true;
  }
  fill(wildcard, { term }) {
    if (wildcard.value !== void 0) return sameTerm(wildcard.value, term);
    if (!wildcard.accepts(term)) return false;
    wildcard.value = term;
    this.trail.push(() => {
      wildcard.value = void 0;
    });
    return true;
  }
  undo(mark) {
    while (this.trail.length > mark) this.trail.pop()?.();
  }
};

// src/compare/match-shapes.ts
var MAX_STEPS = 1e7;
function matchShapes(expected, actual, mode, options) {
  const patterns = expected.shapes;
  const values = actual.shapes;
  if (mode.partial ? patterns.length > values.length : patterns.length !== values.length) return false;
  const search = prepare(expected, actual, options);
  if (!mode.partial && !patterns.some(hasWildcards)) {
    refine([...patterns, ...values], [...expected.unknowns, ...actual.unknowns], expected.parts + actual.parts);
  }
  const inOrder = mode.partial ? matchSubsequence : matchSequence;
  const matches = mode.ordered ? inOrder(patterns, values, search) : matchSet(patterns, new Pool(values), search);
  if (!matches) refuseIfSpent(search);
  return matches;
}
function alignShapes(expected, actual, options) {
  const search = prepare(expected, actual, options);
  const pool = new Pool(actual.shapes);
  const pairs = /* @__PURE__ */ new Map();
  for (const pattern of searchOrder(expected.shapes)) {
    const position = search.takeFirst(pattern, pool);
    if (position !== void 0) pairs.set(pattern, position);
  }
  return pairs;
}
function findShapes(expected, actual, options) {
  const search = prepare(expected, actual, options);
  const pool = new Pool(actual.shapes);
  const found = /* @__PURE__ */ new Set();
  for (const pattern of expected.shapes) {
    for (const position of pool.candidates(pattern).positions) {
      search.step();
      if (search.gaveUp) break;
      if (search.couldMatch(pattern, pool.values[position])) found.add(position);
    }
  }
  if (found.size === 0) refuseIfSpent(search);
  return found;
}
function prepare(expected, actual, options) {
  const shapes = [...expected.shapes, ...actual.shapes];
  colourNumbers(shapes, options.tolerance);
  colourUnknowns(expected.unknowns, actual.unknowns);
  for (const shape of shapes) paint(shape);
  return new Search(options, MAX_STEPS);
}
function matchSequence(patterns, values, search) {
  return search.matchOne(group("list", NIL, [...patterns]), group("list", NIL, [...values]));
}
function matchSubsequence(patterns, values, search) {
  let matched = 0;
  for (const value of values) {
    if (matched === patterns.length) break;
    if (search.couldMatch(patterns[matched], value)) matched++;
  }
  return matched === patterns.length && search.matchInOrder(patterns, values);
}
function matchSet(patterns, pool, search) {
  if (!pool.canServe(patterns)) return false;
  const hasRepeats = repeatsAnInstance(pool.values);
  const standsAlone = (pattern) => pattern.kind === "wildcard" || pattern.kind === "unknown" && pattern.unknown.occurrences === 1 && !hasRepeats;
  const alone = patterns.filter(standsAlone);
  const linked = patterns.filter((pattern) => !standsAlone(pattern));
  if (linked.length > 0 && pairUp(alone, pool, search) === void 0) return false;
  const placeTheRest = () => {
    const positions = pairUp(alone, pool, search);
    if (positions === void 0) return false;
    return positions.every((position, index) => search.matchOne(alone[index], pool.values[position]));
  };
  return search.matchAll(linked, pool, placeTheRest);
}
function repeatsAnInstance(values) {
  const instances = values.filter(({ kind }) => kind === "unknown").map(({ term }) => term);
  return new Set(instances).size < instances.length;
}
function refuseIfSpent(search) {
  if (!search.gaveUp) return;
  throw new CompareError(
    "match-limit",
    `No way to match the labels was found in ${MAX_STEPS.toLocaleString("en")} steps.`,
    "Bind some of the labels in an earlier step, or check fewer values at once."
  );
}

// src/compare/comparison.ts
var Comparison = class {
  constructor(expected, actual, context) {
    this.expected = expected;
    this.actual = actual;
    this.context = context;
    /** Words in the actual strings that look like names, but are only text. */
    this.verbatim = /* @__PURE__ */ new Set();
    /** The actual answer has a name that no label took, for an individual that the expected answer refers to. */
    this.hasRenamed = false;
    const { asDescription } = expected;
    const name = asDescription?.items[1];
    const isLone = asDescription && !actual.includes(sym("a")) && (new RegExp("^\\p{Lu}", "u").test(name.name) || context.labels.kb.isClass(name));
    this.values = isLone ? [asDescription] : expected.values;
  }
  /** The new labels' meanings, if the answers match. */
  match(mode = {}) {
    const bindings = matchInStep(this.expected, this.actual, this.context.labels) ?? this.search(mode, { renamedAreNew: false });
    if (bindings !== void 0 || !this.hasRenamed) return bindings;
    return this.search(mode, { renamedAreNew: true });
  }
  align() {
    const actual = this.actualSide({ renamedAreNew: false });
    const expected = this.expectedSide();
    const pairs = alignShapes(expected, actual, this.context);
    return { patterns: expected.shapes, pairs, bindings: bindingsOf(expected) };
  }
  /** The positions of the actual values that an expected one covers, if a new label is any instance of its class. */
  findAny() {
    const { kb } = this.context.labels;
    const actual = sideOf(
      this.actual,
      new ShapeBuilder({ known: (name) => constant(name, kb.resolve(name)), isName: (word) => this.isGenerated(word) })
    );
    const wildcards = /* @__PURE__ */ new Map();
    const expected = this.expectedSide((label) => {
      const comments = this.expected.comments.get(label) ?? [];
      const wildcard = wildcards.get(label) ?? { accepts: (value) => isCoveredBy(value, label, comments, kb) };
      wildcards.set(label, wildcard);
      return { kind: "wildcard", term: label, colour: 0, wildcard };
    });
    return findShapes(expected, actual, this.context);
  }
  search(mode, renaming) {
    const actual = this.actualSide(renaming);
    const expected = this.expectedSide();
    return matchShapes(expected, actual, mode, this.context) ? bindingsOf(expected) : void 0;
  }
  actualSide({ renamedAreNew }) {
    const { labels } = this.context;
    let mentioned;
    const known = (name) => {
      const individual = labels.kb.resolve(name);
      if (labels.isTaken(name)) return constant(name, individual);
      mentioned ??= this.mentionedIndividuals();
      if (renamedAreNew || !mentioned.has(individual)) return void 0;
      this.hasRenamed = true;
      return constant(name, individual);
    };
    const side = sideOf(this.actual, new ShapeBuilder({ known, isName: (word) => this.isGenerated(word) }));
    for (const instance of side.unknowns) instance.traits = traitsOf(instance.name, labels.kb);
    return side;
  }
  /** Must follow the actual side, which finds the words that are only text. */
  expectedSide(readNewLabel) {
    const { labels } = this.context;
    const reading = {
      known: (label) => this.knownLabel(label) ?? readNewLabel?.(label),
      isName: (word) => !this.verbatim.has(word)
    };
    const builder = new ShapeBuilder(reading);
    const quoted = new Set(this.actual.filter(isDescription).map(({ items }) => items[1]));
    const described = /* @__PURE__ */ new Map();
    for (const value of this.values) {
      if (!isDescription(value) || quoted.has(value.items[1])) continue;
      described.set(value, { kind: "wildcard", term: value, colour: 0, wildcard: describedValue(value, this.context) });
    }
    const side = sideOf(this.values, builder, described);
    for (const label of side.unknowns) {
      const claims = this.expected.comments.get(label.name)?.map((comment) => commentClaim(comment, labels.kb));
      label.claims = claims ?? [label.isValue ? stemClaim(label.name) : textClaim(label.name)];
    }
    return side;
  }
  knownLabel(label) {
    const { labels } = this.context;
    const name = labels.nameOf(label);
    if (name === void 0) return void 0;
    const claims = this.expected.comments.get(label)?.map((comment) => commentClaim(comment, labels.kb));
    const holds = claims === void 0 || satisfies(traitsOf(name, labels.kb), claims);
    return constant(label, holds ? labels.kb.resolve(name) : new List([label]));
  }
  mentionedIndividuals() {
    const { labels } = this.context;
    const mentioned = /* @__PURE__ */ new Set();
    const visit = (term) => {
      if (term instanceof List) term.items.forEach(visit);
      else if (typeof term === "string") namesInText(term).forEach(visit);
      else if (isAnonymous(term)) {
        const name = labels.nameOf(term);
        if (name !== void 0) mentioned.add(labels.kb.resolve(name));
      }
    };
    this.values.forEach(visit);
    return mentioned;
  }
  isGenerated(word) {
    const isGenerated = this.context.labels.kb.isGenerated(word);
    if (!isGenerated) this.verbatim.add(word);
    return isGenerated;
  }
};
function sideOf(values, builder, ready) {
  const shapes = values.map((value) => ready?.get(value) ?? builder.build(value));
  return { shapes, unknowns: [...builder.unknowns.values()], parts: builder.parts };
}
function bindingsOf({ unknowns }) {
  return new Map(unknowns.flatMap(({ name, partner }) => partner ? [[name, partner.name]] : []));
}

// src/compare/recorded-answer.ts
var FINER_TOLERANCES = [...Array.from({ length: 42 }, (_, index) => Number(`1e-${index + 5}`)), 0];
function recordAnswer(values, kb, labels = new Labels(kb)) {
  return texts(canonicalValues(values, labels));
}
function sameAnswer(a, b, fixed = []) {
  if (a.length !== b.length) return false;
  if (a.every((text, index) => text === b[index])) return true;
  return matchShapes(recordedSide(a, fixed), recordedSide(b, fixed), {}, { tolerance: "rounding" });
}
function toleranceBetween(expected, other, usual) {
  const side = (text) => labelledSide(readAnswer(new Source("<answer>", text), () => {
  }));
  const refuses = (tolerance) => {
    try {
      return !matchShapes(side(expected), side(other), {}, { tolerance });
    } catch (error) {
      if (error instanceof CompareError) return true;
      throw error;
    }
  };
  return refuses(usual) ? void 0 : FINER_TOLERANCES.find(refuses);
}
function recordedSide(answer, fixed) {
  const sources = answer.map((text) => new Source("<answer>", text));
  const unreadable2 = [];
  const { values, comments } = readValues(sources, ({ excerpt }) => unreadable2.push(excerpt?.text ?? ""));
  return labelledSide({ values: [...values, ...unreadable2], comments }, fixed);
}
function labelledSide({ values, comments }, fixed = []) {
  const side = sideOf(values, new ShapeBuilder({ known: () => void 0, isName: () => true }));
  for (const unknown of side.unknowns) {
    const { name } = unknown;
    const classes = comments.get(name)?.[0] ?? `"a ${stemOf(name)}"`;
    unknown.traits = [fixed.includes(name) ? `${name.name} ${classes}` : classes];
    unknown.claims = [unknown.traits];
  }
  return side;
}

// src/compare/output.ts
function matchOutput(expected, actual, context) {
  return new Comparison({ values: [squeeze(expected)], comments: /* @__PURE__ */ new Map() }, [squeeze(actual)], context).match();
}
function canonicalOutput(output, labels, isReserved) {
  const lines = output.trim().split(/\r\n?|\n/);
  const [{ term }] = canonicalValues([lines.map((line) => line.trimEnd()).join("\n")], labels, { isReserved });
  return term;
}
function diffOutput(expected, actual) {
  const lines = (text) => text.split("\n").map(squeeze).filter(Boolean);
  return diffLines(lines(expected), lines(actual));
}

// src/kb/files/kb-files.ts
import { dirname as dirname5, resolve as resolve3 } from "node:path";
var KbFiles = class {
  /** `cwd` is what each `Source.file` is relative to. */
  constructor(cwd) {
    this.cwd = cwd;
  }
  /** Throws `KmError` if the file cannot be read. */
  read(path) {
    return new Source(displayPath(path, this.cwd), this.textAt(path));
  }
  /** Where a user would find this version of the file. */
  placeOf(path) {
    return path;
  }
  /** Says that these are about to be read, for a source that gets many files faster than one at a time. */
  expect(_paths) {
  }
  /** The file that `load-kb` means in a form of the file `from`: in the working directory, as in KM, or else beside that one. */
  find(name, from) {
    const folders = from === void 0 ? [this.cwd] : [this.cwd, dirname5(resolve3(this.cwd, from))];
    const spellings = [name, name.replaceAll("\\", "/")];
    const places = [...new Set(folders.flatMap((folder) => spellings.map((spelling) => resolve3(folder, spelling))))];
    const found = places.findIndex((path) => this.has(path));
    return found < 0 ? { tried: places } : { tried: places.slice(0, found + 1), path: places[found] };
  }
};
function withTexts(files, texts2) {
  return new FilesInMemory(files, texts2);
}
var FilesInMemory = class extends KbFiles {
  constructor(under, texts2) {
    super(under.cwd);
    this.under = under;
    this.texts = texts2;
    this.origin = { kind: "texts", texts: texts2, over: under.origin };
  }
  has(path) {
    return this.texts.has(path) || this.under.has(path);
  }
  textAt(path) {
    return this.texts.get(path) ?? this.under.textAt(path);
  }
  checkReach(path, from) {
    this.under.checkReach(path, from);
  }
  placeOf(path) {
    return this.under.placeOf(path);
  }
  expect(paths) {
    this.under.expect(paths.filter((path) => !this.texts.has(path)));
  }
};

// src/kb/files/disk-files.ts
var DiskFiles = class extends KbFiles {
  constructor() {
    super(...arguments);
    this.origin = { kind: "disk" };
  }
  has(path) {
    return stat(path)?.isFile() ?? false;
  }
  textAt(path) {
    return this.unlessLfsPointer(readKbText(path, this.cwd), path);
  }
  checkReach(path, from) {
    refuseOn(new ReadAccess(this.cwd, from).objectionToLoading(path), path, this.cwd);
  }
  unlessLfsPointer(text, path) {
    refuseLfsPointer(text, displayPath(path, this.cwd));
    return text;
  }
};
var FolderFiles = class extends DiskFiles {
  constructor(origin, cwd) {
    super(cwd);
    this.origin = origin;
  }
  has(path) {
    return super.has(this.placeOf(path));
  }
  /** An older version may be in UTF-16, or the edit that mends that could not be audited. */
  textAt(path) {
    const place = this.placeOf(path);
    return this.unlessLfsPointer(readText(place, this.cwd), place);
  }
  checkReach(path, from) {
    const { folder } = this.origin;
    const place = this.placeOf(path);
    if (isWithin(folder, place)) refuseOn(new ReadAccess(folder).objectionToLoading(place), place, this.cwd);
    else super.checkReach(place, from && this.placeOf(from));
  }
  /** A file outside the folder is shared by both versions, unless the other folder has one of its own beside it. */
  placeOf(path) {
    const { folder, standsFor, file } = this.origin;
    if (path === file?.standsFor) return file.path;
    const counterpart = rebased(path, standsFor, folder);
    return isWithin(standsFor, path) || stat(counterpart) ? counterpart : path;
  }
};

export {
  isKmFile,
  isLispFile,
  isYamlFile,
  hasSuiteName,
  hasKbName,
  hasSourceName,
  repositoryRoot,
  checkoutAround,
  enclosingRepository,
  GitError,
  refuseLfsPointer,
  isWithin,
  realPath,
  rebased,
  tryGit,
  git,
  gitText,
  gitFields,
  gitPath,
  ReadAccess,
  listable,
  besideListed,
  objectionToLink,
  isLink,
  displayPath,
  stat,
  readBytes,
  readText,
  textIfReadable,
  textOf,
  kbTextOf,
  refuseOn,
  unlistable,
  unreadable,
  reasonFor,
  filesUnder,
  stemOf,
  namesInText,
  anonymousNames,
  namesIn,
  isCoveredBy,
  CompareError,
  Labels,
  answerText,
  canonicalValues,
  readAnswer,
  readValues,
  isDescription,
  idleExpressionIn,
  isNothing,
  Comparison,
  difference,
  intrusion,
  diffLines,
  texts,
  squeeze,
  matchOutput,
  canonicalOutput,
  diffOutput,
  recordAnswer,
  sameAnswer,
  toleranceBetween,
  KbFiles,
  withTexts,
  DiskFiles,
  FolderFiles
};
