import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  clip
} from "./chunk-FABSRBXC.js";
import {
  INSTANCE_OF,
  THING,
  canBeWritten,
  namesIn,
  operatorOf,
  partsOf,
  readDescription,
  readSlot
} from "./chunk-SAO5D23Z.js";
import {
  CompareError,
  Labels,
  canonicalValues,
  squeeze,
  stemOf
} from "./chunk-UJW3WINH.js";
import {
  KmError,
  List,
  QUOTE,
  Sym,
  isConstraint,
  isLimit,
  isNumber,
  itemsOf,
  list,
  nameOf,
  nearestName,
  plain,
  printTerm,
  sameTerm,
  show,
  sym
} from "./chunk-ZNX6LSGB.js";

// src/explain/graph/graph.ts
var MOST_INSTANCES = 14;
var MOST_LINKS = 30;
function compareGraphs(before, after) {
  const older = new Map(before.instances.map((instance) => [instance.id, instance]));
  const instances = compared(before.instances, after.instances, ({ id }) => id).map((instance) => {
    const old = older.get(instance.id);
    if (instance.mark !== "same" || old === void 0) return instance;
    return { ...instance, facts: compared(old.facts, instance.facts, ({ slot, value }) => `${slot} ${value}`) };
  });
  return { instances, links: compared(before.links, after.links, linkKey), omitted: 0 };
}
function linkKey({ from, slot, to }) {
  return JSON.stringify([from, slot, to]);
}
function compared(before, after, keyOf) {
  const oldKeys = new Set(before.map(keyOf));
  const newKeys = new Set(after.map(keyOf));
  const gone = before.filter((item) => !newKeys.has(keyOf(item))).map((item) => ({ ...item, mark: "gone" }));
  const present = after.map((item) => oldKeys.has(keyOf(item)) ? item : { ...item, mark: "new" });
  return [...gone, ...present];
}
function readablePart({ instances, links }) {
  if (instances.length === 0) return void 0;
  const byId = new Map(instances.map((instance) => [instance.id, instance]));
  const kept = /* @__PURE__ */ new Set();
  const pathTo = (id) => id === void 0 || kept.has(id) ? [] : [id, ...pathTo(byId.get(id)?.parent)];
  for (const { id } of byInterest(instances)) {
    const path = pathTo(id);
    if (kept.size + path.length > MOST_INSTANCES) continue;
    for (const each of path) kept.add(each);
  }
  const between = links.filter(({ from, to }) => kept.has(from) && kept.has(to));
  const unmarked = between.filter(({ mark }) => mark === "same");
  const dropped = new Set(unmarked.slice(Math.max(MOST_INSTANCES, MOST_LINKS - (between.length - unmarked.length))));
  return {
    instances: instances.filter(({ id }) => kept.has(id)),
    links: between.filter((link) => !dropped.has(link)).slice(0, 2 * MOST_LINKS),
    omitted: instances.length - kept.size
  };
}
function byInterest(instances) {
  const seen = { same: 0, gone: 0, new: 0 };
  const rankOf = ({ mark, facts, isInAnswer }) => {
    if (mark !== "same" || facts.some((fact2) => fact2.mark !== "same")) return seen[mark]++;
    return isInAnswer ? instances.length : instances.length + 1;
  };
  const ranked = instances.map((instance) => ({ instance, rank: rankOf(instance) }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ instance }) => instance);
}

// src/explain/graph/gather.ts
var MAX_DEPTH = 8;
var MOST_FACTS = 200;
var Gathering = class {
  constructor(kb, { query, values, made, steps = [], labels = new Labels(kb), keepsNames = false }) {
    this.kb = kb;
    this.reached = /* @__PURE__ */ new Map();
    this.instances = [];
    this.links = /* @__PURE__ */ new Map();
    this.idCounts = /* @__PURE__ */ new Map();
    this.labels = labels;
    this.inQuery = namesIn([query]);
    this.inAnswer = new Set(this.instancesAmong(namesIn(values)));
    this.printed = printedValues(values, labels);
    this.keepsNames = keepsNames;
    const subjects = made.filter((name) => name.isAnonymous).slice(0, countDescriptions(query));
    this.walkFrom(this.instancesAmong([...this.inQuery, ...subjects]));
    this.walkFrom([...this.inAnswer]);
    this.walkFrom(this.instancesAmong(namesIn(steps)));
  }
  get graph() {
    return { instances: this.instances, links: [...this.links.values()], omitted: 0 };
  }
  /** Undefined unless the term is one of the graph's instances. */
  idOf(term) {
    const name = term instanceof Sym ? this.kb.resolve(term) : void 0;
    return name instanceof Sym ? this.reached.get(name)?.id : void 0;
  }
  walkFrom(roots) {
    const queue = [...new Set(roots)].filter((root) => !this.reached.has(root));
    for (const root of queue) this.reached.set(root, { id: this.newId(root, ""), depth: 0 });
    for (const name of queue) {
      for (const next of this.visit(name)) queue.push(next);
    }
  }
  /** Gives the instances that it is the first to reach. */
  visit(name) {
    const { id, depth, parent } = this.reached.get(name);
    const goesOn = depth === 0 || name.isAnonymous && depth < MAX_DEPTH;
    const found = [];
    const facts = this.kb.classesOf(name).map((each) => fact(INSTANCE_OF, each));
    for (const { slot, inverse, values } of this.kb.factsOf(name)) {
      for (const value of values) {
        if (!this.isInstance(value)) {
          if (isWorkedOut(value) && canBeWritten(value)) facts.push(fact(slot, value));
          continue;
        }
        if (goesOn && !this.reached.has(value)) {
          const path = `${id} ${slot.name}`;
          this.reached.set(value, { id: this.newId(value, path), depth: depth + 1, parent: id });
          found.push(value);
        }
        const other = this.idOf(value);
        if (other !== void 0) this.link(id, { slot, inverse }, other);
      }
    }
    const isInAnswer = this.inAnswer.has(name);
    const title = this.titleOf(name);
    this.instances.push({ id, title, facts: facts.slice(0, MOST_FACTS), isInAnswer, parent, mark: "same" });
    return found;
  }
  link(holder, { slot, inverse }, value) {
    const [from, to] = slot === inverse ? [holder, value].sort() : [holder, value];
    const link = this.readsBetter(inverse, slot) ? { from: to, slot: printTerm(inverse), to: from, mark: "same" } : { from, slot: printTerm(slot), to, mark: "same" };
    this.links.set(linkKey(link), link);
  }
  /** Of a slot and its inverse, the one that the question names, or else the one that does not end in `-of`. */
  readsBetter(slot, other) {
    const rank = (each) => this.inQuery.has(each) ? 0 : 1 + Number(each.name.endsWith("-of"));
    return rank(slot) === rank(other) ? slot.name < other.name : rank(slot) < rank(other);
  }
  newId(name, path) {
    if (!this.kb.isGenerated(name)) return printTerm(name);
    const stem = `${path} ${stemOf(name)}`;
    const count = (this.idCounts.get(stem) ?? 0) + 1;
    this.idCounts.set(stem, count);
    return `${stem} ${count}`;
  }
  titleOf(name) {
    if (this.keepsNames || !this.kb.isGenerated(name)) return printTerm(name);
    const label = this.labels.labelOf(name)?.name ?? this.printed.get(name);
    return label ? labelIn(label) : `a ${printTerm(this.kb.classesOf(name)[0] ?? THING)}`;
  }
  instancesAmong(names) {
    return [...names].map((name) => this.kb.resolve(name)).filter((term) => this.isInstance(term));
  }
  /** A name such as `*Red`, of which the KB gives no class, reads better as a plain value. */
  isInstance(term) {
    const { kb } = this;
    if (!(term instanceof Sym) || !kb.knows(term) || kb.isBuiltIn(term)) return false;
    if (term.isAnonymous) return true;
    if (kb.isClass(term) || kb.isSlot(term)) return false;
    const isAskedAbout = this.inQuery.has(term) && term.name.startsWith("*");
    return isAskedAbout || kb.classesOf(term).some((each) => each !== THING);
  }
};
function printedValues(values, labels) {
  try {
    return new Map(canonicalValues(values, labels).map(({ position, text }) => [values[position], text]));
  } catch (tooLarge) {
    if (tooLarge instanceof CompareError) return /* @__PURE__ */ new Map();
    throw tooLarge;
  }
}
function labelIn(text) {
  return text.replace(/ #\|.*/s, "");
}
function fact(slot, value) {
  return { slot: printTerm(slot), value: printTerm(value), mark: "same" };
}
function countDescriptions(query) {
  return partsOf([query]).filter((part) => readDescription(part) !== void 0).length;
}
function isWorkedOut(value) {
  if (!(value instanceof List)) return true;
  const [head] = value.items;
  return !isConstraint(value) && head instanceof Sym && head.name.startsWith(":");
}

// src/explain/graph/sketch.ts
var LOOKS_LIKE_INSTANCE = /^(_|\(an? )/;
var Sketch = class {
  constructor(kb) {
    this.kb = kb;
  }
  watch(query, evaluate) {
    const madeSince = this.kb.watchNewFrames();
    const outcome = evaluate();
    this.last = { query, values: outcome.values, madeSince };
    return outcome;
  }
  /** All of it, with nothing marked. */
  wholeGraph(options) {
    return this.gather(options)?.graph ?? { instances: [], links: [], omitted: 0 };
  }
  /** With the values that should not be there marked as new, and the missing ones added as gone. */
  failureGraph({ unexpected = [], diff = [] }, labels) {
    const gathering = this.gather({ labels }, unexpected);
    const query = this.last?.query;
    this.last = void 0;
    if (gathering === void 0 || query === void 0) return void 0;
    const { graph } = gathering;
    const asked = askedSlot(query, gathering);
    const wrongIds = new Set(unexpected.map((value) => gathering.idOf(value)));
    const wrongTexts = new Set(unexpected.map((value) => printTerm(value)));
    const missing = diff.filter(({ kind }) => kind === "missing").map(({ text }) => text);
    const elsewhere2 = new Map(
      graph.instances.flatMap(({ id, title, isInAnswer }) => isInAnswer ? [] : [[title, id]])
    );
    const isInstance = (text) => elsewhere2.has(text) || LOOKS_LIKE_INSTANCE.test(text) || text.startsWith("*") && [...wrongIds].some(Boolean);
    const markFacts = ({ id, facts }) => {
      if (asked === void 0 || id !== asked.holder) return facts;
      const { slot } = asked;
      const lacking = missing.filter((text) => !isInstance(text)).map((value) => ({ slot, value, mark: "gone" }));
      const isWrong = (fact2) => fact2.slot === slot && wrongTexts.has(fact2.value);
      return [...lacking, ...facts.map((fact2) => isWrong(fact2) ? { ...fact2, mark: "new" } : fact2)];
    };
    const instances = graph.instances.map(
      (each) => ({ ...each, facts: markFacts(each), mark: wrongIds.has(each.id) ? "new" : "same" })
    );
    const isWrongLink = ({ from, slot, to }) => slot === asked?.slot && wrongIds.has(to) && from === (asked.holder ?? from);
    const links = graph.links.map((link) => isWrongLink(link) ? { ...link, mark: "new" } : link);
    if (asked?.holder === void 0) return readablePart({ ...graph, instances, links });
    for (const [index, title] of missing.filter(isInstance).entries()) {
      const id = elsewhere2.get(title) ?? `(missing ${index})`;
      if (!elsewhere2.has(title)) {
        instances.push({ id, title, facts: [], isInAnswer: false, parent: asked.holder, mark: "gone" });
      }
      links.push({ from: asked.holder, slot: asked.slot, to: id, mark: "gone" });
    }
    return readablePart({ ...graph, instances, links });
  }
  /** `(left = right)` that fails has no values, so `fallback` stands in for them. */
  gather(more, fallback = []) {
    if (this.last === void 0) return void 0;
    const { query, values, madeSince } = this.last;
    return new Gathering(this.kb, { query, values: values.length > 0 ? values : fallback, made: madeSince(), ...more });
  }
};
function withGraph(failure, sketch, labels) {
  return sketch ? { ...failure, graph: sketch.failureGraph(failure, labels) } : failure;
}
function askedSlot(query, gathering) {
  const path = operatorOf(query) === "=" ? itemsOf(query)[0] : query;
  const slot = readSlot(path);
  return slot && { slot: printTerm(slot), holder: holderOf(itemsOf(path).at(-1), gathering) };
}
function holderOf(term, gathering) {
  if (term === void 0) return void 0;
  const { instances, links } = gathering.graph;
  if (readDescription(term)) return instances.find(({ id, parent }) => !parent && id.startsWith(" "))?.id;
  const slot = readSlot(term);
  if (slot === void 0) return gathering.idOf(term);
  const owner = holderOf(itemsOf(term).at(-1), gathering);
  const values = links.filter((link) => link.from === owner && link.slot === printTerm(slot));
  return values.length === 1 ? values[0].to : void 0;
}

// src/explain/trace.ts
var MAX_GOALS = 3e5;
var SHALLOW = 8;
function isComputation(goal) {
  return goal.sources !== void 0;
}
var Trace = class {
  constructor(kb) {
    this.kb = kb;
    /** The goal of the last top-level form, unless that was a name, a number or a command. */
    this.root = void 0;
    /** True while an explanation asks questions of its own. */
    this.isAside = false;
    this.open = [];
    this.computations = [];
    this.count = 0;
    /** True while the innermost open goal is one that is not kept. */
    this.isUnkept = false;
  }
  /** To be called before each top-level form. */
  nextForm() {
    if (!this.isAside && this.count > MAX_GOALS / 2) this.clear();
    this.root = void 0;
    this.open.length = 0;
    this.isUnkept = false;
  }
  /** Forgets the forms so far. */
  clear() {
    this.computations = [];
    this.count = 0;
  }
  /** Forgets whatever `work` evaluates, once it is done. */
  aside(work) {
    const { root, count } = this;
    const { length } = this.computations;
    this.isAside = true;
    this.count = 0;
    try {
      return work();
    } finally {
      this.isAside = false;
      this.root = root;
      this.count = count;
      this.computations.length = length;
    }
  }
  /** The finished computations of a slot, newest first. */
  computationsOf(frame, slot) {
    const wanted = this.kb.resolve(frame);
    return this.computations.filter(({ sources, values }) => sources.slot === slot && values && this.kb.resolve(sources.frame) === wanted).reverse();
  }
  get current() {
    return this.isUnkept ? void 0 : this.open.at(-1);
  }
  goalEntered(expression, depth) {
    const { open } = this;
    if (open.length > depth) open.length = depth;
    const parent = open.at(-1);
    if (this.count >= MAX_GOALS && depth > SHALLOW) {
      if (parent) parent.isPartial = true;
      this.isUnkept = true;
      return;
    }
    const goal = { expression, situation: this.kb.situation(), parent, children: [] };
    this.isUnkept = false;
    this.count++;
    parent?.children.push(goal);
    this.root ??= goal;
    while (parent && open.length < depth) open.push(parent);
    open.push(goal);
  }
  goalLeft(expression, depth, values) {
    const { open } = this;
    const goal = open[depth];
    if (goal?.expression !== expression) {
      if (depth <= Math.max(open.length, SHALLOW + 1)) this.isUnkept = false;
      return;
    }
    goal.values = values;
    open.length = depth;
    this.isUnkept = false;
  }
  ruleGave(rule, values) {
    const goal = this.isUnkept ? void 0 : this.open.findLast(isComputation);
    if (goal === void 0) return;
    goal.gifts ??= [];
    goal.gifts.push({ rule, values });
  }
  branchTaken(_, holds) {
    if (this.current) this.current.held = holds;
  }
  compared(left, right, depth) {
    const goal = this.open[depth];
    if (goal && !this.isUnkept) goal.sides = [left, right];
  }
  rejected(rejection) {
    const goal = this.current;
    if (goal === void 0) return;
    goal.rejections ??= [];
    goal.rejections.push(rejection);
  }
  slotRead(_, slot) {
    const goal = this.current;
    if (goal?.expression.items.includes(slot)) goal.readsSlot = true;
  }
  slotComputed(sources) {
    const goal = this.current;
    if (goal === void 0 || !goal.expression.items.includes(sources.slot)) return;
    this.computations.push(Object.assign(goal, { sources }));
  }
};

// src/explain/brief.ts
var KEPT_FROM_TOP = 2;
function brief(roots, room) {
  const way = [];
  for (let next = roots[0]; next; next = next.children[0]) way.push(next);
  const shortened = way.length > room ? [...way.slice(0, KEPT_FROM_TOP), ...way.slice(KEPT_FROM_TOP - room)] : way;
  const kept = new Set(shortened);
  const waiting = [...roots, ...shortened.toReversed().flatMap(({ children }) => children)];
  for (const candidate of waiting) {
    if (kept.size >= room) break;
    if (way.includes(candidate)) continue;
    kept.add(candidate);
    waiting.push(...candidate.children);
  }
  const prune = (node2) => {
    const children = node2.children.flatMap(prune);
    return kept.has(node2) ? [{ ...node2, children }] : children;
  };
  return roots.flatMap(prune);
}
function withoutRepeats(nodes, said = /* @__PURE__ */ new Set()) {
  return nodes.flatMap((node2) => {
    const key = `${node2.file}:${node2.line} ${node2.text}`;
    if (said.has(key) && !/^(It|Its|Met|Not met|The rule|By|As|From)\b/.test(node2.text)) return [];
    said.add(key);
    return [{ ...node2, children: withoutRepeats(node2.children, said) }];
  });
}

// src/explain/goals.ts
var JOINERS = /* @__PURE__ */ new Set(["&", "&!", "&+", "&&", "&&!"]);
var THE = sym("the");
var OF = sym("of");
var INSTANCE_OF2 = sym("instance-of");
function headOf(term) {
  return nameOf(itemsOf(term)[0]);
}
function operatorOf2(term) {
  return nameOf(itemsOf(term)[1]);
}
function slotQuery(slot, frame) {
  return list([THE, slot, OF, frame]);
}
function pathOf({ items }) {
  const isLong = items.length === 4 && items[0] === THE && items[2] === OF;
  return isLong && items[1] instanceof Sym ? { slot: items[1], frames: items[3] } : void 0;
}
function descriptionOf(term) {
  const bare = plain(term);
  if (headOf(bare) === "QUOTE") return descriptionOf(itemsOf(bare)[1]);
  const [, className, ...rest] = itemsOf(bare);
  const isDescription = ["a", "must-be-a", "the-class", "every"].includes(headOf(bare));
  if (!isDescription || !(className instanceof Sym)) return void 0;
  return { className, pairs: rest.filter((item) => item instanceof List) };
}
function isAtom(term) {
  return !(plain(term) instanceof List);
}
function operandGoal(goal, operand) {
  return operand === void 0 ? void 0 : goal.children.find(({ expression }) => sameTerm(expression, operand));
}
function isEmpty({ values }) {
  return values?.length === 0;
}
function onlyJoins({ expression }) {
  return JOINERS.has(operatorOf2(expression)) || headOf(expression) === ":set" || expression.items.length === 1;
}
function contributions(goal) {
  return goal.children.flatMap((child) => onlyJoins(child) ? [child, ...contributions(child)] : [child]);
}
function sourceGoal(goal, source) {
  const written = plain(source);
  if (!(written instanceof List)) return void 0;
  const isSource = ({ expression }) => expression.source === void 0 || written.source === void 0 ? sameTerm(expression, written) : expression.source === written.source && expression.offset === written.offset;
  return contributions(goal).findLast(isSource);
}
function* subtree(goal) {
  const ahead = [goal];
  for (let next = ahead.pop(); next; next = ahead.pop()) {
    yield next;
    for (const child of next.children.toReversed()) ahead.push(child);
  }
}
function stepInto(kb, situation) {
  const [link] = kb.storedValues(situation, sym("prev-situation"));
  const [previous, action] = headOf(link) === ":args" ? itemsOf(link).slice(1) : [link];
  return previous instanceof Sym ? { previous, action: action instanceof Sym ? action : void 0 } : void 0;
}
function hasTriple(expression, slots) {
  const items = itemsOf(expression);
  return headOf(expression) === ":triple" && slots.includes(items[2]) || items.some((item) => hasTriple(item, slots));
}

// src/explain/inquiry.ts
var MAX_TERM_TEXT = 90;
var MAX_LISTED = 4;
var MAX_PROBES = 60;
var IN_SITUATION = sym("in-situation");
var Inquiry = class {
  constructor(engine, trace) {
    this.engine = engine;
    this.trace = trace;
    this.probes = 0;
    this.facts = /* @__PURE__ */ new Map();
    this.kb = engine.kb;
  }
  /** Why the goal's answer is what it is, be that NIL. */
  account(goal) {
    return goal?.values?.length === 0 ? this.whyNot(goal) : this.why(goal);
  }
  /** Asks a question that the forms did not. Undefined if it ends in an error. The caller of the inquiry undoes its effects. */
  probe(form, situation) {
    this.probes++;
    if (this.probes > MAX_PROBES) return void 0;
    const isElsewhere = situation !== this.kb.situation();
    this.trace.nextForm();
    const { error } = this.engine.evaluate(isElsewhere ? list([IN_SITUATION, situation, list([form])]) : form);
    if (error?.code === "stack-overflow") throw new KmError("stack-overflow", error.message);
    if (error) return void 0;
    return this.trace.root && [...subtree(this.trace.root)].find(({ expression }) => sameTerm(expression, this.resolve(form)));
  }
  probeSlot(frame, slot, situation) {
    return this.probe(slotQuery(slot, frame), situation);
  }
  /** Computes a slot again that was computed before the trace began. After an assertion, KM takes no slot for done. */
  recompute(frame, slot, situation) {
    this.probe(list([sym("a"), sym("Thing")]), situation);
    const goal = this.probeSlot(frame, slot, situation);
    return goal && isComputation(goal) ? goal : void 0;
  }
  /** For an `(in-situation S (the slot of frame))` that KM only looked up: the same question, asked in full. */
  lookedUp({ expression, children }) {
    const [head, situation, body] = expression.items;
    const isLookUp = head === IN_SITUATION && children.length === 0;
    return isLookUp && situation instanceof Sym && body instanceof List ? this.probe(body, situation) : void 0;
  }
  /** Newest first. */
  factsOf(frame, slot) {
    if (!(frame instanceof Sym)) return [];
    const all = this.facts.get(frame) ?? this.kb.writtenFacts(frame);
    this.facts.set(frame, all);
    return all.filter((fact2) => fact2.slot === slot);
  }
  /** Where an instance was given its most specific class. */
  madeAt(instance) {
    const facts = this.factsOf(instance, INSTANCE_OF2);
    const classes = this.kb.classesOf(instance);
    return (facts.find(({ values }) => values.some((name) => classes.includes(name))) ?? facts[0])?.span;
  }
  /** Where a slot is given a property, such as its cardinality, or else where it is declared. */
  declaration(slot, property) {
    return (this.factsOf(slot, sym(property))[0] ?? this.kb.writtenFacts(slot).at(-1))?.span;
  }
  /** With the names that its instances have now. */
  resolve(term) {
    const bare = plain(term);
    if (bare instanceof Sym) return this.kb.resolve(bare);
    return bare instanceof List ? list(
      bare.items.map((item) => this.resolve(item)),
      bare
    ) : bare;
  }
  /** Whether a value is the wanted one, which may be given as `(a Class …)`. */
  fits(value, wanted) {
    const own = this.resolve(value);
    if (sameTerm(own, this.resolve(wanted))) return true;
    const description = descriptionOf(wanted);
    return description?.pairs.length === 0 && this.isa(own, description.className);
  }
  has(values, wanted) {
    return values?.some((value) => this.fits(value, wanted)) ?? false;
  }
  isa(instance, className) {
    return instance instanceof Sym && this.kb.classesOf(instance).some((own) => this.kb.isSubclass(own, className));
  }
  /** True if the text names the wanted value, or makes an instance of the wanted class. */
  mentions(expression, wanted) {
    const className = descriptionOf(wanted)?.className;
    const search = (term) => {
      const made = descriptionOf(term)?.className;
      if (className && made && this.kb.isSubclass(made, className)) return true;
      return sameTerm(term, this.resolve(wanted)) || itemsOf(term).some(search);
    };
    return search(this.resolve(expression));
  }
  text(term) {
    return clip(squeeze(show(this.resolve(term))), MAX_TERM_TEXT);
  }
  /** `a, b and c`, or `nothing`. */
  listed(terms) {
    const texts = [...new Set(terms.slice(0, MAX_LISTED).map((term) => this.text(term)))];
    if (terms.length > MAX_LISTED) texts.push(`${terms.length - MAX_LISTED} more`);
    return texts.length < 2 ? texts[0] ?? "nothing" : `${texts.slice(0, -1).join(", ")} and ${texts.at(-1)}`;
  }
  /** `a Cup`, `an Egg and a Gift` */
  kindOf(frame) {
    return this.kb.classesOf(frame).map(withArticle).join(" and ");
  }
  /** `the cup of _Latte1`, with the situation if the slot depends on it. */
  subject(frame, slot, situation) {
    const isLocal = situation.name !== "*Global" && this.kb.slotManner(slot).isFluent;
    return `the ${slot.name} of ${this.text(frame)}${isLocal ? ` in ${this.text(situation)}` : ""}`;
  }
};
function node(text, at, children = []) {
  const sentence = text.replace(/^(the|an?) /, (word) => word[0].toUpperCase() + word.slice(1));
  const place = at && !at.source.file.startsWith("<") ? at.source.locate(at.offset) : void 0;
  return { text: sentence, ...place && { file: place.file, line: place.line }, children };
}
function withArticle({ name }) {
  return `${/^[aeiou]/i.test(name) ? "an" : "a"} ${name}`;
}
function ruleOf(expression) {
  return expression instanceof List ? expression.note?.rule : void 0;
}
function placeOf(expression) {
  if (!(expression instanceof List)) return void 0;
  const [first] = expression.items;
  return expression.span ?? ruleOf(expression)?.span ?? (first === void 0 ? void 0 : placeOf(first));
}
function ruleName({ kind, frame, slot }, about) {
  const owner = { every: "every", definition: "the definition of", prototype: "the prototype" }[kind];
  return `the rule ${slot === about ? "" : `for the ${slot.name} `}of ${owner} ${frame.name}`;
}

// src/explain/spelling.ts
function isDeclared({ kb }, name) {
  const isPlaced = kb.storedValues(name, sym("superclasses")).length + kb.storedValues(name, sym("subclasses")).length > 0;
  return isPlaced || kb.isBuiltIn(name) || kb.writtenFacts(name).length > 0 || kb.rules().some(({ frame }) => frame === name);
}
function suggestion(inquiry, name, kind, candidates) {
  const others = candidates.filter((candidate) => candidate !== name).map((candidate) => candidate.name);
  const nearest = nearestName(name.name, others);
  if (nearest === void 0 || !isDeclared(inquiry, sym(nearest))) return void 0;
  return node(
    `the KB has no ${kind} ${name.name}. Did you mean ${nearest}?`,
    inquiry.kb.writtenFacts(sym(nearest)).at(-1)?.span
  );
}
function misspeltClass(inquiry, name) {
  const { kb } = inquiry;
  if (isDeclared(inquiry, name)) return void 0;
  const classes = [...kb.frames().filter((frame) => kb.isClass(frame)), ...kb.rules().map(({ frame }) => frame)];
  return suggestion(inquiry, name, "class", classes);
}
function misspeltInstance(inquiry, name) {
  if (!name.name.startsWith("*") || isDeclared(inquiry, name)) return void 0;
  const instances = inquiry.kb.frames().filter((frame) => frame.name.startsWith("*"));
  return suggestion(inquiry, name, "instance", instances);
}

// src/explain/classes.ts
var MAX_NESTING = 4;
function definitionOf({ kb }, className) {
  return kb.rules().filter(({ kind, frame }) => kind === "definition" && frame === className);
}
function whyMember(inquiry, instance, className, situation) {
  if (!(instance instanceof Sym && className instanceof Sym)) return [];
  const { kb } = inquiry;
  const claim = `${inquiry.text(instance)} is ${withArticle(className)}`;
  const isUnder = (name) => name instanceof Sym && kb.isSubclass(name, className);
  const stated = inquiry.factsOf(instance, INSTANCE_OF2).find(({ values }) => values.some(isUnder));
  const direct = stated?.values.find(isUnder) ?? kb.classesOf(instance).find(isUnder);
  if (direct === void 0) return [];
  if (direct !== className) {
    const link = inquiry.factsOf(direct, sym("superclasses"))[0]?.span;
    return [
      node(
        `${claim}, as ${direct.name} is under ${className.name}.`,
        link,
        whyMember(inquiry, instance, direct, situation)
      )
    ];
  }
  const parts = stated ? [] : definitionOf(inquiry, className);
  if (parts.length === 0) return [node(`${claim}${stated ? ", as stated" : ""}.`, stated?.span)];
  const met = parts.map(
    (part) => metPart(inquiry, part, inquiry.why(inquiry.probeSlot(instance, part.slot, situation)))
  );
  return [node(`${claim}, as it meets the definition.`, parts[0].span, met)];
}
function metPart(inquiry, { slot, expression, span }, reasons = []) {
  return node(`Met: its ${slot.name} must be ${inquiry.text(expression)}.`, span, reasons);
}
function whyNotMember(inquiry, instance, className, situation, depth = 0) {
  const { kb } = inquiry;
  const claim = `${inquiry.text(instance)} is not ${withArticle(className)}`;
  if (!(instance instanceof Sym)) return [node(`${claim}.`)];
  const made = inquiry.madeAt(instance);
  const slip = misspeltClass(inquiry, className) ?? misspeltInstance(inquiry, instance);
  if (slip) return [node(`${claim}.`, made, [slip])];
  const separation = kb.separation(instance, list([sym("a"), className]));
  if (separation) return [node(`${claim}: it is ${inquiry.kindOf(instance)}.`, made, [partitionNode(separation)])];
  const bases = kb.classesNarrowedBy(className);
  if (bases.length === 0 || depth > MAX_NESTING) {
    const text2 = `${claim}: it is only ${inquiry.kindOf(instance)}, and ${className.name} has no definition to meet.`;
    const slips = kb.classesOf(instance).flatMap((name) => misspeltClass(inquiry, name) ?? []);
    return [node(text2, made, slips)];
  }
  const parts = definitionOf(inquiry, className);
  const span = parts[0]?.span;
  const lacked = bases.filter((base) => !inquiry.isa(instance, base));
  const unmetBases = lacked.map(
    (base) => node(
      `Not met: it must be ${withArticle(base)}.`,
      span,
      whyNotMember(inquiry, instance, base, situation, depth + 1)
    )
  );
  const metBases = bases.filter((base) => !lacked.includes(base)).map((base) => node(`Met: it must be ${withArticle(base)}.`, span));
  const { met, unmet } = checkParts(inquiry, instance, parts, { situation, depth });
  if (unmetBases.length + unmet.length > 0) {
    return [node(`${claim}: it does not meet the definition.`, span, [...unmetBases, ...unmet, ...met, ...metBases])];
  }
  const clash = inquiry.probe(list([instance, sym("&?"), list([sym("a"), className])]), situation);
  if (clash && isEmpty(clash))
    return [node(`${claim}: it meets the definition, but cannot be one.`, span, inquiry.whyNot(clash))];
  const text = `${claim}, though it meets the definition now: KM classifies an instance only when something is asserted of it.`;
  return [node(text, span, [...met, ...metBases])];
}
function whyNotDescribed(inquiry, instance, general, situation, depth = 0) {
  const description = descriptionOf(general);
  if (description === void 0 || !(instance instanceof Sym) || depth > MAX_NESTING) return [];
  const { className, pairs } = description;
  if (!inquiry.isa(instance, className)) return whyNotMember(inquiry, instance, className, situation, depth);
  const parts = pairs.flatMap((pair) => {
    const [slot, values] = itemsOf(pair);
    const span = pair instanceof List ? pair.span : void 0;
    return slot instanceof Sym ? itemsOf(values).map((expression) => ({ slot, expression, span })) : [];
  });
  return checkParts(inquiry, instance, parts, { situation, depth }).unmet;
}
function checkParts(inquiry, instance, parts, { situation, depth }) {
  const met = [];
  const unmet = [];
  for (const part of parts) {
    const { slot, span } = part;
    const expression = plain(part.expression);
    const description = list([sym("a"), sym("Thing"), sym("with"), list([slot, list([expression])])]);
    const test = inquiry.probe(list([instance, sym("is"), list([QUOTE, description])]), situation);
    if (test === void 0) continue;
    if (!isEmpty(test)) {
      met.push(metPart(inquiry, part));
      continue;
    }
    const actual = test.children.find((goal) => goal.expression.items[1] === slot) ?? inquiry.probeSlot(instance, slot, situation);
    const values = actual?.values ?? [];
    const shown = values.map(
      (value) => value instanceof Sym && value.isAnonymous ? `${inquiry.text(value)} (${inquiry.kindOf(value)})` : inquiry.text(value)
    );
    const has = values.length === 0 ? "it has none" : `it is ${shown.slice(0, MAX_NESTING).join(", ")}`;
    const isPlainClass = (name) => inquiry.kb.classesNarrowedBy(name).length === 0 && descriptionOf(expression)?.pairs.length === 0;
    const wanted = descriptionOf(expression);
    const deeper = wanted && !isPlainClass(wanted.className) ? values.slice(0, 2).flatMap((value) => whyNotDescribed(inquiry, value, expression, situation, depth + 1)) : [];
    const tests = isConstraint(expression) ? test.children.filter((goal) => goal !== actual && isEmpty(goal)).flatMap((goal) => inquiry.whyNot(goal)) : [];
    const origins = isAtom(expression) ? inquiry.whyDifferent(actual, [expression], values) : inquiry.account(actual);
    unmet.push(
      node(`Not met: its ${slot.name} must be ${inquiry.text(expression)}, but ${has}.`, span, [
        ...deeper,
        ...tests,
        ...origins
      ])
    );
  }
  return { met, unmet };
}
function partitionNode({ classes: [a, b], span }) {
  return node(`${a.name} and ${b.name} are in a partition, so nothing is both.`, span);
}

// src/explain/effects.ts
function listsOf(inquiry, action, listName) {
  const watched = inquiry.trace.computationsOf(action, listName);
  const [link] = inquiry.kb.storedValues(action, sym("before-situation"));
  const situation = link instanceof Sym ? link : itemsOf(link)[1];
  if (watched.length > 0 || !(situation instanceof Sym)) return watched;
  const again = inquiry.recompute(action, listName, situation);
  return again ? [again] : [];
}
function listedBy(inquiry, action, listName, { frame, slot, value }) {
  const { inverse } = inquiry.kb.slotManner(slot);
  const says = (triple, subject, name, object) => {
    const [, first, second, third] = itemsOf(triple);
    return second === name && inquiry.fits(first, subject) && inquiry.mentions(third, object);
  };
  for (const goal of action instanceof Sym ? listsOf(inquiry, action, listName) : []) {
    const triple = goal.values?.find((each) => says(each, frame, slot, value) || says(each, value, inverse, frame));
    if (triple === void 0) continue;
    const source = [...goal.sources.inherited, ...goal.sources.own].find(
      (each) => inquiry.has(sourceGoal(goal, each)?.values, triple) || inquiry.fits(each, triple)
    );
    return { goal, triple, span: source === void 0 ? void 0 : placeOf(source) };
  }
  return void 0;
}
function idleEffects(inquiry, action, effect, slot) {
  const listName = sym(effect === "add" ? "add-list" : "del-list");
  const effects = action && listsOf(inquiry, action, listName).at(-1);
  if (action === void 0 || effects === void 0) return [];
  const { own, inherited } = effects.sources;
  const slots = [slot, inquiry.kb.slotManner(slot).inverse];
  return [...own, ...inherited].flatMap((source) => {
    const goal = sourceGoal(effects, source);
    if (goal === void 0 || !isEmpty(goal) || !hasTriple(source, slots)) return [];
    return [node(`the action ${inquiry.text(action)} did not ${effect} it.`, placeOf(source), inquiry.whyNot(goal))];
  });
}

// src/explain/slot-values.ts
function whySlotHas(inquiry, goal, { frame, slot, values }) {
  const count = goal.values?.length ?? 0;
  const computation = computationOf(inquiry, goal, { frame, slot });
  return values.flatMap((value) => {
    const fact2 = { frame, slot, value, situation: goal.situation };
    const claim = `${inquiry.subject(frame, slot, goal.situation)} ${count > 1 ? "includes" : "is"} ${inquiry.text(value)}`;
    const origins = originsOf(inquiry, fact2, computation);
    if (origins.length === 0) return [node(`${claim}.`)];
    const [only] = origins;
    if (origins.length === 1) return [node(`${claim}, ${only.how}.`, only.span, only.reasons())];
    const each = origins.map(
      ({ how, span, reasons }) => node(`${how[0].toUpperCase()}${how.slice(1)}.`, span, reasons())
    );
    return [node(`${claim}, from ${origins.length} sources that KM has unified.`, origins[0].span, each)];
  });
}
var noReasons = () => [];
function computationsFor(inquiry, { frame, slot, situation }) {
  const all = inquiry.trace.computationsOf(frame, slot);
  return inquiry.kb.slotManner(slot).isFluent ? all.filter((each) => each.situation === situation) : all;
}
function computationOf(inquiry, goal, { frame, slot }) {
  if (isComputation(goal)) return goal;
  const { situation } = goal;
  return computationsFor(inquiry, { frame, slot, situation })[0] ?? inquiry.recompute(frame, slot, situation);
}
function originsOf(inquiry, fact2, latest) {
  const stated = statedOrigin(inquiry, fact2);
  for (const computation of [...latest ? [latest] : [], ...computationsFor(inquiry, fact2)]) {
    const derived = inquiry.has(computation.values, fact2.value) ? derivedOrigins(inquiry, fact2, computation) : [];
    if (derived.length > 0) return stated?.isAsserted ? [stated, ...derived] : derived;
  }
  const stored = storedOrigin(inquiry, fact2);
  const found = (stated?.isAsserted ? stated : void 0) ?? stored ?? stated ?? inverseOrigin(inquiry, fact2);
  return found ? [found] : [];
}
function statedOrigin(inquiry, { frame, slot, value, situation }) {
  const { isFluent } = inquiry.kb.slotManner(slot);
  const facts = inquiry.factsOf(frame, slot).filter((fact3) => fact3.effect !== "retract" && inquiry.has(fact3.values, value));
  const fact2 = facts.find((each) => !isFluent || [void 0, situation, sym("*Global")].includes(each.situation));
  return fact2 && { how: "as stated", span: fact2.span, reasons: noReasons, isAsserted: fact2.situation !== void 0 };
}
function derivedOrigins(inquiry, fact2, computation) {
  const { own, inherited } = computation.sources;
  const gives = (goal) => inquiry.has(goal?.values, fact2.value);
  const isGiver = (rule) => computation.gifts?.some((gift) => gift.rule === rule && inquiry.has(gift.values, fact2.value)) ?? false;
  const fromSources = [...own, ...inherited].flatMap((source) => {
    const rule = ruleOf(source);
    if (rule === void 0 && sameTerm(inquiry.resolve(source), inquiry.resolve(fact2.value))) return [];
    if (rule?.kind === "definition" && gainedByDefinition(inquiry, fact2.frame, rule.frame)) return [];
    const isDefault = headOf(source) === ":default";
    const goal = sourceGoal(computation, isDefault ? itemsOf(source)[1] : source);
    const isWritten = isAtom(source) ? rule !== void 0 && inquiry.fits(source, fact2.value) : gives(goal) || isGiver(rule);
    const isOwnDefault = isDefault && inquiry.mentions(source, fact2.value);
    if (!isWritten && !isOwnDefault) return [];
    const reasons = () => [...inquiry.why(goal, fact2.value), ...gainedClass(inquiry, fact2, rule)];
    if (rule)
      return [
        {
          how: `${isDefault ? "as the default in" : "by"} ${ruleName(rule, fact2.slot)}`,
          span: placeOf(source),
          reasons
        }
      ];
    return [
      prototypeOrigin(inquiry, fact2) ?? { how: `from its own ${inquiry.text(source)}`, span: placeOf(source), reasons }
    ];
  });
  const fromElsewhere = contributions(computation).flatMap((goal) => {
    if (!gives(goal) || goal.expression.source !== void 0) return [];
    const subslot = pathOf(goal.expression)?.slot;
    const reasons = () => inquiry.why(goal, fact2.value);
    if (headOf(goal.expression) === "in-situation") return [carriedOver(inquiry, fact2, goal)];
    if (subslot === void 0 || !inquiry.has(inquiry.kb.storedValues(fact2.slot, sym("subslots")), subslot)) return [];
    const span = inquiry.factsOf(subslot, sym("superslots"))[0]?.span ?? inquiry.declaration(fact2.slot, "subslots");
    return [{ how: `through its subslot ${subslot.name}`, span, reasons }];
  });
  const texts = /* @__PURE__ */ new Set();
  return [...fromSources, ...fromElsewhere].filter(({ how, span }) => {
    const key = `${how} ${span?.offset}`;
    return !texts.has(key) && texts.add(key);
  });
}
function carriedOver(inquiry, fact2, projection) {
  let start = projection;
  let earlier = projection;
  const actions = [];
  while (earlier && inquiry.has(earlier.values, fact2.value)) {
    start = earlier;
    const action = stepInto(inquiry.kb, start.situation)?.action;
    if (action) actions.push(action);
    earlier = start.children.at(-1)?.children.find(({ expression }) => headOf(expression) === "in-situation");
  }
  const spared = actions.length > 0 ? ` and ${inquiry.listed(actions)} did not delete it` : "";
  const how = `carried over from ${inquiry.text(start.expression.items[1])}, as ${fact2.slot.name} is inertial${spared}`;
  const reasons = () => [
    ...actions.flatMap((action) => idleEffects(inquiry, action, "delete", fact2.slot)),
    ...inquiry.why(start.children.at(-1), fact2.value)
  ];
  return { how, span: inquiry.declaration(fact2.slot, "fluent-status"), reasons };
}
function gainedClass(inquiry, { frame, situation }, rule) {
  if (rule === void 0 || !gainedByDefinition(inquiry, frame, rule.frame)) return [];
  return inquiry.why(inquiry.probe(list([frame, sym("isa"), rule.frame]), situation));
}
function gainedByDefinition(inquiry, frame, className) {
  const { kb } = inquiry;
  if (kb.classesNarrowedBy(className).length === 0 || !inquiry.isa(frame, className)) return false;
  const stated = inquiry.factsOf(frame, sym("instance-of")).flatMap(({ values }) => values);
  return !stated.some((name) => name instanceof Sym && kb.isSubclass(name, className));
}
function storedOrigin(inquiry, fact2) {
  const { frame, slot, value, situation } = fact2;
  for (const reason of inquiry.kb.storedReasons(frame, slot, value, situation)) {
    const rule = ruleOf(reason);
    const head = headOf(reason);
    if (head === "result-of" || head === "precondition-for") return actionOrigin(inquiry, fact2, reason);
    if (rule?.kind === "definition" && gainedByDefinition(inquiry, frame, rule.frame)) continue;
    if (rule) return { how: `by ${ruleName(rule, slot)}`, span: placeOf(reason), reasons: noReasons };
    if (reason.span) return { how: `from ${inquiry.text(reason)}`, span: reason.span, reasons: noReasons };
  }
  return prototypeOrigin(inquiry, fact2);
}
function actionOrigin(inquiry, fact2, reason) {
  const action = reason.items[1];
  const isEffect = headOf(reason) === "result-of";
  const how = isEffect ? `added by the action ${inquiry.text(action)}` : `assumed as a precondition of ${inquiry.text(action)}`;
  const listed = listedBy(inquiry, action, sym(isEffect ? "add-list" : "pcs-list"), fact2);
  return { how, span: listed?.span, reasons: () => listed ? inquiry.why(listed.goal, listed.triple) : [] };
}
function prototypeOrigin(inquiry, { frame, slot, value }) {
  const copied = (instance) => instance instanceof Sym ? inquiry.kb.storedValues(instance, sym("cloned-from")) : [];
  for (const original of copied(frame)) {
    if (!(original instanceof Sym)) continue;
    const held = inquiry.kb.storedValues(original, slot);
    if (![value, ...copied(value)].some((each) => inquiry.has(held, each)) && !held.some((each) => each instanceof List))
      continue;
    const [root = original] = inquiry.kb.storedValues(original, sym("prototype-participant-of"));
    const kind = root instanceof Sym ? inquiry.listed(inquiry.kb.classesOf(root)) : inquiry.text(root);
    const rule = inquiry.kb.rules().find((each) => each.kind === "prototype" && each.slot === slot && inquiry.fits(each.frame, original));
    const span = rule?.span ?? inquiry.factsOf(original, slot)[0]?.span ?? inquiry.kb.writtenFacts(original).at(-1)?.span;
    return { how: `copied from the prototype of ${kind}`, span, reasons: noReasons };
  }
  return void 0;
}
function inverseOrigin(inquiry, { frame, slot, value, situation }) {
  if (!(value instanceof Sym)) return void 0;
  const mirrored = { frame: value, slot: inquiry.kb.slotManner(slot).inverse, value: frame, situation };
  const derived = computationsFor(inquiry, mirrored).flatMap(
    (each) => inquiry.has(each.values, frame) ? derivedOrigins(inquiry, mirrored, each) : []
  );
  const origin = statedOrigin(inquiry, mirrored) ?? derived[0] ?? storedOrigin(inquiry, mirrored);
  if (origin === void 0) return void 0;
  const claim = `${inquiry.subject(value, mirrored.slot, situation)} includes ${inquiry.text(frame)}, ${origin.how}.`;
  return {
    how: `as the inverse of ${mirrored.slot.name}`,
    span: origin.span,
    reasons: () => [node(claim, origin.span, origin.reasons())]
  };
}

// src/explain/expression-values.ts
var MAX_FOLLOWED = 8;
var QUANTIFIER = /^(forall|allof|oneof|theoneof)/;
function whyExpression(inquiry, goal, value) {
  const { expression, children } = goal;
  const head = headOf(expression);
  const operator = operatorOf2(expression);
  const values = value === void 0 ? (goal.values ?? []).slice(0, MAX_FOLLOWED) : [value];
  const path = pathOf(expression);
  const frame = goal.sources?.frame ?? (goal.readsSlot ? path?.frames : void 0);
  const slot = goal.sources?.slot ?? path?.slot;
  if (frame instanceof Sym && slot) return whySlotHas(inquiry, goal, { frame, slot, values });
  if (path && !(path.frames instanceof Sym)) return whyPath(inquiry, goal, path.frames, value);
  if (path && ["instance-of", "classes", "all-classes"].includes(path.slot.name)) {
    return values.flatMap((each) => whyMember(inquiry, path.frames, each, goal.situation));
  }
  if (path)
    return [
      node(
        `${inquiry.subject(path.frames, path.slot, goal.situation)} is ${inquiry.listed(values)}.`,
        inquiry.factsOf(path.frames, path.slot)[0]?.span
      )
    ];
  if (head === "a" || operator.endsWith("has") || /^(try-)?do\b/.test(head)) return [];
  if (goal.held !== void 0) return [guard(inquiry, goal), ...inquiry.why(branchOf(goal), value)];
  if (goal.sides) return [comparison(inquiry, goal)];
  if (head === "not") return inquiry.whyNot(children[0]);
  if (operator === "or") return inquiry.why(children.at(-1), value);
  if (operator === "isa") {
    const [instance, className] = [0, 2].map((index) => operandValue(goal, index));
    if (className instanceof Sym) return whyMember(inquiry, instance, className, goal.situation);
  }
  if (operator === "includes") return inquiry.why(operandGoal(goal, expression.items[0]), operandValue(goal, 2));
  if (["&", "&&", "&?", "==", "&!", "&+"].includes(operator)) {
    return children.filter((child) => !isCheck(child)).flatMap((child) => followed(inquiry, child, value));
  }
  const isSelective = QUANTIFIER.test(head) || head === ":set" || head === "in-situation" || head === "the";
  if (QUANTIFIER.test(head) && value === void 0 && !head.includes("-") && !expression.items.includes(sym("must"))) {
    return values.flatMap((each) => inquiry.why(goal, each));
  }
  const givers = children.filter((child) => value !== void 0 && bearsOn(inquiry, child, value));
  if (isSelective && givers.length > 0) return givers.flatMap((child) => followed(inquiry, child, value));
  const used = QUANTIFIER.test(head) ? children.filter((child) => !isEmpty(child)) : children;
  return used.slice(0, MAX_FOLLOWED).flatMap((child) => inquiry.account(child));
}
function isCheck({ expression }) {
  return ["is", "&?"].includes(operatorOf2(expression));
}
function bearsOn(inquiry, goal, value) {
  return !isEmpty(goal) && (inquiry.has(goal.values, value) || inquiry.mentions(goal.expression, value));
}
function followed(inquiry, goal, value) {
  if (isEmpty(goal)) return [];
  return inquiry.why(goal, value !== void 0 && inquiry.has(goal.values, value) ? value : void 0);
}
function whyPath(inquiry, goal, frames, value) {
  const start = operandGoal(goal, frames);
  const steps = goal.children.filter((child) => child !== start);
  const givers = steps.filter((step) => value !== void 0 && inquiry.has(step.values, value));
  const asked = givers.flatMap((step) => step.sources || step.readsSlot ? [step] : step.children);
  const holders = asked.filter((step) => value !== void 0 && inquiry.has(step.values, value));
  const reached = holders.flatMap((step) => pathOf(step.expression)?.frames ?? []).filter((frame) => inquiry.has(start?.values, frame));
  const found = givers.length > 0 ? givers.flatMap((step) => inquiry.why(step, value)) : steps.slice(0, MAX_FOLLOWED).flatMap((step) => inquiry.account(step));
  const way = reached.length > 0 ? reached.flatMap((frame) => inquiry.why(start, frame)) : inquiry.account(start);
  return [...found, ...way];
}
function operandValue(goal, index) {
  const operand = goal.expression.items[index];
  return operandGoal(goal, operand)?.values?.[0] ?? operand;
}
function branchOf(goal) {
  const branch = goal.expression.items[goal.held ? 3 : 5];
  return branch === void 0 ? void 0 : goal.children.findLast(({ expression }) => sameTerm(expression, branch));
}
function guard(inquiry, goal) {
  const test = goal.expression.items[1];
  const tested = operandGoal(goal, test);
  const span = tested?.expression.span ?? goal.expression.span;
  if (tested?.sides) return comparison(inquiry, tested, "guard");
  return node(`the guard ${inquiry.text(test)} is ${goal.held ? "true" : "false"}.`, span, inquiry.account(tested));
}
function comparison(inquiry, goal, role = "test") {
  const { expression, sides: [left, right] = [[], []] } = goal;
  const holds = !isEmpty(goal);
  const [first, second] = [0, 2].map((index) => operandGoal(goal, expression.items[index]));
  const seen = goal.children.length === 0 ? "" : `: it compares ${inquiry.listed(left)} with ${inquiry.listed(right)}`;
  const text = `the ${role} ${inquiry.text(expression)} is ${holds ? "true" : "false"}${seen}.`;
  if (holds || operatorOf2(expression) !== "=") {
    return node(
      text,
      expression.span,
      goal.children.flatMap((child) => inquiry.account(child))
    );
  }
  return node(text, expression.span, [
    ...surplus(inquiry, first, left, right),
    ...surplus(inquiry, second, right, left)
  ]);
}
function surplus(inquiry, side, own, other) {
  const lacked = other.filter((value) => !inquiry.has(own, value));
  const extra = own.filter((value) => !inquiry.has(other, value));
  return inquiry.whyDifferent(side, lacked, extra);
}

// src/explain/difference.ts
var MAX_LACKED = 3;
function whyDifferent(inquiry, goal, lacked, extra) {
  if (isEmpty(goal)) return inquiry.whyNot(goal, lacked[0]);
  const absences = lacked.slice(0, MAX_LACKED).flatMap((wanted) => {
    const description = descriptionOf(wanted);
    if (description === void 0 || description.pairs.length === 0) return inquiry.whyNot(goal, wanted);
    const kin = (extra.length > 0 ? extra : goal.values ?? []).find(
      (value) => inquiry.isa(value, description.className)
    );
    return kin === void 0 ? inquiry.whyNot(goal, wanted) : whyNotDescribed(inquiry, kin, wanted, goal.situation);
  });
  const presences = extra.slice(0, MAX_FOLLOWED).flatMap((value) => inquiry.why(goal, value));
  const found = [...absences, ...presences];
  if (found.length > 0 || lacked.length === 0) return found;
  const text = `No rule or fact gives ${inquiry.listed(lacked)}: ${inquiry.text(goal.expression)} has only ${inquiry.listed(goal.values ?? [])}.`;
  return [node(text, goal.expression.span, inquiry.why(goal))];
}

// src/explain/refusals.ts
var MAX_HELD = 3;
var COMPARISONS = /* @__PURE__ */ new Set(["<", ">", "<=", ">=", "=", "/="]);
function whyRefused(inquiry, goal) {
  const rejections = goal.rejections ?? [];
  const preconditions = rejections.filter((each) => each.kind === "precondition");
  if (preconditions.length > 0) return preconditions.map((each) => precondition(inquiry, goal, each));
  const last = rejections.findLast(({ kind }) => kind !== "definition");
  if (last?.kind === "unification") return [unification(inquiry, goal, last)];
  if (last?.kind === "constraint") return [constraint(inquiry, goal, last)];
  return [];
}
function unification(inquiry, goal, rejection) {
  const { left, right, slot, reason, values: [lefts, rights] = [[left], [right]] } = rejection;
  const claim = `${inquiry.text(left)} and ${inquiry.text(right)} cannot be one thing`;
  const separation = lefts.flatMap((a) => rights.flatMap((b) => inquiry.kb.separation(a, b) ?? []))[0];
  const partition = separation ? [partitionNode(separation)] : [];
  if (slot === void 0)
    return node(separation ? `${claim}.` : `${claim}: ${reason}.`, goal.expression.span, partition);
  const held = `${inquiry.listed(lefts)} on one side and ${inquiry.listed(rights)} on the other`;
  const origins = [
    ...whyHeld(inquiry, goal, { side: left, slot, values: lefts }),
    ...whyHeld(inquiry, goal, { side: right, slot, values: rights })
  ];
  if (rejection.constraint === void 0) {
    const text2 = `${claim}: ${slot.name} has room for one value, but is ${held}.`;
    return node(text2, inquiry.declaration(slot, "cardinality"), [...partition, ...origins]);
  }
  const test = goal.children.findLast(isEmpty);
  const failed = test && test.expression.items[1] !== slot ? inquiry.whyNot(test) : [];
  const text = `${claim}: their ${slot.name} must meet ${inquiry.text(rejection.constraint)}, but is ${held}.`;
  return node(text, placeOf(rejection.constraint), [...failed, ...origins]);
}
function whyHeld(inquiry, goal, { side, slot, values }) {
  return values.slice(0, MAX_HELD).flatMap((value) => {
    if (value instanceof List) return placed(node(`${inquiry.text(value)} is asked for here.`, placeOf(value)));
    if (value instanceof Sym && value.isAnonymous) {
      const made = inquiry.madeAt(value);
      return placed(node(`${inquiry.text(value)} is made here, as ${inquiry.kindOf(value)}.`, made));
    }
    const held = side instanceof Sym ? inquiry.probeSlot(side, slot, goal.situation) : void 0;
    return inquiry.has(held?.values, value) ? inquiry.why(held, value) : [];
  });
}
function placed(found) {
  return found.file === void 0 ? [] : [found];
}
function constraint(inquiry, goal, { constraint: broken, values }) {
  const rule = ruleOf(broken);
  const owner = rule ? ` of every ${rule.frame.name}` : "";
  const text = `the constraint ${inquiry.text(broken)}${owner} rules out ${inquiry.listed(values)}.`;
  const test = goal.children.at(-1);
  return node(text, placeOf(broken), test && isEmpty(test) && test.expression.source ? inquiry.whyNot(test) : []);
}
function precondition(inquiry, goal, { action, triple, reason }) {
  const [, frame, slot, value] = triple.items;
  const isBarred = reason === "this holds";
  const listed = slot instanceof Sym ? listedBy(inquiry, action, sym(isBarred ? "ncs-list" : "pcs-list"), { frame, slot, value }) : void 0;
  const isComparison = slot instanceof Sym && COMPARISONS.has(slot.name);
  const demand = isComparison ? `${inquiry.text(list([frame, slot, value]))} to be ${isBarred ? "false" : "true"}` : `the ${inquiry.text(slot)} of ${inquiry.text(frame)} ${isBarred ? "not " : ""}to be ${inquiry.text(value)}`;
  const reasons = isBarred && slot instanceof Sym ? inquiry.why(inquiry.probeSlot(frame, slot, goal.situation), value) : whyUntrue(inquiry, triple, goal.situation);
  return node(`${inquiry.text(action)} cannot be done: a precondition needs ${demand}.`, listed?.span, reasons);
}
function whyUntrue(inquiry, triple, situation) {
  const [, frame, slot, value] = itemsOf(triple);
  if (!(slot instanceof Sym) || value === void 0) return [];
  if (COMPARISONS.has(slot.name)) {
    const test = inquiry.probe(list([frame, slot, value]), situation);
    return test && isEmpty(test) ? inquiry.whyNot(test) : [];
  }
  const actual = inquiry.probeSlot(frame, slot, situation);
  return inquiry.has(actual?.values, value) ? [] : inquiry.whyDifferent(actual, [value], actual?.values ?? []);
}
function whyError(inquiry, root, code) {
  const open = [...subtree(root)].filter(({ values }) => values === void 0);
  const innermost = open.at(-1);
  if (code === "no-value") return inquiry.whyNot(innermost ? innermost.children.findLast(isEmpty) : root);
  if (innermost === void 0 || !["unification", "constraint", "situation"].includes(code)) return [];
  const refusals = whyRefused(inquiry, innermost);
  const computation = open.findLast(isComputation);
  if (refusals.length === 0 && code === "situation") return [];
  if (computation === void 0) return refusals;
  const { frame, slot, own, inherited, constraints } = computation.sources;
  const enforced = constraints.filter(
    (each) => innermost !== computation && each instanceof List && open.some(
      ({ expression }) => expression.source && expression.source === each.source && expression.offset === each.offset
    )
  );
  const demands = enforced.map((each) => node(`It must meet ${inquiry.text(each)}.`, placeOf(each)));
  const plainValues = own.filter((source) => isAtom(source) && !ruleOf(source));
  const stated = inquiry.factsOf(frame, slot).find(({ values }) => plainValues.some((value) => inquiry.has(values, value)));
  const stored = plainValues.length > 0 ? [node(`It has ${inquiry.listed(plainValues)} of its own.`, stated?.span)] : [];
  const givers = [...own, ...inherited].filter((source) => !plainValues.includes(source)).flatMap((source) => {
    const rule = ruleOf(source);
    const goal = sourceGoal(computation, source);
    if (goal && isEmpty(goal)) return [];
    const given = inquiry.listed(goal?.values ?? [source]);
    const text2 = rule ? `${ruleName(rule, slot)} gives ${given}.` : `It has ${given} of its own.`;
    return [node(text2, placeOf(source), goal?.values ? inquiry.why(goal) : [])];
  });
  const { isSingleValued } = inquiry.kb.slotManner(slot);
  const isCrowded = code === "unification" && isSingleValued && demands.length === 0;
  const subject = inquiry.subject(frame, slot, computation.situation);
  const text = isCrowded ? `${subject} has room for one value, so its values must unify.` : `${subject} cannot be computed.`;
  const span = isCrowded ? inquiry.declaration(slot, "cardinality") : computation.expression.span;
  return [node(text, span, [...refusals, ...demands, ...stored, ...givers])];
}

// src/explain/no-source.ts
var MAX_CLASSES = 3;
function whyNoSource(inquiry, goal, gap, claim) {
  const { frame, slot, wanted } = gap;
  const { kb } = inquiry;
  const foreign = rulesFor(inquiry, slot).filter((rule) => !inquiry.isa(frame, rule.frame));
  const naming = foreign.filter(({ expression }) => wanted !== void 0 && inquiry.mentions(expression, wanted));
  if (!isEmpty(goal)) {
    const near = nearestRules(inquiry, frame, naming).filter((rule) => isBelow(inquiry, rule, frame));
    const text2 = `${claim}: no rule that gives it applies to ${inquiry.kindOf(frame)}.`;
    return near.length === 0 ? [] : [
      node(
        text2,
        void 0,
        near.map((rule) => elsewhere(inquiry, goal, frame, rule))
      )
    ];
  }
  const slip = misspeltSlot(inquiry, gap) ?? misspeltInstance(inquiry, frame) ?? kb.classesOf(frame).flatMap((name) => misspeltClass(inquiry, name) ?? [])[0];
  const place = goal.expression.span ?? goal.parent?.expression.span;
  if (slip) return [node(`${claim}.`, place, [slip])];
  const others = nearestRules(inquiry, frame, naming.length > 0 ? naming : foreign).map(
    (rule) => elsewhere(inquiry, goal, frame, rule)
  );
  const kind = inquiry.kindOf(frame);
  const text = `${claim}: none is stated, and ${kind === "a Thing" ? "it has no class that could give it one" : `no rule gives ${kind} one`}.`;
  return [node(text, place ?? inquiry.madeAt(frame), [...others, ...missingKb(inquiry, frame)])];
}
function missingKb({ kb }, frame) {
  const [className = frame] = kb.classesOf(frame);
  if (kb.rules().length > 0 || kb.isBuiltIn(className) || kb.writtenFacts(className).length > 0) return [];
  return [node(`the KB says nothing of ${className.name}, and has no rules at all. Was it loaded?`, void 0)];
}
function rulesFor({ kb }, slot) {
  return kb.rules().flatMap((rule) => {
    if (rule.slot !== slot || rule.kind === "definition") return [];
    if (rule.kind === "every") return [rule];
    const { kind, expression, span } = rule;
    const classes = kb.storedValues(rule.frame, sym("prototype-of")).filter((name) => name instanceof Sym);
    return classes.map((frame) => ({ kind, frame, slot, expression, span }));
  });
}
function isBelow({ kb }, rule, frame) {
  const bases = [rule.frame, ...kb.classesNarrowedBy(rule.frame)];
  return kb.classesOf(frame).some((own) => bases.some((base) => kb.isSubclass(base, own)));
}
function nearestRules(inquiry, frame, rules) {
  const { kb } = inquiry;
  const byClass = [...new Map(rules.toReversed().map((rule) => [rule.frame, rule])).values()].reverse();
  const below = byClass.filter((rule) => isBelow(inquiry, rule, frame));
  const parents = kb.classesOf(frame).flatMap((own) => kb.superclassesOf(own));
  const beside = byClass.filter((rule) => parents.some((parent) => kb.isSubclass(rule.frame, parent)));
  return ([below, beside].find((group) => group.length > 0) ?? byClass).slice(0, MAX_CLASSES);
}
function elsewhere(inquiry, { situation }, frame, rule) {
  const isDefined = inquiry.kb.classesNarrowedBy(rule.frame).length > 0 && isBelow(inquiry, rule, frame);
  const owner = rule.kind === "prototype" ? "the prototype of" : "Every";
  const text = `${owner} ${rule.frame.name} has a rule for ${rule.slot.name}, but ${inquiry.text(frame)} is not one.`;
  return node(
    text,
    rule.span,
    isDefined ? whyNotMember(inquiry, frame, rule.frame, situation).flatMap(({ children }) => children) : []
  );
}
function misspeltSlot(inquiry, { frame, slot }) {
  const { kb } = inquiry;
  const rules = kb.rules();
  const isDeclared2 = (name) => kb.writtenFacts(name).length > 0;
  const isSet = (name) => rules.some((rule2) => rule2.slot === name) || kb.isUsedAsSlot(name);
  const own = [
    ...kb.classesOf(frame).flatMap((name) => kb.memberSlots(name)),
    ...kb.writtenFacts(frame).map((fact2) => fact2.slot)
  ];
  const isUnknown = !isDeclared2(slot) && !isSet(slot);
  const candidates = isUnknown ? [...own, ...rules.map((rule2) => rule2.slot), ...kb.frames().filter((name) => kb.isSlot(name))] : own.filter((name) => !isDeclared2(name) && isDeclared2(slot));
  const nearest = nearestName(
    slot.name,
    candidates.filter((name) => name !== slot).map(({ name }) => name)
  );
  if (nearest === void 0) return void 0;
  const meant = sym(nearest);
  const rule = rules.find((each) => each.slot === meant && inquiry.isa(frame, each.frame));
  const span = rule?.span ?? inquiry.factsOf(frame, meant)[0]?.span ?? inquiry.declaration(meant, "instance-of");
  if (isUnknown)
    return node(
      `the KB has no slot ${slot.name}. Did you mean ${nearest}?`,
      inquiry.declaration(meant, "instance-of") ?? span
    );
  return node(`It has the undeclared slot ${nearest}, which may be a misspelling of ${slot.name}.`, span);
}

// src/explain/situations.ts
var MAX_STEPS_BACK = 25;
function whyLost(inquiry, goal, gap) {
  const { frame, slot, wanted } = gap;
  if (!inquiry.kb.slotManner(slot).isFluent) return [];
  let after = goal;
  const unmet = [];
  for (let steps = 0; steps < MAX_STEPS_BACK; steps++) {
    const step = stepInto(inquiry.kb, after.situation);
    const before = step && inquiry.probeSlot(frame, slot, step.previous);
    if (step === void 0 || before === void 0) break;
    const value = before.values?.find((each) => wanted === void 0 || inquiry.fits(each, wanted));
    unmet.push(...idleEffects(inquiry, step.action, "add", slot));
    if (value !== void 0) return [whyDropped(inquiry, { before, after, action: step.action }, gap, value), ...unmet];
    after = before;
  }
  if (unmet.length > 0) return unmet;
  const elsewhere2 = inquiry.factsOf(frame, slot).find(
    ({ situation, values, effect }) => effect === "add" && situation && ![goal.situation.name, "*Global"].includes(situation.name) && (wanted === void 0 ? isEmpty(goal) : inquiry.has(values, wanted))
  );
  if (elsewhere2?.situation === void 0) return [];
  const text = `${inquiry.listed(elsewhere2.values)} is stated only in ${inquiry.text(elsewhere2.situation)}, which is not seen from here.`;
  return [node(text, elsewhere2.span)];
}
function whyDropped(inquiry, { before, after, action }, { frame, slot }, value) {
  const had = `It had ${inquiry.text(value)} in ${inquiry.text(before.situation)}`;
  const origin = inquiry.why(before, value);
  const { isInertial, isSingleValued } = inquiry.kb.slotManner(slot);
  const deletion = action === void 0 ? void 0 : listedBy(inquiry, action, sym("del-list"), { frame, slot, value });
  if (action !== void 0 && deletion) {
    return node(`the action ${inquiry.text(action)} deleted ${inquiry.text(value)}.`, deletion.span, [
      ...inquiry.why(deletion.goal, deletion.triple),
      ...origin
    ]);
  }
  if (!isInertial) {
    return node(
      `${had}, but ${slot.name} is not an *Inertial-Fluent, so values do not carry over.`,
      inquiry.declaration(slot, "fluent-status"),
      origin
    );
  }
  const [computed = after] = computationsFor(inquiry, { frame, slot, situation: after.situation });
  const refusal = computed.rejections?.find((each) => each.kind === "constraint" && inquiry.has(each.values, value));
  if (refusal?.kind === "constraint" && placeOf(refusal.constraint)) {
    return node(
      `${had}, but the constraint ${inquiry.text(refusal.constraint)} keeps that from carrying over.`,
      placeOf(refusal.constraint),
      origin
    );
  }
  if (isSingleValued && !isEmpty(after)) {
    const text = `${had}, but has room for one value, and ${inquiry.listed(after.values ?? [])} took its place.`;
    return node(text, inquiry.declaration(slot, "cardinality"), inquiry.why(after));
  }
  const cause = action === void 0 ? `it is ruled out in ${inquiry.text(after.situation)}` : `the action ${inquiry.text(action)} ended that`;
  const { inverse } = inquiry.kb.slotManner(slot);
  const successor = inquiry.kb.slotManner(inverse).isSingleValued ? inquiry.probeSlot(value, inverse, after.situation) : void 0;
  return node(`${had}, but ${cause}.`, void 0, [...inquiry.why(successor), ...origin]);
}

// src/explain/slot-gaps.ts
function whySlotLacks(inquiry, goal, gap) {
  const { frame, slot, wanted } = gap;
  const { situation } = goal;
  const computation = computationOf(inquiry, goal, gap);
  const lack = isEmpty(goal) || wanted === void 0 ? "has no value" : `lacks ${inquiry.text(wanted)}`;
  const claim = `${inquiry.subject(frame, slot, situation)} ${lack}`;
  const decisive = [
    ...whyLost(inquiry, computation ?? goal, gap),
    ...retractions(inquiry, gap),
    ...computation ? overrides(inquiry, computation, gap) : []
  ];
  const failed = computation ? failedSources(inquiry, computation, gap) : [];
  const excluded = computation && decisive.length === 0 ? ruledOut(inquiry, computation, gap) : [];
  const reasons = [...decisive, ...excluded, ...failed];
  if (reasons.length === 0) {
    const sources = computation && [...computation.sources.own, ...computation.sources.inherited];
    if (!isEmpty(goal) || sources?.length === 0) return whyNoSource(inquiry, goal, gap, claim);
    const tried = sources?.map(
      (source) => node(`${sourceName(inquiry, source, slot)} gives nothing.`, placeOf(source))
    );
    return [node(`${claim}.`, goal.expression.span, tried)];
  }
  if (reasons.length > 1) return [node(`${claim}.`, void 0, reasons)];
  const [only] = reasons;
  const clause = only.text.replace(/^(The|It|Its) /, (word) => word.toLowerCase());
  return [{ ...only, text: node(`${claim}: ${clause}`).text }];
}
function couldGive(inquiry, source, wanted) {
  return wanted === void 0 || inquiry.mentions(source, wanted);
}
function sourceName(inquiry, source, slot) {
  const rule = ruleOf(source);
  return rule ? ruleName(rule, slot) : `Its own ${inquiry.text(source)}`;
}
function failedSources(inquiry, computation, { slot, wanted }) {
  const { own, inherited } = computation.sources;
  const expressions = [...own, ...inherited].filter((source) => !isAtom(source));
  const naming = expressions.filter((source) => couldGive(inquiry, source, wanted));
  const fromRules = (naming.length > 0 ? naming : expressions).flatMap((source) => {
    const goal = sourceGoal(computation, headOf(source) === ":default" ? itemsOf(source)[1] : source);
    const name = sourceName(inquiry, source, slot);
    const reasons = inquiry.whyNot(goal, wanted);
    if (goal === void 0 || reasons.length === 0) return [];
    return [node(`${name} gives ${inquiry.listed(goal.values ?? [])}.`, placeOf(source), reasons)];
  });
  if (fromRules.length > 0 && wanted !== void 0 && naming.length > 0) return fromRules;
  const subslots = inquiry.kb.storedValues(slot, sym("subslots"));
  const fromSubslots = contributions(computation).filter((goal) => {
    const hasSources = goal.sources !== void 0 && goal.sources.own.length + goal.sources.inherited.length > 0;
    return hasSources && subslots.some((subslot) => subslot === pathOf(goal.expression)?.slot);
  });
  return [...fromRules, ...fromSubslots.flatMap((goal) => throughSubslot(inquiry, goal, wanted))];
}
function throughSubslot(inquiry, goal, wanted) {
  const subslot = pathOf(goal.expression)?.slot;
  const reasons = inquiry.whyNot(goal, wanted);
  if (subslot === void 0 || reasons.length === 0) return [];
  const text = `Its subslot ${subslot.name} gives ${inquiry.listed(goal.values ?? [])}.`;
  return [node(text, inquiry.declaration(subslot, "superslots"), reasons)];
}
function overrides(inquiry, computation, { frame, slot, wanted }) {
  const { own, inherited, overridden, constraints } = computation.sources;
  const held = computation.values ?? [];
  const candidates = (sources) => sources.filter((source) => couldGive(inquiry, source, wanted));
  const yielded = (source, how, reasons) => node(`${sourceName(inquiry, source, slot)} ${how}.`, placeOf(source), reasons);
  const declared = node(`${slot.name} inherits with overrides.`, inquiry.declaration(slot, "inherit-with-overrides"));
  const winner = inherited.find((source) => ruleOf(source));
  const byClass = candidates(overridden).map((source) => {
    const how = `is overridden by ${winner === void 0 ? "a nearer one" : sourceName(inquiry, winner, slot)}`;
    return yielded(source, how, [...inquiry.why(computation), declared]);
  });
  const cutOff = constraints.find((constraint2) => headOf(constraint2) === "no-inheritance");
  const isOverriddenByOwn = inquiry.kb.slotManner(slot).overrides && own.some((source) => inquiry.has(held, source) && !inquiry.has(inherited, source));
  const byFrame = candidates([...own.filter((source) => headOf(source) === ":default"), ...inherited]).flatMap(
    (source) => {
      const goal = sourceGoal(computation, source);
      if (cutOff !== void 0 && goal === void 0)
        return [
          yielded(source, "is shut out", [node(`${inquiry.text(frame)} has (no-inheritance) there.`, placeOf(cutOff))])
        ];
      if (headOf(source) === ":default" && held.length > 0)
        return [yielded(source, `is a default, and gives way to ${inquiry.listed(held)}`, inquiry.why(computation))];
      if (!isOverriddenByOwn || goal && wanted !== void 0 && !inquiry.has(goal.values, wanted)) return [];
      return [
        yielded(source, `is overridden by the frame's own ${inquiry.listed(held)}`, [
          ...inquiry.why(computation),
          declared
        ])
      ];
    }
  );
  return [...byClass, ...byFrame];
}
function ruledOut(inquiry, { rejections = [], sources }, { slot, wanted }) {
  return rejections.flatMap((rejection) => {
    if (rejection.kind !== "constraint" || wanted !== void 0 && !inquiry.has(rejection.values, wanted)) return [];
    const { constraint: constraint2, values } = rejection;
    const offers = [...sources.own, ...sources.inherited].filter((source) => !isAtom(source) && values.some((value) => inquiry.mentions(source, value))).map((source) => node(`${sourceName(inquiry, source, slot)} offered it.`, placeOf(source)));
    return [
      node(
        `the constraint ${inquiry.text(constraint2)} rules out ${inquiry.listed(values)}.`,
        placeOf(constraint2),
        offers
      )
    ];
  });
}
function retractions(inquiry, { frame, slot, wanted }) {
  const facts = inquiry.factsOf(frame, slot);
  const isAbout = (values) => wanted === void 0 ? values.length > 0 : inquiry.has(values, wanted);
  const retraction = facts.find(({ effect, values }) => effect === "retract" && isAbout(values));
  if (retraction) return [node(`${inquiry.listed(retraction.values)} was taken away by also-hasnt.`, retraction.span)];
  const replacement = facts.find(({ effect }) => effect === "replace");
  const earlier = replacement && facts.slice(facts.indexOf(replacement) + 1).find(({ values }) => isAbout(values));
  if (replacement === void 0 || earlier === void 0) return [];
  const before = node(`${inquiry.listed(earlier.values)} was stated before that.`, earlier.span);
  return [
    node(`now-has put ${inquiry.listed(replacement.values)} in the place of what it had.`, replacement.span, [before])
  ];
}

// src/explain/expression-gaps.ts
var ARITHMETIC = /* @__PURE__ */ new Set(["+", "-", "*", "/", "^"]);
function whyNotExpression(inquiry, goal, wanted) {
  const { expression } = goal;
  const path = pathOf(expression);
  const frame = goal.sources?.frame ?? (goal.readsSlot ? path?.frames : void 0);
  const slot = goal.sources?.slot ?? path?.slot;
  if (path?.frames instanceof Sym && wanted instanceof Sym && ["instance-of", "classes", "all-classes"].includes(path.slot.name)) {
    return whyNotMember(inquiry, path.frames, wanted, goal.situation);
  }
  if (frame instanceof Sym && slot) return whySlotLacks(inquiry, goal, { frame, slot, wanted });
  if (path?.slot.name === "instances" || path?.slot.name === "all-instances") {
    if (wanted instanceof Sym && path.frames instanceof Sym)
      return whyNotMember(inquiry, wanted, path.frames, goal.situation);
  }
  if (goal.held !== void 0) return whyNotBranch(inquiry, goal, wanted);
  const found = (isEmpty(goal) ? whyFalse(inquiry, goal) : void 0) ?? whyNotOperands(inquiry, goal, wanted);
  if (found.length > 0 || !isEmpty(goal)) return found;
  return [node(`${inquiry.text(expression)} has no value${loopOf(inquiry, goal)}.`, expression.span)];
}
function loopOf(inquiry, goal) {
  for (let above = goal.parent; above; above = above.parent) {
    const open = above.expression;
    const needsIt = goal.expression.items.some((item) => sameTerm(item, open));
    if (needsIt) return `: it needs ${inquiry.text(open)}, which is what it is being evaluated for`;
  }
  return goal.isPartial ? ", after more work than can be retraced" : "";
}
function whyNotBranch(inquiry, goal, wanted) {
  const { items } = goal.expression;
  const [taken, other] = goal.held ? [items[3], items[5]] : [items[5], items[3]];
  const names = (branch2) => branch2 !== void 0 && wanted !== void 0 && inquiry.mentions(branch2, wanted);
  if (names(other) && !names(taken)) return [guard(inquiry, goal)];
  const branch = branchOf(goal);
  const hadChance = isEmpty(goal) && !names(taken) && !goal.held && (branch === void 0 || branch.held !== void 0);
  const found = [...hadChance ? [guard(inquiry, goal)] : [], ...inquiry.whyNot(branch, wanted)];
  return found.length === 0 && isEmpty(goal) ? [guard(inquiry, goal)] : found;
}
function whyFalse(inquiry, goal) {
  const { expression, children, situation } = goal;
  const head = headOf(expression);
  const operator = operatorOf2(expression);
  const [left, right] = [0, 2].map((index) => operandValue(goal, index));
  if (goal.sides) return [comparison(inquiry, goal)];
  if (head === "not")
    return [node(`${inquiry.text(expression.items[1])} is true.`, expression.span, inquiry.why(children[0]))];
  if (operator === "and") return inquiry.whyNot(children.findLast(isEmpty));
  if (operator === "includes") return inquiry.whyDifferent(operandGoal(goal, expression.items[0]), [right], []);
  if (operator === "is-superset-of") {
    const whole = operandGoal(goal, expression.items[0]);
    const parts = operandGoal(goal, expression.items[2])?.values ?? [right];
    return inquiry.whyDifferent(
      whole,
      parts.filter((part) => !inquiry.has(whole?.values, part)),
      []
    );
  }
  if (["isa", "is", "covers", "is-covered-by"].includes(operator)) {
    const lacking = [0, 2].map((index) => operandGoal(goal, expression.items[index])).find((side) => side && isEmpty(side));
    const [instance, general] = operator === "covers" ? [right, left] : [left, right];
    if (lacking) return inquiry.whyNot(lacking);
    if (general instanceof List) return whyNotDescribed(inquiry, instance, general, situation);
    if (general instanceof Sym && operator !== "is") return whyNotMember(inquiry, instance, general, situation);
  }
  if (["is-true", "all-true", "some-true"].includes(head)) {
    const triples = operandGoal(goal, expression.items[1])?.values ?? [expression.items[1]];
    return triples.slice(0, MAX_FOLLOWED).flatMap((triple) => whyUntrue(inquiry, triple, situation));
  }
  if (/^(try-)?do\b/.test(head) && situation.name === "*Global") {
    return [
      node("No action can be done in the global situation. Enter one first, with (new-situation).", expression.span)
    ];
  }
  if (/^(try-)?do\b/.test(head) || operator.startsWith("&")) {
    const refusals = whyRefused(inquiry, goal);
    if (refusals.length > 0) return refusals;
  }
  return void 0;
}
function whyNotOperands(inquiry, goal, wanted) {
  const { expression, children } = goal;
  const { items } = expression;
  const head = headOf(expression);
  const isFiltered = head === "the" && items.length === 5 && items[1] instanceof Sym;
  const [first, ...rest] = children;
  if (isFiltered && first && !isEmpty(first)) return whyFiltered(inquiry, goal, first, wanted);
  const start = operandGoal(goal, pathOf(expression)?.frames);
  if (start && isEmpty(start)) return inquiry.whyNot(start);
  if (start) {
    const found = rest.flatMap((step) => inquiry.whyNot(step, wanted));
    return found.length > 0 && isEmpty(goal) ? [...found, ...inquiry.why(start)] : found;
  }
  if (QUANTIFIER.test(head)) return whyNotChosen(inquiry, goal, wanted);
  if (ARITHMETIC.has(operatorOf2(expression))) return isEmpty(goal) ? whyNoNumber(inquiry, goal) : [];
  const passesValues = !isEmpty(goal) && (["the", ":set", "in-situation", "in-theory"].includes(head) || items.length === 1 || operatorOf2(expression) === "or");
  const lacking = passesValues ? children : children.filter(isEmpty);
  if (!passesValues && !isEmpty(goal)) return [];
  return lacking.slice(0, MAX_FOLLOWED).flatMap((child) => inquiry.whyNot(child, wanted));
}
function whyFiltered(inquiry, goal, unfiltered, wanted) {
  const className = goal.expression.items[1];
  const values = unfiltered.values ?? [];
  if (wanted !== void 0 && inquiry.has(values, wanted))
    return whyNotMember(inquiry, wanted, className, goal.situation);
  if (!isEmpty(goal)) return inquiry.whyNot(unfiltered, wanted);
  const text = `${inquiry.text(unfiltered.expression)} has only ${inquiry.listed(values)}, and none is ${withArticle(className)}.`;
  const reasons = values.slice(0, 2).flatMap((value) => whyNotMember(inquiry, value, className, goal.situation));
  return [node(text, goal.expression.span, [...reasons, ...inquiry.why(unfiltered)])];
}
function whyNotChosen(inquiry, goal, wanted) {
  const { items } = goal.expression;
  const members = operandGoal(goal, items[items[1] instanceof Sym && items[1].isVariable ? 3 : 1]);
  if (members && isEmpty(members)) return inquiry.whyNot(members, wanted);
  const failed = goal.children.filter(isEmpty);
  const concerned = failed.filter(({ expression }) => wanted !== void 0 && inquiry.mentions(expression, wanted));
  if (concerned.length > 0) return concerned.flatMap((test) => inquiry.whyNot(test));
  if (isEmpty(goal)) return failed.slice(0, MAX_FOLLOWED).flatMap((test) => inquiry.whyNot(test));
  const givesMembers = !headOf(goal.expression).startsWith("forall");
  return givesMembers ? inquiry.whyNot(members, wanted) : failed.slice(0, MAX_FOLLOWED).flatMap((test) => inquiry.whyNot(test));
}
function whyNoNumber(inquiry, goal) {
  const empty = goal.children.filter(isEmpty);
  if (empty.length > 0) return empty.flatMap((operand) => inquiry.whyNot(operand));
  const odd = itemsOf(goal.expression).findIndex(
    (_, index) => index % 2 === 0 && !isNumber(inquiry.resolve(operandValue(goal, index)))
  );
  if (odd < 0 || loopOf(inquiry, goal) !== "") return [];
  const text = `${inquiry.text(goal.expression)} has no value, as ${inquiry.text(operandValue(goal, odd))} is not a number.`;
  return [node(text, goal.expression.span, inquiry.why(operandGoal(goal, goal.expression.items[odd])))];
}

// src/explain/explain.ts
var MAX_GOALS_VISITED = 2e3;
var MAX_DEPTH2 = 120;
var Explainer = class extends Inquiry {
  constructor() {
    super(...arguments);
    this.asked = /* @__PURE__ */ new Map();
    this.visited = 0;
    this.depth = 0;
  }
  why(goal, value) {
    if (!goal?.values?.length) return [];
    return this.once(
      goal,
      `why ${value === void 0 ? "" : this.text(value)}`,
      () => whyExpression(this, this.lookedUp(goal) ?? goal, value)
    );
  }
  whyNot(goal, wanted) {
    if (goal?.values === void 0 || (wanted === void 0 ? goal.values.length > 0 : this.has(goal.values, wanted)))
      return [];
    return this.once(
      goal,
      `not ${wanted === void 0 ? "" : this.text(wanted)}`,
      () => whyNotExpression(this, this.lookedUp(goal) ?? goal, wanted)
    );
  }
  whyDifferent(goal, lacked, extra) {
    return goal ? whyDifferent(this, goal, lacked, extra) : [];
  }
  once(goal, question, answer) {
    const answers = this.asked.get(goal) ?? /* @__PURE__ */ new Map();
    this.asked.set(goal, answers);
    const known = answers.get(question);
    if (known) return known.map((each) => ({ ...each, children: [] }));
    this.visited++;
    if (this.visited > MAX_GOALS_VISITED) return [];
    if (this.depth > MAX_DEPTH2) return [node("the reasons go on, deeper than is shown.", goal.expression.span)];
    answers.set(question, []);
    this.depth++;
    const found = answer();
    this.depth--;
    answers.set(question, found);
    return found;
  }
};
function explainLast(engine, trace, { missing = [], unexpected = [], error } = {}) {
  const { root } = trace;
  if (root === void 0 || isLimit(error)) return [];
  const explain = () => {
    const inquiry = new Explainer(engine, trace);
    if (error) return whyError(inquiry, root, error.code);
    const present = missing.filter((value) => inquiry.has(root.values, value));
    if (present.length > 0 && present.length === missing.length && unexpected.length === 0) {
      const values = root.values?.filter((value) => present.some((wanted) => inquiry.fits(value, wanted))) ?? [];
      return [
        node(
          `the answer has ${inquiry.listed(values)}.`,
          void 0,
          values.flatMap((value) => inquiry.why(root, value))
        )
      ];
    }
    return missing.length + unexpected.length === 0 ? inquiry.account(root) : whyDifferent(inquiry, root, missing, unexpected);
  };
  try {
    return withoutRepeats(trace.aside(() => engine.tentatively(explain)));
  } catch (thrown) {
    if (!(thrown instanceof KmError) || thrown.code === "stack-overflow") throw thrown;
    return [node(`the reason could not be found: ${thrown.message}`, thrown.details.span)];
  }
}

export {
  compareGraphs,
  readablePart,
  printedValues,
  labelIn,
  Sketch,
  withGraph,
  brief,
  Trace,
  explainLast
};
