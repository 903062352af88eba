import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  List,
  NIL,
  Sym,
  groupBy,
  isNumber,
  isReservedWord,
  itemsOf,
  list,
  nameOf,
  parseNumber,
  printTerm,
  sym,
  toDouble
} from "./chunk-ZNX6LSGB.js";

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

// src/common/interleaved.ts
function interleaved(lists) {
  const longest = Math.max(0, ...lists.map(({ length }) => length));
  return Array.from({ length: longest }, (_, index) => lists.flatMap((each) => each.slice(index, index + 1))).flat();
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
  return facts.filter((fact) => fact.frame === frame && fact.slot === slot).map(({ value }) => value);
}
function withClasses(scenario, individual, classes) {
  return { ...scenario, individuals: new Map(scenario.individuals).set(individual, classes) };
}
function withValues(scenario, frame, slot, sketches) {
  const individuals = new Map(scenario.individuals);
  const facts = scenario.facts.filter((fact) => fact.frame !== frame || fact.slot !== slot);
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
  const own = facts.filter((fact) => fact.frame === frame && fact.slot !== INSTANCES);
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

export {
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
  interleaved,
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
  fillingsFor
};
