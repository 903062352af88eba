import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  probesOf,
  queryOf
} from "./chunk-YNUPRLGC.js";
import {
  Guide
} from "./chunk-5F4W7LK4.js";
import {
  INSTANCE_OF,
  anInstance,
  namesIn,
  pair,
  partsOf,
  readSlot,
  slotOf
} from "./chunk-SAO5D23Z.js";
import {
  itemsOf,
  printTerm,
  sym
} from "./chunk-ZNX6LSGB.js";

// src/audit/renames/spelling-questions.ts
var SEES_SPELLING = ["FUNCTION", "make-phrase", "make-sentence", "pluralize", "name"].map(sym);
var INFIX_OPERATORS = sym("*USER-DEFINED-INFIX-OPERATORS*");
var MOST_DESCENDANTS = 50;
var MOST_QUESTIONS = 3e3;
function spellingQuestions(kb, renamed) {
  const all = computationsIn(kb);
  const operators = itemsOf(kb.settings().get(INFIX_OPERATORS)).flatMap((row) => itemsOf(row).slice(0, 1));
  const seers = [...SEES_SPELLING, ...namesIn(operators)];
  const direct = all.filter(({ names }) => seers.some((name) => names.has(name)));
  if (direct.length === 0) return [];
  const slots = new Set(direct.map(({ slot }) => slot));
  for (const slot of slots) for (const each of all) if (each.names.has(slot)) slots.add(each.slot);
  const guide = new Guide([kb]);
  const users = all.filter(({ slot, names }) => renamed.some((name) => name === slot || names.has(name)));
  const classes = renamed.flatMap((name) => [name, ...guide.descendantsOf(name, MOST_DESCENDANTS)]);
  const near = /* @__PURE__ */ new Set([
    ...classes,
    ...classes.flatMap((name) => guide.namedInstancesOf(name)),
    ...users.map(({ frame }) => frame)
  ]);
  const probes = [...near].flatMap((frame) => probesOf(frame, kb, { classes: [] })).filter(({ slot }) => slots.has(slot));
  const conclusions = all.filter(
    ({ expression, names }) => holdsText(expression) && direct.some(({ slot }) => names.has(slot))
  );
  const deciding = [...direct, ...conclusions];
  const asked = [
    ...[...probes, ...deciding].map((probe) => questionOf(probe)),
    ...deciding.flatMap((each) => withInputs(each, renamed, kb).map((query) => questionOf(each, query)))
  ];
  return [...new Map(asked.map((each) => [each.query, each])).values()].slice(0, MOST_QUESTIONS);
}
function computationsIn(kb) {
  const rules = kb.rules().flatMap(({ kind, frame, slot, expression }) => {
    if (kind === "every") return [{ frame, slot, expression, onInstance: true }];
    const narrowed = kind === "definition" ? kb.classesNarrowedBy(frame) : [];
    return narrowed.map((parent) => ({ frame: parent, slot: INSTANCE_OF, expression, onInstance: true }));
  });
  const instances = kb.frames().filter((name) => !name.isAnonymous && !kb.isClass(name));
  const stored = instances.flatMap(
    (frame) => kb.ownSlots(frame).flatMap(
      (slot) => kb.storedValues(frame, slot).map((expression) => ({ frame, slot, expression, onInstance: false }))
    )
  );
  return [...rules, ...stored].map((each) => ({ ...each, names: namesIn([each.expression]) }));
}
function holdsText(expression) {
  return partsOf([expression]).some((part) => typeof part === "string");
}
function withInputs({ frame, slot, onInstance, expression }, renamed, kb) {
  if (!onInstance) return [];
  const read = [...new Set(partsOf([expression]).flatMap((part) => readSlot(part) ?? []))].filter(
    (each) => !kb.isBuiltIn(each)
  );
  const inputs = renamed.flatMap((name) => {
    if (kb.isUsedAsSlot(name)) return name === slot ? [] : [pair(name, [1])];
    const values = kb.isClass(name) ? [anInstance(name), name] : [name];
    return read.flatMap((input) => values.map((value) => pair(input, [value])));
  });
  return inputs.map((input) => slotOf(slot, anInstance(frame, [input])));
}
function questionOf(probe, query = queryOf(probe)) {
  const { frame, slot, onInstance } = probe;
  return { frame: printTerm(frame), slot: printTerm(slot), onInstance, query: printTerm(query) };
}

export {
  spellingQuestions,
  questionOf
};
