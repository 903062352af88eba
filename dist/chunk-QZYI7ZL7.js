import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  startProgress
} from "./chunk-5JPXOU77.js";
import {
  findVersions,
  readVersion
} from "./chunk-6IF7IXGX.js";
import {
  repeatOnChange,
  runInputs
} from "./chunk-SVQS43X4.js";
import {
  TapWriter,
  junitXml,
  problemCase
} from "./chunk-3JDTQ5LI.js";
import {
  markdownCode,
  markdownTable,
  markdownText,
  problemAnnotation,
  problemSections,
  publishToGitHub
} from "./chunk-X2WJNERN.js";
import {
  EDIT_COLUMNS,
  EVIDENCE_NOTE,
  breaksSomething,
  editCells,
  editLines,
  editRows,
  editTable,
  editTableLines,
  excerptOf,
  exitCodeOf,
  failsAlone,
  findingText,
  groupLines,
  groupsInOrder,
  isUnchecked,
  judgeEdits,
  verdictText
} from "./chunk-F4DKM6M7.js";
import {
  allProblems,
  apartFromRenames,
  auditMood,
  auditSummary,
  causeHeading,
  causeText,
  changeTally,
  renameText
} from "./chunk-FU5WFGAW.js";
import {
  problemJson,
  writeJson
} from "./chunk-UWA5SXJF.js";
import {
  saveChanges,
  specToSaveIn
} from "./chunk-KLFXHI4R.js";
import {
  withoutLabelNumbers
} from "./chunk-UBFBS3GR.js";
import {
  requireKb
} from "./chunk-BLFSGMJ7.js";
import {
  explainRefusal,
  openOutputsFor
} from "./chunk-FLFO2FFG.js";
import {
  prettyProblems
} from "./chunk-4H3OXDX3.js";
import {
  pageReporters,
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import {
  indent,
  plain,
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  addTo,
  editedTexts,
  newTally,
  readTests,
  withIllustrations
} from "./chunk-T2JFESPQ.js";
import {
  Refusal,
  asRefusal,
  badBase,
  expandInTree,
  findEdits
} from "./chunk-NJYYRLEW.js";
import {
  causeKey
} from "./chunk-HXBRJHEX.js";
import {
  findKb,
  listProblems,
  patternsOf,
  readProject
} from "./chunk-7JJYPK57.js";
import {
  statementsOf
} from "./chunk-5B6AQNDQ.js";
import {
  secondsSince
} from "./chunk-FZUFCNHZ.js";
import {
  strictly
} from "./chunk-SMWGCY74.js";
import {
  PROJECT_FILE,
  PROJECT_FILES
} from "./chunk-HSKU3QZG.js";
import {
  clip
} from "./chunk-FABSRBXC.js";
import {
  questionOf
} from "./chunk-X3Z5K67R.js";
import {
  agree,
  answerLines,
  ranAway,
  showAnswer
} from "./chunk-5F4W7LK4.js";
import {
  GitFiles,
  openFiles
} from "./chunk-NJUKVG4S.js";
import {
  fileCalls,
  filesLoadedBy
} from "./chunk-QMGHSDYJ.js";
import {
  lookUp
} from "./chunk-A4W3NRG4.js";
import {
  WorkerPool
} from "./chunk-SDQJY7LQ.js";
import {
  DiskFiles,
  FolderFiles,
  besideListed,
  diffLines,
  displayPath,
  enclosingRepository,
  filesUnder,
  gitPath,
  isLispFile,
  isWithin,
  rebased,
  stat,
  unlistable,
  withTexts
} from "./chunk-UJW3WINH.js";
import {
  List,
  Sym,
  groupBy,
  hasOwnMeaning,
  itemSpans,
  itemsOf,
  nameOf,
  printTerm,
  readForms,
  sym
} from "./chunk-ZNX6LSGB.js";

// src/audit/audit-team.ts
import { availableParallelism, freemem } from "node:os";
var TEXT_PER_JOB = 15e4;
var JOB_MEMORY = { fixed: 2e8, perCharacter: 30 };
var MAX_DEFAULT_JOBS = 4;
var LOADS_AHEAD = 3;
var AuditTeam = class {
  constructor(options = {}) {
    this.options = options;
    this.pace = { loadTime: Infinity, loadedAt: 0, finished: 0 };
    /** The most threads that it will use. */
    this.size = 0;
  }
  /** Lets the first worker load its code while the versions are read. */
  prepare() {
    this.pool ??= new WorkerPool(new URL("./audit-worker.js", import.meta.url), { size: 1 });
    this.pool.warmUp();
    return this.pool;
  }
  async open(settings, jobs) {
    const { staysWarm } = this.options;
    if (this.maxSteps !== void 0 && this.maxSteps !== settings.maxSteps) await this.close();
    const start = performance.now();
    const pool = this.prepare();
    const brief = { ...settings, staysWarm };
    this.maxSteps = settings.maxSteps;
    this.size = staysWarm ? 1 : jobs ?? defaultJobs(settings);
    await this.run("follow", brief);
    const loadedAt = performance.now();
    this.pace = { loadTime: loadedAt - start, loadedAt, finished: 0 };
    pool.data = brief;
    if (jobs !== void 0) this.grow(pool);
  }
  /** Throws `Refusal` if the result would not count. */
  async run(name, argument) {
    if (this.pool === void 0) throw new TypeError("The team is not open.");
    const { result, refusal } = await this.pool.run({ name, argument }).catch((error) => {
      const message = `The audit stopped, because a worker thread died: ${error.message}`;
      throw new Refusal([{ severity: "error", code: "internal", message }]);
    });
    if (refusal) throw new Refusal(refusal);
    this.growIfSlow();
    return result;
  }
  async close() {
    const { pool } = this;
    this.pool = void 0;
    this.maxSteps = void 0;
    await pool?.close();
  }
  growIfSlow() {
    const { pool, pace } = this;
    pace.finished++;
    const spent = performance.now() - pace.loadedAt;
    if (pool === void 0 || spent < pace.loadTime) return;
    if (spent / pace.finished * pool.backlog > LOADS_AHEAD * pace.loadTime) this.grow(pool);
  }
  grow(pool) {
    while (pool.size < this.size) pool.enlist({ name: "overview", argument: void 0 });
  }
};
function defaultJobs({ base, head }) {
  const characters = base.characters + head.characters;
  const repaid = characters / 2 / TEXT_PER_JOB;
  const fit = freemem() / (JOB_MEMORY.fixed + JOB_MEMORY.perCharacter * characters);
  return Math.max(1, Math.floor(Math.min(repaid, fit, availableParallelism(), MAX_DEFAULT_JOBS)));
}

// src/audit/audit-kb.ts
import { resolve as resolve2 } from "node:path";

// src/audit/arrange-changes.ts
function arrangeChanges(findings) {
  const origins = /* @__PURE__ */ new Map();
  const byWitness = groupBy(findings, ({ change }) => [...change.steps, change.query].join("\n"));
  return [...byWitness.values()].map(merged).toSorted((a, b) => a.above.length - b.above.length).map(({ change, above, distance }) => {
    const way = wayOf(change);
    const inheritedFrom = above.map((name) => origins.get(`${name} ${way}`)).find(Boolean);
    origins.set(`${change.frame} ${way}`, inheritedFrom ?? change.frame);
    return { change: inheritedFrom === void 0 ? change : { ...change, inheritedFrom }, distance };
  }).sort((a, b) => a.distance === b.distance ? 0 : a.distance - b.distance).map(({ change }) => change);
}
function wayOf({ frame, slot, kind, wholeFrame, diff, causes }) {
  const values = diff.filter((line) => line.kind !== "same").map((line) => `${line.kind} ${withoutLabelNumbers(line.text.replaceAll(`_${frame}1`, "Self"))}`);
  return JSON.stringify([slot, kind, wholeFrame, values.sort(), causes[0]]);
}
function merged([first, ...others]) {
  const causes = [first, ...others].flatMap(({ change }) => change.causes);
  const distinct = new Map(causes.map((cause) => [causeKey(cause), cause]));
  return { ...first, change: { ...first.change, causes: [...distinct.values()] } };
}

// src/audit/options.ts
var DEFAULT_MAX_STEPS = 2e5;

// src/audit/renames/renaming.ts
import { basename, dirname, extname, join } from "node:path";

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
    const isTrusted = besideListed(paths, cwd);
    for (const path of paths) this.sources.set(path, files.read(path));
    for (const source of this.sources.values()) {
      for (const names of filesLoadedBy(source)) {
        const lookups = names.map((name) => lookUp(files, name, source.file, { isTrusted }));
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
function renameInStrings(answer, names) {
  const wordsIn = (text) => text.toLowerCase().replaceAll("*", "").replaceAll("-", " ");
  return answer.replace(ANSWER_WORD, (word) => {
    if (!word.startsWith('"')) return word;
    let text = wordsIn(word).replace(/\ban\b/g, "a");
    for (const [index, both] of [...names].entries()) {
      const [longer, shorter] = both.map(({ name }) => wordsIn(name)).sort((a, b) => b.length - a.length);
      text = text.replaceAll(longer, `#${index}`).replaceAll(shorter, `#${index}`);
    }
    return text;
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
  const edited = findEdits([...base.sources.values()], [...head.sources.values()]);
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
var MOST_USES_ASKED = 20;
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
    renames: found.map((each) => declared(each, { base, head }, oldNames)).sort(byPlace),
    oldNames,
    oldFiles: new Map([...moves].map(([from, to]) => [fileOf(to), fileOf(from)])),
    edits: renamedStatements([...base.sources.values()], [...head.sources.values()], names).map(
      (statement) => asEdit(statement, oldNames)
    )
  };
}
function movedFiles(renames, { base, head }, listed) {
  const moves = /* @__PURE__ */ new Map();
  for (const path of base.sources.keys()) {
    const stem = basename(path, extname(path));
    for (const { from, to } of renames) {
      if (stem !== from.name && stem !== from.name.toLowerCase()) continue;
      const newPath = join(dirname(path), (stem === from.name ? to.name : to.name.toLowerCase()) + extname(path));
      const isMoved = head.sources.has(newPath) && !head.sources.has(path) && !base.sources.has(newPath);
      if (isMoved && !listed.includes(path)) moves.set(path, newPath);
    }
  }
  return moves;
}
function renamedStatements(base, head, names) {
  const edited = findEdits(base, head);
  const olderKeys = edited.flatMap((edit) => "before" in edit ? [renameInPrinted(edit.before.key, names)] : []);
  const spare = groupBy(olderKeys, (key) => key);
  const newer = edited.flatMap((edit) => "after" in edit ? [edit.after] : []);
  return newer.filter(({ key }) => spare.get(key)?.pop() !== void 0);
}
function declared({ from, to, names }, { base, head }, oldNames) {
  const declarations = declarationsOf(to, head);
  const cause = asEdit(declarations[0], oldNames);
  const uses = [...head.sources.values()].flatMap((source) => nameReplacements(source, reversed(names))).length;
  const rename = { from: printTerm(from), to: printTerm(to), file: cause.file, line: cause.line, uses };
  const oldUses = base.statementsWith(from).flatMap(
    ({ frame, slot, isAboutInstances = false }) => frame && slot && !frame.isAnonymous ? [{ frame, slot, onInstance: isAboutInstances }] : []
  ).slice(0, MOST_USES_ASKED).map((probe) => questionOf(probe));
  return { rename, declarations, cause, oldUses };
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
async function withRenames(result, renaming, { shard, base, head, cwd, maxSteps }) {
  const entry = new URL("./rename-worker.js", import.meta.url);
  const data = { versions: { base, head, renamed: renaming.base }, cwd, maxSteps };
  const pool = new WorkerPool(entry, { size: 1, data });
  const run = (job) => pool.run(job).catch((error) => {
    const message = `The audit stopped, because a worker thread died: ${error.message}`;
    throw new Refusal([{ severity: "error", code: "internal", message }]);
  });
  const share = shard.index === 1 ? renaming : { renames: [], edits: [] };
  const findChanges = async () => {
    const newNames = [...renaming.oldNames.keys()].map(({ name }) => name);
    const asked = new Set(result.changes.map(({ query }) => query));
    const questions = shard.index === 1 ? await run({ newNames }) : [];
    return Promise.all([
      ...share.renames.map((rename) => witnessOf(rename, run)),
      ...questions.filter(({ query }) => !asked.has(query)).map((each) => brokenBySpelling(each, renaming, run)),
      ...result.changes.map((change) => onRealBase(change, renaming, run))
    ]);
  };
  const changes = (await findChanges().finally(() => pool.close())).filter((change) => change !== void 0);
  const causes = new Set(changes.flatMap((change) => change.causes).map(placeOf));
  const others = result.edits.map((edit) => {
    const restored = inOldNames(edit, renaming);
    const lostItsChanges = edit.verdict === "changed" && !causes.has(placeOf(restored));
    return lostItsChanges ? { ...restored, verdict: "no-difference" } : restored;
  });
  const edits = [...others, ...share.edits.map((edit) => ({ ...edit, verdict: "renamed" }))];
  return {
    ...result,
    summary: { ...result.summary, changed: changes.length, edits: edits.length },
    changes,
    edits,
    renames: renaming.renames.map(({ rename }) => rename),
    exitCode: exitCodeOf({ ...result, changes, edits })
  };
}
function placeOf({ file, line, subject }) {
  return `${file}:${line} ${subject}`;
}
async function witnessOf({ rename, declarations, oldUses, cause }, ask) {
  const about = (slot, frame) => ({
    frame,
    slot,
    onInstance: false,
    query: `(the ${slot} of ${frame})`
  });
  const questions = [
    ...declarations.map(({ slot = "" }) => about(printTerm(slot), rename.to)),
    // KM takes any name that it does not know for a Thing, so a frame just under Thing shows only from above.
    about("subclasses", "Thing"),
    about("instances", "Thing"),
    ...oldUses
  ];
  for (const question of questions) {
    const before = await ask({ version: "base", forms: [question.query] });
    const after = await ask({ version: "head", forms: [question.query] });
    if (!agree(before, after)) return { ...changeOf(question, before, after, [cause]), renamedFrom: rename.from };
  }
  return void 0;
}
async function brokenBySpelling(question, renaming, ask) {
  const { query } = question;
  const baseQuery = renameInPrinted(query, renaming.oldNames);
  const before = await ask({ version: "base", forms: [baseQuery] });
  const after = await ask({ version: "head", forms: [query] });
  if (agreeButForNames(before, after, renaming)) return void 0;
  if (agreeButForNames(before, await ask({ version: "renamed", forms: [query] }), renaming)) return void 0;
  const named = renaming.renames.filter(({ rename }) => wordsOf(query).includes(rename.to));
  const causes = (named.length > 0 ? named : renaming.renames).map(({ cause }) => cause);
  return { ...changeOf(question, before, after, causes), ...baseQuery !== query && { baseSteps: [], baseQuery } };
}
function agreeButForNames(older, newer, { oldNames }) {
  if (ranAway(older) && ranAway(newer)) return true;
  const plain2 = ({ values, error }) => ({
    values: values.map((text) => renameInStrings(renameInAnswer(text, oldNames), oldNames)),
    error
  });
  return agree(plain2(older), plain2(newer));
}
function changeOf(question, before, after, causes) {
  return {
    ...question,
    kind: "changed",
    steps: [],
    before: showAnswer(before),
    after: showAnswer(after),
    diff: diffLines(answerLines(before), answerLines(after)),
    ...after.error && { error: after.error },
    causes
  };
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
  const before = await ask({ version: "base", forms: baseForms });
  const unnumbered = (answer) => wordsOf(withoutLabelNumbers(answer)).sort().join(" ");
  if (unnumbered(showAnswer(before)) === unnumbered(restored.before)) return restored;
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

// src/audit/versions/project-versions.ts
import { dirname as dirname2, join as join2, resolve } from "node:path";
async function projectVersions(list, options, cwd) {
  const other = resolve(cwd, options.base);
  if (isProjectFolder(other)) return folderVersions(list, options.base, cwd);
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
      refuseIfAny(unlistable(expandInTree(tree, patterns, cwd).files, project.kb.path, cwd));
      return patterns;
    }
  });
  return { ...versions, warnings: [...warnings, ...versions.warnings] };
}
function isProjectFolder(folder) {
  return PROJECT_FILES.some((name) => stat(join2(folder, name)));
}
async function folderVersions(list, name, cwd) {
  const head = findKb([], { kb: list }, cwd);
  refuseIfAny(head.problems);
  const folder = resolve(cwd, name);
  const project = await readProject(folder);
  const base = findKb([], { kb: project.kb ?? { ...list, path: join2(folder, PROJECT_FILE) } }, folder);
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

// src/audit/audit-kb.ts
var PARTS_PER_JOB = 25;
var SHARE_OF_SWEEP = 0.9;
var NO_WORK = {
  overview: { problems: [], oldErrors: 0, edits: [], comments: [], refusals: [], dependencies: [] },
  found: [],
  searched: /* @__PURE__ */ new Map()
};
async function auditKb(kb, options) {
  const start = performance.now();
  const { shard = { index: 1, count: 1 }, team = new AuditTeam(), asksEverything, usesReach } = options;
  const cwd = resolve2(options.cwd ?? ".");
  try {
    team.prepare();
    const project = await readProject(cwd);
    if (project.problems.length > 0) throw new Refusal(project.problems);
    const maxSteps = options.maxSteps ?? project.maxSteps ?? DEFAULT_MAX_STEPS;
    const list = kb.length === 0 ? project.kb : void 0;
    const { base, head, comparison, warnings } = await (list ? projectVersions(list, options, cwd) : findVersions(kb, options, cwd));
    const only = options.only?.length ? options.only : void 0;
    const settings = {
      base,
      head,
      cwd,
      maxSteps,
      shard,
      only,
      asksEverything,
      usesReach,
      tests: await readTests(head.paths, cwd)
    };
    const renaming = findRenaming(base, head, cwd);
    await team.open({ ...settings, base: renaming?.base ?? base }, options.jobs);
    const { illustrate } = options;
    const found = { ...resultOf(await doWork(team, options), warnings, options, start), comparison };
    const draw = (change) => team.run("illustrate", change);
    const drawn = illustrate ? await withIllustrations(found, illustrate(found), draw) : found;
    const result = renaming ? await withRenames(drawn, renaming, settings) : drawn;
    return illustrate ? { ...result, texts: editedTexts(result, settings) } : result;
  } catch (error) {
    await team.close();
    return { ...resultOf(NO_WORK, asRefusal(error).problems, options, start), exitCode: 2 };
  } finally {
    if (!team.options.staysWarm) await team.close();
  }
}
async function doWork(team, { onProgress }) {
  const progress = { done: 0, probes: 0, changed: 0 };
  const counted = async (work, share2) => {
    const found2 = await work;
    progress.done = Math.min(1, progress.done + share2);
    progress.probes += found2.probes - found2.outOfReach;
    progress.changed += found2.findings.length;
    onProgress?.({ ...progress });
    return found2;
  };
  const count = PARTS_PER_JOB * team.size;
  const parts = Array.from({ length: count }, (_, index) => ({ index, count }));
  const share = SHARE_OF_SWEEP / (2 * count);
  const overviewing = team.run("overview", void 0).then(unlessRefused);
  const turns = parts.map((part) => ({
    swept: counted(team.run("sweepFrames", part), share),
    tested: counted(team.run("runTests", part), share)
  }));
  const [overview, ...found] = await Promise.all([
    overviewing,
    ...turns.map(({ swept }) => swept),
    ...turns.map(({ tested }) => tested)
  ]);
  const changes = found.flatMap(({ findings }) => findings.map(({ change }) => change));
  const shown = new Set(changes.flatMap(({ causes }) => causes.slice(0, 1)).map(causeKey));
  const open = [...overview.edits.entries()].filter(
    ([, edit]) => !edit.isLeftOut && (edit.declaresSlot || !shown.has(causeKey(edit.cause)))
  );
  const searches = open.map(async ([index]) => {
    const searched2 = await counted(team.run("searchEdit", index), (1 - SHARE_OF_SWEEP) / open.length);
    return [index, searched2];
  });
  const searched = new Map(await Promise.all(searches));
  onProgress?.({ ...progress, done: 1 });
  return { overview, found: [...found, ...searched.values()], searched };
}
function unlessRefused(overview) {
  if (overview.refusals.length > 0) throw new Refusal(overview.refusals);
  return overview;
}
function resultOf(work, own, options, start) {
  const { base, strict, only } = options;
  const shard = options.shard && options.shard.count > 1 ? options.shard : void 0;
  const isFiltered = only !== void 0 && only.length > 0;
  const tally = newTally();
  for (const found2 of work.found) addTo(tally, found2);
  const changes = arrangeChanges(work.found.flatMap(({ findings }) => findings));
  const partial = shard || isFiltered ? { shard, only: isFiltered ? only : void 0 } : void 0;
  const { edits, warnings } = judgeEdits(work.overview, work.searched, changes, partial);
  const found = [...own, ...work.overview.problems, ...warnings];
  const problems = strict ? found.map(strictly) : found;
  return {
    base,
    summary: {
      probes: tally.probes,
      outOfReach: tally.outOfReach,
      changed: changes.length,
      unchecked: tally.unchecked.length,
      runaway: tally.runaway,
      edits: edits.length,
      notReached: edits.filter(isUnchecked).length
    },
    changes,
    edits,
    ...partial && { partial },
    unchecked: [...groupBy(tally.unchecked, (error) => error)].map(([error, { length }]) => ({ error, count: length })).sort((a, b) => b.count - a.count || (a.error < b.error ? -1 : 1)),
    problems,
    oldErrors: work.overview.oldErrors,
    dependencies: work.overview.dependencies,
    seconds: secondsSince(start),
    exitCode: exitCodeOf({ changes, edits, problems })
  };
}

// src/report/github/audit.ts
var ROWS_SHOWN = 300;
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
      ...editRows(report).flatMap(editAnnotations),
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
function editAnnotations(row) {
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
  const level = edit.allowed === void 0 ? "warning" : "notice";
  return [{ level, file, line, title: "This edit was not reached", message, isOnEdit: true }];
}
function changesAnnotation(group, level) {
  const { cause, changes } = group;
  const message = [causeText(cause), ...groupLines(group, plain)].join("\n");
  return { level, file: cause?.file, line: cause?.line, title: changeTally(changes), message, isOnEdit: true };
}
function tableSections(report) {
  const { rows, notes } = editTable(report);
  if (rows.length === 0) return [];
  const table = [EDIT_COLUMNS, EDIT_COLUMNS.map(() => "---"), ...rows.slice(0, ROWS_SHOWN).map(markdownCells)];
  const more = rows.length > ROWS_SHOWN ? [`\u2026 and ${rows.length - ROWS_SHOWN} more: see the log.`] : [];
  const texts = [markdownTable(table), ...more, ...notes];
  return texts.map((markdown) => ({ markdown }));
}
function markdownCells(row) {
  const [verdict, place, ...rest] = editCells(row).map((cell) => clip(cell, LONGEST_CELL));
  return [
    breaksSomething(row) ? `\u274C ${verdict}` : failsAlone(row) ? `\u26A0\uFE0F ${verdict}` : verdict,
    markdownCode(place),
    ...rest.map(markdownText)
  ];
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
  const edits = editRows(report).filter(({ edit }) => edit.verdict !== "changed").map(editCase);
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
function editCase(row) {
  const { file, line, verdict, allowed } = row.edit;
  const head = { file, line, name: causeHeading(row.edit) };
  const message = `${verdictText(verdict)}: ${findingText(row)}`;
  if (allowed !== void 0) return { ...head, outcome: { element: "skipped", message } };
  if (failsAlone(row)) return { ...head, outcome: { element: "failure", type: verdict, message } };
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
    if (row.edit.verdict !== "changed") tap.point(editPoint(row));
  }
  if (report.exitCode === 0) tap.point({ ok: true, name: summary[0] });
  tap.end();
}
function editPoint(row) {
  const { edit } = row;
  const name = causeHeading(edit);
  const verdict = `${verdictText(edit.verdict)}: ${findingText(row)}`;
  if (edit.allowed !== void 0) return { ok: true, name, directive: "SKIP", reason: verdict };
  if (failsAlone(row)) return { ok: false, name: `${name} (${verdictText(edit.verdict)})`, diagnostics: edit };
  return { ok: true, name: `${name} (${verdict})` };
}

// src/report/audit-renderers.ts
var auditRenderers = {
  pretty: writePrettyAudit,
  tap: writeTapAudit,
  json: writeJsonAudit,
  junit: writeJunitAudit,
  github: writeGithubAudit
};

// src/watch/audit-inputs.ts
import { join as join3, resolve as resolve3 } from "node:path";

// src/watch/git-refs.ts
var FILES = ["HEAD", "MERGE_HEAD", "ORIG_HEAD", "FETCH_HEAD", "packed-refs", "shallow"];
var FOLDERS = ["refs", "reftable"];
var GitRefs = class {
  /** `folder` is in a working tree. Only this starts git, so a look costs little. */
  constructor(folder) {
    this.files = FILES.map((name) => gitPath(folder, name));
    this.folders = FOLDERS.map((name) => gitPath(folder, name));
  }
  /** As they are at the time of the call. */
  paths() {
    return [...this.files, ...this.folders.flatMap((folder) => filesUnder(folder, (path) => !path.endsWith(".lock")))];
  }
};

// src/watch/audit-inputs.ts
function auditInputs(kb, base, cwd) {
  const refsByRepository = /* @__PURE__ */ new Map();
  const gitFilesOf = (repository) => {
    const refs = refsByRepository.get(repository) ?? new GitRefs(repository);
    refsByRepository.set(repository, refs);
    return [...refs.paths(), join3(repository, ".gitignore")];
  };
  return async () => {
    const other = resolve3(cwd, base);
    const versions = [await kbInputs(kb, cwd)];
    if (kb.length === 0 && isProjectFolder(other)) versions.push(await kbInputs([], other));
    else if (stat(other)) versions.push(await kbInputs([other], cwd));
    const folders = stat(other) ? [] : [cwd, ...versions[0].roots];
    const repositories = new Set(folders.flatMap((folder) => enclosingRepository(folder) ?? []));
    const all = [...versions, await runInputs([], {}, cwd)];
    return {
      paths: [
        other,
        ...PROJECT_FILES.map((name) => join3(other, name)),
        ...all.flatMap(({ paths }) => paths),
        ...[...repositories].flatMap(gitFilesOf)
      ],
      facts: all.map(({ facts }) => facts)
    };
  };
}
async function kbInputs(kb, cwd) {
  const project = await readProject(cwd);
  const { roots, files, problems, warnings } = findKb(kb, project, cwd);
  return { roots, paths: [...project.dependencies, ...roots, ...files], facts: [problems, warnings] };
}

// src/cli/jobs/audit-and-report.ts
async function auditAndReport(kb, options, { reporters, save, review } = {}) {
  requireKb(kb, await readProject(process.cwd()), "audit");
  const spec = save === void 0 ? void 0 : await specToSaveIn(save, kb);
  const outputs = await openOutputsFor(pageReporters, reporters, { kb, base: options.base });
  const page = outputs.some(({ name }) => name === "html") ? await import("./audit-4MODTGPX.js") : void 0;
  const progress = startProgress("Loading both versions\u2026");
  const result = await auditKb(kb, {
    ...options,
    illustrate: page?.changesToDraw,
    onProgress: ({ done, probes, changed }) => progress.update(`${Math.floor(100 * done)}%: ${probes} questions asked, ${changed} changed`)
  }).finally(() => progress.end());
  const report = result.exitCode === 2 || !review ? result : await review(result);
  for (const { name, output } of outputs) {
    const write = name === "html" ? page?.writeHtmlAudit : auditRenderers[name];
    write?.(report, output);
  }
  if (result.exitCode === 2) {
    explainRefusal(outputs, result.problems);
    return report;
  }
  const isSaved = spec === void 0 || await saveChanges(spec, result.changes, options.jobs);
  return isSaved ? report : { ...report, exitCode: 2 };
}
function watchAudits(kb, options, reporting) {
  const team = new AuditTeam({ staysWarm: true });
  return repeatOnChange(auditInputs(kb, options.base, process.cwd()), async () => {
    const { dependencies = [] } = await auditAndReport(kb, { ...options, team }, reporting);
    return dependencies;
  });
}

export {
  projectVersions,
  githubAudit,
  auditAndReport,
  watchAudits
};
