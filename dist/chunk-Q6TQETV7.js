import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  statementsOf
} from "./chunk-5B6AQNDQ.js";
import {
  interleaved
} from "./chunk-SAO5D23Z.js";
import {
  namesIn
} from "./chunk-UJW3WINH.js";
import {
  Float,
  List,
  Ratio,
  Source,
  Sym,
  formatNumber,
  groupBy,
  isConstraint,
  isNumber,
  isReservedWord,
  itemSpans,
  itemsOf,
  list,
  nameOf,
  parseForm,
  printTerm,
  rangeOf,
  readForms,
  sym,
  textIn,
  verbNamed
} from "./chunk-ZNX6LSGB.js";

// src/mutate/operators/distinct.ts
import { createHash } from "node:crypto";
var RENAMES = /^(class-to-|other-(slot|variable|string|aggregate|constant))/;
var MAX_REPEATS = 2;
function distinct(edits, range) {
  const text = textIn(range);
  const seen = /* @__PURE__ */ new Set([digestOf(text)]);
  const repeats = /* @__PURE__ */ new Map();
  return edits.filter((edit) => {
    const { offset, end, replacement, operator } = edit;
    if (RENAMES.test(operator)) {
      const key = `${textIn(edit)} ${replacement}`;
      const count = repeats.get(key) ?? 0;
      repeats.set(key, count + 1);
      return count < MAX_REPEATS;
    }
    const digest = digestOf(text.slice(0, offset - range.offset) + replacement + text.slice(end - range.offset));
    if (digest === void 0 || seen.has(digest)) return false;
    seen.add(digest);
    return true;
  });
}
function digestOf(text) {
  const problems = [];
  const hash = createHash("sha1");
  for (const { term } of readForms(new Source("", text), (problem) => problems.push(problem)))
    hash.update(printTerm(term));
  return problems.length === 0 ? hash.digest("base64") : void 0;
}

// src/mutate/operators/documentation.ts
var NEVER_KNOWLEDGE = /^(test-cases?|wn\d*-synset|cmap-correspondence)$/;
var CONVENTIONAL = /^((user-|long-|short-)?description|comments?|doc(umentation|string)?|(text-)?gloss|notes?|remarks?)$/;
var SEVERAL_WORDS = /\S\s+\S/;
var Documentation = class {
  constructor(statements, kb) {
    this.kb = kb;
    /** The names that some value, rule or Lisp function mentions, and so may read. */
    this.mentioned = /* @__PURE__ */ new Set();
    this.proseSlots = /* @__PURE__ */ new Set();
    const knowledge = statements.filter(({ slot }) => !NEVER_KNOWLEDGE.test(nameOf(slot)));
    for (const { body } of knowledge) {
      if (nameOf(itemsOf(body)[0]) === "comment") continue;
      namesIn([body], this.mentioned);
    }
    for (const [slot, group] of groupBy(knowledge, (statement) => statement.slot)) {
      const values = group.flatMap((statement) => statement.values.map(({ term }) => term));
      if (slot && !kb.isBuiltIn(slot) && values.every(isText) && values.some(hasProse)) this.proseSlots.add(slot);
    }
  }
  includes({ kind, frame, slot, values }) {
    if (slot === void 0) return false;
    if (this.isNeverKnowledge(slot)) return true;
    if (kind === "fact" && frame && this.isNeverKnowledge(frame)) return true;
    if (kind === "definition" || !values.every(({ term }) => isText(term))) return false;
    const isAboutVocabulary = kind === "fact" && frame !== void 0 && (this.kb.isClass(frame) || this.kb.isSlot(frame));
    const isRead = this.mentioned.has(slot);
    if (CONVENTIONAL.test(slot.name))
      return !isRead || isAboutVocabulary && values.some(({ term }) => hasProse(term));
    return isAboutVocabulary && !isRead && this.proseSlots.has(slot);
  }
  isNeverKnowledge(slot) {
    return NEVER_KNOWLEDGE.test(slot.name);
  }
  /** Whether the slot is a poor stand-in for another. */
  isForPeople(slot) {
    return this.isNeverKnowledge(slot) || CONVENTIONAL.test(slot.name) || this.proseSlots.has(slot);
  }
};
function isText(term) {
  if (!(term instanceof List)) return typeof term === "string";
  const [head, ...rest] = term.items;
  return head instanceof Sym && head.isKeyword && rest.some(isText) && rest.every((item) => isText(item) || isNumber(item));
}
function hasProse(term) {
  return typeof term === "string" ? SEVERAL_WORDS.test(term) : itemsOf(term).some(hasProse);
}

// src/mutate/operators/piece.ts
var REMARKS = /* @__PURE__ */ new Set(["@", "comm"]);
var NO_CONSTANT = /^(Self|TheValues?|nil|\*)$/;
var ENDS_TOKEN = /[\s()"]/;
function piecesIn({ term }) {
  if (!(term instanceof List)) return [];
  const pieces = itemSpans(term).map((range, index) => ({ ...range, term: term.items[index] }));
  return pieces.filter((piece) => !isRemark(piece.term));
}
function isRemark(term) {
  return term instanceof Sym ? term.isTag : REMARKS.has(nameOf(itemsOf(term)[0]));
}
function across(first, last) {
  return { source: first.source, offset: first.offset, end: last.end };
}
function replace({ source, offset, end }, text, operator) {
  const before = source.text.charAt(offset - 1);
  const after = source.text.charAt(end);
  const lead = runTogether(before, text.charAt(0) || after) ? " " : "";
  const trail = runTogether(text.slice(-1), after) ? " " : "";
  return { source, offset, end, replacement: `${lead}${text}${trail}`, operator };
}
function drop(range, operator) {
  return replace(range, "", operator);
}
function runTogether(left, right) {
  return [left, right].every((character) => character !== "" && !ENDS_TOKEN.test(character));
}
function isPlainName(name) {
  return !(name.isVariable || name.isKeyword || name.isAnonymous || isReservedWord(name) || NO_CONSTANT.test(name.name));
}

// src/mutate/operators/atoms.ts
var TRUTHS = /* @__PURE__ */ new Map([
  ["t", "f"],
  ["f", "t"]
]);
var MEANT_VARIABLE = /* @__PURE__ */ new Map([
  ["It2", "It"],
  ["It", "Self"]
]);
var AGGREGATES = new Map(
  Object.entries({
    sum: "max",
    product: "sum",
    average: "sum",
    difference: "sum",
    quotient: "product",
    min: "max",
    max: "min",
    number: "first",
    first: "last",
    last: "first",
    second: "first",
    third: "second",
    fourth: "third",
    fifth: "fourth"
  })
);
function atomEdits(piece, site, use, fits) {
  const { term } = piece;
  if (typeof term === "string") return [replace(piece, `${textIn(piece).slice(0, -1)}X"`, "other-string")];
  if (isNumber(term)) return numberEdits(piece, term, use);
  if (!(term instanceof Sym)) return [];
  const { standIns, nearby, variables } = site;
  const variable = MEANT_VARIABLE.get(term.name);
  if (variable) return variables.includes(variable) ? [replace(piece, variable, "other-variable")] : [];
  const truth = TRUTHS.get(term.name);
  if (truth) return [replace(piece, truth, "other-constant")];
  if (!isPlainName(term)) return [];
  if (standIns.isSlot(term)) return slotEdits(piece, site);
  if (standIns.kb.isClass(term)) return classEdits(piece, site, fits);
  if (standIns.kb.isBuiltIn(term)) return [];
  return [replace(piece, printTerm(standIns.constantFor(term, nearby, fits)), "other-constant")];
}
function classEdits(piece, { standIns }, fits) {
  if (!(piece.term instanceof Sym && isPlainName(piece.term))) return [];
  return standIns.relativesOf(piece.term, fits).map(({ name, operator }) => replace(piece, printTerm(name), operator));
}
function slotEdits(piece, { standIns, nearby }) {
  const { term } = piece;
  if (!(term instanceof Sym && isPlainName(term))) return [];
  const aggregate = AGGREGATES.get(term.name);
  if (aggregate) return [replace(piece, aggregate, "other-aggregate")];
  const other = standIns.slotFor(term, nearby);
  return other ? [replace(piece, printTerm(other), "other-slot")] : [];
}
function numberEdits(piece, number, use) {
  if (use !== "bound") return [replace(piece, moved(number, 1), "other-number")];
  return [1, -1].map((direction) => replace(piece, moved(number, direction), "move-bound"));
}
function moved(number, direction) {
  if (number instanceof Ratio) return `${number.numerator + BigInt(direction)}/${number.denominator}`;
  if (!(number instanceof Float)) return String(BigInt(number) + BigInt(direction));
  const step = number.value === 0 ? 1 : Math.abs(number.value) / 10;
  const value = Number((number.value + direction * step).toPrecision(3));
  return formatNumber(new Float(number.isDouble ? value : Math.fround(value), number.isDouble));
}

// src/mutate/operators/slot-facts.ts
var FLUENT_STATUSES = ["*Fluent", "*Inertial-Fluent", "*Non-Fluent"];
var CARDINALITY = /^([1N])-to-([1N])$/;
var SWITCH = /^(ignore-inverses|remove-subsume[re]s|(simple-)?inherit-with-overrides|combine-values-by-appending|dont-cache-values)$/;
function plainValueEdits(value, { kind, frame, slot, written }, site) {
  const special = propertyEdits(slot, value, site);
  if (special) return special;
  const { standIns } = site;
  const namesSlot = value.term instanceof Sym && standIns.isSlot(value.term);
  const declaresSlot = kind === "fact" && frame !== void 0 && standIns.isSlot(frame);
  if (kind === "fact" && namesSlot || declaresSlot && slot === "instance-of") return [];
  const fits = (other) => !written.has(other) && keepsTaxonomy(standIns.kb, frame, slot, other);
  const edits = atomEdits(value, site, "value", fits);
  if (!site.isBulk || kind === void 0) return declaresSlot ? edits.slice(0, 1) : edits;
  return slot === "superclasses" ? edits.filter(({ operator }) => operator !== "class-to-sibling") : [];
}
function propertyEdits(slot, value, { standIns }) {
  if (!(value.term instanceof Sym)) return void 0;
  if (slot === "fluent-status") return FLUENT_STATUSES.map((status) => replace(value, status, "other-fluent-status"));
  if (slot === "inverse") return [replace(value, printTerm(standIns.newName(value.term)), "other-inverse")];
  if (SWITCH.test(slot)) return [];
  const [, from, to] = CARDINALITY.exec(value.term.name) ?? [];
  if (slot !== "cardinality" || from === void 0) return void 0;
  const other = (side) => side === "1" ? "N" : "1";
  const cardinalities = [`${from}-to-${other(to)}`, `${other(from)}-to-${to}`];
  return cardinalities.map((cardinality) => replace(value, cardinality, "other-cardinality"));
}
function isWorthDropping(frame, slot, values) {
  const value = values.length === 1 ? nameOf(values[0].term) : "";
  if (slot === "superclasses") return value !== "Thing";
  if (slot === "cardinality") return !CARDINALITY.test(value);
  if (slot === "fluent-status") return !FLUENT_STATUSES.includes(value);
  return !(slot === "inverse" && value === `${nameOf(frame)}-of`);
}
function keepsTaxonomy(kb, frame, slot, value) {
  if (frame === void 0) return true;
  if (slot === "superclasses") return value.name !== "Thing" && !kb.isSubclass(value, frame);
  return slot !== "subclasses" || !kb.isSubclass(frame, value);
}

// src/mutate/operators/stand-ins.ts
var THING = sym("Thing");
var INVERSE = sym("inverse");
var DOMAIN = sym("domain");
var RANGE = sym("range");
var BUILT_IN_RELATIVES = /* @__PURE__ */ new Map([
  ["Integer", { name: sym("Number"), operator: "class-to-parent" }],
  ["Number", { name: sym("Integer"), operator: "class-to-child" }],
  ["Exhaustive-Partition", { name: sym("Partition"), operator: "class-to-parent" }]
]);
var StandIns = class {
  constructor(statements, kb, documentation) {
    this.kb = kb;
    this.children = /* @__PURE__ */ new Map();
    this.signatures = /* @__PURE__ */ new Map();
    const frames = sorted(kb.frames().filter((name) => !(kb.isBuiltIn(name) || name.isAnonymous || name.isTag)));
    for (const name of frames.filter((each) => kb.isClass(each))) {
      for (const parent of kb.superclassesOf(name)) {
        const siblings = this.children.get(parent) ?? [];
        siblings.push(name);
        this.children.set(parent, siblings);
      }
    }
    const slots = new Set(frames.filter((name) => kb.isSlot(name)));
    const instances = frames.filter((name) => !(slots.has(name) || kb.isClass(name)));
    this.instances = groupBy(instances, (name) => this.classOf(name));
    const numeric = /* @__PURE__ */ new Set();
    for (const { slot, body, values } of statements) {
      if (slot) slots.add(slot);
      if (slot && values.some(({ term }) => isNumeric(term))) numeric.add(slot);
      addSlotsRead(body, slots);
    }
    this.slots = sorted([...slots].filter((slot) => !(kb.isBuiltIn(slot) || documentation.isForPeople(slot))));
    for (const slot of slots) {
      const range = this.declared(slot, RANGE, DOMAIN) || (numeric.has(slot) ? "Number" : "");
      this.signatures.set(slot, { domain: this.declared(slot, DOMAIN, RANGE), range });
    }
    this.slotsByRange = groupBy(this.slots, (slot) => this.signatureOf(slot).range);
    this.slotsBySignature = groupBy(this.slots, (slot) => JSON.stringify(this.signatureOf(slot)));
  }
  /** One parent, one child and one sibling, where there is one that `fits`. */
  relativesOf(name, fits = () => true) {
    if (this.kb.isBuiltIn(name)) {
      const relative = BUILT_IN_RELATIVES.get(name.name);
      return relative && fits(relative.name) ? [relative] : [];
    }
    const declared = sorted(this.kb.superclassesOf(name));
    const parents = declared.length > 0 ? declared : [THING];
    const siblings = parents.map((parent) => following(name, this.children.get(parent), fits));
    const choices = [
      [parents.find(fits), "class-to-parent"],
      [this.children.get(name)?.find(fits), "class-to-child"],
      [siblings.find((sibling) => sibling !== void 0), "class-to-sibling"]
    ];
    return choices.flatMap(([other, operator]) => other ? [{ name: other, operator }] : []);
  }
  isSlot(name) {
    return this.signatures.has(name);
  }
  /** The slot with the likest range and domain. Of equals, one that is written `nearby` wins. */
  slotFor(slot, nearby) {
    if (this.kb.isBuiltIn(slot)) return void 0;
    const signature = this.signatureOf(slot);
    const groups = [
      this.slotsBySignature.get(JSON.stringify(signature)),
      this.slotsByRange.get(signature.range),
      this.slots
    ];
    const neighbours = nearby.filter(
      (other) => other !== slot && this.slots[indexAfter(other, this.slots) - 1] === other
    );
    const candidates = [...neighbours, ...groups.flatMap((group) => following(slot, group) ?? [])];
    const likeness = (other) => {
      const { domain, range } = this.signatureOf(other);
      return (range === signature.range ? 2 : 0) + (domain === signature.domain ? 1 : 0);
    };
    return candidates.sort((a, b) => likeness(b) - likeness(a))[0];
  }
  /** Another instance of its class, at best one that is written `nearby`. Failing that, a new name. */
  constantFor(name, nearby, fits = () => true) {
    const className = this.classOf(name);
    const isAlike = (other) => other !== name && [name, other].every((each) => /^\*./.test(each.name)) && fits(other) && !this.kb.isBuiltIn(other) && this.classOf(other) === className;
    const classmates = className === THING ? [] : this.instances.get(className);
    return nearby.find(isAlike) ?? following(name, classmates, fits) ?? this.newName(name);
  }
  newName({ name }) {
    let number = 2;
    while (this.kb.knows(sym(`${name}-${number}`))) number++;
    return sym(`${name}-${number}`);
  }
  classOf(name) {
    return sorted(this.kb.classesOf(name))[0] ?? THING;
  }
  signatureOf(slot) {
    return this.signatures.get(slot) ?? { domain: "", range: "" };
  }
  /** The slot's `property`, or else the `opposite` property of its inverse. */
  declared(slot, property, opposite) {
    const own = this.kb.storedValues(slot, property);
    const [inverse = sym(slot.name.replace(/-of$/, ""))] = this.kb.storedValues(slot, INVERSE);
    const hasInverse = inverse instanceof Sym && inverse !== slot;
    const values = own.length === 0 && hasInverse ? this.kb.storedValues(inverse, opposite) : own;
    return values.map((value) => printTerm(value)).join(" ");
  }
};
function isNumeric(term) {
  const [head, second] = itemsOf(term);
  if (nameOf(head) === "if") return isNumeric(itemsOf(term)[3]);
  return isNumber(term) || /^([-+*/^]|sum|product|average|min|max|number)$/.test(nameOf(second));
}
function addSlotsRead(term, slots) {
  const items = itemsOf(term);
  const slot = items.at(-3);
  if (nameOf(items[0]) === "the" && nameOf(items.at(-2)) === "of" && slot instanceof Sym && isPlainName(slot))
    slots.add(slot);
  for (const item of items) addSlotsRead(item, slots);
}
function sorted(names) {
  return [...names].sort((a, b) => a.name < b.name ? -1 : 1);
}
function indexAfter({ name }, names) {
  let low = 0;
  let high = names.length;
  while (low < high) {
    const middle = low + high >> 1;
    if (names[middle].name <= name) low = middle + 1;
    else high = middle;
  }
  return low;
}
function following(name, names = [], fits = () => true) {
  const start = indexAfter(name, names);
  for (let step = 0; step < names.length; step++) {
    const other = names[(start + step) % names.length];
    if (other !== name && fits(other)) return other;
  }
  return void 0;
}

// src/mutate/operators/thin.ts
var THINNED_ABOVE = 2e3;
var MOST_PER_STATEMENT = 30;
var PROPERTY_SLIPS = /* @__PURE__ */ new Set(["other-cardinality", "other-inverse", "other-fluent-status"]);
function thinned(edits, { kind, prototype, range, values }) {
  const property = edits.find(({ operator }) => PROPERTY_SLIPS.has(operator));
  if (property) return [property];
  const drops = edits.filter(({ operator }) => operator.startsWith("drop-"));
  const isPlainFact = kind === "fact" && prototype === void 0 && drops.length > 0;
  const renamesStatement = ({ operator, offset }) => operator === "other-slot" && offset === range.offset + 1;
  const whole = drops.filter(({ offset }) => offset === range.offset);
  if (isPlainFact && whole.length > 0 && values.every(({ term }) => !(term instanceof List))) return whole;
  const kept = isPlainFact ? drops : edits.filter((edit) => !renamesStatement(edit));
  if (kept.length <= MOST_PER_STATEMENT) return kept;
  const byOperator = [...groupBy(kept, ({ operator }) => operator).values()];
  return interleaved(byOperator.map(scattered)).slice(0, MOST_PER_STATEMENT);
}
function scattered(items) {
  if (items.length <= 2) return [...items];
  const middle = items.length >> 1;
  return interleaved([scattered(items.slice(0, middle)), scattered(items.slice(middle))]);
}

// src/mutate/operators/forms.ts
var WORD_SWAPS = [
  ["and-or", { and: "or", or: "and" }],
  ["other-arithmetic", { "+": "-", "-": "+", "*": "/ +", "/": "*", "^": "*" }],
  ["other-comparison", { "<": "<= >", "<=": "< >=", ">": ">= <", ">=": "> <=", "==": "/==", "/==": "==" }],
  ["other-comparison", { includes: "=", "is-superset-of": "=" }],
  ["other-aggregate", { the1: "the2", the2: "the1", the3: "the2" }],
  ["other-quantifier", { "forall-bag": "forall", "forall-seq": "forall", oneof: "allof", theoneof: "allof" }],
  ["other-quantifier", { "forall-bag2": "forall2", "forall-seq2": "forall2", oneof2: "allof2", theoneof2: "allof2" }],
  ["other-quantifier", { "all-true": "some-true", "some-true": "all-true" }],
  ["loosen-constraint", { exactly: "at-least at-most" }],
  ["negate", { "mustnt-be-a": "must-be-a", "/=": "=" }]
];
var SWAPS = new Map(
  WORD_SWAPS.flatMap(
    ([operator, swaps]) => Object.entries(swaps).map(([word, others]) => [word, { operator, others: others.split(" ") }])
  )
);
var PREDICATE = /^(has-value|exists|numberp|is-true) |^<expr> (isa|includes|is|is-[a-z-]+|covers|subsumes|&\+?\?|=) /;
var COLLECTION = /^(:set|:seq|:bag|possible-values|excluded-values) /;
var WRAPPER = /^(:default|reverse|sometimes) /;
var FUNCTIONS = /^(abs|floor|sqrt|log|exp)$/;
var CHAIN_WORD = /^(and|or|[-+*/&]|append)$/;
function formEdits(form, site, use) {
  const { whole, pattern, items, operands } = form;
  const edits = [...negations(form, use), ...wordEdits(form), ...chainEdits(form)];
  if (pattern.startsWith("if ")) edits.push(...branchEdits(form));
  if (/^(forall|allof)/.test(pattern)) edits.push(...quantifierEdits(form));
  if (pattern.startsWith("possible-values ")) edits.push(...oneMoreValue(form, site));
  if (pattern === "the <class> <slot> of <expr>") edits.push(drop(items[1], "drop-condition"));
  if (WRAPPER.test(pattern) || pattern === "the <slot> of <expr>" && FUNCTIONS.test(nameOf(items[1].term))) {
    edits.push(replace(whole, textIn(items[items.length - 1]), "drop-operator"));
  }
  const hasMembersToSpare = COLLECTION.test(pattern) && operands.length > 1;
  if (!hasMembersToSpare) return edits;
  const members = operands.filter(({ term }) => !(pattern.startsWith(":seq ") && typeof term === "string"));
  return edits.concat(members.map(dropValue));
}
function dropValue(value) {
  if (isConstraint(value.term)) return drop(value, "drop-constraint");
  return drop(value, nameOf(itemsOf(value.term)[0]) === ":triple" ? "drop-triple" : "drop-value");
}
function negated(condition) {
  return replace(condition, `(not ${textIn(condition)})`, "negate");
}
function negations({ whole, pattern, items }, use) {
  if (pattern === "not <expr>") return [replace(whole, textIn(items[1]), "negate")];
  if (use === "negated" || pattern === "<expr> /= <expr>" || pattern === "<expr>" || bindsVariable(whole)) return [];
  if (pattern === "<expr> = <expr>") return [replace(items[1], "/=", "negate")];
  return use === "condition" || PREDICATE.test(pattern) ? [negated(whole)] : [];
}
function bindsVariable({ term }) {
  const [left, word, right] = itemsOf(term);
  return nameOf(word) === "==" && [left, right].some((side) => side instanceof Sym && side.isVariable);
}
function wordEdits({ whole, items, words }) {
  if (bindsVariable(whole)) return [];
  return words.flatMap((word) => {
    const swap = SWAPS.get(nameOf(word.term));
    const before = items[items.indexOf(word) - 1];
    if (swap === void 0 || before && bindsVariable(before)) return [];
    return swap.others.map((other) => replace(word, other, swap.operator));
  });
}
function chainEdits({ whole, items, words, operands }) {
  const isChain = words.every((word, index) => word === items[2 * index + 1] && CHAIN_WORD.test(nameOf(word.term)));
  if (!isChain || words.length === 0) return [];
  const operator = /^(and|or)$/.test(nameOf(words[0].term)) ? "drop-condition" : "drop-operand";
  return operands.flatMap((operand, index) => {
    if (bindsVariable(operand)) return [];
    if (operands.length === 2 && bindsVariable(operands[1 - index])) return [];
    if (operands.length === 2) return [replace(whole, textIn(operands[1 - index]), operator)];
    return [drop(index === 0 ? across(operand, words[0]) : across(words[index - 1], operand), operator)];
  });
}
function branchEdits({ whole, items }) {
  const [, , , consequent, word, alternative] = items;
  const always = replace(whole, textIn(consequent), "drop-condition");
  if (alternative === void 0) return [always];
  const swapped = `${textIn(alternative)} else ${textIn(consequent)}`;
  return [
    always,
    replace(whole, textIn(alternative), "drop-branch"),
    replace(across(consequent, alternative), swapped, "swap-branches"),
    drop(across(word, alternative), "drop-branch")
  ];
}
function quantifierEdits({ items, words }) {
  const [head] = items;
  const where = words.find(({ term }) => nameOf(term) === "where");
  const must = words.find(({ term }) => nameOf(term) === "must");
  const isForall = nameOf(head.term).startsWith("forall");
  if (where && (isForall || must)) return [drop(across(where, items[items.indexOf(where) + 1]), "drop-condition")];
  if (isForall) return [];
  const oneof = nameOf(head.term).replace("allof", "oneof");
  if (must === void 0) return [replace(head, oneof, "other-quantifier")];
  const between = head.source.text.slice(head.end, must.offset);
  return [replace(across(head, must), `${oneof}${between}where`, "other-quantifier")];
}
function oneMoreValue({ operands }, { standIns }) {
  const last = operands.at(-1);
  if (!(last?.term instanceof Sym)) return [];
  const extra = standIns.constantFor(last.term, [], (other) => operands.every(({ term }) => term !== other));
  return [replace(last, `${textIn(last)} ${printTerm(extra)}`, "loosen-constraint")];
}

// src/mutate/operators/walk.ts
var SET_OPERATOR = /^(&&!?|===)$/;
var QUANTIFIER = /^(forall|allof|oneof|theoneof)\S*?(2?) (?!<name>)/;
var BEFORE_CONDITION = /^(if|where|must|constraint|set-constraint)$/;
var COMPARISON = /^([<>]=?)$/;
var COUNT = /^(at-least|at-most|exactly) /;
var QUOTES = /^(QUOTE|UNQUOTE)$/;
var NO_KNOWLEDGE = /^(FUNCTION|print|format|comment|ignore|show\S*|explanation|explained-by) /;
var DROPS = {
  rule: "drop-rule",
  fact: "drop-fact",
  definition: "drop-definition-part"
};
var Walk = class _Walk {
  constructor(site, edits = []) {
    this.site = site;
    this.edits = edits;
  }
  /** A `(slot (values))`. */
  filler(piece, { kind, frame } = {}) {
    const [slot, body] = piecesIn(piece);
    if (!(slot?.term instanceof Sym && body?.term instanceof List)) return;
    if (this.site.documentation.isNeverKnowledge(slot.term)) return;
    const { name } = slot.term;
    const values = piecesIn(body);
    if (values.length === 0) return;
    const special = specialDrop(name);
    const isNeeded = kind === "definition" && name === "instance-of";
    if (!isNeeded && isWorthDropping(frame, name, values)) {
      const operator = name === "superclasses" ? special : kind && DROPS[kind];
      this.edits.push(drop(piece, operator ?? "drop-slot"));
    }
    const isPlain = (kind === "fact" || kind === "rule") && !values.some(({ term }) => term instanceof List);
    if (!isPlain && !(kind && this.site.isBulk)) this.add(slotEdits(slot, this.site));
    if (isSetExpression(values)) {
      this.expression(body, "value");
      return;
    }
    const stated = { kind, frame, slot: name, written: new Set(values.map(({ term }) => term)) };
    for (const value of values) {
      const operator = special ?? (kind === "definition" ? "drop-definition-part" : void 0);
      if (values.length > 1) this.edits.push(operator ? drop(value, operator) : dropValue(value));
      if (value.term instanceof List) this.expression(value, "value");
      else this.add(plainValueEdits(value, stated, this.site));
    }
  }
  expression(piece, use) {
    if (!(piece.term instanceof List)) {
      if (use === "condition") this.edits.push(negated(piece));
      this.add(atomEdits(piece, this.site, use));
      return;
    }
    const items = piecesIn(piece);
    if (QUOTES.test(nameOf(items[0]?.term))) {
      if (items[1]?.term instanceof List) this.expression(items[1], "value");
      return;
    }
    const parsed = items.length === 0 ? void 0 : parseForm(list(items.map(({ term }) => term)));
    if (parsed === void 0) {
      this.formless(piece, items, use);
      return;
    }
    const { pattern, parts } = parsed;
    if (NO_KNOWLEDGE.test(pattern)) return;
    const operands = parts.map(({ index }) => items[index]);
    const isOperand = new Set(operands);
    const form = { whole: piece, pattern, items, operands, words: items.filter((item) => !isOperand.has(item)) };
    this.add(formEdits(form, this.site, use));
    const inner = this.within(pattern);
    for (const { role, index } of parts) {
      const walk = index === 1 ? this : inner;
      walk.part(form, index, role, useOf(form, index, use));
    }
  }
  part({ items, pattern }, index, role, use) {
    const piece = items[index];
    const before = nameOf(items[index - 1]?.term);
    const isList = piece.term instanceof List;
    if (role === "slot-values") this.filler(piece);
    else if (role === "expression-list" && isList) this.expressionList(piece);
    else if (role === "slot" && !isList) this.add(slotEdits(piece, this.site));
    else if ((role === "class" || before === "isa") && !isList) this.add(classEdits(piece, this.site));
    else if (role === "raw" && COUNT.test(pattern)) this.countEdits(piece);
    else if (role === "raw" && typeof piece.term === "string") this.add(atomEdits(piece, this.site, "value"));
    else if (role !== "raw" && role !== "name") this.expression(piece, use);
  }
  countEdits(count) {
    const edits = atomEdits(count, this.site, "bound");
    this.add(edits.filter(({ replacement }) => !replacement.startsWith("-")));
  }
  /** A side of `&&`. */
  expressionList(piece) {
    const values = piecesIn(piece);
    if (isSetExpression(values)) {
      this.expression(piece, "value");
      return;
    }
    for (const value of values) {
      this.edits.push(dropValue(value));
      this.expression(value, "value");
    }
  }
  /** A linear path, or an operator that Lisp defines, whose name stays. */
  formless(piece, items, use) {
    if (use === "condition") this.edits.push(negated(piece));
    for (const [index, item] of items.entries()) {
      const isOperator = index === 1 && item.term instanceof Sym && !this.site.standIns.isSlot(item.term);
      if (!isOperator) this.expression(item, "value");
    }
  }
  within(pattern) {
    const suffix = QUANTIFIER.exec(pattern)?.[2];
    if (suffix === void 0) return this;
    return new _Walk({ ...this.site, variables: [...this.site.variables, `It${suffix}`] }, this.edits);
  }
  add(edits) {
    for (const edit of edits) this.edits.push(edit);
  }
};
function specialDrop(slot) {
  if (slot === "superclasses") return "drop-superclass";
  return slot === "members" ? "drop-member" : void 0;
}
function isSetExpression(values) {
  return SET_OPERATOR.test(nameOf(values[1]?.term));
}
function useOf({ pattern, items }, index, outer) {
  if (pattern === "<expr>") return outer;
  const before = nameOf(items[index - 1]?.term);
  const beside = [before, nameOf(items[index + 1]?.term)];
  if (before === "not") return "negated";
  if (beside.some((word) => COMPARISON.test(word))) return "bound";
  return BEFORE_CONDITION.test(before) ? "condition" : "value";
}

// src/mutate/operators/mutant.ts
var OPERATORS = {
  "drop-rule": "a rule dropped",
  "drop-fact": "a fact dropped",
  "drop-definition-part": "a part of a definition dropped",
  "drop-superclass": "a superclass dropped",
  "drop-slot": "a slot of a description dropped",
  "drop-value": "a value dropped",
  "drop-triple": "a triple dropped",
  "drop-member": "a member of a partition dropped",
  "drop-constraint": "a constraint dropped",
  "drop-form": "a form dropped",
  "drop-condition": "a condition dropped",
  "drop-branch": "a branch dropped",
  "drop-operand": "an operand dropped",
  "drop-operator": "an operator dropped",
  "class-to-parent": "a class replaced by its parent",
  "class-to-child": "a class replaced by its child",
  "class-to-sibling": "a class replaced by its sibling",
  "other-slot": "one slot for another",
  "other-constant": "a constant changed",
  "other-variable": "one variable for another",
  "other-number": "a number changed",
  "other-string": "a string changed",
  "move-bound": "a bound moved",
  "other-comparison": "a comparison changed",
  negate: "a condition negated",
  "swap-branches": "the branches swapped",
  "and-or": "one of and and or for the other",
  "other-arithmetic": "an arithmetic operator replaced",
  "other-aggregate": "an aggregate replaced",
  "other-quantifier": "a quantifier replaced",
  "loosen-constraint": "a constraint loosened",
  "other-cardinality": "a slot's cardinality changed",
  "other-inverse": "a slot's inverse changed",
  "other-fluent-status": "a slot's fluent status changed"
};

// src/mutate/operators/index.ts
var ASSERTING_HEAD = /^(an?|a\+|the\+|assert|delete|(try-)?do(-\S+)?|forall\S*|if|(see|hide)-theory|instance-of-is-(non)?fluent)$/;
var ASSERTING_OPERATOR = /^(&&?!?|\/?==)$/;
var BULK_AFTER = 25;
function mutantsOf(sources, kb, { includes = () => true } = {}) {
  const statements = sources.flatMap((source) => statementsOf(source));
  const documentation = new Documentation(statements, kb);
  const knowledge = statements.filter((statement) => statement.kind !== "lisp" && !documentation.includes(statement));
  const standIns = new StandIns(knowledge, kb, documentation);
  const bulk = bulkOf(knowledge);
  return [...groupBy(knowledge, ({ form }) => form)].flatMap(([form, group]) => {
    const picked = group.filter(includes);
    if (picked.length === 0) return [];
    const nearby = [...namesIn([form.term])];
    return picked.flatMap((statement) => {
      const variables = statement.isAboutInstances ? ["Self"] : [];
      const site = { standIns, documentation, nearby, variables, isBulk: bulk.has(statement) };
      const edits = [
        ...statement === group[0] ? ownerEdits(statement, site) : [],
        ...statementEdits(statement, site)
      ];
      const kept = knowledge.length > THINNED_ABOVE ? thinned(edits, statement) : edits;
      return kept.sort((a, b) => a.offset - b.offset).map((edit) => ({ ...edit, statement }));
    });
  });
}
function bulkOf(statements) {
  const givers = statements.filter(({ kind }) => kind === "fact" || kind === "rule");
  return new Set([...groupBy(givers, ({ slot }) => slot).values()].flatMap((group) => group.slice(BULK_AFTER)));
}
function ownerEdits({ owner }, site) {
  const range = owner instanceof List ? rangeOf(owner) : void 0;
  if (owner === void 0 || range === void 0) return [];
  const walk = new Walk(site);
  walk.expression({ ...range, term: owner }, "value");
  return distinct(walk.edits, range);
}
function statementEdits(statement, site) {
  const { range, body } = statement;
  if (statement.slot === void 0) {
    const inner = body instanceof List ? rangeOf(body) : void 0;
    return inner ? distinct(wholeFormEdits({ ...inner, term: body }, range, site), range) : [];
  }
  const walk = new Walk(site);
  walk.filler({ ...range, term: new List([statement.slot, body], range.source, range.offset) }, statement);
  return distinct(walk.edits, range);
}
function wholeFormEdits(form, outer, site) {
  const items = piecesIn(form);
  const [head, second, third] = items.map(({ term }) => nameOf(term));
  if (head === "default-fluent-status" && items[1]) return propertyEdits("fluent-status", items[1], site) ?? [];
  const hasVerb = verbNamed(head === "every" ? third : second) !== void 0;
  if (!(hasVerb || ASSERTING_HEAD.test(head) || ASSERTING_OPERATOR.test(second))) return [];
  const walk = new Walk(site, hasVerb ? [] : [drop(outer, "drop-form")]);
  walk.expression(form, "value");
  return walk.edits;
}

export {
  OPERATORS,
  mutantsOf
};
