import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  newProblems
} from "./chunk-EDNLNEEV.js";
import {
  agree,
  answerLines,
  asRefusal,
  differenceBetween,
  errorName,
  findEdits,
  ownLabel,
  ranAway,
  showAnswer,
  unmatched
} from "./chunk-5HBHTHLW.js";
import "./chunk-C6Z2FITY.js";
import {
  errorsOffWarnings
} from "./chunk-NDSZGMW3.js";
import {
  openFiles
} from "./chunk-WVVA53ZO.js";
import {
  groupBy
} from "./chunk-CH722KQD.js";
import {
  serveTasks
} from "./chunk-4N5UHQZS.js";
import {
  kbHost,
  loadKb
} from "./chunk-KXUTWPV5.js";
import {
  CompareError,
  GitError,
  Labels,
  StandIn,
  diffLines,
  recordAnswer
} from "./chunk-BJUZWNTA.js";
import {
  List,
  Sym,
  changesBetween,
  createEngine,
  isError,
  itemsOf,
  list,
  printTerm,
  readTerm,
  sym
} from "./chunk-SXN2OPOF.js";
import "./chunk-Z4JKDUNB.js";

// src/audit/audit-worker.ts
import { workerData } from "node:worker_threads";

// src/audit/probe.ts
var SUPERCLASSES = sym("superclasses");
var INSTANCE_OF = sym("instance-of");
function newInstanceOf(className) {
  return list([sym("a"), className]);
}
function queryOf({ frame, slot, onInstance, inner = [] }) {
  const [the, of] = [sym("the"), sym("of")];
  let path = [slot, of, onInstance ? newInstanceOf(frame) : frame];
  for (const step of inner) path = [step.slot, of, list([the, step.className, ...path])];
  return list([the, ...path]);
}

// src/audit/trace.ts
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
function namesIn(terms, found = /* @__PURE__ */ new Set()) {
  for (const term of terms) {
    if (term instanceof Sym) found.add(term);
    else if (term instanceof List) namesIn(term.items, found);
  }
  return found;
}
function lineage(frame, kb) {
  const distances = /* @__PURE__ */ new Map([[frame, 0]]);
  for (const [name, distance2] of distances) {
    const parents = name === frame && !kb.isClass(frame) ? kb.classesOf(frame) : kb.superclassesOf(name);
    for (const parent of parents) if (!distances.has(parent)) distances.set(parent, distance2 + 1);
  }
  return distances;
}

// src/audit/dependence.ts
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
  if (kind === "lisp") return used(({ expression }) => namesIn([expression]).has(FUNCTION));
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
function dependsOnForm({ body }, trace) {
  const [head, ...rest] = itemsOf(body);
  if (head instanceof Sym && REMARKS.has(head)) return false;
  if (head instanceof Sym && (rest.length === 0 || /^(setq|eval|default-fluent-status)$/i.test(head.name))) return true;
  return [...namesIn([body])].some((name) => trace.frames.has(name) || trace.hasReadOnInstance(name));
}
function mayDependOn({ frame, slot, body }, { trace }) {
  const named = slot === void 0 ? [...namesIn([body])] : [frame, ...itemsOf(body)].filter(isName);
  return named.some((name) => trace.mentions(name));
}

// src/audit/edit-index.ts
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

// src/audit/suspects.ts
function findSuspects(base, head, errors) {
  const suspect = (edit) => {
    if (edit.kind === "changed")
      return { statements: [edit.before, edit.after], cause: change(edit.before, edit.after) };
    if (edit.kind !== "removed") return { statements: [edit.after], cause: causeAt(edit.after, edit.kind) };
    const cause = unreadable(edit.before, head, errors) ?? causeAt(edit.before, "removed");
    return { statements: [edit.before], cause };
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

// src/audit/cause-finder.ts
var FAR = 1e6;
var CauseFinder = class {
  constructor(base, head, errors) {
    this.edits = findSuspects(base.sources, head.sources, errors);
    this.witnesses = [new Witness(base), new Witness(head)];
    this.index = new EditIndex(this.edits.edited, (slot) => this.witnesses.map((each) => each.inverseOf(slot)));
  }
  /** `above` is the lineage of the probe's frame. */
  explain(probe, above) {
    const [base, head] = this.witnesses.map((witness) => witness.watch(probe));
    const late = findSuspects(base.sources, head.sources, []).edited;
    const ranked = this.suspects(late, [base, head]).map(({ statements: [statement], cause }) => ({ cause, distance: distance(statement, probe, above) })).sort((a, b) => a.distance - b.distance);
    const causes = new Map(ranked.map(({ cause }) => [JSON.stringify(cause), cause]));
    return { causes: [...causes.values()], distance: ranked[0]?.distance ?? Infinity };
  }
  /** An edit can also act while the KB loads, where no question sees it. So each test that finds none has a looser one. */
  suspects(late, evidence) {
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
var Witness = class {
  constructor(version) {
    this.version = version;
    this.inverses = /* @__PURE__ */ new Map();
    const definitions = version.view().rules();
    this.defined = new Set(definitions.filter(({ kind }) => kind === "definition").map(({ frame }) => frame));
  }
  /** `sources` are the files that the question itself loaded. */
  watch(probe) {
    const { version } = this;
    const trace = new Trace(version.view());
    version.engine.observe(trace);
    const { values } = version.evaluate(queryOf(probe));
    const sources = version.lateSources;
    version.engine.observe(void 0);
    version.reset();
    namesIn(values, trace.frames);
    if (!probe.onInstance) trace.slotRead(probe.frame, probe.slot, version.view().classesOf(probe.frame));
    return { trace, sources, inverseOf: (slot) => this.inverseOf(slot), isDefined: (name) => this.defined.has(name) };
  }
  inverseOf(slot) {
    let inverse = this.inverses.get(slot);
    if (inverse === void 0) {
      const [value] = this.version.evaluate(list([sym("the"), sym("inverse"), sym("of"), slot])).values;
      this.version.reset();
      inverse = value instanceof Sym ? value : slot;
      this.inverses.set(slot, inverse);
    }
    return inverse;
  }
};

// src/audit/inner-probes.ts
var A = sym("a");
var InnerProbes = class {
  constructor(versions) {
    this.rules = versions.map((kb) => groupBy(kb.rules(), ({ frame }) => frame));
  }
  /** One step further into the answer, for each detail that the class's own rules give in only one version. */
  within(probe) {
    const [base, head] = this.rules.map((rules) => detailsAt(probe, rules.get(probe.frame) ?? []));
    const edited = [...unmatched(base, head, textOf2), ...unmatched(head, base, textOf2)];
    return [...groupBy(edited, ({ className, slot }) => `${className.name} ${slot.name}`).values()].map(
      ([{ className, slot }]) => ({ ...probe, inner: [...probe.inner ?? [], { className, slot }] })
    );
  }
};
function detailsAt({ slot, onInstance, inner = [] }, rules) {
  let details = rules.filter((rule) => onInstance && rule.slot === slot).flatMap((rule) => detailsIn(rule.expression));
  for (const step of inner) {
    details = details.filter((each) => each.className === step.className && each.slot === step.slot).flatMap(({ values }) => detailsIn(values));
  }
  return details;
}
function detailsIn(expression) {
  const [head, className, , ...fillers] = itemsOf(expression);
  if (head !== A || !(className instanceof Sym)) return itemsOf(expression).flatMap(detailsIn);
  return fillers.map(itemsOf).flatMap(([slot, values]) => slot instanceof Sym && values ? { className, slot, values } : []);
}
function textOf2({ className, slot, values }) {
  return `${className.name} ${slot.name} ${printTerm(values)}`;
}

// src/audit/loaded-version.ts
var NEW_SITUATION = readTerm("(new-situation)");
var LoadedVersion = class {
  constructor({ origin, paths }, cwd, maxSteps) {
    this.maxSteps = maxSteps;
    /** Every file that was read, those that `load-kb` asked for included, in order. */
    this.sources = [];
    /** What `load-kb` has read for the present question. */
    this.lateSources = [];
    /** Counts the times that `load-kb` has looked for a file. */
    this.fileRequests = 0;
    const files = openFiles(origin, cwd);
    this.engine = createEngine(kbHost(files, { onLookup: (lookup) => this.note(lookup) }));
    this.problems = loadKb(this.engine, files, paths, { onRead: (source) => this.sources.push(source) });
    this.frames = new Set(this.engine.kb.frames().filter((name) => !name.isAnonymous && !name.isTag));
  }
  /** 0: the version does not have the frame. 1: it has, but as neither a class nor an instance of one. 2: as either. */
  standing(frame) {
    const kb = this.view();
    if (kb.isBuiltIn(frame) || kb.isClass(frame) || kb.storedValues(frame, INSTANCE_OF).length > 0) return 2;
    return this.frames.has(frame) ? 1 : 0;
  }
  note({ source, error }) {
    this.fileRequests++;
    if (error instanceof GitError) this.unavailable ??= error;
    if (source) (this.start ? this.lateSources : this.sources).push(source);
  }
  /** Goes back to where questions start, and gives the error if there is no getting there. */
  reset() {
    if (this.start) this.engine.rollback(this.start.checkpoint);
    this.lateSources = [];
    this.engine.setBudget({ maxSteps: this.maxSteps });
    this.start ??= { error: this.engine.evaluate(NEW_SITUATION).error, checkpoint: this.engine.checkpoint() };
    return this.start.error;
  }
  /** The KB as it is where questions start. */
  view() {
    this.reset();
    return this.engine.kb;
  }
  evaluate(form) {
    const error = this.reset();
    return error ? { values: [], error } : this.engine.evaluate(form);
  }
  sample(className) {
    const [instance] = this.evaluate(newInstanceOf(className)).values;
    if (!(instance instanceof Sym)) return { classes: [] };
    return { instance, classes: this.engine.kb.classesOf(instance) };
  }
  /** `instance` is the sample's. */
  ask(probe, instance) {
    const { values, error } = this.evaluate(queryOf(probe));
    if (error || values.length === 0) return { values: [], error };
    const { kb } = this.engine;
    const labels = new Labels(kb);
    if (probe.onInstance && instance?.isAnonymous) labels.bind([[ownLabel(probe.frame), instance]]);
    try {
      return { values: recordAnswer(values, kb, labels) };
    } catch (thrown) {
      if (!(thrown instanceof CompareError)) throw thrown;
      return { values: [], error: { severity: "error", code: "size-limit", message: thrown.message } };
    }
  }
};

// src/audit/probes-of.ts
var THING = sym("Thing");
function probesOf(frame, version, classes) {
  if (version.standing(frame) === 0) return [];
  const kb = version.view();
  const probes = (slots2, onInstance) => [...new Set(slots2)].map((slot) => ({ frame, slot, onInstance }));
  if (!kb.isClass(frame)) return probes([INSTANCE_OF, ...kb.ownSlots(frame), ...inheritedSlots(frame, kb)], false);
  const slots = [frame, ...classes].flatMap((name) => kb.memberSlots(name));
  return [...probes([SUPERCLASSES], false), ...probes([INSTANCE_OF, ...slots], true)];
}
function inheritedSlots(instance, kb) {
  const slots = kb.classesOf(instance).flatMap((name) => kb.memberSlots(name));
  const general = kb.isSlot(instance) ? kb.memberSlots(THING) : [];
  return slots.filter((slot) => !general.includes(slot));
}

// src/audit/auditor.ts
var KINDS = ["removed", "changed", "added"];
var Auditor = class {
  constructor({ base, head, cwd, maxSteps, shard }) {
    this.base = new LoadedVersion(base, cwd, maxSteps);
    this.head = new LoadedVersion(head, cwd, maxSteps);
    this.problems = [...newProblems(this.base.problems, this.head.problems), ...errorsOffWarnings(this.head.engine.kb)];
    this.oldErrors = this.head.problems.filter((each) => isError(each) && !this.problems.includes(each)).length;
    this.frames = [.../* @__PURE__ */ new Set([...this.base.frames, ...this.head.frames])].sort(byName).filter((_, index) => index % shard.count === shard.index - 1);
    this.changes = changesBetween(this.base.engine.contents(), this.head.engine.contents());
    this.inner = new InnerProbes([this.base.engine.kb, this.head.engine.kb]);
    this.startsAlike = this.inHead(() => this.head.reset()).isAlike;
  }
  /** Why the answers do not count, if a version turned out to lack a file. */
  get refusal() {
    const error = this.head.unavailable ?? this.base.unavailable;
    return error && asRefusal(error).problems;
  }
  /** Audits one of `count` parts of the frames. `index` counts from 0. */
  audit(index, count) {
    const tally = { probes: 0, runaway: 0, findings: [], unchecked: [] };
    const edge = (part) => Math.floor(part * this.frames.length / count);
    for (const frame of this.frames.slice(edge(index), edge(index + 1))) this.auditFrame(frame, tally);
    return tally;
  }
  /** Does something in the new version. `isAlike` if it met nothing that differs, so that the base would do the same. */
  inHead(work) {
    const { fileRequests } = this.head;
    const { result, reads } = this.head.engine.track(work);
    return { result, isAlike: !this.changes.touch(reads) && this.head.fileRequests === fileRequests };
  }
  auditFrame(frame, tally) {
    const { base, head } = this;
    const isClass = base.view().isClass(frame) || head.view().isClass(frame);
    const sample = (version) => isClass ? version.sample(frame) : { classes: [] };
    const { result: ofHead, isAlike } = this.inHead(() => sample(head));
    const ofBase = sample(base);
    const [inBase, inHead] = [probesOf(frame, base, ofBase.classes), probesOf(frame, head, ofHead.classes)].map(byKey);
    const growth = Math.sign(head.standing(frame) - base.standing(frame));
    const probes = [...new Map([...inBase, ...inHead])].sort(([a], [b]) => a < b ? -1 : 1);
    for (const [key, probe] of probes) {
      const ask = () => head.ask(probe, ofHead.instance);
      const asked = this.startsAlike && isAlike ? this.inHead(ask) : { result: ask(), isAlike: false };
      const after = asked.result;
      const before = asked.isAlike ? after : base.ask(probe, ofBase.instance);
      tally.probes++;
      if (ranAway(before) || ranAway(after)) tally.runaway++;
      if (before.error && after.error) tally.unchecked.push(errorName(after.error));
      const isSame = before === after || agree(before, after, probe.onInstance ? [ownLabel(frame)] : []);
      if (isSame && after.values.length > 0) for (const next of this.inner.within(probe)) probes.push([key, next]);
      if (isSame && !(growth !== 0 && this.declaresFrame(probe))) continue;
      const kind = KINDS[1 + (growth || Number(inHead.has(key)) - Number(inBase.has(key)))];
      tally.findings.push(this.finding(probe, before, after, growth === 0 ? { kind } : { kind, wholeFrame: true }));
    }
  }
  /** A frame that is declared in only one version is a change, even if KM's default answer is the same. */
  declaresFrame({ frame, slot, onInstance }) {
    const isStored = (version) => version.view().storedValues(frame, slot).length > 0;
    return !onInstance && (slot === SUPERCLASSES || slot === INSTANCE_OF) && [this.base, this.head].some(isStored);
  }
  finding(probe, before, after, nature) {
    const { base, head } = this;
    const above = lineage(probe.frame, (head.standing(probe.frame) >= base.standing(probe.frame) ? head : base).view());
    this.causes ??= new CauseFinder(base, head, this.problems);
    const { causes, distance: distance2 } = this.causes.explain(probe, above);
    const change2 = {
      frame: printTerm(probe.frame),
      slot: printTerm(probe.slot),
      onInstance: probe.onInstance,
      ...nature,
      steps: ["(new-situation)"],
      query: printTerm(queryOf(probe)),
      before: showAnswer(before),
      after: showAnswer(after),
      diff: diffLines(answerLines(before), answerLines(after)),
      ...after.error && { error: after.error },
      causes
    };
    return { change: change2, distance: distance2, above: [...above.keys()].slice(1).map((name) => printTerm(name)) };
  }
};
function byName(a, b) {
  return a.name < b.name ? -1 : 1;
}
function byKey(probes) {
  return new Map(probes.map((probe) => [`${Number(probe.onInstance)}${probe.slot.name}`, probe]));
}

// src/audit/audit-worker.ts
Error.stackTraceLimit = 0;
var auditor = new Auditor(workerData);
serveTasks(({ index, count }) => {
  const { problems, oldErrors } = auditor;
  const tally = auditor.audit(index, count);
  return { ...tally, refusal: auditor.refusal, ...index === 0 && { loading: { problems, oldErrors } } };
});
