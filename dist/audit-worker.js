import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  newProblems
} from "./chunk-5U2MO2TD.js";
import {
  SeedFinder,
  addTo,
  countAsked,
  countLeftOut,
  illustrate,
  knownTests,
  newTally,
  witnessIn
} from "./chunk-OKUOX3AW.js";
import {
  asRefusal,
  differenceBetween,
  findEdits,
  unmatched
} from "./chunk-V7IFJ325.js";
import {
  causeKey
} from "./chunk-HXBRJHEX.js";
import "./chunk-4KXATOXZ.js";
import "./chunk-ELPUGHKP.js";
import {
  Field,
  Guide,
  Sight,
  Trial,
  aimAt,
  changedSettings,
  definedBy,
  gatesBefore,
  isSettingForm,
  lispStatementsOf,
  search,
  spotsOf
} from "./chunk-NSSPEJ4K.js";
import {
  agree,
  answerLines,
  answerOf,
  ownLabel,
  showAnswer
} from "./chunk-QMC4AUP2.js";
import "./chunk-P6D37SEQ.js";
import {
  Workspace,
  errorsOffWarnings
} from "./chunk-JITKOFIG.js";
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
} from "./chunk-F46SSEVU.js";
import "./chunk-UDDE7D5J.js";
import "./chunk-23LAIHTP.js";
import "./chunk-FABSRBXC.js";
import {
  openFiles
} from "./chunk-ZGRIALXF.js";
import "./chunk-GVM5XKL6.js";
import {
  serveTasks
} from "./chunk-SDQJY7LQ.js";
import {
  GitError,
  Labels,
  StandIn,
  diffLines
} from "./chunk-SGE3VUYG.js";
import "./chunk-FLIIS33G.js";
import {
  NIL,
  Sym,
  changesBetween,
  hasReadLisp,
  isError,
  itemsOf,
  joinReads,
  list,
  printTerm,
  sym,
  textIn,
  textWith
} from "./chunk-LWR24DPP.js";
import "./chunk-Z4JKDUNB.js";

// src/audit/audit-worker.ts
import { workerData } from "node:worker_threads";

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

// src/audit/sweep/probe.ts
var SUPERCLASSES = sym("superclasses");
var STANDINGS = ["absent", "named", "placed"];
function standingOf(frame, kb) {
  if (kb.isBuiltIn(frame) || kb.isClass(frame) || kb.storedValues(frame, INSTANCE_OF).length > 0) return "placed";
  return kb.knows(frame) ? "named" : "absent";
}
function queryOf({ frame, slot, onInstance }) {
  return slotOf(slot, onInstance ? anInstance(frame) : frame);
}
function keyOf({ slot, onInstance }) {
  return `${Number(onInstance)}${slot.name}`;
}
function probesOf(frame, kb, { classes }) {
  if (standingOf(frame, kb) === "absent") return [];
  const probes = (slots2, { onInstance = false }) => [...new Set(slots2)].map((slot) => ({ frame, slot, onInstance }));
  if (!kb.isClass(frame)) return probes([INSTANCE_OF, ...kb.ownSlots(frame), ...inheritedSlots(frame, kb)], {});
  const slots = [.../* @__PURE__ */ new Set([frame, ...classes])].flatMap((name) => kb.memberSlots(name));
  return [...probes([SUPERCLASSES], {}), ...probes([INSTANCE_OF, ...slots], { onInstance: true })];
}
function inheritedSlots(instance, kb) {
  const slots = kb.classesOf(instance).flatMap((name) => kb.memberSlots(name));
  const general = kb.isSlot(instance) ? kb.memberSlots(THING) : [];
  return slots.filter((slot) => !general.includes(slot));
}

// src/audit/sweep/sample.ts
var NO_SAMPLE = { classes: [] };
function sampleOf(className, version, { isInSituation = true } = {}) {
  const making = anInstance(className);
  const [instance] = (isInSituation ? version.evaluateInSituation(making) : version.evaluateAll([making])).values;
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
    addTo(tally, kept.tally);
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
    const inReach = reach ? probes.filter((probe) => isPicked(probe) || reach.canMeetAt(frame, probe.slot)) : probes;
    const reads = [situation.reads, opening.reads, listing.reads];
    const whole = newTally();
    const spared = newTally();
    countLeftOut(spared, probes.length - inReach.length);
    for (const [probe, asked] of this.askBase(inReach, sample)) {
      countAsked(whole, asked.result, asked.result);
      if (changes.touch(asked.reads)) picked.add(keyOf(probe));
      if (!isPicked(probe)) countAsked(spared, asked.result, asked.result);
      if (this.options.staysWarm) reads.push(asked.reads);
    }
    if (base.fileRequests > fileRequests) return "all";
    addTo(tally, spared);
    const isWorthKeeping = this.options.staysWarm && inReach.length === probes.length;
    if (isWorthKeeping) this.surveys.set(frame, { tally: whole, reads: joinReads(reads) });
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

// src/audit/versions/isolator.ts
import { resolve } from "node:path";

// src/audit/versions/loaded-version.ts
var LoadedVersion = class {
  constructor({ origin, paths }, cwd, { maxSteps, staysWarm, like }) {
    this.cwd = cwd;
    this.earlierRequests = 0;
    const options = { followsEdits: staysWarm, keepsTerms: like === void 0, like: like?.workspace };
    this.workspace = new Workspace(openFiles(origin, cwd), paths, options);
    this.engine = this.workspace.engine;
    this.maxSteps = maxSteps;
    this.frames = this.namedFrames();
  }
  /** Every file that was read, those that `load-kb` asked for included, in order. */
  get sources() {
    return this.workspace.sources;
  }
  get problems() {
    return this.workspace.problems;
  }
  /** Where `load-kb` looked for files while the KB was loaded. */
  get pathsLookedAt() {
    return this.workspace.lookupsOfLoad.flatMap(({ tried }) => tried);
  }
  /** What `load-kb` has read for the present question. */
  get lateSources() {
    return this.workspace.lookups.flatMap(({ source }) => source ?? []);
  }
  /** Counts the times that `load-kb` has looked for a file since the KB was loaded. */
  get fileRequests() {
    return this.earlierRequests + this.workspace.lookups.length;
  }
  /** Why a file that `load-kb` asked for is not to be had. Then this is not the whole version. */
  get unavailable() {
    return unavailableIn(this.workspace.lookupsOfLoad) ?? this.lateError ?? unavailableIn(this.workspace.lookups);
  }
  follow({ origin, paths }) {
    this.reset();
    this.lateError = void 0;
    const { changes } = this.workspace.follow(openFiles(origin, this.cwd), paths);
    this.frames = this.namedFrames();
    return changes;
  }
  contents() {
    this.reset();
    return this.workspace.contents();
  }
  reset() {
    this.forgetLookups();
    this.workspace.reset();
    this.inSituation = void 0;
    this.startClock();
  }
  /** The KB as it was loaded. */
  view() {
    this.reset();
    return this.engine.kb;
  }
  /** Goes to the loaded KB and a new situation, where the sweep's questions start. */
  enterSituation() {
    if (this.inSituation === void 0) {
      this.reset();
      const { result: error, reads } = this.engine.track(() => this.engine.evaluate(NEW_SITUATION).error);
      this.inSituation = {
        error,
        reads,
        loadsFiles: this.workspace.lookups.length > 0,
        checkpoint: this.engine.checkpoint()
      };
    }
    this.returnTo(this.inSituation.checkpoint);
    return this.inSituation;
  }
  /** For a checkpoint that was taken after `enterSituation`. */
  returnTo(checkpoint) {
    this.forgetLookups();
    this.engine.rollback(checkpoint);
    this.startClock();
  }
  evaluateInSituation(form2) {
    const { error } = this.enterSituation();
    return error ? { values: [], error } : this.engine.evaluate(form2);
  }
  /** Runs the forms from a fresh state, and gives what the last one gave, or the first that failed. */
  evaluateAll(forms) {
    this.reset();
    let last = { values: [] };
    for (const form2 of forms) {
      if (last.error === void 0) last = this.engine.evaluate(form2);
    }
    return last;
  }
  /** Gives what follows the steps of one question. */
  startClock() {
    this.engine.setBudget({ maxSteps: this.maxSteps });
  }
  forgetLookups() {
    const { lookups } = this.workspace;
    if (lookups.length === 0) return;
    this.lateError ??= unavailableIn(lookups);
    this.earlierRequests += lookups.length;
    this.workspace.lookups = [];
  }
  namedFrames() {
    return new Set(this.engine.kb.frames().filter((name) => !name.isAnonymous && !name.isTag));
  }
};
function unavailableIn(lookups) {
  return lookups.map(({ error }) => error).find((error) => error instanceof GitError);
}

// src/audit/versions/isolator.ts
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
  if (isSettingForm(statement.body)) return setsWhatDiffers(statement.body, evidence.changedSettings);
  if (kind === "lisp" || /^(setq|eval)$/i.test(headOf(statement.body))) {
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
function setsWhatDiffers(body, changedSettings2) {
  const [, name] = itemsOf(body);
  return /^setq$/i.test(headOf(body)) ? changedSettings2.some((each) => each === name) : changedSettings2.length > 0;
}
function dependsOnForm({ body }, trace) {
  const [head, ...rest] = itemsOf(body);
  if (head instanceof Sym && REMARKS.has(head)) return false;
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

// src/audit/causes/suspects.ts
function findSuspects(base, head, errors) {
  const causeOf = (edit) => {
    if (edit.kind === "changed") return change(edit.before, edit.after);
    if (edit.kind !== "removed") return causeAt(edit.after, edit.kind);
    return unreadable(edit.before, head, errors) ?? causeAt(edit.before, "removed");
  };
  const suspect = (edit) => {
    const before = "before" in edit ? edit.before : void 0;
    const after = "after" in edit ? edit.after : void 0;
    return { statements: [before, after].filter((each) => each !== void 0), before, after, cause: causeOf(edit) };
  };
  const { edited, moved } = findEdits(base, head);
  return { edited: edited.map(suspect), moved: moved.map(suspect) };
}
function causeAt({ range: { source, offset }, subject, body, slot }, kind) {
  const text = textOf(slot ? itemsOf(body) : [body]);
  const side = { added: { after: text }, removed: { before: text }, changed: {}, moved: {} }[kind];
  const file = source instanceof StandIn ? source.ownFile : source.file;
  return { file, line: source.locate(offset).line, kind, subject, ...side };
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
    const late = findSuspects(base.sources, head.sources, []).edited;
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
    const { moved } = this.edits;
    const edited = late.length === 0 ? this.edits.edited : [...this.edits.edited, ...late];
    const attempts = [
      [[...this.index.candidates(evidence.map(({ trace }) => trace)), ...late], dependsOn],
      [edited, mayDependOn],
      [moved, dependsOn],
      [moved, mayDependOn]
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
    this.suspects = once(() => findSuspects(this.base.sources, this.head.sources, this.newProblems));
    this.judged = once(() => {
      const { edited, moved } = this.suspects();
      const subjects = new Set(edited.map(({ cause }) => cause.subject));
      return [...edited, ...moved.filter((each) => !subjects.has(each.cause.subject) && this.leavesOtherValues(each))];
    });
    this.guided = once(() => new Guide([this.head.view(), this.base.view()]));
    this.known = once(() => knownTests(this.testTexts, [this.base.view(), this.head.view()]));
    this.seedFinder = once(() => new SeedFinder(this.known()));
    this.causeFinder = once(
      () => new CauseFinder(this.base, this.head, this.suspects(), this.changedSettings)
    );
    this.lispStatements = once(() => lispStatementsOf([.../* @__PURE__ */ new Set([...this.head.sources, ...this.base.sources])]));
    const contents = base.contents();
    this.changes = changesBetween(contents, head.contents());
    this.reach = usesReach ? base.engine.reachOf(contents, this.changes) : void 0;
    this.newProblems = newProblems(base.problems, head.problems);
    this.changedSettings = changedSettings(base.view(), head.view());
    this.frames = [.../* @__PURE__ */ new Set([...base.frames, ...head.frames])].sort((a, b) => a.name < b.name ? -1 : 1);
  }
  /** What gets a verdict: each edit, and each statement that was only moved but now loads to another effect. */
  get edits() {
    return this.judged();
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
  leavesOtherValues({ statements: [{ frame, slot, kind }] }) {
    return frame !== void 0 && slot !== void 0 && kind !== "fact" && this.changes.hasRules(frame, slot);
  }
};

// src/audit/auditor.ts
var SEARCH_LIMITS = { maxSteps: 3e5, maxScenarios: 3e3 };
var MOST_FULL_SEARCHES = 40;
var LEAST_SHARE = 0.02;
var LEAST_FRAMES_FOR_REACH = 300;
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
    const { pair, head } = this;
    const problems = [...pair.newProblems, ...errorsOffWarnings(head.view())];
    const declaresSlot = ({ frame, kind }) => kind === "fact" && !!frame && head.view().isSlot(frame);
    return {
      problems,
      dependencies: head.pathsLookedAt,
      oldErrors: head.problems.filter((each) => isError(each) && !problems.includes(each)).length,
      edits: this.shareOf(pair.edits).map(({ cause, statements }) => ({
        cause,
        declaresSlot: statements.some(declaresSlot)
      })),
      unknown: (this.settings.only ?? []).filter(
        (name) => !pair.guide.mentions(sym(name)) && !pair.guide.isSlot(sym(name))
      )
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
    const edit = this.shareOf(pair.edits)[index];
    const nothing = { ...newTally(), findings: [], reached: 0 };
    if (!this.isWanted(edit)) return { ...nothing, obstacle: "It lies outside what --only names." };
    const share = Math.max(LEAST_SHARE, Math.min(1, MOST_FULL_SEARCHES / pair.edits.length));
    const aim = aimAt(edit.before, edit.after, pair);
    const options = {
      maxSteps: share * SEARCH_LIMITS.maxSteps,
      maxScenarios: share * SEARCH_LIMITS.maxScenarios,
      hasRivals: pair.edits.length > 1,
      approaches: pair.seeds.approachesTo(edit.statements[0])
    };
    const findingOf = ({ witness, subject, isDoubtful }) => witness && this.finding(
      { ...witness, about: probeIn(witness, subject), kind: kindOfChange(edit) },
      isDoubtful ? void 0 : edit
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
      obstacle: result.obstacle
    };
  }
  illustrate(change2) {
    return illustrate(change2, this.base, this.head);
  }
  newPair() {
    const { base, head, settings } = this;
    const repays = !settings.staysWarm && !settings.asksEverything && base.frames.size >= LEAST_FRAMES_FOR_REACH;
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
function partOf(items, { index, count }) {
  const edge = (part) => Math.floor(part * items.length / count);
  return items.slice(edge(index), edge(index + 1));
}
function kindOfChange({ cause: { kind } }) {
  return kind === "moved" ? "changed" : kind;
}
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

// src/audit/audit-worker.ts
Error.stackTraceLimit = 0;
var auditor = workerData === void 0 ? void 0 : new Auditor(workerData);
serveTasks(({ name, argument }) => {
  const result = auditor?.[name](argument);
  auditor ??= new Auditor(argument);
  return { result, refusal: auditor.refusal };
});
