import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  requireKb
} from "./chunk-VJK7NB2J.js";
import {
  kbLines
} from "./chunk-EFCGFF5R.js";
import {
  allProblems,
  apartFromRenames,
  auditMood,
  auditSummary,
  byEveryCause,
  byNearestCause,
  causeHeading,
  causeKey,
  causeText,
  changeTally,
  foldChanges,
  frameTally,
  isNewError,
  renameText,
  unfolded
} from "./chunk-BMXNJOSM.js";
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
} from "./chunk-ITJCMNOS.js";
import {
  prettyDiff,
  queryLines
} from "./chunk-OWTMY7WS.js";
import {
  explainRefusal,
  openOutputs,
  prettyProblems,
  render
} from "./chunk-TGRCHUJB.js";
import {
  canRedraw,
  clearProgress,
  showProgress,
  write,
  writeBlocks
} from "./chunk-VDUGFT2X.js";
import {
  UsageError
} from "./chunk-TFV2DZ5T.js";
import {
  clip,
  indent,
  listed,
  placeText,
  plain,
  printable
} from "./chunk-CTAIKFG3.js";
import {
  runDraft,
  storeFile
} from "./chunk-HCMSW5U5.js";
import {
  PROJECT_FILE,
  findKb,
  listProblems,
  patternsOf,
  readProject
} from "./chunk-OUA2LZMD.js";
import {
  History,
  Refusal,
  agree,
  answerLines,
  asRefusal,
  badBase,
  commitTree,
  expandInTree,
  findComparison,
  findEdits,
  noKb,
  readVersion,
  renamesSince,
  repositoryOf,
  showAnswer,
  statementsOf,
  workingTree
} from "./chunk-5HBHTHLW.js";
import {
  KbList,
  expandKb,
  idleExclusion,
  unreachableKb
} from "./chunk-C6Z2FITY.js";
import {
  fileCalls
} from "./chunk-WGEWI5I5.js";
import {
  secondsSince
} from "./chunk-DAGGFWVI.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  strictly
} from "./chunk-NDSZGMW3.js";
import {
  onlyAddsTests,
  parseSpec,
  withTests
} from "./chunk-SWAG62FE.js";
import {
  GitFiles,
  openFiles,
  prefetchKbFiles
} from "./chunk-WVVA53ZO.js";
import {
  groupBy
} from "./chunk-CH722KQD.js";
import {
  WorkerPool
} from "./chunk-4N5UHQZS.js";
import {
  lookUp
} from "./chunk-KXUTWPV5.js";
import {
  DiskFiles,
  FolderFiles,
  diffLines,
  displayPath,
  enclosingRepository,
  isLispFile,
  isWithin,
  isYamlFile,
  readBytes,
  rebased,
  stat,
  withTexts
} from "./chunk-BJUZWNTA.js";
import {
  List,
  Source,
  Sym,
  decodeText,
  hasOwnMeaning,
  isError,
  itemSpans,
  itemsOf,
  nameOf,
  printTerm,
  readForms,
  sym
} from "./chunk-SXN2OPOF.js";

// src/audit/audit-kb.ts
import { availableParallelism, freemem } from "node:os";
import { resolve as resolve3 } from "node:path";

// src/audit/find-versions.ts
import { dirname, resolve } from "node:path";

// src/audit/git-versions.ts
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

// src/audit/find-versions.ts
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

// src/audit/options.ts
var DEFAULT_MAX_STEPS = 2e5;

// src/audit/project-versions.ts
import { dirname as dirname2, join, resolve as resolve2 } from "node:path";
async function projectVersions(list, options, cwd) {
  const other = resolve2(cwd, options.base);
  if (stat(join(other, PROJECT_FILE))) return folderVersions(list, options.base, cwd);
  if (stat(other) || enclosingRepository(cwd) === void 0) refuseIfAny(findKb([], { kb: list }, cwd).problems);
  const warnings = [];
  const versions = await findVersions(patternsOf(list, cwd), options, cwd, {
    async head(tree) {
      const project = tree.isWorkingTree ? void 0 : await projectIn(tree, cwd);
      refuseIfAny(project?.problems ?? []);
      const own = project?.kb ?? list;
      const patterns = patternsOf(own, cwd);
      refuseIfAny(listProblems(own, expandInTree(tree, patterns, cwd), cwd));
      return patterns;
    },
    async base(tree) {
      const project = await projectIn(tree, cwd);
      if (project.problems.length > 0) warnings.push(unreadableBase(options.base));
      if (project.kb === void 0) return void 0;
      const patterns = patternsOf(project.kb, cwd);
      refuseIfAny(unreachableKb(expandInTree(tree, patterns, cwd).files, project.kb.path, cwd));
      return patterns;
    }
  });
  return { ...versions, warnings: [...warnings, ...versions.warnings] };
}
async function folderVersions(list, name, cwd) {
  const head = findKb([], { kb: list }, cwd);
  refuseIfAny(head.problems);
  const folder = resolve2(cwd, name);
  const project = await readProject(folder);
  const base = findKb([], { kb: project.kb ?? { ...list, path: join(folder, PROJECT_FILE) } }, folder);
  const problem = project.problems.at(0) ?? base.problems.at(0);
  if (problem) throw badBase(`The project file of the base ${name} has a mistake. ${problem.message}`, problem.fix);
  const standsFor = dirname2(list.path);
  const paths = base.files.map((path) => isWithin(folder, path) ? rebased(path, folder, standsFor) : path);
  return {
    head: readVersion(new DiskFiles(cwd), head.files),
    base: readVersion(new FolderFiles({ kind: "folder", folder, standsFor }, cwd), paths),
    warnings: []
  };
}
function projectIn(tree, cwd) {
  const files = new GitFiles({ kind: "git", tree }, cwd);
  return readProject(cwd, (path) => files.has(path) ? files.textAt(path) : void 0);
}
function refuseIfAny(problems) {
  if (problems.length > 0) throw new Refusal(problems);
}
function unreadableBase(base) {
  const message = `The project file of ${base} has a mistake, so the new list of files was used for both versions.`;
  return { severity: "warning", code: "base", message };
}

// src/audit/renames/renaming.ts
import { basename, dirname as dirname3, extname, join as join2 } from "node:path";

// src/audit/renames/kb-text.ts
var KbText = class {
  constructor({ origin, paths }, cwd) {
    /** By absolute path. */
    this.sources = /* @__PURE__ */ new Map();
    /** False if it loads a file whose name is computed, or that cannot be read. */
    this.isWhole = true;
    this.read = /* @__PURE__ */ new Map();
    this.mentions = /* @__PURE__ */ new Map();
    const files = openFiles(origin, cwd);
    for (const path of paths) this.sources.set(path, files.read(path));
    for (const source of this.sources.values()) {
      for (const names of filesLoadedBy(source)) {
        const lookups = names.map((name) => lookUp(files, name, source.file));
        if (names.length === 0 || lookups.some(({ error }) => error)) this.isWhole = false;
        for (const { path, source: loaded } of lookups) {
          if (path && loaded && !this.sources.has(path)) this.sources.set(path, loaded);
        }
      }
    }
  }
  has(name) {
    return this.statementsWith(name).length > 0;
  }
  statementsWith(name) {
    let found = this.mentions.get(name);
    if (found === void 0) {
      found = [...this.sources.values()].filter((source) => mayHold(source, name)).flatMap((source) => this.statementsOf(source)).filter((statement) => namesOf(statement).includes(name));
      this.mentions.set(name, found);
    }
    return found;
  }
  statementsOf(source) {
    const statements = this.read.get(source) ?? statementsOf(source);
    this.read.set(source, statements);
    return statements;
  }
};
function formsOf(source) {
  return [...readForms(source, () => {
  }, { foldCase: isLispFile(source.file) })].map(({ term }) => term);
}
function namesOf({ scopes, owner, slot, body }) {
  return [...scopes.map(({ name }) => name), owner, slot, body].flatMap(namesIn);
}
function namesIn(term) {
  return term instanceof Sym ? [term] : itemsOf(term).flatMap(namesIn);
}
function mayHold({ file, text }, { name }) {
  const spelled = text.replaceAll("\\", "");
  return spelled.includes(name) || isLispFile(file) && spelled.toUpperCase().includes(name);
}
function filesLoadedBy(source) {
  if (!/load-(kb|newest-kb|triples)/i.test(source.text)) return [];
  const calls = formsOf(source).flatMap((form) => fileCalls(form));
  return calls.filter(({ action }) => action === "load").map(({ names }) => names);
}

// src/audit/renames/rewrite.ts
var PRINTED_WORD = /"(?:\\.|[^"\\])*"|(?:\|[^|]*\||[^\s()'`,"|])+/gs;
var ANSWER_WORD = new RegExp(`#\\|"a (.*?)"\\|#|${PRINTED_WORD.source}`, "gs");
function reversed(names) {
  return new Map([...names].map(([from, to]) => [to, from]));
}
function wordsOf(printed) {
  return printed.match(PRINTED_WORD) ?? [];
}
function renameInPrinted(printed, names) {
  const words = spellings(names);
  return printed.replace(PRINTED_WORD, (word) => words.get(word) ?? word);
}
function renameInAnswer(answer, names) {
  const words = spellings(names);
  const rename = (word) => words.get(word) ?? word;
  return answer.replace(ANSWER_WORD, (word, classes) => {
    if (classes !== void 0) return `#|"a ${classes.split("&").map(rename).join("&")}"|#`;
    const labels = [...words].map(([from, to]) => relabel(word, from, to));
    return words.get(word) ?? labels.find((label) => label !== void 0) ?? word;
  });
}
function relabel(label, from, to) {
  for (const prefix of ["_", "_Proto"]) {
    const number = label.slice(prefix.length + from.length);
    if (label.startsWith(prefix + from) && /^\d+$/.test(number)) return prefix + to + number;
  }
  return void 0;
}
function spellings(names) {
  return new Map([...names].map(([from, to]) => [printTerm(from), printTerm(to)]));
}
function nameReplacements(source, names) {
  if (![...names.keys()].some((name) => mayHold(source, name))) return [];
  const inside = (term) => {
    if (!(term instanceof List)) return [];
    const ranges = term.items.some((item) => item instanceof Sym && names.has(item)) ? itemSpans(term) : [];
    return term.items.flatMap((item, index) => {
      if (!(item instanceof Sym)) return inside(item);
      const to = names.get(item);
      return to && ranges[index] ? [{ range: ranges[index], from: item.name, to: to.name }] : [];
    });
  };
  return formsOf(source).flatMap(inside);
}
function loadReplacements(source, fileNames) {
  if (![...fileNames.keys()].some((name) => source.text.includes(name))) return [];
  return formsOf(source).flatMap((form) => fileCalls(form)).filter(({ action }) => action === "load").flatMap(({ call, names: [name = ""] }) => {
    const from = name.replace(/.*[/\\]/, "");
    const to = fileNames.get(from);
    return to === void 0 ? [] : [{ range: itemSpans(call)[1], from, to }];
  });
}
function replaced({ text }, replacements) {
  let result = "";
  let position = 0;
  for (const { range, from, to } of replacements.toSorted((a, b) => a.range.offset - b.range.offset)) {
    const at = text.slice(range.offset, range.end).lastIndexOf(from);
    const isSpelledOut = at >= 0;
    const start = range.offset + (isSpelledOut ? at : 0);
    result += text.slice(position, start) + (isSpelledOut ? to : `|${to}|`);
    position = isSpelledOut ? start + from.length : range.end;
  }
  return result + text.slice(position);
}

// src/audit/renames/find-renames.ts
var DECLARING = new Set(
  "superclasses subclasses instance-of domain range inverse cardinality superslots subslots fluent-status".split(" ")
);
var MOST_ALIKE = 50;
function findRenames(texts) {
  if (!texts.base.isWhole || !texts.head.isWhole) return [];
  const taken = /* @__PURE__ */ new Set();
  let renames = [];
  for (const pair of likelyPairs(texts)) {
    if (taken.has(pair.from) || taken.has(pair.to)) continue;
    const names = namesGoingWith(pair, texts);
    const all = [...names ?? []].flat();
    if (names === void 0 || all.some((name) => taken.has(name))) continue;
    for (const name of all) taken.add(name);
    renames.push({ ...pair, names });
  }
  for (let count = Infinity; renames.length < count; ) {
    count = renames.length;
    const names = allNames(renames);
    renames = renames.filter((rename) => isBorneOut(rename, names, texts));
  }
  return renames;
}
function allNames(renames) {
  return new Map(renames.flatMap(({ names }) => [...names]));
}
function declarationsOf(name, text) {
  const declares = ({ frame, kind, slot }) => frame === name && kind !== "rule" && DECLARING.has(nameOf(slot));
  return text.statementsWith(name).filter(declares);
}
function likelyPairs({ base, head }) {
  const { edited } = findEdits([...base.sources.values()], [...head.sources.values()]);
  const before = edited.flatMap((edit) => "before" in edit ? [edit.before] : []);
  const after = edited.flatMap((edit) => "after" in edit ? [edit.after] : []);
  const gone = declaredOnlyIn(before, base, head);
  const come = gone.size === 0 ? gone : declaredOnlyIn(after, head, base);
  if (come.size === 0) return [];
  const newer = groupBy(patternsOf2(after, base), ({ shape }) => shape);
  const votes = /* @__PURE__ */ new Map();
  const vote = (olderWords, newerWords, weight) => {
    for (const [index, word] of olderWords.entries()) {
      const [from, to] = [gone.get(word), come.get(newerWords[index])];
      const key = `${word} ${newerWords[index]}`;
      if (from && to) votes.set(key, { from, to, weight: weight + (votes.get(key)?.weight ?? 0) });
    }
  };
  for (const [shape, older] of groupBy(patternsOf2(before, head), (pattern) => pattern.shape)) {
    const alike = newer.get(shape) ?? [];
    const weight = 1 / Math.max(older.length, alike.length);
    for (const [index, { blanks }] of older.entries()) {
      if (index < alike.length) vote(blanks, alike[index].blanks, weight / MOST_ALIKE);
      if (alike.length <= MOST_ALIKE) for (const other of alike) vote(blanks, other.blanks, weight);
    }
  }
  return [...votes.values()].sort((a, b) => b.weight - a.weight).map(({ from, to }) => ({ from, to }));
}
function declaredOnlyIn(statements, own, other) {
  const frames = statements.flatMap(({ frame, slot }) => frame && DECLARING.has(nameOf(slot)) ? [frame] : []);
  const only = [...new Set(frames)].filter(
    (name) => !name.isAnonymous && !hasOwnMeaning(name) && !other.has(name) && declarationsOf(name, own).length > 0
  );
  return new Map(only.map((name) => [printTerm(name), name]));
}
function patternsOf2(statements, other) {
  return statements.map((statement) => {
    const lacking = namesOf(statement).filter((name) => !other.has(name));
    const printed = new Set(lacking.map((name) => printTerm(name)));
    const words = wordsOf(statement.key);
    const shape = words.map((word) => printed.has(word) ? "?" : word).join(" ");
    return { shape, blanks: words.filter((word) => printed.has(word)) };
  });
}
function namesGoingWith({ from, to }, { base, head }) {
  const [impliedOld, impliedNew] = [impliedInverse(from), impliedInverse(to)];
  const declared2 = declaredInverse(from, base);
  if (declared2 !== impliedOld && head.has(impliedOld)) return void 0;
  if (declared2 !== impliedNew && base.has(impliedNew)) return void 0;
  const companions = [
    { from: declared2 ?? impliedOld, to: (declared2 && declaredInverse(to, head)) ?? impliedNew },
    ...savedInstances({ from, to }, { base, head })
  ];
  const isFree = (pair) => !head.has(pair.from) && !base.has(pair.to) && !hasOwnMeaning(pair.from) && !hasOwnMeaning(pair.to);
  return new Map([...companions.filter(isFree), { from, to }].map((pair) => [pair.from, pair.to]));
}
function impliedInverse({ name }) {
  return sym(name.endsWith("-of") ? name.slice(0, -"-of".length) : `${name}-of`);
}
function declaredInverse(slot, text) {
  const links = text.statementsWith(slot).filter((each) => each.kind === "fact" && nameOf(each.slot) === "inverse");
  const ends = links.map(({ frame, values }) => frame === slot ? values[0]?.term : frame);
  return ends.find((end) => end instanceof Sym);
}
function savedInstances({ from, to }, { base, head }) {
  return base.statementsWith(from).flatMap(({ frame }) => {
    const label = frame && relabel(frame.name, from.name, to.name);
    return frame && label && head.has(sym(label)) ? [{ from: frame, to: sym(label) }] : [];
  });
}
function isBorneOut({ from, to }, names, { base, head }) {
  const declaringSlots = new Set(declarationsOf(from, base).map(({ slot }) => slot));
  if (!declarationsOf(to, head).some(({ slot }) => declaringSlots.has(slot))) return false;
  const older = base.statementsWith(from).map(({ key }) => renameInPrinted(key, names));
  const newer = head.statementsWith(to).map(({ key }) => key);
  const said = new Set(newer);
  return 2 * older.filter((key) => said.has(key)).length > Math.max(older.length, newer.length);
}

// src/audit/renames/renaming.ts
function findRenaming(older, newer, cwd) {
  const base = new KbText(older, cwd);
  const head = new KbText(newer, cwd);
  const found = findRenames({ base, head });
  if (found.length === 0) return void 0;
  const names = allNames(found);
  const moves = movedFiles(found, { base, head }, older.paths);
  const fileNames = new Map([...moves].map(([from, to]) => [basename(from), basename(to)]));
  const texts = /* @__PURE__ */ new Map();
  for (const [path, source] of base.sources) {
    const text = replaced(source, [...nameReplacements(source, names), ...loadReplacements(source, fileNames)]);
    texts.set(path, text);
    texts.set(moves.get(path) ?? path, text);
  }
  const files = withTexts(openFiles(older.origin, cwd), texts);
  const fileOf = (path) => displayPath(files.placeOf(path), cwd);
  const oldNames = reversed(names);
  return {
    base: { ...older, origin: files.origin },
    renames: found.map((each) => declared(each, head, oldNames)).sort(byPlace),
    oldNames,
    oldFiles: new Map([...moves].map(([from, to]) => [fileOf(to), fileOf(from)])),
    edits: renamedStatements([...base.sources.values()], [...head.sources.values()], names).map(
      (statement) => asEdit(statement, oldNames)
    )
  };
}
function movedFiles(renames, { base, head }, listed2) {
  const moves = /* @__PURE__ */ new Map();
  for (const path of base.sources.keys()) {
    const stem = basename(path, extname(path));
    for (const { from, to } of renames) {
      if (stem !== from.name && stem !== from.name.toLowerCase()) continue;
      const newPath = join2(dirname3(path), (stem === from.name ? to.name : to.name.toLowerCase()) + extname(path));
      const isMoved = head.sources.has(newPath) && !head.sources.has(path) && !base.sources.has(newPath);
      if (isMoved && !listed2.includes(path)) moves.set(path, newPath);
    }
  }
  return moves;
}
function renamedStatements(base, head, names) {
  const { edited } = findEdits(base, head);
  const olderKeys = edited.flatMap((edit) => "before" in edit ? [renameInPrinted(edit.before.key, names)] : []);
  const spare = groupBy(olderKeys, (key) => key);
  const newer = edited.flatMap((edit) => "after" in edit ? [edit.after] : []);
  return newer.filter(({ key }) => spare.get(key)?.pop() !== void 0);
}
function declared({ from, to, names }, head, oldNames) {
  const declarations = declarationsOf(to, head);
  const cause = asEdit(declarations[0], oldNames);
  const uses = [...head.sources.values()].flatMap((source) => nameReplacements(source, reversed(names))).length;
  const rename = { from: printTerm(from), to: printTerm(to), file: cause.file, line: cause.line, uses };
  return { rename, declarations, cause };
}
function asEdit(statement, oldNames) {
  const { range, subject } = statement;
  const renamed = [...new Set(namesOf(statement))].filter((name) => oldNames.has(name));
  const after = renamed.map((name) => printTerm(name)).join(" ");
  const { file, line } = range.source.locate(range.offset);
  return { file, line, kind: "changed", subject, before: renameInPrinted(after, oldNames), after };
}
function byPlace({ rename: a }, { rename: b }) {
  if (a.file === b.file) return a.line - b.line;
  return a.file < b.file ? -1 : 1;
}

// src/audit/renames/with-renames.ts
async function withRenames(result, renaming, { shard, ...versions }) {
  const entry = new URL("./rename-worker.js", import.meta.url);
  const pool = new WorkerPool(entry, { size: 1, data: versions });
  const ask = (asking) => pool.run(asking).catch((error) => {
    const message = `The audit stopped, because a worker thread died: ${error.message}`;
    throw new Refusal([{ severity: "error", code: "internal", message }]);
  });
  const share = shard.index === 1 ? renaming : { renames: [], edits: [] };
  const found = await Promise.all([
    ...share.renames.map((rename) => witnessOf(rename, ask)),
    ...result.changes.map((change) => onRealBase(change, renaming, ask))
  ]).finally(() => pool.close());
  const changes = found.filter((change) => change !== void 0);
  const causes = new Set(changes.flatMap((change) => change.causes).map(placeOf));
  const others = result.edits.map((edit) => {
    const restored = inOldNames(edit, renaming);
    const lostItsChanges = edit.verdict === "changed" && !causes.has(placeOf(restored));
    return lostItsChanges ? { ...restored, verdict: "no-difference" } : restored;
  });
  const edits = [...others, ...share.edits.map((edit) => ({ ...edit, verdict: "renamed" }))];
  const failsAnyway = result.problems.some(isError) || result.exitCode === 1 && result.changes.length === 0;
  return {
    ...result,
    summary: { ...result.summary, changed: changes.length, edits: edits.length },
    changes,
    edits,
    renames: renaming.renames.map(({ rename }) => rename),
    exitCode: changes.length > 0 || failsAnyway ? 1 : 0
  };
}
function placeOf({ file, line, subject }) {
  return `${file}:${line} ${subject}`;
}
async function witnessOf({ rename, declarations, cause }, ask) {
  const questions = declarations.map(({ slot = "" }) => ({ slot: printTerm(slot), frame: rename.to }));
  questions.push({ slot: "subclasses", frame: "Thing" }, { slot: "instances", frame: "Thing" });
  for (const { slot, frame } of questions) {
    const query = `(the ${slot} of ${frame})`;
    const before = await ask({ version: "base", forms: [query] });
    const after = await ask({ version: "head", forms: [query] });
    if (agree(before, after, [])) continue;
    return {
      frame,
      slot,
      onInstance: false,
      kind: "changed",
      steps: [],
      query,
      before: showAnswer(before),
      after: showAnswer(after),
      diff: diffLines(answerLines(before), answerLines(after)),
      ...after.error && { error: after.error },
      causes: [cause],
      renamedFrom: rename.from
    };
  }
  return void 0;
}
async function onRealBase(change, renaming, ask) {
  const { oldNames } = renaming;
  const forms = [...change.steps, change.query];
  const baseForms = forms.map((form) => renameInPrinted(form, oldNames));
  const hasNewName = baseForms.some((form, index) => form !== forms[index]);
  const restored = {
    ...change,
    ...hasNewName && { baseSteps: baseForms.slice(0, -1), baseQuery: baseForms.at(-1) },
    before: renameInAnswer(change.before, oldNames),
    diff: change.diff.map(
      (line) => line.kind === "missing" ? { ...line, text: renameInAnswer(line.text, oldNames) } : line
    ),
    causes: change.causes.map((cause) => inOldNames(cause, renaming))
  };
  const holdsString = wordsOf(change.before.replace(/#\|".*?"\|#/g, "")).some((word) => word.startsWith('"'));
  if (!holdsString) return restored;
  const before = await ask({ version: "base", forms: baseForms });
  if (showAnswer(before) === restored.before) return restored;
  if (showAnswer(before) === renameInAnswer(change.after, oldNames)) return void 0;
  const after = change.diff.filter(({ kind }) => kind !== "missing").map(({ text }) => text);
  return { ...restored, before: showAnswer(before), diff: diffLines(answerLines(before), after) };
}
function inOldNames(edit, { oldNames, oldFiles }) {
  const { kind, file, subject, before } = edit;
  return {
    ...edit,
    ...before !== void 0 && { before: renameInPrinted(before, oldNames) },
    ...kind === "removed" && { file: oldFiles.get(file) ?? file, subject: renameInPrinted(subject, oldNames) }
  };
}

// src/audit/audit-kb.ts
var PARTS = 200;
var TEXT_PER_JOB = 15e4;
var JOB_MEMORY = { fixed: 2e8, perCharacter: 30 };
var MAX_DEFAULT_JOBS = 4;
async function auditKb(kb, options) {
  const start = performance.now();
  const { shard = { index: 1, count: 1 } } = options;
  const cwd = resolve3(options.cwd ?? ".");
  try {
    const project = await readProject(cwd);
    if (project.problems.length > 0) throw new Refusal(project.problems);
    const maxSteps = options.maxSteps ?? project.maxSteps ?? DEFAULT_MAX_STEPS;
    const list = kb.length === 0 ? project.kb : void 0;
    const { base, head, comparison, warnings } = await (list ? projectVersions(list, options, cwd) : findVersions(kb, options, cwd));
    const settings = { base, head, cwd, maxSteps, shard };
    const renaming = findRenaming(base, head, cwd);
    const parts = await auditParts({ ...settings, base: renaming?.base ?? base }, options);
    const result = { ...resultOf(parts, warnings, options, start), comparison };
    return renaming ? await withRenames(result, renaming, settings) : result;
  } catch (error) {
    return { ...resultOf([], asRefusal(error).problems, options, start), exitCode: 2 };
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
    if (part.refusal) throw new Refusal(part.refusal);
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
  const characters = base.characters + head.characters;
  const repaid = characters / 2 / TEXT_PER_JOB;
  const fit = freemem() / (JOB_MEMORY.fixed + JOB_MEMORY.perCharacter * characters);
  return Math.max(1, Math.floor(Math.min(repaid, fit, availableParallelism(), MAX_DEFAULT_JOBS)));
}
function resultOf(parts, own, options, start) {
  const { base, strict } = options;
  const total = (key) => parts.reduce((sum, part) => sum + part[key], 0);
  const changes = arrangeChanges(parts.flatMap(({ findings }) => findings));
  const causes = new Map(changes.flatMap((change) => change.causes).map((cause) => [JSON.stringify(cause), cause]));
  const edits = [...causes.values()].map((cause) => ({ ...cause, verdict: "changed" }));
  const unchecked = parts.flatMap((part) => part.unchecked);
  const loading = parts.at(0)?.loading;
  const found = [...own, ...loading?.problems ?? []];
  const problems = strict ? found.map(strictly) : found;
  return {
    base,
    summary: {
      probes: total("probes"),
      changed: changes.length,
      unchecked: unchecked.length,
      runaway: total("runaway"),
      edits: edits.length,
      notReached: 0
    },
    changes,
    edits,
    unchecked: [...groupBy(unchecked, (error) => error)].map(([error, { length }]) => ({ error, count: length })).sort((a, b) => b.count - a.count),
    problems,
    oldErrors: loading?.oldErrors ?? 0,
    seconds: secondsSince(start),
    exitCode: changes.length > 0 || problems.some(isError) ? 1 : 0
  };
}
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

// src/report/edit-table.ts
var ROWS_SHOWN = { changed: 100, "not-reached": Infinity, "no-difference": 100, renamed: 3 };
var VERDICT_ORDER = ["changed", "not-reached", "no-difference", "renamed"];
var WIDEST_COLUMN = 60;
var LONGEST_SUBJECT = 200;
var EVIDENCE_NOTE = '"no difference" is evidence, not proof: another scenario may still tell the versions apart.';
function editRows(report) {
  const changesOf = new Map(byEveryCause(report.changes).map(({ cause, changes }) => [causeKey(cause), changes]));
  const lineOf = ({ file, line }) => placeText({ file, line });
  const faultyLines = new Set(allProblems(report).filter(isError).map(lineOf));
  const rows = report.edits.map((edit) => {
    const changes = changesOf.get(causeKey(edit)) ?? [];
    const isFaulty = edit.kind !== "removed" && faultyLines.has(lineOf(edit));
    return { edit, changes, newErrors: changes.filter(isNewError).length, isFaulty };
  });
  return rows.sort(
    (a, b) => Number(breaksSomething(b)) - Number(breaksSomething(a)) || VERDICT_ORDER.indexOf(a.edit.verdict) - VERDICT_ORDER.indexOf(b.edit.verdict) || b.changes.length - a.changes.length
  );
}
function breaksSomething({ newErrors, isFaulty }) {
  return newErrors > 0 || isFaulty;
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
    "not-reached": edit.reason ?? "No scenario evaluated it.",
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
    if (breaksSomething(rows[index])) return style.red(line);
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
  const { steps, query, baseQuery, error, causes } = folded.change;
  const others = causes.filter((cause) => causeKey(cause) !== causeKey(shownCause));
  const notes = [
    error && clip([placeText(error), error.message].filter(Boolean).join(": "), LONGEST_EDIT),
    baseQuery !== void 0 && "the base was asked in the old names",
    ...foldNotes(folded),
    others.length > 0 && `also depends on ${listed([...new Set(others.map(placeText))], OTHER_CAUSES_LISTED)}`
  ];
  return [
    ...[...steps, query].flatMap((form) => queryLines(form, style)),
    ...indent([
      ...diffLines2(folded.change, style),
      ...notes.flatMap((note) => note ? style.dim(printable(note)) : [])
    ])
  ];
}
function diffLines2({ before, after, diff }, style) {
  const nil = (kind, answer) => answer === "NIL" && before !== after ? [{ kind, text: answer }] : [];
  const lines = prettyDiff([...nil("missing", before), ...diff, ...nil("unexpected", after)], style);
  if (lines.length <= DIFF_LINES_SHOWN + 1) return lines;
  const gap = style.dim(`  \u2026 ${lines.length - DIFF_LINES_SHOWN} more lines`);
  return [...lines.slice(0, DIFF_LINES_SHOWN / 2), gap, ...lines.slice(-DIFF_LINES_SHOWN / 2)];
}
function foldNotes({ change: { kind, frame, slot, wholeFrame }, repeats, alike, others }) {
  const notes = [];
  const rest = others.length === 0 ? "" : `, with ${counted(others.length, "more answer")}`;
  if (kind !== "changed") notes.push(wholeFrame ? `${frame} is ${kind}${rest}` : `the slot ${slot} is ${kind}`);
  if (repeats.length > 0)
    notes.push(`and ${frameTally(repeats, "subclass", "subclasses")}: ${namesIn2(repeats, "frame")}`);
  if (alike.length > 0) notes.push(`and ${alike.length} more alike, about ${namesIn2(alike, "frame")}`);
  return notes;
}
function restLines(changes, style) {
  if (changes.length === 0) return [];
  const text = `And ${counted(changes.length, "more answer")}, about ${namesIn2(changes, "slot")}: --reporter json lists them all.`;
  return [style.dim(printable(text))];
}
function namesIn2(changes, field) {
  return listed([...new Set(changes.map((change) => change[field]))]);
}

// src/report/github/audit.ts
var ROWS_SHOWN2 = 300;
var LONGEST_CELL = 300;
var MARK_BY_MOOD = { clean: "\u2705", unsure: "\u26A0\uFE0F", changed: "\u26A0\uFE0F", failed: "\u274C" };
function writeGithubAudit(report, output) {
  publishToGitHub(output, [githubAudit(report)]);
}
function githubAudit(report) {
  const problems = allProblems(report);
  const summary = report.exitCode === 2 ? [] : auditSummary(report).map(markdownText);
  const allGroups = groupsInOrder(apartFromRenames(report));
  const { groups, witnessesEach, notes } = excerptOf(allGroups);
  const unexplained = allGroups.filter(({ cause }) => cause === void 0);
  return {
    annotations: [
      ...problems.map(problemAnnotation),
      ...partialNotices(report),
      ...(report.renames ?? []).map(renameAnnotation),
      ...editRows(report).flatMap((row) => editAnnotations(row, report)),
      ...unexplained.map((group) => changesAnnotation(group, "warning"))
    ],
    summary: [
      { markdown: `## ${MARK_BY_MOOD[auditMood(report)]} km-test audit

${summary.join("\\\n")}` },
      ...tableSections(report),
      ...problemSections(problems),
      ...groups.map((group) => ({
        markdown: "",
        fold: `${clip(causeHeading(group.cause), LONGEST_CELL)} (${changeTally(group.changes)})`,
        lines: groupLines(group, plain, witnessesEach)
      })),
      ...notes.map((note) => ({ markdown: note }))
    ]
  };
}
function partialNotices(report) {
  if (report.partial === void 0 || report.exitCode === 2) return [];
  return [{ level: "notice", title: "km-test audit", message: auditSummary(report).join("\n") }];
}
function renameAnnotation(rename) {
  const { file, line } = rename;
  return { level: "warning", file, line, title: "A consistent rename", message: renameText(rename), isOnEdit: true };
}
function editAnnotations(row, { strict }) {
  const { edit, changes, newErrors } = row;
  const { file, line, verdict } = edit;
  if (verdict === "renamed") return [];
  if (verdict === "changed") return [changesAnnotation({ cause: edit, changes }, newErrors > 0 ? "error" : "warning")];
  const about = [causeText(edit), ...editLines(edit, plain)].join("\n");
  if (verdict === "no-difference") {
    const message2 = `${about}
Both versions gave ${findingText({ ...row, isFaulty: false })}. That is evidence, not proof.`;
    return [{ level: "notice", file, line, title: "No difference was found", message: message2 }];
  }
  const message = `${about}
${findingText(row)}`;
  return [
    { level: strict ? "error" : "warning", file, line, title: "This edit was not reached", message, isOnEdit: true }
  ];
}
function changesAnnotation(group, level) {
  const { cause, changes } = group;
  const message = [causeText(cause), ...groupLines(group, plain)].join("\n");
  return { level, file: cause?.file, line: cause?.line, title: changeTally(changes), message, isOnEdit: true };
}
function tableSections(report) {
  const { rows, notes } = editTable(report);
  if (rows.length === 0) return [];
  const table = [EDIT_COLUMNS, EDIT_COLUMNS.map(() => "---"), ...rows.slice(0, ROWS_SHOWN2).map(markdownCells)];
  const more = rows.length > ROWS_SHOWN2 ? [`\u2026 and ${rows.length - ROWS_SHOWN2} more: see the log.`] : [];
  const texts = [table.map((cells) => `| ${cells.join(" | ")} |`).join("\n"), ...more, ...notes];
  return texts.map((markdown) => ({ markdown }));
}
function markdownCells(row) {
  const [verdict, place, ...rest] = editCells(row).map((cell) => clip(cell, LONGEST_CELL));
  return [breaksSomething(row) ? `\u274C ${verdict}` : verdict, markdownCode(place), ...rest.map(markdownText)];
}

// src/report/json/audit.ts
function writeJsonAudit(result, output) {
  const { summary, partial, changes, edits, renames, unchecked, problems } = result;
  writeJson(output, {
    summary,
    partial,
    changes: changes.map(changeJson),
    edits,
    renames,
    unchecked,
    problems: problems.map(problemJson)
  });
}
function changeJson(change) {
  const { frame, slot, kind, steps, query, before, after, error, causes, inheritedFrom } = change;
  const { baseSteps, baseQuery, renamedFrom } = change;
  return {
    frame,
    slot,
    kind,
    steps,
    query,
    baseSteps,
    baseQuery,
    before,
    after,
    error: error && problemJson(error),
    causes,
    inheritedFrom,
    renamedFrom
  };
}

// src/report/junit/audit.ts
function writeJunitAudit(report, output) {
  const { changes, problems, exitCode, seconds, partial } = report;
  const outcome = { element: "system-out", lines: auditSummary(report) };
  const name = partial ? "partial audit" : "audit";
  const hasSummary = exitCode === 0 || exitCode === 1 && partial !== void 0;
  const summary = hasSummary ? [{ file: "km-test", name, seconds, outcome }] : [];
  const edits = editRows(report).filter(({ edit }) => edit.verdict !== "changed").map((row) => editCase(row, report));
  output.write(junitXml([...summary, ...problems.map(problemCase), ...changes.map(changeCase), ...edits]));
}
function changeCase({ steps, query, kind, before, after, causes }) {
  const cause = causes.at(0);
  return {
    file: cause?.file ?? "km-test",
    line: cause?.line,
    name: query,
    outcome: {
      element: "failure",
      type: kind,
      message: `was ${clip(before, 100)}, is now ${clip(after, 100)}`,
      lines: [
        ...[...steps, query].map((form) => `KM> ${form}`),
        `before: ${before}`,
        `after: ${after}`,
        ...causes.map(causeHeading)
      ]
    }
  };
}
function editCase(row, { strict }) {
  const { file, line, verdict } = row.edit;
  const head = { file, line, name: causeHeading(row.edit) };
  const message = `${verdictText(verdict)}: ${findingText(row)}`;
  if (verdict === "not-reached") {
    return {
      ...head,
      outcome: strict ? { element: "failure", type: verdict, message } : { element: "skipped", message }
    };
  }
  const lines = verdict === "no-difference" ? [message, EVIDENCE_NOTE] : [message];
  return { ...head, outcome: { element: "system-out", lines } };
}

// src/report/pretty/audit.ts
var COLOUR_BY_MOOD = { clean: "green", unsure: "yellow", changed: "red", failed: "red" };
function writePrettyAudit(report, output) {
  const { style } = output;
  const [headline, ...rest] = auditSummary(report).map(printable);
  const paint = style[COLOUR_BY_MOOD[auditMood(report)]];
  const { groups, witnessesEach, notes } = excerptOf(groupsInOrder(apartFromRenames(report)));
  writeBlocks(output, [
    report.exitCode === 2 ? [] : [style.bold(paint(headline)), ...rest],
    editTableLines(report, style),
    ...prettyProblems(allProblems(report), style),
    ...groups.map((group) => [
      style.bold(printable(causeHeading(group.cause))),
      ...indent(groupLines(group, style, witnessesEach))
    ]),
    notes
  ]);
}

// src/report/tap/audit.ts
function writeTapAudit(report, output) {
  const tap = new TapWriter(output);
  const summary = auditSummary(report);
  if (report.exitCode !== 2) tap.comment([...summary, ...editTableLines(report, plain)]);
  for (const problem of report.problems) tap.problem(problem);
  for (const { cause, changes } of groupsInOrder(report)) {
    tap.comment([causeHeading(cause)]);
    for (const change of changes) tap.point({ ok: false, name: change.query, diagnostics: changeJson(change) });
  }
  for (const row of editRows(report)) {
    if (row.edit.verdict !== "changed") tap.point(editPoint(row, report));
  }
  if (report.exitCode === 0) tap.point({ ok: true, name: summary[0] });
  tap.end();
}
function editPoint(row, { strict }) {
  const { edit } = row;
  const name = causeHeading(edit);
  const verdict = `${verdictText(edit.verdict)}: ${findingText(row)}`;
  if (edit.verdict !== "not-reached") return { ok: true, name: `${name} (${verdict})` };
  if (strict) return { ok: false, name: `${name} (not reached)`, diagnostics: edit };
  return { ok: true, name, directive: "SKIP", reason: verdict };
}

// src/report/audit-renderers.ts
var auditRenderers = {
  pretty: writePrettyAudit,
  tap: writeTapAudit,
  json: writeJsonAudit,
  junit: writeJunitAudit,
  github: writeGithubAudit
};

// src/cli/progress.ts
var LOG_SECONDS = 10;
function startProgress(first) {
  if (!canRedraw()) return logProgress(first, (line) => write(process.stderr, line));
  showProgress(first);
  return { update: showProgress, end: clearProgress };
}
function logProgress(first, writeLine) {
  let latest = first;
  let seconds = 0;
  const timer = setInterval(() => {
    seconds += LOG_SECONDS;
    writeLine(`km-test: after ${seconds} s: ${printable(latest)}
`);
  }, LOG_SECONDS * 1e3);
  return {
    update(text) {
      latest = text;
    },
    end: () => clearInterval(timer)
  };
}

// src/run/save-witnesses.ts
import { basename as basename2, resolve as resolve4 } from "node:path";
async function openSpec(path, head) {
  if (!isYamlFile(path) || basename2(path) === PROJECT_FILE) {
    throw new Error(`${path} is not a spec. Give a name such as specs/car.spec.yaml.`);
  }
  const exists = stat(path) !== void 0;
  const bytes = exists ? readBytes(path, process.cwd()) : Buffer.from([...head, "tests:", ""].join("\n"));
  const { spec, problems } = await parseSpec(new Source(path, decodeText(bytes).text));
  if (spec === void 0) throw new Error(`${path}:${problems[0].line}: ${problems[0].message}`);
  return { path, exists, bytes, spec };
}
async function saveWitnesses(file, witnesses, options = {}) {
  let tests = newTo(file.spec, witnesses.map(testOf));
  if (tests.length === 0 && !file.exists) return { added: 0, known: 0, refused: [], failing: 0 };
  let trial = await tryTests(file, tests, options);
  const ended = tests.map((test, index) => endedAtError(test, trial.results[index]));
  if (ended.some((test, index) => test !== tests[index])) {
    tests = newTo(file.spec, ended);
    trial = await tryTests(file, tests, options);
  }
  const { results, failing } = trial;
  const passing = tests.filter((_, index) => results[index].status === "passed");
  if (passing.length > 0) {
    await storeFile(file.path, file.exists ? file.bytes : void 0, withTests(file.bytes, passing).bytes);
  }
  const refused = results.filter(({ status }) => status !== "passed").map((result) => ({ name: result.name, reason: reasonOf(result) }));
  return { added: passing.length, known: witnesses.length - tests.length, refused, failing };
}
function testOf({ name, steps, query, answer }) {
  return { name, steps: [...steps.map((form) => ({ do: form })), { query, ...answer }] };
}
function newTo(spec, tests) {
  const scenarios = new Set(
    spec.tests.filter(pinsAnswer).map(({ steps }) => scenarioKey(steps.map(({ forms }) => forms.text)))
  );
  const lastCopy = new Map(spec.tests.map(({ name }) => [name, 1]));
  return tests.flatMap((test) => {
    const key = scenarioKey(test.steps.map((step) => step.do ?? step.query ?? ""));
    if (scenarios.has(key)) return [];
    scenarios.add(key);
    let name = test.name;
    let copy = lastCopy.get(name) ?? 1;
    while (lastCopy.has(name)) {
      copy++;
      name = `${test.name} (${copy})`;
    }
    lastCopy.set(name, 1);
    lastCopy.set(test.name, copy);
    return { ...test, name };
  });
}
function pinsAnswer({ skip, todo, steps }) {
  const last = steps.at(-1);
  return !skip && !todo && (last?.expect !== void 0 || last?.error !== void 0);
}
function scenarioKey(texts) {
  const forms = readForms(new Source("", texts.join("\n")), () => {
  });
  return [...forms].map(({ term }) => printTerm(term)).join("\n");
}
async function tryTests(file, tests, options) {
  const { bytes, line } = tests.length === 0 ? { bytes: file.bytes, line: Infinity } : withTests(file.bytes, tests);
  if (!await onlyAddsTests(file.spec, decodeText(bytes).text, tests.length)) {
    throw new Error(`${file.path} was left alone: its "tests" must be a list with a dash before each test.`);
  }
  const run = await runDraft({ path: resolve4(file.path), bytes: Buffer.from(bytes) }, options);
  const isNew = (test) => test.spec === void 0 && test.line >= line;
  const results = run.tests.filter(isNew);
  if (results.length !== tests.length) {
    throw new Error(`${file.path} was left alone, as it does not run. ${run.problems.find(isError)?.message ?? ""}`);
  }
  return { results, failing: run.tests.filter((test) => !isNew(test) && test.status === "failed").length };
}
function endedAtError(test, { steps }) {
  const error = test.steps.at(-1)?.error;
  const at = steps.findIndex(({ failure }) => failure !== void 0);
  if (error === void 0 || at < 0 || steps[at].failure?.error?.code !== error) return test;
  return { ...test, steps: [...test.steps.slice(0, at), { ...test.steps[at], error }] };
}
function reasonOf({ error, steps }) {
  return (error ?? steps.find(({ failure }) => failure)?.failure)?.message ?? "It did not run.";
}

// src/cli/save-changes.ts
var TESTS_OF_AN_EDIT = 10;
var REFUSALS_LISTED = 10;
function specToSaveIn(path, kb) {
  return openSpec(path, kbLines(kb, path)).catch(refuse);
}
async function saveChanges(file, changes, jobs) {
  if (changes.length === 0) {
    write(process.stderr, `There is no witness to save in ${printable(file.path)}.
`);
    return true;
  }
  const chosen = chooseWitnesses(changes);
  const isRunaway = ({ answer }) => "error" in answer && answer.error === "step-limit";
  const saved = await saveWitnesses(
    file,
    chosen.filter((test) => !isRunaway(test)),
    { jobs }
  ).catch(refuse);
  const runaways = chosen.filter(isRunaway).map(({ name }) => ({ name, reason: "It runs away, so it has no answer." }));
  const refused = [...runaways, ...saved.refused];
  for (const line of savedLines({ ...saved, refused }, file.path)) write(process.stderr, `${printable(line)}
`);
  return refused.length === 0;
}
function chooseWitnesses(changes) {
  const tests = /* @__PURE__ */ new Map();
  for (const group of byEveryCause(changes)) {
    for (const { change } of foldChanges(group.changes).slice(0, TESTS_OF_AN_EDIT)) {
      const { steps, query, after, error, causes } = change;
      const name = causes.length === 0 ? query : `${causes[0].subject}, as seen in ${query}`;
      tests.set(change, { name, steps, query, answer: error ? { error: error.code } : { expect: after } });
    }
  }
  return [...tests.values()];
}
function savedLines({ added, known, refused, failing }, path) {
  const already = known === 0 ? "" : `, which had ${counted(known, "witness", "witnesses")} already`;
  const lines = [`Saved ${counted(added, "test")} in ${path}${already}.`];
  for (const { name, reason } of refused.slice(0, REFUSALS_LISTED)) lines.push(`Not saved: ${name}. ${reason}`);
  if (refused.length > REFUSALS_LISTED) lines.push(`Not saved: ${refused.length - REFUSALS_LISTED} more.`);
  if (failing > 0) {
    lines.push(
      `It has ${counted(failing, "earlier test")} failing. To take the new answers, run km-test --update ${path}`
    );
  }
  return lines;
}
function refuse(error) {
  throw new UsageError(error.message);
}

// src/cli/audit-and-report.ts
async function auditAndReport(kb, options, { reporters, save, lint } = {}) {
  requireKb(kb, await readProject(process.cwd()), "audit");
  const spec = save === void 0 ? void 0 : await specToSaveIn(save, kb);
  const outputs = await openOutputs(reporters, { kb, base: options.base });
  const progress = startProgress("Loading both versions\u2026");
  const result = await auditKb(kb, {
    ...options,
    onProgress: ({ done, probes, changed }) => progress.update(`${Math.floor(100 * done)}%: ${probes} questions asked, ${changed} changed`)
  }).finally(() => progress.end());
  const findings = result.exitCode === 2 ? void 0 : await lint?.(result.problems);
  const report = { ...result, strict: options.strict, lint: findings };
  render(outputs, auditRenderers, report);
  if (result.exitCode === 2) {
    explainRefusal(outputs, result.problems);
    return report;
  }
  const isSaved = spec === void 0 || await saveChanges(spec, result.changes, options.jobs);
  return isSaved ? report : { ...report, exitCode: 2 };
}

export {
  findVersions,
  projectVersions,
  githubAudit,
  auditAndReport
};
