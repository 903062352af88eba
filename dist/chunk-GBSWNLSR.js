import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  INSTANCE_OF,
  NEW_SITUATION,
  SUBJECT,
  THING,
  distinct,
  form,
  headOf,
  isNamedInstance,
  namesIn,
  partsOf,
  readSlot,
  replaced,
  slotOf,
  stepsOf,
  withClasses,
  withoutOrphans
} from "./chunk-SAO5D23Z.js";
import {
  Sym,
  groupBy,
  itemsOf,
  sym
} from "./chunk-ZNX6LSGB.js";

// src/scenario/aim.ts
function question(query, before = []) {
  return { before, query };
}

// src/scenario/questions.ts
var MOST_INDIVIDUALS_ASKED = 4;
var ACTION_LISTS = /^(add|del|pcs|ncs)-list$/;
var IT = sym("It");
function isInstance(value) {
  return value instanceof Sym && (value.isAnonymous || isNamedInstance(value));
}
function holdsInstance(value) {
  return headOf(value).startsWith(":") && partsOf([value]).some(isInstance);
}
function openings(query, values) {
  const heads = new Set(values.filter(holdsInstance).map(headOf));
  const opened = [...heads].flatMap((head) => {
    if (head === ":seq" || head === ":bag") return [slotOf(sym("elements"), query)];
    return (head === ":triple" ? ["the1", "the3"] : ["the1", "the2"]).map((word) => form(word, "of", query));
  });
  return distinct(opened);
}
var Walker = class {
  constructor(leaves) {
    this.leaves = leaves;
  }
  *follow(from, path) {
    const [step, ...rest] = path;
    const query = slotOf(step.slot, from);
    const values = yield question(query);
    if (values.length === 0) return;
    this.last = query;
    const narrows = step.className !== void 0 && values.length > 1 && values.every(isInstance);
    yield* this.lookInto(narrows ? slotOf(step.slot, from, step.className) : query, values, rest);
  }
  *lookInto(query, values, path, depth = 0) {
    if (values.some(isInstance)) {
      if (path.length > 0) yield* this.follow(query, path);
      else yield* this.askLeaves(query, values);
    }
    if (depth > 1 || path.length + this.leaves.length === 0) return;
    for (const opened of openings(query, values)) yield* this.lookInto(opened, yield question(opened), path, depth + 1);
  }
  *askLeaves(query, values) {
    const answered = [];
    for (const leaf of this.leaves) {
      const inner = yield question(slotOf(leaf, query));
      if (inner.length > 0) answered.push({ leaf, inner });
    }
    if (values.length > 1 && answered.length > 0) {
      yield question(form("forall", query, form(":seq", IT, ...answered.map(({ leaf }) => slotOf(leaf, IT)))));
    }
    for (const { leaf } of answered.filter(({ inner }) => inner.some(isInstance)).slice(0, 2)) {
      for (const next of this.leaves) yield question(slotOf(next, slotOf(leaf, query)));
    }
  }
};
function* tellApart(start, path, leaves) {
  const last = path.at(-1);
  if (last === void 0 || path.length < 2) return;
  const holders = path.slice(0, -1).reduce((from, { slot }) => slotOf(slot, from), start);
  const slots = [.../* @__PURE__ */ new Set([last.slot, ...leaves])];
  if ((yield question(holders)).length < 2) return;
  yield question(form("forall", holders, form(":seq", IT, ...slots.map((slot) => slotOf(slot, IT)))));
}
function* inquire({ questions, walk, asksWhy }, scenario) {
  for (const each of questions) yield each;
  if (walk === void 0) return;
  const { start, path, leaves } = walk;
  const walker = new Walker(leaves);
  if (path.length > 0) yield* walker.follow(start, path);
  else yield* walker.lookInto(start, yield question(start), []);
  if (walker.last === void 0) return;
  yield* tellApart(start, path, leaves);
  const before = [walker.last];
  if (asksWhy) yield question(form("get-justification"), before);
  const fillers = [...scenario.individuals.keys()].filter((name) => name !== SUBJECT);
  for (const individual of fillers.slice(0, MOST_INDIVIDUALS_ASKED)) {
    for (const slot of [INSTANCE_OF, ...leaves]) yield question(slotOf(slot, individual), before);
  }
}
function questionsOfDoing({ query }, triples) {
  const action = itemsOf(query).at(-1);
  if (!ACTION_LISTS.test(readSlot(query)?.name ?? "") || !(action instanceof Sym)) return [];
  const facts = triples.flatMap((triple) => {
    const [, frame, slot] = itemsOf(triple);
    return headOf(triple) === ":triple" && isNamedInstance(frame) && slot instanceof Sym ? [slotOf(slot, frame)] : [];
  });
  const done = [form("do-and-next", action)];
  return [question(form("try-do", action)), ...distinct(facts).map((fact) => question(fact, done))];
}

// src/scenario/finish.ts
function without(items) {
  const halves = items.length > 8 ? [items.slice(0, items.length >> 1), items.slice(items.length >> 1)] : [];
  return [...halves, ...items.map((_, index) => items.toSpliced(index, 1)).reverse()];
}
function* simpler({ scenario, question: asking }) {
  const { setting, individuals, facts, actions } = scenario;
  const queried = namesIn([asking.query, ...asking.before]);
  for (const before of without(asking.before)) yield [scenario, { ...asking, before }];
  for (const fewer of without(actions)) yield [{ ...scenario, actions: fewer }, asking];
  for (const fewer of without(facts)) yield [withoutOrphans({ ...scenario, facts: fewer }, queried), asking];
  for (const fewer of without(setting)) yield [{ ...scenario, setting: fewer }, asking];
  for (const [individual, classes] of individuals) {
    for (const fewer of without(classes)) yield [withClasses(scenario, individual, fewer), asking];
  }
}
function shrink(first, confirm) {
  let smallest = first;
  for (let hasShrunk = true; hasShrunk; ) {
    hasShrunk = false;
    for (const [scenario, asking] of simpler(smallest)) {
      const witness = confirm(scenario, asking);
      if (witness === void 0) continue;
      smallest = { scenario, question: asking, witness };
      hasShrunk = true;
      break;
    }
  }
  return smallest;
}
function shownByDoing(finding, confirm) {
  const scenario = { ...finding.scenario, setting: distinct([...finding.scenario.setting, NEW_SITUATION]) };
  for (const asking of questionsOfDoing(finding.question, finding.values ?? [])) {
    const witness = confirm(scenario, asking);
    if (witness) return { scenario, question: asking, witness };
  }
  return void 0;
}
function readableNames({ individuals, facts }, earlier, script, guide) {
  const used = namesIn([...script.steps, script.query]);
  const stemOf = (individual) => {
    const [className = THING] = individuals.get(individual) ?? [];
    const slot = [...facts, ...earlier.facts].find(({ value }) => namesIn([value]).has(individual))?.slot;
    return className === THING && slot ? slot.name[0].toUpperCase() + slot.name.slice(1) : className.name;
  };
  const names = /* @__PURE__ */ new Map();
  const madeUp = [...earlier.individuals.keys()].filter((name) => used.has(name));
  for (const [stem, alike] of groupBy(madeUp, stemOf)) {
    const isFree = (name) => !guide.mentions(name) && !used.has(name);
    let number = alike.length > 1 ? 1 : 0;
    for (const individual of alike) {
      const named = () => sym(number === 0 ? `*${stem}` : `*${stem}-${number}`);
      while (!isFree(named())) number++;
      names.set(individual, named());
      used.add(named());
    }
  }
  return names;
}
function inlined(found, confirm) {
  const { scenario, question: asking, witness } = found;
  const mentions = partsOf([...stepsOf(scenario), ...asking.before, asking.query]).filter((part) => part === SUBJECT);
  const isInAnswer = [witness.before, witness.after].some(({ values }) => values.join().includes(SUBJECT.name));
  if (scenario.facts.length > 0 || mentions.length !== 2 || isInAnswer || witness.query !== asking.query)
    return void 0;
  const anonymous = { ...scenario, isAnonymous: true };
  const same = confirm(anonymous, asking);
  return same && { scenario: anonymous, question: asking, witness: same };
}
function finish(finding, trial, guide, confirm) {
  const shrunk = shrink(shownByDoing(finding, confirm) ?? finding, confirm);
  const { scenario, witness } = inlined(shrunk, confirm) ?? shrunk;
  const names = readableNames(scenario, finding.scenario, witness, guide);
  const renamed = { steps: witness.steps.map((step) => replaced(step, names)), query: replaced(witness.query, names) };
  return { witness: trial.run(renamed) ?? trial.run(witness), subject: scenario.individuals.get(SUBJECT)?.[0] };
}

export {
  question,
  inquire,
  shrink,
  finish
};
