import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  newProblems
} from "./chunk-IN7QJDJX.js";
import {
  SeedFinder,
  addTo,
  countAsked,
  countLeftOut,
  illustrate,
  knownTests,
  newTally,
  witnessIn
} from "./chunk-T2JFESPQ.js";
import {
  asRefusal,
  badBase,
  differenceBetween,
  findEdits,
  unmatched
} from "./chunk-NJYYRLEW.js";
import {
  sameItems
} from "./chunk-YOL2VDG2.js";
import {
  causeKey
} from "./chunk-HXBRJHEX.js";
import "./chunk-7JJYPK57.js";
import {
  Field,
  Sight,
  Trial,
  aimAt,
  changedSettings,
  definedBy,
  gatesBefore,
  isBlindEdit,
  isLispStatement,
  isSettingForm,
  lispStatementsOf,
  renamingsIn,
  rivalryApproach,
  search,
  settingsSetBy,
  shapesLoading,
  spotsOf,
  statesRulesWithin,
  throughRules
} from "./chunk-S7F3GB6I.js";
import "./chunk-GBSWNLSR.js";
import {
  statementsOf
} from "./chunk-5B6AQNDQ.js";
import {
  AllowComments
} from "./chunk-SMWGCY74.js";
import "./chunk-HSKU3QZG.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-6UNULBTD.js";
import "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import {
  LoadedVersion
} from "./chunk-4J5XZY2L.js";
import {
  STANDINGS,
  SUPERCLASSES,
  keyOf,
  probesOf,
  queryOf,
  standingOf
} from "./chunk-YNUPRLGC.js";
import {
  Guide,
  agree,
  answerLines,
  answerOf,
  ownLabel,
  showAnswer
} from "./chunk-5F4W7LK4.js";
import {
  locate,
  openFiles
} from "./chunk-NJUKVG4S.js";
import {
  fileCalls
} from "./chunk-QMGHSDYJ.js";
import "./chunk-34CKSWJY.js";
import {
  INSTANCE_OF,
  NEW_SITUATION,
  THING,
  anInstance,
  form,
  headOf,
  namesIn,
  operatorOf,
  partsOf,
  readDescription,
  readPair,
  readSlot,
  slotOf
} from "./chunk-SAO5D23Z.js";
import "./chunk-A4W3NRG4.js";
import {
  serveTasks
} from "./chunk-SDQJY7LQ.js";
import {
  Labels,
  diffLines,
  displayPath,
  realPath
} from "./chunk-UJW3WINH.js";
import {
  diffArrays
} from "./chunk-FLIIS33G.js";
import {
  NIL,
  Source,
  Sym,
  allowancesIn,
  changesBetween,
  groupBy,
  hasReadLisp,
  isError,
  isLimit,
  itemsOf,
  joinReads,
  list,
  printTerm,
  readForms,
  sym,
  textIn,
  textWith,
  unusedAllowanceWarning
} from "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/audit/audit-worker.ts
import { workerData } from "node:worker_threads";

// src/audit/auditor.ts
import { resolve as resolve2 } from "node:path";

// src/scenario/aims/aim-at-move.ts
function aimAtMove({ statement, rivals, reordered }, terrain) {
  const aim = aimAt(void 0, statement, terrain);
  const { approaches, leads = [] } = throughRules(new Set(reordered), terrain);
  const own = rivals.length === 0 ? aim.approaches : [rivalryApproach(statement, rivals)];
  return {
    ...aim,
    texts: [...aim.texts, ...rivals.map(({ form: form2 }) => form2.term), ...leads],
    leads: [...aim.leads, ...leads],
    approaches: [...own, ...approaches]
  };
}

// src/audit/causes/trace.ts
var Trace = class {
  /** The questions below take `kb` to be in the state in which the question began. */
  constructor(kb) {
    this.kb = kb;
    this.rules = /* @__PURE__ */ new Set();
    /** For each slot that was read: the frames that it was read on, and their direct classes. */
    this.reads = /* @__PURE__ */ new Map();
    this.classes = /* @__PURE__ */ new Set();
    this.classesOfNamed = /* @__PURE__ */ new Set();
    /** The frames that were read, or were given as values. */
    this.frames = /* @__PURE__ */ new Set();
    this.above = /* @__PURE__ */ new Map();
  }
  ruleUsed(rule) {
    this.rules.add(rule);
  }
  ruleGave(_, values) {
    namesIn(values, this.frames);
  }
  slotRead(frame, slot, classes) {
    const read = this.reads.get(slot) ?? { frames: /* @__PURE__ */ new Set(), classes: /* @__PURE__ */ new Set() };
    this.reads.set(slot, read);
    read.frames.add(frame);
    this.frames.add(frame);
    for (const name of classes) read.classes.add(name);
    if (!frame.isAnonymous) for (const name of classes) this.classesOfNamed.add(name);
  }
  classUsed(name) {
    this.classes.add(name);
  }
  /** Whether the slot was read on that frame, or else on any. */
  hasRead(slot, frame) {
    const read = this.reads.get(slot);
    return read !== void 0 && (frame === void 0 || read.frames.has(frame));
  }
  /** Whether the slot, or else any, was read on an instance of the class. */
  hasReadOnInstance(className, slot) {
    const reads = slot === void 0 ? [...this.reads.values()] : [this.reads.get(slot)];
    return reads.some((read) => read !== void 0 && this.withSuperclasses(read.classes).has(className));
  }
  hasReadOnNamedInstance(className) {
    return this.withSuperclasses(this.classesOfNamed).has(className);
  }
  /** Whether the class, or one below it, was looked at. Trying its definition counts. */
  hasMet(className) {
    return this.withSuperclasses(this.classes).has(className);
  }
  /** Whether the name came up at all, if only in the text of a rule. */
  mentions(name) {
    const expressions = () => [...this.rules].map(({ expression }) => expression);
    this.mentioned ??= namesIn(expressions(), /* @__PURE__ */ new Set([...this.frames, ...this.reads.keys()]));
    return this.mentioned.has(name) || this.hasMet(name);
  }
  /** A key for each name that was looked at, and for each slot with each frame or class that it was read on. */
  keys() {
    const keys = [...this.rules].map(({ frame }) => traceKey(frame));
    for (const name of [...this.frames, ...this.withSuperclasses(this.classes)]) keys.push(traceKey(name));
    for (const [slot, { frames, classes }] of this.reads) {
      for (const name of [...frames, ...this.withSuperclasses(classes)])
        keys.push(traceKey(name), traceKey(name, slot));
    }
    return keys;
  }
  withSuperclasses(classes) {
    let all = this.above.get(classes);
    if (all === void 0) {
      all = new Set([...classes].flatMap((name) => [...lineage(name, this.kb).keys()]));
      this.above.set(classes, all);
    }
    return all;
  }
};
function traceKey(frame, slot) {
  return slot === void 0 ? frame.name : `${slot.name} ${frame.name}`;
}
function lineage(frame, kb) {
  const distances = /* @__PURE__ */ new Map([[frame, 0]]);
  for (const [name, distance2] of distances) {
    const parents = name === frame && !kb.isClass(frame) ? kb.classesOf(frame) : kb.superclassesOf(name);
    for (const parent of parents) if (!distances.has(parent)) distances.set(parent, distance2 + 1);
  }
  return distances;
}

// src/audit/edits/allow-comments.ts
function allowComments(base, head, edits) {
  const [older, newer] = [base, head].map(
    (sources) => sources.flatMap(allowancesIn).filter(({ code }) => code === "not-reached")
  );
  const editsWhere = ({ reason }, test) => reason === "" ? [] : [...edits.keys()].filter((index) => test(edits[index]));
  const present = newer.map((comment) => {
    const { source } = comment.span;
    const was = base.find(({ file }) => file === source.file);
    const replaced = was && linesReplacedBy(comment, was);
    const isFor = (edit) => {
      if (edit.range.source.file !== source.file) return false;
      return isRemoval(edit) ? replaced !== void 0 && standsBy(edit, replaced) : standsBy(edit, lineOf(comment));
    };
    return { comment, edits: editsWhere(comment, isFor) };
  });
  const idle = present.filter((each) => each.edits.length === 0).map(({ comment }) => comment);
  const misplaced = new Set(unmatched(idle, older, ({ reason }) => reason));
  const gone = older.map((comment) => ({
    reason: comment.reason,
    edits: editsWhere(
      comment,
      (edit) => isRemoval(edit) && edit.range.source === comment.span.source && standsBy(edit, lineOf(comment))
    )
  }));
  return [
    ...present.map(({ comment, edits: own }) => ({
      reason: comment.reason,
      edits: own,
      warning: own.length > 0 || misplaced.has(comment) ? unusedAllowanceWarning(comment) : void 0
    })),
    ...gone
  ];
}
function isRemoval({ before, after }) {
  return before !== void 0 && after === void 0;
}
function lineOf({ line }) {
  return { first: line, last: line };
}
function standsBy({ range, statements }, { first, last }) {
  const form2 = statements.at(-1)?.form.span ?? range;
  const overlaps = ({ source, offset, end }) => source.locate(offset).line <= last && source.locate(end).line >= first;
  return overlaps(range) || overlaps({ ...form2, end: form2.offset });
}
function linesReplacedBy({ span }, base) {
  const [older, newer] = [base, span.source].map(
    ({ text }) => text.split(/\r\n?|\n/).map((line2, index) => ({ text: line2.trim(), number: index + 1 })).filter(({ text: text2 }) => text2 !== "")
  );
  const { line } = span.source.locate(span.offset);
  const target = newer.findIndex(({ number }) => number === line);
  const pieces = diffArrays(older, newer, { comparator: (a, b) => a.text === b.text });
  let [inOlder, inNewer, hunkStart] = [0, 0, 0];
  let isFound = false;
  for (const { added, removed, count } of pieces) {
    if (!added && !removed && isFound) break;
    isFound ||= added && target >= inNewer && target < inNewer + count;
    if (!added) inOlder += count;
    if (!removed) inNewer += count;
    if (!added && !removed) hunkStart = inOlder;
  }
  if (!isFound || hunkStart === older.length) return void 0;
  return { first: older[hunkStart].number, last: older[Math.max(hunkStart, inOlder - 1)].number };
}

// src/audit/causes/suspects.ts
function findSuspects(older, newer, { base, errors = [] }) {
  return findEdits(older, newer).map((edit) => suspectOf(edit, newer, { base, errors }));
}
function suspectOf(edit, head, { base, errors }) {
  if (edit.kind === "removed") {
    const { before: before2 } = edit;
    const cause = unreadable(before2, head, errors) ?? {
      ...causeAt(before2, "removed"),
      file: base.ownFileOf(before2.range.source)
    };
    return { statements: [before2], before: before2, range: before2.range, cause };
  }
  const { after } = edit;
  if (edit.kind === "added") return { statements: [after], after, range: after.range, cause: causeAt(after, "added") };
  const { before } = edit;
  return { statements: [before, after], before, after, range: after.range, cause: change(before, after) };
}
function movedSuspect(move) {
  const { statement: after } = move;
  return { statements: [after], after, range: after.range, cause: causeAt(after, "moved"), move };
}
function causeAt({ range: { source, offset }, subject, body, slot }, kind) {
  const text = textOf(slot ? itemsOf(body) : [body]);
  const side = { added: { after: text }, removed: { before: text }, changed: {}, moved: {} }[kind];
  return { file: source.file, line: source.locate(offset).line, kind, subject, ...side };
}
function textOf(terms) {
  return terms.length === 0 ? void 0 : terms.map((term) => printTerm(term)).join(" ");
}
function change(before, after) {
  const { gone, come, offset } = differenceBetween(before, after);
  const { line } = after.range.source.locate(offset);
  return { ...causeAt(after, "changed"), line, before: textOf(gone), after: textOf(come) };
}
function unreadable(statement, head, errors) {
  const { source, offset: start, end } = statement.form.span;
  const form2 = source.text.slice(start, end);
  const opening = form2.split(/[\r\n]/, 1)[0].replace(/\)*\s*$/, "");
  const now = head.find(({ file }) => file === source.file);
  const at = now?.text.indexOf(opening) ?? -1;
  if (now === void 0 || at < 0) return void 0;
  const [first, last] = [at, Math.min(at + form2.length, now.text.length)].map((offset) => now.locate(offset).line);
  const error = errors.find(({ file, line = 0 }) => file === source.file && line >= first && line <= last + 1);
  if (error?.line === void 0) return void 0;
  return { file: source.file, line: error.line, kind: "changed", subject: "a form, which no longer loads" };
}

// src/audit/edits/unloaded-edits.ts
var COMMENTS = /;.*|#\|[\s\S]*?\|#/g;
function editsInLateFiles(older, newer, base) {
  const obstacle = "The KB does not load its file until some question calls for it, and none that did showed a change.";
  return findSuspects(older, newer, { base }).map((edit) => ({ ...edit, obstacle }));
}
function editsInUnreadText(base, head, oldErrors) {
  const wording = (range) => textIn(range).replace(COMMENTS, " ").match(/[()]|[^\s()]+/g)?.join(" ") ?? "";
  const before = unreadIn(base.sources, base.problems.filter(isError));
  const after = unreadIn(head.sources, oldErrors).filter((range) => wording(range) !== "");
  return unmatched(after, before, wording).map((range) => {
    const error = oldErrors.find((each) => isOnLinesOf(range, each));
    const { file, line } = range.source.locate(range.offset);
    const cause = {
      file,
      line: error?.line ?? line,
      kind: "changed",
      subject: "a form, which cannot be read"
    };
    return { statements: [], range, cause, obstacle: `Neither version can read it: ${error?.message}` };
  });
}
function loadObstacle({ form: form2 }, problems) {
  const errors = problems.filter(isError);
  const own = errors.find((error) => isOnLinesOf(form2.span, error));
  if (own) return `Its form does not load: ${own.message}`;
  const fatal = errors.find((error) => isLimit(error) || error.code === "internal");
  return fatal && `The load was cut short: ${fatal.message}`;
}
function unreadIn(sources, errors) {
  const files = new Set(errors.map(({ file }) => file));
  return sources.filter(({ file }) => files.has(file)).flatMap((source) => {
    const spans = [...readForms(source, () => {
    })].map(({ span }) => span);
    const ends = [...spans.map(({ offset }) => offset), source.text.length];
    return ends.map((end, index) => ({ source, offset: index === 0 ? 0 : spans[index - 1].end, end }));
  }).filter((range) => errors.some((error) => isOnLinesOf(range, error)));
}
function isOnLinesOf({ source, offset, end }, { file, line }) {
  if (file !== source.file) return false;
  return line === void 0 || line >= source.locate(offset).line && line <= source.locate(end).line;
}

// src/audit/errors-off.ts
function errorsOffIn(version) {
  const comments = new AllowComments();
  comments.expect(version.sources, ["errors-off"]);
  const error = comments.errorsOff(version.view());
  const { seen, used } = comments.take();
  return [...error ? [error] : [], ...unmatched(seen, used, ({ file, line }) => `${file}:${line}`)];
}

// src/audit/sweep/probe-in.ts
function probeIn({ steps, query }, className) {
  const innermost = partsOf([query]).findLast((part) => readSlot(part) !== void 0);
  const slot = readSlot(innermost ?? NIL) ?? INSTANCE_OF;
  if (className instanceof Sym) return { frame: className, slot, onInstance: true };
  const holder = itemsOf(innermost).at(-1);
  const declaration = steps.find((step) => itemsOf(step)[0] === holder && operatorOf(step) === "has");
  const classes = itemsOf(declaration).flatMap((item) => readPair(item)?.slot === INSTANCE_OF ? namesIn([item]) : []);
  const described = partsOf([query]).flatMap((part) => readDescription(part)?.className ?? []);
  const [, declared = described.at(0)] = classes.flatMap((names2) => [...names2]);
  if (declared) return { frame: declared, slot, onInstance: true };
  return { frame: holder instanceof Sym ? holder : THING, slot, onInstance: false };
}

// src/audit/sweep/sample.ts
var NO_SAMPLE = { classes: [] };
function sampleOf(className, version, { isInSituation = true } = {}) {
  const making = anInstance(className);
  const { values, error } = isInSituation ? version.evaluateInSituation(making) : version.evaluateAll([making]);
  const instance = error ? void 0 : values.at(0);
  return instance instanceof Sym ? { instance, classes: version.engine.kb.classesOf(instance) } : { classes: [] };
}

// src/audit/sweep/screen.ts
var NONE = /* @__PURE__ */ new Set();
var Screen = class {
  constructor(base, head, options) {
    this.base = base;
    this.head = head;
    this.options = options;
    this.surveys = /* @__PURE__ */ new Map();
    /** By the text of the test. */
    this.readsOfTests = /* @__PURE__ */ new Map();
  }
  /** To be called when the base itself has changed. */
  forget(changesOfBase) {
    if (changesOfBase.isEmpty) return;
    this.readsOfTests.clear();
    for (const [frame, { reads }] of this.surveys) {
      if (changesOfBase.touch(reads)) this.surveys.delete(frame);
    }
  }
  /** Adds to the tally the questions that it does not pick. */
  questionsAbout(frame, edits, tally) {
    const kept = this.surveys.get(frame);
    if (kept === void 0 || edits.changes.touch(kept.reads)) return this.survey(frame, edits, tally);
    for (const { slot, error } of kept.outcomes) {
      if (edits.reach?.canMeetAt(frame, slot) === false) countLeftOut(tally, 1);
      else countAsked(tally, error, error);
    }
    return NONE;
  }
  /** Adds the test's forms to the tally if it is left out. */
  picksTest(test, { changes, reach }, tally) {
    if (reach?.canMeet(test) === false) {
      countLeftOut(tally, test.length);
      return false;
    }
    const reads = this.options.staysWarm ? this.keptReadsOf(test) : this.readsOf(test);
    return reads === void 0 || changes.touch(reads);
  }
  keptReadsOf(test) {
    const text = printTerm(list(test));
    const reads = this.readsOfTests.get(text) ?? this.readsOf(test);
    if (reads) this.readsOfTests.set(text, reads);
    return reads;
  }
  /** Undefined if the test loads a file, in which the two versions may hold other things. */
  readsOf(test) {
    const { base } = this;
    const { engine, fileRequests } = base;
    base.reset();
    const { reads } = engine.track(() => {
      for (const each of test) {
        base.startClock();
        engine.evaluate(each);
      }
    });
    return base.fileRequests > fileRequests ? void 0 : reads;
  }
  survey(frame, { changes, reach }, tally) {
    const { base } = this;
    const { engine, fileRequests } = base;
    const situation = base.enterSituation();
    if (situation.error || situation.loadsFiles || changes.touch(situation.reads)) return "all";
    const opening = engine.track(() => engine.kb.isClass(frame) ? sampleOf(frame, base) : NO_SAMPLE);
    const { result: sample } = opening;
    if (sample !== NO_SAMPLE && !sample.instance || changes.touch(opening.reads)) return "all";
    base.enterSituation();
    const listing = engine.track(() => probesOf(frame, engine.kb, sample).filter(this.options.wants));
    const { result: probes } = listing;
    const picked = new Set(changes.touch(listing.reads) ? this.probesOfOneVersion(frame, probes).map(keyOf) : []);
    const isPicked = (probe) => picked.size > 0 && picked.has(keyOf(probe));
    const inReach = new Set(probes.filter((probe) => isPicked(probe) || (reach?.canMeetAt(frame, probe.slot) ?? true)));
    const { staysWarm } = this.options;
    const reads = [situation.reads, opening.reads, listing.reads];
    const outcomes = [];
    const spared = newTally();
    countLeftOut(spared, probes.length - inReach.size);
    for (const [probe, asked] of this.askBase(staysWarm ? probes : [...inReach], sample)) {
      if (staysWarm) {
        reads.push(asked.reads);
        outcomes.push({ slot: probe.slot, error: asked.result });
      }
      if (!inReach.has(probe)) continue;
      if (changes.touch(asked.reads)) picked.add(keyOf(probe));
      if (!isPicked(probe)) countAsked(spared, asked.result, asked.result);
    }
    if (base.fileRequests > fileRequests) return "all";
    addTo(tally, spared);
    if (staysWarm) this.surveys.set(frame, { outcomes, reads: joinReads(reads) });
    return picked;
  }
  /** Gives each question's error, if it had one, and what it read. Those about a new instance share the making of it. */
  *askBase(probes, { instance }) {
    const { base } = this;
    const { engine } = base;
    const ask2 = (subject, { slot }) => engine.track(() => engine.evaluate(slotOf(slot, subject)).error);
    const ofInstance = probes.filter(({ onInstance }) => onInstance);
    if (instance && ofInstance.length > 0) {
      sampleOf(ofInstance[0].frame, base);
      const withSample = engine.checkpoint();
      for (const probe of ofInstance) {
        base.returnTo(withSample);
        yield [probe, ask2(instance, probe)];
      }
    }
    for (const probe of probes.filter(({ onInstance }) => !onInstance)) {
      base.enterSituation();
      yield [probe, ask2(probe.frame, probe)];
    }
  }
  /** The questions that only one of the versions gives rise to. */
  probesOfOneVersion(frame, ofBase) {
    const { head } = this;
    const sample = head.view().isClass(frame) ? sampleOf(frame, head) : NO_SAMPLE;
    head.enterSituation();
    const ofHead = probesOf(frame, head.engine.kb, sample);
    return [...unmatched(ofHead, ofBase, keyOf), ...unmatched(ofBase, ofHead, keyOf)];
  }
};

// src/audit/sweep/sweep.ts
var Sweep = class {
  constructor(base, head, wants) {
    this.base = base;
    this.head = head;
    this.wants = wants;
  }
  differencesIn(frame, picked, tally) {
    if (picked !== "all" && picked.size === 0) return [];
    const { base, head } = this;
    const isClass = [base, head].some((version) => version.view().isClass(frame));
    const [ofBase, ofHead] = [base, head].map((version) => {
      const sample = isClass ? sampleOf(frame, version) : NO_SAMPLE;
      version.enterSituation();
      const { kb } = version.engine;
      const probes2 = new Map(probesOf(frame, kb, sample).map((probe) => [keyOf(probe), probe]));
      return { sample, probes: probes2, rank: STANDINGS.indexOf(standingOf(frame, kb)) };
    });
    const probes = [...new Map([...ofBase.probes, ...ofHead.probes])].filter(([key, probe]) => (picked === "all" || picked.has(key)) && this.wants(probe)).sort(([a], [b]) => a < b ? -1 : 1);
    const isWholeFrame = ofBase.rank !== ofHead.rank;
    const found = probes.flatMap(([key, probe]) => {
      const before = ask(base, probe, ofBase.sample, { isInSituation: true });
      const after = ask(head, probe, ofHead.sample, { isInSituation: true });
      countAsked(tally, before.error, after.error);
      const kind = isWholeFrame ? kindOf({ isInBase: ofBase.rank > ofHead.rank, isInHead: ofHead.rank > ofBase.rank }) : kindOf({ isInBase: ofBase.probes.has(key), isInHead: ofHead.probes.has(key) });
      const isSame = agree(before, after, probe.onInstance ? [ownLabel(frame)] : []);
      return isSame && !isWholeFrame ? [] : [{ probe, before, after, kind, isSame }];
    });
    return found.flatMap(({ probe, before, after, kind, isSame }) => {
      const witness = isSame ? this.fromAbove(probe) : this.simplest(probe, { before, after });
      return witness ? [{ ...witness, about: probe, kind, ...isWholeFrame && { wholeFrame: true } }] : [];
    });
  }
  /** The new situation is a step of the witness only if the answers need it. */
  simplest(probe, { before, after }) {
    const isNeedless = (version, answer) => {
      const sample = probe.onInstance ? sampleOf(probe.frame, version, { isInSituation: false }) : NO_SAMPLE;
      return showAnswer(ask(version, probe, sample, { isInSituation: false })) === showAnswer(answer);
    };
    const steps = isNeedless(this.base, before) && isNeedless(this.head, after) ? [] : [NEW_SITUATION];
    return { steps, query: queryOf(probe), before, after };
  }
  /** KM takes a name that it does not know for a Thing, so a frame just under Thing shows only from above. */
  fromAbove({ frame, slot, onInstance }) {
    if (onInstance || slot !== SUPERCLASSES && slot !== INSTANCE_OF) return void 0;
    if (![this.base, this.head].some((each) => each.view().storedValues(frame, slot).length > 0)) return void 0;
    const query = form(slotOf(sym(slot === SUPERCLASSES ? "subclasses" : "instances"), THING), "includes", frame);
    const [before, after] = [this.base, this.head].map((each) => answerOf(each.evaluateAll([query]), each.engine.kb));
    return agree(before, after) ? void 0 : { steps: [], query, before, after };
  }
};
function kindOf({ isInBase, isInHead }) {
  if (isInBase === isInHead) return "changed";
  return isInHead ? "added" : "removed";
}
function ask(version, probe, { instance }, { isInSituation = true }) {
  const query = queryOf(probe);
  const outcome = isInSituation ? version.evaluateInSituation(query) : version.evaluateAll([query]);
  const labels = new Labels(version.engine.kb);
  if (probe.onInstance && instance?.isAnonymous) labels.bind([[ownLabel(probe.frame), instance]]);
  return answerOf(outcome, version.engine.kb, labels);
}

// src/audit/versions/distinct-versions.ts
function selfComparison(base, head, cwd) {
  const [older, newer] = [base, head].map(({ origin, paths }) => paths.map((path) => diskPathOf(origin, path, cwd)));
  const { kind } = rootOf(base.origin);
  if (older.includes(void 0) && kind === "git") return [];
  if (sameItems(older, newer)) {
    const advice = kind === "git" ? "Its files are ignored by git, or lie outside the repository. Commit them, or give --base a folder." : "Give --base a copy of the older version, or a git revision.";
    return badBase(
      "No file of the KB has another version in the base, so the audit would compare it with itself.",
      advice
    ).problems;
  }
  const own = new Set(head.paths);
  const files = openFiles(base.origin, cwd);
  const shared = base.paths.map((path) => files.placeOf(path)).find((place, at) => place !== base.paths[at] && own.has(place));
  if (shared === void 0) return [];
  return badBase(
    `${displayPath(shared, cwd)} is a file of both the KB and its base, which would hide what was removed.`,
    "Keep the two folders apart, or leave the base out of the KB with '!FOLDER'."
  ).problems;
}
function rootOf(origin) {
  return origin.kind === "texts" ? rootOf(origin.over) : origin;
}
function diskPathOf(origin, path, cwd) {
  const root = rootOf(origin);
  const place = root.kind === "git" ? locate(root.tree, path) : openFiles(root, cwd).placeOf(path);
  return typeof place === "string" ? realPath(place) : void 0;
}

// src/audit/versions/isolator.ts
import { resolve } from "node:path";
var Isolator = class {
  constructor(base, head) {
    this.base = base;
    this.head = head;
  }
  /** The older first. Undefined for a statement that was only moved. */
  sidesFor({ before, after, cause }, settings) {
    if (cause.kind === "moved") return void 0;
    if (after)
      return [this.loadWith(settings.head, after.range, before ? textIn(before.range) : "", settings), this.head];
    return before && [this.base, this.loadWith(settings.base, before.range, "", settings)];
  }
  loadWith(version, range, replacement, { cwd, maxSteps }) {
    const texts = /* @__PURE__ */ new Map([[resolve(cwd, range.source.file), textWith(range, replacement)]]);
    const edited = { ...version, origin: { kind: "texts", texts, over: version.origin } };
    if (this.third) this.third.follow(edited);
    else this.third = new LoadedVersion(edited, cwd, { maxSteps, staysWarm: true, like: this.head });
    return this.third;
  }
};

// src/kb/statements/moves.ts
var MOST_MOVES = 1e3;
function findMoves(base, head, edits) {
  const texts = [base, head].map(({ sources }) => new Map(sources.map(({ file, text }) => [file, text])));
  const loaders = new Set([...base.lookups, ...head.lookups].map(({ from }) => from));
  const isUnit = ({ file }) => !loaders.has(file) && texts[0].get(file) === texts[1].get(file);
  const rewritten = new Map(
    edits.flatMap((edit) => edit.before && edit.after ? [[edit.before.key, edit.after.key]] : [])
  );
  const older = unitsOf(base, isUnit).map((unit) => entryOf(unit, rewritten));
  const newer = unitsOf(head, isUnit).map((unit) => entryOf(unit));
  const stayed = commonSubsequence(older, newer);
  const taken = new Set(stayed.values());
  const spare = groupBy(older.filter((entry) => !taken.has(entry)).reverse(), ({ key }) => key);
  const positions = new Map(older.map((entry, position) => [entry, position]));
  const kept = newer.flatMap((entry) => {
    const origin = stayed.get(entry) ?? spare.get(entry.key)?.pop();
    return origin ? [{ entry, was: positions.get(origin) ?? 0 }] : [];
  });
  const displaced = inverted(kept).map(({ entry }) => entry);
  const edited = new Set(rewritten.values());
  const statementsIn = (entries) => entries.flatMap(({ unit }) => unit instanceof Source ? statementsOf(unit) : unit).filter(({ key }) => !edited.has(key));
  return {
    moved: statementsIn(displaced.filter((entry) => !stayed.has(entry))),
    passed: statementsIn(displaced.filter((entry) => stayed.has(entry)))
  };
}
function entryOf(unit, rewritten) {
  if (unit instanceof Source) return { unit, key: `
${unit.file}`, keyInFile: unit.file };
  const key = rewritten?.get(unit.key) ?? unit.key;
  return { unit, key, keyInFile: `${unit.range.source.file}
${key}` };
}
function unitsOf({ sources, lookups }, isUnit) {
  const lookupOf = new Map(lookups.map((lookup) => [lookup.source, lookup]));
  const waiting = sources.toReversed();
  const units = [];
  const isNextLoadedBy = ({ kind, body, range }) => {
    const lookup = lookupOf.get(waiting.at(-1));
    if (lookup?.source === void 0 || lookup.from !== range.source.file || kind !== "form") return false;
    return fileCalls(body).some(({ names: names2 }) => names2.length === 0 || names2.includes(lookup.name));
  };
  const addNext = () => {
    const [source] = waiting.splice(-1);
    for (const unit of isUnit(source) ? [source] : statementsOf(source)) {
      units.push(unit);
      if (!(unit instanceof Source) && isNextLoadedBy(unit)) addNext();
    }
  };
  while (waiting.length > 0) addNext();
  return units;
}
function commonSubsequence(older, newer) {
  const sharedWith = (entries, others) => {
    const keys = new Set(others.map(({ keyInFile }) => keyInFile));
    return entries.filter(({ keyInFile }) => keys.has(keyInFile));
  };
  const sides = [sharedWith(older, newer), sharedWith(newer, older)];
  const [before, after] = sides.map((entries) => entries.map(({ keyInFile }) => keyInFile));
  const pairs = /* @__PURE__ */ new Map();
  const at = [0, 0];
  for (const { added, removed, count } of diffArrays(before, after, { maxEditLength: 2 * MOST_MOVES }) ?? []) {
    for (let step = 0; !added && !removed && step < count; step++)
      pairs.set(sides[1][at[1] + step], sides[0][at[0] + step]);
    if (!added) at[0] += count;
    if (!removed) at[1] += count;
  }
  return pairs;
}
function inverted(items) {
  const found = /* @__PURE__ */ new Set();
  let latest = -1;
  for (const item of items) {
    if (item.was < latest) found.add(item);
    latest = Math.max(latest, item.was);
  }
  let earliest = Infinity;
  for (const item of items.toReversed()) {
    if (item.was > earliest) found.add(item);
    earliest = Math.min(earliest, item.was);
  }
  return items.filter((item) => found.has(item));
}

// src/audit/causes/dependence.ts
var names = (words) => new Set(words.split(/\s+/).map(sym));
var SLOT_BEHAVIOUR = names(`cardinality inverse inverse2 inverse3 inverse12 fluent-status subslots superslots
  inherit-with-overrides simple-inherit-with-overrides combine-values-by-appending remove-subsumers remove-subsumees
  dont-cache-values ignore-inverses`);
var REMARKS = names("comment explanation print format showme load-kb reload-kb end-prototype");
var SUBCLASSES = sym("subclasses");
var INSTANCES = sym("instances");
var MEMBERS = sym("members");
var FUNCTION = sym("FUNCTION");
function dependsOn(statement, evidence) {
  const { kind, frame, slot, prototype } = statement;
  const { trace } = evidence;
  const used = (test) => [...trace.rules].some(test);
  if (isSettingForm(statement.body)) return settingsSetBy(statement.body, evidence.changedSettings).length > 0;
  if (isLispStatement(statement)) {
    const defined = definedBy(statement.body);
    if (defined.length > 0) return defined.some((name) => evidence.usedLisp(name));
    return used(({ expression }) => namesIn([expression]).has(FUNCTION));
  }
  if (prototype !== void 0) {
    if (used((rule) => isWrittenIn(rule, statement))) return true;
    const wasCloned = used((rule) => rule.kind === "prototype");
    return trace.hasReadOnInstance(prototype, wasCloned ? void 0 : slot);
  }
  if (slot === void 0) return dependsOnForm(statement, trace);
  if (frame === void 0) return trace.hasRead(slot) || trace.hasRead(evidence.inverseOf(slot));
  if (kind === "rule") return trace.hasReadOnInstance(frame, slot);
  if (kind === "definition") {
    const wasMet = used((rule) => rule.kind === "definition" && rule.frame === frame);
    const hadBeenMet = trace.hasReadOnNamedInstance(frame) || trace.frames.has(frame);
    return wasMet || hadBeenMet || trace.hasReadOnInstance(frame, slot);
  }
  if (frame.isAnonymous && used((rule) => rule.frame === frame)) return true;
  return dependsOnFact(frame, slot, itemsOf(statement.body).filter(isName), evidence);
}
function dependenceKeys(statement, inversesOf) {
  const { kind, frame, slot, prototype, body } = statement;
  if (prototype !== void 0 || frame === void 0 || slot === void 0) return void 0;
  if (kind === "rule") return [traceKey(frame, slot)];
  if (kind === "definition") return [traceKey(frame)];
  if (frame.isAnonymous || SLOT_BEHAVIOUR.has(slot)) return void 0;
  const values = itemsOf(body).filter(isName);
  const keys = [traceKey(frame, slot)];
  for (const value of values) keys.push(...inversesOf(slot).map((inverse) => traceKey(value, inverse)));
  if (slot === SUPERCLASSES || slot === INSTANCE_OF) keys.push(traceKey(frame));
  if (slot === SUBCLASSES || slot === MEMBERS || slot === INSTANCES)
    for (const name of values) keys.push(traceKey(name));
  return keys;
}
function isName(term) {
  return term instanceof Sym;
}
function isWrittenIn({ span }, { form: form2 }) {
  const { source, offset: start, end } = form2.span;
  return span?.source === source && span.offset >= start && span.offset < end;
}
function dependsOnFact(frame, slot, values, evidence) {
  const { trace } = evidence;
  const inverse = evidence.inverseOf(slot);
  if (trace.hasRead(slot, frame) || values.some((value) => trace.hasRead(inverse, value))) return true;
  const isPlaced = (name) => evidence.isDefined(name) ? trace.hasReadOnInstance(name) : trace.hasMet(name);
  if (slot === SUPERCLASSES) return isPlaced(frame);
  if (slot === SUBCLASSES || slot === MEMBERS) return values.some(isPlaced);
  if (slot === INSTANCE_OF) return trace.frames.has(frame);
  if (slot === INSTANCES) return values.some((value) => trace.frames.has(value));
  return SLOT_BEHAVIOUR.has(slot) && [frame, evidence.inverseOf(frame), ...values].some((name) => trace.hasRead(name));
}
function dependsOnForm({ body }, trace) {
  const [head, ...rest] = itemsOf(body);
  if (head instanceof Sym && REMARKS.has(head) && !shapesLoading(body)) return false;
  if (head instanceof Sym && rest.length === 0) return true;
  return [...namesIn([body])].some((name) => trace.frames.has(name) || trace.hasReadOnInstance(name));
}
function mayDependOn({ frame, slot, body }, { trace }) {
  const named = slot === void 0 ? [...namesIn([body])] : [frame, ...itemsOf(body)].filter(isName);
  return named.some((name) => trace.mentions(name));
}

// src/audit/causes/edit-index.ts
var EditIndex = class {
  constructor(edits, inversesOf) {
    this.edits = edits;
    this.byKey = /* @__PURE__ */ new Map();
    /** The edits that any question may depend on. */
    this.general = [];
    for (const [position, { statements }] of edits.entries()) {
      for (const statement of statements) {
        const keys = dependenceKeys(statement, inversesOf);
        if (keys === void 0) this.general.push(position);
        for (const key of keys ?? []) {
          const positions = this.byKey.get(key) ?? [];
          positions.push(position);
          this.byKey.set(key, positions);
        }
      }
    }
  }
  /** In the order of the edits. It holds every edit for which `dependsOn` is true. */
  candidates(traces) {
    const keyed = traces.flatMap((trace) => trace.keys()).flatMap((key) => this.byKey.get(key) ?? []);
    const positions = [.../* @__PURE__ */ new Set([...this.general, ...keyed])].sort((a, b) => a - b);
    return positions.map((position) => this.edits[position]);
  }
};

// src/audit/causes/cause-finder.ts
var FAR = 1e6;
var CauseFinder = class {
  constructor(base, head, edits, changedSettings2) {
    this.base = base;
    this.head = head;
    this.edits = edits;
    this.watchers = [base, head].map((version) => new Watcher(version, changedSettings2));
    this.index = new EditIndex(edits.edited, (slot) => this.watchers.map((each) => each.inverseOf(slot)));
  }
  /** `above` is the lineage of the frame that the script is about. `aimedAt` is the edit whose search found it. */
  explain(script, about, above, aimedAt) {
    const [base, head] = this.watchers.map((watcher) => watcher.watch(script, about));
    const late = findSuspects(base.sources, head.sources, { base: this.base });
    const suspects = this.suspects(late, [base, head], aimedAt);
    const ranked = this.withoutUnreached(suspects, script).map((each) => ({
      cause: each.cause,
      distance: each === aimedAt ? 0 : distance(each.statements[0], about, above)
    })).sort((a, b) => a.distance - b.distance);
    const causes = new Map(ranked.map(({ cause }) => [causeKey(cause), cause]));
    return { causes: [...causes.values()], distance: ranked[0]?.distance ?? Infinity };
  }
  /** An edit in a branch that was not taken is no cause, though its rule was used. */
  withoutUnreached(suspects, { steps, query }) {
    if (suspects.length < 2) return suspects;
    const spots = suspects.map(({ before, after }) => spotsOf(before, after));
    const isGated = (own) => own.length > 0 && own.every((spot) => gatesBefore(spot).length > 0);
    if (!spots.some(isGated)) return suspects;
    const sight = new Sight(new Field(spots.filter(isGated).flat()));
    for (const version of [this.base, this.head]) {
      version.engine.observe(sight);
      version.evaluateAll([...steps, query]);
      version.engine.observe(void 0);
    }
    const reached = suspects.filter(
      (_, index) => !isGated(spots[index]) || spots[index].some((spot) => sight.hasReached(spot))
    );
    return reached.length > 0 ? reached : suspects;
  }
  /** An edit can also act while the KB loads, where no question sees it. So each test that finds none has a looser one. */
  suspects(late, evidence, aimedAt) {
    const { telling, moved } = this.edits;
    const edited = late.length === 0 ? this.edits.edited : [...this.edits.edited, ...late];
    const attempts = [
      [[...this.index.candidates(evidence.map(({ trace }) => trace)), ...late], dependsOn],
      [edited, mayDependOn],
      [telling, dependsOn],
      [telling, mayDependOn],
      // Beside an edit, a move that left no trace is the less likely cause.
      [edited.length > 0 ? [] : moved, dependsOn],
      [edited.length > 0 ? [] : moved, mayDependOn]
    ];
    for (const [edits, test] of attempts) {
      const found = edits.filter(
        ({ statements }) => statements.some((statement) => evidence.some((each) => test(statement, each)))
      );
      if (aimedAt) return [aimedAt, ...found.filter((each) => each !== aimedAt)];
      if (found.length > 0) return found;
    }
    return edited.length > 0 ? edited : moved;
  }
};
function distance({ frame, slot, prototype }, probe, above) {
  const owner = prototype ?? frame;
  const links = owner && above.get(owner);
  if (links === void 0) return slot === probe.slot || frame === probe.slot ? 3 * FAR : 4 * FAR;
  if (slot === probe.slot) return links;
  return (slot === SUPERCLASSES || slot === INSTANCE_OF ? 2 * FAR : FAR) + links;
}
var Watcher = class {
  constructor(version, changedSettings2) {
    this.version = version;
    this.changedSettings = changedSettings2;
    this.inverses = /* @__PURE__ */ new Map();
    const definitions = version.view().rules();
    this.defined = new Set(definitions.filter(({ kind }) => kind === "definition").map(({ frame }) => frame));
  }
  /** `sources` are the files that the question itself loaded. */
  watch({ steps, query }, about) {
    const { version, changedSettings: changedSettings2 } = this;
    const trace = new Trace(version.view());
    version.engine.observe(trace);
    const { result, reads } = version.engine.track(() => version.evaluateAll([...steps, query]));
    const sources = version.lateSources;
    version.engine.observe(void 0);
    namesIn(result.values, trace.frames);
    const classes = version.view().classesOf(about.frame);
    if (!about.onInstance) trace.slotRead(about.frame, about.slot, classes);
    return {
      trace,
      sources,
      changedSettings: changedSettings2,
      inverseOf: (slot) => this.inverseOf(slot),
      isDefined: (name) => this.defined.has(name),
      usedLisp: (name) => hasReadLisp(reads, name)
    };
  }
  inverseOf(slot) {
    let inverse = this.inverses.get(slot);
    if (inverse === void 0) {
      const [value] = this.version.evaluateAll([slotOf(sym("inverse"), slot)]).values;
      this.version.reset();
      inverse = value instanceof Sym ? value : slot;
      this.inverses.set(slot, inverse);
    }
    return inverse;
  }
};

// src/audit/edits/telling-moves.ts
var MOST_RIVALS = 8;
var MEMBERSHIP = ["instances", "subclasses"].map(sym);
function tellingMoves(moves, edited, difference) {
  const answeringFor = (topicsOf) => {
    const taken = new Set(edited.flatMap((statement) => topicsOf(statement, difference)));
    return [moves.moved, moves.passed].flatMap((statements) => {
      const found = statements.filter(
        (statement) => topicsOf(statement, difference).some((topic) => !taken.has(topic))
      );
      for (const topic of found.flatMap((statement) => topicsOf(statement, difference))) taken.add(topic);
      return found;
    });
  };
  const certain = new Set(answeringFor(rulesLeftOther));
  const facts = new Set(answeringFor(factsLeftOther));
  const others = moves.moved.filter((statement) => !certain.has(statement));
  const definitions = firstOfEach([...moves.moved, ...moves.passed].filter(isDefinition), ({ form: form2 }) => form2);
  const rivalsOf = (statement) => isDefinition(statement) ? definitions.filter((other) => areRivals(statement, other, difference.kb)) : [];
  const candidates = [
    .../* @__PURE__ */ new Set([...facts, ...firstOfEach(others, (each) => each.prototype ?? (isDefinition(each) ? each.form : each))])
  ];
  const watched = /* @__PURE__ */ new Set();
  const possible = candidates.flatMap((statement) => {
    const reordered = reorderedBy(statement, difference).filter((name) => !watched.has(name));
    for (const name of reordered) watched.add(name);
    const rivals = rivalsOf(statement).slice(0, MOST_RIVALS);
    const mayTell = facts.has(statement) || rivals.length + reordered.length > 0 || actsOnLoad(statement);
    return mayTell ? [{ statement, rivals, reordered }] : [];
  });
  return { certain: [...certain].map((statement) => ({ statement, rivals: [], reordered: [] })), possible };
}
function firstOfEach(statements, keyOf2) {
  return [...groupBy(statements, keyOf2).values()].map(([first]) => first);
}
function rulesLeftOther(statement, { changes, changedSettings: changedSettings2 }) {
  const { kind, frame, slot, body } = statement;
  if (isSettingForm(body)) return settingsSetBy(body, changedSettings2).map(({ name }) => name);
  if (isLispStatement(statement)) {
    const names2 = /^def/i.test(headOf(body)) ? definedBy(body) : [...namesIn([body])];
    return names2.filter((name) => changes.byName.get(name)?.cells.length === 0).map(({ name }) => name);
  }
  if (statesRulesWithin(statement)) {
    const slots = [...namesIn([body])];
    return [...changes.byName.keys()].flatMap(
      (name) => slots.filter((each) => changes.hasRules(name, each)).map((each) => `${each.name} ${name.name}`)
    );
  }
  return kind !== "fact" && frame && slot && changes.hasRules(frame, slot) ? [`${slot.name} ${frame.name}`] : [];
}
function factsLeftOther({ kind, frame, slot }, { changes }) {
  return kind === "fact" && frame && slot && holdsOther(frame, slot, changes) ? [`${slot.name} ${frame.name}`] : [];
}
function holdsOther(frame, slot, changes) {
  return !frame.isAnonymous && (changes.byName.get(frame)?.cells.some((cell) => cell.slot === slot) ?? false);
}
function reorderedBy({ kind, frame, slot, values, body }, { changes, kb }) {
  const made = kind === "form" ? readDescription(body)?.className : void 0;
  if (made) return [made];
  if (kind !== "fact" || frame === void 0 || slot === void 0) return [];
  const { inverse } = kb.slotManner(slot);
  const others = [...namesIn(values.map(({ term }) => term))].map((value) => ({ holder: value, link: inverse }));
  const lists = [{ holder: frame, link: slot }, ...others].filter(
    ({ holder, link }) => holdsOther(holder, link, changes)
  );
  return [...new Set(lists.map(({ holder, link }) => MEMBERSHIP.includes(link) ? holder : link))];
}
function isDefinition({ kind }) {
  return kind === "definition";
}
function areRivals({ frame: one }, { frame: other }, kb) {
  if (one === void 0 || other === void 0 || one === other) return false;
  const [ones, others] = [one, other].map((name) => kb.classesNarrowedBy(name));
  const areKin = (a) => others.some((b) => kb.isSubclass(a, b) || kb.isSubclass(b, a));
  return ones.length === 0 || others.length === 0 || ones.some(areKin);
}
function actsOnLoad(statement) {
  const { kind, frame, prototype } = statement;
  return prototype !== void 0 || frame === void 0 && !isLispStatement(statement) && kind !== "rule";
}

// src/audit/versions/version-pair.ts
function once(make) {
  let made;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
var VersionPair = class {
  constructor(base, head, testTexts, { usesReach }) {
    this.base = base;
    this.head = head;
    this.testTexts = testTexts;
    this.edited = once(
      () => findSuspects(this.base.sources, this.head.sources, { base: this.base, errors: this.newProblems })
    );
    this.moves = once(() => this.findMoves());
    this.judged = once(() => {
      const { base, head } = this;
      const [older, newer] = this.unrunLookups().map(sourcesOf);
      const unloaded = [...editsInLateFiles(older, newer, base), ...editsInUnreadText(base, head, this.oldErrors)];
      return [...this.edited(), ...this.moves().certain, ...unloaded];
    });
    this.renamed = once(() => renamingsIn([...this.base.sources, ...this.head.sources]));
    /** The base's, and the new version's. */
    this.unrunLookups = once(() => [this.base.unrunLookups(), this.head.unrunLookups()]);
    this.guided = once(() => new Guide([this.head.view(), this.base.view()]));
    this.known = once(() => knownTests(this.testTexts, [this.base.view(), this.head.view()]));
    this.seedFinder = once(() => new SeedFinder(this.known()));
    this.causeFinder = once(
      () => new CauseFinder(this.base, this.head, { edited: this.edited(), ...this.moves() }, this.changedSettings)
    );
    this.lispStatements = once(() => lispStatementsOf([.../* @__PURE__ */ new Set([...this.head.sources, ...this.base.sources])]));
    const contents = base.contents();
    this.changes = changesBetween(contents, head.contents());
    this.reach = usesReach ? base.engine.reachOf(contents, this.changes) : void 0;
    this.newProblems = newProblems(base.problems, head.problems);
    this.oldErrors = head.problems.filter((each) => isError(each) && !this.newProblems.includes(each));
    this.changedSettings = changedSettings(base.view(), head.view());
    this.frames = [.../* @__PURE__ */ new Set([...base.frames, ...head.frames])].sort((a, b) => a.name < b.name ? -1 : 1);
  }
  /** What gets a verdict: each edit, and each statement that was only moved but now loads to another effect. */
  get edits() {
    return this.judged();
  }
  /** The moves that are edits only if some answer shows it. */
  get possibleEdits() {
    return this.moves().possible;
  }
  /** The files that the base may load, and those that the new version may. */
  get allSources() {
    return [this.base, this.head].map(({ sources }, side) => [...sources, ...sourcesOf(this.unrunLookups()[side])]);
  }
  get renamings() {
    return this.renamed();
  }
  get guide() {
    return this.guided();
  }
  get tests() {
    return this.known();
  }
  get seeds() {
    return this.seedFinder();
  }
  get causes() {
    return this.causeFinder();
  }
  viewOf({ range }) {
    return (this.head.sources.includes(range.source) ? this.head : this.base).view();
  }
  findMoves() {
    const { base, head, changes, changedSettings: settings } = this;
    const edited = this.edited();
    const moves = changes.isEmpty ? { moved: [], passed: [] } : findMoves(base, head, edited);
    const statements = edited.flatMap((edit) => edit.statements);
    const found = tellingMoves(moves, statements, { changes, changedSettings: settings, kb: head.view() });
    const [certain, possible] = [found.certain.map(movedSuspect), found.possible.map(movedSuspect)];
    const moved = moves.moved.map((statement) => movedSuspect({ statement, rivals: [], reordered: [] }));
    return { certain, possible, telling: [...certain, ...possible], moved };
  }
};
function sourcesOf(lookups) {
  return lookups.flatMap(({ source }) => source ?? []);
}

// src/audit/auditor.ts
var SEARCH_LIMITS = { maxSteps: 3e5, maxScenarios: 3e3 };
var MOST_FULL_SEARCHES = 40;
var LEAST_SHARE = 0.02;
var SHARE_OF_A_MOVE = 0.1;
var LEAST_FRAMES_FOR_REACH = 300;
var BLIND_EDIT = "It changes what other forms load to, and no scenario showed how.";
var Auditor = class {
  constructor(settings) {
    this.settings = settings;
    const { cwd, maxSteps, staysWarm, asksEverything, only } = settings;
    this.head = new LoadedVersion(settings.head, cwd, { maxSteps, staysWarm });
    this.base = new LoadedVersion(settings.base, cwd, { maxSteps, staysWarm, like: this.head });
    const wants = ({ frame, slot }) => !only || only.includes(frame.name) || only.includes(slot.name);
    this.screen = asksEverything ? void 0 : new Screen(this.base, this.head, { wants, staysWarm });
    this.sweep = new Sweep(this.base, this.head, wants);
    this.isolator = new Isolator(this.base, this.head);
    this.pair = this.newPair();
  }
  /** For an auditor that stays warm: goes on to other versions, under the same limits. */
  follow(settings) {
    this.settings = settings;
    this.head.follow(settings.head);
    const changesOfBase = this.base.follow(settings.base);
    this.screen?.forget(changesOfBase);
    this.pair = this.newPair();
  }
  /** Why the answers do not count, if a version turned out to lack a file. */
  get refusal() {
    const error = this.head.unavailable ?? this.base.unavailable;
    return error && asRefusal(error).problems;
  }
  overview() {
    const { pair, base, head, edits } = this;
    const declaresSlot = ({ frame, kind }) => kind === "fact" && !!frame && head.view().isSlot(frame);
    const [older, newer] = pair.allSources;
    const possible = new Set(pair.possibleEdits);
    return {
      problems: [...pair.newProblems, ...errorsOffIn(head)],
      dependencies: [base, head].flatMap(
        (version, side) => [...version.lookups, ...pair.unrunLookups()[side]].flatMap(
          ({ tried }) => tried.map((path) => version.placeOf(path))
        )
      ),
      oldErrors: pair.oldErrors.length,
      edits: edits.map((edit) => ({
        cause: edit.cause,
        declaresSlot: edit.statements.some(declaresSlot),
        isTentative: possible.has(edit),
        isLeftOut: !possible.has(edit) && !this.isWanted(edit)
      })),
      comments: allowComments(older, newer, edits),
      refusals: this.refusals()
    };
  }
  sweepFrames(part) {
    const { pair, screen, sweep } = this;
    const tally = newTally();
    const differences = partOf(this.shareOf(pair.frames), part).flatMap(
      (frame) => sweep.differencesIn(frame, screen?.questionsAbout(frame, pair, tally) ?? "all", tally)
    );
    return { ...tally, findings: differences.map((difference) => this.finding(difference)) };
  }
  runTests(part) {
    const { base, head, pair, settings } = this;
    const trial = new Trial([base, head], settings.maxSteps);
    const isWanted = (test) => settings.only?.some((name) => namesIn(test).has(sym(name))) ?? true;
    const tests = partOf(this.shareOf(pair.tests), part).filter(isWanted);
    const tally = newTally();
    const picked = tests.filter((test) => this.screen?.picksTest(test, pair, tally) ?? true);
    const witnesses = picked.flatMap((test) => witnessIn(test, trial) ?? []);
    const findings = witnesses.map((witness) => this.finding({ ...witness, about: probeIn(witness), kind: "changed" }));
    return { ...tally, probes: tests.flat().length, findings };
  }
  /** `index` is that of an edit in the overview. */
  searchEdit(index) {
    const { base, head, pair } = this;
    const edit = this.edits[index];
    const nothing = { ...newTally(), findings: [], reached: 0 };
    if (edit.obstacle !== void 0) return { ...nothing, obstacle: edit.obstacle };
    const isTentative = edit.move !== void 0 && pair.possibleEdits.includes(edit);
    const isBlind = isBlindEdit(edit.statements, pair.changes);
    const fairShare = isTentative ? SHARE_OF_A_MOVE : 1;
    const peers = isTentative ? pair.possibleEdits : pair.edits;
    const share = Math.max(LEAST_SHARE, fairShare * Math.min(1, MOST_FULL_SEARCHES / peers.length));
    const aim = edit.move ? aimAtMove(edit.move, pair) : aimAt(edit.before, edit.after, pair);
    const options = {
      maxSteps: share * SEARCH_LIMITS.maxSteps,
      maxScenarios: share * SEARCH_LIMITS.maxScenarios,
      // What acts only while the KB loads is evaluated by no witness.
      hasRivals: pair.edits.length > 1 && !isTentative && !isBlind,
      approaches: pair.seeds.approachesTo(edit.statements[0])
    };
    const mayBeAnothers = (isTentative || isBlind) && pair.edits.some((other) => other !== edit);
    const findingOf = ({ witness, subject, isDoubtful }) => witness && this.finding(
      { ...witness, about: probeIn(witness, subject), kind: kindOfChange(edit) },
      isDoubtful || mayBeAnothers ? void 0 : edit
    );
    const result = search([base, head], aim, pair.guide, options);
    let found = findingOf(result);
    if (found && found.change.causes.length > 1 && share === 1) {
      const sides = this.isolator.sidesFor(edit, this.settings);
      const own = sides && search(sides, aim, pair.guide, { ...options, hasRivals: false });
      const witness = own?.witness && new Trial([base, head], this.settings.maxSteps).run(own.witness);
      if (own && witness) found = findingOf({ ...own, witness });
    }
    return {
      ...nothing,
      probes: result.tried,
      findings: found ? [found] : [],
      reached: result.reached,
      obstacle: (edit.after && loadObstacle(edit.after, head.problems)) ?? (isBlind ? BLIND_EDIT : result.obstacle)
    };
  }
  illustrate(change2) {
    return illustrate(change2, this.base, this.head);
  }
  /** This shard's, and then its share of the moves that may turn out to be edits. */
  get edits() {
    return this.shareOf([...this.pair.edits, ...this.pair.possibleEdits]);
  }
  refusals() {
    const { pair, settings } = this;
    const { cwd, only = [] } = settings;
    const [base, head] = [settings.base, settings.head].map(({ origin }, side) => ({
      origin,
      paths: pair.allSources[side].map(({ file }) => resolve2(cwd, file))
    }));
    const unknown = only.filter((name) => !pair.guide.mentions(sym(name)) && !pair.guide.isSlot(sym(name)));
    return [...selfComparison(base, head, cwd), ...unknown.map(unknownName)];
  }
  newPair() {
    const { base, head, settings } = this;
    const repays = !settings.asksEverything && base.frames.size >= LEAST_FRAMES_FOR_REACH;
    return new VersionPair(base, head, settings.tests, { usesReach: settings.usesReach ?? repays });
  }
  /** Under `only`: an edit of one of those slots, or of one of those classes or a class above it. */
  isWanted({ statements }) {
    const kb = this.head.view();
    const bearsOn = (name) => statements.some(
      ({ frame, slot, prototype }) => slot === name || [frame, prototype].some((owner) => owner && kb.isSubclass(name, owner))
    );
    return this.settings.only?.map(sym).some(bearsOn) ?? true;
  }
  shareOf(items) {
    const { index, count } = this.settings.shard;
    return count === 1 ? items : items.filter((_, position) => position % count === index - 1);
  }
  finding(difference, aimedAt) {
    const { about, steps, query, before, after, kind, wholeFrame } = difference;
    const { frame, slot, onInstance } = about;
    const holder = standingOf(frame, this.head.view()) === "placed" ? this.head : this.base;
    const above = lineage(frame, holder.view());
    const { causes, distance: distance2 } = this.pair.causes.explain(difference, about, above, aimedAt);
    const change2 = {
      frame: printTerm(frame),
      slot: printTerm(slot),
      onInstance,
      kind,
      ...wholeFrame && { wholeFrame },
      steps: steps.map((step) => printTerm(step)),
      query: printTerm(query),
      before: showAnswer(before),
      after: showAnswer(after),
      diff: diffLines(answerLines(before), answerLines(after)),
      ...after.error && { error: after.error },
      causes
    };
    return { change: change2, distance: distance2, above: [...above.keys()].slice(1).map((name) => printTerm(name)) };
  }
};
function unknownName(name) {
  const message = `Neither version has a class or a slot called ${name}.`;
  return { severity: "error", code: "no-tests", message, fix: "Check the name after --only." };
}
function partOf(items, { index, count }) {
  const edge = (part) => Math.floor(part * items.length / count);
  return items.slice(edge(index), edge(index + 1));
}
function kindOfChange({ cause: { kind } }) {
  return kind === "moved" ? "changed" : kind;
}

// src/audit/audit-worker.ts
Error.stackTraceLimit = 0;
var auditor = workerData === void 0 ? void 0 : new Auditor(workerData);
serveTasks(({ name, argument }) => {
  const result = auditor?.[name](argument);
  auditor ??= new Auditor(argument);
  return { result, refusal: auditor.refusal };
});
