import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Declarations,
  inverseName,
  readKb,
  subjectOf
} from "./chunk-T7JEQSCY.js";
import {
  DiskFiles,
  isLispFile,
  isWithin,
  listable
} from "./chunk-UJW3WINH.js";
import {
  ANY_PROPERTY,
  BUILT_IN_SLOTS,
  Item,
  KmError,
  List,
  Sym,
  allowanceFor,
  allowancesIn,
  brief,
  builtInLispNames,
  groupBy,
  groupsLeft,
  itemsOf,
  kmVariables,
  list,
  nameOf,
  nearestName,
  placeAt,
  precedenceOf,
  printTerm,
  readForms,
  referencesIn,
  slotPropertyProblem,
  startsWith,
  sym,
  unusedAllowanceWarning,
  verbNamed,
  walkForm
} from "./chunk-ZNX6LSGB.js";

// src/lint/codes.ts
var LINT_CODES = [
  "syntax",
  "malformed",
  "unknown-form",
  "reserved-word",
  "taxonomy-cycle",
  "file",
  "size-limit",
  "undeclared-class",
  "undeclared-slot",
  "undeclared-instance",
  "unfollowed-load",
  "missing-every",
  "instance-of-under-every",
  "slot-as-class",
  "unknown-operator",
  "needs-lisp",
  "top-level-nil",
  "arithmetic-precedence",
  "short-path",
  "ignored-default",
  "malformed-description",
  "unused-allow"
];
var OTHER_ALLOWED_CODES = [
  "not-reached",
  "errors-off",
  "cannot-fail",
  "empty-suite",
  "lisp-redefinition"
];

// src/lint/lint.ts
import { resolve as resolve2 } from "node:path";

// src/lint/allowed.ts
function lessAllowed(sources, findings) {
  const byFile = new Map(sources.map((source) => [source.file, source]));
  const used = /* @__PURE__ */ new Set();
  const left = findings.filter(({ file = "", line, code }) => {
    const source = byFile.get(file);
    const allowance = source && allowanceFor(source, line, code);
    if (allowance) used.add(allowance);
    return allowance === void 0;
  });
  const isForOthers = ({ code, reason }) => OTHER_ALLOWED_CODES.includes(code) && reason !== "";
  const idle = sources.flatMap(allowancesIn).filter((each) => !used.has(each) && !isForOthers(each));
  return [...left, ...idle.map(idleWarning)];
}
function idleWarning(allowance) {
  const { code, reason } = allowance;
  const warning = unusedAllowanceWarning(allowance);
  if (code === "" || reason === "" || LINT_CODES.includes(code)) return warning;
  const nearest = nearestName(code, [...LINT_CODES, ...OTHER_ALLOWED_CODES]);
  const fix = nearest === void 0 ? "Give the code of the finding, as it is shown in brackets." : `Did you mean ${nearest}?`;
  return { ...warning, message: `km-test has no code ${code} to allow.`, fix };
}

// src/lint/arithmetic-precedence.ts
var OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b
};
var MAX_ITEMS = 501;
function join(left, operator, right) {
  return {
    term: list([left.term, operator, right.term]),
    value: OPERATIONS[nameOf(operator)](left.value, right.value)
  };
}
function byPrecedence(operands, operators) {
  if (operators.length === 0) return operands[0];
  const lowest = Math.min(...operators.map(precedenceOf));
  const at = operators.findLastIndex((operator) => precedenceOf(operator) === lowest);
  const left = byPrecedence(operands.slice(0, at + 1), operators.slice(0, at));
  return join(left, operators[at], byPrecedence(operands.slice(at + 1), operators.slice(at + 1)));
}
function asKmReads([first, ...rest], [operator, ...later]) {
  if (operator === void 0) return first;
  if (groupsLeft(operator, later[0])) return asKmReads([join(first, operator, rest[0]), ...rest.slice(1)], later);
  return join(first, operator, asKmReads(rest, later));
}
function precedenceWarning(whole, items) {
  if (items.length < 7 || items.length > MAX_ITEMS || items.length % 2 === 0) return void 0;
  const operators = items.filter((_, index) => index % 2 === 1).map(({ term }) => term);
  if (operators.some((operator) => precedenceOf(operator) === 0)) return void 0;
  const operands = items.filter((_, index) => index % 2 === 0).map(({ term }, index) => ({ term, value: 1 + Math.log(index + 2) / 7 }));
  const [usual, actual] = [byPrecedence(operands, operators), asKmReads(operands, operators)];
  if (Math.abs(usual.value - actual.value) <= 1e-9 * Math.abs(usual.value)) return void 0;
  const message = `KM reads this as ${brief(actual.term)}, against the usual precedence.`;
  return whole.problem("warning", "arithmetic-precedence", message, `Add parentheses: ${brief(usual.term)}.`);
}

// src/lint/frame-warnings.ts
var missingEvery = (written, { classes, described, instances, slots }) => {
  const frame = subjectOf(written);
  const isDescription = written.values.some(
    ({ term }) => startsWith(term, sym("a")) || startsWith(term, sym("must-be-a"))
  );
  if (frame === void 0 || !isDescription) return void 0;
  const looksLikeClass = /^(?!(Self|It2?)$)[A-Z]/.test(frame) && !instances.has(frame) && !slots.has(frame);
  if (!(classes.has(frame) || described.has(frame) || looksLikeClass)) return void 0;
  const message = `This gives ${written.slot.text} to the class ${written.owner[0].text} itself, and not to its instances.`;
  return written.slot.problem(
    "warning",
    "missing-every",
    message,
    `Put this slot in (every ${written.owner[0].text} has \u2026).`
  );
};
var instanceOfUnderEvery = ({ owner: [every, className, verb], slot, values }) => {
  if (every.name !== "every" || verb.name !== "has" || slot.name !== "instance-of") return void 0;
  const names = values.filter(({ name }) => name !== "").map(({ text }) => text);
  if (names.length === 0) return void 0;
  const fix = `Write (${className.text} has (superclasses (${names.join(" ")}))).`;
  return slot.problem(
    "warning",
    "instance-of-under-every",
    "KM does not inherit instance-of, so this has no effect.",
    fix
  );
};
var slotAsClass = (written, { slots, usedSlots, instances }) => {
  const frame = subjectOf(written);
  if (frame === void 0 || written.slot.name !== "superclasses") return void 0;
  const isUnderSlot = written.values.some(({ name }) => name === "Slot");
  const isLowerCase = /^[a-z]/.test(frame);
  const isSlot = slots.has(frame) || usedSlots.has(frame);
  if (!(isUnderSlot ? isSlot || isLowerCase : isLowerCase && slots.has(frame) && !instances.has(frame)))
    return void 0;
  const superslot = written.values.find(({ name }) => !isUnderSlot && slots.has(name));
  const classes = superslot ? "Slot" : written.values.map(({ text }) => text).join(" ");
  const fix = `Write (instance-of (${classes}))${superslot ? ` (superslots (${superslot.text}))` : ""}.`;
  return written.slot.problem(
    "warning",
    "slot-as-class",
    `This makes ${written.owner[0].text} a class, and not a slot.`,
    fix
  );
};
function frameWarnings(written, declared) {
  return [missingEvery, instanceOfUnderEvery, slotAsClass].flatMap((check) => check(written, declared) ?? []);
}

// src/lint/lisp/nearby-files.ts
import { readdirSync } from "node:fs";
import { dirname, join as join2 } from "node:path";
var MOST_FOLDERS = 2e3;
function nearbyLispFiles(paths, cwd) {
  if (paths.length === 0) return [];
  let home = dirname(paths[0]);
  while (home !== dirname(home) && !paths.every((path) => isWithin(home, path))) home = dirname(home);
  const folders = /* @__PURE__ */ new Set([home]);
  if (home !== cwd) folders.add(dirname(home));
  if (isWithin(cwd, home)) folders.add(cwd);
  const files = [];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const path = join2(folder, entry.name);
      if (entry.isDirectory() && folders.size < MOST_FOLDERS) folders.add(path);
      else if (entry.isFile() && isLispFile(path)) files.push(path);
    }
  }
  return listable(files, cwd);
}
function entriesOf(folder) {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith(".") && name !== "node_modules").sort((a, b) => a.name < b.name ? -1 : 1);
  } catch {
    return [];
  }
}

// src/lint/lisp/needed-files.ts
import { resolve } from "node:path";

// src/lint/lisp/load-order.ts
import { parse } from "node:path";

// src/lint/lisp/program.ts
var OPERATORS = sym("*USER-DEFINED-INFIX-OPERATORS*");
function keyOf({ space, name }) {
  return `${space} ${name.name}`;
}
function needOf({ kind, name }) {
  if (kind === "call" || kind === "mention" || kind === "datum") return { space: "function", name };
  return kind === "read" || kind === "alter" ? { space: "variable", name } : void 0;
}
function sourceOf({ form }) {
  return form.span.source;
}
function unitsOf(forms, macros) {
  return forms.map((form) => ({ form, references: referencesIn(form.term, (name) => macros.has(name)) }));
}
function macrosIn(forms) {
  const references = unitsOf(forms, /* @__PURE__ */ new Set()).flatMap((unit) => unit.references);
  return new Set(references.filter(({ kind }) => kind === "macro").map(({ name }) => name));
}
function lispInKm(forms) {
  const code = [];
  const operators = /* @__PURE__ */ new Set();
  const visit = (term, form) => {
    if (!(term instanceof List)) return;
    const { items } = term;
    const head = nameOf(items[0]);
    if (head === "FUNCTION") code.push({ ...form, term });
    else if (head === "EVAL" || head === "eval") code.push({ ...form, term: unquoted(items[1] ?? term) });
    else if (/^(SETQ|setq|KEEPING-KB|keeping-kb)$/.test(head)) {
      code.push({ ...form, term: new List([sym(head.toUpperCase()), ...items.slice(1)], term.source, term.offset) });
    } else if (items[1] instanceof Sym) operators.add(items[1]);
    for (const item of items) visit(item, form);
  };
  for (const form of forms) visit(form.term, form);
  return { code, operators };
}
function unquoted(term) {
  const [head, operand] = itemsOf(term);
  return nameOf(head) === "QUOTE" && operand !== void 0 ? operand : term;
}
function provisions({ references }) {
  const addsOperators = references.some(
    ({ kind, name }) => name === OPERATORS && (kind === "assign" || kind === "alter")
  );
  return references.flatMap(({ kind, name, isDeferred }) => {
    if (kind === "function" || kind === "macro") return [{ space: "function", name }];
    if (isDeferred) return [];
    if (kind === "variable" || kind === "assign" || kind === "alter") return [{ space: "variable", name }];
    return (kind === "mention" || kind === "datum") && addsOperators ? [{ space: "operator", name }] : [];
  });
}
var Program = class {
  constructor(units) {
    this.units = units;
    const entries = units.flatMap((unit) => provisions(unit).map((need) => ({ key: keyOf(need), unit })));
    this.providers = groupBy(entries, ({ key }) => key);
  }
  /** Those that do more than add to a variable which another has made. */
  definersOf(need) {
    const makes = ({ kind, name }) => name === need.name && (kind === "variable" || kind === "assign");
    return this.providersOf(need).filter((unit) => need.space !== "variable" || unit.references.some(makes));
  }
  providersOf(need) {
    return this.providers.get(keyOf(need))?.map(({ unit }) => unit) ?? [];
  }
};

// src/lint/lisp/reach.ts
var builtIns;
function isBuiltIn(need) {
  builtIns ??= /* @__PURE__ */ new Set([
    ...[...builtInLispNames()].map((name) => `function ${name}`),
    ...kmVariables().map((name) => keyOf({ space: "variable", name }))
  ]);
  return builtIns.has(keyOf(need));
}
function usesIn(unit, { atLoad = false } = {}) {
  return unit.references.flatMap((reference) => {
    const need = atLoad && reference.isDeferred ? void 0 : needOf(reference);
    return need ? [{ need, unit, reference }] : [];
  });
}
function operatorUses(operators) {
  return [...operators].map((name) => ({ need: { space: "operator", name } }));
}
function reach(program, start) {
  const units = /* @__PURE__ */ new Set();
  const unmet = /* @__PURE__ */ new Map();
  const uses = [...start];
  for (const use of uses) {
    const { need } = use;
    if (need.space === "variable" && isBuiltIn(need)) continue;
    const providers = program.providersOf(need);
    if (use.reference?.kind === "datum" && !providers.some((unit) => use.unit && sourceOf(unit) === sourceOf(use.unit)))
      continue;
    if (program.definersOf(need).length === 0 && !isBuiltIn(need) && unmet.get(keyOf(need))?.reference?.kind !== "call") {
      unmet.set(keyOf(need), use);
    }
    for (const unit of providers.filter((each) => !units.has(each))) {
      units.add(unit);
      for (const further of usesIn(unit)) uses.push(further);
    }
  }
  return { units, unmet: [...unmet.values()] };
}

// src/lint/lisp/load-order.ts
function inLoadOrder(units, program, scripts) {
  const unitsByFile = groupBy(units, sourceOf);
  const listings = scripts.map(({ form }) => stemsIn(form.term)).filter((stems) => stems.length > 1);
  const isListedBefore = (first, second) => {
    const [a, b] = [parse(first.file).name, parse(second.file).name];
    const listing = listings.find((stems) => stems.includes(a) && stems.includes(b)) ?? [];
    return listing.indexOf(a) < listing.indexOf(b);
  };
  const order = [];
  const seen = /* @__PURE__ */ new Set();
  const place = (file) => {
    const ofFile = unitsByFile.get(file);
    if (ofFile === void 0 || seen.has(file)) return;
    seen.add(file);
    const rivals = [...rivalsOf(ofFile, program)];
    const earlier = rivals.filter((rival) => isListedBefore(rival, file));
    const later = rivals.filter((rival) => isListedBefore(file, rival));
    for (const other of [...neededToLoad(ofFile, program), ...earlier]) if (!later.includes(other)) place(other);
    order.push(file);
  };
  for (const file of unitsByFile.keys()) place(file);
  return order;
}
function stemsIn(code) {
  return typeof code === "string" ? [parse(code).name] : itemsOf(code).flatMap(stemsIn);
}
function neededToLoad(units, program) {
  const uses = units.flatMap((unit) => usesIn(unit, { atLoad: true })).filter(({ reference }) => reference?.kind !== "mention" && reference?.kind !== "datum");
  const own = new Program(units);
  const named = uses.filter(({ need }) => !isBuiltIn(need) && own.definersOf(need).length === 0);
  const calls = reach(
    own,
    uses.filter(({ reference }) => !reference?.isOnlyNamed)
  ).unmet;
  return [...named.flatMap(({ need }) => program.providersOf(need)), ...reach(program, calls).units].map(sourceOf);
}
function rivalsOf(units, program) {
  const defined = units.flatMap(
    ({ references }) => references.filter(({ kind }) => kind === "function" || kind === "macro")
  );
  return new Set(defined.flatMap(({ name }) => program.providersOf({ space: "function", name }).map(sourceOf)));
}

// src/lint/lisp/needed-files.ts
var KbLisp = class {
  constructor(kb, offered = []) {
    const { code, operators } = lispInKm(kb.forms);
    const macros = macrosIn([...code, ...kb.lispForms, ...offered]);
    const inKm = unitsOf(code, macros);
    this.loaded = new Program([...inKm, ...unitsOf(kb.lispForms, macros)]);
    this.offered = new Program(unitsOf(offered, macros));
    this.start = [...inKm.flatMap((unit) => usesIn(unit)), ...operatorUses(operators)];
  }
  /** What the rules can reach, and the KB does not provide. */
  unmet() {
    return reach(this.loaded, this.start).unmet;
  }
  /** The offered files that the rules need, or that those need, each after the ones that it needs in order to load. */
  neededFiles() {
    const unitsByFile = groupBy(this.offered.units, sourceOf);
    const chosen = /* @__PURE__ */ new Set();
    for (; ; ) {
      const units = [...unitsByFile].flatMap(([file, ofFile]) => chosen.has(file) ? ofFile : []);
      const program = new Program([...this.loaded.units, ...units]);
      const { unmet, units: reached } = reach(program, [
        ...this.start,
        ...units.flatMap((unit) => usesIn(unit, { atLoad: true }))
      ]);
      let next = this.nextFiles(unmet);
      if (next.length === 0) next = this.dataFiles(program, reached).filter((file) => !chosen.has(file));
      if (next.length === 0) return inLoadOrder(units, program, this.offered.units);
      for (const file of next) chosen.add(file);
    }
  }
  /** Those that, as they load, add to a table that the reached code reads, by themselves or through its functions. */
  dataFiles(program, reached) {
    const references = [...reached].flatMap((unit) => unit.references);
    const read = new Set(references.filter(({ kind }) => kind === "read").map(({ name }) => name));
    const addsToTable = ({ kind, name }) => kind === "alter" && read.has(name) && name !== ANY_PROPERTY && !isBuiltIn({ space: "variable", name });
    const addsToAny = (each) => addsToTable(each) || each.kind === "alter" && each.name === ANY_PROPERTY;
    const isData = (unit) => {
      if (unit.references.some((each) => !each.isDeferred && addsToTable(each))) return true;
      const calls = usesIn(unit, { atLoad: true }).filter(
        ({ reference }) => reference?.kind === "call" && !reference.isOnlyNamed
      );
      return calls.flatMap(({ need }) => program.providersOf(need)).some((callee) => callee.references.some(addsToAny));
    };
    return this.offered.units.filter(isData).map(sourceOf);
  }
  /** Those that alone provide something. Failing that, the one that provides most, which may settle the other needs. */
  nextFiles(unmet) {
    const choices = unmet.map(({ need }) => [...new Set(this.offered.definersOf(need).map(sourceOf))]);
    const certain = choices.filter((files) => files.length === 1).flat();
    if (certain.length > 0) return certain;
    const votes = [...groupBy(choices.flat(), (file) => file).values()];
    return votes.sort((a, b) => b.length - a.length)[0]?.slice(0, 1) ?? [];
  }
};
function neededLispFiles(from, paths, offered) {
  if (offered.length === 0) return [];
  const kb = readKb(from, paths);
  return new KbLisp(kb, readLisp(from, kb, offered)).neededFiles().map(({ file }) => resolve(from.cwd, file));
}
function readLisp(from, kb, paths) {
  const loaded = new Set(kb.files.map((file) => resolve(from.cwd, file)));
  return paths.flatMap((path) => {
    if (loaded.has(path)) return [];
    let isSound = true;
    const onProblem = () => {
      isSound = false;
    };
    try {
      const forms = [...readForms(from.read(path), onProblem, { foldCase: true })];
      return isSound ? forms : [];
    } catch (error) {
      if (error instanceof KmError) return [];
      throw error;
    }
  });
}

// src/lint/lisp/undefined-lisp.ts
function undefinedLisp(kb, readNearby) {
  const alone = new KbLisp(kb);
  if (!alone.unmet().some(({ reference }) => reference?.kind === "call" || isGlobal(reference?.name.name))) return [];
  const lisp = new KbLisp(kb, readNearby());
  const mayBeMade = namesMadeByRunning(lisp.loaded);
  const all = lisp.neededFiles();
  return lisp.unmet().flatMap((use) => {
    const { need, unit, reference } = use;
    if (unit === void 0 || reference === void 0 || mayBeMade.has(need.name.name)) return [];
    const files = lisp.offered.definersOf(need).map(sourceOf);
    const file = (files.find((each) => all.includes(each)) ?? files.at(0))?.file;
    if (reference.kind !== "call" && (file === void 0 || need.space !== "variable")) return [];
    return {
      severity: "warning",
      code: "needs-lisp",
      message: `The Lisp ${need.space} ${need.name.name} is not defined.`,
      ...placeAt(reference.at.span ?? unit.form.span),
      fix: fixFor(use, file),
      lispName: need.name.name
    };
  });
}
function isGlobal(name = "") {
  return /^\*.+\*$/.test(name);
}
function fixFor({ need }, file) {
  if (file !== void 0)
    return `${file} defines it. List that file under kb, or let km-test init find all that the rules need.`;
  const upper = need.name.name.toUpperCase();
  if (isBuiltIn({ ...need, name: sym(upper) })) return `Write ${upper}: Lisp's names are in upper case.`;
  return "Define it in a .lisp file, and list that file under kb.";
}
function namesMadeByRunning(program) {
  const names = program.units.flatMap(({ references }) => {
    const mayDefine = references.some(({ kind, name, isDeferred }) => {
      if (kind !== "call" || isDeferred) return false;
      const isDefiner = name.name.startsWith("DEF") && program.providersOf({ space: "function", name }).length > 0;
      return isDefiner || /^(SYMBOL-FUNCTION|FDEFINITION)$/.test(name.name);
    });
    const asksFirst = references.some(({ name }) => name.name === "FBOUNDP");
    return references.filter(
      ({ kind }) => kind === "assign" || mayDefine && kind !== "call" || asksFirst && kind === "mention"
    );
  });
  return new Set(names.map(({ name }) => name.name));
}

// src/lint/star-slips.ts
var StarSlips = class {
  constructor(declared) {
    this.declared = declared;
    /** The names that stand where an instance could, and are declared as nothing. */
    this.bare = [];
    this.starred = /* @__PURE__ */ new Set();
    this.usedAsClass = /* @__PURE__ */ new Set();
    this.starredClasses = [];
  }
  useFrame(item) {
    if (item.name.startsWith("*")) this.starred.add(item.name);
    else if (new RegExp("^\\p{Lu}", "u").test(item.name) || this.declared.frames.has(`*${item.name}`)) {
      if (!this.isDeclared(item.name)) this.bare.push(item);
    }
  }
  useClass(item) {
    const { name } = item;
    const { classes, described, frames } = this.declared;
    this.usedAsClass.add(name);
    const isKnown = classes.has(name) || frames.has(name);
    const bare = name.slice(1);
    if (name.startsWith("*") && !isKnown && (classes.has(bare) || described.has(bare))) this.starredClasses.push(item);
  }
  problems() {
    const dropped = this.bare.filter(({ name }) => this.starred.has(`*${name}`) && !this.usedAsClass.has(name));
    return [
      ...dropped.map((item) => slip(item, "undeclared-instance", `*${item.name}`)),
      ...this.starredClasses.map((item) => slip(item, "undeclared-class", item.name.slice(1)))
    ];
  }
  /** A form of its own is not enough, since that form may be the slip. */
  isDeclared(name) {
    const { classes, described, instances, slots, usedSlots, unclear } = this.declared;
    return [classes, described, instances, slots, usedSlots, unclear].some((names) => names.has(name));
  }
};
function slip(item, code, meant) {
  return item.problem("warning", code, `${item.text} is declared nowhere.`, `Did you mean ${printTerm(sym(meant))}?`);
}

// src/lint/taxonomy-links.ts
var TaxonomyLinks = class {
  constructor() {
    this.upwards = /* @__PURE__ */ new Map();
    this.count = 0;
  }
  /** Takes in the links of a top-level `(Class has …)`, and ignores any other form. */
  add(form) {
    const [frame, word, ...pairs] = form.children();
    const verb = verbNamed(word?.name);
    if (!(frame?.term instanceof Sym) || verb === void 0 || verb.defines) return;
    for (const [slot, values] of pairs.map((pair) => pair.children())) {
      if (values === void 0 || !/^(super|sub)classes$/.test(slot.name)) continue;
      const isUpwards = slot.name === "superclasses";
      if (isUpwards && verb.effect === "replaces") this.upwards.delete(frame.term);
      for (const at of values.children()) {
        if (!(at.term instanceof Sym)) continue;
        const [subclass, superclass] = isUpwards ? [frame.term, at.term] : [at.term, frame.term];
        const links = this.upwards.get(subclass) ?? [];
        const known = links.findIndex((link) => link.superclass === superclass);
        if (verb.effect !== "removes" && known < 0) links.push({ subclass, superclass, at, order: this.count++ });
        else if (verb.effect === "removes" && known >= 0) links.splice(known, 1);
        this.upwards.set(subclass, links);
      }
    }
  }
  /** One error for each cycle, at the link that closes it. Cycles that share a class count as one. */
  cycles() {
    const problems = [];
    const seen = /* @__PURE__ */ new Set();
    const reported = /* @__PURE__ */ new Set();
    for (const start of this.upwards.keys()) {
      if (seen.has(start)) continue;
      const way = [{ name: start, next: 0 }];
      const depths = /* @__PURE__ */ new Map([[start, 0]]);
      seen.add(start);
      for (let top = way.at(-1); top; top = way.at(-1)) {
        const above = this.upwards.get(top.name)?.[top.next++]?.superclass;
        if (above === void 0) {
          depths.delete(top.name);
          way.pop();
        } else if (!seen.has(above)) {
          seen.add(above);
          depths.set(above, way.push({ name: above, next: 0 }) - 1);
        } else if (depths.has(above) && !reported.has(above) && !reported.has(top.name)) {
          const cycle = way.slice(depths.get(above)).flatMap(({ name, next }) => this.upwards.get(name)?.[next - 1] ?? []);
          for (const { subclass } of cycle) reported.add(subclass);
          problems.push(cycleProblem(cycle));
        }
      }
    }
    return problems;
  }
};
function cycleProblem(cycle) {
  const last = cycle.reduce((latest, link) => link.order > latest.order ? link : latest);
  const links = [...cycle.slice(cycle.indexOf(last)), ...cycle.slice(0, cycle.indexOf(last))];
  const names = links.map(({ subclass }) => printTerm(subclass));
  const route = [...names.length > 12 ? [...names.slice(0, 10), "\u2026"] : names, names[0]].join(" \u2192 ");
  return {
    ...last.at.problem("error", "taxonomy-cycle", `The taxonomy has a cycle: ${route}.`, "Remove one of its links."),
    related: links.map(({ subclass, superclass, at: { span } }) => ({
      ...span?.source.locate(span.offset),
      note: `${printTerm(subclass)} is a subclass of ${printTerm(superclass)}`
    }))
  };
}

// src/lint/undeclared-names.ts
var NOT_DECLARABLE = /^($|[*_?:]|(Sub)?Self$|It2?$|The(Value|Values|Situation)$|nil$)/;
var IMPLICIT_SLOTS = /^(bag2seq|seq2bag|full-all-instances|all-superslots|inverse12|test-case)$/;
var FEW_USES = 4;
var MAX_COMPARISONS = 1e6;
var UndeclaredNames = class {
  constructor(declared) {
    this.declared = declared;
    this.classUses = /* @__PURE__ */ new Map();
    this.slotUses = /* @__PURE__ */ new Map();
    this.comparisons = 0;
  }
  useClass(item) {
    const { classes, frames } = this.declared;
    if (!(classes.has(item.name) || frames.has(item.name))) addUse(this.classUses, item);
  }
  useSlot(item) {
    const { slots, frames } = this.declared;
    const isDeclared = (name) => slots.has(name) || frames.has(name) || IMPLICIT_SLOTS.test(name);
    if (!(isDeclared(item.name) || isDeclared(inverseName(item.name)))) addUse(this.slotUses, item);
  }
  problems() {
    const { classes, described, slots } = this.declared;
    const ofClasses = [...this.classUses].flatMap(([name, uses]) => {
      const nearest = this.nearest(name, described.has(name) ? [classes] : [classes, described]);
      if (described.has(name) && nearest === void 0) return [];
      return warnings("class", uses, nearest, `(${uses.first[0].text} has (superclasses (Thing)))`);
    });
    const declaresSlots = slots.size > BUILT_IN_SLOTS.members.length;
    const known = [...slots].filter((slot) => slot.length > 6 || !BUILT_IN_SLOTS.has(sym(slot)));
    const inverses = known.map(inverseName);
    const ofSlots = [...this.slotUses].flatMap(([name, uses]) => {
      const nearest = this.nearest(name, name.endsWith("-of") ? [known, inverses] : [known]);
      if (nearest === void 0 && (!declaresSlots || uses.count > FEW_USES)) return [];
      return warnings("slot", uses, nearest, `(${uses.first[0].text} has (instance-of (Slot)))`);
    });
    return [...ofClasses, ...ofSlots];
  }
  nearest(name, groups) {
    if (this.comparisons > MAX_COMPARISONS) return void 0;
    const candidates = groups.flatMap((group) => [...group]);
    this.comparisons += candidates.length;
    return nearestName(name, candidates);
  }
};
function addUse(table, item) {
  if (NOT_DECLARABLE.test(item.name)) return;
  const uses = table.get(item.name) ?? { count: 0, first: [] };
  table.set(item.name, uses);
  if (++uses.count <= FEW_USES) uses.first.push(item);
}
function warnings(kind, { count, first }, nearest, declaration) {
  const isCommon = count > FEW_USES;
  const message = `The ${kind} ${first[0].text} is ${isCommon ? `used ${count} times, but ` : ""}declared nowhere.`;
  const fix = nearest === void 0 ? `Declare it: ${declaration}.` : `Did you mean ${printTerm(sym(nearest))}? If not, declare it: ${declaration}.`;
  return (isCommon ? first.slice(0, 1) : first).map(
    (use) => use.problem("warning", `undeclared-${kind}`, message, fix)
  );
}

// src/lint/lint.ts
var HOLDS_CLASSES = /^(instance-of|superclasses|domain|range)$/;
function lint(paths, cwd) {
  return lintVersion(
    new DiskFiles(cwd),
    paths,
    () => nearbyLispFiles(
      paths.map((path) => resolve2(cwd, path)),
      cwd
    )
  );
}
function lintVersion(from, paths, findLisp = () => []) {
  const kb = readKb(from, paths);
  const order = new Map(kb.files.map((file, index) => [file, index]));
  const fileRank = ({ file }) => order.get(file ?? "") ?? -1;
  const problems = lessAllowed(kb.sources, [
    ...kb.problems,
    ...checkForms(kb),
    ...findCycles(kb),
    ...undefinedLisp(kb, () => readLisp(from, kb, findLisp()))
  ]);
  problems.sort(
    (a, b) => fileRank(a) - fileRank(b) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
  );
  return { files: kb.files.length, problems };
}
function checkForms(kb) {
  const problems = [];
  const report = (problem) => {
    if (problem) problems.push(problem);
  };
  const declared = new Declarations(kb);
  const undeclared = new UndeclaredNames(declared);
  const stars = new StarSlips(declared);
  const useClass = (name) => {
    undeclared.useClass(name);
    stars.useClass(name);
  };
  for (const form of kb.forms) {
    walkForm(form, declared, {
      problem: report,
      form: (whole, items) => report(precedenceWarning(whole, items)),
      className: useClass,
      frameName: (name) => stars.useFrame(name),
      slotName: (name) => undeclared.useSlot(name),
      writtenSlot: (written) => {
        frameWarnings(written, declared).forEach(report);
        report(slotPropertyProblem(written));
        if (HOLDS_CLASSES.test(written.slot.name)) for (const value of written.values) useClass(value);
      }
    });
  }
  return problems.concat(undeclared.problems(), stars.problems());
}
function findCycles({ forms }) {
  const taxonomies = [new TaxonomyLinks()];
  for (const form of forms) {
    if (startsWith(form.term, sym("reset-kb"))) taxonomies.push(new TaxonomyLinks());
    else taxonomies[taxonomies.length - 1].add(Item.of(form));
  }
  return taxonomies.flatMap((links) => links.cycles());
}

export {
  LINT_CODES,
  nearbyLispFiles,
  neededLispFiles,
  lint,
  lintVersion
};
