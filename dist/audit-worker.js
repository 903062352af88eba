import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  newProblems
} from "./chunk-NFML6MFH.js";
import {
  SUPERCLASSES,
  SeedFinder,
  Sweep,
  causeKey,
  illustrate,
  knownTests,
  newTally,
  standingOf,
  witnessIn
} from "./chunk-WTKKYBTW.js";
import {
  asRefusal,
  differenceBetween,
  findEdits
} from "./chunk-5K3ESROZ.js";
import "./chunk-VTXAPXAR.js";
import "./chunk-YTH2IKSO.js";
import "./chunk-QK5TGUQD.js";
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
} from "./chunk-IB3BCGMM.js";
import {
  answerLines,
  showAnswer
} from "./chunk-W6D55L2H.js";
import "./chunk-J63OHSB6.js";
import {
  Workspace,
  errorsOffWarnings
} from "./chunk-QUZ5V6DW.js";
import {
  INSTANCE_OF,
  NEW_SITUATION,
  THING,
  headOf,
  namesIn,
  operatorOf,
  partsOf,
  readDescription,
  readPair,
  readSlot,
  slotOf
} from "./chunk-LXO247DJ.js";
import "./chunk-NXIYV2NM.js";
import "./chunk-5GH5G2LK.js";
import "./chunk-GK4654RV.js";
import {
  openFiles
} from "./chunk-TRAAN4U7.js";
import "./chunk-HPUHTQIN.js";
import {
  serveTasks
} from "./chunk-4N5UHQZS.js";
import {
  GitError,
  StandIn,
  diffLines
} from "./chunk-PGNE4OZX.js";
import "./chunk-FLIIS33G.js";
import "./chunk-CH722KQD.js";
import {
  NIL,
  Sym,
  changesBetween,
  hasReadLisp,
  isError,
  itemsOf,
  printTerm,
  sym
} from "./chunk-HXAFTLVT.js";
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
  /** Goes to the loaded KB and a new situation, where the sweep's questions start. Gives the error if it cannot. */
  enterSituation() {
    if (this.inSituation === void 0) {
      this.reset();
      this.inSituation = { error: this.engine.evaluate(NEW_SITUATION).error, checkpoint: this.engine.checkpoint() };
    }
    this.returnTo(this.inSituation.checkpoint);
    return this.inSituation.error;
  }
  /** For a checkpoint that was taken after `enterSituation`. */
  returnTo(checkpoint) {
    this.forgetLookups();
    this.engine.rollback(checkpoint);
    this.startClock();
  }
  evaluateInSituation(form) {
    const error = this.enterSituation();
    return error ? { values: [], error } : this.engine.evaluate(form);
  }
  /** Runs the forms from a fresh state, and gives what the last one gave, or the first that failed. */
  evaluateAll(forms) {
    this.reset();
    let last = { values: [] };
    for (const form of forms) {
      if (last.error === void 0) last = this.engine.evaluate(form);
    }
    return last;
  }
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
      return [this.loadWith(settings.head, after.range, before ? textOf(before.range) : "", settings), this.head];
    return before && [this.base, this.loadWith(settings.base, before.range, "", settings)];
  }
  loadWith(version, { source, offset, end }, replacement, { cwd, maxSteps }) {
    const text = source.text.slice(0, offset) + replacement + source.text.slice(end);
    const texts = /* @__PURE__ */ new Map([[resolve(cwd, source.file), text]]);
    const edited = { ...version, origin: { kind: "texts", texts, over: version.origin } };
    if (this.third) this.third.follow(edited);
    else this.third = new LoadedVersion(edited, cwd, { maxSteps, staysWarm: true, like: this.head });
    return this.third;
  }
};
function textOf({ source, offset, end }) {
  return source.text.slice(offset, end);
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
function isWrittenIn({ span }, { form }) {
  const { source, offset: start, end } = form.span;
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
  const text = textOf2(slot ? itemsOf(body) : [body]);
  const side = { added: { after: text }, removed: { before: text }, changed: {}, moved: {} }[kind];
  const file = source instanceof StandIn ? source.ownFile : source.file;
  return { file, line: source.locate(offset).line, kind, subject, ...side };
}
function textOf2(terms) {
  return terms.length === 0 ? void 0 : terms.map((term) => printTerm(term)).join(" ");
}
function change(before, after) {
  const { gone, come, offset } = differenceBetween(before, after);
  const { line } = after.range.source.locate(offset);
  return { ...causeAt(after, "changed"), line, before: textOf2(gone), after: textOf2(come) };
}
function unreadable(statement, head, errors) {
  const { source, offset: start, end } = statement.form.span;
  const form = source.text.slice(start, end);
  const opening = form.split(/[\r\n]/, 1)[0].replace(/\)*\s*$/, "");
  const now = head.find(({ file }) => file === source.file);
  const at = now?.text.indexOf(opening) ?? -1;
  if (now === void 0 || at < 0) return void 0;
  const [first, last] = [at, Math.min(at + form.length, now.text.length)].map((offset) => now.locate(offset).line);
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
  constructor(base, head, testTexts) {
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
    this.changes = changesBetween(base.contents(), head.contents());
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
var Auditor = class {
  constructor(settings) {
    this.settings = settings;
    const { cwd, maxSteps, staysWarm, asksEverything, only } = settings;
    this.head = new LoadedVersion(settings.head, cwd, { maxSteps, staysWarm });
    this.base = new LoadedVersion(settings.base, cwd, { maxSteps, staysWarm, like: this.head });
    const wants = ({ frame, slot }) => !only || only.includes(frame.name) || only.includes(slot.name);
    this.sweep = new Sweep(this.base, this.head, { wants, staysWarm, asksEverything });
    this.isolator = new Isolator(this.base, this.head);
    this.pair = new VersionPair(this.base, this.head, settings.tests);
  }
  /** For an auditor that stays warm: goes on to other versions, under the same limits. */
  follow(settings) {
    this.settings = settings;
    this.head.follow(settings.head);
    this.sweep.forget(this.base.follow(settings.base));
    this.pair = new VersionPair(this.base, this.head, settings.tests);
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
    const { changes, frames } = this.pair;
    const tally = newTally();
    const differences = partOf(this.shareOf(frames), part).flatMap(
      (frame) => this.sweep.differencesIn(frame, changes, tally)
    );
    return { ...tally, findings: differences.map((difference) => this.finding(difference)) };
  }
  runTests(part) {
    const { base, head, pair, settings } = this;
    const trial = new Trial([base, head], settings.maxSteps);
    const isWanted = (test) => settings.only?.some((name) => namesIn(test).has(sym(name))) ?? true;
    const tests = partOf(this.shareOf(pair.tests), part).filter(isWanted);
    const witnesses = tests.flatMap((test) => this.isTouched(test) && witnessIn(test, trial) || []);
    const findings = witnesses.map((witness) => this.finding({ ...witness, about: probeIn(witness), kind: "changed" }));
    return { ...newTally(), probes: tests.reduce((sum, { length }) => sum + length, 0), findings };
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
  isTouched(test) {
    const { base } = this;
    const { fileRequests } = base;
    base.reset();
    const { reads } = base.engine.track(() => {
      for (const each of test) {
        base.engine.setBudget({ maxSteps: this.settings.maxSteps });
        base.engine.evaluate(each);
      }
    });
    return this.settings.asksEverything === true || this.pair.changes.touch(reads) || base.fileRequests > fileRequests;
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
var auditor = new Auditor(workerData);
serveTasks(({ name, argument }) => {
  const result = auditor[name](argument);
  return { result, refusal: auditor.refusal };
});
