import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  ROLES,
  hitsIn
} from "./chunk-NMMBPSKP.js";
import {
  Declarations,
  inverseName,
  readKb
} from "./chunk-T7JEQSCY.js";
import {
  statementsOf
} from "./chunk-5B6AQNDQ.js";
import {
  DiskFiles,
  namesIn
} from "./chunk-UJW3WINH.js";
import {
  BUILT_IN_CLASSES,
  BUILT_IN_SLOTS,
  groupBy,
  nameOf,
  nearestName,
  sym
} from "./chunk-ZNX6LSGB.js";

// src/where/find-name.ts
function findName(name, paths, cwd) {
  const kb = readKb(new DiskFiles(cwd), paths);
  const sources = [...new Set([...kb.forms, ...kb.lispForms].map(({ span }) => span.source))];
  sources.sort((a, b) => kb.files.indexOf(a.file) - kb.files.indexOf(b.file));
  const statements = sources.flatMap(statementsOf);
  const wanted = sym(name);
  const inLisp = statements.find(({ defines }) => defines === wanted || defines?.name === name.toUpperCase())?.defines;
  const sought = { names: /* @__PURE__ */ new Set([wanted, inLisp ?? wanted]), setters: settersOf(wanted, statements) };
  const places = { declared: [], rules: [], facts: [], used: [] };
  for (const [{ span }, ofForm] of groupBy(statements, ({ form }) => form)) {
    const hits = hitsIn(ofForm, sought).map((hit) => ({ ...hit, at: span.source.locate(hit.offset) }));
    const byLine = groupBy(hits, ({ role, at, subject }) => `${role} ${at.line} ${subject}`);
    for (const [{ role, at, subject }] of byLine.values()) places[role].push({ ...at, subject });
  }
  const builtIn = BUILT_IN_CLASSES.has(wanted) || BUILT_IN_SLOTS.has(wanted);
  if (!builtIn && ROLES.every((role) => places[role].length === 0)) {
    return { name, builtIn, ...places, problems: [...kb.problems, unknownName(name, statements)] };
  }
  const kind = kindOf(wanted, new Declarations(kb)) ?? (inLisp && "lisp");
  return { name, kind, builtIn, ...places, problems: kb.problems };
}
function settersOf(slot, statements) {
  const facts = statements.filter(
    ({ kind, slot: slot2 }) => kind === "fact" && /^(inverse|su(b|per)slots)$/.test(nameOf(slot2))
  );
  const links = facts.flatMap(
    ({ frame, slot: slot2, values }) => values.map(({ term }) => ({ from: nameOf(frame), link: nameOf(slot2), to: nameOf(term) }))
  );
  const linked = (name, forward, backward) => [
    ...links.filter(({ from, link }) => from === name && link === forward).map(({ to }) => to),
    ...links.filter(({ to, link }) => to === name && link === backward).map(({ from }) => from)
  ];
  const slots = /* @__PURE__ */ new Set([slot.name]);
  for (const each of slots) {
    for (const subslot of linked(each, "subslots", "superslots")) slots.add(subslot);
  }
  const inverses = [...slots].map((each) => linked(each, "inverse", "inverse").at(0) ?? inverseName(each));
  return new Set([...slots, ...inverses].map(sym));
}
function kindOf(name, declared) {
  if (declared.isSlot(name)) return "slot";
  if (declared.classes.has(name.name) || declared.described.has(name.name)) return "class";
  return declared.instances.has(name.name) || /^(\*.*[^*]|_.+)$/.test(name.name) ? "instance" : void 0;
}
function unknownName(name, statements) {
  const names = new Set([...BUILT_IN_CLASSES.members, ...BUILT_IN_SLOTS.members].map((each) => each.name));
  const forms = new Set(statements.map(({ form }) => form.term));
  for (const { name: name2 } of namesIn([...forms])) names.add(name2);
  const nearest = names.has(`*${name}`) ? `*${name}` : nearestName(name, names);
  const fix = nearest === void 0 ? void 0 : `Did you mean ${nearest}?`;
  return { severity: "error", code: "unknown-name", message: `The KB's files do not have the name ${name}.`, fix };
}

export {
  findName
};
