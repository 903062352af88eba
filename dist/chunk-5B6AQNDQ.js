import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  isLispFile
} from "./chunk-UJW3WINH.js";
import {
  List,
  Sym,
  itemSpans,
  itemsOf,
  nameOf,
  printTerm,
  rangeOf,
  readForms,
  verbNamed
} from "./chunk-ZNX6LSGB.js";

// src/kb/statements/scopes.ts
var NAMED = /* @__PURE__ */ new Map([
  ["in-situation", "situation"],
  ["in-every-situation", "every-situation"],
  ["in-theory", "theory"]
]);
var MAKES_SITUATION = /* @__PURE__ */ new Set(["new-situation", "next-situation", "do-and-next", "try-do-and-next"]);
var RETURNS_TO_GLOBAL = /^(global-situation|end-(situation|theory|prototype)|reset-kb|(re|fast)?load-kb)$/;
function unwrap(form) {
  const items = itemsOf(form);
  const kind = NAMED.get(nameOf(items[0]));
  if (kind === void 0 || items.length !== 3) return void 0;
  return { scope: { kind, name: items[1], opener: form }, inner: items[2] };
}
function scopeAfter(form, before) {
  const items = itemsOf(form);
  const head = nameOf(items[0]);
  const name = items.at(1);
  if (head === "a-prototype" && name instanceof Sym) return { kind: "prototype", name, opener: form };
  if (MAKES_SITUATION.has(head)) return { kind: "situation", opener: form };
  if (RETURNS_TO_GLOBAL.test(head)) return void 0;
  const kind = NAMED.get(head);
  if (kind === void 0 || items.length !== 2) return before;
  return nameOf(name) === "*Global" ? void 0 : { kind, name, opener: form };
}
function scopeWords(scopes) {
  const words = scopes.map(({ kind, name }) => {
    if (name === void 0) return "";
    return ` in ${kind === "prototype" ? "the prototype of" : kind.replace("-", " ")} ${printTerm(name)}`;
  });
  return words.reverse().join("");
}

// src/kb/statements/statements.ts
var DEFINERS = /^(def(un|macro|var|parameter|constant)|setq)$/i;
var SET_OPERATOR = /^(&&!?|===)$/;
function statementsOf(source) {
  const isLisp = isLispFile(source.file);
  const forms = [...readForms(source, () => {
  }, { foldCase: isLisp })];
  if (isLisp) return forms.map((form) => wholeForm("lisp", form.term, { form, scopes: [] }));
  let current;
  return forms.flatMap((form) => {
    const next = scopeAfter(form.term, current);
    const scope = next === current ? current : [next, current].find((each) => each?.kind === "prototype");
    current = next;
    const prototype = scope?.kind === "prototype" && scope.name instanceof Sym ? scope.name : void 0;
    return statementsIn(form.term, { form, scopes: scope ? [scope] : [], prototype });
  });
}
function statementsLike(neighbour, form) {
  const { scopes, prototype } = neighbour;
  const around = scopes.slice(0, scopes.length - wrappingsOf(neighbour.form.term));
  return statementsIn(form.term, { form, scopes: around, prototype });
}
function wrappingsOf(term) {
  const wrapped = unwrap(term);
  return wrapped ? 1 + wrappingsOf(wrapped.inner) : 0;
}
function statementsIn(term, setting) {
  const wrapped = unwrap(term);
  if (wrapped) return statementsIn(wrapped.inner, { ...setting, scopes: [...setting.scopes, wrapped.scope] });
  const items = itemsOf(term);
  const isAboutInstances = nameOf(items[0]) === "every";
  const opensPrototype = nameOf(items[0]) === "a-prototype" && nameOf(items[2]) === "with";
  const [owner, word, ...fillers] = isAboutInstances || opensPrototype ? items.slice(1) : items;
  const verb = verbNamed(nameOf(word));
  if (!(opensPrototype || verb) || fillers.length === 0 || !fillers.every(isFiller)) {
    return [wholeForm("form", term, setting)];
  }
  const kind = kindOf(verb, { isAboutInstances });
  const article = { definition: "the definition of ", rule: "every ", fact: "" }[kind];
  const where = scopeWords(setting.scopes);
  const whose = opensPrototype ? where.slice(" in ".length) : `${article}${printTerm(owner)}${where}`;
  const ownership = verb && { verb, owner, frame: owner instanceof Sym ? owner : void 0, isAboutInstances };
  return fillers.map((filler) => {
    const [slot, body] = filler.items;
    const subject = `the ${printTerm(slot)} of ${whose}`;
    const range = rangeOf(filler) ?? setting.form.span;
    const key = `${subject} ${nameOf(word)} ${printTerm(body)}`;
    return { ...setting, ...ownership, kind, subject, key, slot, values: valuesIn(body, range), body, range };
  });
}
function kindOf(verb, { isAboutInstances = false }) {
  if (verb?.defines) return "definition";
  return isAboutInstances ? "rule" : "fact";
}
function valuesIn(body, around) {
  if (SET_OPERATOR.test(nameOf(body.items[1]))) return [{ term: body, range: rangeOf(body) ?? around }];
  const ranges = itemSpans(body);
  const values = body.items.map((term, index) => ({ term, range: ranges[index] }));
  return values.filter(({ term }) => !(term instanceof Sym && term.isTag));
}
function wholeForm(kind, body, setting) {
  const items = itemsOf(body);
  const [head, name] = items;
  const opening = items.slice(0, 2).map((item) => item instanceof List ? "(\u2026)" : printTerm(item));
  if (items.length > 2) opening.push("\u2026");
  const where = scopeWords(setting.scopes);
  return {
    ...setting,
    kind,
    subject: `the form ${items.length === 0 ? printTerm(body) : `(${opening.join(" ")})`}${where}`,
    key: printTerm(body) + where,
    defines: DEFINERS.test(nameOf(head)) && name instanceof Sym ? name : void 0,
    values: [],
    body,
    range: setting.form.span
  };
}
function isFiller(term) {
  const [slot, values, extra] = itemsOf(term);
  return slot instanceof Sym && values instanceof List && extra === void 0;
}

export {
  statementsOf,
  statementsLike
};
