import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  List,
  QUOTE,
  Sym,
  itemSpans,
  itemsOf,
  nameOf,
  verbNamed
} from "./chunk-ZNX6LSGB.js";

// src/where/mentions.ts
var MAKES_INSTANCE = /^(a|a\+|some|a-prototype|the\+)$/;
function mentionsIn(form, names) {
  const mentions = [];
  const visit = (term, offset, around) => {
    if (term instanceof Sym && names.has(term)) mentions.push({ offset, setsSlot: isSetSlot(term, around) });
    if (!(term instanceof List) || !holds(term, names)) return;
    const spans = itemSpans(term);
    for (const [index, item] of term.items.entries()) visit(item, spans[index]?.offset ?? offset, [...around, term]);
  };
  visit(form.term, form.span.offset, []);
  return mentions;
}
function holds(term, names) {
  if (term instanceof List) return term.items.some((item) => holds(item, names));
  return term instanceof Sym && names.has(term);
}
function isSetSlot(name, around) {
  const [filler, frame] = [around.at(-1)?.items, around.at(-2)?.items];
  if (frame === void 0 || filler?.length !== 2 || filler[0] !== name || !(filler[1] instanceof List)) return false;
  if (around.some(({ items }) => items[0] === QUOTE)) return false;
  return MAKES_INSTANCE.test(nameOf(frame[0])) || verbNamed(nameOf(frame[1])) !== void 0;
}

// src/where/roles.ts
var ROLES = ["declared", "rules", "facts", "used"];
var DECLARES_FRAME = /^(instance-of|superclasses|domain|range|inverse|cardinality|fluent-status|superslots)$/;
var DECLARES_VALUE = /^(subclasses|instances|inverse[23]?|subslots)$/;
function hitsIn(statements, { names, setters }) {
  const [{ form, subject: firstSubject }] = statements;
  if (!holds(form.term, names) && !holds(form.term, setters)) return [];
  const hits = [];
  const own = statements.filter((each) => isAbout(each, names));
  const declaration = own.find(declaresItsSubject);
  if (declaration) hits.push({ role: "declared", offset: form.span.offset, subject: declaration.subject });
  for (const statement of statements) {
    const isSet = statement.slot !== void 0 && setters.has(statement.slot);
    if (!isSet && !(own.includes(statement) && !declaresItsSubject(statement))) continue;
    hits.push({ role: roleOf(statement), offset: statement.range.offset, subject: statement.subject });
  }
  for (const { offset, setsSlot } of mentionsIn(form, names)) {
    const within = statements.find(({ range }) => range.offset <= offset && offset < range.end);
    if (within === void 0) {
      if (own.length === 0) hits.push({ role: "used", offset, subject: firstSubject });
      continue;
    }
    const role = roleOfMention(within, offset, { setsSlot });
    if (role) hits.push({ role, offset, subject: within.subject });
  }
  const heads = new Set(hits.filter(({ role }) => role !== "used").map(({ offset }) => lineOf(offset)));
  const isHeadOfWholeForm = ({ role, offset }) => role === "used" && own.some(({ slot }) => slot === void 0) && heads.has(lineOf(offset));
  return hits.filter((hit) => !isHeadOfWholeForm(hit)).sort((a, b) => a.offset - b.offset);
  function lineOf(offset) {
    return form.span.source.locate(offset).line;
  }
}
function roleOfMention(within, offset, { setsSlot }) {
  const { slot, values, kind, form, range } = within;
  const isOwnSlot = slot !== void 0 && /^\(\s*$/.test(form.span.source.text.slice(range.offset, offset));
  if (isOwnSlot) return void 0;
  if (setsSlot && kind !== "definition") return roleOf(within);
  const isValue = values.some((value) => value.term instanceof Sym && value.range.offset === offset);
  return kind === "fact" && isValue && DECLARES_VALUE.test(slot?.name ?? "") ? "declared" : "used";
}
function isAbout(statement, names) {
  const { frame, prototype, defines } = statement;
  return [frame, prototype, defines, namedByUnification(statement)].some((each) => each && names.has(each));
}
function namedByUnification({ kind, body }) {
  const [name, operator] = itemsOf(body);
  return kind === "form" && name instanceof Sym && nameOf(operator) === "==" ? name : void 0;
}
function declaresItsSubject(statement) {
  const { kind, slot, defines, prototype, verb, body } = statement;
  if (defines) return !/^setq$/i.test(nameOf(itemsOf(body)[0]));
  if (prototype || verb?.effect === "removes") return false;
  return namedByUnification(statement) !== void 0 || kind === "fact" && DECLARES_FRAME.test(slot?.name ?? "");
}
function roleOf({ kind, prototype }) {
  return kind === "rule" || kind === "definition" || prototype ? "rules" : "facts";
}

export {
  ROLES,
  hitsIn
};
