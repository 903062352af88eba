import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  fileHost
} from "./chunk-6WISAEZS.js";
import {
  isLispFile,
  readSource,
  unreadable
} from "./chunk-KPLFTICV.js";
import "./chunk-Z3CO5CFL.js";
import {
  BUILT_IN_CLASSES,
  BUILT_IN_SLOTS,
  Item,
  KmError,
  List,
  NIL,
  Sym,
  brief,
  list,
  nearestName,
  readForms,
  startsWith,
  sym,
  walkForm
} from "./chunk-BY4KAFQZ.js";
import "./chunk-Z4JKDUNB.js";

// src/lint/arithmetic-precedence.ts
var OPERATORS = /* @__PURE__ */ new Map([
  ["+", { rank: 1, apply: (a, b) => a + b }],
  ["-", { rank: 1, apply: (a, b) => a - b }],
  ["*", { rank: 2, apply: (a, b) => a * b }],
  ["/", { rank: 2, apply: (a, b) => a / b }],
  ["^", { rank: 3, apply: (a, b) => a ** b }]
]);
var MAX_ITEMS = 501;
function rank(operator) {
  return OPERATORS.get(operator ?? "")?.rank ?? 0;
}
function join(left, operator, right) {
  return {
    term: list([left.term, sym(operator), right.term]),
    value: OPERATORS.get(operator)?.apply(left.value, right.value) ?? 0
  };
}
function byTheManual(operands, operators) {
  if (operators.length === 0) return operands[0];
  const lowest = Math.min(...operators.map(rank));
  const at = operators.findLastIndex((operator) => rank(operator) === lowest);
  const left = byTheManual(operands.slice(0, at + 1), operators.slice(0, at));
  return join(left, operators[at], byTheManual(operands.slice(at + 1), operators.slice(at + 1)));
}
function byTheOriginal([first, ...rest], [operator, ...later]) {
  if (operator === void 0) return first;
  const goesFirst = rank(operator) >= rank(later[0]) && !(operator === later[0] && "+*".includes(operator));
  if (goesFirst) return byTheOriginal([join(first, operator, rest[0]), ...rest.slice(1)], later);
  return join(first, operator, byTheOriginal(rest, later));
}
function precedenceWarning(whole, items) {
  if (items.length < 7 || items.length > MAX_ITEMS || items.length % 2 === 0 || rank(items[1].name) === 0)
    return void 0;
  const operators = items.filter((_, index) => index % 2 === 1).map(({ name }) => name);
  if (operators.some((operator) => rank(operator) === 0)) return void 0;
  const operands = items.filter((_, index) => index % 2 === 0).map(({ term }, index) => ({ term, value: 1 + Math.log(index + 2) / 7 }));
  const [ours, theirs] = [byTheManual(operands, operators), byTheOriginal(operands, operators)];
  if (Math.abs(ours.value - theirs.value) <= 1e-9 * Math.abs(ours.value)) return void 0;
  const message = `KM 2.5.45 reads this as ${brief(theirs.term)}, against its manual and km-test.`;
  return whole.problem("warning", "arithmetic-precedence", message, `Add parentheses: ${brief(ours.term)}.`);
}

// src/lint/declarations.ts
var ASSERTS = /^((also-|now-)?has|(now-)?has-definition)$/;
var SLOT_PROPERTIES = /^(domain|range|inverse|cardinality|fluent-status|subslots|superslots)$/;
var NAMES_SLOTS = /^(inverse[23]?|subslots|superslots)$/;
var OPERATORS2 = sym("*USER-DEFINED-INFIX-OPERATORS*");
var LINEAR_PATHS = sym("*LINEAR-PATHS*");
var FRAME_IN_TEXT = /^[ \t]*\((?:every\s+)?([^\s()";]+)\s+has/gm;
var Declarations = class {
  constructor({ forms, lispForms, damaged }) {
    /** Names that have a form of their own, or that one declares in passing. */
    this.frames = /* @__PURE__ */ new Set();
    this.classes = new Set(BUILT_IN_CLASSES.members.map(({ name }) => name));
    this.slots = new Set(BUILT_IN_SLOTS.members.map(({ name }) => name));
    /** The classes that an `every` speaks of. */
    this.described = /* @__PURE__ */ new Set();
    this.instances = /* @__PURE__ */ new Set();
    this.usedSlots = /* @__PURE__ */ new Set();
    this.linearPaths = false;
    this.operators = /* @__PURE__ */ new Set();
    const classesOf = /* @__PURE__ */ new Map();
    const subclasses = /* @__PURE__ */ new Map();
    const append = (table, key, value) => {
      if (table.get(key)?.push(value) === void 0) table.set(key, [value]);
    };
    const writtenSlot = (written) => {
      this.usedSlots.add(written.slot.name);
      const frame = subjectOf(written);
      if (frame === void 0) return;
      this.declare(frame, written);
      for (const { name } of written.values) {
        if (written.slot.name === "instance-of") append(classesOf, name, frame);
        if (written.slot.name === "instances") append(classesOf, frame, name);
        if (written.slot.name === "superclasses") append(subclasses, name, frame);
        if (written.slot.name === "subclasses") append(subclasses, frame, name);
      }
    };
    for (const form of forms) {
      walkForm(
        form,
        { isSlot: () => false },
        {
          problem: () => {
          },
          writtenSlot,
          form: (_, [first, second, third]) => {
            if (ASSERTS.test(second?.name ?? "")) this.frames.add(first.name);
            else if (first.name === "every" && third !== void 0) this.described.add(second.name);
          }
        }
      );
      if (form.term instanceof List && /^(SETQ|setq|EVAL)$/.test(nameOf(form.term.items[0])))
        this.noteSettings(form.term, false);
    }
    for (const { term } of lispForms) this.noteSettings(term, true);
    for (const { text } of damaged) for (const [, name] of text.matchAll(FRAME_IN_TEXT)) this.frames.add(name);
    const slotClasses = /* @__PURE__ */ new Set([
      "Slot",
      "Aggregation-Slot",
      "Set-Aggregation-Slot",
      "Seq-Aggregation-Slot",
      "Bag-Aggregation-Slot"
    ]);
    for (const slotClass of slotClasses) {
      for (const subclass of subclasses.get(slotClass) ?? []) slotClasses.add(subclass);
      for (const slot of classesOf.get(slotClass) ?? []) this.slots.add(slot);
    }
  }
  isSlot({ name }) {
    return [name, inverseName(name)].some((each) => this.slots.has(each) || this.usedSlots.has(each));
  }
  isOperator(name) {
    return this.operators.has(name);
  }
  declare(frame, { slot: { name: slot }, values }) {
    if (slot === "instance-of") this.instances.add(frame);
    if (SLOT_PROPERTIES.test(slot)) this.slots.add(frame);
    if (/^(superclasses|subclasses|instances)$/.test(slot)) this.classes.add(frame);
    for (const { name } of values) {
      if (slot === "subclasses") this.classes.add(name);
      if (NAMES_SLOTS.test(slot)) this.slots.add(name);
    }
  }
  /** Lisp is not run, so any name in it that could be an operator counts as one. */
  noteSettings(code, isLispFile2) {
    const names = [];
    const visit = (term) => {
      if (term instanceof Sym) names.push(term);
      if (!(term instanceof List)) return;
      const at = term.items.indexOf(LINEAR_PATHS);
      this.linearPaths ||= at > 0 && (term.items[at + 1] ?? NIL) !== NIL;
      term.items.forEach(visit);
    };
    visit(code);
    if (isLispFile2 || names.includes(OPERATORS2)) for (const name of names) this.operators.add(name);
  }
};
function nameOf(term) {
  return term instanceof Sym ? term.name : "";
}
function subjectOf({ owner: [frame, verb] }) {
  return frame.name !== "" && ASSERTS.test(verb.name) ? frame.name : void 0;
}
function inverseName(slot) {
  return slot.endsWith("-of") ? slot.slice(0, -3) : `${slot}-of`;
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
  const message = `This gives ${written.slot.name} to the class ${frame} itself, and not to its instances.`;
  return written.slot.problem("warning", "missing-every", message, `Put this slot in (every ${frame} has \u2026).`);
};
var instanceOfUnderEvery = ({ owner: [every, className, verb], slot, values }) => {
  if (every.name !== "every" || verb.name !== "has" || slot.name !== "instance-of") return void 0;
  const names = values.map(({ name }) => name).filter((name) => name !== "");
  if (names.length === 0) return void 0;
  const fix = `Write (${className.name} has (superclasses (${names.join(" ")}))).`;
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
  const classes = superslot ? "Slot" : written.values.map(({ name }) => name).join(" ");
  const fix = `Write (instance-of (${classes}))${superslot ? ` (superslots (${superslot.name}))` : ""}.`;
  return written.slot.problem("warning", "slot-as-class", `This makes ${frame} a class, and not a slot.`, fix);
};
function frameWarnings(written, declared) {
  return [missingEvery, instanceOfUnderEvery, slotAsClass].flatMap((check) => check(written, declared) ?? []);
}

// src/lint/read-kb.ts
var LOADS = /^(re)?load-kb$/;
var SAVES = /^((fast|fasl)?save-kb|write-kb)$/;
function readKb(paths, cwd) {
  const files = /* @__PURE__ */ new Set();
  const forms = [];
  const lispForms = [];
  const damaged = /* @__PURE__ */ new Set();
  const problems = [];
  const saved = /* @__PURE__ */ new Set();
  const loading = /* @__PURE__ */ new Set();
  const host = fileHost(cwd);
  const follow = (form) => {
    const [command, name] = Item.of(form).children();
    if (typeof name?.term !== "string") return;
    if (SAVES.test(command.name)) saved.add(name.term);
    if (!LOADS.test(command.name) || saved.has(name.term)) return;
    const refuse = (message, fix) => problems.push(name.problem("error", "file", message, fix));
    try {
      const source = host.readFile?.(name.term, form.span.source.file);
      if (source === void 0)
        refuse(`There is no file ${name.term}.`, "Name a file beside this one, or in the working directory.");
      else if (loading.has(source.file)) refuse(`${source.file} loads itself.`, "Remove this load-kb.");
      else read(source, false);
    } catch (error) {
      if (!(error instanceof KmError)) throw error;
      problems.push(error.toProblem(name.span));
    }
  };
  const read = (source, isLisp) => {
    if (files.has(source.file)) return;
    files.add(source.file);
    loading.add(source.file);
    const onProblem = (problem) => {
      problems.push(problem);
      damaged.add(source);
    };
    for (const form of readForms(source, onProblem, { foldCase: isLisp })) {
      (isLisp ? lispForms : forms).push(form);
      if (!isLisp && form.term instanceof List && typeof form.term.items[1] === "string") follow(form);
    }
    loading.delete(source.file);
  };
  for (const path of paths) {
    let source;
    try {
      source = readSource(path, cwd);
    } catch (error) {
      problems.push(unreadable(error, path, cwd));
      continue;
    }
    read(source, isLispFile(path));
  }
  return { files: [...files], forms, lispForms, damaged, problems };
}

// src/lint/taxonomy-links.ts
var TaxonomyLinks = class {
  constructor() {
    this.upwards = /* @__PURE__ */ new Map();
    this.count = 0;
  }
  /** Takes in the links of a top-level `(Class has …)`, and ignores any other form. */
  add(form) {
    const [frame, verb, ...pairs] = form.children();
    if (!(frame?.term instanceof Sym && /^((also-|now-)?has|also-hasnt)$/.test(verb?.name ?? ""))) return;
    for (const [slot, values] of pairs.map((pair) => pair.children())) {
      if (values === void 0 || !/^(super|sub)classes$/.test(slot.name)) continue;
      const isUpwards = slot.name === "superclasses";
      if (isUpwards && verb.name === "now-has") this.upwards.delete(frame.term);
      for (const at of values.children()) {
        if (!(at.term instanceof Sym)) continue;
        const [subclass, superclass] = isUpwards ? [frame.term, at.term] : [at.term, frame.term];
        const links = this.upwards.get(subclass) ?? [];
        const known = links.findIndex((link) => link.superclass === superclass);
        if (verb.name !== "also-hasnt" && known < 0) links.push({ subclass, superclass, at, order: this.count++ });
        else if (verb.name === "also-hasnt" && known >= 0) links.splice(known, 1);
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
  const names = links.map(({ subclass }) => subclass.name);
  const route = [...names.length > 12 ? [...names.slice(0, 10), "\u2026"] : names, names[0]].join(" \u2192 ");
  return {
    ...last.at.problem("error", "taxonomy-cycle", `The taxonomy has a cycle: ${route}.`, "Remove one of its links."),
    related: links.map(({ subclass, superclass, at: { span } }) => ({
      ...span?.source.locate(span.offset),
      note: `${subclass.name} is a subclass of ${superclass.name}`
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
      return warnings("class", uses, nearest, `(${name} has (superclasses (Thing)))`);
    });
    const declaresSlots = slots.size > BUILT_IN_SLOTS.members.length;
    const known = [...slots].filter((slot) => slot.length > 6 || !BUILT_IN_SLOTS.has(sym(slot)));
    const inverses = known.map(inverseName);
    const ofSlots = [...this.slotUses].flatMap(([name, uses]) => {
      const nearest = this.nearest(name, name.endsWith("-of") ? [known, inverses] : [known]);
      if (nearest === void 0 && (!declaresSlots || uses.count > FEW_USES)) return [];
      return warnings("slot", uses, nearest, `(${name} has (instance-of (Slot)))`);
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
  const message = `The ${kind} ${first[0].name} is ${isCommon ? `used ${count} times, but ` : ""}declared nowhere.`;
  const fix = nearest === void 0 ? `Declare it: ${declaration}.` : `Did you mean ${nearest}? If not, declare it: ${declaration}.`;
  return (isCommon ? first.slice(0, 1) : first).map(
    (use) => use.problem("warning", `undeclared-${kind}`, message, fix)
  );
}

// src/lint/lint.ts
var HOLDS_CLASSES = /^(instance-of|superclasses|domain|range)$/;
function lint(paths, cwd) {
  const kb = readKb(paths, cwd);
  const order = new Map(kb.files.map((file, index) => [file, index]));
  const fileRank = ({ file }) => order.get(file ?? "") ?? -1;
  const problems = [...kb.problems, ...checkForms(kb), ...findCycles(kb)];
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
  for (const form of kb.forms) {
    if (form.term === NIL) {
      const message = "KM 2.5.45 takes this for the end of the file, and silently loads nothing after it.";
      report(Item.of(form).problem("warning", "top-level-nil", message, "Remove it."));
    }
    walkForm(form, declared, {
      problem: report,
      form: (whole, items) => report(precedenceWarning(whole, items)),
      className: (name) => undeclared.useClass(name),
      slotName: (name) => undeclared.useSlot(name),
      writtenSlot: (written) => {
        frameWarnings(written, declared).forEach(report);
        if (HOLDS_CLASSES.test(written.slot.name)) for (const value of written.values) undeclared.useClass(value);
      }
    });
  }
  return problems.concat(undeclared.problems());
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
  lint
};
