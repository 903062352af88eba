import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  findFile
} from "./chunk-XZGCFIWF.js";
import {
  CompareError,
  Labels,
  answerText,
  diffLines,
  recordAnswer,
  sameAnswer
} from "./chunk-76IEFO3L.js";
import {
  serveTasks
} from "./chunk-YBHCUGIB.js";
import {
  displayPath,
  isLispFile
} from "./chunk-KPLFTICV.js";
import {
  DEFAULT_TIMEOUT
} from "./chunk-Z3CO5CFL.js";
import {
  groupBy
} from "./chunk-CH722KQD.js";
import {
  List,
  Source,
  Sym,
  createEngine,
  isError,
  itemSpan,
  list,
  printTerm,
  readForms,
  readTerm,
  sameTerm,
  sym
} from "./chunk-BY4KAFQZ.js";
import "./chunk-Z4JKDUNB.js";

// src/audit/audit-worker.ts
import { workerData } from "node:worker_threads";

// src/audit/answer.ts
var LIMITS = /* @__PURE__ */ new Set(["step-limit", "depth-limit", "size-limit", "stack-overflow"]);
function ownLabel(className) {
  return sym(`_${className.name}1`);
}
function errorName({ code, lispName }) {
  return lispName === void 0 ? code : `${code} ${lispName}`;
}
function ranAway({ error }) {
  return error !== void 0 && LIMITS.has(error.code);
}
function answerLines({ values, error }) {
  return error ? [`error: ${errorName(error)}`] : [...values];
}
function showAnswer(answer) {
  return answer.error ? answerLines(answer)[0] : answerText(answer.values);
}
function agree(a, b, fixed) {
  if (a.error || b.error) return showAnswer(a) === showAnswer(b);
  try {
    return sameAnswer(a.values, b.values, fixed);
  } catch (error) {
    if (error instanceof CompareError) return false;
    throw error;
  }
}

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

// src/audit/statements.ts
var VERBS = /^(has|also-has|now-has|also-hasnt|has-definition|now-has-definition)$/;
var PLACES = /* @__PURE__ */ new Set(["in-situation", "in-theory", "in-every-situation"]);
function statementsOf(source) {
  const foldCase = isLispFile(source.file);
  let prototype;
  return [...readForms(source, () => {
  }, { foldCase })].flatMap(({ term, span, end }) => {
    const [head, second] = itemsOf(term);
    if (nameOf(head) === "a-prototype" && second instanceof Sym) prototype = second;
    const where = prototype ? ` in the prototype of ${printTerm(prototype)}` : "";
    const setting = { source, start: span.offset, end, prototype, where };
    if (nameOf(head) === "end-prototype") prototype = void 0;
    return foldCase ? [wholeForm("lisp", term, setting)] : statementsIn(term, setting);
  });
}
function statementsIn(form, setting) {
  const items = itemsOf(form);
  const head = nameOf(items[0]);
  if (PLACES.has(head) && items.length > 2) {
    const place2 = items.slice(0, -1).map((item) => printTerm(item));
    const where2 = ` ${place2.join(" ").replaceAll(/^in-(every-)?/g, (words) => words.replaceAll("-", " "))}`;
    return statementsIn(items[items.length - 1], { ...setting, where: where2 + setting.where });
  }
  const opensPrototype = head === "a-prototype" && nameOf(items[2]) === "with";
  const [owner, verb, ...fillers] = head === "every" || opensPrototype ? items.slice(1) : items;
  if (!(opensPrototype || VERBS.test(nameOf(verb))) || fillers.length === 0 || !fillers.every(isFiller)) {
    return [wholeForm("form", form, setting)];
  }
  const kind = nameOf(verb).endsWith("definition") ? "definition" : head === "every" ? "rule" : "fact";
  const article = { definition: "the definition of ", rule: "every ", fact: "" }[kind];
  const { where, ...place } = setting;
  const whose = opensPrototype ? where.slice(" in ".length) : `${article}${printTerm(owner)}${where}`;
  return fillers.map(({ items: [slot, body], offset }) => {
    const subject = `the ${printTerm(slot)} of ${whose}`;
    return {
      ...place,
      kind,
      subject,
      key: `${subject} ${nameOf(verb)} ${printTerm(body)}`,
      frame: owner instanceof Sym && !opensPrototype ? owner : void 0,
      slot,
      body,
      offset
    };
  });
}
function wholeForm(kind, body, { where, ...place }) {
  const opening = itemsOf(body).slice(0, 2);
  const words = opening.map((item) => item instanceof List ? "(\u2026)" : printTerm(item)).join(" ");
  const form = opening.length === 0 ? printTerm(body) : `(${words}${itemsOf(body).length > 2 ? " \u2026" : ""})`;
  return {
    ...place,
    kind,
    subject: `the form ${form}${where}`,
    key: printTerm(body) + where,
    body,
    offset: place.start
  };
}
function isFiller(term) {
  const [slot, values, extra] = itemsOf(term);
  return slot instanceof Sym && values instanceof List && extra === void 0;
}
function itemsOf(term) {
  return term instanceof List ? term.items : [];
}
function nameOf(term) {
  return term instanceof Sym ? term.name : "";
}

// src/audit/lineage.ts
function lineage(frame, kb) {
  const distances = /* @__PURE__ */ new Map([[frame, 0]]);
  for (const [name, distance2] of distances) {
    const parents = name === frame && !kb.isClass(frame) ? kb.classesOf(frame) : kb.superclassesOf(name);
    for (const parent of parents) if (!distances.has(parent)) distances.set(parent, distance2 + 1);
  }
  return distances;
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
  withSuperclasses(classes) {
    let all = this.above.get(classes);
    if (all === void 0) {
      all = new Set([...classes].flatMap((name) => [...lineage(name, this.kb).keys()]));
      this.above.set(classes, all);
    }
    return all;
  }
};
function namesIn(terms, found = /* @__PURE__ */ new Set()) {
  for (const term of terms) {
    if (term instanceof Sym) found.add(term);
    else if (term instanceof List) namesIn(term.items, found);
  }
  return found;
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
function isName(term) {
  return term instanceof Sym;
}
function isWrittenIn({ span }, { source, start, end }) {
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

// src/audit/unmatched.ts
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

// src/audit/edits.ts
function findEdits(base, head, errors) {
  const identity = ({ file, text }) => `${file}
${text}`;
  const before = unmatched(base, head, identity).flatMap(statementsOf);
  const after = unmatched(head, base, identity).flatMap(statementsOf);
  const inFile = ({ source, key }) => `${source.file}
${key}`;
  const [left, arrived] = [unmatched(before, after, inFile), unmatched(after, before, inFile)];
  const removed = groupBy(unmatched(left, arrived, keyOf), ({ subject }) => subject);
  const added = unmatched(arrived, left, keyOf);
  const edited = added.map((statement) => {
    const old = removed.get(statement.subject)?.shift();
    return old ? change(old, statement) : { statements: [statement], cause: causeAt(statement, "added") };
  });
  const lost = [...removed.values()].flat().map((statement) => {
    const cause = unreadable(statement, head, errors) ?? causeAt(statement, "removed");
    return { statements: [statement], cause };
  });
  return { edited: [...edited, ...lost], moved: moves(before, after, new Set(added)) };
}
function keyOf({ key }) {
  return key;
}
function causeAt({ source, offset, subject, body, slot }, kind) {
  const text = textOf(slot ? itemsOf(body) : [body]);
  const side = { added: { after: text }, removed: { before: text }, changed: {}, moved: {} }[kind];
  return { file: source.file, line: source.locate(offset).line, kind, subject, ...side };
}
function textOf(terms) {
  return terms.length === 0 ? void 0 : terms.map((term) => printTerm(term)).join(" ");
}
function change(old, statement) {
  const [before, after] = narrowed(old.body, statement.body);
  const isSlotsList = statement.slot !== void 0 && after === statement.body;
  const only = (a, b) => isSlotsList ? unmatched(itemsOf(a), itemsOf(b), printed) : [a];
  const [gone, come] = [only(before, after), only(after, before)];
  const isReordered = gone.length + come.length === 0;
  const cause = {
    ...causeAt(statement, "changed"),
    line: statement.source.locate(firstDifference(old.body, statement.body) ?? statement.offset).line,
    before: textOf(isReordered ? itemsOf(before) : gone),
    after: textOf(isReordered ? itemsOf(after) : come)
  };
  return { statements: [old, statement], cause };
}
function printed(term) {
  return printTerm(term);
}
function narrowed(a, b) {
  const [left, right] = [itemsOf(a), itemsOf(b)];
  const differing = left.length === right.length ? [...left.keys()].filter((at2) => !sameTerm(left[at2], right[at2])) : [];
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
function unreadable(statement, head, errors) {
  const { source, start, end } = statement;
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
function moves(before, after, added) {
  const setting = ({ source, key }, index, all) => `${source.file}
${key}
${all[index - 1]?.source === source ? all[index - 1].key : ""}`;
  const settled = new Set(before.map(setting));
  return after.filter((statement, index) => !added.has(statement) && !settled.has(setting(statement, index, after))).map((statement) => ({ statements: [statement], cause: causeAt(statement, "moved") }));
}

// src/audit/cause-finder.ts
var FAR = 1e6;
var CauseFinder = class {
  constructor(base, head, errors) {
    this.edits = findEdits(base.sources, head.sources, errors);
    this.witnesses = [new Witness(base), new Witness(head)];
  }
  /** `above` is the lineage of the probe's frame. */
  explain(probe, above) {
    const [base, head] = this.witnesses.map((witness) => witness.watch(probe));
    const late = findEdits(base.sources, head.sources, []).edited;
    const ranked = this.suspects([...this.edits.edited, ...late], [base, head]).map(({ statements: [statement], cause }) => ({ cause, distance: distance(statement, probe, above) })).sort((a, b) => a.distance - b.distance);
    const causes = new Map(ranked.map(({ cause }) => [JSON.stringify(cause), cause]));
    return { causes: [...causes.values()], distance: ranked[0]?.distance ?? Infinity };
  }
  /** An edit can also act while the KB loads, where no question sees it. So each test that finds none has a looser one. */
  suspects(edited, evidence) {
    const { moved } = this.edits;
    const attempts = [
      [edited, dependsOn],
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
  constructor({ origin, files }, cwd, maxSteps) {
    this.cwd = cwd;
    this.maxSteps = maxSteps;
    /** Every file that was read, those that `load-kb` asked for included, in order. */
    this.sources = [];
    /** What `load-kb` has read for the present question. */
    this.lateSources = [];
    /** Counts the times that `load-kb` has looked for a file. */
    this.fileRequests = 0;
    this.engine = createEngine({
      readFile: (name, from) => {
        this.fileRequests++;
        const file = findFile(origin, name, from, cwd);
        return file && this.sourceOf(file);
      }
    });
    this.problems = files.flatMap((file) => {
      this.engine.setBudget({ seconds: DEFAULT_TIMEOUT });
      const source = this.sourceOf(file);
      return isLispFile(file.path) ? this.engine.loadLisp(source) : this.engine.load(source);
    });
    this.frames = new Set(this.engine.kb.frames().filter((name) => !name.isAnonymous && !name.isTag));
  }
  /** 0: the version does not have the frame. 1: it has, but as neither a class nor an instance of one. 2: as either. */
  standing(frame) {
    const kb = this.view();
    if (kb.isBuiltIn(frame) || kb.isClass(frame) || kb.storedValues(frame, INSTANCE_OF).length > 0) return 2;
    return this.frames.has(frame) ? 1 : 0;
  }
  sourceOf({ path, text }) {
    const source = new Source(displayPath(path, this.cwd), text);
    (this.start ? this.lateSources : this.sources).push(source);
    return source;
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

// src/audit/new-problems.ts
function newProblems(before, after) {
  const wording = ({ code, message }) => `${code} ${message.replace(/\d+/g, "0")}`;
  const setting = (problem) => `${wording(problem)} ${problem.file} ${problem.excerpt?.text}`;
  return unmatched(unmatched(after, before, setting), unmatched(before, after, setting), wording);
}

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
    this.problems = newProblems(this.base.problems, this.head.problems);
    this.oldErrors = this.head.problems.filter((each) => isError(each) && !this.problems.includes(each)).length;
    this.frames = [.../* @__PURE__ */ new Set([...this.base.frames, ...this.head.frames])].sort(byName).filter((_, index) => index % shard.count === shard.index - 1);
    this.contrast = this.head.engine.contrast(this.base.engine);
    this.inner = new InnerProbes([this.base.engine.kb, this.head.engine.kb]);
    this.startsAlike = this.inHead(() => this.head.reset()).isAlike;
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
    const { result, metDifference } = this.contrast.watch(work);
    return { result, isAlike: !metDifference && this.head.fileRequests === fileRequests };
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
      ...nature,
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
  return { ...auditor.audit(index, count), ...index === 0 && { loading: { problems, oldErrors } } };
});
