import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  INSTANCES,
  headOf,
  namesIn,
  partsOf
} from "./chunk-SAO5D23Z.js";
import {
  CompareError,
  Labels,
  answerText,
  namesInText,
  recordAnswer,
  sameAnswer
} from "./chunk-UJW3WINH.js";
import {
  List,
  Sym,
  isLimit,
  sym
} from "./chunk-ZNX6LSGB.js";

// src/scenario/answer.ts
function answerOf({ values, error }, kb, labels = new Labels(kb)) {
  if (error || values.length === 0) return { values: [], error };
  const words = partsOf(values).flatMap((part) => typeof part === "string" ? namesInText(part) : []);
  try {
    return { values: recordAnswer(values, kb, labels), verbatim: words.filter((word) => !kb.isGenerated(word)) };
  } catch (thrown) {
    if (!(thrown instanceof CompareError)) throw thrown;
    return { values: [], error: { severity: "error", code: "size-limit", message: thrown.message } };
  }
}
function ownLabel(className) {
  return sym(`_${className.name}1`);
}
function errorName({ code, lispName }) {
  return lispName === void 0 ? code : `${code} ${lispName}`;
}
function ranAway({ error }) {
  return isLimit(error);
}
function answerLines({ values, error }) {
  return error ? [`error: ${errorName(error)}`] : [...values];
}
function showAnswer(answer) {
  return answer.error ? answerLines(answer)[0] : answerText(answer.values);
}
function agree(a, b, fixed = []) {
  if (a.error || b.error) return showAnswer(a) === showAnswer(b);
  try {
    return sameAnswer(a.values, b.values, [...fixed, ...a.verbatim ?? [], ...b.verbatim ?? []]);
  } catch (error) {
    if (error instanceof CompareError) return false;
    throw error;
  }
}

// src/scenario/guide.ts
var [SUBCLASSES, DOMAIN, RANGE] = ["subclasses", "domain", "range"].map(sym);
var MOST_EXAMPLES = 12;
function add(index, key, items, most = Infinity) {
  const known = index.get(key) ?? [];
  for (const item of items) {
    if (known.length < most && !known.includes(item)) known.push(item);
  }
  if (known.length > 0) index.set(key, known);
}
var Guide = class {
  constructor(versions) {
    this.names = /* @__PURE__ */ new Set();
    this.classes = /* @__PURE__ */ new Set();
    this.slots = /* @__PURE__ */ new Set();
    this.parents = /* @__PURE__ */ new Map();
    this.links = new Map([SUBCLASSES, INSTANCES, DOMAIN, RANGE].map((link) => [link, /* @__PURE__ */ new Map()]));
    this.narrowed = /* @__PURE__ */ new Map();
    this.givers = /* @__PURE__ */ new Map();
    this.examples = /* @__PURE__ */ new Map();
    this.rules = versions.flatMap((kb) => kb.rules());
    for (const kb of versions) {
      for (const frame of kb.frames()) this.noteFrame(kb, frame);
    }
    for (const { kind, frame, slot, expression } of this.rules) {
      this.slots.add(slot);
      if (kind !== "prototype") this.classes.add(frame);
      if (kind === "every") add(this.givers, slot, [frame], MOST_EXAMPLES);
      if (isPlainValue(expression)) add(this.examples, slot, [expression], MOST_EXAMPLES);
      namesIn([expression], this.names);
    }
  }
  noteFrame(kb, frame) {
    this.names.add(frame);
    for (const [link, index] of this.links) {
      const linked = kb.storedValues(frame, link).filter((name) => name instanceof Sym);
      index.set(frame, [.../* @__PURE__ */ new Set([...index.get(frame) ?? [], ...linked.filter((name) => !name.isAnonymous)])]);
    }
    if (kb.isClass(frame)) {
      this.classes.add(frame);
      add(this.parents, frame, kb.superclassesOf(frame));
      add(this.narrowed, frame, kb.classesNarrowedBy(frame));
    } else if (kb.isSlot(frame)) {
      this.slots.add(frame);
    } else {
      for (const slot of kb.ownSlots(frame)) {
        const values = kb.storedValues(frame, slot).slice(0, MOST_EXAMPLES);
        this.slots.add(slot);
        add(this.examples, slot, values.filter(isPlainValue), MOST_EXAMPLES);
      }
    }
  }
  /** True if the KB has a frame of this name, or a rule that holds it. */
  mentions(name) {
    return this.names.has(name);
  }
  isClass(name) {
    return name instanceof Sym && this.classes.has(name);
  }
  isSlot(name) {
    return this.slots.has(name);
  }
  parentsOf(className) {
    return this.parents.get(className) ?? [];
  }
  /** The classes that a class's definition starts from. */
  definedFrom(className) {
    return this.narrowed.get(className) ?? [];
  }
  childrenOf(className) {
    return this.linked(SUBCLASSES, className);
  }
  /** Nearest first. */
  descendantsOf(className, most) {
    const found = new Set(this.childrenOf(className).slice(0, most));
    for (const name of found) {
      for (const child of this.childrenOf(name).slice(0, most - found.size)) found.add(child);
    }
    return [...found];
  }
  namedInstancesOf(className) {
    return this.linked(INSTANCES, className);
  }
  domainOf(slot) {
    return this.linked(DOMAIN, slot);
  }
  rangeOf(slot) {
    return this.linked(RANGE, slot);
  }
  /** Some classes that have a rule for the slot. */
  giversOf(slot) {
    return this.givers.get(slot) ?? [];
  }
  /** Some values that the KB's own rules and instances give the slot. */
  examplesOf(slot) {
    return this.examples.get(slot) ?? [];
  }
  linked(link, name) {
    return this.links.get(link)?.get(name) ?? [];
  }
};
function isPlainValue(value) {
  if (value instanceof List) return /^:(seq|bag|pair)$/.test(headOf(value)) && value.items.slice(1).every(isPlainValue);
  return !(value instanceof Sym && value.isAnonymous);
}

export {
  Guide,
  answerOf,
  ownLabel,
  errorName,
  ranAway,
  answerLines,
  showAnswer,
  agree
};
