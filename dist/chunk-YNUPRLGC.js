import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  INSTANCE_OF,
  THING,
  anInstance,
  slotOf
} from "./chunk-SAO5D23Z.js";
import {
  sym
} from "./chunk-ZNX6LSGB.js";

// src/audit/sweep/probe.ts
var SUPERCLASSES = sym("superclasses");
var STANDINGS = ["absent", "named", "placed"];
function standingOf(frame, kb) {
  if (kb.isBuiltIn(frame) || kb.isClass(frame) || kb.storedValues(frame, INSTANCE_OF).length > 0) return "placed";
  return kb.knows(frame) ? "named" : "absent";
}
function queryOf({ frame, slot, onInstance }) {
  return slotOf(slot, onInstance ? anInstance(frame) : frame);
}
function keyOf({ slot, onInstance }) {
  return `${Number(onInstance)}${slot.name}`;
}
function probesOf(frame, kb, { classes }) {
  if (standingOf(frame, kb) === "absent") return [];
  const probes = (slots2, { onInstance = false }) => [...new Set(slots2)].map((slot) => ({ frame, slot, onInstance }));
  if (!kb.isClass(frame)) return probes([INSTANCE_OF, ...kb.ownSlots(frame), ...inheritedSlots(frame, kb)], {});
  const slots = [.../* @__PURE__ */ new Set([frame, ...classes])].flatMap((name) => kb.memberSlots(name));
  return [...probes([SUPERCLASSES], {}), ...probes([INSTANCE_OF, ...slots], { onInstance: true })];
}
function inheritedSlots(instance, kb) {
  const slots = kb.classesOf(instance).flatMap((name) => kb.memberSlots(name));
  const general = kb.isSlot(instance) ? kb.memberSlots(THING) : [];
  return slots.filter((slot) => !general.includes(slot));
}

export {
  SUPERCLASSES,
  STANDINGS,
  standingOf,
  queryOf,
  keyOf,
  probesOf
};
