import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  kbHost,
  loadText,
  lookUp
} from "./chunk-J53XUTL3.js";
import {
  CompareError,
  Labels,
  canonicalValues,
  isLispFile,
  stemOf,
  unreadable
} from "./chunk-3VFKKD7G.js";
import {
  groupBy
} from "./chunk-CH722KQD.js";
import {
  List,
  NIL,
  NO_CHANGES,
  Sym,
  changesBetween,
  createEngine,
  isConstraint,
  isLimit,
  isNumber,
  isReservedWord,
  itemsOf,
  list,
  nameOf,
  parseNumber,
  placeAt,
  printTerm,
  readAll,
  sym,
  toDouble
} from "./chunk-DRBZA7CA.js";

// src/run/unchecked.ts
var UNCHECKED_CODES = [
  "errors-off",
  "empty-suite",
  "all-skipped",
  "cannot-fail",
  "stale-todo",
  "unchecked-error"
];
function strictly(problem) {
  return UNCHECKED_CODES.some((code) => code === problem.code) ? { ...problem, severity: "error" } : problem;
}
function isOurRefusal({ code }) {
  return code === "needs-lisp" || code === "unsupported";
}
var ALL_SKIPPED = {
  severity: "warning",
  code: "all-skipped",
  message: "Every test is skipped, so this run checks nothing.",
  fix: "Take the skip mark off at least one."
};
function errorsOffWarnings(kb) {
  const origin = kb.errorsSwitchedOff();
  if (origin === void 0) return [];
  return [
    {
      severity: "warning",
      code: "errors-off",
      message: "*ON-ERROR* is left at IGNORE, so no error after this point is reported.",
      fix: "Remove this, or put (SETQ *ON-ERROR* 'ABORT) after the forms that need it.",
      ...placeAt(origin.span)
    }
  ];
}

// src/scenario/forms.ts
var THING = sym("Thing");
var INSTANCE_OF = sym("instance-of");
var INSTANCES = sym("instances");
var NEW_SITUATION = list([sym("new-situation")]);
var NEXT_SITUATION = list([sym("next-situation")]);
function form(...items) {
  return list(items.map((item) => typeof item === "string" ? sym(item) : item));
}
function slotOf(slot, frame, className) {
  return className ? form("the", className, slot, "of", frame) : form("the", slot, "of", frame);
}
function pair(slot, values) {
  return list([slot, list(values)]);
}
function anInstance(className, pairs = []) {
  return pairs.length === 0 ? form("a", className) : form("a", className, "with", ...pairs);
}
function headOf(term) {
  return nameOf(itemsOf(term)[0]);
}
function operatorOf(term) {
  return nameOf(itemsOf(term)[1]);
}
function readPair(term) {
  const [slot, values, extra] = itemsOf(term);
  const isPair = slot instanceof Sym && values instanceof List && extra === void 0 && !isReservedWord(slot);
  return isPair ? { slot, values: values.items.filter((value) => !isTag(value)) } : void 0;
}
function readDescription(term) {
  const [, className, ...rest] = itemsOf(term);
  if (!/^(a|a\+|the\+|must-be-a|mustnt-be-a|the-class|a-prototype)$/.test(headOf(term))) return void 0;
  return className instanceof Sym ? { className, pairs: rest.filter(readPair) } : void 0;
}
function isTag(term) {
  return term instanceof Sym && term.isTag;
}
function isNamedInstance(term) {
  return term instanceof Sym && /^\*.*[^*]$/.test(term.name);
}
function partsOf(terms, found = []) {
  for (const term of terms) {
    if (term !== NIL) found.push(term);
    if (term instanceof List) partsOf(term.items, found);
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
function replaced(term, replacements) {
  if (term instanceof List) return list(term.items.map((item) => replaced(item, replacements)));
  return replacements.get(term) ?? term;
}
function distinctBy(items, termOf) {
  const byText = /* @__PURE__ */ new Map();
  for (const item of items) {
    const text = printTerm(termOf(item));
    if (!byText.has(text)) byText.set(text, item);
  }
  return [...byText.values()];
}
function distinct(terms) {
  return distinctBy(terms, (term) => term);
}
function canBeWritten(value) {
  return value instanceof List ? value.items.every(canBeWritten) : !(value instanceof Sym && value.isAnonymous);
}

// src/scenario/scenario.ts
var EMPTY = { setting: [], individuals: /* @__PURE__ */ new Map(), facts: [], actions: [] };
var ANY_NUMBER = sym("?number");
var DISTINCT_NUMBERS = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
function individualNamed(number) {
  return sym(`*Individual-${number}`);
}
var SUBJECT = individualNamed(0);
function about(classes, setting = []) {
  return { ...EMPTY, setting, individuals: /* @__PURE__ */ new Map([[SUBJECT, classes]]) };
}
function valuesOf({ facts }, frame, slot) {
  return facts.filter((fact2) => fact2.frame === frame && fact2.slot === slot).map(({ value }) => value);
}
function withClasses(scenario, individual, classes) {
  return { ...scenario, individuals: new Map(scenario.individuals).set(individual, classes) };
}
function withValues(scenario, frame, slot, sketches) {
  const individuals = new Map(scenario.individuals);
  const facts = scenario.facts.filter((fact2) => fact2.frame !== frame || fact2.slot !== slot);
  const usedNumbers = new Set(partsOf(facts.map(({ value }) => value)));
  let count = individuals.size;
  const unusedNumber = () => {
    const number = DISTINCT_NUMBERS.find((each) => !usedNumbers.has(each)) ?? 50 + usedNumbers.size;
    usedNumbers.add(number);
    return number;
  };
  const realize = (sketch) => {
    if (sketch === ANY_NUMBER) return unusedNumber();
    const description = readDescription(sketch);
    if (description === void 0) return headOf(sketch).startsWith(":") ? list(itemsOf(sketch).map(realize)) : sketch;
    while (individuals.has(individualNamed(count)) || count === 0) count++;
    const individual = individualNamed(count);
    individuals.set(individual, [description.className]);
    for (const { slot: slot2, values } of description.pairs.flatMap((each) => readPair(each) ?? [])) {
      if (slot2 === INSTANCE_OF) individuals.set(individual, distinct([description.className, ...namesIn(values)]));
      else add(individual, slot2, values);
    }
    return individual;
  };
  const add = (holder, link, values) => {
    for (const sketch of values) {
      const value = realize(sketch);
      facts.push({ frame: holder, slot: link, value });
    }
  };
  add(frame, slot, sketches);
  return withoutOrphans({ ...scenario, individuals, facts });
}
function sketchOf(scenario, value, outer = [SUBJECT]) {
  const classes = value instanceof Sym && !outer.includes(value) ? scenario.individuals.get(value) : void 0;
  if (classes === void 0) return value;
  const pairs = pairsOf(scenario, value, (inner) => sketchOf(scenario, inner, [...outer, value]));
  const [first = THING, ...others] = classes;
  return anInstance(first, others.length > 0 ? [pair(INSTANCE_OF, others), ...pairs] : pairs);
}
function withoutOrphans(scenario, alsoKept = []) {
  const { individuals, facts, setting, actions } = scenario;
  const kept = namesIn([SUBJECT, ...alsoKept, ...setting, ...actions]);
  for (const { frame } of facts) if (!individuals.has(frame)) kept.add(frame);
  for (const name of kept) {
    for (const { frame, value } of facts) if (frame === name) namesIn([value], kept);
  }
  return {
    ...scenario,
    individuals: new Map([...individuals].filter(([name]) => kept.has(name))),
    facts: facts.filter(({ frame }) => kept.has(frame))
  };
}
function pairsOf({ facts }, frame, written = (value) => value) {
  const own = facts.filter((fact2) => fact2.frame === frame && fact2.slot !== INSTANCES);
  return [...groupBy(own, ({ slot }) => slot)].map(
    ([slot, group]) => pair(
      slot,
      group.map(({ value }) => written(value))
    )
  );
}
function stepsOf(scenario) {
  const { setting, individuals, facts, actions, isAnonymous } = scenario;
  const ownFrames = facts.map(({ frame }) => frame).filter((frame) => !individuals.has(frame));
  const frames = [.../* @__PURE__ */ new Set([...[...individuals.keys()].reverse(), ...ownFrames])];
  const assertions = frames.flatMap((frame) => {
    const classes = individuals.get(frame) ?? [];
    const pairs = [...classes.length > 0 ? [pair(INSTANCE_OF, classes)] : [], ...pairsOf(scenario, frame)];
    return pairs.length === 0 || isAnonymous && frame === SUBJECT ? [] : [form(frame, "has", ...pairs)];
  });
  return [...setting, ...assertions, ...actions];
}
function asked(scenario, question) {
  if (!scenario.isAnonymous) return question;
  const [first = THING, ...others] = scenario.individuals.get(SUBJECT) ?? [];
  const classes = others.length > 0 ? [pair(INSTANCE_OF, others)] : [];
  const subject = /* @__PURE__ */ new Map([[SUBJECT, anInstance(first, [...classes, ...pairsOf(scenario, SUBJECT)])]]);
  return { before: question.before.map((each) => replaced(each, subject)), query: replaced(question.query, subject) };
}
function scriptOf(scenario, question) {
  const { before, query } = asked(scenario, question);
  return { steps: [...stepsOf(scenario), ...before], query };
}
function scenarioFrom(forms) {
  const setting = [];
  const facts = [];
  const actions = [];
  for (const each of forms) {
    const [frame, , ...rest] = itemsOf(each);
    const pairs = rest.flatMap((item) => readPair(item) ?? []);
    const isPlainAssertion = operatorOf(each) === "has" && isNamedInstance(frame) && pairs.length === rest.length;
    if (actions.length > 0 || !isPlainAssertion) {
      (facts.length === 0 ? setting : actions).push(each);
      continue;
    }
    for (const { slot, values } of pairs) facts.push(...values.map((value) => ({ frame, slot, value })));
  }
  return { ...EMPTY, setting, facts, actions };
}
function isMadeUp({ name }) {
  return name.startsWith("*Individual-");
}

// src/scenario/fillings.ts
var ARITHMETIC = /^([-+*/^]|[<>]=?)$/;
var NUMERIC_SLOTS = /^(sum|min|max|average|product|difference|quotient|abs|floor|sqrt|exp|log)$/;
var STRUCTURE_WORDS = /^(the[123N]|forall-(seq|bag)2?|reverse|append|elements|(seq|bag)-length)$/;
var COUNTING = /^(at-least|at-most|exactly)$/;
var COUNTING_WORDS = /^(number|(seq|bag)-length|at-least|at-most|exactly|theN(th)?|LENGTH|NTH)$/;
var TRUE = sym("t");
var MOST_VALUES = 130;
var NEAR = 3;
function numberTerm(value) {
  const rounded = Number.isInteger(value) ? value : Number(value.toPrecision(6));
  return Number.isSafeInteger(rounded) ? rounded : parseNumber(String(rounded)) ?? 0;
}
function numbersAround(bounds) {
  const sizes = bounds.map(toDouble);
  const between = sizes.slice(1).map((size, index) => (size + sizes[index]) / 2);
  const near = bounds.flatMap((bound, index) => {
    const size = sizes[index];
    const margin = Number.isInteger(size) ? 1 : Math.abs(size) / 10;
    return [bound, numberTerm(size + margin), numberTerm(size - margin)];
  });
  const [first] = between;
  const firstBetween = first === void 0 ? [] : [numberTerm(Math.round(first)), numberTerm(first)];
  return distinct([...firstBetween, ...near, ...between.map(numberTerm)]);
}
function countsIn(parts) {
  if (!parts.some((part) => COUNTING_WORDS.test(nameOf(part)))) return [];
  return [
    ...new Set(parts.filter((part) => typeof part === "number" && part >= 0 && part < MOST_VALUES))
  ];
}
function meeting(expressions) {
  const values = expressions.flatMap(sketchesFor);
  const hasOwnValue = expressions.some((expression) => !(expression instanceof List) || headOf(expression) === "a");
  const given = expressions.filter((expression) => headOf(expression) !== "must-be-a");
  return hasOwnValue ? given.flatMap(sketchesFor) : values;
}
function sketchesFor(expression) {
  if (expression instanceof Sym && expression.name === "Self") return [SUBJECT];
  if (!(expression instanceof List)) {
    return [
      expression instanceof Sym && (expression.isVariable || expression.isAnonymous) ? anInstance(THING) : expression
    ];
  }
  const [, first, second] = expression.items;
  const head = headOf(expression);
  const description = head === "mustnt-be-a" ? void 0 : readDescription(expression);
  if (description) {
    const pairs = description.pairs.flatMap((each) => readPair(each) ?? []);
    const met = pairs.map(({ slot, values }) => pair(slot, meeting(values)));
    return [
      anInstance(
        description.className,
        met.filter(({ items }) => items[1] !== NIL)
      )
    ];
  }
  if (COUNTING.test(head) && typeof first === "number" && second instanceof Sym) {
    return Array(Math.max(0, Math.min(first, MOST_VALUES))).fill(anInstance(second));
  }
  if (head === "possible-values") return first === void 0 ? [] : sketchesFor(first);
  if (head === "constraint") return [partsOf([expression]).find(isNumber) ?? anInstance(THING)];
  if (/^:(seq|bag|pair|args|triple)$/.test(head)) {
    return [list([expression.items[0], ...expression.items.slice(1).flatMap(sketchesFor)])];
  }
  return operatorOf(expression) === "==" ? sketchesFor(second ?? NIL) : [];
}
var Clues = class {
  constructor(texts, guide) {
    this.parts = partsOf(texts);
    this.numbers = distinct(this.parts.filter(isNumber));
    const isConstant = (part) => typeof part === "string" || isNamedInstance(part) && !isMadeUp(part);
    this.constants = [.../* @__PURE__ */ new Set([...this.parts.filter(isConstant), ...this.parts.flatMap(comparedWord)])];
    this.classes = classesIn(this.parts, guide);
    this.slots = [...new Set(this.parts.flatMap((part) => readSlot(part) ?? []))];
  }
};
function comparedWord(term) {
  if (!/^(\/?=|includes|subsumes)$/.test(operatorOf(term))) return [];
  const isWord = (side) => side instanceof Sym && /^[a-z]/i.test(side.name) && !isBound(side);
  return itemsOf(term).filter((side, index) => index !== 1 && isWord(side));
}
function isBound(name) {
  return isReservedWord(name) || /^(Self|TheValues?)$/.test(name.name);
}
function classesIn(parts, guide) {
  return [...new Set(parts.flatMap((part) => namedClass(part) ?? (guide.isClass(part) ? part : [])))];
}
function namedClass(term) {
  const items = itemsOf(term);
  const isFiltered = headOf(term) === "the" && nameOf(items[3]) === "of";
  const isThird = operatorOf(term) === "isa" || COUNTING.test(headOf(term));
  const name = readDescription(term)?.className ?? (isFiltered ? items[1] : void 0) ?? (isThird ? items[2] : void 0);
  return name instanceof Sym ? name : void 0;
}
function readSlot(term) {
  const items = itemsOf(term);
  const slot = headOf(term) === "the" && nameOf(items.at(-2)) === "of" ? items.at(-3) : void 0;
  const step = slot instanceof List ? slot.items[0] : slot;
  return step instanceof Sym ? step : void 0;
}
function kindNeeded(around, slot) {
  const reading = readSlot(around);
  const words = [headOf(around), operatorOf(around), reading?.name ?? ""];
  if (words.some((word) => STRUCTURE_WORDS.test(word))) return "structure";
  if (ARITHMETIC.test(operatorOf(around)) || NUMERIC_SLOTS.test(reading?.name ?? "")) return "number";
  if (/^(\/?=|includes)$/.test(operatorOf(around))) return itemsOf(around).some(isNumber) ? "number" : "constant";
  if (reading === slot) return namedClass(around) && "instance";
  return reading || /^(isa|is)$/.test(operatorOf(around)) ? "instance" : void 0;
}
function instancesFor(slot, { classes, slots }, guide) {
  const range = guide.rangeOf(slot);
  const readers = slots.filter((other) => other !== slot).slice(0, NEAR);
  const named = classes.slice(0, 8);
  const likely = [...named.slice(0, 2), ...range, ...readers.flatMap((other) => guide.domainOf(other)), THING];
  const givers = readers.flatMap((other) => guide.giversOf(other).slice(0, 4));
  const relatives = [...named.slice(0, 3), ...range].flatMap((name) => {
    const parents = guide.parentsOf(name);
    const siblings = parents.slice(0, 1).flatMap((parent) => guide.childrenOf(parent).slice(0, 2));
    return [...parents, ...guide.childrenOf(name).slice(0, 3), ...siblings];
  });
  const own = [...named.slice(0, 2), ...range].flatMap((name) => guide.namedInstancesOf(name).slice(0, 3));
  const made = [.../* @__PURE__ */ new Set([...likely, ...named, ...givers, ...relatives])].map((name) => anInstance(name));
  const singles = [...made, ...own].map((value) => [value]);
  const twins = singles.slice(0, 2).map(([value]) => [value, value]);
  return singles.toSpliced(3, 0, ...twins);
}
function structuresFor({ parts, constants, numbers }, instance) {
  const lengths = [.../* @__PURE__ */ new Set([3, ...countsIn(parts).flatMap((count) => [count, count + 1]), 1])].filter((n) => n > 0);
  const repeated = (head, length, item) => [
    form(head, ...Array(length).fill(item))
  ];
  const heads = parts.some((part) => /bag/.test(nameOf(part))) ? [":bag", ":seq"] : [":seq", ":bag"];
  const mixed = [numbersAround(numbers).slice(0, 6), constants.slice(0, 4)].filter((items) => items.length > 0);
  return [
    ...lengths.flatMap((length) => [ANY_NUMBER, instance].map((item) => repeated(heads[0], length, item))),
    ...mixed.flatMap((items) => [items, items.toReversed()]).map((items) => [list([sym(heads[0]), ...items])]),
    ...constants.slice(0, 4).map((unit) => [list([sym(":pair"), ANY_NUMBER, unit])]),
    ...[ANY_NUMBER, instance].flatMap((item) => [repeated(":pair", 2, item), repeated(heads[1], 3, item)])
  ];
}
function interleaved(lists) {
  const longest = Math.max(0, ...lists.map(({ length }) => length));
  return Array.from({ length: longest }, (_, index) => lists.flatMap((each) => each.slice(index, index + 1))).flat();
}
function fillingsFor(slot, around, texts, guide) {
  const clues = new Clues([...around.slice(0, NEAR), ...texts, ...around.slice(NEAR)], guide);
  const described = clues.parts.flatMap((part) => {
    const found = readPair(part);
    return found?.slot === slot ? [meeting(found.values), ...found.values.map((value) => meeting([value]))] : [];
  });
  const instances = instancesFor(slot, clues, guide);
  const [[instance]] = instances;
  const constants = [...clues.constants.slice(0, 10), ...guide.examplesOf(slot), TRUE, sym("*Other")];
  const numbers = [ANY_NUMBER, ...numbersAround(clues.numbers.slice(0, 8)), 0, 1, -3, 1e3, numberTerm(2.5)];
  const byKind = {
    instance: instances,
    constant: constants.map((value) => [value]),
    number: numbers.map((value) => [value]),
    structure: structuresFor(clues, instance)
  };
  const takesNumbers = guide.rangeOf(slot).some(({ name }) => name === "Number" || name === "Integer");
  const needed = around.slice(0, NEAR + 2).map((each) => kindNeeded(each, slot));
  const kind = takesNumbers ? "number" : needed.find(Boolean);
  const counts = [
    2,
    ...countsIn(clues.parts).slice(0, 3).flatMap((count) => [count, count + 1])
  ];
  const item = kind === "number" ? ANY_NUMBER : instance;
  const several = counts.map((count) => Array(count).fill(item));
  const together = [clues.constants.slice(0, 2), clues.constants.slice(0, 6)];
  const bags = kind === "number" ? [[form(":bag", ANY_NUMBER, ANY_NUMBER, ANY_NUMBER)]] : [];
  const likely = kind ? byKind[kind].slice(0, 8) : [];
  const words = clues.parts.map(nameOf);
  const callsLisp = words.includes("FUNCTION");
  const hasNumbers = clues.numbers.length > 0 || words.some((word) => ARITHMETIC.test(word) || NUMERIC_SLOTS.test(word));
  const hasStructures = words.some((word) => STRUCTURE_WORDS.test(word) || /^(:seq|:bag|:pair|sum)$/.test(word));
  const others = interleaved([
    byKind.instance,
    byKind.constant,
    takesNumbers || hasNumbers || callsLisp ? [...byKind.number, [ANY_NUMBER, ANY_NUMBER]] : [],
    several,
    together,
    hasStructures || callsLisp ? [...bags, ...byKind.structure] : []
  ]);
  const all = [...described.slice(0, 4), ...likely, ...described, ...others].filter(({ length }) => length > 0);
  return distinctBy(all, (filling) => list(filling));
}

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
  constructor(kb, { query, values, made, steps = [], labels = new Labels(kb) }) {
    this.kb = kb;
    this.reached = /* @__PURE__ */ new Map();
    this.instances = [];
    this.links = /* @__PURE__ */ new Map();
    this.idCounts = /* @__PURE__ */ new Map();
    this.labels = labels;
    this.inQuery = namesIn([query]);
    this.inAnswer = new Set(this.instancesAmong(namesIn(values)));
    this.answerLabels = this.labelsFor(values);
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
    if (!this.kb.isGenerated(name)) return printTerm(name);
    const label = this.labels.labelOf(name)?.name ?? this.answerLabels.get(name);
    return label ?? `a ${printTerm(this.kb.classesOf(name)[0] ?? THING)}`;
  }
  /** The labels under which a report prints the answer, without their comments. */
  labelsFor(values) {
    try {
      const printed = canonicalValues(values, this.labels);
      return new Map(printed.map(({ position, text }) => [values[position], text.replace(/ #\|.*/s, "")]));
    } catch (tooLarge) {
      if (tooLarge instanceof CompareError) return /* @__PURE__ */ new Map();
      throw tooLarge;
    }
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
  wholeGraph(steps) {
    return this.gather({ steps })?.graph ?? { instances: [], links: [], omitted: 0 };
  }
  /** With the values that should not be there marked as new, and the missing ones added as gone. */
  failureGraph({ unexpected = [], diff = [] }, labels) {
    const gathering = this.gather({ labels }, unexpected);
    const query = this.last?.query;
    this.last = void 0;
    if (gathering === void 0 || query === void 0) return void 0;
    const { graph } = gathering;
    const asked2 = askedSlot(query, gathering);
    const wrongIds = new Set(unexpected.map((value) => gathering.idOf(value)));
    const wrongTexts = new Set(unexpected.map((value) => printTerm(value)));
    const missing = diff.filter(({ kind }) => kind === "missing").map(({ text }) => text);
    const elsewhere = new Map(
      graph.instances.flatMap(({ id, title, isInAnswer }) => isInAnswer ? [] : [[title, id]])
    );
    const isInstance = (text) => elsewhere.has(text) || LOOKS_LIKE_INSTANCE.test(text) || text.startsWith("*") && [...wrongIds].some(Boolean);
    const markFacts = ({ id, facts }) => {
      if (asked2 === void 0 || id !== asked2.holder) return facts;
      const { slot } = asked2;
      const lacking = missing.filter((text) => !isInstance(text)).map((value) => ({ slot, value, mark: "gone" }));
      const isWrong = (fact2) => fact2.slot === slot && wrongTexts.has(fact2.value);
      return [...lacking, ...facts.map((fact2) => isWrong(fact2) ? { ...fact2, mark: "new" } : fact2)];
    };
    const instances = graph.instances.map(
      (each) => ({ ...each, facts: markFacts(each), mark: wrongIds.has(each.id) ? "new" : "same" })
    );
    const isWrongLink = ({ from, slot, to }) => slot === asked2?.slot && wrongIds.has(to) && from === (asked2.holder ?? from);
    const links = graph.links.map((link) => isWrongLink(link) ? { ...link, mark: "new" } : link);
    if (asked2?.holder === void 0) return readablePart({ ...graph, instances, links });
    for (const [index, title] of missing.filter(isInstance).entries()) {
      const id = elsewhere.get(title) ?? `(missing ${index})`;
      if (!elsewhere.has(title)) {
        instances.push({ id, title, facts: [], isInAnswer: false, parent: asked2.holder, mark: "gone" });
      }
      links.push({ from: asked2.holder, slot: asked2.slot, to: id, mark: "gone" });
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

// src/workspace/workspace.ts
var Workspace = class {
  /** `paths` are absolute, and in the order of loading. */
  constructor(files, paths, options = {}) {
    this.files = files;
    this.options = options;
    /** The times that `load-kb` has asked for a file since the KB was loaded, or `reset`. */
    this.lookups = [];
    this.problems = [];
    /** Every text that was loaded, those that `load-kb` asked for included, in order. */
    this.sources = [];
    this.loaded = [];
    this.engine = createEngine(kbHost(() => this.files, { onLookup: (lookup) => this.lookups.push(lookup) }));
    files.expect(paths);
    const known = new Map(options.like?.loaded.map((file) => [file.path, file]));
    for (const path of paths) this.load(this.read(path, known.get(path)));
    this.start = this.finishLoad();
  }
  /** The listed files that could be read, in order. */
  get listed() {
    return this.loaded.flatMap(({ source, reading }) => source ? [{ source, reading }] : []);
  }
  /** The times that `load-kb` asked for a file while the KB was loaded. */
  get lookupsOfLoad() {
    return this.loaded.flatMap(({ lookups }) => lookups);
  }
  /** Takes back all that has been done with the engine since the KB was loaded. */
  reset() {
    this.engine.rollback(this.start);
    this.lookups = [];
  }
  /** What the loaded KB holds. This resets the engine. */
  contents() {
    this.reset();
    this.contentsAtStart ??= this.engine.contents();
    return this.contentsAtStart;
  }
  /** Like `reload`, and says what came to differ. */
  follow(files, paths) {
    const before = this.contents();
    const oldSources = this.sources;
    this.reload(files, paths);
    const after = this.contents();
    return {
      changes: after === before ? NO_CHANGES : changesBetween(before, after),
      gone: textsOnlyIn(oldSources, this.sources),
      arrived: textsOnlyIn(this.sources, oldSources)
    };
  }
  /** Brings the KB to what these files hold: rolls back to before the first that differs, and loads on from there. */
  reload(files, paths) {
    if (!this.options.followsEdits) throw new TypeError("This workspace was not made to follow edits.");
    this.unpatch();
    this.reset();
    this.files = files;
    files.expect(paths);
    const known = new Map(this.loaded.map((file) => [file.path, file]));
    const listed = paths.map((path) => this.read(path, known.get(path)));
    let kept = 0;
    while (kept < this.loaded.length && this.stillHolds(this.loaded[kept], listed[kept])) kept++;
    if (kept === listed.length && kept === this.loaded.length) return;
    this.engine.rollback(this.loaded[kept]?.before ?? this.start);
    this.loaded.length = kept;
    for (const file of listed.slice(kept)) this.load(file);
    this.start = this.finishLoad();
  }
  /** Brings the KB to what `files` hold, by the patch that a `Patcher` gave for `edited`. It replaces any earlier patch. */
  patch(files, edited, patch) {
    this.unpatch();
    this.reset();
    this.unpatched = { start: this.start, sources: this.sources };
    this.files = files;
    this.engine.applyPatch(patch);
    this.sources = this.sources.map((source) => source.file === edited.file ? edited : source);
    this.contentsAtStart = void 0;
    this.start = this.engine.checkpoint();
  }
  unpatch() {
    if (this.unpatched === void 0) return;
    this.start = this.unpatched.start;
    this.sources = this.unpatched.sources;
    this.unpatched = void 0;
    this.contentsAtStart = void 0;
  }
  /** A file whose text is as it was keeps its terms. */
  read(path, known) {
    try {
      const source = this.files.read(path);
      if (known?.source?.text === source.text) return { path, source: known.source, reading: known.reading };
      const keepsTerms = (this.options.followsEdits || this.options.keepsTerms) && !isLispFile(path);
      return { path, source, reading: keepsTerms ? readAll(source) : void 0 };
    } catch (error) {
      return { path, problem: unreadable(error, path, this.files.cwd) };
    }
  }
  /** True if loading the file again, at the same point, is sure to go as it did. */
  stillHolds(loaded, now) {
    if (loaded.source === void 0 || loaded.source !== now?.source) return false;
    if (loaded.problems.some(isLimit)) return false;
    return loaded.lookups.every((lookup) => {
      const again = lookUp(this.files, lookup.name, lookup.from);
      return again.path === lookup.path && again.source?.text === lookup.source?.text && !again.error && !lookup.error;
    });
  }
  load(file) {
    const { source, reading, problem } = file;
    const { seconds, followsEdits } = this.options;
    const before = followsEdits ? this.engine.checkpoint() : void 0;
    const problems = source ? loadText(this.engine, source, { seconds, reading }) : [];
    this.loaded.push({ ...file, before, problems: problem ? [problem] : problems, lookups: this.lookups });
    this.lookups = [];
  }
  finishLoad() {
    const { loaded } = this;
    this.problems = loaded.flatMap(({ problems }) => problems);
    this.sources = loaded.flatMap((file) => [file, ...file.lookups]).flatMap(({ source }) => source ?? []);
    this.contentsAtStart = void 0;
    return this.engine.checkpoint();
  }
};
function textsOnlyIn(sources, others) {
  const texts = new Map(others.map(({ file, text }) => [file, text]));
  return sources.filter(({ file, text }) => texts.get(file) !== text);
}

export {
  strictly,
  isOurRefusal,
  ALL_SKIPPED,
  errorsOffWarnings,
  compareGraphs,
  readablePart,
  THING,
  INSTANCE_OF,
  INSTANCES,
  NEW_SITUATION,
  NEXT_SITUATION,
  form,
  slotOf,
  pair,
  anInstance,
  headOf,
  operatorOf,
  readPair,
  readDescription,
  isTag,
  isNamedInstance,
  partsOf,
  namesIn,
  replaced,
  distinctBy,
  distinct,
  canBeWritten,
  EMPTY,
  ANY_NUMBER,
  SUBJECT,
  about,
  valuesOf,
  withClasses,
  withValues,
  sketchOf,
  withoutOrphans,
  stepsOf,
  asked,
  scriptOf,
  scenarioFrom,
  isMadeUp,
  numberTerm,
  countsIn,
  meeting,
  classesIn,
  readSlot,
  interleaved,
  fillingsFor,
  Sketch,
  withGraph,
  Workspace
};
